"""Decide the arcs that the paper does not answer for."""

from collections.abc import Callable

from ..graph import Graph
from ..notes import Note
from ..reasons import Reason
from .answer import Answer

SOLVER_MISSING = Note(
    "solver_missing",
    "Some arcs stay undecided because the library python-sat is not installed. Run "
    "`pip install python-sat`, which needs a C++ compiler on Windows on ARM.",
)


def decide_exactly(
    graph: Graph,
    known: list[Reason],
    seconds: float,
    progress: Callable[[int, int], None] | None = None,
) -> Answer:
    """Fill in the reasons that are NOT_SEARCHED. Those that time is too short for get OUT_OF_TIME.

    `progress(decided, total)` counts all of the graph's edges, and may raise to cancel.
    """
    if seconds <= 0 or Reason.NOT_SEARCHED not in known:
        return Answer(list(known))
    # The solvers load only when there is work for them.
    from .digraph import Digraph
    from .rounds import Search
    from .task import OPEN

    unknown = Reason.NOT_SEARCHED
    answer = Answer([OPEN if reason is unknown else reason for reason in known])
    Search(answer, seconds, progress=progress).run(Digraph.of(graph), graph.rotation)
    return answer
