"""Exercises on paper: a different graph for each student of a class."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from ..errors import InputError
from ..graph import Graph
from ..run import player_data
from . import KINDS, network
from .exercise import Exercise, NamedFigure, StillMark, mark

MOST_STUDENTS = 200
_MOST_REPEATS = 200

QUESTIONS = {
    "useless-arcs": ["Cross out every useless arc in the drawing, and list those arcs here."],
    "reversals": [
        "Write each face's distance into the drawing. Then list the arcs that are turned around."
    ],
    "rings": ["Which vertices are replaced?", "Which of them need a ring?"],
    "right-first": [
        "List the arcs in the order in which they are taken. Write “back” for each step back.",
        "Which forward path is found?",
    ],
    "which-case": [
        "Write down Q, the cycle that runs around the outside of the component.",
        "Is this the outside case or the inside case? Why?",
        "If it is the outside case, which arcs of Q are useless?",
    ],
    "floor-and-ceiling": [
        "Write down the vertices of F*, in their order.",
        "Write down the vertices of U*, in their order.",
    ],
    "humps": [
        "Shade each hump in the drawing, and write down the way that U* takes over it.",
        "Which exits leave from a hump? There may be none.",
    ],
    "labels": ["What are the labels first and last of the arc {arc}? Is this arc useful?"],
    "max-flow": [
        "List the paths in their order, each with the amount that you push. To find the leftmost "
        "one, search backwards from the sink, starting outside the drawing, and always turn right.",
        "What is the value of the maximum flow?",
        "List the minimum cut: the arcs that leave the vertices which the source can still reach.",
    ],
}
"""On the screen, a move may give the one before it away. On paper all questions are seen at once,
so they are worded apart from the moves. One with `{arc}` is asked for each arc in question."""


class Sheet(NamedTuple):
    """All that a student gets. It has no part of the answer."""

    task: str
    figure: NamedFigure
    marks: list[StillMark]
    questions: list[str]


class Solution(NamedTuple):
    seed: int
    """`seeded` makes this exercise from it."""
    paragraphs: list[str]
    marks: list[StillMark]


class Assignment(NamedTuple):
    """One student's graph, and the seed from which `network` makes it."""

    seed: int
    graph: Graph


def check_class(name: str, students: int) -> None:
    if name not in KINDS:
        raise InputError(
            f"There is no exercise named {name[:80]!r}. Choose one of {', '.join(KINDS)}."
        )
    if not 1 <= students <= MOST_STUDENTS:
        raise InputError(
            f"A class can have 1 to {MOST_STUDENTS} students, not {students}. "
            "For a larger one, make several sets with different seeds."
        )


def assign(
    name: str, students: int, seed: int, earlier: Sequence[Assignment] = ()
) -> list[Assignment]:
    """A different graph for each student. It can go on from a smaller class with the same seed."""
    check_class(name, students)
    assigned = list(earlier)
    used = {_arcs(it.graph) for it in assigned}
    while len(assigned) < students:
        # A sheet's number must not be its seed, or the practice page would show its answer.
        rng = Random(f"homework {name} {seed} {len(assigned)}")
        for _ in range(_MOST_REPEATS):
            own_seed = rng.randrange(10**12)
            graph = network(name, own_seed)
            if _arcs(graph) not in used:
                break
        else:
            raise InputError(f"Only {len(used)} different graphs were found. Ask for fewer sheets.")
        used.add(_arcs(graph))
        assigned.append(Assignment(own_seed, graph))
    return assigned


def on_paper(name: str, assignment: Assignment) -> tuple[Sheet, Solution]:
    exercise = KINDS[name].make(player_data(assignment.graph, exact_seconds=0))
    return _sheet(name, exercise), _solution(name, exercise, assignment.seed)


def _arcs(graph: Graph) -> frozenset[object]:
    """Two drawings of the same arcs would have much the same answer, so they count as one graph."""
    return frozenset((edge.tail, edge.head, edge.capacity) for edge in graph.edges)


def _sheet(name: str, exercise: Exercise) -> Sheet:
    figure, marks, moves = exercise["figure"], exercise["marks"], exercise["moves"]
    questions = QUESTIONS[name]
    if name == "labels":
        asked = (m["items"][0] for move in moves for m in move["marks"] if m["style"] == "asked")
        arcs = ("→".join(figure["names"][end] for end in figure["ends"][arc]) for arc in asked)
        questions = [questions[0].format(arc=arc) for arc in dict.fromkeys(arcs)]
    return Sheet(exercise["task"], figure, marks, questions)


def _solution(name: str, exercise: Exercise, seed: int) -> Solution:
    """Where the screen tells two marks apart by colour alone, one of them gets another form."""
    paragraphs, marks = [exercise["answer"]["text"]], exercise["answer"]["marks"]
    if name == "rings":
        ringed, others = (it["items"] for it in marks)
        marks = [
            mark("badge", "port", ringed, "replaced by a ring"),
            mark("badge", "clash", others, "replaced by a path"),
        ]
    if name == "right-first":
        taken = (next(it for it in move["options"] if it["right"]) for move in exercise["moves"])
        words = [it["text"].removeprefix("Take ").replace("Back up", "back") for it in taken]
        paragraphs.insert(0, f"The moves are {', '.join(w for w in words if w != 'Stop here')}.")
        tried, found = marks
        marks = [tried, mark("band", "now", found["items"], found["legend"])]
    return Solution(seed, paragraphs, exercise["marks"] + marks)
