input: Input
choice: Choice from a list
formula: Formula
cases: Formula by cases
check: Check of a condition
solve: Size from a condition
function: Function
lookup: Value from a table
pick: Pick from a catalogue
iterate: Successive approximation
equations: System of equations
ode: Differential equation
march: Field in a channel
use: Another whole assignment
include: Shared part from a file
text: Heading and text
table: Table of results
figure: Plot or diagram
require: Limit on the data
example: Worked example
invariant: Invariant

text_width: width
text_material: material
text_steel: steel
text_iron: cast iron
text_area: area of the section
text_factor: factor
text_strength: strength
text_pass: The part is strong enough.
text_fail: The part is not strong enough.
text_least_diameter: least diameter
text_moment: bending moment
text_factors: Size factor
text_motors: Motors
text_motor: motor
text_root: square root of two
text_balance: The reactions follow from equilibrium
text_motion: The speed follows from the equation of motion
text_field: The temperature field follows from the energy equation
text_heading: New section
text_text: An explanation goes here.
text_length: length
text_results: Results
text_diagram: Bending moment diagram
text_refusal: the hole must be smaller than the part
text_example: the answer is known beforehand
text_expect: replace 0 with the answer that you worked out
text_invariant: the result is positive for all data
