format: 1
title: Затухающие колебания груза
manual: Примеры заданий calcgraph
section: Теоретическая механика
statement: >-
  Груз на пружине с демпфером отведён от положения равновесия на {x_0} и отпущен без начальной
  скорости. Найти, когда он впервые пройдёт положение равновесия, его наибольшую скорость и
  наибольшее отклонение в другую сторону.

given:
  M: {name: масса груза, symbol: m, unit: kg, range: 1 .. 5, above: 0}
  k: {name: жёсткость пружины, symbol: c, unit: N/m, range: 100 .. 500, above: 0}
  b: {name: коэффициент сопротивления, unit: N*s/m, range: 2 .. 10, min: 0}
  x_0: {name: начальное отклонение, unit: mm, range: 10 .. 50, above: 0}

require:
  - {that: b^2 < 2 * M * k, else: "сопротивление так велико, что колебания почти не видны"}

steps:
  scheme:
    figure:
      caption: Груз на пружине с демпфером
      task: true
      width: 90
      sketch:
        - {rect: [[-0.3, -1.2], [0, 1.2]], fill: hatch}
        - line: [[0, 0.5], [0.8, 0.5], [1, 0.8], [1.4, 0.2], [1.8, 0.8], [2.2, 0.2], [2.6, 0.8],
                 [3, 0.2], [3.2, 0.5], [4, 0.5]]
        - {text: [2, 0.8], side: above, label: "{k}"}
        - {line: [[0, -0.5], [1.5, -0.5]]}
        - {line: [[2.6, -0.2], [1.5, -0.2], [1.5, -0.8], [2.6, -0.8]]}
        - {line: [[2.1, -0.28], [2.1, -0.72]], style: bold}
        - {line: [[2.1, -0.5], [4, -0.5]]}
        - {text: [2, -0.8], side: below, label: "{b}"}
        - {box: [[4, -0.9], [5.8, 0.9]], label: "{M}"}
        - {arrow: [[5.8, 0], [7, 0]], label: "{x_0}"}
  T: {name: период колебаний без затухания, formula: 2 * pi * sqrt(M / k), unit: s, ref: (1)}
  motion:
    text: Движение груза на протяжении четырёх периодов описывают уравнения
    ode: ["diff(x, t) == v", "M * diff(v, t) == -b * v - k * x"]
    over: {variable: t, unit: s, from: 0, to: 4 * T}
    unknowns:
      x: {name: отклонение, unit: mm, start: x_0}
      v: {name: скорость, unit: m/s, start: 0}
    ref: (2)
  graph:
    figure:
      caption: Отклонение груза
      over: {variable: t, unit: s, from: 0, to: 4 * T}
      height: 40
      plot: [{curve: x(t)}]
  t_1:
    name: время до положения равновесия
    formula: root(x(t) == 0, t, 0, T / 2)
    unit: s
    ref: (3)
  v_max: {name: наибольшая скорость, formula: "maximum(-v(t), t, 0, T)", unit: m/s, ref: (4)}
  x_1:
    name: наибольшее отклонение в другую сторону
    formula: maximum(-x(t), t, 0, T)
    unit: mm
    ref: (5)

find: [t_1, v_max, x_1]

variants:
  table: |
    variant | M, kg | k, N/m | b, N*s/m | x_0, mm
    1       | 2     | 200    | 4        | 20
    2       | 1     | 150    | 3        | 30
    3       | 3     | 400    | 8        | 25
    4       | 1.5   | 300    | 5        | 15
    5       | 4     | 250    | 10       | 40
    6       | 2.5   | 120    | 2        | 35
    7       | 5     | 500    | 9        | 10
    8       | 1.2   | 450    | 6        | 45
    9       | 3.5   | 180    | 7        | 50
    10      | 4.5   | 350    | 3.5      | 28

random:
  failing: 0

examples:
  # From the closed form x = x_0·exp(−nt)·(cos ωt + (n/ω)·sin ωt).
  - {variant: 1, expect: {t_1: 0.167938 s, v_max: 0.172520 m/s, x_1: 14.5850 mm}}

invariants:
  - name: демпфер только отнимает энергию
    holds: M * v_max^2 <= k * x_0^2 and x_1 <= x_0
    draws: 6
