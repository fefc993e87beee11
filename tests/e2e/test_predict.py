"""Predict mode."""

import json
import math
from collections import Counter, defaultdict

import pytest
from playwright.sync_api import expect

from tests.core.story.frames import frame
from tests.e2e.companions import data_of, events, example, go, middle_of, play, steps
from tests.networks import named_cases, network

ALL_QUESTIONS = """async (text) => {
  const { Player } = await import("/static/js/player/player.js");
  const { questionsOf } = await import("/static/js/features/predict/questions.js");
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const player = new Player(JSON.parse(text), svg);
  return JSON.stringify(player.steps.flatMap((_, step) => questionsOf(player, step)));
}"""


def questions_of(page, data):
    return json.loads(page.evaluate(ALL_QUESTIONS, json.dumps(data)))


def heading(curve):
    return math.atan2(curve[3] - curve[1], curve[2] - curve[0])


def sides(data, event):
    """The vertices of the floor and of the ceiling of the strip that an event is in, by replay."""
    ends, trace = data["geometry"]["prepared"]["ends"], data["trace"]["events"]

    def along(arcs):
        return [ends[arcs[0]][0], *(ends[arc][1] for arc in arcs)]

    strips, paths = {}, {}
    for index, it in enumerate(trace):
        if it["type"] in ("floor", "ceiling"):
            paths[it["type"], it["component"]] = along(it["arcs"])
        if it["type"] == "strip":
            strips[it["strip"]] = [
                paths.get((s, it["component"]), []) for s in ("floor", "ceiling")
            ]
        if it["type"] in ("slice", "finish") and index > event:
            return strips[it["strip"]]
        if it["type"] == "slice":
            (floor, ceiling), path = strips[it["strip"]], along(it["path"])
            start = floor.index(path[0])
            if it["link"] == "forward":
                end = floor.index(path[-1])
                strips[it["down"]] = floor[start : end + 1], path
                strips[it["up"]] = floor[:start] + path + floor[end + 1 :], ceiling
            else:
                end = ceiling.index(path[-1])
                strips[it["down"]] = floor[start:], path + ceiling[end + 1 :]
                strips[it["up"]] = floor[:start] + path, ceiling[: end + 1]
    raise AssertionError("The event is in no strip.")


def check(data, question):
    """Judge a question by the drawing and the result, and return what it was about."""
    figure, trace, at = data["geometry"]["prepared"], data["trace"], question["at"]
    step, options = trace["steps"][at["step"]], question["options"]
    right = [option for option in options if option["right"]]
    assert 0 < len(right) < len(options) <= 5
    verdicts = [event for event in trace["events"][: step["end"]] if event["type"] == "verdict"]
    if question["kind"] == "useless":
        decided = {arc for event in verdicts for arc in event["arcs"] + event["tree_arcs"]}
        assert not decided & {option["arc"] for option in options}
        for option in options:
            for edge in data["prepared"]["edges"][option["arc"] : option["arc"] + 1]:
                assert option["right"] == (edge["verdict"] == "useless")
        return f"after {step['kind']}"
    if question["kind"] == "push":
        # The label of the right option is the least of those on the screen.
        shown = frame(data, **at).marks
        labels = {
            arc: it["text"] for it in shown if it["kind"] == "arc_label" for arc in it["items"]
        }
        room = [float(labels[it["arc"]].split()[-1].replace("∞", "inf")) for it in options]
        assert [it == min(room) for it in room] == [option["right"] for option in options]
        return "push"
    move, following = trace["events"][step["start"] + at["move"] :][:2]
    if question["kind"] == "link":
        floor, ceiling = sides(data, step["start"] + at["move"])
        (start,), end = question["marks"][0]["items"], figure["ends"][move["arc"]][1]
        if end in floor:
            link = "forward" if floor.index(end) > floor.index(start) else "backward"
        else:
            link = "up_cross"
            assert end in ceiling
        assert [option["text"].lower() for option in right] == [link.replace("_", "-")]
        return link
    x0, y0, x1, y1 = figure["curves"][move["arc"]][-4:]
    back = heading([x1, y1, x0, y0])
    arcs = [option["arc"] for option in options]
    arcs.sort(key=lambda arc: (heading(figure["curves"][arc]) - back) % math.tau)
    assert right[0]["arc"] == following["arc"] == arcs[move["search"] == "ceiling"]
    return move["search"]


def test_every_question_has_the_true_answer_under_an_unpredictable_letter(page):
    page.goto("/gallery")
    seen, letters = Counter(), defaultdict(list)
    graphs = [*named_cases().values(), example("up-cross"), example("five-humps")]
    for run in [*((graph, "lean") for graph in graphs), *map(network, range(45))]:
        data = data_of(*run)
        for question in questions_of(page, data):
            seen[about := check(data, question)] += 1
            if question["kind"] == "useless":
                about = "useless"
            letters[about].append([option["right"] for option in question["options"]])
    # Whatever a question is about, option A is right as often as chance would have it.
    for about, rows in letters.items():
        chances = [sum(row) / len(row) for row in rows]
        spread = math.sqrt(sum(chance * (1 - chance) for chance in chances))
        assert abs(sum(row[0] for row in rows) - sum(chances)) < 3 * spread, about
        assert {row[0] for row in rows} == {True, False}, about
    assert {"floor", "ceiling", "slice", "forward", "up_cross", "backward", "push"} <= set(seen)
    assert {"after boundary", "after last", "after q2", "after prepared"} <= set(seen)


