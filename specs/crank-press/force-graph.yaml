format: 1
title: График усилий на ползуне
section: разд. «Построение графика усилий на ползуне»
ref: разд. «График усилий»
statement: >-
  Построить график усилий на ползуне, допускаемых главным валом, зубчатой передачей и муфтой. Нанести на него
  нагрузку заданной операции и установить, можно ли выполнять её на этом прессе.
include: [crank-press/parts/mechanism]

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {}
  f: {above: 0}
  s_rel:
    name: путь ползуна в точках графика нагрузки, в долях хода
    symbol: s_отн
    default: [0, 0.02, 0.03, 0.05]
    range: 0 .. 0.5
    min: 0
    max: 1
    length: 2 .. 4
    assumed: от типового графика вырубки известны только основания трапеции, 0,05 и 0,01, а её положение принято
  P_rel:
    name: усилие в этих точках, в долях номинального
    symbol: P_отн
    default: [0, 1, 1, 0]
    range: 0 .. 1
    min: 0
    length: s_rel

require:
  - {that: count(s_rel) >= 2, else: для графика нагрузки нужны хотя бы две точки}
  - {that: differences(s_rel) > 0, else: точки графика нагрузки должны идти по возрастанию пути}

steps:
  shaft: {use: crank-press/main-shaft, same: all, results: [P_shaft]}
  gear: {use: crank-press/gear-drive, same: all, results: [P_gear]}
  clutch: {use: crank-press/clutch, same: all, results: [P_clutch]}
  P_limit(alpha):
    heading: Допускаемые усилия
    text: При каждом угле усилие ограничено самым слабым из трёх узлов
    name: допускаемое усилие
    args: {alpha: deg}
    formula: min(shaft.P_shaft(alpha), gear.P_gear(alpha), clutch.P_clutch(alpha))
    symbol: P_D
    unit: kN
  P_limit:
    text: Вычисляем допускаемое усилие для каждого угла
    name: допускаемое усилие
    formula: P_limit(alphas)
    symbol: P_D
    unit: kN
  P_envelope:
    text: Остальные детали пресса рассчитаны на номинальное усилие, поэтому сверху график ограничен им
    name: усилие пресса
    formula: min(P_nom, P_limit)
    symbol: "[P]"
    unit: kN
  limits:
    table:
      caption: Допускаемые усилия на ползуне
      columns: [alphas, P_shaft, P_gear, P_clutch, P_limit, P_envelope]
  load_graph:
    heading: Нагрузка операции
    text: Нагрузка задана ломаной в относительных координатах; путь отсчитан от нижнего положения ползуна.
    figure:
      caption: График рабочей нагрузки
      height: 45
      x: {label: путь в долях хода, symbol: s_отн}
      y: {symbol: P/P_н, from: 0}
      plot: [{curve: P_rel, x: s_rel}]
  A_load:
    text: Площадь под этим графиком даёт работу операции
    name: работа деформирования
    formula: P_nom * 2 * R * area(s_rel, P_rel)
    symbol: A_д
    unit: kJ
    ref: разд. «Энергетика»
  S_grid:
    text: Чтобы перенести нагрузку на график усилий, находим для каждого угла путь ползуна
    name: путь
    formula: S(alphas)
    symbol: S
    unit: mm
  s_grid:
    text: Выражаем его в долях хода
    name: относительный путь
    formula: S_grid / (2 * R)
    symbol: s_α
  P_load:
    text: Усилие операции снимаем с её графика; за его пределами нагрузки нет
    name: усилие операции
    cases:
      - when: s_rel[1] <= s_grid <= s_rel[-1]
        formula: P_nom * interpolate(s_rel, P_rel, s_grid)
      - formula: 0 kN
    symbol: P_оп
    unit: kN
  load_share:
    text: Делим его на допускаемое усилие
    name: загрузка
    formula: P_load / P_limit
    symbol: k_α
    ref: дополнение
  loads:
    table: {caption: Усилие операции, columns: [alphas, S_grid, s_grid, P_load, P_limit, load_share]}
  alpha_corner:
    text: Пик нагрузки может попасть между расчётными углами, поэтому находим также углы в вершинах её графика
    name: угол вершины
    formula: root(S(alpha) == 2 * R * s_rel, alpha, 0 deg, 180 deg)
    symbol: α_в
    unit: deg
    ref: дополнение
  P_corner:
    text: Усилия операции в вершинах равны
    name: усилие в вершине
    formula: P_nom * P_rel
    symbol: P_вер
    unit: kN
    ref: дополнение
  P_corner_limit:
    text: Для этих углов по тем же формулам вычисляем усилия по валу, передаче и муфте и берём наименьшее
    name: допускаемое усилие в вершине
    formula: P_limit(alpha_corner)
    symbol: P_Dвер
    unit: kN
    ref: дополнение
  corner_share:
    text: Находим загрузку в вершинах
    name: загрузка в вершине
    formula: P_corner / P_corner_limit
    symbol: k_вер
    ref: дополнение
  usage:
    heading: Проверка операции
    text: Наибольшее отношение нагрузки к допускаемому усилию показывает, насколько загружен пресс
    name: коэффициент загрузки
    formula: max(max(load_share), max(corner_share))
    symbol: k_заг
    ref: дополнение
    assumed: >-
      В пособии графики сравнивают на глаз. Коэффициент загрузки введён здесь; он вычисляется через каждые 10°
      и в вершинах графика нагрузки.
  ok_load:
    text: График операции не должен пересекать ни графики допускаемых усилий, ни линию номинального усилия
    name: допустимость операции
    check: usage <= 1 and max(P_rel) <= 1
    pass: Операцию можно выполнять на этом прессе.
    fail: Операция перегружает пресс.
  graph:
    figure:
      caption: График усилий на ползуне
      over: {variable: a, unit: deg, from: 0, to: "max(90 deg, alpha_corner[-1])"}
      x: {symbol: α}
      y:
        symbol: P
        unit: kN
        from: 0
        to: 2 * max(P_nom, max(P_corner), min(P_shaft), min(P_gear), min(P_clutch))
      height: 85
      plot:
        - {curve: shaft.P_shaft(a), label: главный вал}
        - {curve: gear.P_gear(a), label: зубчатая передача}
        - {curve: clutch.P_clutch(a), label: муфта}
        - curve: P_nom * interpolate(s_rel, P_rel, min(max(S(a) / (2 * R), s_rel[1]), s_rel[-1]))
          from: alpha_corner[1]
          to: alpha_corner[-1]
          style: bold
          label: операция
        - {level: P_nom}

