"""How sentences count and list things, and what they call vertices, arcs and positions.

A number alone never stands for a vertex or a position, and an arrow is only ever an arc.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ..result import DecidedEdge, Node, Result
from ..scene.marks import GraphName
from ..trace.events import Event

LONGEST_LIST = 44
"""Names that take more characters than this are counted instead. The picture shows which."""
LONGEST_REASON = 130
"""So many characters fit on a phone."""

_NUMBER = re.compile(r"[-+−]?[\d.,]+(?: \(\d+\))?[₀-₉′]*")
_WORD = re.compile(r"a|A|I|an|the|it|in|out|on|to|one|first|last|start|end|exit")
_SINGULAR_OR_PLURAL = re.compile(r"\[([^|\]]*)\|([^|\]]*)\]")


def in_units(amount: object) -> str:
    return "1 unit" if str(amount) == "1" else f"{amount} units"


def count(number: int, noun: str, plural: str = "") -> str:
    return (
        f"1 {noun}"
        if number == 1
        else f"{f'{number:,}' if number else 'no'} {plural or noun + 's'}"
    )


def listing(parts: Iterable[str]) -> str:
    *others, last = parts
    return f"{', '.join(others)} and {last}" if others else last


def agree(number: int, template: str, **fields: object) -> str:
    """Fill in a sentence about so many things. Of each "[is|are]", the fitting form stays."""
    text = _SINGULAR_OR_PLURAL.sub(r"\1" if number == 1 else r"\2", template).format(**fields)
    return text[0].upper() + text[1:]


def count_verdicts(edges: Iterable[DecidedEdge]) -> str:
    verdicts = Counter(edge["verdict"] for edge in edges)
    parts = [count(verdicts["useful"], "useful arc"), count(verdicts["useless"], "useless arc")]
    if verdicts["undecided"]:
        parts.append(count(verdicts["undecided"], "undecided arc"))
    return listing(parts)


def position_text(position: int) -> str:
    """A position on F*, as the drawing shows it."""
    return f"@{position}"


def labels_text(first: int, last: int | None = None) -> str:
    """An arc's two labels, as the drawing shows them."""
    return f"{position_text(first)} | {'?' if last is None else position_text(last)}"


def shown_name(node: Node) -> str:
    return node.get("short_name", node["label"])


def is_number(name: str) -> bool:
    return bool(_NUMBER.fullmatch(name))


def spoken(name: str) -> str:
    """A vertex in a sentence, where a bare "5" or "a" would be misread."""
    return f"vertex {name}" if is_number(name) or _WORD.fullmatch(name) else name


class Names:
    """An edge belongs to the graph as given, and an arc to the prepared network or a tree.

    Each vertex that is put into words is noted, so that the picture can show its name too.
    """

    def __init__(self, result: Result, events: list[Event]) -> None:
        self._names: dict[GraphName, list[str]] = {"input": [], "prepared": []}
        self._ends: dict[GraphName, dict[int, tuple[int, int]]] = {"input": {}, "prepared": {}}
        self._noted: list[tuple[GraphName, int]] = []
        for key in self._names:
            if graph := result[key]:
                index = {node["id"]: vertex for vertex, node in enumerate(graph["nodes"])}
                self._names[key] = [shown_name(node) for node in graph["nodes"]]
                ends = ((index[edge["source"]], index[edge["target"]]) for edge in graph["edges"])
                self._ends[key] = dict(enumerate(ends))
        ids, terminals = [node["id"] for node in result["input"]["nodes"]], result["input"]["graph"]
        self._source, self._sink = ids.index(terminals["source"]), ids.index(terminals["sink"])
        self.ends = self._ends["prepared"]
        """The tail and head of each arc."""
        trees = [event["arcs"] for event in events if event["type"] == "tree"]
        self._roots = {tree[0]["tail"] for tree in trees}
        self.ends |= {it["arc"]: (it["tail"], it["head"]) for tree in trees for it in tree}

    def take_noted(self) -> list[tuple[GraphName, int]]:
        """The vertices that were named since the last call."""
        noted, self._noted = self._noted, []
        return noted

    @property
    def source(self) -> str:
        return self.vertex(self._source, "input")

    @property
    def sink(self) -> str:
        return self.vertex(self._sink, "input")

    def vertex(self, vertex: int, graph: GraphName = "prepared") -> str:
        if vertex >= len(self._names[graph]):
            return "the new source" if vertex in self._roots else "a fork of the tree"
        self._noted.append((graph, vertex))
        return spoken(self._names[graph][vertex])

    def reason(self, template: str, otherwise: str, **vertices: int) -> str:
        """A reason that names these vertices or, if their names are too long, the other one."""
        noted = len(self._noted)
        text = template.format(**{key: self.vertex(vertex) for key, vertex in vertices.items()})
        if len(text) <= LONGEST_REASON:
            return text
        del self._noted[noted:]
        return otherwise

    def tail(self, arc: int) -> str:
        return self.vertex(self.ends[arc][0])

    def head(self, arc: int) -> str:
        return self.vertex(self.ends[arc][1])

    def route(self, path: list[int]) -> str:
        return f"from {self.tail(path[0])} to {self.head(path[-1])}"

    def vertices(
        self, vertices: Sequence[int], graph: GraphName = "prepared", room: int = LONGEST_LIST
    ) -> str:
        """Such as "b", "b and c", "vertices 5 and 7" or "12 vertices"."""
        if len(vertices) == 1:
            return self.vertex(vertices[0], graph)
        names = [self._names[graph][vertex] for vertex in vertices[:4]]
        if len(vertices) > 4 or len(text := listing(names)) > room:
            return count(len(vertices), "vertex", "vertices")
        self._noted += ((graph, vertex) for vertex in vertices)
        return text if all(spoken(name) == name for name in names) else f"vertices {text}"

    def arc(self, arc: int) -> str:
        """Such as "the arc a→b", however long the names are."""
        tail, head = self.ends[arc]
        if tail < len(names := self._names["prepared"]):
            self._noted += ("prepared", tail), ("prepared", head)
            return f"the arc {names[tail]}→{names[head]}"
        return f"the tree's arc to {self.vertex(head).replace('a fork of the tree', 'a fork')}"

    def arcs(
        self, arcs: Sequence[int], graph: GraphName = "prepared", room: int = LONGEST_LIST
    ) -> str:
        """Such as "the arc a→b", "the arcs a→b and b→c" or "these 12 arcs"."""
        names, ends = self._names[graph], [self._ends[graph][arc] for arc in arcs[:4]]
        if len(arcs) < 4 and all(tail < len(names) for tail, _ in ends):
            text = listing(f"{names[tail]}→{names[head]}" for tail, head in ends)
            if len(text) <= room:
                self._noted += ((graph, vertex) for pair in ends for vertex in pair)
                return f"the arc {text}" if len(arcs) == 1 else f"the arcs {text}"
        return "this arc" if len(arcs) == 1 else f"these {len(arcs):,} arcs"
