format: 1
title: Определение осевой жёсткости шпиндельного узла
section: рис. 7
aim: Оценить осевую жёсткость опоры с предварительным натягом и подобрать натяг под требуемую жёсткость.
statement: >-
  Два одинаковых шарикоподшипника установлены навстречу друг другу с предварительным натягом {A0}. Найти
  осевую жёсткость опоры и наименьший натяг, который обеспечивает жёсткость {j_required}.
editorial:
  change: >-
    Пособие находит осевую жёсткость и натяг по рис. 7, который не сохранился. Вместо него дана оценка по
    теории Герца с коэффициентами Пальмгрена; её формулы напечатаны на листе задания.
include: [spindle-bearings/parts/manual]

tables:
  ball_bearings:
    title: Шарикоподшипники типов 8100 и 46100
    editorial: Число и диаметр шариков оценены моделью по габаритам подшипников; у изготовителя они могут быть иными.
    columns: {kind: {text: true}}
    table: |
      number | kind    | d, mm | z  | d_ball, mm
      8112   | thrust  | 60    | 23 | 7.94
      8114   | thrust  | 70    | 26 | 7.94
      8116   | thrust  | 80    | 29 | 7.94
      8118   | thrust  | 90    | 26 | 10.32
      8120   | thrust  | 100   | 25 | 11.11
      8122   | thrust  | 110   | 28 | 11.11
      8124   | thrust  | 120   | 30 | 11.11
      8126   | thrust  | 130   | 29 | 12.7
      46112  | angular | 60    | 18 | 11.11
      46114  | angular | 70    | 19 | 12.3
      46116  | angular | 80    | 20 | 13.49
      46118  | angular | 90    | 20 | 15.08
      46120  | angular | 100   | 21 | 15.88
      46122  | angular | 110   | 20 | 18.26
      46124  | angular | 120   | 21 | 19.05

given:
  bearing_type:
    name: тип подшипника
    choices: {thrust: упорный типа 8100, angular: радиально-упорный типа 46100}
    default: thrust
  designation:
    name: обозначение подшипника
    default: none
    choices: {none: не указано, 8112: 8112, 8114: 8114, 8116: 8116, 8118: 8118,
      8120: 8120, 8122: 8122, 8124: 8124, 8126: 8126, 46112: 46112,
      46114: 46114, 46116: 46116, 46118: 46118, 46120: 46120, 46122: 46122,
      46124: 46124}
  d_bore: {}
  A0: {name: сила предварительного натяга, symbol: A_0, unit: N, default: 3000, range: 100 .. 20000, above: 0}
  z_balls: {name: число шариков в подшипнике, symbol: z, default: 25, range: 12 .. 36, min: 1, integer: true}
  d_ball: {name: диаметр шарика, symbol: d_ш, unit: mm, default: 11, range: 5 .. 22, above: 0}
  contact_angle: {name: угол контакта, symbol: β, unit: deg, default: 26, range: 12 .. 40, min: 10, max: 60}
  source:
    name: способ определения жёсткости
    choices: {hertz: оценка по теории Герца, chart: графический}
    default: hertz
  j_chart:
    name: жёсткость, снятая с графика
    symbol: j_гр
    unit: kN/mm
    default: 1000
    range: 200 .. 3000
    min: 10
    max: 10000
  j_required:
    name: требуемая осевая жёсткость
    symbol: "[j_A]"
    unit: kN/mm
    default: 1000
    range: 200 .. 2500
    above: 0

