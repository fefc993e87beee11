"""Languages that are not read. They are refused by name, so that none passes for an edge list."""

import re

from ...errors import InputError
from ..values import NUMBER, line_at

_SIGNS = {
    "Matrix Market": r"%%?MatrixMarket",
    "PlantUML": r"@start[a-z]++",
    "a Mermaid diagram that is not a flowchart": r"(?:sequence|state|class|er)Diagram(?:-v2)?$",
    "the output of plantri": r">>(?:planar|edge)_code|[0-9]++ [a-z]++(?:,[a-z]++){2,}$",
    "graph6": r">>(?:graph|sparse|digraph)6<<",
    "TikZ": r"\\(?:begin\{tikz|draw\b|node\b|path\b|graph\b)",
    "LEDA's format": r"LEDA\.GRAPH",
    "Tulip's format": r"\(tlp\b",
    "UCINET's DL format": r"(?i:dl[\s,]++n\s*+=)",
    "GUESS's GDF format": r"(?i:nodedef>|edgedef>)",
    "Netdraw's VNA format": r"(?i:\*(?:node|tie) data)",
    "a TSPLIB or SteinLib file": r"[A-Z_]++_SECTION$|SECTION Graph$",
    "RDF": r"@prefix\s",
    "SQL": r"(?i:insert into|create table)\s",
    "YAML": r"[\w\"']++:[ \t]*+\n[ \t]*+- (?![^\n]*(?:->|→))",
    "a program": r"#include\s*+[<\"]|def \w++\(|(?:\w++\.)*+add_?[eE]dge\(",
}
_LINE_STARTS = [(name, re.compile(rf"^[ \t]*+(?:{sign})", re.M)) for name, sign in _SIGNS.items()]
_HEAD = 5000
"""How many characters at the top are searched for a sign."""
_LONE_HASH = re.compile(r"\n#[ \t]*+\n")
_LGL_TAIL = re.compile(r"^# ?(\S++)[ \t]*+$", re.M)


def refuse_other_languages(text: str) -> None:
    for name, sign in _LINE_STARTS:
        if found := sign.search(text, 0, _HEAD):
            raise InputError(f"Line {line_at(text, found.start())}: {not_read(name)}")
    if _is_tgf(text):
        raise not_read("the Trivial Graph Format (TGF)")
    if _is_lgl(text[:_HEAD].strip()):
        raise not_read("the format of Large Graph Layout (LGL)")


def not_read(name: str) -> InputError:
    return InputError(
        f"This looks like {name}, which arcsieve does not read. Write one arc a line, as in "
        "'a -> b', or save the graph as GraphML or DOT."
    )


def _is_tgf(text: str) -> bool:
    """Vertices with their labels, then a line with only #, then arcs between those vertices."""
    parts = _LONE_HASH.split(text + "\n", maxsplit=2)
    if len(parts) != 2:
        return False
    vertices, arcs = (
        [line.split() for line in part.split("\n") if line.strip() and line[0] != "#"]
        for part in parts
    )
    ids = {words[0] for words in vertices}
    if len(ids) < 2 or not arcs:
        return False
    like_arcs = any(word in ids and word != row[0] for row in vertices for word in row[1:2])
    declared = all(ids.issuperset(words[:2]) for words in arcs)
    return len(ids) == len(vertices) and declared and not (like_arcs and len(arcs) < len(ids) - 1)


def _is_lgl(text: str) -> bool:
    """Each tail stands after a #, and its heads follow, each with a weight or none."""
    if not _LGL_TAIL.match(text):
        return False
    tails = _LGL_TAIL.findall(text)
    rows = [line.split() for line in text.split("\n") if line.strip() and line[0] != "#"]
    if not all(len(row) == 1 or (len(row) == 2 and NUMBER.fullmatch(row[1])) for row in rows):
        return False
    return len(tails) > 1 and not {row[0] for row in rows}.isdisjoint(tails)
