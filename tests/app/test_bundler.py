import pytest
import quickjs

from arcsieve.app.assets import bundler


@pytest.fixture
def join(tmp_path, monkeypatch):
    monkeypatch.setattr(bundler, "STATIC", tmp_path)

    def join(**modules):
        for name, text in modules.items():
            (tmp_path / f"{name}.js").write_text(text)
        return bundler.join_modules(["main.js"])

    return join


def test_modules_run_once_in_order_and_keep_their_names_apart(join):
    script = join(
        first="globalThis.log = [];",
        a="const own = 1; log.push(own);\nexport const [x, y] = [2, 3];\nexport class K {}",
        b='import * as a from "./a.js";\nconst own = 4;\nexport function f() { return a.x * own; }',
        main='import "./first.js";\nimport {\n  f as g,\n} from "./b.js";\n'
        'import { y, K } from "./a.js";\nlog.push(g(), y, K.name);',
    )
    assert quickjs.Context().eval(f"{script}\nlog.join()") == "1,8,3,K"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('import "./main.js";', "main.js → a.js → main.js"),
        ("export let n = 0;", "export let"),
        ("export default 1;", "export default"),
        ('import x from "./main.js";', "import x"),
    ],
)
def test_what_would_change_its_meaning_is_refused(join, text, cause):
    with pytest.raises(SyntaxError, match=cause):
        join(a=text, main='import "./a.js";')


@pytest.mark.parametrize("name", ["player.js", "player.css"])
def test_a_joined_file_is_revalidated(client, name):
    tag = client.get(f"/static/{name}").raise_for_status().headers["etag"]
    assert client.get(f"/static/{name}", headers={"if-none-match": tag}).status_code == 304
