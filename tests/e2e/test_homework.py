"""A teacher prints homework and shares an exercise, and a student tries it."""

import re

from playwright.sync_api import expect


def button(page, text):
    return page.get_by_role("button", name=text, exact=True)


def test_the_sheets_print_one_to_a_page(page, axe, tmp_path):
    page.goto("/practice/which-case")
    page.get_by_text("Print homework for a class").click()
    page.get_by_label("Students").fill("3")
    assert page.get_by_label("Seed").input_value().isdecimal()
    page.get_by_label("Seed").fill("7")
    button(page, "Make the sheets").click()
    for part, label in ("sheets", "Download the sheets"), ("key", "Download the answer key"):
        with page.expect_download() as download:
            page.get_by_role("link", name=label).click()
        download.value.save_as(tmp_path / f"{part}.html")
    axe(page)
    assert "--students 3 --seed 7" in (tmp_path / "key.html").read_text("utf-8")
    page.goto((tmp_path / "sheets.html").as_uri())
    for paper in "A4", "Letter":
        assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 3


def test_a_shared_exercise_offers_the_run_after_a_try(page, axe, expect_failure):
    expect_failure("/api/v1/shares")
    page.goto("/examples/roundabout")
    button(page, "Share").click()
    page.get_by_label("Share as").select_option("humps")
    button(page, "Create link").click()
    expect(page.locator("dialog .notice")).to_contain_text("does not suit")
    page.get_by_label("Share as").select_option("useless-arcs")
    button(page, "Create link").click()
    link = page.get_by_label("Link", exact=True).input_value()

    for address in link, link.replace("/s/", "/embed/"):
        page.goto(address)
        expect(page.locator(".exercise-prompt")).to_have_text("Mark every useless arc.")
        expect(page.locator(".s-useless, .s-useful, a[href*='run=']")).to_have_count(0)
        expect(button(page, "Show the model answer")).to_be_hidden()
        page.locator(".exercise-options button").first.click()
        button(page, "Check").click()
        expect(button(page, "Show the model answer")).to_be_visible()
        axe(page)
        page.get_by_role("link", name="Watch the algorithm run").click()
        expect(page.locator("svg#stage")).to_have_attribute("data-step", "0")
