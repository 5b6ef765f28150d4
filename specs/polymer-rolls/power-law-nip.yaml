format: 1
title: Симметричное вальцевание аномально-вязкой жидкости
section: §1.2
aim: >-
  Найти давление, скорости, распорное усилие и мощность при вальцевании материала со степенным законом
  течения.
statement: >-
  Валки радиусом {R} вращаются с одинаковой окружной скоростью {U}. Материал с индексом течения {n} отрывается
  от них в сечении {X_out}. Найти координату входа, наибольшее давление, распорное усилие и мощность. В
  сечении {X_probe} найти давление, напряжение на валке и скорость в точке с ординатой {eta_probe}.
include: [polymer-rolls/parts/nip-power-law]
assumed: Примера в этом разделе пособия нет; исходные данные взяты близкими к данным программы 1.

given:
  R: {}
  L: {}
  h0: {}
  U: {name: окружная скорость валков}
  K: {}
  n: {}
  X_out: {default: 0.485, range: 0.3 .. 0.485}
  X_probe: {}
  eta_probe: {}

steps:
  f: {formula: 1, hide: true}
  scheme: {heading: Область деформации}
  ell: {}
  h_sheet: {}
  s(X, a): {}
  X_in:
    text: >-
      От входа (X = −{X_in}) до вершины эпюры (X = −{X_out}) давление возрастает на столько же, на сколько
      затем падает к выходу. Функция s чётна, поэтому координату входа находим
    name: координата сечения входа
    formula: root(integral(s(X, X_out), X, X_out, c) == -2 * integral(s(X, X_out), X, 0, X_out), c, X_out, 50)
    else: при такой координате выхода давление не возвращается к нулю; её нужно уменьшить
    symbol: X_н
    ref: (2.9)
  entry:
    figure:
      caption: Зависимость координаты входа от координаты выхода
      over: {variable: c, from: 0, to: "max(5, 1.1 * X_in)", points: 41}
      x: {symbol: X_к}
      y: {symbol: X_н}
      plot:
        - {curve: c, x: exit_of(c)}
        - {point: [X_out, X_in]}
  gamma_0: {heading: Давление}
  tau_0: {}
  P(X):
    text: Интегрируя градиент от выхода, где давление равно нулю, получаем давление вдоль зазора
    formula: -tau_0 * sqrt(2 * R / h0) * integral(s(xi, X_out), xi, X, X_out, [-X_out])
    unit: MPa
    ref: (1.37)
  P_max:
    text: Давление наибольшее там, где зазор равен зазору на выходе. Находим его
    name: наибольшее давление
    formula: P(-X_out)
    unit: MPa
    ref: (1.37)
  pressure:
    figure:
      caption: Давление вдоль зазора
      over: {variable: X, from: -X_in, to: X_out}
      plot: [{diagram: P(X), at: -X_out}]
  P_probe:
    heading: Расчётное сечение
    when: probe_inside
    text: Давление в расчётном сечении находим
    name: давление в расчётном сечении
    formula: P(X_probe)
    symbol: P_A
    unit: MPa
    ref: (1.37)
  tau_probe:
    when: probe_inside
    text: >-
      Напряжение сдвига на валке положительно в зоне отставания и отрицательно в зоне опережения. Находим
      его
    name: напряжение сдвига на валке
    formula: tau_0 * (1 + X_probe^2) * s(X_probe, X_out)
    symbol: τ_A
    unit: kPa
    ref: (1.38)
  probe_outside: {}
  v(X, eta):
    text: Ординату {eta} относим к половине зазора. Скорость материала в любой точке находим
    formula: U * (1 - (2 * n + 1) / (n + 1) * (X^2 - X_out^2) / (1 + X^2) * (1 - abs(eta)^(1 + 1 / n)))
    unit: m/s
    ref: (1.36)
  v_probe:
    when: probe_inside
    text: Скорость в расчётной точке находим
    name: скорость в расчётной точке
    formula: v(X_probe, eta_probe)
    symbol: v_A
    unit: m/s
    ref: (1.36)
  velocity:
    figure:
      caption: Скорость материала по высоте зазора
      over: {variable: eta, from: -1, to: 1}
      y: {symbol: v, unit: m/s}
      plot:
        - {curve: "v(-X_in, eta)", label: на входе}
        - {curve: "v(0, eta)", label: в наименьшем зазоре}
        - {curve: "v(X_probe, eta)", label: в расчётном сечении, when: probe_inside}
  J_F:
    heading: Усилие и мощность
    text: >-
      Усилие выражается двойным интегралом градиента давления. Взяв его по частям, вычисляем однократный
      интеграл
    name: интеграл усилия
    formula: force_integral(X_out, X_in)
    ref: (1.40)
  F_sep:
    text: Распорное усилие находим
    name: распорное усилие
    formula: 2 * R * L * tau_0 * J_F
    symbol: F_п
    unit: kN
    ref: (1.39)
  J_N:
    text: Интеграл напряжения сдвига по поверхности валка вычисляем
    name: интеграл мощности
    formula: power_integral(X_out, X_in)
    ref: (1.43)
  N_tech:
    text: Технологическую мощность двух валков находим
    name: технологическая мощность
    formula: 2 * L * U * tau_0 * ell * J_N
    symbol: N_п
    unit: kW
    ref: (1.42)

