"""Builds again whenever a spec, or a file that it uses, is saved."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import watchfiles

from ..spec.sources import stamp_of
from .build import Build, Report, start_press
from .options import Options, find_specs

_QUIET_MS, _LOOK_ANYWAY_MS = 15, 1000


def watch(paths: list[Path], options: Options) -> Iterator[Report]:
    """Goes on for ever. An error is one more report."""
    options, press = replace(options, update=True), start_press(options)
    # Loaded now, so that the first save does not wait for it.
    importlib.import_module("..editions", __name__)

    def shared() -> list[tuple[Path, str]]:
        """The list of specs, and the templates."""
        templates = sorted(options.templates.glob("*")) if options.templates else []
        return [(spec, "") for spec in find_specs(paths)[0]] + [(t, stamp_of(t)) for t in templates]

    try:
        while True:
            before, build = shared(), Build(paths, options)
            yield from build.run(press)
            stamps = {Path(p): at for each in build.inputs.values() for p, at in each.items()}
            folders = {path.parent for path in stamps} | {*paths, options.templates or paths[0]}
            # Editors save by renaming, so it is the folders that are watched. The timeout
            # catches a save that came during the build, or in a folder that is new.
            for _ in watchfiles.watch(
                *(folder for folder in folders | {Path()} if folder.is_dir()),
                recursive=False,
                watch_filter=None,
                step=_QUIET_MS,
                rust_timeout=_LOOK_ANYWAY_MS,
                yield_on_timeout=True,
            ):
                if shared() != before or any(stamp_of(p) != stamp for p, stamp in stamps.items()):
                    break
    finally:
        if press:
            press.close()
