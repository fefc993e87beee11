"""Text that was pasted from a document: a fenced block, or a table with ruled lines.

Lines are emptied and never removed, so that a message still gives the user's line numbers.
"""

import re
from itertools import pairwise

from ...notes import Note
from .columns import end_columns

_FENCE = re.compile(r"^[ \t]*+(?:```++|~~~++)[ \t]*+[\w+{}.-]*+[ \t]*+$", re.M)
_RULE = re.compile(r"(?=.*[-=─━═]{2}|[^|]*+\|[^-]*+-)[-=+|:\s\u2500-\u257f]++")
_BAR = re.compile(r"[|│┃║]")
_LATEX = re.compile(r"\\(?:begin|end)(?:\{[^{}]*+\})++|\\(?:hline|\w++rule|\\|\[|\])|\$|^\w++ ?=")


def unfenced(text: str, notes: list[Note]) -> tuple[str, list[Note]]:
    """The one fenced block of a text, or else all of the text."""
    fences = list(_FENCE.finditer(text)) if "```" in text or "~~~" in text else []
    if len(fences) != 2:
        return text, notes
    above, below = text[: fences[0].start()], text[fences[1].end() :]
    if above.count('"') % 2:  # The fence is inside a quoted name.
        return text, notes
    if above.strip() or below.strip():
        notes = [*notes, Note("lines_skipped", "Only the block between the fences was read.")]
    return "\n" * above.count("\n") + text[fences[0].end() : fences[1].start()], notes


def unruled(text: str) -> str:
    """A table from Markdown, LaTeX or a database's console, as cells with tabs between them."""
    top = text[:5000].split("\n")[:12]
    if any("&" in line and line.rstrip().endswith(("\\\\", "\\hline")) for line in top):
        lines = [_LATEX.sub("", line).replace("\\infty", "inf") for line in text.split("\n")]
        return "\n".join("\t".join(map(str.strip, line.split("&"))) for line in lines)
    names, below = top[0].split(), "".join(top[1:2]).split()
    indexed = text.startswith("  ") and len(below) == len(names) + 1 and below[0] in ("0", "1")
    if indexed and not top[1].startswith("  ") and end_columns(names):
        return "row" + text  # pandas and R print no name above the rows' numbers.
    boxed = all(_BAR.match(line.lstrip()) for line in top if line.strip())
    if not boxed and not any(map(_RULE.fullmatch, top)):
        return text
    lines = ["" if _RULE.fullmatch(line) else line for line in text.split("\n")]
    barred = [line for line in lines if _BAR.search(line)]
    outer = all(_BAR.match(line.lstrip()) for line in barred)
    return "\n".join(_with_tabs(line, outer) if _BAR.search(line) else line for line in lines)


def ruled_header(text: str) -> int | None:
    """The line that a Markdown table marks as its header, unless its words are known ones."""
    top = text[:5000].split("\n")[:12]
    for number, (line, below) in enumerate(pairwise(top), 1):
        if "|" in line and _RULE.fullmatch(below):
            return None if end_columns(line.split("|")) else number
    return None


def _with_tabs(line: str, outer: bool) -> str:
    cells = [cell.strip() for cell in _BAR.split(line)][outer:]
    return "\t".join(re.sub(r"^(\*\*|`)(.+)\1$", r"\2", cell) for cell in cells)
