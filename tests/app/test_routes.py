import json

import networkx as nx
import pytest

from arcsieve.core import run
from arcsieve.core.formats import read_graph
from arcsieve.core.scene.unrolled import with_unrolled
from tests.app.talking import NESTED, RING, USELESS, boot, node_link, post, refusal, useless


def test_solve_gives_the_known_answer(client):
    result = post(client, "/api/v1/solve").json()
    assert useless(result) == USELESS
    assert "trace" not in result
    prepared = nx.node_link_graph(result["prepared"], edges="edges")
    assert prepared.number_of_edges() == len(result["prepared"]["edges"])


def test_trace_is_the_result_and_its_events(client):
    traced = post(client, "/api/v1/trace").json()
    assert traced.pop("trace")["events"]
    assert traced == post(client, "/api/v1/solve").json()


def test_validation_drops_nothing_from_a_show(client):
    direct = with_unrolled(run.player_data(read_graph(RING), exact_seconds=0))
    assert post(client, "/ui/show", RING).json() == json.loads(json.dumps(direct))


def test_options_reach_the_run(client):
    graph = json.loads(node_link("ab", "bc"))
    for edge in graph["edges"]:
        edge["width"] = 7
    fields = {"source": "b", "sink": "c", "capacity": "width", "reduction": "paper"}
    result = post(client, "/api/v1/solve", json.dumps(graph), **fields).json()
    assert (useless(result), result["max_flow"], result["reduction"]) == ([0], 7, "paper")


def test_blank_fields_mean_their_defaults(client):
    blank = dict.fromkeys(["source", "sink", "reduction", "exact_seconds", "capacity"], "")
    assert useless(post(client, "/api/v1/solve", **blank).json()) == USELESS


@pytest.mark.parametrize(
    ("graph", "fields", "cause"),
    [
        (b'{"nodes": [', {}, "JSON"),
        (NESTED, {"source": "nowhere"}, "nowhere"),
        (node_link("ab", "ba"), {"source": "a"}, "`sink`"),
        (NESTED, {"reduction": "none"}, "'lean' or 'paper'"),
        (NESTED, {"exact_seconds": "-1"}, "exact_seconds"),
        (NESTED, {"exact_seconds": "nan"}, "exact_seconds"),
        (NESTED, {"exact_seconds": "1e6"}, "ARCSIEVE_MAX_EXACT_SECONDS"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.parametrize("path", ["/api/v1/solve", "/api/v1/shares", "/ui/search"])
def test_a_refusal_names_its_cause(client, path, graph, fields, cause):
    assert cause in refusal(post(client, path, graph, **fields), 422)


def test_malformed_requests_are_refused(client):
    assert "`file`" in refusal(client.post("/api/v1/solve"), 422)
    assert "`file`" in refusal(client.post("/api/v1/solve", json={"nodes": []}), 422)
    assert "`file`" in refusal(client.post("/api/v1/solve", data={"file": "a b"}), 422)
    headers = {"content-type": "multipart/form-data; boundary=x"}
    assert refusal(client.post("/api/v1/solve", content=b"junk", headers=headers), 400)
    assert refusal(client.get("/api/v1/solve"), 405)
    assert refusal(client.get("/api/v1/nothing"), 404)


def test_every_example_has_a_page_and_a_show(client):
    examples = client.get("/api/v1/examples").json()
    assert examples
    for example in examples:
        data = client.get(boot(client.get(example["url"]))["data_url"]).json()
        assert data["trace"]["steps"] and data["geometry"] and data["scene"]


@pytest.mark.parametrize("path", ["/nothing", "/examples/<b>", "/s/" + "a" * 20, "/embed/x"])
def test_a_missing_page_is_explained_on_a_page(client, path):
    response = client.get(path)
    assert "<h1>Not Found</h1>" in refusal(response, 404)
    assert "<b>" not in response.text


def test_read_needs_no_terminals_and_keeps_one(client):
    graph = node_link("ab", "bc", "ca")
    reading = post(client, "/ui/read", graph).json()
    assert reading["drawing"] == {"computed": True, "sink_inside": False, "obstruction": None}
    assert len(reading["figure"]["curves"]) == 3
    assert "source" not in reading["graph"]["graph"]
    assert post(client, "/ui/read", graph, sink="b").json()["graph"]["graph"]["sink"] == "b"


def test_a_random_network_is_read_like_an_upload(client):
    reading = client.get("/ui/random?size=24&feature=nested&seed=5").json()
    assert len(reading["graph"]["nodes"]) == 24
    assert reading == post(client, "/ui/read", json.dumps(reading["graph"])).json()
    assert "`feature`" in refusal(client.get("/ui/random?feature=none"), 422)
    assert refusal(client.get("/ui/random?size=99999999"), 413)


def test_read_and_show_agree_that_the_sink_is_inside(client):
    graph = json.loads(node_link("sa", "ab", "sb", "at"))
    places = {"s": (0, 0), "a": (4, 0), "b": (2, 4), "t": (2, 1)}
    for node in graph["nodes"]:
        node["x"], node["y"] = places[node["id"]]
    for path in ("/ui/read", "/ui/show"):
        assert post(client, path, json.dumps(graph)).json()["drawing"]["sink_inside"]
        redrawn = post(client, path, json.dumps(graph), redraw="true").json()
        assert not redrawn["drawing"]["sink_inside"]


def test_show_does_not_search_but_search_does(client):
    def undecided(data):
        return sum(edge["verdict"] == "undecided" for edge in data["input"]["edges"])

    assert undecided(post(client, "/ui/show", RING).json())
    *progress, last = map(json.loads, post(client, "/ui/search", RING).text.splitlines())
    assert progress and all(line["decided"] <= line["total"] for line in progress)
    assert not undecided(last["data"])


@pytest.mark.parametrize(
    ("name", "sent"),
    [
        ("roads.v2.gml", "roads-v2.json"),
        ('../a";\r\nSet-Cookie: b=<c>\u202e.exe', "a-22-0D-0ASet-Cookie-b-c.json"),
        ("...", "graph.json"),
    ],
)
def test_a_download_has_a_harmless_name(client, name, sent):
    response = post(client, "/ui/download", name=name, to="json")
    assert response.headers["content-disposition"].startswith(f'attachment; filename="{sent}"')
    assert len(response.json()["edges"]) == len(json.loads(NESTED)["edges"])


def test_a_client_without_gzip_gets_the_same_bytes(client):
    path = boot(client.get(client.get("/api/v1/examples").json()[0]["url"]))["data_url"]
    for refused in ("identity", "gzip;q=0"):
        plain = client.get(path, headers={"accept-encoding": refused})
        assert "content-encoding" not in plain.headers
        assert plain.content == client.get(path).content


def test_static_files_are_revalidated_and_confined(client):
    script = client.get("/static/js/pages/theme.js")
    assert script.headers["content-type"].startswith("text/javascript")
    again = client.get(
        "/static/js/pages/theme.js", headers={"if-none-match": script.headers["etag"]}
    )
    assert again.status_code == 304
    for name in ("%2e%2e/pyproject.toml", "js", "a%00b", "x" * 5000):
        assert refusal(client.get(f"/static/{name}"), 404)


@pytest.mark.parametrize("path", ["/play", "/healthz", "/nothing", "/static/icon.svg"])
def test_the_policy_is_strict_everywhere(client, path):
    policy = client.head(path).headers["content-security-policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy and "*" not in policy and "http" not in policy
