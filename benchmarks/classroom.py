"""A class on loopback: 200 clients open one new link at the same instant, while 20 upload graphs.

A second class follows, in which 200 upload graphs.

Each client does what a browser with an empty cache does: the page, its static files over six
connections, the run, and then the exact answer. The target holds for the whole first visit, from
the common start until the run has arrived. The clients share the machine with the server, so
they speak bare HTTP/1.1 instead of through a library that would cost more than the server does.
"""

import argparse
import asyncio
import json
import random
import re
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from itertools import product
from urllib.parse import urlsplit

import httpx

from arcsieve.app.commands.serve import allow_many_connections
from tests.serving import serving

CONNECTIONS = 6
TARGET_SECONDS = 1.0
FEW_UPLOADS = 20
"""The target for the first visit holds with up to this many uploads beside it."""
VISIT = "THE WHOLE FIRST VISIT"
STATIC_FILE = re.compile(r'(?:href|src)="(/static/[^"]+)"')


class Connection:
    def __init__(self, port: int) -> None:
        self._port = port
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def ask(self, path: str, graph: bytes | None = None) -> None:
        """Get `path`, or post a graph to it. Any status but 200 raises."""
        self._streams = self._streams or await asyncio.open_connection("127.0.0.1", self._port)
        reader, writer = self._streams
        head = f"{path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n"
        if graph is None:
            writer.write(f"GET {head}\r\n".encode())
        else:
            part = b'--x\r\nContent-Disposition: form-data; name="file"; filename="g.json"\r\n\r\n'
            body = part + graph + b"\r\n--x--\r\n"
            form = f"Content-Type: multipart/form-data; boundary=x\r\nContent-Length: {len(body)}"
            writer.write(f"POST {head}{form}\r\n\r\n".encode() + body)
        headers = await reader.readuntil(b"\r\n\r\n")
        length = headers.partition(b"content-length: ")[2].partition(b"\r")[0]
        answer = await reader.readexactly(int(length))
        if not headers.startswith(b"HTTP/1.1 200"):
            raise OSError(f"{path}: {headers[9:12].decode()} {answer[:200]!r}")


def classroom_graph(seed: int, side: int = 6) -> bytes:
    """A grid of streets, most of which lead away from the source's corner."""
    coin = random.Random(seed)
    cells = list(product(range(side), repeat=2))
    nodes = [{"id": x * side + y, "x": x, "y": y} for x, y in cells]
    streets = [(x * side + y, (x + 1) * side + y) for x, y in cells if x + 1 < side]
    streets += [(x * side + y, x * side + y + 1) for x, y in cells if y + 1 < side]
    arcs = [ends if coin.random() < 0.7 else ends[::-1] for ends in streets]
    edges = [{"source": tail, "target": head} for tail, head in arcs]
    terminals = {"source": 0, "sink": side * side - 1}
    return json.dumps(
        {"directed": True, "graph": terminals, "nodes": nodes, "edges": edges}
    ).encode()


def files_of_the_player(client: httpx.Client) -> list[str]:
    """A browser test checks that a visit fetches these and no others."""
    return STATIC_FILE.findall(client.get("/play").raise_for_status().text)


async def lecture(
    port: int, id: str, files: list[str], clients: int, graphs: list[bytes]
) -> tuple[dict[str, list[float]], list[BaseException]]:
    times = defaultdict[str, list[float]](list)
    bell = time.perf_counter()

    async def timed(name: str, line: Connection, path: str, graph: bytes | None = None) -> None:
        began = time.perf_counter()
        await line.ask(path, graph)
        times[name].append(time.perf_counter() - began)

    async def fetch(connection: Connection, paths: list[str]) -> None:
        for path in paths:
            await timed("one static file", connection, path)

    async def visit() -> None:
        first, *_ = lines = [Connection(port) for _ in range(CONNECTIONS)]
        await timed("the link's page", first, f"/s/{id}")
        await asyncio.gather(*(fetch(c, files[i::CONNECTIONS]) for i, c in enumerate(lines)))
        await timed("its run", first, f"/ui/shares/{id}?opening=true")
        times[VISIT].append(time.perf_counter() - bell)
        await timed("its exact answer", first, f"/ui/shares/{id}?exact_seconds=10")

    async def upload(graph: bytes) -> None:
        connection = Connection(port)
        await timed("an upload's run", connection, "/ui/show", graph)
        await timed("an upload's exact answer", connection, "/api/v1/solve", graph)

    everyone = [*map(upload, graphs), *(visit() for _ in range(clients))]
    outcomes = await asyncio.gather(*everyone, return_exceptions=True)
    return times, [outcome for outcome in outcomes if outcome]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=200)
    parser.add_argument("--uploads", type=int, nargs="+", default=[FEW_UPLOADS, 200])
    options = parser.parse_args()
    allow_many_connections()
    passed = [measure(options.clients, uploads) for uploads in options.uploads]
    return int(not all(passed))


def measure(clients: int, uploads: int) -> bool:
    """Print the times of one class on a new server, and return whether they will do."""
    graphs = [classroom_graph(seed) for seed in range(1, uploads + 1)]
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as served,
        httpx.Client(base_url=served.url, timeout=60, trust_env=False) as client,
    ):
        shared = client.post("/api/v1/shares", files={"file": classroom_graph(0)})
        id, files = shared.raise_for_status().json()["id"], files_of_the_player(client)
        port = urlsplit(served.url).port
        times, errors = asyncio.run(lecture(port, id, files, clients, graphs))

    print(f"{clients} clients, {len(files)} static files each; {len(graphs)} uploads")
    print(f"{'seconds':<26}{'count':>7}{'median':>9}{'95th':>9}{'worst':>9}")
    for name, seconds in times.items():
        figures = (statistics.median(seconds), percentile_95(seconds), max(seconds))
        print(f"{name:<26}{len(seconds):>7}" + "".join(f"{figure:>9.3f}" for figure in figures))
    print(f"{len(errors)} errors", *errors[:3], sep="\n")
    return not errors and (uploads > FEW_UPLOADS or percentile_95(times[VISIT]) < TARGET_SECONDS)


def percentile_95(values: list[float]) -> float:
    return sorted(values)[int(0.95 * len(values))]


if __name__ == "__main__":
    sys.exit(main())
