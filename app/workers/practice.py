"""What workers do for the exercises."""

from pydantic_core import to_json

from ...core import run
from ...core.practice import seeded
from ...core.practice.homework import Assignment, assign
from ...core.practice.own_graph import exercise_on
from ..exports.homework import homework_pages
from ..protocol.payload import Payload
from ..store.link import Link
from .jobs import run_with
from .process import Report
from .run_request import RunRequest

GRAPHS_PER_JOB = 10
"""Some graphs take a second to find, so a large class would not fit in the time of one job."""


def exercise(name: str, seed: int, report: Report) -> Payload:
    return _json(seeded(name, seed))


def more_graphs(
    name: str, students: int, seed: int, earlier: list[Assignment], report: Report
) -> list[Assignment]:
    return assign(name, min(students, len(earlier) + GRAPHS_PER_JOB), seed, earlier)


def homework(name: str, seed: int, assigned: list[Assignment], report: Report) -> Payload:
    return _json(homework_pages(name, seed, assigned))


def shared_exercise(run_request: RunRequest, report: Report) -> Payload:
    link = run_request.subject
    assert isinstance(link, Link)
    data = run_with(run.player_data, run_request, report)
    return _json(exercise_on(data, link.options["exercise"]))


def _json(value: object) -> Payload:
    return Payload.of(to_json(value), "application/json")
