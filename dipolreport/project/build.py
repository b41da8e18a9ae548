"""Builds specs into a folder: decides what is to be made, has it made, and writes it."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import Fault, Location, MachineError, SpecError, refusal
from ..progress import tracked
from .files import write_files
from .options import INDEX, Options, find_specs, without_twins
from .records import Records
from .workers import Helper, mapped

if TYPE_CHECKING:
    from .outputs import Outputs

_LONG_SPEC = 4000  # bytes


@dataclass
class Report:
    """What became of one spec, or of the catalogue."""

    written: list[Path] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)
    error: SpecError | MachineError | None = None


def _warm_up() -> None:
    from ..documents.rendering.pdf import warm_up

    warm_up()


def start_press(options: Options) -> Helper | None:
    """A process that loads WeasyPrint now, while this one loads the rest and draws."""
    return Helper(_warm_up) if options.jobs > 1 and "pdf" in options.formats else None


def _make(*arguments: Any) -> Outputs:
    from .outputs import make_outputs

    # The last spec's figures and pages are full of cycles; what is left need not be searched again.
    gc.collect()
    gc.freeze()
    return make_outputs(*arguments)


class Build:
    def __init__(self, paths: list[Path], options: Options) -> None:
        self._options, self._records = options, Records(options)
        self._with_index = any(path.is_dir() for path in paths)
        specs, faults = find_specs(paths)
        self.specs, twins = without_twins(specs, self._with_index)
        self._faults: list[Fault] = faults + twins
        #: The paths that each spec asked for, in this run or in the one that its record is of.
        self.inputs: dict[Path, dict[str, str]] = {}
        self._makers: dict[str, Path] = {}
        self._listed: dict[str, tuple[dict[str, Any], list[str]]] = {}

    def _due(self) -> list[Path]:
        update = self._options.update
        return [
            spec
            for spec in self.specs
            if not (update and self._records.is_current(spec, self._with_index))
        ]

    def _index_is_due(self) -> bool:
        is_current = self._options.update and self._records.index_is_current(self.specs)
        return self._with_index and not is_current

    def pending(self) -> list[str]:
        """What a run would work on."""
        found = [fault.location.file for fault in self._faults] + list(map(str, self._due()))
        return found or [str(self._options.folder / INDEX)] * self._index_is_due()

    def run(self, press: Helper | None = None) -> Iterator[Report]:
        """One spec's fault does not stop the others. A `press` that is given stays open."""
        if self._faults:
            yield Report(error=SpecError(self._faults))
        due = self._due()
        for spec in self.specs if self._options.update else ():
            if record := self._records.read(spec.stem):
                self._remember(spec, record["entry"], list(record["outputs"]))
                self.inputs[spec] = record["inputs"]
        own = start_press(self._options) if len(due) == 1 and not press else None
        try:
            yield from self._build(due, press or own)
        finally:
            if own:
                own.close()
        if self._listed and self._index_is_due():
            yield self._index()

    def _build(self, due: list[Path], press: Helper | None) -> Iterator[Report]:
        # Long handouts start first, so that no worker is left with one at the end.
        due.sort(key=lambda spec: not (spec.is_file() and spec.stat().st_size > _LONG_SPEC))
        alone = len(due) == 1
        calls = [(spec, self._options, self._with_index, press if alone else None) for spec in due]
        made = mapped(_make, calls, self._options.jobs)
        for outputs, _ in zip(made, due if alone else tracked(due, "specs"), strict=True):
            self.inputs[outputs.spec] = outputs.inputs
            report = Report([], outputs.warnings, outputs.remarks, outputs.missed, outputs.error)
            try:
                if not outputs.error:
                    report.written = self._write(outputs)
            except (SpecError, MachineError) as error:
                report.error = error
            yield report

    def _remember(self, spec: Path, entry: dict[str, Any] | None, names: list[str]) -> None:
        self._makers |= {name.casefold(): spec for name in names}
        if entry:
            self._listed[spec.stem] = entry, names

    def _write(self, outputs: Outputs) -> list[Path]:
        spec, names = outputs.spec, list(outputs.files)
        files = {self._options.folder / name: data for name, data in outputs.files.items()}
        sources = {Path(path).resolve() for path in outputs.inputs}
        for path in files:
            if path.resolve() in sources:
                cause = f"the output '{path}' would overwrite a file that this spec is made from"
                raise refusal(Location(str(spec)), cause, "choose another folder with -o")
            if (other := self._makers.get(path.name.casefold(), spec)) != spec:
                cause = f"'{other}' and '{spec}' both make '{path}'"
                raise refusal(Location(str(spec)), cause, "rename one")
        write_files(files)
        self._remember(spec, outputs.entry, names)
        if self._options.update:
            facts = {"inputs": outputs.inputs, "missed": bool(outputs.missed)}
            self._records.write(spec.stem, names, entry=outputs.entry, **facts)
        return list(files)

    def _index(self) -> Report:
        from ..documents.catalogue import catalogue_page
        from ..documents.rendering.html import Templates

        path, stems = self._options.folder / INDEX, [spec.stem for spec in self.specs]
        listed = {stem: self._listed[stem] for stem in stems if stem in self._listed}
        try:
            page = catalogue_page(Templates(self._options.templates), listed)
            write_files({path: page.encode(errors="replace")})
            if self._options.update:
                self._records.write(INDEX, [INDEX], sheets=self._records.sheets(self.specs))
        except (SpecError, MachineError) as error:
            return Report(error=error)
        return Report([path])
