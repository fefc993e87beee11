"""Vertices of high degree are replaced by paths and rings."""

from ..scene.builder import SceneBuilder
from .step import StoryStep
from .wording import agree, shown_name


def _show_added(step: StoryStep, scene: SceneBuilder, arcs: list[int]) -> None:
    """Any of this chapter's steps may be its first, which brings in the prepared figure."""
    if scene.figure != "prepared":
        scene.show_figure("prepared", "Preparing the network")
        turned = (event["reverse"] for event in step.events_of("reversal"))
        scene.add("preparation", "line", "reversed", turned, "reversed")
    scene.add("preparation", "line", "added", arcs, "added")
    scene.highlight(arcs, "fade")


class NewSource(StoryStep, kind="new_source"):
    chapter = "degree", "At most three arcs at a vertex"
    code = "Give the source one arc, and split each vertex with more than three."
    why = "The paper wants the source to have exactly one arc, so that every path begins alike."
    lemma = "Section 4"

    def sentence(self) -> str:
        arc = self.events[0]["arc"]
        return f"We add a new source, {self.names.tail(arc)}, with one arc to {self.names.source}."

    def marks(self, scene: SceneBuilder) -> None:
        _show_added(self, scene, [self.events[0]["arc"]])
        scene.flash("badge", "added", [self.events[0]["vertex"]])
        scene.camera.zoom_to([self.events[0]["arc"]])


class Rings(StoryStep, kind="rings"):
    chapter, code = NewSource.chapter, NewSource.code
    why = (
        "A ring carries the same flow as its vertex did. "
        "But a simple path may pass it twice, which can change what is useful."
    )
    lemma = "Section 4"

    def about_replaced(self, template: str) -> str:
        homes = [ring["home"] for ring in self.events]
        return agree(len(homes), template, vertices=self.names.vertices(homes, "input", room=30))

    def sentence(self) -> str:
        if self.result["reduction"] == "paper":
            return self.about_replaced(
                "As the paper does, we replace {vertices}[|, each] by a small counterclockwise "
                "cycle, called a ring, with one vertex for each arc."
            )
        return self.about_replaced(
            "More than three arcs meet at {vertices}, with incoming and outgoing ones mixed. "
            "So we replace [it|each] by a small counterclockwise cycle, called a ring."
        )

    def marks(self, scene: SceneBuilder) -> None:
        _show_added(self, scene, self.arcs)
        opened = {vertex for ring in self.events for vertex in ring["vertices"]}
        scene.folded = [vertex for vertex in scene.folded if vertex not in opened]
        scene.camera.zoom_to(self.events[0]["arcs"])
        # A long name fits in none of the new vertices, and the sentence uses it.
        for ring in self.events[:2]:
            if len(name := shown_name(self.result["input"]["nodes"][ring["home"]])) > 2:
                top = scene.topmost(ring["vertices"])
                scene.flash("vertex_label", "added", [top], text=name, urgent=True)


class Paths(Rings, kind="paths"):
    code = NewSource.code
    why = (
        "The paper allows only three arcs at a vertex. "
        "This changes no verdict, since a simple path can still come through only once."
    )
    lemma = "Section 4"

    def sentence(self) -> str:
        return self.about_replaced(
            "More than three arcs meet at {vertices}, with any incoming ones side by side. "
            "So we can stretch [it|each] into a short path, on which those come first."
        )


class Prepared(StoryStep, kind="prepared"):
    chapter, code = NewSource.chapter, NewSource.code
    why = (
        "With so few arcs at a vertex, two paths that pass through it must share an arc. "
        "The proofs rely on that."
    )
    lemma = "Section 3"

    def sentence(self) -> str:
        assert self.result["prepared"]
        sink = self.result["prepared"]["graph"]["sink"]
        crowded = sum(arc["target"] == sink for arc in self.prepared_arcs) > 3
        conditions = "no cycle runs clockwise, and at most three arcs meet at any vertex"
        conditions += " but the sink" if crowded else ""
        if self.run.unchanged:
            return f"This graph already meets the paper's conditions: {conditions}."
        return f"Now {conditions}, as the paper requires. We call this graph the prepared network."

    def marks(self, scene: SceneBuilder) -> None:
        _show_added(self, scene, [])
        scene.caption = (
            f"Prepared network: {'unchanged' if self.run.unchanged else 'not your graph'}"
        )
        scene.camera.show_all()
