"""What workers do. Each job takes a run request and a way to report progress."""

from collections.abc import Callable
from functools import cache
from typing import Any, NotRequired, TypeVar

from pydantic import TypeAdapter
from pydantic_core import to_json
from typing_extensions import TypedDict

from ...core import run
from ...core.errors import Ambiguous, InputError
from ...core.formats import TooLarge, write_graph
from ...core.formats.node_link import to_node_link
from ...core.generate import Feature, random_network
from ...core.graph import Graph
from ...core.layout.drawing import draw
from ...core.layout.junctions import with_junctions
from ...core.notes import Note
from ...core.reasons import Reason
from ...core.result import CodedNote, DrawingFacts, Result
from ...core.scene.figures import geometry
from ...core.scene.geometry import Figure
from ...core.scene.player_data import PlayerData
from ...core.scene.unrolled import unroll, with_unrolled
from ...core.sieve.prepare import prepare
from ...core.terminals import with_known_terminals
from ...core.trace.steps import TracedResult
from .. import exports
from ..protocol.limits import Limits
from ..protocol.payload import Payload
from ..protocol.refusal import Encodings, Refusal
from ..store.link import notes_in
from .process import Report
from .run_request import RunRequest, Upload

R = TypeVar("R", bound=Result)


class PageNote(CodedNote):
    attributes: NotRequired[list[str]]
    """What the note offers as capacities."""


def for_page(note: Note) -> PageNote:
    shown: PageNote = {"code": note.code, "text": note.text}
    if note.attributes:
        shown["attributes"] = list(note.attributes)
    return shown


class Reading(TypedDict):
    """A graph as the editor needs it: drawn, but not yet solved."""

    graph: dict[str, Any]
    figure: Figure
    warnings: list[str]
    notes: list[PageNote]
    drawing: DrawingFacts
    encoding: Encodings | None
    tangled: dict[str, Any] | None
    """The graph in its own coordinates, if `graph` has others only because of crossings."""


def solve(run_request: RunRequest, report: Report) -> Payload:
    result = run_with(run.solve, run_request, report)
    return _final_unless_timed_out(_json(Result, result), result)


def trace(run_request: RunRequest, report: Report) -> Payload:
    result = run_with(run.trace, run_request, report)
    return _final_unless_timed_out(_json(TracedResult, result), result)


def player_data(run_request: RunRequest, report: Report) -> Payload:
    return _for_player(run_with(run.player_data, run_request, report))


def opening(run_request: RunRequest, report: Report) -> Payload:
    return _for_player(run_with(run.opening, run_request, report))


def unrolled(run_request: RunRequest, report: Report) -> Payload:
    figures = unroll(run_with(run.trace, run_request, report))
    return Payload.of(to_json(figures), "application/json")


def read(run_request: RunRequest, report: Report) -> Payload:
    upload = run_request.subject
    encodings = upload.encodings() if isinstance(upload, Upload) else None
    try:
        graph = _with_known_terminals(run_request)
    except InputError as error:
        if encodings is None or isinstance(error, Ambiguous | TooLarge):
            raise
        # A wrong guess may be the very reason for the refusal.
        raise Refusal(422, str(error), more={"encoding": encodings}) from None
    return _reading(graph, run_request.redraw, encodings)


def junctions(limits: Limits, run_request: RunRequest, report: Report) -> Payload:
    graph = with_junctions(run_request.open()[0], most_crossings=limits.max_arcs)
    # The editor sends the new graph back after each edit, so it must fit the limits too.
    limits.for_readers().check_size(vertices=len(graph.vertices), arcs=len(graph.edges))
    return _reading(graph, redraw=False)


def random(size: int, feature: Feature, seed: int, limits: Limits, report: Report) -> Payload:
    limits.for_readers().check_size(vertices=size, arcs=size)
    return _reading(random_network(size, feature, seed), redraw=False)


def download(format: str, run_request: RunRequest, report: Report) -> Payload:
    return _text(write_graph(_with_known_terminals(run_request), format))


def export(
    kind: exports.Kind, step: int | None, title: str, run_request: RunRequest, report: Report
) -> Payload:
    return _text(exports.export(run_with(run.player_data, run_request, report), kind, step, title))


def run_with(runner: Callable[..., R], run_request: RunRequest, report: Report) -> R:
    graph, facts = run_request.open()
    result = runner(
        graph,
        run_request.source,
        run_request.sink,
        reduction=run_request.reduction,
        exact_seconds=run_request.exact_seconds,
        redraw=run_request.redraw,
        progress=report,
    )
    if facts:
        result["warnings"] = facts["warnings"]
        result["notes"] = [{"code": note.code, "text": note.text} for note in notes_in(facts)]
        result["drawing"]["computed"] |= facts["computed"]
    return result


def _for_player(data: PlayerData) -> Payload:
    # Only our own page reads this, and validating it would take as long as the run does.
    payload = Payload.of(to_json(with_unrolled(data)), "application/json")
    return _final_unless_timed_out(payload, data)


def _final_unless_timed_out(payload: Payload, result: Result) -> Payload:
    """How far a search gets in its time depends on how busy the server is."""
    return payload._replace(final=Reason.OUT_OF_TIME.code not in result["reasons"])


def _with_known_terminals(run_request: RunRequest) -> Graph:
    graph, _ = run_request.open()
    return with_known_terminals(graph, run_request.source, run_request.sink)


def _reading(graph: Graph, redraw: bool, encodings: Encodings | None = None) -> Payload:
    drawing = draw(graph, redraw=redraw)
    tangled = to_node_link(graph) if drawing.tangled else None
    graph = drawing.graph
    reading: Reading = {
        "graph": to_node_link(graph),
        "figure": geometry(graph, None, [])["given"],
        "warnings": graph.warnings,
        "notes": [for_page(note) for note in graph.notes],
        "drawing": {
            "computed": drawing.computed,
            "sink_inside": _sink_is_inside(graph),
            "obstruction": drawing.obstruction,
        },
        "encoding": encodings,
        "tangled": tangled,
    }
    return _json(Reading, reading)


def _sink_is_inside(graph: Graph) -> bool:
    return None not in (graph.source, graph.sink, graph.outer) and prepare(graph).moved


@cache
def _adapter(schema: type) -> TypeAdapter[object]:
    return TypeAdapter(schema)


def _json(schema: type, value: object) -> Payload:
    adapter = _adapter(schema)
    return Payload.of(adapter.dump_json(adapter.validate_python(value)), "application/json")


def _text(text: str) -> Payload:
    return Payload.of(text.encode(), "application/octet-stream")
