"""The editor's page and the player's."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse

from ...core.practice import KINDS
from ..assets import templates
from ..assets.bundler import with_player_bundles
from ..protocol.refusal import Refusal
from ..web.answers import page, root
from ..web.services import find_example, link_url, services

router = APIRouter(include_in_schema=False)


@router.get("/editor")
async def editor(request: Request) -> Response:
    return page(request, "editor.html")


@router.get("/play")
async def play(request: Request) -> Response:
    return _player(request, "Your graph", None)


@router.get("/examples/{name}")
async def example(request: Request, name: str) -> Response:
    return _player(request, find_example(name).title, f"/ui/examples/{name}")


@router.get("/s/{id}")
async def shared(request: Request, id: str, run: bool = False) -> Response:
    return await _link(request, id, run)


@router.get("/embed/{id}")
async def embedded(
    request: Request,
    id: str,
    first: Annotated[int | None, Query(alias="from", ge=0)] = None,
    last: Annotated[int | None, Query(alias="to", ge=0)] = None,
    run: bool = False,
) -> Response:
    if first is not None and last is not None and first > last:
        raise Refusal(422, f"The steps from {first} to {last} run backwards. Swap the two.")
    return await _link(request, id, run, embed=True, first=first, last=last)


async def _link(request: Request, id: str, run: bool, **boot: object) -> Response:
    """The player or, for a link that sets an exercise, that exercise until `run` is asked for."""
    options = (await services(request).link(id)).options
    link = {"url": link_url(request, id), "note": options.get("note")}
    if "exercise" in options and not run:
        kind = KINDS[options["exercise"]]
        context = {"title": options.get("title", kind.title), "embed": boot.get("embed")}
        return page(request, "practice/shared.html", id=id, link=link, kind=kind, **context)
    title = options.get("title", "A shared graph")
    # An embed that begins later has no use for the first steps.
    boot |= {"place": options["place"], "opening": not boot.get("first")}
    return _player(request, title, f"/ui/shares/{id}", link, **boot)


def _player(
    request: Request, title: str, data_path: str | None, link: object = None, /, **boot: object
) -> Response:
    defaults = {
        "data_url": data_path and root(request) + data_path,
        "embed": False,
        "place": None,
        "first": None,
        "last": None,
    }
    prefix = root(request)
    html = templates.get_template("player.html").render(
        root=prefix, title=title, link=link, boot=defaults | boot
    )
    return HTMLResponse(with_player_bundles(html, prefix))
