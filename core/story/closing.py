"""Back to the graph as given: its own answer, and how that compares. These steps have no events."""

from ..result import Result
from ..scene.builder import MANY_LABELS, SceneBuilder
from .step import StoryStep
from .wording import agree, count, count_verdicts


def _edges_with(result: Result, verdict: str) -> list[int]:
    return [i for i, edge in enumerate(result["input"]["edges"]) if edge["verdict"] == verdict]


class Answer(StoryStep, kind="answer"):
    chapter = "back", "Back to your graph"
    code = "Copy the verdicts to your graph. Where preparation may have changed them, search it."
    why = (
        "Wherever preparation may have changed a verdict, "
        "a slower, exact search has checked the arc in your own graph."
    )
    lemma = "Section 8"

    def sentence(self) -> str:
        return f"Your graph, as you gave it, has {count_verdicts(self.result['input']['edges'])}."

    def reason(self) -> str:
        if _edges_with(self.result, "undecided"):
            return (
                "An arc is undecided if the paper's algorithm does not answer for it, "
                "and the slower, exact search has not settled it yet."
            )
        if not self.result["prepared"]:
            return "These verdicts come from a slower, exact search, which works on any graph."
        if self.run.unchanged:
            return "Preparation changed nothing, so the paper's verdicts are the answer."
        if self.run.verdicts_carry_over:
            return "Preparation made only harmless changes, so the paper's verdicts carry over."
        return self.why

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_figure("given", "Your graph")
        for verdict in "useful", "useless", "undecided":
            scene.add(verdict, "line", verdict, _edges_with(self.result, verdict), verdict)


class Differences(StoryStep, kind="differences"):
    code = "Compare this answer with that for the prepared network."
    why = "Preparation keeps the maximum flow, but it can remove simple paths and create new ones."
    lemma = "Section 8"

    def idle(self) -> bool:
        return not self.result["comparison"]["differences"]

    def sentence(self) -> str:
        edges = [difference["edge"] for difference in self.result["comparison"]["differences"]]
        if edges:
            template = "{arcs} [has|have] a different verdict in the prepared network."
            return self.about(edges, template, "input")
        decided = " that is decided" if _edges_with(self.result, "undecided") else ""
        return f"Your graph and the prepared network agree on every arc{decided}."

    def reason(self) -> str:
        if self.run.verdicts_carry_over:
            return "Preparation did nothing here that can change a verdict."
        differences = self.result["comparison"]["differences"]
        kept = {arc["origin"] for arc in self.prepared_arcs if not arc["reversed"]}
        if any(difference["edge"] not in kept for difference in differences):
            return (
                "An arc that was reversed or set aside is missing from the prepared network, "
                "so it counts as useless there."
            )
        if {difference["cause"] for difference in differences} == {"ring"}:
            return (
                "A simple path can pass twice through a ring. "
                "In your graph, the same path would visit the ring's vertex twice."
            )
        return self.why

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
    code = "Compare it with a plain test of reachability."
    why = (
        "That test only asks for a way to the arc and a way on from it. "
        "It does not notice when the two must share a vertex."
    )
    lemma = None

    def idle(self) -> bool:
        return not self.result["comparison"]["reachability_keeps"]

    def sentence(self) -> str:
        if edges := self.result["comparison"]["reachability_keeps"]:
            template = (
                "The source reaches {arcs}, and [it leads|they lead] to the sink. So a plain test "
                "of reachability would keep [it, though it is|them, though they are] useless."
            )
            return self.about(edges, template, "input", room=30)
        if not _edges_with(self.result, "useless"):
            return "No arc is known to be useless, so a plain test of reachability misses nothing."
        return "Here a plain test of reachability would have found the same useless arcs."

    def marks(self, scene: SceneBuilder) -> None:
        kept = self.result["comparison"]["reachability_keeps"]
        scene.flash("band", "now", kept, "useless, but reachable both ways", enter="grow")


class Simplified(StoryStep, kind="simplified"):
    code = "Remove the useless arcs."
    why = "No simple path uses a useless arc, so every simple path is still there."
    lemma = "Lemma 3"

    def idle(self) -> bool:
        return not _edges_with(self.result, "useless")

    def sentence(self) -> str:
        if not (useless := len(_edges_with(self.result, "useless"))):
            return "No arc is known to be useless, so there is nothing to remove."
        total = len(self.result["input"]["edges"])
        template = "We remove the [useless arc|{useless:,} useless arcs], which leaves {kept}."
        return agree(useless, template, useless=useless, kept=count(total - useless, "arc"))

    def marks(self, scene: SceneBuilder) -> None:
        scene.caption = "Your graph, without its useless arcs"
        scene.clear("useless")
        scene.add("simplified", "line", "hidden", _edges_with(self.result, "useless"))


class Flow(StoryStep, kind="flow"):
    code = "Find the maximum flow, which has not changed."
    why = "A maximum flow can always be sent along simple paths, so it never needs a useless arc."
    lemma = "Section 1"

    def sentence(self) -> str:
        values = self.result["max_flow"], self.result["comparison"]["simplified_flow"]
        before, after = ("unbounded" if value is None else value for value in values)
        text = f"The most that can flow from source to sink is {before}"
        if _edges_with(self.result, "useless"):
            text += f" with the useless arcs, and {after} without them"
        if not (cut := self.result["comparison"]["min_cut"]):
            return f"{text}."
        limit = agree(len(cut), "The marked [arc is|arcs are] the bottleneck, or minimum cut.")
        return f"{text}. {limit}"

    def marks(self, scene: SceneBuilder) -> None:
        cut = self.result["comparison"]["min_cut"]
        scene.flash("line", "cut", cut, "minimum cut", enter="grow")
        scene.flash("band", "now", cut, enter="grow")
        scene.camera.zoom_to(cut, given=True)
        if all(edge["capacity"] == 1 for edge in self.result["input"]["edges"]):
            scene.label_capacities((edge, 1) for edge in cut)
