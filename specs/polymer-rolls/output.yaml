format: 1
title: Производительность вальцов и каландра
section: §1.3
aim: Найти производительность валковой машины при периодической работе, непрерывной работе и каландровании.
statement: >-
  Тихоходный валок диаметром {D} и длиной {L} вращается с частотой {n_roll}. Найти производительность вальцов
  периодического и непрерывного действия, тепловыделение в материале и производительность каландра.
include: [polymer-rolls/parts/nip]
assumed: Исходные данные в пособии не заданы и приняты для примера.

given:
  D: {}
  L: {default: 2.13, range: 1.5 .. 2.2}
  n_roll:
    name: частота вращения тихоходного валка
    symbol: ω
    unit: rpm
    default: 14
    range: 8 .. 30
    above: 0
  f: {default: 1.17}
  rho: {}
  k_load: {}
  t_cycle: {}
  k_use: {}
  b_strip: {name: ширина срезаемой ленты, symbol: b, unit: m, default: 0.3, range: 0.1 .. 0.5, above: 0}
  h_strip: {name: толщина срезаемой ленты, symbol: h, unit: mm, default: 6, range: 3 .. 10, above: 0}
  b_sheet: {name: ширина листа на каландре, symbol: b_л, unit: m, default: 1.8, range: 1 .. 1.8, above: 0}
  h_sheet: {name: толщина листа на каландре, symbol: h_к, unit: mm, default: 2, range: 1 .. 4, above: 0}
  alpha: {name: угол захвата, unit: deg, default: 5, range: 2 .. 8, above: 0}
  mu_fr: {}
  N_motor: {}
  eta_drive: {}

require:
  - that: alpha <= 2 * mu_fr
    else: угол захвата в радианах больше удвоенного коэффициента трения, и валки буксуют

steps:
  V_load:
    heading: Вальцы периодического действия
    text: Объём единовременной загрузки пропорционален размерам валка
    name: объём загрузки
    formula: k_load * D * L
    symbol: q
    unit: dm^3
    ref: §1.3
  G_batch:
    text: За один цикл обрабатывается одна загрузка. Производительность находим
    name: производительность при периодической работе
    formula: rho * V_load * k_use / t_cycle
    symbol: G_п
    unit: kg/h
    ref: (1.50)
  U:
    heading: Вальцы непрерывного действия
    text: Лента сходит с тихоходного валка. Находим его окружную скорость
    name: окружная скорость тихоходного валка
    formula: n_roll * D / 2
    unit: m/s
    ref: §1.3
  G_strip:
    text: Производительность находим
    name: производительность при непрерывной работе
    formula: U * b_strip * h_strip * rho * k_use
    symbol: G_н
    unit: kg/h
    ref: (1.51)
  Q_diss: {}
  beta:
    heading: Каландр
    text: Лист выходит из зазора быстрее, чем движется поверхность валка. Угол опережения находим
    name: угол опережения
    formula: alpha / 2 * (1 - alpha / (2 * mu_fr))
    unit: rad
    ref: (1.56)
    assumed: Числовые множители формулы (1.56) взяты из обычной формулы нейтрального угла при прокатке.
  psi:
    text: Коэффициент опережения находим
    name: коэффициент опережения
    formula: 1 + D / (2 * h_sheet) * beta^2
    ref: (1.55)
    note: Как и в пособии, толщину листа считаем равной зазору.
  U_m: {}
  G_calender:
    text: Производительность каландра с учётом опережения и фрикции находим
    name: производительность каландра
    formula: U_m * h_sheet * b_sheet * rho * psi * k_use
    symbol: G_к
    unit: kg/h
    ref: (1.54)
  too_wide:
    when: b_sheet > L
    text: Заданный лист шире рабочей части валка, поэтому такая производительность недостижима.
  G_hydro:
    text: По гидромеханической теории, при работе всей длиной валка и без простоев, производительность находим
    name: производительность по гидромеханической теории
    formula: U_m * h_sheet * rho * L
    symbol: G_г
    unit: kg/h
    ref: (1.57)
    assumed: Множитель с фрикцией в формуле (1.57) восстановлен по расходу через зазор.

find: [G_batch, G_strip, Q_diss, G_calender, G_hydro]

random:
  require:
    - {that: b_sheet <= L, else: лист должен помещаться на валке}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h_sheet: 1.7, k_use: 0.82}
    expect:
      V_load: 105.435 dm^3
      G_batch: 518.74 kg/h
      G_strip: 3084.9 kg/h
      Q_diss: 102.00 kW
      beta: 0.037287 rad
      psi: 1.2699
      G_calender: 7225.8 kg/h
      G_hydro: 8211.3 kg/h
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), угол близок к предельному
    set: {alpha: 34}
    expect: {beta: 0.00325786 rad, psi: 1.00175}
  - {name: валки буксуют, set: {alpha: 35}, refused: true}

invariants:
  - name: лист не отстаёт от валка
    holds: psi >= 1
  - name: угол опережения наибольший, когда угол захвата равен коэффициенту трения
    change: {alpha: mu_fr * 1 rad}
    holds: new(beta) >= beta and new(beta) == mu_fr / 4
  - name: две теории различаются опережением, простоями и шириной листа
    holds: G_calender / G_hydro == psi * k_use * b_sheet / L

errata:
  - ref: (1.50), §2.3.2
    printed: q = (0,0065…0,0085)·D·L, дм³, где D и L в дециметрах
    right: D и L в сантиметрах, то есть q = (0,065…0,085 м)·D·L
    why: Иначе загрузка вальцов 660×2130 составила бы 1 дм³ вместо 105 дм³.
  - ref: (1.52), (1.60)
    printed: 860·N·η, Вт
    right: N·η
    why: Множитель 860 переводит киловатты в килокалории в час, а не в ватты.
  - ref: (1.53)
    printed: производительность в кг/ч при скорости в м/с
    right: производительность в кг/с
    why: Для перевода в килограммы в час не хватает множителя 3600.
