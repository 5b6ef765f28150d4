format: 1
title: Подбор опор шпинделя по жёсткости
section: формулы (1)–(9)
aim: Подобрать подшипники шпинделя по жёсткости узла и назначить их предварительный натяг.
statement: >-
  Полый шпиндель установлен на двух двухрядных роликоподшипниках типа 3182100. Сила резания {P_cut} и сила
  {Q_gear} на приводной шестерне направлены одинаково. Подобрать наименьшие подшипники, при которых перемещение
  переднего конца не превышает {y_allow}, и найти натяг переднего подшипника при выбранном коэффициенте {K_delta}.
editorial: >-
  Задание связывает два раздела пособия: жёсткость опор по формуле (5) входит в расчёт узла, а натяг находится
  по выбранному коэффициенту податливости. Пары подшипников и размеры шпинделя назначены проектом. Вопросы
  составлены по разделу о конструировании опор; своих вопросов в пособии нет.
include: [spindle-bearings/parts/manual, spindle-bearings/parts/rollers]

tables:
  spindles:
    title: Подшипники типа 3182100 и моменты инерции сечений шпинделя
    editorial:
      change: >-
        В пособии такой таблицы нет. Размеры подшипников записаны моделью по памяти. Диаметр пролёта равен
        среднему из диаметров шеек, диаметр консоли — 1,1 передней шейки, отверстие — половине задней.
    columns:
      number: {name: передний подшипник}
    table: |
      number  | d_B, mm | D_B, mm | b_B, mm | d_A, mm | D_A, mm | b_A, mm | J_1, cm^4 | J_2, cm^4
      3182114 | 70      | 110     | 30      | 55      | 90      | 26      | 72        | 170
      3182116 | 80      | 125     | 34      | 65      | 100     | 26      | 130       | 289
      3182118 | 90      | 140     | 37      | 70      | 110     | 30      | 194       | 464
      3182120 | 100     | 150     | 37      | 80      | 125     | 34      | 309       | 706
      3182122 | 110     | 170     | 45      | 90      | 140     | 37      | 471       | 1030
      3182124 | 120     | 180     | 46      | 95      | 145     | 37      | 631       | 1470
      3182126 | 130     | 200     | 52      | 105     | 160     | 41      | 898       | 2020
      3182128 | 140     | 210     | 53      | 110     | 170     | 45      | 1150      | 2720

given:
  P_cut: {name: сила резания, symbol: P, unit: kN, default: 6, range: 2 .. 20, above: 0}
  Q_gear: {name: сила в зацеплении приводной шестерни, symbol: Q, unit: kN, default: 4, range: 1 .. 20, min: 0}
  l_span: {}
  a_nose: {above: 0}
  b_gear:
    name: расстояние от передней опоры до шестерни
    symbol: b
    unit: mm
    default: 120
    range: 40 .. 300
    min: 0
  E: {name: модуль упругости, unit: GPa, default: 210, above: 0}
  K2:
    name: коэффициент податливости стыков
    symbol: K_2
    unit: mm^3/kgf
    default: 0.01
    range: 0.005 .. 0.023
    above: 0
  K_delta: {name: коэффициент податливости подшипников, symbol: K_δ, default: 0.6, range: 0.5 .. 0.8, min: 0.5, max: 0.8}
  y_allow: {name: допустимое перемещение переднего конца, symbol: "[y]", unit: µm, default: 30, range: 15 .. 60, above: 0}

require:
  - {that: b_gear <= l_span, else: шестерня должна стоять между опорами}

functions:
  # The displacement of a support per unit load: formulas (1)–(3) with Table 1, whose exponent is 1.
  yielding(d, D, b): {formula: K_delta * K_roller / d + 4 * K2 / (pi * d * b) * (1 + d / D)}

