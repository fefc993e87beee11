"""The arcs that an inside case's tree replaces: all that lies in the face of the source."""

from collections.abc import Iterator

from ..result import Result
from ..trace.events import Event

Ends = list[tuple[int, int]]


def source_sides(
    result: Result, events: list[Event], ends: Ends
) -> tuple[list[int], dict[int, int]]:
    """The arcs from the source outwards, and how many of them each inside case replaces.

    Inside cases all wind around the source, so each one's side holds those of the earlier ones.
    """
    trees = [event for event in events if event["type"] == "tree"]
    if not trees or not result["prepared"]:
        return [], {}
    rotations = [node["rotation"] for node in result["prepared"]["nodes"]]
    found: dict[int, None] = {}
    counts = {}
    rim: set[int] = set()
    for tree in trees:
        # The flood goes on from the earlier face's rim, where it was held back.
        stack = [arc for vertex in sorted(rim) for arc in rotations[vertex]]
        stack += _leading_in(tree["face"], ends, rotations)
        rim = {ends[dart // 2][dart % 2] for dart in tree["face"]}
        while stack:
            if (arc := stack.pop()) not in found:
                found[arc] = None
                stack += (near for end in ends[arc] if end not in rim for near in rotations[end])
        counts[tree["component"]] = len(found)
    return list(found), counts


def _leading_in(face: list[int], ends: Ends, rotations: list[list[int]]) -> Iterator[int]:
    """The arcs in a face's corners. No degree there is above three, so a corner has one at most."""
    for before, dart in zip([face[-1], *face], face, strict=False):
        around = rotations[ends[dart // 2][dart % 2]]
        left = around[(around.index(dart // 2) + 1) % len(around)]
        if left != before // 2:
            yield left
