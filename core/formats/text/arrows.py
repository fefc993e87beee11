"""Arcs as a person types them: `a -> b`, `a -> b -> c`, `a -> b, c`, `a <-> b`, `a -> b : 2`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError
from ...graph import Graph
from ..draft import Draft
from ..line_splitting import named_values
from ..values import NUMBER, shown
from .arrow_syntax import AMOUNT, IS_ARROW, directions, statements, unquoted
from .names import is_short, stray_mark, vertex_with_more
from .rows import content_lines, third_column

_KEY = r"(?i:capacity|cap|weight|cost|length)"
_NAMED = re.compile(
    rf"(?:^|\s)[(\[]?(?:with )?({_KEY}|(?<=\()\w++(?==))\s?[:=]?\s?({AMOUNT})[)\]]?$"
)
_CAPACITY = re.compile(rf":\s*+({AMOUNT})$")
_VALUE = re.compile(rf"(?:^|\s)=\s*+({AMOUNT})$|\(({AMOUNT})\)$")
_SETTING = re.compile(r"(?:\s|^)[^\W\d]\w*+ ?=")
_BARE_VALUE = re.compile(rf"(?:\s|^)({AMOUNT})$")
_TWO_ENDS = re.compile(rf"([^\s:]++)((?:\s?:\s?(?:{AMOUNT}))?)\s++(\S++)")


class _Statement(NamedTuple):
    line: int
    pieces: list[str]


def read_arrows(text: str, draft: Draft, *, chosen: bool = False) -> Graph:
    """`chosen` is whether the user has named the format, so that odd names are believed."""
    found: list[_Statement] = []
    titles = []
    for number, line in content_lines(text):
        draft.place = ("Line", number)
        is_name = line[0] == '"' or (len(line.split()) == 1 and line[-1] != ":")
        if found or is_name or IS_ARROW.search(line):
            found += [_Statement(number, pieces) for pieces in statements(line)]
        else:
            draft.skip_title(number, line)
            titles.append((number, line))
    reader = _Reader(list(_split_runs(found)), draft)
    reader.read()
    for number, line in titles:
        words = re.split(r"[\s,]++", line)
        named = len(words) < 4 and any(word in draft.index for word in words[:2])
        if named and not all(map(str.isdigit, words)):
            draft.place = ("Line", number)
            raise InputError(f"{shown(line)} has no arrow. Write it as 'a -> b', or remove it.")
    if not chosen:
        reader.check_names()
    return draft.finish()


def _two_ends(pieces: list[str], at: int) -> re.Match[str] | None:
    """Two words between two arrows, which may be one arc's head and the next one's tail."""
    between = at % 2 == 0 and 0 < at < len(pieces) - 2 and pieces[at + 1] != ","
    return _TWO_ENDS.fullmatch(pieces[at]) if between and pieces[at][0] != '"' else None


def _split_runs(found: list[_Statement]) -> Iterator[_Statement]:
    """`s->a s->b` is two arcs, though `s->New York->t` is a chain."""
    inner = [ends for _, p in found for at in range(2, len(p) - 2) if (ends := _two_ends(p, at))]
    whole = {name for _, p in found for name in (p[0], p[-1])} if inner else set()
    tails = whole | {ends[3] for ends in inner}
    is_run = any(
        ends[1] in tails or ends[3] in whole or (is_short(ends[1]) and is_short(ends[3]))
        for ends in inner
    )
    if not is_run or any(" " in pieces[0] for _, pieces in found):
        yield from found
        return
    for line, pieces in found:
        arc: list[str] = []
        for at, piece in enumerate(pieces):
            if ends := _two_ends(pieces, at):
                yield _Statement(line, [*arc, ends[1] + ends[2]])
                arc = [ends[3]]
            else:
                arc.append(piece)
        yield _Statement(line, arc)


class _Reader:
    def __init__(self, found: list[_Statement], draft: Draft) -> None:
        self._found, self._draft = found, draft
        firsts = [pieces[0] for _, pieces in found if pieces[0][0] != '"']
        # In `a -> b 2` the 2 is a value, unless names look like that: `Room 1 -> Room 2`.
        self._numbered_names = any(" " in name and _BARE_VALUE.search(name) for name in firsts)
        self._colon_names = any(":" in name for name in firsts)
        self._before_number: dict[str, list[tuple[int, str, str]]] = {}
        """For each head with a bare number after it: the line, the tail, and both as written."""
        self._tails: dict[str, int] = {}
        self._heads: dict[str, int] = {}
        """The names that have no quotation marks, each with a line on which it stands."""

    def read(self) -> None:
        draft = self._draft
        for line, written in self._found:
            draft.place = ("Line", line)
            pieces = written.copy()
            attributes = self._take_values(pieces) if len(pieces) > 1 else {}
            if attributes and written[-1] == f"{pieces[-1]} {next(iter(attributes.values()))}":
                self._before_number.setdefault(pieces[-1], []).append(
                    (line, pieces[0], written[-1])
                )
            if len(pieces) == 3 and pieces[1] == "->" and (pieces[0] + pieces[2]).isalnum():
                tail, _, head = pieces  # The usual case needs none of a chain's checks.
                self._tails.setdefault(tail, line)
                self._heads.setdefault(head, line)
                draft.connect(draft.mention(tail), draft.mention(head), attributes)
            else:
                self._read_chain(line, pieces, attributes, " ".join(written))

    def _take_values(self, pieces: list[str]) -> dict[str, str]:
        """Remove what follows the last name, and return it as attributes."""
        last, draft = pieces[-1], self._draft
        if last.isalnum() and pieces[-2] != "," and pieces[-2][0] != '"':
            return {}
        if last[0] == "[" and last[-1] == "]" and not IS_ARROW.fullmatch(pieces[-2]):
            inside = pieces.pop()[1:-1].strip()
            if NUMBER.fullmatch(inside):
                return {third_column(draft): inside}
            if attributes := named_values(inside):
                return attributes
            raise InputError(f"{shown(last)} must be a number, or attributes such as [capacity=2].")
        if last[0] == '"':
            return {}
        if pieces[-2] == "," and NUMBER.fullmatch(last):
            del pieces[-2:]
            return {third_column(draft): last}
        value = _NAMED.search(last)
        setting = _SETTING.search(last)
        if setting and (not value or setting.start() < value.start()):
            value, attributes = setting, named_values(last[setting.start() :])
        elif value and (value.start() or not IS_ARROW.fullmatch(pieces[-2])):
            attributes = {value[1]: value[2]}
        elif (value := _CAPACITY.search(last)) and (" " in last or not self._colon_names):
            attributes = {third_column(draft, "capacity"): value[1]}
        elif value := _VALUE.search(last) or (
            None if self._numbered_names else _BARE_VALUE.search(last)
        ):
            attributes = {third_column(draft): value[value.lastindex or 1]}
        else:
            return {}
        name = last[: value.start()].strip()
        if not name and IS_ARROW.fullmatch(pieces[-2]):
            return {}
        pieces[-1:] = [name] if name else []
        if pieces[-1] == ",":
            pieces.pop()
        return attributes

    def _read_chain(
        self, line: int, pieces: list[str], attributes: dict[str, str], written: str
    ) -> None:
        names, links = pieces[::2], pieces[1::2]
        arrows = links[: links.index(",")] if "," in links else links
        more_heads = names[len(arrows) + 1 :]
        if (
            len(names) == len(links)
            or (attributes and not links)
            or any(name in ('"', '""', ",") or name[0] in "[{>|" for name in names)
            or any(map(IS_ARROW.fullmatch, names))
            or not all(map(IS_ARROW.fullmatch, arrows))
            or (more_heads and (not arrows or {*links[len(arrows) :]} != {","}))
            or any(map(NUMBER.fullmatch, more_heads))
        ):
            raise InputError(
                f"{shown(written)} is not of the form 'a -> b' or 'a -> b : 3'. Put a name with "
                "commas or brackets in quotation marks."
            )
        if not links and names[0][0] != '"' and re.search(r"\s|:$", names[0]):
            raise InputError(
                f"{shown(written)} has no arrow. If it is one vertex, put it in quotes."
            )
        draft = self._draft
        ends = [draft.mention(unquoted(name)) for name in names]
        for at, name in enumerate(names):
            if name[0] != '"' and (at < len(arrows) or not links):
                self._tails.setdefault(name, line)
            if name[0] != '"' and at:
                self._heads.setdefault(name, line)
        for at in range(len(links)):
            before = min(at, len(arrows) - 1)
            arrow, one, other = arrows[before], ends[before], ends[at + 1]
            forward, backward = directions(arrow)
            tail, head = (other, one) if backward and not forward else (one, other)
            own = re.search(AMOUNT, arrow.lstrip("-")) if len(arrow) > 3 else None
            values = {third_column(draft): own[0], **attributes} if own else attributes
            draft.connect(tail, head, values, directed=forward != backward)

    def _check_numbered_heads(self) -> None:
        """`Hall -> Room 2` is a weight of 2 only if the other lines make that likely."""
        all_weighted = sum(map(len, self._before_number.values())) == len(self._found)
        for head, uses in self._before_number.items():
            if head in self._tails or is_short(head):
                continue
            line, _, written = uses[0]
            if len({tail for _, tail, _ in uses}) < len(uses):
                self._draft.place = ("Line", line)
                raise InputError(
                    f"{shown(written)} may be one name, or a vertex and a number. Put a name in "
                    "quotation marks, or write a capacity as in 'a -> b : 3'."
                )
            if not all_weighted:
                self._draft.warn(
                    "names_doubtful",
                    f"Line {line}: {shown(written)} is read as the vertex {shown(head)} and a "
                    "weight. If it is one name, put it in quotation marks.",
                    once=True,
                )

    def check_names(self) -> None:
        tails, heads, draft = self._tails, self._heads, self._draft
        lines = tails | heads
        firsts = {pieces[0]: line for line, pieces in self._found if pieces[0] in tails}
        if found := stray_mark(firsts, heads, ""):
            draft.place = ("Line", lines[found[0]])
            raise InputError(found[1])
        line, [first, *rest] = self._found[0] if self._found else (0, [""])
        counts = (str(len(draft.edges)), str(len(draft.vertices) - 1))
        if not rest and first in counts and not any(0 in (e.tail, e.head) for e in draft.edges):
            draft.place = ("Line", line)
            raise InputError(
                f"{first} looks like a count. Remove it, or quote it if it is a vertex."
            )
        self._check_numbered_heads()
        crowded = vertex_with_more(tails, heads)
        spaced_tails = any(" " in name for name in tails)
        for name, line in lines.items():
            if name.isalnum() or (name in tails and name in heads):
                continue
            words = name.split()
            known = [word for word in words if word in draft.index] if words[1:] else []
            numbers = [word for word in words[1:] if word[0].isdigit()]
            valued = numbers and not spaced_tails and (is_short(words[0]) or known or words[2:])
            stem, _, number = name.rpartition("-")
            draft.place = ("Line", line)
            if valued or name == crowded or (number.isdigit() and stem in heads):
                raise InputError(
                    f"{shown(name)} looks like a vertex with something else beside it. Write an "
                    "arc as 'a -> b : 3', or put the whole name in quotation marks."
                )
            if known:
                draft.warn(
                    "names_doubtful",
                    f"Line {line}: {shown(name)} is read as one name, though a part of it is a "
                    "vertex too. If it is a list, put commas between the names.",
                    once=True,
                )
