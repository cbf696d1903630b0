"""Each bar as the members near it see it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from ifcscwb.structure.arrays import Floats, Ints
from ifcscwb.structure.cages.grouping import TURN_GRID, classes, distinct, overlapping, snap, steps
from ifcscwb.structure.cages.instances import Instances, extents
from ifcscwb.structure.cages.shapes import Shape, analyse
from ifcscwb.structure.cages.zones import SLACK, Zones

T = TypeVar("T")

_BATCH = 4096  # rows at a time, to stay in the processor's cache


@dataclass(eq=False, slots=True)
class Poses:
    """A pose is a shape turned into a member's axes, with the least corner of its box at the origin.

    The last five arrays have a row for each bar and each member near it.
    """

    instances: Instances
    shape: Ints
    rotation: Floats
    box: Floats  # (2, poses, 3), before the move to the origin
    bar: Ints
    zone: Ints
    pose: Ints
    corner: Floats  # (rows, 3): where the pose's origin lies in the member, on the grid
    exact_corner: Floats
    _shapes: dict[int, Shape] = field(default_factory=dict)

    def sizes(self) -> Floats:
        """Of each pose."""
        return np.asarray(self.box[1] - self.box[0])

    def describe(self, rows: Ints, describe: Callable[[Shape], T]) -> tuple[list[T], Ints]:
        """What `describe` says of each distinct pose among the rows, and which of these each row has."""
        poses, label = distinct(self.pose[rows])
        known: dict[bytes, int] = {}
        found: list[T] = []
        same = np.empty(len(poses), np.intp)
        for index, pose in enumerate(poses.tolist()):
            number = int(self.shape[pose])
            if number not in self._shapes:
                self._shapes[number] = analyse(self.instances.shapes[number])
            shape = self._shapes[number].placed(self.rotation[pose], -self.box[0, pose])
            # A straight bar rolled about itself, or any bar drawn from its other end, is the same bar.
            points = steps(shape.points)
            key = min(points.tobytes(), points[::-1].tobytes()) + f"{shape.diameter:.2f}".encode()
            if key not in known:
                known[key] = len(found)
                found.append(describe(shape))
            same[index] = known[key]
        return found, same[label]


def poses_of(instances: Instances, bars: Ints, zones: Zones) -> Poses:
    hosts = np.flatnonzero(zones.kind != "slab")
    margin = np.array([-SLACK, SLACK])[:, None, None]
    near, host = overlapping(instances.boxes(bars), zones.world_boxes()[:, hosts] + margin)
    bar, zone = bars[near], hosts[host]

    facings, facing = classes(steps(zones.axes, TURN_GRID))
    views, view = distinct(instances.form[bar] * len(facings) + facing[zone])
    form, seen_from = np.divmod(views, len(facings))
    rotation = zones.axes[facings[seen_from]] @ instances.form_rotation[form]
    first, label = classes(instances.form_shape[form], steps(rotation, TURN_GRID))
    shape, rotation, pose = instances.form_shape[form[first]], rotation[first], label[view]

    box = extents(instances.shapes, shape, rotation)
    sizes, reach = box[1] - box[0], zones.reach + margin
    exact, corner, touch = np.empty((len(bar), 3)), np.empty((len(bar), 3)), np.empty(len(bar), bool)
    for start in range(0, len(bar), _BATCH):
        rows = slice(start, start + _BATCH)
        # `take` picks rows several times quicker than an index does.
        offset = instances.shift.take(bar[rows], axis=0) - zones.origin.take(zone[rows], axis=0)
        at = np.einsum("nij,nj->ni", zones.axes.take(zone[rows], axis=0), offset)
        at += box[0].take(pose[rows], axis=0)
        least, most = reach.take(zone[rows], axis=1)
        x, y, s = ((at <= most) & (at + sizes.take(pose[rows], axis=0) >= least)).T
        exact[rows], corner[rows], touch[rows] = at, snap(at), x & y & s
    corner, exact = corner.compress(touch, axis=0), exact.compress(touch, axis=0)
    return Poses(instances, shape, rotation, box, bar[touch], zone[touch], pose[touch], corner, exact)
