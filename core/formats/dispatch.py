"""From a file's bytes to a Graph: decode it, tell its format by its content, and read it."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import PurePath

from ..errors import Ambiguous, InputError
from ..graph import Graph
from .decoding import decode
from .dimacs import read_dimacs
from .dot import read_dot
from .draft import Draft
from .gexf import read_gexf
from .gml import read_gml
from .graphml import read_graphml
from .json_text import read_json
from .limits import DEFAULT_LIMITS, Limits, TooLarge
from .pajek import read_pajek
from .text import literal_syntax, mermaid
from .text.choices import settle
from .text.edge_list import read_edge_list
from .text.literals import read_literal
from .text.markdown import unfenced
from .text.recognise import read_as, read_text
from .tntp import read_tntp
from .unpacking import unpack
from .values import shown
from .xml_tree import parse_xml

Reader = Callable[[str, Draft], Graph]


def read_graph(
    data: bytes | str,
    name: str | None = None,
    *,
    capacity: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    format: str | None = None,
    encoding: str | None = None,
) -> Graph:
    """Read a graph in any known format, or raise InputError.

    `capacity` names the attribute or column that holds the capacities. The file's `name` only
    picks the message for content that fits no format. `format`, a key of FORMATS, and `encoding`
    say how to read the file, in place of guessing.
    """
    if format and format.lower() not in FORMATS:
        raise InputError(f"There is no format {shown(format)}. Use one of: {', '.join(FORMATS)}.")
    data, unpacking_notes = unpack(data, limits)
    text, notes = decode(data, encoding)
    text, notes = unfenced(text, notes)
    if not text.strip():
        raise InputError("The file is empty.")

    def read(reader: Reader) -> Graph:
        draft = Draft(capacity, limits, len(text))
        for note in (*unpacking_notes, *notes):
            draft.warn(*note)
        with draft.locating():
            return reader(text, draft)

    if format:
        return read(FORMATS[format.lower()])
    reader = next((reader for sign, reader in _SIGNS if sign.match(text)), read_text)
    try:
        return read(reader)
    except Ambiguous as question:
        return settle(question, lambda format: read(FORMATS[format]))
    except InputError as error:
        meant = _ENDINGS.get(PurePath((name or "").removesuffix(".gz")).suffix.lower())
        if meant is None or reader is not read_text or isinstance(error, TooLarge):
            raise
        return read(meant)


def _read_xml(text: str, draft: Draft) -> Graph:
    root = parse_xml(text, draft)
    if root.tag not in ("graphml", "gexf"):
        raise InputError(
            f"The file is XML that starts with <{root.tag[:40]}>, not GraphML or GEXF."
        )
    return (read_graphml if root.tag == "graphml" else read_gexf)(root, draft)


FORMATS: dict[str, Reader] = {
    "json": read_json,
    "dot": read_dot,
    "graphml": _read_xml,
    "gexf": _read_xml,
    "gml": read_gml,
    "pajek": read_pajek,
    "dimacs": read_dimacs,
    "geojson": read_json,
    "tntp": read_tntp,
    "mermaid": mermaid.read_mermaid,
    "python": read_literal,
    "csv": read_edge_list,
    "edges": partial(read_as, "edges"),
    "counts": partial(read_as, "counts"),
    "arrows": partial(read_as, "arrows"),
    "neighbours": partial(read_as, "neighbours"),
    "matrix": partial(read_as, "matrix"),
}
"""The names that `--format` takes."""

_COMMENTS = r"(?:\s|(?://|\#)[^\n]*+|/\*(?s:.*?)\*/)*+"
_A_LATER_LINE = r"(?:[^\n]*+\n){0,2000}?[ \t]*+"
_SIGNS: list[tuple[re.Pattern[str], Reader]] = [
    (re.compile(pattern, re.IGNORECASE), reader)
    for pattern, reader in (
        (r"source,target,", read_edge_list),  # Its cells may hold any of the signs below.
        (r"(?:\s|~[^\n]*+|<(?!number of|first thru|end of)[a-z ]++>[^\n<]*+\n)*+"
         r"(?:<(?:number of \w++|first thru node|end of metadata)>|~?\s*+node\s++x\s++y\s++;)",
         read_tntp),
        (r"\s*+<(?:[?!]|[\w:]++(?:\s|/?>(?![ \t]*+[-,;])))", _read_xml),
        (_COMMENTS + r'(?:\{|\[\s*+(?:[\[\]{"(]|$))', read_json),
        (mermaid.HEADER, mermaid.read_mermaid),
        (literal_syntax.SIGN, read_text),  # Before DOT, which `graph = {` resembles.
        (_COMMENTS + r"(?:strict\s++)?(?:di)?graph\b" + _COMMENTS + r'(?:"[^"]*+"|[^\s{\[]*+)'
         + _COMMENTS + r"\{", read_dot),
        (_COMMENTS + r"(?:strict\s++(?:di)?graph|digraph)\b(?![ \t]*+[-,;<])", read_dot),
        (r'(?:\s|\#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|\S++))*+graph\s*+\[', read_gml),
        (r"(?:\s|%[^\n]*+)*+\*(?:network|vertices|arcs|edges)", read_pajek),
        (r"(?:\s|c\b[^\n]*+)*+(?:p[ \t]++max[ \t]|a(?:[ \t]++\d++){3}\s++a(?:[ \t]++\d++){3})",
         read_dimacs),
        (_A_LATER_LINE + r"p[ \t]++[a-z]{2,5}[ \t]++\d++[ \t]++\d++[ \t]*+(?:\n|$)\s*+[acen]\s",
         read_dimacs),
        (_A_LATER_LINE + r"n[ \t]++\d++[ \t]++[st][ \t]*+\n", read_dimacs),
        (_A_LATER_LINE + r"\*vertices\s", read_pajek),
        (_A_LATER_LINE + r'(?:strict )?(?:di)?graph\b[\w "]*+\{', read_dot),
        (_A_LATER_LINE + r"graph\s*+\[", read_gml),
    )
]  # fmt: skip
_ENDINGS: dict[str, Reader] = {
    ".json": read_json,
    ".cyjs": read_json,
    ".dot": read_dot,
    ".gv": read_dot,
    ".graphml": _read_xml,
    ".gexf": _read_xml,
    ".gml": read_gml,
    ".net": read_pajek,
    ".max": read_dimacs,
    ".geojson": read_json,
    ".tntp": read_tntp,
}
