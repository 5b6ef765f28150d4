format: 1
title: Расчёт болтов, пальца и головок шатуна
section: разд. «Расчёт болтов и пальцев шатунов», «Расчёт давлений в опорных головках шатуна»
ref: разд. «Болты и пальцы шатунов»
statement: Проверить болты крышки шатуна, найти напряжения в его пальце и давления в головках.
include: [crank-press/parts/moving-parts, common/sections]

given:
  P_nom: {}
  P_blank:
    name: усилие вырубки (0, если вырубки нет)
    symbol: P_в
    unit: MN
    default: 1
    range: 0 .. 1.5
    min: 0
  R: {}
  L: {}
  n_strokes: {}
  p_use: {}
  alpha_work: {}
  r_A: {}
  r_B: {}
  l_A: {}
  l_B: {name: длина опоры малой головки, unit: mm, default: 150, range: 100 .. 220, above: 0}
  b_seat: {name: ширина гнезда пальца, symbol: b, unit: mm, default: 80, range: 50 .. 120, above: 0}
  small_end: {name: малая головка, choices: {cylinder: цилиндрическая, ball: шаровая}}
  n_bolts: {name: число болтов, symbol: z, default: 4, range: 2 .. 4, above: 0, integer: true}
  d_bolt: {name: наружный диаметр резьбы болта, symbol: d_б, unit: mm, default: 36, range: 24 .. 48, above: 0}
  pitch_bolt: {name: шаг резьбы болта, symbol: S, unit: mm, default: 4, range: 3 .. 5, above: 0}
  sigma_bolt_allow:
    name: допускаемое напряжение в болтах
    symbol: "[σ_р]"
    unit: MPa
    default: 140
    range: 100 .. 250
    above: 0
    assumed: в доступном тексте пособия не задано, принято для примера

require:
  - {that: d1_bolt > 0, else: шаг резьбы слишком велик для этого диаметра болта}

