format: 1
title: Механизм чеканочного пресса
section: разд. «Чеканочные кривошипно-коленные прессы»
ref: разд. «Чеканочные прессы»
statement: >-
  Шатун чеканочного пресса спрямляет колено из двух звеньев, и ползун развивает усилие {P_nom}. Считать, что
  колено движется по горизонтали и при {alpha} = 0 звенья спрямлены. Найти ход ползуна, а при заданном угле
  {alpha} его путь, силу в шатуне и крутящий момент. Построить график пути.
include: [crank-press/parts/mechanism]

given:
  P_nom: {}
  R: {default: 75, range: 60 .. 85}
  L: {default: 500, range: 450 .. 600}
  l_upper: {name: длина верхнего звена, symbol: l_1, unit: mm, default: 250, range: 220 .. 320, above: 0}
  l_lower: {name: длина нижнего звена, symbol: l_2, unit: mm, default: 250, range: 220 .. 320, above: 0}
  alpha: {name: угол кривошипа от мёртвого положения, default: 50, range: 20 .. 70}
  f: {default: 0.05}
  r_A: {default: 60, range: 50 .. 80}
  r_B: {default: 40, range: 30 .. 50}
  r_0: {default: 45, range: 35 .. 60}
  r_joint: {name: радиус шарниров колена, symbol: r, unit: mm, default: 40, range: 30 .. 60, min: 0}

require:
  - that: 2 * R < min(l_upper, l_lower)
    else: ход колена, равный двум радиусам кривошипа, должен быть меньше длины каждого звена

functions:
  rise(upper, lower):
    formula: l_upper * (1 - cos(upper)) + l_lower * (1 - cos(lower))

