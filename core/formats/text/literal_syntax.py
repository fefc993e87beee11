"""Lists, tuples, sets and dicts, as Python, NumPy, JavaScript, C and MATLAB write them.

This is a parser of data. Nothing in the text is ever run.
"""

import re
from typing import Any

from ...errors import InputError
from ..draft import Draft
from ..values import NUMBER, shown, text_of

_COMMENT = r"(?:\#|//|%)[^\n]*+|/\*(?s:.*?)\*/"
_SKIPPED = (
    rf"\s|{_COMMENT}|>>>|(?:import|from)[ ][\w. ,*]++(?=\n)(?<![0-9])"
    r"|\w++[ ]?=[ ]?(?:nx|networkx)\.(?:Multi)?DiGraph\(\)"
)
_TARGET = r"[A-Za-z_][\w.<>:*\[\], ]{0,80}+(?:\(G\) ?)?(?:=|<-)"
_WRAPPER = (
    r"(?:\w++\.)*+(?:array|asarray|matrix|tensor|list|set|frozenset|tuple|dict|OrderedDict"
    r"|defaultdict|\w*View|(?:Multi)?DiGraph|add_(?:weighted_)?edges_from|u?int[0-9]*+|float[0-9]*+"
    r"|str_)\("
)
SIGN = (
    rf"(?:{_SKIPPED}|{_TARGET}[ ]*+[\w'\".()-]++[,;]?(?=\s))*+"
    rf"(?:{_TARGET}\s*+(?:{_WRAPPER}|[\[({{])|{_WRAPPER}[\[({{<]"
    r"|(?![^\n]{0,200}?(?:->|→)"
    r"|[(\[][^()\[\]\n]*+[)\]][ \t;]*+[(\[][^()\[\]\n]*+[)\]][^(\[,\n]*+\n)"
    r"(?:\[\s*+[\[({]|[(\[][^()\[\]\n]*?[^()\[\]\s,][,\s][^()\[\]]*+[)\]]|\(\s*+[(\[]|\{))"
)
"""How a literal starts: with a bracket, perhaps after `name =`."""
_STARTS = re.compile(SIGN)
_GAP = re.compile(rf"(?:\s|{_COMMENT})*+")
_BETWEEN_STATEMENTS = re.compile(rf"(?:{_SKIPPED}|[,;]|\.(?!\S))*+")
_ASSIGNMENT = re.compile(_TARGET)
_CALL = re.compile(rf"{_WRAPPER}(?:(?:<class '\w++'>|list|dict|set),)?")
_OPTIONS = re.compile(r"(?:\s*+,\s*+\w++=[\w.'\"<]++)*+\s*+\)")
_STRING = re.compile(
    r"""u?(?:"((?:[^"\\\n]|\\.)*+)"|'((?:[^'\\\n]|\\.)*+)')|[\u2018“]([^’”\n]*+)[’”]"""
)
_WORD = re.compile(r"[-+]?(?:[\w.∞]|(?<=[0-9.][eE])[-+])++'?")
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|(.))")
_TRAILING_VALUE = re.compile(rf"[ \t]*+[:=]?[ \t]*+({NUMBER.pattern})")
_CONSTANTS = {
    "True": True,
    "true": True,
    "False": False,
    "false": False,
    "None": None,
    "null": None,
}
_CLOSERS = {"[": "]", "(": ")", "{": "}"}


class Braces(list[Any]):
    """A set, or an array in C."""


class Real(str):
    """A number that is not whole. It stays text, so that no digit is lost."""


def is_literal(text: str) -> bool:
    return bool(_STARTS.match(text))


def parse_literals(text: str, draft: Draft) -> list[tuple[str, Any]]:
    """Each value in the text, with the name that it is assigned to, or ""."""
    return _Parser(text, draft).statements()


