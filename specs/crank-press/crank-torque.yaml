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
  L: {}
  e: {}
  alpha: {}
  f: {}
  r_A: {}
  r_B: {}
  r_0: {}

steps:
  scheme: {heading: Силы в механизме}
  lam: {}
  beta: {}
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
    note: Заклинивание рассчитано, как и в пособии, для центрального механизма.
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
  - name: плечо трения и угол заклинивания пропорциональны коэффициенту трения
    change: {f: f / 2}
    holds: new(m_fric) == m_fric / 2 and new(alpha_jam) == alpha_jam / 2
  - name: приближённый угол заклинивания меньше точного
    holds: alpha_jam < alpha_jam_root
  - name: до 9° приближённый угол заклинивания верен с точностью 1 %
    when: alpha_jam <= 9 deg
    holds: alpha_jam_root <= 1.01 * alpha_jam
