import numpy as np
import pytest

from ifcscwb.structure.arrays import all_below


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([0, 0], True),
        ([3, -4], True),
        ([9, -9], True),  # although their squares add up to more than the limit's
        ([-10, 0], False),
        ([1e300, 1], False),
        ([np.nan, 1], False),
        ([1, -np.inf], False),
    ],
)
def test_sizes_below_a_limit(values, expected):
    assert all_below(np.array([values], dtype=float), 10.0) is expected
