"""python -m dipolreport.pango installs Pango where it may. The project's Makefile runs this."""

from __future__ import annotations

import contextlib
import ctypes.util
import subprocess
import sys

from .advice import install_command, unsearched_folder, weasyprint_loads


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
