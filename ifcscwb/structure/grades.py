"""Grades from the way people spell them."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from math import isclose
from typing import Literal

from ifcscwb.structure.materials import Concrete, Steel

CONCRETE_WORD = (
    "concret|b[eé]ton|betão|betoni|hormig|formig|calcestruzz|cemento armato|żelbet|бетон|σκυρ[οό]δ|混凝土|砼"
    "|コンクリート|콘크리트|bê tông|خرسان|بتن|בטון|คอนกรีต|ж/б|(?<![a-z])(?:rcc?|conc|stb|cls)(?![a-z])"
)

# Outside these ranges (MPa) a figure is something else: a size, a mark, another material's strength.
CONCRETE_RANGE = (7.0, 150.0)
_STEEL_RANGE = (200.0, 830.0)
_ROUNDING = 0.025  # 4000 psi is sold as 28 MPa
_PSI = 0.00689475729
_KGF_PER_CM2 = 0.0980665
_UNITS = {
    r"mpa|мпа|n/mm\^?2": 1.0,
    "psi": _PSI,
    "ksi": 1000 * _PSI,
    r"kgf?/cm\^?2|ksc": _KGF_PER_CM2,
    r"kpa|kn/m\^?2": 0.001,
    r"t(?:onf?|f)?/m\^?2": _KGF_PER_CM2 / 10,
}

_START = r"(?<![a-zа-я0-9])"
_END = r"(?!\d|[.,]\d|\s?[x×*х]\s?\d|\s?[cm]m)"  # not the start of a size
_NUMBER = r"\d+(?:[.,]\d+)?"
_STRESS = re.compile(
    rf"(?<![\d.,])(\d{{1,2}},\d{{3}}|{_NUMBER})[\s_-]?({'|'.join(_UNITS)})(?![a-z])", re.IGNORECASE
)
_SYMBOL = re.compile(rf"{_START}(f\s?['’´′`]\s?c|fc['’′]?|fck|fcu)[\s=:_-]*({_NUMBER})", re.IGNORECASE)
_PAIR = re.compile(
    rf"(?:{_START}([LR]?)[CС]|(?:{CONCRETE_WORD})[^\W\d_]*)[\s_-]?(\d{{1,3}})\s?([/_-])\s?[CС]?(\d{{2,3}}){_END}",
    re.IGNORECASE,
)
_SPANISH = re.compile(rf"{_START}H[AMP]-(\d[05]){_END}", re.IGNORECASE)
_ITALIAN = re.compile(rf"{_START}Rck[\s=:_-]*(\d{{2,3}}){_END}", re.IGNORECASE)
_NORWEGIAN = re.compile(
    rf"{_START}B(\d[05])[\s,/_-]*MF?\s?(?:40|45|60|90){_END}"
)  # M is its durability class
_SINGLE = re.compile(rf"{_START}(?:R(?=C))?([CСM])[\s_-]?(\d{{2,3}}){_END}", re.IGNORECASE)
# These are also common marks, so they count only alone or straight after the word for concrete.
_LOCAL = re.compile(
    rf"(?:^|(?:{CONCRETE_WORD})[^\W\d_]*?[\s,:_-]*(?:(?:armado|class|класса?|кл\.|тяж\w+)\s*)*)"
    rf"(?P<grade>(?P<letter>[BВGHKN]|grade)[\s-]?(?P<figure>\d{{1,3}}(?:[.,]5)?)){_END}(?![/-]\d)",
    re.IGNORECASE,
)
_MARK = re.compile(
    r"\b(?:col\w*|beam|pilar|pillar|stütze|poteau|viga|колонна|mark|type)\.?\s+[a-zа-я]-?\d+(?![\d/])",
    re.IGNORECASE,
)


def parse_concrete(text: str) -> Concrete | None:
    """The grade in a text that is meant to give one: an option, a setting, a strength property."""
    text = _tidy(text)
    if re.fullmatch(_NUMBER, text):
        return _graded(f"{text} MPa", "bare", _number(text))
    return _unmistakable(text) or _short(text)


@lru_cache(maxsize=4096)
def concrete_in_material(name: str) -> Concrete | None:
    """The grade in a material's name. C24 and its like are timber classes unless it says concrete."""
    name = _tidy(name)
    grade = _unmistakable(name) or _short(name)
    if grade and grade.bare and grade.name[0] in "CС" and grade.bare % 5 and not _says_concrete(name):
        return None
    return grade


