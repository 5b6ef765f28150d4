as_text: "give the column the Text format and type the variant again"
empty:
  cause: "cell {cell} has no variant"
  fix: "fill it in"
number: "the number {text!r}"
date: "the date {text!r}"
text: "{text!r}"
several:
  cause: "cell {cell} holds {held}, which may stand for variant {names: or }"
  fix: "type it exactly as in the table of variants"
unknown: "cell {cell} holds {held}, and there is no such variant"
not_a_code:
  cause: "cell {cell} holds {held}, which is not a code of {length} digits"
  fix: "type {length} digits, such as {example}"
