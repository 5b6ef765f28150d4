format: 1
title: Определение радиальной жёсткости опор
section: формулы (1)–(5)
aim: Найти радиальную жёсткость опоры шпинделя с учётом податливости подшипника и его посадочных мест.
statement: >-
  Подшипник с размерами {d_bore}, {D_outer} и {width} воспринимает радиальную нагрузку {P}. Найти упругое
  смещение в опоре и её радиальную жёсткость.
include: [spindle-bearings/parts/manual, spindle-bearings/parts/rollers]

given:
  bearing_type:
    name: тип подшипника
    choices:
      ball: радиальный шариковый
      tapered: конический роликовый нормальной ширины
      cylindrical-double: двухрядный с короткими цилиндрическими роликами
      cylindrical-single: однорядный с короткими цилиндрическими роликами
    default: cylindrical-double
  designation:
    name: обозначение подшипника
    default: none
    choices: {none: не указано, 3182110: 3182110, 3182111: 3182111, 3182112: 3182112, 3182113: 3182113,
      3182114: 3182114, 3182115: 3182115, 3182116: 3182116, 3182117: 3182117, 3182118: 3182118,
      3182119: 3182119, 3182120: 3182120, 3182121: 3182121, 3182122: 3182122, 3182124: 3182124,
      3182126: 3182126, 3182128: 3182128, 3182130: 3182130, 3182132: 3182132}
  P: {name: радиальная нагрузка на подшипник, unit: kgf, default: 1000, range: 10 .. 10000, above: 0}
  d_bore: {}
  D_outer: {name: наружный диаметр подшипника, symbol: D, unit: mm, default: 150, range: 40 .. 360, above: 0}
  width: {name: ширина подшипника, symbol: b, unit: mm, default: 37, range: 12 .. 80, above: 0}
  K2:
    name: коэффициент податливости стыков
    symbol: K_2
    unit: mm^3/kgf
    default: 0.01
    range: 0.005 .. 0.023
    above: 0
    ref: (4)
  load_level: {name: уровень нагрузки, choices: {medium: средний, very-light: очень малый}, default: medium}
  source:
    name: способ определения сближения колец
    choices: {formula: расчётный, chart: графический}
    default: formula
  delta_r0_chart:
    name: сближение колец, снятое с номограммы
    symbol: δ_гр
    unit: mm
    default: 0.004
    range: 0.001 .. 0.04
    min: 0.0001
    max: 0.1
  clearance: {name: зазор (+) или натяг (−), symbol: e, unit: mm, default: 0, range: -0.01 .. 0.01}
  K_source:
    name: способ определения коэффициента податливости
    choices: {chart: по графику, table: по таблице}
    default: chart
  K_delta:
    name: коэффициент податливости, снятый с графика
    symbol: K_δ
    default: 1
    range: 0.3 .. 3
    above: 0
    ref: рис. 5

require:
  - {that: D_outer > d_bore, else: наружный диаметр подшипника должен быть больше диаметра отверстия}
  - when: bearing_type != "cylindrical-double"
    that: source == "formula" and K_delta == 1
    else: >-
      рис. 4 и 5 построены только для двухрядных роликоподшипников; для других типов сближение колец находят
      по формуле (1), а коэффициент податливости равен единице
  - when: bearing_type == "ball"
    that: d_bore < 350 mm
    else: для шарикоподшипника с отверстием от 350 мм табл. 1 не даёт положительного коэффициента

