"""Representation items as prisms and meshes."""

import numpy as np

from ifcscwb.errors import InputError
from ifcscwb.ifc.geometry import kernel
from ifcscwb.ifc.geometry.bodies import Bodies, mapped_items
from ifcscwb.ifc.geometry.circles import circle
from ifcscwb.ifc.geometry.curves import COINCIDENT, UnknownCurve
from ifcscwb.ifc.geometry.faces import faceted
from ifcscwb.ifc.geometry.faults import MAX_SOLIDS, MAX_SOLIDS_IN_ELEMENT, BrokenGeometry, Entity
from ifcscwb.ifc.geometry.placements import Placements, moved, require_finite
from ifcscwb.ifc.geometry.profiles import Area, Profiles
from ifcscwb.ifc.geometry.topology import separate_solids, welded
from ifcscwb.ifc.geometry.vectors import Z, direction
from ifcscwb.structure.arrays import Floats
from ifcscwb.structure.solids import Mesh, Prism, Solid

# A polygon of 16 sides has 97% of its circle's area. One with fewer may be meant as it is drawn.
_CIRCLE_SIDES = 16


class Volumes:
    def __init__(self, placements: Placements, profiles: Profiles, bodies: Bodies) -> None:
        self._placements = placements
        self._profiles = profiles
        self._bodies = bodies
        self._items: dict[int, list[Solid]] = {}
        self._sound_outlines: set[bytes] = set()
        self._count = 0

    def solids(self, items: list[Entity], by: Floats) -> list[Solid]:
        count = self._bodies.count(items) if items else 0
        self._count += count
        if count > MAX_SOLIDS_IN_ELEMENT:
            raise InputError(
                f"the body that holds #{items[0].id()} has more than {MAX_SOLIDS_IN_ELEMENT:,} solids"
            )
        if self._count > MAX_SOLIDS:
            raise InputError(f"the model has more than {MAX_SOLIDS:,} solids")
        return self._placed(items, by)

    def _placed(self, items: list[Entity], by: Floats) -> list[Solid]:
        solids: list[Solid] = []
        for item in items:
            if item.is_a() == "IfcMappedItem":
                source = item.get_argument(0)
                target = self._placements.operator(item.get_argument(1))
                inner = by @ target @ self._placements.position(source.get_argument(0))
                solids += self._placed(mapped_items(source), inner)
            elif not self._bodies.is_drawn_only(item):
                if item.id() not in self._items:
                    self._items[item.id()] = self.local(item)
                solids += [_moved(solid, by) for solid in self._items[item.id()]]
        return solids

    def local(self, item: Entity) -> list[Solid]:
        """The solids of one item that is not a mapped item."""
        if item.is_a() == "IfcExtrudedAreaSolid":
            try:
                return self._extrusion(item)
            except UnknownCurve:
                pass
        meshes = faceted(item, self._placements.scale) or [kernel.mesh(item, self._placements.scale)]
        meshes = [welded(mesh) if len(mesh.triangles) else mesh for mesh in meshes]
        if not all(len(mesh.triangles) for mesh in meshes):
            raise BrokenGeometry(f"its {item.is_a()} #{item.id()} is empty")
        return [solid for mesh in meshes for solid in separate_solids(mesh)]

    def _extrusion(self, item: Entity) -> list[Solid]:
        get = item.get_argument
        sweep = np.array(direction(get(2), Z)) * (get(3) * self._placements.scale)
        if not abs(sweep[2]) > COINCIDENT:
            raise BrokenGeometry("its extrusion has no depth")
        position = self._placements.position(get(1))
        return [_moved(self._prism(area, sweep), position) for area in self._profiles.areas(get(0))]

    def _prism(self, area: Area, sweep: Floats) -> Prism:
        if (key := area.outline.tobytes()) not in self._sound_outlines:
            require_finite(area.outline)
            corners = area.outline - area.outline[0]
            x, y, _ = corners.T
            if not abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) > COINCIDENT * np.abs(corners).max():
                raise BrokenGeometry("its profile has no area")
            self._sound_outlines.add(key)
        return Prism(area.outline, sweep, area.holes)


def _moved(solid: Solid, by: Floats) -> Solid:
    if isinstance(solid, Mesh):
        vertices = moved(solid.vertices, by)
        require_finite(vertices)
        return Mesh(vertices, solid.triangles)
    outline, holes = moved(solid.outline, by), tuple(moved(hole, by) for hole in solid.holes)
    sweep = by[:3, :3] @ solid.sweep
    require_finite(outline + sweep)
    found = circle(outline, _CIRCLE_SIDES)
    return Prism(outline, sweep, holes, found[1] if found else None)
