"""The guided tour, as a newcomer takes it."""

import re

from playwright.sync_api import expect


def at(page, name):
    expect(page.locator(".stop:visible")).to_have_attribute("data-stop", name)
    return page.locator(".stop:visible")


def test_a_clicker_goes_from_the_home_page_to_a_lesson_and_the_place_is_kept(new_page, axe):
    page = new_page(reduced_motion="reduce", viewport={"width": 1024, "height": 768})
    page.goto("/")
    page.get_by_role("link", name="five-minute tour").click()
    at(page, "flow")
    *pictured, last = page.locator(".stop").evaluate_all("all => all.map(it => it.dataset.stop)")
    for name in pictured:
        stop = at(page, name)
        expect(stop.locator("svg.stage path.line").first).to_be_attached()
        for width, height in (667, 375), (1024, 768):
            page.set_viewport_size({"width": width, "height": height})
            page.wait_for_function("(most) => document.body.scrollHeight <= most", arg=height)
        if name == "check":
            stop.get_by_role("combobox").focus()
            stop.get_by_role("combobox").select_option("u→p")
            expect(stop.locator(".said")).to_contain_text("u→p is useless")
            axe(page)
        page.keyboard.press("PageDown")
    at(page, last).get_by_role("link", name="first lesson").click()
    expect(page).to_have_url(re.compile("/lessons/"))
    page.go_back()
    at(page, last)
    page.go_back()
    at(page, pictured[-1])
    page.reload()
    at(page, pictured[-1])
    page.get_by_role("link", name="Skip to the content").press("Enter")
    expect(page).to_have_url(re.compile(f"#{pictured[-1]}$"))
    page.get_by_role("link", name="One strip").click()
    at(page, "inside")
    page.keyboard.press("ArrowLeft")
    at(page, "floor")


def test_the_hump_is_walked_by_touch_on_a_phone(new_page, axe):
    phone = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "color_scheme": "dark"}
    page = new_page(reduced_motion="reduce", **phone)
    page.goto("/tour#try-hump")
    stop = at(page, "try-hump")
    for vertex in "abuefpqcdt":
        box = stop.locator("svg.stage text").get_by_text(vertex, exact=True).bounding_box()
        page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(stop.locator(".said")).to_contain_text("is useful")
    axe(page)
    assert page.evaluate("() => document.documentElement.scrollWidth") <= 360
    page.get_by_role("button", name="Next").tap()
    at(page, "hump")
