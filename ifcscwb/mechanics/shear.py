"""Shear resistance of upright links, without a share for the concrete. N, mm and MPa."""

from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

import numpy as np

from ifcscwb.mechanics.laws import SectionModel

FLATTEST_STRUT = 2.5  # cot θ, EN 1992-1-1:2004 expression 6.7N
_LEAST_SHEAR = 1.0  # N; keeps a share finite

RESISTANCE_MODELS: dict[SectionModel, str] = {
    "is456": "IS 456:2000, 40.4: 0.87 fy Asv d/sv, with fy up to 415 MPa and the stress of Table 20 at most",
    "en1992": "EN 1992-1-1:2004, 6.2.3: the best strut angle allowed, with z = 0.9 d",
    "aci318": "ACI 318-19, 22.5: 0.75 Av fyt d/s, with fyt up to 420 MPa and Vs up to 0.66 √f'c bw d",
    "hk2013": "Hong Kong Code of Practice 2013, 6.1.2.5 (unconfirmed): 0.87 fyv Asv d/sv, up to 0.8 √fcu or 7 MPa",
}
_IS_GRADES, _IS_STRESSES = (0, 15, 20, 25, 30, 35, 40), (0, 2.5, 2.8, 3.1, 3.5, 3.7, 4.0)  # Table 20


@dataclass(frozen=True, slots=True)
class Web:
    width: float
    effective_depth: float
    concrete: float  # characteristic strength, on the section model's specimen
    link_yield: float


def link_resistance(
    model: SectionModel, web: Web, area_per_length: float, flattest: float = FLATTEST_STRUT
) -> float:
    """The design shear that links of `area_per_length` (Asw/s) carry, as far as the web does not crush.

    `flattest` is the greatest cot θ that EN 1992 may choose. The other codes have a strut at 45°.
    """
    steel, concrete = _stresses(model, web)
    ties = steel * area_per_length / web.width
    stress = _variable_strut(ties, concrete, flattest) if model == "en1992" else min(ties, concrete)
    return stress * web.width * web.effective_depth


def links_needed(
    model: SectionModel, web: Web, shear: float, flattest: float = FLATTEST_STRUT
) -> float | None:
    """The least Asw/s that resists `shear`; None if the web crushes first."""
    steel, concrete = _stresses(model, web)
    stress, cot = shear / (web.width * web.effective_depth), 1.0
    if stress <= 0:
        return 0.0
    if model == "en1992":
        # The struts carry it while cot θ + tan θ is at most this.
        spare = concrete / stress
        cot = min((spare + sqrt(max(spare**2 - 4, 0.0))) / 2, flattest)
        concrete /= min(flattest, 1.0) + 1 / min(flattest, 1.0)
    return stress * web.width / (steel * cot) if stress <= concrete else None


def link_share(
    model: SectionModel, web: Web, area_per_length: float, shear: float, flattest: float = FLATTEST_STRUT
) -> float:
    """The links provided over those that `shear` needs; zero if the web crushes first."""
    needed = links_needed(model, web, max(shear, _LEAST_SHEAR), flattest)
    return area_per_length / needed if needed else 0.0


def _stresses(model: SectionModel, web: Web) -> tuple[float, float]:
    """The shear stress on bw d for each unit of Asw/(bw s), and the strength of the struts."""
    fc, fy = web.concrete, web.link_yield
    if model == "en1992":
        return 0.9 * fy / 1.15, 0.9 * 0.6 * (1 - fc / 250) * fc / 1.5
    if model == "is456":
        return 0.87 * min(fy, 415.0), _greatest_is456_stress(fc)
    if model == "aci318":
        return 0.75 * min(fy, 420.0), 0.75 * 0.66 * sqrt(fc)
    return 0.87 * fy, min(0.8 * sqrt(fc), 7.0)


@lru_cache(maxsize=64)
def _greatest_is456_stress(fck: float) -> float:
    return float(np.interp(fck, _IS_GRADES, _IS_STRESSES))


def _variable_strut(ties: float, struts: float, flattest: float) -> float:
    """Expressions 6.8 and 6.9, as stresses, at the angle where both give the same if it is allowed."""
    if ties <= 0:
        return 0.0
    cot = min(max(sqrt(max(struts / ties - 1, 0.0)), 1.0), flattest)
    return min(ties * cot, struts / (cot + 1 / cot))
