"""What the stage draws at every step of the gallery, from the pure shape functions under Node."""

import json
import math
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core.run import player_data
from arcsieve.core.scene.unrolled import with_unrolled
from benchmarks.families import one_way_streets
from tests.core.story.frames import frame
from tests.examples import run

NODE = Path(sys.executable).with_name("node")
PHONE = 360, 300, 1
PROJECTOR = 1024, 420, 1.5
HALF_A_PROJECTOR = 510, 400, 1.3
"""The width and height of the stage, and its weight."""


@cache
def runs():
    gallery = {name: with_unrolled(dict(run(name)), math.inf) for name in EXAMPLES}
    return gallery | {"streets": player_data(one_way_streets(150).graph(), exact_seconds=0)}


@cache
def pictures(screen):
    """Each run's name and data, with one of its pictures. A phone gets the searches' moves too."""
    size = dict(zip(("width", "height", "weight"), screen, strict=True))
    asked = ({"data": data, "screen": size, "moves": screen == PHONE} for data in runs().values())
    lines = "".join(json.dumps(it) + "\n" for it in asked)
    script = Path(__file__).with_name("draw_all.js")
    done = subprocess.run([NODE, script], input=lines, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    drawn = zip(runs().items(), map(json.loads, done.stdout.splitlines()), strict=True)
    return [(name, data, picture) for (name, data), own in drawn for picture in own]


@pytest.mark.parametrize("screen", [PHONE, PROJECTOR, HALF_A_PROJECTOR])
def test_whatever_the_words_name_is_drawn_with_its_name(screen):
    checked, missing = 0, []
    for name, data, picture in pictures(screen):
        shown = frame(data, picture["step"], picture["move"])
        named = {shown.names[v] for m in shown.marks if m["kind"] == "named" for v in m["items"]}
        written = {
            it["text"]
            for it in picture["texts"]
            if it["classes"].startswith("name")
            and "dim" not in it["classes"]
            and 0 < it["at"][0] < screen[0]
            and it["size"] / 2 < it["at"][1] < screen[1]
        }
        checked += len(named)
        missing += [(name, picture["step"], picture["move"], it) for it in named - written]
    assert checked > 500 and not missing


def test_the_position_that_a_label_gets_is_drawn_on_a_phone():
    for name, data, picture in pictures(PHONE):
        step = data["trace"]["steps"][picture["step"]]
        if step["kind"] in ("first", "last"):
            tags = {it["text"] for it in picture["texts"] if "s-position" in it["classes"]}
            assert f"@{data['trace']['events'][step['start']]['position']}" in tags, name


@pytest.mark.parametrize("screen", [PROJECTOR, HALF_A_PROJECTOR])
def test_no_text_is_small_in_presenter_mode(screen):
    for part in "texts", "unrolled":
        assert min(it["size"] for *_, drawn in pictures(screen) for it in drawn[part] or []) >= 16


def test_no_vertex_of_a_small_graph_is_left_out():
    for name, data, picture in pictures(PHONE):
        if data["trace"]["steps"][picture["step"]]["kind"] == "answer":
            assert picture["vertices"] == len(data["input"]["nodes"]), name


def test_the_legend_has_at_most_six_entries_and_explains_what_is_new():
    for name, data, picture in pictures(PROJECTOR):
        shown, tick = frame(data, picture["step"]), data["scene"]["shots"][picture["step"]]["tick"]
        assert len(picture["legend"]) <= 6
        kind = data["trace"]["steps"][picture["step"]]["kind"]
        if name in EXAMPLES and kind in ("floor", "humps", "first", "last", "forward", "hump_exit"):
            new = {m.get("legend") for m in shown.marks if m["start"] == tick and m["items"]}
            assert new - {None, "useful"} <= set(picture["legend"]), (name, kind)


def test_a_position_or_a_label_is_never_a_bare_number_or_an_arrow():
    forms = set()
    for *_, picture in pictures(PROJECTOR):
        for it in picture["texts"]:
            assert "→" not in it["text"]
            if re.search("s-(position|first|last|distance)", it["classes"]):
                forms.add((it["classes"].split("s-")[-1], re.sub(r"\d+", "N", it["text"])))
    assert forms == {("position", "@N"), ("first", "@N"), ("last", "@N"), ("distance", "d=N")}


def test_nothing_is_unrolled_before_there_is_a_floor_to_cut_along():
    for name, data, picture in pictures(PROJECTOR):
        kind = data["trace"]["steps"][picture["step"]]["kind"]
        if name in EXAMPLES and kind in ("tree", "floor", "open_strip"):
            assert (picture["unrolled"] is None) == (kind == "tree")
