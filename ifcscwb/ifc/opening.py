"""Opening a model file, and what is wrong with it."""

import re
import weakref
from collections import Counter
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from pathlib import Path
from typing import TypeAlias

import ifcopenshell
import numpy as np

from ifcscwb.cores import meanwhile, second_core
from ifcscwb.errors import InputError
from ifcscwb.files import printable
from ifcscwb.ifc.content import read_content
from ifcscwb.ifc.staging import Staged, discard, stage
from ifcscwb.ifc.statements import Statements, index_statements, line_at, without_comments

IfcFile: TypeAlias = ifcopenshell.file
Entity: TypeAlias = ifcopenshell.entity_instance

# Losing one of these would lose a member or a bar.
_VITAL = ("COLUMN", "BEAM", "WALL", "SLAB", "MEMBER", "FOOTING", "REINFORCINGBAR", "REINFORCINGMESH")
_WORTH_A_FORK = 2**23  # bytes; a smaller file is indexed in the time that a second process takes to start


@dataclass(eq=False, slots=True)
class Opened:
    file: IfcFile
    name: str
    schema: str
    path: Path | None = None
    statements: Statements | None = None  # where it was opened from its text
    notes: list[str] = field(default_factory=list)
    broken: dict[int, str] = field(default_factory=dict)  # why, by the number of the product
    incomplete: list[tuple[Entity, str]] = field(default_factory=list)  # storeys and so on that lost a part


def open_model(model: Path | IfcFile) -> Opened:
    if isinstance(model, ifcopenshell.file):
        name = re.split(r"[\\/]", label(model.header.file_name.name))[-1]
        return Opened(model, name or "model", model.schema_identifier)
    staged = stage(model)
    try:
        file, statements = _parse_and_index(staged, model)
    finally:
        discard(staged.folder)
    content = staged.content
    opened = Opened(file, printable(model.name), content.schema, model, statements)
    if content.guessed_encoding:
        opened.notes.append(
            f"{opened.name} does not state its encoding; its names are read as {content.guessed_encoding}."
        )
    _assess(opened, content.data, statements)
    return opened


def _parse_and_index(staged: Staged, path: Path) -> tuple[IfcFile, Statements]:
    """Where both find damage, the index tells it better."""
    data = without_comments(staged.content.data)
    if not second_core() or len(data) < _WORTH_A_FORK:
        statements = index_statements(data, path)
        return _parse(staged, path), statements
    with meanwhile(lambda: replace(index_statements(data, path), data=b"")) as index:
        try:
            file = _parse(staged, path)
        finally:
            statements = replace(index(), data=data)
    return file, statements


def names_length_unit(file: IfcFile) -> bool:
    units = (unit for assignment in file.by_type("IfcUnitAssignment") for unit in assignment[0] or ())
    return any(unit.is_a("IfcNamedUnit") and unit[1] == "LENGTHUNIT" for unit in units)


def is_entity(value: object) -> bool:
    return isinstance(value, ifcopenshell.entity_instance)


def label(value: object) -> str:
    """An attribute as text, whatever the file put there."""
    if value is None:
        return ""
    text = str(value)
    return (text if text.isprintable() else " ".join(printable(text).split())).strip()


def syntax_error(messages: str, path: Path) -> InputError:
    """The refusal for what the parser said, which places its errors by offset."""
    offset = re.search(r"at offset (\d+)", messages)
    line = line_at(read_content(path).data, int(offset[1])) if offset else None
    return InputError("the file is damaged: it is not valid IFC syntax", path, line)


def misread(opened: Opened) -> list[str]:
    """The entities so far in which the parser put up with a fault. It parses each when it is first used."""
    messages = [item.message for item in opened.file.parser_log.log_messages()] if opened.path else []
    found = (re.match(r"Expected \d+ attribute values.* (#\d+)", message) for message in messages)
    return [match[1] for match in found if match]


def parser_notes(opened: Opened, elsewhere: list[str]) -> list[str]:
    """`elsewhere` is what `misread` gave where the bars were read, which may be another process."""
    numbers = list(dict.fromkeys(misread(opened) + elsewhere))
    if not numbers:
        return []
    return [
        f"{opened.name} has entities with more or fewer attributes than its schema gives "
        f"({len(numbers)}, the first is {numbers[0]}); they may be misread."
    ]


