"""The inside case ends: the labels `first` and `last` decide the arcs of the open strip."""

from bisect import bisect_left
from collections import defaultdict
from functools import cached_property
from itertools import pairwise

from ..scene.builder import SceneBuilder, darts_around
from ..scene.marks import Mark
from ..trace.events import Hump
from .components import Components
from .primary_strip import around_humps, hatch_right_side
from .step import StoryStep
from .wording import agree, labels_text, position_text


class _Labels:
    """The labels so far, by arc. The mark for `first` ends when its arc gets a `last` too."""

    def __init__(self) -> None:
        self.first: dict[int, tuple[int, Mark]] = {}


class OpenStrip(StoryStep, kind="open_strip"):
    chapter = "open_strip", "the open strip"
    code = "The undecided arcs form the open strip. In it:"
    why = (
        "Left and right are as you walk along F*. A flipped path leaves on the left, "
        "goes around the source and lands on the right."
    )
    lemma = "Section 7.1"

    def sentence(self) -> str:
        return agree(
            len(self.arcs),
            "Here, [one arc is|{total:,} arcs are] still undecided. [It lies|They lie] in the "
            "open strip: the shaded area that reaches from U*, around the source, to the hatched "
            "right side of F*.",
            total=len(self.arcs),
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("ceiling search", "before slicing", "strips")
        scene.camera.zoom_out()
        scene.add("inside", "line", "floor", self.floor, "lowest floor F*")
        scene.add("inside", "line", "ceiling", self.events_of("ceiling")[-1]["arcs"])
        humps = around_humps(self.floor, self.events_of("humps"))
        scene.add("inside", "region", "hump", humps, "hump", enter="fade")
        hatch_right_side(scene, "inside", self.floor)
        # The open strip is all that Q encloses, with a hole for each hump.
        darts = darts_around(self.events_of("boundary")[0]["cycle"], [])
        for hump in self.events_of("humps"):
            darts += darts_around(hump["ceiling"], self.floor[hump["start"] : hump["end"]])
        bounded = _signed_area(scene, darts) > 0
        scene.flash("region" if bounded else "outside", "open-strip", darts, "open strip")
        scene.flash("band", "now", self.arcs, enter="grow")


def _signed_area(scene: SceneBuilder, darts: list[int]) -> float:
    """Negative if what lies on the left of these closed walks reaches the edge of the page."""
    twice = 0.0
    for dart in darts:
        curve = scene.prepared["curves"][dart // 2]
        points = pairwise(zip(curve[::2], curve[1::2], strict=True))
        twice += (-1 if dart % 2 else 1) * sum(x * v - u * y for (x, y), (u, v) in points)
    return twice / 2


def _number_the_floor(scene: SceneBuilder, floor: list[int]) -> None:
    for position in range(len(floor) + 1):
        vertex, text = scene.vertex_at(floor, position), position_text(position)
        scene.add("inside", "vertex_label", "position", [vertex], "position on F*", text=text)


class First(StoryStep, kind="first"):
    code = "  Label each arc with “first”: the earliest position where a path to it leaves F*."
    why = (
        "The earlier a path leaves F*, the more of F* stays free to land on. "
        "So each arc keeps the earliest position that leads to it."
    )
    lemma = "Section 7.3.1"

    def key(self) -> str:
        return f"first:a{self.arcs[0]}"

    def sentence(self) -> str:
        position = self.events[0]["position"]
        return self.about(
            self.arcs,
            "To reach {arcs}, a path must get at least as far along F* as {vertex} "
            "(position {position}). [It gets|They get] the label first = {position}.",
            room=30,
            vertex=self.names.head(self.floor[position - 1]),
            position=position,
        )

    def reason(self) -> str:
        turn, position = self.names.ends[self.arcs[0]][0], self.events[0]["position"]
        if turn != self.names.ends[self.floor[position - 1]][1]:
            return (
                "The path climbs a hump from there, and turns off U* at "
                f"{self.names.vertex(turn)}. Only the place where it left F* counts."
            )
        kept = "Arcs that were reached before keep their label, which is at least as early."
        return self.why if self.introduces else kept

    def marks(self, scene: SceneBuilder) -> None:
        arcs, position = self.arcs, self.events[0]["position"]
        scene.add("inside", "line", "first", arcs, "has first, no verdict yet", enter="grow")
        labels, text = scene.state(_Labels), labels_text(position)
        # The positions wait for their first use, as they would crowd the steps before it.
        if self.events[0] is self.events_of("first")[0]:
            _number_the_floor(scene, self.floor)
        legend = "labels: first | last"
        for arc in arcs:
            it = scene.add("inside", "arc_label", "first", [arc], legend, text=text, enter="grow")
            labels.first[arc] = position, it
        scene.highlight(arcs)
        scene.flash("badge", "first", {scene.tail(arcs[0]), scene.vertex_at(self.floor, position)})
        scene.camera.zoom_to(arcs)


class Last(StoryStep, kind="last"):
    code = (
        "  Label each arc with “last”: "
        "the latest position where a path from it lands on the right of F*."
    )
    why = (
        "The later a path lands, the less of F* it still needs. "
        "So we try the landings backwards, from the end of F*."
    )
    lemma = "Section 7.3.1"

    def key(self) -> str:
        return f"last:a{self.arcs[0]}"

    def sentence(self) -> str:
        position = self.events[0]["position"]
        return self.about(
            self.arcs,
            "From {arcs}, a path can land on the right of F* at {vertex} (position {position}), "
            "but no later. [It gets|They get] the label last = {position}.",
            room=24,
            vertex=self.names.head(self.floor[position - 1]),
            position=position,
        )

    def reason(self) -> str:
        kept = "Arcs that lead to a later landing keep the label that they got there."
        return self.why if self.introduces else kept

    def marks(self, scene: SceneBuilder) -> None:
        labels, arcs, position = scene.state(_Labels), self.arcs, self.events[0]["position"]
        scene.add(
            "inside", "line", "last", arcs, "has both labels, no verdict yet", enter="grow_back"
        )
        by_text = defaultdict(list)
        for arc in arcs:
            first, mark = labels.first.pop(arc)
            mark["end"] = scene.now
            by_text[labels_text(first, position)].append(arc)
        legend = "labels: first | last"
        for text, group in by_text.items():
            scene.add("inside", "arc_label", "last", group, legend, text=text, enter="grow")
        scene.highlight(arcs, "grow_back")
        scene.flash("badge", "last", [scene.vertex_at(self.floor, position)])
        scene.camera.zoom_to(arcs)


class CeilingArcs(StoryStep, kind="ceiling_arcs"):
    code = "  If an arc never gets the label “last”, it is useless."
    why = (
        "Arriving from the ceiling's side is not landing. "
        "The path is then behind where it left, and is walled in by itself."
    )
    lemma = "Lemma 18"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "{arcs} never got the label last: [it falls|they fall] back onto U*, and cannot land "
            "on the right of F*. [Such a ceiling arc is|Such ceiling arcs are] useless.",
            room=30,
        )

    def arrivals(self) -> list[int]:
        """The vertices where these arcs meet U* again."""
        ends = self.names.ends
        ceiling = {ends[arc][1] for arc in self.events_of("ceiling")[-1]["arcs"]}
        return [ends[arc][1] for arc in self.arcs if ends[arc][1] in ceiling]

    def reason(self) -> str:
        template = (
            "Arriving at {vertex} from the ceiling's side is not landing. "
            "The path is then behind where it left, and walled in."
        )
        return self.names.reason(template, self.why, vertex=self.arrivals()[0])

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
        scene.camera.zoom_to(self.arcs)
        _point_out(scene, "port", self.arrivals(), "falls back")


def _point_out(scene: SceneBuilder, style: str, vertices: list[int], text: str) -> None:
    """Ring them all. Only the first, which the reason names, has room for words on a phone."""
    scene.flash("badge", style, vertices, text if vertices[1:] else "")
    scene.flash("vertex_label", style, vertices[:1], text=text, urgent=True)


class OpenComponents(Components, kind="open_components"):
    chapter = None
    code = "  Put off the arcs on cycles within the open strip. They form components."
    why = "We can decide a component once we know which arcs into it and out of it are useful."
    lemma = "Section 7.4"

    def sentence(self) -> str:
        return agree(
            len(self.events),
            "Some arcs lie on cycles within the open strip. They form [a component of their own|"
            "{groups:,} components of their own], which we put off for now.",
            groups=len(self.events),
        )


class ForwardFlipped(StoryStep, kind="forward_flipped"):
    code = "  If first < last, the arc is useful."
    why = (
        "After landing, the path follows F* to its end. "
        "It has not used that part of F* yet, so no vertex repeats."
    )
    lemma = "Section 7.3.1"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "{arcs} [has|have] first < last: a path through [it|each] can land on F* further on "
            "than it left. So [it is|they are] useful.",
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
        scene.camera.zoom_to(self.arcs)
        scene.flash("badge", "last", map(self.floor_vertex, self.landings), "landing")

    @cached_property
    def landings(self) -> list[int]:
        """The labels `last` of the step's arcs, in increasing order."""
        arcs, floods = set(self.arcs), self.events_of("last")
        return sorted(it["position"] for it in floods if not arcs.isdisjoint(it["arcs"]))

    def hump_over(self, position: int) -> Hump | None:
        humps: list[Hump] = self.events_of("humps")
        index = bisect_left(humps, position, key=lambda hump: hump["start"]) - 1
        return humps[index] if index >= 0 and position < humps[index]["end"] else None


class HumpExit(ForwardFlipped, kind="hump_exit"):
    code = "  If position “last” lies under a hump, before an exit, the arc is useful too."
    why = (
        "The path first goes over the hump, which keeps the floor beneath it free. "
        "Later it lands there, and follows it to the exit."
    )
    lemma = "Lemma 15"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "A path through [|any of ]{arcs} lands behind where it left F*. But it can land under "
            "a hump, before an exit, so [this arc is|these arcs are] useful.",
            room=30,
        )

    def escape(self) -> tuple[Hump, int, int]:
        """The hump, and the positions of the landing and the next exit.

        All landings come before all exits, so only one hump can have both.
        """
        landing, ends = self.landings[-1], self.names.ends
        exits = {ends[arc][0] for arc in self.events_of("boundary")[0]["exits"]}
        hump = self.hump_over(landing)
        assert hump
        exit_ = next(it for it in range(landing, hump["end"]) if self.floor_vertex(it) in exits)
        return hump, landing, exit_

    def reason(self) -> str:
        hump, landing, exit_ = self.escape()
        opening = "For example, go" if self.landings[1:] else "First go"
        return self.names.reason(
            opening + " over the hump, from {start} to {end}. Later land at {landing}, "
            "and follow the unused floor to the exit at {exit}.",
            self.why,
            start=self.names.ends[hump["ceiling"][0]][0],
            end=self.floor_vertex(hump["end"]),
            landing=self.floor_vertex(landing),
            exit=self.floor_vertex(exit_),
        )

    def marks(self, scene: SceneBuilder) -> None:
        super().marks(scene)
        hump, landing, exit_ = self.escape()
        darts, vertex = around_humps(self.floor, [hump]), self.floor_vertex(exit_)
        scene.flash("region", "now", darts, "the hump with the exit", enter="fade")
        scene.flash("band", "way-there", hump["ceiling"], "the way over the hump")
        out = [arc for arc in self.events_of("boundary")[0]["exits"] if scene.tail(arc) == vertex]
        scene.flash("band", "landing", self.floor[landing:exit_] + out, "the way out by the exit")
        scene.flash("badge", "port", [vertex])


