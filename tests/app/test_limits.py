import json
import os
import re
import resource
import signal
import socket
import sys
from contextlib import suppress
from dataclasses import fields
from itertools import pairwise
from pathlib import Path

import pytest

from arcsieve.app.protocol.limits import MB, Limits, variable
from arcsieve.core.errors import InputError
from tests.app.talking import (
    NESTED,
    USELESS,
    connect,
    node_link,
    post,
    refusal,
    useless,
    wait_until,
)
from tests.serving import COMMAND, serving
from tests.shared import ROOT

PART = b'--x\r\nContent-Disposition: form-data; name="file"; filename="g"\r\n\r\n'

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="It uses /proc and prlimit.")


@pytest.fixture(scope="module")
def strict(tmp_path_factory):
    limits = {"max_upload_mb": 1, "max_label_length": 30, "max_depth": 9, "max_arcs": 30_000}
    with serving(
        tmp_path_factory.mktemp("strict"), shares_per_minute=5, max_queue_mb=1, **limits
    ) as served:
        yield served


@pytest.fixture
def client(strict):
    with connect(strict.url) as client:
        yield client


def begin_upload(url, path, headers):
    connection = socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2])), timeout=30)
    form = "Content-Type: multipart/form-data; boundary=x"
    connection.sendall(f"POST {path} HTTP/1.1\r\nHost: h\r\n{form}\r\n{headers}\r\n\r\n".encode())
    return connection


def test_every_limit_is_documented_with_its_default():
    text = (ROOT / "docs" / "hosting.md").read_text(encoding="utf-8")
    documented = dict(re.findall(r"^\| `(ARCSIEVE_\w+)` \| (\d+) \|", text, re.M))
    assert documented == {variable(limit.name): str(limit.default) for limit in fields(Limits)}


@pytest.mark.parametrize("value", ["many", "0", "-1", "1.5"])
def test_a_bad_setting_is_named(value):
    with pytest.raises(InputError, match="ARCSIEVE_MAX_ARCS"):
        Limits.from_environment({"ARCSIEVE_MAX_ARCS": value})


def test_a_file_of_exactly_the_limit_fits(client):
    assert useless(post(client, "/api/v1/solve", NESTED.ljust(MB)).json()) == USELESS
    assert "1 MB" in refusal(post(client, "/api/v1/solve", NESTED.ljust(MB + 1)), 413)


def test_a_large_body_is_refused_before_it_is_sent(strict):
    connection = begin_upload(strict.url, "/api/v1/solve", f"Content-Length: {2 * MB}")
    with connection:
        assert connection.recv(99).startswith(b"HTTP/1.1 413")


def test_a_body_of_unknown_length_is_refused_before_its_end(strict):
    connection = begin_upload(strict.url, "/api/v1/solve", "Transfer-Encoding: chunked")
    with connection:
        connection.sendall(b"%x\r\n" % (9 * MB) + PART + b" " * 2 * MB)
        assert connection.recv(99).startswith(b"HTTP/1.1 413")


def test_uploads_that_are_held_at_once_are_bounded(strict, client):
    def upload():
        return post(client, "/api/v1/solve", NESTED.ljust(MB // 2))

    def refused_beside_a_stalled_upload():
        with begin_upload(strict.url, "/api/v1/solve", f"Content-Length: {MB}") as connection:
            connection.sendall(PART + b" " * (MB - 999))
            return (response := upload()).status_code == 503 and response.headers["retry-after"]

    # Of the two, the server refuses whichever it reads last, so each try has its own pair.
    wait_until(refused_beside_a_stalled_upload)
    wait_until(lambda: upload().status_code == 200)


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        (json.dumps({"edges": [[0, 1]] * 30_001}), "30,000 arcs"),
        (node_link("st", s="x" * 31), "30 characters"),
        (node_link("st")[:-1] + b', "extra": ' + b"[" * 12 + b"]" * 12 + b"}", "9 levels"),
    ],
    ids=["arcs", "label", "depth"],
)
def test_a_graph_past_a_limit_is_refused(client, graph, cause):
    assert cause in refusal(post(client, "/api/v1/solve", graph), 413)


