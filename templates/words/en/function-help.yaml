pi: The number π.
sqrt(x): The square root.
cbrt(x): The cube root.
abs(x): The absolute value.
sign(x): −1, 0 or 1, by the sign.
spow(x, p): The power of the absolute value, with the sign of x.
exp(x): e to the power x.
ln(x): The natural logarithm.
lg(x): The logarithm to base 10.
floor(x): The whole number at or below x.
ceil(x): The whole number at or above x.
mod(a, b): The remainder of a divided by b.
sin(a): "The sine. An angle carries its unit: sin(30 deg)."
cos(a): "The cosine. An angle carries its unit: cos(30 deg)."
tan(a): "The tangent. An angle carries its unit: tan(30 deg)."
cot(a): "The cotangent. An angle carries its unit: cot(30 deg)."
asin(x): The angle whose sine is x.
acos(x): The angle whose cosine is x.
atan(x): The angle whose tangent is x.
atan2(y, x): The direction of the vector (x, y), from −180° to 180°.
sinh(x): The hyperbolic sine.
cosh(x): The hyperbolic cosine.
tanh(x): The hyperbolic tangent.
kelvin(t): A temperature in °C as an absolute one.
min(a, b, …): The least of these values, or of one list.
max(a, b, …): The greatest of these values, or of one list.
round_up(x, sizes): Up to a series, such as Ra40, or to a step, such as 5 mm.
round_down(x, sizes): Down to a series, such as Ra40, or to a step, such as 5 mm.
round_nearest(x, sizes): To the nearest size of a series, or multiple of a step.
diff(formula, x): The derivative by x.
integral(formula, x, from, to): The integral. A fifth argument lists its cusps and jumps.
root(left == right, x, from, to): The root of the equation between the limits.
maximum(formula, x, from, to): The greatest value between the limits.
minimum(formula, x, from, to): The least value between the limits.
argmax(formula, x, from, to): The x at which the value is greatest.
argmin(formula, x, from, to): The x at which the value is least.
sum(xs): The sum of a list.
count(xs): How many values a list has.
mean(xs): The arithmetic mean.
stdev(xs): The standard deviation of a sample.
student(P, dof): Student's two-sided coefficient for a confidence and its degrees of freedom.
slope(xs, ys): The slope of the least-squares line.
intercept(xs, ys): The value of the least-squares line at x = 0.
all(condition): Whether it holds for every value of a list.
any(condition): Whether it holds for some value of a list.
position(condition): The number of the first value for which it holds.
range(from, to, step): A list with this step, with both ends.
points(from, to, count): So many evenly spaced values, with both ends.
join(a, b, …): One list of these values and lists.
sort(xs): The list in rising order.
slice(xs, first, last): A part of a list; −1 is its last value.
differences(xs): The steps between neighbours.
running_sum(xs): The partial sums.
interpolate(xs, ys, x): The value at x of the broken line through the points.
area(xs, ys): The area under the broken line through the points.
passed(use): Whether every check of a used assignment holds.
new(x): "In an invariant: x after `change`."
other(x): "In an invariant: x in the `other` assignment."
