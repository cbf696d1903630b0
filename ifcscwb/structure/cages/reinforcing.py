"""The steps from a model's bars to its members' cages."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

import numpy as np

from ifcscwb.structure.arrays import Ints
from ifcscwb.structure.cage import Cage
from ifcscwb.structure.cages.account import account_for
from ifcscwb.structure.cages.declared import declared_cage, declared_slab_bars
from ifcscwb.structure.cages.instances import Instances, instances_of, originals
from ifcscwb.structure.cages.layout import DoesNotFit
from ifcscwb.structure.cages.modelled import place
from ifcscwb.structure.model import BarAccount, Structure
from ifcscwb.structure.source import Bars, Element, Skipped


class SortedBars(NamedTuple):
    instances: Instances
    original: Ints  # for each bar, the bar that it repeats, or itself


def sort_bars(bars: Bars) -> SortedBars | None:
    """The first step of `reinforce`, which needs no members. None where there are no bars."""
    if not len(bars.shape):
        return None
    instances = instances_of(bars)
    return SortedBars(instances, originals(instances))


def reinforce(
    structure: Structure, progress: Callable[[float], None] | None = None, ready: SortedBars | None = None
) -> None:
    """Sets each member's cage and each beam end's slab bars, and accounts for every bar."""
    report = progress or (lambda _: None)
    bars = structure.source.bars
    structure.bars = BarAccount(total=len(bars.shape) + bars.unread, unread=bars.unread)
    ready = ready or sort_bars(bars)
    _declare(structure, _model(structure, *ready, report) if ready else set())
    report(1.0)


def _model(
    structure: Structure, instances: Instances, original: Ints, progress: Callable[[float], None]
) -> set[Element]:
    """Gives the slabs and other unchecked elements that hold modelled bars."""
    repeated = original != np.arange(len(original))
    progress(0.2)
    host = place(structure, instances, np.flatnonzero(~repeated), progress)
    progress(0.9)
    hosts = host[original[repeated]]
    numbers, counts = np.unique(hosts[hosts >= 0], return_counts=True)
    structure.bars.duplicates = len(hosts)
    structure.bars.duplicates_in = {
        structure.members[number]: count
        for number, count in zip(numbers.tolist(), counts.tolist(), strict=True)
    }
    return account_for(structure, instances, np.flatnonzero(~repeated & (host < 0)))


def _declare(structure: Structure, reinforced: set[Element]) -> None:
    cages: dict[Hashable, Cage | None] = {}
    refused: dict[Element, str] = {}
    for member in structure.members:
        element = member.element
        if member.cage is None and member.kind != "slab" and element.declared:
            sections = (member.section, *(end.section for end in member.ends))
            key = (element.declared, element.steel, member.kind, round(member.length, 1), sections)
            try:
                if key not in cages:
                    cages[key] = declared_cage(member, element.declared)
                member.cage = cages[key]
            except DoesNotFit as cause:
                refused[element] = f"the bars declared in {element.declared.origin} do not fit: {cause}"
        for end in member.ends:
            slab = end.slab
            if slab and slab.element.declared and not end.slab_bars and slab.element not in reinforced:
                try:
                    end.slab_bars = declared_slab_bars(end, slab, slab.element.declared)
                except DoesNotFit as cause:
                    refused[slab.element] = (
                        f"the bars declared in {slab.element.declared.origin} do not fit: {cause}"
                    )
    structure.skipped += [
        Skipped(element.guid, element.name, "bar", why, fault=True) for element, why in refused.items()
    ]