steps:
  scheme:
    heading: Кинематика
    figure:
      caption: Схема кривошипно-коленного механизма (без масштаба)
      task: true
      height: 62
      sketch:
        - {circle: [-5, 0], diameter: 3, style: dashed}
        - {axis: [[0, 2], [0, -2.9]]}
        - {axis: [[-6.5, 0], [0, 0]]}
        - {rect: [[-0.6, -2.7], [0.6, -1.8]], fill: grey}
        - {line: [[-5, 0], [-4.25, 1.3]], style: bold, label: "{R}", side: left}
        - {line: [[-4.25, 1.3], [-0.8, 0]], style: bold, label: "{L}", side: above}
        - {line: [[0, 2], [-0.8, 0]], style: bold, label: "{l_upper}", side: left}
        - {line: [[-0.8, 0], [0, -2]], style: bold, label: "{l_lower}", side: left}
        - {support: [-5, 0]}
        - {support: [0, 2], side: above}
        - {support: [-4.25, 1.3], style: hinge}
        - {support: [-0.8, 0], style: hinge}
        - {support: [0, -2], style: hinge}
        - {angle: [-5, 0], from: 0, to: 60, label: "{alpha}", offset: 6}
        - {angle: [0, 2], from: 248, to: 270, label: "{psi}", offset: 14}
        - {force: [0, -2.7], direction: up, label: "{P_nom}"}
  lam: {note: "У чеканочных прессов коэффициент шатуна обычно равен 0,12–0,17."}
  S(alpha):
    text: Шатун отводит колено от оси ползуна так же, как он двигал бы обычный ползун
    symbol: h
    assumed: >-
      Связь кривошипа с коленом в доступном тексте утрачена. Принято, что колено движется по горизонтали и при
      нулевом угле звенья спрямлены.
  lift(h):
    text: Когда колено отведено на расстояние {h}, звенья наклоняются и поднимают ползун на высоту
    name: подъём ползуна
    args: {h: mm}
    formula: rise(asin(h / l_upper), asin(h / l_lower))
    symbol: S
    unit: mm
  stroke:
    text: Полный ход отвечает наибольшему отходу колена, равному двум радиусам кривошипа
    name: полный ход ползуна
    formula: lift(2 * R)
    symbol: S_max
    unit: mm
  h:
    text: При заданном угле колено отведено на расстояние
    name: отход колена
    formula: S(alpha)
    symbol: h_α
    unit: mm
  psi:
    text: Верхнее звено при этом наклонено на угол
    name: угол наклона верхнего звена
    formula: asin(h / l_upper)
    symbol: ψ_1
    unit: deg
  psi2:
    text: Нижнее звено наклонено на угол
    name: угол наклона нижнего звена
    formula: asin(h / l_lower)
    symbol: ψ_2
    unit: deg
  S_slide:
    text: Ползуну остаётся пройти путь
    name: путь ползуна
    formula: rise(psi, psi2)
    symbol: S_α
    unit: mm
    note: Рабочий ход чеканочных прессов составляет 1–5 мм, а наибольший наклон звеньев 30–45°.
  angles: {}
  h_curve:
    text: Для каждого угла вычисляем отход колена
    name: отход колена
    formula: S(angles)
    symbol: h
    unit: mm
  S_curve:
    text: По нему находим путь ползуна
    name: путь
    formula: lift(h_curve)
    symbol: S
    unit: mm
  motion:
    table: {caption: Отход колена и путь ползуна, columns: [angles, h_curve, S_curve]}
  graph:
    text: Вблизи нижнего положения ползун почти неподвижен, что даёт выдержку под нагрузкой.
    figure:
      caption: График пути ползуна
      over: {variable: a, unit: deg, from: 0, to: 180}
      x: {symbol: α}
      y: {symbol: S, unit: mm}
      height: 50
      plot: [{curve: lift(S(a))}, {point: [alpha, S_slide], label: "{S_slide=}"}]
  xi:
    heading: Силовой расчёт
    text: >-
      Колено даёт выигрыш в силе. Отношение силы в шатуне к усилию на ползуне с учётом трения в шарнирах равно
    name: коэффициент приведения
    formula: (h + 2 * f * r_joint) * (1 / l_upper + 1 / l_lower)
    assumed: >-
      Пособие даёт этот коэффициент для равных звеньев, и слагаемое трения в нём неразборчиво. Здесь он
      выведен заново для звеньев любой длины.
  P_rod:
    text: В шатуне действует сила
    name: сила в шатуне
    formula: xi * P_nom
    symbol: P_AB
    unit: kN
  m_k:
    text: Находим приведённое плечо кривошипного механизма с учётом трения
    name: приведённое плечо
    formula: R * arm(alpha) + f * ((1 + lam * cos(alpha)) * r_A + lam * r_B * cos(alpha) + r_0)
    symbol: m_к
    unit: mm
  M_crank:
    text: К главному валу нужно приложить момент
    name: крутящий момент
    formula: P_rod * m_k
    symbol: M_к
    unit: kN*m

find: [stroke, S_slide, P_rod, M_crank]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, l_lower: 285, r_joint: 47}
    expect:
      psi: 6.91330
      S_slide: 3.41072
      stroke: 92.6676
      S_curve: [0.00000, 0.0322841, 0.492814, 2.31035, 6.57545, 14.0841, 24.9996, 38.71555, 53.9158, 68.7869,
                81.3284, 89.7168, 92.6676]
      xi: 0.261244
      P_rod: 300.430
      m_k: 68.7250
      M_crank: 20.6471
  - name: звено короче хода колена
    set: {l_lower: 150}
    refused: true

invariants:
  - name: за половину оборота ползун проходит полный ход
    set: {alpha: 180}
    holds: S_slide == stroke
  - name: без трения момент равен усилию, умноженному на производную пути
    when: h <= min(l_upper, l_lower) * sin(7 deg)
    set: {f: 0}
    ranges: {alpha: 10 .. 45}
    tolerance: 0.01
    holds: M_crank == P_nom * diff(S_slide, alpha)
