"""The lessons, in their order. Each is the template templates/lessons/<slug>.html."""

from typing import NamedTuple


class Lesson(NamedTuple):
    slug: str
    title: str
    summary: str
    example: str
    """The example whose thumbnail stands for it."""
    exercises: tuple[str, ...]
    """The names of the exercises that it ends with."""


LESSONS = [
    Lesson(
        "reachability",
        "Why reachability is not enough",
        "An arc can have a way in and a way out, and still be of no use.",
        "at-a-glance",
        ("useless-arcs",),
    ),
    Lesson(
        "clockwise",
        "Clockwise cycles and the dual",
        "One search over the faces finds every clockwise cycle, and turns it around.",
        "reversal-loses-an-arc",
        ("reversals",),
    ),
    Lesson(
        "degree",
        "Down to degree three",
        "A vertex with many arcs is replaced by a ring, and that can change an answer.",
        "ring-gains-an-arc",
        ("rings",),
    ),
    Lesson(
        "strips",
        "Slicing strips",
        "A search that keeps right finds every useful detour, and never looks twice.",
        "up-cross",
        ("right-first",),
    ),
    Lesson(
        "outside",
        "The outside case",
        "If paths enter a component from outside, its own outline gives us a floor.",
        "roundabout",
        ("which-case",),
    ),
    Lesson(
        "humps",
        "Flipped paths and humps",
        "A path that goes around the source can land behind itself, and still get out.",
        "hump-exit",
        ("floor-and-ceiling", "humps"),
    ),
    Lesson(
        "labels",
        "First and last",
        "Two labels and one comparison decide all the flipped paths at once.",
        "first-and-last",
        ("labels",),
    ),
    Lesson(
        "flow",
        "Maximum flow",
        "Watch the flow being found, and see which gap the paper closes.",
        "textbook",
        ("max-flow",),
    ),
]
