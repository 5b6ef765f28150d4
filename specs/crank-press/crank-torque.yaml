format: 1
title: Силовой расчёт кривошипно-ползунного механизма
section: разд. «Силовой расчёт кривошипно-ползунного механизма», «Заклинивание механизма»
ref: разд. «Силовой расчёт»
statement: >-
  На ползун действует усилие {P_nom}. Найти силы в механизме и крутящий момент на главном валу при угле
  {alpha}, построить график приведённого плеча и определить угол заклинивания.
include: [crank-press/parts/offset]

given:
  P_nom: {}
  R: {}
  L: {range: 250 .. 1000}
  e: {}
  alpha: {}
  f: {}
  r_A: {}
  r_B: {}
  r_0: {}

steps:
  scheme:
    heading: Силы в механизме
    figure:
      caption: Схема кривошипно-ползунного механизма (без масштаба)
      task: true
      height: 70
      sketch:
        - {circle: [0, 0], diameter: 2, style: dashed}
        - {rect: [[0.35 * sign(e) - 0.55, -3.7], [0.35 * sign(e) + 0.55, -2.85]], fill: grey}
        - {circle: [0, 0], diameter: 0.4}
        - {circle: [-0.766, -0.643], diameter: 0.5}
        - {circle: [0.35 * sign(e), -3.2], diameter: 0.36}
        - {axis: [[0, 1], [0, -3.7]]}
        - {line: [[0, 0], [-0.766, -0.643]], style: bold, label: "{R}", side: above}
        - {line: [[-0.766, -0.643], [0.35 * sign(e), -3.2]], style: bold, label: "{L}", side: left}
        - {leader: [0.14, 0.14], label: "{r_0}"}
        - {leader: [-1, -0.73], label: "{r_A}"}
        - {leader: [0.35 * sign(e) + 0.18, -3.2], label: "{r_B}", offset: 14}
        - {angle: [0, 0], from: 220, to: 270, label: "{alpha}"}
        - {moment: [0, 0], style: counterclockwise, offset: 19, label: "{M_crank}"}
        - {force: [0.35 * sign(e), -3.7], direction: up, label: "{P_nom}", side: right}
        - {dimension: [[0, -3.7], [0.35 * sign(e), -3.7]], side: below, label: "{e}", when: e != 0}
  lam: {}
  beta: {instruction: true}
  P_rod_ideal:
    text: Усилие на ползуне раскладываем на две составляющие. Без трения вдоль шатуна действует сила
    name: сила в шатуне без трения
    formula: P_nom / cos(beta)
    symbol: P_AB.и
    unit: kN
    digits: 4
  P_guide_ideal:
    text: Вторая составляющая прижимает ползун к направляющим
    name: сила на направляющих без трения
    formula: P_nom * tan(beta)
    symbol: P_г.и
    unit: kN
  phi:
    text: В реальном механизме реакция направляющих отклонена на угол трения
    name: угол трения
    formula: atan(f)
    unit: deg
  gamma: {}
  triangle:
    figure:
      caption: Треугольник сил на ползуне (без масштаба); N — реакция направляющих
      height: 50
      sketch:
        - {axis: [[0, 0], [1.9, 0]]}
        - {arrow: [[0, 0], [0, 3]], label: "{P_nom}", side: left}
        - {arrow: [[0, 3], [2, -0.6]], label: "{P_rod_real}", side: right}
        - {arrow: [[2, -0.6], [0, 0]], label: N, side: below}
        - {angle: [0, 3], from: 270, to: 299, offset: 20, label: "{beta} + {gamma}"}
        - {angle: [0, 0], from: -16.7, to: 0, offset: 20, label: "{phi}"}
  P_rod_real:
    text: Силу в шатуне с учётом трения находим из силового треугольника по теореме синусов
    name: сила в шатуне
    formula: P_nom * cos(phi) / cos(beta + gamma + phi)
    symbol: P_AB
    unit: kN
    digits: 4
  k: {heading: Крутящий момент}
  m_ideal(alpha): {}
  m_ideal:
    text: При заданном угле получаем
    name: идеальное плечо
    formula: m_ideal(alpha)
    symbol: m_к.и
    unit: mm
  m_fric: {}
  m_k(alpha): {}
  m_k:
    text: При заданном угле получаем
    name: приведённое плечо
    formula: m_k(alpha)
    symbol: m_к
    unit: mm
  M_crank:
    text: Чтобы преодолеть усилие на ползуне, к главному валу нужно приложить момент
    name: крутящий момент
    formula: P_nom * m_k
    symbol: M_к
    unit: kN*m
  m_k_curve: {}
  arms:
    table: {caption: Приведённое плечо, columns: [alphas, m_ideal_curve, m_k_curve]}
  graph:
    figure:
      caption: График приведённого плеча
      over: {variable: a, unit: deg, from: 0, to: 90}
      x: {symbol: α}
      y: {symbol: m_к}
      plot:
        - {curve: m_k(a), label: с трением}
        - {curve: m_ideal(a), label: без трения}
        - {level: m_fric}
  alpha_jam:
    heading: Заклинивание
    text: >-
      Механизм заклинивает, если идеальное плечо меньше плеча трения. Приравняв их и заменив синусы малых
      углов самими углами, находим угол заклинивания
    name: угол заклинивания
    formula: m_fric / (R * (1 + lam))
    symbol: α_з
    unit: deg
    ref: разд. «Заклинивание»
    instruction: Угол заклинивания находим без учёта дезаксиала
    editorial: Заклинивание рассчитано, как и в пособии, для центрального механизма.
  alpha_jam_root:
    text: Для проверки решаем то же уравнение численно, без упрощения
    name: уточнённый угол заклинивания
    formula: root(R * arm(alpha) == m_fric, alpha, 0 deg, 90 deg)
    symbol: α_з.т
    unit: deg
    else: плечо трения больше идеального плеча при любом угле, и механизм заклинивает в любом положении
    ref: разд. «Заклинивание»
  M_release:
    text: >-
      Труднее всего расклинить пресс в нижнем положении, где идеальное плечо равно нулю. Для этого нужен
      момент
    name: момент расклинивания
    formula: P_nom * m_fric
    symbol: M_к.з
    unit: kN*m
    ref: разд. «Заклинивание»

