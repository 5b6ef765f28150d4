format: 1
title: Определение радиальной жёсткости опор
section: формулы (1)–(5)
aim: Найти радиальную жёсткость опоры шпинделя с учётом податливости подшипника и его посадочных мест.
statement: >-
  Подшипник с размерами {d_bore}, {D_outer} и {width} воспринимает радиальную нагрузку {P}. Найти упругое
  смещение в опоре и её радиальную жёсткость.
include: [spindle-bearings/parts/manual]

given:
  bearing_type:
    name: тип подшипника
    choices:
      ball: радиальный шариковый
      tapered: конический роликовый нормальной ширины
      cylindrical-double: двухрядный с короткими цилиндрическими роликами
      cylindrical-single: однорядный с короткими цилиндрическими роликами
    default: cylindrical-double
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
  load_level: {name: уровень нагрузки, choices: {medium: средний, very-light: очень малый}}
  source:
    name: способ определения сближения колец
    choices: {formula: расчётный, chart: графический}
  delta_r0_chart:
    name: сближение колец, снятое с номограммы
    symbol: δ_гр
    unit: mm
    default: 0.004
    range: 0.001 .. 0.04
    min: 0.0001
    max: 0.1
  clearance: {name: зазор (+) или натяг (−), symbol: e, unit: mm, default: 0, range: -0.01 .. 0.01}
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
  K1:
    heading: Сближение колец при нулевом зазоре
    text: Коэффициент контактной податливости зависит от типа и размера подшипника
    name: коэффициент контактной податливости
    cases:
      - {when: bearing_type == "ball", formula: (0.7 - 0.002 * d_bore) * 10^-3, units: {d_bore: mm}}
      - {when: bearing_type == "tapered", formula: 0.52 / d_bore * 10^-3, units: {d_bore: mm}}
      - {when: bearing_type == "cylindrical-double", formula: 0.40 / d_bore * 10^-3, units: {d_bore: mm}}
      - {when: bearing_type == "cylindrical-single", formula: 0.85 / d_bore * 10^-3, units: {d_bore: mm}}
    symbol: K_1
    ref: табл. 1
  exponent:
    text: Показатель степени при нагрузке определяется видом контакта
    name: показатель степени
    cases:
      - {when: bearing_type == "ball", text: контакт точечный, formula: 2 / 3}
      - {text: контакт линейный, formula: 1}
    symbol: α
    ref: табл. 1
  k_light:
    text: Коэффициенты таблицы подобраны для средних нагрузок
    name: поправка на малую нагрузку
    cases:
      - {when: load_level == "medium", text: поправка не нужна, formula: 1}
      - {text: вводим поправку, formula: 1.5}
    symbol: k_м
    ref: табл. 1
  delta_r0_formula:
    text: Сближение колец подшипника без зазора и натяга находим
    name: сближение колец по формуле (1)
    formula: k_light * K1 * P^exponent
    units: {P: kgf}
    symbol: δ_ф
    unit: mm
    ref: (1)
  delta_r0:
    text: Назначаем сближение колец для дальнейшего расчёта
    name: сближение колец при нулевом зазоре
    cases:
      - when: source == "formula"
        text: принимаем найденное значение
        formula: delta_r0_formula
        ref: дополнение
      - {text: берём отсчёт по номограмме, formula: delta_r0_chart, ref: рис. 4}
    symbol: δ_r0
    unit: mm

  clearance_rel:
    heading: Влияние зазора или натяга
    text: Коэффициент {K_delta} снимают с графика по относительному зазору или натягу
    name: относительный зазор или натяг
    formula: clearance / delta_r0
    symbol: e_отн
    ref: рис. 5
    assumed: >-
      Рис. 5 в нашей копии пособия утрачен, и {K_delta} задаётся в исходных данных: он равен единице при
      нулевом зазоре, меньше единицы при натяге и больше единицы при зазоре.
  mismatch:
    when: bearing_type == "cylindrical-double" and sign(clearance) != sign(K_delta - 1)
    text: Заданные {clearance=} и {K_delta=} не согласуются между собой.
    warning: Смещение и жёсткость ниже найдены по заданному {K_delta}; уточните его по рис. 5.
  no_chart:
    when: bearing_type != "cylindrical-double" and clearance != 0
    text: Рис. 5 построен только для двухрядных роликоподшипников.
    warning: Смещение и жёсткость ниже найдены без учёта зазора или натяга {clearance=}.
  delta_bearing:
    text: Упругое сближение тел качения и колец с учётом зазора или натяга находим
    name: смещение в подшипнике
    formula: K_delta * delta_r0
    symbol: δ′_r
    unit: mm
    ref: (2)

  delta_seat:
    heading: Жёсткость опоры
    text: Кольца обминают посадочные поверхности шпинделя и корпуса. Деформацию обоих стыков находим
    name: смещение в посадочных стыках
    formula: 4 * P * K2 / (pi * d_bore * width) * (1 + d_bore / D_outer)
    symbol: δ″_r
    unit: mm
    ref: (3)
  delta_r:
    text: Подшипник и стыки нагружены последовательно, поэтому их смещения складываются
    name: полное смещение в опоре
    formula: delta_bearing + delta_seat
    symbol: δ_r
    unit: mm
    ref: пояснение к формуле 5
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

random:
  vary: [P, d_bore, D_outer, width, K2]
  require:
    - {that: 1.3 * d_bore < D_outer < 2 * d_bore, else: пропорции подшипника должны быть обычными}
    - {that: P < 10 MPa * d_bore * width, else: нагрузка должна соответствовать размеру подшипника}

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
  - {name: наружный диаметр равен внутреннему, set: {D_outer: 100}, refused: true}
  - {name: номограмма для конического подшипника, set: {bearing_type: tapered, source: chart}, refused: true}
  - {name: график рис. 5 для шарикоподшипника, set: {bearing_type: ball, K_delta: 0.8}, refused: true}
  - {name: шарикоподшипник вне табл. 1, set: {bearing_type: ball, d_bore: 350, D_outer: 520}, refused: true}

invariants:
  - name: восьмикратная нагрузка увеличивает сближение колец роликоподшипника в 8 раз и не меняет жёсткости
    set: {source: formula, K_delta: 1}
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

errata:
  - ref: табл. 1, шарикоподшипники
    printed: (0,7 − 0,002)·10⁻³
    right: (0,7 − 0,002·d)·10⁻³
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
