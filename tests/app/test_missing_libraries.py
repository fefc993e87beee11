"""python-sat and quickjs-ng are not installed where they have no wheel."""

import json
import re
import subprocess
import sys

import networkx as nx
import pytest

from arcsieve.app.cli import main
from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.gallery.thumbnails import thumbnail
from arcsieve.core import Undecided, useless_arcs
from arcsieve.core.exact import sat
from arcsieve.core.exact.decide import decide_exactly
from tests import oracle
from tests.core.exact import digraphs
from tests.core.exact.digraphs import check_evidence, graph_of, having, unknown

HIDDEN = ["pysat", "pysat.formula", "pysat.solvers", "quickjs"]


@pytest.fixture(autouse=True)
def hidden(monkeypatch):
    monkeypatch.setattr(sat, "INSTALLED", False)
    for name in HIDDEN:
        monkeypatch.setitem(sys.modules, name, None)


def test_the_server_and_the_commands_load():
    code = f"""if True:
        import importlib, pkgutil, sys
        sys.modules.update(dict.fromkeys({HIDDEN}))
        from arcsieve.app import commands
        from arcsieve.core.exact import rounds, sat
        for module in pkgutil.iter_modules(commands.__path__, "arcsieve.app.commands."):
            importlib.import_module(module.name)
        print(sat.INSTALLED)"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"


def test_the_search_ends_by_itself_and_what_it_decides_is_right():
    cases = [digraphs.tangle(seed) for seed in range(60)]
    cases += [digraphs.streets(seed, overpasses=seed % 3) for seed in range(20)]
    cases += [digraphs.two_way_grid(side) for side in (4, 5)]
    incomplete = 0
    for arcs, s, t in cases:
        answer = decide_exactly(graph_of(arcs, s, t), unknown(arcs), float("inf"))
        check_evidence(arcs, s, t, answer)
        undecided = having(answer, "undecided")
        assert having(answer, "useless") == oracle.useless(arcs, s, t) - undecided
        assert answer.lacks_solver == bool(undecided)
        incomplete += bool(undecided)
    assert 0 < incomplete < len(cases) / 2


def test_undecided_arcs_come_with_what_to_install(tmp_path, capsys):
    arcs, s, t = digraphs.two_way_grid(6)
    with pytest.raises(Undecided, match="pip install python-sat"):
        useless_arcs(nx.DiGraph(arcs), s, t, exact_seconds=600)
    file = tmp_path / "grid.json"
    file.write_text(json.dumps({"directed": True, "edges": arcs}))
    assert main(["solve", str(file), f"--source={s}", f"--sink={t}", "--exact-seconds=600"]) == 0
    said = capsys.readouterr().out
    assert "pip install python-sat" in said and "--exact-seconds" not in said


def test_a_figure_says_what_to_install_and_the_offline_player_needs_nothing(tmp_path, capsys):
    export = ["export", str(EXAMPLES["five-humps"].path), "-o"]
    assert main([*export, str(tmp_path / "figure.svg")]) == 1
    assert "pip install quickjs-ng" in capsys.readouterr().err
    assert main([*export, str(tmp_path / "talk.html")]) == 0
    assert [file.name for file in tmp_path.iterdir()] == ["talk.html"]


def test_a_thumbnail_still_shows_the_verdicts():
    lines = thumbnail("five-humps")
    assert {line["stroke"] for line in lines} == {"var(--useful)", "var(--useless)"}
    points = [point for line in lines for point in re.findall(r"([-\d.]+) ([-\d.]+)", line["d"])]
    assert points and all(0 < float(x) < 320 and 0 < float(y) < 180 for x, y in points)