steps:
  scheme:
    heading: Расчётная схема
    text: Шпиндель рассматриваем как балку с консолью на упругих опорах A (задней) и B (передней).
    figure:
      caption: Расчётная схема шпинделя
      task: true
      width: 130
      sketch:
        - {line: [[0, 0], [l_span + a_nose, 0]], style: bold}
        - {support: [0, 0], style: spring, label: "A, {j_rear}"}
        - {support: [l_span, 0], style: spring, label: "B, {j_front}"}
        - {force: [l_span - b_gear, 0], label: "{Q_gear=}"}
        - {force: [l_span + a_nose, 0], label: "{P_cut=}"}
        - {text: [(l_span - b_gear) / 2, 0], side: above, label: J₁}
        - {text: [l_span + a_nose / 2, 0], side: above, label: J₂}
        - {dimension: [[l_span - b_gear, 0], [l_span, 0]], when: b_gear > 0, side: below, label: "{b_gear=}"}
        - {dimension: [[l_span, 0], [l_span + a_nose, 0]], side: below, label: "{a_nose=}"}
        - {dimension: [[0, 0], [l_span, 0]], side: below, label: "{l_span=}"}
  R_B:
    text: Из уравнения моментов относительно задней опоры находим нагрузку на переднюю
    name: нагрузка на переднюю опору
    formula: (P_cut * (l_span + a_nose) + Q_gear * (l_span - b_gear)) / l_span
    unit: kN
    editorial: {change: Реакции опор пособие считает известными.}
    instruction: true
  K_roller:
    text: Сближение колец двухрядного роликоподшипника пропорционально отношению нагрузки к диаметру, с коэффициентом
    name: коэффициент контактной податливости
    formula: 0.0004 mm^2/kgf
    symbol: k
    unit: mm^2/kgf
    ref: табл. 1
    instruction: true

  spindle:
    heading: Подбор подшипников
    text: Перебираем подшипники, начиная с наименьшего
    name: передний подшипник
    pick: spindles
    where: abs(y_nose) <= y_allow
    ref: разд. «Проверочный расчёт радиальной жёсткости шпиндельного узла»
    instruction: true
  j_front:
    text: Смещения в подшипнике и в стыках пропорциональны нагрузке, и она сокращается. Жёсткость передней опоры
    name: жёсткость передней опоры
    formula: 1 / yielding(spindle.d_B, spindle.D_B, spindle.b_B)
    symbol: j_B
    unit: kN/mm
    ref: формулы 1–5 пособия
    instruction: Жёсткость передней опоры (задней — так же, по её размерам)
  j_rear:
    text: Так же находим жёсткость задней опоры
    name: жёсткость задней опоры
    formula: 1 / yielding(spindle.d_A, spindle.D_A, spindle.b_A)
    symbol: j_A
    unit: kN/mm
    ref: формулы 1–5 пособия
  nose:
    use: spindle-bearings/nose-deflection
    take: needed
    same: [P_cut, Q_gear, l_span, a_nose, b_gear, E, j_front, j_rear]
    with: {J_span: spindle.J_1, J_nose: spindle.J_2}
    results: {y_nose: y_aligned}

  delta_r0:
    heading: Предварительный натяг
    text: Находим сближение колец переднего подшипника при нулевом зазоре
    name: сближение колец при нулевом зазоре
    formula: K_roller * R_B / spindle.d_B
    symbol: δ_r0
    unit: µm
    ref: (1)
  clearance_rel:
    text: Выбранному коэффициенту податливости отвечает относительный натяг
    name: относительный натяг
    formula: preloads.e_rel(K_delta)
    symbol: e_отн
    editorial: {change: Натяг берётся из расчётной таблицы вместо рис. 5.}
    instruction: Относительный натяг находим не по рис. 5, а по таблице
  preload:
    text: Отсюда находим величину натяга
    name: натяг переднего подшипника
    formula: abs(clearance_rel) * delta_r0
    symbol: e
    unit: µm
    ref: пояснение к формуле 2 пособия
    instruction: true

find: [spindle, j_front, j_rear, y_nose, preload]

sheet:
  - heading: Вопросы для самопроверки
    items:
      - Зачем подшипники шпинделя ставят с предварительным натягом?
      - Как создают натяг в подшипнике с коническим отверстием и зачем между ним и гайкой ставят кольцо?
      - Почему радиально-упорные подшипники ставят парами и как регулируют их натяг?
      - Как добиться, чтобы в одной опоре радиальную и осевую нагрузки воспринимали разные подшипники?
      - Почему натяг таких подшипников лучше регулировать отдельными гайками?

