"""Other shells, encodings, makes and systems, and machines that are in a bad state."""

import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from dipolreport import pango
from tests.support import COMMAND, PAIR, ROOT, run, spawn, write

needs_bmake = pytest.mark.skipif(not shutil.which("bmake"), reason="bmake is not installed")


def test_patterns_are_expanded(folder):
    for name in ("a", "b", "[ab]"):
        write(f"specs/{name}.yaml", PAIR)
    assert run("check", "specs/*.yaml").stdout.count(": ok") == 3
    assert run("check", "specs/[ab].yaml").stdout == "specs/[ab].yaml: ok\n"
    assert run("build", folder / "specs/?.yaml", "-f", "json").stdout.count(".json") == 2
    assert "dBi" in run("evaluate", "specs/a*").stdout
    assert "matches 3 files" in run("evaluate", "specs/*", status=2).stderr
    assert "no file" in run("check", "*.yml", status=2).stderr


def test_a_file_in_the_place_of_a_command_is_told_its_command(folder):
    assert "dipolreport build a.yaml -f csv" in run("a.yaml", "-f", "csv", status=2).stderr
    assert "dipolreport verify a.pdf" in run("a.pdf", status=2).stderr
    assert "dipolreport build ." in run(".", status=2).stderr


def test_check_refuses_the_clashes_that_build_refuses(folder):
    done = run("check", write("a/x.yaml", PAIR), write("b/X.yml", PAIR), status=2)
    assert "have the same stem" in done.stderr
    write("c/h.yaml", "sections: [{title: A, design: ../a/x.yaml, exercise: {ask: [nulls]}}]")
    write("c/h-solutions.yaml", PAIR)
    assert "both make 'h-solutions.pdf'" in run("check", "c", status=2).stderr


def test_check_warns_of_what_only_a_variant_has(folder):
    spec = write("a.yaml", "power: 5 W\nvary: {power: [500 W, 1.500 W]}")
    assert run("check", spec).stderr.count("warning:") == 1


def test_signs_that_the_encoding_lacks_can_be_read(folder):
    stack = "group: {count: 4, along: z, spacing: 0.8}\nsteer: {elevation: -6}"
    write("a.yaml", f"title: 0.8 λ\n{stack}")
    environment = {"PYTHONIOENCODING": "cp1252"}
    text = spawn(*COMMAND, "evaluate", "a.yaml", env=environment, encoding="cp1252").stdout
    assert "elevation -5.7" in text
    assert "0.8 lambda" in text
    assert "\\u" not in text


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["build", "a.yaml", "b.yaml", "-f", "json"], 0),
        (["--help"], 0),
        (["evaluate", "c.yaml"], 1),
    ],
)
def test_a_reader_that_leaves_changes_neither_the_work_nor_the_status(folder, arguments, status):
    write("a.yaml", PAIR)
    write("b.yaml", PAIR)
    write("c.yaml", PAIR + "require: {gain_dbi: {min: 20}}")
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, *arguments], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert done.returncode == status
    assert b"Error" not in done.stderr
    assert Path("build/b.json").exists() == (arguments[0] == "build")


def test_a_full_temporary_folder_is_named(folder):
    def allow_only_small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    command = [*COMMAND, "build", write("a.yaml", "title: A"), "--jobs", "1", "-f", "pdf"]
    environment = {"TMPDIR": str(folder), "PYTHONDONTWRITEBYTECODE": "1"}
    done = spawn(*command, env=environment, preexec_fn=allow_only_small_files, status=3)
    assert f"the temporary folder '{folder}' cannot be written" in done.stderr


def test_a_home_that_cannot_be_written_does_no_harm(folder):
    home = {"HOME": str(write(folder / "file", "")), "XDG_CACHE_HOME": "", "XDG_CONFIG_HOME": ""}
    assert spawn(*COMMAND, "build", write("a.yaml", PAIR), "-f", "png", env=home).stderr == ""


@pytest.mark.parametrize(
    ("platform", "programs", "has_library", "expected"),
    [
        ("win32", [], False, "MSYS2"),
        ("darwin", ["brew"], False, "install it with: brew install pango"),
        ("darwin", [], False, "install Homebrew"),
        ("darwin", ["brew"], True, "export DYLD_FALLBACK_LIBRARY_PATH="),
        ("linux", ["dnf"], False, "dnf install -y pango"),
        ("linux", [], False, "this system's package manager"),
        ("freebsd14", ["pkg"], False, "pkg install -y pango"),
    ],
)
def test_the_advice_for_pango_fits_the_machine(
    folder, monkeypatch, platform, programs, has_library, expected
):
    if has_library:
        write("libpango-1.0.0.dylib", "")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        patch.setattr(shutil, "which", programs.__contains__)
        patch.setattr(pango, "MACOS_LIBRARY_FOLDERS", [folder])
        message = pango.missing_message()
    assert expected in message
    assert "apt-get" not in message
    assert not (has_library and "brew install" in message)


@needs_bmake
def test_bsd_make_builds(folder):
    run("init")
    spawn("bmake", "OPTIONS=--format json")
    assert Path("build/design.json").exists()
    shutil.copy(ROOT / "Makefile", "Makefile")
    write("requirements.txt", "")
    write("pyproject.toml", "")
    assert "dipolreport build specs" in spawn("bmake", "-n").stdout


@pytest.mark.parametrize("make", ["make", pytest.param("bmake", marks=needs_bmake)])
def test_the_starter_prefers_the_command_on_the_path(folder, make):
    run("init")
    write("bin/dipolreport", "#!/bin/sh\necho stand-in for $1").chmod(0o755)
    path = {"PATH": f"{folder / 'bin'}{os.pathsep}{os.defpath}"}
    assert "stand-in for check" in spawn(shutil.which(make), "check", env=path).stdout
