"""What each sheet was made from, so that `--update` rebuilds only what changed."""

from __future__ import annotations

import hashlib
import json
import os
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from dipolreport.report.documents.rendering.template_files import built_in_templates
from dipolreport.spec.files.sources import stamp_of

from .files import write_files
from .options import INDEX, Options

#: Names or paths of files, each with the stamp that changes when the file does.
Stamps = dict[str, str]


@dataclass(frozen=True)
class Record:
    """One build of a spec, or of the catalogue."""

    #: A digest of all that goes into every sheet: the program, the templates and the options.
    recipe: str = ""
    outputs: Stamps = field(default_factory=dict)
    #: The spec comes first.
    inputs: Stamps = field(default_factory=dict)
    #: What builds with other formats wrote, so that it can be removed once it is out of date.
    earlier: Stamps = field(default_factory=dict)
    missed: bool = False
    #: The spec's row in the catalogue.
    entry: dict[str, Any] | None = None
    #: For the catalogue: the outputs that it lists, by the stem of their spec.
    sheets: dict[str, Stamps] = field(default_factory=dict)


class Records:
    """One JSON file a spec in the output folder's .dipolreport, written after its outputs."""

    def __init__(self, options: Options) -> None:
        self._folder = options.folder
        self._with_index = options.with_index
        # Taken before the build, so that a template which is saved meanwhile counts as new.
        self._recipe = _recipe(options) if options.update else ""

    def _path(self, stem: str) -> Path:
        return self._folder / ".dipolreport" / f"{stem}.json"

    def last(self, stem: str) -> Record:
        """The last record, of whatever recipe. It is empty if there is none that can be read."""
        try:
            record = Record(**json.loads(self._path(stem).read_bytes()))
        except (OSError, ValueError, TypeError, RecursionError):
            return Record()
        tables = (record.outputs, record.inputs, record.earlier, record.sheets)
        return record if all(isinstance(table, dict) for table in tables) else Record()

    def of_this_recipe(self, stem: str) -> Record | None:
        record = self.last(stem)
        return record if self._recipe and record.recipe == self._recipe else None

    def write(self, stem: str, names: list[str], **more: Any) -> None:
        """Records the outputs of these names, and `more` fields. Only `--update` keeps records."""
        if self._recipe:
            record = Record(self._recipe, self._stamps(names), **more)
            write_files({self._path(stem): json.dumps(asdict(record)).encode()})

    def _stamps(self, names: list[str]) -> Stamps:
        """Of outputs as they are now."""
        return {name: stamp_of(self._folder / name) for name in names}

    def outputs_stand(self, record: Record) -> bool:
        return self._stamps(list(record.outputs)) == record.outputs

    def is_current(self, spec: Path) -> bool:
        """A sheet that misses a requirement never is, so that `make` keeps failing."""
        record = self.of_this_recipe(spec.stem)
        if record is None or record.missed or next(iter(record.inputs), "") != str(spec):
            return False
        if self._with_index and record.outputs and not record.entry:
            return False
        unchanged = all(stamp_of(Path(path)) == stamp for path, stamp in record.inputs.items())
        return unchanged and self.outputs_stand(record)

    def index_is_current(self, specs: list[Path]) -> bool:
        record = self.of_this_recipe(INDEX)
        if record is None:
            return False
        return record.sheets == self.sheets(specs) and self.outputs_stand(record)

    def sheets(self, specs: list[Path]) -> dict[str, Stamps]:
        """The recorded outputs of each spec, which the catalogue goes by."""
        return {spec.stem: self.last(spec.stem).outputs for spec in specs}


def _recipe(options: Options) -> str:
    package = Path(__file__).parent.parent
    shared = [*package.rglob("*.*"), *built_in_templates().rglob("*.*"), *options.template_files()]
    stamps = [(str(path), stamp_of(path)) for path in sorted(shared) if path.suffix != ".pyc"]
    recipe = (stamps, sorted(options.formats), os.environ.get("SOURCE_DATE_EPOCH"))
    return hashlib.sha256(ascii(recipe).encode()).hexdigest()
