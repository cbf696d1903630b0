"""The summaries that `check` and `inspect` print."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ifcscwb.engine.results import Result
from ifcscwb.files import printable
from ifcscwb.phrases import counted, listed
from ifcscwb.reports.run import Run
from ifcscwb.reports.tally import Tally, badness, missing, nothing_checked, place_text
from ifcscwb.structure.model import Member, Structure

if TYPE_CHECKING:
    from ifcscwb.reports.bcf import Changes

_RULES_SHOWN = 12
_REASONS_SHOWN = 5
_NAMES_SHOWN = 3
_SECTIONS_SHOWN = 25
_MARKS = {"error": ("FAIL", "bold red"), "warning": ("FAIL", "bold red"), "advice": ("HINT", "cyan")}


def plain(text: str, style: str = "") -> Text:
    """Text that Rich takes for no markup and a terminal for no command."""
    return Text(printable(text).replace("\n", " "), style=style)


def _grid(rows: Iterable[Sequence[Text]]) -> Table:
    grid = Table.grid(padding=(0, 2))
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*row)
    return grid


def _section(console: Console, title: str, rows: Sequence[Sequence[Text]]) -> None:
    if rows:
        console.print(
            plain(""), plain(title, "bold"), Padding(_grid(rows), (0, 0, 0, 2), expand=False), sep="\n"
        )


def _contents(structure: Structure) -> str:
    kinds = Counter[str](member.kind for member in structure.members)
    kinds["joint"] = len(structure.joints)
    order = ("column", "beam", "coupling_beam", "wall", "slab", "joint")
    bars = structure.bars
    faults = {"duplicate": bars.duplicates, "unread": bars.unread, "in no member": bars.unplaced}
    detail = ", ".join(f"{count:,} {name}" for name, count in faults.items() if count)
    held = [counted(kinds[kind], kind) for kind in order if kinds[kind]]
    none = "no modelled bars" if any(member.cage for member in structure.members) else "no bars"
    held.append((counted(bars.total, "bar") if bars.total else none) + (f" ({detail})" if detail else ""))
    return ", ".join(held)


def _reading(structure: Structure, reasons_shown: int | None) -> list[tuple[Text, Text]]:
    lines = [("Model", ", ".join(f"{file.name} ({file.schema})" for file in structure.source.files))]
    lines.append(("Read", _contents(structure)))
    if declared := sum(bool(member.cage and member.cage.declared) for member in structure.members):
        lines.append(("Declared", f"the bars of {counted(declared, 'member')}, which are not modelled"))
    if secondary := sum(member.element.secondary for member in structure.members):
        lines.append(
            ("Secondary", f"{counted(secondary, 'member')}, outside the seismic frame and its rules")
        )
    reasons = Counter(skipped.reason for skipped in structure.skipped).most_common()
    left_out = [f"{count:,} × {reason}" for reason, count in reasons[:reasons_shown]]
    if rest := sum(count for _, count in reasons[len(left_out) :]):
        left_out.append(f"{rest:,} for other reasons, which 'ifcscwb inspect' lists")
    lines += [("" if k else "Left out", line) for k, line in enumerate(left_out)]
    return [(plain(label, "bold"), plain(line)) for label, line in lines]


def _finding(worst: Result, tally: Tally) -> tuple[Text, Text]:
    rule = worst.rule
    results, total = tally.findings[rule], tally.by_rule[rule].total()
    unconfirmed = ", unconfirmed" if rule.evidence == "unconfirmed" else ""
    lines = [
        plain(rule.title, "bold")
        + plain(f": {len(results):,} of {total:,} fail")
        + plain(f" ({rule.id}{unconfirmed})", "dim"),
        plain(f"{place_text(worst.place)}: {worst.verdict.message}"),
    ]
    if worst.remedy:
        lines.append(plain(f"Remedy: {worst.remedy}", "dim"))
    return plain(*_MARKS[rule.severity]), Text("\n").join(lines)


def _findings(tally: Tally) -> list[tuple[Text, Text]]:
    ranked = sorted((min(results, key=badness) for results in tally.findings.values()), key=badness)
    rows = [_finding(worst, tally) for worst in ranked[:_RULES_SHOWN]]
    if rest := [f"{worst.rule.id} ({len(tally.findings[worst.rule]):,})" for worst in ranked[_RULES_SHOWN:]]:
        rows.append((plain("Also", "bold"), plain(", ".join(rest))))
    return rows


def _unknowns(tally: Tally) -> list[tuple[Text, Text]]:
    rows = []
    for results in sorted(tally.unknowns.values(), key=len, reverse=True):
        cause = missing(results[0])
        rules = plain(f" ({listed((result.rule.id for result in results), _NAMES_SHOWN)})", "dim")
        rows.append(
            (
                plain(f"{len(results):,}", "bold yellow"),
                plain(f"{cause.reason} {cause.supply}".strip()) + rules,
            )
        )
    return rows


def _totals(tally: Tally) -> Text:
    counts = tally.counts
    parts = [
        plain(f"{counts['fail']:,} failed", "bold red" if counts["fail"] else ""),
        plain(f"{counts['unknown']:,} could not be checked", "bold yellow" if counts["unknown"] else ""),
        plain(f"{counts['pass']:,} passed", "bold green" if counts["pass"] else ""),
    ]
    others = {
        "not applicable": counts["not_applicable"],
        "advice": counts["advice"],
        "waived": counts["waived"],
    }
    parts += [plain(f"{count:,} {name}") for name, count in others.items() if count]
    return Text(", ").join(parts)


def changes_text(changes: "Changes", compared: bool) -> str:
    text = counted(changes.topics, "topic")
    if compared:
        counts = {"new": changes.new, "persisting": changes.persisting, "resolved": changes.resolved}
        rare = {"reopened": changes.reopened, "kept": changes.kept}
        counts |= {name: count for name, count in rare.items() if count}
        text += f" ({', '.join(f'{count:,} {name}' for name, count in counts.items())})"
    if changes.closed_but_failing:
        text += f"; {changes.closed_but_failing:,} closed by a person still fail"
    return text


def print_check(console: Console, run: Run, tally: Tally, written: Sequence[str]) -> None:
    rules = f"{', '.join(run.packs)} ({counted(len(run.rules), 'rule')})"
    console.print(_grid([*_reading(run.structure, _REASONS_SHOWN), (plain("Rules", "bold"), plain(rules))]))
    if reason := nothing_checked(run):
        closing = [(plain("Result", "bold"), plain(f"Nothing could be checked. {reason}", "bold yellow"))]
    else:
        closing = [(plain("Result", "bold"), _totals(tally))]
    _section(console, "Failed, worst first, each rule with its worst case", _findings(tally))
    _section(console, "Could not be checked", _unknowns(tally))
    _section(
        console, "Notes", [(plain("-"), plain(note)) for note in run.notes if note not in (reason or "")]
    )
    closing += [(plain("" if k else "Wrote", "bold"), plain(line)) for k, line in enumerate(written)]
    console.print(plain(""), _grid(closing), sep="\n")


def _member_type(member: Member) -> tuple[str, str, str, str]:
    section, cage, concrete = member.section, member.cage, member.element.concrete
    if member.kind == "slab":
        size = f"{member.length:.0f} thick"
    elif section.shape == "circle":
        size = f"Ø{section.width:.0f}"
    else:
        size = f"{section.width:.0f} × {section.depth:.0f}" + (
            " polygon" if section.shape == "polygon" else ""
        )
    diameters = Counter(bar.diameter for bar in cage.faces[0]) if cage else {}
    bars = " + ".join(f"{diameters[d]} Ø{d:.3g}" for d in sorted(diameters, reverse=True))
    return member.kind.replace("_", " "), size, concrete.name if concrete else "none", bars or "-"


def print_inspection(console: Console, structure: Structure) -> None:
    console.print(_grid(_reading(structure, None)))
    types = Counter(map(_member_type, structure.members)).most_common()
    table = Table(
        "Count", "Member", "Section (mm)", "Concrete", "Bars at first end", box=None, pad_edge=False
    )
    for cells, count in sorted(types[:_SECTIONS_SHOWN]):
        table.add_row(plain(f"{count:,}"), *map(plain, cells))
    if types:
        console.print(plain(""), table, sep="\n")
    if rest := sum(count for _, count in types[_SECTIONS_SHOWN:]):
        console.print(plain(f"and {counted(rest, 'member')} of rarer types; --json lists all."))
    _section(console, "Notes", [(plain("-"), plain(note)) for note in structure.source.notes])
