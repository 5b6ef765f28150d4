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
    name: тип подшипника
    choices:
      radial-ball: радиальный или радиально-упорный шариковый
      radial-roller: радиальный или радиально-упорный роликовый
      thrust-ball: упорный или упорно-радиальный шариковый
      thrust-roller: упорный или упорно-радиальный роликовый
    default: radial-ball
  designation:
    name: обозначение подшипника
    default: none
    choices: {none: не указано, 36210: 36210, 36212: 36212, 36214: 36214, 36216: 36216,
      36218: 36218, 46112: 46112, 46114: 46114, 46116: 46116, 46118: 46118,
      46120: 46120, 46124: 46124, 7210: 7210, 7212: 7212, 7214: 7214,
      7216: 7216}
  rows:
    name: число рядов тел качения
    symbol: i
    choices: {1: однорядный или одинарный, 2: двухрядный или двойной}
    integer: true
    default: 1
  contact_angle: {name: угол контакта, symbol: α, unit: deg, default: 15, range: 0 .. 90, min: 0, max: 90}
  F_r: {name: радиальная нагрузка, unit: kgf, default: 300, range: 0 .. 2000, min: 0}
  F_a: {name: осевая нагрузка, unit: kgf, default: 200, range: 0 .. 2000, min: 0}
  C: {name: динамическая грузоподъёмность, unit: kgf, default: 4800, range: 1000 .. 15000, above: 0}
  C0: {name: статическая грузоподъёмность, symbol: C_0, unit: kgf, default: 4500, range: 1000 .. 15000, above: 0}
  n: {name: частота вращения, unit: rpm, default: 1000, range: 100 .. 6000, above: 0}
  inner_ring:
    name: внутреннее кольцо относительно нагрузки
    choices: {rotating: вращается, stationary: неподвижно}
    default: rotating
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

functions:
  roller_e(alpha): {formula: 1.5 * tan(alpha)}
  single_Y(alpha): {formula: 0.4 * cot(alpha)}
  double_Y(alpha): {formula: 0.67 * cot(alpha)}
  double_Y_low(alpha): {formula: 0.45 * cot(alpha)}

