"""Names that can be read aloud and fit on a drawing, for vertices whose labels cannot.

A vertex keeps its label if that is short and its own. One with a long id is named after the streets
that meet at it, such as "Cavour & Serpenti", or else gets a serial name, such as "v12".
"""

import re
from collections import Counter
from itertools import count

from .graph import Graph

LONGEST = 24
_LONGEST_CORNER = 20
_LONGEST_STREET = 14
_LONG_ID = re.compile(r"\d{6}|(?=[a-f]*\d)[\da-f]{8}", re.IGNORECASE)
_KINDS_OF_STREET = re.compile(
    r"(?:north|south|east|west|[nsew]|street|st|avenue|ave?|road|rd|boulevard|blvd|drive|lane|place"
    r"|way|via|viale|vicolo|piazza|largo|rue|calle|avenida|rua|straße|de|di|del|de[il]l?[aeo]?|degli"
    r"|du|des|la|le|the|of)\.?",
    re.IGNORECASE,
)


def short_names(graph: Graph) -> list[str]:
    """A name for each vertex. No two are equal, and the same graph always gets the same ones."""
    labels = [" ".join(vertex.label.split()) for vertex in graph.vertices]
    unfit = {vertex for vertex, label in enumerate(labels) if not _is_speakable(label)}
    streets = _streets_at(graph, unfit) if graph.geographic and unfit else {}
    taken = set(labels)
    serials = (name for number in count(1) if (name := f"v{number}") not in taken)
    names = labels.copy()
    for vertex in sorted(unfit):
        label = labels[vertex]
        if label and not _LONG_ID.search(label):
            names[vertex] = _cut(label, LONGEST)
        else:
            names[vertex] = _corner(streets.get(vertex, Counter())) or next(serials)
    return _made_unique(names)


def _is_speakable(label: str) -> bool:
    return 0 < len(label) <= LONGEST and (len(label) < 6 or not _LONG_ID.search(label))


def _cut(text: str, most: int) -> str:
    """Cut after a whole word, unless little would remain."""
    if len(text) <= most:
        return text
    words = text[:most].rpartition(" ")[0]
    return f"{words if len(words) > most // 2 else text[: most - 1]}…"


def _streets_at(graph: Graph, vertices: set[int]) -> dict[int, Counter[str]]:
    streets = {vertex: Counter[str]() for vertex in vertices}
    short = {label: _street(label) for label in {edge.label for edge in graph.edges} if label}
    for edge in graph.edges:
        if name := short.get(edge.label or ""):
            for end in {edge.tail, edge.head} & vertices:
                streets[end][name] += 1
    return streets


def _street(label: str) -> str:
    """The telling part of a street's name: "42nd" of "West 42nd Street". A number is no name."""
    if not any(map(str.isalpha, label)) or _LONG_ID.search(label) or "→" in label:
        return ""
    words = [word for word in label.split() if not _KINDS_OF_STREET.fullmatch(word)]
    if not any(len(word) > 1 and not word.isdigit() for word in words):
        words = label.split()  # Such as "Avenue A".
    name = " ".join(words)
    if len(name) <= _LONGEST_STREET:
        return name
    return _cut(max(reversed(words), key=len), _LONGEST_CORNER)


def _corner(streets: Counter[str]) -> str:
    names = [name for name, _ in streets.most_common(2)]
    both = " & ".join(names)
    return both if len(both) <= _LONGEST_CORNER else names[0]


def _made_unique(names: list[str]) -> list[str]:
    taken = set(names)
    if len(taken) == len(names):
        return names
    uses = Counter[str]()
    unique = []
    for name in names:
        uses[name] += 1
        own = name
        while uses[name] > 1 and (own := f"{name} ({uses[name]})") in taken:
            uses[name] += 1
        unique.append(own)
    return unique
