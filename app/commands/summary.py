"""A result in words: the player's closing chapter, for a terminal."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from ...core.graph import Capacity
from ...core.reasons import Verdict
from ...core.result import DecidedEdge, Difference, Result
from ...core.run import BriefResult
from ...core.story.wording import is_number

LISTED = 20
"""How many arcs a list names before it only counts the rest."""
LABEL_WIDTH = 40
MOST_ARCS_EXPLAINED = 5_000
"""Up to this size, each listed arc is worth two searches for the vertex that it would repeat."""
VERDICTS: tuple[Verdict, ...] = ("useful", "useless", "undecided")
PLAIN_REASONS = ("loop", "into_source", "out_of_sink", "disconnected", "unreachable", "dead_end")

Id = str | int


def summary(brief: BriefResult, seconds: float) -> Iterator[str]:
    """The lines to print. They hold the user's labels as they are."""
    result, prepared = brief
    names = _Names(result)
    graph = result["input"]
    source, sink = (
        _spoken(names.of[graph["graph"]["source"]]),
        _spoken(names.of[graph["graph"]["sink"]]),
    )
    size = f"{len(graph['nodes']):,} vertices and {_arcs(len(graph['edges']))}"
    yield f"Your graph has {size}. The source is {source}, and the sink is {sink}."
    yield "An arc is useless if no path from source to sink can use it without repeating a vertex."
    for section in (
        _table(result, prepared),
        _by_reason(result, names, "useless"),
        _undecided(result, names, seconds),
        _differences(result, names) if prepared is not None else (),
        _consequences(result, names),
        (f"Note: {warning}" for warning in result["warnings"]),
    ):
        if lines := list(section):
            yield from ("", *lines)


class _Names:
    def __init__(self, result: Result) -> None:
        self._edges = result["input"]["edges"]
        nodes = result["input"]["nodes"]
        labels = [_shorten(node["label"]) for node in nodes]
        uses = Counter(labels)
        self.vertices = [
            label if label and uses[label] == 1 else f"{label}[{_shorten(str(node['id']))}]"
            for node, label in zip(nodes, labels, strict=True)
        ]
        self.of = {node["id"]: name for node, name in zip(nodes, self.vertices, strict=True)}

    def arc(self, index: int) -> str:
        edge = self._edges[index]
        return f"{self.of[edge['source']]} -> {self.of[edge['target']]}"

    def listing(
        self, indexes: Sequence[int], remark: Callable[[int], str] | None = None
    ) -> Iterator[str]:
        for index in indexes[:LISTED]:
            said = remark(index) if remark else ""
            yield f"    #{index:<4} {self.arc(index)}" + (f"  ({said})" if said else "")
        yield from _rest(len(indexes))


def _repeated_vertex(result: Result, names: _Names, index: int) -> str:
    """In words, a vertex that every path through a useless arc would repeat, if one is known."""
    graph = result["input"]
    edges, edge = graph["edges"], graph["edges"][index]
    if (vertex := edge.get("vertex")) is not None:
        return f"every path through it would visit {_spoken(names.vertices[vertex])} twice"
    if edge["reason"] in PLAIN_REASONS or len(edges) > MOST_ARCS_EXPLAINED:
        return ""
    tail, head = _spoken(names.of[edge["source"]]), _spoken(names.of[edge["target"]])
    if not _leads(edges, graph["graph"]["source"], edge["source"], avoiding=edge["target"]):
        return f"every path that reaches {tail} has already visited {head}"
    if not _leads(edges, edge["target"], graph["graph"]["sink"], avoiding=edge["source"]):
        return f"every path from {head} to the sink passes {tail} again"
    return ""


def _leads(edges: Sequence[DecidedEdge], start: Id, goal: Id, avoiding: Id) -> bool:
    onward = defaultdict[Id, list[Id]](list)
    for edge in edges:
        onward[edge["source"]].append(edge["target"])
    seen, waiting = {start, avoiding}, [start]
    while waiting and goal not in seen:
        new = set(onward[waiting.pop()]) - seen
        seen |= new
        waiting += new
    return goal in seen


def _table(result: Result, prepared: Counter[Verdict] | None) -> Iterator[str]:
    def row(title: str, counts: Counter[Verdict]) -> str:
        return f"{title:<26}" + "".join(f"{counts[verdict]:>11,}" for verdict in VERDICTS)

    yield " " * 26 + "".join(f"{verdict:>11}" for verdict in VERDICTS)
    yield row("Your graph", Counter(edge["verdict"] for edge in result["input"]["edges"]))
    if prepared is not None:
        yield row(f"Prepared network ({result['reduction']})", prepared)
        yield "The prepared network is your graph in the form that the paper's algorithm needs."
    else:
        yield "The graph is not planar, so the paper's algorithm has no prepared network to run on."