conclusion:
  - text: >-
      В переднюю опору ставим подшипник {spindle} с натягом {preload=}. Перемещение переднего конца не превышает
      допустимого {y_allow=}.

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | P_cut, kN | Q_gear, kN | l_span, mm | a_nose, mm | b_gear, mm | K2, mm^3/kgf | K_delta | y_allow, µm
    1       | 15.5      | 14.3       | 350        | 100        | 70         | 0.009        | 0.55    | 30
    2       | 7.8       | 7.5        | 670        | 160        | 235        | 0.006        | 0.55    | 25
    3       | 5.7       | 3.1        | 480        | 145        | 135        | 0.006        | 0.55    | 20
    4       | 4.5       | 4.3        | 720        | 145        | 245        | 0.012        | 0.6     | 35
    5       | 12.9      | 11.2       | 540        | 120        | 140        | 0.007        | 0.55    | 40
    6       | 12.5      | 13         | 360        | 110        | 140        | 0.015        | 0.55    | 30
    7       | 15.5      | 14.7       | 500        | 115        | 175        | 0.009        | 0.65    | 25
    8       | 6.4       | 4.2        | 550        | 155        | 115        | 0.008        | 0.6     | 30
    9       | 4.7       | 4.5        | 750        | 150        | 250        | 0.013        | 0.7     | 35
    10      | 7.1       | 3.7        | 380        | 90         | 80         | 0.006        | 0.6     | 40
    11      | 9.8       | 9.3        | 390        | 115        | 155        | 0.01         | 0.6     | 20
    12      | 11.4      | 6          | 560        | 125        | 130        | 0.006        | 0.65    | 40
    13      | 7.2       | 4.6        | 640        | 155        | 190        | 0.014        | 0.65    | 35
    14      | 14        | 12.2       | 530        | 155        | 200        | 0.006        | 0.75    | 40
    15      | 14.2      | 14.9       | 410        | 120        | 90         | 0.007        | 0.65    | 35
    16      | 13.5      | 10.5       | 390        | 90         | 100        | 0.009        | 0.55    | 25
    17      | 13        | 8.6        | 310        | 95         | 85         | 0.01         | 0.7     | 30
    18      | 14.2      | 9.4        | 330        | 95         | 115        | 0.007        | 0.7     | 30
    19      | 8.9       | 6.2        | 580        | 150        | 145        | 0.011        | 0.7     | 40
    20      | 10.2      | 9.3        | 370        | 95         | 85         | 0.013        | 0.6     | 20
    21      | 7.5       | 4.8        | 560        | 140        | 170        | 0.009        | 0.75    | 20
    22      | 9.8       | 10.1       | 330        | 85         | 125        | 0.008        | 0.6     | 35
    23      | 11.8      | 8          | 440        | 120        | 150        | 0.009        | 0.55    | 40
    24      | 4.5       | 4.8        | 300        | 90         | 85         | 0.012        | 0.7     | 20
    25      | 8         | 5          | 690        | 150        | 170        | 0.014        | 0.7     | 40
    26      | 15        | 15.9       | 490        | 110        | 185        | 0.01         | 0.7     | 25
    27      | 4.6       | 4.7        | 340        | 100        | 75         | 0.013        | 0.6     | 25
    28      | 10.8      | 9.7        | 490        | 145        | 185        | 0.006        | 0.6     | 40
    29      | 15.2      | 16.7       | 560        | 150        | 160        | 0.008        | 0.7     | 35
    30      | 9.9       | 7          | 390        | 85         | 150        | 0.013        | 0.7     | 25

random:
  draw:
    P_cut: {range: 4 .. 16, step: 0.1}
    Q_gear: {range: 0.5 * P_cut .. 1.1 * P_cut, step: 0.1}
    a_nose: {range: 80 .. 160, step: 5}
    l_span: {range: 3.2 * a_nose .. 5 * a_nose, step: 10}
    b_gear: {range: 0.2 * l_span .. 0.4 * l_span, step: 5}
    K2: {range: 0.005 .. 0.015, step: 0.001}
    K_delta: [0.55, 0.6, 0.65, 0.7, 0.75]
    y_allow: [20, 25, 30, 35, 40]
  require:
    - {that: 80 mm <= spindle.d_B <= 130 mm, else: нагрузка должна соответствовать размеру шпинделя}
    - {that: y_nose < 0.97 * y_allow, else: перемещение не должно лежать на границе допуска}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {spindle: 3182118, j_front: 1095.94, j_rear: 734.59, y_nose: 24.1922, preload: 3.0996}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_cut: 11.3, l_span: 520, a_nose: 135, K2: 0.007, K_delta: 0.75, y_allow: 25}
    expect: {spindle: 3182128, j_front: 2366.01, j_rear: 1722.62, y_nose: 22.7577, preload: 2.0022}
  - {name: шестерня за задней опорой, set: {b_gear: 401}, refused: true}

invariants:
  - name: жёсткость передней опоры и коэффициент податливости те же, что в прямом расчёте опоры
    over: variants
    other:
      use: spindle-bearings/support-stiffness
      same: [K2]
      with:
        P: R_B
        d_bore: spindle.d_B
        D_outer: spindle.D_B
        width: spindle.b_B
        clearance: -preload
        K_source: table
    holds: j_front == other(j_support) and K_delta == other(K_table)
    tolerance: 0.015
