"""`arcsieve.app.play`, in a plain page that stands for a notebook."""

import json
import re
import subprocess
import sys

import networkx as nx
import pytest
from playwright.sync_api import expect

from arcsieve.app import play
from arcsieve.core import InputError, read_graph, solve

ODD = '"></iframe><h1>&amp;'
G = nx.DiGraph([((0, 0), "a"), ("a", ODD), (ODD, "a"), (ODD, 7)], name=ODD)


def test_importing_the_package_imports_nothing_heavy():
    code = "import sys, arcsieve.app; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"numpy", "networkx", "jinja2", "fastapi"} & set(modules)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"t": "7"}, "The sink '7' is not a vertex"),
        ({"step": -1}, "There is no step -1"),
        ({"step": 999}, "There is no step 999"),
        ({"height": "100%"}, "whole number of pixels"),
    ],
)
def test_a_refusal_names_its_cause(options, words):
    with pytest.raises(InputError, match=words):
        play(G, **{"s": (0, 0), "t": 7} | options)


def test_the_player_holds_the_run_and_prints_briefly():
    player = play(G, (0, 0), 7)
    data = json.loads(re.search(r'id="player-data">(.*?)</script>', player.page)[1])
    assert data["input"] == solve(G, (0, 0), 7)["input"]
    assert len(repr(player)) < 80


def test_two_players_keep_to_themselves(page):
    cells = [play(G, (0, 0), 7), play(read_graph("s -> a\na -> t"), step=1)]
    page.set_content("".join(cell._repr_html_() for cell in cells))
    page.evaluate("() => { window.keys = []; onkeydown = (event) => keys.push(event.key) }")
    first, second = (page.frame_locator("iframe").nth(index) for index in (0, 1))
    expect(first.locator("h1")).to_have_text(ODD)
    expect(second.locator("#stage")).to_have_attribute("data-step", "1")
    first.locator("#stage").click(position={"x": 5, "y": 5})
    page.keyboard.press("ArrowRight")
    expect(first.locator("#stage")).not_to_have_attribute("data-step", "0")

    page.mouse.wheel(0, 300)
    page.wait_for_function("() => scrollY > 0")
    # A moment after a step, a player with an address writes the step into it.
    page.wait_for_timeout(300)
    expect(second.locator("#stage")).to_have_attribute("data-step", "1")
    assert page.evaluate("[keys, location.hash, document.body.children.length]") == [[], "", 2]
