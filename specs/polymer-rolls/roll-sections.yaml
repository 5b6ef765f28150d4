format: 1
title: Поперечные сечения валков
section: §3.4, рис. 3.16
aim: Найти геометрические характеристики сечения валка, нужные для расчёта на прочность и жёсткость.
statement: >-
  Сечение валка диаметром {D} имеет центральное отверстие диаметром {d} и может быть ослаблено шпоночными
  пазами или периферийными каналами. Найти его момент инерции и моменты сопротивления.
ref: §3.4
include: [polymer-rolls/parts/manual, polymer-rolls/parts/roll-section]

given:
  section_type:
    name: тип сечения
    symbol: тип
    choices: {1: кольцевое, 2: с одним шпоночным пазом, 3: с двумя шпоночными пазами, 4: с периферийными каналами}
    integer: true
    default: 2
  D: {name: наружный диаметр, unit: mm, default: 360, range: 250 .. 750, above: 0}
  d: {name: диаметр центрального отверстия, unit: mm, default: 150, range: 0 .. 200, min: 0}
  b_key: {}
  t_key: {}
  n_holes: {editorial: данные каналов приняты для примера}
  r_holes: {default: 140, range: 110 .. 330, editorial: данные каналов приняты для примера}
  d_hole: {editorial: данные каналов приняты для примера}

require:
  - {that: d < D, else: отверстие должно быть меньше наружного диаметра}
  - when: section_type in [2, 3]
    that: keyway_fits(D, d, t_key)
    else: шпоночный паз не должен прорезать стенку
  - when: section_type == 4
    that: channels_apart(n_holes, r_holes, d_hole)
    else: каналов должно быть не меньше трёх, и они не должны пересекаться
  - when: section_type == 4
    that: channels_inside(D, d, r_holes, d_hole)
    else: каналы должны лежать внутри стенки
  - {that: J_cut < J_ring, else: пазы слишком велики для этого сечения}

steps:
  angles:
    when: section_type == 4
    formula: range(1, n_holes, 1) * 360 deg / n_holes
    unit: deg
    hide: true
  scheme:
    figure:
      caption: Поперечное сечение валка
      task: true
      height: 55
      sketch:
        - {circle: [0, 0], diameter: D, fill: hatch}
        - {circle: [0, 0], diameter: d, when: d > 0}
        - {rect: [[-b_key / 2, D / 2 - t_key], [b_key / 2, 0.51 * D]], style: none, when: "section_type in [2, 3]"}
        - line: {x: [-b_key / 2, -b_key / 2, b_key / 2, b_key / 2], y: [D / 2, D / 2 - t_key, D / 2 - t_key, D / 2]}
          when: section_type in [2, 3]
        - {rect: [[-b_key / 2, t_key - D / 2], [b_key / 2, -0.51 * D]], style: none, when: section_type == 3}
        - line: {x: [-b_key / 2, -b_key / 2, b_key / 2, b_key / 2], y: [-D / 2, t_key - D / 2, t_key - D / 2, -D / 2]}
          when: section_type == 3
        - {circle: [0, 0], diameter: 2 * r_holes, style: dashed, when: section_type == 4}
        - {circle: [r_holes * cos(angles), r_holes * sin(angles)], diameter: d_hole, when: section_type == 4}
        - {axis: [[-D / 2, 0], [D / 2, 0]]}
        - {axis: [[0, -D / 2], [0, D / 2]]}
        - {dimension: [[0, -d / 2], [0, d / 2]], side: left, label: "{d=}", when: d > 0}
        - {dimension: [[0, -D / 2], [0, D / 2]], side: left, label: "{D=}"}
        - dimension: [[-b_key / 2, D / 2], [b_key / 2, D / 2]]
          when: section_type in [2, 3] and b_key > 0
          side: above
          label: "{b_key=}"
        - dimension: [[b_key / 2, D / 2 - t_key], [b_key / 2, D / 2]]
          when: section_type in [2, 3] and t_key > 0
          side: right
          label: "{t_key=}"
        - {dimension: [[0, 0], [r_holes, 0]], side: below, label: "{r_holes=}", when: section_type == 4}
        - {leader: [r_holes, 0], offset: 14, label: "{d_hole=}", when: section_type == 4}
  J_ring:
    text: Сначала находим момент инерции целого кольца относительно горизонтальной оси
    name: момент инерции кольца
    formula: ring_J(D, d)
    symbol: J_к
    unit: m^4
    instruction: true
  channels:
    when: section_type == 4
    text: >-
      Каждый канал отнимает собственный момент инерции и произведение своей площади на квадрат расстояния
      до оси. Каналы расположены равномерно, поэтому в среднем этот квадрат равен половине квадрата {r_holes}.
  J_cut:
    text: Находим момент инерции удалённого металла
    name: момент инерции пазов или каналов
    formula: cut_J(section_type, D, b_key, t_key, n_holes, r_holes, d_hole)
    symbol: ΔJ
    unit: m^4
    instruction: true
  J:
    text: Вычитаем его из момента инерции кольца
    name: осевой момент инерции
    formula: J_ring - J_cut
    symbol: J_x
    unit: m^4
  W:
    text: Разделив момент инерции сечения на наружный радиус, получаем момент сопротивления изгибу
    name: осевой момент сопротивления
    formula: section_W(J, D)
    symbol: W_x
    unit: m^3
    instruction: true
  W_p:
    text: Момент сопротивления кручению принимаем, как у кольца, вдвое большим
    name: полярный момент сопротивления
    formula: 2 * W
    unit: m^3
    ref: §3.4.7
    instruction: true

