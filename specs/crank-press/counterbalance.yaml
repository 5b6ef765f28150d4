format: 1
title: Расчёт уравновешивателя ползуна
section: разд. «Уравновешиватели ползунов»
ref: разд. «Уравновешиватели»
statement: >-
  Найти размеры цилиндров и объём ресивера пневматического уравновешивателя, который удерживает ползун со
  штампом. Найти также усилие пружины для пружинного исполнения.
include: [crank-press/parts/moving-parts, crank-press/parts/cylinder]

given:
  R: {}
  L: {}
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
  m_moving:
    heading: Нагрузка на уравновешиватель
    text: Уравновешиватель несёт ползун, верхнюю часть штампа и треть шатуна
    name: масса подвижных частей
    formula: m_slide + m_rod / 3 + m_die
    symbol: m_п
    unit: kg
    assumed: Доля массы шатуна в доступном тексте читается неуверенно; принята одна треть.
  G_design: {}
  D_cyl:
    heading: Пневматический уравновешиватель
    text: Воздух давит на поршни со стороны штоков. Из равновесия поршней находим диаметр цилиндра
    name: диаметр цилиндра уравновешивателя
    formula: bore(G_design, p_air, n_cyl, d_stem)
    symbol: D_ц
    unit: mm
  l_cyl:
    text: Цилиндр делаем на 15 % длиннее хода ползуна
    name: длина цилиндра
    formula: with_reserve(2 * R)
    symbol: S_ц
    unit: mm
  V_receiver:
    text: При опускании ползуна воздух вытесняется в ресивер. Чтобы давление почти не менялось, нужен объём
    name: объём ресивера
    formula: receiver(k_receiver, n_cyl, D_cyl, l_cyl)
    symbol: V_р
    unit: L
  P_stem:
    text: Шток и его крепление рассчитывают на усилие одного цилиндра
    name: усилие на штоке
    formula: p_air * pi * (D_cyl^2 - d_stem^2) / 4
    symbol: P_шт
    unit: kN
  P_spring:
    heading: Пружинный уравновешиватель
    text: Если вместо цилиндров поставить пружины, каждую подбирают с запасом 20 % на усилие
    name: усилие пружины
    formula: 1.2 * G_design / n_springs
    symbol: P_пр
    unit: kN

find: [G_design, D_cyl, l_cyl, V_receiver, P_spring]

random:
  vary: [R, L, n_strokes, m_slide, m_die, p_air]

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

invariants:
  - name: цилиндры вместе несут расчётную нагрузку
    holds: n_cyl * P_stem == G_design
  - name: сила инерции равна массе, умноженной на ускорение в нижнем положении
    other: {use: crank-press/kinematics, same: [R, L, n_strokes], with: {alpha: 0 deg}}
    tolerance: 0.001
    holds: G_inertia == m_moving * abs(other(j_series))
