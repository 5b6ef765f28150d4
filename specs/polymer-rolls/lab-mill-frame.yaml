format: 1
title: Расчёт на прочность и жёсткость станины вальцев См 200 80/80 (лабораторная установка)
section: §3.2
aim: Проверить прочность и жёсткость литой станины лабораторных вальцев.
statement: >-
  Литая станина из основания и двух стоек замкнута шарнирно присоединённой траверсой. Распорное усилие {P}
  приложено посередине высоты стоек. Найти силу в траверсе, напряжения в станине и прогиб стойки и сравнить их
  с допускаемыми.
ref: §3.2
include: [polymer-rolls/parts/manual, polymer-rolls/parts/frame-lab, common/series]

functions:
  # For random data: about the depth of the post that the force needs.
  depth(P): {formula: sqrt(1.47 * P * h1 / ((b_post - d_post) * sigma_allow_bend))}

given:
  P: {}
  l: {}
  h1: {}
  c: {}
  E: {}
  H_post: {}
  b_post: {}
  d_post: {}
  H_base: {}
  b_base: {}
  d_base: {}
  H_trav: {}
  b_trav: {}
  d_trav: {}
  traverse: {}
  sigma_allow_bend: {}
  sigma_allow_tens: {}
  f_allow: {}

steps:
  scheme: {}
  J_post: {}
  W_post: {}
  A_post: {}
  J_base: {}
  W_base: {}
  A_base: {}
  J_trav: {}
  W_trav: {}
  A_trav: {}
  unit_diagrams: {}
  d11_bend: {instruction: true}
  d11: {instruction: true}
  d1P: {instruction: true}
  redundant: {}
  M_post: {}
  M_base: {}
  M_trav: {}
  diagram: {}
  sigma_trav: {}
  sigma_post: {}
  sigma_base: {}
  strength_ok: {instruction: true}
  f_post: {instruction: true}
  stiffness_ok: {}
  weak:
    formula: sigma_trav > sigma_allow_tens or max(sigma_post, sigma_base) > sigma_allow_bend or abs(f_post) > f_allow
    hide: true
  H_try:
    when: weak
    heading: Усиление станины
    text: Увеличиваем высоты всех сечений в одном отношении. Подбираем высоту сечения стойки
    name: подбираемая высота сечения
    pick: Ra40
    from: H_post
    where: usage <= 1
    symbol: H
    unit: mm
    editorial:
      change: Правило подбора сечений в пособии не задано и добавлено.
    instruction: Высоту подбирайте по условию
  H_post_new:
    text: Назначаем высоту сечения стойки
    name: принятая высота сечения стойки
    cases:
      - when: weak
        text: увеличиваем её
        formula: H_try
      - text: оставляем заданную
        formula: H_post
    symbol: H_1у
    unit: mm
  H_base_new:
    text: Находим высоту сечения основания
    name: принятая высота сечения основания
    cases:
      - when: weak
        text: увеличиваем её
        formula: round_up(H_base * H_try / H_post, 5 mm)
      - text: оставляем заданную
        formula: H_base
    symbol: H_2у
    unit: mm
  H_trav_new:
    text: Находим высоту сечения траверсы
    name: принятая высота сечения траверсы
    cases:
      - when: weak
        text: увеличиваем её
        formula: round_up(H_trav * H_try / H_post, 5 mm)
      - text: оставляем заданную
        formula: H_trav
    symbol: H_3у
    unit: mm
  stronger:
    when: weak
    text: Повторяем расчёт с новыми сечениями.
    use: polymer-rolls/parts/frame-lab
    same: [P, l, h1, c, E, b_post, d_post, b_base, d_base, b_trav, d_trav, traverse]
    with: {H_post: H_post_new, H_base: H_base_new, H_trav: H_trav_new}
    take: needed
    index: у
  usage:
    when: weak
    text: Относим напряжения и прогиб к допускаемым и берём наибольшее отношение
    name: наибольшее отношение напряжения или прогиба к допускаемому
    formula: >-
      max(stronger.sigma_trav / sigma_allow_tens, stronger.sigma_post / sigma_allow_bend,
      stronger.sigma_base / sigma_allow_bend, abs(stronger.f_post) / f_allow)
    symbol: ε

