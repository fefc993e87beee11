"""The two steps of preparation: which arcs are turned around, and which vertices are replaced."""

from typing import Any

from ..scene.faces import are_bounded, label_spots, outlines
from ..scene.player_data import PlayerData
from ..story.wording import listing
from .exercise import Exercise, StillMark, Unsuitable, mark, move, option
from .run_view import RunView, events_of


def reversals(data: PlayerData) -> Exercise:
    run = RunView(data, given=True)
    if any(edge["capacity"] != 1 for edge in data["input"]["edges"]):
        raise Unsuitable("This exercise needs a graph in which every arc has capacity 1.")
    turned = [event["edge"] for event in events_of(run.events, "reversal")]
    if not turned:
        raise Unsuitable("This graph has no clockwise cycle.")
    faces = events_of(run.events, "potential")
    distance = {dart: face["distance"] for face in faces for dart in face["boundary"]}
    picture = _distances(run, faces)
    options = []
    for arc in run.by_name(arc for arc in run.arcs if 2 * arc in distance):
        left, right = distance[2 * arc], distance[2 * arc + 1]
        why = f"{run.arc(arc)} stays as it is. It has distance {left} on both of its sides."
        if arc in turned:
            why = f"{run.arc(arc)} is turned around. The face on its right has distance {right}, "
            why += f"and the face on its left only {left}."
        options.append(option(run.arc(arc), arc in turned, why, picture, [arc]))
    answer = f"These arcs have a greater distance on their right: {run.arc_list(turned)}. "
    answer += "They run clockwise around the faces that cannot be reached for free."
    return run.exercise(
        "Give each face its distance from the outer face. Crossing an arc from its right to its "
        "left is free, and crossing it the other way costs 1. Preparation turns an arc around if "
        "the faces on its two sides have different distances.",
        [],
        [move("many", "Mark every arc that is turned around.", options, why=answer)],
        answer,
        [*picture, mark("line", "reversed", turned, "to be turned around")],
    )


def _distances(run: RunView, faces: list[Any]) -> list[StillMark]:
    borders = outlines(run.figure["curves"], [face["boundary"] for face in faces])
    bounded = are_bounded(borders)
    marks: list[StillMark] = []
    for face, inner, spot in zip(faces, bounded, label_spots(borders, bounded), strict=True):
        label = mark("face_label", "distance", [], "distance", face["distance"])
        marks.append({**label, "spots": [spot]})
        if inner and face["distance"] != "0":
            marks.append(mark("region", "enclosed", face["boundary"], "inside a clockwise cycle"))
    return marks


def rings(data: PlayerData) -> Exercise:
    run = RunView(data, given=True)
    changes = ("set_aside", "dropped", "reversal", "new_source")
    if data["reduction"] != "lean" or any(event["type"] in changes for event in run.events):
        raise Unsuitable(
            "Preparation changes this graph in other ways before it replaces vertices."
        )
    closed = {event["home"]: event["closed"] for event in events_of(run.events, "ring")}
    if not closed:
        raise Unsuitable("No vertex of this graph has more than three arcs.")

    busy, ringed = [], []
    for vertex in sorted(range(len(run.figure["names"])), key=run.figure["names"].__getitem__):
        if vertex in (run.source, run.sink):
            continue
        name, around = run.vertex(vertex), data["input"]["nodes"][vertex].get("rotation", [])
        letter = run.figure["names"][vertex]
        incoming = [arc for arc in around if run.head(arc) == vertex]
        picture = [
            mark("line", "way-in", incoming, "coming in"),
            mark("line", "way-on", run.leaving(vertex), "going out"),
        ]
        why = f"There are {len(around)} arcs at {name}, so it "
        why += "is replaced." if vertex in closed else "stays as it is."
        busy.append(option(letter, vertex in closed, why, picture, vertices=[vertex]))
        if vertex in closed:
            order = ", ".join("in" if arc in incoming else "out" for arc in around)
            why = f"Counterclockwise around {name}, the arcs go {order}. "
            if closed[vertex]:
                why += "The arcs that come in are not all next to each other, so it needs a ring."
            else:
                why += "The arcs that come in are all next to each other, so a path is enough."
            ringed.append(option(letter, closed[vertex], why, picture, vertices=[vertex]))

    to_rings = [vertex for vertex in closed if closed[vertex]]
    replaced = f"Preparation replaces {listing(map(run.vertex, closed))}."
    needed = "A path is enough for each."
    if to_rings:
        needed = f"A ring is needed only for {listing(map(run.vertex, to_rings))}."
    to_paths = [vertex for vertex in closed if not closed[vertex]]
    return run.exercise(
        "A vertex with more than three arcs is replaced. If the arcs that come in are all next to "
        "each other around it, a path replaces it. Otherwise it needs a ring.",
        [],
        [
            move("many", "Mark every vertex that is replaced.", busy, why=replaced),
            move(
                "many",
                "Mark those that need a ring.",
                ringed,
                [mark("badge", "port", closed, "replaced")],
                needed,
            ),
        ],
        f"{replaced} {needed}",
        [
            mark("vertex_label", "added", to_rings, text="ring"),
            mark("vertex_label", "port", to_paths, text="path"),
        ],
    )