class _Parser:
    def __init__(self, text: str, draft: Draft) -> None:
        self._text, self._draft, self._at = text, draft, 0

    def statements(self) -> list[tuple[str, Any]]:
        found = []
        while self._take(_BETWEEN_STATEMENTS) and self._at < len(self._text):
            name = ""
            if target := self._take(_ASSIGNMENT):
                declared = re.sub(r"\[[^\[\]]*+\]|\(G\)|:\s.*", "", target[0])
                name = re.findall(r"\w++", declared)[-1]
            elif self._peek() not in _CLOSERS and not _CALL.match(self._text, self._at):
                raise self._unexpected("a list, a dict or 'name ='")
            value = self._value(0)
            if isinstance(value, tuple) and (number := self._take(_TRAILING_VALUE)):
                value = (*value, _scalar(number[1]))  # SciPy prints a sparse matrix like this.
            found.append((name, value))
        return found

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self._text, self._at)
        self._at = found.end() if found else self._at
        return found

    def _peek(self) -> str:
        self._take(_GAP)
        return self._text[self._at : self._at + 1]

    def _value(self, depth: int) -> Any:
        self._draft.limits.check_depth(depth)
        if (opener := self._peek()) in _CLOSERS:
            self._at += 1
            return self._collection(opener, depth + 1)
        if string := self._take(_STRING):
            return text_of(_ESCAPE.sub(_unescaped, string[string.lastindex or 1]))
        if self._take(_CALL):
            value = [] if self._peek() == ")" else self._value(depth + 1)
            if not self._take(_OPTIONS):
                raise self._unexpected("')'")
            return value
        word = self._take(_WORD)
        if word is None or word[0] == "..." or self._text.startswith(("(", "["), self._at):
            self._at = word.start() if word else self._at
            raise self._unexpected("a name, a number or a list")
        return _scalar(word[0])

    def _collection(self, opener: str, depth: int) -> Any:
        rows: list[list[Any]] = [[]]  # MATLAB ends a row with a semicolon or a new line.
        pairs: dict[Any, Any] = {}
        commas = False
        while self._peek() != _CLOSERS[opener]:
            start = self._at
            value = self._value(depth)
            end = self._at
            if opener == "{" and self._peek() == ":" and not rows[0]:
                self._at += 1
                key = tuple(value) if isinstance(value, list) else value
                if not _is_key(key) or key in pairs:
                    self._at = start
                    raise self._unexpected("a key that has not been used")
                pairs[key] = self._value(depth)
            elif pairs:
                raise self._unexpected("':'")
            else:
                rows[-1].append(value)
            mark = self._peek()
            if mark == ",":
                commas = True
                self._at += 1
            elif opener == "[" and mark == ";":
                self._at += 1
                rows.append([])
            elif mark != _CLOSERS[opener]:
                is_word = type(value) is str and self._text[end - 1] not in "'\""
                if (opener != "[" and not isinstance(value, tuple)) or (is_word and commas):
                    raise self._unexpected(f"',' or '{_CLOSERS[opener]}'")
                # NumPy wraps a long row too, but only inside a second pair of brackets.
                if depth == 1 and "\n" in self._text[end : self._at] and _is_scalar(value):
                    rows.append([])
        self._at += 1
        if opener == "{":
            return Braces(rows[0]) if rows[0] else pairs
        if opener == "(":
            return tuple(rows[0])
        return list(filter(None, rows)) if len(rows) > 1 else rows[0]

    def _unexpected(self, wanted: str) -> InputError:
        text, at = self._text, self._at
        rest = text[at : at + 40].partition("\n")[0]
        line = text.count("\n", 0, at) + 1
        return InputError(
            f"Line {line}: This looks like a list or a dict in a program, but {wanted} should "
            f"stand where {shown(rest) + ' is' if rest else 'it ends'}. Only data is read, and "
            "code is never run."
        )


def _is_scalar(value: object) -> bool:
    return not isinstance(value, list | tuple | dict)


def _is_key(value: object) -> bool:
    return all(map(_is_scalar, value)) if isinstance(value, tuple) else _is_scalar(value)


def _scalar(word: str) -> Any:
    if re.fullmatch(r"-?(?:0|[1-9][0-9]{0,299})", word):
        return int(word)
    if NUMBER.fullmatch(word):
        return Real(word)
    return Real("inf") if word.endswith(".inf") else _CONSTANTS.get(word, word)


def _unescaped(escape: re.Match[str]) -> str:
    if code := escape[1] or escape[2]:
        return chr(int(code, 16))
    return {"n": "\n", "t": "\t", "\\": "\\", "'": "'", '"': '"'}.get(escape[3], escape[0])
