format: 1
title: Расчёт пневматической подушки
section: разд. «Подушки»
ref: разд. «Подушки»
statement: >-
  Для пресса усилием {P_nom} найти усилие пневматической подушки и размеры её цилиндра, принять стандартный
  диаметр цилиндра и найти объём ресивера.
include: [crank-press/parts/press, crank-press/parts/cylinder, crank-press/parts/catalogue]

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
  d_stem_cushion: {name: диаметр штока, symbol: d_шт, unit: mm, default: 60, range: 25 .. 95, min: 0}
  k_tank: {name: отношение объёмов ресивера и цилиндров, symbol: k_рес, default: 11, range: 10 .. 12, above: 0}

steps:
  scheme:
    figure:
      caption: Пневматическая подушка (без масштаба, показана одна секция)
      task: true
      height: 45
      sketch:
        - {rect: [[-2, 0.6], [2, 3]]}
        - {rect: [[-2, 1.8], [2, 2.2]], fill: hatch}
        - {rect: [[-0.25, 0], [0.25, 4.2]], fill: grey}
        - {rect: [[-1.6, 4.2], [1.6, 4.6]], fill: grey}
        - {line: [[2, 1], [3.4, 1]]}
        - {box: [[3.4, 0.4], [6.2, 1.6]], label: ресивер}
        - {text: [1.1, 1.2], label: "{p_cushion}"}
        - {force: [0, 4.6], label: "{P_cushion}", side: right}
        - {leader: [0.25, 3.5], label: "{d_stem_cushion=}"}
        - {dimension: [[-2, 0.6], [2, 0.6]], side: below, label: "{D_cyl}"}
        - {dimension: [[-2, 0.6], [-2, 3]], side: left, label: "{l_cyl}"}
  P_cushion:
    text: Подушка прижимает заготовку и выталкивает изделие. Её усилие назначаем как долю номинального
    name: усилие подушки
    formula: k_cushion * P_nom
    symbol: P_п
    unit: kN
  D_cyl:
    text: Поршни сидят на общем штоке, и их усилия складываются. Отсюда находим диаметр цилиндра
    formula: bore(P_cushion, p_cushion, n_pistons, d_stem_cushion)
    symbol: D_ц
    unit: mm
    editorial:
      change: Своих формул для подушки пособие не даёт и отсылает к расчёту уравновешивателя.
    instruction: true
    name: расчётный диаметр цилиндра
  l_cyl:
    text: Ход подушки равен половине хода ползуна, то есть радиусу кривошипа. Цилиндр делаем на 15 % длиннее
    name: длина цилиндра
    formula: with_reserve(R)
    symbol: S_ц
    unit: mm
    instruction: true
  V_receiver:
    text: Чтобы при ходе подушки не возникали пики давления, нужен ресивер объёмом
    formula: receiver(k_tank, n_pistons, D_cyl, l_cyl)
    symbol: V_р
    unit: L
    name: объём ресивера при расчётном диаметре
    instruction: true
  D_bore:
    text: Принимаем стандартный диаметр
    name: принятый диаметр цилиндра
    formula: round_up(D_cyl, bores)
    symbol: D_ц.пр
    unit: mm
    editorial:
      change: Пособие оставляет диаметр цилиндра неокруглённым.
    instruction: true
  V_tank:
    text: С ним объём ресивера возрастает до
    name: принятый объём ресивера
    formula: V_receiver * (D_bore / D_cyl)^2
    symbol: V_р.пр
    unit: L
    instruction: true

find: [P_cushion, D_cyl, l_cyl, V_receiver, D_bore, V_tank]

sheet:
  - heading: Контрольные вопросы
    items:
      - Для каких операций нужна подушка и какие бывают подушки?
      - Как увеличить усилие подушки, если размеры стола не позволяют увеличить поршень?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | d_stem_cushion | k_cushion | p_cushion | n_pistons | k_tank
    1  | 1     | 65   | 60             | 0,1       | 0,45      | 2         | 11
    2  | 0,25  | 32,5 | 30             | 0,11      | 0,48      | 3         | 10
    3  | 0,315 | 35   | 35             | 0,06      | 0,41      | 1         | 10
    4  | 0,4   | 40   | 40             | 0,08      | 0,46      | 3         | 12
    5  | 0,5   | 45   | 45             | 0,07      | 0,46      | 1         | 10
    6  | 0,63  | 50   | 45             | 0,06      | 0,5       | 2         | 12
    7  | 0,8   | 60   | 55             | 0,1       | 0,44      | 2         | 10
    8  | 1,25  | 70   | 65             | 0,07      | 0,5       | 3         | 10
    9  | 1,6   | 80   | 75             | 0,15      | 0,48      | 3         | 12
    10 | 2,5   | 90   | 90             | 0,16      | 0,45      | 3         | 10
    11 | 0,28  | 35   | 30             | 0,1       | 0,45      | 2         | 10
    12 | 0,85  | 55   | 55             | 0,07      | 0,5       | 2         | 10
    13 | 1,7   | 77,5 | 80             | 0,11      | 0,42      | 3         | 10
    14 | 0,3   | 35   | 30             | 0,07      | 0,5       | 3         | 11
    15 | 0,9   | 62,5 | 60             | 0,11      | 0,42      | 2         | 12
    16 | 1,8   | 77,5 | 80             | 0,07      | 0,4       | 3         | 12
    17 | 0,355 | 40   | 35             | 0,07      | 0,43      | 2         | 12
    18 | 1,06  | 62,5 | 60             | 0,09      | 0,41      | 3         | 10
    19 | 1,9   | 80   | 85             | 0,13      | 0,46      | 2         | 12
    20 | 0,45  | 42,5 | 40             | 0,11      | 0,42      | 3         | 10
    21 | 1,12  | 65   | 65             | 0,14      | 0,44      | 3         | 10
    22 | 2     | 85   | 85             | 0,1       | 0,49      | 3         | 10
    23 | 0,56  | 47,5 | 45             | 0,09      | 0,49      | 2         | 12
    24 | 1,32  | 72,5 | 70             | 0,13      | 0,5       | 3         | 12
    25 | 2,24  | 87,5 | 85             | 0,15      | 0,49      | 3         | 12
    26 | 0,67  | 50   | 50             | 0,11      | 0,43      | 3         | 11
    27 | 1,4   | 72,5 | 70             | 0,1       | 0,45      | 2         | 11
    28 | 2,36  | 90   | 90             | 0,07      | 0,49      | 2         | 12
    29 | 0,71  | 55   | 50             | 0,15      | 0,43      | 3         | 11
    30 | 1,5   | 75   | 75             | 0,06      | 0,48      | 2         | 11

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    k_cushion: {range: 0.06 .. 0.16, step: 0.01}
    p_cushion: {step: 0.01}
    n_pistons: {}
    k_tank: [10, 11, 12]
  require:
    - that: D_cyl <= 7 * d_stem_cushion

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, n_pistons: 3}
    expect: {P_cushion: 115.000, D_cyl: 334.755, l_cyl: 74.7500, V_receiver: 217.105}
  - name: нужен хотя бы один поршень
    set: {n_pistons: 0}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {D_bore: 400, V_tank: 206.65}

invariants:
  - name: давление на площадь поршней даёт усилие подушки
    holds: p_cushion * n_pistons * pi / 4 * (D_cyl^2 - d_stem_cushion^2) == P_cushion
    draws: 30
  - name: объём ресивера пропорционален радиусу кривошипа
    change: {R: 2 * R}
    holds: new(V_receiver) == 2 * V_receiver
    draws: 30
