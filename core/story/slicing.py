"""Right-first searches slice a strip until each piece is minimal. Both cases do this.

A slicing path is a ceiling until its down-strip is finished. Then it is a floor, like the lowest
one, until the strip on its left is finished. So each arc changes its colour at most three times.
"""

from collections import defaultdict
from heapq import nlargest

from ..scene.builder import SceneBuilder, darts_around
from ..scene.marks import Mark
from .step import StoryStep
from .wording import agree

FLOOR_LEGEND = "floor (useful)"
_NAMED_STRIPS = 200
"""After so many strips, the viewer knows which side is which."""


class _Strips:
    """The marks that later steps of the slicing still have to end."""

    floor_since: dict[int, int]
    waiting: list[tuple[Mark, Mark]]
    """Each waiting up-strip's slicing path and region."""
    regions: list[list[Mark]]
    """For each depth of waiting strips, the regions that end where its last piece does."""

    def shade_next(self, scene: SceneBuilder, start: int) -> None:
        """Fill the strip whose pieces come next."""
        region = scene.add("strips", "region", "strip", [], "the strip being searched", start=start)
        region["span"] = len(scene.pool), 0
        self.regions[-1].append(region)


class Strip(StoryStep, kind="strip"):
    code = "Walk along the floor. From each arc that leaves it:"
    next_code = "  Search, trying right turns first.", ("forward", "up_cross", "backward")
    why = (
        "We use a depth-first search that always tries the right turn first, "
        "so it stays close to the floor."
    )
    lemma = "Lemmas 1 and 8"

    def sentence(self) -> str:
        if self.events_of("tree"):
            return agree(
                len(self.events_of("humps")),
                "Any area between a floor and a ceiling is a strip. The one between F* and U*, "
                "made of [this hump|these humps], is the primary strip. We search it for detours.",
            )
        walk = f"We walk the floor {self.names.route(self.floor)}"
        if self.introduces:
            return f"The area on the floor's left is called a strip. {walk}, and look for detours."
        return f"{walk}, and look for detours through the strip on its left."

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("before slicing")
        strips = scene.state(_Strips)
        strips.floor_since = dict.fromkeys(self.floor, scene.now)
        strips.waiting, strips.regions = [], [[]]
        strips.shade_next(scene, scene.now)
        scene.flash("badge", "floor", scene.ends(self.floor))


class Forward(StoryStep, kind="forward"):
    """Its events are the search's moves, then the slice, then the verdict."""

    code = "  If the search rejoins the floor further on, its path is useful. Slice there."
    why = (
        "A path can take it instead of the floor. It slices the strip in two, "
        "and we search the lower piece, the down-strip, first."
    )
    lemma = "Lemma 1"

    def key(self) -> str:
        return f"{self.kind}:a{self.events[0]['arc']}"

    def sentence(self) -> str:
        path = self.events[-2]["path"]
        name = " It is called a forward path." if self.introduces else ""
        return (
            f"The search leaves the floor at {self.names.tail(path[0])} and rejoins it further on, "
            f"at {self.names.head(path[-1])}. This detour is useful.{name}"
        )

    def is_topmost(self) -> bool:
        """Whether the path lies on U*, so that it has a strip on one side only."""
        return self.run.on_topmost_ceilings.issuperset(self.events[-2]["path"])

    def reason(self) -> str:
        if self.is_topmost():
            return (
                "A path can take it instead of the floor. "
                "It runs along the top of the hump, so only the area below it is still to search."
            )
        if self.introduces:
            return self.why
        return "A path can take it instead of the floor. We search the down-strip below it next."

    def marks(self, scene: SceneBuilder) -> None:
        strips, path = scene.state(_Strips), self.events[-2]["path"]
        scene.camera.zoom_to(scene.show_search(self.events, "component"))
        strips.regions[-1][-1]["end"] = scene.now
        ceiling = scene.add("strips", "line", "ceiling", path, "ceiling (useful)", enter="grow")
        up = scene.add("strips", "region", "up-strip", [], "up-strip, waiting", enter="part")
        strips.waiting.append((ceiling, up))
        strips.regions.append([])
        strips.shade_next(scene, scene.now)
        scene.highlight(path)
        if self.events[-2]["down"] < _NAMED_STRIPS and not self.is_topmost():
            arcs = nlargest(4, path, key=scene.camera.length)
            scene.flash("arc_label", "strip", arcs, text="down-strip", side="right", enter="grow")
            arcs = [arc for arc in arcs if arc not in self.run.on_topmost_ceilings]
            scene.flash("arc_label", "up-strip", arcs, text="up-strip", side="left", enter="grow")
        scene.flash("badge", "search", scene.ends(path))


