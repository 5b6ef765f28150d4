format: 1
title: Определение осевой жёсткости шпиндельного узла
section: рис. 7
aim: Оценить осевую жёсткость опоры с предварительным натягом и подобрать натяг под требуемую жёсткость.
statement: >-
  Два одинаковых шарикоподшипника установлены навстречу друг другу с предварительным натягом {A0}. Найти
  осевую жёсткость опоры и натяг, при котором она равна {j_required}.
ref: дополнение
include: [spindle-bearings/parts/manual]

given:
  bearing_type:
    name: тип подшипника
    choices: {thrust: упорный типа 8100, angular: радиально-упорный типа 46100}
  d_bore: {}
  A0: {name: сила предварительного натяга, symbol: A_0, unit: N, default: 3000, range: 100 .. 20000, above: 0}
  z_balls: {name: число шариков в подшипнике, symbol: z, default: 25, range: 12 .. 36, min: 1, integer: true}
  d_ball: {name: диаметр шарика, symbol: d_ш, unit: mm, default: 11, range: 5 .. 22, above: 0}
  contact_angle: {name: угол контакта, symbol: β, unit: deg, default: 26, range: 12 .. 40, min: 10, max: 60}
  source:
    name: способ определения жёсткости
    choices: {hertz: оценка по теории Герца, chart: графический}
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
    range: 200 .. 2000
    above: 0

steps:
  alpha_preload:
    heading: Предварительный натяг
    text: Кривую на графике жёсткости выбирают по натягу, отнесённому к диаметру отверстия
    name: удельный натяг
    formula: A0 / d_bore
    symbol: α
    unit: N/mm
    ref: рис. 7
  s:
    text: Находим, какая доля силы, сжимающей шарик, направлена вдоль оси
    name: осевая доля силы на шарике
    cases:
      - {when: bearing_type == "thrust", formula: 1}
      - {formula: sin(contact_angle)}
  Q_ball:
    text: Натяг делится между шариками поровну. Находим силу, сжимающую один шарик
    name: нагрузка на шарик
    formula: A0 / (z_balls * s)
    symbol: Q
    unit: N
  c:
    text: Податливость контакта шарика с кольцами учитываем коэффициентом Пальмгрена
    name: коэффициент Пальмгрена
    cases:
      - {when: bearing_type == "thrust", formula: 0.0024}
      - {formula: 0.002}
  delta_preload:
    text: Осевое сближение колец одного подшипника находим по теории Герца
    name: осевое сближение колец от натяга
    formula: c / s * cbrt(Q_ball^2 / d_ball)
    units: {Q_ball: kgf, d_ball: mm}
    symbol: δ_0
    unit: mm

  j_hertz:
    heading: Осевая жёсткость
    text: >-
      Нагрузка на шарикоподшипник растёт как сближение колец в степени 1,5, поэтому его жёсткость в полтора
      раза больше отношения натяга к сближению. У пары подшипников с натягом она ещё вдвое выше
    name: оценка жёсткости по теории Герца
    formula: 3 * A0 / delta_preload
    symbol: j_Г
    unit: kN/mm
    assumed: >-
      Рис. 7 в нашей копии пособия утрачен, и эта оценка получена не по нему. Она не учитывает податливость
      корпуса и стыков и изменение угла контакта; настоящая опора податливее.
  j_axial:
    text: Назначаем расчётную жёсткость опоры
    name: осевая жёсткость опоры
    cases:
      - {when: source == "hertz", text: принимаем найденное значение, formula: j_hertz}
      - {text: принимаем отсчёт по графику, formula: j_chart, ref: рис. 7}
    symbol: j_A
    unit: kN/mm
  ok_stiffness:
    text: Сравниваем её с требуемой
    name: осевая жёсткость
    check: j_axial >= j_required
    pass: Осевая жёсткость достаточна.
    fail: Осевая жёсткость недостаточна.

  A0_required:
    heading: Обратная задача
    text: Жёсткость растёт как кубический корень из натяга. Отсюда находим натяг, дающий требуемую жёсткость
    name: необходимый натяг
    formula: A0 * (j_required / j_axial)^3
    symbol: A_0.тр
    unit: N

find: [alpha_preload, j_axial, A0_required]

conclusion:
  - {text: "По теории Герца осевая жёсткость опоры оценивается в {j_axial=}.", when: source == "hertz"}
  - {text: "По графику осевая жёсткость опоры {j_axial=}.", when: source == "chart"}
  - {text: "Она не ниже требуемой; достаточен натяг {A0_required=}.", when: ok_stiffness}
  - {text: "Она ниже требуемой; натяг нужно увеличить до {A0_required=}.", when: not ok_stiffness}

random:
  vary: [d_bore, A0, z_balls, d_ball, j_required]
  require:
    - that: 2 * d_bore < z_balls * d_ball < pi * d_bore
      else: шарики должны заполнять дорожку качения и помещаться на ней
    - {that: A0 / 5 < A0_required < 5 * A0, else: необходимый натяг должен быть сопоставим с заданным}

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