def test_a_rate_holds_for_one_address_and_says_when_to_return(client):
    client.headers["X-Forwarded-For"] = "192.0.2.1"
    # Eleven requests put six in one minute, wherever it starts.
    responses = [client.post("/api/v1/shares") for _ in range(11)]
    assert {response.status_code for response in responses[:5]} == {422}
    limited = next(response for response in responses if response.status_code == 429)
    assert "ARCSIEVE_SHARES_PER_MINUTE" in refusal(limited, 429)
    assert 1 <= int(limited.headers["retry-after"]) <= 60
    assert post(client, "/api/v1/solve").status_code == 200
    client.headers["X-Forwarded-For"] = "192.0.2.2"
    assert client.post("/api/v1/shares").status_code == 422


@on_linux
def test_a_full_disk_stops_only_new_links(strict, client):
    id = post(client, "/api/v1/shares").json()["id"]
    # From now on the server's writes to any file fail.
    before = resource.prlimit(strict.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(strict.process.pid, resource.RLIMIT_FSIZE, (0, before[1]))
    try:
        assert "disk is full" in refusal(post(client, "/api/v1/shares", arc=1), 507)
        assert useless(client.get(f"/api/v1/shares/{id}").json()) == USELESS
        assert useless(post(client, "/api/v1/solve", NESTED.ljust(MB)).json()) == USELESS
    finally:
        resource.prlimit(strict.process.pid, resource.RLIMIT_FSIZE, before)
    assert post(client, "/api/v1/shares", arc=1).status_code == 200


def processes():
    """For each living process, its parent and the hundredths of a second that it has computed."""
    found = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError, ValueError):
            state, parent, *rest = path.read_text().rpartition(")")[2].split()
            if state != "Z":
                found[int(path.parent.name)] = int(parent), int(rest[9])
    return found


def children(server):
    return {pid: time for pid, (parent, time) in processes().items() if parent == server}


def is_warm(pid):
    """A worker caps its own memory once it has loaded everything."""
    with suppress(ProcessLookupError):
        return resource.prlimit(pid, resource.RLIMIT_DATA)[0] == Limits().max_memory_mb * MB


def leave_during_a_job(served, path):
    body = PART + json.dumps({"edges": [*pairwise(range(29_000))]}).encode() + b"\r\n--x--\r\n"
    at_rest = {}

    def busy():
        # On a slow machine another worker may still be starting, which also takes computing.
        warm = [pid for pid in children(served.process.pid) if is_warm(pid)]
        now = {pid: time for pid, time in children(served.process.pid).items() if pid in warm}
        return [pid for pid, time in now.items() if time > at_rest.setdefault(pid, time) + 15]

    with begin_upload(served.url, path, f"Content-Length: {len(body)}") as connection:
        connection.sendall(body)
        [worker] = wait_until(busy)
        os.kill(worker, signal.SIGSTOP)  # Stopped, it cannot end by finishing.
    return worker


@on_linux
@pytest.mark.parametrize("path", ["/api/v1/solve", "/ui/search"])
def test_workers_end_when_their_client_leaves_or_their_server_is_killed(tmp_path, path):
    with serving(tmp_path, workers=2) as served, connect(served.url) as client:
        assert post(client, "/api/v1/solve").status_code == 200
        worker = leave_during_a_job(served, path)
        wait_until(lambda: worker not in processes())
        others = children(served.process.pid).keys()
        served.process.kill()
        wait_until(lambda: not others & processes().keys())


@on_linux
def test_a_server_starts_and_solves_with_no_database_and_a_full_disk(tmp_path):
    url = f"sqlite:///{tmp_path}/later/links.db"
    full = ["sh", "-c", 'ulimit -S -f 0 && exec "$0" "$@"', COMMAND]
    with serving(tmp_path, command=full, database_url=url) as served, connect(served.url) as client:
        assert client.get("/healthz").status_code == 200
        assert "database" in refusal(post(client, "/api/v1/shares"), 503)
        assert "database" in refusal(client.get("/s/" + "a" * 20), 503)
        assert useless(post(client, "/api/v1/solve", NESTED.ljust(2 * MB)).json()) == USELESS
        (tmp_path / "later").mkdir()
        wait_until(lambda: post(client, "/api/v1/shares").status_code == 507)
        resource.prlimit(
            served.process.pid, resource.RLIMIT_FSIZE, resource.getrlimit(resource.RLIMIT_FSIZE)
        )
        wait_until(lambda: post(client, "/api/v1/shares").status_code == 200)
