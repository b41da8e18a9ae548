"""Nothing of the user's is overwritten or removed, and nothing of ours stays behind unnamed."""

from pathlib import Path

import pytest

from tests.support import PAIR, run, write

TABLE = "x\n0\n0.3\n"
READS_THE_TABLE = "group: {members: pair.csv}\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>'
VARIED = PAIR + "frequency: 145 MHz\nvary: {group.count: [%s]}"


def names(pattern):
    return sorted(path.name for path in Path("build").glob(pattern))


@pytest.mark.parametrize(
    ("files", "arguments"),
    [
        ({"pair.yaml": READS_THE_TABLE}, ["pair.yaml"]),
        ({"measured.yaml": READS_THE_TABLE}, ["."]),
        ({"zzz.yaml": READS_THE_TABLE}, [".", "--update"]),
        ({"measured.yaml": READS_THE_TABLE}, ["pair.yaml"]),
        ({"_base.yaml": READS_THE_TABLE}, ["."]),
        ({"measured.yaml": "titel: Typo\n" + READS_THE_TABLE}, ["."]),
        ({"measured.yaml": ("group: [\n" + READS_THE_TABLE).encode("utf-16")}, ["."]),
        ({"sub/m.yaml": "group: {members: ../pair.csv}"}, ["pair.yaml", "sub"]),
        (
            {"sub/m.yaml": "extends: _b.yaml\n[", "sub/_b.yaml": "group: {members: ../pair.csv}"},
            ["pair.yaml", "sub"],
        ),
    ],
)
def test_a_table_is_never_replaced(folder, files, arguments):
    for name, content in ({"pair.yaml": PAIR, "pair.csv": TABLE} | files).items():
        write(name, content)
    done = run("build", *arguments, "-o", ".", "--format", "json,csv", status=2)
    assert "the output 'pair.csv' would overwrite a file that" in done.stderr
    assert Path("pair.csv").read_text() == TABLE
    assert not Path("pair.json").exists()


def test_a_table_is_known_under_another_name(folder):
    write("build/pair.csv", TABLE)
    Path("link.csv").symlink_to("build/pair.csv")
    write("measured.yaml", "group: {members: link.csv}")
    run("build", write("pair.yaml", PAIR), "measured.yaml", "--format", "csv", status=2)
    assert Path("link.csv").read_text() == TABLE


def test_a_logo_and_a_template_are_never_replaced(folder):
    write("logo.svg", SVG)
    write("sheet.yaml", "sheet: {logo: logo.svg}")
    run("build", write("logo.yaml", PAIR), "sheet.yaml", "-o", ".", "--format", "svg", status=2)
    assert Path("logo.svg").read_text() == SVG
    write("own/footer.html", "Mine")
    options = ["-o", "own", "--templates", "own", "--format", "html"]
    assert "a template" in run("build", write("footer.yaml", PAIR), *options, status=2).stderr
    assert Path("own/footer.html").read_text() == "Mine"


def test_our_own_files_are_replaced(folder):
    for count in (2, 3):
        write(
            "pair.yaml",
            f"# exported as pair.csv\ngroup: {{count: {count}, spacing: 0.3, along: x}}",
        )
        run("build", ".", "-o", ".", "--format", "csv")
    assert Path("pair.csv").read_text().splitlines()[91].startswith("horizontal,0,90,3,")


def test_an_index_that_we_did_not_write_stays(folder):
    page = "<!doctype html><h1>Sheets made with dipolreport</h1>"
    write("build/index.html", page)
    write("a.yaml", PAIR)
    assert "did not write" in run("build", ".", "--format", "json", status=2).stderr
    assert Path("build/index.html").read_text() == page
    assert names("*.json") == ["a.json"]


def test_an_index_from_a_house_template_is_known_as_ours(folder):
    write("a.yaml", PAIR)
    for text in ("First", "Second"):
        write("own/index.html", text)
        run("build", ".", "--format", "json", "--templates", "own")
    assert Path("build/index.html").read_text().startswith("Second")


def test_the_exports_of_variants_that_are_gone_are_removed(folder):
    run("build", write("a.yaml", VARIED % "3, 4, 5, 6"), "--format", "msi,csv", "--update")
    write("build/a-4.msi", "edited")
    done = run("build", write("a.yaml", VARIED % "3"), "--format", "msi", "--update")
    assert names("*.msi") == ["a-1.msi", "a-4.msi", "a.msi"]
    assert "build/a-2.msi: removed" in done.stdout
    assert "does not make 'build/a-4.msi'" in done.stderr
    assert len(names("*.csv")) == 5
    run("build", "a.yaml", "--format", "csv", "--update")
    assert names("*.csv") == ["a-1.csv", "a.csv"]


def test_without_a_record_they_are_only_named(folder):
    run("build", write("a.yaml", VARIED % "3, 4"), write("a-7.yaml", PAIR), "--format", "csv")
    done = run("build", write("a.yaml", VARIED % "3"), "--format", "csv")
    assert "does not make 'build/a-2.csv'." in done.stderr
    assert len(names("*.csv")) == 4


def test_a_leftover_that_a_spec_reads_stays(folder):
    run("build", write("a.yaml", VARIED % "3"), "--format", "svg", "--update")
    write("b.yaml", "sheet: {logo: build/a-1.svg}")
    run("build", write("a.yaml", PAIR), "b.yaml", "--format", "svg", "--update")
    assert "a-1.svg" in names("*.svg")


@pytest.mark.parametrize("record", ["", "[]", '{"outputs": 3}', '{"outputs": {"../a.yaml": ""}}'])
def test_a_damaged_record_means_a_new_build(folder, record):
    write("build/.dipolreport/a.json", record)
    assert run("build", write("a.yaml", PAIR), "--format", "json", "--update").stdout
    assert Path("a.yaml").exists()