find: [X_in, P_max, F_sep, N_tech]

conclusion:
  - text: Давление достигает наибольшего значения до наименьшего зазора, а в нём самом оно уже вдвое ниже.
  - when: v(-X_in, 0) < 0
    text: У входа материал посередине зазора движется назад, то есть запас вращается.
  - when: v(-X_in, 0) >= 0
    text: "Обратного течения у входа нет: весь материал движется к выходу."

random:
  require:
    - {that: probe_inside, else: расчётное сечение должно лежать в области деформации}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 0.8, X_out: 0.46, X_probe: -1.3, eta_probe: -0.7}
    expect:
      X_in: 3.1775
      h_sheet: 1.93856 mm
      P_max: 4.8150 MPa
      P_probe: 2.0821 MPa
      tau_probe: 451.35 kPa
      v_probe: 0.10081 m/s
      F_sep: 21.9886 kN
      N_tech: 1.1596 kW
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), зона опережения
    set: {n: 0.6, X_out: 0.35, X_probe: 0.1}
    expect:
      X_in: 1.0810
      P_probe: 3.5663 MPa
      tau_probe: -1745.5 kPa
      v_probe: 0.256065 m/s
      F_sep: 33.166 kN
      N_tech: 0.90129 kW
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), сечение вне зазора
    set: {n: 0.1, X_out: 0.3}
    expect: {X_in: 1.0875, F_sep: 3.5121 kN, N_tech: 0.087659 kW}
  - {name: сечения входа не существует, set: {X_out: 0.52}, refused: true}

invariants:
  - name: при n = 1 степенной закон даёт решение Гаскелла
    set: {n: 1}
    ranges: {X_out: 0.1 .. 0.47}
    other:
      use: polymer-rolls/newtonian-nip
      same: [R, L, h0, U, X_out]
      with: {mu: "K * 1 [s]"}
    holds: X_in == other(X_in) and P_max == other(P_max) and F_sep == other(F_sep) and N_tech == other(N_tech)
    tolerance: 1e-6
  - name: усилие пропорционально скорости в степени n, а мощность — в степени n + 1
    change: {U: 2 * U}
    holds: new(F_sep) == 2^n * F_sep and new(N_tech) == 2^(n + 1) * N_tech
  - name: в наименьшем зазоре давление вдвое ниже наибольшего
    holds: P(0) == P_max / 2
    tolerance: 1e-6
  - name: материал прилипает к валкам
    holds: v(X_probe, 1) == U and v(X_probe, -1) == U
