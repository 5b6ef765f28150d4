bare_number:
  cause: '{number} has no unit, so it would count in {instead}'
  fix: write it with its unit, {unit}
bare_name:
  cause: '{name} has no unit, so its {number} would count in {instead}'
  fix: give it its unit, {unit}
whole:
  cause: '{function} would round this to a whole number of {instead}'
  fix: write round_up(x, 1 {unit}) or round_down(x, 1 {unit})
radians: radians
fractions: fractions, with 1 for 100 %
share_again:
  cause: calcgraph converts {unit} by itself, so this {number} would convert them again
  fix: leave the conversion out, give the number its unit, or state the formula's `units`
degrees_again:
  cause: calcgraph converts degrees by itself, so this {number} would convert them again
  fix: leave the conversion out, give the number its unit, or state the formula's `units`
is_angular:
  cause: '{name} is in {unit} and so is already an angular speed, but {fault}'
  fix: 'write it as for ω ({name} = v/R, M = N/{name}, {name}/(2*pi) revolutions a second), or keep
    the formula and state the unit of each name in it, as in units: {{{name}: rpm}}. A volume or feed
    per turn is in cm^3/rev or mm/rev. If the formula is right for ω as it stands, put the speed in
    a step of its own in rad/s'
result_is_angular:
  cause: the result is in {unit} and so is already an angular speed, but {fault}
  fix: write it as for ω (n = v/R, M = N/n, n/(2*pi) revolutions a second), or keep the formula and
    state the unit of each name in it, under `units`. A volume or feed per turn is in cm^3/rev or
    mm/rev. If the formula is right for ω as it stands, put the speed in a step of its own in rad/s
converts_again: this formula converts it again
as_frequency: this formula takes it for a frequency, 2π times less
counts_revolutions: this formula counts revolutions
time_of_radian: its inverse is the time of a radian, not of a turn
in_two_steps:
  cause: a speed in rpm is already an angular speed, but together with {step} this formula seems to
    convert it again, as pi*D*n would
  fix: write it as for ω (v = n*R, or C*n/(2*pi) for a circumference C), or state the formula's `units`.
    If it is right as it stands, put the speed in a step of its own in rad/s
cycles:
  cause: '{unit} counts cycles and is converted by calcgraph, but this formula takes it for an angular
    speed or converts it again'
  fix: 'declare a speed of rotation in rpm and use it as ω; or keep the formula and state the unit
    of each name in it: units: {{n: {unit}}}'
listed_angle:
  cause: a sine or cosine converts its angle itself
  fix: leave it out of `units`
turn_lost:
  cause: 'this is in {own} and `units` says {stated}: 2π would be lost'
  fix: write {own} there, or declare both in rpm
listed_point:
  cause: this is in {own}, not a point in {stated}
  fix: write K under `units`
arc_in_degrees:
  cause: '{function} gives radians, not degrees'
  fix: make it a step without `units`
unlisted_angle:
  cause: this angle would count in radians
  fix: list it under `units`
zero_matters:
  cause: a temperature in °C is used here in a way that depends on the zero of its scale
  fix: 'write a point of the scale as 0 degC, a difference as 5 K (or declare it in delta_degC), degrees
    above zero as (t - 0 degC), and an absolute temperature as kelvin(t), whose result may still be
    in degC; divide a weighted sum by the sum of its weights; for an empirical formula state units:
    {{t: degC}}'
rounded_point:
  cause: a temperature in °C would be rounded in kelvins
  fix: 'round its distance from zero: round_up(t - 0 degC, 5 K) + 0 degC'
point_for_difference:
  cause: this is a point on a temperature scale, and a difference is expected
  fix: subtract the temperature that it is counted from, or write a difference as 5 K
difference_for_point:
  cause: a temperature in {unit} is expected, and this seems to be a difference, which does not count
    from the zero of its scale
  fix: give a temperature, as in 20 degC or kelvin(T); or declare the difference in delta_degC or
    K
point_or_difference:
  cause: this formula may give a temperature or a difference of two, which differ in {unit}, so it
    is shown in kelvins
  fix: 'for a temperature write kelvin(...) round the formula; for a difference state unit: delta_degC'
absolute_difference:
  cause: kelvin is given a difference of temperatures, so 273.15 is not added
  fix: if one of the values in °C is itself a rise or a drop, declare it in delta_degC or K
input_called_difference:
  cause: '{name} is named as a difference of temperatures, but °C makes it a point of the scale'
  fix: declare a difference in delta_degC or K
called_difference:
  cause: this step is named as a difference, but its formula gives a temperature counted from absolute
    zero
  fix: subtract the temperature that it is counted from; declare a rise or a drop in delta_degC or
    K
called_temperature:
  cause: this step is named as a temperature, but its formula gives a difference of two
  fix: 'if one of the values in °C is itself a rise or a drop, declare it in delta_degC or K; if the
    result is a difference, state unit: delta_degC'
taken_as_difference:
  cause: this value in kelvins is taken for a difference of temperatures, so 273.15 is not subtracted
  fix: 'for a temperature write kelvin(...) round it; for a difference state unit: delta_degC'
weights:
  cause: this is a mean temperature only while its weights add up to 1, as they do for the default
    data
  fix: divide by the sum of the weights or by count(t), or write mean(t)
