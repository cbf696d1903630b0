"""Runs a rule set over the subjects of a model.

A verdict depends only on the answers of the facts that it read, and which fact is read next only on the
answers so far. So a rule is worked through for one subject, and the others are asked the same questions:
those that answer alike share the verdict, and those that differ form groups that are treated in the same way.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, filterfalse
from typing import Any, NamedTuple, TypeVar

from ifcscwb.engine.checks import Check
from ifcscwb.engine.packs import RuleSet
from ifcscwb.engine.readings import INTERNAL_ERROR, Question, Reading, Readings
from ifcscwb.engine.results import Place, Result, Verdict
from ifcscwb.engine.scope import Measured
from ifcscwb.engine.values import Unknown, Value
from ifcscwb.engine.verdicts import judge, text_of
from ifcscwb.engine.vocabulary import Fact, SubjectKind

T = TypeVar("T")

_PROGRESS_STEP = 500  # subjects between two reports


class _Subject(Measured):
    """The facts of one subject, with a trail of what was read."""

    __slots__ = ("calls", "key", "kind", "readings", "trail")

    def __init__(self, readings: Readings, kind: SubjectKind[Any], key: int) -> None:
        super().__init__()
        self.readings, self.kind, self.key = readings, kind, key
        self.trail: list[tuple[Question, Reading]] = []
        self.calls: tuple[tuple[str, tuple[object, ...]], ...] = ()

    def read(self, fact: Fact, arguments: tuple[Any, ...]) -> Value:
        column, owners = question = self.readings.question(self.kind, fact, arguments)
        reading = column[owners[self.key]]
        self.trail.append((question, reading))
        self.assumptions += reading.assumptions
        if arguments:
            self.calls += ((fact.name, arguments),)
        value = reading.value
        if isinstance(value, Unknown) and value.cause == INTERNAL_ERROR:
            self.fault = self.fault or value
        return value


class Judged(NamedTuple):
    """What one check makes of its subjects, which are known by their keys."""

    verdicts: list[tuple[list[int], Verdict]]  # each with the subjects that share it
    remedies: dict[int, str | None]


class Evaluation:
    """The subjects of some checks, and all that has been measured on them."""

    def __init__(self, checks: Sequence[Check], context: Any) -> None:
        self._readings = Readings()
        kinds = dict.fromkeys(check.kind for check in checks)
        self._keys = {kind: list(map(self._readings.key, kind.find(context))) for kind in kinds}
        self._places: dict[SubjectKind[Any], dict[int, Place]] = {kind: {} for kind in self._keys}

    def size(self, checks: Iterable[Check]) -> int:
        return sum(len(self._keys[check.kind]) for check in checks)

    def judge(
        self, checks: Sequence[Check], progress: Callable[[float], None] | None = None
    ) -> Iterator[Judged]:
        total, done, reported = self.size(checks), 0, 0
        for check in checks:
            kind, verdicts = check.kind, []
            for alike, verdict in _sorted_out(
                self._readings, kind, self._keys[kind], partial(_judged, check)
            ):
                if verdict:
                    verdicts.append((alike, verdict))
                done += len(alike)
                if progress and (done >= reported + _PROGRESS_STEP or done == total):
                    reported = done
                    progress(done / total)
            yield Judged(verdicts, self._remedies(check, verdicts))

    def _remedies(self, check: Check, verdicts: list[tuple[list[int], Verdict]]) -> dict[int, str | None]:
        remedies: dict[int, str | None] = {}
        if check.remedy:
            failed = {key for alike, verdict in verdicts if verdict.status == "fail" for key in alike}
            keys = [key for key in self._keys[check.kind] if key in failed]
            for alike, text in _sorted_out(self._readings, check.kind, keys, partial(text_of, check.remedy)):
                remedies.update(dict.fromkeys(alike, text))
        return remedies

    def locate(self, kind: SubjectKind[Any], keys: list[int] | None = None) -> dict[int, Place]:
        """The places of those subjects, or of all, among others."""
        places, subjects = self._places[kind], self._readings.subjects
        for key in filterfalse(places.__contains__, self._keys[kind] if keys is None else keys):
            places[key] = kind.place(subjects[key])
        return places

    def results(self, check: Check, judged: Judged) -> list[Result]:
        verdicts = {key: verdict for alike, verdict in judged.verdicts for key in alike}
        keys = list(filter(verdicts.__contains__, self._keys[check.kind]))
        places, subjects = self.locate(check.kind, keys), self._readings.subjects
        rule, remedies = check.rule, judged.remedies
        return [Result(rule, places[key], verdicts[key], subjects[key], remedies.get(key)) for key in keys]


def evaluate(
    rule_set: RuleSet, context: Any, progress: Callable[[float], None] | None = None
) -> list[Result]:
    """Results in the order of the rules, then of their subjects. `context` goes to each kind's `find`."""
    checks = rule_set.checks
    evaluation = Evaluation(checks, context)
    return list(chain.from_iterable(map(evaluation.results, checks, evaluation.judge(checks, progress))))


def _judged(check: Check, subject: _Subject) -> Verdict | None:
    verdict = judge(check, subject)
    if verdict:
        verdict.calls = subject.calls
    return verdict


def _sorted_out(
    readings: Readings, kind: SubjectKind[Any], keys: list[int], work: Callable[[_Subject], T]
) -> Iterator[tuple[list[int], T]]:
    """Subjects that give the same answers to all that `work` asks, with what it makes of those."""
    groups = [(keys, 0)] if keys else []  # each with the number of questions on which it is known to agree
    while groups:
        alike, agreed = groups.pop()
        first = _Subject(readings, kind, alike[0])
        outcome = work(first)
        for step, ((column, owners), reading) in enumerate(first.trail[agreed:], agreed + 1):
            if len(alike) == 1:
                break
            answers = column.read(map(owners.__getitem__, alike))
            if answers.count(reading) < len(alike):
                by_answer = defaultdict(list)
                for key, answer in zip(alike, answers, strict=True):
                    by_answer[answer].append(key)
                alike = by_answer.pop(reading)
                groups += [(others, step) for others in reversed(by_answer.values())]
        yield alike, outcome
