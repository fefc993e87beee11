"""The inside case begins: the floor F* and the ceiling U* bound its primary strip."""

from ..scene.builder import SceneBuilder, darts_around
from ..trace.events import Hump
from .step import StoryStep
from .wording import agree


class Tree(StoryStep, kind="tree"):
    code = "Hide the ways to the entrances. Join a new source straight to them, by a tree of arcs."
    why = (
        "The source can reach each entrance without touching the component, "
        "so this changes no verdict."
    )
    lemma = "Lemma 5"

    def entrances(self) -> list[int]:
        return [branch["port"] for branch in self.events[0]["arcs"] if branch["port"] is not None]

    def changes_nothing(self) -> bool:
        """The only entrance is reached by one arc, straight from the source."""
        assert self.result["prepared"]
        source = self.result["prepared"]["graph"]["source"]
        return [self.prepared_arcs[arc]["source"] for arc in self.entrances()] == [source]

    def sentence(self) -> str:
        entrances = self.entrances()
        if self.changes_nothing():
            return (
                f"The source already lies just before the only entrance, "
                f"{self.names.head(entrances[0])}. So there is nothing to simplify, and we "
                "only rename it the new source."
            )
        if len(entrances) == 1:
            return (
                f"It does not matter how a path gets to {self.names.head(entrances[0])}. "
                "So we hide that part, and start at a new source just before it."
            )
        return (
            f"It does not matter how a path gets to the {len(entrances):,} entrances. So we hide "
            "that part, and start at a new source, with a tree of arcs that leads to them."
        )

    def reason(self) -> str:
        if not self.changes_nothing():
            return self.why
        return (
            "With longer ways in, or several, we would hide them. "
            "A tree of new arcs would lead straight to the entrances."
        )

    def marks(self, scene: SceneBuilder) -> None:
        branches = self.events[0]["arcs"]
        arcs, source = [branch["arc"] for branch in branches], branches[0]["tail"]
        scene.clear("before slicing")
        scene.hide_source_side("tree", self.events[0]["component"])
        scene.add("tree", "line", "plain", arcs)
        scene.flash("line", "added", arcs, "the tree" if arcs[1:] else "new arc", enter="grow")
        scene.add("focus", "focus", "", arcs)
        scene.highlight(arcs)
        scene.add(
            "before slicing", "vertex_label", "terminal", [source], text="new source", urgent=True
        )
        scene.flash("badge", "added", [source, *map(scene.head, self.entrances())])
        scene.camera.zoom_to(arcs)


class Floor(StoryStep, kind="floor"):
    code = "Keep right until Q, then follow Q to the last exit. This floor, F*, is useful."
    why = "F* keeps right at every turn, so only exits leave it on the right, which is hatched."
    lemma = "Lemma 11"

    def sentence(self) -> str:
        exit_ = "last exit" if len(self.events_of("boundary")[0]["exits"]) > 1 else "exit"
        return (
            f"We keep right until we meet the outline, and follow that to the {exit_}, "
            f"{self.names.head(self.floor[-1])}. This useful path is called the lowest floor, F*."
        )

    def reason(self) -> str:
        if not self.introduces:
            return self.why
        return (
            "Imagine walking along F*: the hatched side is on your right. "
            "As we took every right turn, only exits leave on that side."
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_search(self.events, "before slicing")
        scene.camera.zoom_out()
        scene.add("before slicing", "line", "floor", self.floor, "lowest floor F*", enter="grow")
        scene.label_path(self.floor, "floor", "F*", "before slicing")
        hatch_right_side(scene, "before slicing", self.floor)


class Ceiling(StoryStep, kind="ceiling"):
    code = (
        "Keep left from the new source to the end of F*, but never enter F* from the right. "
        "This is the ceiling, U*."
    )
    why = (
        "U* may not take the marked [arc, which enters|arcs, which enter] F* from the right. "
        "[It ends|They end] trips around the source, which we decide later."
    )
    lemma = "Lemma 12"

    def sentence(self) -> str:
        end = self.names.head(self.arcs[-1])
        start = f"We search again from the new source to {end}, now keeping left"
        if self.arcs == self.floor:
            return f"{start}, and find F* again. So it is also the topmost ceiling, U*."
        return f"{start}. This finds the topmost ceiling, U*. It may share arcs with the floor."

    def reason(self) -> str:
        return agree(len(self.landings()), self.why)

    def landings(self) -> list[int]:
        """The arcs that enter F* from the right. Each begins one flood of the label `last`."""
        return [flood["arcs"][0] for flood in self.events_of("last")]

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_search(self.events, "ceiling search")
        legend = "enters F* from the right"
        scene.flash("band", "landing", self.landings(), legend, start=scene.begin)
        scene.add("before slicing", "line", "ceiling", self.arcs, enter="grow")
        scene.add("inside", "band", "ceiling", self.arcs, "topmost ceiling U*", enter="grow")
        if apart := sorted(set(self.arcs) - set(self.floor)):
            scene.label_path(apart, "ceiling", "U*", "before slicing")


class Humps(StoryStep, kind="humps"):
    code = "Find the humps, where U* runs apart from F*. Run Slice on them."
    why = (
        "A path that goes over a hump does not touch the floor beneath it, "
        "so it can still use that floor later."
    )
    lemma = "Section 7.3"

    def sentence(self) -> str:
        if len(self.events) > 1:
            return (
                f"The ceiling U* leaves the floor F* and rejoins it {len(self.events):,} times. "
                "Each area between the two paths is called a hump."
            )
        path = self.events[0]["ceiling"]
        return (
            f"The ceiling U* leaves the floor F* at {self.names.tail(path[0])} and rejoins it at "
            f"{self.names.head(path[-1])}. The area between them is called a hump."
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("ceiling search")
        darts = around_humps(self.floor, self.events)
        scene.add("before slicing", "region", "hump", darts, "hump", enter="fade")


def hatch_right_side(scene: SceneBuilder, scope: str, floor: list[int]) -> None:
    scene.add(scope, "band", "right-side", floor, "right side of F*", enter="fade")


def around_humps(floor: list[int], humps: list[Hump]) -> list[int]:
    walks = (darts_around(floor[hump["start"] : hump["end"]], hump["ceiling"]) for hump in humps)
    return [dart for walk in walks for dart in walk]
