"""Lengths without the noise of their export."""

from functools import lru_cache

# Exporters write few digits, and cages are held on a 0.1 mm grid, so a distance can be off by this much.
_NOISE = 0.16
_DRAWN_STEPS = (5.0, 25.4 / 2, 1.0)  # what detailers set out in, likeliest first


@lru_cache(maxsize=4096, typed=True)  # rounding to decimals is slow, and lengths repeat
def measured(length: float) -> float:
    """The length as it was drawn: 150.1 mm is 150 mm and 152.5 mm is 6 in, so that either meets its limit."""
    for step in _DRAWN_STEPS:
        drawn = round(length / step) * step
        if abs(length - drawn) <= _NOISE:
            return round(drawn, 1)
    return round(length, 1)
