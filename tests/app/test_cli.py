import gc
import io
import json
import socket
import subprocess
import sys
import time

import pytest

from arcsieve.app.cli import main
from arcsieve.app.commands import terminal
from tests.app.talking import HOSTILE, NESTED, RING, USELESS, node_link, useless
from tests.serving import COMMAND
from tests.shared import CASES


@pytest.fixture
def arcsieve(capsys, monkeypatch, tmp_path):
    """Runs a command on the graph in g.json, and gives its exit code and its two outputs."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(gc, "set_threshold", lambda *_: None)

    def run(line, graph=NESTED):
        (tmp_path / "g.json").write_bytes(graph)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(graph)))
        try:
            code = main(line.split())
        except SystemExit as exit:
            code = exit.code
        return code, *capsys.readouterr()

    return run


def test_help_imports_nothing_heavy():
    line = [sys.executable, "-X", "importtime", COMMAND, "--help"]
    done = subprocess.run(line, capture_output=True, text=True, check=True)
    assert all(command in done.stdout for command in ("serve", "solve", "convert", "export"))
    assert not any(name in done.stderr for name in ("numpy", "networkx", "pydantic", "fastapi"))


@pytest.mark.parametrize("file", ["g.json", "-"])
def test_solve_prints_the_result(arcsieve, file):
    code, out, err = arcsieve(f"solve {file} --json")
    assert (code, useless(json.loads(out)), err) == (0, USELESS, "")


@pytest.mark.parametrize(
    ("line", "sign"),
    [
        ("out.html", "<h1>g</h1>"),
        ("out.html --handout", "<figcaption>"),
        ("out.SVG --step 3", "<title>Step 3: "),
        ("out.tex --step 0", "% Step 0: "),
        ("out.json", '"events":'),
        ("out.tex --steps 3-4 --transparent", "{beamer}"),
        ("out.html --chapter 1 --no-narration", "@page"),
    ],
)
def test_export_goes_by_the_ending(arcsieve, tmp_path, line, sign):
    assert arcsieve(f"export g.json -o {line}") == (0, "", "")
    assert sign in (tmp_path / line.split()[0]).read_text(encoding="utf-8")


def test_the_summary_has_the_closing_chapter(arcsieve):
    _, out, _ = arcsieve("solve g.json")
    words = [line.split() for line in out.splitlines()]
    total = len(json.loads(NESTED)["edges"])
    assert ["Your", "graph", str(total - len(USELESS)), str(len(USELESS)), "0"] in words
    assert all(f"#{index} " in out for index in USELESS)
    assert f"keeps {total - len(USELESS)} of {total} arcs" in out
    for phrase in ("Prepared network (lean)", "wrongly keep", "maximum flow is 1 with", "cut"):
        assert phrase in out


@pytest.mark.parametrize(
    ("case", "cause"), [("ring-gains-an-arc", "a ring"), ("reversal-loses-an-arc", "was reversed")]
)
def test_the_summary_gives_the_cause_of_a_difference(arcsieve, case, cause):
    assert cause in arcsieve("solve g.json", (CASES / f"{case}.json").read_bytes())[1]


@pytest.mark.parametrize(
    ("graph", "remark"),
    [
        (b"s -> a -> b -> t; b -> a", "b -> a  (every path that reaches b has already visited a)"),
        (b"s -> 1 -> 2 -> t; 2 -> 1", "that reaches vertex 2 has already visited vertex 1)"),
        (
            b"s -> a -> b -> c -> t; s -> b; c -> a",
            "(every path from a to the sink passes c again)",
        ),
    ],
)
def test_the_summary_says_which_vertex_a_useless_arc_would_repeat(arcsieve, graph, remark):
    _, out, _ = arcsieve("solve -", graph)
    assert remark in out and "Q2" not in out


def test_the_summary_owns_up_to_undecided_arcs(arcsieve):
    _, out, _ = arcsieve("solve g.json --exact-seconds 0", RING)
    assert "Undecided arcs" in out and "--exact-seconds 10" in out


def test_a_graph_that_is_not_planar_is_still_answered(arcsieve):
    graph = node_link(*(a + b for a in "sab" for b in "tcd"))
    code, out, _ = arcsieve("solve g.json", graph)
    assert code == 0 and "no prepared network" in out


@pytest.mark.parametrize("line", ["solve g.json", "solve g.json --json", "solve - --sink x"])
def test_labels_cannot_command_the_terminal(arcsieve, line):
    _, out, err = arcsieve(
        line, node_link("ab", "bb", "bc", a="\x9b2J\r\n" + HOSTILE[-8:], b="é\x07")
    )
    assert "2J" in out + err
    assert (out + err).replace("\n", "").isprintable()


@pytest.mark.parametrize(
    ("line", "graph", "cause"),
    [
        ("solve absent.json", NESTED, "absent.json"),
        ("solve .", NESTED, "directory"),
        ("solve g.json", b'{"nodes": [', "JSON"),
        ("solve g.json", node_link("ab", "ba"), "--source NAME and --sink NAME"),
        ("solve g.json --source a", node_link("ab", "ba"), "Pass --sink NAME"),
        ("solve g.json --exact-seconds nan", NESTED, "--exact-seconds"),
        ("solve g.json --capacity width", NESTED, "width"),
        ("convert g.json -o g.json", NESTED, "being read"),
        ("export g.json -o nowhere/g.svg", NESTED, "nowhere"),
        ("export g.json -o g.png", NESTED, ".svg"),
        ("export g.json -o g.svg --handout", NESTED, ".html"),
        ("export g.json -o g.svg --step 999", NESTED, "steps 0 to"),
        ("export g.json -o g.html --handout --step 2", NESTED, "whole run"),
        ("export g.json -o g.zip --steps 3", NESTED, "such as 7-14"),
        ("export g.json -o g.zip --steps 5-3", NESTED, "comes after"),
        ("export g.json -o g.zip --steps 0-999", NESTED, "no step 999"),
        ("export g.json -o g.zip --chapter 0", NESTED, "chapters 1 to"),
        ("export g.json -o g.zip --step 2", NESTED, "--steps A-B"),
        ("export g.json -o g.svg --key-steps", NESTED, ".zip for SVG"),
        ("export g.json -o g.html --unrolled", NESTED, "a frame or slides"),
        ("export g.json -o g.svg --step 0 --unrolled", NESTED, "no unrolled view"),
        ("serve --port 65536", NESTED, "65535"),
        ("", NESTED, "--help"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_is_one_message(arcsieve, tmp_path, line, graph, cause):
    code, out, err = arcsieve(line, graph)
    assert code and not out
    assert cause in err and err.count("\n") == 1 and "fault in arcsieve" not in err
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [graph]


def test_serve_names_a_port_in_use_and_a_bad_setting(arcsieve, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        line = f"serve --port {taken.getsockname()[1]}"
        assert "another --host or --port" in arcsieve(line)[2]
        monkeypatch.setenv("ARCSIEVE_PUBLIC_URL", "/arcsieve")
        assert "ARCSIEVE_PUBLIC_URL" in arcsieve(line)[2]


def test_convert_turns_crossings_into_junctions_and_solve_reroutes_them(arcsieve):
    places = {"s": (0, 0), "t": (2, 2), "a": (0, 2), "b": (2, 0)}
    nodes = [{"id": name, "x": x, "y": y} for name, (x, y) in places.items()]
    edges = [{"source": u, "target": v, "capacity": c} for u, v, c in ["st3", "ab5"]]
    graph = json.dumps({"directed": True, "nodes": nodes, "edges": edges}).encode()
    _, out, err = arcsieve("convert - --junctions", graph)
    arcs = [(edge["source"], edge["target"], edge["capacity"]) for edge in json.loads(out)["edges"]]
    assert arcs == [("s", "j1", 3), ("j1", "t", 3), ("a", "j1", 5), ("j1", "b", 5)]
    assert "different graph" in err
    result = json.loads(arcsieve("solve - --json", graph)[1])
    assert [note["code"] for note in result["notes"]] == ["edges_rerouted"]
    assert {node["id"]: (node["x"], node["y"]) for node in result["input"]["nodes"]} == places


def test_convert_needs_no_terminals_and_invents_nothing(arcsieve, tmp_path):
    graph = node_link("ab", "ba")
    converted = json.loads(arcsieve("convert -", graph)[1])
    assert converted["graph"] == {} and converted["nodes"] == json.loads(graph)["nodes"]
    assert arcsieve("convert g.json -o out.gv", graph)[:2] == (0, "")
    assert (tmp_path / "out.gv").read_text() == arcsieve("convert g.json --to dot", graph)[1]


def test_convert_spells_out_escapes_on_a_terminal(arcsieve, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    out = arcsieve("convert - --to csv", node_link("ab", a="\x1b[2J\x9b"))[1]
    assert "[2J" in out and out.replace("\n", "").isprintable()


def test_long_work_shows_progress_and_clears_it(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(terminal, "QUIET_SECONDS", 0)
    deadline = time.monotonic() + 30
    with terminal.status_line("Reading") as status:
        status.searching(1200, 3400)
        while "1,200 of 3,400" not in capsys.readouterr().err:
            assert time.monotonic() < deadline
            time.sleep(0.01)
    assert capsys.readouterr().err.endswith(terminal.ERASE_LINE)
