"""Vertices of high degree are replaced by paths and rings."""

from ..scene.builder import SceneBuilder
from .step import StoryStep
from .wording import listing, shorten


def _show_added(step: StoryStep, scene: SceneBuilder, arcs: list[int]) -> None:
    """Any of this chapter's steps may be its first, which brings in the prepared figure."""
    if scene.figure != "prepared":
        scene.show_figure("prepared", "Preparing the network")
        turned = (event["reverse"] for event in step.events_of("reversal"))
        scene.add("preparation", "line", "reversed", turned, "reversed")
    scene.add("preparation", "line", "added", arcs, "added")
    scene.highlight(arcs, "fade")


class NewSource(StoryStep, kind="new_source"):
    chapter = "degree", "Degree three"
    code = "bring each degree down to three"
    why = "With one first arc, right-first and left-first are unambiguous."
    lemma = "Section 4"

    def sentence(self) -> str:
        added = self.names.tail(self.events[0]["arc"])
        return f"Add the source {added}, with a single arc to {self.names.source}."

    def marks(self, scene: SceneBuilder) -> None:
        _show_added(self, scene, [self.events[0]["arc"]])
        scene.flash("badge", "added", [self.events[0]["vertex"]])
        scene.camera.zoom_to([self.events[0]["arc"]])


class Rings(StoryStep, kind="rings"):
    chapter, code = NewSource.chapter, NewSource.code
    why = "A ring carries any flow that its vertex did, but a simple path may pass it twice."
    lemma = "Section 4"

    def replaced(self) -> str:
        return listing(self.names.given_vertices[ring["home"]] for ring in self.events)

    def sentence(self) -> str:
        return f"Open a counterclockwise ring at {self.replaced()}."

    def marks(self, scene: SceneBuilder) -> None:
        _show_added(self, scene, self.arcs)
        opened = {vertex for ring in self.events for vertex in ring["vertices"]}
        scene.folded = [vertex for vertex in scene.folded if vertex not in opened]
        scene.camera.zoom_to(self.events[0]["arcs"])
        # A long name fits in none of the new vertices, and the sentence uses it.
        for ring in self.events[:2]:
            if len(name := self.result["input"]["nodes"][ring["home"]]["label"]) > 2:
                top = scene.topmost(ring["vertices"])
                scene.flash("vertex_label", "added", [top], text=shorten(name, 22), urgent=True)


class Paths(Rings, kind="paths"):
    code = NewSource.code
    why = "A simple path can pass such a path only once, just like the vertex."
    lemma = "Section 4"
    key_step = None

    def sentence(self) -> str:
        return f"At {self.replaced()} the in-arcs are consecutive, so a short path stands in."


class Prepared(StoryStep, kind="prepared"):
    chapter, code = NewSource.chapter, NewSource.code
    why = "Two paths that meet at a vertex of degree three share an arc."
    lemma = "Section 3"

    def sentence(self) -> str:
        return f"Now no cycle is clockwise, and no degree is above three but at {self.names.sink}."

    def marks(self, scene: SceneBuilder) -> None:
        _show_added(self, scene, [])
        origins = [None if edge["reversed"] else edge["origin"] for edge in self.prepared_arcs]
        same = origins == list(range(len(self.result["input"]["edges"])))
        scene.caption = f"Prepared network: {'unchanged' if same else 'not your graph'}"
        scene.camera.show_all()
