"""The observer that writes down what the algorithm reports, and parts it into steps."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..plane.darts import Ints
from ..reasons import USEFUL, Reason
from ..sieve.observer import Case, LabelName, Link, Observer, Search
from .events import Event, TreeArc
from .steps import StepKind

_STEP_OF_VERDICT: dict[Reason, StepKind] = {
    Reason.DEAD_END: "trim",
    Reason.BETWEEN_COMPONENTS: "between",
    Reason.Q2: "q2",
    Reason.FORWARD_PATH: "forward",
    Reason.UP_CROSS_PATH: "up_cross",
    Reason.INSIDE_STRIP: "finish",
    Reason.CEILING_ARC: "ceiling_arcs",
    Reason.FORWARD_FLIPPED: "forward_flipped",
    Reason.HUMP_EXIT: "hump_exit",
    Reason.BACKWARD_FLIPPED: "backward_flipped",
    Reason.CUT_OFF_COMPONENT: "cut_off",
}


class Span(NamedTuple):
    """A step before it is narrated."""

    kind: StepKind
    component: int | None
    start: int
    end: int


class Recorder(Observer):
    def __init__(self) -> None:
        self.events: list[Event] = []
        self.spans = [Span("given", None, 0, 0)]
        self._component_of: dict[int, int] = {}
        self._component_count = self._strip_count = 0
        self._at_work: int | None = None
        self._case: Case = "outside"
        self._strips: list[int] = []
        self._tree_arcs: set[int] = set()

    def end_step(self, kind: StepKind) -> None:
        """End a step that belongs to no component, even if nothing happened in it."""
        self._at_work = None
        self.spans.append(Span(kind, None, self.spans[-1].end, len(self.events)))

    def _step(self, kind: StepKind, *events: Event) -> None:
        """End a step with these events, unless that leaves it empty."""
        self.events += events
        if len(self.events) > self.spans[-1].end:
            self.spans.append(Span(kind, self._at_work, self.spans[-1].end, len(self.events)))

    @property
    def _component(self) -> int:
        assert self._at_work is not None
        return self._at_work

    def set_aside(self, groups: Iterator[tuple[Reason, Ints]], dropped: Ints) -> None:
        for reason, edges in groups:
            if len(edges):
                self.events.append(
                    {"type": "set_aside", "edges": edges.tolist(), "reason": reason.code}
                )
        if len(dropped):
            self.events.append({"type": "dropped", "edges": dropped.tolist()})
        self._step("set_aside")

    def outer_face(self, boundary: Iterator[int], moved: bool) -> None:
        self._step("outer_face", {"type": "outer_face", "boundary": list(boundary), "moved": moved})

    def potentials(self, distance: str, boundaries: Iterator[list[int]]) -> None:
        for boundary in boundaries:
            self.events.append({"type": "potential", "boundary": boundary, "distance": distance})
        self._step("potential")

    def reversals(self, turned: Iterator[tuple[int, str, int | None, int]]) -> None:
        for edge, amount, kept, reverse in turned:
            self.events.append(
                {
                    "type": "reversal",
                    "edge": edge,
                    "circulation": amount,
                    "kept": kept,
                    "reverse": reverse,
                }
            )
        self.end_step("reversal")

    def new_source(self, vertex: int, arc: int) -> None:
        self._step("new_source", {"type": "new_source", "vertex": vertex, "arc": arc})

    def rings(self, rings: Iterator[tuple[int, bool, list[int], list[int]]]) -> None:
        paths_and_rings: tuple[list[Event], list[Event]] = [], []
        for home, closed, vertices, arcs in rings:
            paths_and_rings[closed].append(
                {"type": "ring", "home": home, "closed": closed, "vertices": vertices, "arcs": arcs}
            )
        self._step("paths", *paths_and_rings[False])
        self._step("rings", *paths_and_rings[True])
        self.end_step("prepared")

    def components(self, components: Iterable[Sequence[int]]) -> None:
        for arcs in components:
            number = self._component_of[arcs[0]] = self._component_count
            self._component_count += 1
            self.events.append(
                {"type": "component", "component": number, "parent": self._at_work, "arcs": [*arcs]}
            )
        self._step("components" if self._at_work is None else "open_components")

    def begin_component(self, arcs: Sequence[int]) -> None:
        self._at_work = self._component_of[arcs[0]]

    def boundary(
        self, case: Case, cycle: list[int], entrances: list[int], exits: list[int]
    ) -> None:
        self._case = case
        self._step(
            "boundary",
            {
                "type": "boundary",
                "component": self._component,
                "case": case,
                "cycle": cycle,
                "entrances": entrances,
                "exits": exits,
            },
        )

    def tree(self, face: list[int], arcs: Iterator[tuple[int, int, int, int | None]]) -> None:
        tree = [TreeArc(arc=arc, tail=tail, head=head, port=port) for arc, tail, head, port in arcs]
        self._tree_arcs.update(arc["arc"] for arc in tree)
        self._step(
            "tree", {"type": "tree", "component": self._component, "face": face, "arcs": tree}
        )

    def advance(self, search: Search, arc: int) -> None:
        self.events.append({"type": "advance", "search": search, "arc": arc})

    def retreat(self, search: Search, arc: int) -> None:
        self.events.append({"type": "retreat", "search": search, "arc": arc})

    def floor(self, arcs: list[int]) -> None:
        self.events.append({"type": "floor", "component": self._component, "arcs": arcs})

    def ceiling(self, arcs: list[int]) -> None:
        self._step("ceiling", {"type": "ceiling", "component": self._component, "arcs": arcs})

    def humps(self, humps: Sequence[tuple[int, int, list[int], int | None]]) -> None:
        for start, end, ceiling, last_exit in humps:
            self.events.append(
                {
                    "type": "hump",
                    "component": self._component,
                    "start": start,
                    "end": end,
                    "ceiling": ceiling,
                    "last_exit": last_exit,
                }
            )
        self._step("humps")

    def strip(self) -> None:
        self._strips.append(self._strip_count)
        self._strip_count += 1
        self._step(
            "strip", {"type": "strip", "component": self._component, "strip": self._strips[-1]}
        )

    def slice(self, link: Link, path: list[int]) -> None:
        strip, down, up = self._strips.pop(), self._strip_count, self._strip_count + 1
        self._strip_count += 2
        self._strips += up, down
        self.events.append(
            {"type": "slice", "strip": strip, "link": link, "path": path, "down": down, "up": up}
        )

    def no_slice(self) -> None:
        self._step("backward")

    def finish(self, floor: Iterator[int], ceiling: Iterator[int], inner: list[int]) -> None:
        self.events.append(
            {
                "type": "finish",
                "strip": self._strips.pop(),
                "floor": list(floor),
                "ceiling": list(ceiling),
                "inner": inner,
            }
        )

    def open_strip(self, arcs: list[int]) -> None:
        self._step("open_strip", {"type": "open_strip", "component": self._component, "arcs": arcs})

    def label(self, label: LabelName, position: int, arcs: list[int]) -> None:
        self._step(
            label,
            {
                "type": "label",
                "component": self._component,
                "label": label,
                "position": position,
                "arcs": arcs,
            },
        )

    def verdict(self, reason: Reason, arcs: Sequence[int] | Ints) -> None:
        if len(arcs):
            self.events.append(
                {
                    "type": "verdict",
                    "verdict": "useful" if reason in USEFUL else "useless",
                    "reason": reason.code,
                    "arcs": [int(arc) for arc in arcs if arc not in self._tree_arcs],
                    "tree_arcs": [int(arc) for arc in arcs if arc in self._tree_arcs],
                }
            )
        if reason is Reason.FLOOR:
            self._step("floor" if self._case == "inside" else "q1")
        elif reason in _STEP_OF_VERDICT:
            self._step(_STEP_OF_VERDICT[reason])
