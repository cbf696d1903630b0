"""The steps from elements to a Structure, and the account of what became no member."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from typing import TypeVar

import shapely

from ifcscwb.structure.arrays import all_below
from ifcscwb.structure.frame.beams import beam_members, measure_depths
from ifcscwb.structure.frame.bearing import (
    join_pieces,
    reach_columns,
    rest_on_grazed,
    seat_loose_ends,
    seat_on_beams,
)
from ifcscwb.structure.frame.body import Unusable
from ifcscwb.structure.frame.doubles import Doubles
from ifcscwb.structure.frame.doubts import (
    note_layered_beams,
    note_shapeless_beams,
    note_short_beams,
    note_unread_beams,
)
from ifcscwb.structure.frame.footings import find_feet, meet_edges, stand
from ifcscwb.structure.frame.joints import cut_columns
from ifcscwb.structure.frame.plan import Mass
from ifcscwb.structure.frame.slabs import read_plates
from ifcscwb.structure.frame.spandrels import spandrels
from ifcscwb.structure.frame.spans import cut_spans, lintel_span, read_sticks
from ifcscwb.structure.frame.stacks import read_posts, stack_up
from ifcscwb.structure.frame.tolerances import DROP
from ifcscwb.structure.frame.walls import read_wall
from ifcscwb.structure.model import Joint, Member, Structure
from ifcscwb.structure.solids import Prism
from ifcscwb.structure.source import Element, ElementKind, Skipped, Source

T = TypeVar("T")

_FARTHEST = 1e12  # mm from the origin; past this a coordinate is no longer good to a fraction of a mm


def derive_frame(source: Source) -> Structure:
    """Members, ends and joints. Every element is in a member or in `skipped`."""
    ledger, doubles = _Ledger(source), Doubles()
    plates = doubles.plates([plate for found in ledger.read("slab", read_plates) for plate in found])
    walls = ledger.read("wall", lambda element: read_wall(element, plates, source.storeys))
    posts = doubles.posts([post for found in ledger.read("column", read_posts) for post in found])
    sticks = [stick for found in ledger.read("beam", read_sticks) for stick in found]
    spanning = {pier.element for pier in spandrels([found for found, _ in walls], posts, sticks, plates)}
    sticks += [stick for found in ledger.read("wall", read_sticks, spanning) for stick in found]
    piers = doubles.piers([pier for found, _ in walls for pier in found if pier.element not in spanning])
    masses = ledger.masses()
    stacks = stack_up(posts)
    feet = find_feet(stacks, piers, masses)

    standing = set(piers)
    spans = cut_spans(sticks, stacks, piers, masses)
    spans += [
        lintel_span(lintel) for _, found in walls for lintel in found if standing.issuperset(lintel.piers)
    ]
    spans = doubles.spans(spans)
    reach_columns(spans)
    measure_depths(spans, plates)
    spans = seat_loose_ends(seat_on_beams(rest_on_grazed(join_pieces(spans, stacks))), masses, plates)
    beams = beam_members(spans, plates)

    joints = cut_columns(stacks, plates)
    note_unread_beams(joints, [mass for mass in masses if mass.element in ledger.refused])
    note_layered_beams(joints)
    note_short_beams(list(beams.values()), stacks)
    note_shapeless_beams(joints, source.shapeless_beams)
    stand(feet, beams, plates, stacks)
    meet_edges(piers, stacks)

    members = [
        *(member for stack in stacks for member in stack.members),
        *beams.values(),
        *(pier.member for pier in piers),
        *(plate.member for plate in plates),
    ]
    _number_and_place(source, members, joints)
    skipped = ledger.skipped(members, doubles.reasons)
    return Structure(source, members, joints, [*source.skipped, *skipped])


class _Ledger:
    """Reads elements one by one, so that one bad body costs one element."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self.refused: dict[Element, Skipped] = {}

    def read(
        self, kind: ElementKind, reader: Callable[[Element], T], only: set[Element] | None = None
    ) -> list[T]:
        found = []
        for element in self._source.elements:
            if element.kind != kind or (only is not None and element not in only):
                continue
            try:
                if not _is_sound(element):
                    raise ValueError("its body is empty or its coordinates are not usable")
                found.append(reader(element))
            except Unusable as reason:
                self.refused[element] = _skip(element, str(reason))
            except (ValueError, ArithmeticError, LookupError, shapely.errors.ShapelyError) as error:
                self.refused[element] = _skip(element, f"its shape could not be read: {error}", fault=True)
        return found

    def masses(self) -> list[Mass]:
        source = self._source
        foundations = [element for element in source.elements if element.kind == "foundation"]
        return [
            Mass(element, "foundation" if element.kind == "foundation" else "other")
            for element in (*foundations, *source.others, *self.refused)
            if _is_sound(element)
        ]

    def skipped(self, members: Sequence[Member], doubles: dict[Element, str]) -> list[Skipped]:
        used = {member.element for member in members}
        listed = {item.guid for item in self._source.skipped if item.kind == "foundation"}
        joined = {element for member in members for element in member.joined}
        skipped = []
        for element in self._source.elements:
            if element in used or (element.kind == "foundation" and element.guid in listed):
                continue
            if element.kind == "foundation":
                reason = "foundations are not checked"
            elif element in joined:
                reason = f"it is a piece of a longer {element.kind}, and is checked as part of that"
            else:
                reason = doubles.get(element, "it is a stub, or lies within a joint or a support")
            skipped.append(self.refused.get(element) or _skip(element, reason))
        return skipped


def _skip(element: Element, reason: str, fault: bool = False) -> Skipped:
    return Skipped(element.guid, element.name, element.kind, reason, fault)


def _is_sound(element: Element) -> bool:
    return bool(element.solids) and all(
        len(solid.outline if isinstance(solid, Prism) else solid.triangles) > 2
        and all_below(solid.vertices, _FARTHEST)
        for solid in element.solids
    )


def _level(member: Member) -> float:
    """The floor that a member belongs to: the foot of a column or wall, the top of a beam or slab."""
    if member.kind in ("column", "wall"):
        return member.origin.item(2)
    return member.centre[2] + (member.length if member.kind == "slab" else member.section.depth) / 2


def _number_and_place(source: Source, members: Sequence[Member], joints: Sequence[Joint]) -> None:
    """Number each element's members, and name storeys: the file's, unless the element spans several."""
    elevations = [storey.elevation for storey in source.storeys]

    def storey_at(z: float) -> str | None:
        return source.storeys[max(bisect_right(elevations, z + DROP) - 1, 0)].name if elevations else None

    counts: Counter[Element] = Counter()
    storeys: dict[Element, set[str | None]] = defaultdict(set)
    for member in members:
        member.index = counts[member.element]
        counts[member.element] += 1
        member.storey = storey_at(_level(member))
        storeys[member.element].add(member.storey)
    for member in members:
        if member.element.storey and len(storeys[member.element]) == 1:
            member.storey = member.element.storey
    for joint in joints:
        joint.storey = joint.beams[0].member.storey
