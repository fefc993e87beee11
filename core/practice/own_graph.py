"""An exercise on a graph that a teacher brings."""

from ..scene.player_data import PlayerData
from ..story.wording import listing
from . import KINDS
from .exercise import Exercise, Unsuitable


def exercise_on(data: PlayerData, name: str) -> Exercise:
    """If the graph does not suit it, the error says why, and which exercises it does suit."""
    try:
        return KINDS[name].make(data)
    except Unsuitable as reason:
        others = [f"“{KINDS[it].title}”" for it in KINDS if _suits(data, it)]
        advice = f"It does suit {listing(others)}." if others else "It suits no other one either."
        raise Unsuitable(
            f"This graph does not suit the exercise “{KINDS[name].title}”. {reason} {advice}"
        ) from None


def _suits(data: PlayerData, name: str) -> bool:
    try:
        KINDS[name].make(data)
    except Unsuitable:
        return False
    return True
