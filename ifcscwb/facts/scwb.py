"""Sums of column and beam strengths at a joint, for strong-column rules."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Literal, NamedTuple

import numpy as np

from ifcscwb.engine.values import Assumed, Range, Unknown
from ifcscwb.facts.axial import UNDECIDED, AxialLoads, Source, axial_loads, possible_loads
from ifcscwb.facts.caches import memoised
from ifcscwb.facts.joints.curves import Curve, curve
from ifcscwb.facts.missing import NO_FACE_BARS
from ifcscwb.facts.planform import in_section
from ifcscwb.facts.strength import FLANGE_RULES, SECTION_MODELS, FlangeRule, beam_strength, column_section
from ifcscwb.facts.study import EndView, PlaneView, Study, per_study
from ifcscwb.facts.subjects import JOINT_PLANE
from ifcscwb.mechanics.laws import SectionModel
from ifcscwb.mechanics.section import Direction, RcSection, solver
from ifcscwb.structure.arrays import Floats, Point
from ifcscwb.structure.cage import Cage
from ifcscwb.structure.model import End, Joint

SWAYS = (1, -1)  # along the plane's direction, and against it

UNREAD_BEAM = Unknown(
    "unread-beam",
    "A beam at the joint could not be read as a straight member, so its strength is missing.",
    "Check this joint by hand, or model the beam in straight pieces.",
)

_SHARES = np.linspace(0, 1, 101)  # of the takedown, where only bounds are known
_MODEL_NAMES: dict[SectionModel, str] = {
    "is456": "IS 456 design strengths",
    "en1992": "EN 1992-1-1 design strengths",
    "aci318": "ACI 318 nominal strengths",
    "hk2013": "design strengths of the Hong Kong Code of Practice 2013",
}
_UNMATCHED = (
    "Where a combination loads only one column of the joint, the other counts with its least strength."
)


@dataclass(eq=False, slots=True)
class LoadedColumn:
    end: End
    section: RcSection
    loads: AxialLoads
    assumptions: tuple[str, ...] = ()


class BentBeam(NamedTuple):
    end: End
    cosine: float  # between the plane's direction and the way in which the beam leaves the joint
    section: RcSection
    sagging: float
    hogging: float
    assumptions: tuple[str, ...]

    def sags(self, sway: int) -> bool:
        """The beam ahead of a swaying joint sags at its face, and the one behind hogs."""
        return self.cosine * sway > 0


@dataclass(eq=False, slots=True)
class JointStrength:
    """Both sides of the check at one joint and frame plane. Moments in N·mm."""

    columns: tuple[LoadedColumn, ...]
    beam_ends: tuple[BentBeam, ...]
    beams: tuple[float, float]  # ΣMb in each sway sense
    moments: tuple[tuple[Floats, Floats], ...]  # of each column in each sway sense, under all its loads
    ratios: Floats  # the least ΣMc/ΣMb at each share of the takedown; one, where the loads are known
    least: float
    greatest: float
    sway: int  # index of the sense that governs
    combination: str  # empty without a loads table
    axial: tuple[float, ...]  # the load that governs, for each column
    overloaded: LoadedColumn | None  # the one whose governing load lies beyond its axial range
    assumptions: tuple[str, ...]

    def reported(self, needed: float) -> float:
        """The least ratio, but for a joint that no load within the bounds saves: that one is measured without
        load, because the strength of a column close to crushing says nothing of how far it falls short."""
        return self.least if self.greatest >= needed else self.ratios.item(0)


def compressed_side(column: End, direction: Point, sway: int) -> Direction:
    """A swaying column bends in double curvature: its foot is compressed ahead, its head behind."""
    sense = -sway if column.index else sway
    return in_section(column, (direction[0] * sense, direction[1] * sense))


def combinations(columns: Iterable[LoadedColumn]) -> list[str]:
    tabled = (column.loads.combinations for column in columns if column.loads.origin == "table")
    return list(dict.fromkeys(name for names in tabled for name in names)) or [""]


@memoised
def _within_bounds(upper: float, strength: Curve) -> tuple[Floats, Floats]:
    own = _SHARES * upper
    return own, strength.moments(own, 0.0, upper)


def _loaded(loads: AxialLoads, names: Sequence[str], strength: Curve) -> tuple[Floats, Floats]:
    if loads.upper is not None:
        return _within_bounds(loads.upper, strength)
    if loads.missing:
        # Both columns are at their strongest half-way, so that no pair of loads gives more.
        own = np.interp(_SHARES, (0.0, 0.5, 1.0), (0.0, strength.strongest_load, strength.compression))
        return own, strength.moments(own, 0.0, strength.compression)
    known = list(loads.combinations.values())
    own = np.array(known)[:, None]
    moments = strength.moments(own, min(known), max(known))
    if len(known) > 1 and list(loads.combinations) != names:
        rows, weakest = {name: k for k, name in enumerate(loads.combinations)}, int(moments.argmin())
        picked = [rows.get(name, weakest) for name in names]
        return own[picked], moments[picked]
    return own, moments


@memoised
def _curves(section: RcSection, toward: Direction) -> tuple[Curve, Curve]:
    return curve(section, toward), curve(section, (0.0 - toward[0], 0.0 - toward[1]))


def loads_and_moments(
    column: LoadedColumn, names: Sequence[str], direction: Point
) -> tuple[tuple[Floats, Floats], tuple[Floats, Floats]]:
    """In each sway sense, the column's loads and its strengths under them.

    They broadcast to a row for each combination and a column for each share of the takedown.
    """
    along, against = _curves(column.section, compressed_side(column.end, direction, SWAYS[0]))
    first = _loaded(column.loads, names, along)
    return first, first if against is along else _loaded(column.loads, names, against)


def beam_sums(beams: Iterable[BentBeam]) -> tuple[float, float]:
    """ΣMb in each sway sense."""
    along = against = 0.0
    for beam in beams:
        first, second = (beam.sagging, beam.hogging) if beam.sags(SWAYS[0]) else (beam.hogging, beam.sagging)
        along, against = along + abs(beam.cosine) * first, against + abs(beam.cosine) * second
    return along, against


def sum_strengths(
    columns: tuple[LoadedColumn, ...],
    beam_ends: tuple[BentBeam, ...],
    direction: Point,
    assumptions: tuple[str, ...] = (),
) -> JointStrength:
    """The least ΣMc/ΣMb over both sway senses and all combinations, each taken alike above and below."""
    names, beams = combinations(columns), beam_sums(beam_ends)
    shares = 1 if all(column.loads.combinations for column in columns) else len(_SHARES)
    solved = [loads_and_moments(column, names, direction) for column in columns]
    ratios = np.empty((len(SWAYS), len(names), shares))
    for k, moment in enumerate(beams):
        np.divide(reduce(np.add, [senses[k][1] for senses in solved]), moment, out=ratios[k])
    # A column beyond its axial range fails the joint, however strong the other is: argmin takes a NaN first.
    sense, rest = divmod(int(ratios.argmin()), len(names) * shares)
    name, share = divmod(rest, shares)
    axial = tuple(_pick(senses[sense][0], name, share) for senses in solved)
    overloaded = None
    if math.isnan(ratios.item(sense, name, share)):
        overloaded = next(c for c, load in zip(columns, axial, strict=True) if not _carries(c.section, load))
    if any(c.loads.origin == "table" and len(c.loads.combinations) < len(names) for c in columns):
        assumptions += (_UNMATCHED,)
    least = np.fmax(np.minimum.reduce(ratios.reshape(-1, shares)), 0.0)
    extremes = least.item(share), least.item(least.argmax())
    moments = tuple([(along[1], against[1]) for along, against in solved])
    return JointStrength(
        columns,
        beam_ends,
        beams,
        moments,
        least,
        *extremes,
        sense,
        names[name],
        axial,
        overloaded,
        assumptions,
    )


def _pick(loads: Floats, name: int, share: int) -> float:
    return loads.item(share) if loads.ndim == 1 else loads.item(min(name, len(loads) - 1))


def _carries(section: RcSection, load: float) -> bool:
    tension, compression = solver(section).axial_range
    return tension <= load <= compression


@per_study
def loaded_column(
    view: EndView, model: SectionModel, fy_factor: float, source: Source = axial_loads
) -> LoadedColumn | Unknown:
    reinforced = column_section(view.end, model, fy_factor)
    if isinstance(reinforced, Unknown):
        return reinforced
    loads = possible_loads(view, source)
    return LoadedColumn(view.end, reinforced.section, loads, loads.assumptions + reinforced.assumptions)


def bent_beams(
    study: Study, beams: Iterable[tuple[End, float]], model: SectionModel, flange: FlangeRule, *further: float
) -> tuple[BentBeam, ...] | Unknown:
    """`further` are the further arguments of `beam_strength`."""
    bent = []
    for end, cosine in beams:
        found = beam_strength(study.ends[end], model, flange, *further)
        if isinstance(found, Unknown):
            return found
        bent.append(BentBeam(end, cosine, found.section, found.sagging, found.hogging, found.assumptions))
    return tuple(bent)


def incomplete(joint: Joint, beams: Iterable[tuple[End, float]]) -> Unknown | None:
    """Why ΣMb may be too low."""
    if joint.unread:
        return UNREAD_BEAM
    if joint.doubt:
        return Unknown(
            f"doubtful-beams/{joint.doubt}",
            f"ΣMb may be too low: {joint.doubt}.",
            "Model each beam as one sound element that reaches its column and holds its bars.",
        )
    return None if all(_on_both_sides(end.member.cage, end.index) for end, _ in beams) else NO_FACE_BARS


@memoised
def _on_both_sides(cage: Cage | None, face: int) -> bool:
    levels = [bar.y for bar in cage.faces[face]] if cage else []
    return bool(levels) and min(levels) < 0 < max(levels)


@per_study
def joint_strength(view: PlaneView, model: SectionModel, flange: FlangeRule) -> JointStrength | Unknown:
    assumed = [f"Section strengths are {_MODEL_NAMES[model]}, at the joint's faces."]
    columns = []
    for end in view.view.columns:
        column = loaded_column(view.study.ends[end], model, 1.0)
        if isinstance(column, Unknown):
            return column
        columns.append(column)
        assumed += column.assumptions
    beams = bent_beams(view.study, view.plane.beams, model, flange)
    if isinstance(beams, Unknown):
        return beams
    if min(beam_sums(beams)) <= 0:
        return NO_FACE_BARS
    for beam in beams:
        assumed += beam.assumptions
    return sum_strengths(tuple(columns), beams, view.plane.direction, tuple(dict.fromkeys(assumed)))


def undecided(columns: Iterable[LoadedColumn]) -> Unknown:
    return next((column.loads.missing for column in columns if column.loads.missing), UNDECIDED)


@JOINT_PLANE.fact("joint.column_strength", "kN·m", model=SECTION_MODELS, flange=FLANGE_RULES, ratio="")
def _(view: PlaneView, model: SectionModel, flange: FlangeRule, ratio: float) -> Assumed | Unknown:
    """ΣMc of the columns above and below, in the sway sense and combination with the least ΣMc/ΣMb.

    Zero where a load is beyond a column's axial range. Where only bounds of the load are known it is a range;
    if none of that reaches `ratio` times ΣMb, it runs from the strength without load to the greatest.
    """
    found = joint_strength(view, model, flange)
    if isinstance(found, Unknown):
        return found
    beams = found.beams[found.sway]
    low, high = found.reported(ratio) * beams, found.greatest * beams
    return Assumed(low if low == high else Range(low, high, undecided(found.columns)), found.assumptions)


@JOINT_PLANE.fact("joint.beam_strength", "kN·m", model=SECTION_MODELS, flange=FLANGE_RULES)
def _(view: PlaneView, model: SectionModel, flange: FlangeRule) -> float | Unknown:
    """ΣMb in that sway sense: hogging on one side with sagging on the other; a skew beam's component."""
    found = joint_strength(view, model, flange)
    return found if isinstance(found, Unknown) else found.beams[found.sway]


@JOINT_PLANE.fact("joint.beam_bars_given", bool)
def _(view: PlaneView) -> Literal[True] | Unknown:
    """True where each beam was read and has top and bottom bars. Otherwise unknown: ΣMb may be too low."""
    return incomplete(view.view.joint, view.plane.beams) or True
