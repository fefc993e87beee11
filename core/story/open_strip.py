"""The inside case ends: the labels `first` and `last` decide the arcs of the open strip."""

from bisect import bisect_right
from collections import defaultdict

from ..scene.builder import SceneBuilder
from ..scene.marks import Mark
from .components import Components
from .primary_strip import around_humps
from .step import StoryStep
from .wording import count


class _Labels:
    """The labels so far, by arc. The mark for `first` ends when its arc gets a `last` too."""

    def __init__(self) -> None:
        self.first: dict[int, tuple[int, Mark]] = {}
        self.last: dict[int, int] = {}


class OpenStrip(StoryStep, kind="open_strip"):
    chapter = "open_strip", "the open strip"
    code = "the rest is the open strip"
    why = "A flipped path leaves on the left, goes around the source, and lands on the right of F*."
    lemma = "Section 7.1"

    def sentence(self) -> str:
        arcs = count(len(self.arcs), "arc")
        return f"What is left, {arcs} between U* and the right of F*, is the open strip."

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("ceiling search", "before slicing", "strips")
        scene.camera.zoom_out()
        scene.add("inside", "line", "floor", self.floor, "lowest floor F*")
        scene.add("inside", "line", "ceiling", self.events_of("ceiling")[-1]["arcs"])
        humps = around_humps(self.floor, self.events_of("humps"))
        scene.add("inside", "region", "hump", humps, "hump", enter="fade")
        scene.flash("band", "now", self.arcs, "open strip", enter="grow")


class First(StoryStep, kind="first"):
    code = "  flood first, walking U* forwards"
    why = (
        "The earlier a path leaves the floor, the more of the floor is free to land on, so "
        "each arc keeps the first flood that reaches it."
    )
    lemma = "Section 7.3.1"

    def key(self) -> str:
        return f"first:a{self.arcs[0]}"

    def sentence(self) -> str:
        arcs, position = self.arcs, self.events[0]["position"]
        on_floor = self.names.head(self.floor[position - 1])
        return (
            f"Leaving U* at {self.names.tail(arcs[0])}, a path was last on F* at {on_floor}: "
            f"first = {position} floods {count(len(arcs), 'arc')}."
        )

    def marks(self, scene: SceneBuilder) -> None:
        arcs, position = self.arcs, self.events[0]["position"]
        scene.add("inside", "line", "first", arcs, enter="grow")
        labels, text = scene.state(_Labels), f"{position}→"
        for arc in arcs:
            it = scene.add("inside", "arc_label", "first", [arc], "first", text=text, enter="grow")
            labels.first[arc] = position, it
        scene.highlight(arcs)
        scene.flash("badge", "first", {scene.tail(arcs[0]), scene.vertex_at(self.floor, position)})
        scene.camera.zoom_to(arcs)


class Last(StoryStep, kind="last"):
    code = "  flood last, walking F* backwards"
    why = (
        "The later a path lands, the less of the floor it still needs, so the floods start "
        "from the end of F*."
    )
    lemma = "Section 7.3.1"

    def key(self) -> str:
        return f"last:a{self.arcs[0]}"

    def sentence(self) -> str:
        position = self.events[0]["position"]
        return (
            f"An arc lands on the right of F* at {self.names.head(self.floor[position - 1])}: "
            f"last = {position} floods back over {count(len(self.arcs), 'arc')}."
        )

    def marks(self, scene: SceneBuilder) -> None:
        labels, arcs, position = scene.state(_Labels), self.arcs, self.events[0]["position"]
        scene.add("inside", "line", "last", arcs, enter="grow_back")
        by_text = defaultdict(list)
        for arc in arcs:
            first, mark = labels.first.pop(arc)
            labels.last[arc], mark["end"] = position, scene.now
            by_text[f"{first}→{position}"].append(arc)
        legend = "first and last"
        for text, group in by_text.items():
            scene.add("inside", "arc_label", "last", group, legend, text=text, enter="grow")
        scene.highlight(arcs, "grow_back")
        scene.flash("badge", "last", [scene.vertex_at(self.floor, position)])
        scene.camera.zoom_to(arcs)


class CeilingArcs(StoryStep, kind="ceiling_arcs"):
    code = "  no last: useless"
    why = "A path that falls back onto U* has shut itself in."
    lemma = "Lemma 18"

    def sentence(self) -> str:
        return f"With no last label, a ceiling arc is useless: {self.names.arcs(self.arcs)}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
        scene.camera.zoom_to(self.arcs)


class OpenComponents(Components, kind="open_components"):
    chapter = None
    code = "  set its strong components apart"
    why = "Each waits until its entrances and exits are decided."
    lemma = "Section 7.4"

    def sentence(self) -> str:
        return f"The open strip holds {count(len(self.events), 'strongly connected component')}."


class ForwardFlipped(CeilingArcs, kind="forward_flipped"):
    code = "  first < last: useful"
    why = "The path lands past all of the floor that it has used."
    lemma = "Lemma 14"

    def sentence(self) -> str:
        arcs = self.names.arcs(self.arcs)
        return f"Where first < last, a flipped path leans forward: {arcs}, useful."

    def marks(self, scene: SceneBuilder) -> None:
        super().marks(scene)
        vertices = (scene.vertex_at(self.floor, position) for position in self.landings(scene))
        scene.flash("badge", "last", vertices, "landing")

    def landings(self, scene: SceneBuilder) -> list[int]:
        return sorted({scene.state(_Labels).last[arc] for arc in self.arcs})


class HumpExit(ForwardFlipped, kind="hump_exit"):
    code = "  lands in a hump before an exit: useful"
    why = "The path went over that hump on U*, which left the hump's floor free as far as the exit."
    lemma = "Lemma 15"

    def sentence(self) -> str:
        arcs = self.names.arcs(self.arcs)
        return f"A backward flipped path that lands in a hump, before an exit, is useful: {arcs}."

    def marks(self, scene: SceneBuilder) -> None:
        super().marks(scene)
        humps = self.events_of("humps")
        starts = [hump["start"] for hump in humps]
        reached = {bisect_right(starts, position) - 1 for position in self.landings(scene)}
        darts = around_humps(self.floor, [humps[i] for i in sorted(reached)])
        scene.flash("region", "now", darts, "the hump with the exit", enter="fade")


class BackwardFlipped(ForwardFlipped, kind="backward_flipped"):
    code = "  any other arc: useless"
    why = "From the landing, every way to an exit needs a floor vertex that the path has used."
    lemma = "Lemma 15"

    def sentence(self) -> str:
        arcs = self.names.arcs(self.arcs)
        return f"Where first ≥ last and no hump offers an exit, an arc is useless: {arcs}."


class CutOff(StoryStep, kind="cut_off"):
    code = "  each component: Outside, or cut off"
    why = "A useful path would have to come and go by useful arcs."
    lemma = "Lemma 16"

    def sentence(self) -> str:
        assert self.component is not None
        return (
            f"Component {self.component + 1} has no useful entrance or exit, "
            f"so all of it is useless: {self.names.arcs(self.arcs)}."
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