def concrete_in_name(name: str) -> Concrete | None:
    """The grade in an element's name, where C30 is a mark unless it stands with the word for concrete."""
    return next(filter(None, map(_concrete_in_part, _tidy(name).split(":"))), None)


@lru_cache(maxsize=4096)  # names differ, but mostly in one part
def _concrete_in_part(part: str) -> Concrete | None:
    if _says_concrete(part):
        return concrete_in_material(_MARK.sub("", part))
    return _unmistakable(part) if re.search(r"(?i)\d/\d|mpa|psi|fc[ku]|f'c", part) else None


def same_concrete(one: Concrete, other: Concrete) -> bool:
    """Whether two spellings can mean one grade."""
    for bare, full in ((one.bare, other), (other.bare, one)):
        if bare:
            figures = (full.cylinder, full.cube, full.bare)
            return any(figure and isclose(bare, figure, rel_tol=_ROUNDING) for figure in figures)
    specimen: Literal["cube", "cylinder"] = "cube" if one.cube and other.cube else "cylinder"
    return isclose(
        one.strength(specimen, specimen)[0], other.strength(specimen, specimen)[0], rel_tol=_ROUNDING
    )


def same_steel(one: Steel, other: Steel) -> bool:
    return isclose(one.fy, other.fy, rel_tol=_ROUNDING)


def _tidy(text: str) -> str:
    return re.sub("[‐-―−]", "-", unicodedata.normalize("NFKC", text.replace("´", "'"))).strip()


def _says_concrete(text: str) -> bool:
    return re.search(CONCRETE_WORD, text, re.IGNORECASE) is not None


def _number(text: str) -> float:
    return float(text.replace(",", "" if re.fullmatch(r"\d+,\d{3}", text) else "."))


def _stress(found: re.Match[str]) -> float:
    scale = next(scale for unit, scale in _UNITS.items() if re.fullmatch(unit, found[2], re.IGNORECASE))
    return _number(found[1]) * scale


def _graded(name: str, specimen: str, strength: float) -> Concrete | None:
    if not CONCRETE_RANGE[0] <= strength <= CONCRETE_RANGE[1]:
        return None
    return Concrete(name, **{specimen: strength})


def _unmistakable(text: str) -> Concrete | None:
    for found in _PAIR.finditer(text):
        cylinder, cube = float(found[2]), float(found[4])
        if 1.08 * cylinder <= cube <= min(1.34 * cylinder, cylinder + 15):  # as all classes of EN 206
            return Concrete(f"{(found[1] or '').upper()}C{cylinder:g}/{cube:g}", cylinder, cube)
    symbol = _SYMBOL.search(text)
    specimen = {"fck": "bare", "fcu": "cube"}.get(symbol[1].lower(), "cylinder") if symbol else None
    for found in _STRESS.finditer(text):
        american = found[2].lower() in ("psi", "ksi")
        stated = specimen or ("cylinder" if american else "bare")
        if grade := _graded(f"{found[1]} {found[2]}", stated, _stress(found)):
            return grade
    if symbol and specimen:
        # The usual figures in psi, kgf/cm² and MPa do not overlap.
        figure = _number(symbol[2])
        scale = _PSI if figure >= 2000 else _KGF_PER_CM2 if figure >= 140 else 1.0
        return _graded(symbol[0], specimen, figure * scale)
    if italian := _ITALIAN.search(text):
        figure = float(italian[1])
        return _graded(italian[0], "cube", figure * (_KGF_PER_CM2 if figure >= 140 else 1.0))
    if norwegian := _NORWEGIAN.search(text):
        return _graded(norwegian[0], "cylinder", float(norwegian[1]))
    spanish = _SPANISH.search(text)
    return _graded(spanish[0].upper(), "cylinder", float(spanish[1])) if spanish else None


def _short(text: str) -> Concrete | None:
    for found in _SINGLE.finditer(text):
        indian = found[1] in "Mm"
        if indian and (int(found[2]) % 5 or int(found[2]) > 80):  # M100 and up are marks in kgf/cm²
            continue
        name = f"{'M' if indian else 'C'}{found[2]}"
        if grade := _graded(name, "cube" if indian else "bare", float(found[2])):
            return grade
    local = _LOCAL.search(text)
    if not local:
        return None
    letter = local["letter"].upper()
    specimen = {"B": "cube", "В": "cube", "K": "cube", "N": "cylinder"}.get(letter, "bare")
    figure = _number(local["figure"])
    # K-300 is in kgf/cm² in Indonesia, and K30 in MPa in Finland.
    return _graded(
        local["grade"], specimen, figure * (_KGF_PER_CM2 if letter == "K" and figure >= 100 else 1)
    )


