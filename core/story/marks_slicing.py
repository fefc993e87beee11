"""The marks of searches and strips.

A slicing path is a ceiling until its down-strip is finished. Then it is a floor, like the lowest
one, until the strip on its left is finished. So each arc changes its colour at most three times.
"""

from collections import defaultdict
from heapq import nlargest

from ..scene.builder import FOREVER, Events, SceneBuilder, walk
from ..scene.marks import Mark

FLOOR, CEILING = "floor (useful)", "ceiling (useful)"
_NAMED_STRIPS = 200
"""After so many strips, the viewer knows which side is which."""


def search(script: SceneBuilder, events: Events, scope: str) -> list[int]:
    """Mark a step's moves, and return their arcs. What is backed out of stays in the scope."""
    begin, now = script.begin, script.now
    moves = events[: now - begin]
    arcs = [move["arc"] for move in moves]
    ticks = list(zip(range(begin, now), moves, strict=True))
    left = {move["arc"]: tick for tick, move in ticks if move["type"] == "retreat"}
    taken = {move["arc"]: tick for tick, move in ticks if move["type"] == "advance"}
    lives = [(tick, left.get(arc, now)) for arc, tick in taken.items()]
    script.flash(
        "line", "search", taken, "the search’s path", start=begin, lives=lives, enter="grow"
    )
    lives = [(tick, FOREVER) for tick in left.values()]
    script.add(scope, "line", "scanned", left, "searched in vain", start=begin, lives=lives)
    tips = (
        (script.head if move["type"] == "advance" else script.tail)(move["arc"]) for move in moves
    )
    script.flash(
        "badge", "search", tips, start=begin, lives=[(tick, tick + 1) for tick, _ in ticks]
    )
    return arcs


class Slicing:
    """Has one method for each kind of step, named after it."""

    def __init__(self, script: SceneBuilder) -> None:
        self._script = script
        self.lowest_floor: list[int] = []
        self.q2: list[int] = []
        """It closes the topmost strip of an outside case. That of an inside case has no area."""
        self.topmost: set[int] = set()
        """U*, on whose left no strip has any area."""
        self._floor_since: dict[int, int] = {}
        self._waiting: list[tuple[Mark, Mark]] = []
        """Each waiting up-strip's slicing path and region."""
        self._regions: list[list[Mark]] = []
        """For each depth of waiting strips, the regions that end where its last piece does."""

    def strip(self, _: Events) -> None:
        script = self._script
        script.clear("before slicing")
        self._floor_since = dict.fromkeys(self.lowest_floor, script.now)
        self._regions = [[]]
        self._work_on(script.now)
        script.flash("badge", "floor", self._ends(self.lowest_floor))

    def _work_on(self, start: int) -> None:
        """Fill the strip whose pieces come next."""
        script = self._script
        region = script.add("strips", "region", "strip", [], "the strip at work", start=start)
        region["span"] = len(script.pool), 0
        self._regions[-1].append(region)

    def _ends(self, path: list[int]) -> list[int]:
        return [self._script.tail(path[0]), self._script.head(path[-1])]

    def forward(self, events: Events) -> None:
        script, path = self._script, events[-2]["path"]
        script.camera.attend(search(script, events, "component"))
        self._regions[-1][-1]["end"] = script.now
        ceiling = script.add("strips", "line", "ceiling", path, CEILING, enter="grow")
        up = script.add("strips", "region", "up-strip", [], "up-strip, waiting", enter="part")
        self._waiting.append((ceiling, up))
        self._regions.append([])
        self._work_on(script.now)
        script.point_out(path)
        if events[-2]["down"] < _NAMED_STRIPS:
            self._name_sides(path)
        script.flash("badge", "search", self._ends(path))

    up_cross = forward

    def _name_sides(self, path: list[int]) -> None:
        script = self._script
        longest = nlargest(4, path, key=script.camera.reach)
        script.flash("arc_label", "strip", longest, text="down-strip", side="right", enter="grow")
        longest = [arc for arc in longest if arc not in self.topmost]
        script.flash("arc_label", "up-strip", longest, text="up-strip", side="left", enter="grow")

    def backward(self, events: Events) -> None:
        script = self._script
        arcs = search(script, events, "component")
        script.camera.attend(arcs)
        script.point_out(dict.fromkeys(arcs))
        script.flash("badge", "search", [script.tail(arcs[0])])

    def finish(self, events: Events) -> None:
        script, event = self._script, events[0]
        floor, ceiling, after = event["floor"], event["ceiling"], script.now + 1
        darts = walk(floor, ceiling) if ceiling else walk(floor + self.q2, []) if self.q2 else []
        script.pool += darts
        script.add("strips", "region", "minimal", darts, "minimal strip", start=after)
        script.flash("badge", "floor", self._ends(floor))
        script.point_out(event["inner"] if darts else floor)
        script.camera.attend(floor + (ceiling or self.q2))

        laid = defaultdict(list)
        for arc in floor:
            laid[self._floor_since.pop(arc)].append(arc)
        for since, arcs in laid.items():
            script.flash("line", "floor", arcs, FLOOR, start=since)

        regions = self._regions.pop()
        regions[-1]["end"] = after
        for region in regions:
            region["span"] = region["span"][0], len(script.pool)
        if self._waiting:
            path, up = self._waiting.pop()
            path["end"] = up["end"] = after
            self._floor_since |= dict.fromkeys(path["items"], after)
            up["span"] = len(script.pool), 0
            self._regions[-1].append(up)
            self._work_on(after)
