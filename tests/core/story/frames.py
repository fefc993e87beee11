"""One frame of a run, worked out apart from static/js/player/frames.js."""

from dataclasses import dataclass

from arcsieve.core.scene.geometry import Figure
from arcsieve.core.scene.marks import Box, Mark


@dataclass(frozen=True)
class Frame:
    figure: Figure
    names: list[str]
    """The vertices of the trees, which come last, have none."""
    source: int
    sink: int
    marks: list[Mark]
    """All with their items listed."""
    box: Box
    caption: str


def frame(data, step, move=None, trees=False):
    scene = data["scene"]
    shot = scene["shots"][step]
    tick = shot["tick"] if move is None else shot["tick"] - shot["moves"] + move
    marks = [mark.copy() for mark in scene["marks"] if mark["start"] <= tick < mark["end"]]
    marks = [mark for mark in marks if trees or "on_request" not in mark]
    for mark in marks:
        if "span" in mark:
            mark["items"] = scene["pool"][slice(*mark["span"])]
        if "lives" in mark:
            lives = zip(mark["items"], mark["lives"], strict=True)
            mark["items"] = [item for item, (start, end) in lives if start <= tick < end]
    marks = [mark for mark in marks if mark["items"] or "lives" not in mark]

    geometry, prepared = data["geometry"], data["prepared"]
    graph = prepared if prepared and shot["figure"] == "prepared" else data["input"]
    figure, names = geometry["given"], [node["label"] for node in graph["nodes"]]
    if prepared and geometry["prepared"] and shot["figure"] != "given":
        homes = [node["home"] for node in prepared["nodes"]]
        if shot["figure"] == "turned":
            ends = geometry["prepared"]["ends"][: len(geometry["turned"])]
            ends = [(homes[tail], homes[head]) for tail, head in ends]
            figure = {**figure, "ends": ends, "curves": geometry["turned"]}
        else:
            folded = {vertex: homes[vertex] for vertex in shot["folded"]}
            figure = _fold(data, geometry["prepared"], folded, names)
    ids = [node["id"] for node in graph["nodes"]]
    source, sink = ids.index(graph["graph"]["source"]), ids.index(graph["graph"]["sink"])
    return Frame(figure, names, source, sink, marks, shot["box"], shot["caption"])


def _fold(data, figure, homes, names):
    """Draw vertices at their homes. The first of each ring takes its home's name and room."""
    given = data["geometry"]["given"]
    positions, room = list(figure["positions"]), list(figure["room"])
    for vertex, home in homes.items():
        leads = homes.get(vertex - 1) != home
        positions[vertex] = given["positions"][home]
        room[vertex] = given["room"][home] if leads else 0
        names[vertex] = data["input"]["nodes"][home]["label"] if leads else ""
    curves = []
    for arc, ((tail, head), curve) in enumerate(zip(figure["ends"], figure["curves"], strict=True)):
        within_ring = arc >= len(data["geometry"]["turned"]) and tail in homes
        curves.append([*positions[tail], *([] if within_ring else curve[2:-2]), *positions[head]])
    return {"positions": positions, "room": room, "ends": figure["ends"], "curves": curves}