steps:
  scheme:
    heading: Расчётная схема
    text: Нагрузка передаётся с кольца на кольцо по линии контакта, наклонённой к радиусу под углом {contact_angle}.
    figure:
      caption: Нагрузки на подшипник (условно показан один ряд тел качения)
      task: true
      height: 45
      sketch:
        - {rect: [[-4.5, -2], [4.5, 2]]}
        - polygon: [[-1.1, 2], [1.1, 2], [1.1, 2.6], [-1.1, 2.6]]
          fill: hatch
          mirror: true
          when: contact_angle <= 45 deg
        - polygon: [[-1.1, 3.4], [1.1, 3.4], [1.1, 4], [-1.1, 4]]
          fill: backhatch
          mirror: true
          when: contact_angle <= 45 deg
        - polygon: [[-1.1, 2], [-0.4, 2], [-0.4, 3.8], [-1.1, 3.8]]
          fill: hatch
          mirror: true
          when: contact_angle > 45 deg
        - polygon: [[0.4, 2.2], [1.1, 2.2], [1.1, 4], [0.4, 4]]
          fill: backhatch
          mirror: true
          when: contact_angle > 45 deg
        - {circle: [0, [3, -3]], diameter: 1.2, when: 'bearing_kind in ["radial-ball", "thrust-ball"]'}
        - polygon:
            x: 0.78 * sin([50 deg, 130 deg, 230 deg, 310 deg] + contact_angle)
            y: 3 + 0.78 * cos([50 deg, 130 deg, 230 deg, 310 deg] + contact_angle)
          mirror: true
          when: bearing_kind in ["radial-roller", "thrust-roller"]
        - {axis: [[-4.5, 0], [4.5, 0]]}
        - {axis: [[0, 1.6], [0, 5.6]]}
        - line:
            - [-1.4 * sin(contact_angle), 3 - 1.4 * cos(contact_angle)]
            - [2.8 * sin(contact_angle), 3 + 2.8 * cos(contact_angle)]
          style: dashed
        - {angle: [0, 3], from: 90 deg - contact_angle, to: 90, offset: 10, when: contact_angle > 0}
        - {text: [2.8 * sin(contact_angle), 3 + 2.8 * cos(contact_angle)], side: right, label: "{contact_angle=}"}
        - {force: [0, 0], style: pull, label: "{F_r=}", when: F_r > 0}
        - {force: [-4.5, 0], direction: right, label: "{F_a=}", when: F_a > 0}
        - {torque: [3.6, 0], label: "{n=}"}
  not_listed:
    when: >-
      designation != "none" and not (contact_angle == spindle_bearings.alpha(designation)
      and C == spindle_bearings.C(designation) and C0 == spindle_bearings.C0(designation))
    text: Заданные величины отличаются от каталожных данных подшипника {designation}; расчёт ведём по заданным.

  # The task sheet states the restored factors of Tables 4 and 5 through these steps.
  e_roller:
    when: bearing_kind in ["radial-roller", "thrust-roller"] and 0 < contact_angle < 90 deg
    formula: roller_e(contact_angle)
    symbol: e
    hide: true
    instruction: Для роликоподшипника параметр осевого нагружения находим по углу контакта
  Y_roller:
    when: bearing_kind == "radial-roller" and contact_angle > 0
    cases:
      - {when: rows == 1, formula: single_Y(contact_angle)}
      - {formula: double_Y(contact_angle)}
    symbol: Y
    hide: true
    instruction: При {F_a} > {e_limit}·{V}·{F_r} коэффициент осевой нагрузки берём не из табл. 4 пособия, а по формуле
  Y_roller_low:
    when: bearing_kind == "radial-roller" and contact_angle > 0 and rows == 2
    formula: double_Y_low(contact_angle)
    symbol: Y
    hide: true
    instruction: При меньшей осевой нагрузке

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
    name: применимость таблицы коэффициентов
    check: bearing_kind != "radial-ball" or contact_angle >= 20 deg or rel_axial <= 0.56
    hide: true
  beyond_table:
    when: not ok_axial_range
    text: Отношение {rel_axial} больше 0,56, поэтому берём последнюю строку табл. 3.
    warning: Осевая нагрузка выходит за пределы таблицы, и результат ненадёжен.
  e_limit:
    text: Находим параметр осевого нагружения
    name: параметр осевого нагружения
    cases:
      - when: bearing_kind == "radial-ball"
        text: Для шарикоподшипника он зависит от угла контакта и осевой нагрузки
        formula: ball_Y.e(contact_angle, rel_axial)
        ref: табл. 3
      - when: bearing_kind == "radial-roller"
        text: Для роликоподшипника он зависит от угла контакта
        formula: roller_e(contact_angle)
        ref: табл. 4
        editorial: В табл. 4 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.
      - {when: contact_angle == 90 deg, text: он в расчёте не участвует, formula: 0, ref: ISO 281}
      - when: bearing_kind == "thrust-ball"
        text: Для упорно-радиального шарикоподшипника он зависит от угла контакта
        formula: thrust_ball.e(contact_angle)
        ref: табл. 5
      - when: bearing_kind == "thrust-roller"
        text: Для роликоподшипника он зависит от угла контакта
        formula: roller_e(contact_angle)
        ref: табл. 5
        editorial: В табл. 5 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.
    symbol: e
  V:
    text: Выбираем коэффициент вращения
    name: коэффициент вращения
    cases:
      - when: bearing_kind in ["thrust-ball", "thrust-roller"]
        text: Для упорного подшипника
        formula: 1
        ref: табл. 5
      - {when: inner_ring == "rotating", text: При вращающемся внутреннем кольце, formula: 1, ref: "табл. 3, 4"}
      - {when: inner_ring == "stationary", text: При неподвижном внутреннем кольце, formula: 1.2, ref: "табл. 3, 4"}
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
      - {when: 'bearing_kind in ["thrust-ball", "thrust-roller"] and contact_angle == 90 deg', formula: 0, ref: ISO 281}
      - when: bearing_kind == "thrust-ball" and F_a <= F_limit
        formula: thrust_ball.X_low(contact_angle)
        ref: табл. 5
      - {when: bearing_kind == "thrust-roller" and F_a <= F_limit, formula: 1.5 * tan(contact_angle), ref: табл. 5}
      - {when: F_a <= F_limit, formula: 1, ref: "табл. 3, 4"}
      - when: bearing_kind == "thrust-ball"
        text: для упорно-радиального шарикоподшипника берём значение для большой осевой нагрузки
        formula: thrust_ball.X_high(contact_angle)
        ref: табл. 5
      - when: bearing_kind == "thrust-roller"
        text: для упорно-радиального роликоподшипника берём значение для большой осевой нагрузки
        formula: tan(contact_angle)
        ref: табл. 5
      - when: bearing_kind == "radial-ball" and rows == 1
        text: для однорядного шарикоподшипника берём значение для большой осевой нагрузки
        formula: ball_X.X1(contact_angle)
        ref: табл. 3
      - when: bearing_kind == "radial-ball"
        text: для двухрядного шарикоподшипника берём значение для большой осевой нагрузки
        formula: ball_X.X2(contact_angle)
        ref: табл. 3
      - {when: rows == 1, text: для однорядного роликоподшипника берём значение для большой осевой нагрузки, formula: 0.4, ref: табл. 4}
      - {text: для двухрядного роликоподшипника берём значение для большой осевой нагрузки, formula: 0.67, ref: табл. 4}
  Y:
    text: Находим коэффициент осевой нагрузки
    name: коэффициент осевой нагрузки
    cases:
      - {when: bearing_kind == "thrust-ball" and F_a <= F_limit, formula: thrust_ball.Y_low(contact_angle), ref: табл. 5}
      - {when: bearing_kind == "thrust-roller" and F_a <= F_limit, formula: 0.67, ref: табл. 5}
      - when: bearing_kind in ["thrust-ball", "thrust-roller"]
        text: для упорного подшипника берём значение для большой осевой нагрузки
        formula: 1
        ref: табл. 5
      - {when: bearing_kind == "radial-roller" and contact_angle == 0, formula: 0, ref: ISO 281}
      - when: bearing_kind == "radial-ball" and rows == 2 and F_a <= F_limit
        formula: ball_Y.Y2_low(contact_angle, rel_axial)
        ref: табл. 3
      - {when: rows == 2 and F_a <= F_limit, formula: double_Y_low(contact_angle), ref: табл. 4}
      - {when: F_a <= F_limit, formula: 0, ref: "табл. 3, 4"}
      - when: bearing_kind == "radial-ball" and rows == 1
        text: для однорядного шарикоподшипника берём значение для большой осевой нагрузки
        formula: ball_Y.Y1(contact_angle, rel_axial)
        ref: табл. 3
      - when: bearing_kind == "radial-ball"
        text: для двухрядного шарикоподшипника берём значение для большой осевой нагрузки
        formula: ball_Y.Y2(contact_angle, rel_axial)
        ref: табл. 3
      - {when: rows == 1, text: для однорядного роликоподшипника берём значение для большой осевой нагрузки, formula: single_Y(contact_angle), ref: табл. 4}
      - {text: для двухрядного роликоподшипника берём значение для большой осевой нагрузки, formula: double_Y(contact_angle), ref: табл. 4}

  ok_K_safety:
    heading: Эквивалентная нагрузка
    text: Проверяем, отвечает ли коэффициент безопасности характеру нагрузки
    name: выбор коэффициента безопасности
    check: loads.K_min(load_class) <= K_safety <= loads.K_max(load_class)
    pass: Коэффициент выбран в рекомендуемых пределах.
    fail: Коэффициент выходит за рекомендуемые пределы.
    ref: табл. 6
  K_T:
    text: Назначаем температурный коэффициент
    name: температурный коэффициент
    cases:
      - {when: temperature <= 100 degC, text: влиянием нагрева пренебрегаем, formula: 1}
      - when: temperature < 125 degC
        text: интерполируем между единицей при 100 °C и первым значением табл. 7
        formula: 1 + 0.05 * (temperature - 100 degC) / (25 K)
      - {formula: heat.K_T(temperature), ref: табл. 7}
    symbol: K_т
    editorial: {change: Ниже 125 °C табл. 7 значений не даёт.}
  P_eq:
    text: Находим эквивалентную динамическую нагрузку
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
      - {when: 'bearing_kind in ["radial-ball", "thrust-ball"]', text: Для шариков, formula: 3}
      - {text: Для роликов, formula: 10 / 3}
    ref: пояснение к формуле 12 пособия
  L_mrev:
    text: Находим номинальную долговечность в миллионах оборотов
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

