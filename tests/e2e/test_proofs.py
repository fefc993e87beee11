"""The proofs, on their own pages and over the player."""

import re

from playwright.sync_api import expect

from arcsieve.core.proofs import PROOFS
from tests.e2e.playing import go, ready

PHONE = {"width": 360, "height": 720}


def current(scope):
    return scope.locator("li[aria-current=step] h3").first


def test_a_proof_steps_by_buttons_and_keys_and_fits_a_phone(page, axe):
    page.goto("/proofs")
    axe(page)
    page.get_by_role("link", name="Why is a path that takes Q2 walled in?").click()
    expect(current(page)).to_have_text("Entrances and exits do not take turns")
    picture = page.locator("svg.stage").first
    expect(picture.locator("path.line.s-floor")).to_have_count(0)
    page.keyboard.press("ArrowRight")
    expect(current(page)).to_have_text("So Q1 is useful")
    expect(page.locator(".graph-change")).to_have_text(re.compile("^This is a different graph"))
    expect(picture.locator("path.line.s-floor")).to_have_count(1)
    axe(page)

    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme="dark")
    page.get_by_role("button", name="Next").click()
    expect(page.get_by_role("heading", name="builds a wall")).to_be_visible()
    expect(page.get_by_role("heading", name="So Q1 is useful")).to_be_hidden()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    axe(page)


def test_every_picture_can_be_drawn(page):
    page.goto("/proofs/errata")
    drawn = page.evaluate(
        """async (slugs) => {
            const { startProof } = await import("/static/js/features/proofs/stepper.js");
            const drawn = [];
            for (const slug of slugs) {
                const html = await (await fetch(`/proofs/${slug}`)).text();
                const parsed = new DOMParser().parseFromString(html, "text/html");
                const article = parsed.querySelector("article");
                document.querySelector("article").replaceWith(article);
                startProof(article);
                for (const step of article.querySelectorAll("li[data-picture]")) {
                    step.click();
                    drawn.push(step.closest(".stepper").querySelectorAll(".stage .line").length);
                }
            }
            return drawn;
        }""",
        [proof.slug for proof in PROOFS],
    )
    assert len(drawn) > 100 and all(drawn)


def test_the_text_needs_no_javascript(new_page):
    page = new_page(java_script_enabled=False, viewport=PHONE)
    page.goto("/proofs/boundary")
    expect(page.locator("li[data-picture]:visible")).to_have_count(6)


def test_a_reference_opens_over_the_player_which_keeps_its_place(page, axe):
    page.goto("/examples/hump-exit")
    go(ready(page), "hump_exit")
    step, address = page.evaluate("player.step"), page.url
    reference = page.get_by_role("link", name="Proof: Lemma 15")
    reference.click()
    dialog = page.locator("dialog.proof-dialog")
    expect(current(dialog)).to_have_text("Go over the hump")
    page.keyboard.press("ArrowRight")
    expect(current(dialog)).to_contain_text("Land under it")
    axe(page)

    dialog.get_by_role("button", name="open strip").click()
    expect(page.locator("dialog.entry")).to_be_visible()
    page.keyboard.press("Escape")
    dialog.get_by_role("link", name="Lemma 12").click()
    expect(dialog.get_by_role("heading").first).to_contain_text("Lemma 12")
    dialog.get_by_role("button", name="Back to the previous proof").click()
    expect(dialog.get_by_role("heading").first).to_contain_text("Lemma 15")
    page.keyboard.press("Escape")
    expect(reference).to_be_focused()
    assert page.evaluate("player.step") == step
    assert page.url.split("#")[0] == address.split("#")[0]
