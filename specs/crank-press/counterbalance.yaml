format: 1
title: Расчёт уравновешивателя ползуна
section: разд. «Уравновешиватели ползунов»
ref: разд. «Уравновешиватели»
statement: >-
  Найти размеры цилиндров пневматического уравновешивателя, который удерживает ползун со штампом, принять
  стандартный диаметр цилиндра и найти объём ресивера. Найти также усилие пружины для пружинного исполнения.
include: [crank-press/parts/moving-parts, crank-press/parts/cylinder, crank-press/parts/catalogue]

given:
  R: {}
  L: {range: 250 .. 1000}
  n_strokes: {}
  p_air: {range: 0.3 .. 0.35}
  n_cyl: {name: число цилиндров, symbol: n_ц, default: 2, range: 1 .. 4, above: 0, integer: true}
  d_stem: {name: диаметр штока, symbol: d_шт, unit: mm, default: 30, range: 15 .. 45, min: 0}
  k_receiver:
    name: отношение объёмов ресивера и цилиндров
    symbol: k_рес
    default: 9
    range: 8 .. 10
    above: 0
  n_springs: {name: число пружин, symbol: z_пр, default: 2, range: 1 .. 4, above: 0, integer: true}

steps:
  scheme:
    figure:
      caption: Пневматический уравновешиватель (без масштаба, показан один цилиндр)
      task: true
      height: 55
      sketch:
        - {rect: [[-1, 3], [1, 6]]}
        - {rect: [[-1, 4.8], [1, 5.2]], fill: hatch}
        - {rect: [[-0.15, 1.5], [0.15, 4.8]], fill: grey}
        - {box: [[-1.8, 0.3], [1.8, 1.5]], label: ползун}
        - {line: [[1, 3.3], [3, 3.3]]}
        - {box: [[3, 2.6], [6, 4]], label: ресивер}
        - {text: [0.58, 4], label: "{p_air}"}
        - {force: [0, 0.3], style: pull, label: "{G_design}", side: right}
        - {leader: [0.15, 2.1], label: "{d_stem=}"}
        - {dimension: [[-1, 6], [1, 6]], side: above, label: "{D_cyl}"}
        - {dimension: [[-1, 3], [-1, 6]], side: left, label: "{l_cyl}"}
  m_moving:
    heading: Нагрузка на уравновешиватель
    text: Уравновешиватель несёт ползун, верхнюю часть штампа и треть шатуна
    name: масса подвижных частей
    formula: m_slide + m_rod / 3 + m_die
    symbol: m_п
    unit: kg
    editorial:
      change: Доля массы шатуна в доступном тексте читается неуверенно; принята одна треть.
    instruction: true
  G_design: {}
  D_cyl:
    heading: Пневматический уравновешиватель
    text: Воздух давит на поршни со стороны штоков. Из равновесия поршней находим диаметр цилиндра
    formula: bore(G_design, p_air, n_cyl, d_stem)
    symbol: D_ц
    unit: mm
    name: расчётный диаметр цилиндра
    instruction: true
  l_cyl:
    text: Цилиндр делаем на 15 % длиннее хода ползуна
    name: длина цилиндра
    formula: with_reserve(2 * R)
    symbol: S_ц
    unit: mm
  V_receiver:
    text: При опускании ползуна воздух вытесняется в ресивер. Чтобы давление почти не менялось, нужен объём
    formula: receiver(k_receiver, n_cyl, D_cyl, l_cyl)
    symbol: V_р
    unit: L
    name: объём ресивера при расчётном диаметре
    instruction: Объём ресивера находим для всех цилиндров вместе
  P_stem:
    text: Шток и его крепление рассчитывают на усилие одного цилиндра
    name: усилие на штоке
    formula: p_air * pi * (D_cyl^2 - d_stem^2) / 4
    symbol: P_шт
    unit: kN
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
  p_set:
    text: Чтобы усилие цилиндров осталось прежним, редукционный клапан настраиваем на давление
    name: давление настройки
    formula: 4 * G_design / (pi * n_cyl * (D_bore^2 - d_stem^2))
    symbol: p_наст
    unit: MPa
  P_spring:
    heading: Пружинный уравновешиватель
    text: Если вместо цилиндров поставить пружины, каждую подбирают с запасом 20 % на усилие
    name: усилие пружины
    formula: 1.2 * G_design / n_springs
    symbol: P_пр
    unit: kN

