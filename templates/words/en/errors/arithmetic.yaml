power: '{base} cannot be raised to the power {exponent}'
negative_radicand: the number under the root is negative ({value} in SI units)
tangent: the tangent of {degrees}° is infinite
cotangent: the cotangent of {degrees}° is infinite
beyond_one: '{function} takes a number from -1 to 1, not {value}'
no_direction: both arguments of atan2 are zero, so there is no direction
logarithm: a logarithm takes a positive number, not {value}
rounding_step: the step to round to must be positive
no_standard_size: '{value} is not positive, so it has no standard size'
outside_series: '{value} lies outside the series ({low} to {high})'
lengths: 'its lists differ in length ({lengths: and })'
not_whole: '{what} must be a whole number, not {value}'
count: the number of values
position: a position in a list
list_length: a list holds 1 to {most} values, not {count}
no_position: a list of {count} has no position {position}
nowhere: the condition holds at no position
not_rising: interpolation needs two or more rising arguments
outside_list: '{value} lies outside the list ({low} to {high} in SI units)'
one_reading: a spread or a fitted line needs two or more readings
upright_line: all the readings have the same x, so no line can be fitted
confidence: a confidence level lies between 0 and 1, as 0.95 or 95 %, and this is {value}
freedom: the number of degrees of freedom must be 1 or more, not {value}
