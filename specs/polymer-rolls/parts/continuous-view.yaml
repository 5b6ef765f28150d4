format: 1
part: true
title: Схема вальцов непрерывного действия

# Only for random data, which they spare a solution: estimates of the half gap from (2.29), and of the
# longest milling time from (2.32) and (2.34). The factors are fitted to solutions for the variants.
functions:
  h_guess(D): {formula: "1 mm * (0.017 * K * (6 * U * 1 [s/mm])^n * U / (1 mm * q_spec))^(1 / (1 + n))"}
  t_guess(D, L):
    formula: 0.45 * exp(4.32 * n) * (2 / (1 + f))^1.28 * (h_guess(D) / D)^0.154 * L^2 / (U * sqrt(D * h_guess(D)))

steps:
  view:
    figure:
      caption: "Вальцы непрерывного действия: сечение зазора и вид вдоль валка (без масштаба)"
      task: true
      height: 50
      sketch:
        - {rect: [[-1.2, -0.4], [1.2, 1.2]], fill: grey}
        - {circle: [0, 1.3], diameter: 1.8, fill: grey}
        - {circle: [-1.7, 0], diameter: 3.6, fill: grey}
        - {circle: [[-1.7, 1.7], 0], diameter: 3}
        - {arrow: [[1.7, 0], [2.76, -1.06]], style: thin, label: R}
        - {arrow: [[-0.7, 0.4], [-0.7, -0.5]], label: U, side: left}
        - {arrow: [[0.7, 0.4], [0.7, -0.5]], label: f·U, side: right}
        - {dimension: [[-0.2, 0], [0.2, 0]], side: below, label: 2h₀}
        - {rect: [[5.2, -0.5], [15.8, 0.5]]}
        - {rect: [[6, -1.5], [15, 1.5]]}
        - {polygon: [[6.2, -1.7], [6.2, 2.9], [11, 2.6], [13.6, 2.2], [14.8, 1.7], [14.8, -1.7]], fill: grey}
        - {rect: [[13.8, -2.7], [14.8, 0]], fill: grey}
        - {axis: [[5.2, 0], [15.8, 0]]}
        - {force: [6.7, 2.9], label: загрузка}
        - {arrow: [[8.5, 2], [11.5, 2]], label: запас смеси, side: below}
        - {leader: [14.3, -2.3], side: right, label: выгрузка}
        - {dimension: [[6, -1.5], [15, -1.5]], side: below, label: L}

instructions:
  - >-
    Расчёт выполняйте на компьютере. Для ряда значений координаты входа c (не менее 100) найдите координату
    выхода a(c) и функции сечения, приведённые ниже; затем проинтегрируйте их по длине валка.
  - >-
    В интегралах по длине валка вес w означает w(c)·dc = Ψ(a; c)·da. Координата X отнесена к длине ℓ =
    √(2·R·h₀), где h₀ — половина наименьшего зазора.
