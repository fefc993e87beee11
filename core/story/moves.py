"""A sentence and a reason for each single move of a search, and for each pivot.

The events say only which arc was taken or given up. Why it was that arc follows from the other arcs
at the same vertex, so this module replays the run and keeps track of them.
"""

from collections import defaultdict
from collections.abc import Iterator

from ..trace.events import Move, Pivot
from .step import Run, StoryStep

REASONS = {
    "from_the_floor": "This untried arc leaves the floor, so a detour may begin here.",
    "from_the_source": "The new source has only this arc, so the search starts with it.",
    "only_arc": "No other arc leads on from there within this component.",
    "keeps_right": "Two arcs lead on from there. For a traveller, this one is the right turn.",
    "keeps_left": "Two arcs lead on from there. For a traveller, this one is the left turn.",
    "other_tried": "The other arc from there has been tried already, and led nowhere.",
    "other_barred": "The other arc from there may not be used by this search.",
    "along_boundary": "The search has met the outline Q, and now follows it to the last exit.",
    "own_path": "That arc ends at a vertex that is already on the search's own path.",
    "behind": "That arc returns to the floor behind the place where the search left it.",
    "on_q2": "That arc ends on Q2, which we already know to be useless.",
    "landing": "That untried arc enters F* from the right, and U* may not use such an arc.",
    "seen_before": "That arc ends at a vertex that was searched before, and led nowhere.",
    "exhausted": "Every arc that this search may take from there has been tried, and led nowhere.",
    "pivot_to_room": "This swap between the two trees is a pivot. The new path has room for more.",
    "pivot_to_blocked": "This swap is a pivot. The new path is blocked too, so nothing is pushed.",
}


class MoveTeller:
    """It must be given every step of a run, in order."""

    def __init__(self, run: Run) -> None:
        self._run, self._names, self._ends = run, run.names, run.names.ends
        self._component: int | None = None
        self._onward: defaultdict[int, list[int]] = defaultdict(list)
        """The arcs that leave each vertex, within the component at work and its tree."""
        self._reasons: dict[int, str] = {}
        self._tried: set[int] = set()
        self._path: set[int] = set()
        self._just_taken: int | None = None
        self._boundary: set[int] = set()

    def tell(self, step: StoryStep) -> Iterator[tuple[str, str]]:
        """The sentence of each move of the step, and a key of REASONS."""
        if step.kind in ("floor", "ceiling", "strip"):
            self._begin(step)
        self._path.clear()
        for event in step.events:
            if event["type"] == "advance":
                yield f"The search takes {self._names.arc(event['arc'])}.", self._advance(event)
            elif event["type"] == "retreat":
                yield self._retreat(event)
            elif event["type"] == "pivot":
                has_room = step.kind == "augment" and event is step.events[-2]
                yield self._pivot(event), "pivot_to_room" if has_room else "pivot_to_blocked"
            elif event["type"] == "verdict" and step.component is not None:
                self._reasons |= dict.fromkeys(event["arcs"] + event["tree_arcs"], event["reason"])

    def _pivot(self, pivot: Pivot) -> str:
        full, freed = (
            self._names.arcs([dart // 2], "input").replace("this arc", "one marked arc")
            for dart in (pivot["full"], pivot["freed"])
        )
        blocked = "has no flow to take back" if pivot["full"] % 2 else "is full"
        way = "against" if pivot["freed"] % 2 else "along"
        text = f"{full} {blocked}, so the path gives it up and goes {way} {freed} instead."
        return text[0].upper() + text[1:]

    def _begin(self, step: StoryStep) -> None:
        assert step.component is not None
        self._tried.clear()
        if step.component != self._component:
            self._component = step.component
            self._onward.clear()
            tree = [branch["arc"] for event in step.events_of("tree") for branch in event["arcs"]]
            for arc in self._run.components[step.component]["arcs"] + tree:
                self._onward[self._ends[arc][0]].append(arc)
            self._boundary = set(step.events_of("boundary")[0]["cycle"])

    def _advance(self, move: Move) -> str:
        arc, search, starts = move["arc"], move["search"], not self._path
        self._path.add(arc)
        self._just_taken = arc
        others = [other for other in self._onward[self._ends[arc][0]] if other != arc]
        if starts:
            return "from_the_floor" if search == "slice" else "from_the_source"
        if search == "floor" and arc in self._boundary:
            return "along_boundary"
        if not others:
            return "only_arc"
        if others[0] in self._tried:
            return "other_tried"
        if self._run.turns_right(arc, others[0]) == (search == "ceiling"):
            return "other_barred"
        return "keeps_left" if search == "ceiling" else "keeps_right"

    def _retreat(self, move: Move) -> tuple[str, str]:
        arc = move["arc"]
        at_once, self._just_taken = arc == self._just_taken, None
        self._path.remove(arc)
        self._tried.add(arc)
        text = f"The search backs out of {self._names.arc(arc)}."
        onward = self._onward[self._ends[arc][1]]
        untried = [other for other in onward if other not in self._tried]
        if self._path.intersection(onward):
            return text, "own_path"
        if move["search"] == "ceiling":
            if untried:  # Within the component, only landings are barred to this search.
                return f"{text} It may not go on by {self._names.arc(untried[0])}.", "landing"
        elif decided := {self._reasons[other] for other in untried if other in self._reasons}:
            return text, "on_q2" if "q2" in decided else "behind"
        return text, "seen_before" if at_once and self._tried.intersection(onward) else "exhausted"
