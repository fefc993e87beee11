"""The graph as given, and the arcs that are useless at a glance."""

from ..scene.builder import SceneBuilder
from .step import StoryStep
from .wording import count, listing


class Given(StoryStep, kind="given"):
    chapter = "given", "Your graph"
    code = "take a plane graph with s and t"
    why = "An arc is useful if it is on a simple path from the source to the sink."
    lemma = None

    def sentence(self) -> str:
        total = len(self.result["input"]["edges"])
        arcs = f"Which of these {total} arcs lie" if total > 1 else "Does any arc lie"
        return f"{arcs} on no simple path from {self.names.source} to {self.names.sink}?"

    def marks(self, scene: SceneBuilder) -> None:
        scene.show_figure("given", "Your graph")
        _mark_obstruction(scene)


class NotPlanar(StoryStep, kind="not_planar"):
    code = Given.code
    why = "The paper needs left and right, which only a plane drawing gives."
    lemma = None

    def sentence(self) -> str:
        obstruction = self.result["drawing"]["obstruction"]
        proof = f", as this subdivided {obstruction['kind']} proves" if obstruction else ""
        return f"The graph is not planar{proof}, so the paper's algorithm cannot run."

    def marks(self, scene: SceneBuilder) -> None:
        scene.flash("focus", "", _mark_obstruction(scene))


def _mark_obstruction(scene: SceneBuilder) -> list[int]:
    if not (found := scene.result["drawing"]["obstruction"]):
        return []
    scene.flash("line", "obstruction", found["edges"], f"a subdivided {found['kind']}")
    scene.flash("badge", "obstruction", found["vertices"], "its branch vertices")
    return found["edges"]


class SetAside(StoryStep, kind="set_aside"):
    code = "set aside loops, arcs into s or out of t"
    why = "Removing a useless arc changes no other verdict."
    lemma = "Lemma 3"

    def sentence(self) -> str:
        words = {
            "loop": ("loop", ""),
            "into_source": ("arc", " into the source"),
            "out_of_sink": ("arc", " out of the sink"),
            "disconnected": ("arc", " cut off from the source"),
        }
        groups = []
        for event in self.events:
            noun, place = words.get(event.get("reason"), ("arc", " that can carry no flow"))
            groups.append(count(len(event["edges"]), noun) + place)
        return f"Set aside {listing(groups, 5)}."

    def marks(self, scene: SceneBuilder) -> None:
        for event in self.events:
            if event["type"] == "dropped":
                scene.flash("line", "undecided", event["edges"], "capacity 0")
            else:
                scene.flash("line", "useless", event["edges"], "useless")
        scene.highlight(edge for event in self.events for edge in event["edges"])
