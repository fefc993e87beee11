"""The outside case: the boundary Q splits into the floor Q1 and the way back, Q2."""

from ..scene.builder import SceneBuilder
from .slicing import FLOOR_LEGEND
from .step import StoryStep


class Q1(StoryStep, kind="q1"):
    code = "Q1, first entrance to last exit: useful"
    why = "The way to an entrance never meets the way on from an exit."
    lemma = "Lemmas 5 and 9"

    def sentence(self) -> str:
        route = self.names.route(self.floor)
        return f"The floor Q1 runs {route}, first entrance to last exit, and is useful."

    def marks(self, scene: SceneBuilder) -> None:
        scene.add("before slicing", "line", "floor", self.floor, FLOOR_LEGEND, enter="grow")
        scene.label_path(self.floor, "floor", "Q1", "before slicing")
        scene.flash("badge", "floor", scene.ends(self.floor))


class Q2(StoryStep, kind="q2"):
    code = "Q2, the rest of Q: useless"
    next_code = "Slice from the floor Q1", ("strip",)
    why = "A path that takes Q2 has walled itself off from every exit."
    lemma = "Lemma 9"

    def sentence(self) -> str:
        return f"Q2, the rest of Q, leads back {self.names.route(self.arcs)}: useless."

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
        scene.label_path(self.arcs, "useless", "Q2")
