"""What a task sheet says beyond the data: its instructions and its further sections."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.entries import as_mapping, items_of
from calcgraph.spec.model import Instruction
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import SCALAR, WHEN, list_of, or_scalar, record, scalar

MOST_FORM_LINES = 60

_TITLES = {"type": ["array", *SCALAR], "items": {"type": SCALAR}}
INSTRUCTIONS_SCHEMA = list_of(
    "Sentences for the task sheet: what the key does that the manual does not say.",
    or_scalar(record("A sentence.", {"text": scalar("Its text."), "when": WHEN}, ["text"])),
)
SECTIONS_SCHEMA = list_of(
    "Further sections of the task sheet, such as control questions or a blank form.",
    record(
        "A section.",
        {
            "heading": scalar("Its heading. It replaces a part's section of the same heading."),
            "when": WHEN,
            "text": scalar("A paragraph."),
            "items": list_of("A numbered list."),
            "form": record(
                "A table with empty cells to fill in.",
                {
                    "caption": scalar("Its caption."),
                    "columns": {**_TITLES, "description": "Their titles, or how many to number."},
                    "rows": {**_TITLES, "description": "Their titles, or how many to number."},
                },
                ["columns"],
            ),
        },
    ),
)


@dataclass(frozen=True, eq=False)
class BlankForm:
    """`columns` and `rows` are titles, or how many are to be numbered."""

    caption: Phrase | None
    columns: tuple[Phrase, ...] | int
    rows: tuple[Phrase, ...] | int


@dataclass(frozen=True, eq=False)
class Section:
    heading: Phrase | None
    when: Expr | None
    text: Phrase | None
    items: tuple[Phrase, ...]
    form: BlankForm | None


@dataclass(frozen=True, eq=False)
class Sheet:
    instructions: tuple[Instruction, ...] = ()
    sections: tuple[Section, ...] = ()

    def conditions(self) -> list[Expr]:
        whens = [*(each.when for each in self.instructions), *(s.when for s in self.sections)]
        return [when for when in whens if when]


def read_step_instruction(
    node: Mapping, reader: Reader, words: Iterable[str]
) -> Instruction | None:
    """`words` are the arguments of the step, which its sentence may mention."""
    value = node.entries.get("instruction")
    if not isinstance(value, Scalar) or value.text.lower() == "false":
        return None
    has_text = value.text.lower() not in ("true", "")
    return Instruction(reader.phrase(value, tuple(words)) if has_text else None)


def read_instruction(
    node: Node, conditions: Iterable[Node], reader: Reader, outer: Expr | None = None
) -> Instruction:
    """`conditions` and `outer` are those of the `include` and `use` steps that brought it."""
    if not isinstance(node, Mapping):
        return Instruction(reader.phrase(node), reader.condition(conditions, outer))
    return Instruction(reader.phrase(node.entries["text"]), _when(node, conditions, reader, outer))


def read_section(node: Mapping, conditions: Iterable[Node], reader: Reader) -> Section:
    form = node.entries.get("form")
    return Section(
        reader.label_at(node, "heading"),
        _when(node, conditions, reader),
        reader.phrase_at(node, "text"),
        tuple(map(reader.phrase, items_of(node, "items"))),
        None if form is None else _form(as_mapping(form), reader),
    )


def _when(
    node: Mapping, conditions: Iterable[Node], reader: Reader, outer: Expr | None = None
) -> Expr | None:
    own = [node.entries["when"]] if "when" in node.entries else []
    return reader.condition([*conditions, *own], outer)


def _form(node: Mapping, reader: Reader) -> BlankForm:
    def titles(key: str) -> tuple[Phrase, ...] | int:
        value = node.entries.get(key)
        if value is None or isinstance(value, Scalar):
            return reader.whole(value, 1, MOST_FORM_LINES) if value else 1
        if not 0 < len(items_of(node, key)) <= MOST_FORM_LINES:
            message = Message("sheet.form_size", key=key, limit=MOST_FORM_LINES)
            raise CalcgraphError(message, value.place)
        return tuple(map(reader.phrase, items_of(node, key)))

    return BlankForm(reader.label_at(node, "caption"), titles("columns"), titles("rows"))
