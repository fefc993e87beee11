"""Graphs to export, and looking at the files."""

import json
import re
import subprocess

from PIL import Image, ImageChops, ImageFilter

from arcsieve.core.formats import read_graph
from arcsieve.core.run import player_data
from tests.programs import program

LABELS = [
    "</script><b id=x>",
    '"><img src=x>',
    "<!--<script>",
    "]]>&amp;</svg>",
    r"\input{/no/file}",
    r"}\end{document}",
    "%#$&_^~|`",
    "^^5cundefined",
    "a\n\nb\x00\x1b\x7f\ufffe",
    "=1+1",
    "{{7*7}} ${x} $&",
    "Ångström ß ł ñ ệ",
    "λ→Ω x₁ ∞",
    "東京 Ж 😀 \u202e",
]


def hostile_graph():
    """Arcs far enough apart for every label to be drawn, from s to t through one label each."""
    nodes = [{"id": "s", "x": -30, "y": 0}, {"id": "t", "x": 30, "y": 0}]
    nodes += [{"id": i, "label": label, "x": 0, "y": 3 * i - 20} for i, label in enumerate(LABELS)]
    ends = [pair for i in range(len(LABELS)) for pair in (("s", i), (i, "t"))]
    edges = [{"source": tail, "target": head} for tail, head in ends]
    return json.dumps({"directed": True, "nodes": nodes, "edges": edges}).encode()


def hostile_show():
    """Here the labels are also put where the narration, the legend and the warnings go."""
    shown = player_data(read_graph(hostile_graph()))
    shown["warnings"] = LABELS
    for step in shown["trace"]["steps"]:
        step["text"] += " ".join(LABELS)
    return shown


def step_of(shown, kind):
    return max(i for i, step in enumerate(shown["trace"]["steps"]) if step["kind"] == kind)


def compiled(tex, folder, pages=1):
    """The PDF of a document, which must have so many pages, in fonts that are there."""
    (folder / "figure.tex").write_text(tex, encoding="ascii")
    line = [program("pdflatex"), "-halt-on-error", "-no-shell-escape", "-no-mktex=pk", "figure"]
    done = subprocess.run(line, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
    log = (folder / "figure.log").read_text(errors="replace")
    assert done.returncode == 0 and f"({pages} page" in log, log[-2000:]
    assert "Missing character" not in log
    return folder / "figure.pdf"


def text_of(pdf):
    return subprocess.check_output([program("pdftotext"), "-raw", pdf, "-"], text=True)


def word_boxes(pdf):
    """Each word's span across and down its page, as shares of the page."""
    found = subprocess.check_output([program("pdftotext"), "-bbox", pdf, "-"], text=True)
    width, height = map(float, re.search(r'<page width="(.*?)" height="(.*?)"', found).groups())
    for sides in re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', found):
        left, top, right, bottom = map(float, sides)
        yield (left / width, right / width), (top / height, bottom / height)


def rendered(pdf, width):
    line = [program("pdftoppm"), "-png", "-singlefile", "-scale-to-x", str(3 * width)]
    subprocess.run([*line, "-scale-to-y", "-1", pdf, pdf.with_suffix("")], check=True)
    return Image.open(pdf.with_suffix(".png")).reduce(3)


def unlikeness(screen, figure, blur):
    """The share of the screen's inked pixels that the top of a figure gets plainly wrong."""
    figure = figure.resize((screen.width, round(figure.height * screen.width / figure.width)))
    screen, figure = (
        image.convert("RGB").crop((0, 0, *screen.size)).filter(ImageFilter.GaussianBlur(blur))
        for image in (screen, figure)
    )
    paper = Image.new("RGB", screen.size, max(screen.getcolors(1 << 24))[1])
    return _differing(screen, figure) / _differing(screen, paper)


def _differing(one, other):
    red, green, blue = ImageChops.difference(one, other).split()
    return sum(ImageChops.lighter(ImageChops.lighter(red, green), blue).histogram()[16:])
