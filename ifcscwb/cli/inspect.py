"""ifcscwb inspect"""

from pathlib import Path
from typing import Annotated

import typer

from ifcscwb.cli import options


def inspect(
    context: typer.Context,
    models: options.Models,
    config: options.Config = None,
    concrete: options.Concrete = None,
    steel: options.Steel = None,
    json: options.Json = None,
    loads_template: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a loads table to fill in, as .csv or .xlsx.")
    ] = None,
) -> None:
    """Show the members, joints and bars that are read from a model, and what is left out."""
    options.start_reading(context, models)
    from ifcscwb.api import pipeline
    from ifcscwb.reports.inventory import inventory_json
    from ifcscwb.reports.tally import holds_no_members
    from ifcscwb.reports.terminal import print_inspection

    options.guard_outputs([json, loads_template], [*models, config])
    settings = pipeline.load_settings(config)
    with options.progress_bar() as progress:
        structure = pipeline.read_structure(models, settings, concrete, steel, progress)
    if loads_template:
        from ifcscwb.loads.template import write_template

        write_template(structure, loads_template)
    if json:
        options.write_json([inventory_json(structure)], json)
    with options.summary_console(json) as console:
        print_inspection(console, structure)
    raise typer.Exit(options.NOTHING_TO_CHECK if holds_no_members(structure) else 0)
