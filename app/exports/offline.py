"""The whole player in one file."""

import base64
import hashlib
import math
import re

from ...core.scene.player_data import PlayerData
from ...core.scene.unrolled import with_unrolled
from ..assets import STATIC, templates
from ..assets.bundler import script_of, style_of, with_joined
from ..store.link import Place

CHARSET = '<meta charset="utf-8">'


def offline_player(data: PlayerData, step: int | None, title: str, in_prose: bool = False) -> str:
    """With `in_prose`, the mouse wheel scrolls the page around the player, and does not zoom."""
    return self_contained(player_page(data, step, title, in_prose, root=""))


def player_page(
    data: PlayerData, step: int | None, title: str, in_prose: bool = False, **context: object
) -> str:
    """The player's page with its run inside, so that it asks no server."""
    place: Place | None = None
    if step is not None:
        key = data["trace"]["steps"][step]["key"]
        place = {"step": key, "step_number": step, "move": None, "arc": None}
    boot = {"data_url": None, "embed": False, "place": place, "first": None, "last": None}
    return templates.get_template("player.html").render(
        title=title,
        boot=boot | {"inProse": in_prose},
        # There is no server to lay out the unrolled figure of a large component later.
        data=with_unrolled(data, math.inf),
        **context,
    )


def self_contained(page: str) -> str:
    """A page with its static files inside, and a policy that allows those and nothing else."""
    scripts: list[str] = []

    def inline(code: str) -> str:
        # In a string, a comment or a pattern, \x3c means the same, and cannot end the element.
        scripts.append(re.sub(r"<(?=/script|!--)", r"\\x3c", code, flags=re.I))
        return scripts[-1]

    def classic(match: re.Match[str]) -> str:
        return f"<script>{inline((STATIC / match[1]).read_text(encoding='utf-8'))}</script>"

    def icon(match: re.Match[str]) -> str:
        picture = base64.b64encode((STATIC / match[1]).read_bytes()).decode()
        return f'<link rel="icon" href="data:image/svg+xml;base64,{picture}"'

    style, script = style_of(page), script_of(page)
    page = re.sub(r'<script src="/static/([^"]+)"></script>', classic, page)
    page = re.sub(r'<link rel="icon" href="/static/([^"]+)"', icon, page)
    modules = f'<script type="module">{inline(script)}</script>'
    page = with_joined(page, f"<style>{style}</style>", modules)
    policy = (
        f"default-src 'none'; script-src {' '.join(map(_digest, scripts))}; "
        f"style-src {_digest(style)}; img-src data: blob:; base-uri 'none'; form-action 'none'"
    )
    meta = f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    return page.replace(CHARSET, f"{CHARSET}\n  {meta}", 1)


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
