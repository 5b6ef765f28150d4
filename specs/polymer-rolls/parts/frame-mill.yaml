format: 1
part: true
title: Усилия и напряжения в станине вальцов
ref: §3.1
include: [polymer-rolls/parts/frame-stand]

given:
  P: {default: 1000, range: 30 .. 2000}
  l: {name: расстояние между осями стоек, unit: m, default: 1.9, range: 0.4 .. 2.4, above: 0}
  h1: {name: высота стойки над поперечиной, default: 0.8, range: 0.15 .. 1.1}
  h2: {name: высота стойки под поперечиной, symbol: h_2, unit: m, default: 0.45, range: 0.1 .. 0.7, above: 0}
  c: {default: 0.08, range: 0.01 .. 0.12}
  E: {default: 200000}
  J_post: {name: момент инерции стойки, symbol: I_1, unit: m^4, default: 1.6e-3, range: 1e-6 .. 2.5e-3, above: 0}
  W_post: {name: момент сопротивления стойки, symbol: W_1, unit: m^3, default: 7e-3, range: 3e-5 .. 9e-3, above: 0}
  J_cross: {name: момент инерции поперечины, symbol: I_2, unit: m^4, default: 1.2e-3, range: 1e-6 .. 2e-3, above: 0}
  W_cross:
    name: момент сопротивления поперечины
    symbol: W_2
    unit: m^3
    default: 6e-3
    range: 2e-5 .. 8e-3
    above: 0
  A_cross: {name: площадь сечения поперечины, symbol: F_2, unit: m^2, default: 0.07, range: 0.001 .. 0.09, above: 0}
  J_trav: {name: момент инерции траверсы, symbol: I_3, unit: m^4, default: 2e-4, range: 1e-7 .. 4e-4, above: 0}
  W_trav:
    name: момент сопротивления траверсы
    symbol: W_3
    unit: m^3
    default: 1.5e-3
    range: 5e-6 .. 2e-3
    above: 0
  A_trav: {name: площадь сечения траверсы, symbol: F_3, unit: m^2, default: 0.035, range: 0.0005 .. 0.05, above: 0}
  crossbar:
    name: поперечина
    choices: {rigid: нерастяжимая, elastic: упругая}
    default: rigid
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 80, range: 30 .. 120, above: 0}

