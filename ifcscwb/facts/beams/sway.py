"""The shear in a beam whose ends have both yielded."""

from dataclasses import replace
from typing import Any

import numpy as np

from ifcscwb.engine.values import Assumed, Range, Unknown, Value
from ifcscwb.facts.axial import UNDECIDED, credible_loads, possible_loads
from ifcscwb.facts.beams.supports import hinges
from ifcscwb.facts.scwb import SWAYS, JointStrength, joint_strength, sum_strengths
from ifcscwb.facts.strength import FLANGE_RULES, SECTION_MODELS, FlangeRule, beam_strength
from ifcscwb.facts.study import EndView, MemberView, PlaneView, Study, per_study
from ifcscwb.facts.subjects import BEAM, BEAM_END, COUPLING_BEAM
from ifcscwb.mechanics.laws import SectionModel
from ifcscwb.structure.model import End, Member

Share = tuple[float, float, Unknown]  # least, greatest, and why they differ

_WHOLE: Share = (1.0, 1.0, UNDECIDED)
_LIMITED = "Where the columns of a joint are weaker than its beams, they limit the beam's end moment."
_INDIRECT = "An end that meets no column or wall is taken to develop its full strength."
_ARGUMENTS: dict[str, Any] = {
    "model": SECTION_MODELS,
    "flange": FLANGE_RULES,
    "fy_factor": "",
    "limited": bool,
}


@per_study
def _planes(study: Study) -> dict[End, tuple[PlaneView, float]]:
    """For each beam end, the frame plane that it lies nearest to, and its cosine."""
    found: dict[End, tuple[PlaneView, float]] = {}
    for view in study.planes:
        for end, cosine in view.plane.beams:
            if end not in found or abs(cosine) > abs(found[end][1]):
                found[end] = view, cosine
    return found


@per_study
def _wall_edges(study: Study) -> set[Member]:
    return {other for member in study.structure.members for edge in member.edges for other in edge.members}


def _understated(view: PlaneView) -> bool:
    """Whether the uprights can be stronger than their ΣMc, which is the least that can be relied on."""
    joint, edges = view.view.joint, _wall_edges(view.study)
    columns = [end.member for end in (joint.below, joint.above) if end]
    return any(c.element.rival_grades or c.element.secondary or c in edges for c in columns)


def _share(found: JointStrength, sense: int) -> Share:
    """The beam must stand the combination in which each column is strongest."""
    low = high = 0.0
    for column, senses in zip(found.columns, found.moments, strict=True):
        if column.loads.missing:
            return 0.0, 1.0, column.loads.missing
        moments = np.fmax(senses[sense], 0.0)  # zero beyond the axial range
        most = moments.item(moments.argmax())
        if not most:  # an overloaded column is no ground for a pass
            return _WHOLE
        high += most
        low += most if column.loads.upper is None else moments.item(moments.argmin())
    return min(low / found.beams[sense], 1.0), min(high / found.beams[sense], 1.0), UNDECIDED


@per_study
def _shares(view: PlaneView, model: SectionModel, flange: FlangeRule) -> tuple[Share, ...]:
    """min(1, ΣMc/ΣMb) in each sway sense."""
    found = joint_strength(view, model, flange)
    if isinstance(found, Unknown):
        return ((0.0, 1.0, found),) * len(SWAYS)
    if found.least >= 1 or _understated(view):
        return (_WHOLE,) * len(SWAYS)
    if any(column.loads.origin == "zero" for column in found.columns):  # a loaded column can be stronger
        ends = view.study.ends
        columns = (replace(c, loads=possible_loads(ends[c.end], credible_loads)) for c in found.columns)
        found = sum_strengths(tuple(columns), found.beam_ends, view.plane.direction)
    return tuple(_share(found, sense) for sense in range(len(SWAYS)))


def _column_shares(view: EndView, model: SectionModel, flange: FlangeRule) -> tuple[Share, ...]:
    """With this end sagging, then hogging."""
    plane, cosine = _planes(view.study).get(view.end, (None, 0.0))
    if plane is None:
        return _WHOLE, _WHOLE
    # The beam ahead of a swaying joint sags at its face.
    return _shares(plane, model, flange)[:: 1 if cosine > 0 else -1]


@per_study
def _limit_assumptions(view: EndView) -> list[str]:
    columns = _planes(view.study)[view.end][0].view.columns
    loads = (credible_loads(view.study.ends[column]) for column in columns)
    return [_LIMITED, *(s for load in loads if not isinstance(load, Unknown) for s in load.assumptions)]


@per_study
def _sway_shears(
    view: MemberView, model: SectionModel, flange: FlangeRule, fy_factor: float, limited: bool
) -> tuple[list[Share], tuple[str, ...]] | Unknown:
    """The shear with end 0 hogging, then with end 1 hogging, and the assumptions."""
    member, assumed = view.member, list[str]()
    lows, highs, why = [0.0, 0.0], [0.0, 0.0], [UNDECIDED, UNDECIDED]
    for end in member.ends:
        at = view.study.ends[end]
        # With the arguments of the joint's check, where they are the same, so that it is solved once.
        strength = beam_strength(at, model, flange, *([fy_factor] if fy_factor != 1 else []))
        if isinstance(strength, Unknown):
            return strength
        assumed += strength.assumptions if hinges(end) else (*strength.assumptions, _INDIRECT)
        shares = _column_shares(at, model, flange) if limited else (_WHOLE, _WHOLE)
        for sense in (0, 1):
            hogging = sense == end.index
            low, high, cause = shares[hogging]
            shear = (strength.hogging if hogging else strength.sagging) / member.length
            lows[sense] += low * shear
            highs[sense] += high * shear
            if low < 1:
                assumed += _limit_assumptions(at)
                why[sense] = cause if why[sense] is UNDECIDED else why[sense]
    return list(zip(lows, highs, why, strict=True)), tuple(dict.fromkeys(assumed))


def _value(low: float, high: float, why: Unknown) -> Value:
    return high if low == high else Range(low, high, why)


@BEAM_END.fact("beam.sway_shear", "kN", **_ARGUMENTS, here=("hogging", "sagging"))
def _(
    view: EndView, model: SectionModel, flange: FlangeRule, fy_factor: float, limited: bool, here: str
) -> Assumed | Unknown:
    """(M1 + M2) over the clear span, with this end hogging or sagging and the other bent the opposite way.

    The bars yield at `fy_factor` times their strength. If `limited`, each moment is multiplied by
    min(1, ΣMc/ΣMb) of its joint in that sway sense: a range where ΣMc is bounded or unknown.
    """
    found = _sway_shears(view.view, model, flange, fy_factor, limited)
    if isinstance(found, Unknown):
        return found
    return Assumed(_value(*found[0][view.end.index ^ (here == "sagging")]), found[1])


@COUPLING_BEAM.fact("beam.greatest_sway_shear", "kN", **_ARGUMENTS)
@BEAM.fact("beam.greatest_sway_shear", "kN", **_ARGUMENTS)
def _(
    view: MemberView, model: SectionModel, flange: FlangeRule, fy_factor: float, limited: bool
) -> Assumed | Unknown:
    """(M1 + M2) over the clear span in the worse sway sense. The arguments are those of beam.sway_shear."""
    found = _sway_shears(view, model, flange, fy_factor, limited)
    if isinstance(found, Unknown):
        return found
    _, high, why = max(found[0], key=lambda shear: shear[1])
    return Assumed(_value(max(shear[0] for shear in found[0]), high, why), found[1])
