"""Lists of neighbours: `a: b c`, `a -> b, c`, `a -> b -> c -> NULL`, `Adj[a] = {b(3), c(2)}`."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from ...errors import InputError
from ...graph import Graph
from ..draft import Draft
from ..values import NUMBER, shown
from .arrow_syntax import AMOUNT, FORWARD, IS_ARROW, QUOTED, unquoted, without_bullet
from .choices import is_numbering
from .names import is_short, stray_mark
from .rows import content_lines, third_column

_NAME = rf"{QUOTED}|'[^']*+'(?!\w)"
_START = re.compile(
    rf"""(?: (?i:adj\w*+|n|neighbou?rs|succ\w*+|out|g|Γ)[+⁺]? [\[(] (?P<index>[^\[\]()]++) [\])]
                \s*+ (?:[=:]|{FORWARD})
           | (?i:(?:adjacency\ list\ of\ |neighbou?rs\ of\ )?(?:vertex\ |node\ )?)
             (?P<tail>{_NAME}|[^:,;"\t{{]{{1,200}}?) \s*+ (?:(?P<arrow>{FORWARD})|[:\uff1a](?!//)) )
        \s*+ (?P<rest>.*)""",
    re.VERBOSE,
)
_STATEMENT = re.compile(rf"(?:{QUOTED}|[^;]|;(?![^;:>→]*+[:>→]))++")
_COMMENT = re.compile(rf"({QUOTED})|\s(?:\#|//).*")
_BETWEEN = rf"[,;\uff0c]|{FORWARD}"
_GROUP = rf"{_NAME}|\([^()]*+\)|\[[^\[\]]*+\]"
_PARTED = re.compile(rf"({_BETWEEN})|((?:{_GROUP}|(?!{_BETWEEN}).)++)")
_SPACED = re.compile(rf"(?:{_GROUP}|\s?[:=]\s?|\s(?=[(\[](?:{AMOUNT})[)\]])|\S)++")
_WEIGHTED = re.compile(
    rf"""[(\[] \s*+ (?P<pair>{_NAME}|[^,]++) , \s*+ (?P<a>{AMOUNT}) \s*+ [)\]]
       | (?P<name>{_NAME}|[^(\[:=]*?[^(\[:=\s]) \s*+
         (?: [(\[] (?:[a-z]++\s?[=:]?\s?)?? (?P<b>{AMOUNT}) [)\]] | : \s*+ (?P<colon>{AMOUNT})
           | = \s*+ (?P<c>{AMOUNT}) )""",
    re.VERBOSE,
)
_TABLE_HEADER = re.compile(
    r"(?i)\s*+(?:vertex|node) ?([,;\t|]) ?(?:out-?)?(?:neighbou?rs|adjacen|successors)[\w ]*+\s*\n"
)
_NOTHING = {"-", "–", "—", "∅", "/", "none", "null", "nil", "nullptr", "(none)", "-1"}
_SAMPLE = 500
"""How many lines are looked at to tell lists after arrows from single arcs."""
_SECTIONS = {"nodes", "vertices", "edges", "arcs", "links", "graph", "directed", "name", "path"}


class _List(NamedTuple):
    line: int
    tail: str
    items: list[str]
    """As they are written, with their weights."""
    after_arrow: bool
    parted_by: str
    """"arrows", "commas" or "spaces"."""
    closed: bool
    """Whether brackets or a word such as NULL show that this is a list."""
    rest: str


def _statements(text: str) -> Iterator[tuple[int, str]]:
    table = _TABLE_HEADER.match(text)
    for number, line in islice(content_lines(text), bool(table), None):
        if table:
            tail, _, heads = line.partition(table[1])
            line = tail + ": " + heads.replace(table[1], ",").replace('"', "")
        line = without_bullet(_COMMENT.sub(lambda found: found[1] or "", line))
        for statement in _STATEMENT.findall(line) if ";" in line else [line]:
            if statement := statement.strip().rstrip(",; "):
                yield number, statement


def _parse(number: int, statement: str) -> _List | None:
    start = _START.fullmatch(statement)
    if start is None:
        return None
    rest = start["rest"].strip()
    inside = rest[1:-1]
    closed = rest[:1] + rest[-1:] in ("[]", "{}", "()") and not re.match(
        r"[^()\[\]]*+[)\]]", inside
    )  # As opposed to `(b, 3), (c, 2)`.
    if rest[:1] == "(" and _WEIGHTED.fullmatch(rest):
        closed = False
    rest = inside.strip() if closed else rest
    parts = _PARTED.findall(rest)
    marks = {mark for mark, _ in parts if mark}
    items = [item.strip() for _, item in parts if item.strip()] if marks else _SPACED.findall(rest)
    parted_by = "arrows" if marks - set(",;\uff0c") else "commas" if marks else "spaces"
    if items and items[-1].lower() in _NOTHING:
        closed |= items.pop() != "-1" and (bool(items) or not start["arrow"])
        rest = rest if items else ""
    tail = (start["index"] or start["tail"]).strip()
    return _List(number, tail, items, bool(start["arrow"]), parted_by, closed, rest)


def is_indexed(text: str) -> bool:
    """Whether the text starts like `Adj[a] = {b, c}`, which is a list of neighbours, not code."""
    start = _START.match(next(content_lines(text), (0, ""))[1][:2000])
    return bool(start and start["index"])


def neighbour_readings(text: str) -> tuple[str, ...]:
    """The formats that fit, if "neighbours" is one of them. The other one is "arrows"."""
    top = [(line, _parse(0, line[:2000])) for _, line in islice(_statements(text), 50)]
    colons = sum(
        not found.after_arrow and (line.count(":") < 2 or bool(re.search(r":\s", line)))
        for line, found in top
        if found and not IS_ARROW.search(found.tail)
    )
    if 2 * colons > len(top) and not any(found and found.after_arrow for _, found in top):
        listed = [found for _, found in top if found]
        titled = len(listed) < len(top) and not any(found.items for found in listed)
        prefixes = len({f.tail for f in listed}) < len(listed) and ": " not in text[:5000]  # GO:1
        return () if titled or prefixes else ("neighbours",)
    if _is_bare_list(text):
        return ("neighbours",)
    lists: list[_List] = []
    for number, statement in islice(_statements(text), _SAMPLE):
        found = _parse(number, statement)
        if found and found.after_arrow and " " not in found.tail:
            lists.append(found)
        elif lists or number > 50 or IS_ARROW.search(statement):
            return ()
    readings = _after_arrows(lists) if lists else ()
    if len({found.tail for found in lists}) == len(lists) or any(f.closed for f in lists):
        return readings
    # A list of neighbours seldom has two lines for one vertex, so it needs a stronger sign.
    numbers = any(f.parted_by == "commas" and f.items[-1].isdigit() for f in lists if f.items)
    return ("neighbours", "arrows") if numbers and readings == ("neighbours",) else ()


def _is_bare_list(text: str) -> bool:
    """NetworkX writes `a b c`, with a line for every vertex, even one that has no neighbour."""
    lists: dict[str, list[str]] = {}
    for _, line in content_lines(text):
        tail, *heads = line.split()
        if tail in lists or not (lists or heads) or not re.fullmatch(r"[\w\s.]++", line):
            return False
        lists[tail] = heads
    named = {head for heads in lists.values() for head in heads}
    return named <= lists.keys() and any(not lists[head] for head in named)


def _after_arrows(lists: list[_List]) -> tuple[str, ...]:
    """Each line has a tail and an arrow. What follows may be a list, or one head."""
    sure, unsure = ("neighbours",), ("neighbours", "arrows")
    tails = [found.tail for found in lists]
    long = [found for found in lists if len(found.items) > 1]
    if any("<" in f.tail or "=" in f.rest or " -- " in f.rest or "<" in f.rest for f in lists):
        return ()
    if any(found.closed for found in lists):
        return sure
    if any(all(map(_WEIGHTED.fullmatch, f.items)) for f in long if f.parted_by != "arrows"):
        return sure
    names = {*tails, *(item for found in lists for item in found.items)}
    if not long or not all(re.fullmatch(r"[\w.']++", name) for name in names):
        return ()
    if any(found.parted_by == "arrows" for found in long):
        arcs = [arc for found in lists for arc in pairwise([found.tail, *found.items])]
        in_order = is_numbering(set(tails)) and tails == sorted(tails, key=int)
        repeats = len(set(arcs)) < len(arcs)
        complete = len(names) <= len(tails) + 1 and len(long) > 1 and len(lists) > 2
        return unsure if complete and (in_order or repeats or tails == sorted(tails)) else ()
    later = {item for found in long for item in found.items[1:]}
    if any(not found.items for found in lists):  # Only a list can be empty.
        return sure
    if any(map(NUMBER.fullmatch, later)):  # Numbers after a head are more heads, or weights.
        if not any(map(NUMBER.fullmatch, tails)):
            return ()
        lengths = {len(found.items) for found in lists}
        numbers = set(filter(NUMBER.fullmatch, names))
        if later <= set(tails) or is_numbering(numbers):
            return unsure if lengths == {2} else sure
        if len(lengths) == 1:  # Each line has as many numbers, as with a capacity and a cost.
            return () if lengths == {2} else unsure
        return unsure if lengths == {1, 2} else sure
    spaced = [found.items for found in long if found.parted_by == "spaces"]
    elsewhere = {*tails, *(f.items[0] for f in lists if len(f.items) == 1)}
    if spaced and all(w in elsewhere or is_short(w) for words in spaced for w in words):
        return sure
    return unsure if any(word in elsewhere for words in spaced for word in words) else ()


def read_neighbours(text: str, draft: Draft, *, chosen: bool = False) -> Graph:
    """`chosen` is whether the user has named the format, so that odd lists are believed."""
    lists = _lists(text, draft)
    tails = {_name(found.tail): found.line for found in lists}
    by_commas = any(found.parted_by != "spaces" for found in lists)
    whole = by_commas or any(" " in found.tail and found.tail[0] not in "\"'" for found in lists)
    heads: dict[str, int] = {}
    arcs = []
    for found in lists:
        one_item = whole and found.parted_by == "spaces" and found.items and not chosen
        listed = all(_name(item) in tails or is_short(item) for item in found.items)
        valued = by_commas and len(found.items) == 2 and found.items[1] not in tails
        valued = valued and bool(NUMBER.fullmatch(found.items[1])) and not found.items[0].isdigit()
        for item in [found.rest] if one_item and (valued or not listed) else found.items:
            head, attributes = _head(item, found.after_arrow, tails, draft)
            heads.setdefault(head, found.line)
            arcs.append((found.line, _name(found.tail), head, attributes))
    if not chosen:
        _check(lists, tails, heads, text, draft)
    for name, line in tails.items():
        draft.place = ("Line", line)
        draft.declare(name)
    for line, tail, head, attributes in arcs:
        draft.place = ("Line", line)
        draft.connect(draft.index[tail], draft.mention(head), attributes)
    return draft.finish()


def _lists(text: str, draft: Draft) -> list[_List]:
    parsed = [(number, line, _parse(number, line)) for number, line in _statements(text)]
    bare = not any(found for _, _, found in parsed)
    lists: list[_List] = []
    for at, (number, line, found) in enumerate(parsed):
        draft.place = ("Line", number)
        if bare:
            tail, *items = re.findall(rf"{QUOTED}|[^\s,;]++", line) or [line]
            found = _List(number, tail, items, False, "spaces", True, "")
        heading = at == 0 and found and not found.items and not found.closed and parsed[1:]
        if heading and re.search(r"(?i)graph|list|adjacen|neighbo|network", line):
            found = None
        if found:
            lists.append(found)
        elif lists:
            raise InputError(f"{shown(line)} is not of the form 'a: b c', as the lines above are.")
        else:
            draft.skip_title(number, line)
    if not lists:
        raise InputError("No line is of the form 'a: b c'.")
    return lists


def _name(written: str) -> str:
    if len(written) > 1 and written[0] == written[-1] == "'":
        return written[1:-1]
    return unquoted(written) if re.fullmatch(QUOTED, written) else written


def _head(
    item: str, after_arrow: bool, tails: dict[str, int], draft: Draft
) -> tuple[str, dict[str, str]]:
    if item.isalnum() or _name(item) in tails:
        return _name(item), {}
    if found := _WEIGHTED.fullmatch(item):
        key = "capacity" if after_arrow and found["colon"] else "weight"
        value = found["a"] or found["b"] or found["colon"] or found["c"]
        return _name((found["pair"] or found["name"]).strip()), {third_column(draft, key): value}
    name, _, value = item.rpartition(" ")
    if name and NUMBER.fullmatch(value) and not any(" " in tail for tail in islice(tails, 50)):
        return _name(name.strip()), {third_column(draft, "weight"): value}
    return _name(item), {}


def _check(
    lists: list[_List], tails: dict[str, int], heads: dict[str, int], text: str, draft: Draft
) -> None:
    """Many other things are written with colons: settings, named arcs, arcs with values."""

    def refusal(line: int, problem: str) -> InputError:
        draft.place = ("Line", line)
        return InputError(
            f"This looks like a list of neighbours, but {problem}. Write one arc a line, as in "
            "'a -> b : 3', or choose the format 'neighbours'."
        )

    lines = heads | tails
    if mark := stray_mark(tails, heads, text.replace("'", '"')):
        draft.place = ("Line", lines[mark[0]])
        raise InputError(mark[1])
    first = lists[0].line
    if not any(map(NUMBER.fullmatch, tails)):
        for head in filter(NUMBER.fullmatch, heads):
            raise refusal(heads[head], f"{shown(head)} is more like a value than a vertex")
    for name, line in lines.items():
        words = name.split()
        if (name in tails and name in heads) or f'"{name}"' in text[:5000]:
            continue
        if words[1:] and (all(map(is_short, words)) or any(word in lines for word in words)):
            raise refusal(line, f"{shown(name)} may be more than one name")
        if name in tails and name.lower() in _SECTIONS:
            raise refusal(line, f"{shown(name)} is more like a heading than a vertex")
    for found in lists:
        role = found.tail.lower() in ("sink", "target", "end")
        if role and found.items and found.tail not in heads:
            raise refusal(found.line, f"this line seems to name the {found.tail.lower()}")
    filled = [found for found in lists if found.items]
    items = [item for found in filled for item in found.items]
    if not any(found.after_arrow for found in lists) and tails.keys().isdisjoint(heads):
        pairs = {len(found.items) for found in filled} == {2} and len(lists) > 1
        shared = len(heads) < len(items) or all(map(is_short, lines))
        if pairs or not shared or not heads or filled[0].parted_by == "arrows":
            raise refusal(first, "no neighbour has a line of its own")
    if len(filled) > 2 and all(found.items[0] == str(len(found.items) - 1) for found in filled):
        raise refusal(first, "each list seems to start with its length")
    if len(lists) > 2 and "0" not in tails and all(f.items[-1:] == ["0"] for f in lists):
        raise refusal(first, "each list ends in 0, which may only mark its end")
