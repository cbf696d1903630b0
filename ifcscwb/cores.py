"""Work on a second core, in a forked copy of the process.

Only the command line allows it: a program that calls the library must never be forked behind its back.
"""

import os
import pickle
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import BinaryIO, TypeVar

T = TypeVar("T")

_DESCRIPTORS = "/proc/self/fd"
_ONE_MORE, _NO_MORE = b"+", b"."

_allowed = False


def allow_second_core() -> None:
    global _allowed
    _allowed = True


def second_core() -> bool:
    """Windows cannot fork, macOS cannot do so safely, and nor can a process with threads."""
    if sys.platform != "linux":
        return False
    return _allowed and threading.active_count() == 1 and len(os.sched_getaffinity(0)) > 1


@contextmanager
def meanwhile(work: Callable[[], T]) -> Iterator[Callable[[], T]]:
    """Starts `work`, and gives a function that waits for its result. `work` must change nothing else.

    Without a second core, or if the copy fails in any way, that function does the work itself. So errors are
    raised as usual, and no result is ever lost.
    """
    with meanwhile_each(lambda: [work()]) as results:
        yield partial(next, results)


@contextmanager
def meanwhile_each(work: Callable[[], Iterable[T]]) -> Iterator[Iterator[T]]:
    """As `meanwhile`, for work with several results. Each can be used while the next is worked out."""
    results = _here(work, 0)
    with ExitStack() as stack:
        if sys.platform == "linux" and second_core():
            with suppress(OSError):
                box = stack.enter_context(_box())
                offsets = _offsets()
                _return_free_memory()
                reading, writing = os.pipe()
                news = stack.enter_context(os.fdopen(reading, "rb"))
                with os.fdopen(writing, "wb", buffering=0) as telling:
                    if (child := os.fork()) == 0:
                        try:
                            _reopen(offsets)
                            _deliver(work(), box, telling)
                        finally:
                            os._exit(0)
                stack.callback(_end, child)
                results = _collect(news, box, work)
        yield results


def _here(work: Callable[[], Iterable[T]], done: int) -> Iterator[T]:
    yield from islice(work(), done, None)


def _return_free_memory() -> None:
    """The C library keeps what large arrays have left. Both processes would hold it, and copy it to use it."""
    with suppress(ImportError, OSError, AttributeError):  # only glibc has the function
        import ctypes

        ctypes.CDLL(None).malloc_trim(ctypes.c_size_t(0))


def _box() -> BinaryIO:
    """For the results. Not a pipe, at which the copy would have to wait with a large one."""
    if hasattr(os, "memfd_create"):  # some builds of Python lack it
        return os.fdopen(os.memfd_create("result"), "w+b")
    return tempfile.TemporaryFile()


def _deliver(results: Iterable[object], box: BinaryIO, telling: BinaryIO) -> None:
    with Path(_DESCRIPTORS, str(box.fileno())).open("ab") as own:  # with an offset of its own
        for result in results:
            pickle.dump(result, own, pickle.HIGHEST_PROTOCOL)
            own.flush()
            telling.write(_ONE_MORE)
    telling.write(_NO_MORE)


def _collect(news: BinaryIO, box: BinaryIO, work: Callable[[], Iterable[T]]) -> Iterator[T]:
    done = 0
    while (word := news.read(1)) == _ONE_MORE:
        yield pickle.load(box)
        done += 1
    if word != _NO_MORE:  # the copy died
        yield from _here(work, done)


def _end(child: int) -> None:
    with suppress(ChildProcessError, ProcessLookupError):  # in a process that ignores the end of its children
        if os.waitpid(child, os.WNOHANG) == (0, 0):
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)


def _offsets() -> dict[int, int]:
    """Where the process is in each file that it has open for reading, by descriptor."""
    import fcntl  # Windows has none

    offsets = {}
    for entry in os.scandir(_DESCRIPTORS):
        descriptor = int(entry.name)
        if entry.is_file() and fcntl.fcntl(descriptor, fcntl.F_GETFL) & os.O_ACCMODE == os.O_RDONLY:
            offsets[descriptor] = os.lseek(descriptor, 0, os.SEEK_CUR)
    return offsets


def _reopen(offsets: dict[int, int]) -> None:
    """A copy shares each offset with its original, so the two would get each other's bytes of a model."""
    for descriptor, offset in offsets.items():
        own = os.open(f"{_DESCRIPTORS}/{descriptor}", os.O_RDONLY)
        os.lseek(own, offset, os.SEEK_SET)
        os.dup2(own, descriptor)
