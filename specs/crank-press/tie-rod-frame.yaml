format: 1
title: Затяжка разъёмной станины
section: разд. «Расчёт закрытых станин»
ref: разд. «Закрытые станины»
statement: >-
  Траверса, две стойки и стол закрытого пресса усилием {P_nom} стянуты шпильками. Найти диаметр шпилек,
  напряжения от затяжки и угол, на который нужно повернуть гайки.
include: [crank-press/parts/press]

tables:
  presses:
    title: Коэффициент диаметра стяжных шпилек
    ref: разд. «Закрытые станины»
    table: |
      type         | label                      | c
      single-crank | однокривошипный            | 0,21
      multi-crank  | двух- или четырёхкривошипный | 0,24
      coining      | чеканочный                 | 0,19

given:
  P_nom: {}
  press_type: {name: тип пресса, choices: presses}
  k_tight: {name: коэффициент затяжки, symbol: φ_з, default: 1.3, range: 1.07 .. 1.4, above: 0}
  n_ties: {name: число шпилек, symbol: z, default: 4, range: 4 .. 4, above: 0, integer: true}
  pitch_tie: {name: шаг резьбы шпилек, symbol: S, unit: mm, default: 6, range: 4 .. 8, above: 0}
  h_nut: {name: высота гайки, symbol: H, unit: mm, default: 75, range: 50 .. 110, min: 0}
  l_post:
    name: длины участков стойки
    symbol: l
    unit: mm
    default: [300, 1100, 300]
    range: 200 .. 1200
    above: 0
    length: 1 .. 4
  F_post:
    name: площади сечений участков одной стойки
    symbol: F
    unit: cm^2
    default: [600, 380, 520]
    range: 300 .. 800
    above: 0
    length: l_post
  l_crown: {name: высота траверсы, symbol: l_тр, unit: mm, default: 700, range: 500 .. 900, above: 0}
  F_crown:
    name: площадь сечения траверсы
    symbol: F_тр
    unit: cm^2
    default: 1800
    range: 1200 .. 2400
    above: 0
  l_bed: {name: высота стола, symbol: l_стол, unit: mm, default: 600, range: 400 .. 800, above: 0}
  F_bed: {name: площадь сечения стола, symbol: F_стол, unit: cm^2, default: 2000, range: 1400 .. 2600, above: 0}
  E_tie:
    name: модуль упругости материала шпилек
    symbol: E_шп
    unit: GPa
    default: 210
    range: 200 .. 210
    above: 0
  E_frame: {}

steps:
  c:
    heading: Шпильки и усилие затяжки
    text: Коэффициент для диаметра шпилек выбираем по типу пресса
    name: коэффициент диаметра
    formula: presses.c(press_type)
  d_tie:
    text: Диаметр шпильки в проточке назначаем по номинальному усилию
    name: диаметр шпильки
    formula: c * sqrt(P_nom)
    symbol: d_шп
    unit: cm
    units: {P_nom: kN}
    note: >-
      В пособии усилие в этой формуле указано в меганьютонах, что даёт шпильки толщиной в несколько
      миллиметров. Здесь оно взято в килоньютонах.
  P_tight:
    text: Чтобы стыки не раскрывались под нагрузкой, усилие затяжки берём больше номинального
    name: усилие затяжки
    formula: k_tight * P_nom
    symbol: P_зат
    unit: kN
  sigma_tie:
    text: Оно растягивает шпильки с напряжением
    name: напряжение в шпильках
    formula: 4 * P_tight / (n_ties * pi * d_tie^2)
    symbol: σ_шп
    unit: MPa
  sigma_post:
    text: Две стойки сжаты тем же усилием. В самом слабом их сечении напряжение равно
    name: напряжение в стойках
    formula: P_tight / (2 * min(F_post))
    symbol: σ_ст
    unit: MPa
  l_posts:
    heading: Угол поворота гайки
    text: Высота стойки складывается из длин её участков
    name: высота стойки
    formula: sum(l_post)
    symbol: l_ст
    unit: mm
  F_post_red:
    text: Ступенчатую стойку заменяем стойкой постоянного сечения с той же жёсткостью
    name: приведённая площадь стойки
    formula: l_posts / sum(l_post / F_post)
    symbol: F_ст
    unit: cm^2
  l_tie:
    text: Шпилька проходит через стол, стойку, траверсу и гайку
    name: расчётная длина шпильки
    formula: l_posts + l_crown + l_bed + h_nut
    symbol: l_шп
    unit: mm
    digits: 4
  delta_tie:
    text: При затяжке она удлиняется на величину
    name: удлинение шпильки
    formula: sigma_tie * l_tie / E_tie
    symbol: δ_шп
    unit: mm
  delta_frame:
    text: Стойки, траверса и стол при этом укорачиваются
    name: укорочение станины
    formula: P_tight / E_frame * (l_posts / (2 * F_post_red) + l_crown / F_crown + l_bed / F_bed)
    symbol: δ_стан
    unit: mm
  angle_nut:
    text: За один оборот гайка проходит шаг резьбы. Чтобы выбрать обе деформации, её нужно повернуть на угол
    name: угол поворота гайки
    formula: 360 deg * (delta_tie + delta_frame) / pitch_tie
    symbol: α_г
    unit: deg

find: [d_tie, sigma_tie, sigma_post, angle_nut]

random:
  vary: [P_nom, press_type, k_tight, l_crown, l_bed]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15}
    expect:
      d_tie: 7.12145
      P_tight: 1495.00
      sigma_tie: 93.8328
      sigma_post: 19.6711
      F_post_red: 428.033
      delta_tie: 1.37398
      delta_frame: 0.333225
      angle_nut: 102.432
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {press_type: multi-crank}
    expect: {d_tie: 7.58947}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {press_type: coining}
    expect: {d_tie: 6.00833}
  - name: списки размеров разной длины
    set: {F_post: [600, 380]}
    refused: true

invariants:
  - name: напряжение в шпильках не зависит от номинального усилия
    change: {P_nom: 2 * P_nom}
    holds: new(sigma_tie) == sigma_tie
  - name: угол поворота гайки пропорционален коэффициенту затяжки
    change: {k_tight: 2 * k_tight}
    holds: new(angle_nut) == 2 * angle_nut
  - name: приведённая площадь лежит между наименьшей и наибольшей
    holds: min(F_post) <= F_post_red <= max(F_post)

errata:
  - ref: разд. «Закрытые станины»
    printed: d = 0,21·√P_н, усилие в МН, диаметр в см
    right: усилие в кН, диаметр в см
    why: >-
      Для пресса усилием 1 МН напечатанные единицы дают шпильки диаметром 2,1 мм. Килоньютоны дают 66 мм и
      напряжение 72 МПа от номинального усилия.
  - ref: разд. «Закрытые станины»
    printed: напряжение в стойках P_зат/F_ст.min
    right: P_зат/(2·F_ст.min)
    why: >-
      Усилие затяжки несут две стойки, как и в формуле их укорочения. Возможно, двойка потеряна лишь в
      доступной копии.
