"""Signs that what was taken for a name is really the syntax of something else."""

import re
from collections.abc import Collection

from ..values import shown

_ARROW = r"->|<-|=>|[\u2190-\u21ff\u2794-\u27be\u27f0-\u27ff\u2900-\u297f\u2b00-\u2b0d]"
_MARKS = {
    "an arrow": _ARROW,
    "a bracket": r"[()\[\]{}<>⟨⟩]",
    "a colon": r"[:\uff1a]",
    "an equals sign": r"=",
    "a separator": r"[,;|\t\uff0c\uff1b]",
    "the mark of a list": r"(?m:^(?:[-*+•–—&.\\/$]++|[0-9]++\.|\\[a-z]++|\$.*|.*\$)$)",
}
_ANY_MARK = re.compile("|".join(_MARKS.values()))
_ORDINARY = re.compile(r"<?\w++://\S++|[^():=]+ \([^\W\d][^()\d:=,]{2,}+\)")
"""A web address, or a name such as Frankfurt (Oder)."""
_STEM = re.compile(r"[^(\[{<:=,;|]*+")
_JOINT = re.compile(r"\s*+[-–—,;:>/]\s*+|\s++")
_QUOTED = re.compile(r'"((?:[^"\n]|"")*+)"')


def stray_mark(tails: Collection[str], heads: Collection[str], text: str) -> tuple[str, str] | None:
    """A name with punctuation that nothing explains, and a sentence that says so.

    Quotation marks explain it. So does a name like it that is both a tail and a head, because a
    bracket or a weight that was left on a name would not stand the same way at both ends.
    """
    if not _ANY_MARK.search("\n".join([*tails, *heads])):
        return None
    names = dict.fromkeys([*tails, *heads])
    quoted = {name.replace('""', '"') for name in _QUOTED.findall(text)}
    bare = [name for name in names if name not in quoted and not _ORDINARY.fullmatch(name)]
    for what, mark in _MARKS.items():
        marked = list(filter(re.compile(mark).search, bare))
        usual = any(name in tails and name in heads for name in marked)
        usual |= len(marked) == len(names) and what in ("a bracket", "a colon")
        for name in marked:
            stem = _STEM.findall(name)[0].strip()
            unclosed = any(
                name.count(one) != name.count(other) for one, other in ("()", "[]", "{}", "<>")
            )
            if not usual or unclosed or name[-1] in ":,;" or (stem != name and stem in names):
                return name, (
                    f"{shown(name)} has {what} in it, so it does not look like the name of a "
                    "vertex. If it is one, put it in double quotation marks."
                )
    return None


def vertex_with_more(tails: Collection[str], heads: Collection[str]) -> str | None:
    """A name that is a vertex with something stuck to it: `a 5`, `a b`, `a & b` or `a.`."""
    for name in (*tails, *heads):
        if name.isalnum() or not name or (name in tails and name in heads):
            continue
        words = name.split()
        known = [word for word in words if word in tails or word in heads]
        if words[1:] and (any(map(is_short, known)) or (len(known) == len(words))):
            return name
        if len(words) > 2 and all(is_short(word) or word in ("&", "and", "+") for word in words):
            return name
        if name[-1] == "." and name[:-1] in tails:
            return name
    return None


def whole_arc(tails: Collection[str], heads: Collection[str]) -> str | None:
    """A name that is itself an arc, as in the rows `s-a 5` and `a-t 3`, or `sa 5` and `at 3`."""
    if any(name in heads for name in tails):
        return None
    valued = all(head[:1].isdigit() for head in heads)
    pairs = {}
    for name in [*tails, *(head for head in heads if _JOINT.search(head))]:
        joined = valued and len(name) == 2 and name.isalpha()
        pairs[name] = list(name) if joined else _JOINT.split(name)
        if len(pairs[name]) not in (2, 3) and name in tails:
            return None
    firsts = {parts[0] for parts in pairs.values()}
    chained = any(parts[1] in firsts and parts[1] != parts[0] for parts in pairs.values())
    return next(iter(pairs)) if chained else None


def is_short(word: str) -> bool:
    """Whether a word is more like a whole name (b, v2, 17) than like a part of one (York)."""
    return bool(re.fullmatch(r"[a-zA-Z]?[0-9]*+'?", word))
