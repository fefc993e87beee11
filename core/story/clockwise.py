"""Clockwise cycles are found by distances in the dual, and reversed."""

from ..scene.builder import SceneBuilder
from ..scene.faces import FILLS, are_bounded, label_spots, outlines
from .step import StoryStep
from .wording import agree, in_units


class OuterFace(StoryStep, kind="outer_face"):
    chapter = "clockwise", "Removing clockwise cycles"
    code = (
        "Clockwise cycles must go. Give each face (a region between arcs) a distance, "
        "which tells how deep it lies inside such cycles."
    )
    why = "The paper's algorithm works only if no cycle runs clockwise."
    lemma = "Section 2"

    def idle(self) -> bool:
        return not (self.events[0]["moved"] or self.run.happened("reversal"))

    def sentence(self) -> str:
        if self.events[0]["moved"]:
            return (
                f"The sink, {self.names.sink}, lies inside the drawing. So we treat this region "
                "beside it as the outside, and call it the outer face."
            )
        return (
            "The arcs divide the plane into regions, called faces. To find clockwise cycles, "
            "we start in the outer face, which surrounds the drawing."
        )

    def reason(self) -> str:
        if not self.events[0]["moved"]:
            return self.why
        return (
            "The paper needs the sink on the outside. "
            "A cycle around this region now counts as turning the other way."
        )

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
        "Crossing an arc from its left to its right costs its capacity; the other way is free. "
        "So entering a clockwise cycle has a cost."
    )
    lemma = "Section 4"
    key_step = "last"

    def key(self) -> str:
        return f"potential:{self.events[0]['distance']}"

    def idle(self) -> bool:
        return not self.run.happened("reversal")

    def sentence(self) -> str:
        faces, distance = len(self.events), self.events[0]["distance"]
        if self.idle():
            return "No face lies inside a clockwise cycle, so every face is at distance 0."
        if distance != "0":
            template = (
                "[This face lies|Each of these {faces:,} faces lies] inside a clockwise cycle. "
                "The cheapest way to it from the outer face costs {distance}, which is "
                "its distance."
            )
            return agree(faces, template, faces=faces, distance=distance)
        if faces == 1:
            return "The outer face gets distance 0. Every other face lies inside a clockwise cycle."
        template = (
            "From the outer face we reach [one other face|{others:,} other faces] without entering "
            "a clockwise cycle. Like the outer face, [it gets|they get] distance 0."
        )
        return agree(faces - 1, template, others=faces - 1)

    def marks(self, scene: SceneBuilder) -> None:
        scene.camera.zoom_out()
        distance, walks = self.events[0]["distance"], [face["boundary"] for face in self.events]
        rings = outlines(scene.given["curves"], walks)
        bounded = are_bounded(rings)
        style = "distance" if distance == "0" else "reversed"
        legend = "distance from outside"
        label = scene.add("faces", "face_label", style, [], legend, text=f"d={distance}")
        label["spots"] = label_spots(rings, bounded)
        faces = list(zip(walks, bounded, strict=True))
        if distance == "0":
            outer = next(iter(self.events_of("outer_face")[0]["boundary"]), None)
            darts = [d for walk, inner in faces if inner and outer not in walk for d in walk]
            scene.flash("region", "now", darts, "at distance 0", enter="fade")
            return
        for wanted, fill in FILLS.items():
            darts = [dart for walk, inner in faces if inner == wanted for dart in walk]
            legend = "inside a clockwise cycle"
            scene.add("faces", fill, "enclosed", darts, legend, start=scene.now + 1)
            scene.flash(fill, "now", darts, f"at distance {distance}", enter="fade")


class Reversal(StoryStep, kind="reversal"):
    chapter = OuterFace.chapter
    code = "Reverse the arcs between faces of different distance. Now no cycle is clockwise."
    why = (
        "An arc is reversed if the faces beside it differ in distance. "
        "This keeps the maximum flow, but can change what is useful."
    )
    lemma = "Section 4"

    def idle(self) -> bool:
        return not self.events

    def sentence(self) -> str:
        if not self.events:
            return "No cycle runs clockwise, so nothing needs to be reversed."
        total, split = len(self.events), [it for it in self.events if it["kept"] is not None]
        # The picture shows the arcs already turned, so their old names would mislead.
        text = agree(total, "We turn [this arc|these {total:,} arcs] around.", total=total)
        if len(split) == 1:
            template = (
                " [It|One of them] turns only {amount} of its capacity, "
                "and keeps the rest in the old direction."
            )
            text += agree(total, template, amount=in_units(split[0]["circulation"]))
        elif split:
            some = (
                "Each also keeps" if len(split) == total else f"Of these, {len(split):,} also keep"
            )
            text += f" {some} some capacity in the old direction."
        return f"{text} Now no cycle runs clockwise."

    def reason(self) -> str:
        return self.why if self.events else OuterFace.why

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
