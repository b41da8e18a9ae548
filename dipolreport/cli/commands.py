"""The commands. Each imports what it needs when it runs, so that the light ones start at once."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from dipolreport.errors import SpecError, ToldFaults, printable
from dipolreport.project.interruption import take_ctrl_c_as_success
from dipolreport.project.options import FORMATS, Options, formats_named
from dipolreport.project.selection import expanded, only_match, select_specs
from dipolreport.version import __version__

from .group import Commands
from .terminal import Status, Terminal, command_line

Command = Callable[..., None]
# More processes gain little, and each holds its own WeasyPrint.
_MOST_JOBS_BY_DEFAULT = 8
# The most that Windows can wait for.
_MOST_JOBS = 61
_PATH = click.Path(path_type=Path, readable=False)
_SPECS = click.argument("specs", metavar="SPEC...", nargs=-1, required=True, type=_PATH)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="%(prog)s %(version)s")
def dipolreport() -> None:
    """Datasheets and course handouts for groups of dipoles, from YAML.

    \b
    To begin:
      dipolreport init antennas
      cd antennas && make

    \b
    Exit status: 0 done, 1 a requirement or a verification failed,
    2 bad input, 3 the machine is at fault.
    """


def _formats(_: click.Context, __: click.Parameter, lists: tuple[str, ...]) -> tuple[str, ...]:
    try:
        return formats_named(lists)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


def _cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_JOBS_BY_DEFAULT)


def _build_options(command: Command) -> Command:
    options = [
        _SPECS,
        click.option("-o", "--output", "folder", metavar="DIR", type=_PATH, default="build",
                     show_default=True, help="The folder for the files."),
        click.option("-f", "--format", "formats", metavar="LIST", multiple=True, callback=_formats,
                     default=["pdf,html"], show_default=True, help=f"Any of {', '.join(FORMATS)}."),
        click.option("--templates", metavar="DIR", help="Templates that replace built-in ones.",
                     type=click.Path(exists=True, file_okay=False, path_type=Path)),
        click.option("-j", "--jobs", metavar="N", type=click.IntRange(1, _MOST_JOBS),
                     default=_cores, help="Processes to use.  [default: the cores, up to 8]"),
    ]  # fmt: skip
    for option in reversed(options):
        command = option(command)
    return command


@dipolreport.command()
@_build_options
@click.option("--update", is_flag=True, help="Build only what changed since the last --update.")
@click.option("--dry-run", is_flag=True, help="Only list what would be built.")
def build(terminal: Terminal, specs: tuple[Path, ...], dry_run: bool, **options: Any) -> None:
    """Make datasheets, handouts and exchange files.

    A SPEC may be a folder. Its .yaml files are built, but for those that start with _, and
    index.html lists them.

    \b
    Examples:
      dipolreport build cardioid.yaml
      dipolreport build specs -o sheets --format pdf,json,nec
    """
    from dipolreport.project.build import Build

    job = Build(list(specs), Options(**options))
    if dry_run:
        for line in job.pending():
            terminal.say(printable(line))
    else:
        for outcome in job.run():
            terminal.report(outcome)


@dipolreport.command()
@_build_options
def watch(terminal: Terminal, specs: tuple[Path, ...], **options: Any) -> None:
    """Build again on every save, until Ctrl-C.

    \b
    Example:
      dipolreport watch cardioid.yaml
    """
    take_ctrl_c_as_success()

    from dipolreport.project.watch import watch as outcomes

    terminal.say("Watching for changes. Stop with Ctrl-C.", err=True)
    try:
        for outcome in outcomes(list(specs), Options(**options)):
            terminal.report(outcome)
            if not terminal.has_reader:
                break
    except KeyboardInterrupt:
        terminal.status = Status.DONE


@dipolreport.command()
@click.argument("spec", type=_PATH)
@click.option("--json", "in_json", is_flag=True, help="Print the whole result as JSON.")
def evaluate(terminal: Terminal, spec: Path, in_json: bool) -> None:
    """Print the key figures.

    \b
    Examples:
      dipolreport evaluate cardioid.yaml
      dipolreport evaluate cardioid.yaml --json > cardioid.json
    """
    from .evaluating import print_figures

    print_figures(terminal, only_match(spec), in_json)


@dipolreport.command()
@click.argument("spec", type=_PATH)
@click.option("-o", "--output", metavar="FILE", type=_PATH,
              help="A new file for the spec.  [default: print it]")  # fmt: skip
def find(terminal: Terminal, spec: Path, output: Path | None) -> None:
    """Search as the spec's `find` asks, and write the spec with the values found.

    \b
    Example:
      dipolreport find beam.yaml -o beam-tuned.yaml
    """
    from .evaluating import give_found_spec

    give_found_spec(terminal, only_match(spec), output)


@dipolreport.command("import")
@click.argument("deck", type=_PATH)
@click.option("-o", "--output", metavar="FILE", type=_PATH,
              help="A new file for the spec.  [default: <stem>.yaml]")  # fmt: skip
def import_(terminal: Terminal, deck: Path, output: Path | None) -> None:
    """Write a spec for a NEC-2 deck. Overwrites nothing.

    \b
    Example:
      dipolreport import yagi.nec -o yagi.yaml
    """
    from dipolreport.project.files import write_new_file
    from dipolreport.project.importing import import_deck

    imported = import_deck(deck)
    output = output or Path(f"{deck.stem}.yaml")
    write_new_file(output, imported.text.encode())
    terminal.warn(imported.warnings)
    terminal.say(printable(str(output)))


@dipolreport.command()
@_SPECS
def check(terminal: Terminal, specs: tuple[Path, ...]) -> None:
    """Find the faults in specs. Writes nothing.

    \b
    Example:
      dipolreport check specs
    """
    from dipolreport.project.checking import Checker

    selection = select_specs(specs)
    if selection.faults:
        terminal.error(SpecError(selection.faults))
    checker = Checker()
    told = ToldFaults()
    for spec in selection.specs:
        with terminal.attempt():
            try:
                terminal.warn(checker.check(spec))
                terminal.say(printable(f"{spec}: ok"))
            except SpecError as error:
                if news := told.news_in(error):
                    terminal.error(news)


@dipolreport.command()
@click.argument("folder", metavar="[DIR]", type=_PATH, default=".")
def init(terminal: Terminal, folder: Path) -> None:
    """Make a folder with a Makefile, a design and a handout. Overwrites nothing.

    \b
    Example:
      dipolreport init antennas
    """
    from dipolreport.project.starting import start_project

    for path in start_project(folder):
        terminal.say(printable(str(path)))
    if shutil.which("make"):
        command = ["make", "-C", str(folder)]
    else:
        command = ["dipolreport", "build", str(folder), "-o", str(folder / "build"), "--update"]
    terminal.say(printable(f"Edit design.yaml, then run: {command_line(command)}"))


@dipolreport.command()
def schema(terminal: Terminal) -> None:
    """Print the JSON Schema of specs, for editors.

    \b
    Example:
      dipolreport schema > dipolreport.schema.json
    """
    from dipolreport.spec.loading import schema_text

    terminal.write(schema_text().encode())


@dipolreport.command()
@click.argument("pdf", type=_PATH)
@click.option("-o", "--output", "folder", metavar="DIR", type=_PATH,
              help="The folder for the files.  [default: <stem>-sources]")  # fmt: skip
def extract(terminal: Terminal, pdf: Path, folder: Path | None) -> None:
    """Give back the files that a PDF was made from. Overwrites nothing.

    \b
    Example:
      dipolreport extract build/cardioid.pdf -o recovered
    """
    from dipolreport.project import extraction
    from dipolreport.report.documents.archive.reading import read_archive

    pdf = only_match(pdf)
    found = extraction.extract(read_archive(pdf), pdf, folder or Path(f"{pdf.stem}-sources"))
    for path in found.files:
        terminal.say(printable(str(path)))
    command = ["dipolreport", "build", str(found.spec)]
    if found.templates:
        command += ["--templates", str(found.templates)]
    terminal.say(printable(f"To make the PDF again: {command_line(command)}"), err=True)


@dipolreport.command()
@click.argument("old", type=_PATH)
@click.argument("new", type=_PATH)
@click.option("-o", "--output", metavar="FILE", type=_PATH,
              help="Also write a change sheet, as a PDF of one page.")  # fmt: skip
def diff(terminal: Terminal, old: Path, new: Path, output: Path | None) -> None:
    """Print what changed between two specs or archived PDFs, and what that did.

    \b
    Example:
      dipolreport diff archive/beam-B.pdf beam.yaml -o changes.pdf
    """
    from dipolreport.project.diffing import Diff

    found = Diff(only_match(old), only_match(new))
    tables = found.tables()
    for heading, rows in tables:
        terminal.table(heading, rows)
    if not tables:
        terminal.say("No value and no figure differs.")
    if output:
        found.write_sheet(output)
        terminal.say(printable(str(output)))


@dipolreport.command()
@click.argument("pdfs", metavar="PDF...", nargs=-1, required=True, type=_PATH)
def verify(terminal: Terminal, pdfs: tuple[Path, ...]) -> None:
    """Evaluate a PDF's spec again and compare with its result.

    \b
    Example:
      dipolreport verify archive/*.pdf
    """
    from dipolreport.project.verification import differences

    for pdf in expanded(pdfs):
        with terminal.attempt():
            if found := differences(pdf):
                terminal.fail([printable(f"{pdf}: {line}") for line in found])
            else:
                terminal.say(printable(f"{pdf}: ok, all figures agree"))
