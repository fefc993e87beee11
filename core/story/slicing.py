"""Right-first searches slice a strip until each piece is minimal. Both cases do this.

A slicing path is a ceiling until its down-strip is finished. Then it is a floor, like the lowest
one, until the strip on its left is finished. So each arc changes its colour at most three times.
"""

from collections import defaultdict
from heapq import nlargest

from ..scene.builder import SceneBuilder, darts_around
from ..scene.marks import Mark
from .step import StoryStep

FLOOR_LEGEND = "floor (useful)"
_NAMED_STRIPS = 200
"""After so many strips, the viewer knows which side is which."""


class _Strips:
    """The marks that later steps of the slicing still have to end."""

    floor_since: dict[int, int]
    topmost_ceiling: set[int]
    """U*, on whose left no strip has any area."""
    waiting: list[tuple[Mark, Mark]]
    """Each waiting up-strip's slicing path and region."""
    regions: list[list[Mark]]
    """For each depth of waiting strips, the regions that end where its last piece does."""

    def shade_next(self, scene: SceneBuilder, start: int) -> None:
        """Fill the strip whose pieces come next."""
        region = scene.add("strips", "region", "strip", [], "the strip at work", start=start)
        region["span"] = len(scene.pool), 0
        self.regions[-1].append(region)


class Strip(StoryStep, kind="strip"):
    code = "for each arc that leaves the floor:"
    next_code = "  search right-first; if it meets", ("forward", "up_cross", "backward")
    why = "Any detour that goes forward from a useful floor is useful too."
    lemma = "Lemmas 1 and 8"
    key_step = None

    def sentence(self) -> str:
        what = "the primary strip" if self.events_of("tree") else "the strip on its left"
        return f"Walk the floor {self.names.route(self.floor)}, and slice {what}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("before slicing")
        strips = scene.state(_Strips)
        strips.floor_since = dict.fromkeys(self.floor, scene.now)
        strips.topmost_ceiling = {a for e in self.events_of("ceiling")[-1:] for a in e["arcs"]}
        strips.waiting, strips.regions = [], [[]]
        strips.shade_next(scene, scene.now)
        scene.flash("badge", "floor", scene.ends(self.floor))


class Forward(StoryStep, kind="forward"):
    """Its events are the search's moves, then the slice, then the verdict."""

    code = "    the floor, later on: useful, slice"
    why = "Put in place of the floor under it, it gives another simple path."
    lemma = "Lemma 1"
    key_step = "first"

    def key(self) -> str:
        return f"{self.kind}:a{self.events[0]['arc']}"

    def sentence(self) -> str:
        route = self.names.route(self.events[-2]["path"])
        return f"The right-first search goes {route}, later on the floor: a forward path, useful."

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
        if self.events[-2]["down"] < _NAMED_STRIPS:
            arcs = nlargest(4, path, key=scene.camera.length)
            scene.flash("arc_label", "strip", arcs, text="down-strip", side="right", enter="grow")
            arcs = [arc for arc in arcs if arc not in strips.topmost_ceiling]
            scene.flash("arc_label", "up-strip", arcs, text="up-strip", side="left", enter="grow")
        scene.flash("badge", "search", scene.ends(path))


class UpCross(Forward, kind="up_cross"):
    code = "    the ceiling: useful, slice"
    why = "The floor, this path and the rest of the ceiling make a simple path."
    lemma = "Lemma 8"

    def sentence(self) -> str:
        route = self.names.route(self.events[-2]["path"])
        return f"The right-first search goes {route}, on the ceiling: an up-cross path, useful."


class Backward(StoryStep, kind="backward"):
    code = "    neither: back out for good"
    why = "What leads nowhere now never will, so it is not scanned again."
    lemma = "Lemma 7"
    key_step = None

    def key(self) -> str:
        return f"backward:a{self.events[0]['arc']}"

    def sentence(self) -> str:
        start = self.names.tail(self.events[0]["arc"])
        return f"From {start} the search meets neither a later floor vertex nor the ceiling."

    def marks(self, scene: SceneBuilder) -> None:
        arcs = scene.show_search(self.events, "component")
        scene.camera.zoom_to(arcs)
        scene.highlight(dict.fromkeys(arcs))
        scene.flash("badge", "search", [scene.tail(arcs[0])])


class Finish(StoryStep, kind="finish"):
    code = "inside a minimal strip: useless"
    why = "Only backward links remain in a minimal strip, and a path that takes one is trapped."
    lemma = "Lemma 10"

    def key(self) -> str:
        return f"finish:a{self.events[0]['floor'][0]}"

    def sentence(self) -> str:
        event, route = self.events[0], self.names.route(self.events[0]["floor"])
        if not event["ceiling"] and self.events_of("tree") and not event["inner"]:
            return "The floor has risen all the way to U*, so the primary strip is sliced."
        strip = f"The {'' if event['ceiling'] else 'topmost '}strip {route} is minimal"
        if not event["inner"]:
            return f"{strip}, with nothing inside."
        return f"{strip}, so what is inside is useless: {self.names.arcs(self.arcs)}."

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
