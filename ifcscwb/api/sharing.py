"""Shares the check of a large model between two cores.

Rules that solve sections use each other's solutions and take about half of the time, so they go together.
Both halves need the takedown, which needs no bars: it is done while those are placed.
"""

import pickle
from collections.abc import Callable, Iterator
from io import BytesIO
from typing import Any

from ifcscwb import cores
from ifcscwb.engine.checks import Check
from ifcscwb.engine.evaluate import Evaluation, Judged, evaluate
from ifcscwb.engine.packs import RuleSet
from ifcscwb.engine.results import Result
from ifcscwb.engine.verdicts import pack, unpack
from ifcscwb.facts.strength import SECTION_MODELS
from ifcscwb.facts.study import Study
from ifcscwb.loads.takedown import Takedown, takedown
from ifcscwb.settings.loading import LoadSettings
from ifcscwb.structure.model import Member, Structure

# Is handed each rule's results as they come, to fill the wait for the other core. It must not change them.
Early = Callable[[list[Result]], None]

_FEWEST_MEMBERS = 300  # with fewer, a second process costs about as much as it saves
_OWN_SHARE = 0.9  # of the progress: the rest is the wait for the other core


def takedown_beside(
    work: Callable[[], None], structure: Structure, settings: LoadSettings, rule_set: RuleSet
) -> Takedown | None:
    """Does `work`, and gives the takedown if the rules are likely to need it and another core had time."""
    if not (_worth_sharing(structure) and any(map(_goes_away, rule_set.checks))):
        work()
        return None
    members = structure.members

    def take_down() -> bytes:
        rows, stream = {member: row for row, member in enumerate(members)}, BytesIO()

        class Sender(pickle.Pickler):
            def persistent_id(self, thing: object) -> int | None:
                return rows[thing] if isinstance(thing, Member) else None

        try:
            Sender(stream).dump(takedown(structure, settings))
        except Exception:
            return b""  # whatever needs the takedown meets the error again, and reports it
        return stream.getvalue()

    class Receiver(pickle.Unpickler):
        def persistent_load(self, row: int) -> Member:
            return members[row]

    with cores.meanwhile(take_down) as answer:
        work()
        sent = answer()
    found: Takedown | None = Receiver(BytesIO(sent)).load() if sent else None
    return found


def evaluate_study(
    rule_set: RuleSet,
    study: Study,
    progress: Callable[[float], None] | None = None,
    early: Early | None = None,
) -> list[Result]:
    """As `evaluate`, with the same results and notes."""
    away = [check for check in rule_set.checks if _goes_away(check)]
    here = [check for check in rule_set.checks if not _goes_away(check)]
    if not (away and here and _worth_sharing(study.structure)):
        return evaluate(rule_set, study, progress)
    evaluation = Evaluation(rule_set.checks, study)  # before the fork, so that both know subjects by one key
    results: dict[int, list[Result]] = {}

    def judge_away() -> Iterator[tuple[list[Any], dict[int, str | None], list[str]]]:
        for judged in evaluation.judge(away):
            yield [(alike, pack(verdict)) for alike, verdict in judged.verdicts], judged.remedies, study.notes

    def take(check: Check, judged: Judged) -> None:
        results[id(check)] = evaluation.results(check, judged)
        if early:
            early(results[id(check)])

    with cores.meanwhile_each(judge_away) as answers:
        own = evaluation.judge(here, progress and (lambda share: progress(share * _OWN_SHARE)))
        for check, judged in zip(here, own, strict=True):
            take(check, judged)
        for check in away:
            evaluation.locate(check.kind)
        for check, (packed, remedies, notes) in zip(away, answers, strict=True):
            take(check, Judged([(alike, unpack(check, verdict)) for alike, verdict in packed], remedies))
            study.notes += [note for note in notes if note not in study.notes]
    if progress:
        progress(1.0)
    return [result for check in rule_set.checks for result in results[id(check)]]


def _worth_sharing(structure: Structure) -> bool:
    return len(structure.members) >= _FEWEST_MEMBERS and cores.second_core()


def _goes_away(check: Check) -> bool:
    """A plug-in's code stays: it may keep things, or hold a connection that must not be forked."""
    functions = [check.kind.find, *(fact.function for fact in check.facts)]
    return any(SECTION_MODELS in fact.arguments.values() for fact in check.facts) and all(
        getattr(function, "__module__", "").startswith("ifcscwb.facts.") for function in functions
    )
