"""The axial load ratio in steps. Columns in one step share a verdict, which a tower needs for speed."""

import math

from ifcscwb.engine.values import Assumed, Range, Unknown
from ifcscwb.facts.axial import axial_stress
from ifcscwb.facts.materials import SPECIMENS, concrete_strength
from ifcscwb.facts.study import EndView, MemberView, per_study
from ifcscwb.facts.subjects import COLUMN, COLUMN_END
from ifcscwb.structure.materials import Specimen

_ON_A_STEP = 1e-9  # of a step: what is lost in dividing


@per_study
def _greatest_stress(*ends: EndView) -> Assumed | Unknown:
    return axial_stress(ends, "greatest")


def _ratio(ends: list[EndView], specimen: Specimen, step: float) -> Assumed | Unknown:
    load = _greatest_stress(*ends)
    if isinstance(load, Unknown):
        return load
    concrete = concrete_strength(ends[0].member, specimen)
    if isinstance(concrete, Unknown):
        return concrete

    def rounded(stress: float) -> float:
        ratio = stress / concrete[0]
        return math.ceil(ratio / step - _ON_A_STEP) * step if step > 0 else ratio

    value = load.value
    if isinstance(value, Range):
        value = Range(rounded(value.low), rounded(value.high), value.undecided)
    elif isinstance(value, int | float):
        value = rounded(value)
    return Assumed(value, load.assumptions + concrete[1])


@COLUMN.fact("column.axial_ratio", "", specimen=SPECIMENS, step="")
def _(view: MemberView, specimen: Specimen, step: float) -> Assumed | Unknown:
    """N / (Ag f) of the greatest axial load and that specimen's strength, rounded up to a multiple of `step`."""
    return _ratio([view.study.ends[end] for end in view.member.ends], specimen, step)


@COLUMN_END.fact("column.axial_ratio", "", specimen=SPECIMENS, step="")
def _(view: EndView, specimen: Specimen, step: float) -> Assumed | Unknown:
    """N / (Ag f) of the greatest axial load at this end, rounded up to a multiple of `step`."""
    return _ratio([view], specimen, step)
