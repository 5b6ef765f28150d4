format: 1
part: true
title: Прочность валка и тепловой баланс вальцов
ref: §1.6
include: [polymer-rolls/parts/mill-drive]

# The including spec also gives the length L and the mass flow G_mat.
given:
  E: {name: модуль упругости валка, unit: MPa, default: 130000, above: 0}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 40, above: 0}

steps:
  D_roll:
    heading: Размеры и нагрузки валка
    text: Привод вращает тихоходный валок. Находим диаметр его бочки
    name: диаметр бочки
    formula: 2 * R
    symbol: D
    unit: mm
  D_end:
    text: Назначаем диаметр концов валка
    name: диаметр конца валка
    formula: round_down(0.9 * d_neck, 10 mm)
    symbol: d_3
    unit: mm
    instruction: true
  D_gear:
    text: Фрикционные шестерни делят межосевое расстояние в отношении фрикции. Находим диаметр большей из них
    name: диаметр фрикционной шестерни
    formula: 2 * D_roll * f / (1 + f)
    symbol: D_1
    unit: mm
    instruction: true
  Mt_drive:
    text: Находим крутящий момент на приводной шестерне
    name: крутящий момент привода
    formula: (N_tech + N_bearing) * R / U
    symbol: M_кр
    unit: kN*m
    instruction: true
  d_channel:
    text: Назначаем диаметр периферийных каналов
    name: диаметр канала
    formula: round_up(D_roll / 27, 2 mm)
    symbol: d_к
    unit: mm
    instruction: true
  eta_all:
    text: В материале выделяется только технологическая мощность. Находим её долю
    name: КПД с учётом подшипников
    formula: N_tech / N_drive
    symbol: η
    instruction: true
  roll:
    heading: Прочность и жёсткость валка
    use: polymer-rolls/mill-roll
    same: [Mt_drive, D_end, E, sigma_allow]
    with:
      P_roll: F_sep
      D_barrel: D_roll
      D_neck: d_neck
      d_bore: D_roll / 4
      l_barrel: L
      l_neck: R
      l_end: R
      D_gear_fric: D_gear
      D_gear_mate: D_gear / f
      D_gear_drive: 3 * D_roll
      gamma: 72 kN/m^3
    results: [sigma_max, f_mid]
  heat:
    heading: Тепловой расчёт
    use: polymer-rolls/heat-balance
    same: all
    with:
      N_motor: N_drive
      eta_drive: eta_all
      D: D_roll
      d_bore: 0.8 * D_roll
      T_mat_out: T_mat
      z_rolls: 2
      cooling: channels
      A_flow: default
      alpha_water: default
    results: [G_water, L_req]

instructions:
  - >-
    Валок проверяйте по §3.4. Диаметр его отверстия примите равным четверти диаметра бочки {D_roll}, расстояние
    от опоры до бочки и вылет шестерён — радиусу {R}, диаметр приводной шестерни — 3·{D_roll}, шестерни второго
    валка — {D_gear}/{f}. Угол зацепления 20°, допускаемый прогиб 0,25 мм; вес, пазы и каналы не учитывайте.
  - >-
    В тепловом расчёте охлаждаются оба валка. Каналы каждого соединены последовательно, а их центры лежат на
    окружности диаметром 0,8·{D_roll}. Материал сходит с валков при температуре {T_mat}.

conclusion:
  - when: passed(roll) and passed(heat)
    text: >-
      Принимаем двигатель мощностью {N_rated=}. Валок прочен и жёсток, а длина бочки достаточна для отвода
      тепла.
  - when: not passed(roll)
    text: "Валок не проходит проверку: нужно взять более прочный и жёсткий валок или снизить распорное усилие."
  - when: not passed(heat)
    text: Валки не успевают отводить тепло. Нужно увеличить скорость воды или понизить её температуру.
