unknown: "unknown unit {name!r}"
unknown_part: "unknown unit {name!r} in {text!r}"
unreadable: "cannot read the unit {text!r}"
examples: "write a unit such as mm, kN*m, N/mm^2, J/(kg*K), кН·м or об/мин"
ambiguous:
  cause: "the unit {text!r} is ambiguous: is {last!r} above the line or below it?"
  fix: "write {bracketed}, or put what multiplies before the slash"
logarithmic:
  cause: "{name!r} is a logarithmic unit, which no factor converts"
  fix: "leave the unit out, name it in the text, and write the logarithm in the formula: 20 * log10(p / p_0)"
too_long: "a unit is longer than {limit} characters"
high_exponent:
  cause: "the unit {text!r} has an exponent above {limit}"
  fix: "check its exponents"
out_of_scale:
  cause: "the unit {text!r} is too large or too small to compute with"
  fix: "check its exponents"
quoted: "{text!r}"
plain_number: "a plain number"
does_not_convert: "{given} does not convert to {expected}"
difference_for_point:
  cause: "{given!r} is a difference of temperatures, and a temperature in {expected!r} is expected"
  fix: "give the temperature itself, in °C or K"
ambiguous_angle: "{given!r} is ambiguous where {expected!r} is expected: it is not clear whether radians, degrees or revolutions are counted"
not_an_angle: "{given} is not an angle, and an angle in {expected!r} is expected"
is_an_angle: "{given!r} is an angle, and {expected} is expected"
give_no_unit: "write the number with no unit"
give_temperature: "give the value in °C or K"
give_same_kind: "give the value in {unit} or another unit of the same kind"
force_for_mass: "did you mean {unit}? This takes a force, not a mass"
mass_for_force: "did you mean {unit}? This takes a mass, not a force"
temperature_for_angle: "did you mean {unit}? This takes a temperature, not an angle"
no_number: "a number is missing"
not_a_number: "{text!r} is not a number"
number_forms: "write a number such as 0.85, 0,85, 8000, 2.1e5 or 2,1·10^5"
one_decimal_mark: "use one decimal point or comma, and only spaces between thousands: 1 234,5"
long_number: "a number is longer than {limit} characters"
number_out_of_scale:
  cause: "the number {number} is too large or too small to compute with"
  fix: "check its exponent"
too_large:
  cause: "{number} {unit} is too large to compute with"
  fix: "check its exponent and its unit"
bad_minutes:
  cause: "cannot read the angle {text}"
  fix: "minutes and seconds are below 60, and only the last part may have decimals: 20°30′15.5″"
unreadable_list: "cannot read the list {text!r}"
list_forms: "write a list as [0.21, 0.46] m, or with decimal commas as [0,21; 0,46] m"
long_list:
  cause: "a list has more than {limit} items"
  fix: "shorten it"
ambiguous_list_units:
  cause: "the units in the list {text!r} are ambiguous"
  fix: "give one unit after the closing bracket, or a unit with every item"
ambiguous_list_comma:
  cause: "in the list {text!r} a comma may be a decimal comma or a separator"
  fix: "separate the items with semicolons, [0,5; 1,2], or use points, [0.5, 1.2]"
ambiguous_list_space: "in the list {text!r} a space may separate items or thousands"
not_a_range: "{text!r} is not a range"
range_forms: "write a range as 3000 .. 9000 or 0,1 .. 100 kN"
end_without_unit: "the upper end of {text!r} has no unit"
backward_range:
  cause: "the range {text!r} runs backwards"
  fix: "put the smaller value first"
