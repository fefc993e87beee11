"""Does an installation work at all? This needs none of the tests' own libraries.

`.ci/run` runs it with the lowest versions that pyproject.toml allows.
"""

import json
import subprocess
import tempfile
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import networkx as nx
import openpyxl

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core import read_graph, useless_arcs
from tests.serving import COMMAND, serving

ARROWS = b"s -> a -> b -> t; b -> a"
HUMPS = EXAMPLES["five-humps"].path


def useless(result):
    edges = json.loads(result)["input"]["edges"]
    return [(edge["source"], edge["target"]) for edge in edges if edge["verdict"] == "useless"]


def check_the_library(folder):
    assert useless_arcs(nx.DiGraph(["sa", "ab", "ba", "bt"]), "s", "t") == {("b", "a")}
    # Only the SAT solver finds that no arc of this grid's rim can be used backwards.
    grid = nx.grid_2d_graph(5, 5).to_directed()
    assert len(useless_arcs(grid, (0, 0), (4, 4), exact_seconds=600)) == 16

    table = "source,target\nМосква,Новгород\nНовгород,Владимир\n".encode("windows-1251")  # noqa: RUF001
    assert "Новгород" in [vertex.id for vertex in read_graph(table, "roads.csv").vertices]
    workbook = openpyxl.Workbook()
    for row in ("source", "target"), ("s", "a"), ("a", "t"):
        workbook.active.append(row)
    workbook.save(folder / "roads.xlsx")
    assert len(read_graph((folder / "roads.xlsx").read_bytes(), "roads.xlsx").edges) == 2


def check_the_command(folder):
    def arcsieve(*arguments, given=None):
        return subprocess.check_output([COMMAND, *arguments], input=given)

    assert useless(arcsieve("solve", "-", "--json", given=ARROWS)) == [("b", "a")]
    for name, sign in ("talk.html", "<script"), ("figure.svg", "<path"), ("figure.tex", "tikz"):
        arcsieve("export", HUMPS, "-o", folder / name)
        assert sign in (folder / name).read_text("utf-8"), name


def check_the_server(folder):
    def ask(path, graph=None):
        """Any status but 200 raises."""
        request = Request(served.url + path)
        if graph:
            part = b'--x\r\nContent-Disposition: form-data; name="file"; filename="g"\r\n\r\n'
            request.data = part + graph + b"\r\n--x--\r\n"
            request.add_header("Content-Type", "multipart/form-data; boundary=x")
        with build_opener(ProxyHandler({})).open(request, timeout=120) as response:
            return response.read()

    with serving(folder) as served:
        for path in "/", "/editor", "/tour", "/practice", "/proofs", "/openapi.json":
            assert ask(path), path
        for example in EXAMPLES.values():
            assert json.loads(ask("/ui/show", example.path.read_bytes()))["trace"]["steps"]
        assert useless(ask("/api/v1/solve", ARROWS)) == [("b", "a")]
        id = json.loads(ask("/api/v1/shares", ARROWS))["id"]
        assert useless(ask(f"/api/v1/shares/{id}")) == [("b", "a")]
        assert ask(f"/s/{id}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for check in check_the_library, check_the_command, check_the_server:
            check(Path(name))
    print("The library, the command, the exports and the server work.")
