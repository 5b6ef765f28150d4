title: "Where {name} comes from"
is_input: This is an input, and depends on nothing.
depends: What it depends on
name: Name
reference: Reference
needs: Depends on
closed_form: Closed form in the inputs
no_closed_form: "There is no closed form: the value is found numerically, from a table or by rounding, or the expression is too long."
branches: The formula holds for the same cases as these data take.
left_as_symbols: "What has no algebraic form in the inputs stays in the formula: {symbols}."
sensitivity: Sensitivity
sensitivity_lead: >-
  Each input in turn is lowered and raised by a step. The column "% per %" is the change of the
  result, in per cent, for each per cent of a small change of the input.
largest_element: "The result is a list, so its value of largest size is taken, {value}."
no_percent: Zero, a temperature in °C and a result that is no number have no percentages, so the new values are shown.
stepwise: >-
  The calculation rounds, reads a table or chooses a case, so a larger change of the data may make
  the result jump even where the table shows zero.
input: Input
step: Step
lowered: Lowered
raised: Raised
elasticity: "% per %"
refused: no solution
jump: jump
kink: kink
zero: is zero
other_choices: "{name}: {options}"
unchanged: the choice does not change the result
cut: "The nearest {shown} of {count} values are shown. A dashed box has sources that are left out."