find: [usage, A_load]

random:
  vary: [P_nom, R, L, B_gear, R_clutch]
  require:
    - {that: 0.5 <= usage <= 1.2, else: усилие должно соответствовать размерам узлов}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 0.9, B_gear: 133, s_rel: [0.02, 0.1, 0.25, 0.4], P_rel: [0.3, 0.9, 0.7, 0.1]}
    expect:
      P_limit: [1502.33, 1436.82, 1201.93, 921.960, 762.352, 666.700, 608.452, 575.060, 560.264, 561.180]
      P_envelope: [900.000, 900.000, 900.000, 900.000, 762.352, 666.700, 608.452, 575.060, 560.264, 561.180]
      P_load: [0.00000, 0.00000, 358.277, 629.352, 777.231, 698.068, 562.500, 266.164, 0.00000, 0.00000]
      alpha_corner: [15.5117, 35.2488, 57.6117, 75.7029]
      usage: 1.04705
      ok_load: false
      A_load: 26.6760
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {s_rel: [0, 0.5], P_rel: [0.95, 0.45]}
    expect: {usage: 1.10333, ok_load: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 0.8, P_rel: [0, 1.02, 0.9, 0]}
    expect: {usage: 0.629287, ok_load: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.21}
    expect: {ok_load: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.23}
    expect: {ok_load: false}
  - name: точки графика идут не по порядку
    set: {s_rel: [0, 0.03, 0.02, 0.05]}
    refused: true
  - name: график из одной точки
    set: {s_rel: [0.1], P_rel: [1]}
    refused: true

invariants:
  - name: допускаемое усилие равно наименьшему из усилий по трём узлам
    set: {s_rel: [0, 0.1, 0.3], P_rel: [0.2, 0.9, 0]}
    draws: 20
    holds: all(P_limit == min(P_shaft, P_gear, P_clutch))
  - name: загрузка пропорциональна нагрузке
    set: {s_rel: [0, 0.1, 0.3]}
    change: {P_rel: P_rel / 2}
    draws: 20
    holds: new(usage) == usage / 2
  - name: график по умолчанию даёт работу вырубки из пособия
    over: defaults
    holds: A_load == 0.03 * P_nom * 2 * R
