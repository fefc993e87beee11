"""Where test inputs are."""

from pathlib import Path

import pytest

from tests.programs import lacking

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
SHARED = ROOT.parent / "shared"
FILES = SHARED / "files"


def public_file(name, folder="files"):
    """A public graph file, from ../shared/files or ../shared/roads.

    Their licences keep them out of the project, so without ../shared the test skips. With it, a
    missing file is more likely a wrong name, and in CI that fails.
    """
    if not SHARED.exists():
        pytest.skip("../shared is absent")
    path = SHARED / folder / name
    return path if path.exists() else lacking(f"{name} is not in ../shared/{folder}")
