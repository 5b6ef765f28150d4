format: 1
title: Расчёт пневматической подушки
section: разд. «Подушки»
ref: разд. «Подушки»
statement: Для пресса усилием {P_nom} найти усилие пневматической подушки, размеры её цилиндра и объём ресивера.
include: [crank-press/parts/press, crank-press/parts/cylinder]

given:
  P_nom: {}
  R: {}
  k_cushion:
    name: усилие подушки в долях номинального
    symbol: k_п
    default: 0.1
    range: 0.06 .. 0.2
    above: 0
    max: 1
  p_cushion: {name: давление воздуха, symbol: p, unit: MPa, default: 0.45, range: 0.4 .. 0.5, above: 0}
  n_pistons: {name: число поршней, symbol: n, default: 2, range: 1 .. 3, above: 0, integer: true}
  d_stem_cushion: {name: диаметр штока, symbol: d_шт, unit: mm, default: 60, range: 40 .. 80, min: 0}
  k_tank: {name: отношение объёмов ресивера и цилиндров, symbol: k_рес, default: 11, range: 10 .. 12, above: 0}

steps:
  P_cushion:
    text: Подушка прижимает заготовку и выталкивает изделие. Её усилие назначаем как долю номинального
    name: усилие подушки
    formula: k_cushion * P_nom
    symbol: P_п
    unit: kN
  D_cyl:
    text: Поршни сидят на общем штоке, и их усилия складываются. Отсюда находим диаметр цилиндра
    name: диаметр цилиндра
    formula: bore(P_cushion, p_cushion, n_pistons, d_stem_cushion)
    symbol: D_ц
    unit: mm
    note: Своих формул для подушки пособие не даёт и отсылает к расчёту уравновешивателя.
  l_cyl:
    text: Ход подушки равен половине хода ползуна, то есть радиусу кривошипа. Цилиндр делаем на 15 % длиннее
    name: длина цилиндра
    formula: with_reserve(R)
    symbol: S_ц
    unit: mm
  V_receiver:
    text: Чтобы при ходе подушки не возникали пики давления, нужен ресивер объёмом
    name: объём ресивера
    formula: receiver(k_tank, n_pistons, D_cyl, l_cyl)
    symbol: V_р
    unit: L

find: [P_cushion, D_cyl, l_cyl, V_receiver]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, n_pistons: 3}
    expect: {P_cushion: 115.000, D_cyl: 334.755, l_cyl: 74.7500, V_receiver: 217.105}
  - name: нужен хотя бы один поршень
    set: {n_pistons: 0}
    refused: true

invariants:
  - name: давление на площадь поршней даёт усилие подушки
    holds: p_cushion * n_pistons * pi / 4 * (D_cyl^2 - d_stem_cushion^2) == P_cushion
  - name: объём ресивера пропорционален радиусу кривошипа
    change: {R: 2 * R}
    holds: new(V_receiver) == 2 * V_receiver