find: [J, W, W_p]

random:
  draw:
    section_type: [1, 2, 2, 3, 3, 4, 4, 4]
    D: {range: 300 .. 700, step: 10}
    d: {range: 0.2 * D .. 0.3 * D, step: 5}
    b_key: [28, 32, 36, 40]
    t_key: round_nearest(b_key / 3, 1 mm)
    n_holes: [12, 14, 16]
    r_holes: {range: 0.38 * D .. 0.42 * D, step: 5}
    d_hole: [14, 16, 18, 20]

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главе 3 и
    приложению В один номер варианта означает одни и те же вальцы и один каландр.
  table: |
    variant | section_type | D, mm | d, mm | b_key, mm | t_key, mm | n_holes | r_holes, mm | d_hole, mm
    1       | 4            | 610   | 125   | 32        | 11        | 12      | 235         | 20
    2       | 3            | 310   | 150   | 32        | 11        | 16      | 125         | 20
    3       | 4            | 710   | 150   | 32        | 11        | 12      | 275         | 14
    4       | 2            | 350   | 170   | 32        | 11        | 12      | 140         | 20
    5       | 1            | 550   | 135   | 32        | 11        | 12      | 220         | 20
    6       | 4            | 500   | 120   | 32        | 11        | 14      | 190         | 20
    7       | 3            | 410   | 150   | 32        | 11        | 12      | 160         | 16
    8       | 4            | 500   | 105   | 32        | 11        | 14      | 190         | 16
    9       | 2            | 320   | 125   | 32        | 11        | 12      | 130         | 18
    10      | 2            | 410   | 155   | 32        | 11        | 16      | 160         | 14
    11      | 4            | 710   | 170   | 32        | 11        | 16      | 270         | 14
    12      | 3            | 420   | 155   | 32        | 11        | 12      | 170         | 20
    13      | 4            | 710   | 180   | 32        | 11        | 16      | 280         | 20
    14      | 2            | 300   | 115   | 32        | 11        | 12      | 120         | 16
    15      | 1            | 550   | 140   | 32        | 11        | 14      | 225         | 16
    16      | 4            | 710   | 160   | 32        | 11        | 12      | 275         | 20
    17      | 3            | 270   | 135   | 32        | 11        | 14      | 110         | 16
    18      | 4            | 500   | 105   | 32        | 11        | 12      | 195         | 14
    19      | 2            | 320   | 110   | 32        | 11        | 14      | 125         | 16
    20      | 2            | 360   | 145   | 32        | 11        | 12      | 140         | 14
    21      | 4            | 500   | 120   | 32        | 11        | 16      | 200         | 20
    22      | 3            | 330   | 140   | 32        | 11        | 14      | 130         | 14
    23      | 4            | 500   | 120   | 32        | 11        | 16      | 210         | 16
    24      | 2            | 320   | 140   | 32        | 11        | 12      | 130         | 20
    25      | 1            | 500   | 115   | 32        | 11        | 14      | 210         | 14
    26      | 4            | 610   | 125   | 32        | 11        | 12      | 235         | 14
    27      | 3            | 290   | 115   | 32        | 11        | 14      | 120         | 18
    28      | 4            | 710   | 190   | 32        | 11        | 12      | 275         | 16
    29      | 2            | 280   | 100   | 32        | 11        | 16      | 115         | 14
    30      | 2            | 430   | 165   | 32        | 11        | 16      | 165         | 16

