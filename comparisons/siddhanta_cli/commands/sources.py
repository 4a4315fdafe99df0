"""The commands for the dates and tables in a historian's sources."""

from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import flags
from siddhanta_cli.command import table_command


@table_command()
@click.argument("dates", nargs=-1, metavar="[DATE]...")
@flags.span(required=False)
@flags.texts
@flags.conventions
@click.option("--endings", metavar="NAME", help="exact (the default), or linear as in the texts.")
@click.option("--ghatikas", is_flag=True, help="Print times in ghaṭikās alone.")
def calendar(**options: Any) -> "harness.Table":
    """Give the Indian date of a day, by each text.

    \b
    siddhanta calendar 1926-01-14 --place Varanasi
    siddhanta calendar --from 1822-09-01 --to 1823-04-01 --text suryasiddhanta
    """
    return harness.calendar(**flags.without_default("clock", options))


@table_command()
@click.argument("words", nargs=-1, required=True, metavar="INDIAN_DATE")
@flags.span(required=False, includes_end=True)
@flags.texts
@flags.conventions
def convert(words: tuple[str, ...], **options: Any) -> "harness.Table":
    """Find the civil days that fit an Indian date, likeliest first.

    Give the date as the source or its editor writes it. Any element may be missing. If the year
    is, give --from and --to.

    \b
    siddhanta convert "saka 970 jyestha sukla 13"
    siddhanta convert "Vikrama 1188 Kārttika sudi 8, Saturday"
    siddhanta convert "Kanni su. 10, Monday, Tiruvonam" --from 1250 --to 1270
    siddhanta convert "saka 889, Sun in Mesa, Moon in Simha, Mars in Mina"
    """
    return harness.convert(" ".join(words), **flags.without_default("clock", options))


@table_command(plot="Draw which texts the records support, as .svg, .pdf or .png.")
@click.argument("records", required=False, metavar="RECORDS")
@click.option("--example", is_flag=True, help="Check the bundled table of inscriptions.")
@flags.encoding
@click.option("--sheet", metavar="NAME", help="The worksheet, if several hold records.")
@click.option(
    "--attribution",
    type=click.Choice(["texts", "pairs", "records"], False),
    help="In place of the verdicts, give in full which texts the records support: for each text, "
    "each pair of texts, or each deciding record.",
)
@flags.texts
@flags.conventions
def check(records: str | None, example: bool, **options: Any) -> "harness.Table":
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


@table_command(plot="Draw the residuals of the best texts: .svg, .pdf or .png.")
@click.argument("file", metavar="FILE")
@flags.texts
@click.option(
    "--frame",
    default="own",
    metavar="FRAME",
    help="The zero point of the file's longitudes: own (each text's own, the default), tropical, "
    "sun, lahiri or revati.",
)
@click.option(
    "--rounding",
    metavar="NAME",
    help="The values are rounded, cut or exact. By default each way is tried.",
)
@click.option(
    "--variants/--no-variants",
    default=True,
    help="Try the options of each text that change a longitude. By default they are tried.",
)
@flags.longitudes_file
@flags.conventions
def identify(file: str, **options: Any) -> "harness.Table":
    """Find the text that gave a file of dated longitudes.

    FILE is a CSV file or a workbook with up to 100,000 values. Its columns are date, body and
    longitude, or date and one for each body; and optionally hour and place. A value may be written
    like 140.25, 4s 20°15′, 4|20|15, Siṃha 20;15, or as a sign or a nakṣatra alone.

    Every text is tried unless some are named. Likely copying errors are listed by line.

    \b
    siddhanta identify almanac.csv --hour sunrise --place Varanasi --plot residuals.png
    """
    return harness.identify(file, **options)


@table_command(plot="Draw the errors before and after the fit: .svg, .pdf or .png.")
@click.argument("file", metavar="[FILE]", required=False)
@flags.texts
@click.option(
    "--free",
    multiple=True,
    metavar="NAME",
    help="What may change: mean, revolutions, apogees, epicycles or meridian; one body's part, "
    "like mean.mars; or a key of the canon file. May be repeated, or joined by commas.",
)
@click.option("--save", metavar="FILE.toml", help="Write a canon file with the fitted values.")
@click.option(
    "--frame",
    metavar="FRAME",
    help="The zero point of longitudes: own (the default for a file), tropical (the default for "
    "--against), sun, lahiri or revati.",
)
@click.option(
    "--rounding",
    metavar="NAME",
    help="The values are rounded, cut or exact. The default is rounded, unless cut fits plainly "
    "better.",
)
@flags.longitudes_file
@click.option("--against", metavar="TEXT", help="Fit to the sky, or to a text, instead of a file.")
@flags.span(required=False)
@flags.bodies
@flags.conventions
def fit(file: str | None, free: tuple[str, ...], **options: Any) -> "harness.Table":
    """Fit a text's values to dated longitudes, or to the sky.

    FILE is as for identify. The fit starts from one text that has a canon file, and frees its mean
    motions unless --free says otherwise. Likely copying errors are left out and listed by line.

    With --against sky, the mean motions, apogees and epicycles of each text are fitted to a span
    of years. That shows how much of its error comes from its values, and how much from its model.

    \b
    siddhanta fit almanac.csv --text suryasiddhanta --free mean --save fitted.toml
    siddhanta fit --against sky --from 1400 --to 1500 --text paramesvara
    """
    return harness.fit(file, free=free or None, **options)
