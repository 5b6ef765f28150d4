decimal_sign: "."
separator: ","

aim: Aim
given: Given
data: Data
constants: Further data
part_data: Data for this part
find: Find
solution: Solution
answer: Answer
conclusion: Conclusion
obtained: "The calculation gives:"
contents: Contents
summary: Summary of checks
variant: Variant
variant_number: "Variant {variant}"
changed_variant: "Variant {variant} (data changed)"

figure: Figure
table: Table
caption: "{kind} {number} — {text}"
quantity: Quantity
symbol: Symbol
value: Value
chapter: Chapter
check: Check
condition: Condition
outcome: Outcome
passes: met
fails: not met
rows_shown: "The table shows {shown} of the {count} values."
yes: "yes"
no: "no"

note: Note.
assumed: Assumption.
warning: Warning.
editorial: For the lecturer.
editorial_change: For the lecturer (a change of method).
erratum: For the lecturer (a fault in the manual).
editorial_title: Notes for the lecturer
editorial_remarks: Remarks on the assignment
editorial_lead: None of this is on the task sheets or in the students' solutions.
unusual: "The value {value} lies outside its usual range ({low} to {high})."

by_formula: "by equation {number}"
by_formulas: "by equations {number}"
from_equation: "from equation {number}"
from_equations: "from equations {number}"
of_section: of
hence: we have
since: "since {facts}"
in_case: "since {facts},"
# A case's text that starts with one of these words says itself which choice it is for.
case_openings: for with
# A text that ends in one of these words needs "by equation" after it, or else that word put first.
open_verbs: ""
leading_verbs: ""
choice: "{name}: {value}"
choice_taken: "the {name} is {value}"
is_met: "the condition “{name}” is met"
is_not_met: "the condition “{name}” is not met"
empirical: "we substitute {units}"
radians_to_deg: the result is converted from radians to degrees
radians_to_rev: the result is converted from radians to revolutions
counted_in: "{symbol} in {unit}"
whence: whence
checking: "We check the condition:"
met: The condition is met.
not_met: The condition is not met.
with_numbers: "With the coefficients put in:"
system_solved: "Hence:"
root_found: "The root within {interval} is found numerically"
root_named: "The root within {interval} is called {function} and is found numerically"
root_tried: "The root within {interval} is found by trial"
root_of: "The value of {value} follows from the equation:"
root_refined: "Narrowing the interval gives:"
root_checked: "Check: the left side is {left} and the right side is {right}."
left_side: Left side
right_side: Right side
integrated: "The integral is computed numerically. The integrand at a few points:"
searched: "The extremum is sought numerically. The function at a few points:"
with_call: Here
some_values: "The function at a few points:"
marched_values: "The results at a few sections:"
marched_values_at: "The results at a few sections for {values}:"
last: last
tabulated: "the function is computed at {points} points and interpolated between them"
for_example: "For example, at {position}"

titled_table: "the table “{title}”"
here: "Here, {sentence}"
looked_up: "from {table} ({facts}) we take"
interpolated: "from {table} ({facts}), linear interpolation gives"
held: "{key} lies beyond the table, so the edge row, for {edge}, is taken"
up_to: "the row for {key} up to {edge} applies"
from: "the row for {key} from {edge} applies"
round_up: "we round up {to}"
round_down: "we round down {to}"
round_nearest: "we round {to}"
to_series: "in the series {title}"
to_multiple: "to a multiple of {step}"

and: and
or: or
not: not
otherwise: otherwise
tan: tan
cot: cot
asin: arcsin
acos: arccos
atan: arctan
sinh: sinh
cosh: cosh
tanh: tanh
sin: sin
cos: cos
sign: sgn
count: count
all: all
any: any
position: position
interpolate: interp
range: grid
points: points
sort: sorted
slice: slice
root: root
maximum: max
minimum: min
argmax: arg max
argmin: arg min

coefficients: "The coefficients of the equation:"
where: where
conditions: "The initial and boundary conditions:"
at: at
marched: "The equation is marched numerically along {variable} from {low} to {high}; the grid is refined until the results settle."

instructions: Instructions
instructions_lead: Where an instruction differs from the manual, follow the instruction.
only_when: "this is worked only if {condition}"
only_unless: "this is worked unless {condition}"
by_table: from the table
read_off: "read {value} from the table, entering it with {keys}"
root_rule: "{value} is the root within {interval}"
round_rule: "given {value}, {how}"
iterate_rule: "start from {start} and repeat until {until}"
ode_rule: "the initial conditions at {at} are {starts}"
among_rows: from the table
among_sizes: "from the series {title}"
pick_from: "{among}, starting at {start},"
pick_first: "{among} take the first value that meets the condition"
pick_next: "{among} take the first value"
pick_least: "{among} take the fitting value for which {least} is least"
series_sizes: "the series {title}: {sizes}."
series_by_tens: "the series {title}: {sizes}, and these multiplied or divided by 10, 100 and so on."
table_interpolate: Interpolate linearly between the rows.
table_up_to: Take the nearest row whose value is not below the given one.
table_from: Take the nearest row whose value is not above the given one.
row_number: No.
