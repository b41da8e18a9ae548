"""Builds specs into a folder: decides what is to be made, has it made, and writes it."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from dipolreport.errors import Location, MachineError, SpecError, ToldFaults, refusal
from dipolreport.progress import tracked
from dipolreport.spec.files.sources import Sources

from .files import write_files
from .leftovers import clear_leftovers
from .options import INDEX, Options
from .outcome import Outcome
from .protection import InputGuard, is_our_page, marked_as_ours
from .records import Records, Stamps
from .selection import select_specs
from .workers import Worker, mapped


def start_pdf_worker(options: Options, stack: ExitStack) -> Worker | None:
    """A process that loads WeasyPrint now, while this one loads the rest and draws."""
    if options.jobs == 1 or "pdf" not in options.formats:
        return None
    return Worker(_warm_up, stack)


def _warm_up() -> None:
    from dipolreport.report.documents.rendering.pdf import warm_up

    warm_up()


def _make(spec: Path, text: bytes | None, options: Options, pdf_worker: Worker | None) -> Outcome:
    from .outputs import make_outputs

    if options.owns_process:
        # The last spec's pages are full of cycles; what is left need not be searched again.
        gc.collect()
        gc.freeze()
    return make_outputs(Sources(spec, text=text), options, pdf_worker)


class Build:
    """One run over some specs. Only this process writes files.

    With a `text`, that is the one spec, and its path gives only its name.
    """

    def __init__(self, paths: list[Path], options: Options, text: bytes | None = None) -> None:
        selection = select_specs(paths)
        self.specs = selection.specs
        #: The paths that each spec asked for, in this run or in the one that its record is of.
        self.inputs: dict[Path, Stamps] = {}
        self._faults = selection.faults
        self._options = replace(options, with_index=selection.has_folder)
        self._text = text
        self._records = Records(self._options)
        self._guard = InputGuard(selection.specs + selection.refused, options)
        #: The spec that makes each file, by the file's name in lower case.
        self._makers: dict[str, Path] = {}
        #: For the catalogue: each stem's entry and the names of its files.
        self._listed: dict[str, tuple[dict[str, Any], list[str]]] = {}
        self._told = ToldFaults()

    def pending(self) -> list[str]:
        """What a run would work on."""
        names = [fault.location.file for fault in self._faults]
        names += map(str, self._due())
        if not names and self._index_is_due():
            names.append(str(self._options.folder / INDEX))
        return names

    def run(self, pdf_worker: Worker | None = None) -> Iterator[Outcome]:
        """One spec's fault does not stop the others. A `pdf_worker` that is given stays open."""
        if self._faults:
            yield Outcome(error=SpecError(self._faults))
        due = self._due()
        self._recall(due)
        with ExitStack() as stack:
            if len(due) != 1:
                # A batch keeps all processes busy with whole specs.
                pdf_worker = None
            elif pdf_worker is None:
                pdf_worker = start_pdf_worker(self._options, stack)
            yield from self._build(due, pdf_worker)
        if self._listed and self._index_is_due():
            yield self._index()

    def _due(self) -> list[Path]:
        return [spec for spec in self.specs if not self._records.is_current(spec)]

    def _index_is_due(self) -> bool:
        return self._options.with_index and not self._records.index_is_current(self.specs)

    def _recall(self, due: list[Path]) -> None:
        """Takes in what the records know of earlier runs."""
        for spec in self.specs:
            if record := self._records.of_this_recipe(spec.stem):
                self.inputs[spec] = record.inputs
                self._list(spec, record.entry, list(record.outputs))
                if spec not in due:
                    self._guard.learn(spec, record.inputs)
                    self._claim(spec, list(record.outputs))

    def _build(self, due: list[Path], pdf_worker: Worker | None) -> Iterator[Outcome]:
        calls = [(spec, self._text, self._options, pdf_worker) for spec in due]
        made = mapped(_make, calls, min(self._options.jobs, len(calls)))
        # For one spec alone, the progress of its own steps says more.
        counted = due if len(due) == 1 else tracked(due, "specs")
        for outcome, spec in zip(made, counted, strict=True):
            self.inputs[spec] = outcome.inputs
            if isinstance(outcome.error, SpecError):
                outcome.error = self._told.news_in(outcome.error)
            elif not outcome.error:
                try:
                    self._write(spec, outcome)
                except (SpecError, MachineError) as error:
                    outcome.error = error
                    outcome.remarks = []
            outcome.files = {}
            yield outcome

    def _claim(self, spec: Path, names: list[str]) -> None:
        self._makers |= {name.casefold(): spec for name in names}

    def _list(self, spec: Path, entry: dict[str, Any] | None, names: list[str]) -> None:
        if entry:
            self._listed[spec.stem] = (entry, names)

    def _write(self, spec: Path, outcome: Outcome) -> None:
        folder = self._options.folder
        names = list(outcome.files)
        self._guard.learn(spec, outcome.inputs)
        for name in names:
            other = self._makers.get(name.casefold(), spec)
            if other != spec:
                cause = f"'{other}' and '{spec}' both make '{folder / name}'"
                raise refusal(Location(str(spec)), cause, "rename one")
        outcome.written = self._save(outcome.files, Location(str(spec)))
        self._claim(spec, names)
        self._list(spec, outcome.entry, names)

        last = self._records.last(spec.stem)
        earlier = clear_leftovers(spec, folder, outcome, last, self._is_needed)
        self._records.write(
            spec.stem,
            names,
            inputs=outcome.inputs,
            earlier=earlier,
            missed=bool(outcome.missed),
            entry=outcome.entry,
        )

    def _is_needed(self, path: Path) -> bool:
        return path.name.casefold() in self._makers or self._guard.use_of(path) is not None

    def _save(self, by_name: dict[str, bytes], place: Location) -> list[Path]:
        """Writes all of the files, or none if one of them would replace something of the user's."""
        paths = [self._options.folder / name for name in by_name]
        files = {}
        for path, data in zip(paths, by_name.values(), strict=True):
            if path.name.casefold() == INDEX:
                self._refuse_foreign_index(path)
                data = marked_as_ours(data)
            use = self._guard.use_of(path)
            if use is None:
                files[path] = data
            # A handout may show a picture that a design exports. If it is as it was, all is well.
            elif path.read_bytes() != data:
                cause = f"the output '{path}' would overwrite {use}"
                raise refusal(place, cause, "choose another folder with -o")
        write_files(files)
        return paths

    def _refuse_foreign_index(self, path: Path) -> None:
        last = self._records.last(INDEX)
        is_recorded = bool(last.outputs) and self._records.outputs_stand(last)
        if path.is_file() and not is_recorded and not is_our_page(path):
            cause = "dipolreport did not write this file, and so does not overwrite it"
            raise refusal(Location(str(path)), cause, "move it, or choose another folder with -o")

    def _index(self) -> Outcome:
        from dipolreport.report.documents.catalogue import catalogue_page
        from dipolreport.report.documents.rendering.html import Templates

        stems = [spec.stem for spec in self.specs]
        listed = {stem: self._listed[stem] for stem in stems if stem in self._listed}
        try:
            page = catalogue_page(Templates(self._options.templates), listed)
            place = Location(str(self._options.folder / INDEX))
            written = self._save({INDEX: page.encode(errors="replace")}, place)
            self._records.write(INDEX, [INDEX], sheets=self._records.sheets(self.specs))
        except (SpecError, MachineError) as error:
            return Outcome(error=error)
        return Outcome(written=written)