examples:
  - name: приводной конец валка каландра
    ref: §3.4.10
    printed:
      J:
        value: 8.1e-4
        right: 7.89e-4
        why: Формула пособия при его же размерах даёт меньшее число.
      W:
        value: 2.26e-3
        right: 4.38e-3
        why: Момент инерции разделён на диаметр, а не на радиус.
      W_p:
        value: 4.52e-3
        right: 8.77e-3
        why: Удвоен заниженный вдвое осевой момент сопротивления.
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {section_type: 1}
    expect: {J: 0.000799629, W: 0.00444238, W_p: 0.00888477}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {t_key: 104}
    expect: {J: 0.000745103, W: 0.00413946, W_p: 0.00827892}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {section_type: 3, d: 0}
    expect: {J: 0.000803043, W: 0.00446135, W_p: 0.00892270}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {section_type: 4, n_holes: 3, r_holes: 110, d_hole: 65}
    expect: {J: 0.000736773, W: 0.00409318, W_p: 0.00818637}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {section_type: 4, n_holes: 54}
    expect: {J: 0.000693053, W: 0.00385030, W_p: 0.00770059}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {section_type: 4, r_holes: 171}
    expect: {J: 0.000764315, W: 0.00424619, W_p: 0.00849239}
  - {name: отверстие во весь диаметр, set: {section_type: 1, d: 360}, refused: true}
  - {name: паз прорезает стенку, set: {t_key: 105}, refused: true}
  - {name: два канала, set: {section_type: 4, n_holes: 2}, refused: true}
  - {name: каналы пересекаются, set: {section_type: 4, n_holes: 55}, refused: true}
  - {name: каналы выходят наружу, set: {section_type: 4, r_holes: 172}, refused: true}
  - {name: каналы выходят в отверстие, set: {section_type: 4, r_holes: 83}, refused: true}

invariants:
  - name: два паза отнимают вдвое больше одного
    set: {section_type: 2}
    change: {section_type: 3}
    holds: new(J_cut) == 2 * J_cut
  - name: замкнутая формула для каналов равна сумме по всем каналам
    set: {section_type: 4}
    holds: J_cut == sum(pi * d_hole^4 / 64 + (r_holes * sin(angles))^2 * pi * d_hole^2 / 4)
  - name: момент инерции растёт как четвёртая степень размеров
    change: {D: 3 * D, d: 3 * d, b_key: 3 * b_key, t_key: 3 * t_key, r_holes: 3 * r_holes, d_hole: 3 * d_hole}
    holds: new(J) == 81 * J

errata:
  - ref: §3.4, формулы сечений
    printed: множители π·d⁴/64 и π·d³/32
    right: π·D⁴/64 и π·D³/32
    why: Перед скобкой должен стоять наружный диаметр, как в приложении В и программе 5.
  - ref: §3.4, пояснение к рис. 3.16
    printed: сечения II и III отнесены к бочке с периферийными сверлениями
    right: это сечения со шпоночными пазами; сверления имеет сечение IV
    why: Это следует из самих формул и из их применения в §3.4.10.
  - ref: приложение В, блоки 18–21
    printed: в моменте сопротивления стоит 1 − (d/D)³
    right: 1 − (d/D)⁴
    why: Момент сопротивления равен 2J/D; так он вычисляется и в программе 5.
  - ref: программа 5, строка 790
    printed: COS, и пропущена скобка
    right: синус или косинус всего угла
    why: При трёх и более равномерно расположенных каналах синус и косинус дают одну и ту же сумму.
