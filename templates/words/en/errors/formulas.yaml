a_number: a number
a_condition: a condition
a_choice: a choice
plain_number: a plain number
in_unit: in {unit}
wrong_kind:
  cause: '{found} stands where {wanted} is expected'
  fix: choose values by `cases`
compare_it: compare it with something
wrong_unit:
  cause: the formula's result is {found}, but the unit is {unit}
  fix: 'correct the formula or the unit; if the formula is empirical, state its fixed units: units:
    {{P: MN}}'
no_unit:
  cause: the formula's result is in {unit}, but no unit is stated
  fix: 'add `unit: {unit}`; if the formula is empirical, state its fixed units: units: {{P: MN}}'
unlike:
  cause: '{what} differ in dimension: one is {one}, and this one is {other}'
  fix: 'correct the formula, or give a number its unit (5 MPa); if the formula is empirical, state
    its fixed units: units: {{P: MN}}'
terms: the terms of this sum
values: the values of this list
value_and_step: the value and the step to round to
sides: the sides of this comparison
equation_sides: the sides of this equation
cases: these cases
arguments: the arguments of {function}
limits: the limits
misfit:
  cause: '{what} must be {wanted}, but this is {found}'
  fix: 'correct the formula; if the formula is empirical, state its fixed units: units: {{P: MN}}'
position: a position
rounded_to_series: a value rounded to this series
counted_in: a value counted in {unit}
exponent: an exponent
empirical: with `units`, the formula
argument: the argument of {function}
parameter: by the `args` of {function}, its argument {name}
key: the key {name}
list_wanted:
  cause: a list is expected here
  fix: write [a, b] for a list
single_wanted:
  cause: a single value is expected here
  fix: use sum, min, max, all, x[1] or join
fixed_exponent:
  cause: a value {found} needs a fixed exponent, {most} at most
  fix: 'divide it by a value of the same unit first; if the formula is empirical, state its fixed
    units: units: {{P: MN}}'
no_order:
  cause: '{kind} is neither greater nor less than another'
  fix: compare it with == or !=
not_a_choice: '{option!r} is not one of the choices here'
not_listed:
  cause: this value is {found}, but `units` does not list it
  fix: list it there by name, with the unit that the formula counts it in
interpolated_words:
  cause: words cannot be interpolated
  fix: use up_to or from
root_equation:
  cause: a root needs an equation
  fix: write left == right
too_long:
  cause: the formula is too long or too deeply nested
  fix: split it into steps
list_of_variable:
  cause: a list that depends on the variable of an integral or root must be reduced to one value
  fix: put it inside sum, min or max
no_case: none of its cases applies
march_number:
  cause: a number is expected here
  fix: give a plain formula
outflow:
  cause: this outflow is in {unit}
  fix: correct its unit
varies_across:
  cause: one value for the section is expected, and this varies across it
  fix: take its integral or its maximum across
not_across:
  cause: this cannot take a value that varies across the section
  fix: use arithmetic, functions of single numbers, integral, maximum or minimum
extremum_across: an extremum in a section runs from one side to the other
limit_across: in a section, a limit is one of its sides or the coordinate across
several_rows: 'several rows of the table {table!r} fit: state its `keys`'
no_row: the table {table!r} has no row for {key} = {value}
outside_table: '{key} = {value} lies outside the table {table!r}, which covers {low} to {high}'
empty_cell: the table {table!r} has no {column} in the row {row}
too_costly:
  cause: with the functions that it calls, this takes over {most} operations
  fix: call the functions fewer times
takes_list:
  cause: '{name} takes a list'
  fix: give it a list
takes_single:
  cause: '{name} takes a single value'
  fix: give it a single value
labels: it has {count} `labels`, so it must be a list of as many values
function_of_list:
  cause: a function gives one value, and this gives a list
  fix: use sum, min or max
not_a_solve_step:
  cause: '{name!r} is not a `solve` step'
  fix: let `states` name one
mixed_table:
  cause: a table shows either lists or single values, and a row per variant only the latter
  fix: make two tables of it
