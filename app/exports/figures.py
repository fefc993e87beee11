"""Frames as SVG and TikZ, and decks of slides, with no browser.

The modules that turn a frame into shapes on the page need no browser, and run here in QuickJS.
"""

import json
import math
from dataclasses import asdict, dataclass
from io import BytesIO
from typing import Any, Literal
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ...core.errors import InputError
from ...core.scene.player_data import PlayerData
from ...core.scene.unrolled import with_unrolled
from ..assets.bundler import join_modules
from ..assets.engine import quickjs

Size = tuple[int, int]
DeckKind = Literal["zip", "tex", "html"]
Selection = dict[str, int] | Literal["key"]
"""The steps of a deck: `first` and `last`, or a `chapter` counted from 1, or the key steps."""

ENTRY = "js/features/share/headless.js"
LARGEST: Size = (900, 600)
"""In pixels, about the stage on a laptop."""


@dataclass(frozen=True)
class Look:
    narration: bool = True
    """Only slides have it."""
    unrolled: bool = False
    transparent: bool = False


USUAL = Look()


class Figures:
    def __init__(self, data: PlayerData, look: Look = USUAL) -> None:
        self._shots, self._look = data["scene"]["shots"], asdict(look)
        self._engine = quickjs().Context()
        self._engine.eval(join_modules([ENTRY]))
        self._call("load", with_unrolled(data, math.inf) if look.unrolled else data)

    def draw(self, kind: Literal["svg", "tex"], step: int, size: Size | None = None) -> str:
        """Cropped to the drawing, unless the `size` of a stage is given. The legend comes below."""
        look = {**self._look, "crop": size is None}
        return str(self._call("draw", kind, step, size or self.fitting(step, LARGEST), look))

    def deck(self, kind: DeckKind, selection: Selection, title: str) -> bytes:
        made = self._call("deck", kind, selection, self._look, title)
        if kind != "zip":
            return str(made).encode()
        file = BytesIO()
        with ZipFile(file, "w") as archive:
            for name, svg in made.items():
                entry = ZipInfo(name)  # It has a fixed date, so the same deck is the same file.
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, svg, ZIP_DEFLATED)
        return file.getvalue()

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
            call = self._engine.eval(f'MODULES["{ENTRY}"].call')
            answer = json.loads(call(function, json.dumps(arguments)).json())
        except quickjs().JSException as error:
            # With no memory left for a message, the engine throws null.
            if str(error).startswith(("InternalError: out of memory", "null")):
                raise MemoryError from None
            raise
        if "refusal" in answer:
            raise InputError(answer["refusal"])
        return answer.get("result")
