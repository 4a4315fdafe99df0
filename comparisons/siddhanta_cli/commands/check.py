from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options


@click.command("check", cls=common.Command)
@click.argument("records", required=False, metavar="RECORDS")
@click.option("--example", is_flag=True, help="Check the bundled table of inscriptions.")
@click.option(
    "--encoding", metavar="NAME", help="The encoding of a file that is not Unicode, such as cp1252."
)
@click.option("--sheet", metavar="NAME", help="The worksheet, if several hold records.")
@click.option(
    "--attribution",
    type=click.Choice(["texts", "pairs", "records"], False),
    help="In place of the verdicts, give in full which texts the records support: for each text, "
    "each pair of texts, or each deciding record.",
)
@common.texts_option
@convention_options
@common.setting_options
@common.prints_table(plot="Draw which texts the records support, as .svg, .pdf or .png.")
def command(records: str | None, example: bool, **options: Any) -> "harness.Table":
    """Test a table of dated records by each text.

    RECORDS is a CSV, TSV, xlsx, xls or ods file of up to 20,000 records and 10 MB. It has a column
    date, with dates as convert takes them, and optionally from, to, era and place. Or its columns
    are era, year, month, paksa and tithi, and optionally intercalary, weekday, naksatra, eclipse
    and place. Other columns are copied to the result.

    \b
    siddhanta check --example
    siddhanta check grants.xlsx --output verdicts.csv
    siddhanta check grants.xlsx --attribution texts --plot support.png
    """
    if (records is not None) == example:
        raise click.UsageError("Give either a file of records or --example.")
    from siddhanta_compare.analyses.records.table import EXAMPLE

    return harness.check(EXAMPLE if records is None else records, **options)
