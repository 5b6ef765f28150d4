format: 1
title: Расчёт тормоза
section: разд. «Тормоза, их конструкции и расчёт»
ref: разд. «Тормоза»
statement: >-
  Тормоз должен остановить ведомые части пресса за угол поворота главного вала {alpha_brake}. Найти тормозной
  момент и проверить тормоз по давлению и по износу. Для дискового тормоза найти также усилие пружин и диаметр
  поршня, который его растормаживает.
include: [crank-press/parts/friction, crank-press/parts/catalogue]

tables:
  brakes:
    title: Допускаемые давления и показатели износа тормозов
    ref: разд. «Тормоза»
    table: |
      type    | label                     | q_slow, MPa | q_fast, MPa | K, MJ/(m^2*min)
      inserts | однодисковый со вставками | 1,2         | 0,8         | 0,6
      discs   | многодисковый             | 0,5         | 0,2         | 0,22
      band    | ленточный                 | 1,2         | -           | 0,22

given:
  brake_type: {name: тип тормоза, choices: brakes}
  n_strokes: {}
  p_use: {}
  J_driven: {}
  i_brake:
    name: передаточное число от вала тормоза к главному валу
    symbol: u_т
    default: 4.75
    range: 1 .. 6
    above: 0
  alpha_brake:
    name: угол торможения главного вала
    symbol: α_т
    unit: deg
    default: 10
    range: 8 .. 30
    above: 0
  R_brake:
    name: средний радиус расположения вставок тормоза
    symbol: R_т
    unit: mm
    default: 180
    range: 100 .. 350
    above: 0
  n_pads: {name: число вставок тормоза, symbol: n_вс.т, default: 10, range: 6 .. 16, above: 0, integer: true}
  R_out_brake:
    name: наружный радиус дисков тормоза
    symbol: R_1т
    unit: mm
    default: 240
    range: 200 .. 320
    above: 0
  R_in_brake:
    name: внутренний радиус дисков тормоза
    symbol: R_2т
    unit: mm
    default: 150
    range: 100 .. 190
    min: 0
  n_faces_brake:
    name: число поверхностей трения тормоза
    symbol: m_т
    default: 4
    range: 2 .. 8
    above: 0
    integer: true
  D_drum: {name: диаметр барабана, symbol: D_б, unit: mm, default: 500, range: 400 .. 700, above: 0}
  B_band: {name: ширина ленты, symbol: B_л, unit: mm, default: 175, range: 120 .. 280, above: 0}
  wrap: {name: угол обхвата, symbol: α_об, unit: deg, default: 270, range: 220 .. 300, above: 0}
  f_band: {name: коэффициент трения ленты, symbol: f_л, default: 0.3, range: 0.25 .. 0.35, above: 0}
  n_brake_springs:
    name: число пружин тормоза
    symbol: z_пр.т
    default: 6
    range: 4 .. 12
    above: 0
    integer: true

require:
  - that: R_in_brake < R_out_brake
    else: внутренний радиус дисков должен быть меньше наружного
    when: brake_type == "discs"

