"""A model's text, in a place where the parser can open it.

Unzipping and writing need no interpreter, so the command line has a thread do them while the program loads.
This module must therefore be quick to import.
"""

import shutil
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from ifcscwb.errors import InputError
from ifcscwb.ifc.content import Content, read_content


@dataclass(frozen=True, slots=True)
class Staged:
    content: Content
    path: Path  # the model itself, or a copy in `folder`
    folder: Path | None = None


_ahead: dict[Path, Staged] = {}
_threads: list[threading.Thread] = []


def stage(path: Path) -> Staged:
    """The caller has to `discard` its folder."""
    _wait()
    return _ahead.pop(path, None) or _staged(path)


def discard(folder: Path | None) -> None:
    if folder:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def staging_ahead(paths: Sequence[Path]) -> Iterator[None]:
    """Starts on what `stage` will be asked for."""

    def work() -> None:
        with suppress(Exception):  # `stage` meets the error again, and raises it in its turn
            for path in filter(Path.is_file, dict.fromkeys(paths)):  # a pipe could be read only once
                _ahead[path] = _staged(path)

    thread = threading.Thread(target=work)
    with suppress(RuntimeError):  # a process may be allowed no more threads
        thread.start()
        _threads.append(thread)
    try:
        yield
    finally:
        _wait()
        while _ahead:
            discard(_ahead.popitem()[1].folder)


def _wait() -> None:
    for thread in _threads:
        thread.join()
    _threads.clear()


def _staged(path: Path) -> Staged:
    content = read_content(path)
    if not content.changed and str(path.absolute()).isascii():
        return Staged(content, path)
    folder = None
    try:
        folder = Path(tempfile.mkdtemp(prefix="ifcscwb-"))
        (folder / "model.ifc").write_bytes(content.data)
    except BaseException as error:
        discard(folder)
        if isinstance(error, OSError):
            cause = f"a temporary copy of it cannot be written: {error.strerror or error}"
            raise InputError(cause, path) from None
        raise
    return Staged(content, folder / "model.ifc", folder)
