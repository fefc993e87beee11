"""Pajek's .net files, and the first network of a .paj project."""

import re
from dataclasses import dataclass, field

from ..errors import InputError
from ..graph import Graph
from .draft import Draft
from .line_splitting import split_words
from .values import NUMBER, point, shown, whole_number

_LINKS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")
_DECIMAL_COMMA = re.compile(r"-?[0-9]++,[0-9]++")
_JAVA_FLOAT = re.compile(r"-?[0-9]++\.(?:0|[0-9]*[1-9])(?:E-?[0-9]++)?")

Row = tuple[int, list[str]]


@dataclass
class _Section:
    line: int
    title: list[str]
    rows: list[Row] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return self.title[0].lower()


def read_pajek(text: str, draft: Draft) -> Graph:
    sections = [section for section in _sections(text, draft) if section.kind != "*network"]
    if not sections or sections[0].kind != "*vertices":
        draft.place = ("Line", sections[0].line if sections else 1)
        raise InputError("A Pajek network starts with '*Vertices' and their number.")
    vertices = sections[0]
    _read_vertices(vertices, draft)
    by_label = {vertex.label: index for index, vertex in enumerate(draft.vertices)}
    for section in sections[1:]:
        draft.place = ("Line", section.line)
        if section.kind in ("*partition", "*vector", "*permutation", "*cluster", "*vertices"):
            draft.warn(
                "first_graph_only",
                f"Only the first network is read, and nothing from line {section.line} on.",
            )
            break
        if section.kind not in _LINKS:
            raise InputError(f"{shown(section.title[0])} is not a section of a Pajek network.")
        if section.kind == "*matrix":
            _read_matrix(section, vertices, draft)
        else:
            _read_links(section, by_label, draft)
    return draft.finish()


def _sections(text: str, draft: Draft) -> list[_Section]:
    sections: list[_Section] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        draft.place = ("Line", number)
        if not line or line.startswith(("%", "#", "/*")):
            continue
        if line[0] == "*":
            sections.append(_Section(number, line.replace(":", " :").split()))
        elif sections and sections[-1].kind != "*network":
            sections[-1].rows.append((number, split_words(line)))
        else:
            draft.skip_title(number, line)
    return sections


def _read_vertices(section: _Section, draft: Draft) -> None:
    draft.place = ("Line", section.line)
    count = len(section.rows)
    if section.title[1:]:
        count = whole_number(section.title[1], "The number of vertices")
    draft.allowance.imply(vertices=count)
    first = 0 if any(words[0] == "0" for _, words in section.rows) else 1
    given: dict[int, Row] = {}
    for line, words in section.rows:
        draft.place = ("Line", line)
        number = whole_number(words[0], "A vertex's number")
        if number in given or number >= first + count:
            raise InputError(f"Vertex {number} is listed twice, or is beyond the {count} declared.")
        given[number] = line, words
    # NetworkX puts every vertex at 0 0 when it has no coordinates.
    drawn = len({tuple(words[2:4]) for _, words in section.rows}) > 1
    unlabelled = sum(words[1:2] == ["null"] for _, words in section.rows)
    from_gephi = _is_from_gephi(section.rows, unlabelled)
    draft.y_down = not from_gephi
    if from_gephi and drawn:
        sentence = (
            "The file looks as Gephi writes it, so y is taken to grow upwards, unlike Pajek's."
        )
        draft.warn("axis_assumed", sentence)
    missing = ["null"] if from_gephi or unlabelled > 1 else []
    for number in range(first, first + count):
        line, words = given.get(number, (section.line, []))
        draft.place = ("Line", line)
        at = _numbers(words[2:4])
        position = point(at) if drawn and len(at) == 2 else None
        is_labelled = words[1:] and words[1] not in missing
        draft.declare(str(number), {"label": words[1]} if is_labelled else {}, position)


def _is_from_gephi(rows: list[Row], unlabelled: int) -> bool:
    """Gephi writes x, y and z as Java prints them, and does not keep them between 0 and 1."""
    if not all(len(words) == 5 and all(map(_JAVA_FLOAT.fullmatch, words[2:])) for _, words in rows):
        return False
    return unlabelled > 0 or any(not 0 <= float(at) <= 1 for _, words in rows for at in words[2:4])


def _read_links(section: _Section, by_label: dict[str, int], draft: Draft) -> None:
    def find(word: str) -> int:
        return by_label[word] if not word.isdigit() and word in by_label else draft.find(word)

    directed = section.kind.startswith("*arcs")
    for line, words in section.rows:
        draft.place = ("Line", line)
        if words[0].endswith(":"):  # The number of a relation.
            words = words[1:]
        if words and section.kind.endswith("list"):
            for word in words[1:]:
                draft.connect(find(words[0]), find(word.removeprefix("-")), directed=directed)
            continue
        if len(words) < 2:
            raise InputError("An arc or edge needs the numbers of its two ends.")
        weight = _numbers(words[2:3])
        rest = words[2 + len(weight) :]
        # The rest are pairs, mostly on how to draw: 'l' is the label, and 'w' the pen's width.
        pairs = zip(map(str.lower, rest[::2]), rest[1::2], strict=False)
        attributes = {"label" if key == "l" else key: value for key, value in pairs if key != "w"}
        if weight:
            attributes["weight"] = weight[0]
        draft.connect(find(words[0]), find(words[1]), attributes, directed)


def _read_matrix(section: _Section, vertices: _Section, draft: Draft) -> None:
    """In a two-mode network, the rows are the first vertices and the columns are the others."""
    count = len(draft.vertices)
    offset = whole_number(vertices.title[2], "The first mode's size") if vertices.title[2:] else 0
    height, width = offset or count, count - offset
    cells = [(line, word) for line, words in section.rows for word in words]
    if len(cells) != height * width:
        raise InputError(f"The matrix has {len(cells):,} entries, not {height:,} by {width:,}.")
    for at, (line, word) in enumerate(cells):
        draft.place = ("Line", line)
        weight = _numbers([word])
        if not weight:
            raise InputError(f"The matrix entry {shown(word)} is not a number.")
        if float(weight[0]):
            draft.connect(at // width, offset + at % width, {"weight": weight[0]})


def _numbers(words: list[str]) -> list[str]:
    pointed = (word.replace(",", ".") if _DECIMAL_COMMA.fullmatch(word) else word for word in words)
    return [word for word in pointed if NUMBER.fullmatch(word)]
