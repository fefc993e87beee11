"""The inside case begins: the floor F* and the ceiling U* bound its primary strip."""

from ..scene.builder import SceneBuilder, darts_around
from ..trace.events import Hump
from .step import StoryStep
from .wording import count, listing


class Tree(StoryStep, kind="tree"):
    code = "replace the source’s side by a tree"
    why = "Each entrance can be reached without touching the component."
    lemma = "Lemma 5"

    def entrances(self) -> list[int]:
        return [branch["port"] for branch in self.events[0]["arcs"] if branch["port"] is not None]

    def sentence(self) -> str:
        entrances = listing(map(self.names.head, self.entrances()))
        return f"Replace the source's side by a new source, with a tree to {entrances}."

    def marks(self, scene: SceneBuilder) -> None:
        branches = self.events[0]["arcs"]
        arcs, source = [branch["arc"] for branch in branches], branches[0]["tail"]
        scene.clear("before slicing")
        scene.hide_source_side("tree", self.events[0]["component"])
        scene.add("tree", "line", "plain", arcs)
        scene.flash("line", "added", arcs, "the tree", enter="grow")
        scene.add("focus", "focus", "", arcs)
        scene.highlight(arcs)
        scene.flash("vertex_label", "added", [source], text="new source", urgent=True)
        scene.flash("badge", "added", [source, *map(scene.head, self.entrances())])
        scene.camera.zoom_to(arcs)


class Floor(StoryStep, kind="floor"):
    code = "F* ← right-first, then along Q: useful"
    why = "F* keeps so far right that, exits apart, arcs on its right only enter it."
    lemma = "Lemma 11"

    def sentence(self) -> str:
        end = self.names.head(self.floor[-1])
        return f"The lowest floor F* goes right-first to Q, then along Q to the last exit, {end}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_search(self.events, "before slicing")
        scene.camera.zoom_out()
        scene.add("before slicing", "line", "floor", self.floor, "lowest floor F*", enter="grow")
        for position in range(len(self.floor) + 1):
            vertex, text = scene.vertex_at(self.floor, position), str(position)
            scene.add("inside", "vertex_label", "position", [vertex], "position on F*", text=text)
        scene.label_path(self.floor, "floor", "F*", "before slicing")


class Ceiling(StoryStep, kind="ceiling"):
    code = "U* ← left-first to the end of F*"
    why = "Every forward path on the left of F* lies between F* and U*."
    lemma = "Lemma 12"

    def sentence(self) -> str:
        same = ", and is F* itself" if self.arcs == self.floor else ""
        return f"The topmost ceiling U* goes left-first to {self.names.head(self.arcs[-1])}{same}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_search(self.events, "ceiling search")
        scene.add("before slicing", "line", "ceiling", self.arcs, enter="grow")
        scene.add("inside", "band", "ceiling", self.arcs, "topmost ceiling U*", enter="grow")
        if apart := sorted(set(self.arcs) - set(self.floor)):
            scene.label_path(apart, "ceiling", "U*", "before slicing")


class Humps(StoryStep, kind="humps"):
    code = "Slice the humps between F* and U*"
    why = "Only in a hump can a path get past a floor vertex without using it."
    lemma = "Section 7.3"

    def sentence(self) -> str:
        routes = listing(self.names.route(hump["ceiling"]) for hump in self.events)
        return f"U* parts from F* in {count(len(self.events), 'hump')}: {routes}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("ceiling search")
        darts = around_humps(self.floor, self.events)
        scene.add("before slicing", "region", "hump", darts, "hump", enter="fade")


def around_humps(floor: list[int], humps: list[Hump]) -> list[int]:
    walks = (darts_around(floor[hump["start"] : hump["end"]], hump["ceiling"]) for hump in humps)
    return [dart for walk in walks for dart in walk]