steps:
  scheme:
    heading: Расчётная схема
    text: Под нагрузкой {P} упруго сближаются кольца подшипника и обминаются его посадочные места.
    figure:
      caption: Опора шпинделя (без масштаба)
      task: true
      height: 50
      sketch:
        - {rect: [[-2.4, 4], [2.4, 4.8]], fill: hatch}
        - {rect: [[-2.4, -4.8], [2.4, -4]], fill: hatch}
        - {rect: [[-3.6, -2], [5, 2]]}
        - {polygon: [[-1.4, 2], [1.4, 2], [1.4, 2.55], [-1.4, 2.55]], fill: hatch, mirror: true}
        - {polygon: [[-1.4, 3.45], [1.4, 3.45], [1.4, 4], [-1.4, 4]], fill: backhatch, mirror: true}
        - polygon: [[-1.15, 2.55], [-0.15, 2.55], [-0.15, 3.45], [-1.15, 3.45]]
          mirror: true
          when: bearing_type == "cylindrical-double"
        - polygon: [[0.15, 2.55], [1.15, 2.55], [1.15, 3.45], [0.15, 3.45]]
          mirror: true
          when: bearing_type == "cylindrical-double"
        - polygon: [[-0.7, 2.55], [0.7, 2.55], [0.7, 3.45], [-0.7, 3.45]]
          mirror: true
          when: bearing_type == "cylindrical-single"
        - polygon: [[-0.7, 2.45], [0.9, 2.65], [0.7, 3.7], [-0.85, 3.3]]
          mirror: true
          when: bearing_type == "tapered"
        - {circle: [0, [3, -3]], diameter: 1.3, when: bearing_type == "ball"}
        - {axis: [[-3.6, 0], [5, 0]]}
        - {force: [0, 0], style: pull, label: "{P=}"}
        - {dimension: [[-3.6, -2], [-3.6, 2]], side: left, label: "{d_bore=}"}
        - {dimension: [[2.4, -4], [2.4, 4]], side: right, label: "{D_outer=}"}
        - {dimension: [[-1.4, 4], [1.4, 4]], side: above, label: "{width=}"}
  not_listed:
    when: >-
      designation != "none" and not (bearing_type == "cylindrical-double" and d_bore == rollers.d(designation)
      and D_outer == rollers.D(designation) and width == rollers.width(designation))
    text: Заданные величины отличаются от каталожных данных подшипника {designation}; расчёт ведём по заданным.

  K1:
    heading: Сближение колец при нулевом зазоре
    text: Находим коэффициент контактной податливости
    name: коэффициент контактной податливости
    cases:
      - when: bearing_type == "ball"
        text: Для радиального шарикоподшипника
        formula: (0.7 - 0.002 * d_bore) * 10^-3
        units: {d_bore: mm}
      - when: bearing_type == "tapered"
        text: Для конического роликоподшипника
        formula: 0.52 * 10^-3 / d_bore
        units: {d_bore: mm}
      - when: bearing_type == "cylindrical-double"
        text: Для двухрядного роликоподшипника
        formula: 0.40 * 10^-3 / d_bore
        units: {d_bore: mm}
      - when: bearing_type == "cylindrical-single"
        text: Для однорядного подшипника с цилиндрическими роликами
        formula: 0.85 * 10^-3 / d_bore
        units: {d_bore: mm}
    symbol: K_1
    ref: табл. 1
    instruction: true
  exponent:
    name: показатель степени
    cases:
      - {when: bearing_type == "ball", formula: 2 / 3}
      - {formula: 1}
    hide: true
  k_light:
    name: поправка на малую нагрузку
    cases:
      - {when: load_level == "medium", formula: 1}
      - {formula: 1.5}
    hide: true
  delta_r0_formula:
    name: сближение колец по формуле (1)
    formula: k_light * K1 * P^exponent
    units: {P: kgf}
    unit: mm
    hide: true
  # Formula (1) is written out for each case, so that no line shows a factor or a power of 1.
  delta_r0:
    text: Находим сближение колец подшипника без зазора и натяга
    name: сближение колец при нулевом зазоре
    cases:
      - {when: source == "chart", text: Берём отсчёт по номограмме, formula: delta_r0_chart, ref: рис. 4}
      - when: bearing_type == "ball" and load_level == "medium"
        text: Для шариков при средней нагрузке
        formula: K1 * P^(2/3)
        units: {P: kgf}
        ref: (1)
      - when: bearing_type == "ball"
        text: Для шариков при очень малой нагрузке
        formula: 1.5 * K1 * P^(2/3)
        units: {P: kgf}
        ref: (1)
      - when: load_level == "medium"
        text: Для роликов при средней нагрузке оно пропорционально силе
        formula: K1 * P
        units: {P: kgf}
        ref: (1)
      - text: Для роликов при очень малой нагрузке
        formula: 1.5 * K1 * P
        units: {P: kgf}
        ref: (1)
    symbol: δ_r0
    unit: mm
    instruction: true

  clearance_rel:
    heading: Влияние зазора или натяга
    text: Относим зазор или натяг к найденному сближению
    name: относительный зазор или натяг
    formula: clearance / delta_r0
    symbol: e_отн
    ref: рис. 5
    instruction: true
  # Conditions name this step, not the input, so that a sheet that takes the table lists no chart reading.
  K_read:
    name: коэффициент податливости, снятый с графика
    cases:
      - {when: K_source == "table", formula: 1}
      - {formula: K_delta}
    symbol: K_δ
    hide: true
  K_table:
    when: bearing_type == "cylindrical-double" and K_source == "table"
    text: Натяг вводит в работу больше роликов, а зазор — меньше. Это учитывает коэффициент податливости
    name: коэффициент податливости
    formula: compliance.K(clearance_rel)
    symbol: K_δ
    editorial: {change: Коэффициент берётся из расчётной таблицы вместо рис. 5.}
    instruction: >-
      Коэффициент податливости находим не по рис. 5, а по таблице; при натяге больше табличного
      берём её первую строку
  K_not_read:
    when: bearing_type == "cylindrical-double" and K_source == "chart" and K_read == 1 and clearance != 0
    text: Единице коэффициент податливости равен только без зазора и натяга, поэтому уточняем его
    name: коэффициент податливости
    formula: compliance.K(clearance_rel)
    symbol: K_δ
    editorial: {change: Коэффициент берётся из расчётной таблицы вместо рис. 5.}
    instruction: Коэффициент податливости уточняем по таблице
  mismatch:
    when: K_read != 1 and sign(clearance) != sign(K_read - 1)
    text: Заданные {clearance=} и {K_read=} не согласуются между собой.
    warning: Смещение и жёсткость ниже найдены по заданному {K_read}; уточните его по рис. 5.
  no_chart:
    when: bearing_type != "cylindrical-double" and clearance != 0
    text: Рис. 5 построен только для двухрядных роликоподшипников.
    warning: Смещение и жёсткость ниже найдены без учёта зазора или натяга {clearance=}.
  K_taken:
    name: коэффициент податливости
    cases:
      - {when: bearing_type != "cylindrical-double", formula: 1}
      - {when: K_source == "table", formula: K_table}
      - {when: K_read == 1 and clearance != 0, formula: K_not_read}
      - {formula: K_read}
    symbol: K_δ
    hide: true
  delta_bearing:
    text: Находим упругое сближение тел качения и колец с учётом зазора или натяга
    name: смещение в подшипнике
    formula: K_taken * delta_r0
    symbol: δ′_r
    unit: mm
    ref: (2)

  delta_seat:
    heading: Жёсткость опоры
    text: Кольца обминают посадочные поверхности шпинделя и корпуса. Находим деформацию обоих стыков
    name: смещение в посадочных стыках
    formula: 4 * P * K2 / (pi * d_bore * width) * (1 + d_bore / D_outer)
    symbol: δ″_r
    unit: mm
    ref: (3)
    instruction: true
  delta_r:
    text: Подшипник и стыки нагружены последовательно, поэтому их смещения складываются
    name: полное смещение в опоре
    formula: delta_bearing + delta_seat
    symbol: δ_r
    unit: mm
    ref: разд. «Определение радиальной жёсткости опор»
  j_support:
    text: Переводим нагрузку в ньютоны (1 кгс = 9,807 Н) и находим радиальную жёсткость опоры
    name: радиальная жёсткость опоры
    formula: P / delta_r
    symbol: j
    unit: kN/mm
    digits: 4
    ref: (5)

