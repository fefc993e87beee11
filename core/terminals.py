"""Which vertices are the source and the sink."""

from dataclasses import replace
from typing import Literal

from .errors import InputError
from .graph import Graph
from .notes import Note

Role = Literal["source", "sink"]

_USUAL_NAMES: dict[Role, tuple[str, ...]] = {
    "source": ("s", "source", "src", "start"),
    "sink": ("t", "sink", "target", "snk", "dst", "dest", "destination", "end", "finish"),
}


class MissingTerminals(InputError):
    """The graph does not say which vertex is the source or the sink, so the user must."""

    def __init__(self, missing: list[Role]) -> None:
        super().__init__(missing)  # As its argument, the list survives a trip between processes.
        self.missing = missing

    def __str__(self) -> str:
        roles = " or the ".join(self.missing)
        return f"The graph does not say which vertex is the {roles}."


def with_terminals(graph: Graph, source: str | int | None, sink: str | int | None) -> Graph:
    """Set both terminals: as named here by id or label, else as in the file, else by a guess."""
    start = graph.source if source in (None, "") else _find(graph, source, "source")
    end = graph.sink if sink in (None, "") else _find(graph, sink, "sink")
    if start is not None and start == end:
        raise InputError(
            f"The source and the sink are both {graph.vertices[start].label!r}. "
            "Choose two different vertices."
        )
    if len(graph.vertices) < 2:
        raise InputError("The graph needs at least two vertices, a source and a sink.")
    graph = guess_terminals(replace(graph, source=start, sink=end))
    if missing := [role for role in _USUAL_NAMES if getattr(graph, role) is None]:
        raise MissingTerminals(missing)
    return graph


def with_known_terminals(graph: Graph, source: str | None, sink: str | None) -> Graph:
    """As `with_terminals`, for a user who is still choosing: either may stay unknown."""
    if source and sink:
        return with_terminals(graph, source, sink)
    if source:
        start = _find(graph, source, "source")
        graph = replace(graph, source=start, sink=None if graph.sink == start else graph.sink)
    if sink:
        end = _find(graph, sink, "sink")
        graph = replace(graph, sink=end, source=None if graph.source == end else graph.source)
    return guess_terminals(graph)


def guess_terminals(graph: Graph) -> Graph:
    """Fill in what can be told from names such as s and t, or from a lone source or sink."""
    chosen: dict[Role, int | None] = {"source": graph.source, "sink": graph.sink}
    notes = list(graph.notes)
    for guess in (_by_name, _by_degree):
        for role in _USUAL_NAMES:
            if chosen[role] is not None:
                continue
            found = guess(graph, role)
            if len(found) == 1 and found[0] not in chosen.values():
                chosen[role] = found[0]
                label = graph.vertices[found[0]].label
                if guess is _by_degree:
                    way = "out" if role == "source" else "in"
                    why = f"no other vertex has only {way}-arcs"
                    notes.append(_guessed(role, label, f"since {why}"))
                elif label.casefold() not in ("s", "t", role):
                    notes.append(_guessed(role, label, "by its name"))
    return replace(graph, source=chosen["source"], sink=chosen["sink"], notes=notes)


def _guessed(role: Role, label: str, why: str) -> Note:
    return Note(f"{role}_guessed", f"{label!r} is taken as the {role}, {why}.")


def _by_name(graph: Graph, role: Role) -> list[int]:
    named: dict[str, list[int]] = {name: [] for name in _USUAL_NAMES[role]}
    for index, vertex in enumerate(graph.vertices):
        for name in {vertex.label.casefold(), str(vertex.id).casefold()} & named.keys():
            named[name].append(index)
    name, found = next(((name, found) for name, found in named.items() if found), ("", []))
    return [index for index in found if graph.vertices[index].label == name] or found


def _by_degree(graph: Graph, role: Role) -> list[int]:
    tails = {edge.tail for edge in graph.edges if edge.tail != edge.head}
    heads = {edge.head for edge in graph.edges if edge.tail != edge.head}
    return list(tails - heads if role == "source" else heads - tails)


def _find(graph: Graph, name: str | int | None, role: Role) -> int:
    text = str(name).strip()
    for matches in (
        lambda vertex: vertex.id == name,
        lambda vertex: str(vertex.id) in (name, text),
        lambda vertex: vertex.label in (name, text),
        lambda vertex: text.casefold() in (vertex.label.casefold(), str(vertex.id).casefold()),
    ):
        found = [index for index, vertex in enumerate(graph.vertices) if matches(vertex)]
        if len(found) == 1:
            return found[0]
        if found:
            ids = ", ".join(repr(graph.vertices[index].id) for index in found[:5])
            raise InputError(
                f"{len(found):,} vertices are called {text!r}. Give the {role} by its id: {ids}."
            )
    some = ", ".join(repr(vertex.label) for vertex in graph.vertices[:5])
    raise InputError(
        f"The {role} {text!r} is not the id or label of a vertex. The first vertices are {some}."
    )
