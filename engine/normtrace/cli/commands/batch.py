import click

from normtrace.cli.console import complain
from normtrace.cli.options import common_options, date_option, want_option
from normtrace.cli.question import read_pairs


@click.command("batch")
@click.argument("calc")
@click.argument("file")
@click.argument("pairs", metavar="[NAME=VALUE]...", nargs=-1)
@want_option
@date_option
@click.option("-o", "--output", metavar="FILE", help="Write .csv, .tsv, .xlsx or .json. Default: CSV on the screen.")
@click.option("--column", "columns", metavar="HEADER=NAME", multiple=True, help="Read a column as NAME. Repeatable.")
@click.option("--keep", metavar="HEADER", multiple=True, help="Carry a column over without reading it. Repeatable.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook. Default: the one that has the inputs.")
@click.option("--encoding", metavar="NAME", help="Of a CSV file, as cp1252. Default: detected.")
@click.option("--warnings", is_flag=True, help="Add a column with each row's warnings and failed checks.")
@click.option("--processes", type=click.IntRange(1), metavar="N", help="At most. Default: one for each core.")
@common_options
def command(
    calc: str,
    file: str,
    pairs: tuple[str, ...],
    want: tuple[str, ...],
    date: str | None,
    output: str | None,
    columns: tuple[str, ...],
    keep: tuple[str, ...],
    sheet: str | None,
    encoding: str | None,
    warnings: bool,
    processes: int | None,
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> int:
    """Answer every row of a CSV or XLSX file.

    A header names an input, with a unit if need be: "altitude [m]". NAME=VALUE holds for every row. The output is
    your columns, the results and `error`. Exit status 1 if a row was refused or a check failed.
    """
    from normtrace.api import load, wanted_names
    from normtrace.batch.files.job import FileJob
    from normtrace.typed.dates import read_date

    job = FileJob(
        program=load(calc, read_date(date), rules),
        want=wanted_names(",".join(want)),
        given=read_pairs(pairs),
        renamed=columns,
        kept=keep,
        sheet=sheet,
        encoding=encoding,
        with_warnings=warnings,
        processes=processes,
        lang=lang,
    )
    summary = job.run(file, None if output == "-" else output, as_json)
    complain(summary.text())
    return 1 if summary.refused or summary.failed else 0