find: [delta_bearing, delta_seat, delta_r, j_support]

conclusion:
  - text: Опора смещается на {delta_r=}; её радиальная жёсткость {j_support=}.
  - {text: Большая часть смещения приходится на посадочные стыки., when: delta_seat > delta_bearing}
  - {text: Большая часть смещения приходится на сам подшипник., when: delta_seat < delta_bearing}

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | designation | P, kgf | d_bore, mm | D_outer, mm | width, mm | K2, mm^3/kgf | clearance, mm | K_source
    1       | 3182114     | 1500   | 70         | 110         | 30        | 0.007        | -0.007        | table
    2       | 3182126     | 2200   | 130        | 200         | 52        | 0.013        | -0.0025       | table
    3       | 3182120     | 1600   | 100        | 150         | 37        | 0.005        | -0.0015       | table
    4       | 3182132     | 3000   | 160        | 240         | 60        | 0.013        | -0.0015       | table
    5       | 3182120     | 1400   | 100        | 150         | 37        | 0.014        | -0.0025       | table
    6       | 3182114     | 1600   | 70         | 110         | 30        | 0.015        | -0.003        | table
    7       | 3182132     | 2450   | 160        | 240         | 60        | 0.009        | -0.005        | table
    8       | 3182113     | 1500   | 65         | 100         | 26        | 0.008        | -0.006        | table
    9       | 3182111     | 1200   | 55         | 90          | 26        | 0.013        | -0.0025       | table
    10      | 3182110     | 850    | 50         | 80          | 23        | 0.005        | -0.0055       | table
    11      | 3182118     | 1400   | 90         | 140         | 37        | 0.01         | -0.0055       | table
    12      | 3182121     | 1800   | 105        | 160         | 41        | 0.006        | -0.0045       | table
    13      | 3182114     | 1650   | 70         | 110         | 30        | 0.014        | -0.005        | table
    14      | 3182124     | 2950   | 120        | 180         | 46        | 0.013        | -0.0035       | table
    15      | 3182128     | 2300   | 140        | 210         | 53        | 0.007        | -0.004        | table
    16      | 3182128     | 2550   | 140        | 210         | 53        | 0.005        | -0.0035       | table
    17      | 3182116     | 1950   | 80         | 125         | 34        | 0.014        | -0.0015       | table
    18      | 3182111     | 1000   | 55         | 90          | 26        | 0.011        | -0.0025       | table
    19      | 3182111     | 900    | 55         | 90          | 26        | 0.01         | -0.0045       | table
    20      | 3182110     | 1000   | 50         | 80          | 23        | 0.009        | -0.007        | table
    21      | 3182114     | 1100   | 70         | 110         | 30        | 0.01         | -0.005        | table
    22      | 3182128     | 2000   | 140        | 210         | 53        | 0.014        | -0.002        | table
    23      | 3182110     | 950    | 50         | 80          | 23        | 0.012        | -0.0065       | table
    24      | 3182122     | 2200   | 110        | 170         | 45        | 0.015        | -0.002        | table
    25      | 3182116     | 1850   | 80         | 125         | 34        | 0.014        | -0.0025       | table
    26      | 3182112     | 950    | 60         | 95          | 26        | 0.008        | -0.0025       | table
    27      | 3182118     | 2250   | 90         | 140         | 37        | 0.013        | -0.0035       | table
    28      | 3182120     | 2100   | 100        | 150         | 37        | 0.006        | -0.0065       | table
    29      | 3182130     | 3350   | 150        | 225         | 56        | 0.008        | -0.003        | table
    30      | 3182116     | 1700   | 80         | 125         | 34        | 0.015        | -0.0025       | table

