"""A server behind nginx under a sub-path, and its pages inside another site's."""

import json

import pytest
from playwright.sync_api import expect

from tests.app.talking import HOSTILE, NESTED, RING, boot, connect, node_link, post, refusal
from tests.nginx import proxied


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with proxied(tmp_path_factory.mktemp("proxy")) as url, connect(url) as client:
        yield client


def test_a_link_plays_under_the_sub_path(site, page):
    link = post(site, "/arcsieve/api/v1/shares", RING, step_number=3).json()
    assert link["url"] == str(site.base_url.join(f"/arcsieve/s/{link['id']}"))
    page.goto(link["url"])
    expect(page.locator("svg#stage")).to_have_attribute("data-step", "3")
    paths = page.eval_on_selector_all("a[href^='/']", "links => links.map(a => a.pathname)")
    assert paths and all(path.startswith("/arcsieve/") for path in paths)
    page.locator(".narration .proof-link").click()
    expect(page.locator("dialog .stepper").first).to_be_visible()
    paths = page.eval_on_selector_all("dialog a", "links => links.map(a => a.pathname)")
    assert paths and all(path.startswith("/arcsieve/") for path in paths)


def test_the_api_works_through_the_proxy(site):
    assert boot(site.get(site.get("/arcsieve/api/v1/examples").json()[0]["url"]))
    assert "data" in json.loads(post(site, "/arcsieve/ui/search", RING).text.splitlines()[-1])
    assert post(site, "/arcsieve/api/v1/solve", NESTED.ljust(20 * 2**20)).status_code == 200
    for _ in range(8):  # A server that hangs up on nginx in mid-upload only sometimes gives 502.
        assert "20 MB" in refusal(post(site, "/arcsieve/api/v1/solve", b" " * 21 * 2**20), 413)
    assert site.get("/arcsieve/openapi.json").json()["servers"] == [{"url": "/arcsieve"}]
    assert site.get("/arcsieve/editor/").headers["location"].endswith("/arcsieve/editor")


def test_another_site_can_frame_the_embed_view(client, server, page, tmp_path):
    id = post(client, "/api/v1/shares", step_number=4).json()["id"]
    course = tmp_path / "course.html"
    course.write_text(f'<iframe src="{server}/embed/{id}?from=2&to=6" width="900" height="600">')
    page.goto(course.as_uri())
    expect(page.frame_locator("iframe").locator("svg#stage")).to_have_attribute("data-step", "4")
    page.frame_locator("iframe").locator(".narration .proof-link").click()
    expect(page.frame_locator("iframe").locator("dialog .stepper").first).to_be_visible()


def test_a_shared_label_or_warning_stays_text(client, page):
    graph = node_link("sa", "at", a=HOSTILE)
    page.goto(post(client, "/api/v1/shares", graph, warnings=[HOSTILE]).json()["url"])
    expect(page.locator("svg#stage")).to_contain_text("</script>")
    expect(page.locator("img[onerror]")).to_have_count(0)


def test_a_broken_link_is_explained_accessibly(page, axe, expect_failure):
    expect_failure("/s/")
    page.goto("/s/abc")
    expect(page.get_by_role("main")).to_contain_text("no such link")
    axe(page)
