"""The results of a run as JSON."""

import json
import math
from collections.abc import Iterator
from dataclasses import asdict
from functools import lru_cache
from itertools import groupby
from json.encoder import encode_basestring_ascii as _string
from operator import attrgetter
from typing import Any

from ifcscwb.engine.results import Place, Point, Result, Rule, Verdict
from ifcscwb.reports.inventory import FORMAT, overview, rounded
from ifcscwb.reports.run import Run
from ifcscwb.reports.tally import Tally, nothing_checked
from ifcscwb.version import __version__

_encode = json.JSONEncoder(
    ensure_ascii=True, allow_nan=False, check_circular=False, separators=(",", ":")
).encode
_sentences = lru_cache(maxsize=256)(_encode)  # most verdicts of a rule assume the same
_POINTS = 2**13  # the ends of a member, and the planes of a joint, have its position
_BATCH = 300  # pieces: together they stay in the processor's cache


def _members(fields: dict[str, Any]) -> str:
    return _encode(fields)[1:-1]


def rule_fields(rule: Rule) -> dict[str, Any]:
    names = ("id", "title", "pack", "document", "clause", "evidence", "severity", "fix", "note")
    return {name: getattr(rule, name) for name in names}


def place_title(place: Place) -> str:
    return ", ".join(filter(None, (place.name, place.part)))


def _number(value: float | None) -> str:
    return repr(value) if type(value) is float and math.isfinite(value) else _encode(value)


@lru_cache(maxsize=_POINTS)
def _point(point: Point | None, digits: int) -> str:
    return _encode(point and rounded(point, digits))


def _place(place: Place) -> str:
    """Put together by hand, as a verdict is: the encoder takes longer to start than to write so little."""
    return (
        f'"elements":[{",".join(map(_string, place.elements))}],"position_mm":{_point(place.position_mm, 1)},'
        f'"direction":{_point(place.direction, 6)},"place":{_string(place_title(place))},'
        f'"storey":{_encode(place.storey)}'
    )


def _verdict(verdict: Verdict) -> str:
    text = (
        f'"status":"{verdict.status}","value":{_number(verdict.value)},"limit":{_number(verdict.limit)},'
        f'"unit":{_string(verdict.unit)},"message":{_string(verdict.message)},'
        f'"assumptions":{_sentences(verdict.assumptions)}'
    )
    if verdict.status == "fail":
        text += f',"working":{_encode(verdict.working)}'
    if verdict.missing:
        text += f',"missing":{_encode(verdict.missing.cause)}'
    return text


def _extras(result: Result) -> str:
    fields = {"remedy": result.remedy, "waiver": result.waiver and asdict(result.waiver)}
    return "," + _members({name: value for name, value in fields.items() if value})


class ResultEncoder:
    """Results share places and verdicts, so each is encoded once, and a line is a few shared pieces."""

    def __init__(self) -> None:
        self._places: dict[int, bytes] = {}
        self._prepared: dict[Result, list[bytes]] = {}  # by the first of a rule's results

    def prepare(self, results: list[Result]) -> None:
        """Takes all the results of one rule, at a time when the run would otherwise only wait."""
        if results:
            self._prepared[results[0]] = self._encoded(results)

    def pieces(self, results: list[Result], waived: bool) -> list[bytes]:
        """Of one rule's results. Waivers are applied after `prepare`, and outdate what it made."""
        prepared = self._prepared.pop(results[0], None)
        return self._encoded(results) if waived or prepared is None else prepared

    def _encoded(self, results: list[Result]) -> list[bytes]:
        start, places = f',\n{{"rule":{_encode(results[0].rule.id)},', self._places
        verdicts: dict[Verdict, bytes] = {}
        pieces: list[bytes] = []
        for result in results:
            place, verdict = result.place, result.verdict
            what = verdicts.get(verdict) or verdicts.setdefault(
                verdict, f"{start}{_verdict(verdict)},".encode()
            )
            where = places.get(id(place)) or places.setdefault(id(place), _place(place).encode())
            pieces += what, where, f"{_extras(result)}}}".encode() if result.remedy or result.waiver else b"}"
        return pieces


def results_json(run: Run, tally: Tally, encoder: ResultEncoder | None = None) -> Iterator[bytes]:
    """The document in pieces, a result to a line."""
    head = {
        "format": FORMAT,
        "version": __version__,
        "packs": run.packs,
        "summary": tally.summary(),
        "nothing_checked": nothing_checked(run),
        "model": overview(run.structure),
        "notes": run.notes,
        "rules": [rule_fields(rule) for rule in run.rules],
    }
    yield f'{{{_members(head)},"results":['.encode()
    encoder, comma = encoder or ResultEncoder(), 1  # none before the first result
    for rule, own in groupby(run.results, attrgetter("rule")):
        pieces = encoder.pieces(list(own), waived=tally.by_rule[rule]["waived"] > 0)
        for first in range(0, len(pieces), _BATCH):
            yield b"".join(pieces[first : first + _BATCH])[comma:]
            comma = 0
    yield b"\n]}\n"
