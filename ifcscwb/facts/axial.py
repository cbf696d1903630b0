"""The axial load on a column or wall: from the loads table, from the takedown, or only within bounds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, get_args

from ifcscwb.engine.values import Assumed, Range, Unknown
from ifcscwb.facts.study import AxialMode, EndView, MemberView, Study, per_study
from ifcscwb.facts.subjects import COLUMN, COLUMN_END, MODEL, WALL
from ifcscwb.loads.takedown import Takedown, takedown

Extreme = Literal["least", "greatest"]
EXTREMES: tuple[str, ...] = get_args(Extreme)

UNDECIDED = Unknown(
    "axial-load",
    "The verdict depends on the axial load, which is known only to lie between zero and the factored takedown.",
    "Give the analysis forces with --loads, or accept the takedown with --axial gravity.",
)


@dataclass(frozen=True, slots=True)
class AxialLoads:
    """Compression is positive. One of `combinations`, `upper` and `missing` is given."""

    origin: Literal["table", "zero", "gravity", "bounds"]
    combinations: dict[str, float]
    upper: float | None  # the load lies between zero and this
    assumptions: tuple[str, ...]
    missing: Unknown | None = None  # why not even a bound is known


Source = Callable[[EndView], AxialLoads | Unknown]

ZERO = AxialLoads("zero", {"zero": 0.0}, None, ("The axial load is taken as zero.",))
_FROM_TABLE = ("Axial loads are those of the loads table, where it gives them.",)
_NOT_IN_TABLE = ("The loads table has no row for a member's end here.",)
_STRAY = ("Load that finds no path to the ground is added to the upper bound of the members under it.",)
_NOT_ZERO = ("A zero axial load could give a false pass here, so its bounds are used.",)
_SLIGHT = 0.05  # of a member's load: a stray load below this is within the takedown's own error
_ANY_LOAD = ("The axial load is not known: it may be any compression that the column can carry.",)


@per_study
def gravity(study: Study) -> Takedown:
    """Worked out when a rule first needs it."""
    found = study.takedown or takedown(study.structure, study.settings.loads)
    study.notes += found.notes
    return found


@per_study
def _assumptions(study: Study, mode: AxialMode) -> tuple[str, ...]:
    loads = study.settings.loads
    if mode == "gravity":
        sentence = f"The axial load is {loads.seismic.dead:g} G + {loads.seismic.live:g} Q from the takedown."
    else:
        bound = loads.upper_bound
        sentence = (
            f"The axial load lies between zero and {bound.dead:g} G + {bound.live:g} Q from the takedown."
        )
    return (
        f"{sentence} Uplift and added compression from overturning are not covered.",
        *gravity(study).assumptions,
    )


@per_study
def axial_loads(view: EndView) -> AxialLoads | Unknown:
    study = view.study
    if study.table and (forces := study.table.at(view.member, view.end.index)):
        return AxialLoads("table", {name: force.axial for name, force in forces.items()}, None, _FROM_TABLE)
    found = _without_table(view, study.axial)
    if study.table and not isinstance(found, Unknown):
        return replace(found, assumptions=_NOT_IN_TABLE + found.assumptions)
    return found


@per_study
def credible_loads(view: EndView) -> AxialLoads | Unknown:
    """As `axial_loads`, with the bounds in place of an assumed zero: for limits and capacity shear."""
    found = axial_loads(view)
    if isinstance(found, Unknown) or found.origin != "zero":
        return found
    bounded = _without_table(view, "bounds")
    if isinstance(bounded, Unknown):
        return bounded
    return replace(bounded, assumptions=_NOT_ZERO + bounded.assumptions)


def possible_loads(view: EndView, source: Source = axial_loads) -> AxialLoads:
    """For a check that can still fail where nothing is known of the load."""
    found = source(view)
    return AxialLoads("bounds", {}, None, _ANY_LOAD, found) if isinstance(found, Unknown) else found


def _without_table(view: EndView, mode: AxialMode) -> AxialLoads | Unknown:
    study = view.study
    if mode == "zero":
        return ZERO
    found = gravity(study)
    load = found.at(view.member, view.end.index)
    if isinstance(load, Unknown):
        return load
    factors, stray = study.settings.loads, found.stray(view.member)
    if mode == "gravity":
        own = load.factored(factors.seismic)
        if not stray or stray.factored(factors.seismic) <= _SLIGHT * own:
            return AxialLoads("gravity", {"gravity": own}, None, _assumptions(study, mode))
    upper, assumed = load.factored(factors.upper_bound), _assumptions(study, "bounds")
    if stray:
        upper, assumed = upper + stray.factored(factors.upper_bound), assumed + _STRAY
    return AxialLoads("bounds", {}, upper, assumed)


def greatest_load(ends: list[EndView], source: Source = axial_loads) -> Assumed | Unknown:
    low = high = float("-inf")
    assumed: tuple[str, ...] = ()
    for end in ends:
        loads = source(end)
        if isinstance(loads, Unknown):
            return loads
        known = max(loads.combinations.values(), default=0.0)
        low, high = max(low, known), max(high, known if loads.upper is None else loads.upper)
        assumed += loads.assumptions
    return Assumed(low if low == high else Range(low, high, UNDECIDED), tuple(dict.fromkeys(assumed)))


def axial_stress(
    ends: Sequence[EndView], extreme: Extreme, source: Source = axial_loads
) -> Assumed | Unknown:
    """N/Ag at its least or greatest over the ends and their combinations."""
    pick = min if extreme == "least" else max
    lows, highs = [], []
    assumed: dict[str, None] = {}
    for end in ends:
        loads = source(end)
        if isinstance(loads, Unknown):
            return loads
        known = pick(loads.combinations.values(), default=0.0)
        lows.append(known / end.end.section.area)
        highs.append((known if loads.upper is None else loads.upper) / end.end.section.area)
        assumed |= dict.fromkeys(loads.assumptions)
    low, high = pick(lows), pick(highs)
    return Assumed(low if low == high else Range(low, high, UNDECIDED), tuple(assumed))


@MODEL.fact("loads.taken_as_zero", bool)
def _(study: Study) -> bool:
    """Some column is taken to have no axial load in its bending strength, as under `--axial zero`."""
    found = (axial_loads(end) for end in study.primary_ends("column"))
    return study.axial == "zero" and any(not isinstance(f, Unknown) and f.origin == "zero" for f in found)


@WALL.fact("axial_load", "kN")
@COLUMN.fact("axial_load", "kN")
def _(view: MemberView) -> Assumed | Unknown:
    """N: the greatest axial compression over the combinations; a range where only its bounds are known,
    as under `--axial zero`."""
    return greatest_load([view.study.ends[end] for end in view.member.ends], credible_loads)


@COLUMN_END.fact("axial_load", "kN")
def _(view: EndView) -> Assumed | Unknown:
    """N: the greatest axial compression at this end; a range where only its bounds are known."""
    return greatest_load([view], credible_loads)
