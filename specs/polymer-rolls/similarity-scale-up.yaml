format: 1
title: Распорное усилие и мощность по теории подобия
section: §1.1
aim: Перенести результаты опытов на лабораторных вальцах на проектируемую машину.
statement: >-
  По опытам на вальцах с валками диаметром {d_model} получены коэффициенты критериальных уравнений.
  Найти распорное усилие и мощность привода вальцов с валками диаметром {D}.
ref: §1.1
include: [polymer-rolls/parts/nip, polymer-rolls/parts/machines]
editorial: >-
  Исходные данные, коэффициенты и показатели степени в пособии не заданы и приняты для примера.
  Для расчёта настоящей машины их находят из опытов с тем же материалом.

given:
  rho: {}
  D: {}
  d_model: {name: диаметр валка опытных вальцов, symbol: d, unit: m, default: 0.16, range: 0.1 .. 0.3, above: 0}
  h_sheet: {name: толщина листа на выходе, symbol: h_л, unit: mm, default: 3, range: 1 .. 8, above: 0}
  b: {name: ширина листа, unit: m, default: 2, range: 0.5 .. 2.1, above: 0}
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
  scheme:
    figure:
      caption: Опытные и проектируемые вальцы (без масштаба)
      task: true
      height: 42
      sketch:
        - {circle: [0, [0.9, -0.9]], diameter: 1.6}
        - {dimension: [[0, 0.1], [0, 1.7]], side: left, label: "{d_model}"}
        - {rect: [[3.6, -0.9], [5, 0.9]], fill: grey}
        - {rect: [[5, -0.25], [8, 0.25]], fill: grey}
        - {circle: [5, [2.25, -2.25]], diameter: 4}
        - {dimension: [[5, -4.25], [5, -0.25]], side: inside, label: "{D}"}
        - {dimension: [[8, -0.25], [8, 0.25]], side: right, offset: 3, label: "{h_sheet}"}
        - {force: [5, 2.25], direction: up, style: pull, label: "{F_sep}"}
        - {rect: [[10.6, [1.75, -2.75]], [18.4, [2.75, -1.75]]]}
        - {rect: [[11.3, [0.25, -4.25]], [17.7, [4.25, -0.25]]]}
        - {rect: [[11.8, -4.4], [17.2, 0.25]], fill: grey}
        - {dimension: [[11.8, -4.4], [17.2, -4.4]], side: below, label: "{b}"}
  scale:
    heading: Симплексы подобия
    text: Масштаб перехода от опытных вальцов к проектируемым равен отношению диаметров валков
    name: масштабный коэффициент
    formula: d_model / D
    symbol: S_d
    instruction: true
  S_h:
    text: Толщину листа относим к диаметру валка
    name: симплекс толщины
    formula: h_sheet / D
    instruction: true
  S_b:
    text: Так же поступаем с шириной листа
    name: симплекс ширины
    formula: b / D
    instruction: true
  x_F: {formula: "exp_F[1]", symbol: x_1, hide: true}
  y_F: {formula: "exp_F[2]", symbol: y_1, hide: true}
  z_F: {formula: "exp_F[3]", symbol: z_1, hide: true}
  u_F: {formula: "exp_F[4]", symbol: u_1, hide: true}
  v_F: {formula: "exp_F[5]", symbol: v_1, hide: true}
  x_N: {formula: "exp_N[1]", symbol: x_2, hide: true}
  y_N: {formula: "exp_N[2]", symbol: y_2, hide: true}
  z_N: {formula: "exp_N[3]", symbol: z_2, hide: true}
  u_N: {formula: "exp_N[4]", symbol: u_2, hide: true}
  v_N: {formula: "exp_N[5]", symbol: v_2, hide: true}
  F_sep:
    heading: Усилие и мощность
    text: Распорное усилие находим
    name: распорное усилие
    formula: k_F * rho * D^x_F * scale^y_F * S_h^z_F * S_b^u_F * f^v_F * A / 1000
    units: {rho: kg/m^3, D: m}
    symbol: F_п
    unit: kN
    ref: (1.1)
    instruction: true
  N_drive:
    text: Мощность привода находим
    name: мощность привода
    formula: k_N * rho * D^x_N * scale^y_N * S_h^z_N * S_b^u_N * f^v_N * A / 1000
    units: {rho: kg/m^3, D: m}
    symbol: N_п
    unit: kW
    ref: (1.2)
    instruction: true
    editorial:
      change: Вид уравнений (1.1) и (1.2) восстановлен по перечню входящих в них величин.

