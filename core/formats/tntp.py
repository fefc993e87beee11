"""TNTP, the road networks of transport research: metadata in angle brackets, then a link a line."""

import re

from ..errors import InputError
from ..graph import Graph
from .attributes import plain
from .draft import Draft
from .values import NUMBER, counted, shown, whole_number

_METADATA = re.compile(r"<([^<>]*+)>(.*)")
_COLUMNS = ("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type")
_ONLY_LINKS = "Open the file of links, whose name ends in _net.tntp."


def read_tntp(text: str, draft: Draft) -> Graph:
    counts: dict[str, int] = {}
    columns = list(_COLUMNS)
    links: list[tuple[int, int, int, dict[str, str]]] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        draft.place = ("Line", number)
        if tag := _METADATA.match(line):
            name = " ".join(tag[1].upper().split())
            if name in ("NUMBER OF NODES", "NUMBER OF LINKS", "FIRST THRU NODE"):
                counts[name] = whole_number(tag[2].partition("~")[0].strip(), f"<{name}>")
        elif line.startswith("~"):
            columns = _header(line) or columns
        elif line:
            for link in filter(str.strip, line.partition("~")[0].split(";")):
                links.append((number, *_link(link.split(), columns)))
                draft.limits.check_size(arcs=len(links))
    draft.place = None
    if not links:
        raise InputError(f"The TNTP file has no links. {_ONLY_LINKS}")

    ends = sorted({end for _, tail, head, _ in links for end in (tail, head)})
    declared = counts.get("NUMBER OF NODES", 0)
    # Some networks have gaps in their numbering, and then the count is not the highest number.
    is_numbered = ends[0] >= 1 and ends[-1] <= declared
    draft.allowance.imply(vertices=declared if is_numbered else 0)
    for vertex in range(1, declared + 1) if is_numbered else ends:
        draft.declare(str(vertex))
    for number, tail, head, attributes in links:
        draft.place = ("Line", number)
        draft.connect(draft.find(str(tail)), draft.find(str(head)), attributes)

    if (expected := counts.get("NUMBER OF LINKS", len(links))) != len(links):
        draft.warn(
            "counts_differ", f"The file declares {counted(expected, 'link')}, not {len(links):,}."
        )
    if (first := counts.get("FIRST THRU NODE", 1)) > 1:
        draft.warn(
            "zones_kept",
            f"The vertices below {first} are zones, where trips begin and end. The file forbids "
            "traffic to pass through a zone, but here a path may, so an arc may be called useful "
            "that no real trip can use.",
        )
    return draft.finish()


def _header(comment: str) -> list[str]:
    """The names of the columns after the two ends, if this comment is a header."""
    cells = comment.strip("~; \t").split("\t" if "\t" in comment.strip("~; \t") else None)
    names = [cell.strip() for cell in cells if cell.strip()]
    starts_with_ends = names and plain(names[0]) in ("initnode", "from", "tail", "fromnode")
    return names[2:] if starts_with_ends else []


def _link(words: list[str], columns: list[str]) -> tuple[int, int, dict[str, str]]:
    if words[0].lower() == "origin":
        raise InputError(f"This is a TNTP table of trips, and not a network. {_ONLY_LINKS}")
    if words[0].lower() == "node":
        raise InputError(f"This is a TNTP list of coordinates, and not a network. {_ONLY_LINKS}")
    if len(words) < 3 or not all(map(NUMBER.fullmatch, words[:3])):
        raise InputError(
            "A TNTP link starts with three numbers, its two ends and its capacity, but this line "
            f"is {shown(' '.join(words))}."
        )
    tail, head = (whole_number(word, "A link's end") for word in words[:2])
    return tail, head, dict(zip(columns, words[2:], strict=False))
