"""Frames as SVG and TikZ, with no browser.

The modules that turn a frame into shapes on the page need no browser, and run here in QuickJS.
"""

import json
from typing import Any, Literal

import quickjs

from ...core.scene.player_data import PlayerData
from ..assets.bundler import join_modules

Size = tuple[int, int]

ENTRY = "js/features/share/headless.js"
LARGEST: Size = (900, 600)
"""In pixels, about the stage on a laptop."""


class Figures:
    def __init__(self, data: PlayerData) -> None:
        self._shots = data["scene"]["shots"]
        self._engine = quickjs.Context()
        self._engine.eval(join_modules([ENTRY]))
        self._call("load", json.dumps(data))

    def draw(self, kind: Literal["svg", "tex"], step: int, size: Size | None = None) -> str:
        """`size` is that of the stage. The legend comes below it."""
        drawn = self._call("draw", kind, step, *(size or self.fitting(step, LARGEST)))
        return str(json.loads(drawn.json())["file"])

    def fitting(self, step: int, largest: Size) -> Size:
        """A stage with the shape of what the camera frames, but no sliver."""
        left, bottom, right, top = self._shots[step]["box"]
        width, height = largest
        aspect = (right - left + 100) / (top - bottom + 100)
        return (
            round(min(width, max(0.6 * width, height * aspect))),
            round(min(height, max(0.6 * height, width / aspect))),
        )

    def _call(self, function: str, *arguments: object) -> Any:
        try:
            return self._engine.eval(f'MODULES["{ENTRY}"].{function}')(*arguments)
        except quickjs.JSException as error:
            # With no memory left for a message, the engine throws null.
            if str(error).startswith(("InternalError: out of memory", "null")):
                raise MemoryError from None
            raise