class BackwardFlipped(ForwardFlipped, kind="backward_flipped"):
    code = "  Otherwise the arc is useless."
    why = (
        "A path has to pass a marked vertex to get there. "
        "After landing, it must pass the same vertex again to reach an exit."
    )
    lemma = "Lemma 15"

    def sentence(self) -> str:
        humps = ", and no hump offers a way out" if self.events_of("humps") else ""
        return self.about(
            self.arcs,
            "{arcs} [has|have] first > last: a path through [it|each] lands behind where it left "
            "F*{humps}. So [it is|they are] useless.",
            room=30,
            humps=humps,
        )

    def bottlenecks(self) -> list[int]:
        """For each landing, the first vertex from there on that F* shares with U*.

        That of the step's first arc comes first, as the unrolled view explains that arc too.
        """
        own = next(it["position"] for it in self.events_of("last") if self.arcs[0] in it["arcs"])
        landings = [own, *self.landings]
        ends = (hump["end"] if (hump := self.hump_over(it)) else it for it in landings)
        return [self.floor_vertex(position) for position in dict.fromkeys(ends)]

    def reason(self) -> str:
        vertex, *others = self.bottlenecks()
        if others:
            template = (
                "Each path needs a marked vertex twice. For the arc from {tail} to {head}, it "
                "needs {vertex} on the way there and again after landing."
            )
            tail, head = self.names.ends[self.arcs[0]]
            return self.names.reason(template, self.why, vertex=vertex, tail=tail, head=head)
        template = (
            "To get there, a path has to pass {vertex}. "
            "After landing, it must pass {vertex} again to reach an exit."
        )
        return self.names.reason(template, self.why, vertex=vertex)

    def marks(self, scene: SceneBuilder) -> None:
        super().marks(scene)
        _point_out(scene, "obstruction", self.bottlenecks(), "needed twice")


class CutOff(StoryStep, kind="cut_off"):
    code = (
        "  If a component has a useful entrance and a useful exit, run Outside on it. "
        "Otherwise its arcs are useless."
    )
    why = "A simple path through the component would have to come in and go out by useful arcs."
    lemma = "Lemma 16"

    def sentence(self) -> str:
        assert self.component is not None
        return (
            f"No path can both enter and leave component C{self.component + 1} by useful arcs. "
            f"So its {len(self.arcs):,} arcs are useless."
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
