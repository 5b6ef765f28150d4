format: 1
title: Непрерывный процесс вальцевания
section: §2.1, §2.2
aim: Найти производительность, распорное усилие и мощность вальцов непрерывного действия.
statement: >-
  Материал подают у одного конца валков и срезают у другого. Координата входа убывает вдоль валка от {X_feed}
  до {X_end}. Найти производительность, распорное усилие, мощность привода, время вальцевания и удельную
  мощность, а в месте загрузки — осевую скорость в точке с координатами {X_probe} и {eta_probe}.
ref: §2.2
include: [polymer-rolls/parts/nip-continuous]
assumed: Исходные данные в пособии не заданы и приняты для примера.

given:
  R: {}
  L: {}
  h0: {}
  U: {}
  f: {default: 1}
  K: {}
  n: {}
  X_feed:
    name: координата входа в месте загрузки
    symbol: X_н0
    default: 3
    range: 1.5 .. 6
    above: 0
    max: 10
  X_end: {name: координата входа в месте выгрузки, symbol: X_н1, default: 0, range: 0 .. 1.2, min: 0}
  d_neck: {name: диаметр цапфы валка, symbol: d, unit: m, default: 0.1, range: 0.05 .. 0.4, above: 0}
  mu_bearing: {name: коэффициент трения в подшипниках, symbol: f_п, default: 0.05, range: 0.005 .. 0.1, min: 0}
  eta_drive: {}
  X_probe: {}
  eta_probe: {default: 0}

require:
  - {that: X_end < X_feed, else: запас материала должен убывать от загрузки к выгрузке}

steps:
  scheme: {heading: Сечения валка}
  ell: {}
  U_m: {}
  gamma_0: {}
  tau_0: {}
  c_high: {formula: X_feed, symbol: X_н0, hide: true}
  s(X, a): {}
  a(c): {}
  X_out_feed:
    text: Координату выхода в месте загрузки находим
    name: координата выхода в месте загрузки
    formula: a(X_feed)
    symbol: X_к0
    ref: (2.9)
  c_low:
    text: >-
      Интегрировать будем по координате входа. Участок с исчезающе малым запасом ничего не добавляет
      к интегралам, поэтому нижний предел принимаем равным
    name: нижний предел интегрирования
    formula: max(X_end, X_feed / 1000)
    symbol: c_min
    ref: дополнение
  slope(a, c): {}
  A(a): {heading: Производительность}
  W(X, a): {}
  Psi(a, c): {}
  u(c): {}
  w(c): {}
  I_0:
    text: Интегрируя от выгрузки до загрузки, находим безразмерный комплекс Q*Z
    name: безразмерный комплекс Q*Z
    formula: integral(w(c), c, c_low, X_feed)
    ref: (2.6)
  Q_vol:
    text: Объёмную производительность находим
    name: производительность
    formula: U_m * h0^2 * R * I_0 / (2 * L)
    symbol: Q
    unit: dm^3/h
    ref: (2.32)
  bank:
    figure:
      caption: Координата выхода вдоль валка, от загрузки к выгрузке, при разных индексах течения
      over: {variable: c, from: c_low, to: X_feed, points: 41}
      x: {label: комплекс Q*Z}
      y: {symbol: X_к}
      plot:
        - {curve: a(c), x: "integral(w(xi), xi, c, X_feed)", label: "{n=}"}
        - {curve: a(c), x: "integral(w(xi), xi, c, X_feed)", with: {n: [1, 0.38, 0.2]}}
  E(X):
    text: Осевой перепад давления в месте загрузки пропорционален функции, которую находим
    formula: A(X_out_feed) - 6 * X_out_feed * atan(X) - 2 * X_out_feed * X * (5 + 3 * X^2) / (1 + X^2)^2
    ref: (2.5)
  v(X, eta):
    text: Ординату {eta} относим к половине зазора. Осевую скорость в любой точке сечения находим
    formula: 3 * Q_vol * (1 + X^2)^2 * E(X) * (1 - eta^2) / (4 * h0 * ell * Psi(X_out_feed, X_feed))
    symbol: V_z
    unit: mm/s
    ref: (2.8)
  probe_inside: {formula: -X_feed <= X_probe <= X_out_feed, hide: true}
  v_z:
    when: probe_inside
    text: Осевую скорость в расчётной точке находим
    name: осевая скорость в расчётной точке
    formula: v(X_probe, eta_probe)
    symbol: V_zA
    unit: mm/s
    ref: (2.8)
  probe_outside: {}
  velocity:
    figure:
      caption: Осевая скорость материала в месте загрузки
      over: {variable: X, from: -X_feed, to: X_out_feed}
      plot:
        - {curve: "v(X, eta)", each: {variable: eta, values: [0, 0.5, 0.8]}}
  J_F(c): {heading: Усилие и мощность}
  I_F:
    text: Суммируем усилие по длине валка
    name: интеграл усилия
    formula: integral(J_F(c) * w(c), c, c_low, X_feed)
    ref: §2.1
  F_sep:
    text: Распорное усилие находим
    name: распорное усилие
    formula: 2 * R * L * tau_0 * I_F / I_0
    symbol: F_н
    unit: kN
    ref: (2.17)
  J_N(c): {}
  I_N:
    text: Суммируем мощность по длине валка
    name: интеграл мощности
    formula: integral(J_N(c) * w(c), c, c_low, X_feed)
  N_tech:
    text: Технологическую мощность находим
    name: технологическая мощность
    formula: 2 * L * U_m * tau_0 * ell * I_N / I_0
    symbol: N_н
    unit: kW
    ref: (2.26)
  N_bearing:
    text: Потери на трение в подшипниках обоих валков находим
    name: потери в подшипниках
    formula: F_sep * mu_bearing * d_neck / 2 * (1 + f) * U / R
    symbol: N_тр
    unit: kW
    ref: (2.27)
    assumed: Множители формулы (2.27) восстановлены по трению цапф двух валков.
  N_drive:
    text: Мощность двигателя находим с учётом потерь в приводе
    name: мощность привода
    formula: (N_tech + N_bearing) / eta_drive
    symbol: N_пр
    unit: kW
  k(a, c, r): {heading: Интенсивность обработки}
  I_V:
    text: Суммируем площадь по длине валка
    name: интеграл объёма
    formula: integral(k(a(c), c, R / h0) * w(c), c, c_low, X_feed)
  V_mat:
    text: Объём материала на валках находим
    name: объём материала на валках
    formula: 2 * h0 * ell * L * I_V / I_0
    symbol: V
    unit: dm^3
    ref: (2.28)
  t_mill:
    text: Среднее время вальцевания находим
    name: время вальцевания
    formula: V_mat / Q_vol
    symbol: τ_в
    unit: min
    ref: (2.33)
  q_spec:
    text: Интенсивность обработки оцениваем мощностью на единицу объёма
    name: удельная мощность
    formula: N_tech / V_mat
    symbol: q
    unit: kW/m^3

