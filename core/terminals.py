"""Which vertices are the source and the sink."""

from contextlib import suppress
from dataclasses import replace
from typing import Literal

from .errors import InputError
from .graph import Graph, Vertex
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
    graph = _with_named(_with_named(graph, source, "source"), sink, "sink")
    if graph.source is not None and graph.source == graph.sink:
        doubts = "".join(f" {note.text}" for note in graph.notes if note.code == "name_means_two")
        raise InputError(
            f"The source and the sink are both {graph.vertices[graph.source].label!r}. "
            f"Choose two different vertices.{doubts}"
        )
    if len(graph.vertices) < 2:
        raise InputError("The graph needs at least two vertices, a source and a sink.")
    graph = guess_terminals(graph)
    if missing := [role for role in _USUAL_NAMES if getattr(graph, role) is None]:
        raise MissingTerminals(missing)
    return graph


def with_known_terminals(graph: Graph, source: str | None, sink: str | None) -> Graph:
    """As `with_terminals`, for a user who is still choosing: either may stay unknown."""
    if source and sink:
        return with_terminals(graph, source, sink)
    graph = _with_named(_with_named(graph, source, "source"), sink, "sink")
    if graph.source == graph.sink and (source or sink):
        graph = replace(graph, sink=None) if source else replace(graph, source=None)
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
                elif twin := _id_of_another(graph, found[0]):
                    sentence = (
                        f"The name {label!r} means two vertices. The {role} is the one with that "
                        f"label. The one with that id has the label {twin.label!r}: to choose it, "
                        f"give the {role} as {label!r}."
                    )
                    notes.append(Note("name_means_two", sentence))
                elif label.casefold() not in ("s", "t", role):
                    notes.append(_guessed(role, label, "by its name"))
    return replace(graph, source=chosen["source"], sink=chosen["sink"], notes=notes)


def _id_of_another(graph: Graph, index: int) -> Vertex | None:
    """The vertex whose id is the label of this one."""
    chosen = graph.vertices[index]
    return next((it for it in graph.vertices if it.id == chosen.label and it is not chosen), None)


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
    prefix, _, rest = text.partition(":")
    for matches in (
        lambda vertex: vertex.id == name,
        lambda vertex: str(vertex.id) in (name, text),
        lambda vertex: vertex.label in (name, text),
        lambda vertex: text.casefold() in (vertex.label.casefold(), str(vertex.id).casefold()),
        # These come last, so that a vertex that is really called "id:1" is still found.
        lambda vertex: prefix == "id" and vertex.id == rest,
        lambda vertex: prefix == "id" and str(vertex.id) == rest.strip(),
        lambda vertex: prefix == "label" and vertex.label in (rest, rest.strip()),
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


def _with_named(graph: Graph, name: str | int | None, role: Role) -> Graph:
    """Set one terminal, with a note if its name is also the label of another vertex."""
    if name in (None, ""):
        return graph
    index = _find(graph, name, role)
    graph = replace(graph, source=index) if role == "source" else replace(graph, sink=index)
    chosen, text = graph.vertices[index], str(name).strip()
    others = [at for at, it in enumerate(graph.vertices) if it.label == text and at != index]
    if str(chosen.id) != text or not others:
        return graph
    other = graph.vertices[others[0]]
    sentence = (
        f"The name {text!r} means two vertices. The {role} is the one with that id, whose label "
        f"is {chosen.label!r}. The one with the label {text!r} has the id {other.id!r}: to choose "
        f"it, give the {role} as {_unmistakable(graph, others[0], role)!r}."
    )
    return replace(graph, notes=[*graph.notes, Note("name_means_two", sentence)])


def _unmistakable(graph: Graph, index: int, role: Role) -> str:
    vertex = graph.vertices[index]
    for name in (f"label:{vertex.label}", f"id:{vertex.id}"):
        with suppress(InputError):
            if _find(graph, name, role) == index:
                return name
    return str(vertex.id)
