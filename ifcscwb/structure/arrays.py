"""Array and point types, and index arithmetic."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]
Point = tuple[float, float, float]


def expand(counts: Ints) -> tuple[Ints, Ints]:
    """Each index repeated by its count, and 0, 1, 2… within each repeat."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def all_below(values: Floats, limit: float) -> bool:
    """Whether each is a number, and less than `limit` in size. The sum of squares usually tells, and sooner."""
    return bool(0 < np.vdot(values, values) < limit * limit or np.abs(values).max() < limit)
