"""`build` and `variants`."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import REFUSED, warn
from calcgraph.cli.progress import showing_progress
from calcgraph.errors import CalcgraphError
from calcgraph.files.ownership import write_output
from calcgraph.messages import Message, spoken_language

if TYPE_CHECKING:
    from calcgraph.classroom.dealing.variant_tables import VariantTables

_MOST_VARIANTS = 1000


def build(
    assignment: options.AssignmentName,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The folder.")],
    variants: Annotated[
        str | None, typer.Option("--variants", metavar="LIST", help="Such as 1-5,8. Default: all.")
    ] = None,
    roster: Annotated[
        Path | None, typer.Option("--roster", metavar="FILE", help="The students, as CSV or XLSX.")
    ] = None,
    random: Annotated[bool, typer.Option("--random", help="Fresh data for everyone.")] = False,
    seed: Annotated[
        str | None, typer.Option("--seed", metavar="S", help="The same seed gives the same data.")
    ] = None,
    format: Annotated[
        str,
        typer.Option("--format", metavar="F", help="pdf, docx, html, tex, md or text."),
    ] = "pdf",
    lang: options.Language = None,
    templates: options.Templates = None,
    style: options.Style = None,
    cover: options.Cover = None,
    teacher: options.Teacher = False,
    merge: Annotated[
        bool, typer.Option("--merge", help="Also one PDF of all tasks, and one of all solutions.")
    ] = False,
    forms: Annotated[
        bool, typer.Option("--forms", help="Also an answer form for each student.")
    ] = False,
    steps: Annotated[
        str | None,
        typer.Option("--steps", metavar="LIST", help='What counts, with points: "sigma=2, n".'),
    ] = None,
    key_only: Annotated[bool, typer.Option("--key-only", help="Write key.xlsx alone.")] = False,
    key: Annotated[
        Path | None,
        typer.Option("--key", metavar="FILE", help="An earlier key. Default: the folder's own."),
    ] = None,
    rename: Annotated[
        list[str] | None,
        typer.Option("--rename", metavar="OLD=NEW", help="A corrected name keeps its data."),
    ] = None,
    redeal: Annotated[
        bool, typer.Option("--redeal", help="Forget who got which data, and deal anew.")
    ] = False,
) -> None:
    """Write a class's task sheets, solutions, key and blank table of answers."""
    from calcgraph.classroom.building import class_set as building
    from calcgraph.classroom.building.order import Order, read_renames
    from calcgraph.classroom.dealing.class_list import read_class_list
    from calcgraph.document.edition import read_edition
    from calcgraph.engine import Engine
    from calcgraph.files.text import read_bytes

    seed = (seed or "").strip() or None
    if random != (seed is not None):
        raise CalcgraphError(Message("building.random_and_seed"))
    engine = Engine.load(assignment)
    order = Order(
        variants,
        None if roster is None else read_class_list(read_bytes(roster), str(roster)),
        *(seed, format, lang, templates, merge, key_only, forms),
        key=None if key is None else (read_bytes(key), str(key)),
        renamed=read_renames(rename or ()),
        redeal=redeal,
        steps=steps,
        edition=read_edition(style, cover, teacher),
    )
    with showing_progress() as progress:
        made = building.build(engine, output, order, progress)
    warn(made.faults)
    parts = list(dict.fromkeys("".join(name.partition("/")[:2]) for name in made.files))
    parts = [part for part in parts if part != made.notes]
    whom = _counted(len(made.handouts), are_students=bool(roster or key) and not variants)
    print(Message("building.done", path=str(output), parts=parts, whom=whom))
    if made.notes:
        print(Message("building.read_notes", path=str(output / made.notes)))
    if not all(fault.is_warning for fault in made.faults):
        raise typer.Exit(REFUSED)


def _counted(count: int, are_students: bool) -> Message:
    if count == 1:
        return Message("building.student") if are_students else Message("building.variant")
    if are_students:
        return Message("building.students", count=count)
    return Message("building.variants", count=count)


def variants(
    assignments: Annotated[
        list[str],
        typer.Argument(metavar="ASSIGNMENT...", help="Several share their like-named inputs."),
    ],
    count: Annotated[
        int | None,
        typer.Option("--count", metavar="N", min=1, max=_MOST_VARIANTS, help="Default: 30."),
    ] = None,
    seed: Annotated[
        str, typer.Option("--seed", metavar="S", help="The same seed gives the same table.")
    ] = "1",
    output: Annotated[
        Path | None,
        typer.Option(
            "-o", "--output", metavar="FILE", help="A CSV or XLSX file, or a folder of CSV files."
        ),
    ] = None,
    like: Annotated[
        str | None,
        typer.Option("--like", metavar="ASSIGNMENT", help="Start from this one's variants."),
    ] = None,
    share: Annotated[
        str, typer.Option("--share", metavar="NAMES", help="Shared however they are worded.")
    ] = "",
    lang: options.Language = None,
) -> None:
    """Write a table of sound variants from a spec's `random` section."""
    from calcgraph.classroom.dealing.variant_files import as_yaml, grid
    from calcgraph.classroom.dealing.variant_tables import variant_tables
    from calcgraph.engine import Engine

    if output and output.suffix.lower() not in ("", ".csv", ".xlsx") and not output.is_dir():
        raise CalcgraphError(Message("random.file_ending", name=output.name))
    plans = [Engine.load(assignment).plan for assignment in assignments]
    model = None if like is None else Engine.load(like).spec
    shared, stage = share.replace(",", " ").split(), Message("building.stage_variants")
    with showing_progress() as progress:
        made = variant_tables(
            plans, count, seed, model, shared, lambda done, total: progress(stage, done, total)
        )
    warn(made.warnings)
    if output is not None:
        _write_tables(made, output)
        return
    for table in made.tables:
        print(f"# {table.spec.id}\n" * (len(plans) > 1) + as_yaml(grid([table])), end="")


def _write_tables(made: "VariantTables", output: Path) -> None:
    from calcgraph.classroom.building.file_names import distinct_stems
    from calcgraph.classroom.dealing.variant_files import as_csv, as_xlsx, grid

    tables = made.tables
    if output.is_dir() or not output.suffix:
        stems = distinct_stems(table.spec.path.stem for table in tables)
        files = {output / f"{stem}.csv": [table] for stem, table in zip(stems, tables, strict=True)}
    elif made.apart and len(tables) > 1:
        raise CalcgraphError(Message("random.one_file", names=list(made.apart)))
    else:
        files = {output: list(tables)}
    sources = [path for table in tables for path in table.spec.files]
    for path, group in files.items():
        rows, title = grid(group), group[0].spec.title.text
        is_csv = path.suffix.lower() == ".csv"
        content = as_csv(rows, spoken_language()) if is_csv else as_xlsx(rows, title)
        write_output(path, content, sources)
        whom = _counted(len(rows) - 1, are_students=False)
        print(Message("building.table_done", path=str(path), whom=whom))


COMMANDS: dict[str, Callable[..., None]] = {"build": build, "variants": variants}
