"""Every warning has a code, also when it was stored or sent back as a bare sentence."""

import re

import pytest

from arcsieve.core import read_graph, solve
from arcsieve.core.notes import Note, from_sentence
from tests.app.talking import post, refusal
from tests.shared import ROOT

WEIGHTED = b"digraph { a -> b [weight=2]; b -> c [weight=3] }"
CODES = ["weights_unused", "source_guessed", "sink_guessed", "layout_computed"]


def test_a_result_has_a_note_for_each_warning():
    result = solve(read_graph(WEIGHTED))
    assert [note["code"] for note in result["notes"]] == CODES
    assert [note["text"] for note in result["notes"]] == result["warnings"]


def test_every_code_is_documented():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "core").rglob("*.py"))
    used = set(re.findall(r'(?:\.warn|\bNote)\(\s*"(\w+)"', source))
    documented = set(re.findall(r"`(\w+)`", (ROOT / "docs" / "notes.md").read_text("utf-8")))
    assert "undirected" in used and not used - documented


@pytest.mark.parametrize(
    ("code", "sentence"),
    [
        ("capacity_assumed", "Capacity 1 is assumed for 15 edges."),
        ("layout_computed", "The graph has no coordinates, so a layout was computed."),
        ("sink_guessed", "'x, so a layout was computed' is taken as the sink, by its name."),
        ("line_read_as_arc", "Line 1, 'from to', is read as an arc, not a header."),
        ("line_read_as_header", "Line 2 is read as a header, with arcs from 'a' to 'b'."),
        ("other", "Read chapter 3 first."),
    ],
)
def test_a_sentence_of_the_first_release_gets_its_code(code, sentence):
    assert from_sentence(sentence) == Note(code, sentence)


def test_the_page_learns_which_attributes_a_note_offers(client):
    notes = post(client, "/ui/read", WEIGHTED).json()["notes"]
    assert [note["code"] for note in notes] == CODES and notes[0]["attributes"] == ["weight"]
    sentence = "Columns not used: 'cost', 'lanes'."
    assert client.post("/ui/notes", data={"warnings": [sentence]}).json() == [
        {"code": "columns_unused", "text": sentence, "attributes": ["cost", "lanes"]}
    ]


def test_a_link_keeps_the_codes_that_were_sent_or_finds_them(client):
    def codes(**fields):
        id = post(client, "/api/v1/shares", **fields).json()["id"]
        return [note["code"] for note in client.get(f"/api/v1/shares/{id}").json()["notes"]]

    sentences = ["Capacity 1 is assumed for 2 edges.", "Reworded."]
    assert codes(warnings=sentences) == ["capacity_assumed", "other"]
    assert codes(warnings=sentences, codes=CODES[:2]) == CODES[:2]
    assert "one field" in refusal(post(client, "/ui/show", warnings=sentences, codes=["a"]), 422)
