format: 1
title: Расчёт основных параметров непрерывного процесса
section: §2.3
aim: Подобрать запас материала и зазор вальцов непрерывного действия и найти их производительность.
statement: >-
  Материал нужно обрабатывать в течение {t_mill} при удельной мощности {q_spec}. Для вальцов с валками радиусом {R}
  найти оптимальный запас, зазор, производительность, распорное усилие и мощность и проверить длину валков.
ref: §2.3.2
include: [polymer-rolls/parts/nip-continuous]
assumed: Исходные данные в пособии не заданы и приняты для примера.

given:
  R: {default: 0.33, range: 0.2 .. 0.4}
  L: {default: 2.13, range: 1.2 .. 2.2}
  U: {default: 0.5, range: 0.3 .. 0.7}
  f: {}
  K: {default: 60, range: 30 .. 100}
  n: {default: 0.38, range: 0.125 .. 0.6}
  q_spec:
    name: требуемая удельная мощность
    symbol: q
    unit: kW/m^3
    default: 1200
    range: 800 .. 4000
    above: 0
  t_mill: {name: время вальцевания, symbol: τ_в, unit: min, default: 2, range: 1 .. 6, above: 0}

require:
  - that: 20 <= r_0 <= 1000
    else: заданная удельная мощность недостижима при отношении радиуса валка к половине зазора от 20 до 1000

steps:
  c_low: {formula: 0.001, symbol: c_min, hide: true}
  c_high: {formula: 12, hide: true}
  scheme: {heading: Сечения валка}
  U_m: {}
  s(X, a): {}
  a(c): {}
  slope(a, c): {}
  A(a): {}
  W(X, a): {}
  Psi(a, c): {}
  u(c): {}
  w(c): {}
  J_N(c): {}
  k(a, c, r): {}
  I_N(X):
    heading: Оптимальный запас и зазор
    text: >-
      У выгрузки запас исчезает, и за нижний предел принимаем {c_low=}. Суммируем мощность по длине валка
      при координате входа {X} в месте загрузки
    formula: integral(J_N(c) * w(c), c, c_low, X)
    ref: §2.2
  I_V(X, r):
    text: Так же суммируем объём материала
    formula: integral(k(a(c), c, r) * w(c), c, c_low, X)
    ref: §2.2
  F_0(X, r):
    text: Безразмерную удельную мощность находим
    formula: I_N(X) / I_V(X, r)
    ref: (2.30)
  # For the figure of the working gap. Over the allowed n and r this root stays between 3.9 and 7.9.
  X_best(r): {formula: "root(J_N(X) / k(a(X), X, r) == F_0(X, r), X, 3, 9)", hide: true}
  indices:
    figure:
      caption: Удельная мощность в зависимости от запаса при разных индексах течения (r = 100)
      over: {variable: X, from: 0.5, to: 12, points: 24}
      x: {symbol: X_н0}
      plot:
        - {curve: "F_0(X, 100)", with: {n: [1, 0.5, 0.38, 0.2, 0.125]}}
  gaps:
    figure:
      caption: Удельная мощность в зависимости от запаса при разных зазорах ({n=})
      over: {variable: X, from: 0.5, to: 12, points: 24}
      x: {symbol: X_н0}
      plot:
        - {curve: "F_0(X, r)", each: {variable: r, values: [50, 100, 200]}}
  F_need(h):
    text: >-
      Безразмерную удельную мощность, которая нужна, чтобы получить заданную {q_spec} при половине зазора {h},
      находим
    args: {h: mm}
    formula: q_spec * h / (U_m * power_law(wall_rate(U_m, h)))
    symbol: F_тр
    ref: (2.29)
  h_need(X):
    text: >-
      Средняя удельная мощность наибольшая тогда, когда она равна удельной мощности в месте загрузки.
      Для каждого запаса находим половину зазора, при которой в этом месте достигается нужное значение
    formula: root(J_N(X) / k(a(X), X, R / h) == F_need(h), h, R / 1e6, R)
    symbol: h_тр
    unit: mm
    ref: дополнение
  X_opt:
    text: Оптимален тот запас, при котором нужного значения достигает и средняя по валку удельная мощность
    name: оптимальная координата входа
    formula: root(F_0(X, R / h_need(X)) == F_need(h_need(X)), X, 3, 9)
    else: заданная удельная мощность недостижима при отношении радиуса валка к половине зазора от 20 до 1000
    symbol: X_н0
  h0:
    text: Этому запасу отвечает половина рабочего зазора
    name: половина рабочего зазора
    formula: h_need(X_opt)
    symbol: h_0
    unit: mm
  r_0:
    text: Находим отношение радиуса валка к половине зазора
    name: относительный радиус валка
    formula: R / h0
  F0_max:
    text: Наибольшее значение безразмерной удельной мощности находим
    name: наибольшая безразмерная удельная мощность
    formula: F_0(X_opt, r_0)
    symbol: F_0max
    ref: (2.30)
  crossing:
    figure:
      caption: Выбор рабочего зазора
      over: {variable: h, unit: mm, from: "max(h0 / 2, R / 1000)", to: "min(1.5 * h0, R / 20)", points: 7}
      x: {symbol: h_0}
      y: {symbol: F_0}
      plot:
        - {curve: "F_0(X_best(R / h), R / h)", label: достижимое значение}
        - {curve: F_need(h), label: требуемое значение}
        - {point: [h0, F0_max], label: "{h0=}"}
  ell: {heading: Производительность}
  Q_vol:
    text: Производительность, при которой материал находится на валках заданное время, находим
    name: производительность
    formula: sqrt(U_m * R * h0^3 * ell * I_V(X_opt, r_0) / t_mill)
    symbol: Q
    unit: m^3/h
    ref: (2.34)
  I_0:
    text: Безразмерный комплекс Q*Z находим
    name: безразмерный комплекс Q*Z
    formula: integral(w(c), c, c_low, X_opt)
    ref: (2.6)
  L_work:
    text: Длину, на которой запас при такой производительности исчезает, находим
    name: требуемая длина валка
    formula: U_m * h0^2 * R * I_0 / (2 * Q_vol)
    symbol: L_р
    unit: m
    ref: (2.32)
    note: >-
      Время вальцевания и исчезающий у выгрузки запас уже определяют длину, поэтому её не задаём, а
      проверяем.
  length_ok:
    text: Сравниваем её с длиной валка
    name: длина валка
    check: L_work <= L
    pass: Длина валка достаточна.
    fail: Длина валка недостаточна.
    ref: дополнение
  Q_simple:
    text: Считая запас по всей длине валка таким же, как у загрузки, оцениваем производительность
    name: приближённая производительность
    formula: 2 * h0 * ell * L * k(a(X_opt), X_opt, r_0) / t_mill
    symbol: Q_прибл
    unit: m^3/h
    ref: (2.36)
    assumed: Множитель в формуле (2.36), имеющий размерность длины, принят равным длине валка.
  gamma_0: {heading: Усилие и мощность}
  tau_0: {}
  J_F(c): {}
  I_F:
    text: Суммируем усилие по длине валка
    name: интеграл усилия
    formula: integral(J_F(c) * w(c), c, c_low, X_opt)
    ref: §2.1
  F_sep:
    text: Распорное усилие на занятой материалом длине находим
    name: распорное усилие
    formula: 2 * R * L_work * tau_0 * I_F / I_0
    symbol: F_н
    unit: kN
    ref: (2.17)
  N_tech:
    text: Технологическую мощность находим
    name: технологическая мощность
    formula: 2 * L_work * U_m * tau_0 * ell * I_N(X_opt) / I_0
    symbol: N_н
    unit: kW
    ref: (2.26)

