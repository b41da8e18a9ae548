"""What each sheet was made from, so that `--update` rebuilds only what changed."""

from __future__ import annotations

import hashlib
import json
import os
from functools import cached_property
from pathlib import Path
from typing import Any

from ..documents.rendering.template_files import built_in_templates
from ..spec.sources import stamp_of
from .files import write_files
from .options import INDEX, Options

Record = dict[str, Any]


class Records:
    """One JSON file a spec in the output folder's .dipolreport, written after its outputs."""

    def __init__(self, options: Options) -> None:
        self._options = options

    @cached_property
    def _recipe(self) -> str:
        """A digest of all that goes into every sheet: the program, templates and options."""
        options, package = self._options, Path(__file__).parent.parent
        shared = [*package.rglob("*.*"), *built_in_templates().rglob("*.*")]
        shared += options.templates.glob("*") if options.templates else []
        stamps = [(str(path), stamp_of(path)) for path in sorted(shared) if path.suffix != ".pyc"]
        recipe = stamps, sorted(options.formats), os.environ.get("SOURCE_DATE_EPOCH")
        return hashlib.sha256(ascii(recipe).encode()).hexdigest()

    def _path(self, stem: str) -> Path:
        return self._options.folder / ".dipolreport" / f"{stem}.json"

    def read(self, stem: str) -> Record:
        try:
            record = json.loads(self._path(stem).read_bytes())
        except (OSError, ValueError):
            return {}
        return record if isinstance(record, dict) and record.get("recipe") == self._recipe else {}

    def write(self, stem: str, outputs: list[str], **facts: Any) -> None:
        made = {name: stamp_of(self._options.folder / name) for name in outputs}
        record = {"recipe": self._recipe, "outputs": made, **facts}
        write_files({self._path(stem): json.dumps(record).encode()})

    def _outputs_stand(self, record: Record) -> bool:
        folder = self._options.folder
        return all(stamp_of(folder / name) == stamp for name, stamp in record["outputs"].items())

    def is_current(self, spec: Path, listed: bool) -> bool:
        """A sheet that misses a requirement never is, so that `make` keeps failing."""
        record = self.read(spec.stem)
        if not record or record["missed"] or next(iter(record["inputs"])) != str(spec):
            return False
        if listed and record["outputs"] and not record["entry"]:
            return False
        unchanged = all(stamp_of(Path(path)) == stamp for path, stamp in record["inputs"].items())
        return unchanged and self._outputs_stand(record)

    def index_is_current(self, specs: list[Path]) -> bool:
        record = self.read(INDEX)
        return record.get("sheets") == self.sheets(specs) and self._outputs_stand(record)

    def sheets(self, specs: list[Path]) -> dict[str, Any]:
        """The outputs of each spec as they stand, which the catalogue goes by."""
        return {spec.stem: self.read(spec.stem).get("outputs") for spec in specs}
