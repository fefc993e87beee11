import pickle
import random
import re
import subprocess
import sys

import networkx as nx
import pytest

from arcsieve.core import InputError, Undecided, read_graph, solve, useless_arcs
from tests import oracle
from tests.networks import named_cases, scattered
from tests.shared import ROOT

CYCLE = [("s", "a"), ("a", "b"), ("b", "a"), ("b", "t")]


def test_useless_arcs_are_named_as_the_graph_names_them():
    assert useless_arcs(nx.DiGraph(CYCLE), "s", "t") == {("b", "a")}
    assert useless_arcs(nx.MultiDiGraph(CYCLE * 2), "s", "t") == {("b", "a", 0), ("b", "a", 1)}
    assert useless_arcs(nx.path_graph(3), 0, 2) == {(1, 0), (2, 1)}
    assert useless_arcs(nx.empty_graph(2, nx.DiGraph), 0, 1) == set()


@pytest.mark.parametrize("planar", [True, False])
def test_useless_arcs_agree_with_the_oracle(planar):
    for seed in range(150):
        if planar:
            graph = nx.node_link_graph(scattered(random.Random(seed)), edges="edges")
            s, t = graph.graph["source"], graph.graph["sink"]
        else:
            graph, s, t = nx.gnm_random_graph(12, 30, seed, directed=True), 0, 1
        arcs = list(graph.edges)
        expected = oracle.useless([arc[:2] for arc in arcs], s, t)
        assert useless_arcs(graph, s, t) == {arcs[index] for index in expected}, seed


def test_undecided_arcs_cannot_pass_for_either_kind():
    graph = nx.complete_graph(7, nx.DiGraph)
    with pytest.raises(Undecided, match="20 arcs are still undecided") as caught:
        useless_arcs(graph, 0, 1, exact_seconds=0)
    known = pickle.loads(pickle.dumps(caught.value))
    assert known.undecided == set(graph.subgraph(range(2, 7)).edges)
    assert known.useless == {(u, v) for u, v in graph.edges if v == 0 or u == 1}
    assert len(known.useful) == 11


def test_solve_takes_networkx_graphs_and_files():
    result = solve(nx.grid_2d_graph(3, 3), (0, 0), (2, 2), trace=True)
    assert result["max_flow"] == 2 and result["trace"]["steps"]
    result = solve(read_graph("1 -> 2\n2 -> 3\n3 -> 2\n3 -> 4"), 1, "4")
    verdicts = [edge["verdict"] for edge in result["input"]["edges"]]
    assert verdicts == ["useful", "useful", "useless", "useful"] and "trace" not in result


def test_solve_keeps_a_networkx_graphs_drawing_and_terminals():
    result = solve(nx.node_link_graph(named_cases()["nested"], edges="edges"))
    assert not result["drawing"]["computed"]
    assert nx.node_link_graph(result["prepared"], edges="edges").number_of_edges() == 17


@pytest.mark.parametrize("function", [solve, useless_arcs])
@pytest.mark.parametrize(
    ("sink", "seconds", "message"),
    [("x", 1, "sink 'x' is not a vertex"), ("s", 1, "both 's'"), ("t", -1, "0 seconds or more")],
)
def test_bad_arguments_are_named(function, sink, seconds, message):
    with pytest.raises(InputError, match=message):
        function(nx.DiGraph(CYCLE), "s", sink, exact_seconds=seconds)


def test_the_core_does_not_import_the_web_stack():
    program = (
        "import sys; from arcsieve.core import *; solve(read_graph('s -> t'), trace=True); "
        "print(*{name.partition('.')[0] for name in sys.modules})"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"fastapi", "starlette", "uvicorn", "pydantic", "jinja2", "sqlalchemy"} & {*loaded}


def test_the_manuals_examples_run():
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    assert len(examples) == 3
    for example in examples:
        exec(example, {})