find: [X1, sigma_trav, sigma_post, sigma_base, f_post, H_post_new, H_base_new, H_trav_new]

conclusion:
  - when: strength_ok and stiffness_ok
    text: Прочность и жёсткость станины обеспечены.
  - when: weak
    text: >-
      Заданные сечения недостаточны. Принимаем {H_post_new=}, {H_base_new=} и {H_trav_new=}; при этих размерах
      прочность и жёсткость обеспечены.
random:
  rows:
    - table: |
        P, kN | l, m | h1, m | c, m
        50    | 0.65 | 0.2   | 0.0275
        70    | 0.8  | 0.25  | 0.035
        80    | 0.9  | 0.28  | 0.04
        90    | 1    | 0.31  | 0.045
        110   | 1.2  | 0.38  | 0.05
    - table: |
        E, MPa | sigma_allow_bend, MPa | sigma_allow_tens, MPa
        100000 | 41                    | 25
        110000 | 48                    | 29
        120000 | 55                    | 33
  draw:
    P: {spread: 25 %}
    b_post: {range: 0.36 * h1 .. 0.42 * h1, step: 5}
    b_base: b_post
    b_trav: b_post
    d_post: {range: 0.6 * b_post .. 0.72 * b_post, step: 2}
    d_base: {range: 0.22 * b_post .. 0.28 * b_post, step: 2}
    d_trav: d_base
    H_post: {range: 0.85 * depth(P) .. 1.25 * depth(P), step: 5}
    H_base: {range: H_post * 0.42 .. H_post * 0.55, step: 5}
    H_trav: {range: H_post * 0.55 .. H_post * 0.7, step: 5}
  require:
    - {that: 0.55 * sigma_allow_bend <= sigma_post <= 1.4 * sigma_allow_bend}
  failing: {share: 30 %, checks: [strength_ok]}

