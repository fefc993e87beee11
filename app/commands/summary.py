"""A result in words: the player's closing chapter, for a terminal."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from ...core.graph import Capacity, Edge, Graph
from ...core.plane.darts import where
from ...core.reasons import Reason, Verdict
from ...core.result import Difference
from ...core.solution import Solution, count_verdicts
from ...core.story.wording import is_number

LISTED = 20
"""How many arcs a list names before it only counts the rest."""
LABEL_WIDTH = 40
MOST_ARCS_EXPLAINED = 5_000
"""Up to this size, each listed arc is worth two searches for the vertex that it would repeat."""
VERDICTS: tuple[Verdict, ...] = ("useful", "useless", "undecided")
PLAIN_REASONS = ("loop", "into_source", "out_of_sink", "disconnected", "unreachable", "dead_end")


def summary(solution: Solution, seconds: float) -> Iterator[str]:
    """The lines to print. They hold the user's labels as they are."""
    graph = solution.graph
    assert graph.source is not None and graph.sink is not None
    names = _Names(graph)
    source, sink = names.spoken(graph.source), names.spoken(graph.sink)
    size = f"{len(graph.vertices):,} vertices and {_arcs(len(graph.edges))}"
    yield f"Your graph has {size}. The source is {source}, and the sink is {sink}."
    yield "An arc is useless if no path from source to sink can use it without repeating a vertex."
    for section in (
        _table(solution),
        _by_reason(solution, names, "useless"),
        _undecided(solution, names, seconds),
        _differences(solution, names) if solution.prepared else (),
        _consequences(solution, names),
        (f"Note: {note.text}" for note in solution.notes),
    ):
        if lines := list(section):
            yield from ("", *lines)


class _Names:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._uses = Counter(_shorten(vertex.label) for vertex in graph.vertices)

    def vertex(self, index: int) -> str:
        """The label, and also the id if the label does not tell the vertex from all others."""
        vertex = self._graph.vertices[index]
        label = _shorten(vertex.label)
        return label if label and self._uses[label] == 1 else f"{label}[{_shorten(str(vertex.id))}]"

    def spoken(self, index: int) -> str:
        name = self.vertex(index)
        return f"vertex {name}" if is_number(name) else name

    def arc(self, index: int) -> str:
        edge = self._graph.edges[index]
        return f"{self.vertex(edge.tail)} -> {self.vertex(edge.head)}"

    def listing(
        self, indexes: Sequence[int], remark: Callable[[int], str] | None = None
    ) -> Iterator[str]:
        for index in indexes[:LISTED]:
            said = remark(index) if remark else ""
            yield f"    #{index:<4} {self.arc(index)}" + (f"  ({said})" if said else "")
        yield from _rest(len(indexes))


def _repeated_vertex(solution: Solution, names: _Names, index: int) -> str:
    """In words, a vertex that every path through a useless arc would repeat, if one is known."""
    graph, answer = solution.graph, solution.answer
    assert graph.source is not None and graph.sink is not None
    edges, edge = graph.edges, graph.edges[index]
    if (vertex := answer.needed_twice.get(index)) is not None:
        return f"every path through it would visit {names.spoken(vertex)} twice"
    if answer.reasons[index].code in PLAIN_REASONS or len(edges) > MOST_ARCS_EXPLAINED:
        return ""
    tail, head = names.spoken(edge.tail), names.spoken(edge.head)
    if not _leads(edges, graph.source, edge.tail, avoiding=edge.head):
        return f"every path that reaches {tail} has already visited {head}"
    if not _leads(edges, edge.head, graph.sink, avoiding=edge.tail):
        return f"every path from {head} to the sink passes {tail} again"
    return ""


def _leads(edges: Sequence[Edge], start: int, goal: int, avoiding: int) -> bool:
    onward = defaultdict[int, list[int]](list)
    for edge in edges:
        onward[edge.tail].append(edge.head)
    seen, waiting = {start, avoiding}, [start]
    while waiting and goal not in seen:
        new = set(onward[waiting.pop()]) - seen
        seen |= new
        waiting += new
    return goal in seen


def _table(solution: Solution) -> Iterator[str]:
    def row(title: str, counts: Counter[Verdict]) -> str:
        return f"{title:<26}" + "".join(f"{counts[verdict]:>11,}" for verdict in VERDICTS)

    yield " " * 26 + "".join(f"{verdict:>11}" for verdict in VERDICTS)
    yield row("Your graph", count_verdicts(solution.answer.reasons))
    if solution.prepared:
        yield row(f"Prepared network ({solution.reduction})", count_verdicts(solution.decided))
        yield "The prepared network is your graph in the form that the paper's algorithm needs."
    else:
        yield "The graph is not planar, so the paper's algorithm has no prepared network to run on."