instructions:
  - text: >-
      Между строками табл. 3 пособия значения {e_limit}, {X} и {Y} интерполируйте линейно: сначала по отношению
      {rows}·{F_a}/{C0}, затем по углу контакта. За краем таблицы берите крайнюю строку. При
      {F_a} ≤ {e_limit}·{V}·{F_r} принимайте {X} = 1, а для однорядного подшипника также {Y} = 0.
    when: bearing_kind == "radial-ball"
  - text: В табл. 3 пособия при угле 5° для двухрядных подшипников читайте {X} = 0,78, а в строке 0,028 — {Y} = 3,23.
    when: bearing_kind == "radial-ball" and rows == 2 and 0 < contact_angle < 10 deg
  - text: В табл. 3 пособия при угле 10° в строке 0,014 для однорядных подшипников читайте {Y} = 1,88.
    when: bearing_kind == "radial-ball" and rows == 1 and 5 deg < contact_angle < 15 deg
  - text: В табл. 3 пособия при угле 35° для двухрядных подшипников вместо {Y} = 0,86 читайте 0,66.
    when: bearing_kind == "radial-ball" and rows == 2 and 30 deg < contact_angle < 40 deg
  - text: Между строками табл. 5 пособия значения {e_limit}, {X} и {Y} интерполируйте линейно по углу контакта.
    when: bearing_kind == "thrust-ball" and contact_angle < 90 deg
  - text: >-
      При {F_a} > {e_limit}·{F_r} принимайте {X} = tg {contact_angle} и {Y} = 1, иначе
      {X} = 1,5·tg {contact_angle} и {Y} = 0,67.
    when: bearing_kind == "thrust-roller" and contact_angle < 90 deg
  - {text: "Для упорного подшипника принимайте {e_limit} = 0, {X} = 0 и {Y} = 1.", when: contact_angle == 90 deg}
  - text: Для подшипника с цилиндрическими роликами принимайте {e_limit} = 0, {X} = 1 и {Y} = 0.
    when: bearing_kind == "radial-roller" and contact_angle == 0
  - {text: "При температуре до 100 °C принимайте {K_T} = 1.", when: temperature <= 100 degC}
  - text: Коэффициент {K_T} интерполируйте линейно по табл. 7 пособия, считая, что при 100 °C он равен единице.
    when: temperature > 100 degC
  - text: Требуемую долговечность {L_h_required} принимайте по нижней границе интервала, данного в пособии.
    when: service != "hard-to-reach"

