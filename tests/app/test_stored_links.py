"""Links that earlier releases stored. These fixtures never change; a new format adds its own."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic import command
from alembic.config import Config

from arcsieve.app.store import database as databases
from arcsieve.app.store import schema
from tests.app.talking import boot, connect, post
from tests.serving import serving

FIXTURES = Path(__file__).with_name("fixtures")


def within(old, new):
    """Whether `new` has all that `old` has. A later release may add keys."""
    if isinstance(old, dict):
        return all(key in new and within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(within, old, new))
    return old == new


def restore(dump, database, folder):
    """Load an SQLite dump. PostgreSQL gets the same rows, in the tables of the same revision."""
    with closing(sqlite3.connect(folder / "links.db")) as file:
        file.executescript(dump.read_text(encoding="utf-8"))
    if database.startswith("sqlite"):
        return
    source, target = databases.connect(f"sqlite:///{folder}/links.db"), databases.connect(database)
    config = Config()
    config.set_main_option("script_location", str(Path(schema.__file__).with_name("migrations")))
    with source.connect() as old, target.begin() as new:
        config.attributes.update(connection=new, **schema.VERSION_TABLE)
        command.upgrade(config, old.scalar(sa.text("SELECT version_num FROM arcsieve_version")))
        for name in ("link_key", "links"):
            table = sa.Table(name, sa.MetaData(), autoload_with=old)
            new.execute(table.delete())
            new.execute(table.insert(), [row._asdict() for row in old.execute(table.select())])
    target.dispose()


@pytest.mark.parametrize("dump", sorted(FIXTURES.glob("format-*.sql")), ids=lambda path: path.stem)
def test_a_stored_link_opens_whole_at_its_place(dump, database, tmp_path):
    restore(dump, database, tmp_path)
    links = json.loads(dump.with_suffix(".json").read_text(encoding="utf-8"))
    # Limits that were lowered since do not apply.
    with (
        serving(tmp_path, database_url=database, max_arcs=1, workers=2) as served,
        connect(served.url) as client,
    ):
        for id, shared in links.items():
            result = client.get(f"/api/v1/shares/{id}").json()
            page = client.get(f"/s/{id}")
            assert "<h1>A shared graph</h1>" in page.text and "link-note" not in page.text
            opening = boot(page)
            place, computed = opening["place"], result["drawing"]["computed"]
            assert within(shared, result | {"place": place, "computed": computed})
            assert "other" not in [note["code"] for note in result["notes"]]
            keys = [
                step["key"] for step in client.get(opening["data_url"]).json()["trace"]["steps"]
            ]
            assert place is None or place["step"] in keys
        named = post(client, "/api/v1/shares", "s -> t", title="Week 3", note="a\0b").json()
        assert "<h1>Week 3</h1>" in client.get(named["url"]).text
