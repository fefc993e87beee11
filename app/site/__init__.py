"""The site as static files, for web space that cannot run our server."""

import hashlib
from collections.abc import Callable, Iterator, Sequence

from ...core.scene.player_data import PlayerData
from ..assets import STATIC, templates
from ..web.static import BUNDLES
from .data import data_files, exercise_files
from .pages import Pages, page_file

Files = dict[str, bytes]
"""The content of each file, by its path within the site."""


def build_site(
    graphs: Sequence[tuple[str, PlayerData]], exercises: int, report: Callable[[str], object]
) -> Files:
    """`graphs` are the lecturer's own, with their titles. `exercises` counts those of each kind."""
    report("Writing the pages")
    pages = Pages(graphs, exercises).crawl()
    report("Running the lessons' examples")
    assets = dict(data_files(pages.values()))
    for name, content in exercise_files(exercises):
        assets[name] = content
        report(f"Making the exercises: {name.removeprefix('ui/practice/').removesuffix('.json')}")
    assets.update(_static_files())
    folder = _folder_of(assets)
    # The pages come last, so that none is written before the files that it needs.
    files = {f"{folder}/{name}": content for name, content in assets.items()}
    files.update(page_file(path, html, folder) for path, html in pages.items())
    return files


def _folder_of(assets: Files) -> str:
    """Named after its content, so that no browser mixes cached files of two editions."""
    checksum = hashlib.sha256()
    for name, content in sorted(assets.items()):
        checksum.update(f"{name} {len(content)}\n".encode() + content)
    return f"static/{checksum.hexdigest()[:10]}"


def _static_files() -> Iterator[tuple[str, bytes]]:
    for path in sorted(STATIC.rglob("*")):
        if path.is_file():
            yield path.relative_to(STATIC).as_posix(), path.read_bytes()
    player = templates.get_template("player.html").render(boot={})
    for name, join in BUNDLES.items():
        yield name, join(player).encode()
