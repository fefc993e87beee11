import html
import json
import re
import threading
import xml.etree.ElementTree as ET
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx
import pytest
import segno

from tests.app.talking import (
    HOSTILE,
    NESTED,
    RING,
    USELESS,
    boot,
    connect,
    node_link,
    post,
    refusal,
    useless,
)
from tests.serving import serving


def share(client, graph=NESTED, **fields):
    response = post(client, "/api/v1/shares", graph, **fields)
    assert response.status_code == 200, response.text
    return response.json()["id"]


GRAPHS = {
    "drawn": RING,
    "computed": node_link("ab", "bc", "cb", "cd", "bb", "ab", "ac", b=HOSTILE),
    "not planar": node_link(*(a + b for a in "sab" for b in "tcd"), "ca"),
}


@pytest.mark.parametrize("graph", GRAPHS.values(), ids=GRAPHS)
@pytest.mark.parametrize("fields", [{}, {"reduction": "paper", "exact_seconds": 0, "redraw": True}])
def test_a_link_gives_the_run_that_was_shared(client, graph, fields):
    shared = client.get(f"/api/v1/shares/{share(client, graph, **fields)}")
    assert shared.json() == post(client, "/api/v1/solve", graph, **fields).json()


@pytest.mark.parametrize("graph", GRAPHS.values(), ids=GRAPHS)
def test_a_page_shares_what_it_shows(client, graph):
    data = post(client, "/ui/show", graph).json()
    seen = {"computed": data["drawing"]["computed"], "warnings": data["warnings"]}
    id = share(client, json.dumps(data["input"]), **seen)
    assert client.get(boot(client.get(f"/s/{id}"))["data_url"]).json() == data


def test_the_id_comes_from_the_content(client, server):
    id = share(client)
    assert re.fullmatch("[a-z2-7]{20}", id)
    assert post(client, "/api/v1/shares").json() == {"id": id, "url": f"{server}/s/{id}"}
    assert share(client, json.dumps(json.loads(NESTED), indent=3), name="other.json") == id
    others = [{"reduction": "paper"}, {"step_number": 1}, {"arc": 1}, {"source": "v1"}]
    assert len({id, *(share(client, **fields) for fields in others)}) == 5
    assert refusal(client.get("/api/v1/shares"), 405)


def test_a_title_and_a_note_are_shown_as_text_and_make_a_link_of_their_own(client, server):
    title, note = '"><b>Woche 3</b> & ü', "</p><script>a()</script>\nWhich arc?"
    id = share(client, title=f" {title}\n", note=note.replace("\n", "\r\n"))
    assert id == share(client, title=title, note=note)
    assert len({id, share(client, title="Other", note=note), share(client, title=title)}) == 3
    assert share(client, title=" ", note="\n") == share(client)
    for path in ("s", "embed"):
        page = client.get(f"/{path}/{id}").text
        assert "<b>Woche" not in page and "<script>a()" not in page
        preview = dict(re.findall(r'<meta property="og:(\w+)" content="([^"]*)">', page))
        shown = [html.unescape(preview[name]) for name in ("title", "description", "url")]
        assert shown == [title, note, f"{server}/s/{id}"]
        assert f"<h1>{title}</h1>" in html.unescape(page) and f">{note}</p>" in html.unescape(page)


@pytest.mark.parametrize(("field", "limit"), [("title", 100), ("note", 1000)])
def test_a_title_and_a_note_have_a_limit(client, field, limit):
    share(client, **{field: "é" * limit})
    detail = refusal(post(client, "/api/v1/shares", **{field: "é" * (limit + 1)}), 422)
    assert field in detail and str(limit) in detail


def test_a_link_opens_at_its_place(client):
    key = post(client, "/api/v1/trace").json()["trace"]["steps"][7]["key"]
    rest = {"move": 2, "arc": 3, "arc_graph": "prepared"}
    id = share(client, step=key, **rest)
    assert id == share(client, step_number=7, **rest)
    place = {"step": key, "step_number": 7, "move": 2, "arc": {"graph": "prepared", "index": 3}}
    assert boot(client.get(f"/s/{id}"))["place"] == place
    assert boot(client.get(f"/s/{share(client)}"))["place"] is None


@pytest.mark.parametrize("fields", [{"step": HOSTILE}, {"step_number": 9999}, {"arc": 9999}])
def test_a_place_that_the_run_lacks_is_refused(client, fields):
    assert next(iter(fields)) in refusal(post(client, "/api/v1/shares", **fields), 422)


def test_only_the_embed_may_be_framed(client):
    id = share(client)
    embed = client.get(f"/embed/{id}?from=2&to=5")
    assert boot(embed).items() >= {"embed": True, "first": 2, "last": 5}.items()
    assert "frame-ancestors" not in embed.headers["content-security-policy"]
    assert "frame-ancestors 'none'" in client.get(f"/s/{id}").headers["content-security-policy"]
    assert "backwards" in refusal(client.get(f"/embed/{id}?from=5&to=2"), 422)
    assert "`from`" in refusal(client.get(f"/embed/{id}?from=x"), 422)


def test_the_qr_code_holds_the_link(client, server):
    id = share(client)
    drawn = ET.fromstring(client.get(f"/ui/shares/{id}/qr.svg").content)
    expected = ET.fromstring(segno.make_qr(f"{server}/s/{id}", error="m").svg_inline())
    assert [*drawn.iter()][-1].get("d") == [*expected.iter()][-1].get("d")
    assert refusal(client.get(f"/ui/shares/{'a' * 20}/qr.svg"), 404)


def test_links_open_on_another_server_even_if_theirs_is_killed(database, tmp_path):
    acknowledged, enough = [], threading.Event()

    def keep_sharing(url, writer):
        with connect(url) as client, suppress(httpx.TransportError):
            for count in range(100):
                label = f"{writer}.{count}"
                acknowledged.append((share(client, node_link("st", s=label)), label))
                if len(acknowledged) >= 12:
                    enough.set()

    with (
        serving(tmp_path, database_url=database, workers=2) as one,
        serving(tmp_path, database_url=database, workers=2) as other,
        connect(one.url) as first,
        connect(other.url) as second,
    ):
        id = share(first)
        assert useless(second.get(f"/api/v1/shares/{id}").json()) == USELESS
        assert share(second) == id

        with ThreadPoolExecutor() as threads:
            writers = [threads.submit(keep_sharing, one.url, writer) for writer in range(4)]
            assert enough.wait(60)
            one.process.kill()
        for writer in writers:
            writer.result()
        for id, label in acknowledged:
            nodes = second.get(f"/api/v1/shares/{id}").json()["input"]["nodes"]
            assert nodes[0]["label"] == label