class UpCross(Forward, kind="up_cross"):
    code = "  If it reaches the ceiling, its path is useful too. Slice there."
    why = (
        "A path can follow the floor, climb across here "
        "and go on along the ceiling without repeating a vertex."
    )
    lemma = "Lemma 8"

    def sentence(self) -> str:
        path = self.events[-2]["path"]
        name = " It is called an up-cross path." if self.introduces else ""
        return (
            f"The search leaves the floor at {self.names.tail(path[0])} and reaches the ceiling "
            f"at {self.names.head(path[-1])}. This path is useful.{name}"
        )

    def reason(self) -> str:
        return self.why


class Backward(StoryStep, kind="backward"):
    code = "  Otherwise back out, and never try those arcs again."
    why = (
        "What leads nowhere now never will, so no later search tries it again. "
        "That keeps the running time linear."
    )
    lemma = "Lemma 7"
    key_step = None

    def key(self) -> str:
        return f"backward:a{self.events[0]['arc']}"

    def sentence(self) -> str:
        start = self.names.tail(self.events[0]["arc"])
        return f"The search from {start} finds no way forward, so it backs out to the floor."

    def marks(self, scene: SceneBuilder) -> None:
        arcs = scene.show_search(self.events, "component")
        scene.camera.zoom_to(arcs)
        scene.highlight(dict.fromkeys(arcs))
        scene.flash("badge", "search", [scene.tail(arcs[0])])


class Finish(StoryStep, kind="finish"):
    code = "When a strip has no detour left, the arcs inside it are useless."
    why = (
        "To use an arc in there, a path has to go backwards. Its own earlier part then walls it in."
    )
    lemma = "Lemma 10"

    def key(self) -> str:
        return f"finish:a{self.events[0]['floor'][0]}"

    def idle(self) -> bool:
        return not self.events[0]["inner"]

    def sentence(self) -> str:
        event = self.events[0]
        if self.idle() and not event["ceiling"] and self.events_of("tree"):
            return "The floor has risen all the way to U*, so the primary strip is finished."
        route = self.names.route(event["floor"])
        if self.idle():
            return f"The strip {route} has no arcs inside it, so it is finished."
        name = ", and is called minimal" if self.introduces else ""
        template = (
            "The strip {route} has no more detours{name}. Inside it, {arcs} [is|are] useless."
        )
        return self.about(self.arcs, template, room=24, route=route, name=name)

    def reason(self) -> str:
        return "Without an arc inside, there is nothing to decide." if self.idle() else self.why

    def marks(self, scene: SceneBuilder) -> None:
        strips, event, after = scene.state(_Strips), self.events[0], scene.now + 1
        floor, ceiling = event["floor"], event["ceiling"]
        # Q2 closes the topmost strip of an outside case. That of an inside case has no area.
        q2 = [] if ceiling else [arc for verdict in self.events_of("q2") for arc in verdict["arcs"]]
        darts = darts_around(floor + q2, ceiling) if ceiling or q2 else []
        scene.pool += darts
        scene.add("strips", "region", "minimal", darts, "minimal strip", start=after)
        scene.flash("badge", "floor", scene.ends(floor))
        scene.highlight(event["inner"] if darts else floor)
        scene.camera.zoom_to(floor + ceiling + q2)

        by_start = defaultdict(list)
        for arc in floor:
            by_start[strips.floor_since.pop(arc)].append(arc)
        for start, arcs in by_start.items():
            scene.flash("line", "floor", arcs, FLOOR_LEGEND, start=start)

        regions = strips.regions.pop()
        regions[-1]["end"] = after
        for region in regions:
            region["span"] = region["span"][0], len(scene.pool)
        if strips.waiting:
            path, up = strips.waiting.pop()
            path["end"] = up["end"] = after
            strips.floor_since |= dict.fromkeys(path["items"], after)
            up["span"] = len(scene.pool), 0
            strips.regions[-1].append(up)
            strips.shade_next(scene, after)
