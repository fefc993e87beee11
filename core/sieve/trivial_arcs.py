"""Before the paper starts: set aside what is useless at a glance, and put the sink outside."""

import numpy as np
from numpy.typing import NDArray

from ..plane.darts import NONE, Ints, Mask, Plane, parts, where
from ..reasons import Reason

Reasons = NDArray[np.uint8]
"""One `Reason` for each arc, or 0 while it has none."""

AT_A_GLANCE = (Reason.LOOP, Reason.INTO_SOURCE, Reason.OUT_OF_SINK, Reason.DISCONNECTED)


def set_aside(size: int, tail: Ints, head: Ints, source: int, sink: int) -> Reasons:
    """Give a reason to loops, arcs into the source or out of the sink, and disconnected arcs."""
    reasons = np.zeros(len(tail), np.uint8)
    reasons[tail == sink] = Reason.OUT_OF_SINK
    reasons[head == source] = Reason.INTO_SOURCE
    reasons[tail == head] = Reason.LOOP
    rest = reasons == 0
    reasons[rest & ~joined_to(source, size, tail, head, rest)] = Reason.DISCONNECTED
    return reasons


def joined_to(source: int, size: int, tail: Ints, head: Ints, among: Mask) -> Mask:
    """Those of the arcs that are connected to the source through each other."""
    part = parts(size, tail[among], head[among])
    joined: Mask = among & (part[tail] == part[source])
    return joined


def outer_face(whole: Plane, outer: int, kept: Mask, plane: Plane, sink: int) -> tuple[int, bool]:
    """A dart of the face of `plane` that acts as the outer one, and whether it had to move.

    `plane` is `whole` with only the kept arcs, and `outer` is a dart of `whole`.
    """
    if not kept.any():
        return NONE, False
    # Taking an arc away merges the faces on its two sides.
    left, right = whole.left_face, whole.right_face
    merged = parts(len(whole.face), left[~kept], right[~kept])[whole.face]
    outside = (merged == merged[outer])[np.repeat(kept, 2)]
    at_sink = plane.around(sink)
    if len(at_sink) == 0:
        return int(outside.argmax()), False
    if outside[at_sink].any():
        return int(at_sink[where(outside[at_sink])[0]]), False
    return int(at_sink[-1]), True
