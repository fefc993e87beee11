"""Find Chromium or, run as a module, install it: Debian's package, or else Playwright's."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# The same engine without the browser's own window, which costs over a second of CPU in each test.
SHELL = "chromium-headless-shell"


def on_path():
    return next(filter(None, map(shutil.which, [SHELL, "chromium", "chromium-browser"])), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=on_path(), args=QUIET)


def from_debian():
    if not shutil.which("apt-get") or platform.freedesktop_os_release()["ID"] != "debian":
        return False
    sudo = [] if os.geteuid() == 0 else ["sudo", "--non-interactive"]
    if sudo and not shutil.which("sudo"):
        return False
    commands = (["update"], ["install", "--yes", SHELL])
    return all(subprocess.run([*sudo, "apt-get", "-qq", *c]).returncode == 0 for c in commands)


def install():
    if shutil.which(SHELL):
        return
    with sync_playwright() as playwright:
        if Path(playwright.chromium.executable_path).exists() and not on_path():
            return
    if not (from_debian() or on_path()):
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    install()
