import copy
import io
import re
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from arcsieve.app.exports.figures import Figures, Look
from arcsieve.app.exports.handout import key_steps
from arcsieve.core.errors import InputError
from tests.examples import run
from tests.exporting import LABELS, compiled, hostile_show, rendered, step_of, text_of, word_boxes

SVG = "{http://www.w3.org/2000/svg}"


def slides(shown, selection, **look):
    archive = ZipFile(io.BytesIO(Figures(shown, Look(**look)).deck("zip", selection, "")))
    return {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}


def steps(first, last):
    return {"first": first, "last": last}


def drawings(slide):
    return slide.findall("*[@class='drawing']")


def texts(element):
    return [it.text for it in element.iter(f"{SVG}text")]


def place_of(name, slide):
    return next((it.get("x"), it.get("y")) for it in slide.iter(f"{SVG}text") if it.text == name)


@pytest.mark.parametrize("name", ["five-humps", "textbook"])
def test_slides_have_one_size_large_type_and_their_narration(name):
    trace = run(name)["trace"]
    deck = slides(run(name), "key", unrolled=name == "five-humps")
    assert [*deck] == [f"step-{step:03}.svg" for step in key_steps(trace)]
    [(width, height)] = {(int(it.get("width")), int(it.get("height"))) for it in deck.values()}
    assert width * 9 == height * 16
    assert len({drawings(slide)[0].get("height") for slide in deck.values()}) == 1
    for step, slide in zip(key_steps(trace), deck.values(), strict=True):
        smallest = min(float(it.get("font-size")) for it in slide.iter(f"{SVG}text"))
        assert smallest / height * 540 >= 18, "In points, on a slide 7.5 inches high."
        _, number, *lines = texts(slide.find("*[@class='words']"))
        assert (number, " ".join(lines)) == (f"Step {step}", trace["steps"][step]["text"])
        assert slide.find(f"{SVG}rect").get("fill") == "#ffffff"


def test_the_camera_moves_only_for_a_close_up():
    shown = copy.deepcopy(run("five-humps"))
    shots = shown["scene"]["shots"]
    left, bottom, right, top = shots[0]["box"]
    shots[1]["box"] = left - 60, bottom, right, top + 40
    shots[3]["box"] = left, top - 100, left + 400, top
    places = [place_of("q", slide) for slide in slides(shown, steps(0, 3)).values()]
    assert places[0] == places[1] == places[2] != places[3]


def test_slides_can_be_bare_and_hold_the_unrolled_view():
    floor = step_of(run("five-humps"), "floor")
    look = {"narration": False, "unrolled": True, "transparent": True}
    before, after = slides(run("five-humps"), steps(floor - 1, floor), **look).values()
    assert len(drawings(before)) == 1 and "F* again" in texts(drawings(after)[1])
    assert after.find(f"{SVG}rect") is None and after.find("*[@class='words']") is None


def test_a_chapter_leaves_out_its_idle_steps_unless_it_has_no_others():
    assert [*slides(run("five-humps"), {"chapter": 2})] == [f"step-00{i}.svg" for i in (1, 2, 3)]
    deck = slides(run("five-humps"), {"chapter": 5})
    assert {"step-007.svg", "step-015.svg"} <= {*deck} and "step-014.svg" not in deck


def test_beamer_holds_any_text_within_its_slides(tmp_path):
    shown = hostile_show()
    told = shown["trace"]["steps"]
    for step, words in enumerate(["W" * 5000, "東@m " * 900, "|`'- " * 300], 1):
        told[step]["text"] = told[step]["why"] = words
    told[0]["why"] = shown["trace"]["chapters"][0]["title"] = " ".join(LABELS)
    tex = Figures(shown).deck("tex", steps(0, 3), "\n".join(LABELS)).decode()
    pdf = compiled(tex, tmp_path, pages=4)
    assert "Overfull" not in pdf.with_suffix(".log").read_text(errors="replace")
    assert all(0 <= low < high <= 1 for box in word_boxes(pdf) for low, high in box)
    printed = "".join(text_of(pdf).split())
    assert all(label in printed for label in LABELS[4:6]) and "W" * 150 in printed
    assert rendered(pdf, 320).height == pytest.approx(180, abs=1)


def test_a_huge_deck_is_refused():
    shown = copy.deepcopy(run("flipped"))
    shown["scene"]["shots"][1]["caption"] = "^" * 50_000
    with pytest.raises(InputError, match="Step 1 draws more than pdflatex can hold"):
        Figures(shown).deck("tex", steps(0, 1), "")
    shown["trace"]["steps"] *= 20
    with pytest.raises(InputError, match="201 slides, but a deck holds at most 200"):
        slides(shown, steps(0, 200))
    shown["input"]["edges"] = [0] * 50_000
    with pytest.raises(InputError, match=r"11 slides, .* 50000 arcs holds at most 10\."):
        slides(shown, steps(0, 10))


def test_a_frame_is_cropped_to_its_drawing():
    shown = run("five-humps")
    figures = Figures(shown, Look(unrolled=True))
    frame = ElementTree.fromstring(figures.draw("svg", step_of(shown, "last")))
    assert "F* again" in texts(drawings(frame)[1])
    [drawing] = drawings(ElementTree.fromstring(Figures(shown).draw("svg", 0)))
    left, top, width, height = map(float, drawing.get("viewBox").split())
    paths = "".join(it.get("d") for it in drawing.iter(f"{SVG}path"))
    xs, ys = zip(
        *[map(float, it) for it in re.findall(r"[ML]([\d.]+) ([\d.]+)", paths)], strict=True
    )
    gaps = min(xs) - left, min(ys) - top, left + width - max(xs), top + height - max(ys)
    assert all(5 < gap < 32 for gap in gaps), "A margin, and at most a vertex's radius."