find: [h0, X_opt, Q_vol, L_work, F_sep, N_tech]

conclusion:
  - when: length_ok
    text: Заданный режим осуществим на валках длиной {L=}.
  - when: not length_ok
    text: Для этого режима нужны валки длиной {L_work=}; имеющиеся валки коротки.

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {t_mill: 2.3}
    expect:
      h0: 5.0487 mm
      X_opt: 4.8976
      F0_max: 0.01672
      Q_vol: 2.1816 m^3/h
      L_work: 2.1034 m
      length_ok: true
      Q_simple: 2.6901 m^3/h
      F_sep: 532.49 kN
      N_tech: 100.355 kW
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), зазор близок к наибольшему
    set: {q_spec: 345}
    expect: {h0: 16.012 mm, X_opt: 4.2734, length_ok: false}
  - {name: удельная мощность слишком мала, set: {q_spec: 325}, refused: true}
  - {name: удельная мощность слишком велика, set: {q_spec: 21000}, refused: true}

invariants:
  - name: поверочный расчёт возвращает заданные удельную мощность и время
    other:
      use: polymer-rolls/continuous-milling
      same: [R, h0, U, f, K, n]
      with: {L: L_work, X_feed: X_opt}
    holds: other(q_spec) == q_spec and other(t_mill) == t_mill and other(F_sep) == F_sep
    tolerance: 1e-4
    draws: 1
  - name: с уменьшением индекса течения максимум растёт и смещается к большим запасам (рис. 2.5)
    ranges: {n: 0.16 .. 0.6}
    change: {n: 0.8 * n}
    holds: new(X_best(100)) > X_best(100) and new(F_0(X_best(100), 100)) > F_0(X_best(100), 100)
    draws: 1
  - name: найден максимум, и с уменьшением зазора он снижается (рис. 2.6)
    holds: >-
      X_opt == X_best(r_0) and F0_max > max(F_0(0.99 * X_opt, r_0), F_0(1.01 * X_opt, r_0))
      and F0_max > F_0(X_best(2 * r_0), 2 * r_0)
    tolerance: 1e-6
    draws: 2

errata:
  - ref: рис. 2.5
    printed: удельная мощность в кВт/кг
    right: в кВт/м³
    why: В формуле (2.29) мощность отнесена к объёму материала.
