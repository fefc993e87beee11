import json
import re
from xml.etree import ElementTree

import pytest
import quickjs

from arcsieve.app.exports import export
from arcsieve.app.exports.figures import Figures, Look
from arcsieve.app.exports.handout import key_steps
from arcsieve.app.exports.theme import THEME, theme_css
from arcsieve.app.gallery import EXAMPLES
from arcsieve.core.formats import read_graph
from arcsieve.core.run import player_data, trace
from tests.app.talking import node_link, post, refusal
from tests.examples import run
from tests.exporting import LABELS, compiled, hostile_show, step_of, text_of

SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter(f"{SVG}text")]


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_chapter_is_a_plain_svg(name):
    shown = run(name)
    figures = Figures(shown)
    for step in key_steps(shown["trace"]):
        svg = figures.draw("svg", step)
        assert {"s", "t"} & {*texts(svg)} or shown["trace"]["steps"][step]["component"] is not None
        assert not re.search(r"var\(|calc\(|NaN|undefined|style=", svg)


def test_without_a_step_a_figure_shows_the_answer():
    shown = run("nested")
    assert export(shown, "svg") == export(shown, "svg", step_of(shown, "answer"))
    assert {"Your graph", "useful", "useless"} <= {*texts(export(shown, "svg"))}


@pytest.mark.parametrize("kind", ["html", "svg", "tex", "handout"])
def test_a_graph_with_no_path_is_exported(kind):
    assert "useless" in export(player_data(read_graph(node_link("ts"))), kind)


def test_the_trace_is_that_of_the_api():
    graph = read_graph(EXAMPLES["flipped"].path.read_bytes())
    assert json.loads(export(run("flipped"), "json")) == json.loads(json.dumps(trace(graph)))


def test_labels_stay_text_in_svg():
    svg = export(hostile_show(), "svg", 0)
    tags = {element.tag.removeprefix(SVG) for element in ElementTree.fromstring(svg).iter()}
    assert tags == {"svg", "title", "rect", "g", "path", "text"}
    assert {*LABELS} - {*texts(svg)} == {LABELS[8]}
    assert "a b\ufffd\ufffd\ufffd\ufffd" in texts(svg)


def test_labels_stay_text_in_tikz(tmp_path):
    printed = "".join(text_of(compiled(export(hostile_show(), "tex", 0), tmp_path)).split())
    for label in *LABELS[:6], "%#$&_^~|", "^^5cundefined", "=1+1", "ß", "λ→", "6771", "1F600":
        assert label.replace(" ", "") in printed


def test_a_letter_keeps_its_accents_in_tikz():
    tex = export(player_data(read_graph(node_link("sa", "at", a="ệíế"))), "tex")
    assert r"\d{\^{e}}\'{\i}\arcsieveUnknown{1E}{BF}" in tex


def test_every_character_compiles(tmp_path):
    shown = player_data(read_graph(node_link("st")))
    blocks = range(0x500), range(0x1E00, 0x2300), [0xD800, 0xFFFF, 0x10FFFF]
    shown["scene"]["shots"][0]["caption"] = "".join(chr(c) for block in blocks for c in block)
    tex = export(shown, "tex", 0)
    # So many in one line would be wider than TeX can measure.
    assert compiled(tex.replace("{10}{10}", "{5}{5}").replace("{0.8em}", "{1pt}"), tmp_path)


def test_a_tikz_figure_can_be_input_twice(tmp_path):
    (tmp_path / "frame.tex").write_text(export(run("flipped"), "tex"))
    figure = r"\resizebox{5cm}{!}{\input{frame}}"
    paper = r"\documentclass{article}\usepackage{tikz}\begin{document}"
    text = text_of(compiled(rf"{paper}Before {figure} {figure} end\end{{document}}", tmp_path))
    assert text.count("Your graph") == 2 and "end" in text


def test_a_close_up_stays_within_what_tex_can_measure(tmp_path):
    shown = json.loads(json.dumps(run("five-humps")))
    step = step_of(shown, "humps")
    x, y = shown["geometry"]["prepared"]["positions"][3]
    shown["scene"]["shots"][step]["box"] = x - 0.1, y - 0.1, x + 0.1, y + 0.1
    assert re.search(r"\d{5}\.\d", export(shown, "svg", step))
    assert compiled(export(shown, "tex", step), tmp_path)


def test_key_steps_cover_the_story_and_follow_few_components():
    steps = run("five-humps")["trace"]["steps"]
    kinds = [steps[number]["kind"] for number in key_steps(run("five-humps")["trace"])]
    assert {"given", "humps", "forward", "first", "last", "answer", "flow"} <= {*kinds}
    assert kinds.count("forward") == 1 < sum(step["kind"] == "forward" for step in steps)
    nested = run("nested")["trace"]
    followed = {nested["steps"][number]["component"] for number in key_steps(nested)} - {None}
    assert followed == {1, 3}  # An outside case, and the richer of two inside cases.
    assert "They follow 2 of its 7 components" in export(run("nested"), "handout")


def test_the_route_names_the_file_and_refuses_a_missing_step(client):
    answer = post(client, "/ui/export", name="../a<b.json", kind="tex", step=2)
    assert answer.text.startswith("% Step 2")
    assert 'filename="a-b.tex"' in answer.headers["content-disposition"]
    assert "steps 0 to" in refusal(post(client, "/ui/export", kind="svg", step=999), 422)


def test_the_unrolled_view_is_exported_with_no_browser(tmp_path):
    shown = run("five-humps")
    tex = export(shown, "tex", step_of(shown, "last"), look=Look(unrolled=True))
    assert len(re.findall(r"arc\([^)]* and ", tex)) == 5, "Each hump is half an ellipse."
    assert "again" in text_of(compiled(tex, tmp_path))


def test_the_stylesheet_has_the_colours_of_the_table():
    assert THEME.read_text(encoding="utf-8") == theme_css(), "Run `make theme`."


def test_a_style_that_is_not_in_the_table_is_named():
    shown = player_data(read_graph(node_link("st")))
    mark = {"kind": "line", "style": "tartan", "items": [0], "start": 0, "end": 99}
    shown["scene"]["marks"].append(mark)
    with pytest.raises(quickjs.JSException, match='no style "tartan"'):
        export(shown, "svg", 0)
