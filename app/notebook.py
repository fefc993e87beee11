"""The player in a notebook's cell."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ..core import run
from ..core.api import as_graph
from ..core.errors import InputError
from ..core.graph import Graph
from ..core.result import Reduction
from .exports.offline import offline_player

if TYPE_CHECKING:
    import networkx as nx

LEAST_HEIGHT = 320


@dataclass(frozen=True)
class NotebookPlayer:
    page: str = field(repr=False)
    height: int

    def _repr_html_(self) -> str:
        """A sandboxed frame, so that its keys, styles and scripts cannot reach the notebook."""
        # Escaping only what an attribute needs keeps the saved notebook smaller.
        page = self.page.replace("&", "&amp;").replace('"', "&quot;")
        return (
            f'<iframe title="arcsieve player" sandbox="allow-scripts allow-downloads" '
            f'allow="fullscreen *" style="box-sizing: border-box; width: 100%; '
            f'height: {self.height}px; border: 1px solid #8886; border-radius: 6px" '
            # Jupyter strips the frame from a notebook that is not trusted, and leaves this text.
            f'srcdoc="{page}">To see the player, trust this notebook or run this cell again.'
            "</iframe>"
        )


def play(
    G: "Graph | nx.Graph[Any]",
    s: Hashable = None,
    t: Hashable = None,
    *,
    step: int | None = None,
    height: int = 620,
    reduction: Reduction = "lean",
    exact_seconds: float = run.DEFAULT_SECONDS,
) -> NotebookPlayer:
    """The player for the paths from s to t. A notebook shows it as the value of a cell.

    It opens at `step`, counted from 0, and is `height` pixels high.
    """
    if not isinstance(height, int) or height < LEAST_HEIGHT:
        raise InputError(
            f"The height is {height!r}. Give a whole number of pixels from {LEAST_HEIGHT} up."
        )
    graph, source, sink = as_graph(G, s, t)
    data = run.player_data(graph, source, sink, reduction=reduction, exact_seconds=exact_seconds)
    count = len(data["trace"]["steps"])
    if step is not None and not (isinstance(step, int) and 0 <= step < count):
        raise InputError(f"There is no step {step!r}: this run has the steps 0 to {count - 1}.")
    title = str(getattr(G, "name", "") or "Your graph")
    return NotebookPlayer(offline_player(data, step, title, in_prose=True), height)
