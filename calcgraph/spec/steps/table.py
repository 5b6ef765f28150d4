"""A step with `table`: a printed table of results or of data."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, items_of
from calcgraph.spec.model import Step, Table
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import list_of, one_of, record, scalar
from calcgraph.spec.steps.kind import Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class ResultTable(Step):
    """`variants`: `group` or `all` gives a row to each such variant. `data` is printed whole."""

    caption: Phrase | None
    columns: tuple[str, ...]
    variants: str
    data: Table | None

    def shows(self) -> tuple[str, ...]:
        return self.columns

    def phrases(self) -> list[Phrase]:
        return [*super().phrases(), *filter(None, [self.caption])]


def _read(step: Step, entry: Entry, reader: Reader) -> ResultTable:
    node = as_mapping(entry.node.entries["table"])
    columns = tuple(reader.name(item).name for item in items_of(node, "columns"))
    source = reader.table(as_scalar(node.entries["source"])) if "source" in node.entries else None
    if bool(columns) == bool(source):
        raise CalcgraphError(Message("spec.columns_or_source"), node.place)
    variants = as_scalar(node.entries["variants"]).text if "variants" in node.entries else ""
    caption = reader.phrase_at(node, "caption")
    return step.as_kind(
        ResultTable, caption=caption, columns=columns, variants=variants, data=source
    )


_SCHEMA = record(
    "A table of results, or of data.",
    {
        "caption": scalar("Its caption."),
        "columns": list_of("The inputs and steps to show."),
        "source": scalar("In place of `columns`: an entry of `tables` to print whole."),
        "variants": one_of(
            "A row per variant: all, or those that share this one's label up to its dot.",
            ("all", "group"),
        ),
    },
)
KIND = Kind(("table",), {"table": _SCHEMA}, _read, computes=False)