steps:
  inserts_scheme:
    when: brake_type == "inserts"
    figure:
      caption: Однодисковый тормоз со вставками (без масштаба)
      task: true
      height: 45
      sketch:
        - {circle: [0, 0], diameter: 5.2, fill: grey}
        - {circle: [0, 0], diameter: 1}
        - circle: ["1.9 * cos(range(0 deg, 315 deg, 45 deg))", "1.9 * sin(range(0 deg, 315 deg, 45 deg))"]
          diameter: 0.9
          fill: cross
        - {circle: [0, 0], diameter: 3.8, style: dashed}
        - {dimension: [[0, 0], [0, 1.9]], side: left, label: "{R_brake=}"}
        - {leader: [1.5, 1.5], label: "{F_insert=}", offset: 12}
        - {shaft: [5.5, 9], diameter: 1, fill: grey}
        - {shaft: [7.05, 7.45], diameter: 5.2, fill: grey}
        - {rect: [[6.9, [1.45, -2.35]], [7.6, [2.35, -1.45]]], fill: cross}
        - {rect: [[[6.5, 7.6, 6.5, 7.6], [1, 1, -2.8, -2.8]], [[6.9, 8, 6.9, 8], [2.8, 2.8, -1, -1]]], fill: hatch}
        - {axis: [[5.5, 0], [9, 0]]}
        - {force: [8, [1.9, -1.9]], direction: left, label: "{q_brake}"}
  discs_scheme:
    when: brake_type == "discs"
    figure:
      caption: Многодисковый тормоз (без масштаба)
      task: true
      height: 45
      sketch:
        - {shaft: [-1.5, 3.5], diameter: 1, fill: grey}
        - {shaft: [[0.4, 1.2], [0.8, 1.6]], diameter: 5, fill: cross}
        - {rect: [[[0, 0.8, 1.6], 1.4], [[0.4, 1.2, 2], 2.9]], fill: hatch}
        - {rect: [[[0, 0.8, 1.6], -2.9], [[0.4, 1.2, 2], -1.4]], fill: hatch}
        - {axis: [[-1.5, 0], [3.5, 0]]}
        - {force: [2, [2, -2]], direction: left, label: "{q_brake}"}
        - {dimension: [[-1.5, 0], [0, 1.4]], side: left, label: "{R_in_brake=}"}
        - {dimension: [[-1.5, 0], [0.4, 2.5]], side: left, label: "{R_out_brake=}"}
  band_scheme:
    when: brake_type == "band"
    figure:
      caption: Ленточный тормоз (без масштаба)
      task: true
      height: 40
      sketch:
        - {circle: [0, 0], diameter: 4, fill: grey}
        - {arc: [0, 0], diameter: 4.2, from: -45, to: 225, style: bold}
        - {arrow: [[1.485, -1.485], [0.3, -2.67]], label: "{T_slack}", side: right}
        - {arrow: [[-1.485, -1.485], [-0.3, -2.67]], label: "{T_tight}", side: left}
        - {angle: [0, 0], from: -45, to: 225, offset: 6, label: "{wrap}"}
        - {dimension: [[-2, 0], [2, 0]], side: above, label: "{D_drum=}"}
  omega_b:
    heading: Тормозной момент
    text: Перед торможением вал тормоза вращается с угловой скоростью
    name: угловая скорость вала тормоза
    formula: omega * i_brake
    symbol: ω_т
    unit: rad/s
  A_brake:
    text: Тормоз должен поглотить всю кинетическую энергию ведомых частей
    name: работа торможения
    formula: J_driven * omega_b^2 / 2
    symbol: A_т
    unit: kJ
  M_brake:
    text: Разделив эту работу на угол поворота вала тормоза в радианах, получаем тормозной момент
    name: тормозной момент
    formula: A_brake / (alpha_brake * i_brake)
    symbol: M_т
    unit: kN*m
    note: Угол торможения принимают 8–12° для листоштамповочных прессов и 20–30° для ГКМ, КГШП и автоматов.
  T_slack:
    heading: Давление на поверхностях трения
    text: Момент создаётся разностью натяжений ветвей ленты. По формуле Эйлера в сбегающей ветви действует сила
    name: натяжение сбегающей ветви
    when: brake_type == "band"
    formula: 2 * M_brake / (D_drum * (exp(f_band * wrap) - 1))
    symbol: S_сб
    unit: kN
  T_tight:
    text: Набегающая ветвь натянута сильнее
    name: натяжение набегающей ветви
    when: brake_type == "band"
    formula: T_slack * exp(f_band * wrap)
    symbol: S_нб
    unit: kN
    note: Ширину ленты принимают равной 0,3–0,4 диаметра барабана.
  F_rub:
    text: Находим общую площадь поверхностей трения
    name: площадь трения тормоза
    cases:
      - {when: brake_type == "inserts", formula: 2 * n_pads * F_insert, text: Для вставок}
      - when: brake_type == "discs"
        text: Для дисков
        formula: n_faces_brake * disc_area(R_out_brake, R_in_brake)
      - {formula: wrap * D_drum * B_band / 2, text: Для ленты}
    symbol: F_т
    unit: m^2
    instruction: true
  q_brake:
    text: Находим давление, при котором тормоз развивает нужный момент
    name: давление в тормозе
    cases:
      - {when: brake_type == "inserts", formula: M_brake / (f_lining * R_brake * F_rub), text: Для вставок}
      - when: brake_type == "discs"
        text: Для дисков
        formula: M_brake / disc_torque(R_out_brake, R_in_brake, n_faces_brake)
      - text: Для набегающего конца ленты
        formula: 2 * T_tight / (B_band * D_drum)
    symbol: q_т
    unit: MPa
  n_brake:
    text: Чтобы выбрать допускаемое давление, находим частоту вращения вала тормоза
    name: частота вращения вала тормоза
    when: brake_type != "band"
    formula: n_strokes * i_brake
    symbol: n_т
    unit: rpm
  q_allow:
    text: Допускаемое давление берём по верхней границе рекомендуемого интервала
    name: допускаемое давление
    cases:
      - {when: brake_type == "band", formula: brakes.q_slow(brake_type), text: Для ленты}
      - {when: n_brake <= 180 rpm, formula: brakes.q_slow(brake_type), text: вал считаем тихоходным}
      - {formula: brakes.q_fast(brake_type), text: вал считаем быстроходным}
    symbol: "[q_т]"
    unit: MPa
    note: >-
      До 180 об/мин допускают 1–1,2 МПа для вставок и 0,4–0,5 МПа для дисков, а при большей частоте
      соответственно 0,4–0,8 и 0,1–0,2 МПа.
  ok_pressure:
    text: Проверяем давление
    name: давление в тормозе
    check: q_brake <= q_allow
    pass: Давление в тормозе допустимо.
    fail: "Давление в тормозе недопустимо: нужно увеличить его размеры."
  K_wear:
    heading: Износ тормоза
    text: Показатель износа находим так же, как для муфты; на трение в тормозе относят 0,8 работы торможения
    name: показатель износа тормоза
    formula: 0.8 * A_brake / (F_rub * t_switch)
    symbol: K_изн.т
    unit: MJ/(m^2*min)
  K_wear_allow:
    text: Допускаемый показатель износа берём по нижней границе рекомендуемого интервала
    name: допускаемый показатель износа
    formula: brakes.K(brake_type)
    symbol: "[K_изн.т]"
    unit: MJ/(m^2*min)
    note: Для вставок допускают 0,6–0,7, а для дисков 0,22–0,3 МДж/(м²·мин).
    editorial:
      change: Для ленточного тормоза пособие не даёт допускаемого износа; взято значение для многодискового.
  ok_wear:
    text: Проверяем тормоз на износ
    name: износ тормоза
    check: K_wear <= K_wear_allow
    pass: Износ тормоза допустим.
    fail: "Износ тормоза недопустим: нужно увеличить площадь трения или снизить скорость его вала."
  brake_holds: {formula: ok_pressure and ok_wear, hide: true}
  n_pads_next:
    text: Добавляем вставки, сохраняя их шаг, так что радиус растёт вместе с их числом
    name: увеличенное число вставок
    when: brake_type == "inserts" and not brake_holds
    pick: counts
    from: max(n_pads, 10)
    where: q_brake * (n_pads / n_pads_next)^2 <= q_allow and K_wear * n_pads / n_pads_next <= K_wear_allow
    symbol: n′_вс.т
  R_brake_next:
    text: Находим новый радиус расположения вставок
    name: увеличенный радиус
    when: brake_type == "inserts" and not brake_holds
    formula: R_brake * n_pads_next / n_pads
    symbol: R′_т
    unit: mm
  n_faces_next:
    text: Добавляем диски
    name: увеличенное число поверхностей трения
    when: brake_type == "discs" and not brake_holds
    pick: even_counts
    from: n_faces_brake
    where: >-
      q_brake * n_faces_brake / n_faces_next <= q_allow and K_wear * n_faces_brake / n_faces_next <=
      K_wear_allow
    symbol: m′_т
  B_band_next:
    text: Увеличиваем ширину ленты
    name: увеличенная ширина ленты
    when: brake_type == "band" and not brake_holds
    pick: Ra40
    from: B_band
    where: q_brake * B_band / B_band_next <= q_allow and K_wear * B_band / B_band_next <= K_wear_allow
    symbol: B′_л
    unit: mm
  too_large:
    when: K_wear > 2 * K_wear_allow or q_brake > 2 * q_allow
    warning: Тормоз перегружен более чем вдвое; лучше пересмотреть схему привода.
  n_pads_final:
    name: принятое число вставок тормоза
    when: brake_type == "inserts"
    cases:
      - {when: brake_holds, formula: n_pads}
      - {formula: n_pads_next}
    symbol: n_вс.т.пр
    integer: true
    hide: true
  n_faces_final:
    name: принятое число поверхностей трения
    when: brake_type == "discs"
    cases:
      - {when: brake_holds, formula: n_faces_brake}
      - {formula: n_faces_next}
    symbol: m_пр
    integer: true
    hide: true
  B_band_final:
    name: принятая ширина ленты
    when: brake_type == "band"
    cases:
      - {when: brake_holds, formula: B_band}
      - {formula: B_band_next}
    symbol: B_л.пр
    unit: mm
    hide: true
  R_pads:
    when: brake_type == "inserts"
    cases:
      - {when: brake_holds, formula: R_brake}
      - {formula: R_brake_next}
    symbol: R_т
    unit: mm
    hide: true
  Q_springs:
    heading: Пружины и поршень
    text: Тормоз замыкают пружины. Находим силу, с которой они должны сжимать диски при принятых размерах
    name: сила сжатия дисков
    when: brake_type != "band"
    cases:
      - {when: brake_type == "inserts", formula: M_brake / (2 * f_lining * R_pads), text: Для вставок}
      - text: Для дисков
        formula: >-
          M_brake * disc_area(R_out_brake, R_in_brake) / disc_torque(R_out_brake, R_in_brake, n_faces_final)
    symbol: Q_т
    unit: kN
  P_brake_spring:
    text: На одну пружину приходится усилие
    name: усилие пружины тормоза
    when: brake_type != "band"
    formula: Q_springs / n_brake_springs
    symbol: P_пр.т
    unit: kN
    instruction: true
  D_release:
    text: >-
      При отводе диска пружины дожимаются, и их усилие возрастает; принимаем, что на 30 %. Отсюда диаметр поршня
    name: расчётный диаметр поршня тормоза
    when: brake_type != "band"
    formula: sqrt(4 * 1.3 * Q_springs / (pi * p_air))
    symbol: D_п.т
    unit: mm
    editorial:
      change: Пособие называет расчёт пружин и поршня, но формул не даёт; запас 30 % принят для этого задания.
    instruction: true
  D_bore:
    text: Принимаем стандартный диаметр
    name: принятый диаметр поршня тормоза
    when: brake_type != "band"
    formula: round_up(D_release, bores)
    symbol: D_п.т.пр
    unit: mm

