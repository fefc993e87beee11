"""XML as a small tree with line numbers. The parser never sees a DOCTYPE, so it cannot obey one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from xml.parsers import expat

from ..errors import InputError
from .draft import Draft
from .values import line_at, shown

_DECLARATION = re.compile(r"\s*+<\?xml\s[^>]*+>", re.IGNORECASE)
_ASIDE = r"<!--.*?-->|<\?.*?\?>"
_QUOTED = r"""  "[^"]*+" | '[^']*+'  """
_DOCTYPE = re.compile(
    rf"""(?: \s | {_ASIDE} )*+ <!DOCTYPE
         (?: [^\[>"'] | {_QUOTED}
           | \[ (?: {_ASIDE} | {_QUOTED} | (?!<!--|<\?) [^\]"'] )*+ \] )*+ >""",
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_REFERENCE = re.compile(
    r"<!\[CDATA\[.*?(?:\]\]>|\Z)|&(?!(?:amp|lt|gt|quot|apos);)([\w.:-]++;)", re.DOTALL
)


@dataclass(slots=True)
class Element:
    """Its tag and its attributes' names are in lower case, without their namespaces."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Element"]
    text: str = ""

    def all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def descendants(self) -> Iterator["Element"]:
        stack = self.children[::-1]
        while stack:
            element = stack.pop()
            yield element
            stack += reversed(element.children)

    def required(self, name: str) -> str:
        if name not in self.attributes:
            raise InputError(f"<{self.tag}> needs the attribute {name!r}.")
        return self.attributes[name]


def parse_xml(text: str, draft: Draft) -> Element:
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    top = Element("", {}, 0, [])
    stack = [top]
    texts: list[list[str]] = [[]]
    counts = {"node": 0, "edge": 0}
    local = cache(lambda name: name.rpartition(":")[2].lower())

    def start(name: str, attributes: dict[str, str]) -> None:
        named = {local(key): value for key, value in attributes.items()}
        element = Element(local(name), named, parser.CurrentLineNumber, [])
        draft.limits.check_depth(len(stack))
        if element.tag in counts:
            counts[element.tag] += 1
            draft.limits.check_size(vertices=counts["node"], arcs=counts["edge"])
        stack[-1].children.append(element)
        stack.append(element)
        texts.append([])

    def end(_: str) -> None:
        stack.pop().text = "".join(texts.pop())

    def doctype(*_: object) -> None:
        raise InputError(f"Line {parser.CurrentLineNumber}: This DOCTYPE is malformed or repeated.")

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = lambda piece: texts[-1].append(piece)
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(_without_prolog(text, draft), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if len(stack) > 1:
            cause += f", inside the <{stack[-1].tag[:40]}> from line {stack[-1].line}"
        raise InputError(
            f"Line {error.lineno}, column {error.offset + 1}: This is not valid XML: {cause}."
        ) from None
    return top.children[0]


def first_graph(root: Element, draft: Draft) -> Element:
    graphs = root.all("graph")
    if not graphs:
        raise InputError(f"The file's <{root.tag}> has no <graph> in it.")
    draft.only_first(len(graphs))
    return graphs[0]


def _without_prolog(text: str, draft: Draft) -> str:
    """The lines keep their numbers, and references to entities become plain text."""
    declaration = _DECLARATION.match(text)
    start = declaration.end() if declaration else 0
    doctype = _DOCTYPE.match(text, start)
    start = doctype.end() if doctype else start
    body = "\n" * (line_at(text, start) - 1) + text[start:]
    if not doctype:
        return body
    if kept := next((found[0] for found in _REFERENCE.finditer(body) if found[1]), None):
        draft.warn(
            "text_unexpanded",
            f"Entities such as {shown(kept)} are not expanded, and stay as they are written.",
        )
    return _REFERENCE.sub(lambda found: "&amp;" + found[1] if found[1] else found[0], body)
