"""How Borradaile and Klein's algorithm finds the maximum flow, and the flow's last picture."""

from collections import defaultdict
from collections.abc import Sequence

from ..exact.digraph import Digraph
from ..flow.assign import MOST_ARCS
from ..plane.darts import ints, where
from ..scene.builder import SceneBuilder
from ..scene.dual import Sides
from ..scene.faces import FILLS
from .flow_picture import FULL, FlowPicture, Look, add_look, flow_band, shade_sides, show_network
from .step import StoryStep
from .wording import agree, count, in_units

_CROWDED = 60
"""Among more arcs than this, the last picture dims the empty ones."""
_WHY_OMITTED = {
    "not_planar": "The steps are not shown: the algorithm that we animate needs a planar graph. "
    "A general method found this flow.",
    "too_large": f"The steps are shown only for up to {MOST_ARCS:,} arcs, without the useless "
    "ones. A general method found this flow.",
    "too_long": "The steps are not shown, because finding this flow took too many rounds to watch.",
    "no_path": "Flow travels along paths from the source to the sink, and there is none.",
}


def _reached(scene: SceneBuilder, source: int, arcs: Sequence[Sequence[int]]) -> list[int]:
    """The given vertices to which these arcs lead from the source."""
    tail, head = ints(arcs).reshape(-1, 2).T
    digraph = Digraph(len(scene.given["positions"]), tail, head, source, source)
    reached: list[int] = where(digraph.reached()).tolist()
    return reached


class FlowStart(StoryStep, kind="flow_start"):
    chapter = "max_flow", "Finding the maximum flow"
    code = "Find each face’s distance from the outer face."
    why = (
        "Crossing an arc from its left to its right costs its capacity, and the other way is free. "
        "Distance is the least total cost."
    )
    lemma = None

    def sentence(self) -> str:
        opening = "Borradaile and Klein's algorithm now finds the flow itself."
        if not self.run.happened("circulation"):
            return f"{opening} Each arc starts empty, and shows how much it can still take."
        if self.events[0]["moved"]:
            return (
                f"{opening} It first gives each face its distance from the grey one, "
                "which is beside the sink and acts as the outer face."
            )
        return f"{opening} It first gives each face its distance from the outer face."

    def reason(self) -> str:
        if self.run.happened("circulation"):
            return self.why
        return "That is its residual capacity. More flow fits along any path where it is not zero."

    def marks(self, scene: SceneBuilder) -> None:
        picture, event = scene.state(FlowPicture), self.events[0]
        picture.begin(scene, event)
        units = picture.units
        circling = [units.amount(it) for e in self.events_of("circulation") for it in e["amounts"]]
        final = [units.amount(f"{edge['flow']}") for edge in self.result["input"]["edges"]]
        picture.most = max([1, *final, *(it for it in circling if it <= units.total)])
        if not circling:
            return
        if event["moved"]:
            fill = FILLS[picture.dual.bounded[event["outer"]]]
            scene.add("faces", fill, "outer", event["faces"][event["outer"]], "the outer face")
        spots = defaultdict(list)
        for distance, spot in zip(event["distances"], picture.dual.spots, strict=True):
            spots[distance].append(spot)
        for distance, group in spots.items():
            legend = "distance from outside"
            scene.add("faces", "face_label", "reversed", [], legend, text=distance)["spots"] = group


class Circulation(StoryStep, kind="circulation"):
    code = "Send flow around each clockwise cycle, until one of its arcs is full."
    why = (
        "Each arc carries the difference of its two faces' distances. "
        "This fills an arc of every clockwise cycle, as the method needs."
    )
    lemma = None
    key_step = None

    def sentence(self) -> str:
        amounts = set(self.events[0]["amounts"])
        what = "flow" if len(amounts) > 1 or "∞" in min(amounts) else in_units(min(amounts))
        return (
            f"We first send {what} clockwise along the wide arcs. It only circles, and delivers "
            "nothing. Each arc shows how much more it can take: its residual capacity."
        )

    def reason(self) -> str:
        if self.events_of("flow_start")[0]["moved"]:
            return (
                "The grey face counts as the outside, so a cycle around it is clockwise "
                "if it looks counterclockwise. We undo this later."
            )
        return self.why

    def marks(self, scene: SceneBuilder) -> None:
        picture, event = scene.state(FlowPicture), self.events[0]
        for edge, amount in zip(event["edges"], event["amounts"], strict=True):
            picture.send([2 * edge], picture.units.amount(amount))
        picture.redraw(event["edges"], scene.now)


