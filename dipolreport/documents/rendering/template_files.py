"""Where the built-in templates are."""

from __future__ import annotations

from pathlib import Path


def built_in_templates() -> Path:
    """Inside the package where it is installed, and beside it in a checkout."""
    package = Path(__file__).parents[2]
    return (
        package / "templates" if (package / "templates").is_dir() else package.parent / "templates"
    )
