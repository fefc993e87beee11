"""From bytes to text with plain line ends, whatever saved the file."""

import codecs
import re
from contextlib import suppress

from ..errors import InputError
from ..notes import Note
from .values import line_at

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a ZIP archive or an Excel workbook. Unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Excel or Word file. Save it as CSV",
    b"\x1f\x8b": "compressed with gzip. Unpack it first",
    b"\x89PNG": "a picture. Draw its graph in the editor, or list its arcs",
    b"\xff\xd8\xff": "a picture. Draw its graph in the editor, or list its arcs",
    b"%PDF-": "a PDF. Draw its graph in the editor, or list its arcs",
}
_DECLARED = re.compile(rb"""\b(?:encoding|charset)\s*=\s*["']?([\w-]{1,30})""", re.IGNORECASE)
_CODE_PAGES = ("iso8859", "cp", "mac", "koi8", "big5", "gb", "euc", "shift_jis")
_UNREADABLE = re.compile("[\x00\ud800-\udfff]")
# Windows-1252 is Latin-1 with printable characters in place of most of these controls.
_WINDOWS = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 160)}


def decode(data: bytes | str) -> tuple[str, list[Note]]:
    """The text, and a note if its encoding is a guess."""
    text, notes = (data, []) if isinstance(data, str) else _decode(bytes(data))
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if ("\x00" in text or not text.isascii()) and (bad := _UNREADABLE.search(text)):
        raise InputError(
            f"Line {line_at(text, bad.start())}: {bad[0]!a} is not a character of text, so this "
            "is not a graph file."
        )
    return text, notes


def _decode(data: bytes) -> tuple[str, list[Note]]:
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"The file is {what}.")
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _wide(data)
    try:
        return data.decode(marked or "utf-8"), []
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(marked or "utf-8", "ignore").count("\n") + 1
    if marked:
        raise InputError(f"Line {line}: The file starts as {marked.upper()}, but is damaged here.")
    if declared := _DECLARED.search(data, 0, 2000):
        with suppress(LookupError, ValueError):
            name = codecs.lookup(declared[1].decode()).name
            if name.startswith(_CODE_PAGES):
                return data.decode(name).translate(_WINDOWS), []
    mixed = data.decode("utf-8", "surrogateescape")
    strays = len(_UNREADABLE.findall(mixed))
    if len(mixed) - len(mixed.encode("ascii", "ignore")) > 2 * strays:  # Mostly sound UTF-8.
        text, extent = (
            mixed.translate({0xDC00 + byte: byte for byte in range(128, 256)}),
            "such bytes were",
        )
    else:
        text, extent = data.decode("latin-1"), "the file was"
    guess = (
        f"Line {line} is not UTF-8, so {extent} read as Latin-1 (Windows-1252). "
        "If names look wrong, save the file as UTF-8."
    )
    return text.translate(_WINDOWS), [Note("encoding_guessed", guess)]


def _wide(data: bytes) -> str | None:
    """UTF-16 with no mark shows in the zero halves of its ASCII characters."""
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) * 8 <= len(data[:400]) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
