"""Debian's Firefox and WebKit, which Playwright cannot drive, behind the same four methods."""

import json
import os
import re
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import httpx
from websockets.sync.client import connect

PATIENCE = 120


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Waited in vain for {what}"
        time.sleep(0.1)
    return value


def wait_until_loaded(browser, url):
    """Both drivers may answer a request for a page before its scripts have run."""
    loaded = "document.readyState === 'complete' && location.origin + location.pathname"
    wait_for(lambda: browser.evaluate(loaded) == url, url)


def key_press(key):
    strokes = [{"type": kind, "value": key} for kind in ("keyDown", "keyUp")]
    return [{"type": "key", "id": "keyboard", "actions": strokes}]


@contextmanager
def running(command, folder):
    """Run a program with `folder` as its home. Yields a function that reads its output so far."""
    log = folder / "output"
    environment = {**os.environ, "HOME": str(folder), "TMPDIR": str(folder)}
    with log.open("w") as output:
        process = subprocess.Popen(
            command, stdout=output, stderr=output, env=environment, start_new_session=True
        )
    try:
        yield lambda: log.read_text(errors="replace")
    except BaseException:
        print(log.read_text(errors="replace"))
        raise
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGTERM)
        process.wait(PATIENCE)


class Firefox:
    """Driven by WebDriver BiDi, which Firefox speaks by itself."""

    @classmethod
    @contextmanager
    def started(cls, folder):
        options = ["--headless", "--no-remote", "--remote-debugging-port=0", "--profile", folder]
        with running(["firefox-esr", *options, "about:blank"], folder) as output:
            address = wait_for(lambda: re.search(r"(ws://\S+)\n", output()), "Firefox")[1]
            with connect(f"{address}/session", proxy=None, ping_interval=None) as line:
                yield cls(line)

    def __init__(self, line):
        self._line, self._ids, self._errors = line, count(), []
        session = self._ask("session.new", capabilities={})
        self.name = f"Firefox {session['capabilities']['browserVersion']}"
        self._ask("session.subscribe", events=["log.entryAdded"])
        self._tab = None

    def open(self, url):
        # In a new tab: Firefox takes a late `replaceState` of the old page for the end of the load.
        if self._tab:
            self._ask("browsingContext.close", context=self._tab)
        self._tab = self._ask("browsingContext.create", type="tab")["context"]
        self._ask("browsingContext.navigate", context=self._tab, url=url, wait="complete")
        wait_until_loaded(self, url)

    def evaluate(self, expression):
        answer = self._ask(
            "script.evaluate",
            expression=f"JSON.stringify(({expression}) ?? null)",
            target={"context": self._tab},
            awaitPromise=False,
        )
        assert answer["type"] == "success", answer
        return json.loads(answer["result"]["value"])

    def press(self, key):
        self._ask("input.performActions", context=self._tab, actions=key_press(key))

    def errors(self):
        self.evaluate("0")  # Events are only read on the way to an answer.
        return self._errors

    def _ask(self, method, **params):
        id = next(self._ids)
        self._line.send(json.dumps({"id": id, "method": method, "params": params}))
        while (message := json.loads(self._line.recv(PATIENCE))).get("id") != id:
            if message["params"]["level"] == "error":
                self._errors.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]


class WebKit:
    """Driven by WebDriver. That has no log, so a page's errors are seen only once it has loaded."""

    _LISTEN = """{
        const errors = (window.smokeErrors = []);
        addEventListener("error", (event) => errors.push(event.message));
        addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
        addEventListener("securitypolicyviolation", (it) => errors.push(it.violatedDirective));
        console.error = (...parts) => errors.push(parts.join(" "));
    }"""

    @classmethod
    @contextmanager
    def started(cls, folder):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x900x24"]
        driver = ["WebKitWebDriver", f"--port={port}"]
        with (
            running([*screen, *driver], folder),
            httpx.Client(
                base_url=f"http://127.0.0.1:{port}", timeout=PATIENCE, trust_env=False
            ) as client,
        ):

            def listening():
                with suppress(httpx.ConnectError):
                    return client.get("/status").is_success

            wait_for(listening, "WebKitWebDriver")
            yield cls(client)

    def __init__(self, client):
        self._client, self._errors, self._session = client, [], "/session"
        [binary] = Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser")
        options = {"webkitgtk:browserOptions": {"binary": str(binary), "args": ["--automation"]}}
        session = self._ask("", capabilities={"alwaysMatch": options})
        self._session += f"/{session['sessionId']}"
        self.name = f"WebKitGTK {session['capabilities']['browserVersion']}"

    def open(self, url):
        self.errors()  # Those of the page that is left.
        self._ask("/url", url=url)
        self._ask("/execute/sync", script=self._LISTEN, args=[])
        wait_until_loaded(self, url)

    def evaluate(self, expression):
        return self._ask("/execute/sync", script=f"return ({expression})", args=[])

    def press(self, key):
        self._ask("/actions", actions=key_press(key))

    def errors(self):
        self._errors += self.evaluate("window.smokeErrors?.splice(0) ?? []")
        return self._errors

    def _ask(self, path, **body):
        response = self._client.post(self._session + path, json=body)
        assert response.is_success, response.text
        return response.json()["value"]
