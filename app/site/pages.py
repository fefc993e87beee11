"""The pages of a static site: the server's own, found by following links from the home page."""

import asyncio
import re
import unicodedata
from collections.abc import Container, Sequence
from types import SimpleNamespace
from typing import NamedTuple

from fastapi import FastAPI
from starlette.types import Message

from ...core.formats import read_graph
from ...core.run import player_data
from ...core.scene.player_data import PlayerData
from ..assets.bundler import with_player_bundles
from ..exports.offline import player_page
from ..gallery import EXAMPLES, SERVED
from ..gallery.thumbnails import thumbnail, thumbnail_of
from ..routes import content_pages, practice, proof_pages

ROOT = "/site-root"
"""Pages are rendered under this prefix, which marks the addresses that must become relative."""

ADDRESS = re.compile(rf'\b(href|src|data-root|data-static)="{ROOT}([^"?#]*)')
MOST_THUMBNAIL_ARCS = 400


class OwnGraph(NamedTuple):
    """A lecturer's graph, as the gallery and the home page list it."""

    path: str
    title: str
    vertices: int
    arcs: int


class Site(NamedTuple):
    """What templates know as `site`. On a server it is None."""

    graphs: list[OwnGraph]
    exercises: int


class Pages:
    def __init__(self, graphs: Sequence[tuple[str, PlayerData]], exercises: int) -> None:
        self._site = Site([], exercises)
        self._runs: dict[str, tuple[str, PlayerData]] = {}
        thumbnails = {name: thumbnail(name) for name in EXAMPLES}
        for title, data in graphs:
            path, graph = _unused_path(title, self._runs), data["input"]
            self._runs[path] = title, data
            self._site.graphs.append(
                OwnGraph(path, title, len(graph["nodes"]), len(graph["edges"]))
            )
            if len(graph["edges"]) <= MOST_THUMBNAIL_ARCS:
                thumbnails[path] = thumbnail_of(data, data["geometry"]["given"])

        # These routes need no workers and no store for their pages.
        self._app = FastAPI(openapi_url=None)
        self._app.state.services = SimpleNamespace(thumbnails=thumbnails)
        for routes in (content_pages, practice, proof_pages):
            self._app.include_router(routes.router)

    def crawl(self) -> dict[str, str]:
        """The HTML of every page that the home page leads to, by its route."""
        pages: dict[str, str] = {}
        paths = ["/"]
        for path in paths:
            html = self._render(path)
            for _, target in ADDRESS.findall(html):
                if _is_page(target) and target not in paths:
                    paths.append(target)
            pages[path] = html
        return pages

    def _render(self, path: str) -> str:
        if path in self._runs:
            return self._player(*self._runs[path])
        if example := SERVED.get(path.removeprefix("/examples/")):
            return self._player(example.title, player_data(read_graph(example.path.read_bytes())))
        return asyncio.run(self._get(path))

    def _player(self, title: str, data: PlayerData) -> str:
        page = player_page(data, None, title, root=ROOT, site=self._site)
        return with_player_bundles(page, ROOT)

    async def _get(self, path: str) -> str:
        sent: list[Message] = []

        async def receive() -> Message:
            return {"type": "http.request"}

        async def send(message: Message) -> None:
            sent.append(message)

        request = {"type": "http", "method": "GET", "headers": [], "query_string": b""}
        place = {"root_path": ROOT, "path": ROOT + path, "site": self._site}
        await self._app(request | place, receive, send)
        if sent[0]["status"] != 200:
            raise LookupError(f"A page links to {path}, which a static site does not have")
        return b"".join(message["body"] for message in sent[1:]).decode()


def _is_page(path: str) -> bool:
    return path.startswith("/") and not path.startswith("/static/")


def _file_of(path: str, assets: str) -> str:
    """The file that stands for a route. `url` in static/js/lib/api.js follows the same rule."""
    if _is_page(path):
        return f"{path[1:] or 'index'}.html"
    return path.replace("/static", assets, 1)


def page_file(path: str, html: str, assets: str) -> tuple[str, bytes]:
    """A page's file and content, with relative addresses. `assets` is the folder for /static."""
    up = "../" * (path.count("/") - 1) or "./"
    html = ADDRESS.sub(lambda match: f'{match[1]}="{up}{_file_of(match[2], assets)}', html)
    return _file_of(path, assets), html.encode()


def _unused_path(title: str, used: Container[str]) -> str:
    """Plain letters and digits, which every file system and web server treats alike."""
    letters = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
    first = "/graphs/" + (re.sub(r"[^a-z0-9]+", "-", letters)[:60].strip("-") or "graph")
    path, number = first, 1
    while path in used:
        number += 1
        path = f"{first}-{number}"
    return path
