"""The grades that a model states, in order of precedence."""

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from ifcscwb.ifc.opening import Entity, label
from ifcscwb.ifc.product import Product, substance
from ifcscwb.ifc.relations import Material, Property, Relations
from ifcscwb.ifc.units import Units
from ifcscwb.ifc.words import CONCRETE
from ifcscwb.structure import grades
from ifcscwb.structure.materials import Concrete, Steel

_CONCRETE_KEY = re.compile(
    r"(?:concrete)?strengthclass|concrete(?:grade|class|strength|quality)|gradeofconcrete|grade|fc[ku]?"
    r"|(?:specified)?(?:concrete)?compressi(?:ve|on)(?:strength)?|beton(?:güte|klasse|kwaliteit|sorte)"
    r"|(?:beton|druck)?festigkeitsklasse|sterkteklasse|classed[eou](?:concreto|béton|betão|résistance)"
    r"|(?:tipo|resistencia)del?(?:hormigón|concreto)|(?:混凝土|砼)?强度等级|классбетона|klasabetonu"
)
_STEEL_KEY = re.compile(
    r"reinforcementstrengthclass|(?:rebar|reinforcement|reinforcing)(?:steel)?grade|steelgrade"
    r"|(?:beton)?stahl(?:güte|sorte)|classedoaço|钢筋(?:等级|级别|牌号)|классарматуры"
)
# On a bar or its material these can only mean the bar's own grade.
_BAR_KEY = re.compile(rf"{_STEEL_KEY.pattern}|grade|material|fyk?|(?:minimum)?yield(?:stress|strength)")
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_PASCALS_PER_MPA = 1e6


@dataclass(frozen=True, slots=True)
class Grading:
    concrete: Concrete | None = None
    rivals: tuple[Concrete, ...] = ()
    conflict: str | None = None
    assumptions: tuple[str, ...] = ()


def concrete_of(product: Product, units: Units) -> Grading:
    return _chosen(tuple(_stated_concrete(product, units)))


@lru_cache(maxsize=256)
def _chosen(stated: tuple[tuple[Concrete, str], ...]) -> Grading:
    if not stated:
        return Grading()
    agreeing = [grade for grade, _ in stated if grades.same_concrete(grade, stated[0][0])]
    chosen = next((grade for grade in agreeing if grade.bare is None), agreeing[0])
    distinct = [(chosen, next(place for grade, place in stated if grade is chosen))]
    for grade, place in stated:
        if not any(grades.same_concrete(grade, other) for other, _ in distinct):
            distinct.append((grade, place))
    only_named = stated[0][1] == "its name"
    assumptions = (f"Grade {chosen.name} is read from the element's name.",) if only_named else ()
    if len(distinct) == 1:
        return Grading(chosen, assumptions=assumptions)
    places = " but ".join(f"{grade.name} in {place}" for grade, place in distinct)
    rivals = tuple(grade for grade, _ in distinct[1:])
    return Grading(chosen, rivals, f"The concrete is {places}.", assumptions)


def _stated_concrete(product: Product, units: Units) -> Iterator[tuple[Concrete, str]]:
    for item, text in _values(product.properties, _CONCRETE_KEY, units):
        # A plain "Grade" may be anything's, so a figure alone does not count there.
        parse = grades.concrete_in_material if _key(item.name) == "grade" else grades.parse_concrete
        if grade := parse(text):
            yield grade, f"the property {item.group}.{item.name}"
    materials = [material for material in product.materials if substance(material) in (CONCRETE, None)]
    # Of several concrete layers the thickest bears; the others are topping or blinding.
    thickest = max((material.thickness for material in materials if substance(material)), default=0.0)
    for material in materials:
        if material.thickness < thickest:
            continue
        if grade := grades.concrete_in_material(material.name):
            yield grade, f"the material '{material.name}'"
        for item, text in _values(material.properties, _CONCRETE_KEY, units):
            if grade := grades.parse_concrete(text):
                yield grade, f"the material's {item.name}"
    if grade := grades.concrete_in_name(product.names):
        yield grade, "its name"


