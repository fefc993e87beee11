"""The free group on a and b. A word is a reduced string, and a capital is a letter's inverse."""

from functools import lru_cache


def inverse(word: str) -> str:
    return word[::-1].swapcase()


def times(left: str, right: str) -> str:
    undone, limit = 0, min(len(left), len(right))
    while undone < limit and left[-1 - undone] == right[undone].swapcase():
        undone += 1
    return left[: len(left) - undone] + right[undone:]


@lru_cache(maxsize=4096)
def shifted(start: str, word: str, end: str) -> str:
    """What a crossing reads once the faces at its start and its end have these shifts."""
    return times(times(inverse(start), word), end)
