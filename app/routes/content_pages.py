"""The pages that one reads (home, tour, gallery, lessons, glossary), and their runs."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from ...core.practice import KINDS
from ..gallery import EXAMPLES, SECTIONS, SERVED
from ..lessons import LESSONS
from ..lessons.jobs import MOST_PAIRS, race, with_paper_reduction
from ..protocol.refusal import Refusal
from ..web.answers import answer, page
from ..web.services import services

router = APIRouter(include_in_schema=False)


def _page(request: Request, template: str, **context: object) -> Response:
    thumbnails = services(request).thumbnails
    return page(
        request, template, examples=EXAMPLES, lessons=LESSONS, thumbnails=thumbnails, **context
    )


@router.get("/")
async def home(request: Request) -> Response:
    return _page(request, "home.html")


@router.get("/tour")
async def tour(request: Request) -> Response:
    return _page(request, "tour.html")


@router.get("/gallery")
async def gallery(request: Request) -> Response:
    return _page(request, "gallery.html", sections=SECTIONS)


@router.get("/glossary")
async def glossary(request: Request) -> Response:
    return _page(request, "lessons/glossary.html")


@router.get("/lessons")
async def lessons(request: Request) -> Response:
    return _page(request, "lessons/index.html")


@router.get("/lessons/{slug}")
async def lesson(request: Request, slug: str) -> Response:
    for index, found in enumerate(LESSONS):
        if found.slug == slug:
            tables = {"examples": SERVED, "lessons": LESSONS, "kinds": KINDS}
            return page(request, f"lessons/{slug}.html", lesson=found, index=index, **tables)
    raise Refusal(404, f"There is no lesson named {slug[:80]!r}. The lessons page lists them all.")


@router.get("/ui/lessons/rings/{name}")
async def rings(request: Request, name: str) -> Response:
    return await answer(request, services(request).run_example(with_paper_reduction, name, 0))


@router.get("/ui/lessons/race")
async def count(request: Request, pairs: Annotated[int, Query(ge=1, le=MOST_PAIRS)]) -> Response:
    return await answer(request, services(request).pool.run(partial(race, pairs)))
