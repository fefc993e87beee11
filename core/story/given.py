"""The graph as given, and the arcs that are useless at a glance."""

from ..scene.builder import SceneBuilder
from .step import StoryStep
from .wording import agree, listing


class Given(StoryStep, kind="given"):
    chapter = "given", "Your graph"
    code = "Take a graph that is drawn without crossings, with a source and a sink."
    why = (
        "Such a path is called simple. An arc is useful if some simple path uses it, "
        "and useless if none does."
    )
    lemma = None

    def sentence(self) -> str:
        total = len(self.result["input"]["edges"])
        questions = {0: "This graph has no arcs.", 1: "Can one use the only arc?"}
        question = questions.get(total, f"Which of the {total:,} arcs can they use?")
        return (
            f"We look for paths from {self.names.source} (the source) to {self.names.sink} "
            f"(the sink) that never visit a vertex twice. {question}"
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_figure("given", "Your graph")
        _mark_obstruction(scene)


class NotPlanar(StoryStep, kind="not_planar"):
    code = Given.code
    why = "The algorithm tells left from right, which needs a drawing without crossings."
    lemma = None

    def sentence(self) -> str:
        return (
            "This graph cannot be drawn without crossings: it is not planar. "
            "So the paper's algorithm cannot run on it."
        )

    def reason(self) -> str:
        if not (obstruction := self.result["drawing"]["obstruction"]):
            return self.why
        joined = {"K5": "five vertices to the other four", "K3,3": "three vertices to three others"}
        return (
            f"The marked paths join each of {joined[obstruction['kind']]}. "
            f"This pattern, called {obstruction['kind']}, always has a crossing."
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.flash("focus", "", _mark_obstruction(scene))


def _mark_obstruction(scene: SceneBuilder) -> list[int]:
    if not (found := scene.result["drawing"]["obstruction"]):
        return []
    scene.flash("line", "obstruction", found["edges"], f"paths that must cross ({found['kind']})")
    scene.flash("badge", "obstruction", found["vertices"], "the vertices that they join")
    return found["edges"]


class SetAside(StoryStep, kind="set_aside"):
    code = "Set aside loops, arcs into the source or out of the sink, and arcs of zero capacity."
    why = (
        "A simple path starts at the source, stops at the sink and repeats no vertex. "
        "So it cannot use such an arc."
    )
    lemma = "Lemma 3"

    def sentence(self) -> str:
        words = {
            "loop": "[loop|loops]",
            "into_source": "[arc|arcs] into the source",
            "out_of_sink": "[arc|arcs] out of the sink",
            "disconnected": "[arc|arcs] cut off from the source",
            None: "[arc|arcs] that can carry no flow",
        }
        groups = (
            agree(len(e["edges"]), f"{len(e['edges']):,} {words[e.get('reason')]}")
            for e in self.events
        )
        return f"Before we start, we set aside {listing(groups)}."

    def reason(self) -> str:
        if self.events[-1]["type"] != "dropped":
            return self.why
        return (
            "No flow gets past zero capacity, so the paper leaves such arcs out. "
            "A path may still use them, so we decide them at the end."
        )

    def marks(self, scene: SceneBuilder) -> None:
        for event in self.events:
            if event["type"] == "dropped":
                scene.flash("line", "undecided", event["edges"], "can carry no flow")
            else:
                scene.flash("line", "useless", event["edges"], "useless")
        scene.highlight(edge for event in self.events for edge in event["edges"])
