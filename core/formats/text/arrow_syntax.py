"""The grammar of arcs with arrows. The editor's list obeys it too: see tests/arrow_cases.json."""

import json
import re
from contextlib import suppress
from itertools import islice

from ..values import text_of
from .rows import content_lines

AMOUNT = r"-?(?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]++)(?:[eE][-+]?[0-9]{1,3})?|(?i:inf(?:inity)?\b)|∞"
_RIGHT = "→⟶⇒⟹➔➙➛➜➝➞➡↦⟼⇾⇢⭢⮕"
_LEFT = "←⟵⇐⟸⬅"
FORWARD = rf"(?:-{{1,3}}|={{1,2}}|[–—−])>|[{_RIGHT}]\ufe0f?"
_WITH_VALUE = (
    rf"(?:(?<!\S)-|--)(?:{AMOUNT})-{{1,3}}>|-{{1,3}} ?[(\[](?:{AMOUNT})[)\]] ?-{{1,3}}>"
    rf"|(?<!\S)-- (?:{AMOUNT}) -{{1,2}}>"
)
ARROW = (
    rf"<-{{1,2}}>|<={{1,2}}>|[↔⟷⇄⇆⇔⟺]\ufe0f?|{_WITH_VALUE}|{FORWARD}|<-{{1,2}}|[{_LEFT}]\ufe0f?"
    r"|(?<!\S)--(?!\S)"
)
QUOTED = r'(?<!\\)"(?:[^"\\\n]|\\.)*+"|"[^"\n]*+"'
IS_ARROW = re.compile(ARROW)
_PIECE = re.compile(
    rf"(?=[^\w\s])({QUOTED}|{ARROW}|[;\"]|,(?![^(),]*+\))|\[[^\[\]]*+\]|(?<!\S)(?:\#|//).*)"
)
_BULLET = re.compile(rf"(?:[-*+•]|[0-9]++[.)])\s++(?!{ARROW})")
_STARTS_AN_ARC = re.compile(rf'(?:(?:{QUOTED})\s*+|(?:\([^()]*+\)|[^",;\t])+?\s*+)(?:{ARROW})')


def has_arrows(text: str) -> bool:
    """Whether the lines are arcs with arrows, and not a table with an arrow in a cell."""
    lines = [line[:2000] for _, line in islice(content_lines(text), 50)]
    lines = [line for line in lines if not re.fullmatch(rf"\w++|{QUOTED}", line)]  # Lone vertices.
    arcs = sum(1 for line in lines if IS_ARROW.search(line) and _STARTS_AN_ARC.match(line))
    return arcs > 0 and (2 * arcs >= len(lines) or not any(re.search(r"[,;\t]", s) for s in lines))


def without_bullet(line: str) -> str:
    bullet = _BULLET.match(line)
    return line[bullet.end() :] if bullet else line


def statements(line: str) -> list[list[str]]:
    """Names, arrows and commas. A semicolon ends a statement, as does a comma between two arcs."""
    pieces = [piece for piece in map(str.strip, _PIECE.split(without_bullet(line))) if piece]
    if pieces and pieces[-1].startswith(("#", "//")):
        pieces.pop()
    if ";" not in pieces and "," not in pieces:
        return [pieces] if pieces else []
    found: list[list[str]] = [[]]
    for at, piece in enumerate(pieces):
        following = pieces[at + 1 : at + 3]
        between_arcs = len(found[-1]) > 1 and following and IS_ARROW.fullmatch(following[-1])
        if piece == ";" or (piece == "," and (not following or between_arcs)):
            found.append([])
        else:
            found[-1].append(piece)
    return list(filter(None, found))


def directions(arrow: str) -> tuple[bool, bool]:
    """Whether an arrow points forward, and whether it points backward."""
    return arrow[-1] == ">" or arrow[0] in _RIGHT, arrow[0] == "<" or arrow[0] in _LEFT


def unquoted(name: str) -> str:
    """A quoted name is a JSON string. If it is not a valid one, its backslashes are its own."""
    if name[0] != '"':
        return name
    if "\\" in name:
        with suppress(json.JSONDecodeError):
            return text_of(json.loads(name))
    return name[1:-1]
