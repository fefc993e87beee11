"""How sentences count and list things, and what they call vertices and arcs."""

from collections import Counter
from collections.abc import Iterable

from ..result import DecidedEdge, Node, Result
from ..trace.events import Event


def count(number: int, noun: str, plural: str = "") -> str:
    return f"1 {noun}" if number == 1 else f"{number or 'no'} {plural or noun + 's'}"


def listing(names: Iterable[str], most: int = 3) -> str:
    shown = list(names)
    if len(shown) > most:
        shown[most - 1 :] = [f"{len(shown) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def shorten(name: str, most: int) -> str:
    return name if len(name) <= most else f"{name[: most - 1]}…"


def count_verdicts(edges: Iterable[DecidedEdge]) -> str:
    verdicts = Counter(edge["verdict"] for edge in edges)
    parts = [count(verdicts["useful"], "useful arc"), count(verdicts["useless"], "useless one")]
    if verdicts["undecided"]:
        parts.append(f"{verdicts['undecided']} undecided")
    return listing(parts)


def _names_by_id(nodes: Iterable[Node]) -> dict[str | int, str]:
    return {node["id"]: shorten(" ".join(node["label"].split()), 28) for node in nodes}


class Names:
    """An edge belongs to the graph as given, and an arc to the prepared network or a tree."""

    def __init__(self, result: Result, events: list[Event]) -> None:
        given = result["input"]
        name = _names_by_id(given["nodes"])
        self.given_vertices = list(name.values())
        self.source, self.sink = name[given["graph"]["source"]], name[given["graph"]["sink"]]
        self._edges = [(name[edge["source"]], name[edge["target"]]) for edge in given["edges"]]
        self._arcs: dict[int, tuple[str, str]] = {}
        if prepared := result["prepared"]:
            name = _names_by_id(prepared["nodes"])
            for arc, edge in enumerate(prepared["edges"]):
                self._arcs[arc] = name[edge["source"]], name[edge["target"]]
        for branch in (arc for e in events if e["type"] == "tree" for arc in e["arcs"]):
            head = "the tree" if branch["port"] is None else self.head(branch["port"])
            self._arcs[branch["arc"]] = "the tree", head

    def tail(self, arc: int) -> str:
        return self._arcs[arc][0]

    def head(self, arc: int) -> str:
        return self._arcs[arc][1]

    def route(self, path: list[int]) -> str:
        return f"from {self.tail(path[0])} to {self.head(path[-1])}"

    def arcs(self, arcs: Iterable[int]) -> str:
        return listing("→".join(self._arcs[arc]) for arc in arcs)

    def edges(self, edges: Iterable[int]) -> str:
        return listing("→".join(self._edges[edge]) for edge in edges)
