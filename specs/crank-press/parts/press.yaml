format: 1
part: true
title: Параметры пресса
manual: "Буренков В. Ф. Теория, расчёты и конструкции кузнечно-штамповочного оборудования. Ч. 1"
layout: problem
editorial: Числовых примеров в пособии нет. Значения по умолчанию взяты не из него, а подобраны для этого задания.

given:
  P_nom: {name: номинальное усилие пресса, symbol: P_н, unit: MN, default: 1, range: 0.25 .. 2.5, above: 0}
  R: {name: радиус кривошипа, unit: mm, default: 65, range: 30 .. 90, above: 0}
  L: {name: длина шатуна, unit: mm, default: 650, range: 380 .. 900, above: 0}
  alpha: {name: угол кривошипа от нижнего положения, symbol: α, unit: deg, default: 20, range: 5 .. 90}
  alpha_nom: {name: номинальный угол, symbol: α_н, unit: deg, default: 20, range: 15 .. 40, min: 0, max: 180}
  alpha_work: {name: рабочий угол, symbol: α_р, unit: deg, default: 25, range: 15 .. 45, min: 0, max: 360}
  n_strokes: {name: частота ходов ползуна, symbol: n_н, unit: rpm, default: 60, range: 30 .. 120, above: 0}
  p_use:
    name: коэффициент использования числа ходов
    symbol: p
    default: 0.55
    range: 0.2 .. 0.85
    above: 0
    max: 1
  f: {name: коэффициент трения в шарнирах, default: 0.06, range: 0.04 .. 0.06, min: 0, below: 1}
  r_A: {name: радиус шатунной шейки, unit: mm, default: 95, range: 45 .. 145, above: 0}
  r_B: {name: радиус малой головки шатуна, unit: mm, default: 65, range: 30 .. 100, above: 0}
  r_0: {name: радиус опорной шейки, unit: mm, default: 70, range: 35 .. 105, above: 0}
  l_A: {name: длина шатунной шейки, unit: mm, default: 240, range: 120 .. 360, above: 0}
  n_sides: {name: число сторон привода главного вала, symbol: n_пр, default: 1, choices: [1, 2], integer: true}
  M_torque:
    name: крутящий момент на приводном валу
    symbol: M_кр
    unit: kN*m
    default: 7.6
    range: 4 .. 12
    above: 0
  p_air: {name: давление воздуха, symbol: p_в, unit: MPa, default: 0.35, range: 0.3 .. 0.4, above: 0}
  J_driven:
    name: момент инерции ведомых частей
    symbol: I_вм
    unit: kg*m^2
    default: 5
    range: 0.4 .. 20
    min: 0
  i_clutch:
    name: передаточное число от вала муфты к главному валу
    symbol: i_м
    default: 4.75
    range: 1 .. 6
    above: 0
  z_wheel: {name: число зубьев колеса, symbol: z_к, default: 95, range: 70 .. 120, above: 0, integer: true}
  z_pinion: {name: число зубьев шестерни, symbol: z_ш, default: 20, range: 17 .. 25, above: 0, integer: true}
  module: {name: нормальный модуль, symbol: m_n, unit: mm, default: 12, range: 7 .. 16, above: 0}
  B_gear: {name: ширина колеса, symbol: B, unit: mm, default: 140, range: 85 .. 200, above: 0}
  R_clutch:
    name: средний радиус расположения вставок муфты
    symbol: R_ср
    unit: mm
    default: 240
    range: 140 .. 350
    above: 0
  C_press: {name: жёсткость пресса, symbol: C_п, unit: MN/m, default: 500, range: 200 .. 12000, above: 0}
  E_frame:
    name: модуль упругости материала станины
    symbol: E_ст
    unit: GPa
    default: 120
    range: 100 .. 210
    above: 0

require:
  - {that: R < L, else: шатун должен быть длиннее кривошипа}

functions:
  # The time from one working stroke to the next, when a share of the strokes is used.
  period(speed, share):
    formula: 60 / (speed * share)
    unit: s
    units: {speed: rpm}

steps:
  lam:
    text: Характер движения ползуна определяется коэффициентом шатуна
    name: коэффициент шатуна
    formula: R / L
    symbol: λ
    ref: разд. «Кинематика»
  omega:
    text: Вращение главного вала считаем равномерным и находим его угловую скорость
    name: угловая скорость главного вала
    formula: pi * n_strokes / 30
    symbol: ω
    unit: rad/s
    units: {n_strokes: rpm}
    ref: разд. «Кинематика»
  omega_clutch:
    text: Вал муфты вращается с угловой скоростью
    name: угловая скорость вала муфты
    formula: omega * i_clutch
    symbol: ω_м
    unit: rad/s
    ref: разд. «Муфты»
