"""ifcscwb check"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from ifcscwb.cli import options
from ifcscwb.errors import InputError


def check(
    context: typer.Context,
    models: options.Models,
    rules: options.Packs = None,
    config: options.Config = None,
    loads: options.Loads = None,
    axial: options.Axial = "bounds",
    concrete: options.Concrete = None,
    steel: options.Steel = None,
    bcf: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the findings as BCF topics.")
    ] = None,
    bcf_version: Annotated[Literal["2.1", "3.0"] | None, typer.Option(help="Default: 2.1.")] = None,
    previous: Annotated[
        Path | None, typer.Option(metavar="BCF", help="Last time's BCF file, whose topics are carried on.")
    ] = None,
    group: Annotated[
        Literal["element", "rule", "rule-storey"] | None,
        typer.Option(help="What one BCF topic holds. Default: element, that is one member or joint."),
    ] = None,
    json: options.Json = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a report with drawings and calculation sheets.")
    ] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML, for CI.")] = None,
    xlsx: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a spreadsheet.")] = None,
    fail_on: Annotated[
        Literal["fail", "unknown", "never"], typer.Option(help="Which results give exit status 1.")
    ] = "fail",
) -> None:
    """Check a model against rule packs.

    Exit status: 0 nothing failed; 1 a check failed; 2 bad input; 3 nothing could be checked.
    """
    options.start_reading(context, models)
    from ifcscwb.api import pipeline
    from ifcscwb.reports.results_json import ResultEncoder, results_json
    from ifcscwb.reports.tally import exit_status, tally
    from ifcscwb.reports.terminal import changes_text, print_check

    rules, loads = rules or [], loads or []
    options.guard_outputs([bcf, json, html, junit, xlsx], [*models, config, *loads, *map(Path, rules)])
    options.guard_outputs([json, html, junit, xlsx], [previous])
    if options.STANDARD_OUTPUT in (bcf, html, junit, xlsx):
        raise InputError("only --json can go to standard output; name a file for the other reports")
    if previous:
        from ifcscwb.reports.bcf import validate_previous

        if not bcf:
            raise InputError("--previous needs --bcf, the file in which its topics are carried on")
        validate_previous(previous)
    settings = pipeline.load_settings(config)
    rule_set = pipeline.load_rule_set(rules, settings, config)
    written = []
    encoder = ResultEncoder()
    early = encoder.prepare if json else None
    with options.progress_bar() as progress, pipeline.collector_paused():
        run = pipeline.check_models(
            models, rule_set, settings, concrete, steel, loads, axial, progress, early
        )
        counted = tally(run.results)
        if bcf:
            from ifcscwb.reports.bcf import write_bcf

            changes = write_bcf(
                run, bcf, bcf_version, previous, group, pipeline.stage(progress, "Writing BCF", 0, 1)
            )
            written.append(f"{bcf}: {changes_text(changes, previous is not None)}")
        if html:
            from ifcscwb.reports.html import write_html

            pipeline.stage(progress, "Writing the report", 1, 1)
            write_html(run, html)
        if junit:
            from ifcscwb.reports.junit import write_junit

            write_junit(run, junit, unknown_fails=fail_on == "unknown")
        if xlsx:
            from ifcscwb.reports.xlsx import write_xlsx

            write_xlsx(run, xlsx, pipeline.stage(progress, "Writing the spreadsheet", 0, 1))
        written += [str(path) for path in (html, junit, xlsx) if path]
    if json:
        options.write_json(results_json(run, counted, encoder), json)
        written += [str(json)] if json != options.STANDARD_OUTPUT else []
    with options.summary_console(json) as console:
        print_check(console, run, counted, written)
    raise typer.Exit(exit_status(run, counted.counts, fail_on))