instructions:
  - >-
    Каждое сечение считайте прямоугольником высотой H и шириной b − d: вырез вычитайте у стойки, основания и
    траверсы.
  - >-
    Если прочность или жёсткость недостаточна, подберите высоту сечения стойки {H_try}, а высоты {H_base_new} и
    {H_trav_new} увеличивайте в том же отношении, округляя вверх до 5 мм. Иначе оставьте заданные высоты.

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главе 3 и
    приложению В один номер варианта означает одни и те же вальцы и один каландр.
  table: |
    variant | P, kN | l, m | h1, m | c, m   | E, MPa | H_post, mm | b_post, mm | d_post, mm | H_base, mm | b_base, mm | d_base, mm | H_trav, mm | b_trav, mm | d_trav, mm | sigma_allow_bend, MPa | sigma_allow_tens, MPa
    1       | 110   | 1.2  | 0.38  | 0.05   | 110000 | 215        | 145        | 104        | 115        | 145        | 38         | 130        | 145        | 38         | 48                    | 29
    2       | 88    | 1    | 0.31  | 0.045  | 110000 | 150        | 120        | 74         | 70         | 120        | 32         | 95         | 120        | 32         | 48                    | 29
    3       | 62    | 0.65 | 0.2   | 0.0275 | 100000 | 150        | 75         | 50         | 70         | 75         | 18         | 90         | 75         | 18         | 41                    | 25
    4       | 105   | 1.2  | 0.38  | 0.05   | 110000 | 155        | 140        | 94         | 75         | 140        | 34         | 100        | 140        | 34         | 48                    | 29
    5       | 73    | 0.8  | 0.25  | 0.035  | 120000 | 150        | 95         | 66         | 65         | 95         | 22         | 85         | 95         | 22         | 55                    | 33
    6       | 77    | 1    | 0.31  | 0.045  | 100000 | 145        | 115        | 76         | 75         | 115        | 32         | 95         | 115        | 32         | 41                    | 25
    7       | 94    | 1    | 0.31  | 0.045  | 120000 | 115        | 120        | 74         | 60         | 120        | 28         | 75         | 120        | 28         | 55                    | 33
    8       | 62    | 0.65 | 0.2   | 0.0275 | 120000 | 130        | 75         | 52         | 60         | 75         | 20         | 80         | 75         | 20         | 55                    | 33
    9       | 119   | 1.2  | 0.38  | 0.05   | 120000 | 190        | 140        | 98         | 90         | 140        | 34         | 105        | 140        | 34         | 55                    | 33
    10      | 59    | 0.65 | 0.2   | 0.0275 | 120000 | 150        | 75         | 54         | 75         | 75         | 18         | 85         | 75         | 18         | 55                    | 33
    11      | 80    | 1.2  | 0.38  | 0.05   | 110000 | 130        | 150        | 94         | 60         | 150        | 36         | 80         | 150        | 36         | 48                    | 29
    12      | 99    | 1.2  | 0.38  | 0.05   | 110000 | 185        | 140        | 100        | 80         | 140        | 36         | 120        | 140        | 36         | 48                    | 29
    13      | 78    | 0.9  | 0.28  | 0.04   | 110000 | 120        | 110        | 74         | 55         | 110        | 28         | 80         | 110        | 28         | 48                    | 29
    14      | 61    | 0.9  | 0.28  | 0.04   | 120000 | 135        | 105        | 74         | 70         | 105        | 28         | 80         | 105        | 28         | 55                    | 33
    15      | 45    | 0.65 | 0.2   | 0.0275 | 120000 | 105        | 80         | 48         | 55         | 80         | 20         | 60         | 80         | 20         | 55                    | 33
    16      | 72    | 1    | 0.31  | 0.045  | 100000 | 145        | 125        | 90         | 65         | 125        | 34         | 95         | 125        | 34         | 41                    | 25
    17      | 42    | 0.65 | 0.2   | 0.0275 | 100000 | 115        | 75         | 54         | 55         | 75         | 18         | 75         | 75         | 18         | 41                    | 25
    18      | 51    | 0.65 | 0.2   | 0.0275 | 110000 | 130        | 75         | 48         | 60         | 75         | 20         | 90         | 75         | 20         | 48                    | 29
    19      | 64    | 0.65 | 0.2   | 0.0275 | 100000 | 120        | 75         | 50         | 65         | 75         | 18         | 75         | 75         | 18         | 41                    | 25
    20      | 78    | 1    | 0.31  | 0.045  | 110000 | 165        | 120        | 80         | 70         | 120        | 28         | 95         | 120        | 28         | 48                    | 29
    21      | 129   | 1.2  | 0.38  | 0.05   | 100000 | 190        | 140        | 86         | 100        | 140        | 34         | 115        | 140        | 34         | 41                    | 25
    22      | 100   | 0.9  | 0.28  | 0.04   | 120000 | 155        | 105        | 64         | 70         | 105        | 24         | 100        | 105        | 24         | 55                    | 33
    23      | 75    | 0.9  | 0.28  | 0.04   | 100000 | 175        | 105        | 68         | 85         | 105        | 28         | 115        | 105        | 28         | 41                    | 25
    24      | 59    | 0.9  | 0.28  | 0.04   | 120000 | 90         | 110        | 70         | 45         | 110        | 30         | 55         | 110        | 30         | 55                    | 33
    25      | 52    | 0.65 | 0.2   | 0.0275 | 120000 | 100        | 75         | 46         | 55         | 75         | 20         | 70         | 75         | 20         | 55                    | 33
    26      | 76    | 0.8  | 0.25  | 0.035  | 120000 | 135        | 100        | 72         | 60         | 100        | 24         | 90         | 100        | 24         | 55                    | 33
    27      | 68    | 0.8  | 0.25  | 0.035  | 110000 | 110        | 105        | 66         | 60         | 105        | 26         | 70         | 105        | 26         | 48                    | 29
    28      | 63    | 0.9  | 0.28  | 0.04   | 110000 | 130        | 105        | 66         | 60         | 105        | 26         | 85         | 105        | 26         | 48                    | 29
    29      | 73    | 0.9  | 0.28  | 0.04   | 120000 | 140        | 115        | 74         | 75         | 115        | 26         | 95         | 115        | 26         | 55                    | 33
    30      | 139   | 1.2  | 0.38  | 0.05   | 110000 | 230        | 145        | 98         | 110        | 145        | 34         | 135        | 145        | 34         | 48                    | 29

