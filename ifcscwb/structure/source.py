"""What the model files hold, before any of it is understood as a frame. World coordinates in mm."""

from dataclasses import dataclass, field
from typing import Literal

from ifcscwb.structure.arrays import Floats, Ints
from ifcscwb.structure.declared import Declared
from ifcscwb.structure.materials import Concrete, Steel
from ifcscwb.structure.solids import Solid

ElementKind = Literal["column", "beam", "wall", "slab", "foundation"]


@dataclass(frozen=True, slots=True)
class MapConversion:
    """World to map coordinates: scale, turn by `angle` (radians, anticlockwise), then shift (mm)."""

    shift: tuple[float, float, float]
    angle: float
    scale: float


@dataclass(eq=False, slots=True)
class ModelFile:
    name: str  # without its folder
    schema: str
    project_guid: str
    project_name: str
    application: str
    date: str  # as the header gives it
    map_conversion: MapConversion | None = None


@dataclass(frozen=True, slots=True)
class Storey:
    name: str
    elevation: float


@dataclass(eq=False, slots=True)
class Element:
    """One IFC product with a body."""

    guid: str
    kind: ElementKind
    name: str
    file: ModelFile
    solids: list[Solid]  # openings are not subtracted
    openings: list[Solid] = field(default_factory=list)
    tag: str = ""
    type_name: str = ""
    material: str = ""
    storey: str | None = None  # the one that contains it in the file
    concrete: Concrete | None = None
    steel: Steel | None = None  # for bars that are declared, or that have no grade of their own
    grade_conflict: str | None = None  # a sentence that names the grades and where each stands
    rival_grades: tuple[Concrete, ...] = ()  # those of the conflict that `concrete` was preferred to
    declared: Declared | None = None
    secondary: bool = False  # not part of the seismic frame
    assumptions: tuple[str, ...] = ()  # sentences that every result on it repeats


@dataclass(frozen=True, slots=True)
class Skipped:
    """A product that is not checked. A `fault` is one that should have been: its geometry is broken."""

    guid: str
    name: str
    kind: ElementKind | Literal["bar", "other"]
    reason: str
    fault: bool = False


@dataclass(eq=False, slots=True)
class BarShape:
    """A centreline that many bars share. Arcs are chorded."""

    points: Floats  # (n, 3)
    diameter: float


@dataclass(eq=False, slots=True)
class BarProduct:
    guid: str
    name: str
    steel: Steel | None

    def __reduce__(self) -> tuple[object, ...]:
        """Several times as quick as a dataclass's own way, for the thousands that a second core sends."""
        return BarProduct, (self.guid, self.name, self.steel)


@dataclass(eq=False, slots=True)
class Bars:
    """Every physical bar. Bar i runs through `shapes[shape[i]].points @ rotation[i].T + shift[i]`."""

    shapes: list[BarShape]
    products: list[BarProduct]
    shape: Ints  # (n,)
    product: Ints  # (n,)
    rotation: Floats  # (n, 3, 3), orthogonal; may mirror
    shift: Floats  # (n, 3)
    unread: int = 0  # further bars, whose centreline could not be read; their products are skipped


@dataclass(eq=False, slots=True)
class Source:
    files: list[ModelFile]
    storeys: list[Storey]  # lowest first
    elements: list[Element]  # structural concrete
    others: list[Element]  # steel, timber, masonry, left out by settings: they may still support a beam
    bars: Bars
    skipped: list[Skipped]  # includes `others`
    notes: list[str] = field(default_factory=list)  # about the files as a whole
    # The 4 x 4 placement of each concrete beam that is skipped for a broken or missing body.
    shapeless_beams: list[Floats] = field(default_factory=list)
