"""Clockwise cycles are found by distances in the dual, and reversed."""

from ..scene.builder import SceneBuilder
from ..scene.faces import FILLS, are_bounded, label_spots, outlines
from .step import StoryStep
from .wording import count


class OuterFace(StoryStep, kind="outer_face"):
    chapter = "clockwise", "Clockwise cycles"
    code = "find each face’s distance in the dual"
    why = "Clockwise has a meaning only once one face counts as outside."
    lemma = "Section 2"
    key_step = None

    def sentence(self) -> str:
        if self.events[0]["moved"]:
            sink = self.names.sink
            return f"{sink} is inside the drawing, so this face at it acts as the outer face."
        return "The search for clockwise cycles starts in the outer face."

    def marks(self, scene: SceneBuilder) -> None:
        darts, moved = self.events[0]["boundary"], self.events[0]["moved"]
        aside = (edge for event in self.events_of("set_aside") for edge in event["edges"])
        scene.add("faces", "line", "faint", aside, "set aside")
        fill = FILLS[are_bounded(outlines(scene.given["curves"], [darts]))[0]]
        legend = "acts as the outer face" if moved else "the outer face"
        if moved:
            scene.add("faces", fill, "outer", darts, legend, start=0, end=1)
            scene.camera.zoom_to((dart // 2 for dart in darts), given=True)
        scene.add("faces", fill, "outer", darts, legend, enter="fade")


class Potential(StoryStep, kind="potential"):
    code = OuterFace.code
    why = (
        "Crossing an arc from its left costs its capacity, and from its right nothing, so only "
        "a clockwise cycle keeps a face away from distance 0."
    )
    lemma = "Section 4"

    def key(self) -> str:
        return f"potential:{self.events[0]['distance']}"

    def sentence(self) -> str:
        if (distance := self.events[0]["distance"]) == "0":
            inner = count(len(self.events) - 1, "other face")
            return f"The outer face has distance 0, and reaches {inner} for free."
        faces = count(len(self.events), "face lies", "faces lie")
        return f"{faces} at distance {distance}, behind a clockwise cycle."

    def marks(self, scene: SceneBuilder) -> None:
        scene.camera.zoom_out()
        distance, walks = self.events[0]["distance"], [face["boundary"] for face in self.events]
        rings = outlines(scene.given["curves"], walks)
        bounded = are_bounded(rings)
        style = "distance" if distance == "0" else "reversed"
        label = scene.add("faces", "face_label", style, [], "distance in the dual", text=distance)
        label["spots"] = label_spots(rings, bounded)
        faces = list(zip(walks, bounded, strict=True))
        if distance == "0":
            outer = next(iter(self.events_of("outer_face")[0]["boundary"]), None)
            darts = [d for walk, inner in faces if inner and outer not in walk for d in walk]
            scene.flash("region", "now", darts, "at distance 0", enter="fade")
            return
        for wanted, fill in FILLS.items():
            darts = [dart for walk, inner in faces if inner == wanted for dart in walk]
            legend = "behind a clockwise cycle"
            scene.add("faces", fill, "enclosed", darts, legend, start=scene.now + 1)
            scene.flash(fill, "now", darts, f"at distance {distance}", enter="fade")


class Reversal(StoryStep, kind="reversal"):
    chapter = OuterFace.chapter
    code = "reverse the clockwise cycles"
    why = (
        "Sending flow around a cycle changes no cut, so the maximum flow stays, "
        "though a verdict may not."
    )
    lemma = "Section 4"

    def sentence(self) -> str:
        if not self.events:
            return "There is no clockwise cycle, so no arc is reversed."
        edges = self.names.edges(event["edge"] for event in self.events)
        return f"Reverse each arc by the gap between its two faces' distances: {edges}."

    def marks(self, scene: SceneBuilder) -> None:
        distances = [mark for mark in scene.scopes["faces"] if mark["kind"] == "face_label"]
        scene.show_figure("turned", "Preparing the network")
        for old in distances:
            label = scene.flash("face_label", old["style"], [], old["legend"], text=old["text"])
            label["spots"] = old["spots"]
        arcs = (event["reverse"] for event in self.events)
        scene.flash("line", "reversed", arcs, "reversed", enter="grow")
        rings = self.events_of("paths") + self.events_of("rings")
        scene.folded = [vertex for ring in rings for vertex in ring["vertices"]]
