"""The network falls into strong components, which are decided one after another."""

from typing import ClassVar

from ..scene.builder import MANY_LABELS, SceneBuilder
from ..trace.events import Component
from ..trace.steps import Chapter, ChapterKind
from .step import StoryStep
from .wording import agree, count_verdicts


def focus_on(scene: SceneBuilder, component: Component) -> None:
    """Dim all but this component and the arcs that touch it."""
    scene.clear("numbers", "component", "before slicing", "strips", "inside", "focus")
    if component["parent"] is None:
        scene.clear("tree")
    touching = {near for arc in component["arcs"] for near in scene.arcs_at[scene.tail(arc)]}
    scene.add("focus", "focus", "", sorted(touching))
    scene.camera.begin_component(component["arcs"])


class Trim(StoryStep, kind="trim"):
    chapter = "components", "Finding the cycles"
    code = "An arc is useless if the source cannot reach it, or it cannot reach the sink."
    why = (
        "Two ordinary searches find such arcs: "
        "one forwards from the source, and one backwards from the sink."
    )
    lemma = "Section 3"

    def sentence(self) -> str:
        if len(self.events) == 2:
            unreachable, dead_ends = (len(event["arcs"]) for event in self.events)
            template = (
                "The source cannot reach {unreachable:,} of these arcs, and the other "
                "[one has|{dead_ends:,} have] no way to the sink. They are useless."
            )
            return agree(dead_ends, template, unreachable=unreachable, dead_ends=dead_ends)
        if self.events[0]["reason"] == "unreachable":
            start = "No path from the source reaches {arcs}"
        else:
            start = "No path leads from {arcs} to the sink"
        return self.about(self.arcs, start + ", so [it is|they are] useless.")

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("preparation", "capacities")
        scene.highlight(self.arcs)
        scene.camera.zoom_out()
        scene.camera.zoom_to(self.arcs)


class Components(StoryStep, kind="components"):
    chapter: ClassVar[tuple[ChapterKind, str] | None] = Trim.chapter
    code = "Group the arcs on cycles into strongly connected components."
    why = (
        "Only an arc on a cycle can force a path to repeat a vertex, "
        "so the components need a closer look."
    )
    lemma = "Section 3"

    def sentence(self) -> str:
        return agree(
            len(self.events),
            "The marked arcs lie on cycles. They form [a group|{groups:,} groups] in which every "
            "vertex can reach every other, called [a strongly connected component|strongly "
            "connected components].",
            groups=len(self.events),
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("preparation", "capacities")
        scene.camera.zoom_out()
        few = len(self.events) < MANY_LABELS
        for event in self.events:
            top, text = scene.topmost(map(scene.tail, event["arcs"])), f"C{event['component'] + 1}"
            scene.add("numbers", "vertex_label", "component", [top], text=text, urgent=few)
        scene.add("numbers", "band", "component", self.arcs, "component", enter="grow")


class Between(Trim, kind="between"):
    code = "Every other arc is useful."
    why = (
        "If the way to such an arc shared a vertex with the way on from it, "
        "the arc would lie on a cycle."
    )
    lemma = "Section 3"

    def sentence(self) -> str:
        return self.about(
            self.arcs,
            "{arcs} [lies|lie] on the way from the source to the sink, and on no cycle. "
            "So [it is|they are] useful.",
        )


class Boundary(StoryStep, kind="boundary"):
    code = "For each component, trace its outline, and call it Q."
    next_code = "  If Q surrounds the source, run Inside. Otherwise run Outside.", ("q1", "tree")
    why = (
        "Paths come in at entrances and go out at exits. "
        "The outline, called the boundary Q, is one counterclockwise cycle."
    )
    lemma = "Lemma 4"

    def add_to_contents(self, chapters: list[Chapter]) -> None:
        number, latest = self.events[0]["component"], chapters[-1]
        if self.run.components[number]["parent"] is not None:
            return
        earlier = latest["component"] if latest["kind"] == "outside" else None
        if self.events[0]["case"] == "inside":
            chapters.append(self.new_chapter("primary_strip", "around the source (inside case)"))
        elif earlier is not None and self._is_cycle(earlier) and self._is_cycle(number):
            # Rings come by the hundred, and a chapter for each would bury the contents.
            latest["title"] = f"Components C{earlier + 1}–C{number + 1}: plain cycles"
        else:
            chapters.append(self.new_chapter("outside", "the outside case"))

    def _is_cycle(self, number: int) -> bool:
        boundary = self.run.events["boundary", number][0]["cycle"]
        return len(boundary) == len(self.run.components[number]["arcs"])

    def sentence(self) -> str:
        event, ends = self.events[0], self.names.ends
        entrances = self.names.vertices([ends[arc][1] for arc in event["entrances"]], room=20)
        exits = self.names.vertices([ends[arc][0] for arc in event["exits"]], room=20)
        is_nested = self.run.components[event["component"]]["parent"] is not None
        # If the sink is inside the drawing, so is what the paper calls the outside.
        if self.result["drawing"]["sink_inside"]:
            verbs = {
                "inside": "separates source and sink",
                "outside": "does not separate source and sink",
            }
        else:
            verbs = {"inside": "surrounds the source", "outside": "does not surround the source"}
        return (
            f"{'Useful arcs' if is_nested else 'Paths'} enter component C{event['component'] + 1} "
            f"at {entrances}, and leave at {exits}. "
            f"Its outline {verbs[event['case']]}: this is the {event['case']} case."
        )

    def reason(self) -> str:
        if not self.introduces:
            return "Since no cycle runs clockwise, a component's outline is always a single cycle."
        if self.result["drawing"]["sink_inside"]:
            return self.why.replace("counterclockwise cycle", "cycle, with the sink on its right")
        return self.why

    def marks(self, scene: SceneBuilder) -> None:
        event = self.events[0]
        scene.flash("line", "boundary", event["cycle"], "boundary Q", enter="grow")
        scene.label_path(event["cycle"], "boundary", "Q")
        for scope, text, vertices in (
            ("before slicing", "entrance", [scene.head(arc) for arc in event["entrances"]]),
            ("component", "exit", [scene.tail(arc) for arc in event["exits"]]),
        ):
            few = len(vertices) < MANY_LABELS
            scene.add(scope, "vertex_label", "port", vertices, text=text, urgent=few)
            scene.flash("badge", "port", vertices)


class Verdicts(StoryStep, kind="verdicts"):
    chapter = "verdicts", "The paper's verdicts"
    code = "Return the verdict of every arc."
    why = "Preparation changed the graph, so some arcs may get another verdict in your own graph."
    lemma = None

    def idle(self) -> bool:
        return self.run.unchanged  # The next step shows the very same.

    def sentence(self) -> str:
        graph = "The graph" if self.run.unchanged else "The prepared network"
        return f"Every arc is now decided. {graph} has {count_verdicts(self.prepared_arcs)}."

    def reason(self) -> str:
        if self.run.unchanged:
            return "Preparation changed nothing, so this is also the answer for your graph."
        if self.run.verdicts_carry_over:
            return "Preparation made only harmless changes, so the verdicts hold for your graph."
        return self.why

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_figure("prepared", scene.caption)
        for verdict in "useful", "useless":
            arcs = (i for i, edge in enumerate(self.prepared_arcs) if edge["verdict"] == verdict)
            scene.flash("line", verdict, arcs, f"{verdict} in the prepared network")
