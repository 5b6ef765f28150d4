no_closed_form:
  cause: the condition cannot be rearranged into a formula for {name}
  fix: "find the value numerically: write a formula with root(...), giving the equation and the limits between which to look"
not_a_relation:
  cause: "`solve` takes one relation of single values that mentions {name}"
  fix: write it as F / {name}^2 <= sigma_allow
no_size: no positive size makes the two sides of its condition equal
two_sizes:
  cause: its condition has two positive roots, {first} and {second}
  fix: pick one with root(...), giving limits round it
negative_size:
  cause: "no positive value meets the condition, and its only root is negative: {size}"
  fix: check the data; if a negative value is meant, find it with `equations` or root(...)
too_large:
  cause: the formula, with the steps that it uses, is too large to transform
  fix: write the result out as a formula of its own
no_derivative:
  cause: "there is no derivative by {name}: the formula {obstacle}"
  fix: differentiate a formula in which {name} meets only arithmetic and elementary functions, or write the derivative out
degenerate: divides by zero or holds too large a number
in_table: looks it up in a table
rounded: rounds it
in_method: uses it in {method}(...)
in_step: depends on it through {step}, which is found numerically or by trial
in_list: uses it in a list or a condition
