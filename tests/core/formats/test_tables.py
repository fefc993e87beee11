"""Reading a list a column at a time gives what reading it row by row does, refusals included."""

import json
import random

from arcsieve.core.errors import InputError
from arcsieve.core.formats import read_graph
from arcsieve.core.formats.draft import Draft
from arcsieve.core.formats.limits import Limits
from arcsieve.core.formats.table import Table
from tests.core.formats.reading import refusal

ODD = [None, True, "", "0", "sink", "\ud800", "x" * 9, -1, 0, 1.0, 0.5, 2**53, 1e150, 10**400, []]
ODD += [float("nan"), [1, 2], {"id": 0}, "1/2"]
NODE_KEYS = ["label", "name", "x y", "lon lat", "pos", "role", "data", "colour", "vx"]
EDGE_KEYS = [
    "capacity",
    "Cap",
    "weight",
    "key",
    "label",
    "points",
    "directed",
    "undirected",
    "data",
]


def random_document(rng):
    ids = rng.choice([[0, 1, 2], ["a", "b", "ü"], [5, 6, 7]])
    node_keys = " ".join(rng.sample(NODE_KEYS, rng.randrange(3))).split()
    edge_keys = rng.sample(EDGE_KEYS, rng.randrange(3))
    nodes = [
        {"id": name} | {key: f"v{name}" if len(key) > 3 else rng.randrange(9) for key in node_keys}
        for name in ids
    ]
    edges = [
        {"source": rng.choice(ids), "target": rng.choice(ids)} | dict.fromkeys(edge_keys, number)
        for number in range(3)
    ]
    if rng.random() < 0.7:
        row = rng.choice(nodes + edges)
        row[rng.choice(list(row))] = rng.choice(ODD)
    return {"directed": rng.choice([True, True, False, None]), "nodes": nodes, "edges": edges}


def outcome(text, options):
    try:
        return repr(read_graph(text, **options))
    except InputError as error:
        return type(error), str(error)


def test_columns_and_rows_read_alike(monkeypatch):
    rng = random.Random(0)
    limits = [Limits(arcs=2), Limits(vertices=2), Limits(label_length=5)]
    options = [{}] * 8 + [{"capacity": "weight"}, {"capacity": "source"}]
    options += [{"limits": limit} for limit in limits]
    cases = [(json.dumps(random_document(rng)), rng.choice(options)) for _ in range(2500)]
    taken = []
    for name in "declare_all", "connect_all":

        def noted(*arguments, method=getattr(Draft, name)):  # noqa: B008
            taken.append((method.__name__, method(*arguments)))
            return taken[-1][1]

        monkeypatch.setattr(Draft, name, noted)
    by_columns = [outcome(*case) for case in cases]
    assert len(set(taken)) == 4 and min(map(taken.count, set(taken))) > 100
    monkeypatch.setattr(Table, "of", lambda rows: None)
    assert by_columns == [outcome(*case) for case in cases]


def test_a_repeated_key_is_found_at_any_depth_and_among_colons_in_texts():
    for inner in '{"a": 1, "a": 2}', '[[{"b": {"a": ":", "a": "\\":"}}]]':
        text = f'{{"nodes": [{{"id": "s:", "more": {inner}}}], "edges": []}}'
        assert "the key 'a' twice" in refusal(text)
