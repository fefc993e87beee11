"""The player, the editor and the tour in Firefox and WebKit. `.ci/run` runs this."""

import tempfile
from pathlib import Path

from tests.serving import serving
from tests.smoke.drivers import Firefox, WebKit, wait_for

RIGHT, END, PAGE_DOWN = "\ue014", "\ue010", "\ue00f"


def expect(browser, expression):
    wait_for(lambda: browser.evaluate(expression), f"{expression}; errors: {browser.errors()}")


def expect_drawn(browser, selector):
    """An arc whose colour the browser cannot read is in the page all the same, with no stroke."""
    expect(
        browser,
        f"""[...document.querySelectorAll("{selector}")].some((line) =>
            line.getBoundingClientRect().width > 0 && getComputedStyle(line).stroke !== "none")""",
    )


def check_the_player(browser, url):
    browser.open(f"{url}/examples/five-humps")
    expect(browser, "Boolean(globalThis.player) && !document.querySelector('#waiting')")
    expect_drawn(browser, "#stage path.line")
    step = "Number(document.querySelector('#stage').dataset.step)"
    browser.press(RIGHT)
    expect(browser, f"{step} > 0")
    for number in range(browser.evaluate("player.steps.length") - 1):
        browser.evaluate(f"void player.go({number})")
        expect(browser, f"{step} === {number}")
    browser.press(END)
    expect(browser, f"{step} === player.steps.length - 1")
    expect_drawn(browser, "#stage path.line")


def check_the_editor(browser, url):
    browser.open(f"{url}/editor")
    expect(browser, "document.querySelector('#welcome').hidden === false")
    browser.evaluate(
        """Object.assign(document.querySelector("#edge-list"), {
            value: "s -> a\\na -> b\\nb -> a\\nb -> t",
        }).dispatchEvent(new InputEvent("input", { bubbles: true }))"""
    )
    expect_drawn(browser, "#stage .line.s-useless")


def check_the_tour(browser, url):
    browser.open(f"{url}/tour")
    stops = "[...document.querySelectorAll('.stop')].map((stop) => stop.dataset.stop)"
    *pictured, _ = browser.evaluate(stops)
    assert pictured
    for name in pictured:
        expect_drawn(browser, f".stop[data-stop='{name}'] svg.stage path.line")
        browser.press(PAGE_DOWN)


def check_for_errors(browser):
    assert not browser.errors(), browser.errors()
    # An error that is planted shows that the others would have been seen.
    browser.evaluate("void setTimeout(() => { throw new Error('planted'); })")
    wait_for(browser.errors, "the planted error")


def main():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name, serving(name) as served:
        for kind in Firefox, WebKit:
            folder = Path(name, kind.__name__)
            folder.mkdir()
            with kind.started(folder) as browser:
                for check in check_the_player, check_the_editor, check_the_tour:
                    check(browser, served.url)
                check_for_errors(browser)
                print(f"The player, the editor and the tour work in {browser.name}.")


if __name__ == "__main__":
    main()
