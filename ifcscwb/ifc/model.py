"""One open file to its elements and bars."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from ifcscwb.ifc import bodies
from ifcscwb.ifc.choices import Choices
from ifcscwb.ifc.declared import Statement
from ifcscwb.ifc.geometry import BrokenGeometry, Geometry
from ifcscwb.ifc.grading import BarGrades, concrete_of, steel_of
from ifcscwb.ifc.opening import Entity, Opened, label, misread, names_length_unit
from ifcscwb.ifc.product import material_names
from ifcscwb.ifc.relations import Relations
from ifcscwb.ifc.sorting import Candidate, sort_products
from ifcscwb.ifc.spatial import describe_file, merge_storeys
from ifcscwb.ifc.words import names_bar
from ifcscwb.structure.arrays import Floats
from ifcscwb.structure.solids import Solid
from ifcscwb.structure.source import BarProduct, Bars, Element, ElementKind, Skipped, Storey

_CASING_GAP = 10.0  # mm by which a casing stands clear of the column inside it


@dataclass(eq=False, slots=True)
class Members:
    elements: list[Element] = field(default_factory=list)
    others: list[Element] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    shapeless_beams: list[Floats] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class BarFindings:
    skipped: list[Skipped]
    notes: list[str]
    misread: list[str]
    repeated: int = 0  # bars that an earlier file holds too


class Model:
    def __init__(self, opened: Opened, choices: Choices, storeys: list[Storey]) -> None:
        self.opened = opened
        self.notes = list(opened.notes)
        self._choices = choices
        self._relations = relations = Relations(opened.file)
        self._geometry = Geometry(opened.file)
        self._storeys = merge_storeys(storeys, relations, self._geometry)
        self._excluded = choices.selected("exclude", relations)
        self._secondary = choices.selected("secondary", relations)
        self._gaps: Counter[str] = Counter()
        self.record = describe_file(opened, relations, self._geometry.length_scale)
        self._included = included = choices.selected("include", relations)
        self._proxies = proxies = {
            proxy.id(): proxy
            for proxy in opened.file.by_type("IfcBuildingElementProxy")
            if proxy.id() not in included and names_bar(f"{label(proxy[2])} {relations.type_name(proxy)}")
        }
        if proxies:
            self.notes.append(f"Proxies named as bars ({len(proxies):,} in {opened.name}) are read as bars.")

    @cached_property
    def candidates(self) -> list[Candidate]:
        products = sort_products(self._relations, self._included, self._excluded)
        return [candidate for candidate in products if candidate.product.entity.id() not in self._proxies]

    @cached_property
    def bar_entities(self) -> list[Entity]:
        by_type = self.opened.file.by_type
        return [*by_type("IfcReinforcingBar"), *by_type("IfcReinforcingMesh"), *self._proxies.values()]

    def members(self, with_others: bool, progress: Callable[[float], None]) -> Members:
        """`with_others` asks for the bodies of members that are not concrete too."""
        if self.candidates and not names_length_unit(self.opened.file):
            self.notes.append(f"{self.opened.name} names no unit of length; it is read in metres.")
        found = Members()
        for whole, cause in self.opened.incomplete:
            found.skipped.append(Skipped(label(whole[0]), label(whole[2]), "other", cause, fault=True))
        shaped = []
        for index, candidate in enumerate(self.candidates):
            progress(index / len(self.candidates))
            if body := self._body(candidate, with_others, found.skipped):
                shaped.append((candidate, *body))
            elif candidate.kind == "beam" and found.skipped[-1].fault:
                with suppress(BrokenGeometry):  # then nothing tells where it is
                    found.shapeless_beams.append(self._geometry.placement(candidate.product.entity))
        _find_casings(shaped)
        for candidate, solids, openings in shaped:
            if candidate.kind:
                element = self._element(candidate, candidate.kind, solids, openings)
                (found.others if candidate.left_out else found.elements).append(element)
            if candidate.left_out:
                found.skipped.append(_skip(candidate, candidate.left_out))
        for gap, count in sorted(self._gaps.items()):
            self.notes.append(
                f"The property sets of {self.record.name} state {gap}; those bars are not laid out ({count} elements)."
            )
        return found

    def _body(
        self, candidate: Candidate, with_others: bool, skipped: list[Skipped]
    ) -> tuple[list[Solid], list[Solid]] | None:
        """Its solids and openings. Where there are none to give, it is added to `skipped`."""
        product, relations = candidate.product, self._relations
        if candidate.left_out and not (with_others and candidate.kind):
            skipped.append(_skip(candidate, candidate.left_out))
            return None
        try:
            solids = self._solids(product.bodies)
            hosts = (
                []
                if candidate.left_out
                else dict.fromkeys([*product.bodies, *relations.lineage(product.entity)])
            )
            openings = self._solids([opening for host in hosts for opening in relations.openings(host)])
        except BrokenGeometry as error:
            skipped.append(_skip(candidate, candidate.left_out or str(error), fault=not candidate.left_out))
            return None
        if not solids:
            groups = any(not part.is_a("IfcReinforcingElement") for part in relations.parts(product.entity))
            reason = "it only groups parts, which are read on their own" if groups else "it has no body"
            skipped.append(_skip(candidate, candidate.left_out or reason, not (groups or candidate.left_out)))
            return None
        if not candidate.left_out:
            _judge_shape(candidate, solids)
        return solids, openings

    def _solids(self, entities: list[Entity]) -> list[Solid]:
        for entity in entities:
            if reason := self.opened.broken.get(entity.id()):
                raise BrokenGeometry(reason)
        return [solid for entity in entities for solid in self._geometry.solids(entity)]

    def _storey(self, entity: Entity) -> str | None:
        storey = self._relations.storey(entity)
        return None if storey is None else self._storeys[storey.id()]

    def _element(
        self, candidate: Candidate, kind: ElementKind, solids: list[Solid], openings: list[Solid]
    ) -> Element:
        product, units = candidate.product, self._relations.units
        element = Element(product.guid, kind, product.name, self.record, solids, openings)
        element.tag, element.type_name, element.material = (
            label(product.entity[7]),
            product.type_name,
            product.material,
        )
        element.storey = self._storey(product.entity)
        if candidate.left_out:
            element.secondary = product.entity.id() in self._excluded
            return element
        element.secondary = product.entity.id() in self._secondary
        element.assumptions = candidate.assumptions
        labels = (kind, element.name, element.type_name, element.material, element.storey or "")
        element.concrete, element.steel = self._choices.grades(labels)
        if element.concrete:
            element.assumptions += (f"Grade {element.concrete.name} is taken from the settings.",)
        else:
            grading = concrete_of(product, units)
            element.concrete, element.rival_grades = grading.concrete, grading.rivals
            element.grade_conflict = grading.conflict
            element.assumptions += grading.assumptions
        if kind != "foundation":
            statement = Statement(product, kind, self._relations)
            element.declared = self._choices.declared(labels, statement.declared())
            element.steel = element.steel or steel_of(product, units) or statement.steel()
            self._gaps.update(statement.gaps)
        return element

    def bars(self, progress: Callable[[float], None]) -> tuple[Bars, BarFindings]:
        """The same whether or not the members have been read."""
        relations, grades = self._relations, BarGrades(self._relations)
        by_settings = any(entry.steel for entry in self._choices.settings.grades)
        entities, records, skipped = [], [], []
        for entity in self.bar_entities:
            number, guid, name = entity.id(), label(entity.get_argument(0)), label(entity.get_argument(2))
            if number in self._excluded:
                skipped.append(Skipped(guid, name, "bar", "the settings leave it out"))
            elif number in self.opened.broken:
                skipped.append(Skipped(guid, name, "bar", self.opened.broken[number], fault=True))
            else:
                steel = None
                if by_settings:
                    material = material_names(relations.materials(entity))
                    labels = ("bar", name, relations.type_name(entity), material, self._storey(entity) or "")
                    steel = self._choices.grades(labels)[1]
                entities.append(entity)
                records.append(BarProduct(guid, name, steel or grades.of(entity, name)))
        geometry = Geometry(self.opened.file)
        bars, unread = geometry.bars(entities, records, progress, self.opened.statements)
        bars.unread += sum(item.fault for item in skipped)
        for tendon in self.opened.file.by_type("IfcTendon"):
            skipped.append(Skipped(label(tendon[0]), label(tendon[2]), "other", "prestress is not counted"))
        conflicts = [
            f"Some bars in {self.record.name} are both {used} and {other}; {used} is used."
            for used, other in sorted(grades.conflicts)
        ]
        return bars, BarFindings(skipped + unread, geometry.notes + conflicts, misread(self.opened))


def _skip(candidate: Candidate, reason: str, fault: bool = False) -> Skipped:
    return Skipped(candidate.product.guid, candidate.product.name, candidate.kind or "other", reason, fault)


def _judge_shape(candidate: Candidate, solids: list[Solid]) -> None:
    if candidate.kind is None:
        candidate.kind = bodies.kind_of_shape(solids)
        if candidate.kind is None:
            candidate.left_out = "its shape is not that of an upright column or wall, or a level beam or slab"
            return
        entity = candidate.product.entity.is_a()
        candidate.assumptions += (
            f"The element is an {entity}; it is taken as a {candidate.kind} by its shape.",
        )
    # A concrete box can be thin, as what a slab leaves of a beam; only a profile outweighs the material.
    trusted = candidate.known and (candidate.kind not in ("column", "beam") or bodies.is_plain(solids))
    if not (candidate.included or trusted or candidate.kind == "foundation") and bodies.is_thin_walled(
        solids
    ):
        candidate.left_out = "its section is too thin to be concrete"


def _find_casings(shaped: list[tuple[Candidate, list[Solid], list[Solid]]]) -> None:
    """A column that stands round another, and is not known to be bearing concrete, is its casing."""
    columns = [(candidate, solids) for candidate, solids, _ in shaped if candidate.kind == "column"]
    doubtful = [
        index
        for index, (candidate, _) in enumerate(columns)
        if not (candidate.left_out or candidate.included)
        and not (candidate.known and candidate.product.load_bearing is not False)
    ]
    if not doubtful:
        return
    plans = [bodies.footprint(solids) for _, solids in columns]
    levels = np.array([bodies.bounds(solids)[:, 2] for _, solids in columns])
    tree = shapely.STRtree(plans)
    for index in doubtful:
        inside = tree.query(plans[index].buffer(-_CASING_GAP), predicate="contains")
        low, high = levels[index]
        shared = np.minimum(levels[inside, 1], high) - np.maximum(levels[inside, 0], low)
        if (shared > (high - low) / 2).any():
            columns[index][0].left_out = "it is a casing round another column"