find: [M_brake, q_brake, K_wear, n_pads_final, n_faces_final, B_band_final, P_brake_spring, D_bore]

conclusion:
  - when: brake_holds
    text: Давление в тормозе и его износ допустимы.
  - when: brake_type == "inserts" and not brake_holds
    text: Заданный тормоз мал; принимаем {n_pads_next=} и {R_brake_next=}.
  - when: brake_type == "discs" and not brake_holds
    text: Заданный тормоз мал; принимаем {n_faces_next=}.
  - when: brake_type == "band" and not brake_holds
    text: Заданная лента узка; принимаем {B_band_next=}.

instructions:
  - >-
    Допускаемое давление в тормозе берите по верхней границе рекомендуемого интервала, а показатель износа
    {K_wear_allow} — по нижней; для ленточного тормоза он тот же, что для многодискового.
  - when: brake_type != "band"
    text: >-
      Сила сжатия дисков тормоза равна давлению в тормозе принятых размеров, умноженному на площадь одной
      поверхности трения.

sheet:
  - when: brake_type == "inserts"
    text: >-
      Если тормоз не проходит по давлению или по износу, увеличьте число вставок по ряду 10, 12, 14, 16, 18, 20,
      22, 24, 28, 32, 36, 40, а радиус их расположения — пропорционально их числу.
  - when: brake_type == "discs"
    text: >-
      Если тормоз не проходит по давлению или по износу, примите ближайшее подходящее чётное число поверхностей
      трения.
  - when: brake_type == "band"
    text: Если тормоз не проходит по давлению или по износу, увеличьте ширину ленты по ряду Ra40.
  - when: brake_type != "band"
    text: >-
      Стандартные диаметры поршней: 100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500,
      560, 630, 710, 800, 900 мм и в десять раз меньшие или большие. Диаметр поршня округляйте вверх.
  - heading: Контрольные вопросы
    items:
      - Чем тормоз периодического действия лучше тормоза непрерывного действия?
      - Почему тормоз замыкают пружинами, а размыкают воздухом?
      - Как угол торможения влияет на момент, давление и износ?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | n_strokes | p_use | J_driven | i_brake | R_brake | n_pads | F_insert
    1  | 60        | 0,55  | 5        | 4,75    | 180     | 10     | 50
    2  | 100       | 0,35  | 0,4      | 3,6     | 105     | 10     | 20
    3  | 90        | 0,4   | 0,5      | 3,8     | 113     | 10     | 22
    4  | 85        | 0,4   | 0,8      | 4       | 128     | 10     | 26
    5  | 75        | 0,45  | 1,3      | 4,2     | 139     | 10     | 30
    6  | 70        | 0,45  | 2,2      | 4,5     | 150     | 10     | 35
    7  | 65        | 0,5   | 3,5      | 4,5     | 173     | 10     | 44
    8  | 50        | 0,55  | 7        | 5       | 199     | 10     | 60
    9  | 45        | 0,6   | 10       | 5,25    | 218     | 10     | 75
    10 | 36        | 0,6   | 20       | 5,75    | 263     | 10     | 100
    11 | 97        | 0,35  | 0,5      | 3,8     | 109     | 10     | 20
    12 | 60        | 0,5   | 3,2      | 4,5     | 173     | 10     | 44
    13 | 43        | 0,6   | 10,3     | 5,2     | 233     | 10     | 73
    14 | 100       | 0,35  | 0,6      | 3,85    | 113     | 10     | 21
    15 | 60        | 0,5   | 3,5      | 4,6     | 173     | 10     | 46
    16 | 41        | 0,6   | 11,5     | 5,45    | 233     | 10     | 76
    17 | 90        | 0,4   | 0,8      | 3,8     | 124     | 10     | 24
    18 | 55        | 0,55  | 4,9      | 4,75    | 195     | 10     | 52
    19 | 42        | 0,6   | 13,2     | 5,5     | 229     | 10     | 79
    20 | 76        | 0,45  | 1,1      | 4,1     | 135     | 10     | 28
    21 | 51        | 0,55  | 5,4      | 4,9     | 199     | 10     | 54
    22 | 39        | 0,6   | 15       | 5,3     | 236     | 10     | 82
    23 | 77        | 0,45  | 1,8      | 4,4     | 150     | 10     | 33
    24 | 51        | 0,55  | 7,2      | 5,05    | 203     | 10     | 61
    25 | 41        | 0,6   | 17,7     | 5,8     | 302     | 12     | 89
    26 | 70        | 0,45  | 2,4      | 4,3     | 158     | 10     | 37
    27 | 47        | 0,55  | 7,4      | 5,25    | 206     | 10     | 64
    28 | 38        | 0,6   | 18,5     | 5,7     | 255     | 10     | 93
    29 | 69        | 0,5   | 2,7      | 4,45    | 161     | 10     | 39
    30 | 45        | 0,6   | 8,6      | 5,05    | 218     | 10     | 67

