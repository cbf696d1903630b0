"""Model files to a `Source`."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ifcscwb.errors import InputError
from ifcscwb.ifc.choices import Choices
from ifcscwb.ifc.merging import join_bars, new_elements
from ifcscwb.ifc.model import BarFindings, Members, Model
from ifcscwb.ifc.opening import IfcFile, open_model, parser_notes, syntax_error
from ifcscwb.settings.reading import ReadingSettings
from ifcscwb.structure.materials import Concrete, Steel
from ifcscwb.structure.source import Bars, Skipped, Source, Storey

__all__ = ["IfcFile", "Reading", "read_source"]

Progress = Callable[[float], None]  # takes the share done

_MEMBERS_SHARE = 0.4  # of the time that reading a reinforced building takes


class BarsRead(NamedTuple):
    bars: Bars  # of all the files
    files: list[BarFindings]
    unused: set[object]  # entries of the settings


def read_source(
    models: Sequence[Path | IfcFile],
    settings: ReadingSettings,
    concrete: Concrete | None = None,
    steel: Steel | None = None,
    progress: Progress | None = None,
) -> Source:
    """Reads the files as one model. `concrete` and `steel` fill in where there is no grade, and `progress`
    is called with the share done. An open file is only read."""
    reading = Reading(models, settings, concrete, steel)
    reading.members(_part(progress, 0.0, _MEMBERS_SHARE))
    return reading.whole(reading.bars(_part(progress, _MEMBERS_SHARE, 1.0)))


class Reading:
    """`read_source` in steps. `members` and `bars` do not depend on each other, so two processes can take one each."""

    def __init__(
        self,
        models: Sequence[Path | IfcFile],
        settings: ReadingSettings,
        concrete: Concrete | None,
        steel: Steel | None,
    ) -> None:
        if not models:
            raise InputError("no model was given")
        self._grades = concrete, steel
        self._choices = Choices(settings)
        self._notes: list[str] = []
        self._members: list[Members] = []
        storeys: list[Storey] = []
        opened: dict[object, Model] = {}
        for given in models:
            key = given.resolve() if isinstance(given, Path) else id(given)
            if key in opened:
                self._notes.append(f"{opened[key].record.name} is given twice and counts once.")
                continue
            with _blaming(given if isinstance(given, Path) else None):
                opened[key] = Model(open_model(given), self._choices, storeys)
        self._models = list(opened.values())
        self._storeys = sorted(storeys, key=lambda storey: storey.elevation)

    def members(self, progress: Progress | None) -> Source:
        """What a frame is derived from: the elements that `whole` will give, and no bars."""
        # Other members matter only as supports of a concrete frame, and meshing them is slow.
        framed = False
        for model in self._models:
            with _blaming(model.opened.path):
                framed |= any(
                    c.kind not in ("slab", "foundation") and not c.left_out for c in model.candidates
                )
        for model, report in self._in_turn(lambda model: len(model.candidates), progress):
            with _blaming(model.opened.path):
                self._members.append(model.members(framed, report))
        none = np.zeros(0, np.intp)
        no_bars = Bars([], [], none, none, np.zeros((0, 3, 3)), np.zeros((0, 3)))
        return self._joined(no_bars, [BarFindings([], [], [])] * len(self._models))

    def bars(self, progress: Progress | None) -> BarsRead:
        joined, files = None, []
        for model, report in self._in_turn(lambda model: len(model.bar_entities), progress):
            with _blaming(model.opened.path):
                bars, found = model.bars(report)
            joined, found.repeated = (bars, 0) if joined is None else join_bars(joined, bars)
            files.append(found)
        assert joined is not None
        return BarsRead(joined, files, self._choices.unused())

    def whole(self, bars: BarsRead) -> Source:
        source = self._joined(bars.bars, bars.files)
        source.notes += self._notes + self._choices.notes(bars.unused)
        if len({file.map_conversion for file in source.files} - {None}) > 1:
            source.notes.append(
                "The files differ in their map conversions; they are laid together without them."
            )
        if reason := _why_nothing(source, self._models):
            source.notes.insert(0, reason)
        _fill_grades(source, *self._grades)
        return source

    def _in_turn(
        self, work: Callable[[Model], int], progress: Progress | None
    ) -> Iterator[tuple[Model, Progress]]:
        done = np.cumsum([0, *(work(model) + 1 for model in self._models)])
        for model, (start, stop) in zip(self._models, pairwise((done / done[-1]).tolist()), strict=True):
            yield model, _part(progress, start, stop)

    def _joined(self, bars: Bars, files: list[BarFindings]) -> Source:
        source = None
        for model, members, found in zip(self._models, self._members, files, strict=True):
            skipped = members.skipped + found.skipped
            if source is None:
                source = Source([], self._storeys, [*members.elements], [*members.others], bars, skipped)
            else:
                _join(source, replace(members, skipped=skipped), found.repeated, model.record.name)
            source.files.append(model.record)
            source.shapeless_beams += members.shapeless_beams
            source.notes += model.notes + found.notes + parser_notes(model.opened, found.misread)
        assert source is not None
        return source


def _part(progress: Progress | None, start: float, stop: float) -> Progress:
    return lambda share: progress(min(start + share * (stop - start), stop)) if progress else None


def _join(source: Source, members: Members, repeated_bars: int, name: str) -> None:
    earlier = source.elements + source.others
    elements = new_elements(source.elements, members.elements)
    source.elements += elements
    source.others += new_elements(earlier, members.others)
    listed: set[Skipped] = set(source.skipped)
    source.skipped += [item for item in members.skipped if item not in listed]
    repeated = len(members.elements) - len(elements)
    if repeated or repeated_bars:
        source.notes.append(
            f"{name} repeats elements ({repeated}) and bars ({repeated_bars}) of an earlier file; "
            "they are read from the earlier one only."
        )
    if shared := len({element.guid for element in earlier} & {element.guid for element in elements}):
        source.notes.append(
            f"{name} uses GlobalIds of an earlier file ({shared}) for elements that stand elsewhere; "
            "both are read."
        )


@contextmanager
def _blaming(path: Path | None) -> Iterator[None]:
    """Names the file in errors. Attributes are parsed when first read, so bad syntax shows only then."""
    try:
        yield
    except InputError as error:
        raise InputError(error.cause, error.file or path, error.line) from None
    except (RuntimeError, TypeError, AttributeError, IndexError) as error:
        if path and "at offset" in str(error):
            raise syntax_error(str(error), path) from None
        cause = " ".join(str(error).split())[:120]
        # An attribute of the wrong type raises these too, so a fault of the file cannot be told from one of ours.
        raise InputError(
            f"the model could not be read ({type(error).__name__}: {cause}). If an IFC validator finds no fault "
            "in it, please report this as a defect of ifcscwb",
            path,
        ) from error


def _why_nothing(source: Source, models: list[Model]) -> str | None:
    framing = ("column", "beam", "wall")
    if any(element.kind in framing for element in source.elements):
        return None
    if left_out := [item for item in source.skipped if item.kind in framing]:
        reason, count = Counter(item.reason for item in left_out).most_common(1)[0]
        return (
            f"None of the model's {len(left_out)} columns, beams and walls can be checked as concrete; "
            f"for {count} of them, {reason}."
        )
    if any(model.opened.file.by_type("IfcStructuralMember") for model in models):
        return "The file is an analysis model with no physical members; export the physical model."
    if len(source.bars.shape):
        return "The model has bars but no columns, beams or walls; give the file with the concrete as well."
    return "The model has no columns, beams or walls."


def _fill_grades(source: Source, concrete: Concrete | None, steel: Steel | None) -> None:
    ungraded_bars = any(product.steel is None for product in source.bars.products)
    for element in source.elements:
        if concrete and element.concrete is None:
            element.concrete = concrete
            element.assumptions += (f"The model gives no concrete grade; {concrete.name} is assumed.",)
        if steel and element.steel is None:
            element.steel = steel
            if ungraded_bars or element.declared:
                element.assumptions += (f"Bars without a grade are assumed to be {steel.name}.",)
