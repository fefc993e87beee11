"""A run as a file."""

import json
from typing import Literal

from ...core.errors import InputError
from ...core.scene.player_data import PlayerData
from ...core.trace.steps import TracedResult
from .figures import USUAL, Figures, Look
from .handout import handout
from .offline import offline_player

Kind = Literal["html", "svg", "tex", "handout", "json"]


def export(
    data: PlayerData,
    kind: Kind,
    step: int | None = None,
    title: str = "Your graph",
    look: Look = USUAL,
) -> str:
    """Without a step, the player opens at its start, and a figure shows the answer."""
    steps = data["trace"]["steps"]
    if step is not None and kind in ("handout", "json"):
        raise InputError("A handout or a trace covers the whole run. Leave the step out.")
    if step is not None and step >= len(steps):
        raise InputError(f"There is no step {step}: this run has the steps 0 to {len(steps) - 1}.")
    match kind:
        case "html":
            return offline_player(data, step, title)
        case "handout":
            return handout(data, title)
        case "json":
            traced = {k: v for k, v in data.items() if k in TracedResult.__annotations__}
            return json.dumps(traced, separators=(",", ":")) + "\n"
    answer = next(number for number, it in enumerate(steps) if it["kind"] == "answer")
    return Figures(data, look).draw(kind, answer if step is None else step)
