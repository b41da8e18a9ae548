"""Pango, the one library of the system that PDFs need: whether it is there, and how to get it.

python -m dipolreport.pango installs it where it may. The project's Makefile runs this.
"""

from __future__ import annotations

import contextlib
import ctypes.util
import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

_LINUX_COMMANDS = (
    "apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf install -y pango",
    "pacman -S --noconfirm pango",
    "apk add pango harfbuzz-subset",
    "zypper install -y libpango-1_0-0 libharfbuzz-subset0",
)
_MACOS_COMMANDS = ("brew install pango", "port install pango")
_BSD_COMMANDS = ("pkg install -y pango", "pkg_add pango")
#: Where Homebrew (on Apple Silicon, on Intel) and MacPorts put libraries.
MACOS_LIBRARY_FOLDERS = (Path("/opt/homebrew/lib"), Path("/usr/local/lib"), Path("/opt/local/lib"))
_WINDOWS_ADVICE = (
    "install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in its shell, and if MSYS2 is not "
    r"in C:\msys64, set WEASYPRINT_DLL_DIRECTORIES to its folder ucrt64\bin"
)


def weasyprint_loads() -> bool:
    # Where it fails, WeasyPrint prints a page of advice of its own.
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        try:
            import weasyprint  # noqa: F401
        except OSError:
            return False
    return True


def install_command() -> list[str] | None:
    """The command of this machine's package manager, or None if it has none that we know."""
    for command in _commands_of(sys.platform):
        words = command.split()
        if shutil.which(words[0]):
            is_root = hasattr(os, "geteuid") and os.geteuid() == 0
            return words if is_root or words[0] == "brew" else ["sudo", *words]
    return None


def _commands_of(platform: str) -> tuple[str, ...]:
    if platform == "win32":
        return ()
    if platform == "darwin":
        return _MACOS_COMMANDS
    if "bsd" in platform:
        return _BSD_COMMANDS
    return _LINUX_COMMANDS


def unsearched_folder() -> Path | None:
    """On macOS, the folder of a Pango that is installed. Python may not look into it."""
    folders = MACOS_LIBRARY_FOLDERS if sys.platform == "darwin" else ()
    return next((folder for folder in folders if any(folder.glob("libpango-1.0*.dylib"))), None)


def missing_message() -> str:
    if folder := unsearched_folder():
        return (
            f"PDFs need the Pango library, which is in {folder} but does not load; run "
            f"`export DYLD_FALLBACK_LIBRARY_PATH={folder}`, and use a Python that is built for "
            "the same processor as the library"
        )
    return (
        "PDFs need the Pango library, which is missing (`--format html` works without it); "
        + _how_to_install(sys.platform)
    )


def _how_to_install(platform: str) -> str:
    if command := install_command():
        return f"install it with: {' '.join(command)}"
    if platform == "win32":
        return _WINDOWS_ADVICE
    if platform == "darwin":
        return "install Homebrew, and then run: brew install pango"
    return "install the package 'pango' with this system's package manager"


def _is_installed() -> bool:
    if not weasyprint_loads():
        return unsearched_folder() is not None
    # Without this part of HarfBuzz, WeasyPrint works but embeds fonts slowly.
    return sys.platform != "linux" or ctypes.util.find_library("harfbuzz-subset") is not None


def install() -> None:
    """Never waits for a password. If it cannot install, `build` says what to do."""
    command = install_command()
    if command is None or _is_installed():
        return
    as_root = []
    if command[0] == "sudo":
        as_root = ["sudo", "-n"]
        command = command[1:]
    print("Installing Pango:", " ".join(as_root + command), flush=True)
    with contextlib.suppress(OSError):
        if command[0] == "apt-get":
            subprocess.run([*as_root, "apt-get", "update", "-qq"], check=False)
        subprocess.run(as_root + command, check=False, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    install()
