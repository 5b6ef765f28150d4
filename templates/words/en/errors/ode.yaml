other_moment:
  cause: "in its own equations {name} can be taken only at the current {variable}"
  fix: "write {name} alone"
not_first_order:
  cause: "only the first derivative of one unknown may stand here"
  fix: "give a derivative an unknown of its own: diff(x, {variable}) == v, then diff(v, {variable}); write the derivative of a product out"
no_rate:
  cause: "no equation holds diff({name}, {variable})"
  fix: "give each unknown an equation for its derivative"
not_differential:
  cause: "this is not one equation with a derivative of an unknown"
  fix: "make it a function, and call that in the equations"
not_linear_in_rates:
  cause: "this is not linear in the derivatives"
  fix: "solve the equation for the derivative, or write the unknown that it equals"
rates_not_fixed: "the equations do not fix every derivative"
empty_range: "`from` and `to` are equal"
outside:
  cause: "{at} lies outside the range over which the equations are solved, {low} to {high}"
  fix: "widen `over`, or keep within it"
unreliable:
  cause: "by {at} the solution depends on the accuracy of the steps, so its figures cannot be trusted"
  fix: "shorten `over`"
too_many_steps:
  cause: "the equations need too many steps near {at}"
  fix: "shorten `over`, or smooth a term that keeps switching, as tanh(v / v_0) for sign(v)"
runs_away:
  cause: "the solution grows without bound near {at}"
  fix: "check the signs in the equations, or end `over` sooner"
