quantity: "{number}{unit}"
integral_limits: the limits of an integral must be finite
search_limits: the limits of the search must be finite
integral_overflow: the integral is too large to compute
integrand_infinite: the integrand has no finite value at {x}
divergent: "the integral does not converge: the integrand grows too fast near {x}"
unconverged: "the integral does not converge: the integrand is unbounded or changes too fast near {x}; if it has an integrable pole there, give that point as a break point"
infinite: the function has no finite value at {x}
unbounded: "the function has no extreme value: it is unbounded near {x}"
side_infinite: a side of the equation has no finite value at {x}
root_jump: "the equation has no root between {low} and {high}: at {x} its sides jump past each other without meeting"
left_larger: "the equation has no root between {low} and {high}: its left side is the larger at every point tried"
right_larger: "the equation has no root between {low} and {high}: its right side is the larger at every point tried"
several_roots:
  cause: "the equation has several roots between its limits: the first, {first}, is taken, and another is {second}"
  fix: narrow the limits to the root that is meant
partly_undefined:
  cause: the equation has no value from {low} to {high}, so no root was sought there
  fix: begin the search where the equation has a value
unresolved:
  cause: from {x} on, the function swings or breaks too often to be followed, so something may be missed
  fix: narrow the limits
too_intricate:
  cause: the formula has too many parts for all its breaks and peaks to be found, so a narrow one may be missed
  fix: split the range, or simplify the formula
too_much_work: it takes more than {most:.1e} operations
outside_tabulated: "{x} is outside the interval from {low} to {high} over which the function is tabulated"
tabulation_limits: the limits of a tabulated function must be finite
untabulated: "the function cannot be tabulated: it jumps or changes too fast near {x}"
dependent: "the system has no single solution: its equations repeat or contradict each other, or do not fix every unknown"
not_square: a linear system needs as many equations as unknowns
coefficient_infinite: a coefficient of the system has no finite value
system_overflow: the solution of the system is too large to compute
outside_field: "{x} is outside the interval from {low} to {high} over which the field is computed"
field_limits: the limits of a field must rise, but run from {low} to {high}
field_breaks: a field may have at most {most} break points
field_unconverged: "the field does not converge: it still changes when the grid is refined"
quantity_infinite: "{name} has no finite value at {x}"
start_infinite: the field at the start has no finite value
flow_infinite: the flow has no finite value at {x}
backflow: the flow stops or runs backwards at {x}, so the field cannot be marched
flow_drift: the flow through the section at {x} is not that at the start, although nothing passes through the sides
field_infinite: the field or its coefficients have no finite value at {x}
runaway: "the field does not converge: it runs away near {x}"
coefficient_signs: the capacity must be positive and the conduction not negative at {x}
field_unfixed: the equation does not fix the field at {x}
