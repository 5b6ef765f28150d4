format: 1
title: Расчёт стойки на устойчивость
manual: Примеры заданий calcgraph
section: Сопротивление материалов
statement: >-
  Стойка круглого сечения из стали Ст3, шарнирно закреплённая по концам, сжата силой {F}.
  Подобрать её диаметр по ряду Ra40.
include: [common/series]

tables:
  buckling:
    title: Коэффициент продольного изгиба стали Ст3
    editorial: Коэффициенты записаны моделью по памяти; сверьте их со своим учебником.
    keys: {lambda: interpolate}
    table: |
      lambda | phi
      0      | 1.00
      20     | 0.96
      40     | 0.92
      60     | 0.86
      80     | 0.75
      100    | 0.60
      110    | 0.52
      120    | 0.45
      140    | 0.36
      160    | 0.29
      180    | 0.23
      200    | 0.19

given:
  F: {name: сжимающая сила, unit: kN, range: 80 .. 600, above: 0}
  l: {name: длина стойки, unit: m, range: 0.8 .. 3, above: 0}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 160, above: 0}

steps:
  scheme:
    figure:
      caption: Расчётная схема стойки
      task: true
      height: 35
      sketch:
        - {line: [[0, 0], [0, l]], style: bold}
        - {support: [0, 0]}
        - {support: [0, l], style: roller, side: left}
        - {force: [0, l], label: "{F=}"}
        - {dimension: [[0, 0], [0, l]], side: right, label: "{l=}"}
  d_min:
    text: Наименьший диаметр находим из условия прочности на сжатие
    solve: 4 * F / (pi * d_min^2) <= sigma_allow
    unknown: d
    unit: mm
    ref: (1)
  d:
    name: диаметр стойки
    text: Увеличиваем диаметр, пока стойка не станет устойчивой
    pick: Ra40
    from: d_min
    where: stable
    ref: ГОСТ 6636-69
  lambda: {name: гибкость стойки, formula: 4 * l / d, ref: (2)}
  phi:
    name: коэффициент продольного изгиба
    instruction: Коэффициент продольного изгиба находите линейной интерполяцией
    formula: buckling.phi(lambda)
    ref: (3)
  sigma: {name: напряжение сжатия, formula: 4 * F / (pi * d^2), unit: MPa, ref: (4)}
  stable:
    name: устойчивость стойки
    check: sigma <= phi * sigma_allow
    pass: Устойчивость стойки обеспечена.
    fail: Стойка неустойчива.
    ref: (5)

find: [d, lambda, sigma]

variants:
  table: |
    variant | F, kN | l, m
    1       | 150   | 1.5
    2       | 200   | 1.2
    3       | 320   | 2.0
    4       | 100   | 1.0
    5       | 450   | 2.5
    6       | 260   | 1.8
    7       | 120   | 2.2
    8       | 550   | 1.6
    9       | 380   | 3.0
    10      | 90    | 0.8

random:
  failing: 0

examples:
  - {variant: 1, expect: {d: 53 mm, lambda: 113.21, phi: 0.49755, sigma: 67.991 MPa}}

invariants:
  - name: сила меньше критической силы Эйлера
    holds: F < pi^2 * 200 GPa * (pi * d^4 / 64) / l^2
