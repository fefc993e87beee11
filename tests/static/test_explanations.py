"""What static/js/features/why says of each arc, run under Node and checked here with NetworkX."""

import json
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx

from arcsieve.core import run
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.reasons import Reason
from benchmarks import families
from tests.networks import named_cases, network, node_link

NODE = Path(sys.executable).with_name("node")


def explained(shows, stride=1):
    lines = "".join(json.dumps({"data": data, "stride": stride}) + "\n" for data in shows)
    script = Path(__file__).with_name("explain_all.js")
    done = subprocess.run([NODE, script], input=lines, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return zip(shows, map(json.loads, done.stdout.splitlines()), strict=True)


class Side:
    """One graph of a run, with a check for each kind of explanation."""

    def __init__(self, data, name):
        self.data, self.name, self.edges = data, name, data[name]["edges"]
        self.ends = data["geometry"]["given" if name == "input" else name]["ends"]
        ids = [node["id"] for node in data[name]["nodes"]]
        self.source, self.sink = (ids.index(data[name]["graph"][end]) for end in ("source", "sink"))
        self.graph = nx.DiGraph()
        self.graph.add_nodes_from(range(len(ids)))
        own = self.ends[: len(self.edges)]
        self.graph.add_edges_from((u, v) for u, v in own if u != self.sink and v != self.source)

    def check(self, told):
        """Returns the arc's reason."""
        arc = told["arc"]
        left, bottom, right, top = told["box"]
        assert told["drawable"] and left <= right and bottom <= top
        assert not re.search("undefined|NaN|null", told["text"] + told["other"])
        step = self.data["trace"]["steps"][told["step"]]
        events = self.data["trace"]["events"][step["start"] : step["end"]]
        if arc >= len(self.edges):
            root = self.walk(told["path"])[0]
            assert all(head != root for _, head in self.ends)
            assert arc in told["path"] and arc in events[-1]["tree_arcs"]
            return "tree"
        edge = self.edges[arc]
        assert told["verdict"] == edge["verdict"]
        if self.name == "prepared":
            assert any(arc in event["arcs"] for event in events if event["type"] == "verdict")
        else:
            assert step["kind"] == "answer" or edge["reason"] in {e.get("reason") for e in events}
        if edge["verdict"] == "useful":
            assert told["path"], told
            assert self.walk(told["path"])[0] == self.source
            assert arc in told["path"] and max(told["path"]) < len(self.edges)
        else:
            assert told["path"] is None
            getattr(self, edge["reason"])(arc, told["marks"], told["text"])
        return edge["reason"]

    def along(self, path):
        vertices = [self.ends[path[0]][0], *(self.ends[arc][1] for arc in path)]
        assert [self.ends[arc][0] for arc in path] == vertices[:-1]
        return vertices

    def walk(self, path):
        vertices = self.along(path)
        assert len(set(vertices)) == len(vertices) and vertices[-1] == self.sink
        return vertices

    @staticmethod
    def hits(graph, start, stops):
        """The stops that a walk from the start can meet first."""
        view = nx.subgraph_view(graph, filter_edge=lambda tail, _: tail not in stops)
        return ({start} | nx.descendants(view, start)) & stops

    def unreachable(self, arc, marks, text):
        assert marks["never reached"] == [self.ends[arc][0]]
        assert not nx.has_path(self.graph, self.source, self.ends[arc][0])

    disconnected = unreachable

    def dead_end(self, arc, marks, text):
        assert marks["dead end"] == [self.ends[arc][1]]
        assert not nx.has_path(self.graph, self.ends[arc][1], self.sink)

    def loop(self, arc, marks, text):
        assert marks["needed twice"] == [self.ends[arc][0]]

    out_of_sink = loop

    def into_source(self, arc, marks, text):
        assert marks["needed twice"] == [self.source]

    def forced_vertex(self, arc, marks, text):
        (vertex,), (tail, head) = marks["needed twice"], self.ends[arc]
        without = nx.restricted_view(self.graph, [vertex], [])
        assert vertex == tail or not nx.has_path(without, self.source, tail)
        assert vertex == head or not nx.has_path(without, head, self.sink)

    def exhaustive_search(self, arc, marks, text):
        (vertex,) = marks["these two meet"]
        assert vertex in {self.ends[a][0] for a in [*marks["the way to it"], arc]}
        assert vertex in {self.ends[a][1] for a in [*marks["the way on"], arc]}
        assert text.startswith("Only an exhaustive search proves this.")

    def not_searched(self, arc, marks, text):
        assert "may be useful or useless" in text

    def q2(self, arc, marks, text):
        q2 = marks["Q2, the way back"]
        assert arc in q2
        assert marks["last exit"] == [self.ends[q2[0]][0]]
        assert marks["first entrance"] == [self.ends[q2[-1]][1]]
        # Q1 may consist of added arcs, which stand for one given vertex.
        back = self.along(q2)
        q1 = self.along(marks["Q1, the floor"]) if "Q1, the floor" in marks else back[:1]
        assert (q1[0], q1[-1]) == (back[-1], back[0])
        assert all(self.edges[it]["verdict"] == "useless" for it in q2)

    def inside_strip(self, arc, marks, text):
        assert arc in marks.get("all inside it", marks.get("Q2, and all inside"))
        assert marks["minimal strip"]
        if self.name == "input":
            return
        # The strip encloses the arc, and no link in it leads forward or up.
        inner = marks.get("all inside it") or marks["Q2, and all inside"]
        floor = self.along(marks["its floor"])
        ceiling = self.along(marks["its ceiling"]) if "its ceiling" in marks else []
        assert not ceiling or (floor[0], floor[-1]) == (ceiling[0], ceiling[-1])
        links = nx.DiGraph(self.ends[it] for it in inner)
        for place, vertex in enumerate(floor):
            for start in links.successors(vertex) if vertex in links else []:
                assert self.hits(links, start, {*floor, *ceiling}) <= set(floor[: place + 1])
        assert self.hits(self.graph, self.ends[arc][1], {*floor, *ceiling, self.sink}) <= {
            *floor,
            *ceiling[:1],
        }

    def ceiling_arc(self, arc, marks, text):
        (landing,) = marks["falls back"]
        if self.name == "prepared":
            assert landing in {self.ends[a][1] for a in marks["topmost ceiling U*"]}
        assert not any(name.startswith("last") for name in marks)
        self.trapped(arc, marks)

    def trapped(self, arc, marks):
        """Each way on from an arc of the open strip meets the drawn way to it before any exit."""
        if self.name == "input":
            return
        floor, ceiling = (self.along(marks[it]) for it in ("lowest floor F*", "topmost ceiling U*"))
        departure = self.along([*marks.get("the way to it", []), arc])[0]
        used = set(ceiling[: ceiling.index(departure) + 1])
        assert self.sink not in self.hits(self.graph, self.ends[arc][1], {*used, self.sink})
        position = max(floor.index(vertex) for vertex in used if vertex in floor)
        assert marks[f"first = {position}"] == [floor[position]]

    def backward_flipped(self, arc, marks, text):
        first, last = map(int, re.search(r"first = (\d+)\).*\(last = (\d+)", text).groups())
        assert first >= last
        self.trapped(arc, marks)
        if self.name == "prepared":
            floor = marks["lowest floor F*"]
            assert marks[f"last = {last}"] == [self.ends[floor[last - 1]][1]]
            assert marks[f"last = {last}"] == [self.ends[marks.get("the way on", [arc])[-1]][1]]

    def cut_off_component(self, arc, marks, text):
        assert arc in marks["cut-off component"]


def check_all(shows, stride=1):
    """The pairs of a graph and a reason that occurred."""
    seen = set()
    for data, everything in explained(shows, stride):
        sides = {name: Side(data, name) for name in ("input", "prepared") if data[name]}
        differing = {difference["edge"] for difference in data["comparison"]["differences"]}
        assert len(everything) >= sum(len(side.edges) for side in sides.values()) / stride
        for told in everything:
            seen.add((told["side"], sides[told["side"]].check(told)))
            if told["side"] == "input" and told["arc"] in differing:
                assert "prepared network" in told["other"]
    return seen


def test_every_arc_of_both_graphs_has_a_witness_or_an_obstacle():
    shows = [
        run.player_data(from_node_link(case), exact_seconds=0) for case in named_cases().values()
    ]
    for seed in range(100):
        graph = from_node_link(network(seed)[0])
        shows += [run.player_data(graph, reduction=reduction) for reduction in ("lean", "paper")]
    seen = check_all(shows)
    codes = {reason.code for reason in Reason} - {"out_of_time"}
    papers = {r.code for r in Reason if Reason.UNREACHABLE <= r <= Reason.CUT_OFF_COMPONENT}
    assert {reason for side, reason in seen if side == "input"} == codes
    assert {reason for side, reason in seen if side == "prepared"} == {*papers, "tree"}


def test_a_large_network():
    seen = check_all(
        [run.player_data(families.spiral(20_000).graph(), exact_seconds=0)], stride=997
    )
    assert {("prepared", "floor"), ("prepared", "forward_path")} <= seen


def test_a_graph_that_is_not_planar():
    arcs = [(u, v) for u in "abcde" for v in "abcde" if u != v] + [("s", "a"), ("e", "t")]
    positions = {name: (i, i * i) for i, name in enumerate("sabcdet")}
    data = run.player_data(from_node_link(node_link(positions, arcs)))
    assert data["prepared"] is None
    assert {("input", "witness"), ("input", "forced_vertex")} <= check_all([data])


def test_a_path_that_fails_the_check_is_not_shown():
    data = run.player_data(from_node_link(named_cases()["reversal-loses-an-arc"]))
    for witness in data["witnesses"]:
        witness["edges"] = witness["edges"] * 2
    ((_, everything),) = explained([data])
    edges = data["input"]["edges"]
    spoilt = [it for it in everything if it["side"] == "input" and "witness" in edges[it["arc"]]]
    assert spoilt
    assert all(it["path"] is None and "failed the check" in it["text"] for it in spoilt)


def test_an_untraced_difference_blames_nothing():
    data = run.player_data(from_node_link(named_cases()["ring-gains-an-arc"]))
    difference = data["comparison"]["differences"][0]
    difference.update(cause="untraced", vertices=[])
    ((_, everything),) = explained([data])
    told = everything[difference["edge"]]
    assert told["other"].endswith("but which one was not traced.")
    assert not any(name.startswith("cause") for name in told["marks"])
