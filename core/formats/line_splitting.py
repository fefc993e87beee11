"""The words of one line, with regard for quotation marks."""

import re

from ..errors import InputError

_WORD = re.compile(r'"(.*?)"(?!\S)|(\S++)')
_PAIR = re.compile(
    r"""\b (?P<key>\w++) ['"]? \s*+ [:=] \s*+
        (?: np\.\w++\( (?P<number>[^()]*+) \) | '(?P<single>[^']*+)' | "(?P<double>[^"]*+)"
          | (?P<bare>[^\s,;}]++) )""",
    re.VERBOSE,
)


def split_words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    words = []
    for found in _WORD.finditer(line):
        if found[2] and found[2][0] == '"':
            raise InputError("A quotation mark opens here and is never closed.")
        words.append(found[2] or found[1].replace('""', '"'))
    return words


def named_values(text: str) -> dict[str, str]:
    """From `capacity=2, label="a b"`, or from a dict as Python prints it."""
    return {
        found["key"]: found["number"] or found["single"] or found["double"] or found["bare"] or ""
        for found in _PAIR.finditer(text)
    }