find: [P_rod_real, m_k, M_crank, alpha_jam, M_release]

sheet:
  - heading: Контрольные вопросы
    items:
      - Чем силы в реальном механизме отличаются от сил в идеальном и как строят круги трения?
      - Из каких частей складывается приведённое плечо и какая из них не зависит от угла?
      - Когда пресс заклинивает и как его расклинить?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | L   | r_A   | r_B  | r_0   | alpha
    1  | 1     | 65   | 650 | 95    | 65   | 70    | 20
    2  | 0,25  | 32,5 | 406 | 47,5  | 32,5 | 35    | 45
    3  | 0,315 | 35   | 389 | 55    | 37   | 40    | 27
    4  | 0,4   | 40   | 444 | 60    | 42   | 45    | 32
    5  | 0,5   | 45   | 450 | 67,5  | 46,5 | 50    | 15
    6  | 0,63  | 50   | 500 | 75    | 51   | 55    | 24
    7  | 0,8   | 60   | 545 | 85    | 58   | 62,5  | 25
    8  | 1,25  | 70   | 636 | 105   | 72   | 77,5  | 42
    9  | 1,6   | 80   | 667 | 117,5 | 81,5 | 87,5  | 40
    10 | 2,5   | 90   | 750 | 142,5 | 97,5 | 105   | 21
    11 | 0,28  | 35   | 389 | 50    | 35   | 37,5  | 25
    12 | 0,85  | 55   | 550 | 87,5  | 60,5 | 65    | 29
    13 | 1,7   | 77,5 | 775 | 125   | 86   | 92,5  | 42
    14 | 0,3   | 35   | 292 | 50    | 35   | 37,5  | 44
    15 | 0,9   | 62,5 | 694 | 90    | 62,5 | 67,5  | 27
    16 | 1,8   | 77,5 | 705 | 127,5 | 88   | 95    | 20
    17 | 0,355 | 40   | 444 | 57,5  | 39,5 | 42,5  | 32
    18 | 1,06  | 62,5 | 694 | 97,5  | 67,5 | 72,5  | 30
    19 | 1,9   | 80   | 889 | 132,5 | 90,5 | 97,5  | 28
    20 | 0,45  | 42,5 | 386 | 65    | 44   | 47,5  | 29
    21 | 1,12  | 65   | 542 | 102,5 | 69,5 | 75    | 37
    22 | 2     | 85   | 850 | 135   | 93   | 100   | 13
    23 | 0,56  | 47,5 | 432 | 70    | 49   | 52,5  | 28
    24 | 1,32  | 72,5 | 659 | 107,5 | 74,5 | 80    | 24
    25 | 2,24  | 87,5 | 729 | 135   | 93   | 100   | 41
    26 | 0,67  | 50   | 625 | 77,5  | 53,5 | 57,5  | 37
    27 | 1,4   | 72,5 | 725 | 112,5 | 76,5 | 82,5  | 20
    28 | 2,36  | 90   | 900 | 137,5 | 95   | 102,5 | 17
    29 | 0,71  | 55   | 688 | 80    | 55,5 | 60    | 39
    30 | 1,5   | 75   | 938 | 115   | 79   | 85    | 31

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    L: {spread: 10 %}
    f: [0.04, 0.05, 0.06]
    e: {range: -0.15 * R .. 0.15 * R, step: 1}
    alpha: {range: 10 .. 45, step: 1}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, R: 72, L: 560, f: 0.055, r_A: 98, r_B: 62, r_0: 74, alpha: 23, e: -12}
    expect:
      P_rod_ideal: 1150.48
      P_guide_ideal: 33.1433
      P_rod_real: 1153.97
      m_ideal: 30.0419
      m_fric: 10.5914
      m_k: 40.6334
      M_crank: 46.7284
      m_k_curve: [9.04857, 23.1577, 36.7423, 49.2637, 60.2485, 69.3132, 76.1823, 80.6968, 82.8127, 82.5914]
      alpha_jam: 7.46819
      alpha_jam_root: 7.49685
      M_release: 12.1801
  - name: кривошип не делает полного оборота
    set: {L: 100, e: 36}
    refused: true
  - name: механизм заклинивает в любом положении
    set: {R: 8}
    refused: true

invariants:
  - name: идеальное плечо равно скорости ползуна, делённой на угловую скорость
    other: {use: crank-press/kinematics, same: [R, L, e, alpha]}
    holds: m_ideal == other(v_series) / other(omega)
    draws: 30
  - name: плечо трения и угол заклинивания пропорциональны коэффициенту трения
    change: {f: f / 2}
    holds: new(m_fric) == m_fric / 2 and new(alpha_jam) == alpha_jam / 2
    draws: 30
  - name: приближённый угол заклинивания меньше точного
    holds: alpha_jam < alpha_jam_root
    draws: 30
  - name: до 9° приближённый угол заклинивания верен с точностью 1 %
    when: alpha_jam <= 9 deg
    holds: alpha_jam_root <= 1.01 * alpha_jam
