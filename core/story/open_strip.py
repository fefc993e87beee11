"""The inside case ends: the labels `first` and `last` decide the arcs of the open strip."""

from bisect import bisect_right
from collections import defaultdict

from ..scene.builder import SceneBuilder
from ..scene.marks import Mark
from .components import Components
from .primary_strip import around_humps
from .step import StoryStep
from .wording import agree, labels_text


class _Labels:
    """The labels so far, by arc. The mark for `first` ends when its arc gets a `last` too."""

    def __init__(self) -> None:
        self.first: dict[int, tuple[int, Mark]] = {}
        self.last: dict[int, int] = {}


class OpenStrip(StoryStep, kind="open_strip"):
    chapter = "open_strip", "the open strip"
    code = "The undecided arcs form the open strip. In it:"
    why = (
        "Through here, a path can leave F* on the left, go around the source and land on F* "
        "from the right. That is a flipped path."
    )
    lemma = "Section 7.1"

    def sentence(self) -> str:
        return agree(
            len(self.arcs),
            "Here, [one arc is|{total:,} arcs are] still undecided. [It lies|They lie] between "
            "U* and the right side of F*, in an area called the open strip.",
            total=len(self.arcs),
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("ceiling search", "before slicing", "strips")
        scene.camera.zoom_out()
        scene.add("inside", "line", "floor", self.floor, "lowest floor F*")
        scene.add("inside", "line", "ceiling", self.events_of("ceiling")[-1]["arcs"])
        humps = around_humps(self.floor, self.events_of("humps"))
        scene.add("inside", "region", "hump", humps, "hump", enter="fade")
        scene.flash("band", "now", self.arcs, "open strip", enter="grow")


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
            "To reach {arcs}, a path can leave F* at {vertex} (position {position}), "
            "but no earlier. [It gets|They get] the label first = {position}.",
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
        scene.add("inside", "line", "first", arcs, enter="grow")
        labels, text = scene.state(_Labels), labels_text(position)
        legend = "labels: first | last"
        for arc in arcs:
            it = scene.add("inside", "arc_label", "first", [arc], legend, text=text, enter="grow")
            labels.first[arc] = position, it
        scene.highlight(arcs)
        scene.flash("badge", "first", {scene.tail(arcs[0]), scene.vertex_at(self.floor, position)})
        scene.camera.zoom_to(arcs)


class Last(StoryStep, kind="last"):
    code = "  Label each arc with “last”: the latest position where a path from it lands on F*."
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
            "From {arcs}, a path can land on F* at {vertex} (position {position}), "
            "but no later. [It gets|They get] the label last = {position}.",
            room=30,
            vertex=self.names.head(self.floor[position - 1]),
            position=position,
        )

    def reason(self) -> str:
        kept = "Arcs that lead to a later landing keep the label that they got there."
        return self.why if self.introduces else kept

    def marks(self, scene: SceneBuilder) -> None:
        labels, arcs, position = scene.state(_Labels), self.arcs, self.events[0]["position"]
        scene.add("inside", "line", "last", arcs, enter="grow_back")
        by_text = defaultdict(list)
        for arc in arcs:
            first, mark = labels.first.pop(arc)
            labels.last[arc], mark["end"] = position, scene.now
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
        "A path that falls back onto U* arrives behind the point where it left, "
        "and is walled in by its own earlier part."
    )
    lemma = "Lemma 18"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "{arcs} never got the label last: [it leads|they lead] only back to the ceiling U*. "
            "[Such a ceiling arc is|Such ceiling arcs are] useless.",
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
        scene.camera.zoom_to(self.arcs)


class OpenComponents(Components, kind="open_components"):
    chapter = None
    code = "  Put off the arcs on cycles, which form components."
    why = "We can decide a component once we know which arcs into it and out of it are useful."
    lemma = "Section 7.4"

    def sentence(self) -> str:
        return agree(
            len(self.events),
            "Some arcs lie on cycles within the open strip. They form [a component of their own|"
            "{groups:,} components of their own], which we put off for now.",
            groups=len(self.events),
        )


class ForwardFlipped(CeilingArcs, kind="forward_flipped"):
    code = "  If first < last, the arc is useful."
    why = (
        "After landing, the path follows F* to its end. "
        "It has not used that part of F* yet, so no vertex repeats."
    )
    lemma = "Lemma 14"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "{arcs} [has|have] first < last: a path through [it|each] can land on F* further on "
            "than it left. So [it is|they are] useful.",
        )

    def marks(self, scene: SceneBuilder) -> None:
        super().marks(scene)
        vertices = (scene.vertex_at(self.floor, position) for position in self.landings(scene))
        scene.flash("badge", "last", vertices, "landing")

    def landings(self, scene: SceneBuilder) -> list[int]:
        return sorted({scene.state(_Labels).last[arc] for arc in self.arcs})


class HumpExit(ForwardFlipped, kind="hump_exit"):
    code = "  If position “last” lies under a hump, before an exit, the arc is useful too."
    why = (
        "The path can go over that hump on its way out. "
        "That keeps the floor beneath it free, from the landing to the exit."
    )
    lemma = "Lemma 15"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "A path through [|any of ]{arcs} lands behind where it left F*. But it can land under "
            "a hump, before an exit, so [this arc is|these arcs are] useful.",
            room=30,
        )

    def marks(self, scene: SceneBuilder) -> None:
        super().marks(scene)
        humps = self.events_of("humps")
        starts = [hump["start"] for hump in humps]
        reached = {bisect_right(starts, position) - 1 for position in self.landings(scene)}
        darts = around_humps(self.floor, [humps[i] for i in sorted(reached)])
        scene.flash("region", "now", darts, "the hump with the exit", enter="fade")


class BackwardFlipped(ForwardFlipped, kind="backward_flipped"):
    code = "  Otherwise the arc is useless."
    why = (
        "From the landing, every way to an exit runs into a vertex "
        "that the path has already visited."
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