def _astm(figure: float) -> float:
    return figure * 1000 * _PSI if figure <= 120 else figure


# Each spelling, with the yield strength in MPa for its figure. A second group is the ductility class.
_STEELS: list[tuple[re.Pattern[str], Callable[[float], float]]] = [
    (re.compile(rf"{_START}(?:{pattern})(?![\da-z]|\s?[x×*]\s?\d)", re.IGNORECASE), strength)
    for pattern, strength in (
        (r"[BВ][\s-]?(400|420|450|460|500|550|600)[\s_-]?(?:N?([ABC])|S[DP]?|T|H[WS]?|K)?", float),
        (r"BSt\s?(420|500|550)\s?[SM]?(?:\s?\(?([AB])\)?)?", float),
        (r"CA[\s_-]?(25|50|60)[AB]?", lambda figure: 10 * figure),
        (
            r"(?:HYSD|TMT|BJTS|RB|CB|Betonstahl|(?:steel|stahl|rebar)[\s_-]+S(?=\s?500))[\s_-]?(400|415|420|500|550)[\s-]?[ABDVW]?",
            float,
        ),
        (r"A[\s-]?(?:440|630)-(280|420)H", float),
        (r"Fe[\s_-]?[EB]?\s?(250|400|415|500|550|600)[\s_-]?[DS]?", float),
        (r"(?:HRBF?|HPB|RRB|CRB)[\s_-]?(235|300|335|400|500|600)E?", float),
        (r"S[DR][\s_-]?(235|280|295|300|345|390|400|420|490|500|550|600)[ABSW]?", float),
        (r"[AА]-?(240|400|500|600)(?:[CС]|NR|ER|HW)", float),
        (r"А-?(240|400|500|600)", float),  # Cyrillic; the Latin A500 is a hollow section
        (r"(?:ADN|AEH)[\s-]?(400|420|500)S?", float),
        (r"S[\s-]?(220|400|420|500)([ABC])", float),
        (r"(?:grade\s?|[DK])(250|300|460|500)(?:([ABC])|[ENL])", float),
        (r"A\s?(?:615|706|996)M?[\s,_/-]*(?:A\s?615M[\s,]*)?(?:gr[a-z]*\.?[\s_-]*)?(\d{2,3})", _astm),
        (r"(?:gr|grade|grado|grau)\.?[\s_-]?(40|60|75|80|100|250|280|300|420|460|500|520|550|690)", _astm),
    )
]
_ASTM_FAR = re.compile(r"A\s?(?:615|706)M?\b.*?(?<![\d.#])(40|60|75|80|280|420|520|550)(?![\d.])")
_YIELD = re.compile(rf"{_START}fyk?[\s=:_-]*(\d{{3,4}})(?!\d)", re.IGNORECASE)


def parse_steel(text: str) -> Steel | None:
    """The grade of reinforcement in a text that is meant to give one."""
    text = _tidy(text)
    if found := re.fullmatch(r"S?(\d{3})(?:\.0*)?\s?(?:([ABC])|[ENWR])?", text, re.IGNORECASE):
        structural = text[0] in "Ss" and found[1] not in ("220", "400", "420", "500")
        return None if structural else _steel(text, float(found[1]), found[2])
    return steel_in_name(text)


@lru_cache(maxsize=4096)
def steel_in_name(text: str) -> Steel | None:
    """The grade in the name of a bar or its material, where a figure alone is a length or a mark."""
    text = _tidy(text)
    for pattern, strength in _STEELS:
        if found := pattern.search(text):
            ductility = found[2] if pattern.groups > 1 else None
            return _steel(found[0].strip(" _-"), strength(float(found[1])), ductility)
    if found := _ASTM_FAR.search(text):
        return _steel(f"Grade {found[1]}", _astm(float(found[1])))
    for found in _STRESS.finditer(text):
        if grade := _steel(found[0], _stress(found)):
            return grade
    stated = _YIELD.search(text)
    return (
        _steel(stated[0], float(stated[1]) * (_KGF_PER_CM2 if len(stated[1]) == 4 else 1.0))
        if stated
        else None
    )


def _steel(name: str, fy: float, ductility: str | None = None) -> Steel | None:
    if not _STEEL_RANGE[0] <= fy <= _STEEL_RANGE[1]:
        return None
    classes: dict[str, Literal["A", "B", "C"]] = {"A": "A", "B": "B", "C": "C"}
    return Steel(name, fy, classes.get((ductility or "").upper()))
