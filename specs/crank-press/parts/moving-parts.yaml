format: 1
part: true
title: Вес и сила инерции подвижных частей
ref: разд. «Уравновешиватели»
include: [crank-press/parts/press]

# The including spec defines m_moving.
given:
  m_slide: {name: масса ползуна, symbol: m_полз, unit: kg, default: 450, range: 50 .. 1600, above: 0}
  m_rod: {name: масса шатуна, symbol: m_шат, unit: kg, default: 180, range: 20 .. 650, min: 0}
  m_die: {name: масса верхней части штампа, symbol: m_шт, unit: kg, default: 200, range: 20 .. 700, min: 0}

steps:
  G_weight:
    text: Вес подвижных частей равен
    name: вес подвижных частей
    formula: m_moving * 9.81 m/s^2
    symbol: G_п
    unit: kN
  G_inertia:
    text: Находим силу инерции в нижнем положении ползуна, где она максимальна
    name: сила инерции
    formula: G_weight * n_strokes^2 * R * (1 + lam) / 895
    symbol: G_и
    unit: kN
    units: {G_weight: kN, n_strokes: rpm, R: m}
  G_design:
    text: Расчётная нагрузка складывается из веса и силы инерции
    name: расчётная нагрузка
    formula: G_weight + G_inertia
    symbol: G_р
    unit: kN
