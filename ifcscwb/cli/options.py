"""Arguments and options that several commands take, and their outputs."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from io import StringIO
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from ifcscwb.cli.streams import write_unpadded, writing_to
from ifcscwb.errors import InputError
from ifcscwb.files import atomic_write, require_writable

if TYPE_CHECKING:
    from rich.console import Console

Models = Annotated[
    list[Path], typer.Argument(metavar="MODEL...", help="IFC files (.ifc, .ifczip) that make one building.")
]
Packs = Annotated[
    list[str] | None,
    typer.Option(
        "--rules", metavar="PACK_OR_FILE", help="A pack's name or path; repeatable. Default: 'default'."
    ),
]
Config = Annotated[Path | None, typer.Option(metavar="FILE", help="Settings, in YAML.")]
Loads = Annotated[
    list[Path] | None, typer.Option(metavar="FILE", help="Member forces, as CSV or xlsx; repeatable.")
]
Axial = Annotated[
    Literal["zero", "gravity", "bounds"], typer.Option(help="The axial load of members without forces.")
]
Concrete = Annotated[
    str | None, typer.Option(metavar="GRADE", help="Where the model gives none, such as C30/37.")
]
Steel = Annotated[
    str | None, typer.Option(metavar="GRADE", help="Where the model gives none, such as B500B.")
]
Json = Annotated[
    Path | None, typer.Option("--json", metavar="FILE|-", help="Write JSON; '-' is standard output.")
]

STANDARD_OUTPUT = Path("-")
NOTHING_TO_CHECK = 3

_QUIET_SECONDS = 0.7  # shorter runs show no progress bar
_FRAME_SECONDS = 0.1


def start_reading(context: typer.Context, models: list[Path]) -> None:
    """To be called before the slow imports, which then overlap with the reading."""
    from ifcscwb.ifc.staging import staging_ahead

    context.with_resource(staging_ahead(models))


@contextmanager
def summary_console(json: Path | None) -> Iterator["Console"]:
    """Where the summary goes: standard output, unless the JSON does."""
    from rich.console import Console

    stream = sys.stderr if json == STANDARD_OUTPUT else sys.stdout
    if stream.isatty():
        yield Console(file=stream, highlight=False)
    else:
        yield Console(file=(text := StringIO()), highlight=False, legacy_windows=False)
        write_unpadded(text.getvalue(), stream)


def write_json(pieces: Iterable[bytes], path: Path) -> None:
    if path == STANDARD_OUTPUT:
        with writing_to(sys.stdout):
            sys.stdout.buffer.writelines(pieces)
    else:
        with atomic_write(path) as stream:
            stream.writelines(pieces)


def guard_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Refuses, before any work is done, an output that cannot be written or would destroy another file."""
    taken = {path.resolve(): "an input" for path in inputs if path}
    for path in outputs:
        if path is None or path == STANDARD_OUTPUT:
            continue
        if other := taken.get(path.resolve()):
            raise InputError(f"cannot be written, because it is also {other}", path)
        if path.suffix.lower() in (".ifc", ".ifczip"):
            raise InputError("this is a model's name; name another file to write", path)
        require_writable(path)
        taken[path.resolve()] = "another output"


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None] | None]:
    """A bar on standard error, shown in a terminal once the run has taken a while."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = ("{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    # Drawn from here and not from a thread, which would keep the run off its second core.
    bar = Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False, auto_refresh=False
    )
    task, due = bar.add_task("", total=1.0), monotonic() + _QUIET_SECONDS

    def show(stage: str, share: float) -> None:
        nonlocal due
        bar.update(task, description=stage, completed=share)
        if monotonic() > due:
            due = monotonic() + _FRAME_SECONDS
            bar.start()
            bar.refresh()

    try:
        yield show
    finally:
        if bar.live.is_started:
            bar.stop()
