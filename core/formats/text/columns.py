"""Which columns of a table's header name an arc's two ends."""

from ..attributes import plain

_PAIRS = (
    *(("source", "target"), ("from", "to"), ("tail", "head"), ("src", "dst"), ("src", "dest")),
    *(("source", "destination"), ("source", "dest"), ("origin", "destination"), ("u", "v")),
    *(("origin", "dest"), ("start", "end"), ("init", "term"), ("source", "sink"), ("src", "tgt")),
    *(("src", "trg"), ("parent", "child"), ("sender", "receiver"), ("von", "nach")),
)
_NUMBERED = (("1", "2"), ("a", "b"))
_NOUNS = ("id", "nodeid", "node", "vertex", "vertexid", "name", "nodename")
_OTHER_NOUNS = ("station", "stop", "stopid", "stationid", "city", "airport", "bus", "label")


def _spellings() -> dict[str, list[tuple[int, str]]]:
    """For each name of a tail's column, the names of the head's column, each with its rank."""
    pairs: list[tuple[str, str]] = list(_PAIRS)
    for noun in (*_NOUNS, *_OTHER_NOUNS):
        for tail, head in (*_PAIRS, *_NUMBERED):
            pairs += [(tail + noun, head + noun), (noun + tail, noun + head)]
    spellings: dict[str, list[tuple[int, str]]] = {}
    for rank, (tail, head) in enumerate(pairs):
        spellings.setdefault(tail, []).append((rank, head))
    return spellings


_SPELLINGS = _spellings()


def end_columns(header: list[str]) -> tuple[int, int] | None:
    places = {plain(name): place for place, name in enumerate(header)}
    found = [
        (rank, place, places[head])
        for tail, place in places.items()
        for rank, head in _SPELLINGS.get(tail, ())
        if head in places
    ]
    return min(found)[1:] if found else None
