"""Which code pages a file that is not UTF-8 may be in, with the likeliest first."""

import re
from codecs import lookup
from contextlib import suppress
from itertools import islice, pairwise
from typing import NamedTuple

WESTERN = "windows-1252"
_DESCRIPTIONS = {
    WESTERN: "Western European, Latin-1",
    "windows-1250": "Central European",
    "iso-8859-2": "Central European, ISO",
    "windows-1254": "Turkish",
    "windows-1257": "Baltic",
    "mac-roman": "Western European, Macintosh",
    "cp850": "Western European, DOS",
    "windows-1251": "Cyrillic",
    "koi8-r": "Cyrillic, KOI8",
    "cp866": "Cyrillic, DOS",
    "iso-8859-5": "Cyrillic, ISO",
    "windows-1253": "Greek",
    "iso-8859-7": "Greek, ISO",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    "cp874": "Thai",
    "gb18030": "Simplified Chinese, GBK",
    "big5hkscs": "Traditional Chinese, Big5",
    "cp932": "Japanese, Shift-JIS",
    "euc-jis-2004": "Japanese, EUC",
    "cp949": "Korean, EUC-KR",
}
_EAST_ASIAN = ("gb18030", "big5hkscs", "cp932", "euc-jis-2004", "cp949")
"""These are judged without spaces between the words, which would favour Korean."""
_MOST_CANDIDATES = 6
# The second byte of an East Asian character may be any letter, digit or bracket of ASCII.
_WORD = re.compile(rb"[0-9\x40-\xff]{1,60}")
_HIGH = re.compile(rb"[\x80-\xff]")
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7f]{3}"  # Western words have accents here and there, and not all in a row.
    r"|\A(?![ß-ÿ]{2})[^\x00-\x7f]{2}[\W\d]*\Z"
    r"|[\x80-\x9fƒ†‡ˆ‰‹›˜¢¤¥¦¨¬¯¶¸÷]"  # noqa: RUF001
    r"|[£©®±²³¹¼½¾§][^\W\d]|[¿¡][^\w]"
)
_NOT_IN_NAMES = re.compile(
    r"[\x80-\x9f\u2500-\u25ff\ue000-\uf8ff\ufffd]"  # Controls, boxes, unassigned.
    r"|[A-Za-z\xc0-\xff][\u0370-\u0e7f]|[\u0370-\u0e7f][a-z\xc0-\xff]"  # Two alphabets.
    r"|[\xc0-\u017f]{4}"
    r"|[\uac00-\ud7a3][\u4e00-\u9fff]|[\u4e00-\u9fff][\uac00-\ud7a3]"  # Korean beside Chinese.
)
# Windows-1252 is Latin-1 with printable characters in place of most of these controls.
FROM_LATIN_1 = {
    byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 160)
}


class Candidate(NamedTuple):
    encoding: str
    description: str
    sample: list[str]
    """The first words that are not ASCII, as this encoding spells them."""


def in_code_page(data: bytes, encoding: str) -> str:
    """As `bytes.decode`, but Windows-1252 accepts every byte, as it does in browsers."""
    if encoding in (WESTERN, "cp1252", "iso8859-1"):
        return data.decode("latin-1").translate(FROM_LATIN_1)
    return data.decode(encoding)


def candidates(data: bytes) -> list[Candidate]:
    """Code pages that can read all of the data, and that each spell its words differently."""
    # Keywords and numbers say nothing of the language, so only the other words are judged.
    first = _HIGH.search(data)
    start = max(0, first.start() - 30) if first else 0
    found = (word[0] for word in _WORD.finditer(data, start) if not word[0].isascii())
    words = list(dict.fromkeys(islice(found, 2000)))
    ranked = _ranked(words)
    ranked.insert(0 if _looks_western(words) else _MOST_CANDIDATES - 1, WESTERN)
    by_spelling: dict[str, Candidate] = {}
    for encoding in ranked:
        with suppress(UnicodeError):
            spelling = in_code_page(data, encoding)
            if len(by_spelling) < _MOST_CANDIDATES and spelling not in by_spelling:
                sample = sample_of(spelling)
                by_spelling[spelling] = Candidate(encoding, _DESCRIPTIONS[encoding], sample)
    return list(by_spelling.values())


def sample_of(text: str) -> list[str]:
    words = (word[0] for word in re.finditer(r"[^\x00-/:-@\[-^`{-\x7f]{1,30}", text))
    return list(dict.fromkeys(islice((word for word in words if not word.isascii()), 12)))[:3]


def _ranked(words: list[bytes]) -> list[str]:
    import chardet  # Only here, since few files need it and it loads slowly.

    def confidences(text: bytes) -> dict[str, float]:
        guesses = chardet.detect_all(
            text, ignore_threshold=True, include_encodings=_DESCRIPTIONS, compat_names=False
        )
        return {lookup(it["encoding"]).name: it["confidence"] for it in guesses if it["encoding"]}

    spaced, unspaced = confidences(b" ".join(words)), confidences(b"".join(words))
    scores = {
        name: (unspaced if name in _EAST_ASIAN else spaced).get(lookup(name).name, 0)
        for name in _DESCRIPTIONS
    }
    return sorted(scores, key=lambda name: (_is_garbled(words, name), -scores[name]))


def _is_garbled(words: list[bytes], encoding: str) -> bool:
    """Statistics need more than a few names, but a wrong alphabet shows in a single one."""
    spelled = [word.decode(encoding, "replace") for word in words]
    return 3 * sum(map(_is_odd, spelled)) >= len(spelled)


def _is_odd(word: str) -> bool:
    if _NOT_IN_NAMES.search(word):
        return True
    pairs = (pair for pair in pairwise(word) if not "".join(pair).isascii())
    return any(before.islower() and after.isupper() for before, after in pairs)


def _looks_western(words: list[bytes]) -> bool:
    """A few accents are too little for statistics, which would take "café" for Greek."""
    spelled = [in_code_page(word, WESTERN) for word in words]
    if sum(len(word) == 1 and word.isalpha() for word in spelled) >= max(3, len(spelled)):
        return False  # Vertices that are named by the letters of another alphabet.
    return 3 * sum(bool(_NOT_WESTERN.search(word)) for word in spelled) < len(spelled)
