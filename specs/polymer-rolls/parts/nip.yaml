format: 1
part: true
title: Валки и межвалковый зазор
include: [polymer-rolls/parts/manual]

given:
  R: {name: радиус валка, unit: m, default: 0.08, range: 0.05 .. 0.4, above: 0}
  D: {name: диаметр валка, unit: m, default: 0.66, range: 0.3 .. 0.8, above: 0}
  L: {name: рабочая длина валка, unit: m, default: 0.3, range: 0.2 .. 2.2, above: 0}
  h0: {name: половина наименьшего зазора, symbol: h_0, unit: mm, default: 1, range: 0.25 .. 3, above: 0}
  U: {name: окружная скорость тихоходного валка, unit: m/s, default: 0.2268, range: 0.1 .. 0.8, above: 0}
  f: {name: фрикция, default: 1.25, range: 1 .. 1.4, min: 1}
  mu: {name: вязкость материала, unit: Pa*s, default: 5000, range: 1000 .. 20000, above: 0}
  K:
    name: коэффициент консистенции (напряжение при скорости сдвига 1 с⁻¹)
    symbol: μ_1
    unit: kPa
    default: 116
    range: 20 .. 250
    above: 0
  n: {name: индекс течения, default: 0.23, range: 0.1 .. 1, min: 0.1, max: 1}
  rho: {name: плотность материала, unit: kg/m^3, default: 1200, range: 900 .. 1600, above: 0}
  c_mat:
    name: удельная теплоёмкость материала
    symbol: c_м
    unit: J/(kg*K)
    default: 1700
    range: 1200 .. 2400
    above: 0
  mu_fr: {name: коэффициент трения материала о валок, symbol: f_т, default: 0.3, range: 0.2 .. 0.5, above: 0}
  X_out: {name: координата сечения выхода, symbol: X_к, default: 0.4, range: 0.1 .. 0.47, above: 0}
  X_probe: {name: координата расчётного сечения, symbol: X_A, default: -1, range: -1 .. 0.1}
  eta_probe:
    name: относительная ордината расчётной точки
    symbol: η_A
    default: 0.5
    range: -1 .. 1
    min: -1
    max: 1
  eta_drive: {name: КПД привода, symbol: η_пр, default: 0.85, range: 0.7 .. 0.95, above: 0, max: 1}
  N_motor: {name: мощность двигателя, symbol: N, unit: kW, default: 120, range: 4 .. 200, above: 0}
  k_load:
    name: объём загрузки, отнесённый к произведению диаметра валка на его длину
    symbol: k_q
    unit: m
    default: 0.075
    range: 0.065 .. 0.085
    above: 0
  t_cycle: {name: время цикла, symbol: τ_ц, unit: min, default: 12, range: 5 .. 30, above: 0}
  k_use:
    name: коэффициент использования машинного времени
    symbol: k_и
    default: 0.85
    range: 0.8 .. 0.9
    above: 0
    max: 1

functions:
  half_gap(X): {formula: h0 * (1 + X^2)}
  power_law(rate): {formula: "K * (rate * 1 [s])^n"}

steps:
  ell:
    text: >-
      Расстояние x отсчитываем от наименьшего зазора по ходу материала и заменяем безразмерной координатой X =
      x/{ell}. Масштаб длины находим
    name: масштаб длины
    formula: sqrt(2 * R * h0)
    symbol: ℓ
    unit: mm
    ref: (1.17)
  U_m:
    text: Расход через зазор зависит от средней скорости валков. Находим её
    name: средняя скорость валков
    formula: U * (1 + f) / 2
    symbol: U_ср
    unit: m/s
    ref: §1.3
  h_sheet:
    text: Материал выходит со скоростью валков, поэтому толщина листа равна зазору в сечении выхода. Находим её
    name: толщина листа
    formula: 2 * half_gap(X_out)
    symbol: h_л
    unit: mm
    ref: (1.21)
  Q_diss:
    text: Мощность, дошедшая до валков, превращается в тепло. Тепловыделение находим
    name: тепловыделение в материале
    formula: N_motor * eta_drive
    symbol: Q_N
    unit: kW
    ref: (1.52)
  probe_inside: {formula: -X_in <= X_probe <= X_out, hide: true}
  probe_outside:
    when: not probe_inside
    text: Сечение {X_probe=} лежит вне области деформации, поэтому величины в нём не определяем.
  shows_barrel: {formula: R > 0, hide: true}
  scheme:
    figure:
      caption: Схема межвалкового зазора (без масштаба)
      task: true
      height: 52
      sketch:
        - {rect: [[-1.6, -1.2], [0.9, 1.2]], fill: grey}
        - {rect: [[0.9, -0.614], [3, 0.614]], fill: grey}
        - {circle: [0, 2.4], diameter: 4}
        - {circle: [0, -2.4], diameter: 4}
        - {axis: [[0, -2.4], [0, 2.4]]}
        - {arrow: [[-2.2, 0], [3.8, 0]], style: thin}
        - {text: [4.1, 0], label: X}
        - {arrow: [[0, 2.4], [-1.414, 3.814]], style: thin, label: "{R}"}
        - {arrow: [[-0.5, -1.1], [0.5, -1.1]]}
        - {arrow: [[-0.5, 1.1], [0.5, 1.1]]}
        - {text: [0.7, -1.6], label: "{U}"}
        - {text: [0.7, 1.6], label: "{U}", when: f == 1}
        - {text: [0.7, 1.6], label: "{f}·{U}", when: f > 1}
        - {leader: [-1.6, 0.9], label: вход, side: left}
        - {leader: [0.9, 0.3], label: выход, side: right, offset: 16}
        - {dimension: [[0, -0.4], [0, 0.4]], side: left, label: "2{h0}"}
        - {force: [0, 2.4], direction: up, style: pull, label: F}
        - {force: [0, -2.4], direction: down, style: pull, label: F}
        - {rect: [[5.6, [1.9, -2.9]], [12.4, [2.9, -1.9]]], when: shows_barrel}
        - {rect: [[6.4, -0.4], [11.6, 0.4]], fill: grey, when: shows_barrel}
        - {rect: [[6.2, [0.4, -4.4]], [11.8, [4.4, -0.4]]], when: shows_barrel}
        - {axis: [[5.6, [2.4, -2.4]], [12.4, [2.4, -2.4]]], when: shows_barrel}
        - {dimension: [[6.2, -4.4], [11.8, -4.4]], side: below, label: L, when: shows_barrel}
