format: 1
title: Расчёт долговечности подшипников
section: формулы (12)–(14)
aim: Найти долговечность подшипника качения по усталости и сравнить её с требуемой.
statement: >-
  Подшипник с динамической грузоподъёмностью {C} вращается с частотой {n} под радиальной нагрузкой {F_r}
  и осевой нагрузкой {F_a}. Найти его долговечность и проверить, достаточна ли она.
include: [spindle-bearings/parts/manual, spindle-bearings/parts/life-tables]

given:
  bearing_kind:
    name: подшипник
    choices:
      radial-ball: радиальный или радиально-упорный шариковый
      radial-roller: радиальный или радиально-упорный роликовый
      thrust-ball: упорный или упорно-радиальный шариковый
      thrust-roller: упорный или упорно-радиальный роликовый
  rows:
    name: число рядов тел качения
    symbol: i
    choices: {1: однорядный или одинарный, 2: двухрядный или двойной}
    integer: true
  contact_angle: {name: угол контакта, symbol: α, unit: deg, default: 15, range: 0 .. 90, min: 0, max: 90}
  F_r: {name: радиальная нагрузка, unit: kgf, default: 300, range: 0 .. 2000, min: 0}
  F_a: {name: осевая нагрузка, unit: kgf, default: 200, range: 0 .. 2000, min: 0}
  C: {name: динамическая грузоподъёмность, unit: kgf, default: 4800, range: 1000 .. 15000, above: 0}
  C0: {name: статическая грузоподъёмность, symbol: C_0, unit: kgf, default: 4500, range: 1000 .. 15000, above: 0}
  n: {name: частота вращения, unit: rpm, default: 1000, range: 100 .. 6000, above: 0}
  inner_ring:
    name: внутреннее кольцо относительно нагрузки
    choices: {rotating: вращается, stationary: неподвижно}
  load_class: {name: характер нагрузки, choices: loads, default: light}
  K_safety: {name: коэффициент безопасности, symbol: K_б, default: 1.2, range: 1 .. 3, min: 1, max: 3}
  temperature: {name: рабочая температура, symbol: t, unit: degC, default: 60, range: 20 .. 250, above: -273.15}
  service: {name: условия эксплуатации, choices: lives, default: hard-to-reach}

require:
  - {that: F_r + F_a > 0, else: подшипник должен быть нагружен}
  - {that: temperature <= 250 degC, else: табл. 7 кончается на 250 °C}
  - when: bearing_kind == "radial-ball"
    that: contact_angle <= 40 deg
    else: табл. 3 охватывает углы контакта от 0 до 40°
  - when: bearing_kind == "radial-roller"
    that: contact_angle <= 45 deg
    else: у радиально-упорного роликоподшипника угол контакта не больше 45°
  - when: bearing_kind == "thrust-ball"
    that: 45 deg <= contact_angle <= 75 deg or contact_angle == 90 deg
    else: для упорных шарикоподшипников есть данные при углах контакта от 45 до 75° и при 90°
  - when: bearing_kind == "thrust-roller"
    that: contact_angle >= 45 deg
    else: у упорно-радиального роликоподшипника угол контакта не меньше 45°
  - when: bearing_kind == "radial-roller" and contact_angle == 0
    that: F_a == 0
    else: подшипник с цилиндрическими роликами не воспринимает осевой нагрузки
  - when: contact_angle == 90 deg
    that: F_r == 0
    else: подшипник с углом контакта 90° не воспринимает радиальной нагрузки
  - when: bearing_kind in ["thrust-ball", "thrust-roller"] and rows == 1
    that: F_a > F_limit
    else: одинарный упорно-радиальный подшипник не работает при такой доле радиальной нагрузки

