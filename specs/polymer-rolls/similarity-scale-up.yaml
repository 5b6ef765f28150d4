format: 1
title: Распорное усилие и мощность по теории подобия
section: §1.1
aim: Перенести результаты опытов на лабораторных вальцах на проектируемую машину.
statement: >-
  По опытам на вальцах с валками диаметром {d_model} получены коэффициенты критериальных уравнений.
  Найти распорное усилие и мощность привода вальцов с валками диаметром {D}.
ref: §1.1
include: [polymer-rolls/parts/nip]
assumed: >-
  Исходные данные, коэффициенты и показатели степени в пособии не заданы и приняты для примера.
  Для расчёта настоящей машины их находят из опытов с тем же материалом.

given:
  rho: {}
  D: {}
  d_model: {name: диаметр валка опытных вальцов, symbol: d, unit: m, default: 0.16, range: 0.1 .. 0.3, above: 0}
  h_sheet: {name: толщина листа на выходе, symbol: h_л, unit: mm, default: 3, range: 1 .. 8, above: 0}
  b: {name: ширина листа, unit: m, default: 2, range: 0.6 .. 2.1, above: 0}
  f: {}
  A: {name: физический параметр готовой массы, default: 0.5, range: 0.2 .. 1, above: 0}
  k_F: {name: коэффициент уравнения усилия, symbol: k_1, default: 1500, range: 500 .. 3000, above: 0}
  k_N: {name: коэффициент уравнения мощности, symbol: k_2, default: 400, range: 100 .. 800, above: 0}
  exp_F:
    name: показатели степени в уравнении усилия (по порядку x, y, z, u, v)
    symbol: e_F
    default: [2, 0.1, 0.1, 0.7, 0.2]
    range: -3 .. 3
    length: 5 .. 5
  exp_N:
    name: показатели степени в уравнении мощности (по порядку x, y, z, u, v)
    symbol: e_N
    default: [2.3, 0.1, 0.1, 0.6, 0.25]
    range: -3 .. 3
    length: 5 .. 5

require:
  - {that: count(exp_F) == 5 and count(exp_N) == 5, else: в каждом уравнении должно быть пять показателей степени}

steps:
  scale:
    heading: Симплексы подобия
    text: Масштаб перехода от опытных вальцов к проектируемым равен отношению диаметров валков
    name: масштабный коэффициент
    formula: d_model / D
    symbol: S_d
  S_h:
    text: Толщину листа относим к диаметру валка
    name: симплекс толщины
    formula: h_sheet / D
  S_b:
    text: Так же поступаем с шириной листа
    name: симплекс ширины
    formula: b / D
  F_sep:
    heading: Усилие и мощность
    text: Распорное усилие находим
    name: распорное усилие
    formula: k_F * rho * D^exp_F[1] * scale^exp_F[2] * S_h^exp_F[3] * S_b^exp_F[4] * f^exp_F[5] * A
    units: {rho: kg/m^3, D: m}
    symbol: F_п
    unit: N
    ref: (1.1)
  N_drive:
    text: Мощность привода находим
    name: мощность привода
    formula: k_N * rho * D^exp_N[1] * scale^exp_N[2] * S_h^exp_N[3] * S_b^exp_N[4] * f^exp_N[5] * A
    units: {rho: kg/m^3, D: m}
    symbol: N_п
    unit: W
    ref: (1.2)
    assumed: Вид уравнений (1.1) и (1.2) восстановлен по перечню входящих в них величин.

find: [scale, F_sep, N_drive]

conclusion:
  - text: Результат верен лишь для того материала и тех режимов, для которых найдены коэффициенты.

random:
  vary: [rho, D, d_model, h_sheet, b, f, A]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {exp_F: [2.1, 0.15, 0.12, 0.7, 0.2], exp_N: [2.3, -0.2, 0.1, 0.6, 0.25]}
    expect: {scale: 0.242424, F_sep: 3.6166e5 N, N_drive: 1.469e5 W}
  - {name: не хватает показателя степени, set: {exp_F: [2, 0.1, 0.1, 0.7]}, refused: true}

invariants:
  - name: усилие и мощность пропорциональны плотности
    change: {rho: 1.5 * rho}
    holds: new(F_sep) == 1.5 * F_sep and new(N_drive) == 1.5 * N_drive
  - name: при удвоении всех размеров результаты растут как степень диаметра
    change: {D: 2 * D, d_model: 2 * d_model, h_sheet: 2 * h_sheet, b: 2 * b}
    holds: new(F_sep) == 2^exp_F[1] * F_sep and new(N_drive) == 2^exp_N[1] * N_drive
