"""The exercises: their pages, and the data that the pages grade with."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from ...core.practice import KINDS
from ...core.practice.homework import MOST_STUDENTS
from ..lessons import LESSONS
from ..protocol.refusal import Refusal
from ..web.answers import answer, page
from ..web.services import services
from ..workers.practice import exercise

router = APIRouter(include_in_schema=False)

Seed = Annotated[int, Query(ge=0, lt=10**15)]
"""The browser can count up to this exactly."""


@router.get("/practice")
async def index(request: Request) -> Response:
    return page(request, "practice/index.html", kinds=KINDS, lessons=LESSONS)


@router.get("/practice/{name}")
async def exercise_page(request: Request, name: str, seed: Seed = 1) -> Response:
    """The seed is only checked here. The page reads it from its own address."""
    check_name(name)
    context = {"name": name, "kind": KINDS[name], "most_students": MOST_STUDENTS}
    return page(request, "practice/exercise.html", lessons=LESSONS, **context)


@router.get("/ui/practice/{name}")
async def exercise_data(request: Request, name: str, seed: Seed) -> Response:
    check_name(name)
    work = partial(exercise, name, seed)
    return await answer(request, services(request).run_cached((exercise, name, seed), work))


def check_name(name: str) -> None:
    if name not in KINDS:
        detail = f"There is no exercise named {name[:80]!r}. The practice page lists them all."
        raise Refusal(404, detail)
