"""The proofs, their index, and the errata."""

from functools import partial

from fastapi import APIRouter, Request, Response

from ...core.proofs import CHAPTERS, PROOFS
from ..protocol.refusal import Refusal
from ..web.answers import page

router = APIRouter(include_in_schema=False)


def drawing(places: str, routes: str, breaks: str = "") -> dict[str, str]:
    """A small graph, in the notation of static/js/features/glossary/sketches.js.

    `breaks` names the ground rule that the graph breaks on purpose: "clockwise" or "degree".
    """
    return {"places": places, "routes": routes, "breaks": breaks}


_page = partial(page, proofs=PROOFS, drawing=drawing)


@router.get("/proofs")
async def index(request: Request) -> Response:
    return _page(request, "proofs/index.html", chapters=CHAPTERS)


@router.get("/proofs/errata")
async def errata(request: Request) -> Response:
    return _page(request, "proofs/errata.html")


@router.get("/proofs/{slug}")
async def proof(request: Request, slug: str) -> Response:
    for place, found in enumerate(PROOFS):
        if found.slug == slug:
            return _page(request, f"proofs/{slug}.html", proof=found, index=place)
    raise Refusal(404, f"There is no proof named {slug[:80]!r}. The proofs page lists them all.")
