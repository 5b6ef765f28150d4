format: 1
title: Кинематика кривошипно-ползунного механизма
section: разд. «Кинематика кривошипно-ползунного механизма»
ref: разд. «Кинематика»
statement: >-
  Кривошип радиусом {R} делает {n_strokes} оборотов в минуту и движет ползун через шатун длиной {L}. Найти
  путь, скорость и ускорение ползуна при угле {alpha} и построить их графики за половину оборота. Угол
  отсчитывают от нижнего положения кривошипа против вращения.
include: [crank-press/parts/offset]

given:
  R: {}
  L: {}
  e: {}
  n_strokes: {}
  alpha: {}

steps:
  scheme: {heading: Параметры механизма}
  lam: {}
  k: {}
  omega: {}
  S(alpha): {heading: Законы движения ползуна}
  v(alpha):
    text: Скорость есть производная пути по времени. Положительной считаем скорость, направленную к штампу
    name: скорость ползуна
    args: {alpha: deg}
    formula: omega * diff(S(alpha), alpha)
    unit: m/s
  j(alpha):
    text: Ускорение есть производная скорости. При ходе вниз угол убывает, отсюда знак минус
    name: ускорение ползуна
    args: {alpha: deg}
    formula: -omega * diff(v(alpha), alpha)
    unit: m/s^2
  S_series:
    heading: Заданное положение кривошипа
    text: Ползуну остаётся пройти до нижнего положения путь
    name: путь ползуна
    formula: S(alpha)
    symbol: S_α
    unit: mm
  v_series:
    text: Скорость ползуна в этот момент равна
    name: скорость ползуна
    formula: v(alpha)
    symbol: v_α
    unit: m/s
  j_series:
    text: Находим ускорение; отрицательное ускорение направлено от штампа
    name: ускорение ползуна
    formula: j(alpha)
    symbol: j_α
    unit: m/s^2
  beta: {heading: Проверка по точным формулам}
  S_exact:
    text: Точное значение пути получаем, проецируя кривошип и шатун на ось ползуна
    name: точный путь
    formula: sqrt((R + L)^2 - e^2) - R * cos(alpha) - L * cos(beta)
    symbol: S_т
    unit: mm
    ref: дополнение
    note: В пособии точная формула дана только для пути центрального механизма; остальные выведены так же.
  v_exact:
    text: Дифференцируя его по времени, находим точную скорость
    name: точная скорость
    formula: omega * R * sin(alpha + beta) / cos(beta)
    symbol: v_т
    unit: m/s
    ref: дополнение
  j_exact:
    text: Второе дифференцирование даёт точное ускорение
    name: точное ускорение
    formula: -omega^2 * R * (cos(alpha + beta) / cos(beta) + lam * cos(alpha)^2 / cos(beta)^3)
    symbol: j_т
    unit: m/s^2
    ref: дополнение
  stroke:
    text: В крайних положениях кривошип и шатун лежат на одной прямой. Расстояние между ними есть полный ход
    name: полный ход ползуна
    formula: sqrt((L + R)^2 - e^2) - sqrt((L - R)^2 - e^2)
    symbol: S_полн
    unit: mm
    ref: дополнение
  angles: {heading: Графики движения}
  S_curve:
    text: Для каждого угла вычисляем путь
    name: путь
    formula: S(angles)
    symbol: S
    unit: mm
  v_curve:
    text: Затем вычисляем скорость
    name: скорость
    formula: v(angles)
    symbol: v
    unit: m/s
  j_curve:
    text: Наконец, вычисляем ускорение
    name: ускорение
    formula: j(angles)
    symbol: j
    unit: m/s^2
  motion:
    table: {caption: "Путь, скорость и ускорение ползуна", columns: [angles, S_curve, v_curve, j_curve]}
  graphs:
    figure:
      caption: Графики пути, скорости и ускорения ползуна
      over: {variable: a, unit: deg, from: 0, to: 180}
      x: {symbol: α}
      panels:
        - {plot: [{curve: S(a)}], height: 38}
        - {plot: [{curve: v(a)}], height: 38}
        - {plot: [{curve: j(a)}], height: 38}

find: [S_series, v_series, j_series, stroke]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {R: 85, L: 390, e: 14, n_strokes: 75, alpha: 37}
    expect:
      S_series: 22.3521
      v_series: 0.490836
      j_series: -4.38914
      S_exact: 22.3905
      v_exact: 0.492105
      j_exact: -4.41324
      stroke: 170.115
      S_curve: [0.0449663, 4.35149, 15.2742, 31.7299, 52.1346, 74.6350, 97.3591, 118.634, 137.135, 151.938,
                162.498, 168.559, 170.045]
      v_curve: [0.0239647, 0.232308, 0.417552, 0.561752, 0.653134, 0.687418, 0.667588, 0.602263, 0.503163,
                0.382361, 0.250037, 0.113261, -0.0239647]
      j_curve: [-6.38598, -6.00551, -5.01804, -3.57443, -1.88723, -0.185587, 1.33097, 2.52851, 3.35599,
                3.84061, 4.06350, 4.12363, 4.10047]
  - name: кривошип не делает полного оборота
    set: {L: 100, e: -36}
    refused: true

invariants:
  - name: производные совпадают с формулами скорости и ускорения из пособия
    holds: >-
      v_series == omega * m_ideal(alpha) and j_series == -omega^2 * R * (cos(alpha) + lam * cos(2 * alpha) - k
      * lam * sin(alpha))
  - name: точная скорость есть производная точного пути
    holds: v_exact == omega * diff(S_exact, alpha)
  - name: точное ускорение есть производная точной скорости
    holds: j_exact == -omega * diff(v_exact, alpha)
  - name: ход центрального механизма равен двум радиусам кривошипа
    set: {e: 0}
    holds: S(180 deg) == 2 * R and stroke == 2 * R
  - name: погрешность ряда не превышает 0,15·λ³·R
    set: {e: 0}
    ranges: {L: 200 .. 900, alpha: 0 .. 180}
    holds: abs(S_exact - S_series) <= 0.15 * lam^3 * R
