"""A thread unzips the models while the program loads. It must leave no trace, and change no answer."""

import gc
import json
import tempfile
import threading
import zipfile
from pathlib import Path

import pytest

from ifcscwb.ifc import staging
from tests.reading.step import Step


@pytest.fixture(autouse=True)
def nothing_is_left(tmp_path, monkeypatch):
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    threads = set(threading.enumerate())
    yield
    gc.collect()
    assert not list((tmp_path / "temp").iterdir())
    assert set(threading.enumerate()) <= threads


@pytest.fixture
def archive(tmp_path):
    def write(name, column, x=0):
        step = Step(seed=x)
        step.member(column, "C30/37", at=(x, 0, 0))
        with zipfile.ZipFile(tmp_path / name, "w") as file:
            file.writestr("model.ifc", step.text())
        return name

    return write


def columns(done):
    return [member["name"] for member in json.loads(done.out)["members"]]


def test_each_model_is_read_once_and_ahead(run, archive, monkeypatch):
    read, readers = staging.read_content, []

    def recorded(path):
        readers.append((path.name, threading.current_thread() is threading.main_thread()))
        return read(path)

    monkeypatch.setattr(staging, "read_content", recorded)
    a, b = archive("a.ifczip", "C1"), archive("b.ifczip", "C2", x=5000)
    assert sorted(columns(run("inspect", a, b, a, "--json", "-"))) == ["C1", "C2"]
    assert readers == [(a, False), (b, False)]


def test_a_run_that_stops_early_keeps_nothing_for_the_next(run, archive):
    assert run("check", archive("a.ifczip", "old"), "--rules", "absent").status == 2
    assert columns(run("inspect", archive("a.ifczip", "new"), "--json", "-")) == ["new"]


def test_a_damaged_model_is_refused_in_its_turn(run, archive):
    Path("b.ifczip").write_bytes(b"PK\3\4 cut")
    models = archive("a.ifczip", "C1"), "b.ifczip", archive("c.ifczip", "C3")
    assert "absent" in run("check", *models, "--rules", "absent").err
    done = run("check", *models)
    assert done.status == 2
    assert done.err.startswith("Error: b.ifczip: the zip archive is damaged")


def test_without_a_thread_the_model_is_still_read(run, archive, monkeypatch):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert columns(run("inspect", archive("a.ifczip", "C1"), "--json", "-")) == ["C1"]


def test_a_full_disk_is_named_as_the_cause(run, archive, monkeypatch):
    def refuse(*_):
        raise OSError(28, "No space left on device")

    model = archive("a.ifczip", "C1")
    monkeypatch.setattr(Path, "write_bytes", refuse)
    done = run("check", model)
    assert (done.status, done.err) == (
        2,
        "Error: a.ifczip: a temporary copy of it cannot be written: No space left on device\n",
    )
