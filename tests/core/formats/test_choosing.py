"""Naming the format, and the refusal that asks for it."""

import pickle

from arcsieve.core.errors import Ambiguous
from arcsieve.core.formats import read_graph
from tests.core.formats.reading import arcs, refusal


def test_a_question_crosses_from_a_worker_whole():
    asked = pickle.loads(pickle.dumps(Ambiguous([("matrix", "a matrix"), ("edges", "two arcs")])))
    assert [choice.format for choice in asked.choices] == ["matrix", "edges"]
    assert "a matrix (--format matrix), or two arcs (--format edges)" in str(asked)


def test_a_named_format_outranks_the_content():
    assert arcs(read_graph("digraph x\nx y", format="edges")) == ["digraph>x", "x>y"]
    assert "json, dot" in refusal("a b", format="excel")
