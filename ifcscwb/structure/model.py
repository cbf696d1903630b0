"""The building as an engineer sees it: members between joints. World coordinates in mm."""

from dataclasses import dataclass, field
from typing import Literal

from ifcscwb.structure.arrays import Floats, Point
from ifcscwb.structure.cage import Cage, SectionBar
from ifcscwb.structure.source import Element, Skipped, Source

MemberKind = Literal["column", "beam", "coupling_beam", "wall", "slab"]
Support = Literal["column", "wall", "beam", "slab", "foundation", "other", "free", "missing"]


@dataclass(frozen=True, slots=True)
class Section:
    """A concrete outline in a member's x and y. Equal sections are equal values."""

    shape: Literal["rectangle", "circle", "polygon"]
    outline: tuple[tuple[float, float], ...]  # anticlockwise, not closed; a circle's is a fine polygon
    width: float  # extent along x
    depth: float  # extent along y
    area: float
    holes: tuple[tuple[tuple[float, float], ...], ...] = ()
    _hash: int = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_hash", hash((self.area, self.outline)))

    def __hash__(self) -> int:
        """Worked out once: a section is the key of many caches."""
        return self._hash


@dataclass(frozen=True, slots=True)
class Flange:
    """The slab beside a beam's end, in the beam's x and y. No code's effective width is applied."""

    top: float
    thickness: float
    reach: tuple[float, float]  # least and greatest x of continuous slab, the web included
    clear: tuple[float | None, float | None]  # distance to the next parallel web at -x and +x, if any


@dataclass(eq=False, slots=True)
class End:
    """A member's end, at the face of what it meets."""

    member: "Member" = field(repr=False)
    index: int  # 0 at s = 0, 1 at s = length
    section: Section
    # "other" is not checked (steel, masonry); "free" is a cantilever's tip or a column's top;
    # "missing" is an end that needs a support and has none.
    support: Support = "missing"
    supports: tuple["Member", ...] = field(default=(), repr=False)
    joint: "Joint | None" = field(default=None, repr=False)
    flange: Flange | None = None
    slab: "Member | None" = field(default=None, repr=False)
    slab_bars: tuple[SectionBar, ...] = ()  # parallel slab bars at this face, out to any code's flange


@dataclass(frozen=True, slots=True)
class WallEdge:
    """What a wall's vertical edge meets. A "corner" is a wall on one side and a "tee" is wall on both;
    "inline" is a wall that carries straight on, so that this is no edge of the structure."""

    meets: Literal["nothing", "column", "corner", "tee", "inline"]
    members: tuple["Member", ...] = field(default=(), repr=False)


@dataclass(eq=False, slots=True)
class Member:
    """One span of a beam, one storey's length of a column or wall, or a slab.

    Its coordinates are `(point - origin) @ axes.T` = x, y, s. The s axis runs through the section's centroid:
    along a beam, and upward in the others. In a beam y is up; in a wall y runs along its length.
    """

    element: Element
    kind: MemberKind
    index: int  # among its element's members
    storey: str | None
    origin: Floats  # (3,), at the face of end 0
    axes: Floats  # (3, 3), a right-handed row each for x, y and s
    length: float  # clear, from face to face; a slab's thickness
    section: Section  # half-way along
    centre: Point  # of a beam's clear span; of a column or wall from floor to floor
    ends: tuple[End, ...] = field(default=(), repr=False)  # two, or none in a slab
    # Columns, walls and beams that bear on this beam within its span.
    carries: list["Member"] = field(default_factory=list, repr=False)
    cage: Cage | None = field(default=None, repr=False)
    assumptions: tuple[str, ...] = ()
    joined: tuple[Element, ...] = field(default=(), repr=False)  # further elements that it is modelled in
    edges: tuple[WallEdge, ...] = field(default=(), repr=False)  # of a wall, at -y and +y


@dataclass(eq=False, slots=True)
class FramePlane:
    """The beams that bend a joint about one axis."""

    direction: Point  # horizontal unit vector
    # Each beam end, with the cosine between `direction` and the way its beam leaves the joint.
    beams: tuple[tuple[End, float], ...]


@dataclass(eq=False, slots=True)
class Joint:
    """Where beams meet a column."""

    position: Point  # on the column's axis, half-way between `bottom` and `top`
    bottom: float  # z of the deepest beam's soffit
    top: float
    storey: str | None
    below: End | None  # top end of the column below
    above: End | None
    beams: tuple[End, ...]
    planes: tuple[FramePlane, ...]  # without secondary beams
    # Concrete beams that meet it but are no members (curved ones, say): its sum of beams is incomplete.
    unread: tuple[Element, ...] = field(default=(), repr=False)
    doubt: str | None = None  # a clause on any other reason why its beams may be stronger than they were read


@dataclass(eq=False, slots=True)
class BarAccount:
    """What became of the physical bars. `total` includes the other three counts."""

    total: int = 0
    duplicates: int = 0
    unread: int = 0
    unplaced: int = 0
    duplicates_in: dict[Member, int] = field(default_factory=dict)
    unplaced_at: list[tuple[str, Point]] = field(default_factory=list)  # GlobalId and middle of each bar


@dataclass(eq=False, slots=True)
class Structure:
    source: Source
    members: list[Member]
    joints: list[Joint]
    skipped: list[Skipped]  # the source's, and those that could not become members or find a host
    bars: BarAccount = field(default_factory=BarAccount)
