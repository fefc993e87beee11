"""Many static files as one: for the offline file, the figures, and a class's first visit.

Each module stays as written, but in a function of its own, with its imports and exports as plain
constants. That means the same as long as there is no cycle and no export is assigned anew.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from . import STATIC

_IMPORT = re.compile(r'^import (?:(\{[^}]*\}|\* as [\w$]+) from )?"(\.[^"]+)";', re.M)
_EXPORT = re.compile(
    r"^export ((?:const|class|(?:async )?function\*?) ([\w$]+|[\[{][\w$, ]+[\]}]))", re.M
)
_OTHER = re.compile(r"^(?:import|export|await)\b.*", re.M)

_SHEET = re.compile(r'<link rel="stylesheet" href="[^"]*/static/([^"]+)">\s*')
_MODULE = re.compile(r'<script type="module" src="[^"]*/static/([^"]+)"></script>\s*')


def join_modules(entries: Iterable[str]) -> str:
    """One script that runs these modules of static/, each after all that it imports."""
    joined: dict[str, str] = {}

    def add(path: Path, importers: tuple[str, ...]) -> str:
        name = path.resolve().relative_to(STATIC.resolve()).as_posix()
        if name in importers:
            raise SyntaxError(f"The imports form a cycle: {' → '.join((*importers, name))}")

        def constant(match: re.Match[str]) -> str:
            module = add(path.parent / match[2], (*importers, name))
            names = (match[1] or "").removeprefix("* as ")
            return "const " + re.sub(r"\s+as\s+", ": ", names) + f" = {module};" if names else ""

        if name not in joined:
            text = _IMPORT.sub(constant, path.read_text(encoding="utf-8"))
            exported = ", ".join(match[2].strip("[]{}") for match in _EXPORT.finditer(text))
            text = _EXPORT.sub(r"\1", text)
            if other := _OTHER.search(text):
                raise SyntaxError(f"{name} cannot be joined, because of `{other[0]}`")
            joined[name] = (
                f'MODULES["{name}"] = (() => {{\n{text}\nreturn {{ {exported} }};\n}})();'
            )
        return f'MODULES["{name}"]'

    for entry in entries:
        add(STATIC / entry, ())
    return "\n\n".join(['"use strict";\nconst MODULES = {};', *joined.values()])


def join_sheets(names: Iterable[str]) -> str:
    return "\n".join((STATIC / name).read_text(encoding="utf-8") for name in names)


def style_of(page: str) -> str:
    """All the stylesheets that a page links."""
    return join_sheets(_SHEET.findall(page))


def script_of(page: str) -> str:
    """All the modules that a page loads."""
    return join_modules(_MODULE.findall(page))


def with_joined(page: str, style_tag: str, script_tag: str) -> str:
    """The page with one tag in place of its stylesheets, and one in place of its modules."""
    return _replace(_MODULE, _replace(_SHEET, page, style_tag), script_tag)


def with_player_bundles(page: str, root: str) -> str:
    """The player's page, loading its hundred files as player.css and player.js."""
    style = f'<link rel="stylesheet" href="{root}/static/player.css">'
    script = f'<script type="module" src="{root}/static/player.js"></script>'
    return with_joined(page, style, script)


def _replace(tags: re.Pattern[str], page: str, tag: str) -> str:
    replacements = iter([f"{tag}\n"])
    return tags.sub(lambda _: next(replacements, ""), page)
