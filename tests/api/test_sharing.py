"""Some rules of a large run are evaluated in a second process. No report may show it."""

import json
import os
import sys
from dataclasses import asdict, replace

import pytest

from ifcscwb import cores
from ifcscwb.api import pipeline, sharing
from ifcscwb.errors import InputError
from ifcscwb.facts import scwb
from ifcscwb.facts.beams import sway
from ifcscwb.facts.subjects import JOINT_PLANE
from ifcscwb.reports.results_json import ResultEncoder, results_json
from ifcscwb.reports.tally import tally
from ifcscwb.settings.model import Settings
from sample_ifc import grid
from sample_ifc.samples import FOLDER

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks"),
    pytest.mark.filterwarnings("ignore:.*multi-threaded.*:DeprecationWarning"),
]


@pytest.fixture(scope="module")
def structure():
    return pipeline.read_structure([FOLDER / "frame-faulty.ifc"], Settings())


@pytest.fixture
def forks(monkeypatch):
    made, fork = [], os.fork
    monkeypatch.setattr(cores, "second_core", lambda: True)
    monkeypatch.setattr(os, "fork", lambda: made.append(1) or fork())
    return made


def run_of(structure, packs, **options):
    settings = Settings()
    return pipeline.check_structure(
        structure, pipeline.load_rule_set(packs, settings, None), settings, **options
    )


def contents(run):
    """All of it, and which results share a verdict."""
    shared = {}
    return run.notes, [
        (
            r.rule,
            r.place,
            type(r.subject),
            asdict(r.verdict),
            r.remedy,
            shared.setdefault(r.verdict, len(shared)),
        )
        for r in run.results
    ]


@pytest.mark.parametrize("pack", ["default", "is13920", "ec8-dch", "aci318"])
def test_results_are_the_same_and_progress_rises(structure, forks, monkeypatch, pack):
    alone = run_of(structure, [pack])
    assert not forks  # the model is small
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    monkeypatch.setattr(scwb, "sum_strengths", only_in_a_copy(scwb.sum_strengths))
    shares = []
    shared = run_of(structure, [pack], progress=lambda _, share: shares.append(share))
    assert forks
    assert contents(shared) == contents(alone)
    assert any(result.remedy and result.verdict.calls for result in shared.results)
    assert shares == sorted(shares)
    assert len(shares) > 2
    assert shares[-1] == 1


def only_in_a_copy(function):
    parent = os.getpid()
    return lambda *given: function(*given) if os.getpid() != parent else None


@pytest.mark.parametrize("packs", [["model", "scwb"], ["default"]], ids=["in the copy", "in both"])
def test_a_note_of_the_takedown_is_told_once(structure, forks, monkeypatch, packs):
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    monkeypatch.setattr("ifcscwb.loads.takedown._notes", lambda *_: ["First.", "Second."])
    notes = run_of(structure, packs).notes
    assert forks
    assert [note for note in notes if note in ("First.", "Second.")] == ["First.", "Second."]


@pytest.mark.parametrize(
    ("module", "name"), [(scwb, "sum_strengths"), (sway, "_sway_shears")], ids=["first rule", "later rule"]
)
def test_nothing_is_lost_when_the_copy_dies(structure, forks, monkeypatch, module, name):
    alone, parent, solve = run_of(structure, ["default"]), os.getpid(), getattr(module, name)
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    monkeypatch.setattr(module, name, lambda *a: solve(*a) if os.getpid() == parent else os._exit(1))
    assert contents(run_of(structure, ["default"])) == contents(alone)
    assert forks


def test_a_fact_of_a_plug_in_is_measured_in_the_process_itself(structure, forks, monkeypatch):
    seen, fact = [], JOINT_PLANE.own["joint.beam_bars_given"]
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    monkeypatch.setitem(JOINT_PLANE.own, fact.name, replace(fact, function=lambda v: seen.append(v) or True))
    run = run_of(structure, ["default"])
    assert set(seen) == {result.subject for result in run.results if result.rule.id == "scwb.ratio"}
    assert seen


def from_file(path, settings):
    rule_set = pipeline.load_rule_set([], settings, None)
    return pipeline.check_models([path], rule_set, settings, None, None, [], "gravity", None)


def test_the_takedown_of_the_copy_serves_the_rules(forks, monkeypatch, tmp_path):
    path = grid(bays_x=(6000, 4000), storeys=(3500, 3000)).remove("C-A1-1").write(tmp_path / "frame.ifc")
    alone = from_file(path, Settings())
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    monkeypatch.setattr(sharing, "takedown", only_in_a_copy(sharing.takedown))
    monkeypatch.setattr("ifcscwb.facts.axial.takedown", None)
    assert contents(from_file(path, Settings())) == contents(alone)


def test_an_error_of_the_takedown_is_still_bad_input(forks, monkeypatch):
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    with pytest.raises(InputError, match="no storey 'Attic'"):
        from_file(FOLDER / "frame-faulty.ifc", Settings(loads={"storeys": {"Attic": {"dead_kpa": 1}}}))


@pytest.mark.parametrize("waivers", [[], ["beam.width", "scwb.ratio"]], ids=["plain", "waived"])
def test_json_that_is_encoded_during_the_wait_is_the_same(structure, forks, monkeypatch, waivers):
    settings = Settings(waivers=[{"rule": rule, "reason": "accepted"} for rule in waivers])
    rule_set = pipeline.load_rule_set([], settings, None)
    alone = pipeline.check_structure(structure, rule_set, settings)
    monkeypatch.setattr(sharing, "_FEWEST_MEMBERS", 0)
    encoder, early = ResultEncoder(), []
    run = pipeline.check_structure(
        structure, rule_set, settings, early=lambda results: early.extend(results) or encoder.prepare(results)
    )
    document = b"".join(results_json(run, tally(run.results), encoder))
    assert document == b"".join(results_json(alone, tally(alone.results)))
    assert set(early) == set(run.results)
    assert {result["rule"] for result in json.loads(document)["results"] if "waiver" in result} == set(
        waivers
    )
