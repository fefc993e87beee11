"""The static site, behind a plain file server and under a path that it was not told."""

import json
import re
import subprocess
import threading
from functools import partial
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urljoin, urlsplit

import pytest
from playwright.sync_api import expect

from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.lessons import LESSONS
from arcsieve.core.practice import KINDS
from arcsieve.core.proofs import PROOFS
from tests.e2e.playing import go, ready
from tests.serving import COMMAND

SUB_PATH = "~lecturer/graphs 101"
TITLE = "Wéek <b>1 & 2"
OWN = {
    f"{TITLE}.txt": "s -> a\na -> b\nb -> a\nb -> t",
    # Its page would have the same name, and its drawing has no height.
    "week b 1 2.dot": 'digraph { s [pos="0,0"]; t [pos="1,0"]; s -> t }',
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    top = tmp_path_factory.mktemp("www")
    for name, text in OWN.items():
        (top / name).write_text(text)
    subprocess.run([COMMAND, "site", SUB_PATH, *OWN, "--exercises", "2"], cwd=top, check=True)
    return top / SUB_PATH


@pytest.fixture
def address(site):
    handler = partial(SimpleHTTPRequestHandler, directory=site.parents[1])
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.socket.listen(128)
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH}/"
        server.shutdown()


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.targets, self.ids, self.embedded = [], set(), None
        self.feed(text)
        if found := re.search(r'id="player-data">(.*?)</script>', text):
            self.embedded = json.loads(found[1])

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        assert tag != "form" and found.get("type") != "file"
        self.ids.add(found.get("id"))
        if not (tag == "a" and found.get("href", "").startswith("https://")):
            self.targets += [found[name] for name in ("href", "src") if name in found]


def test_every_link_and_asset_is_a_file_of_the_site(site):
    base = "http://host/sub/"
    names, pages, anchors = ["index.html"], {}, []
    for name in names:
        text, targets = (site / name).read_text(encoding="utf-8"), []
        if name.endswith(".html"):
            pages[name] = Page(text)
            targets = pages[name].targets
        elif name.endswith(".js"):
            targets = re.findall(r'^import [^;]*?"([^"]+)";', text, re.M)
        elif name.endswith(".css"):
            targets = re.findall(r"url\([\"']?(?!#|data:)([^\"')]+)", text)
        for target in targets:
            whole = urljoin(base + name, target)
            assert whole.startswith(base), (name, target)
            file, anchor = urlsplit(whole).path.removeprefix("/sub/"), urlsplit(whole).fragment
            assert (site / file).is_file(), (name, target)
            anchors += [(file, anchor)] if anchor else []
            names += [] if file in names else [file]

    assert [it for it in anchors if it[1] not in pages[it[0]].ids] == []
    assert set(pages) == {path.relative_to(site).as_posix() for path in site.rglob("*.html")}
    assert {name.removesuffix(".html") for name in pages} >= {
        *("tour", "glossary", "proofs/errata", "graphs/week-b-1-2", "graphs/week-b-1-2-2"),
        *(f"lessons/{lesson.slug}" for lesson in LESSONS),
        *(f"proofs/{proof.slug}" for proof in PROOFS),
        *(f"practice/{name}" for name in KINDS),
    }
    for name in EXAMPLES:
        run = pages[f"examples/{name}.html"].embedded
        assert "undecided" not in {edge["verdict"] for edge in run["input"]["edges"]}, name
    assert len(pages["examples/nested.html"].embedded["unrolled"]) == 2


def test_a_student_goes_through_the_site(new_page, address, axe):
    """Any request that fails, as one for a server would, fails this test."""
    page = new_page(reduced_motion="reduce")
    link, button = partial(page.get_by_role, "link"), partial(page.get_by_role, "button")
    page.goto(address)
    axe(page)
    link(name="five-minute tour").click()
    drawn = page.locator(".stop:visible svg.stage path.line").first
    drawn.wait_for(state="attached")  # The stops cannot be counted before the tour has loaded.
    for _ in range(page.locator(".stop").count() - 1):
        drawn.wait_for(state="attached")
        page.keyboard.press("PageDown")

    link(name="first lesson").click()
    for lesson in LESSONS:
        page.wait_for_url(f"**/lessons/{lesson.slug}.html")
        expect(page.locator(".waiting")).to_have_count(0)
        page.locator("[data-exercise]").last.scroll_into_view_if_needed()
        page.locator("[data-exercise]").last.locator(".exercise-drawing").wait_for()
        expect(page.locator(".notice.error")).to_have_count(0)
        if lesson.slug == "strips":
            page.get_by_label("Pairs of arches").press("End")
            expect(page.locator(".race .said")).to_contain_text(re.compile(r"On 1,\d{3} arcs"))
        page.locator("a.next").click()

    link(name="Gallery", exact=True).click()
    link(name=EXAMPLES["hump-exit"].title).click()
    go(ready(page), "hump_exit")
    expect(page.locator("#toolbar")).not_to_contain_text(re.compile("Share|Edit"))
    link(name="Proof: Lemma 15").click()
    dialog = page.locator("dialog.proof-dialog")
    dialog.get_by_role("link", name="Lemma 12").click()
    expect(dialog.get_by_role("heading").first).to_contain_text("Lemma 12")
    page.keyboard.press("Escape")

    link(name="Practice", exact=True).click()
    link(name=KINDS["humps"].title).click()
    # After the last graph of the stock comes the first again.
    for seed in (2, 1):
        button(name="Show the model answer").click()
        button(name="Another graph").click()
        page.wait_for_url(f"**/practice/humps.html?seed={seed}")
    page.goto(f"{address}practice/humps.html?seed=3")
    expect(page.locator(".notice.error")).to_contain_text("only the graphs with the seeds 1 to 2")

    link(name="arcsieve", exact=True).click()
    link(name=TITLE).click()
    expect(ready(page).locator("h1")).to_have_text(TITLE)
    page.keyboard.press("End")
    page.wait_for_url(re.compile(r"/graphs/week-b-1-2\.html#step=\d+"))
    verdicts = page.evaluate("player.data.input.edges.map(edge => edge.verdict)")
    assert verdicts == ["useful", "useful", "useless", "useful"]