def _by_reason(solution: Solution, names: _Names, verdict: Verdict) -> Iterator[str]:
    reasons = np.frombuffer(bytes(solution.answer.reasons), np.uint8)
    meant = (reason for reason in Reason if reason.verdict == verdict)
    groups = [(reason, found) for reason in meant if (found := where(reasons == reason).tolist())]
    if groups:
        yield f"{verdict.capitalize()} arcs of your graph, by reason (#0 is the file's first arc):"
    for reason, indexes in sorted(groups, key=lambda group: group[1][0]):
        yield f"  {solution.sentence(reason)}"
        remark = partial(_repeated_vertex, solution, names) if verdict == "useless" else None
        yield from names.listing(indexes, remark)


def _undecided(solution: Solution, names: _Names, seconds: float) -> Iterator[str]:
    if lines := list(_by_reason(solution, names, "undecided")):
        yield from lines
        if solution.answer.lacks_solver:
            return  # More time would not help.
        longer = " longer" if seconds else ""
        yield f"  To search{longer}, pass --exact-seconds {max(10, 6 * seconds):g}."


def _differences(solution: Solution, names: _Names) -> Iterator[str]:
    differences = solution.comparison["differences"]
    if differences:
        yield f"The prepared network gives a different verdict on {_arcs(len(differences))}:"
    else:
        undecided = count_verdicts(solution.answer.reasons)["undecided"]
        decided = " that is decided" if undecided else ""
        yield f"Your graph and the prepared network agree on every arc{decided}."
    for difference in differences[:LISTED]:
        index = difference["edge"]
        verdict = solution.answer.reasons[index].verdict
        yield (
            f"    #{index:<4} {names.arc(index)} is {verdict}, but {difference['prepared']} "
            f"once prepared: {_cause(difference, names)}."
        )
    yield from _rest(len(differences))


def _cause(difference: Difference, names: _Names) -> str:
    arcs = _few([names.arc(index) for index in difference["edges"]])
    vertices = _few([names.spoken(index) for index in difference["vertices"]])
    match difference["cause"]:
        case "reversal":
            return f"a clockwise cycle was reversed ({arcs})"
        case "ring":
            return f"a ring lets a path pass a vertex twice ({vertices or 'not traced'})"
        case "untraced":
            return "a reversed cycle or a ring gave it a path, but which one was not traced"
        case "zero_capacity":
            return f"an arc of capacity 0 was dropped ({arcs})"


def _consequences(solution: Solution, names: _Names) -> Iterator[str]:
    comparison, edges = solution.comparison, solution.graph.edges
    if missed := comparison["reachability_keeps"]:
        yield "A plain test of reachability only asks for a way to an arc and a way on from it."
        yield f"It would wrongly keep {_arcs(len(missed))}:"
        yield from names.listing(missed)
        yield ""
    kept = len(edges) - count_verdicts(solution.answer.reasons)["useless"]
    yield f"Without its useless arcs, your graph keeps {kept:,} of {_arcs(len(edges))}."
    before, after = _flow(solution.max_flow), _flow(comparison["simplified_flow"])
    yield f"The maximum flow is {before} with the useless arcs, and {after} without them."
    if comparison["min_cut"]:
        yield f"Its bottleneck, a minimum cut, has {_arcs(len(comparison['min_cut']))}:"
        yield from names.listing(comparison["min_cut"])
    if carrying := [index for index, flow in enumerate(solution.flows) if flow]:
        yield f"One maximum flow uses {_arcs(len(carrying))}:"
        for index in carrying[:LISTED]:
            flow, capacity = solution.flows[index], edges[index].capacity
            limit = "" if capacity is None else f" of {capacity}"
            yield f"    #{index:<4} {names.arc(index)} carries {flow}{limit}"
        yield from _rest(len(carrying))


def _rest(count: int) -> Iterator[str]:
    if count > LISTED:
        yield f"    and {count - LISTED:,} more, which --json lists"


def _few(names: list[str]) -> str:
    return ", ".join(names[:6]) + (f" and {len(names) - 6:,} more" if len(names) > 6 else "")


def _shorten(label: str) -> str:
    return label if len(label) <= LABEL_WIDTH else label[: LABEL_WIDTH - 3] + "..."


def _arcs(count: int) -> str:
    return f"{count:,} arc{'' if count == 1 else 's'}"


def _flow(value: Capacity) -> str:
    return "unbounded" if value is None else str(value)
