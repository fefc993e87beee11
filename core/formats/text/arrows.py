"""Arcs as a person types them: `a -> b`, `a -> b -> c`, `a <-> b`, `a -> b [capacity=2]`."""

import re
from itertools import islice

from ...errors import InputError
from ...graph import Graph
from ..draft import Draft
from ..line_splitting import named_values
from ..values import NUMBER, shown
from .rows import content_lines, third_column

_ARROW = r"<-{1,2}>|<=>|↔|-{1,3}>|[=–—]>|[→⟶]|<-{1,2}|←|(?<!\S)--(?!\S)"
_QUOTED = r'"[^"\n]*+"'
_PIECE = re.compile(rf"({_QUOTED}|{_ARROW}|[;,\"]|\[[^\[\]]*+\]|(?<!\S)(?:\#|//).*)")
_IS_ARROW = re.compile(_ARROW)
_STARTS_AN_ARC = re.compile(rf'\s*+(?:{_QUOTED}\s*+|[^",;\t]+?\s*+)(?:{_ARROW})')
_AMOUNT = r"-?[0-9]++(?:\.[0-9]++)?|inf|∞"
_VALUE = re.compile(rf"(?:(?::\s|\s[:=]|^[:=])\s*+({_AMOUNT})|(?:\s|^)\(({_AMOUNT})\))$")
_SETTING = re.compile(r"(?:\s|^)[^\W\d]\w*+ ?=")
_BARE_VALUE = re.compile(rf"(?:\s|^)({_AMOUNT})$")


def has_arrows(text: str) -> bool:
    """Whether the lines are arcs with arrows, and not a table with an arrow in a cell."""
    lines = [line[:2000] for _, line in islice(content_lines(text), 50)]
    arcs = sum(1 for line in lines if _IS_ARROW.search(line) and _STARTS_AN_ARC.match(line))
    return arcs > 0 and (2 * arcs >= len(lines) or not any(re.search(r"[,;\t]", s) for s in lines))


def read_arrows(text: str, draft: Draft) -> Graph:
    statements: list[tuple[int, list[str]]] = []
    for number, line in content_lines(text):
        draft.place = ("Line", number)
        if statements or _IS_ARROW.search(line) or len(line.split()) == 1 or line[0] == '"':
            statements += [(number, pieces) for pieces in _statements(line)]
        else:
            draft.skip_title(number, line)
    # In `a -> b 2` the 2 is a value, unless names look like that: `Room 1 -> Room 2`.
    spaced_values = not any(_BARE_VALUE.search(p[0]) and " " in p[0] for _, p in statements)
    for number, pieces in statements:
        draft.place = ("Line", number)
        attributes = _take_values(pieces, spaced_values, draft) if len(pieces) > 1 else {}
        _read_chain(pieces, attributes, draft)
    for number, pieces in statements:
        words = pieces[-1].split()
        if words[1:] and any(word in draft.index for word in words):
            draft.warn(
                "names_doubtful",
                f"Line {number}: {shown(pieces[-1])} is read as one name, though a part of it is "
                "a vertex too. If it is a list, write one arc a line.",
                once=True,
            )
    return draft.finish()


def _statements(line: str) -> list[list[str]]:
    """A semicolon ends a statement, and so does a comma before another arc."""
    pieces = [piece for piece in map(str.strip, _PIECE.split(line)) if piece]
    if pieces and pieces[-1].startswith(("#", "//")):
        pieces.pop()
    statements: list[list[str]] = [[]]
    for at, piece in enumerate(pieces):
        following = pieces[at + 1 : at + 3]
        if piece == ";" or (piece == "," and (not following or _IS_ARROW.fullmatch(following[-1]))):
            statements.append([])
        else:
            statements[-1].append(piece)
    return list(filter(None, statements))


def _take_values(pieces: list[str], spaced_values: bool, draft: Draft) -> dict[str, str]:
    """Remove what follows the last name, and return it as attributes."""
    last = pieces[-1]
    if last[0] == "[" and last[-1] == "]":
        inside = pieces.pop()[1:-1].strip()
        if NUMBER.fullmatch(inside):
            return {third_column(draft): inside}
        if attributes := named_values(inside):
            return attributes
        raise InputError(f"{shown(last)} must be a number, or attributes such as [capacity=2].")
    if pieces[-2] == "," and NUMBER.fullmatch(last):
        del pieces[-2:]
        return {third_column(draft): last}
    if setting := _SETTING.search(last):
        pieces[-1:] = filter(None, [last[: setting.start()].strip()])
        return named_values(last[setting.start() :])
    value = _VALUE.search(last) or (_BARE_VALUE.search(last) if spaced_values else None)
    name = last[: value.start()].strip() if value else ""
    if not value or not (name or pieces[-2][0] == '"'):
        return {}
    pieces[-1:] = [name] if name else []
    return {third_column(draft): value[value.lastindex or 1]}


def _read_chain(pieces: list[str], attributes: dict[str, str], draft: Draft) -> None:
    names, arrows = pieces[::2], pieces[1::2]
    misplaced = (
        name in ('"', ",") or _IS_ARROW.fullmatch(name) or name[0] in "[{>|" for name in names
    )
    if len(names) == len(arrows) or any(misplaced) or not all(map(_IS_ARROW.fullmatch, arrows)):
        raise InputError(
            f"{shown(' '.join(pieces))} is not of the form 'a -> b'. Write one arc a line, and "
            "put a name with commas or brackets in quotation marks."
        )
    if not arrows and " " in names[0] and names[0][0] != '"':
        raise InputError(f"{shown(names[0])} has no arrow. If it is one vertex, put it in quotes.")
    ends = [draft.mention(name[1:-1] if name[0] == '"' else name) for name in names]
    for one, arrow, other in zip(ends, arrows, ends[1:], strict=False):
        forward, backward = arrow[-1] in ">→⟶", arrow[0] in "<←"
        tail, head = (other, one) if backward and not forward else (one, other)
        draft.connect(tail, head, attributes, directed=forward != backward)
