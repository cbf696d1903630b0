"""Placements and transformation operators as 4 x 4 matrices in mm."""

from collections.abc import Callable

import numpy as np

from ifcscwb.ifc.geometry import kernel
from ifcscwb.ifc.geometry.faults import MAX_COORDINATE, OUT_OF_RANGE, BrokenGeometry, Entity
from ifcscwb.ifc.geometry.vectors import (
    ORIGIN,
    X,
    Y,
    Z,
    along,
    coordinates,
    cross,
    direction,
    dot,
    times,
    unit,
)
from ifcscwb.structure.arrays import Floats, Point, all_below

Axes = tuple[Point, Point, Point]

IDENTITY: Floats = np.eye(4)
IDENTITY.flags.writeable = False
# One less the squared cosine, below which two directions count as parallel.
_PARALLEL = 1e-12


def matrix(axes: Axes, origin: Point) -> Floats:
    return np.array([*zip(*axes, origin, strict=True), (0.0, 0.0, 0.0, 1.0)])


def moved(points: Floats, by: Floats) -> Floats:
    return points if by is IDENTITY else points @ by[:3, :3].T + by[:3, 3]


def require_finite(values: Floats) -> None:
    if not all_below(values, MAX_COORDINATE):
        raise BrokenGeometry(OUT_OF_RANGE)


def position_axes(position: Entity) -> Axes:
    """The axes of an IfcAxis2Placement2D or IfcAxis2Placement3D."""
    if position.is_a() == "IfcAxis2Placement2D":
        z, reference = Z, position.get_argument(1)
    else:
        z, reference = direction(position.get_argument(1), Z), position.get_argument(2)
    x = _first_axis(z, reference)
    return x, cross(z, x), z


def location(owner: Entity, point: Entity, scale: float) -> Point:
    """The origin of a placement or an operator."""
    values = point.get_argument(0)
    # The parser drops a coordinate such as NAN without a word.
    if len(values) < 3 and any(values) and "3D" in owner.is_a():
        raise BrokenGeometry(OUT_OF_RANGE)
    return coordinates(point, scale)


def _first_axis(z: Point, reference: Entity) -> Point:
    x = direction(reference, X)
    if 1 - dot(x, z) ** 2 < _PARALLEL:
        if reference is not None:
            raise BrokenGeometry("two axes of a placement are parallel")
        x = Y
    return unit(along(x, z, -dot(x, z)))


def operator_axes(operator: Entity) -> Axes:
    """The scaled axes of an IfcCartesianTransformationOperator of any kind. They may mirror."""
    kind, get = operator.is_a(), operator.get_argument
    solid = "3D" in kind
    z = direction(get(4), Z) if solid else Z
    first, second = get(0), get(1)
    from_second = not solid and first is None and second is not None
    x = cross(direction(second, Y), z) if from_second else _first_axis(z, first)
    y = cross(z, x)
    if dot(y, direction(second, y)) < 0:
        y = times(y, -1.0)
    scale = 1.0 if get(3) is None else get(3)
    others = (None, None) if "nonUniform" not in kind else (get(5), get(6)) if solid else (get(4), None)
    scale_y, scale_z = (scale if other is None else other for other in others)
    if not scale * scale_y * scale_z:
        raise BrokenGeometry("it is mapped at a scale of zero")
    return times(x, scale), times(y, scale_y), times(z, scale_z)


class Placements:
    def __init__(self, scale: float, on_grid: Callable[[Entity], tuple[Entity, Floats]]) -> None:
        self.scale = scale
        self._on_grid = on_grid
        self._positions: dict[int, Floats] = {}
        self._placements: dict[int, Floats] = {}

    def position(self, position: Entity) -> Floats:
        """An IfcAxis2Placement, which may be absent."""
        if position is None:
            return IDENTITY
        found = self._positions.get(position.id())
        if found is None:
            axes, origin = position_axes(position), location(position, position.get_argument(0), self.scale)
            found = IDENTITY if axes == (X, Y, Z) and origin == ORIGIN else matrix(axes, origin)
            self._positions[position.id()] = found
        return found

    def operator(self, operator: Entity) -> Floats:
        return matrix(operator_axes(operator), location(operator, operator.get_argument(2), self.scale))

    def world(self, placement: Entity) -> Floats:
        """An IfcObjectPlacement, which may be absent. The result is shared: do not write to it."""
        chain: dict[int, Floats] = {}
        result = IDENTITY
        while placement is not None:
            number = placement.id()
            if number in self._placements:
                result = self._placements[number]
                break
            if number in chain:
                raise BrokenGeometry("its placement is relative to itself")
            kind = placement.is_a()
            if kind == "IfcLocalPlacement":
                placement, position = placement.get_argument(0), placement.get_argument(1)
                if position is None:
                    raise BrokenGeometry("its placement has no position")
                chain[number] = self.position(position)
            elif kind == "IfcGridPlacement":
                placement, chain[number] = self._on_grid(placement)
            else:
                placement, chain[number] = None, kernel.placement(placement, self.scale)
        for number, local in reversed(chain.items()):
            if local is not IDENTITY:
                result = local if result is IDENTITY else result @ local
            self._placements[number] = result
        return result
