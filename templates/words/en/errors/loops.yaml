row_has_no_unit:
  cause: "a picked row has no unit"
  fix: "remove `unit`; read a column as row.column"
endless_series:
  cause: "the series {name!r} repeats by decades, so it has no first size"
  fix: "say where to start: from: d_min"
series_unit:
  cause: "the sizes of {name!r} are in {unit}, and this unit is of another kind"
  fix: "correct the unit, or leave it out"
equal_rows:
  cause: "the table {name!r} has two equal rows"
  fix: "remove one of them"
no_row: "the table has no row {key!r}"
size_has_no_columns:
  cause: "{name} is a size of a series, and has no columns"
  fix: "write {name} alone"
single_number:
  cause: "one number is expected here, and this is a list"
  fix: "take one element, or its sum, min or max"
from_needs_row:
  cause: "the rows of this table are named by words, so `from` takes one of them"
  fix: "name a row, or move the limit into `where`"
fixed_until:
  cause: "`until` does not depend on {name}, so it is the same in every round"
  fix: "compare {name} with its next value"
round: "round {number}: {value}"
cycles:
  cause: "the iteration returns to an earlier value and never settles ({rounds:; })"
  fix: "take the mean of the current and the next value as the next, loosen `until`, or use root(...)"
diverges:
  cause: "the iteration diverges ({rounds:; })"
  fix: "change `start`, rearrange the formula, or use root(...)"
unsettled:
  cause: "`until` still does not hold after {limit} rounds ({rounds:; })"
  fix: "change `start`, loosen `until`, or use root(...)"
round_fails:
  cause: "in the last round {cause} ({rounds:; })"
  fix: "change `start`, rearrange the formula, or use root(...)"
beyond_the_last:
  cause: "there is no row or size from {first} on"
  fix: "add larger ones, or change the data"
from_not_positive:
  cause: "`from` is {first}, and the sizes of this series are positive"
  fix: "start at the smallest size that makes sense"
passed_over:
  cause: "{name} is passed over, because {cause}"
  fix: "if that rightly rules it out, give that step an `else`, or rule it out first in `where`"
no_least:
  cause: "`least` still falls at {name}, the last size tried"
  fix: "bound the size in `where`"
nothing_fits:
  cause: "nothing fits; the nearest is {name}, where {miss}"
  fix: "add a row or size that meets the condition, or change the data"
nothing_judged: "nothing fits; at the last one tried, {name}, {cause}"
empty_cell: "the row {key} has no {column}"
sides_miss: "{left} {relation} {right}"
condition_missed: "the condition on {names} does not hold"