def _parse(staged: Staged, path: Path) -> IfcFile:
    log = ifcopenshell.ifcopenshell_wrapper.logger()
    log.output_format(log.FMT_INMEMORY)
    try:
        file = ifcopenshell.open(staged.path, ".ifc", logger=log, lazy=True)
    except (ifcopenshell.Error, RuntimeError) as error:
        messages = " ".join([*(message.message for message in log.log_messages()), str(error)])
        raise syntax_error(messages, path) from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", path) from None
    file.parser_log = log  # the parser writes to it for as long as the file lives
    # Windows does not let go of a copy while the parser has it open.
    weakref.finalize(log, discard, staged.folder)
    return file


def _assess(opened: Opened, data: bytes, statements: Statements) -> None:
    loaded = np.fromiter(opened.file.entity_names(), np.intp)
    unknown: Counter[str] = Counter()
    for start in statements.starts[~np.isin(statements.numbers, loaded)].tolist():
        found = re.match(rb"#\d+\s*=\s*(\w+)\s*\(", data[start : start + 200])
        name = found[1].decode().upper() if found else ""
        if not _may_be_ignored(name, opened.file):
            before = int(statements.starts[max(np.searchsorted(statements.starts, start) - 1, 0)])
            if data.count(b"(", before, start) > data.count(b")", before, start):
                raise InputError(
                    "the file is damaged: a bracket is not closed", opened.path, line_at(data, before)
                )
            cause = f"the file is damaged: this {name or 'statement'} cannot be read"
            raise InputError(cause, opened.path, line_at(data, start))
        unknown[name] += 1
    if unknown:
        names = ", ".join(f"{name} ({count})" for name, count in unknown.most_common(5))
        opened.notes.append(f"{opened.name} has entities that its schema lacks, which are ignored: {names}.")

    dangling = np.flatnonzero(~np.isin(statements.references, loaded))
    absent = dangling[~np.isin(statements.references[dangling], statements.numbers)]
    if absent.size:
        line = line_at(data, int(statements.starts[statements.referrers[absent[0]]]))
        if not names_length_unit(opened.file):
            raise InputError("the file is damaged: it has lost its unit of length", opened.path, line)
        opened.notes.append(f"{opened.name} has broken references: {absent.size}, the first on line {line}.")
    seen: set[int] = set()
    known = set(loaded.tolist()) if dangling.size else set()
    for index, lost in zip(dangling.tolist(), np.isin(dangling, absent).tolist(), strict=True):
        holder, target = int(statements.numbers[statements.referrers[index]]), statements.references[index]
        if holder not in known:
            continue
        entity = opened.file.by_id(holder)
        cause = f"#{holder} refers to #{target}, which is {'missing' if lost else 'of an unknown class'}"
        cause = cause if target >= 0 else f"#{holder} holds a value that is not a number"
        if not entity.is_a("IfcRelationship"):
            _mark_users(opened, entity, cause, seen)
        elif lost and holder not in seen and (whole := _whole_of(entity)) is not None:
            seen.add(holder)
            opened.incomplete.append((whole, f"a part of it is not in the file: {cause}"))


def _may_be_ignored(name: str, file: IfcFile) -> bool:
    """Whether an entity that was not loaded is merely foreign to the schema, and no member."""
    stem = re.sub("^IFC|(STANDARD|ELEMENTED)CASE$", "", name)
    if not name or get_close_matches(stem, _VITAL, cutoff=0.85):
        return False
    try:
        file.by_type(name)
    except RuntimeError:
        return True
    return False


def _whole_of(relation: Entity) -> Entity | None:
    if relation.is_a("IfcRelContainedInSpatialStructure"):
        return relation.RelatingStructure
    return relation[4] if relation.is_a("IfcRelAggregates") or relation.is_a("IfcRelVoidsElement") else None


def _mark_users(opened: Opened, damaged: Entity, cause: str, seen: set[int]) -> None:
    """Marks the products whose shape or place depends on `damaged`."""
    if damaged.is_a("IfcProduct") and " refers " in cause and damaged[5] and damaged[6]:
        return  # it lost only its owner history
    waiting = [damaged]
    while waiting:
        entity = waiting.pop()
        if entity.id() in seen:
            continue
        seen.add(entity.id())
        if entity.is_a("IfcProduct"):
            opened.broken[entity.id()] = f"the file is damaged: {cause}"
        elif not any(
            entity.is_a(name) for name in ("IfcRoot", "IfcOwnerHistory", "IfcRepresentationContext")
        ):
            waiting.extend(opened.file.get_inverse(entity))