steps:
  scheme:
    heading: Расчётная схема
    text: Подшипники стянуты силой {A0} и с двух сторон прижаты к буртику корпуса.
    figure:
      caption: Пара подшипников с предварительным натягом (без масштаба)
      task: true
      height: 48
      sketch:
        - polygon: [[-3.6, 4], [-1, 4], [-1, 3.2], [1, 3.2], [1, 4], [3.6, 4], [3.6, 4.7], [-3.6, 4.7]]
          fill: hatch
          mirror: true
        - {rect: [[-6, -2], [6, 2]]}
        - polygon: [[-1, 2.2], [-1.6, 2.2], [-1.6, 3.8], [-1, 3.8]]
          fill: backhatch
          mirror: true
          when: bearing_type == "thrust"
        - polygon: [[-2.4, 2], [-3, 2], [-3, 3.7], [-2.4, 3.7]]
          fill: hatch
          mirror: true
          when: bearing_type == "thrust"
        - polygon: [[-1, 3.2], [-2, 3.5], [-3, 3.6], [-3, 4], [-1, 4]]
          fill: backhatch
          mirror: true
          when: bearing_type == "angular"
        - polygon: [[-1, 2], [-3, 2], [-3, 2.7], [-1, 2.5]]
          fill: hatch
          mirror: true
          when: bearing_type == "angular"
        - polygon: [[1, 2.2], [1.6, 2.2], [1.6, 3.8], [1, 3.8]]
          fill: backhatch
          mirror: true
          when: bearing_type == "thrust"
        - polygon: [[2.4, 2], [3, 2], [3, 3.7], [2.4, 3.7]]
          fill: hatch
          mirror: true
          when: bearing_type == "thrust"
        - polygon: [[1, 3.2], [2, 3.5], [3, 3.6], [3, 4], [1, 4]]
          fill: backhatch
          mirror: true
          when: bearing_type == "angular"
        - polygon: [[1, 2], [3, 2], [3, 2.7], [1, 2.5]]
          fill: hatch
          mirror: true
          when: bearing_type == "angular"
        - {circle: [[-2, 2, -2, 2], [3, 3, -3, -3]], diameter: 1.15}
        - {axis: [[-6, 0], [6, 0]]}
        - {line: [[1.42, 4.2], [3.46, 0]], style: dashed, when: bearing_type == "angular"}
        - angle: [3.46, 0]
          from: 90
          to: 116
          offset: 7
          when: bearing_type == "angular"
        - {text: [3.46, 1.1], side: right, label: "{contact_angle}", when: bearing_type == "angular"}
        - {line: [[3.46, 0], [3.46, 1.9]], style: thin, when: bearing_type == "angular"}
        - {force: [-3, [2.4, -2.4]], direction: right}
        - {force: [3, -2.4], direction: left}
        - {force: [3, 2.4], direction: left, label: "{A0=}"}
        - {dimension: [[-6, -2], [-6, 2]], side: left, label: "{d_bore=}"}
        - {leader: [-2, 3], offset: 14, label: "{z_balls=}; {d_ball=}"}
  not_listed:
    when: >-
      designation != "none" and not (d_bore == ball_bearings.d(designation)
      and z_balls == ball_bearings.z(designation) and d_ball == ball_bearings.d_ball(designation))
    text: Заданные величины отличаются от каталожных данных подшипника {designation}; расчёт ведём по заданным.

  alpha_preload:
    heading: Предварительный натяг
    text: Натяг подшипников разного размера сравнивают, относя его к диаметру отверстия
    name: удельный натяг
    formula: A0 / d_bore
    symbol: α
    unit: N/mm
    ref: рис. 7
  s:
    name: осевая доля силы на шарике
    cases:
      - {when: bearing_type == "thrust", formula: 1}
      - {formula: sin(contact_angle)}
    hide: true
  Q_ball:
    text: Натяг делится между шариками поровну. Находим силу, сжимающую один шарик
    name: нагрузка на шарик
    cases:
      - {when: bearing_type == "thrust", text: Для упорного подшипника, formula: A0 / z_balls}
      - {text: Для радиально-упорного подшипника, formula: A0 / (z_balls * sin(contact_angle))}
    symbol: Q
    unit: N
    editorial: {change: Формула заменяет рис. 7.}
    instruction: true
  c:
    text: Податливость контакта шарика с кольцами учитываем коэффициентом Пальмгрена
    name: коэффициент Пальмгрена
    cases:
      - {when: bearing_type == "thrust", text: Для упорного подшипника, formula: 0.0024}
      - {text: Для радиально-упорного подшипника, formula: 0.002}
    editorial: {change: Формула заменяет рис. 7.}
    instruction: true
  delta_preload:
    text: Осевое сближение колец одного подшипника находим по теории Герца
    name: осевое сближение колец от натяга
    cases:
      - when: bearing_type == "thrust"
        text: Для упорного подшипника
        formula: c * cbrt(Q_ball^2 / d_ball)
        units: {Q_ball: kgf, d_ball: mm}
      - text: Для радиально-упорного подшипника
        formula: c / sin(contact_angle) * cbrt(Q_ball^2 / d_ball)
        units: {Q_ball: kgf, d_ball: mm}
    symbol: δ_0
    unit: mm
    editorial: {change: Формула заменяет рис. 7.}
    instruction: true

  j_hertz:
    heading: Осевая жёсткость
    text: >-
      Нагрузка на шарикоподшипник растёт как сближение колец в степени 1,5, поэтому его жёсткость в полтора
      раза больше отношения натяга к сближению. У пары подшипников с натягом она ещё вдвое выше
    name: осевая жёсткость опоры по теории Герца
    formula: 3 * A0 / delta_preload
    symbol: j_Г
    unit: kN/mm
    assumed: Принимаем корпус и стыки жёсткими, а угол контакта постоянным; настоящая опора податливее.
    editorial: {change: Формула заменяет рис. 7.}
    instruction: true
  j_axial:
    text: Назначаем расчётную жёсткость опоры
    name: осевая жёсткость опоры
    cases:
      - {when: source == "hertz", text: Принимаем найденное значение, formula: j_hertz}
      - {text: Принимаем отсчёт по графику, formula: j_chart}
    symbol: j_A
    unit: kN/mm
    ref: разд. «Определение осевой жёсткости шпиндельного узла»
  ok_stiffness:
    text: Сравниваем её с требуемой
    name: осевая жёсткость
    check: j_axial >= j_required
    pass: Осевая жёсткость достаточна.
    fail: При заданном натяге осевая жёсткость недостаточна.
    ref: разд. «Определение осевой жёсткости шпиндельного узла»

  A0_required:
    heading: Обратная задача
    text: Жёсткость растёт как кубический корень из натяга. Отсюда находим натяг, дающий требуемую жёсткость
    name: необходимый натяг
    formula: A0 * (j_required / j_axial)^3
    symbol: A_0.тр
    unit: N
    editorial: {change: Формула заменяет рис. 7.}
    instruction: true

