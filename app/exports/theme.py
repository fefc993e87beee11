"""Writes static/css/theme.css from the table in static/js/stage/styles.js. Run `make theme`."""

import json

from ..assets import STATIC
from ..assets.bundler import join_modules
from ..assets.engine import quickjs

TABLE = "js/stage/styles.js"
THEME = STATIC / "css/theme.css"


def theme_css() -> str:
    table = json.loads(
        quickjs().Context().eval(f'{join_modules([TABLE])}MODULES["{TABLE}"]').json()
    )
    light, dark = (
        " ".join(f"--{name}: {pair[theme]};" for name, pair in table["COLOURS"].items())
        for theme in (0, 1)
    )
    fonts = " ".join(f"--{name}: {family};" for name, family in table["FONTS"].items())
    classes = " ".join(
        f".s-{name} {{ --c: var(--{style['colour']}); }}" for name, style in table["STYLES"].items()
    )
    return f"""\
/* Written by `make theme` from static/{TABLE}. Do not edit. Print is always light. */
:root {{ color-scheme: light; {light} {fonts} }}
@media screen {{ :root[data-theme="dark"] {{ color-scheme: dark; {dark} }} }}
@media screen and (prefers-color-scheme: dark) {{
  :root:not([data-theme="light"]) {{ color-scheme: dark; {dark} }}
}}
{classes}
"""


if __name__ == "__main__":
    THEME.write_text(theme_css(), encoding="utf-8")
