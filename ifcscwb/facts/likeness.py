"""Members that are reinforced alike, so that a fact is measured on only one of them.

They may differ in how long bars are anchored: in the shape of their hooks, though not in the angle, and in
how far a beam's straight bars go on beyond its faces. For those there is `anchorage.same_ending`.
"""

from collections.abc import Hashable
from typing import Any, TypeVar

from ifcscwb.facts.caches import memoised
from ifcscwb.facts.study import EndView, MemberView
from ifcscwb.structure.cage import COUPLER, Cage, LinkSet, LongBar
from ifcscwb.structure.model import Member

T = TypeVar("T")

_BEYOND = 2 * COUPLER  # mm past a beam's faces and laps: further than any section in it looks


@memoised
def _firsts() -> dict[Hashable, Any]:
    return {}


def _first(contents: Hashable, thing: T) -> T:
    """The first thing that was seen with these contents."""
    found: T = _firsts().setdefault(contents, thing)
    return found


def same_bars(view: MemberView) -> Member:
    """For `same=`: the first member that has the same concrete, long bars and laps."""
    return like_in_bars(view.member)


def same_cage(view: MemberView) -> Member:
    """For `same=`: the first member that has the same concrete, long bars, laps and links."""
    return _like_in_all(view.member)


def same_cage_end(view: EndView) -> Hashable:
    return _like_in_all(view.end.member), view.end.index


@memoised
def like_in_bars(member: Member) -> Member:
    """See `same_bars`."""
    length = round(member.length, 1)
    cage = member.cage and _with_same_bars(member.cage, length if member.kind == "beam" else None)
    return _first(
        ("bars", cage, member.kind, length, member.section, *(e.section for e in member.ends)), member
    )


@memoised
def _like_in_all(member: Member) -> Member:
    declared = member.element.declared
    stated = declared and (declared.link_spacing, declared.origin, bool(declared.legs))
    return _first(
        ("all", like_in_bars(member), member.cage and _with_same_links(member.cage), stated), member
    )


@memoised
def _with_same_bars(cage: Cage, span: float | None) -> Cage:
    """The first cage with these long bars and laps; with a `span`, as far as a beam of that length has them."""
    bars = dict.fromkeys([*cage.bars, *cage.anchored, *(bar for lap in cage.laps for bar in lap.bars)])
    numbers = {bar: number for number, bar in enumerate(bars)}
    window = None
    if span is not None:
        stations = [0.0, span, *(s for lap in cage.laps for s in (lap.start, lap.end))]
        window = min(stations) - _BEYOND, max(stations) + _BEYOND
    contents = (
        *[_bar(bar, window) for bar in bars],
        *[(numbers[lap.bars[0]], numbers[lap.bars[1]], lap.start, lap.end) for lap in cage.laps],
        (len(cage.bars), *[numbers[bar] for bar in cage.anchored]),
        cage.faces,
        cage.declared,
        cage.assumptions,
        window,
    )
    return _first(contents, cage)


@memoised
def _bar(bar: LongBar, window: tuple[float, float] | None) -> object:
    """A token that bars share if they are alike. It is far quicker to compare than what they have in common."""
    return _first(_bar_contents(bar, window), object())


def _bar_contents(bar: LongBar, window: tuple[float, float] | None) -> Hashable:
    angles = bar.ends[0].angle_deg, bar.ends[1].angle_deg
    if bar.plumb is None:
        return *bar.path.ravel().tolist(), bar.diameter, bar.steel, angles
    if window is None:
        return bar.plumb, bar.start, bar.end, angles
    return bar.plumb, max(bar.start, window[0]), min(bar.end, window[1]), angles


@memoised
def _with_same_links(cage: Cage) -> Cage:
    return _first(("links", *map(_links, cage.links)), cage)


def _links(links: LinkSet) -> Hashable:
    shape = links.role, links.path.tobytes(), links.closed, links.circular, links.overlap, links.hooks
    return shape, links.diameter, links.steel, links.stations.tobytes()