class TwoTrees(StoryStep, kind="two_trees"):
    code = "Split the arcs between the dual tree and the primal tree."
    why = (
        "This saves us a search. Ignoring direction, the primal tree holds just one path "
        "from source to sink, which is marked."
    )
    lemma = None
    key_step = None

    def sentence(self) -> str:
        if not self.events[0]["dual"]:
            return "These arcs enclose no face, so all of them belong to the primal tree."
        return (
            "The dashed lines are the cheapest ways to each face. Joined in the outer face, they "
            "form the dual tree. The arcs that they do not cross form the primal tree."
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("faces")
        picture = scene.state(FlowPicture)
        picture.plant_trees(self.events[0]["primal"], self.events[0]["dual"])
        picture.show_path(scene.now)


class Augment(StoryStep, kind="augment"):
    code = "Repeat: push all that fits along the primal tree’s path."
    next_code = (
        "  Pivot: swap a full arc of the path for one that the dual tree crosses.",
        ("augment",),
    )
    why = (
        "It is the leftmost path with room: a search backwards from the sink finds it by "
        "always turning right."
    )
    lemma = None

    def key(self) -> str:
        pushes = [event for event in self.events_of("augment") if event["type"] == "augment"]
        return f"augment:{[push is self.events[-1] for push in pushes].index(True) + 1}"

    def sentence(self) -> str:
        push = self.events[-1]
        filled = [dart // 2 for dart in push["full"] if dart % 2 == 0]
        arcs = self.names.arcs(filled or [dart // 2 for dart in push["full"]], "input", room=30)
        effect = f"{'fills' if filled else 'empties'} {arcs.replace('these ', '')}"
        effect = effect.replace("this arc", "one arc")
        return (
            f"We push {in_units(push['amount'])} along this path, which {effect}. "
            f"The sink now receives {in_units(push['total'])}."
        )

    def reason(self) -> str:
        if backwards := [dart // 2 for dart in self.events[-1]["darts"] if dart % 2]:
            arcs = self.names.arcs(backwards, "input", room=24)
            arcs = arcs.replace("these ", "").replace("this arc", "one arc")
            return (
                f"The path runs against {arcs}. There it takes back flow that was sent earlier, "
                "and sends it another way."
            )
        if self.introduces:
            return "The smallest residual capacity on the path decides how much can be pushed."
        return self.why

    def marks(self, scene: SceneBuilder) -> None:
        picture = scene.state(FlowPicture)
        picture.show_pivots(self.events[:-1])
        picture.show_push(self.events[-1]["darts"])


class DualLoop(StoryStep, kind="dual_loop"):
    code = "Stop when the dual tree closes a loop. It is a minimum cut."
    why = "Every arc that the dual loop crosses is full, so no more can get across."
    lemma = None

    def sentence(self) -> str:
        cut = sorted(dart // 2 for dart in self.events[-1]["darts"] if dart % 2 == 0)
        same = cut == self.result["comparison"]["min_cut"]
        return (
            "No path has room now. This dual loop walls the source off from the sink. "
            f"It is {'the minimum cut' if same else 'another minimum cut'}: "
            f"{count(len(cut), 'full arc')}, carrying {in_units(self.result['max_flow'])}."
        )

    def reason(self) -> str:
        backwards = sum(dart % 2 for dart in self.events[-1]["darts"])
        if not backwards:
            return self.why
        return (
            f"The dual loop also crosses {count(backwards, 'arc')} in the opposite direction, "
            "with no flow to take back. So no more can get across."
        )

    def marks(self, scene: SceneBuilder) -> None:
        picture, darts = scene.state(FlowPicture), self.events[-1]["darts"]
        picture.show_pivots(self.events[:-1])
        picture.hide_path_and_trees()
        picture.redraw([], scene.now)
        uncut = set(picture.edges).difference(dart // 2 for dart in darts)
        ends = [scene.given["ends"][edge] for edge in uncut]
        source_side = _reached(scene, picture.source, [*ends, *(pair[::-1] for pair in ends)])
        picture.sides = Sides(scene.given, picture.edges, source_side, planar=True)
        loop = scene.flash("curve", "dual-loop", [], "dual loop", enter="fade")
        loop["outlines"] = picture.sides.loop()
        scene.flash("line", "cut", (dart // 2 for dart in darts if dart % 2 == 0), "minimum cut")


class CancelCycles(StoryStep, kind="cancel_cycles"):
    code = "Take away any flow that still goes around a cycle."
    why = "Flow around a cycle delivers nothing, so the sink receives just as much without it."
    lemma = None
    key_step = None

    def sentence(self) -> str:
        if not self.events:
            return (
                "We check whether any flow still goes around in a circle. None does: "
                "the pushes have taken back enough of it to break every cycle."
            )
        if len(self.events) > 1:
            return f"Flow still goes around {len(self.events):,} marked cycles. We take it away."
        amount = self.events[0]["amount"]
        what = "the same amount" if "∞" in amount else in_units(amount)
        return (
            f"Flow still goes around the marked cycle. We take away {what} from each of its arcs."
        )

    def marks(self, scene: SceneBuilder) -> None:
        picture = scene.state(FlowPicture)
        for cycle in self.events:
            backwards = (2 * edge + 1 for edge in cycle["edges"])
            picture.send(backwards, picture.units.amount(cycle["amount"]))
        edges = list(dict.fromkeys(edge for cycle in self.events for edge in cycle["edges"]))
        picture.redraw(edges, scene.now)
        scene.flash("band", "now", edges, "flow taken away", enter="grow")


class FinalFlow(StoryStep, kind="final_flow"):
    chapter = FlowStart.chapter
    code = "Read off the flow on each arc."
    why = "Every arc from the source's side to the sink's is full, so no flow can be larger."
    lemma = None

    def sentence(self) -> str:
        value, names = self.result["max_flow"], self.names
        if not value:
            return f"Nothing can flow from {names.source} to {names.sink}, so every arc is empty."
        template = (
            "This is a maximum flow: {units} [travels|travel] from the source to the sink. "
            "Each arc shows its flow and then its capacity."
        )
        return agree(1 if value == 1 else 2, template, units=in_units(value))

    def reason(self) -> str:
        return _WHY_OMITTED[self.events[0]["reason"]] if self.events else self.why

    def marks(self, scene: SceneBuilder) -> None:
        edges = self.result["input"]["edges"]
        kept = [i for i, edge in enumerate(edges) if edge["verdict"] != "useless"]
        show_network(scene, kept, "A maximum flow")
        most, groups = max((edges[i]["flow"] or 0 for i in kept), default=0), defaultdict(list)
        for i in kept:
            flow, capacity = edges[i]["flow"] or 0, edges[i]["capacity"]
            text = f"{flow}/{'∞' if capacity is None else capacity}"
            style = "full" if flow == capacity else "capacity"
            for look in Look("arc_label", style, "flow/capacity", text), flow_band(flow, most):
                groups[look].append(i)
            if flow == capacity:
                groups[FULL].append(i)
        for look, group in groups.items():
            if look:
                add_look(scene, "flow", look, group)
        if len(kept) > _CROWDED and most:
            scene.add("flow", "focus", "plain", (i for i in kept if edges[i]["flow"]))
        if not self.events:
            sides = scene.state(FlowPicture).sides
        else:
            sides = self._sides_of_min_cut(scene, kept)
        if sides:
            shade_sides(scene, sides)

    def _sides_of_min_cut(self, scene: SceneBuilder, kept: list[int]) -> Sides | None:
        if not (cut := set(self.result["comparison"]["min_cut"])):
            return None
        graph, ends = self.result["input"], scene.given["ends"]
        source = [node["id"] for node in graph["nodes"]].index(graph["graph"]["source"])
        arcs = [(source, ends[edge][0]) if edge in cut else ends[edge] for edge in kept]
        source_side = _reached(scene, source, arcs)
        return Sides(scene.given, kept, source_side, planar=self.result["prepared"] is not None)
