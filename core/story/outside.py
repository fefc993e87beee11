"""The outside case: the boundary Q splits into the floor Q1 and the way back, Q2."""

from ..scene.builder import SceneBuilder
from .slicing import FLOOR_LEGEND
from .step import StoryStep
from .wording import agree


class Q1(StoryStep, kind="q1"):
    code = (
        "Follow the outline from the first entrance to the last exit. "
        "This part, called the floor or Q1, is useful."
    )
    why = (
        "A path can come from the source, follow the whole floor "
        "and go on to the sink without meeting itself."
    )
    lemma = "Lemmas 5 and 9"

    def sentence(self) -> str:
        boundary = self.events_of("boundary")[0]
        entrance = "first entrance" if len(boundary["entrances"]) > 1 else "entrance"
        exit_ = "last exit" if len(boundary["exits"]) > 1 else "exit"
        start, end = self.names.tail(self.floor[0]), self.names.head(self.floor[-1])
        name = "It is called the floor, or Q1." if self.introduces else "It is the floor, Q1."
        return (
            f"We follow the outline from the {entrance}, {start}, to the {exit_}, {end}. "
            f"This path is useful. {name}"
        )

    def marks(self, scene: SceneBuilder) -> None:
        scene.add("before slicing", "line", "floor", self.floor, FLOOR_LEGEND, enter="grow")
        scene.label_path(self.floor, "floor", "Q1", "before slicing")
        scene.flash("badge", "floor", scene.ends(self.floor))


class Q2(StoryStep, kind="q2"):
    code = "The rest of the outline, called Q2, only leads back. It is useless."
    next_code = "Run Slice on the floor.", ("strip",)
    why = (
        "A path that takes it is walled in by its own earlier part, "
        "and cannot get to an exit without repeating a vertex."
    )
    lemma = "Lemma 9"

    def sentence(self) -> str:
        template = (
            "The rest of the outline only leads back, {route}. "
            "[This arc is|These {total:,} arcs are] useless."
        )
        text = agree(
            len(self.arcs), template, route=self.names.route(self.arcs), total=len(self.arcs)
        )
        return f"{text} The paper calls this part Q2." if self.introduces else text

    def marks(self, scene: SceneBuilder) -> None:
        scene.highlight(self.arcs)
        scene.label_path(self.arcs, "useless", "Q2")