find: [alpha_preload, j_axial, A0_required]

instructions:
  - text: Осевую жёсткость {j_axial} находите не по рис. 7, а по формулам ниже, принимая её равной {j_hertz}.
    when: source == "hertz"
  - {text: "Необходимый натяг находите по отсчёту с графика, принимая {j_axial} = {j_chart}.", when: source == "chart"}

conclusion:
  - text: Жёсткость опоры {j_axial=} не ниже требуемой; натяг должен быть не меньше {A0_required=}.
    when: ok_stiffness
  - text: Жёсткость опоры {j_axial=} ниже требуемой; натяг нужно увеличить до {A0_required=}.
    when: not ok_stiffness

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | bearing_type | designation | d_bore, mm | A0, N | z_balls | d_ball, mm | j_required, kN/mm
    1       | thrust       | 8118        | 90         | 3350  | 26      | 10.32      | 1320
    2       | thrust       | 8120        | 100        | 4500  | 25      | 11.11      | 1420
    3       | angular      | 46112       | 60         | 1650  | 18      | 11.11      | 240
    4       | angular      | 46124       | 120        | 3950  | 21      | 19.05      | 510
    5       | angular      | 46116       | 80         | 1400  | 20      | 13.49      | 300
    6       | angular      | 46116       | 80         | 2050  | 20      | 13.49      | 370
    7       | angular      | 46124       | 120        | 3100  | 21      | 19.05      | 430
    8       | thrust       | 8118        | 90         | 3800  | 26      | 10.32      | 1410
    9       | thrust       | 8112        | 60         | 2400  | 23      | 7.94       | 1120
    10      | thrust       | 8118        | 90         | 1550  | 26      | 10.32      | 970
    11      | thrust       | 8126        | 130        | 3450  | 29      | 12.7       | 1610
    12      | thrust       | 8126        | 130        | 5100  | 29      | 12.7       | 1650
    13      | thrust       | 8120        | 100        | 4250  | 25      | 11.11      | 1650
    14      | angular      | 46116       | 80         | 3550  | 20      | 13.49      | 420
    15      | angular      | 46120       | 100        | 2800  | 21      | 15.88      | 380
    16      | angular      | 46120       | 100        | 2100  | 21      | 15.88      | 340
    17      | angular      | 46124       | 120        | 4900  | 21      | 19.05      | 560
    18      | thrust       | 8114        | 70         | 2200  | 26      | 7.94       | 1140
    19      | thrust       | 8112        | 60         | 1750  | 23      | 7.94       | 950
    20      | thrust       | 8124        | 120        | 3550  | 30      | 11.11      | 1780
    21      | thrust       | 8124        | 120        | 3600  | 30      | 11.11      | 1600
    22      | thrust       | 8126        | 130        | 1950  | 29      | 12.7       | 1300
    23      | angular      | 46114       | 70         | 2000  | 19      | 12.3       | 300
    24      | angular      | 46118       | 90         | 2250  | 20      | 15.08      | 330
    25      | thrust       | 8122        | 110        | 4500  | 28      | 11.11      | 1810
    26      | angular      | 46114       | 70         | 2600  | 19      | 12.3       | 370
    27      | thrust       | 8112        | 60         | 1300  | 23      | 7.94       | 910
    28      | angular      | 46112       | 60         | 2250  | 18      | 11.11      | 270
    29      | angular      | 46122       | 110        | 4350  | 20      | 18.26      | 450
    30      | thrust       | 8126        | 130        | 1850  | 29      | 12.7       | 1430

