format: 1
title: Расчёт тормоза
section: разд. «Тормоза, их конструкции и расчёт»
ref: разд. «Тормоза»
statement: >-
  Тормоз должен остановить ведомые части пресса за угол поворота главного вала {alpha_brake}. Найти тормозной
  момент и проверить тормоз по давлению и по износу.
include: [crank-press/parts/friction]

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
    range: 100 .. 270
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

require:
  - that: R_in_brake < R_out_brake
    else: внутренний радиус дисков должен быть меньше наружного
    when: brake_type == "discs"

steps:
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
      - {when: brake_type == "inserts", formula: 2 * n_pads * F_insert}
      - {when: brake_type == "discs", formula: "n_faces_brake * disc_area(R_out_brake, R_in_brake)"}
      - {formula: wrap * D_drum * B_band / 2}
    symbol: F_т
    unit: m^2
  q_brake:
    text: Находим давление, при котором тормоз развивает нужный момент
    name: давление в тормозе
    cases:
      - {when: brake_type == "inserts", formula: M_brake / (f_lining * R_brake * F_rub)}
      - {when: brake_type == "discs", formula: "M_brake / disc_torque(R_out_brake, R_in_brake, n_faces_brake)"}
      - {formula: 2 * T_tight / (B_band * D_drum), text: наибольшее давление действует у набегающего конца}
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
      - {when: brake_type == "band", formula: brakes.q_slow(brake_type), text: частоту вращения не учитываем}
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
  band_wear:
    when: brake_type == "band"
    assumed: Для ленточного тормоза пособие не даёт допускаемого износа; взято значение для многодискового.
  ok_wear:
    text: Проверяем тормоз на износ
    name: износ тормоза
    check: K_wear <= K_wear_allow
    pass: Износ тормоза допустим.
    fail: "Износ тормоза недопустим: нужно увеличить площадь трения или снизить скорость его вала."

find: [M_brake, q_brake, K_wear]

random:
  vary: [brake_type, n_strokes, p_use, J_driven, alpha_brake]
  require:
    - {that: ok_pressure, else: давление должно быть допустимым}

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

invariants:
  - name: тормозной момент пропорционален квадрату частоты ходов
    change: {n_strokes: 2 * n_strokes}
    holds: new(M_brake) == 4 * M_brake
  - name: разность натяжений ленты создаёт тормозной момент
    set: {brake_type: band}
    holds: (T_tight - T_slack) * D_drum / 2 == M_brake

errata:
  - ref: разд. «Тормоза»
    printed: угол обхвата α = 4,6 рад (270°)
    right: 4,71 рад
    why: Угол 270° равен 4,71 рад.