def has_concrete_strength(product: Product, units: Units) -> bool:
    """Whether a property gives a strength that only concrete would have."""
    return any(place.startswith("the ") for _, place in _stated_concrete(product, units))


def steel_of(product: Product, units: Units) -> Steel | None:
    """The grade that a concrete element states for its reinforcement."""
    return _first_steel(product.properties, _STEEL_KEY, units)


class BarGrades:
    """The grades of a file's bars. Most bars share their material, so each material is read once."""

    def __init__(self, relations: Relations) -> None:
        self._relations = relations
        self._by_materials: dict[int, Steel | None] = {}
        self._known: dict[Hashable, Steel | None] = {}
        self.conflicts: set[tuple[str, str]] = set()  # the grade used and the one passed over

    def of(self, bar: Entity, name: str) -> Steel | None:
        relations = self._relations
        materials = relations.materials(bar)
        attribute, names = label(bar.get_argument(8)), (relations.type_name(bar), _without_ids(name))
        key = attribute, id(materials), names
        if key not in self._known:
            self._known[key] = self._stated(attribute, materials, names)
        if grade := self._known[key]:
            return grade
        properties = relations.properties(bar)
        return _first_steel(properties, _BAR_KEY, relations.units) if properties else None

    def _stated(
        self, attribute: str, materials: tuple[Material, ...], names: tuple[str, str]
    ) -> Steel | None:
        if id(materials) not in self._by_materials:
            self._by_materials[id(materials)] = self._of_materials(materials)
        found = (
            grades.parse_steel(attribute) if attribute else None,
            self._by_materials[id(materials)],
            *map(grades.steel_in_name, names),
        )
        stated = [grade for grade in found if grade]
        if not stated:
            return None
        self.conflicts.update(
            (stated[0].name, g.name) for g in stated[1:] if not grades.same_steel(g, stated[0])
        )
        return stated[0]

    def _of_materials(self, materials: tuple[Material, ...]) -> Steel | None:
        for material in materials:
            named = grades.parse_steel(material.name)
            if grade := named or _first_steel(material.properties, _BAR_KEY, self._relations.units):
                return grade
        return None


def _without_ids(name: str) -> str:
    """Revit ends each bar's name with numbers of its own, which would defeat the cache."""
    while ":" in name and name.rpartition(":")[2].strip().isdigit():
        name = name.rpartition(":")[0]
    return name


def _first_steel(properties: Iterable[Property], key: re.Pattern[str], units: Units) -> Steel | None:
    found = (grades.parse_steel(text) for _, text in _values(properties, key, units))
    return next(filter(None, found), None)


@lru_cache(maxsize=4096)
def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", _BRACKETS.sub("", name).lower())


def _values(
    properties: Iterable[Property], key: re.Pattern[str], units: Units
) -> Iterator[tuple[Property, str]]:
    """The properties whose names fit `key`, each with its value as a grade would be written."""
    for item in properties:
        if isinstance(item.value, bool) or not key.fullmatch(_key(item.name)):
            continue
        text = item.value if isinstance(item.value, str) else f"{item.value:.6g}"
        if not isinstance(item.value, str):
            measured = item.scale or item.measure in ("IfcPressureMeasure", "IfcModulusOfElasticityMeasure")
            strength = item.value * (item.scale or units.assigned("PRESSUREUNIT")) / _PASCALS_PER_MPA
            # Exporters also write MPa where the file says Pa; then the figure stands as it is.
            if (measured or item.value > _PASCALS_PER_MPA) and strength >= 1:
                text = f"{strength:.4g} MPa"
        if re.fullmatch(r"[\d.,]+", text) and (unit := _BRACKETS.search(item.name)):
            text = f"{text} {unit[1]}"
        symbol = item.name.strip().lower()[:3]
        yield item, f"{symbol} {text}" if symbol in ("f'c", "fcu") else text
