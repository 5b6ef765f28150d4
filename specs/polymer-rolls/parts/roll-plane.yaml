format: 1
part: true
title: Изгиб валка в одной плоскости
include: [common/beams]

# Left to right: a gear, bearing A, a neck, the barrel from C to D, a neck, bearing B, a gear.
# Loads and deflections are positive one way, reactions the other.
given:
  q: {name: погонная нагрузка на бочку, unit: kN/m, default: 250}
  F1: {name: сила на левой шестерне, symbol: F_1, unit: kN, default: 10}
  F2: {name: сила на правой шестерне, symbol: F_2, unit: kN, default: 6}
  l_barrel: {name: длина бочки, symbol: l_1, unit: m, default: 0.32}
  l_neck: {name: расстояние от опоры до бочки, symbol: l_2, unit: m, default: 0.11}
  l_end: {name: вылет шестерни за опору, symbol: l_3, unit: m, default: 0.115}
  span: {name: расстояние между опорами, symbol: l, unit: m, default: 0.54}
  EJ_barrel: {name: жёсткость бочки, symbol: EJ_1, unit: MN*m^2, default: 6.4}
  EJ_neck: {name: жёсткость шейки, symbol: EJ_2, unit: MN*m^2, default: 0.77}
  EJ_end: {name: жёсткость конца валка, symbol: EJ_3, unit: MN*m^2, default: 0.38}
  a: {name: площадь единичной эпюры на половине бочки, unit: m^2, default: 0.0152}
  b: {name: статический момент этой площади, unit: m^3, default: 0.00139}

steps:
  R_A:
    text: Из уравнения моментов относительно опоры B находим реакцию левой опоры
    name: реакция левой опоры
    formula: q * l_barrel / 2 + (F1 * (span + l_end) - F2 * l_end) / span
    unit: kN
    digits: 4
    ref: §3.4.1, 3.4.2
  R_B:
    text: Из уравнения моментов относительно опоры A находим реакцию правой опоры
    name: реакция правой опоры
    formula: q * l_barrel / 2 + (F2 * (span + l_end) - F1 * l_end) / span
    unit: kN
    digits: 4
    ref: §3.4.1, 3.4.2
  R_sum: {text: Складываем реакции, formula: R_A + R_B, unit: kN, digits: 4, ref: "§3.4.1, 3.4.2"}
  F_sum: {text: Складываем силы на шестернях, formula: F1 + F2, unit: kN, digits: 4, ref: "§3.4.1, 3.4.2"}
  balanced:
    text: Проверяем равновесие валка
    name: равновесие валка
    check: R_sum == q * l_barrel + F_sum
    pass: Реакции найдены верно.
    fail: Реакции найдены неверно.
    ref: §3.4.1, 3.4.2

  M_A:
    text: Над левой опорой момент создаёт только сила на шестерне
    name: момент над опорой A
    formula: -F1 * l_end
    unit: kN*m
    ref: §3.4.3, 3.4.4
  M_C:
    text: Находим момент у левого края бочки
    name: момент у левого края бочки
    formula: R_A * l_neck - F1 * (l_neck + l_end)
    unit: kN*m
    ref: §3.4.3, 3.4.4
  z:
    text: Сечение E ищем там, где поперечная сила на бочке равна нулю; расстояние отсчитываем от её левого края
    name: положение сечения E
    cases:
      - {when: q == 0, text: экстремума нет; берём середину бочки, formula: l_barrel / 2}
      - {when: 0 <= (R_A - F1) / q <= l_barrel, text: оно лежит на бочке, formula: (R_A - F1) / q}
      - {text: экстремума нет; берём середину бочки, formula: l_barrel / 2}
    unit: m
    ref: §3.4.3, 3.4.4
  M_E:
    text: Находим момент в этом сечении
    name: момент в сечении E
    formula: M_C + (R_A - F1) * z - q * z^2 / 2
    unit: kN*m
    ref: §3.4.3, 3.4.4
  M_D:
    text: Момент у правого края бочки находим по силам справа от него
    name: момент у правого края бочки
    formula: R_B * l_neck - F2 * (l_neck + l_end)
    unit: kN*m
    ref: §3.4.3, 3.4.4
  M_B:
    text: Находим момент над правой опорой
    name: момент над опорой B
    formula: -F2 * l_end
    unit: kN*m
    ref: §3.4.3, 3.4.4
  # The moment at x from bearing A, for the diagrams.
  M(x):
    args: {x: m}
    formula: >-
      loads_moment([-F1, R_A, R_B], [-l_end, 0, span], x)
      - q / 2 * (max(x - l_neck, 0)^2 - max(x - l_neck - l_barrel, 0)^2)
    unit: kN*m
    hide: true

  f_neck:
    text: Переходим к прогибам. Изгиб шеек одинаково смещает и середину, и края бочки
    name: прогиб от изгиба шеек
    formula: (R_sum * l_neck^3 / 6 - F_sum * (l_neck^2 * l_end / 4 + l_neck^3 / 6)) / EJ_neck
    symbol: f_ш
    unit: mm
    ref: §3.4.8
  turn:
    text: >-
      Эпюра моментов на бочке состоит из трапеции и параболы. Её площадь, делённая на жёсткость бочки, даёт
      взаимный поворот торцов бочки
    name: взаимный поворот торцов бочки
    formula: (M_C + M_D) * l_barrel / (2 * EJ_barrel) + q * l_barrel^3 / (12 * EJ_barrel)
    symbol: θ_б
    ref: §3.4.8
  turn_neck:
    text: Так же находим поворот от изгиба обеих шеек, на которых эпюры линейны
    name: поворот от изгиба шеек
    formula: l_neck / (2 * EJ_neck) * (M_A + M_C + M_D + M_B)
    symbol: θ_ш
    ref: §3.4.8
  f_forces:
    text: Находим прогиб середины бочки от её изгиба реакциями и силами на шестернях
    name: прогиб от изгиба бочки сосредоточенными силами
    formula: R_sum / EJ_barrel * (l_neck * a + b) - F_sum / EJ_barrel * ((l_neck + l_end) * a + b)
    symbol: f_F
    unit: mm
    ref: §3.4.8
  f_load:
    text: Момент распределённой нагрузки имеет обратный знак. Находим его долю
    name: прогиб от изгиба бочки распределённой нагрузкой
    formula: q * l_barrel^3 / (24 * EJ_barrel) * (l_neck / 2 + 3 * l_barrel / 16)
    symbol: f_q
    unit: mm
    ref: §3.4.8
  f_mid:
    text: Прогиб посередине бочки находим
    name: прогиб середины бочки
    formula: f_forces - f_load + f_neck
    unit: mm
    ref: (3.28), (3.29)
  f_edge:
    text: Средний прогиб двух краёв бочки находим
    name: прогиб краёв бочки
    formula: turn * l_neck / 2 + f_neck
    unit: mm
    ref: (3.32), (3.33)
  f_gear:
    text: Средний прогиб под двумя шестернями находим
    name: прогиб под шестернями
    formula: F_sum * l_end^3 / (6 * EJ_end) - l_end / 2 * (turn + turn_neck)
    unit: mm
    ref: (3.30), (3.31)
