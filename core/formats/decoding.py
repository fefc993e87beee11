"""From bytes to text with plain line ends, whatever saved the file."""

import codecs
import re
from contextlib import suppress

from ..errors import InputError
from ..notes import Note
from .code_pages import FROM_LATIN_1, WESTERN, Candidate, candidates, in_code_page, sample_of
from .values import line_at, shown

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an older or protected Excel or Word file. Save it as .xlsx or CSV",
    b"\xfd7zXZ\x00": "compressed with xz. Unpack it first",
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard. Unpack it first",
    b"BZh91AY&SY": "compressed with bzip2. Unpack it first",
    b"\x89PNG": "a picture. Draw its graph in the editor, or list its arcs",
    b"\xff\xd8\xff": "a picture. Draw its graph in the editor, or list its arcs",
    b"%PDF-": "a PDF. Draw its graph in the editor, or list its arcs",
}
_DECLARED = re.compile(rb"""\b(?:encoding|charset)\s*=\s*["']?([\w-]{1,30})""", re.IGNORECASE)
_CODE_PAGES = ("iso8859", "cp", "mac", "koi8", "big5", "gb", "euc", "shift_jis")
# Python has further codecs, such as punycode, in which no file is saved.
_ENCODINGS = (*_CODE_PAGES, "utf", "ascii", "iso2022", "johab", "tis", "hz", "kz", "ptcp")
_UNREADABLE = re.compile("[\x00\ud800-\udfff]")
_STRAY_BYTES = {0xDC00 + byte: FROM_LATIN_1.get(byte, chr(byte)) for byte in range(128, 256)}


def decode(data: bytes | str, encoding: str | None = None) -> tuple[str, list[Note]]:
    """The text, and a note if its encoding is a guess."""
    codec = _codec(encoding) if encoding else None
    text, notes = (data, []) if isinstance(data, str) else _decode(bytes(data), codec)
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if ("\x00" in text or not text.isascii()) and (bad := _UNREADABLE.search(text)):
        raise InputError(
            f"Line {line_at(text, bad.start())}: {bad[0]!a} is not a character of text, so this "
            "is not a graph file."
        )
    return text, notes


def plausible_encodings(data: bytes) -> list[Candidate]:
    """What the user may choose among, the guess first. Empty when there is nothing to guess."""
    if data.startswith(tuple(_NOT_TEXT)) or _mark(data) or _certain(data) is not None:
        return []
    return _guesses(data)


def _decode(data: bytes, codec: str | None) -> tuple[str, list[Note]]:
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"The file is {what}.")
    if mark := _mark(data):
        with suppress(UnicodeError):
            if not codec or data.startswith(tuple(start for start, _ in _MARKS)):
                return data.decode(mark), []
        if not codec:
            line = _first_bad_line(data, mark)
            raise InputError(
                f"Line {line}: The file starts as {mark.upper()}, but is damaged here."
            )
    if codec:
        return _as_chosen(data.removeprefix(codecs.BOM_UTF8), codec), []
    if (text := _certain(data)) is not None:
        return text, []
    guess, *others = _guesses(data)
    sentence = (
        f"Line {_first_bad_line(data, 'utf-8')} is not UTF-8, so the file was read as "
        f"{guess.encoding} ({guess.description}), which gives {', '.join(map(shown, guess.sample))}"
        ". If that looks wrong, choose another with --encoding"
    )
    if offers := [f"{it.encoding} gives {shown(it.sample[0])}" for it in others[:3] if it.sample]:
        sentence += ": " + ", ".join(offers)
    return _as_chosen(data, guess.encoding), [Note("encoding_guessed", sentence + ".")]


def _codec(encoding: str) -> str:
    with suppress(LookupError, ValueError):
        if (name := codecs.lookup(encoding.strip()).name).startswith(_ENCODINGS):
            return name
    raise InputError(
        f"There is no encoding {shown(encoding)}. Use a name such as utf-8, windows-1252, "
        "windows-1251, gbk, big5, shift-jis or euc-kr."
    )


def _as_chosen(data: bytes, codec: str) -> str:
    if codec == "utf-8" and (mixed := _mostly_utf_8(data)):
        return mixed
    try:
        return in_code_page(data, codec)
    except UnicodeError:
        raise InputError(
            f"Line {_first_bad_line(data, codec)} cannot be read in the encoding {shown(codec)}. "
            "Choose another, or none."
        ) from None


def _certain(data: bytes) -> str | None:
    """The text, if it is UTF-8 or says which encoding it has."""
    with suppress(UnicodeError):
        # This Japanese encoding is valid UTF-8 too, but announces itself with an escape.
        return data.decode("iso2022_jp" if b"\x1b$B" in data and data.isascii() else "utf-8")
    if declared := _DECLARED.search(data, 0, 2000):
        with suppress(LookupError, ValueError):
            name = codecs.lookup(declared[1].decode()).name
            if name.startswith(_CODE_PAGES):
                return data.decode(name).translate(FROM_LATIN_1)
    return data.decode() if data.isascii() else None


def _guesses(data: bytes) -> list[Candidate]:
    found = candidates(data)
    if mixed := _mostly_utf_8(data):
        repaired = Candidate("utf-8", "with stray bytes as Latin-1", sample_of(mixed))
        # A few East Asian characters may be mostly valid UTF-8 by chance.
        by_chance = found[0].encoding != WESTERN and re.search(
            "[\u0180-\u036f\u0500-\u07ff]", mixed
        )
        found.insert(1 if by_chance else 0, repaired)
    return found


def _mostly_utf_8(data: bytes) -> str | None:
    """The text of a UTF-8 file to which another program added a few Latin-1 bytes."""
    mixed = data.decode("utf-8", "surrogateescape")
    strays = len(_UNREADABLE.findall(mixed))
    is_mostly = len(mixed) - len(mixed.encode("ascii", "ignore")) > 2 * strays
    return mixed.translate(_STRAY_BYTES) if is_mostly else None


def _first_bad_line(data: bytes, codec: str) -> int:
    try:
        data.decode(codec)
    except UnicodeDecodeError as error:
        return data[: error.start].decode(codec, "ignore").count("\n") + 1
    return 1


def _mark(data: bytes) -> str | None:
    """The encoding by its byte order mark. UTF-16 with none shows in the zero halves of ASCII."""
    if marked := next((name for mark, name in _MARKS if data.startswith(mark)), None):
        return marked
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) * 8 <= len(data[:400]) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
