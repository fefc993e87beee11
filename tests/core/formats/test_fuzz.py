"""Any input gives a sound graph or a refusal. Set ARCSIEVE_FUZZ_ROUNDS for a longer run."""

import gzip
import json
import math
import os
import random
import re

import pytest

from arcsieve.core.errors import InputError
from arcsieve.core.formats import FORMATS, read_graph, write_graph
from tests.core.formats.samples import SAMPLES
from tests.core.formats.spellings import SPELLINGS
from tests.core.formats.tool_samples import GEPHI_GML, ROADS, repacked, workbook

ROUNDS = int(os.environ.get("ARCSIEVE_FUZZ_ROUNDS", "500"))
TOKEN = re.compile(r'"[^"\n]*"|[\w.]+|\s+|.')
VALUES = [
    None,
    True,
    -1,
    0,
    1.5,
    10**400,
    math.nan,
    math.inf,
    "",
    "s",
    "\ud800",
    [],
    {},
    [[]],
    [0, 1],
]
ODDITIES = [
    *"\"'\\<>&{}[](),;:#%*-=\n\t ²٣\x1f\xa0",
    *("->", "--", "null", "nan", "1e999", "-1", "0", "9" * 400, "&#0;", "&#xD800;", "\\ud800"),
    *("<!DOCTYPE a>", "*Matrix", "*Edgeslist", "subgraph", "points", "geometry", "LINESTRING ("),
]
WORDS = sorted({token for text in SAMPLES.values() for token in TOKEN.findall(text)})


def mutated_text(text, rng):
    tokens = TOKEN.findall(text)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(tokens) + 1)
        new = [rng.choice(rng.choice((ODDITIES, WORDS))) for _ in range(rng.randint(0, 2))]
        tokens[at : at + rng.choice((0, 1, 1, 1, 4, 999))] = new
    return "".join(tokens).encode(rng.choice(("utf-8", "utf-8", "utf-16", "latin-1")), "replace")


def mutated_json(text, rng):
    document = json.loads(text)
    holders = [document]
    for holder in holders:
        items = holder.values() if isinstance(holder, dict) else holder
        holders += (item for item in items if isinstance(item, dict | list))
    for holder in rng.sample(holders, 2):
        extra = [
            "label",
            "pos",
            "points",
            "geometry",
            "parent",
            "directed",
            "data",
            "crs",
            "graphs",
        ]
        keys = [*holder, rng.choice(extra)] if isinstance(holder, dict) else range(len(holder))
        holder[rng.choice(keys)] = rng.choice(VALUES)
    return json.dumps(document)


TEXTS = (
    SAMPLES | ROADS | {"gephi": GEPHI_GML, "map": write_graph(read_graph(ROADS["named"]), "dot")}
)


@pytest.mark.parametrize("form", TEXTS)
def test_mutations(form):
    rng = random.Random(form)
    outcomes = set()
    for turn in range(ROUNDS):
        mutate = mutated_json if TEXTS[form][0] == "{" and turn % 2 else mutated_text
        data = mutate(TEXTS[form], rng)
        try:
            graph = read_graph(data, capacity=rng.choice((None, None, None, "3", "label")))
        except InputError as error:
            assert 0 < len(str(error).encode()) < 2000, data
            outcomes.add("refused")
            continue
        outcomes.add("read")
        again = read_graph(write_graph(graph, "json").encode())
        assert (again.edges, again.rotation) == (graph.edges, graph.rotation), data
        assert [v.id for v in again.vertices] == [v.id for v in graph.vertices], data
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize("form", ["gzip", "xlsx", "inside xlsx", "code page"])
def test_mutated_bytes(form):
    rng = random.Random(form)
    book = workbook([["from", "to", "capacity"], ["s", "a", 2], ["a", "t", 1.5]])
    start = {"gzip": gzip.compress(SAMPLES["csv"].encode(), mtime=0), "xlsx": book}
    for _ in range(ROUNDS // 10):
        if form == "inside xlsx":
            data = repacked(book, lambda xml: mutated_text(xml.decode(), rng))
        else:
            data = bytearray(start.get(form) or "東京 -> 大阪".encode("shift-jis"))
            data[rng.randrange(len(data))] = rng.randrange(256)
        try:
            write_graph(read_graph(data), "json").encode()
        except InputError as error:
            assert 0 < len(str(error).encode()) < 2000, data


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_mutations_of_plain_text(spelling):
    rng = random.Random(spelling)
    text = SPELLINGS[spelling]([0, 1, 2, 3], [(0, 1, 5), (0, 2, 4), (1, 2, 9), (2, 3, 1)])
    for _ in range(ROUNDS // 10):
        data = mutated_text(text, rng)
        format = rng.choice(list(FORMATS)) if rng.random() < 0.3 else None
        try:
            graph = read_graph(data, capacity=rng.choice((None, None, "weight")), format=format)
        except InputError as error:
            assert 0 < len(str(error).encode()) < 2000, data
            continue
        assert read_graph(write_graph(graph, "json").encode()).edges == graph.edges, data
