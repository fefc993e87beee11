"""Single values, from whatever a file or a Python object holds: names, numbers and points."""

import math
import re
from collections.abc import Iterable, Mapping, Sized
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real

from ..errors import InputError
from ..graph import Capacity, Point

NUMBER = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]{1,9})?")
UNBOUNDED = {"inf", "+inf", "infinity", "+infinity", "∞", "unbounded", "null", "none"}
MISSING = {"", "na", "n/a", "nan", "null", "none"}
SAFE_INTEGER = 2**53  # JavaScript rounds anything larger.
MAX_COORDINATE = 1e150  # Its square is still a float.
SURROGATE = re.compile("[\ud800-\udfff]")
_TRUTH = dict.fromkeys(("true", "yes", "1", "t", "y", "directed"), True) | dict.fromkeys(
    ("false", "no", "0", "f", "n", "undirected", "mutual"), False
)


def shown(value: object) -> str:
    """A value as a message quotes it."""
    text = repr(value) if isinstance(value, str) else ascii(value).removeprefix("Decimal")
    return text if len(text) <= 60 else text[:57] + "..."


def counted(count: int, one: str, many: str | None = None) -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def whole_number(text: str, what: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise InputError(f"{what} must be a whole number, not {shown(text)}.")
    return int(text)


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def text_of(value: object) -> str:
    text = str(value)
    if not text.isascii() and SURROGATE.search(text):
        raise InputError(f"The text {shown(text)} holds half of a Unicode surrogate pair.")
    return text


def identifier(value: object) -> str | int:
    """A vertex's id as JSON gives it. NetworkX writes a tuple as a list."""
    if isinstance(value, str):
        return text_of(value)
    if value is None or isinstance(value, dict):
        raise InputError(f"A vertex's id must be text or a number, not {shown(value)}.")
    if isinstance(value, int | Integral) and not isinstance(value, bool):
        return int(value) if abs(int(value)) < SAFE_INTEGER else str(value)
    if isinstance(value, float | Decimal) and math.fabs(value) < SAFE_INTEGER:
        return int(value) if value == int(value) else str(value)
    return text_of(tuple(value) if isinstance(value, list) else value)


def truth(value: object, what: str) -> bool:
    answer = _TRUTH.get(str(value).strip().lower())
    if answer is None:
        raise InputError(f"{what} must be true or false, not {shown(value)}.")
    return answer


def capacity_of(value: object) -> tuple[Capacity, bool]:
    """A capacity, and whether it had to be rounded."""
    exact = value
    if isinstance(value, str):
        text = value.strip()
        if text.lower() in UNBOUNDED:
            return None, False
        if text.isascii() and text.isdigit() and len(text) < 300:
            return int(text), False
        exact = Decimal(text) if NUMBER.fullmatch(text) else value
    if exact is None:
        return None, False
    if isinstance(exact, bool) or not isinstance(exact, Real | Decimal) or exact != exact:
        raise InputError(f"The capacity {shown(value)} is not a number.")
    if isinstance(exact, Integral):
        exact = int(exact)
    elif not isinstance(exact, Decimal | Fraction):
        exact = float(str(exact))  # Through text, NumPy's float32 0.1 stays 0.1.
    if exact < 0:
        raise InputError(f"The capacity {shown(value)} is negative.")
    if exact == math.inf:
        return None, False
    if not exact < 1e300 or (exact != 0 and exact < 1e-300):
        raise InputError(f"The capacity {shown(value)} is outside the range 1e-300 to 1e300.")
    if isinstance(exact, int | float):
        return abs(exact), False
    nearest = abs(float(exact))
    if Decimal(repr(nearest)) == exact:
        return nearest, False
    whole = math.floor(exact)
    return (whole, False) if whole == exact else (nearest, True)


def coordinate(value: object) -> float:
    if type(value) is float and abs(value) < MAX_COORDINATE:
        return value
    number = math.nan
    if isinstance(value, str):
        number = float(value) if NUMBER.fullmatch(value.strip(" \t\n")) else math.nan
    elif isinstance(value, int | Real | Decimal) and not isinstance(value, bool):
        with suppress(OverflowError):
            number = float(value)
    if not abs(number) < MAX_COORDINATE:
        raise InputError(f"The coordinate {shown(value)} is not a finite number below 1e150.")
    return number


def point(value: object) -> Point:
    """From [x, y], {"x": x, "y": y} or "x,y". A third coordinate is ignored."""
    parts: list[object] = []
    if isinstance(value, str):
        parts = [*value.strip(" ()[]!").replace(",", " ").split()]
    elif isinstance(value, Mapping):
        parts = [value[key] for key in "xy" if key in value]
    elif isinstance(value, Iterable) and isinstance(value, Sized):
        parts = list(value)
    if len(parts) not in (2, 3):
        raise InputError(f"A point needs an x and a y, not {shown(value)}.")
    return coordinate(parts[0]), coordinate(parts[1])


def points(value: object) -> list[Point]:
    """From a list of points, or from "x,y x,y"."""
    if isinstance(value, str):
        return [point(pair) for pair in value.split()]
    if not isinstance(value, Iterable) or isinstance(value, Mapping):
        raise InputError(f"Bends must be a list of [x, y] points, not {shown(value)}.")
    return [point(pair) for pair in value]


def line_string(value: object) -> list[Point] | None:
    """The points of a line in WKT, GeoJSON or Shapely, or None if it is something else."""
    if isinstance(value, Mapping):
        return points(value.get("coordinates")) if value.get("type") == "LineString" else None
    kind, bracket, rest = str(value).partition("(")
    if not bracket or "LINESTRING" not in kind.upper() or "(" in rest.lstrip("( "):
        return None
    return [point(pair.split()[:2]) for pair in rest.strip("() \n").split(",")]


def flipped(at: Point) -> Point:
    """For tools whose y grows downwards."""
    return at[0], 0.0 - at[1]
