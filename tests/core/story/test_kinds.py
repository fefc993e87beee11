"""Each kind of step is complete, and an incomplete one says what it lacks."""

import json
from typing import get_args

import pytest

from arcsieve.core.formats import read_graph
from arcsieve.core.run import trace
from arcsieve.core.story.outside import Q2
from arcsieve.core.story.step import StoryStep
from arcsieve.core.story.tell import KINDS, pseudocode
from arcsieve.core.trace.steps import StepKind

PARTS = {name: getattr(Q2, name) for name in ("code", "why", "lemma", "sentence", "marks")}


@pytest.mark.parametrize("part", PARTS)
def test_a_missing_part_is_named_with_its_kind(part):
    others = {name: value for name, value in PARTS.items() if name != part}
    with pytest.raises(TypeError, match=rf"'detour' has no {part}\.$"):
        type("Detour", (StoryStep,), others, kind="detour")


def test_a_kind_may_inherit_marks_but_no_words():
    with pytest.raises(TypeError, match=r"no code and no why and no lemma and no sentence\.$"):
        type("Detour", (Q2,), {}, kind="detour")


def test_a_recorded_kind_without_a_class_is_named(monkeypatch):
    monkeypatch.delitem(KINDS, "between")
    with pytest.raises(LookupError, match="'between' has no class"):
        trace(read_graph(b"s -> t"))


def test_each_kind_is_marked_on_exactly_one_line_of_pseudocode():
    lines = [line for _, lines in pseudocode() for line in lines]
    assert sorted(kind for line in lines for kind in line["kinds"]) == sorted(get_args(StepKind))
    assert {kind for line in lines for kind in line["leads_to"]} <= set(KINDS)


def test_the_pseudocode_keeps_its_order_when_keys_are_sorted_as_in_the_offline_file():
    sent = json.loads(json.dumps(pseudocode(), sort_keys=True))
    assert [heading.split()[0] for heading, _ in sent][:3] == ["Prepare", "Decide", "Outside:"]