steps:
  factors:
    heading: Коэффициенты нагрузки
    text: Радиальную и осевую нагрузки заменяем одной эквивалентной. Сначала находим коэффициенты при них.
  rel_axial:
    text: Осевую нагрузку относим к статической грузоподъёмности
    name: относительная осевая нагрузка
    formula: rows * F_a / C0
    symbol: f_a
    ref: табл. 3
  ok_axial_range:
    text: >-
      Это отношение влияет на коэффициенты только у радиальных и радиально-упорных шарикоподшипников с углом
      контакта меньше 20°. У них оно не должно выходить за последнюю строку табл. 3
    name: применимость таблицы коэффициентов
    check: bearing_kind != "radial-ball" or contact_angle >= 20 deg or rel_axial <= 0.56
    pass: Ограничение не нарушено.
    fail: Осевая нагрузка выходит за пределы таблицы, и результат ненадёжен.
    ref: дополнение
  e_limit:
    text: Находим параметр осевого нагружения
    name: параметр осевого нагружения
    cases:
      - {when: bearing_kind == "radial-ball", formula: "ball_Y.e(contact_angle, rel_axial)", ref: табл. 3}
      - when: bearing_kind == "radial-roller"
        formula: 1.5 * tan(contact_angle)
        ref: табл. 4
        assumed: В табл. 4 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.
      - {when: contact_angle == 90 deg, text: он в расчёте не участвует, formula: 0, ref: ISO 281}
      - {when: bearing_kind == "thrust-ball", formula: thrust_ball.e(contact_angle), ref: табл. 5}
      - when: bearing_kind == "thrust-roller"
        formula: 1.5 * tan(contact_angle)
        ref: табл. 5
        assumed: В табл. 5 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.
    symbol: e
  V:
    text: Выбираем коэффициент вращения
    name: коэффициент вращения
    cases:
      - {when: 'bearing_kind in ["thrust-ball", "thrust-roller"]', formula: 1, ref: табл. 5}
      - {when: inner_ring == "rotating", formula: 1, ref: "табл. 3, 4"}
      - {when: inner_ring == "stationary", formula: 1.2, ref: "табл. 3, 4"}
  F_limit:
    text: Коэффициенты {X} и {Y} зависят от того, превышает ли осевая нагрузка пороговую
    name: пороговая осевая нагрузка
    formula: e_limit * V * F_r
    symbol: F_e
    unit: kgf
    ref: табл. 3–5
  X:
    text: Находим коэффициент радиальной нагрузки
    name: коэффициент радиальной нагрузки
    cases:
      - when: bearing_kind in ["radial-ball", "radial-roller"] and F_a <= F_limit
        formula: 1
        ref: табл. 3, 4
      - when: bearing_kind == "radial-ball" and F_a > F_limit and rows == 1
        formula: ball_X.X1(contact_angle)
        ref: табл. 3
      - when: bearing_kind == "radial-ball" and F_a > F_limit and rows == 2
        formula: ball_X.X2(contact_angle)
        ref: табл. 3
      - {when: bearing_kind == "radial-roller" and F_a > F_limit and rows == 1, formula: 0.4, ref: табл. 4}
      - {when: bearing_kind == "radial-roller" and F_a > F_limit and rows == 2, formula: 0.67, ref: табл. 4}
      - {when: contact_angle == 90 deg, formula: 0, ref: ISO 281}
      - when: bearing_kind == "thrust-ball" and F_a <= F_limit
        formula: thrust_ball.X_low(contact_angle)
        ref: табл. 5
      - when: bearing_kind == "thrust-ball" and F_a > F_limit
        formula: thrust_ball.X_high(contact_angle)
        ref: табл. 5
      - {when: bearing_kind == "thrust-roller" and F_a <= F_limit, formula: 1.5 * tan(contact_angle), ref: табл. 5}
      - {when: bearing_kind == "thrust-roller" and F_a > F_limit, formula: tan(contact_angle), ref: табл. 5}
  Y:
    text: Находим коэффициент осевой нагрузки
    name: коэффициент осевой нагрузки
    cases:
      - {when: 'bearing_kind in ["thrust-ball", "thrust-roller"] and F_a > F_limit', formula: 1, ref: табл. 5}
      - {when: bearing_kind == "thrust-ball" and F_a <= F_limit, formula: thrust_ball.Y_low(contact_angle), ref: табл. 5}
      - {when: bearing_kind == "thrust-roller" and F_a <= F_limit, formula: 0.67, ref: табл. 5}
      - {when: bearing_kind == "radial-roller" and contact_angle == 0, formula: 0, ref: ISO 281}
      - {when: F_a <= F_limit and rows == 1, formula: 0, ref: "табл. 3, 4"}
      - when: bearing_kind == "radial-ball" and F_a <= F_limit and rows == 2
        formula: ball_Y.Y2_low(contact_angle, rel_axial)
        ref: табл. 3
      - when: bearing_kind == "radial-ball" and F_a > F_limit and rows == 1
        formula: ball_Y.Y1(contact_angle, rel_axial)
        ref: табл. 3
      - when: bearing_kind == "radial-ball" and F_a > F_limit and rows == 2
        formula: ball_Y.Y2(contact_angle, rel_axial)
        ref: табл. 3
      - {when: F_a <= F_limit and rows == 2, formula: 0.45 * cot(contact_angle), ref: табл. 4}
      - {when: F_a > F_limit and rows == 1, formula: 0.4 * cot(contact_angle), ref: табл. 4}
      - {when: F_a > F_limit and rows == 2, formula: 0.67 * cot(contact_angle), ref: табл. 4}

  ok_K_safety:
    heading: Эквивалентная нагрузка
    text: Проверяем, отвечает ли коэффициент безопасности характеру нагрузки
    name: выбор коэффициента безопасности
    check: loads.K_min(load_class) <= K_safety <= loads.K_max(load_class)
    pass: Коэффициент выбран в рекомендуемых пределах.
    fail: Коэффициент выходит за рекомендуемые пределы.
    ref: табл. 6
  K_T:
    text: Нагрев снижает твёрдость колец и тел качения. Это учитывает температурный коэффициент
    name: температурный коэффициент
    formula: heat.K_T(temperature)
    symbol: K_т
  P_eq:
    text: Эквивалентную динамическую нагрузку находим
    name: эквивалентная нагрузка
    formula: (V * X * F_r + Y * F_a) * K_safety * K_T
    symbol: P
    unit: kgf
    ref: (14)

  p:
    heading: Долговечность
    text: Показатель степени кривой усталости зависит от формы тел качения
    name: показатель степени
    cases:
      - {when: 'bearing_kind in ["radial-ball", "thrust-ball"]', formula: 3}
      - {formula: 10 / 3}
    ref: пояснение к формуле 12
  L_mrev:
    text: Номинальную долговечность в миллионах оборотов находим
    name: долговечность в миллионах оборотов
    formula: (C / P_eq)^p
    symbol: L
    ref: (12)
  L_h:
    text: Переводим её в часы работы
    name: долговечность в часах
    formula: 10^6 * L_mrev / (60 * n)
    units: {n: rpm}
    unit: h
    ref: (13)
  L_h_required:
    text: Требуемая долговечность тем выше, чем труднее добраться до опор
    name: требуемая долговечность
    formula: lives.L_h(service)
    symbol: "[L_h]"
    unit: h
  ok_life:
    text: Сравниваем расчётную долговечность с требуемой
    name: долговечность подшипника
    check: L_h >= L_h_required
    pass: Долговечность достаточна.
    fail: Долговечность недостаточна.
    ref: разд. «Расчёт долговечности подшипников»

