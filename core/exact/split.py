"""What plain searches settle, and the components that are left for the exact search."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..plane.darts import NONE, Ints, Mask, where
from ..reasons import Reason
from ..sieve.components import condense
from ..sieve.trivial_arcs import set_aside
from .budget import Budget
from .component import DOWNSTREAM, UPSTREAM, Component
from .digraph import Digraph


class Split:
    def __init__(self, digraph: Digraph, budget: Budget) -> None:
        size, tail, head, source, sink = self._digraph = digraph
        budget.tick(len(tail))
        self.reasons = set_aside(size, tail, head, source, sink)
        """Zero for the edges inside the components."""
        self.remains: Mask = self.reasons == 0
        """The edges that are not useless at a glance."""
        budget.tick(len(tail))
        condensation = condense(size, tail[self.remains], head[self.remains], source, sink)
        self.reasons[self.remains], self._component = condensation.reasons, condensation.component
        budget.tick(len(tail))

    def components(self, wanted: Ints, budget: Budget) -> Iterator[Component]:
        """Those that hold any of the wanted edges, the smallest first."""
        tail, head, component = self._digraph.tail, self._digraph.head, self._component
        inner, between = where(self.reasons == 0), where(self.reasons == Reason.BETWEEN_COMPONENTS)
        rows = np.concatenate(
            [
                np.column_stack(np.broadcast_arrays(*columns))
                for columns in (
                    (component[tail[inner]], inner, tail[inner], head[inner]),
                    (component[head[between]], between, UPSTREAM, head[between]),
                    (component[tail[between]], between, tail[between], DOWNSTREAM),
                )
            ]
        )
        rows = rows[np.isin(rows[:, 0], component[tail[wanted]])]
        owner = rows[:, 0]
        rows = rows[np.lexsort((owner, np.bincount(owner)[owner]))]
        starts = where(np.diff(rows[:, 0], prepend=NONE) != 0).tolist()
        edges, tails, heads = (np.ascontiguousarray(column).data for column in rows.T[1:])
        for start, end in pairwise([*starts, len(rows)]):
            arcs = zip(edges[start:end], tails[start:end], heads[start:end], strict=True)
            yield Component(arcs, budget)