examples:
  - name: пример из пособия
    ref: §3.2
    printed:
      J_post: {value: 3250e-9, right: 3255e-9, why: Число округлено в меньшую сторону.}
      W_post: 52e-6
      A_post: 2500e-6
      J_base: {value: 1110e-9, right: 804e-9, why: Из ширины основания не вычтен вырез.}
      W_base: {value: 40.4e-6, right: 29.2e-6, why: Из ширины основания не вычтен вырез.}
      A_base: {value: 2990e-6, right: 3190e-6, why: "Число не получается ни с вырезом, ни без него."}
      J_trav: {value: 348e-8, right: 247e-8, why: "Число не отвечает формуле пособия, в которой вырез вычитается."}
      W_trav: {value: 87e-6, right: 61.9e-6, why: "Число не отвечает формуле пособия, в которой вырез вычитается."}
      A_trav: 4640e-6
      X1:
        value: 19.4
        right: 19.56
        why: Напечатанное 0,485·P найдено с завышенным моментом инерции основания; верно 0,489·P.
      sigma_trav: {value: 10.35, right: 12.9, why: Завышен момент сопротивления траверсы.}
      sigma_post: {value: 37, right: 37.6, why: Занижена сила в траверсе.}
      sigma_base: {value: 2.96, right: 3.03, why: Завышены момент в основании и его момент сопротивления.}
      f_post:
        value: 0.0227
        right: 0.0266
        why: Формула (3.15) неверна, и в неё подставлен модуль упругости 2·10⁵ МПа вместо заданного 1·10⁵ МПа.
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      X1: 19.5576
      M_post: -1955.76
      sigma_trav: 12.9085
      sigma_post: 37.5506
      sigma_base: 3.02563
      f_post: 0.0266499
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {traverse: rigid, P: 37, h1: 0.26, H_base: 70, f_allow: 0.04}
    expect:
      X1: 17.6705
      M_post: -2297.16
      sigma_trav: 11.6629
      sigma_post: 44.1055
      sigma_base: 4.55333
      f_post: 0.0388207
      H_post_new: 130
      H_base_new: 75
      H_trav_new: 85
      stronger.sigma_post: 40.622
      strength_ok: false
      stiffness_ok: true
  - {name: вырез во всю ширину стойки, set: {d_post: 80}, refused: true}

invariants:
  - name: траверса растянута и несёт меньше половины усилия
    holds: 0 < X1 < P / 2
    draws: 30
  - name: жёсткая траверса несёт больше упругой и больше 5/16 усилия
    set: {traverse: elastic}
    change: {traverse: rigid}
    holds: new(X1) > X1 and new(X1) > 5 * P / 16
    draws: 30
  - name: сила в траверсе пропорциональна нагрузке, а прогиб — отношению нагрузки к модулю упругости
    change: {P: 2 * P, E: E / 3}
    holds: new(X1) == 2 * X1 and new(f_post) == 6 * f_post
    draws: 30

errata:
  - ref: (3.15)
    printed: делитель 24 в первом слагаемом и добавочное слагаемое x₁·l/(E·F₃)
    right: делитель 48, без добавочного слагаемого
    why: >-
      Первое слагаемое записано для двух стоек, а второе для одной; единичная сила разрезанную траверсу
      не нагружает. Исправленную формулу подтверждает расчёт методом перемещений.
    steps: [f_post]
  - ref: (3.11) и подстановка в неё
    printed: сила P стоит лишь в одном слагаемом; в подстановке пропущен множитель 5, метры смешаны с миллиметрами
    right: на P умножаются оба слагаемых
    why: Напечатанное 0,485·P получается по формуле (3.10); формула (3.11) с теми же числами дала бы 0,488·P.
