"""Generated networks, sheets with their key, and links that set an exercise."""

import html
import json
import re

import pytest

from arcsieve.app.cli import main
from arcsieve.app.exports.homework import homework_pages
from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.workers.practice import GRAPHS_PER_JOB
from arcsieve.core.formats import read_graph
from arcsieve.core.practice import KINDS, homework, network, seeded
from arcsieve.core.practice.homework import MOST_STUDENTS, Assignment, assign, on_paper
from arcsieve.core.run import trace
from tests.app.talking import HOSTILE, boot, node_link, post, refusal

LOOP = node_link("sa", "ab", "bc", "ca", "bt")


@pytest.mark.parametrize(("feature", "size"), [("outside", 10), ("inside", 10), ("nested", 24)])
def test_generate_prints_the_same_network_for_the_same_seed(capsys, feature, size):
    printed = []
    for seed in 3, 3, 4:
        assert main(f"generate --feature {feature} --size {size} --seed {seed}".split()) == 0
        printed.append(capsys.readouterr().out)
    assert printed[0] == printed[1] != printed[2]
    assert len(json.loads(printed[0])["nodes"]) == size
    events = trace(read_graph(printed[0].encode()), exact_seconds=0)["trace"]["events"]
    inside = sum(event.get("case") == "inside" for event in events)
    assert ("outside", "inside", "nested")[min(inside, 2)] == feature


def test_generate_refuses_a_size_that_it_cannot_keep(capsys):
    assert main(["generate", "--feature", "nested", "--size", "12"]) == 1
    assert "at least 20 vertices" in capsys.readouterr().err


@pytest.mark.parametrize("name", KINDS)
def test_a_sheet_shows_the_question_and_only_the_key_the_answer(name, monkeypatch):
    assigned = [Assignment(987654321, network(name, 1))]
    pages = homework_pages(name, 24681357, assigned)
    sheet, solution = on_paper(name, assigned[0])
    sheets, key = (html.unescape(pages[part]) for part in ("sheets", "key"))
    assert all(text in sheets for text in (sheet.task, *sheet.questions))
    assert all(text in key and text not in sheets for text in solution.paragraphs)
    assert all(
        text in key and text not in sheets for text in ("987654321", "24681357", "/practice")
    )
    assert "<script" not in sheets
    for page, marks in (sheets, sheet.marks), (key, solution.marks):
        labels = {cell for it in marks if it["items"] for cell in it.get("text", "").split(" | ")}
        assert labels - {""} <= set(re.findall(r">([^<]+)</text>", page))
        assert all(r == g == b for r, g, b in re.findall(r'="#(\w\w)(\w\w)(\w\w)"', page))

    def without_answers(run, make=KINDS[name].make):
        exercise = make(run)
        for move in exercise["moves"]:
            move["why"] = ""
            for option in move["options"]:
                option["right"] = True
        for mark in exercise["answer"]["marks"]:
            mark["items"] = []
        exercise["answer"]["text"] = ""
        return exercise

    monkeypatch.setitem(KINDS, name, KINDS[name]._replace(make=without_answers))
    blank = homework_pages(name, 1, assigned)
    assert blank["sheets"] == pages["sheets"]


def test_a_flow_sheet_gives_every_capacity():
    graph = network("max-flow", 1)
    sheet, _ = on_paper("max-flow", Assignment(1, graph))
    written = {arc: it["text"] for it in sheet.marks if "text" in it for arc in it["items"]}
    assert written == {arc: str(edge.capacity) for arc, edge in enumerate(graph.edges)}


def test_a_graph_that_comes_up_again_is_passed_over(monkeypatch):
    graphs = [network("rings", seed) for seed in range(4)]
    monkeypatch.setattr(homework, "network", lambda _, seed: graphs[seed % 4])
    assert sorted(it.seed % 4 for it in assign("rings", 4, 1)) == [0, 1, 2, 3]
    with pytest.raises(ValueError, match="Only 4 different graphs"):
        assign("rings", 5, 1)


def test_the_command_and_the_server_make_the_same_set(client, tmp_path, capsys):
    students = GRAPHS_PER_JOB + 1
    line = ["homework", "rings", "--students", str(students), "-o", str(tmp_path), "--seed"]
    assert main([*line, "5"]) == main([*line, "5"]) == 0
    assert main([*line, "6"]) == 1
    assert "holds something else" in capsys.readouterr().err
    lines = client.get(f"/ui/homework/rings?students={students}&seed=5").text.splitlines()
    *progress, last = map(json.loads, lines)
    assert progress == [{"decided": it, "total": students} for it in (GRAPHS_PER_JOB, students)]
    pages = last["data"]
    assert pages == {part: (tmp_path / f"{part}.html").read_text("utf-8") for part in pages}

    sheets, solutions = (pages[part].split("<section")[1:] for part in ("sheets", "key"))
    assert len({sheet[sheet.index("<svg") :] for sheet in sheets}) == len(solutions) == students
    for number, (sheet, solution) in enumerate(zip(sheets, solutions, strict=True), 1):
        heading = re.search(rf"Sheet {number} <small>of set \w+", sheet)[0]
        assert heading in solution
    seed = int(re.search(r"seed=(\d+)", solutions[-1])[1])
    assert seeded("rings", seed)["answer"]["text"] in solutions[-1]
    alone = homework_pages("rings", 5, [Assignment(seed, network("rings", seed))])["sheets"]
    assert re.search("<svg.*</svg>", alone, re.S)[0] in sheets[-1]


def test_a_class_has_a_limit(client):
    for students in 0, MOST_STUDENTS + 1:
        response = client.get(f"/ui/homework/rings?students={students}&seed=1")
        assert f"1 to {MOST_STUDENTS} students" in refusal(response, 422)
    assert "no exercise" in refusal(client.get("/ui/homework/none?students=1&seed=1"), 404)


def test_a_link_sets_its_exercise_before_the_run(client):
    fields = {"title": HOSTILE, "note": HOSTILE}
    plain = post(client, "/api/v1/shares", LOOP, **fields).json()["id"]
    id = post(client, "/api/v1/shares", LOOP, exercise="useless-arcs", **fields).json()["id"]
    assert id != plain
    for path in f"/s/{id}", f"/embed/{id}":
        page = client.get(path).text
        assert f'data-link="{id}"' in page
        assert 'id="boot"' not in page
        assert "<img" not in page
        assert boot(client.get(f"{path}?run=1"))["data_url"] == f"/ui/shares/{id}"
    answer = client.get(f"/ui/shares/{id}/exercise").json()["answer"]["text"]
    assert answer.endswith("b→c and c→a.")
    assert "not shared as an exercise" in refusal(client.get(f"/ui/shares/{plain}/exercise"), 404)


def test_a_graph_that_does_not_suit_is_refused_with_the_reason(client):
    def reason(graph, name):
        return refusal(post(client, "/api/v1/shares", graph, exercise=name), 422)

    assert re.search("no inside case.*It does suit.*Mark the useless arcs", reason(LOOP, "humps"))
    not_planar = EXAMPLES["not-planar"].path.read_bytes()
    assert re.search("not planar.*no other", reason(not_planar, "useless-arcs"))
    assert "Choose one of useless-arcs" in reason(LOOP, "none")