random:
  rows:
    - {from: ball_bearings, take: {designation: number, bearing_type: kind, d_bore: d, z_balls: z, d_ball: d_ball}}
  draw:
    A0: {range: 12 N/mm * d_bore .. 45 N/mm * d_bore, step: 50}
    j_required: {range: 0.75 * j_hertz .. 0.96 * j_hertz, step: 10}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      alpha_preload: 30.0000
      delta_preload: 0.00573043
      j_axial: 1570.56
      A0_required: 774.383
      ok_stiffness: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_type: angular, d_bore: 85, A0: 1700, z_balls: 19, d_ball: 14, j_required: 370}
    expect:
      alpha_preload: 20.0000
      delta_preload: 0.0143230
      j_axial: 356.071
      A0_required: 1907.41
      ok_stiffness: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {source: chart, j_chart: 870, j_required: 870}
    expect:
      alpha_preload: 30.0000
      delta_preload: 0.00573043
      j_axial: 870.000
      A0_required: 3000.00
      ok_stiffness: true
  - {name: нет натяга, set: {A0: 0}, refused: true}
  - {name: слишком малый угол контакта, set: {bearing_type: angular, contact_angle: 9}, refused: true}

invariants:
  - name: осевые составляющие сил на шариках уравновешивают натяг
    holds: z_balls * Q_ball * s == A0
    draws: 20
  - name: восьмикратный натяг удваивает жёсткость
    set: {source: hertz}
    change: {A0: 8 * A0}
    holds: new(j_axial) == 2 * j_axial
  - name: необходимый натяг даёт требуемую жёсткость
    set: {source: hertz}
    change: {A0: A0_required}
    holds: new(j_axial) == j_required
  - name: жёсткость равна наклону силовой характеристики пары подшипников в нуле
    set: {source: hertz}
    holds: j_axial == A0 * ((1 + 0.001)^1.5 - (1 - 0.001)^1.5) / (0.001 * delta_preload)
    tolerance: 1e-6
