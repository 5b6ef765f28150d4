one_source:
  cause: "the rows come from `table`, `file` or `from`"
  fix: "give exactly one of them"
not_a_table:
  cause: "{name!r} is not a table"
  fix: "name one of `tables`, or write `variants`"
nothing_taken:
  cause: "nothing is taken from the table {name!r}"
  fix: "list the inputs, as in take: [d, D], or give each its column, as in take: {{d_bore: d}}"
column_twice:
  cause: "the column {name!r} stands twice"
  fix: "remove one of them"
no_rows:
  cause: "the table has no full row to draw"
  fix: "add rows under a header of inputs"
date:
  cause: "cell {cell} holds a date: the spreadsheet has changed what was typed"
  fix: "format the column as text and type the value again"
two_ways:
  cause: "{names: and } do not go together"
  fix: "keep one of them"
key_does_not_suit:
  cause: "`{key}` does not suit the input {name}"
  fix: "a choice takes a list of options or a formula, and only a list has a length and an order"
no_options:
  cause: "there is nothing to choose from"
  fix: "list the values, as in [4, 6, 8]"
no_series:
  cause: "there is no series {name!r}"
  fix: "declare it under `series`, or include common/series"
not_a_range:
  cause: "{text!r} is not a range"
  fix: "write it as 3 .. 9, or as 0.6*D .. 0.75*D"
bad_step:
  cause: "a step must be greater than zero"
  fix: "write it as 5 mm"
bad_share:
  cause: "{text!r} is not a share from 0 to 100 %"
  fix: "write it as 10 % or 0.1"
series_unit:
  cause: "the sizes of {series} do not measure what {name} does"
  fix: "name another series, or use `step`"
list_for_one:
  cause: "the formula gives a list, and {name} is one number"
  fix: "take one element, or its sum or greatest"
no_range:
  cause: "{name} has no range to draw from"
  fix: "give it a `range`, or take it out of `random.vary`"
no_round_value:
  cause: "the range of {name} holds no round value that its limits allow"
  fix: "widen the range"
no_order: "the range of {name} holds too few values for a list that rises or falls"
no_value: "{name} has no value of its step or series from {low} to {high}"
no_agreeing_row: "no row has the values of {names} that are already settled"
no_variants:
  cause: "{assignment} has no variants to draw a row from"
  fix: "give the rows under `table`"
circle:
  cause: "these inputs are drawn from each other: {names: → }"
  fix: "give one of them a range of plain numbers"
nothing_to_fail:
  cause: "`failing` asks for sheets that fail, but {assignment} has no check"
  fix: "remove `failing`"
check_fails: "the check {name} fails"
ignore_check: "change the ranges; if {name} may come out either way, list it in `random.ignore`"
none_fails: "`failing` asks for a sheet that fails, and these all pass: {names}"
same_answer:
  cause: "{assignment}: every sheet has the same answer for {names}"
  fix: "draw an input that it depends on"
nothing_to_draw:
  cause: "no input of {assignment} has a range to draw from"
  fix: "give the inputs that should differ a `range`, such as 3000 .. 9000"
ranges_of: "change the ranges of {names}"
ranges: "change the ranges or `random.vary`"
cause: "{parts:: }"
blocked:
  cause: "no random data were found in {draws} draws; the condition that blocks is {condition}. For example: {cause}"
  fix: "relax that condition, or {ranges}"
not_found:
  cause: "no random data were found in {draws} draws. For example: {cause}"
  fix: "{ranges}"
like_no_table:
  cause: "{assignment} has no table of numbered variants to start from"
  fix: "give --like an assignment that has one"
repeats:
  cause: "{assignment}: only {count} of the variants differ"
  fix: "draw more inputs, or widen their ranges"
unknown_shared: "none of these assignments has an input {name!r}"
cannot_share:
  cause: "{name} measures different things in these assignments"
  fix: "take it out of --share"
drawn_apart:
  cause: "these inputs are worded differently in different assignments, so each wording has its own values: {names}"
  fix: "name those that are one quantity in --share"
one_file:
  cause: "one table cannot hold the different inputs named {names}"
  fix: "give -o a folder, or name them in --share"
file_ending:
  cause: "{name!r} is not the name of a table"
  fix: "end it in .csv or .xlsx, or name a folder"
