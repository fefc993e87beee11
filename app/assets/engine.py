"""The JavaScript engine that draws figures without a browser.

It has no wheel for Intel Macs or for Windows on ARM, so it is imported only where it is used.
"""

from importlib import import_module
from typing import Any

from ...core.errors import InputError


def quickjs() -> Any:
    """The module, or a refusal that says what to install."""
    try:
        return import_module("quickjs")
    except ImportError:
        raise InputError(
            "Drawing this needs the library quickjs-ng, which is not installed. Run "
            "`pip install quickjs-ng`, which needs a C compiler on Intel Macs and on Windows on "
            "ARM."
        ) from None
