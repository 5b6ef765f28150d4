format: 1
title: Расчёт муфты включения
section: разд. «Муфты включения прессов»
ref: разд. «Муфты»
statement: >-
  Проверить, передаёт ли муфта момент, нужный для усилия {P_nom} при угле {alpha_nom}, и построить график
  допускаемого ею усилия на ползуне. Фрикционную муфту проверить на износ и найти диаметр её поршня.
include: [crank-press/parts/mechanism, crank-press/parts/friction]

tables:
  wear:
    title: Допускаемый показатель износа муфт
    ref: разд. «Муфты»
    table: |
      clutch_type | K, MJ/(m^2*min)
      inserts     | 0,7
      discs       | 0,4
  stroke_use:
    title: Коэффициент использования числа ходов
    ref: разд. «Муфты»
    table: |
      machines                                                      | strokes | share
      Листоштамповочные, вытяжные, гибочные, обрезные прессы, мощные | до 15   | 0,70–0,85
      То же, средней мощности                                       | 20–40   | 0,50–0,65
      ГКМ, листовые ножницы, универсальные прессы средней мощности  | 25–60   | 0,55–0,70
      КГШП, чеканочные прессы, сортовые ножницы, мощные             | 40–70   | 0,45–0,55
      КГШП, чеканочные прессы, сортовые ножницы средней мощности    | 70–110  | 0,30–0,45
      Быстроходные универсальные прессы                             | 90–120  | 0,20–0,45
    columns:
      machines: {name: машины, text: true}
      strokes: {name: ходов в минуту, text: true}
      share: {name: коэффициент p, text: true}

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {}
  f: {above: 0}
  r_A: {}
  r_B: {}
  r_0: {}
  clutch_type:
    name: муфта
    choices: {inserts: однодисковая со вставками, discs: многодисковая, key: с поворотной шпонкой}
  k_clutch: {name: коэффициент запаса муфты, symbol: β_м, default: 1.2, range: 1.1 .. 1.3, above: 0}
  i_clutch: {}
  eta_clutch:
    name: КПД передач от вала муфты к главному валу
    symbol: η_м
    default: 0.98
    range: 0.94 .. 1
    above: 0
    max: 1
  q_clutch:
    name: давление на поверхностях трения муфты
    symbol: q_м
    unit: MPa
    default: 0.7
    range: 0.3 .. 1.2
    above: 0
    note: для вставок принимают 0,6–1,2 МПа, для дисков 0,4–0,6 МПа, а при частоте выше 180 об/мин 0,3 МПа
  R_clutch: {}
  n_inserts: {name: число вставок муфты, symbol: n_вс, default: 16, range: 8 .. 20, above: 0, integer: true}
  n_faces:
    name: число поверхностей трения муфты
    symbol: m_м
    default: 4
    range: 2 .. 8
    above: 0
    integer: true
  a_slip:
    name: коэффициент работы трения при включении
    symbol: a_м
    default: 1.3
    range: 1.05 .. 1.35
    above: 0

require:
  - that: R_in < R_out
    else: внутренний радиус дисков должен быть меньше наружного
    when: clutch_type == "discs"

