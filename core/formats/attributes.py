"""Which of an element's attributes means what. Every format shares these names."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

Attributes = Mapping[Any, Any]

_WEIGHT = re.compile(
    r"weight|capac|length|cost|distance|bandwidth|^(?:value|dist|w|len|flow|column[34])$"
)
_GEOGRAPHIC_AXES = (("lon", "lat"), ("lng", "lat"), ("long", "lat"), ("longitude", "latitude"))
_AXES = (("x", "y"), ("xcoord", "ycoord"), *_GEOGRAPHIC_AXES, ("fx", "fy"))


def plain(name: object) -> str:
    """A name without its letter case, spaces and punctuation."""
    return "".join(filter(str.isalnum, str(name).casefold()))


def is_weight(name: object) -> bool:
    """Whether an attribute might be meant as the capacity, which only the user can say."""
    return bool(_WEIGHT.search(plain(name)))


class Names:
    """Finds attributes by their plain names."""

    def __init__(self, keys: Iterable[Any]) -> None:
        self._keys: dict[str, Any] = {}
        for key in keys:
            if (name := plain(key)) not in self._keys or key == name:
                self._keys[name] = key
        for key in list(self._keys.values()):  # A unit, as in "Capacity (l/s)".
            self._keys.setdefault(plain(str(key).replace("[", "(").partition("(")[0]), key)

    def first(self, *names: str) -> Any:
        return next((self._keys[name] for name in names if name in self._keys), None)

    def every(self, *names: str) -> tuple[Any, ...]:
        return tuple(self._keys[name] for name in names if name in self._keys)


def as_attributes(value: object) -> Attributes:
    """NetworkX writes a graph's attributes as an object, or at times as a list of pairs."""
    if isinstance(value, list):
        return {str(pair[0]): pair[1] for pair in value if isinstance(pair, list) and pair[1:]}
    return value if isinstance(value, dict) else {}


def lookup(attributes: Attributes, *names: str) -> Any:
    key = Names(attributes).first(*names)
    return None if key is None else attributes[key]


def street_name(value: object) -> str | None:
    """OSMnx gives a merged street a list of names, which its GraphML holds as a Python literal."""
    if isinstance(value, list) and value:
        value = value[0]
    if not isinstance(value, str):
        return None
    if listed := re.match(r"""\[(['"])(.+?)\1[,\]]""", value):
        value = listed[2]
    return value[:100] if any(map(str.isalpha, value)) and value not in ("nan", "NA") else None


class VertexKeys(NamedTuple):
    labels: tuple[Any, ...]
    axes: tuple[Any, ...]
    geographic: bool
    position: Any
    roles: tuple[Any, ...]

    @classmethod
    def among(cls, keys: Iterable[Any]) -> "VertexKeys":
        names = Names(keys)
        axes = next((pair for pair in _AXES if len(names.every(*pair)) == 2), ())
        return cls(
            labels=names.every("label", "name"),
            axes=names.every(*axes),
            geographic=axes in _GEOGRAPHIC_AXES,
            position=names.first("pos", "position", "coords", "coordinates"),
            roles=names.every("terminal", "role", "type", "kind"),
        )


class EdgeKeys(NamedTuple):
    capacity: Any
    label: Any
    street: Any
    bends: Any
    geometry: Any
    directed: Any

    @classmethod
    def among(cls, keys: tuple[Any, ...], capacity: str | None) -> "EdgeKeys":
        names = Names(keys)
        chosen = ("capacity", "cap", "capacities") if capacity is None else (plain(capacity),)
        return cls(
            capacity=capacity if capacity in keys else names.first(*filter(None, chosen)),
            label=names.first("label", "edgelabel"),
            street=names.first("name", "street", "streetname", "fullname"),
            bends=names.first("points"),
            geometry=names.first("geometry", "wkt", "geom"),
            directed=names.first("directed"),
        )