random:
  rows:
    - {from: rollers, take: {designation: number, d_bore: d, D_outer: D, width: width}}
  draw:
    P: {range: 8 kgf/mm * d_bore .. 25 kgf/mm * d_bore, step: 50}
    K2: {range: 0.005 .. 0.015, step: 0.001}
    clearance: {range: -0.008 .. -0.001, step: 0.0005}
    K_source: [table]
  require:
    - {that: -0.95 < clearance_rel < -0.15, else: натяг должен быть заметным и не чрезмерным}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P: 830, clearance: -0.003, K_delta: 0.62}
    expect: {delta_r0: 0.00332000, clearance_rel: -0.903614, delta_seat: 0.00476031, j_support: 1193.70}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_type: ball, P: 47, d_bore: 55, D_outer: 90, width: 18, load_level: very-light}
    expect: {delta_r0: 0.0115259, delta_seat: 0.000973864, j_support: 36.8737}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_type: tapered, d_bore: 85, K2: 0.017}
    expect: {delta_r0: 0.00611765, delta_seat: 0.0107824, j_support: 580.274}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_type: cylindrical-single, d_bore: 70}
    expect: {delta_r0: 0.0121429, delta_seat: 0.00721011, j_support: 506.726}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {source: chart, delta_r0_chart: 0.0052, clearance: 0.004, K_delta: 1.4}
    expect: {delta_r0: 0.00520000, clearance_rel: 0.769231, delta_seat: 0.00573531, j_support: 753.470}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {clearance: -0.003}
    expect: {K_not_read: 0.56475, j_support: 1226.70}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {clearance: -0.005, K_source: table}
    expect: {K_table: 0.50000, j_support: 1267.78}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P: 40, load_level: very-light}
    expect: {delta_r0: 0.000240000}
  - {name: наружный диаметр равен внутреннему, set: {D_outer: 100}, refused: true}
  - {name: номограмма для конического подшипника, set: {bearing_type: tapered, source: chart}, refused: true}
  - {name: график рис. 5 для шарикоподшипника, set: {bearing_type: ball, K_delta: 0.8}, refused: true}
  - {name: шарикоподшипник вне табл. 1, set: {bearing_type: ball, d_bore: 350, D_outer: 520}, refused: true}

