"""The marks of components, of the outside case, and of all verdicts on the prepared network."""

from collections import defaultdict

from ..scene.builder import CROWD, Events, SceneBuilder
from .marks_preparation import set_up
from .marks_slicing import FLOOR, Slicing


def decide(script: SceneBuilder, events: Events) -> None:
    for event in events:
        if event["type"] == "verdict":
            verdict = event["verdict"]
            script.add("verdicts", "line", verdict, event["arcs"], verdict, enter="grow")
            script.add("tree", "line", verdict, event["tree_arcs"], verdict, enter="grow")


def decided(events: Events) -> list[int]:
    return [arc for event in events for arc in event["arcs"] + event["tree_arcs"]]


class Components:
    """Has one method for each kind of step, named after it."""

    def __init__(self, script: SceneBuilder, slicing: Slicing) -> None:
        self._script, self._slicing = script, slicing
        self._found: dict[int, tuple[list[int], int | None]] = {}
        self._at_work: int | None = None
        self._arcs_at: defaultdict[int, list[int]] = defaultdict(list)
        for arc, ends in enumerate(script.prepared["ends"]):
            for vertex in ends:
                self._arcs_at[vertex].append(arc)

    def turn_to(self, component: int | None) -> None:
        """Light up the component at work, with the arcs that touch it."""
        script = self._script
        if component is None or component == self._at_work:
            return
        self._at_work = component
        arcs, parent = self._found[component]
        script.clear("numbers", "component", "before slicing", "strips", "inside", "focus")
        if parent is None:
            script.clear("tree")
        touching = {near for arc in arcs for near in self._arcs_at[script.tail(arc)]}
        script.add("focus", "focus", "", sorted(touching))
        script.camera.begin_component(arcs)

    def trim(self, events: Events) -> None:
        self._script.clear("preparation", "capacities")
        self._script.point_out(decided(events))
        self._script.camera.pull_back()
        self._script.camera.attend(decided(events))

    between = trim

    def components(self, events: Events) -> None:
        script = self._script
        script.clear("preparation", "capacities")
        script.camera.pull_back()
        positions = script.prepared["positions"]
        for event in events:
            arcs, number = event["arcs"], event["component"]
            self._found[number] = arcs, event["parent"]
            top = max(map(script.tail, arcs), key=lambda vertex: positions[vertex][1])
            script.add(
                "numbers",
                "vertex_label",
                "component",
                [top],
                text=f"C{number + 1}",
                urgent=len(events) < CROWD,
            )
        arcs = [arc for event in events for arc in event["arcs"]]
        script.add("numbers", "band", "component", arcs, "strong component", enter="grow")

    open_components = components

    def boundary(self, events: Events) -> None:
        script, event = self._script, events[0]
        script.flash("line", "boundary", event["cycle"], "boundary Q", enter="grow")
        script.name(event["cycle"], "boundary", "Q")
        for scope, text, vertices in (
            ("before slicing", "entrance", [script.head(arc) for arc in event["entrances"]]),
            ("component", "exit", [script.tail(arc) for arc in event["exits"]]),
        ):
            script.add(
                scope, "vertex_label", "port", vertices, text=text, urgent=len(vertices) < CROWD
            )
            script.flash("badge", "port", vertices)
        self._slicing.q2, self._slicing.topmost = [], set()

    def q1(self, events: Events) -> None:
        script, floor = self._script, events[0]["arcs"]
        self._slicing.lowest_floor = floor
        script.add("before slicing", "line", "floor", floor, FLOOR, enter="grow")
        script.name(floor, "floor", "Q1", "before slicing")
        script.flash("badge", "floor", [script.tail(floor[0]), script.head(floor[-1])])

    def q2(self, events: Events) -> None:
        self._slicing.q2 = arcs = events[0]["arcs"]
        self._script.point_out(arcs)
        self._script.name(arcs, "useless", "Q2")

    def cut_off(self, events: Events) -> None:
        self._script.point_out(decided(events))

    def verdicts(self, _: Events) -> None:
        script, prepared = self._script, self._script.result["prepared"]
        assert prepared is not None
        set_up(script, "prepared", script.caption)
        for verdict in "useful", "useless":
            arcs = (i for i, edge in enumerate(prepared["edges"]) if edge["verdict"] == verdict)
            script.flash("line", verdict, arcs, f"{verdict} in the prepared network")
