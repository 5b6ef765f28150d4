too_long:
  cause: "the formula is longer than {limit} characters"
  fix: "split it into steps"
too_deep:
  cause: "the formula is nested more than {limit} deep"
  fix: "split it into steps"
stray_sign:
  cause: "{sign!r} has no meaning in a formula"
  fix: "use numbers, names, + - * / ^, brackets, and commas between arguments"
root_sign:
  cause: "{sign!r} has no meaning in a formula"
  fix: "write a square root as sqrt(x), and a cube root as x^(1/3)"
semicolon:
  cause: "';' has no meaning in a formula"
  fix: "put a comma and a space between arguments: max(a, 0.5)"
decimal_comma:
  cause: "a formula takes a decimal point, not a decimal comma"
  fix: "write 0.5 for 0,5; between arguments, put a space after the comma"
unexpected:
  cause: "{found!r} stands where {wanted} is expected"
  fix: "check the signs and brackets"
ends_early:
  cause: "the formula ends where {wanted} is expected"
  fix: "check the signs and brackets"
join: "write * between factors"
sign: "{sign!r}"
a_value: "a value"
a_name: "a name"
an_operator: "an operator"
large_number:
  cause: "the number {number} is too large"
  fix: "check its power"
unit_and_name:
  cause: "{word!r} is both a unit and a name in this spec"
  fix: "for the unit use square brackets, as in 2 [{unit}]; for the name put spaces round the sign, as in (2 * {word})"
diff_arguments:
  cause: "diff takes a formula and a name"
  fix: "write diff(x^2, x)"
method_arguments:
  cause: "{method} takes a formula, its variable and two limits"
  fix: "write {method}({body}, x, 0, 5)"
argument_count:
  cause: "{name} takes {wanted} argument(s), but has {count}"
  fix: "check the commas between its arguments"
from_to: "{least} to {most}"
