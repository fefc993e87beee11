"""One run from end to end: draw, prepare, decide, search, find the flow, and narrate it all."""

import math
from collections.abc import Callable
from typing import TypedDict, Unpack, get_args

from .collector import rare_collections
from .errors import InputError
from .exact.comparison import compare
from .exact.decide import decide_exactly
from .flow.assign import assign_flow
from .flow.observer import FlowObserver
from .graph import Graph
from .layout.drawing import draw
from .report import report
from .result import Reduction, Result
from .scene.player_data import Opening, PlayerData
from .sieve.decide import decide
from .sieve.map_verdicts import map_verdicts
from .sieve.observer import SILENT, Observer
from .sieve.prepare import Prepared, prepare
from .solution import Solution
from .story.tell import Story, pseudocode
from .terminals import with_terminals
from .trace.flow_recorder import FlowRecorder
from .trace.recorder import Recorder
from .trace.steps import StepKind, TracedResult

Name = str | int | None
Progress = Callable[[int, int], None]
"""Hears how many arcs are decided, and of how many. It may raise to cancel the run."""

DEFAULT_SECONDS = 10.0
FEWEST_ARCS_FOR_AN_OPENING = 3_000
"""With so many arcs, the whole player data takes about a second."""


class Options(TypedDict, total=False):
    """Their defaults are those of `_run`."""

    reduction: Reduction
    exact_seconds: float
    redraw: bool
    progress: Progress | None


@rare_collections()
def solve(
    graph: Graph, source: Name = None, sink: Name = None, **options: Unpack[Options]
) -> Result:
    """The verdicts on the graph as given and on the prepared network."""
    return report(solution_of(graph, source, sink, **options))


def solution_of(
    graph: Graph, source: Name = None, sink: Name = None, **options: Unpack[Options]
) -> Solution:
    """What `solve` finds, without the cost of describing every vertex and arc."""
    return _run(with_terminals(graph, source, sink), SILENT, FlowObserver(), **options)


@rare_collections()
def trace(
    graph: Graph, source: Name = None, sink: Name = None, **options: Unpack[Options]
) -> TracedResult:
    """The result of `solve`, with the events that led to it."""
    run, recorder = _record(with_terminals(graph, source, sink), options)
    result = report(run)
    return {**result, "trace": Story(result, recorder.events, recorder.spans).trace()}


@rare_collections()
def player_data(
    graph: Graph, source: Name = None, sink: Name = None, **options: Unpack[Options]
) -> PlayerData:
    """The result of `trace`, with what to draw at each step."""
    return _player_data(*_record(with_terminals(graph, source, sink), options))


def opening(
    graph: Graph, source: Name = None, sink: Name = None, **options: Unpack[Options]
) -> Opening | PlayerData:
    """What the player can start with: the first steps of a large run, or all of a small one.

    The algorithm runs to its end either way. It is describing and drawing its work that takes long.
    """
    run, recorder = _record(with_terminals(graph, source, sink), options)
    if run.network is None or len(run.graph.edges) < FEWEST_ARCS_FOR_AN_OPENING:
        return _player_data(run, recorder)
    result = report(run, with_prepared=False)
    shapes = run.placement.geometry([], only_given=True)
    told, scene, later = Story(result, recorder.events, recorder.spans).show_opening(shapes)
    first: Opening = {
        **result,
        "trace": told,
        "geometry": shapes,
        "scene": scene,
        "pseudocode": pseudocode(),
        "later_steps": later,
    }
    return first


def with_fixed_drawing(
    graph: Graph, source: Name = None, sink: Name = None, redraw: bool = False
) -> Graph:
    """The graph with its terminals, coordinates and embedding fixed, so that it runs the same."""
    return draw(with_terminals(graph, source, sink), redraw=redraw).graph


def _player_data(run: Solution, recorder: Recorder) -> PlayerData:
    result = report(run)
    trees = [event for event in recorder.events if event["type"] == "tree"]
    shapes = run.placement.geometry(trees)
    told, scene = Story(result, recorder.events, recorder.spans).show(shapes)
    return {**result, "trace": told, "geometry": shapes, "scene": scene, "pseudocode": pseudocode()}


def _record(graph: Graph, options: Options) -> tuple[Solution, Recorder]:
    recorder, flow_recorder = Recorder(), FlowRecorder()
    run = _run(graph, recorder, flow_recorder, **options)
    recorder.end_step("verdicts" if run.network else "not_planar")
    recorder.end_step("answer")
    if run.network:
        recorder.end_step("differences")
    kind: StepKind
    for kind in ("reachability", "simplified", "flow"):
        recorder.end_step(kind)
    for kind, events in flow_recorder.steps():
        recorder.events += events
        recorder.end_step(kind)
    return run, recorder


def _run(
    graph: Graph,
    observer: Observer,
    flow_observer: FlowObserver,
    reduction: Reduction = "lean",
    exact_seconds: float = DEFAULT_SECONDS,
    redraw: bool = False,
    progress: Progress | None = None,
) -> Solution:
    check_seconds(exact_seconds)
    if reduction not in get_args(Reduction):
        raise InputError(f"The reduction is {reduction!r}. Choose 'lean' or 'paper'.")
    drawing = draw(graph, redraw=redraw)
    graph = drawing.graph

    prepared: Prepared | None = None
    decided = b""
    if graph.rotation is not None:
        prepared = prepare(graph, reduction, observer)
        decided = decide(prepared.network, observer)
    network = prepared.network if prepared else None

    answer = decide_exactly(graph, map_verdicts(graph, prepared, decided), exact_seconds, progress)
    max_flow, comparison, units, kept, found = compare(graph, answer, network, decided)
    flows = [] if max_flow is None else assign_flow(graph, units, kept, found, flow_observer)
    return Solution(drawing, reduction, prepared, decided, answer, comparison, max_flow, flows)


def check_seconds(seconds: float) -> None:
    if math.isnan(seconds) or seconds < 0:
        raise InputError(f"The time for the exact search is {seconds}. Give 0 seconds or more.")
