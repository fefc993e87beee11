"""Two pages to print: a sheet for each student, and the answer key."""

import hashlib
import json
from collections.abc import Callable

from ...core.practice import KINDS
from ...core.practice.exercise import NamedFigure, StillMark
from ...core.practice.homework import Assignment, on_paper
from ..assets import templates
from ..assets.bundler import join_modules
from ..assets.engine import quickjs
from .offline import self_contained

ENTRY = "js/features/share/printed-exercise.js"


def homework_pages(name: str, seed: int, assigned: list[Assignment]) -> dict[str, str]:
    """The pages "sheets" and "key". The first is made without the solutions and the seed."""
    sheets, solutions = zip(*(on_paper(name, it) for it in assigned), strict=True)
    draw = _drawer()
    # It tells which key belongs to a pile of sheets, and comes from nothing that they do not show.
    arcs = json.dumps(sheets[0].figure["ends"]) + json.dumps(sheets[0].marks)
    common = {"title": KINDS[name].title, "code": hashlib.sha256(arcs.encode()).hexdigest()[:4]}
    pages = {
        "sheets": templates.get_template("homework/sheets.html").render(
            sheets=[(it, draw(it.figure, it.marks)) for it in sheets], **common
        ),
        "key": templates.get_template("homework/key.html").render(
            solutions=[
                (it, draw(sheet.figure, it.marks))
                for sheet, it in zip(sheets, solutions, strict=True)
            ],
            name=name,
            seed=seed,
            **common,
        ),
    }
    return {part: self_contained(page) for part, page in pages.items()}


def _drawer() -> Callable[[NamedFigure, list[StillMark]], str]:
    engine = quickjs().Context()
    engine.eval(join_modules([ENTRY]))
    draw = engine.eval(f'MODULES["{ENTRY}"].draw')
    return lambda figure, marks: str(json.loads(draw(json.dumps([figure, marks])).json())["svg"])
