"""What the pages would fetch from a server, made by the server's own jobs.

`url` in static/js/lib/api.js turns a route into the name of its file.
"""

import gzip
import html
import json
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from ...core.practice import KINDS
from ...core.run import DEFAULT_SECONDS
from ..gallery import SERVED
from ..lessons.jobs import race, with_paper_reduction
from ..protocol.limits import Limits
from ..protocol.payload import Payload
from ..workers import jobs
from ..workers.practice import exercise
from ..workers.process import Report
from ..workers.run_request import RunRequest, Upload

DIAGRAM = re.compile(r"data-diagram='([^']*)'")


def data_files(pages: Iterable[str]) -> Iterator[tuple[str, bytes]]:
    """The run of every example, and whatever else the diagrams on these pages ask for."""
    wanted = {
        f"examples/{name}": partial(jobs.player_data, _example(name, DEFAULT_SECONDS))
        for name in SERVED
    }
    for text in DIAGRAM.findall("".join(pages)):
        diagram = json.loads(html.unescape(text))
        if diagram.get("rings"):
            name = diagram["example"]
            wanted[f"lessons/rings/{name}"] = partial(with_paper_reduction, _example(name, 0))
        if diagram["kind"] == "race":
            wanted |= {f"lessons/race/{pairs}": partial(race, pairs) for pairs in diagram["sizes"]}
    for route, job in wanted.items():
        yield _file(route, job)


def exercise_files(count: int) -> Iterator[tuple[str, bytes]]:
    for name in KINDS:
        for seed in range(1, count + 1):
            yield _file(f"practice/{name}/{seed}", partial(exercise, name, seed))


def _example(name: str, seconds: float) -> RunRequest:
    return RunRequest(Upload(SERVED[name].path.read_bytes(), Limits()), exact_seconds=seconds)


def _file(route: str, job: Callable[[Report], Payload]) -> tuple[str, bytes]:
    return f"ui/{route}.json", gzip.decompress(job(lambda decided, total: None).compressed)
