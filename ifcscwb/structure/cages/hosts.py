"""Which bars lie across which member, and which run along it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from ifcscwb.structure.arrays import Flags, Floats, Ints, expand
from ifcscwb.structure.cage import LinkSet
from ifcscwb.structure.cages.grouping import snap
from ifcscwb.structure.cages.links import link_of
from ifcscwb.structure.cages.poses import Poses
from ifcscwb.structure.cages.runs import Run, runs_of
from ifcscwb.structure.cages.shapes import Shape
from ifcscwb.structure.cages.zones import ON_FACE, SLACK, Zones

T = TypeVar("T")

_SHORTEST_TIE = 0.6  # of a joint's smaller side: a straight bar that is shorter reaches no column bars
_MOSTLY = 2 / 3  # of a link that stands out of its concrete, as in a precast beam, lies inside
_FLATTEST = 1.2  # a link's extent along the member over that across it, a little more than at 45°
_LONGEST_TIE = 3.0  # wall thicknesses; a longer leg is a distributed bar's
_SHORTEST_RUN = 150.0  # mm
COLUMN_SHARE = 0.4  # of its length that a column's own bar covers: lower than half, for splices at mid-height
_MOST_OF_WALL = 0.8


@dataclass(eq=False, slots=True)
class Held(Generic[T]):
    """A row for each bar and each member that holds it: `kinds[kind[i]]` moved by `shift[i]`."""

    kinds: list[T]
    kind: Ints
    bar: Ints
    zone: Ints
    shift: Floats
    overlap: Floats  # with the member's clear length; negative in a joint

    def only(self, rows: Flags) -> "Held[T]":
        columns = self.kind, self.bar, self.zone, self.shift, self.overlap
        return Held(self.kinds, *(column.compress(rows, axis=0) for column in columns))


def find_links(poses: Poses, zones: Zones) -> Held[LinkSet]:
    """The links, spirals and crossties of columns and beams, and the boundary hoops and ties of walls."""
    size, zone, low = poses.sizes().take(poses.pose, axis=0), poses.zone, poses.corner
    length = zones.length[zone]
    middle = low[:, 2] + size[:, 2] / 2
    in_joint = (middle < 0) | (middle > length)
    side = (middle > length).astype(np.intp)
    boxes = np.concatenate([zones.joint_box, zones.box[:, :, None]], axis=2).reshape(2, -1, 2)
    box = boxes.take(3 * zone + np.where(in_joint, side, 2), axis=1)
    out = np.maximum(box[0] - low[:, :2], 0) + np.maximum(low[:, :2] + size[:, :2] - box[1], 0)
    room, across = box[1] - box[0], np.maximum(size[:, 0], size[:, 1])
    narrow = out[:, 0] <= SLACK
    within = narrow & (out[:, 1] <= SLACK)
    mostly = np.logical_and(*(out <= SLACK + (1 - _MOSTLY) * size[:, :2]).T)
    # A boundary hoop runs on through the wall or column at the edge, and a tie's hooks may cross it.
    in_wall = np.where((zones.kind == "wall")[zone] & narrow, size[:, 1] - out[:, 1], -np.inf)
    mostly |= in_wall >= 0
    may_wind = np.minimum(size[:, 0], size[:, 1]) > np.minimum(room[:, 0], room[:, 1]) / 4
    rows = np.flatnonzero(mostly & ((size[:, 2] <= _FLATTEST * across) | may_wind))

    links, label, rows = _described(poses, rows, link_of)
    zone, length, shift, within = zone[rows], length[rows], low.take(rows, axis=0), within[rows]
    wall, beam = (zones.kind == "wall")[zone], (zones.kind == "beam")[zone]
    if not links:
        return Held(links, label, rows, zone, shift, length)
    closed = np.array([link.closed for link in links])[label]
    tie = np.array([link.role == "crosstie" for link in links])[label]
    hooked = np.array([any(end.angle_deg for end in link.hooks or ()) for link in links])[label]
    keep = within | closed | (~tie & narrow[rows] & beam)
    edge = wall & ~within
    keep[edge] = (tie | (in_wall >= room[:, 0] / 2)[rows])[edge] & narrow[rows[edge]]
    stub = in_joint[rows] & (across < _SHORTEST_TIE * np.minimum(room[:, 0], room[:, 1]))[rows]
    keep &= ~(tie & ~hooked & (beam | stub))  # a spacer between layers, or a short slab bar
    keep &= closed | ~wall | ~_distributed(links, label, zone, zones)
    inner = np.array([link.path[len(link.path) // 2 - 1 :][:2].mean(axis=0) for link in links])[label]
    keep &= in_joint[rows] | (~within & ~tie) | zones.holds(zone, inner + shift[:, :2], SLACK)

    first, last = np.array([link.stations[[0, -1]] for link in links])[label].T + shift[:, 2]
    keep &= (last >= zones.reach[0, zone, 2] - ON_FACE) & (first <= zones.reach[1, zone, 2] + ON_FACE)
    overlap = np.minimum(last, length - first)  # how far it is past the nearer face
    # A link in one member's clear length is not in another's joint. A hoop within a column is not its wall's.
    rank = (4 * (overlap > ON_FACE) + np.where(wall, 1, 2 * within))[keep]
    held = Held(links, label, poses.bar[rows], zone, shift, overlap).only(keep)
    best = np.zeros(len(poses.instances.form), np.intp)
    np.maximum.at(best, held.bar, rank)
    return held.only((rank == best[held.bar]) | ((first < last) & ~wall)[keep])


def _described(
    poses: Poses, rows: Ints, describe: Callable[[Shape], LinkSet | None]
) -> tuple[list[LinkSet], Ints, Ints]:
    """The distinct links, which of them each row is, and the rows that are any."""
    found, label = poses.describe(rows, describe)
    real = np.array([link is not None for link in found], dtype=bool)
    return [link for link in found if link], (real.cumsum() - 1)[label[real[label]]], rows[real[label]]


def _longest_legs(links: list[LinkSet]) -> Floats:
    """(n, 2, 2): both ends of the longest leg of each."""
    at = [int(np.linalg.norm(np.diff(link.path, axis=0), axis=1).argmax()) for link in links]
    return np.array([link.path[index : index + 2] for link, index in zip(links, at, strict=True)])


def _distributed(links: list[LinkSet], label: Ints, zone: Ints, zones: Zones) -> Flags:
    """Whether an open bar in a wall is a horizontal bar, and not a tie or the U-bar that closes an edge."""
    legs = _longest_legs(links)
    leg = np.linalg.norm(legs[:, 1] - legs[:, 0], axis=1)[label]
    hairpin = np.array([len(link.path) > 3 for link in links])[label]
    thickness, span = (zones.box[1] - zones.box[0]).T
    for index in np.flatnonzero(zones.outline >= 0).tolist():
        outline = zones.outlines[zones.outline[index]]
        thickness[index] = 2 * outline.area / outline.length
    long = np.minimum(_LONGEST_TIE * thickness, span / 2)[zone]
    return np.asarray(leg > np.where(hairpin, span[zone] / 2, long))


def find_runs(poses: Poses, zones: Zones, taken: Flags) -> tuple[Held[Run], Held[Run]]:
    """The runs inside each member or its joints, and those that lie beside a beam."""
    rows = np.flatnonzero(~taken[poses.bar] & (poses.sizes()[:, 2] >= _SHORTEST_RUN)[poses.pose])
    found, label = poses.describe(rows, runs_of)
    found = [[run for run in runs if run.path[-1, 2] - run.path[0, 2] >= _SHORTEST_RUN] for runs in found]
    counts = np.array([len(runs) for runs in found], dtype=np.intp)
    runs = [run for some in found for run in some]
    row, within = expand(counts[label])
    kind, rows = (counts.cumsum() - counts)[label[row]] + within, rows[row]
    zone, shift = poses.zone[rows], poses.corner[rows]
    if not runs:
        nothing = Held(runs, kind, rows, zone, shift, shift[:, 2])
        return nothing, nothing
    # The longest leg goes on the grid: that is what the detailer set out, and not a crank or a hook.
    legs = np.array([run.path[np.diff(run.path[:, 2]).argmax(), :2] for run in runs])[kind]
    shift[:, :2] = snap(poses.exact_corner[rows, :2] + legs) - legs
    start, end = np.array([run.path[[0, -1], 2] for run in runs])[kind].T + shift[:, 2]
    length = zones.length[zone]
    low, high = np.maximum(start, 0), np.minimum(end, length)
    held = Held(runs, kind, poses.bar[rows], zone, shift, high - low)
    near = (end > zones.reach[0, zone, 2] + ON_FACE) & (start < zones.reach[1, zone, 2] - ON_FACE)
    inside = near.copy()
    # Not at its very ends, where a bar may be cranked to clear the next member's.
    for share in (0.15, 0.85):
        inside &= zones.holds(zone, positions(held, low + share * (high - low)))
    # A column's bar in a wall is the column's.
    in_column = inside & (zones.kind[zone] == "column") & (held.overlap >= COLUMN_SHARE * length)
    inside &= (zones.kind[zone] != "wall") | ~np.isin(held.bar, held.bar[in_column])
    return held.only(inside), held.only(near & ~inside & (zones.kind[zone] == "beam"))


def positions(held: Held[Run], s: Floats) -> Floats:
    """x and y of each row's run at its own `s`, or at the run's nearer end."""
    ends = np.array([run.path[[0, -1], 2] for run in held.kinds])
    # All the paths end to end on one scale, so that one interpolation serves.
    offset = np.cumsum(ends[:, 1] + 1) - ends[:, 1]
    path = np.concatenate([run.path for run in held.kinds])
    scale = path[:, 2] + np.repeat(offset, [len(run.path) for run in held.kinds])
    at = np.clip(s - held.shift[:, 2], *ends[held.kind].T) + offset[held.kind]
    across: Floats = np.column_stack([np.interp(at, scale, path[:, axis]) for axis in (0, 1)])
    return across + held.shift[:, :2]


def _horizontal(shape: Shape) -> LinkSet | None:
    link = link_of(shape)
    return replace(link, role="horizontal") if link and not link.closed else None


def find_horizontals(poses: Poses, zones: Zones, taken: Flags, in_beam: Flags) -> Held[LinkSet]:
    """The distributed horizontal bars of walls. They may run on into the next wall or column."""
    size = poses.sizes()
    flat = size[:, 2] < np.maximum(size[:, 0], size[:, 1])
    rows = np.flatnonzero((zones.kind == "wall")[poses.zone] & flat[poses.pose] & ~taken[poses.bar])
    links, label, rows = _described(poses, rows, _horizontal)
    zone, shift = poses.zone[rows], poses.corner[rows]
    if not links:
        return Held(links, label, rows, zone, shift, shift[:, 2])
    keep = np.zeros(len(rows), dtype=bool)
    low, high = zones.box[:, zone, 1]
    # Any leg will do: a bar bent round a corner is a horizontal bar of both walls.
    legs = [np.stack([link.path[:-1], link.path[1:]], axis=1) for link in links]
    counts = np.array([len(some) for some in legs], dtype=np.intp)
    row, within = expand(counts[label])
    leg = np.concatenate(legs)[(counts.cumsum() - counts)[label[row]] + within] + shift[row, None, :2]
    whole = np.linalg.norm(leg[:, 1] - leg[:, 0], axis=1)
    leg[:, :, 1] = leg[:, :, 1].clip(low[row, None], high[row, None])
    part, span = np.linalg.norm(leg[:, 1] - leg[:, 0], axis=1), (high - low)[row]
    along = part >= np.where(in_beam[poses.bar[rows]][row], _MOST_OF_WALL * span, np.minimum(whole, span) / 2)
    along &= whole >= np.minimum(span / 2, 2 * _SHORTEST_RUN)
    for share in (0.05, 0.95):
        along &= zones.holds(zone[row], leg[:, 0] + share * (leg[:, 1] - leg[:, 0]))
    keep[row[along]] = True
    station = np.array([link.stations[0] for link in links])[label] + shift[:, 2]
    overlap = np.minimum(station, zones.length[zone] - station)
    return Held(links, label, poses.bar[rows], zone, shift, overlap).only(keep & (overlap >= -ON_FACE))
