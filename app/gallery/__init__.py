"""The bundled examples, each with one point to make."""

from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parents[1] / "examples"


class Example(NamedTuple):
    name: str
    title: str
    point: str
    path: Path


def _example(name: str, title: str, point: str) -> Example:
    return Example(name, title, point, FOLDER / f"{name}.json")


SECTIONS = {
    "First ideas": [
        _example(
            "roundabout",
            "The roundabout",
            "Every arc can be reached and leads on to the sink, and yet three are useless.",
        ),
        _example(
            "at-a-glance",
            "Useless at a glance",
            "Six ways to be useless that a plain search can see.",
        ),
        _example(
            "up-cross",
            "Slicing a strip",
            "Detours that lead forward are useful, and those that lead back are not.",
        ),
    ],
    "Preparation": [
        _example(
            "reversal-loses-an-arc",
            "Two ways round",
            "The clockwise cycle is reversed, and its useful and useless halves trade places.",
        ),
        _example(
            "capacities",
            "A partial reversal",
            "An arc with more capacity than the rest of its cycle ends up running both ways.",
        ),
        _example(
            "ring-gains-an-arc",
            "A path and a ring",
            "Vertices with many arcs are split up, and that can make a useless arc useful.",
        ),
    ],
    "Cycles around the source (the inside case)": [
        _example(
            "flipped",
            "Flipped paths",
            "A path around the source is useful if it lands further on than it left.",
        ),
        _example(
            "hump-exit",
            "An exit under a hump",
            "A path may land further back if it went over a hump, and leaves from under it.",
        ),
        _example(
            "five-humps",
            "Five humps",
            "Two paths circle the source and land further back. Only one finds a way out.",
        ),
        _example(
            "first-and-last",
            "First and last",
            "Two numbers on an arc stand for all the flipped paths through it.",
        ),
        _example(
            "open-components",
            "Cycles in the open strip",
            "One cycle needs a search of its own, and no useful arc leads to the other.",
        ),
        _example(
            "nested",
            "Seven components",
            "Each group of cycles is decided by itself. Two of them surround the source.",
        ),
    ],
    "Maximum flow": [
        _example(
            "textbook",
            "The textbook network",
            "Its 23 units are found one path at a time, each as far to the left as it can go.",
        ),
        _example(
            "walled-source",
            "A walled-in source",
            "Source and sink share no face, so the paths wind around the source.",
        ),
    ],
    "At the paper's limits": [
        _example(
            "sink-inside",
            "A sink inside",
            "A cycle that surrounds the sink counts as turning the other way.",
        ),
        _example(
            "crossing",
            "Paths that must cross",
            "No single vertex is to blame, but the way there always meets the way on.",
        ),
        _example(
            "not-planar",
            "Not planar",
            "Without left and right the paper's algorithm cannot run, so a search answers.",
        ),
    ],
}

EXAMPLES = {example.name: example for section in SECTIONS.values() for example in section}

TOUR_GRAPHS = {
    name: Example(name, title, point, FOLDER / "tour" / f"{name}.json")
    for name, title, point in [
        ("one-cycle", "One cycle", "The part of a cycle that leads back is useless."),
        ("one-strip", "One strip", "A detour is useful, and a link back under it is not."),
        ("hump-without-exit", "A hump with no exit", "A path that lands under it is trapped."),
    ]
}
"""The guided tour's own graphs. They are served like the examples, but the gallery omits them."""

LESSON_GRAPHS = {
    name: Example(name, title, point, FOLDER / "lessons" / f"{name}.json")
    for name, title, point in [
        ("keep-right", "Keep right", "At a fork, only the right turn finds the lowest path."),
        ("walled-off", "Walled off", "A flipped path walls off the floor that it skips."),
    ]
}
"""The same for the graphs that only a lesson needs."""

SERVED = EXAMPLES | TOUR_GRAPHS | LESSON_GRAPHS
