"""Facts measured on subjects: each once, only on demand, and never raising.

Subjects need not be hashable, so each is known by a key. Keys count up from zero, which makes the tables quick.
"""

import logging
import math
import sys
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import partial
from numbers import Real
from typing import Any

from ifcscwb.engine.arithmetic import denoise, hull
from ifcscwb.engine.units import Unit
from ifcscwb.engine.values import Assumed, Range, Unknown, Value
from ifcscwb.engine.vocabulary import Fact, SubjectKind

INTERNAL_ERROR = "internal-error"
_log = logging.getLogger(__name__)


@dataclass(eq=False, slots=True)
class Reading:
    """A fact's answer. Equal answers are one object, which makes them quick to look up."""

    value: Value
    assumptions: tuple[str, ...]


class Owners(dict[int, int]):
    """For each subject, the one on which a fact is measured: a parent, or the first that is like it."""

    __slots__ = ("find",)

    def __init__(self, find: Callable[[int], int]) -> None:
        self.find = find

    def __missing__(self, subject: int) -> int:
        owner = self[subject] = self.find(subject)
        return owner


_THEMSELVES = range(sys.maxsize)  # as owners, without a table


class Column(dict[int, Reading]):
    """One fact with one set of arguments, by owner. An owner that is an Unknown is its own answer."""

    __slots__ = ("answers", "arguments", "fact", "subjects")

    def __init__(
        self, fact: Fact, arguments: tuple[Any, ...], subjects: list[Any], answers: dict[Any, Reading]
    ) -> None:
        self.fact, self.arguments, self.subjects, self.answers = fact, arguments, subjects, answers

    def __missing__(self, owner: int) -> Reading:
        return self.read((owner,))[0]

    def read(self, owners: Iterable[int]) -> list[Reading]:
        """One loop for many owners: a call for each would take as long as most facts do."""
        function, arguments, subjects = self.fact.function, self.arguments, self.subjects
        known, answered = self.get, self.answers.get
        readings = []
        for owner in owners:
            reading = known(owner)
            if reading is None:
                subject = subjects[owner]
                try:
                    answer = subject if isinstance(subject, Unknown) else function(subject, *arguments)
                    reading = answered(answer) or self._intern(answer)
                except Exception as error:
                    reading = self._intern(_fault(self.fact.name, error))
                self[owner] = reading
            readings.append(reading)
        return readings

    def _intern(self, answer: Value | Assumed) -> Reading:
        value: Any = answer
        assumptions: tuple[str, ...] = ()
        while isinstance(value, Assumed):
            value, assumptions = value.value, assumptions + tuple(value.assumptions)
        value = _checked(self.fact, value)
        reading = self.answers.setdefault((value, assumptions), Reading(value, assumptions))
        self.answers[answer] = reading
        return reading


Question = tuple[Column, Owners | range]  # the answer for a subject is column[owners[subject]]


class Readings:
    """All that one run has measured."""

    def __init__(self) -> None:
        self.subjects: list[Any] = []  # by key; also keeps them alive, so that no id is used twice
        self._keys: dict[int, int] = {}  # by id
        self._questions: dict[tuple[SubjectKind[Any], Fact, tuple[Any, ...]], Question] = {}
        self._columns: dict[tuple[Fact, tuple[Any, ...]], Column] = {}
        self._owners: dict[Hashable, Owners] = {}
        self._answers: dict[Fact, dict[Any, Reading]] = {}

    def key(self, subject: object) -> int:
        key = self._keys.setdefault(id(subject), len(self.subjects))
        if key == len(self.subjects):
            self.subjects.append(subject)
        return key

    def question(self, kind: SubjectKind[Any], fact: Fact, arguments: tuple[Any, ...]) -> Question:
        key = (kind, fact, arguments)
        question = self._questions.get(key)
        if question is None:
            arguments = tuple([denoise(a) if isinstance(a, float) else a for a in arguments])
            column = Column(fact, arguments, self.subjects, self._answers.setdefault(fact, {}))
            column = self._columns.setdefault((fact, arguments), column)
            question = self._questions[key] = column, self._owners_of(kind, fact)
        return question

    def _owners_of(self, kind: SubjectKind[Any], fact: Fact) -> Owners | range:
        """Facts that come by the same parents and have the same `same` share their owners."""
        if kind.own.get(fact.name) is fact:
            if fact.same is None:
                return _THEMSELVES
            return self._owners.setdefault((kind, fact.same), Owners(self._first_alike(kind, fact.same)))
        link = next(i for i, (parent, _) in enumerate(kind.parents) if parent.lookup(fact.name) is fact)
        inherited, subjects = self._owners_of(kind.parents[link][0], fact), self.subjects
        parents = self._owners.setdefault((kind, link), Owners(partial(self._parent, kind, link)))
        if inherited is _THEMSELVES:
            return parents

        def find(key: int) -> int:
            parent = parents[key]
            return parent if isinstance(subjects[parent], Unknown) else inherited[parent]

        return self._owners.setdefault((kind, link, id(inherited)), Owners(find))

    def _parent(self, kind: SubjectKind[Any], link: int, key: int) -> int:
        parent_kind, parent_of = kind.parents[link]
        try:
            return self.key(parent_of(self.subjects[key]))
        except Exception as error:
            return self.key(_fault(f"the {parent_kind.name} of a {kind.name}", error))

    def _first_alike(self, kind: SubjectKind[Any], same: Callable[[Any], Hashable]) -> Callable[[int], int]:
        subjects = self.subjects
        firsts: dict[Hashable, int] = {}

        def find(key: int) -> int:
            try:
                return firsts.setdefault(same(subjects[key]), key)
            except Exception as error:
                return self.key(_fault(f"what a {kind.name} is like", error))

        return find


def _checked(fact: Fact, value: Any) -> Value:
    """The value as the engine holds it. One of the wrong type is the fact's error, and raises."""
    if isinstance(value, Unknown):
        return value
    if isinstance(fact.type, Unit):
        if _is_finite(value):
            return denoise(value)
        if isinstance(value, Range) and _is_finite(value.low) and _is_finite(value.high):
            return hull((denoise(value.low), denoise(value.high)), value.undecided)
        ends = (value.low, value.high) if isinstance(value, Range) else (value,)
        if all(map(_is_number, ends)):
            return Unknown("not-a-number", f"{fact.name} has no finite value here.")
    elif fact.type is bool:
        if type(value).__name__ in ("bool", "bool_"):  # numpy's too
            return bool(value)
    elif isinstance(value, str) and (not isinstance(fact.type, tuple) or value in fact.type):
        return str(value)
    raise TypeError(f"it gave {value!r:.60}")


def _is_number(value: object) -> bool:
    return isinstance(value, (float, int, Real)) and not isinstance(value, bool)


def _is_finite(value: Any) -> bool:
    return (type(value) is float or _is_number(value)) and math.isfinite(value)


def _fault(name: str, error: Exception) -> Unknown:
    if isinstance(error, MemoryError):
        raise error
    _log.debug("%s raised", name, exc_info=error)
    detail = " ".join(f"{type(error).__name__}: {error}".split())[:200]
    return Unknown(
        INTERNAL_ERROR,
        f"The program failed to work out {name} ({detail}).",
        "Check this by hand, and report the error with the model.",
    )
