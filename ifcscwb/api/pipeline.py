"""From files to a run: read, derive, load, evaluate."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from functools import partial
from pathlib import Path
from typing import TypeVar, get_args

from ifcscwb.api.sharing import Early, evaluate_study, takedown_beside
from ifcscwb.cores import meanwhile
from ifcscwb.engine.packs import RuleSet, load_packs
from ifcscwb.errors import InputError, nearest
from ifcscwb.facts import vocabulary
from ifcscwb.facts.axial import gravity
from ifcscwb.facts.study import AxialMode, Study
from ifcscwb.ifc.choices import check_selectors
from ifcscwb.ifc.reader import BarsRead, IfcFile, Reading
from ifcscwb.loads.takedown import Takedown
from ifcscwb.reports.run import Run
from ifcscwb.reports.tally import unreached
from ifcscwb.reports.waivers import apply_waivers
from ifcscwb.settings.model import Settings
from ifcscwb.structure.cages import SortedBars, reinforce, sort_bars
from ifcscwb.structure.frame import derive_frame
from ifcscwb.structure.grades import parse_concrete, parse_steel
from ifcscwb.structure.model import Structure
from ifcscwb.yamlfile import read_document

Progress = Callable[[str, float], None]  # the stage, and the share of the whole that is done
T = TypeVar("T")

DEFAULT_PACK = "default"

_NO_NATIONAL_CODE = (
    "The default pack is no national code: its strong-column factor of 1.1 is below theirs. "
    "For a national code use --rules is13920, ec8-dcm, ec8-dch or aci318."
)


def stage(progress: Progress | None, name: str, start: float, stop: float) -> Callable[[float], None] | None:
    """Announces a stage, and gives the function by which it reports its own share."""
    if progress is None:
        return None
    progress(name, start)
    return lambda share: progress(name, start + share * (stop - start))


@contextmanager
def collector_paused() -> Iterator[None]:
    """A run makes millions of objects and frees few, so searching them for cycles is wasted time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def require_choice(what: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise InputError(
            f"{what} is '{value}', but must be one of {', '.join(choices)}.{nearest(str(value), choices)}"
        )


def load_settings(config: Path | None) -> Settings:
    if config is None:
        return Settings()
    document = read_document(config)
    settings = document.validate(Settings)
    check_selectors(settings, document.error)
    return settings


def load_rule_set(
    packs: Sequence[str | Path], settings: Settings, config: Path | None, confined: bool = False
) -> RuleSet:
    """The packs that are named, else those of the settings, whose paths start at that file, else the default."""
    if not packs and config is not None:
        # To the loader a path is a trusted file, which a stranger's settings must not be able to name.
        packs = [config.parent / name if _is_path(name) and not confined else name for name in settings.packs]
    return load_packs(list(packs) or [DEFAULT_PACK], vocabulary(), settings.parameters, confined)


def _is_path(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def _grade(text: str | None, parse: Callable[[str], T | None], kind: str, examples: str) -> T | None:
    if text is None:
        return None
    if (grade := parse(text)) is None:
        raise InputError(f"'{text}' is not a {kind} grade that is understood. Write it like {examples}.")
    return grade


@collector_paused()
def read_structure(
    models: Sequence[Path | IfcFile],
    settings: Settings,
    concrete: str | None = None,
    steel: str | None = None,
    progress: Progress | None = None,
) -> Structure:
    structure, bars = _read_frame(models, settings, concrete, steel, progress)
    _place_bars(structure, bars, progress)
    return structure


def _place_bars(structure: Structure, bars: SortedBars | None, progress: Progress | None) -> None:
    reinforce(structure, stage(progress, "Placing bars", 0.5, 0.65), bars)


def _read_frame(
    models: Sequence[Path | IfcFile],
    settings: Settings,
    concrete: str | None,
    steel: str | None,
    progress: Progress | None,
) -> tuple[Structure, SortedBars | None]:
    """The frame needs no bars, so a second core can read those meanwhile."""
    reading_members = stage(progress, "Reading the model", 0.0, 0.25)
    reading = Reading(
        models,
        settings,
        _grade(concrete, parse_concrete, "concrete", "C30/37, M30, 35 MPa or 4000psi"),
        _grade(steel, parse_steel, "steel", "B500B, Fe500, Grade 60 or 500 MPa"),
    )
    reading_bars = None  # until they are wanted: a second process must not report progress

    def read_bars() -> tuple[BarsRead, SortedBars | None]:
        found = reading.bars(reading_bars)
        return found, sort_bars(found.bars)

    with meanwhile(read_bars) as answer:
        bare = reading.members(reading_members)
        stage(progress, "Finding members and joints", 0.25, 0.35)
        structure = derive_frame(bare)
        reading_bars = stage(progress, "Reading bars", 0.35, 0.5)
        found, bars = answer()
        structure.source = reading.whole(found)
    structure.skipped[: len(bare.skipped)] = structure.source.skipped
    return structure, bars


@collector_paused()
def check_models(
    models: Sequence[Path | IfcFile],
    rule_set: RuleSet,
    settings: Settings,
    concrete: str | None,
    steel: str | None,
    loads: Sequence[Path],
    axial: AxialMode,
    progress: Progress | None,
    early: Early | None = None,
) -> Run:
    """`read_structure` and `check_structure`, which overlap where there is a second core."""
    structure, bars = _read_frame(models, settings, concrete, steel, progress)
    place_bars = partial(_place_bars, structure, bars, progress)
    takedown = takedown_beside(place_bars, structure, settings.loads, rule_set)
    return check_structure(structure, rule_set, settings, loads, axial, progress, takedown, early)


@collector_paused()
def check_structure(
    structure: Structure,
    rule_set: RuleSet,
    settings: Settings,
    loads: Sequence[Path] = (),
    axial: AxialMode = "bounds",
    progress: Progress | None = None,
    takedown: Takedown | None = None,
    early: Early | None = None,
) -> Run:
    require_choice("axial", axial, get_args(AxialMode))
    notes = list(structure.source.notes)
    study = Study(structure, settings, axial, takedown=takedown)
    if settings.loads.storeys:
        gravity(study)  # now, so that a misspelt storey is bad input and not a failure of some rule
    if loads:
        from ifcscwb.loads.table import read_loads

        study.table = read_loads(loads, structure, settings.loads)
        notes += study.table.notes
    results = evaluate_study(rule_set, study, stage(progress, "Checking rules", 0.65, 1.0), early)
    notes += study.notes + apply_waivers(results, settings.waivers, date.today())
    if DEFAULT_PACK in rule_set.packs:
        notes.append(_NO_NATIONAL_CODE)
    run = Run(structure, settings, rule_set.packs, rule_set.rules, results, notes)
    if sentence := unreached(run):
        notes.insert(0, sentence)
    return run
