"""DIMACS maximum flow, and its kin for minimum cost, shortest paths and colouring.

The format has only numbers. What else a graph holds is written in comments, as JSON:

    c arcsieve vertex 1 {"id": "s", "label": "Depot", "x": 0, "y": 0}
    c arcsieve arc {"capacity": null, "points": [[1, 2]]}      (about the next arc)
"""

import json
import math
import re
from decimal import Decimal
from typing import Any

from ..errors import InputError
from ..graph import Graph
from .draft import Draft
from .json_text import parse_json
from .node_link import to_node_link
from .values import identifier, shown, whole_number

_COLUMNS = {"max": ("capacity",), "min": ("lower", "capacity", "cost"), "sp": ("length",)}
_UNDIRECTED = ("edge", "edges", "col")
_NOTE = re.compile(r"c arcsieve (graph|arc|vertex [0-9]++) (\{.*)")


def write_dimacs(graph: Graph) -> str:
    document = to_node_link(graph)
    lines = ['c arcsieve graph {"geographic": true}'] if graph.geographic else []
    for number, node in enumerate(document["nodes"], 1):
        node.pop("rotation", None)
        if node["label"] == str(node["id"]):
            del node["label"]
        if node != {"id": str(number)}:
            lines.append(f"c arcsieve vertex {number} {json.dumps(node)}")
    lines.append(f"p max {len(graph.vertices)} {len(graph.edges)}")
    for terminal, letter in ((graph.source, "s"), (graph.sink, "t")):
        if terminal is not None:
            lines.append(f"n {terminal + 1} {letter}")
    above_any_cut = sum(math.ceil(edge.capacity or 0) for edge in graph.edges) + 1
    for edge, fields in zip(graph.edges, document["edges"], strict=True):
        note = {key: fields[key] for key in ("label", "points") if key in fields}
        if edge.capacity is None:
            note["capacity"] = None
        if note:
            lines.append(f"c arcsieve arc {json.dumps(note)}")
        amount = Decimal(str(above_any_cut if edge.capacity is None else edge.capacity))
        lines.append(f"a {edge.tail + 1} {edge.head + 1} {amount:f}".removesuffix(".0"))
    return "\n".join(lines) + "\n"


def read_dimacs(text: str, draft: Draft) -> Graph:
    reader = _Reader(draft)
    for number, line in enumerate(text.split("\n"), 1):
        if words := line.lower().split():
            draft.place = ("Line", number)
            reader.read(number, line.strip(), words)
    draft.place = None
    if reader.problem is None:
        raise InputError("A DIMACS file needs a line 'p max VERTICES ARCS'.")
    if reader.arcs != reader.declared:
        draft.warn(
            "counts_differ",
            f"The 'p' line declares {reader.declared:,} arcs, but {reader.arcs:,} follow.",
        )
    return draft.finish()


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._notes: dict[str, dict[str, Any]] = {}
        self._numbers: dict[str, int] = {}
        self.problem: str | None = None
        self.declared = self.arcs = 0

    def read(self, number: int, line: str, words: list[str]) -> None:
        kind = words[0]
        if kind in ("a", "e") and self.problem:
            self._arc(words)
        elif kind == "n" and self.problem:
            self._terminal(words)
        elif kind == "p":
            self._problem(words)
        elif kind[0] in "c#%":
            if note := _NOTE.fullmatch(line):
                self._notes[note[1]] = parse_json(note[2], self._draft)
        elif self.problem:
            raise InputError(f"A DIMACS line starts with c, p, n or a, not {shown(kind)}.")
        elif kind in ("a", "e", "n") and words[1:] and words[1].isdigit():
            raise InputError("The line 'p max VERTICES ARCS' must come before this one.")
        else:
            self._draft.skip_title(number, line)

    def _problem(self, words: list[str]) -> None:
        if self.problem:
            raise InputError("This is a second 'p' line. A file holds one problem.")
        if len(words) != 4 or words[1] not in (*_COLUMNS, *_UNDIRECTED):
            raise InputError("The problem line must be 'p max VERTICES ARCS'.")
        self.problem = words[1]
        count = whole_number(words[2], "The number of vertices")
        self.declared = whole_number(words[3], "The number of arcs")
        self._draft.allowance.imply(vertices=count)
        self._draft.describe(self._notes.get("graph", {}))
        for name in map(str, range(1, count + 1)):
            note = self._notes.get(f"vertex {name}", {})
            self._numbers[name] = self._draft.declare(identifier(note.get("id", name)), note)

    def _terminal(self, words: list[str]) -> None:
        if self.problem != "max":
            self._draft.warn(
                "terminal_ignored", "The 'n' lines are ignored, since the problem is not 'p max'."
            )
            return
        if len(words) != 3 or words[2] not in ("s", "t"):
            raise InputError("A terminal's line must be 'n VERTEX s' or 'n VERTEX t'.")
        role = "source" if words[2] == "s" else "sink"
        name = self._draft.vertices[self._vertex(words[1])].id
        if self._draft.terminals.setdefault(role, name) != name:
            raise InputError(f"This is a second {role}. A network has only one.")

    def _arc(self, words: list[str]) -> None:
        columns = _COLUMNS.get(self.problem or "", ("weight",) if words[3:] else ())
        if len(words) != 3 + len(columns):
            form = " ".join(("TAIL", "HEAD", *columns)).upper()
            raise InputError(f"An arc's line must be '{words[0]} {form}'.")
        attributes: dict[str, Any] = dict(zip(columns, words[3:], strict=True))
        if "arc" in self._notes:
            attributes |= self._notes.pop("arc")
        if attributes.get("lower", "0") != "0":
            self._draft.warn("lower_bounds_ignored", "The arcs' lower bounds are ignored.")
        tail, head = self._vertex(words[1]), self._vertex(words[2])
        self._draft.connect(tail, head, attributes, directed=words[0] == "a")
        self.arcs += 1

    def _vertex(self, word: str) -> int:
        found = self._numbers.get(word.lstrip("0"))
        if found is None:
            count = len(self._numbers)
            raise InputError(f"{shown(word)} is not a vertex: they are numbered 1 to {count}.")
        return found