find: [G_design, D_cyl, l_cyl, V_receiver, P_spring, D_bore, V_tank]

sheet:
  - heading: Контрольные вопросы
    items:
      - Зачем нужен уравновешиватель и на каких прессах он обязателен?
      - Почему ресивер делают во много раз больше цилиндров?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | R    | L   | n_strokes | m_slide | m_rod | m_die | d_stem
    1  | 65   | 650 | 60        | 450     | 180   | 200   | 30
    2  | 32,5 | 406 | 100       | 56      | 23    | 25    | 15
    3  | 35   | 389 | 90        | 84      | 34    | 37    | 17
    4  | 40   | 444 | 85        | 120     | 48    | 53    | 19
    5  | 45   | 450 | 75        | 164     | 66    | 73    | 21
    6  | 50   | 500 | 70        | 218     | 87    | 97    | 24
    7  | 60   | 545 | 65        | 320     | 128   | 142   | 27
    8  | 70   | 636 | 50        | 611     | 244   | 271   | 33
    9  | 80   | 667 | 45        | 879     | 352   | 391   | 38
    10 | 90   | 750 | 36        | 1519    | 608   | 675   | 45
    11 | 35   | 389 | 97        | 69      | 28    | 31    | 16
    12 | 55   | 550 | 60        | 360     | 144   | 160   | 28
    13 | 77,5 | 775 | 43        | 1038    | 415   | 461   | 40
    14 | 35   | 292 | 100       | 69      | 28    | 31    | 16
    15 | 62,5 | 694 | 60        | 403     | 161   | 179   | 29
    16 | 77,5 | 705 | 41        | 1125    | 450   | 500   | 41
    17 | 40   | 444 | 90        | 101     | 40    | 45    | 18
    18 | 62,5 | 694 | 55        | 500     | 200   | 222   | 31
    19 | 80   | 889 | 42        | 1216    | 486   | 540   | 42
    20 | 42,5 | 386 | 76        | 141     | 56    | 62    | 20
    21 | 65   | 542 | 51        | 553     | 221   | 246   | 32
    22 | 85   | 850 | 39        | 1312    | 525   | 583   | 43
    23 | 47,5 | 432 | 77        | 190     | 76    | 84    | 23
    24 | 72,5 | 659 | 51        | 672     | 269   | 299   | 34
    25 | 87,5 | 729 | 41        | 1312    | 525   | 583   | 43
    26 | 50   | 625 | 70        | 249     | 100   | 111   | 25
    27 | 72,5 | 725 | 47        | 737     | 295   | 327   | 35
    28 | 90   | 900 | 38        | 1413    | 565   | 628   | 44
    29 | 55   | 688 | 69        | 283     | 113   | 126   | 26
    30 | 75   | 938 | 45        | 806     | 322   | 358   | 36

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    n_strokes: {spread: 10 %}
    m_slide: {spread: 15 %}
    m_die: {spread: 30 %}
    p_air: {step: 0.01}
    k_receiver: [8, 9, 10]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_strokes: 75, L: 560, n_cyl: 4, n_springs: 3}
    expect:
      G_inertia: 3.17565
      G_design: 10.1407
      D_cyl: 100.611
      l_cyl: 149.500
      V_receiver: 42.7882
      P_stem: 2.53519
      P_spring: 4.05630
  - name: шатун короче кривошипа
    set: {L: 60}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {D_bore: 140, V_tank: 41.425, p_set: 0.30531}

invariants:
  - name: цилиндры вместе несут расчётную нагрузку
    holds: n_cyl * P_stem == G_design
    draws: 30
  - name: сила инерции равна массе, умноженной на ускорение в нижнем положении
    other: {use: crank-press/kinematics, same: [R, L, n_strokes], with: {alpha: 0 deg}}
    tolerance: 0.001
    holds: G_inertia == m_moving * abs(other(j_series))
    draws: 30
  - name: стандартный цилиндр несёт нагрузку при давлении не выше заданного
    holds: p_set <= p_air and V_tank >= V_receiver
    draws: 20
