table_or_file:
  cause: "the rows come from `table` or from `file`"
  fix: "give exactly one of them"
no_rows:
  cause: "the table has no rows"
  fix: "add rows under the header"
date:
  cause: "cell {cell} holds a date: the spreadsheet has changed what was typed"
  fix: "format the column as text and type the value again"
no_column: "there is no column {column!r}"
column_twice:
  cause: "the column {column!r} stands twice"
  fix: "remove or rename one"
words_match_exactly:
  cause: "a column of words is matched exactly"
  fix: "write `exact`"
unknown_match: "a key cannot be matched by {rule!r}"
same_keys:
  cause: "this row has the same keys as an earlier one"
  fix: "correct one of them"
sizes_must_rise:
  cause: "the sizes of a series must rise"
  fix: "sort them"
one_decade:
  cause: "with `decades`, the sizes cover one decade"
  fix: "list those from 1 to 10"
no_label:
  cause: "this row names no variant"
  fix: "give each row its own label"
variant_twice:
  cause: "variant {label} stands twice"
  fix: "give each row its own label"
no_variant: "there is no variant {label!r}"
not_an_input: "the column {column!r} is not an input"
input_or_notes: "{hint}; if it holds remarks, head it Notes"
left_out:
  cause: "the column {column!r} is not an input, and is left out"
  fix: "head it Notes to print it with each variant, or remove it"
taken_for_labels:
  cause: "the first column, {column!r}, is taken for the labels of the variants and sets no input"
  fix: "head it Variant, or put a column Variant before it if it holds an input"
code_columns:
  cause: "`code` must name each column of the table once"
  fix: "list {columns} in the order of the digits"
code_digits:
  cause: "a code has at most {limit} digits, and its rows are labelled 0 to 9"
  fix: "correct the first column, or remove `code`"
