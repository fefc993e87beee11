"""The flow chapter, as a reader meets it in the offline file."""

import csv

from playwright.sync_api import expect

from arcsieve.app.exports import export
from tests.e2e.playing import go, ready
from tests.examples import run


def test_trees_a_question_the_last_picture_and_the_table(page, tmp_path):
    file = tmp_path / "flow.html"
    file.write_text(export(run("textbook"), "html"), encoding="utf-8")
    page.goto(file.as_uri())
    go(ready(page), "augment")
    trees = page.locator("#stage .curve.s-dual, #stage .line.s-primal")
    expect(trees).to_have_count(0)
    page.get_by_role("button", name="Trees").click()
    expect(trees).to_have_count(3)

    page.keyboard.press("p")
    go(page, "two_trees")
    page.keyboard.press("ArrowRight")
    page.locator(".predict").get_by_role("button", name="a → c").click()
    expect(page.locator(".predict")).to_contain_text("Right. The limit is a → c.")

    go(page, "final_flow")
    expect(page.locator("#stage .area")).to_have_count(2)
    expect(page.locator("#stage text.label.s-full")).to_have_count(3)
    page.get_by_role("button", name="Table of arcs").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as CSV").click()
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    assert [row["flow"] for row in rows] == ["12", "11", "0", "12", "0", "11", "7", "19", "4"]
