logarithmic:
  cause: a sketch cannot stand on a logarithmic axis
  fix: remove `log`
condition:
  cause: '`when` takes a condition'
  fix: write a comparison, such as n > 1
one_condition:
  cause: '`when` takes one condition'
  fix: put the list of them inside all or any
number:
  cause: a number is expected here, and this is {found}
  fix: give a formula
one_number:
  cause: one number is expected here, and this is a list
  fix: take one element, or its min or max
unit: this is {found}, and {what} is {wanted}
axis: the {axis} axis
axis_fix: 'correct the formula, or state the axis''s unit as {axis}: {{unit: …}}'
swept: '{name!r}, which the figure runs over,'
over_fix: correct the formula, or the `unit` under `over`
named: '{name!r}'
each_fix: state its `unit` under `each`
formula_fix: correct the formula
angle: an angle
angle_fix: write it as 30 deg
diagram: the diagram
diagram_fix: state its `unit`
earlier: this is {found}, and the coordinates before it are {wanted}
coordinate_fix: give every coordinate a unit, as in 5 mm, or give none of them one
computed:
  cause: '{name!r} is computed, and only an input can be changed'
  fix: name an entry of `given`
cannot_run:
  cause: '{name!r} is not a single number, so it cannot run along x'
  fix: change it under a curve's `with`
no_curve:
  cause: this is one number, so it makes no curve
  fix: 'give a list, or say what it runs over: over: {{variable: …, from: …, to: …}}'
x_is_list:
  cause: '`x` is a list, and the curve is not'
  fix: make both lists, or neither
unfit_for_x:
  cause: this runs over {name!r}, which does not suit the x axis
  fix: correct the unit under `x`, or `over`
no_x:
  cause: this is a list, and nothing says at which x its values lie
  fix: add `x` with a list
list_at_each:
  cause: this gives a list at each value of {name!r}
  fix: use `each` for a family of curves
drawn_whole:
  cause: a list is drawn whole
  fix: remove `from` and `to`
already_runs:
  cause: the figure already runs over {name!r}
  fix: remove it from `with`
no_choice: '{name!r} has no choice {word!r}'
unknown_word:
  cause: '{word!r} is neither a number nor a known name'
  fix: give a number or a formula
not_lengths:
  cause: the sketch is not drawn in lengths that convert to {unit}
  fix: remove `unit` and give a `label`