steps:
  m_moving:
    heading: Болты крышки
    text: На болтах крышки висят ползун, верхняя часть штампа и весь шатун
    name: масса подвижных частей
    formula: m_slide + m_rod + m_die
    symbol: m_п
    unit: kg
  P_bolts:
    text: >-
      При сколе металла шатун растягивается силой, равной 0,3 усилия вырубки. Болты рассчитываем на большую из
      двух нагрузок
    name: нагрузка на болты
    formula: max(G_design, 0.3 * P_blank)
    symbol: P_б
    unit: kN
  d1_bolt:
    text: Опасное сечение болта проходит по внутреннему диаметру резьбы
    name: внутренний диаметр резьбы
    formula: d_bolt - 0.9 * pitch_bolt
    symbol: d_1
    unit: mm
  sigma_bolt:
    text: С учётом затяжки, которая увеличивает нагрузку на 25 %, напряжение в болтах равно
    name: напряжение в болтах
    formula: 1.25 * 4 * P_bolts / (n_bolts * pi * d1_bolt^2)
    symbol: σ_р
    unit: MPa
  ok_bolts:
    text: Проверяем условие прочности
    name: прочность болтов
    check: sigma_bolt <= sigma_bolt_allow
    pass: Прочность болтов обеспечена.
    fail: "Прочность болтов не обеспечена: нужно увеличить их диаметр или число."
  d_pin:
    heading: Палец
    text: Диаметр пальца равен диаметру малой головки
    name: диаметр пальца
    formula: 2 * r_B
    symbol: d
    unit: mm
  L_pin:
    text: >-
      Палец рассматриваем как балку на двух опорах, отстоящих от краёв гнёзд на треть их ширины. Её пролёт
      равен
    name: пролёт пальца
    formula: l_B + 2 * b_seat / 3
    symbol: L_п
    unit: mm
    assumed: Формула пролёта в доступном тексте читается неуверенно.
  scheme:
    figure:
      caption: Расчётная схема пальца
      task: true
      height: 35
      sketch:
        - {shaft: [-l_B/2 - b_seat, l_B/2 + b_seat], diameter: d_pin, fill: grey}
        - {axis: [[-l_B/2 - b_seat, 0], [l_B/2 + b_seat, 0]]}
        - {load: [[-l_B/2, r_B], [l_B/2, r_B]], label: "{P_nom}"}
        - {support: [-L_pin/2, -r_B]}
        - {support: [L_pin/2, -r_B], style: roller}
        - {dimension: [[-l_B/2, r_B], [l_B/2, r_B]], side: above, label: "{l_B=}"}
        - {dimension: [[l_B/2, r_B], [l_B/2 + b_seat, r_B]], side: above, label: "{b_seat=}"}
        - {dimension: [[-L_pin/2, -r_B], [L_pin/2, -r_B]], side: below, label: "{L_pin=}"}
        - {dimension: [[-l_B/2 - b_seat, -r_B], [-l_B/2 - b_seat, r_B]], side: left, label: "{d_pin=}"}
  M_pin:
    text: Нагрузка распределена по длине головки, и посередине пальца действует момент
    name: изгибающий момент в пальце
    formula: P_nom / 2 * (L_pin / 2 - l_B / 4)
    symbol: M_и
    unit: kN*m
  sigma_pin:
    text: Он вызывает напряжение изгиба
    name: напряжение изгиба в пальце
    formula: M_pin / shaft_W(d_pin)
    symbol: σ_и
    unit: MPa
  sigma_seat:
    text: Два гнезда пальца работают на смятие
    name: напряжение смятия гнёзд
    formula: P_nom / (2 * 0.75 * d_pin * b_seat)
    symbol: σ_см
    unit: MPa
  w:
    heading: Давления в головках
    text: Нагрузка действует кратковременно, поэтому давления умножают на долю оборота, пройденную под нагрузкой
    name: доля оборота под нагрузкой
    formula: alpha_work / 360 deg
    ref: разд. «Давления в головках»
  q_big:
    text: В большой головке давление равно
    name: давление в большой головке
    formula: w * P_nom / (2 * r_A * l_A)
    symbol: q_A
    unit: MPa
    ref: разд. «Давления в головках»
  q_small:
    text: Находим давление в малой головке
    name: давление в малой головке
    cases:
      - {when: small_end == "cylinder", formula: w * P_nom / (d_pin * l_B)}
      - formula: w * P_nom / (d_pin * r_B)
        assumed: Опорная площадь шаровой головки в доступном тексте читается неуверенно.
    symbol: q_B
    unit: MPa
    ref: разд. «Давления в головках»
  V_slip:
    text: Для оценки нагрева находим скорость скольжения в большой головке с учётом пауз между ходами
    name: эквивалентная скорость
    formula: omega * r_A * p_use
    symbol: V_э
    unit: m/s
    ref: разд. «Давления в головках»
  qV:
    text: Нагрев характеризует произведение давления на эту скорость
    name: показатель нагрева
    formula: q_big * V_slip
    symbol: qV
    unit: MPa*m/s
    ref: разд. «Давления в головках»
    note: Допускаемых значений для пальца и головок пособие не приводит; их берут из справочника.

find: [sigma_bolt, sigma_pin, sigma_seat, q_big, q_small, qV]

random:
  vary: [P_nom, P_blank, n_strokes, alpha_work, l_B, b_seat]
  require:
    - that: ok_bolts and P_blank <= P_nom
      else: болты должны быть прочными, а усилие вырубки не выше номинального

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, P_blank: 0.9, n_strokes: 75}
    expect:
      G_design: 11.8012
      P_bolts: 270.000
      sigma_bolt: 102.337
      ok_bolts: true
      L_pin: 203.333
      M_pin: 36.8958
      sigma_pin: 167.937
      sigma_seat: 73.7179
      q_big: 1.75134
      q_small: 4.09544
      qV: 0.718698
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_blank: 0, small_end: ball, n_bolts: 2, d_bolt: 10, pitch_bolt: 1.5}
    expect: {P_bolts: 10.4840, sigma_bolt: 111.503, q_small: 8.21828}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_bolts: 2}
    expect: {ok_bolts: false}
  - name: резьба срезает весь болт
    set: {d_bolt: 4, pitch_bolt: 5}
    refused: true

invariants:
  - name: без вырубки болты несут только вес и силу инерции
    set: {P_blank: 0}
    holds: P_bolts == G_design
  - name: напряжение обратно пропорционально числу болтов
    change: {n_bolts: 2 * n_bolts}
    holds: new(sigma_bolt) == sigma_bolt / 2
  - name: момент в пальце равен моменту реакции и распределённой нагрузки
    holds: M_pin == P_nom / 2 * L_pin / 2 - integral(P_nom / l_B * x, x, 0 mm, l_B / 2)
