"""Mermaid flowcharts. A shape's text is its vertex's label, and an edge's text is its label."""

import html
import re
from dataclasses import replace
from itertools import product

from ...errors import InputError
from ...graph import Graph
from ..draft import Draft
from ..values import shown

_PREAMBLE = r"\s*+(?:---[ \t]*+\n(?s:.*?)\n---[ \t]*+\n)?(?:\s|%%\{(?s:.*?)\}%%|%%[^\n]*+)*+"
HEADER = (
    _PREAMBLE
    + r"(?:(?:flowchart(?:-elk)?|graph)[ \t]++(?:TB|TD|BT|RL|LR)\b(?!\s*+\{)(?![ \t]*+[0-9])"
    r"|flowchart[ \t]*+(?=[;\n])|graph[ \t]*+(?=[;\n][^{\[]{0,200}?-->))"
)
_HEADER = re.compile(HEADER, re.IGNORECASE)
_WITHOUT_HEADER = re.compile(
    r"-->[ \t]*+\|[^|\n]*+\||\s--\s[^-\n]*[^-\n\d\s.][^-\n]*+-->"
    r"|\w[ \t]*+-\.->|\w & \w++ -->|--> \w++ & \w"
    r"|^[ \t]*+\w++(?:\[[^\]\n]*[^\]\n\d][^\]\n]*+\]++|\{[^}\n]*+\}++|\(\([^\n)]*+\)\))[ \t]*+-->"
    r"|-->[ \t]*+\w++(?:\[(?![^\]\n]*=)[^\]\n]*[^\]\n\d.]|\{|\(\()",
    re.MULTILINE,
)
_GAP = re.compile(r"(?:[\s;]|%%[^\n]*+)*+")
_END = re.compile(r"[ \t]*+(?:[;\n]|%%|\Z)")
_NO_ARCS = re.compile(
    r"accDescr\s*+\{[^}]*+\}|acc(?:Title|Descr)\s*+:[^\n]*+|end(?=[ \t]*+(?:[;\n]|\Z))"
    r"|(?:classDef|class|style|linkStyle|click|direction)[ \t]++\w(?:\"[^\"\n]*+\"|[^\n;])*+"
    r"|subgraph\b[ \t]*+(?P<box>[\w-]*+)[^\n;]*+"
)
_ID = re.compile(r"[ \t]*+((?:\w|[-.](?=\w)|[^\x00-\x7f\s])++)")
_SHAPES = ("((( )))", "(( ))", "([ ])", "[[ ]]", "[( )]", "{{ }}", "[ ]", "( )", "{ }", "> ]")
_SHAPE = re.compile(
    r"[ \t]?(?:\[[/\\](\"[^\"]*+\"|[^\]\n]*?)[/\\]\]|"
    + "|".join(
        rf'{re.escape(start)}(\s*+"[^"]*+"\s*+|[^{re.escape(end[0])}\n]*+){re.escape(end)}'
        for start, end in map(str.split, _SHAPES)
    )
    + ")"
)
_SETTINGS = re.compile(r'@\{((?:"[^"]*+"|[^}])*+)\}')
_LABEL_SETTING = re.compile(r"""\blabel:\s*+("[^"]*+"|'[^']*+'|[^,\n]++)""")
_CLASS = re.compile(r":::\w++(?:-\w++)*+")
_AND = re.compile(r"[ \t]*+&")
_TIP = r"(?:>|[ox])"
_LINK = re.compile(
    rf"""\s*+ (?:(?P<id>\w++)@)? (?P<back><|[ox](?=[-=]))?
        (?: (?P<plain> -{{2,}}+{_TIP} | ={{2,}}+{_TIP} | -\.++-{_TIP}? | -{{3,}}+ | ={{3,}}+
              | ~{{3,}}+ | -> )
          | (?:--|==|-\.) (?P<inner>\s*+"[^"]*+"\s*+|[^\n]{{1,500}}?)
            (?P<closing> -{{2,}}+{_TIP} | ={{2,}}+{_TIP} | \.++-{_TIP}? | -{{3,}}+ | ={{3,}}+ ) )
        (?: [ \t]*+ \| (?P<piped>"[^"]*+"|[^|\n]*+) \| )? \s*+""",
    re.VERBOSE,
)


