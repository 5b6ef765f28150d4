format: 1
title: Размеры валков по производительности
section: §2.3.2
aim: Подобрать диаметр и длину валков по заданной производительности.
statement: >-
  Вальцы должны давать производительность {G_target} при времени цикла {t_cycle}. Найти объём загрузки,
  диаметр и длину валков, если длина втрое больше диаметра.
ref: §2.3.2
include: [polymer-rolls/parts/nip]
assumed: Исходные данные в пособии не заданы и приняты для примера.

given:
  G_target:
    name: требуемая производительность
    symbol: G
    unit: kg/h
    default: 500
    range: 100 .. 800
    above: 0
  rho: {}
  t_cycle: {}
  k_use: {}
  k_load: {}

steps:
  V_load:
    text: Объём единовременной загрузки выражаем из формулы производительности
    name: объём загрузки
    formula: G_target * t_cycle / (rho * k_use)
    symbol: q
    unit: dm^3
  D:
    text: >-
      Загрузка пропорциональна произведению диаметра валка на его длину, равную трём диаметрам. Находим
      диаметр
    name: диаметр валка
    formula: sqrt(V_load / (3 * k_load))
    unit: mm
  L:
    text: Находим рабочую длину валка
    name: рабочая длина валка
    formula: 3 * D
    unit: mm

find: [V_load, D, L]

conclusion:
  - text: Найденные размеры округляют вверх до стандартных по ГОСТ 14333-73; его таблиц в пособии нет.

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {V_load: 98.039 dm^3, D: 660.10 mm, L: 1980.3 mm}
  - {name: производительность не задана, set: {G_target: 0}, refused: true}

invariants:
  - name: вальцы найденных размеров дают требуемую производительность
    other: {use: polymer-rolls/output, same: [D, L, rho, t_cycle, k_use, k_load]}
    holds: other(G_batch) == G_target
  - name: диаметр пропорционален корню из производительности
    change: {G_target: 4 * G_target}
    holds: new(D) == 2 * D