random:
  rows: [{from: variants}]
  draw:
    n_strokes: {spread: 8 %}
    J_driven: {spread: 15 %}
    alpha_brake: {range: 8 .. 12, step: 0.5}
    R_brake: {spread: 8 %}
    n_pads: [10, 12]
    n_brake_springs: [4, 6, 8]
    p_air: {step: 0.01}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_strokes: 85}
    expect:
      A_brake: 4.46912
      M_brake: 5.39078
      q_brake: 0.855679
      q_allow: 0.800000
      ok_pressure: false
      K_wear: 1.67145
      K_wear_allow: 0.600000
      ok_wear: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {brake_type: discs, n_strokes: 38.5}
    expect:
      A_brake: 0.916866
      M_brake: 1.10595
      q_brake: 0.0360972
      q_allow: 0.200000
      ok_pressure: true
      K_wear: 0.0352129
      K_wear_allow: 0.220000
      ok_wear: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {brake_type: band, n_strokes: 55}
    expect:
      A_brake: 1.87116
      M_brake: 2.25704
      T_slack: 2.90182
      T_tight: 11.9300
      q_brake: 0.272685
      q_allow: 1.20000
      ok_pressure: true
      K_wear: 0.219637
      K_wear_allow: 0.220000
      ok_wear: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_strokes: 37.5}
    expect: {q_allow: 1.20000}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {brake_type: discs, n_strokes: 37.5}
    expect: {q_allow: 0.500000}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {brake_type: band, n_strokes: 35}
    expect: {q_allow: 1.20000}
  - name: внутренний радиус дисков больше наружного
    set: {brake_type: discs, R_in_brake: 250}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {P_brake_spring: 3.5530, D_release: 317.52, D_bore: 320}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_strokes: 70}
    expect: {n_pads_final: 16, Q_springs: 18.135}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {brake_type: discs}
    expect: {Q_springs: 9.6674}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {brake_type: band}
    expect: {B_band_final: 240}

invariants:
  - name: тормозной момент пропорционален квадрату частоты ходов
    change: {n_strokes: 2 * n_strokes}
    holds: new(M_brake) == 4 * M_brake
    draws: 30
  - name: разность натяжений ленты создаёт тормозной момент
    set: {brake_type: band}
    holds: (T_tight - T_slack) * D_drum / 2 == M_brake
    draws: 30
  - name: пружины создают в тормозе найденное давление
    set: {brake_type: discs}
    holds: Q_springs * n_faces_final == q_brake * F_rub
    draws: 20

errata:
  - ref: разд. «Тормоза»
    steps: []
    printed: угол обхвата α = 4,6 рад (270°)
    right: 4,71 рад
    why: Угол 270° равен 4,71 рад.