invariants:
  - name: восьмикратная нагрузка увеличивает сближение колец роликоподшипника в 8 раз и не меняет жёсткости
    set: {source: formula, K_delta: 1, clearance: 0}
    when: bearing_type != "ball"
    change: {P: 8 * P}
    holds: new(delta_r0) == 8 * delta_r0 and new(j_support) == j_support
  - name: восьмикратная нагрузка увеличивает сближение колец шарикоподшипника в 4 раза и повышает жёсткость
    set: {source: formula, K_delta: 1, bearing_type: ball}
    change: {P: 8 * P}
    holds: new(delta_r0) == 4 * delta_r0 and new(j_support) > j_support
  - name: опора податливее и подшипника, и стыков по отдельности
    set: {source: formula, K_delta: 1}
    holds: j_support < P / delta_bearing and j_support < P / delta_seat
  - name: все случаи сводятся к формуле (1)
    set: {source: formula, K_delta: 1, clearance: 0, designation: none}
    holds: delta_r0 == delta_r0_formula
    draws: 40
  - name: при табличном коэффициенте силы на роликах уравновешивают нагрузку
    over: defaults
    ranges: {clearance: -0.0039 .. 0.004}
    set: {K_source: table}
    draws: 20
    holds: >-
      integral(max(K_table * cos(psi) - clearance_rel / 2, 0) * cos(psi), psi, 0, 180 deg,
      [acos(clearance_rel / (2 * K_table))]) == 45 deg
    tolerance: 0.015

errata:
  - ref: табл. 1, шарикоподшипники
    printed: (0,7 − 0,002)·10⁻³
    right: (0,7 − 0,002·d)·10⁻³
    steps: [K1]
    why: >-
      Разность двух постоянных не имеет смысла, а в остальных строках коэффициент зависит от d. При d = 50 мм
      и нагрузке 500 кгс исправленная запись даёт 38 мкм, формула Пальмгрена — 34 мкм.
  - ref: (1)
    printed: нагрузка P без показателя степени
    right: P в степени α
    why: Показатель α назван в пояснении к формуле и задан в табл. 1. Возможно, он утрачен лишь в нашей копии.
  - ref: (3)
    printed: знаменатель в нашей копии не читается
    right: π·d·b
    why: >-
      Давление, распределённое по косинусу на половине посадочной поверхности, достигает 4P/(π·d·b); сумма
      деформаций двух стыков даёт формулу (3).
  - ref: разд. «Конструирование опор шпинделя»
    printed: ссылка на схемы 1, 3, 4 в табл. 2
    why: В табл. 2 приведены классы точности, схем в ней нет. На расчёт ссылка не влияет.
