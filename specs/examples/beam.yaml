format: 1
title: Подбор двутавровой балки
manual: Примеры заданий calcgraph
section: Сопротивление материалов
statement: >-
  Стальная балка на двух опорах несёт равномерную нагрузку {q_0} и силу {F} посередине пролёта.
  Подобрать двутавр по прочности и жёсткости с учётом собственного веса балки.

tables:
  beams:
    title: Двутавры стальные горячекатаные
    ref: ГОСТ 8239-89
    editorial: Сортамент записан моделью по памяти; сверьте его со стандартом.
    table: |
      number | mass, kg/m | W_x, cm^3 | I_x, cm^4
      14     | 13.7       | 81.7      | 572
      16     | 15.9       | 109       | 873
      18     | 18.4       | 143       | 1290
      20     | 21.0       | 184       | 1840
      22     | 24.0       | 232       | 2550
      24     | 27.3       | 289       | 3460
      27     | 31.5       | 371       | 5010
      30     | 36.5       | 472       | 7080
      33     | 42.2       | 597       | 9840
      36     | 48.6       | 743       | 13380
    columns:
      mass: {name: масса одного метра, symbol: m}
      W_x: {name: момент сопротивления}
      I_x: {name: момент инерции}

given:
  l: {name: пролёт, unit: m, range: 3 .. 7, above: 0}
  q_0: {name: равномерная нагрузка, unit: kN/m, range: 3 .. 12, min: 0}
  F: {name: сила, unit: kN, range: 5 .. 30, min: 0}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 160, above: 0}
  E: {name: модуль упругости, unit: GPa, default: 200, above: 0}
  g: {name: ускорение свободного падения, unit: m/s^2, default: 9.81}

steps:
  scheme:
    figure:
      caption: Расчётная схема балки
      task: true
      sketch:
        - {line: [[0, 0], [l, 0]], style: bold}
        - {support: [0, 0]}
        - {support: [l, 0], style: roller}
        - {load: [[0, 0], [l, 0]], label: "{q_0=}"}
        - {force: [l / 2, 0], offset: 6, label: "{F=}"}
        - {dimension: [[0, 0], [l, 0]], label: "{l=}"}
  f_allow:
    name: допускаемый прогиб
    instruction: Допускаемый прогиб
    symbol: "[f]"
    formula: l / 250
    unit: mm
    ref: (1)
  beam:
    name: номер двутавра
    text: Подбираем наименьший двутавр, который достаточно прочен и жёсток
    pick: beams
    where: sigma <= sigma_allow and f <= f_allow
    ref: ГОСТ 8239-89
  q: {name: нагрузка с собственным весом, formula: q_0 + beam.mass * g, unit: kN/m, ref: (2)}
  M: {name: наибольший изгибающий момент, formula: q * l^2 / 8 + F * l / 4, unit: kN*m, ref: (3)}
  sigma: {name: наибольшее напряжение, formula: M / beam.W_x, unit: MPa, ref: (4)}
  f:
    name: прогиб посередине пролёта
    formula: (5 * q * l^4 / 384 + F * l^3 / 48) / (E * beam.I_x)
    unit: mm
    ref: (5)

find: [beam, sigma, f]

variants:
  table: |
    variant | l, m | q_0, kN/m | F, kN
    1       | 5    | 6         | 12
    2       | 4    | 8         | 10
    3       | 6    | 4         | 15
    4       | 3.5  | 10        | 8
    5       | 4.5  | 5         | 25
    6       | 6.5  | 7         | 18
    7       | 3    | 9         | 14
    8       | 5.5  | 11        | 20
    9       | 7    | 3         | 6
    10      | 6    | 12        | 30

random:
  failing: 0

examples:
  - {variant: 1, expect: {beam: 22, sigma: 148.65 MPa, f: 16.077 mm}}
  - {set: {l: 7, q_0: 60}, refused: true}

invariants:
  - name: большая сила не даёт более лёгкой балки
    change: {F: 1.2 * F}
    holds: new(beam.mass) >= beam.mass