def is_mermaid_without_header(text: str) -> bool:
    """Whether the top of a text has what only Mermaid writes beside an arrow."""
    top = [line[:300] for line in text[:5000].split("\n") if not line.startswith(("#", "//"))]
    return any(
        _WITHOUT_HEADER.search(re.sub(r'"[^"]*+"', "x", line)) for line in top if "->" in line
    )


def read_mermaid(text: str, draft: Draft) -> Graph:
    return _Flowchart(text, draft).read()


class _Flowchart:
    def __init__(self, text: str, draft: Draft) -> None:
        self._text, self._draft = text, draft
        self._at = 0
        self._edge_ids: set[str] = set()

    def read(self) -> Graph:
        text, draft = self._text, self._draft
        self._take(_HEADER)
        line, counted = 1, 0
        boxes = set()
        while self._take(_GAP) and self._at < len(text):
            line, counted = line + text.count("\n", counted, self._at), self._at
            draft.place = ("Line", line)
            if skipped := self._take(_NO_ARCS):
                boxes.add(skipped["box"])
            else:
                self._chain()
        if joined := sorted(name for name in boxes if name in draft.index):
            draft.warn(
                "groups_kept",
                f"An edge ends at the subgraph {shown(joined[0])}, which is read as one more "
                "vertex. It is not joined to the vertices inside it.",
            )
        return draft.finish()

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self._text, self._at)
        self._at = found.end() if found else self._at
        return found

    def _chain(self) -> None:
        draft = self._draft
        tails = self._vertices()
        while link := self._take(_LINK):
            heads = self._vertices()
            self._edge_ids.add(link["id"] or "")
            tip = (link["plain"] or link["closing"])[-1]
            if tip == "~":
                draft.warn("lines_skipped", "Invisible links (~~~) are not read as arcs.")
                continue
            label = _plain_text(link["piped"] or link["inner"] or "")
            forward, backward = tip in ">ox", bool(link["back"])
            if backward and not forward:
                raise InputError(
                    "In Mermaid an arrow cannot point only backwards. Write 'b --> a'."
                )
            draft.allowance.imply(arcs=len(draft.edges) + len(tails) * len(heads))
            for tail, head in product(tails, heads):
                draft.connect(tail, head, {"label": label} if label else {}, forward != backward)
            tails = heads
        if not _END.match(self._text, self._at):
            raise self._unexpected("an arrow such as -->")

    def _vertices(self) -> list[int]:
        found = self._vertex()
        while self._take(_AND):
            found += self._vertex()
        return found

    def _vertex(self) -> list[int]:
        name = self._take(_ID)
        if name is None:
            raise self._unexpected("the id of a vertex")
        label = ""
        if shape := self._take(_SHAPE):
            label = shape[shape.lastindex or 1]
        self._take(_CLASS)
        if settings := self._take(_SETTINGS):
            if name[1] in self._edge_ids:
                return []
            if setting := _LABEL_SETTING.search(settings[1]):
                label = setting[1].strip("'")
        draft = self._draft
        index = draft.mention(name[1])
        if label := _plain_text(label):
            draft.limits.check_label(label)
            draft.vertices[index] = replace(draft.vertices[index], label=label)
        return [index]

    def _unexpected(self, wanted: str) -> InputError:
        rest = self._text[self._at : self._at + 80].strip().partition("\n")[0]
        return InputError(f"Mermaid needs {wanted} here, not {shown(rest) if rest else 'the end'}.")


def _plain_text(label: str) -> str:
    label = label.strip()
    for mark in '"`':
        label = label[1:-1] if len(label) > 1 and label[0] == label[-1] == mark else label
    label = re.sub(r"<br\s*+/?>|\bfa[bsr]?:fa-[\w-]++", " ", label)
    label = re.sub(r"</?(?:b|i|u|em|strong|su[bp])>|\*\*", "", label)
    label = re.sub(
        r"&?#([0-9]{1,7});|#([a-z]++);", lambda m: f"&#{m[1]};" if m[1] else f"&{m[2]};", label
    )
    return " ".join(html.unescape(label).split())