find: [e_limit, X, Y, P_eq, L_mrev, L_h]

conclusion:
  - {text: "Долговечность {L_h=} не ниже требуемой {L_h_required=}.", when: ok_life}
  - text: "Долговечность {L_h=} ниже требуемой {L_h_required=}: нужен подшипник большей грузоподъёмности."
    when: not ok_life
  - {text: "Осевая нагрузка выходит за пределы таблицы, и результат ненадёжен.", when: not ok_axial_range}
  - {text: Коэффициент безопасности не отвечает характеру нагрузки; его нужно уточнить., when: not ok_K_safety}

random:
  vary: [F_r, F_a, C, C0, n, temperature]
  require:
    - {that: ok_axial_range and 0.6 * C < C0 < 1.2 * C, else: грузоподъёмности должны отвечать друг другу и нагрузке}
    - {that: 1000 h < L_h < 100000 h, else: долговечность должна быть правдоподобной}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      e_limit: 0.415977
      X: 0.440000
      Y: 1.34674
      P_eq: 481.618
      L_h: 16499.2
      ok_life: true
      L_h_required: 10000
      ok_K_safety: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {contact_angle: 12, F_r: 900, inner_ring: stationary, temperature: 115, service: accessible}
    expect:
      e_limit: 0.371629
      X: 1.00000
      Y: 0.00000
      P_eq: 1334.88
      L_h: 774.900
      ok_life: false
      L_h_required: 3000
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {rows: 2, contact_angle: 7, F_r: 1400, temperature: 160, service: often-inspected}
    expect:
      e_limit: 0.358830
      X: 1.00000
      Y: 1.75895
      P_eq: 2354.41
      L_h: 141.231
      ok_life: false
      L_h_required: 2000
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {rows: 2, contact_angle: 19.5, F_a: 1265}
    expect:
      e_limit: 0.569000
      X: 0.702000
      Y: 1.63000
      P_eq: 2727.06
      L_h: 90.8842
      ok_life: false
      ok_axial_range: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {rows: 2, contact_angle: 3, F_a: 1255}
    expect:
      e_limit: 0.487683
      X: 0.692000
      Y: 1.37883
      P_eq: 2325.63
      L_h: 146.538
      ok_life: false
      ok_axial_range: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {contact_angle: 20, F_a: 2000, C0: 3300}
    expect:
      e_limit: 0.570000
      X: 0.430000
      Y: 1.00000
      P_eq: 2554.80
      L_h: 110.535
      ok_life: false
      ok_axial_range: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {contact_angle: 33, F_a: 450, temperature: 240}
    expect: {e_limit: 0.890000, X: 0.378000, Y: 0.700000, P_eq: 709.430, L_h: 5162.30, ok_life: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {contact_angle: 40, temperature: 250}
    expect: {e_limit: 1.14000, X: 1.00000, Y: 0.00000, P_eq: 504.000, L_h: 14397.3, ok_life: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {contact_angle: 0, F_r: 120, F_a: 45}
    expect: {e_limit: 0.190000, X: 0.560000, Y: 2.30000, P_eq: 204.840, L_h: 214451, ok_life: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: radial-roller, contact_angle: 14, load_class: moderate, K_safety: 1.3, temperature: 190}
    expect:
      e_limit: 0.373992
      X: 0.400000
      Y: 1.60431
      P_eq: 693.477
      L_h: 10532.9
      ok_life: true
      ok_K_safety: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: radial-roller, rows: 2, contact_angle: 11, load_class: heavy, K_safety: 2.55}
    expect:
      e_limit: 0.291570
      X: 0.670000
      Y: 3.44685
      P_eq: 2270.44
      L_h: 202.124
      ok_life: false
      ok_K_safety: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: radial-roller, rows: 2, contact_angle: 45, load_class: impact, K_safety: 2.45}
    expect:
      e_limit: 1.50000
      X: 1.00000
      Y: 0.450000
      P_eq: 955.500
      L_h: 3618.68
      ok_life: false
      ok_K_safety: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: radial-roller, rows: 2, contact_angle: 0, F_a: 0, load_class: calm, K_safety: 1}
    expect:
      e_limit: 0.00000
      X: 1.00000
      Y: 0.00000
      P_eq: 300.000
      L_h: 172021
      ok_life: true
      ok_K_safety: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-ball, rows: 2, contact_angle: 52, inner_ring: stationary}
    expect: {e_limit: 1.67933, X: 1.51600, Y: 0.566667, P_eq: 681.760, L_h: 5816.72, ok_life: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-ball, contact_angle: 75, F_r: 35}
    expect: {e_limit: 4.67000, X: 1.66000, Y: 1.00000, P_eq: 309.720, L_h: 62039.0, ok_life: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-ball, contact_angle: 45, F_r: 35}
    expect: {e_limit: 1.25000, X: 0.660000, Y: 1.00000, P_eq: 267.720, L_h: 96057.2, ok_life: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-ball, contact_angle: 90, F_r: 0}
    expect: {e_limit: 0.00000, X: 0.00000, Y: 1.00000, P_eq: 240.000, L_h: 133333, ok_life: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-roller, rows: 2, contact_angle: 45}
    expect: {e_limit: 1.50000, X: 1.50000, Y: 0.670000, P_eq: 700.800, L_h: 10170.4, ok_life: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-roller, rows: 2, contact_angle: 56}
    expect: {rel_axial: 0.0888889, e_limit: 2.22384, X: 2.22384, Y: 0.670000, P_eq: 961.383, L_h: 3545.40, ok_life: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {bearing_kind: thrust-roller, contact_angle: 50, F_r: 70}
    expect: {e_limit: 1.78763, X: 1.19175, Y: 1.00000, P_eq: 340.107, L_h: 113223, ok_life: true}
  - {name: нет нагрузки, set: {F_r: 0, F_a: 0}, refused: true}
  - {name: температура вне табл. 7, set: {temperature: 251}, refused: true}
  - {name: угол вне табл. 3, set: {contact_angle: 40.5}, refused: true}
  - {name: угол вне табл. 4, set: {bearing_kind: radial-roller, contact_angle: 45.5}, refused: true}
  - {name: угол вне табл. 5, set: {bearing_kind: thrust-ball, rows: 2, contact_angle: 76}, refused: true}
  - {name: угол вне табл. 5, set: {bearing_kind: thrust-roller, rows: 2, contact_angle: 44.5}, refused: true}
  - {name: осевая сила на цилиндрических роликах, set: {bearing_kind: radial-roller, contact_angle: 0}, refused: true}
  - {name: радиальная сила при угле 90°, set: {bearing_kind: thrust-ball, contact_angle: 90}, refused: true}
  - name: одинарный упорный подшипник под большой радиальной силой
    set: {bearing_kind: thrust-ball, contact_angle: 60}
    refused: true

invariants:
  - name: двойная грузоподъёмность увеличивает долговечность в 2^p раз
    change: {C: 2 * C}
    holds: new(L_mrev) == 2^p * L_mrev
  - name: двойная частота вращения вдвое сокращает срок службы и не меняет числа оборотов
    change: {n: 2 * n}
    holds: new(L_h) == L_h / 2 and new(L_mrev) == L_mrev
  - name: без осевой нагрузки эквивалентная нагрузка определяется радиальной
    set: {F_a: 0, inner_ring: rotating}
    ranges: {contact_angle: 0 .. 40}
    when: bearing_kind in ["radial-ball", "radial-roller"]
    holds: P_eq == F_r * K_safety * K_T
  - name: по табл. 3 нагрузка меняется на пороге не больше чем на 3 %
    set: {bearing_kind: radial-ball}
    ranges: {contact_angle: 0 .. 40, F_r: 1 .. 50, F_a: 100 .. 2000}
    when: rows == 2 or contact_angle == 0 or contact_angle >= 10 deg
    change: {F_r: F_a / (e_limit * V)}
    holds: abs((X / e_limit + Y) / (new(X) / e_limit + new(Y)) - 1) <= 0.03
  - name: у однорядного шарикоподшипника с углом до 10° скачок на пороге меньше 10 %
    set: {bearing_kind: radial-ball, rows: 1}
    ranges: {contact_angle: 0 .. 10, F_r: 1 .. 50, F_a: 100 .. 2000}
    holds: abs(X + Y * e_limit - 1) < 0.1
  - name: по табл. 4 нагрузка меняется на пороге не больше чем на 1 %
    set: {bearing_kind: radial-roller}
    ranges: {contact_angle: 5 .. 45, F_r: 1 .. 50, F_a: 100 .. 2000}
    change: {F_r: F_a / (e_limit * V)}
    holds: abs((X / e_limit + Y) / (new(X) / e_limit + new(Y)) - 1) <= 0.01
  - name: по табл. 5 нагрузка меняется на пороге не больше чем на 1 %
    set: {rows: 2}
    ranges: {contact_angle: 45 .. 75, F_r: 1 .. 15, F_a: 100 .. 2000}
    when: bearing_kind in ["thrust-ball", "thrust-roller"]
    change: {F_r: F_a / e_limit}
    holds: abs((X / e_limit + Y) / (new(X) / e_limit + new(Y)) - 1) <= 0.01

errata:
  - ref: табл. 3, угол 5°, X двухрядных подшипников
    printed: 1,78
    right: 0,78
    why: Так в ISO 281. С напечатанным числом эквивалентная нагрузка на пороге e возрастала бы скачком на 61 %.
  - ref: табл. 3, угол 5°, строка 0,028, Y двухрядных подшипников
    printed: 2,23
    right: 3,23
    why: Так в ISO 281. Столбец должен убывать плавно, а с напечатанным числом скачок нагрузки равен −16 %.
  - ref: табл. 3, угол 10°, строка 0,014, Y однорядных подшипников
    printed: 1,68
    right: 1,88
    why: Так в ISO 281. Столбец должен убывать плавно, а с напечатанным числом скачок нагрузки равен −5 %.
  - ref: табл. 3, угол 35°, Y двухрядных подшипников при малой осевой нагрузке
    printed: 0,86
    right: 0,66
    why: Число должно лежать между соседними 0,78 и 0,55; с напечатанным скачок нагрузки равен −11 %.
  - ref: табл. 4
    printed: Y = 0,4; 0,45; 0,67; e = 1,5; графы «Однородные» и «Двухродные»
    right: Y = 0,4·ctg α; 0,45·ctg α; 0,67·ctg α; e = 1,5·tg α; графы «Однорядные» и «Двухрядные»
    why: Так в ISO 281. Числа без множителей верны только при угле 45°.
  - ref: табл. 5, роликоподшипники
    printed: α = 90°; X не указан или равен 1,5; e = 1,5
    right: α < 90°; X = tg α или 1,5·tg α; e = 1,5·tg α
    why: Так в ISO 281. Подшипник с углом контакта 90° радиальной нагрузки не воспринимает.
  - ref: табл. 3, угол 5°, e
    printed: один столбец e для однорядных и двухрядных подшипников
    why: В ISO 281 однорядным подшипникам дано e из строк для 0°. Общий столбец вызывает скачок нагрузки на 7–9 %.
  - ref: табл. 3, угол 10°, строка 0,43, e
    printed: 0,52
    why: В ISO 281 стоит 0,54, но скачок нагрузки составляет лишь 1,5 %.
  - ref: табл. 5, угол 60°, Y двойных подшипников
    printed: 0,54
    why: В действующей редакции ISO 281 стоит 0,55.