find: [Q_vol, F_sep, N_tech, N_drive, t_mill, q_spec]

conclusion:
  - text: >-
      Производительность при заданном запасе не зависит от консистенции материала и обратно пропорциональна
      длине валков. Кроме технологической мощности, привод покрывает потери в подшипниках {N_bearing=} и в
      передачах.

random:
  require:
    - {that: d_neck < 2 * R, else: цапфа должна быть тоньше бочки}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 0.8, f: 1.2, X_probe: -1.4, eta_probe: 0.3}
    expect:
      X_out_feed: 0.45539
      I_0: 56.696
      Q_vol: 4.3452 dm^3/h
      v_z: 1.6120 mm/s
      F_sep: 18.3704 kN
      N_tech: 0.91290 kW
      N_drive: 1.4110 kW
      V_mat: 0.31754 dm^3
      t_mill: 4.3847 min
      q_spec: 2874.9 kW/m^3
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), запас у выгрузки
    set: {n: 0.7, X_feed: 0.9, X_end: 0.6}
    expect: {X_out_feed: 0.323174, I_0: 0.316855, F_sep: 25.5464 kN, N_tech: 0.53626 kW, V_mat: 0.33268 dm^3}
  - {name: запас не убывает, set: {X_end: 3}, refused: true}

invariants:
  - name: производительность не зависит от консистенции и обратно пропорциональна длине валка
    change: {K: 3 * K, L: 2 * L}
    holds: new(Q_vol) == Q_vol / 2
    draws: 1
  - name: при почти постоянном запасе усилие такое же, как при периодическом вальцевании
    set: {X_feed: 3, X_end: 2.999}
    other:
      use: polymer-rolls/power-law-nip
      same: [R, L, h0, K, n]
      with: {U: U_m, X_out: X_out_feed}
    holds: F_sep == other(F_sep) and N_tech == other(N_tech)
    tolerance: 1e-3
    draws: 2
  - name: комплекс Q*Z растёт с уменьшением индекса течения (рис. 2.4)
    set: {X_feed: 3, X_end: 0}
    ranges: {n: 0.16 .. 1}
    change: {n: 0.8 * n}
    holds: new(I_0) > I_0
    draws: 2
  - name: осевые скорости в сумме дают производительность
    holds: Q_vol == 4 / 3 * ell * integral(half_gap(X) * v(X, 0), X, -X_feed, X_out_feed)
    tolerance: 1e-6
    draws: 2

errata:
  - ref: (2.5), (2.6)
    printed: 3Xк² + 3
    right: 3Xк² + 5
    why: Так получается при дифференцировании постоянной C; верная запись есть в формуле (2.14).
  - ref: (2.6) и следующие
    printed: коэффициенты 0,143; 3,4; 3,34; 0,86; 1,4
    right: 1/7; 118/35; 116/35; 6/7; 48/35
    why: Взяты точные значения. Четыре коэффициента лишь округлены, а 3,34 напечатано вместо 3,31.