find: [scale, F_sep, N_drive]

conclusion:
  - text: Результат верен лишь для того материала и тех режимов, для которых найдены коэффициенты.

random:
  rows:
    - {from: machines, take: [D]}
    - {from: compounds, take: [rho]}
  draw:
    f: [1.08, 1.11, 1.14, 1.17, 1.22, 1.27]
    d_model: {range: 0.1 .. 0.25, step: 0.005}
    h_sheet: {range: D / 170 .. D / 95, step: 0.1}
    b: {range: 2 * D .. 2.8 * D, step: 0.01}
    A: {range: 0.4 .. 0.7, step: 0.01}
  require:
    - {that: 100 kN/m <= F_sep / b <= 600 kN/m}

instructions:
  - >-
    Показатели степени в исходных данных перечислены в порядке x, y, z, u, v; индекс 1 относится к усилию,
    индекс 2 — к мощности.

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главам 1 и 2 и
    приложениям А и Б один номер варианта означает одни и те же вальцы и одну резиновую смесь.
  table: |
    variant | rho, kg/m^3 | D, m  | d_model, m | h_sheet, mm | b, m | f    | A
    1       | 1050        | 0.55  | 0.115      | 4.6         | 1.36 | 1.08 | 0.69
    2       | 1180        | 0.315 | 0.19       | 2           | 0.75 | 1.17 | 0.64
    3       | 1350        | 0.66  | 0.19       | 5           | 1.52 | 1.27 | 0.63
    4       | 1100        | 0.45  | 0.16       | 3.8         | 1.24 | 1.11 | 0.66
    5       | 1220        | 0.61  | 0.14       | 6.1         | 1.42 | 1.22 | 0.52
    6       | 1250        | 0.4   | 0.23       | 3.4         | 1.08 | 1.08 | 0.59
    7       | 1150        | 0.315 | 0.11       | 3           | 0.77 | 1.08 | 0.49
    8       | 1200        | 0.66  | 0.22       | 5.7         | 1.4  | 1.22 | 0.68
    9       | 1100        | 0.45  | 0.18       | 4.8         | 1.06 | 1.27 | 0.59
    10      | 1220        | 0.61  | 0.205      | 6.4         | 1.69 | 1.11 | 0.69
    11      | 1250        | 0.4   | 0.165      | 3.2         | 0.82 | 1.11 | 0.44
    12      | 1150        | 0.55  | 0.135      | 3.7         | 1.22 | 1.17 | 0.62
    13      | 1200        | 0.66  | 0.155      | 4.2         | 1.64 | 1.22 | 0.61
    14      | 1050        | 0.45  | 0.21       | 3.4         | 1.11 | 1.14 | 0.48
    15      | 1180        | 0.61  | 0.235      | 4.2         | 1.59 | 1.08 | 0.51
    16      | 1350        | 0.4   | 0.11       | 3           | 0.81 | 1.22 | 0.69
    17      | 1150        | 0.55  | 0.19       | 5.9         | 1.18 | 1.17 | 0.6
    18      | 1200        | 0.315 | 0.145      | 2.8         | 0.84 | 1.27 | 0.6
    19      | 1050        | 0.45  | 0.195      | 4.8         | 1.14 | 1.08 | 0.54
    20      | 1180        | 0.61  | 0.145      | 6.1         | 1.49 | 1.27 | 0.52
    21      | 1350        | 0.4   | 0.12       | 4.3         | 0.81 | 1.11 | 0.7
    22      | 1100        | 0.55  | 0.195      | 4.6         | 1.21 | 1.14 | 0.55
    23      | 1220        | 0.315 | 0.21       | 2.1         | 0.64 | 1.17 | 0.51
    24      | 1250        | 0.66  | 0.125      | 4.8         | 1.83 | 1.17 | 0.49
    25      | 1180        | 0.61  | 0.245      | 4.1         | 1.42 | 1.22 | 0.47
    26      | 1350        | 0.4   | 0.155      | 2.8         | 1.1  | 1.11 | 0.61
    27      | 1100        | 0.55  | 0.2        | 6           | 1.2  | 1.27 | 0.69
    28      | 1220        | 0.315 | 0.14       | 2.8         | 0.69 | 1.22 | 0.6
    29      | 1250        | 0.66  | 0.12       | 6.4         | 1.57 | 1.11 | 0.67
    30      | 1150        | 0.45  | 0.125      | 3.4         | 1.14 | 1.17 | 0.7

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
