format: 1
title: Определение модуля упругости по результатам измерений
manual: Примеры заданий calcgraph
section: Лабораторная работа
layout: practical
aim: Обработать прямые измерения диаметра образца и найти модуль упругости по его удлинениям.

given:
  d: {name: отсчёты диаметра, unit: mm, length: 3 .. 8, range: 9 .. 21, above: 0}
  P: {name: доверительная вероятность, default: 0.95, above: 0, below: 1}
  l: {name: база измерения, unit: mm, default: 100, above: 0}
  F: {name: ступени нагрузки, unit: kN, default: [5, 10, 15, 20, 25]}
  y: {name: удлинения, symbol: Δl, unit: mm, length: F}

steps:
  scheme:
    figure:
      caption: Образец
      task: true
      width: 110
      sketch:
        - {shaft: [0, 10], diameter: 1}
        - {axis: [[0, 0], [10, 0]]}
        - {force: [0, 0], direction: left, style: pull, label: "{F}"}
        - {force: [10, 0], direction: right, style: pull, label: "{F}"}
        - {dimension: [[2, -0.5], [8, -0.5]], label: "{l=}"}
        - {leader: [6, 0.5], label: "{d}"}
  d_m:
    heading: Диаметр образца
    name: средний диаметр
    symbol: d̄
    formula: mean(d)
    unit: mm
    decimals: 3
    ref: (1)
  s: {name: среднее квадратическое отклонение, formula: stdev(d), unit: mm, ref: (2)}
  t: {name: коэффициент Стьюдента, formula: "student(P, count(d) - 1)", ref: (3)}
  Delta:
    name: случайная погрешность диаметра
    symbol: Δd
    formula: t * s / sqrt(count(d))
    unit: mm
    decimals: 3
    ref: (4)
  k:
    heading: Модуль упругости
    name: податливость образца
    text: Наклон прямой находим методом наименьших квадратов
    formula: slope(F, y)
    unit: mm/kN
    ref: (5)
  y_0: {name: сдвиг нуля, symbol: Δl_0, formula: "intercept(F, y)", unit: mm, ref: (6)}
  graph:
    figure:
      caption: Отсчёты и проведённая по ним прямая
      over: {variable: f, unit: kN, from: 0, to: max(F)}
      x: {symbol: F}
      height: 45
      y: {symbol: Δl, unit: mm}
      plot:
        - {curve: y_0 + k * f, label: прямая}
        - {curve: y, x: F, style: points, label: отсчёты}
  E: {name: модуль упругости, formula: 4 * l / (pi * d_m^2 * k), unit: GPa, ref: (7)}

find: [d_m, Delta, E]

variants:
  editorial: Отсчёты составлены для этого примера, а не измерены.
  table: |
    variant | d, mm                             | y, mm
    1       | 14.85; 14.80; 14.84; 14.81; 14.79 | 0.016; 0.029; 0.045; 0.058; 0.074
    2       | 10.02; 9.98; 10.05; 10.01; 9.97   | 0.032; 0.061; 0.094; 0.123; 0.156
    3       | 12.11; 12.06; 12.09; 12.14; 12.08 | 0.023; 0.042; 0.065; 0.086; 0.106
    4       | 15.96; 16.03; 15.99; 16.05; 16.00 | 0.036; 0.070; 0.107; 0.141; 0.178
    5       | 19.94; 19.90; 19.97; 19.92; 19.95 | 0.015; 0.028; 0.045; 0.058; 0.073
    6       | 13.52; 13.47; 13.49; 13.55; 13.50 | 0.033; 0.063; 0.096; 0.128; 0.158
    7       | 17.98; 18.04; 18.01; 17.96; 18.06 | 0.029; 0.055; 0.084; 0.112; 0.139
    8       | 11.03; 10.96; 11.00; 10.98; 11.05 | 0.026; 0.051; 0.075; 0.102; 0.126

random:
  rows: [{from: variants}]
  draw:
    d: {range: d - 0.05 mm .. d + 0.05 mm, step: 0.01, order: any}
    y: {range: 0.95 * y .. 1.05 * y, step: 0.001}

examples:
  - variant: 1
    expect: {d_m: 14.818 mm, s: 0.025884 mm, Delta: 0.032140 mm, k: 0.0029000 mm/kN, E: 199.96 GPa}

invariants:
  - name: сдвиг всех отсчётов не меняет погрешности
    change: {d: d + 1 mm}
    holds: new(s) == s and new(d_m) == d_m + 1 mm
    over: variants