steps:
  # Heights of the hinges, the load and the traverse, and the spacing of the unit diagrams, for the figures.
  y_top: {formula: h1 + h2, unit: m, hide: true}
  y_load: {formula: h1 / 2 + h2, unit: m, hide: true}
  y_trav: {formula: y_top + c, unit: m, hide: true}
  shift: {formula: l / 2 + 0.6 * y_top, unit: m, hide: true}
  scheme:
    heading: Расчётная схема
    text: >-
      Рама и нагрузка симметричны, поэтому рассматриваем половину рамы. Разрезаем поперечину и траверсу по оси
      симметрии и прикладываем лишние неизвестные: момент {X1} и силу {X2} в поперечине, силу {X3} в траверсе.
    figure:
      caption: Расчётная схема станины и основная система
      task: true
      height: 55
      sketch:
        - {line: [[0, 0], [0, y_trav], [l, y_trav], [l, 0]], style: bold}
        - {line: [[0, h2], [l, h2]], style: bold}
        - {support: [[0, l], 0], style: fixed, side: below}
        - {support: [[0, l], y_top], style: hinge}
        - {force: [0, y_load], direction: left, label: "{P}"}
        - {force: [l, y_load], direction: right, label: "{P}"}
        - {dimension: [[0, 0], [l, 0]], side: below, label: "{l=}"}
        - {dimension: [[0, 0], [0, h2]], side: left, label: "{h2}"}
        - {dimension: [[0, h2], [0, y_top]], side: left, label: "{h1}"}
        - {dimension: [[0, y_top], [0, y_trav]], side: left, label: "{c}", when: c > 0}
        - {line: [[1.4 * l, 0], [1.4 * l, y_trav], [1.9 * l, y_trav]], style: bold}
        - {line: [[1.4 * l, h2], [1.9 * l, h2]], style: bold}
        - {support: [1.4 * l, 0], style: fixed, side: below}
        - {force: [1.4 * l, y_load], direction: left, label: "{P}"}
        - {moment: [1.9 * l, h2], style: counterclockwise, label: "{X1}"}
        - {force: [1.9 * l, h2], direction: left, label: "{X2}"}
        - {line: [[1.9 * l, y_trav], [1.9 * l, y_top]], style: thin}
        - {force: [1.9 * l, y_top], direction: right, style: pull, label: "{X3}"}
    editorial: >-
      Рис. 3.1–3.3 в нашей копии пособия утрачены. Принята схема, для которой интегралы Мора дают все девять
      напечатанных коэффициентов.
  unit_diagrams:
    text: >-
      Строим в основной системе эпюры от единичных неизвестных и от нагрузки. Ординаты откладываем со стороны
      растянутых волокон.
    figure:
      caption: Единичные и грузовая эпюры моментов (плечи в метрах)
      sketch:
        - frame: [[0, 0], [0, h2], [l / 2, h2]]
          values: [1, 1, 1]
          flip: true
          label: от {X1} = 1
        - {line: [[0, h2], [0, y_trav], [l / 2, y_trav]]}
        - frame: [[shift, 0], [shift, h2]]
          values: [h2 / (1 m), 0]
          flip: true
          label: от {X2} = 1
        - {line: [[shift, h2], [shift, y_trav], [shift + l / 2, y_trav]]}
        - {line: [[shift, h2], [shift + l / 2, h2]]}
        - frame: [[2 * shift, 0], [2 * shift, y_trav], [2 * shift + l / 2, y_trav]]
          values: [-y_top / (1 m), c / (1 m), c / (1 m)]
          flip: true
          label: от {X3} = 1
        - {line: [[2 * shift, h2], [2 * shift + l / 2, h2]]}
        - frame: [[3 * shift, 0], [3 * shift, y_load]]
          values: [y_load / (1 m), 0]
          flip: true
          label: от {P} = 1
        - {line: [[3 * shift, y_load], [3 * shift, y_trav], [3 * shift + l / 2, y_trav]]}
        - {line: [[3 * shift, h2], [3 * shift + l / 2, h2]]}

  EJ:
    heading: Коэффициенты канонических уравнений
    text: Во все коэффициенты входит жёсткость стойки при изгибе
    name: жёсткость стойки
    formula: E * J_post
    symbol: EI_1
    unit: N*m^2
    digits: 4
  d11:
    text: Умножаем каждую единичную эпюру саму на себя. Поворот от единичного момента находим
    formula: l / (2 * E * J_cross) + h2 / EJ
    symbol: δ_11
    unit: 1/(N*m)
    digits: 4
    ref: (3.3)
  d22:
    text: Перемещение от единичной силы в поперечине находим
    symbol: δ_22
    unit: m/N
    digits: 4
    ref: (3.3)
    cases:
      - when: crossbar == "rigid"
        text: Для нерастяжимой поперечины
        formula: h2^3 / (3 * EJ)
      - text: Для упругой поперечины
        formula: h2^3 / (3 * EJ) + l / (2 * E * A_cross)
    editorial: >-
      В напечатанном δ₂₂ нет растяжения поперечины, хотя оно есть в формуле (3.3) и может изменить силу в ней в
      несколько раз. По умолчанию поперечина нерастяжима, как в пособии; в вариантах она упругая.
    name: перемещение от единичной силы в поперечине
  d33:
    text: Единичная сила в траверсе изгибает стойку, изгибает и растягивает траверсу. Перемещение находим
    formula: (h1 + h2)^3 / (3 * EJ) + (c^3 / 3 + c^2 * l / 2) / (E * J_trav) + l / (2 * E * A_trav)
    symbol: δ_33
    unit: m/N
    digits: 4
    ref: (3.3)
    name: перемещение от единичной силы в траверсе
  d12:
    text: Побочные коэффициенты симметричны. Первую единичную эпюру умножаем на вторую
    formula: h2^2 / (2 * EJ)
    symbol: δ_12
    unit: 1/N
    digits: 4
    ref: (3.3)
  d13:
    text: Первую эпюру умножаем на третью
    formula: -(2 * h1 + h2) * h2 / (2 * EJ)
    symbol: δ_13
    unit: 1/N
    digits: 4
    ref: (3.3)
  d23:
    text: Вторую эпюру умножаем на третью
    formula: -h2^2 * (h1 + 2 * h2 / 3) / (2 * EJ)
    symbol: δ_23
    unit: m/N
    digits: 4
    ref: (3.3)
  d1P:
    text: Свободные члены — это перемещения от нагрузки. Грузовую эпюру умножаем на первую единичную
    formula: P * (h1 + h2) * h2 / (2 * EJ)
    symbol: Δ_1P
    digits: 4
    ref: (3.4)
  d2P:
    text: Грузовую эпюру умножаем на вторую единичную
    formula: P * h2^2 * (h1 / 2 + 2 * h2 / 3) / (2 * EJ)
    symbol: Δ_2P
    unit: m
    digits: 4
    ref: (3.4)
  d3P:
    text: Грузовую эпюру умножаем на третью единичную
    formula: -P / EJ * (5 * h1^3 / 48 + h1 * h2 * (2 * h1 + h2) / 4 + h2^2 * (3 * h1 + 2 * h2) / 6)
    symbol: Δ_3P
    unit: m
    digits: 4
    ref: (3.4)
    name: грузовое перемещение по направлению силы в траверсе

  redundants:
    heading: Лишние неизвестные
    text: Взаимные перемещения в разрезах равны нулю. Составляем канонические уравнения метода сил
    equations:
      - d11 * X1 + d12 * X2 + d13 * X3 + d1P == 0
      - d12 * X1 + d22 * X2 + d23 * X3 + d2P == 0
      - d13 * X1 + d23 * X2 + d33 * X3 + d3P == 0
    unknowns:
      X1: {name: момент в поперечине, symbol: x_1, unit: kN*m, digits: 4}
      X2: {name: продольная сила в поперечине, symbol: x_2, unit: kN, digits: 4}
      X3: {name: растягивающая сила в траверсе, symbol: x_3, unit: kN, digits: 4}
    ref: (3.1)
    note: Положительная сила {X2} сжимает поперечину, отрицательная — растягивает.

  M_load:
    heading: Эпюра изгибающих моментов
    text: Момент считаем положительным, если растянута внутренняя сторона стойки. В сечении под силой {P}
    name: момент в стойке под силой
    formula: -X3 * h1 / 2
    symbol: M_P
    unit: kN*m
  M_above:
    text: Над поперечиной добавляется момент распорного усилия
    name: момент в стойке над поперечиной
    formula: P * h1 / 2 - X3 * h1
    symbol: M_в
    unit: kN*m
  M_below:
    text: Под поперечиной момент меняется скачком
    name: момент в стойке под поперечиной
    formula: M_above + X1
    symbol: M_н
    unit: kN*m
  M_foot:
    text: Находим момент в заделке
    name: момент в заделке
    formula: M_below + (P + X2 - X3) * h2
    symbol: M_з
    unit: kN*m
  M_trav:
    text: Траверсу изгибает сила, приложенная со смещением от её оси
    name: момент в траверсе
    formula: X3 * c
    symbol: M_тр
    unit: kN*m
  diagram:
    figure:
      caption: Окончательная эпюра изгибающих моментов
      height: 60
      sketch:
        - frame:
            x: [0, 0, 0, 0, 0, 0, l, l, l, l, l, l]
            y: [0, h2, h2, y_load, y_top, y_trav, y_trav, y_top, y_load, h2, h2, 0]
          values: [M_foot, M_below, M_above, M_load, 0, M_trav, M_trav, 0, M_load, M_above, M_below, M_foot]
          flip: true
          unit: kN*m
          label: M
        - {frame: [[0, h2], [l, h2]], values: [X1, X1], flip: true, unit: kN*m}
  M_post_max:
    text: Опасно то сечение стойки, где момент наибольший по модулю
    name: наибольший момент в стойке
    formula: max(abs(M_load), abs(M_above), abs(M_below), abs(M_foot))
    symbol: M_max
    unit: kN*m

  sigma_post:
    heading: Проверка прочности
    text: Продольной силы в стойке нет. Напряжение изгиба в ней находим
    name: напряжение в стойке
    formula: M_post_max / W_post
    symbol: σ_1
    unit: MPa
    ref: (3.8)
  sigma_cross:
    text: Поперечина несёт момент и продольную силу. Напряжение в ней находим
    name: напряжение в поперечине
    formula: bar_stress(abs(X1), W_cross, abs(X2), A_cross)
    symbol: σ_2
    unit: MPa
    ref: (3.8)
  sigma_trav:
    text: Траверса работает на изгиб с растяжением. Напряжение в ней находим
    name: напряжение в траверсе
    formula: bar_stress(M_trav, W_trav, X3, A_trav)
    symbol: σ_3
    unit: MPa
    ref: (3.8)
  strength_ok:
    text: Наибольшее из напряжений сравниваем с допускаемым
    name: прочность станины
    check: max(sigma_post, sigma_cross, sigma_trav) <= sigma_allow
    pass: Прочность станины обеспечена.
    fail: Прочность станины не обеспечена.
