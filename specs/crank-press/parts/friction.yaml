format: 1
part: true
title: Фрикционные муфты и тормоза
include: [crank-press/parts/press]

given:
  f_lining:
    name: коэффициент трения фрикционного материала
    symbol: f_ф
    default: 0.35
    range: 0.3 .. 0.4
    above: 0
  F_insert:
    name: площадь рабочей поверхности вставки
    symbol: F_вс
    unit: cm^2
    default: 50
    range: 20 .. 100
    above: 0
  R_out: {name: наружный радиус дисков, symbol: R_1, unit: mm, default: 280, range: 230 .. 380, above: 0}
  R_in: {name: внутренний радиус дисков, symbol: R_2, unit: mm, default: 180, range: 120 .. 220, min: 0}

functions:
  # The friction torque of the discs per unit pressure.
  disc_torque(outer, inner, faces):
    formula: 2 / 3 * pi * (outer^3 - inner^3) * f_lining * faces
  disc_area(outer, inner):
    formula: pi * (outer^2 - inner^2)

steps:
  t_switch:
    text: Пресс использует только часть своих ходов. С учётом этого находим время между включениями
    name: время между включениями
    formula: period(n_strokes, p_use)
    symbol: t_вкл
    unit: s
    ref: разд. «Муфты»