def _by_reason(result: Result, names: _Names, verdict: str) -> Iterator[str]:
    groups = defaultdict[str, list[int]](list)
    for index, edge in enumerate(result["input"]["edges"]):
        if edge["verdict"] == verdict:
            groups[edge["reason"]].append(index)
    if groups:
        yield f"{verdict.capitalize()} arcs of your graph, by reason (#0 is the file's first arc):"
    for reason, indexes in groups.items():
        yield f"  {result['reasons'][reason]}"
        remark = partial(_repeated_vertex, result, names) if verdict == "useless" else None
        yield from names.listing(indexes, remark)


def _undecided(result: Result, names: _Names, seconds: float) -> Iterator[str]:
    if lines := list(_by_reason(result, names, "undecided")):
        yield from lines
        if any(note["code"] == "solver_missing" for note in result["notes"]):
            return  # More time would not help.
        longer = " longer" if seconds else ""
        yield f"  To search{longer}, pass --exact-seconds {max(10, 6 * seconds):g}."


def _differences(result: Result, names: _Names) -> Iterator[str]:
    differences = result["comparison"]["differences"]
    if differences:
        yield f"The prepared network gives a different verdict on {_arcs(len(differences))}:"
    else:
        undecided = any(edge["verdict"] == "undecided" for edge in result["input"]["edges"])
        decided = " that is decided" if undecided else ""
        yield f"Your graph and the prepared network agree on every arc{decided}."
    for difference in differences[:LISTED]:
        index = difference["edge"]
        verdict = result["input"]["edges"][index]["verdict"]
        yield (
            f"    #{index:<4} {names.arc(index)} is {verdict}, but {difference['prepared']} "
            f"once prepared: {_cause(difference, names)}."
        )
    yield from _rest(len(differences))


def _cause(difference: Difference, names: _Names) -> str:
    arcs = _few([names.arc(index) for index in difference["edges"]])
    vertices = _few([_spoken(names.vertices[index]) for index in difference["vertices"]])
    match difference["cause"]:
        case "reversal":
            return f"a clockwise cycle was reversed ({arcs})"
        case "ring":
            return f"a ring lets a path pass a vertex twice ({vertices or 'not traced'})"
        case "untraced":
            return "a reversed cycle or a ring gave it a path, but which one was not traced"
        case "zero_capacity":
            return f"an arc of capacity 0 was dropped ({arcs})"


def _consequences(result: Result, names: _Names) -> Iterator[str]:
    comparison, edges = result["comparison"], result["input"]["edges"]
    if missed := comparison["reachability_keeps"]:
        yield "A plain test of reachability only asks for a way to an arc and a way on from it."
        yield f"It would wrongly keep {_arcs(len(missed))}:"
        yield from names.listing(missed)
        yield ""
    kept = sum(edge["verdict"] != "useless" for edge in edges)
    yield f"Without its useless arcs, your graph keeps {kept:,} of {_arcs(len(edges))}."
    before, after = _flow(result["max_flow"]), _flow(comparison["simplified_flow"])
    yield f"The maximum flow is {before} with the useless arcs, and {after} without them."
    if comparison["min_cut"]:
        yield f"Its bottleneck, a minimum cut, has {_arcs(len(comparison['min_cut']))}:"
        yield from names.listing(comparison["min_cut"])
    if carrying := [index for index, edge in enumerate(edges) if edge.get("flow")]:
        yield f"One maximum flow uses {_arcs(len(carrying))}:"
        for index in carrying[:LISTED]:
            flow, capacity = edges[index]["flow"], edges[index]["capacity"]
            limit = "" if capacity is None else f" of {capacity}"
            yield f"    #{index:<4} {names.arc(index)} carries {flow}{limit}"
        yield from _rest(len(carrying))


def _rest(count: int) -> Iterator[str]:
    if count > LISTED:
        yield f"    and {count - LISTED:,} more, which --json lists"


def _few(names: list[str]) -> str:
    return ", ".join(names[:6]) + (f" and {len(names) - 6:,} more" if len(names) > 6 else "")


def _spoken(name: str) -> str:
    return f"vertex {name}" if is_number(name) else name


def _shorten(label: str) -> str:
    return label if len(label) <= LABEL_WIDTH else label[: LABEL_WIDTH - 3] + "..."


def _arcs(count: int) -> str:
    return f"{count:,} arc{'' if count == 1 else 's'}"


def _flow(value: Capacity) -> str:
    return "unbounded" if value is None else str(value)
