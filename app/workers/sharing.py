"""The job that turns an upload into a link."""

from typing import NamedTuple

from ...core import run
from ...core.errors import InputError
from ...core.formats.node_link import from_node_link, to_node_link
from ...core.practice.own_graph import exercise_on
from ...core.trace.steps import TracedResult
from ..store.link import Content, Link, Place, SelectedArc, notes_in, reading_facts_of
from .process import Report
from .run_request import RunRequest


class RequestedPosition(NamedTuple):
    """The place that a sharer asks for, before it is checked against the run."""

    step: str | None
    step_number: int | None
    move: int | None
    arc: SelectedArc | None


def make_link(
    position: RequestedPosition,
    seconds: float,
    run_request: RunRequest,
    report: Report,
    exercise: str | None = None,
) -> Link:
    """A link that will search for `seconds` when it is opened. Its graph must suit `exercise`."""
    graph, facts = run_request.open()
    drawn = run.with_fixed_drawing(graph, run_request.source, run_request.sink, run_request.redraw)
    moved = [v.position for v in graph.vertices] != [v.position for v in drawn.vertices]
    notes = notes_in(facts) if facts else drawn.notes
    computed = moved or bool(facts and facts["computed"])
    content: Content = {"graph": to_node_link(drawn), **reading_facts_of(notes, computed)}
    # A link is promised for ever, so it is opened once, from what will be stored, beforehand.
    stored = from_node_link(content["graph"])
    result: TracedResult
    if exercise:
        result = data = run.player_data(stored, reduction=run_request.reduction, exact_seconds=0)
        exercise_on(data, exercise)
    else:
        result = run.trace(stored, reduction=run_request.reduction, exact_seconds=0)
    place = None if all(part is None for part in position) else _place(position, result)
    return Link.of(
        {"reduction": run_request.reduction, "exact_seconds": seconds, "place": place}, content
    )


def _place(position: RequestedPosition, result: TracedResult) -> Place:
    keys = [step["key"] for step in result["trace"]["steps"]]
    if position.step is not None and position.step not in keys:
        raise InputError(f"This run has no step {position.step[:80]!r}. Give a key from its trace.")
    number = (position.step_number or 0) if position.step is None else keys.index(position.step)
    if number >= len(keys):
        raise InputError(f"step_number is {number}, but the steps are 0 to {len(keys) - 1}.")
    if position.arc:
        name, index = position.arc["graph"], position.arc["index"]
        graph = result[name]
        count = len(graph["edges"]) if graph else 0
        if index >= count:
            raise InputError(f"arc is {index}, but the {name} graph has {count} arcs.")
    return {"step": keys[number], "step_number": number, "move": position.move, "arc": position.arc}