conclusion:
  - {text: "Долговечность {L_h=} не ниже требуемой {L_h_required=}.", when: ok_life}
  - text: "Долговечность {L_h=} ниже требуемой {L_h_required=}: нужен подшипник большей грузоподъёмности."
    when: not ok_life
  - {text: "Осевая нагрузка выходит за пределы таблицы, и результат ненадёжен.", when: not ok_axial_range}
  - {text: Коэффициент безопасности не отвечает характеру нагрузки; его нужно уточнить., when: not ok_K_safety}

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | bearing_kind  | designation | contact_angle, deg | F_r, kgf | F_a, kgf | C, kgf | C0, kgf | n, rpm | load_class | K_safety | temperature, degC | service
    1       | radial-ball   | 36210       | 12                 | 350      | 240      | 4410   | 2750    | 800    | light      | 1.1      | 40                | hard-to-reach
    2       | radial-ball   | 36218       | 12                 | 500      | 450      | 12000  | 8460    | 630    | moderate   | 1.4      | 50                | hard-to-reach
    3       | radial-ball   | 36214       | 12                 | 640      | 800      | 8180   | 5590    | 800    | light      | 1.1      | 55                | accessible
    4       | radial-ball   | 36210       | 12                 | 200      | 200      | 4410   | 2750    | 800    | moderate   | 1.3      | 50                | hard-to-reach
    5       | radial-ball   | 36214       | 12                 | 610      | 340      | 8180   | 5590    | 2000   | light      | 1.2      | 40                | accessible
    6       | radial-ball   | 36216       | 12                 | 440      | 270      | 9540   | 6630    | 1250   | moderate   | 1.4      | 55                | hard-to-reach
    7       | radial-roller | 7216        | 16                 | 670      | 680      | 11400  | 9710    | 1000   | light      | 1.2      | 45                | hard-to-reach
    8       | radial-ball   | 36218       | 12                 | 370      | 310      | 12000  | 8460    | 2000   | moderate   | 1.4      | 50                | hard-to-reach
    9       | radial-ball   | 36214       | 12                 | 430      | 310      | 8180   | 5590    | 1000   | light      | 1.1      | 65                | hard-to-reach
    10      | radial-ball   | 36210       | 12                 | 320      | 210      | 4410   | 2750    | 1250   | moderate   | 1.4      | 65                | accessible
    11      | radial-ball   | 46112       | 26                 | 270      | 280      | 3810   | 2500    | 1000   | light      | 1.2      | 45                | hard-to-reach
    12      | radial-ball   | 36214       | 12                 | 300      | 270      | 8180   | 5590    | 1600   | moderate   | 1.3      | 40                | hard-to-reach
    13      | radial-ball   | 36212       | 12                 | 480      | 370      | 6270   | 4010    | 800    | moderate   | 1.4      | 50                | accessible
    14      | radial-ball   | 36210       | 12                 | 220      | 230      | 4410   | 2750    | 630    | moderate   | 1.3      | 60                | hard-to-reach
    15      | radial-roller | 7212        | 13                 | 310      | 340      | 7950   | 5910    | 630    | moderate   | 1.4      | 40                | hard-to-reach
    16      | radial-ball   | 36218       | 12                 | 920      | 940      | 12000  | 8460    | 800    | light      | 1.1      | 45                | accessible
    17      | radial-ball   | 36212       | 12                 | 380      | 240      | 6270   | 4010    | 1000   | moderate   | 1.3      | 65                | hard-to-reach
    18      | radial-ball   | 36216       | 12                 | 600      | 680      | 9540   | 6630    | 1600   | light      | 1.2      | 40                | accessible
    19      | radial-ball   | 36212       | 12                 | 600      | 360      | 6270   | 4010    | 630    | moderate   | 1.4      | 50                | accessible
    20      | radial-ball   | 36214       | 12                 | 730      | 360      | 8180   | 5590    | 2000   | light      | 1.1      | 70                | accessible
    21      | radial-ball   | 36210       | 12                 | 230      | 140      | 4410   | 2750    | 1600   | moderate   | 1.3      | 60                | hard-to-reach
    22      | radial-ball   | 36214       | 12                 | 540      | 600      | 8180   | 5590    | 630    | moderate   | 1.4      | 65                | accessible
    23      | radial-ball   | 36216       | 12                 | 520      | 530      | 9540   | 6630    | 630    | light      | 1.2      | 55                | hard-to-reach
    24      | radial-ball   | 36218       | 12                 | 840      | 540      | 12000  | 8460    | 1600   | moderate   | 1.3      | 70                | accessible
    25      | radial-ball   | 36214       | 12                 | 660      | 330      | 8180   | 5590    | 1000   | moderate   | 1.4      | 65                | accessible
    26      | radial-ball   | 36212       | 12                 | 390      | 330      | 6270   | 4010    | 1600   | light      | 1.1      | 70                | accessible
    27      | radial-ball   | 36216       | 12                 | 290      | 280      | 9540   | 6630    | 2500   | light      | 1.1      | 60                | hard-to-reach
    28      | radial-ball   | 36210       | 12                 | 360      | 270      | 4410   | 2750    | 1250   | light      | 1.2      | 55                | accessible
    29      | radial-roller | 7214        | 14                 | 500      | 360      | 9790   | 8360    | 1600   | moderate   | 1.4      | 60                | hard-to-reach
    30      | radial-ball   | 36214       | 12                 | 590      | 380      | 8180   | 5590    | 1600   | moderate   | 1.4      | 55                | accessible

random:
  rows:
    - from: spindle_bearings
      take: {designation: number, bearing_kind: kind, contact_angle: alpha, C: C, C0: C0}
    - table: |
        load_class | K_safety
        light      | 1.1
        light      | 1.2
        moderate   | 1.3
        moderate   | 1.4
  draw:
    F_r: {range: 0.03 * C .. 0.1 * C, step: 10}
    F_a: {range: 0.45 * F_r .. 1.3 * F_r, step: 10}
    n: [630, 800, 1000, 1250, 1600, 2000, 2500]
    temperature: {range: 40 .. 70, step: 5}
    service: [accessible, hard-to-reach, hard-to-reach]
  require:
    - {that: 1.1 * L_h_required < L_h < 3 * L_h_required, else: подшипник должен быть выбран без лишнего запаса}
    - {that: F_a > 1.1 * F_limit, else: осевая нагрузка должна влиять на долговечность}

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
