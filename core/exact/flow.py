"""The maximum flow and a minimum cut, by SciPy, exact for capacities of any size."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_flow

from ..capacity import Amounts, Units
from ..graph import Capacity
from ..plane.darts import Mask, ints, where
from .digraph import Digraph

_BITS = 29
"""SciPy counts in 32 bits with a sign, and adds up the capacities of opposite arcs."""


class Flow(NamedTuple):
    value: Capacity
    """None when unbounded."""
    cut: list[int]
    """The edges of the minimum cut nearest to the source. Empty when the flow is unbounded."""
    amounts: Amounts
    """What each edge carries, in the units of the capacities. Some of it may go around cycles."""


def flow_in(digraph: Digraph, units: Units, kept: Mask) -> Flow:
    """Capacities too large for SciPy are sent in phases, from their leading bits downwards."""
    size, source, sink = digraph.size, digraph.source, digraph.sink
    edges = where(kept & (digraph.tail != digraph.head))
    tail, head = digraph.tail[edges].astype(np.int64), digraph.head[edges].astype(np.int64)
    # One entry for each ordered pair of neighbours, since flow can be sent back.
    pairs, pair = np.unique(np.append(tail * size + head, head * size + tail), return_inverse=True)
    rows, columns = ints(pairs // size), ints(pairs % size)
    residual = np.zeros(len(pairs), units.amounts.dtype)
    np.add.at(residual, pair[: len(edges)], units.amounts[edges])
    capacity = residual.copy()

    total = 0
    most = int(min(residual[rows == source].sum(), residual[columns == sink].sum()))
    while most:
        shift = max(0, most.bit_length() - _BITS)
        leading = ints(np.minimum(residual, most) >> shift)
        phase = maximum_flow(csr_array((leading, (rows, columns)), (size, size)), source, sink)
        residual -= np.asarray(phase.flow[rows, columns]).astype(residual.dtype) << shift
        sent = int(phase.flow_value) << shift
        total += sent
        # In some cut, each pair now has only its trailing bits left.
        most = min(most - sent, len(pairs) * ((1 << shift) - 1))

    amounts = np.zeros_like(units.amounts)
    amounts[edges] = _share_out(capacity - residual, pair[: len(edges)], units.amounts[edges])
    value = units.capacity(total)
    if value is None:
        return Flow(None, [], amounts)
    near = Digraph(size, rows, columns, source, sink).reached(residual > 0)
    return Flow(value, edges[near[tail] & ~near[head]].tolist(), amounts)


def _share_out(sent: Amounts, pair: Amounts, capacity: Amounts) -> Amounts:
    """Divide what each pair of neighbours sends among its parallel edges, filling them in order."""
    order = np.argsort(pair, kind="stable")
    pair, capacity = pair[order], capacity[order]
    before = np.cumsum(capacity) - capacity
    before -= before[np.searchsorted(pair, pair)]
    shares = np.empty_like(capacity)
    shares[order] = np.minimum(np.maximum(sent[pair] - before, 0), capacity)
    return shares
