"""The site as static files, for web space that cannot run our server."""

from collections.abc import Callable, Iterator, Sequence

from ...core.scene.player_data import PlayerData
from ..assets import STATIC, templates
from ..web.static import BUNDLES
from .data import data_files, exercise_files
from .pages import Pages

Files = dict[str, bytes]
"""The content of each file, by its path within the site."""


def build_site(
    graphs: Sequence[tuple[str, PlayerData]], exercises: int, report: Callable[[str], object]
) -> Files:
    """`graphs` are the lecturer's own, with their titles. `exercises` counts those of each kind."""
    report("Writing the pages")
    pages = Pages(graphs, exercises).crawl()
    files = {name: html.encode() for name, html in pages.items()}
    report("Running the lessons' examples")
    files.update(data_files(pages.values()))
    report("Making the exercises")
    files.update(exercise_files(exercises))
    files.update(_static_files())
    return files


def _static_files() -> Iterator[tuple[str, bytes]]:
    for path in sorted(STATIC.rglob("*")):
        if path.is_file():
            yield f"static/{path.relative_to(STATIC).as_posix()}", path.read_bytes()
    player = templates.get_template("player.html").render(boot={})
    for name, join in BUNDLES.items():
        yield f"static/{name}", join(player).encode()
