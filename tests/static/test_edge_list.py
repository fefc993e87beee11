"""The editor's list, run under Node, against the server's reader.

The page reads the plain form itself and sends any other text to the server. So the two agree if
every text that the page calls plain means the same to the server.
"""

import json
import random
import subprocess
import sys
from pathlib import Path

from arcsieve.core.formats import read_graph

NODE = Path(sys.executable).with_name("node")
CASES = json.loads((Path(__file__).parents[1] / "arrow_cases.json").read_text(encoding="utf-8"))
ODD_NAMES = [
    *["", " ", "a b", "->", "a->b", "--", "-", "a-", "a--b", "#", "%", "//", '"', "\\", "x\ny"],
    *["1:2", "→", "😀", "twin", "twin", "twin (19)", "a,b", "a;b", "\u2028", "\x7f", "<i>", "3"],
    *["None", "digraph", "2-3", "a."],
]
OTHER_FORMS = [
    "0 1 1\n0 0 1\n0 0 0",
    "011\n001\n000",
    "0;1;1\n0;0;1\n0;0;0",
    "0,1\n0,0",
    "s;a\na;t",
    "s: a b\na: t",
    "s: a\na: t",
    "s:\n  - a",
    "s -> a, b",
    "s -> a -> NULL",
    "{'s': ['a'], 'a': ['t']}",
    "[[0, 1], [0, 0]]",
    "graph TD\ns --> t",
    "flowchart\ns --> t",
    "graph; s --> t",
    "s -->|5| t",
    "s(Start) --> t",
    "s --- t",
    "s--ot",
    "s -.-> t",
    "s & a --> t",
    "3\n1 -> 2\n2 -> 3",
]


def in_node(**request):
    script = Path(__file__).with_name("read_lists.js")
    done = subprocess.run(
        [NODE, script], input=json.dumps(request), capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def on_server(text):
    graph = read_graph(text.encode())
    names = [vertex.label for vertex in graph.vertices]
    return [[names[e.tail], names[e.head], e.capacity] for e in graph.edges], set(names)


def test_the_page_reads_each_shared_case_as_listed_or_leaves_it_to_the_server():
    read_here = 0
    for case, page in zip(CASES, in_node(texts=[case["text"] for case in CASES]), strict=True):
        if not page["plain"]:
            continue
        read_here += 1
        if "refused" in case:
            assert [error["line"] + 1 for error in page["errors"][:1]] == [case["refused"]], case
        else:
            assert (page["errors"], page["arcs"]) == ([], case["arcs"]), case
            assert (page["arcs"], set(page["names"])) == on_server(case["text"]), case
    assert read_here >= 30


def test_other_forms_are_left_to_the_server():
    pages = in_node(texts=OTHER_FORMS)
    assert [text for text, page in zip(OTHER_FORMS, pages, strict=True) if page["plain"]] == []


def test_random_typing_that_the_page_reads_means_the_same_to_the_server():
    rng = random.Random(1)
    names = ["s", "a", "b-1", "0", "1", "2", "1.5", "é", "inf", '"x y"', '"a;#"', "v_2", "a."]
    arrows = [" -> ", "->", " --> ", "→"]
    endings = ["", "", "", " : 2", ":3", ": 0.5", " : inf", " # note", ";"]

    def statement():
        chain = rng.choice(arrows).join(rng.choices(names, k=rng.choice([1, 2, 2, 2, 3])))
        return chain + rng.choice(endings)

    texts = [
        rng.choice(["\n", "\n", "; "]).join(statement() for _ in range(rng.randint(1, 4)))
        for _ in range(600)
    ]
    pages = zip(texts, in_node(texts=texts), strict=True)
    read = [(text, page) for text, page in pages if page["plain"] and page["arcs"]]
    assert len(read) > 200
    for text, page in read:
        assert (page["arcs"], set(page["names"])) == on_server(text), text


def test_any_name_survives_the_list_on_the_page_and_on_the_server():
    ids = range(len(ODD_NAMES))
    nodes = [{"id": i, "label": ODD_NAMES[i], "x": i, "y": i * i} for i in ids]
    edges = [{"source": u, "target": v, "capacity": v} for u in ids for v in ids]
    digits = [{"id": name, "label": name, "x": 0, "y": int(name)} for name in ("10", "11")]
    full, no_arcs = in_node(
        graphs=[
            {"graph": {}, "nodes": nodes, "edges": edges},
            {"graph": {}, "nodes": digits, "edges": []},
        ]
    )
    assert full["survives"] and no_arcs["survives"]
    names = full["names"]
    assert on_server(full["text"])[0] == [[names[u], names[v], v] for u in ids for v in ids]
