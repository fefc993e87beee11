"""Print the tables of docs/performance.md, and redraw its plot."""

import argparse
import subprocess
import sys

PARTS = [
    "scaling",
    "whole_runs",
    "streets",
    "command",
    "hub",
    "rivals",
    "browser",
    "large_run",
    "freezes",
    "classroom",
    "startup",
]


def main() -> int:
    parser = argparse.ArgumentParser("make bench ARGS=", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"There is no benchmark {min(unknown)}. Choose from {', '.join(PARTS)}.")
    failed = False
    for part in parts:
        print(f"\n## {part}\n", flush=True)
        failed |= subprocess.run([sys.executable, "-m", f"benchmarks.{part}"]).returncode != 0
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
