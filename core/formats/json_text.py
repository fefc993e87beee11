"""JSON as text: parse it with care, and tell which tool's shape it has."""

import json
import re
from collections import Counter
from decimal import Decimal
from functools import partial
from itertools import accumulate, chain
from typing import Any

from ..errors import InputError
from ..graph import Graph
from .cytoscape import is_cytoscape, read_cytoscape
from .draft import Draft
from .geojson import is_geojson, read_geojson
from .node_link import read_node_link, to_node_link
from .text.literals import is_node_link, read_literal, read_structure
from .text.other_languages import not_read
from .values import shown

_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{}:'))
_STEP = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
_BEYOND_A_FLOAT = r"\s*:\s*(?:[-\d.]{17}|[-\d.]++e[-+]?\d{3})"
_NODE_LINK_KEY = re.compile(r'"(?:nodes|edges|links|elements|source)"\s*+:')
_ONLY_PYTHON = re.compile(r"[:,]\s*+(?:True|False|None|\()")


class _NotJson(InputError):
    """The text breaks JSON's syntax, and so may be Python."""


def write_json(graph: Graph) -> str:
    """One vertex or edge a line."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
    fields = []
    for key, value in to_node_link(graph).items():
        listed = value and isinstance(value, list)
        written = (
            "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]" if listed else encode(value)
        )
        fields.append(f'  "{key}": {written}')
    return "{\n" + ",\n".join(fields) + "\n}\n"


def read_json(text: str, draft: Draft) -> Graph:
    try:
        document = _unwrapped(parse_json(text, draft), draft)
    except _NotJson as error:
        meant_as_json = _NODE_LINK_KEY.search(text) and not _ONLY_PYTHON.search(text)
        if meant_as_json or text.lstrip().startswith("{}"):
            raise InputError(str(error)) from None
        return read_literal(text, draft)
    if is_geojson(document):
        return read_geojson(document, draft)
    if isinstance(document, dict) and (
        "_subgraph_cnt" in document or document.keys() >= {"objects", "strict"}
    ):
        raise not_read("Graphviz's JSON")
    if is_cytoscape(document):
        return read_cytoscape(document, draft)
    if isinstance(document, dict) and not is_node_link(document):
        return read_structure(document, draft)
    if isinstance(document, list) and document and not isinstance(document[0], dict):
        return read_structure(document, draft)
    return read_node_link({"edges": document} if isinstance(document, list) else document, draft)


def parse_json(text: str, draft: Draft) -> Any:
    punctuation = _punctuation(text)
    brackets = punctuation.translate(None, b":")
    draft.limits.check_depth(max(accumulate(map(_STEP.__getitem__, brackets)), default=0))
    # Decimals are slow, so they are used only where a float might change a capacity.
    key = re.escape(draft.capacity) if draft.capacity else r"cap\w*+"
    exact = re.search(f'"{key}"{_BEYOND_A_FLOAT}', text, re.IGNORECASE)
    load = partial(json.loads, parse_float=Decimal if exact else None)
    try:
        document = load(text)
        # Each key has a colon. Only a repeated key makes the slow look at every object necessary.
        if not _has_keys(document, len(punctuation) - len(brackets)):
            document = load(text, object_pairs_hook=_object)
        return document
    except json.JSONDecodeError as error:
        if error.msg == "Extra data":
            cause = "More follows the end of the JSON. A file holds one graph"
        elif not text[error.pos :].strip():
            cause = "The JSON ends too early. The file may have been cut short"
        else:
            cause = f"This is not valid JSON. {error.msg.removesuffix(' at')}"
        raise _NotJson(f"Line {error.lineno}, column {error.colno}: {cause}.") from None
    except InputError:
        raise
    except (ValueError, ArithmeticError):
        raise InputError("The JSON holds a number with thousands of digits.") from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply.") from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        if any(fields[name] != value for name, value in pairs):
            raise InputError(f"A JSON object has the key {shown(key)} twice. Keep only one.")
    return fields


def _has_keys(document: Any, count: int) -> bool:
    """Whether the document's objects have that many keys in all, counted from the top down."""
    level = [document]
    while level:
        objects = [value for value in level if type(value) is dict]
        count -= sum(map(len, objects))
        if count == 0:
            return True
        lists = [value for value in level if type(value) is list]
        level = list(chain.from_iterable(chain(lists, map(dict.values, objects))))
    return False


def _punctuation(text: str) -> bytes:
    """The brackets and colons outside strings. They show the depth before the parser recurses."""
    unescaped = text.encode()
    if b"\\" in unescaped:
        unescaped = unescaped.replace(b"\\\\", b"").replace(b'\\"', b"")
    skeleton = unescaped.translate(None, _NOT_STRUCTURE).replace(b'""', b"")
    return b"".join(skeleton.split(b'"')[::2])


def _unwrapped(document: Any, draft: Draft) -> Any:
    """The graph inside a result of ours, or inside the JSON Graph Format's envelope."""
    if not isinstance(document, dict) or document.keys() & {"nodes", "edges", "links", "elements"}:
        return document
    if isinstance(document.get("input"), dict):
        draft.warn(
            "result_read", "The file is a result. Its 'input', the graph as given, was read."
        )
        return document["input"]
    if isinstance(graphs := document.get("graphs"), list) and graphs:
        draft.only_first(len(graphs))
        return graphs[0]
    inner = document.get("graph")
    return inner if isinstance(inner, dict) and "nodes" in inner else document
