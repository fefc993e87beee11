"""Pages in a real Chromium that fail their test on any error, or any request to another host."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.chromium import launch
from tests.shared import ROOT

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"

# As long as Playwright's other waits. A busy machine is no fault, and the benchmarks judge speed.
expect.set_options(timeout=30_000)


class Watch:
    def __init__(self):
        self.faults = []
        self.expected = []

    def console(self, message):
        if message.type != "error":
            return
        url = message.location.get("url", "")
        failed = message.text.startswith("Failed to load resource")
        if not (failed and any(re.search(pattern, url) for pattern in self.expected)):
            self.faults.append(f"console: {message.text} ({url})")

    def request(self, request):
        url = urlsplit(request.url)
        if url.scheme not in ("file", "data", "blob", "about") and url.hostname != "127.0.0.1":
            self.faults.append(f"request to another host: {request.url}")


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        browser = launch(playwright)
        yield browser
        browser.close()


@pytest.fixture
def watch():
    watch = Watch()
    yield watch
    assert not watch.faults, "\n".join(watch.faults)


@pytest.fixture
def expect_failure(watch):
    """`expect_failure("/ui/read")` lets requests fail whose URL matches that pattern."""
    return watch.expected.append


@pytest.fixture
def new_page(browser, server, watch):
    """`new_page(color_scheme="dark")` takes the options of Playwright's `new_context`."""
    contexts = []

    def new_page(**options):
        defaults = {"base_url": server, "viewport": {"width": 1280, "height": 800}}
        context = browser.new_context(**defaults | options)
        contexts.append(context)
        context.on("console", watch.console)
        context.on("request", watch.request)
        context.on("weberror", lambda error: watch.faults.append(f"page: {error.error.stack}"))
        return context.new_page()

    yield new_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    """A page on which `goto("/editor")` reaches the server."""
    return new_page()


@pytest.fixture(scope="session")
def axe():
    """`axe(page)` asserts that axe-core finds no violation on the page as it is now."""
    source = AXE.read_text(encoding="utf-8")

    def check(page):
        # Evaluated, as the Content-Security-Policy would refuse a script tag. Without preloading,
        # axe fetches no stylesheet of its own accord.
        page.evaluate(f"() => {{ {source} }}")
        violations = page.evaluate("async () => (await axe.run({preload: false})).violations")
        assert not violations, "\n".join(
            f"{violation['id']} at {node['target']}: {node['failureSummary']}"
            for violation in violations
            for node in violation["nodes"]
        )

    return check
