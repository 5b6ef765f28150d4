no_variants:
  cause: "{id} has no variants"
  fix: "leave the variant out"
bad_code:
  cause: "{variant!r} is not a variant code of {id}"
  fix: "give exactly {length} digits, such as {example}; leading zeros count"
no_variant:
  cause: "{id} has no variant {variant!r}"
  fix: "choose one of {listing}"
no_value:
  cause: "the input {name!r} has no value"
  fix: "give it a `default`, or set it: --set {name}=…"
list_lengths:
  cause: "{name} has {count} value(s), but {length} has {count2}"
  fix: "give these lists the same length"
unusual:
  cause: "{name} = {datum} is outside its usual range, {low} to {high}"
  fix: "check the number and its unit"
read_as_point:
  cause: "{name} = {datum} is read as {unit}"
  fix: "if it is a difference of temperatures, give it in K"
cycle:
  cause: "steps need each other in a cycle: {names}"
  fix: "give one of them another formula, or find it with `solve`, `iterate` or root(...)"
no_case: "none of its cases applies"
equation_expected:
  cause: "an equation is expected here"
  fix: "write left == right"
not_linear:
  cause: "this is not linear in the unknowns"
  fix: "give each unknown a first guess, `start`, or write it as a sum of coefficients times unknowns"
not_allowed: "the data are not allowed"
requirement:
  cause: "{reason}{operands}"
  fix: "change the data so that {condition}"
not_computable:
  cause: "{subject} cannot be computed: {cause}{operands}"
  fix: "check these data; if they are right, correct the formula or `require` what it needs"
foreseen:
  cause: "{reason}; {detail}"
  fix: "change the data"
left_out:
  cause: "it needs {name}, which its `when` leaves out for these data"
  fix: "give this step the same `when`, or choose by `cases`"
division_by_zero: "division by zero"
too_deep: "its functions call each other too deep"
too_large: "a number in it is too large"
operands: " (with {values})"
this: "this"
this_condition: "this condition"
is_computed: "{name!r} is not an input of {id} (it is computed by a step)"
not_an_input: "{name!r} is not an input of {id}"
symbol_typed: "did you mean {names!r: or }? {word} is its symbol; write its name"
no_start:
  cause: "the system is not linear, and {name} has no `start`"
  fix: "give each unknown a first guess: start: 1"
start_from_unknown:
  cause: "a first guess cannot use an unknown of the same system"
  fix: "write it with the data"
no_solution:
  cause: "no solution of the system is reached from its `start` values"
  fix: "check that a solution exists, and start nearer to it"
not_isolated:
  cause: "the equations hardly fix the unknowns, so other values may satisfy them too"
  fix: "check that no equation repeats another"
look_alike:
  cause: "the unit {word!r} is typed in Latin letters, and is read here as the Russian {meant!r}"
  fix: "write {meant} if that is right, or else the unit's full name, such as henry"
