"""The network falls into strong components, which are decided one after another."""

from typing import ClassVar

from ..scene.builder import MANY_LABELS, SceneBuilder
from ..trace.events import Component
from ..trace.steps import Chapter, ChapterKind
from .step import StoryStep
from .wording import count, count_verdicts, listing


def focus_on(scene: SceneBuilder, component: Component) -> None:
    """Dim all but this component and the arcs that touch it."""
    scene.clear("numbers", "component", "before slicing", "strips", "inside", "focus")
    if component["parent"] is None:
        scene.clear("tree")
    touching = {near for arc in component["arcs"] for near in scene.arcs_at[scene.tail(arc)]}
    scene.add("focus", "focus", "", sorted(touching))
    scene.camera.begin_component(component["arcs"])


class Trim(StoryStep, kind="trim"):
    chapter = "components", "Components"
    code = "off every s,t-walk: useless"
    why = "Two plain searches find these, one from each terminal."
    lemma = "Section 3"

    def sentence(self) -> str:
        where = {
            "unreachable": f"that {self.names.source} cannot reach",
            "dead_end": f"with no way to {self.names.sink}",
        }
        groups = (f"{count(len(e['arcs']), 'arc')} {where[e['reason']]}" for e in self.events)
        return f"Drop as useless {listing(groups)}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("preparation", "capacities")
        scene.highlight(self.arcs)
        scene.camera.zoom_out()
        scene.camera.zoom_to(self.arcs)


class Components(StoryStep, kind="components"):
    chapter: ClassVar[tuple[ChapterKind, str] | None] = Trim.chapter
    code = "find the strong components"
    why = "Only on a cycle can the way to an arc clash with the way on."
    lemma = "Section 3"

    def sentence(self) -> str:
        return f"The cycles form {count(len(self.events), 'strongly connected component')}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.clear("preparation", "capacities")
        scene.camera.zoom_out()
        few = len(self.events) < MANY_LABELS
        for event in self.events:
            top, text = scene.topmost(map(scene.tail, event["arcs"])), f"C{event['component'] + 1}"
            scene.add("numbers", "vertex_label", "component", [top], text=text, urgent=few)
        scene.add("numbers", "band", "component", self.arcs, "strong component", enter="grow")


class Between(Trim, kind="between"):
    code = "between components: useful"
    why = "If the way to such an arc met the way on, it would be on a cycle."
    lemma = "Section 3"
    key_step = None

    def sentence(self) -> str:
        return f"Every arc left that is on no cycle is useful: {self.names.arcs(self.arcs)}."


class Boundary(StoryStep, kind="boundary"):
    code = "for each component, with boundary Q:"
    next_code = "  if s is outside it, Outside; else Inside", ("q1", "tree")
    why = (
        "With no clockwise cycle, a component's boundary is one counterclockwise cycle, "
        "and its exits lie on the sink's side."
    )
    lemma = "Lemma 4"

    def add_to_contents(self, chapters: list[Chapter]) -> None:
        number, latest = self.events[0]["component"], chapters[-1]
        if self.run.components[number]["parent"] is not None:
            return
        earlier = latest["component"] if latest["kind"] == "outside" else None
        if self.events[0]["case"] == "inside":
            chapters.append(self.new_chapter("primary_strip", "the inside case"))
        elif earlier is not None and self._is_cycle(earlier) and self._is_cycle(number):
            # Rings come by the hundred, and a chapter for each would bury the contents.
            latest["title"] = f"Components {earlier + 1}–{number + 1}: plain cycles"
        else:
            chapters.append(self.new_chapter("outside", "the outside case"))

    def _is_cycle(self, number: int) -> bool:
        boundary = self.run.events["boundary", number][0]["cycle"]
        return len(boundary) == len(self.run.components[number]["arcs"])

    def sentence(self) -> str:
        event = self.events[0]
        entrances = listing(map(self.names.head, event["entrances"]))
        exits = listing(map(self.names.tail, event["exits"]))
        side = "from within" if event["case"] == "inside" else "from outside"
        return (
            f"Component {event['component'] + 1} is entered {side} its boundary Q, at {entrances}, "
            f"and left at {exits}: the {event['case']} case."
        )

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
    code = "return the verdicts"
    why = "They hold for the prepared network, which may differ from your graph."
    lemma = None

    def sentence(self) -> str:
        return f"The prepared network has {count_verdicts(self.prepared_arcs)}."

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_figure("prepared", scene.caption)
        for verdict in "useful", "useless":
            arcs = (i for i, edge in enumerate(self.prepared_arcs) if edge["verdict"] == verdict)
            scene.flash("line", verdict, arcs, f"{verdict} in the prepared network")
