format: 1
part: true
title: Геометрические характеристики сечений валка
include: [common/sections]

# Kinds of section: 1 a ring, 2 with a keyway, 3 with two opposite keyways, 4 with peripheral channels.
functions:
  keyway_J(D, b, t): {formula: b * t * (D - t)^2 / 4}
  # For three or more evenly spaced channels the squares of their sines add up to n/2.
  channels_J(n, r, d): {formula: n * pi * d^2 / 4 * (d^2 / 16 + r^2 / 2)}
  cut_J(kind, D, b, t, n, r, d):
    cases:
      - {when: kind == 1, text: Для сплошного кольца, formula: 0}
      - {when: kind == 2, text: Для сечения с одним пазом, formula: "keyway_J(D, b, t)"}
      - {when: kind == 3, text: Для сечения с двумя пазами, formula: "2 * keyway_J(D, b, t)"}
      - {when: kind == 4, text: Для сечения с каналами, formula: "channels_J(n, r, d)"}
  section_W(J, D): {formula: 2 * J / D}
  keyway_fits(D, d, t): {formula: t < (D - d) / 2}
  channels_apart(n, r, d): {formula: n >= 3 and 2 * r * sin(pi / n) > d}
  channels_inside(D, d, r, d_hole): {formula: d + d_hole < 2 * r < D - d_hole}

given:
  b_key: {name: ширина шпоночного паза, symbol: b, unit: mm, default: 32, range: 16 .. 40, min: 0}
  t_key: {name: глубина шпоночного паза, symbol: t, unit: mm, default: 11, range: 5 .. 13, min: 0}
  n_holes: {name: число периферийных каналов, symbol: K, default: 12, range: 6 .. 16, min: 0, integer: true}
  r_holes: {name: радиус окружности центров каналов, symbol: r_1, unit: mm, min: 0}
  d_hole: {name: диаметр канала, symbol: d_1, unit: mm, default: 16, range: 10 .. 20, min: 0}
