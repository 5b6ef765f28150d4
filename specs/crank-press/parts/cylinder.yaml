format: 1
part: true
title: Пневматический цилиндр с ресивером

# The cushion is sized in the same way as the counterbalance.
functions:
  bore(force, pressure, number, stem):
    formula: sqrt(4 * force / (pi * pressure * number) + stem^2)
  with_reserve(way):
    formula: 1.15 * way
  receiver(ratio, number, D, length):
    formula: ratio * number * pi * D^2 / 4 * length
