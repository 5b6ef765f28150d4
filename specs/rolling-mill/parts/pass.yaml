format: 1
part: true
title: Очаг деформации
include: [rolling-mill/parts/manual]

given:
  h0: {name: толщина до прохода, symbol: h_0, unit: mm, range: 0.35 .. 260, above: 0}
  h1: {name: толщина после прохода, symbol: h_1, unit: mm, range: 0.2 .. 250, above: 0}
  b0: {name: ширина до прохода, symbol: b_0, unit: mm, range: 900 .. 1650, above: 0}
  delta_b:
    name: уширение
    symbol: Δb
    unit: mm
    default: 0
    range: 0 .. 10
    min: 0
    editorial: >-
      В таблицах пособия уширения нет, поэтому во всех вариантах оно равно нулю. Его задают случайные данные или
      измерение.
  mu: {name: коэффициент трения, range: 0.025 .. 0.7, above: 0}
  R_roll: {name: радиус валков, symbol: R, unit: mm, range: 180 .. 900, above: 0}

require:
  - {that: h1 < h0, else: после прохода полоса должна стать тоньше}
  - {that: alpha_bite < 2 * mu, else: "обжатие слишком велико для такого трения, и валки буксуют"}

steps:
  delta_h:
    text: Абсолютное обжатие находим
    name: абсолютное обжатие
    formula: h0 - h1
    symbol: Δh
    unit: mm
    ref: §2.2, (2.1)
  reduction:
    text: Относительное обжатие находим
    name: относительное обжатие
    formula: delta_h / h0
    symbol: ε
    unit: "%"
    ref: §2.2, (2.4)
  b1:
    text: Находим ширину после прохода
    name: ширина после прохода
    cases:
      - {when: delta_b == 0, text: она не меняется, formula: b0}
      - {text: учитываем уширение, formula: b0 + delta_b}
    symbol: b_1
    unit: mm
    digits: 4
    ref: §2.2, (2.2)
    instruction: true
  elongation:
    text: Объём металла не меняется, поэтому вытяжка равна отношению площадей сечения до и после прохода
    name: коэффициент вытяжки
    formula: h0 * b0 / (h1 * b1)
    symbol: λ
    ref: §2.2
    instruction: true
  L1:
    text: Длину полосы после прохода находим
    name: длина после прохода
    formula: L0 * elongation
    symbol: L_1
    unit: m
    ref: §2.2, (2.8)
  h_mean:
    text: Находим среднюю толщину полосы в очаге деформации
    name: средняя толщина
    formula: (h0 + h1) / 2
    symbol: h_ср
    unit: mm
    ref: §2.2
  b_mean:
    text: Находим среднюю ширину полосы в очаге деформации
    name: средняя ширина
    cases:
      - {when: delta_b == 0, text: она равна начальной, formula: b0}
      - {text: берём полусумму, formula: (b0 + b1) / 2}
    symbol: b_ср
    unit: mm
    digits: 4
    ref: §2.2
  l_contact:
    text: Длину очага деформации без учёта сплющивания валков находим
    name: длина очага деформации
    formula: sqrt(R_roll * delta_h)
    symbol: l_д
    unit: mm
    ref: §2.2, (2.12)
  alpha_bite:
    text: Угол захвата находим
    name: угол захвата
    formula: sqrt(delta_h / R_roll)
    symbol: α
    unit: rad
    ref: §2.2, (2.13)

# A variant is schedule.pass. Tables 2.1 and 3.1 of the manual are the same.
variants:
  ref: табл. 2.1 (§2.2) и 3.1 (§2.3)
  editorial: >-
    В вариантах 2.2, 3.2 и 3.4 толщины исправлены по соседним проходам (1,51, 213 и 190 мм вместо 1510, 212 и 196
    мм).
  table: |
    N   | h0, mm | h1, mm | b0, mm | mu    | R_roll, mm
    1.1 | 2,3    | 1,715  | 1050   | 0,03  | 240
    1.2 | 1,715  | 1,26   | 1050   | 0,03  | 240
    1.3 | 1,26   | 0,87   | 1050   | 0,03  | 240
    1.4 | 0,87   | 0,535  | 1050   | 0,03  | 240
    1.5 | 0,535  | 0,35   | 1050   | 0,03  | 240
    2.1 | 2,3    | 1,51   | 960    | 0,035 | 200
    2.2 | 1,51   | 0,95   | 960    | 0,035 | 200
    2.3 | 0,95   | 0,605  | 960    | 0,035 | 200
    2.4 | 0,605  | 0,39   | 960    | 0,035 | 200
    2.5 | 0,39   | 0,265  | 960    | 0,035 | 200
    3.1 | 240    | 228    | 1560   | 0,7   | 900
    3.2 | 228    | 213    | 1560   | 0,7   | 900
    3.3 | 213    | 190    | 1548   | 0,7   | 900
    3.4 | 190    | 165    | 1550   | 0,7   | 900
    3.5 | 165    | 140    | 1536   | 0,7   | 900
    3.6 | 140    | 120    | 1540   | 0,7   | 900
    3.7 | 120    | 100    | 1524   | 0,7   | 900