@pytest.fixture(scope="module")
def data():
    return data_of(named_cases()["hump-exit"])


def ask(page, data, kind):
    """Step up to the first question of a kind, and return it."""
    play(page, data)
    question = next(it for it in questions_of(page, data) if it["kind"] == kind)
    page.keyboard.press("p")
    go(page, **question["at"])
    page.keyboard.press("ArrowRight")
    expect(page.locator(".predict .sentence")).to_have_text(question["text"])
    return question


def test_a_click_on_the_next_arc(page, data, axe):
    question = ask(page, data, "turn")
    expect(page.locator("#stage text.letter")).to_have_text(["A", "B"])
    axe(page)
    page.mouse.click(*middle_of(page, next(o["arc"] for o in question["options"] if o["right"])))
    expect(page.locator(".predict")).to_contain_text("Right.")
    expect(page.locator(".predict")).to_contain_text(question["why"])
    expect(page.locator(".score")).to_have_text("1 of 1 right")
    assert page.evaluate("[player.move, player.selection]") == [question["reveal"]["move"], None]
    axe(page)


def test_a_click_on_a_letter(page, data):
    question = ask(page, data, "turn")
    wrong = [option["right"] for option in question["options"]].index(False)
    box = page.locator("#stage path.letter").nth(wrong).bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(page.locator(".predict")).to_contain_text("Not quite.")
    drawn = page.locator("#stage [data-layer=predict]")
    expect(drawn.locator(".band.s-wrong")).to_have_count(1)
    expect(drawn.locator("[class*=s-useless]")).to_have_count(0)


def test_a_wrong_class_by_key_counts_once(page, data):
    question = ask(page, data, "link")
    right = [option["right"] for option in question["options"]].index(True)
    page.keyboard.press("abc"[right - 1])
    expect(page.locator(".predict")).to_contain_text("Not quite.")
    go(page, **question["at"])
    page.keyboard.press("ArrowRight")
    page.keyboard.press("abc"[right])
    expect(page.locator(".predict")).to_contain_text("Right.")
    expect(page.locator(".score")).to_have_text("0 of 1 right")


def test_marking_useless_arcs_on_a_phone(new_page, axe):
    page = new_page(viewport={"width": 390, "height": 800}, color_scheme="dark", has_touch=True)
    question = ask(page, data_of(example("flipped")), "useless")
    for button, option in zip(page.locator(".option").all(), question["options"], strict=True):
        for _ in range(1 if option["right"] else 2):
            button.tap()
        expect(button).to_have_attribute("aria-pressed", str(option["right"]).lower())
    axe(page)
    page.get_by_role("button", name="Check").tap()
    expect(page.locator(".score")).to_have_text("1 of 1 right")
    why = next(option["why"] for option in question["options"] if option["right"])
    expect(page.locator(".predict")).to_contain_text(why[1:])
    axe(page)


def test_nothing_gives_the_answer_away(page, data):
    question = ask(page, data, "turn")
    step = data["trace"]["steps"][question["at"]["step"]]
    assert step["kind"] in ("floor", "ceiling") and events(data, "tree")
    page.get_by_role("button", name="Unroll", exact=True).click()
    expect(page.locator(".unrolled")).to_be_hidden()
    page.get_by_role("tab", name="Contents").click()
    text = page.locator("body").inner_text()
    assert not any(it["text"] in text for it in data["trace"]["steps"][question["at"]["step"] :])
    assert f"of {data['scene']['shots'][question['at']['step']]['moves']}" not in text.lower()
    page.get_by_role("button", name="Skip", exact=True).click()
    expect(page.locator(".score")).to_have_text("0 of 0 right, 1 skipped")
    go(page, steps(data, "ceiling")[0])
    expect(page.locator(".unrolled")).to_be_visible()


@pytest.mark.parametrize("grain", ["step", "move"])
def test_a_clicker_meets_every_question_and_reaches_the_end(page, data, grain):
    play(page, data)
    questions, asked = questions_of(page, data), []
    page.evaluate("(grain) => player.set({grain})", grain)
    page.keyboard.press("p")
    page.keyboard.press("f")
    presses = data["scene"]["shots"][-1]["tick"] + 2 * len(questions)
    while presses and page.evaluate("player.step < player.last"):
        page.keyboard.press("PageDown")
        presses -= 1
        if page.locator("button.option").first.is_visible():
            asked.append(page.locator(".predict .sentence").inner_text().strip())
    assert asked == [question["text"] for question in questions]
    assert page.evaluate("player.step === player.last")


def test_switching_off_drops_the_question(page, data):
    ask(page, data, "turn")
    page.keyboard.press("p")
    expect(page.locator(".predict")).to_be_hidden()
    expect(page.locator(".letter, .s-offered")).to_have_count(0)
    page.keyboard.press("ArrowRight")
    assert page.evaluate("player.move") is None


def test_the_first_hint_leaves_a_phones_tools_in_sight(page):
    page.set_viewport_size({"width": 390, "height": 800})
    play(page, data_of(example("five-humps")))
    page.keyboard.press("p")
    tools, hint = (page.locator(it).bounding_box() for it in ("#toolbar", "#toasts .notice"))
    assert hint["y"] >= tools["y"] + tools["height"]
