"""What a build is asked to make, and from which specs."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..errors import Fault, Location

FORMATS = ("pdf", "html", "json", "csv", "svg", "png", "msi", "ant", "splat", "nec")
INDEX = "index.html"


@dataclass(frozen=True)
class Options:
    """With `update`, a spec whose files are up to date is left alone."""

    folder: Path
    formats: tuple[str, ...] = ("pdf", "html")
    templates: Path | None = None
    jobs: int = 1
    update: bool = False

    @property
    def media(self) -> list[str]:
        media = {"pdf": "print", "html": "screen"}
        return [media[name] for name in self.formats if name in media]


def is_spec(path: Path) -> bool:
    """In a folder, a name that starts with _ is for bases and parts that make no sheet."""
    return path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(("_", ".", "~"))


def find_specs(paths: list[Path]) -> tuple[list[Path], list[Fault]]:
    """The files, each once, with those directly in a folder in its place; and empty folders."""
    found: dict[Path, Path] = {}
    faults = []
    for path in paths:
        specs = sorted(filter(is_spec, path.glob("*"))) if path.is_dir() else [path]
        if not specs:
            saved = next(path.glob("*.y*ml.txt"), None)
            mend = f"remove .txt from the name of '{saved.name}'" if saved else ""
            faults.append(
                Fault(Location(str(path)), "this folder holds no .yaml or .yml file", mend)
            )
        for spec in specs:
            found.setdefault(spec.parent.resolve() / spec.name, spec)
    return list(found.values()), faults


def without_twins(specs: list[Path], with_index: bool) -> tuple[list[Path], list[Fault]]:
    """Two specs with one stem would write the same files, so neither is built."""
    by_stem: dict[str, list[Path]] = {}
    for spec in specs:
        by_stem.setdefault(spec.stem.casefold(), []).append(spec)
    faults = [
        Fault(Location(str(other)), f"'{first}' and '{other}' have the same stem", "rename one")
        for first, *others in by_stem.values()
        for other in others
    ]
    for spec in by_stem.pop("index", []) if with_index else ():
        cause = f"the folder's catalogue takes the name {INDEX}"
        faults.append(Fault(Location(str(spec)), cause, "rename this spec"))
    return [twins[0] for twins in by_stem.values() if len(twins) == 1], faults
