import asyncio
import random
import socket
import subprocess
import sys

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from arcsieve.app.protocol.refusal import Refusal
from arcsieve.app.store.database import connect
from arcsieve.app.store.link import Link
from arcsieve.app.store.schema import VERSION_TABLE, metadata, migrate
from arcsieve.app.store.store import Store
from tests.app.awaiting import run
from tests.shared import ROOT


def link(seed, size=10):
    noise = random.Random(seed).randbytes(size).hex()
    options = {"reduction": "lean", "exact_seconds": 0.0, "place": None}
    return Link.of(options, {"graph": {}, "warnings": [noise], "computed": False})


def refused(work):
    with pytest.raises(Refusal) as caught:
        run(work)
    return caught.value


def test_migrations_give_the_declared_tables(database):
    engine = connect(database)
    migrate(engine)
    migrate(engine)
    with engine.connect() as connection:
        context = MigrationContext.configure(connection, opts=VERSION_TABLE)
        assert compare_metadata(context, metadata) == []


def test_the_same_link_saved_at_once_is_one_row(database):
    store = Store(database, 1)

    async def race():
        return await asyncio.gather(*(store.save(link(1)) for _ in range(12)))

    [id] = set(run(race()))
    assert run(store.find(id)) == link(1)
    assert refused(store.find("a" * 20)).status == 404


def test_an_id_cannot_be_worked_out_without_the_store(tmp_path):
    ids = {run(Store(f"sqlite:///{tmp_path}/{n}.db", 1).save(link(1))) for n in "ab"}
    assert len(ids) == 2


@pytest.mark.skipif(sys.platform != "linux", reason="The data folder is set by XDG_DATA_HOME.")
def test_the_default_store_is_made_on_first_use(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    store = Store(None, 1)
    assert not [*tmp_path.iterdir()]
    run(store.save(link(1)))
    assert (tmp_path / "arcsieve" / "links.db").exists()


def test_a_full_store_keeps_its_links(database):
    store = Store(database, 1)
    id = run(store.save(link(1, 600_000)))
    full = refused(store.save(link(2, 600_000)))
    assert full.status == 507 and "ARCSIEVE_MAX_STORE_MB" in full.detail
    assert run(store.save(link(1, 600_000))) == id


def test_what_a_newer_release_wrote_is_not_misread(database):
    id = run(Store(database, 1).save(link(1)))
    for statement in (
        "UPDATE links SET format = 99",
        "UPDATE arcsieve_version SET version_num = 99",
    ):
        with connect(database).begin() as connection:
            connection.exec_driver_sql(statement)
        assert "newer release" in refused(Store(database, 1).find(id)).detail


def test_an_absent_database_is_explained_without_its_password(tmp_path):
    (tmp_path / "junk.db").write_text("not a database" * 99)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        for url in (
            f"postgres://me:secret@127.0.0.1:{deaf.getsockname()[1]}/links",
            "postgresql://me:secret@127.0.0.1:port/links",
            f"sqlite:///{tmp_path}/secret/links.db",
            f"sqlite:///{tmp_path}/junk.db",
            "sqlite://",
            "secret",
        ):
            absent = refused(Store(url, 1).save(link(1)))
            assert absent.status == 503 and "database" in absent.detail
            assert "secret" not in absent.detail


WRITER = """
import itertools, sys
from tests.app.test_store import Store, link, run
store = Store(sys.argv[1], 1000)
for seed in itertools.count(int(sys.argv[2])):
    print(seed, run(store.save(link(seed, 20_000))), flush=True)
"""


def test_writers_that_start_together_and_are_killed_lose_nothing(database):
    writers = [
        subprocess.Popen(
            [sys.executable, "-c", WRITER, database, start], stdout=subprocess.PIPE, cwd=ROOT
        )
        for start in ("0", "1000000")
    ]
    lines = []
    try:
        for writer in writers:
            lines += [writer.stdout.readline() for _ in range(10)]
            writer.kill()
            lines += [line for line in writer.stdout if line.endswith(b"\n")]
    finally:
        for writer in writers:
            writer.kill()
            writer.communicate()
    store = Store(database, 1000)
    for seed, id in map(bytes.split, lines):
        assert run(store.find(id.decode())) == link(int(seed), 20_000)
