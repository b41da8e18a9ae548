"""WeasyPrint needs the system's Pango. Run as a module, this installs it where it can."""

from __future__ import annotations

import contextlib
import ctypes.util
import io
import os
import shutil
import subprocess
import sys

_COMMANDS = (
    "apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf install -y pango",
    "pacman -S --noconfirm pango",
    "apk add pango harfbuzz-subset",
    "zypper install -y libpango-1_0-0 libharfbuzz-subset0",
    "brew install pango",
)


def install_command() -> list[str]:
    """For this machine's package manager, or Debian's if it has none that is known."""
    words = next((c for c in _COMMANDS if shutil.which(c.split()[0])), _COMMANDS[0]).split()
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    return words if is_root or words[0] == "brew" else ["sudo", *words]


def missing_message() -> str:
    command = " ".join(install_command())
    return f"PDFs need the Pango library, which is missing; install it with: {command}"


def weasyprint_loads() -> bool:
    # Where it fails, WeasyPrint prints a page of advice of its own.
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        try:
            import weasyprint  # noqa: F401
        except OSError:
            return False
    return True


def _install() -> None:
    """Never waits for a password. If it cannot install, `build` names the command."""
    if weasyprint_loads() and (
        sys.platform != "linux" or ctypes.util.find_library("harfbuzz-subset")
    ):
        return
    command = install_command()
    sudo = ["sudo", "-n"] if command[0] == "sudo" else []
    command = command[bool(sudo) :]
    print("Installing Pango:", " ".join(sudo + command), flush=True)
    with contextlib.suppress(OSError):
        if command[0] == "apt-get":
            subprocess.run([*sudo, "apt-get", "update", "-qq"], check=False)
        subprocess.run(sudo + command, check=False, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    _install()
