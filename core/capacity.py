"""Exact arithmetic on capacities, by counting in a unit that makes them all whole."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .graph import Capacity

Amounts = NDArray[Any]
"""Whole numbers: 64-bit where every sum fits, and Python's own otherwise."""


@dataclass(frozen=True)
class Units:
    amounts: Amounts
    """Each capacity, in units of 10 ** -places."""
    places: int
    total: int
    """The sum of the bounded amounts. Anything larger stands for unbounded."""

    @classmethod
    def of(cls, capacities: Sequence[Capacity]) -> "Units":
        exact = {c: Decimal(repr(c)) for c in set(capacities) if c is not None}
        places = max([0, *(-int(d.as_tuple().exponent) for d in exact.values())])
        whole: dict[Capacity, int] = {c: int(Fraction(d) * 10**places) for c, d in exact.items()}
        total = sum(whole[c] for c in capacities if c is not None)
        whole[None] = _unbounded(total)
        amounts = [whole[c] for c in capacities]
        return cls(np.array(amounts, np.int64 if sum(amounts) < 2**62 else object), places, total)

    def capacity(self, amount: int) -> Capacity:
        """Back in the user's units: an int where that is exact, else the nearest float."""
        if amount > self.total:
            return None
        whole, rest = divmod(amount, 10**self.places)
        return whole if rest == 0 or whole > 2**53 else amount / int(10**self.places)

    def text(self, amount: int) -> str:
        """An exact reading of a sum of capacities, such as "0.3" or "2∞ + 1"."""
        infinities, bounded = divmod(amount + self.total, _unbounded(self.total))
        bounded -= self.total
        whole, rest = divmod(abs(bounded), 10**self.places)
        digits = f"{whole}.{rest:0{self.places}}".rstrip("0").rstrip(".")
        if not infinities:
            return digits
        infinite = f"{infinities if infinities > 1 else ''}∞"
        return f"{infinite} {'+' if bounded > 0 else '−'} {digits}" if bounded else infinite

    def amount(self, text: str) -> int:
        """The inverse of `text`."""
        infinities, sign, bounded = text.replace(" ", "").replace("−", "-").rpartition("∞")
        amount = int(Fraction(bounded or 0) * 10**self.places)
        return amount + int(infinities or 1) * _unbounded(self.total) if sign else amount


def _unbounded(total: int) -> int:
    # Still more than `total` after any bounded amount is taken from it.
    return 2 * total + 1
