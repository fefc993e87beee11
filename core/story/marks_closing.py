"""The marks of the closing chapter, on the graph as given."""

from ..scene.builder import CROWD, Events, SceneBuilder
from .marks_preparation import label_capacities, set_up

_CAUSES = {"zero_capacity": "capacity 0", "reversal": "reversed cycle"}
"""Those that blame edges. A ring blames vertices, and an untraced difference blames nothing."""


class Closing:
    """Has one method for each kind of step, named after it."""

    def __init__(self, script: SceneBuilder) -> None:
        self._script = script
        self._edges = script.result["input"]["edges"]
        self._comparison = script.result["comparison"]

    def _with(self, verdict: str) -> list[int]:
        return [i for i, edge in enumerate(self._edges) if edge["verdict"] == verdict]

    def answer(self, _: Events) -> None:
        set_up(self._script, "given", "Your graph")
        for verdict in "useful", "useless", "undecided":
            self._script.add(verdict, "line", verdict, self._with(verdict), verdict)

    def differences(self, _: Events) -> None:
        script, differences = self._script, self._comparison["differences"]
        lit = {difference["edge"] for difference in differences}
        for cause, legend in _CAUSES.items():
            blamed = {e for d in differences if d["cause"] == cause for e in d["edges"]}
            script.flash("band", "reversed", sorted(blamed - lit), f"cause: {legend}")
        rings = {vertex for difference in differences for vertex in difference["vertices"]}
        script.flash("badge", "added", sorted(rings), "cause: a ring")
        script.flash("band", "now", sorted(lit), "the answers differ", enter="grow")
        for verdict, sign in ("useful", "+"), ("useless", "−"):
            edges = (d["edge"] for d in differences if d["prepared"] == verdict)
            legend = f"{verdict} once prepared"
            script.flash("arc_label", verdict, edges, legend, text=sign, urgent=len(lit) < CROWD)

    def reachability(self, _: Events) -> None:
        kept = self._comparison["reachability_keeps"]
        self._script.flash("band", "now", kept, "reachability would keep it", enter="grow")

    def simplified(self, _: Events) -> None:
        script = self._script
        script.caption = "Your graph, without its useless arcs"
        script.clear("useless")
        script.add("simplified", "line", "hidden", self._with("useless"))

    def flow(self, _: Events) -> None:
        script, cut = self._script, self._comparison["min_cut"]
        script.flash("line", "cut", cut, "minimum cut", enter="grow")
        script.flash("band", "now", cut, enter="grow")
        script.camera.attend(cut, given=True)
        if all(edge["capacity"] == 1 for edge in self._edges):
            label_capacities(script, "capacities", ((edge, 1) for edge in cut))
