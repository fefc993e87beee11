"""Back to the graph as given: its own answer, and how that compares. These steps have no events."""

from ..result import Result
from ..scene.builder import MANY_LABELS, SceneBuilder
from .step import StoryStep
from .wording import count, count_verdicts


def _edges_with(result: Result, verdict: str) -> list[int]:
    return [i for i, edge in enumerate(result["input"]["edges"]) if edge["verdict"] == verdict]


class Answer(StoryStep, kind="answer"):
    chapter = "back", "Back to your graph"
    code = "decide the graph as given"
    why = "The paper answers where preparation changed nothing, and a search does the rest."
    lemma = "Section 8"

    def sentence(self) -> str:
        return f"Your graph, as you gave it, has {count_verdicts(self.result['input']['edges'])}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_figure("given", "Your graph")
        for verdict in "useful", "useless", "undecided":
            scene.add(verdict, "line", verdict, _edges_with(self.result, verdict), verdict)


class Differences(StoryStep, kind="differences"):
    code = "compare with the prepared network"
    why = "Preparation keeps the maximum flow, but not every simple path."
    lemma = "Section 8"

    def sentence(self) -> str:
        edges = [difference["edge"] for difference in self.result["comparison"]["differences"]]
        if not edges:
            return "On every arc that is decided, your graph and the prepared network agree."
        return f"The two answers differ on {count(len(edges), 'arc')}: {self.names.edges(edges)}."

    def marks(self, scene: SceneBuilder) -> None:
        differences = self.result["comparison"]["differences"]
        differing = {difference["edge"] for difference in differences}
        for cause, legend in ("zero_capacity", "capacity 0"), ("reversal", "reversed cycle"):
            causes = {e for d in differences if d["cause"] == cause for e in d["edges"]}
            scene.flash("band", "reversed", sorted(causes - differing), f"cause: {legend}")
        rings = {vertex for difference in differences for vertex in difference["vertices"]}
        scene.flash("badge", "added", sorted(rings), "cause: a ring")
        scene.flash("band", "now", sorted(differing), "the answers differ", enter="grow")
        few = len(differing) < MANY_LABELS
        for verdict, sign in ("useful", "+"), ("useless", "−"):
            arcs = (d["edge"] for d in differences if d["prepared"] == verdict)
            legend = f"{verdict} once prepared"
            scene.flash("arc_label", verdict, arcs, legend, text=sign, urgent=few)


class Reachability(StoryStep, kind="reachability"):
    code = "compare with plain reachability"
    why = "The way to an arc and the way on from it must not share a vertex."
    lemma = None

    def sentence(self) -> str:
        if not (edges := self.result["comparison"]["reachability_keeps"]):
            return "Plain reachability would drop every arc that is known to be useless here."
        arcs = count(len(edges), "useless arc")
        return f"Plain reachability would wrongly keep {arcs}: {self.names.edges(edges)}."

    def marks(self, scene: SceneBuilder) -> None:
        kept = self.result["comparison"]["reachability_keeps"]
        scene.flash("band", "now", kept, "reachability would keep it", enter="grow")


class Simplified(StoryStep, kind="simplified"):
    code = "drop the useless arcs"
    why = "Removing useless arcs loses no simple path."
    lemma = "Lemma 3"
    key_step = None

    def sentence(self) -> str:
        total = len(self.result["input"]["edges"])
        kept = total - len(_edges_with(self.result, "useless"))
        return f"Without the useless arcs, the network keeps {kept} of {count(total, 'arc')}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.caption = "Your graph, without its useless arcs"
        scene.clear("useless")
        scene.add("simplified", "line", "hidden", _edges_with(self.result, "useless"))


class Flow(StoryStep, kind="flow"):
    code = "find the maximum flow"
    why = "A maximum flow can always be made of simple paths alone."
    lemma = "Section 1"

    def sentence(self) -> str:
        values = self.result["max_flow"], self.result["comparison"]["simplified_flow"]
        before, after = ("unbounded" if value is None else value for value in values)
        arcs = self.result["comparison"]["min_cut"]
        cut = f", with a minimum cut of {count(len(arcs), 'arc')}" if arcs else ""
        return f"The maximum flow is {before} before and {after} after{cut}."

    def marks(self, scene: SceneBuilder) -> None:
        cut = self.result["comparison"]["min_cut"]
        scene.flash("line", "cut", cut, "minimum cut", enter="grow")
        scene.flash("band", "now", cut, enter="grow")
        scene.camera.zoom_to(cut, given=True)
        if all(edge["capacity"] == 1 for edge in self.result["input"]["edges"]):
            scene.label_capacities((edge, 1) for edge in cut)