steps:
  M_nom: {heading: Передаваемый момент}
  M_req:
    text: Номинальный момент приводим к валу муфты и вводим запас на инерцию и на непостоянство трения
    name: требуемый момент муфты
    formula: k_clutch * M_nom / (i_clutch * eta_clutch)
    symbol: M_м.тр
    unit: kN*m
  d_key:
    text: Диаметр поворотной шпонки назначаем по диаметру вала
    name: диаметр шпонки
    when: clutch_type == "key"
    formula: 0.4 * 2 * r_0
    symbol: d_шпон
    unit: cm
  key_limit:
    when: clutch_type == "key" and P_nom > 160 kN
    warning: >-
      Муфты с поворотной шпонкой ставят на прессы усилием до 160 кН; для этого пресса нужна фрикционная муфта.
  F_face:
    text: Находим площадь, на которую давит нажимной диск
    name: площадь одной поверхности трения
    when: clutch_type != "key"
    cases:
      - {when: clutch_type == "inserts", formula: n_inserts * F_insert}
      - {formula: "disc_area(R_out, R_in)"}
    symbol: F_1
    unit: cm^2
  M_clutch:
    text: Находим момент, который способна передать муфта
    name: момент муфты
    cases:
      - when: clutch_type == "inserts"
        formula: 2 * f_lining * q_clutch * R_clutch * F_face
        text: трение действует на обоих торцах вставок
      - when: clutch_type == "discs"
        formula: disc_torque(R_out, R_in, n_faces) * q_clutch
        text: суммируем трение по кольцевым поверхностям
      - formula: 0.2 * d_key^3
        units: {d_key: cm}
        text: момент ограничен смятием шпонки
    symbol: M_м
    unit: kN*m
  ok_clutch:
    text: Момент муфты должен быть не меньше требуемого
    name: момент муфты
    check: M_clutch >= M_req
    pass: Муфта передаёт требуемый момент.
    fail: "Муфта не передаёт требуемого момента: нужно увеличить её размеры."
  P_clutch(alpha):
    heading: Усилие, допускаемое муфтой
    text: Приведя момент муфты к главному валу и разделив на плечо, получаем усилие на ползуне
    name: усилие по муфте
    args: {alpha: deg}
    formula: M_clutch * i_clutch * eta_clutch / m_k(alpha)
    symbol: P_Dм
    unit: kN
    ref: дополнение
    assumed: >-
      Формула усилия по муфте в доступном тексте утрачена; она получена обращением формулы требуемого момента.
  m_k_curve: {}
  P_clutch:
    text: Вычисляем допускаемое усилие для каждого угла
    name: усилие по муфте
    formula: P_clutch(alphas)
    symbol: P_Dм
    unit: kN
  forces:
    table: {caption: Допускаемое усилие по моменту муфты, columns: [alphas, m_ideal_curve, m_k_curve, P_clutch]}
  graph:
    figure:
      caption: Усилие на ползуне, допускаемое муфтой
      over: {variable: a, unit: deg, from: 0, to: 90}
      x: {symbol: α}
      y: {from: 0}
      height: 50
      plot: [{curve: P_clutch(a)}, {level: P_nom}, {vertical: alpha_nom}]
  F_rub:
    heading: Износ и размер поршня
    text: >-
      При включении муфта буксует и нагревается. Находим общую площадь поверхностей трения, на которых
      выделяется тепло
    name: площадь трения муфты
    when: clutch_type != "key"
    cases:
      - {when: clutch_type == "inserts", formula: 2 * F_face}
      - {formula: n_faces * F_face}
    symbol: F_м
    unit: m^2
  A_slip:
    text: Работа трения за одно включение пропорциональна кинетической энергии ведомых частей
    name: работа трения в муфте
    when: clutch_type != "key"
    formula: a_slip * J_driven * omega_clutch^2 / 2
    symbol: A_тр
    unit: kJ
    note: Для муфты на главном валу {a_slip} принимают от 1,05 до 1,16, на промежуточном валу от 1,25 до 1,35.
  usual_use:
    when: clutch_type != "key"
    text: Износ растёт с числом включений. Принятый коэффициент {p_use=} можно сравнить с обычными значениями.
    table: {source: stroke_use}
  K_wear:
    text: Показатель износа есть работа трения на единицу площади в единицу времени
    name: показатель износа муфты
    when: clutch_type != "key"
    formula: A_slip / (F_rub * t_switch)
    symbol: K_изн.м
    unit: MJ/(m^2*min)
  K_wear_allow:
    text: Допускаемый показатель износа берём по нижней границе рекомендуемого интервала
    name: допускаемый показатель износа
    when: clutch_type != "key"
    formula: wear.K(clutch_type)
    symbol: "[K_изн.м]"
    unit: MJ/(m^2*min)
    note: Для вставок допускают 0,7–0,8, а для дисков 0,4–0,5 МДж/(м²·мин).
  ok_wear:
    text: Проверяем муфту на износ
    name: износ муфты
    when: clutch_type != "key"
    check: K_wear <= K_wear_allow
    pass: Износ муфты допустим.
    fail: "Износ муфты недопустим: нужно увеличить площадь трения или снизить скорость её вала."
  D_piston:
    text: Давление воздуха на поршень должно создавать заданное давление на дисках, откуда диаметр поршня
    name: диаметр поршня муфты
    when: clutch_type != "key"
    formula: sqrt(4 * q_clutch * F_face / (pi * p_air))
    symbol: D_п
    unit: mm
    ref: дополнение
    assumed: Формулы для диаметра поршня в пособии нет; усилие возвратных пружин не учтено.

find: [M_req, M_clutch, K_wear, D_piston]

random:
  vary: [P_nom, R, n_strokes, q_clutch, R_clutch, n_inserts]
  require:
    - {that: M_req <= M_clutch <= 2 * M_req, else: муфта должна соответствовать усилию пресса}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      P_nom: 1.15
      R: 72
      L: 560
      f: 0.055
      r_A: 98
      r_B: 62
      r_0: 74
      alpha_nom: 23
      n_strokes: 55
      q_clutch: 0.95
      p_air: 0.38
    expect:
      M_nom: 48.3616
      M_req: 12.4670
      M_clutch: 12.7680
      ok_clutch: true
      P_clutch: [5611.62, 2408.50, 1556.21, 1174.61, 967.519, 845.390, 772.348, 731.738, 715.390, 719.627]
      K_wear: 0.459895
      K_wear_allow: 0.700000
      ok_wear: true
      D_piston: 504.627
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {clutch_type: discs, q_clutch: 0.3, n_strokes: 85}
    expect: {M_clutch: 14.1799, K_wear: 0.469872, K_wear_allow: 0.400000, ok_wear: false, D_piston: 397.133}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      clutch_type: key
      P_nom: 0.16
      R: 25
      L: 300
      r_A: 37.5
      r_B: 25
      r_0: 27.5
      i_clutch: 1
      eta_clutch: 1
    expect: {M_req: 2.57905, M_clutch: 2.12960, ok_clutch: false}
  - name: внутренний радиус дисков больше наружного
    set: {clutch_type: discs, R_in: 290}
    refused: true

invariants:
  - name: допускаемое усилие пропорционально давлению
    when: clutch_type != "key"
    change: {q_clutch: 2 * q_clutch}
    holds: all(new(P_clutch) == 2 * P_clutch)
  - name: показатель износа пропорционален кубу частоты ходов
    when: clutch_type != "key"
    change: {n_strokes: 2 * n_strokes}
    holds: new(K_wear) == 8 * K_wear
  - name: момент дисков равен интегралу сил трения по кольцам
    set: {clutch_type: discs}
    holds: M_clutch == n_faces * integral(f_lining * q_clutch * 2 * pi * rho^2, rho, R_in, R_out)
