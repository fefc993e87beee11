"""Links that earlier releases stored. These fixtures never change; a new format adds its own."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.app.talking import boot, connect
from tests.serving import serving

FIXTURES = Path(__file__).with_name("fixtures")


def within(old, new):
    """Whether `new` has all that `old` has. A later release may add keys."""
    if isinstance(old, dict):
        return all(key in new and within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(within, old, new))
    return old == new


@pytest.mark.parametrize("dump", sorted(FIXTURES.glob("format-*.sql")), ids=lambda path: path.stem)
def test_a_stored_link_opens_whole_at_its_place(dump, tmp_path):
    with closing(sqlite3.connect(tmp_path / "links.db")) as database:
        database.executescript(dump.read_text(encoding="utf-8"))
    links = json.loads(dump.with_suffix(".json").read_text(encoding="utf-8"))
    # Limits that were lowered since do not apply.
    with serving(tmp_path, max_arcs=1) as served, connect(served.url) as client:
        for id, shared in links.items():
            result = client.get(f"/api/v1/shares/{id}").json()
            opening = boot(client.get(f"/s/{id}"))
            place, computed = opening["place"], result["drawing"]["computed"]
            assert within(shared, result | {"place": place, "computed": computed})
            assert "other" not in [note["code"] for note in result["notes"]]
            keys = [
                step["key"] for step in client.get(opening["data_url"]).json()["trace"]["steps"]
            ]
            assert place is None or place["step"] in keys
