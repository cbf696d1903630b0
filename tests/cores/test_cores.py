import os
import signal
import sys

import pytest

from ifcscwb import cores

forks = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded.*:DeprecationWarning")


@pytest.fixture
def two_cores(monkeypatch):
    monkeypatch.setattr(cores, "second_core", lambda: True)


def test_a_library_call_stays_in_its_process():
    with cores.meanwhile(os.getpid) as result:
        assert result() == os.getpid()


@forks
def test_work_is_done_in_another_process(two_cores):
    with cores.meanwhile(lambda: (os.getpid(), bytes(10**6))) as result:
        process, data = result()
    assert (process != os.getpid(), len(data)) == (True, 10**6)


@forks
def test_work_whose_process_dies_is_done_again(two_cores):
    parent = os.getpid()
    with cores.meanwhile(lambda: "done" if os.getpid() == parent else os._exit(9)) as result:
        assert result() == "done"


@forks
def test_an_error_is_raised_where_the_result_is_wanted(two_cores):
    with cores.meanwhile(lambda: 1 / 0) as result, pytest.raises(ZeroDivisionError):
        result()


@forks
def test_each_process_keeps_its_own_place_in_an_open_file(two_cores, tmp_path):
    (tmp_path / "model").write_bytes(b"abcdef")
    with (tmp_path / "model").open("rb", buffering=0) as file:
        (tmp_path / "model").unlink()
        file.read(2)
        with cores.meanwhile(lambda: file.read(2)) as result:
            assert (result(), file.read(2)) == (b"cd", b"cd")


@forks
def test_a_result_comes_back_without_a_memory_file(two_cores, monkeypatch):
    monkeypatch.delattr(os, "memfd_create", raising=False)
    with cores.meanwhile(os.getpid) as result:
        assert result() != os.getpid()


@forks
def test_work_that_is_not_wanted_is_ended(two_cores):
    reading, writing = os.pipe()
    with cores.meanwhile(signal.pause):
        os.close(writing)
    with os.fdopen(reading, "rb") as held_open_by_the_copy:
        assert held_open_by_the_copy.read() == b""


@forks
def test_a_result_can_be_used_before_the_next_is_ready(two_cores):
    reading, writing = os.pipe()

    def work():
        yield os.getpid(), b"first"
        yield os.getpid(), os.read(reading, 5) * 10**5

    with cores.meanwhile_each(work) as results:
        process, first = next(results)
        os.write(writing, first)
        assert list(results) == [(process, b"first" * 10**5)]
    assert process != os.getpid()
    os.close(reading), os.close(writing)


@forks
@pytest.mark.parametrize("last", range(4))
def test_work_goes_on_from_where_its_process_died(two_cores, last):
    parent = os.getpid()

    def work():
        for number in range(4):
            here = os.getpid() == parent
            # The copy has written a megabyte of this result when it finds that it cannot pickle the rest.
            yield number, here, bytes(10**6), (lambda: None) if number == last and not here else None

    with cores.meanwhile_each(work) as results:
        assert [result[:2] for result in results] == [(number, number >= last) for number in range(4)]
