format: 1
part: true
title: Геометрические характеристики сечений

# A is the area, J the second moment, W the section modulus in bending and Wp in torsion.
functions:
  circle_A(d): {formula: pi * d^2 / 4}
  # 0.1 and 0.2 are the textbook's round values of π/32 and π/16.
  shaft_W(d): {formula: 0.1 * d^3}
  shaft_Wp(d): {formula: 0.2 * d^3}
  ring_A(D, d): {formula: pi * (D^2 - d^2) / 4}
  ring_J(D, d): {formula: pi * (D^4 - d^4) / 64}
  rectangle_J(b, h): {formula: b * h^3 / 12}
  rectangle_W(b, h): {formula: b * h^2 / 6}
