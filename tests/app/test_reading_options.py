"""`format` and `encoding`, from the command line and the forms down to the readers."""

import gzip
import json

import pytest

from arcsieve.app.cli import main
from tests.app.talking import post, refusal

CITIES = "Москва -> Казань -> Пермь".encode("cp1251")


def labels(graph):
    return [node.get("label", node["id"]) for node in graph["nodes"]]


def test_the_command_takes_a_format_and_an_encoding(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("gc.set_threshold", lambda *_: None)
    (file := tmp_path / "cities").write_bytes(CITIES)
    assert main(["convert", str(file), "--encoding", "latin-1"]) == 0
    assert labels(json.loads(capsys.readouterr().out))[0] == "Ìîñêâà"
    assert main(["solve", str(file), "--format", "dot"]) == 1
    assert "DOT needs" in capsys.readouterr().err


@pytest.mark.parametrize("path", ["/api/v1/solve", "/api/v1/shares", "/ui/download"])
def test_routes_take_a_format_and_an_encoding(client, path):
    assert "DOT needs" in refusal(post(client, path, CITIES, format="dot"), 422)
    assert "'utf-8'" in refusal(post(client, path, CITIES, encoding="utf-8"), 422)


def test_a_refusal_of_an_ambiguous_text_lists_the_choices(client):
    text = b"0 1 5\n1 0 3\n1 2 0"
    asked = post(client, "/api/v1/solve", text)
    assert "`format=matrix`" in refusal(asked, 422)
    arcs = {}
    for choice in asked.json()["choices"]:
        reading = post(client, "/ui/read", text, **{choice["field"]: choice["value"]}).json()
        arcs[choice["value"]] = len(reading["graph"]["edges"])
    assert arcs == {"matrix": 6, "edges": 3}


def test_the_page_learns_the_plausible_encodings(client):
    reading = post(client, "/ui/read", gzip.compress(CITIES)).json()
    best, other, *_ = choices = reading["encoding"]["choices"]
    assert reading["encoding"]["used"] == best["value"] == "windows-1251"
    assert best["sample"] == labels(reading["graph"]) == ["Москва", "Казань", "Пермь"]
    again = post(client, "/ui/read", CITIES, **{other["field"]: other["value"]}).json()
    assert again["encoding"] == {"used": other["value"], "choices": choices}
    assert labels(again["graph"]) == other["sample"]
    assert post(client, "/ui/read", CITIES, format="dot").json()["encoding"]["choices"] == choices
    assert post(client, "/ui/read").json()["encoding"] is None


def test_the_size_limit_applies_to_unpacked_bytes(client):
    packed = gzip.compress(b" " * (21 << 20), compresslevel=1)
    assert "unpacks to more than 20 MB" in refusal(post(client, "/ui/read", packed), 413)
