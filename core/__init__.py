"""arcsieve from Python. These names are public; the modules behind them are not.

They load on first use, so that importing one module of the package does not import SciPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .api import Undecided, solve, useless_arcs
    from .errors import InputError
    from .formats import read_graph, write_graph

__all__ = ["InputError", "Undecided", "read_graph", "solve", "useless_arcs", "write_graph"]

_HOMES = {"InputError": "errors", "read_graph": "formats", "write_graph": "formats"}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES.get(name, 'api')}", __name__), name)
