integer_choices:
  cause: "with `integer`, the choices are numbers"
  fix: "remove `integer`"
integer_ignored:
  cause: "{name} is declared `integer`, but {value} is not a whole number of its unit, so fractions are allowed"
  fix: "remove `integer`, or declare a smaller unit"
choice_with_unit:
  cause: "a choice has no unit, range or length"
  fix: "remove them, or add `integer: true` if the choices are numbers"
not_a_choice: "{text!r} is not one of its choices"
thousands:
  cause: "the comma of {written} marks decimals, so it is read as {decimal}"
  fix: "write {whole} for thousands, or {decimal} with a point"
empty_list:
  cause: "{name}: the list is empty"
  fix: "give a value"
not_allowed: "{name} = {value} is not allowed"
number: "{number:.10g}"
quantity: "{number:.10g} {unit}"
must_be_whole: "it must be a whole number"
must_be_whole_in: "it must be a whole number of {unit}"
must_be_one_of: "it must be one of {choices}"
above_absolute_zero: "it must be above absolute zero"
at_least: "it must be at least {limit}"
greater_than: "it must be greater than {limit}"
at_most: "it must be at most {limit}"
less_than: "it must be less than {limit}"
