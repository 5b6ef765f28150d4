format: 1
title: Вальцевание вязкоэластических материалов
section: §1.4
aim: Оценить упругость материала числом Вайссенберга и найти скорость его частиц в зазоре.
statement: >-
  По кривой релаксации материала найти наибольшее время релаксации и число Вайссенберга. В точке зазора
  с координатами {X_probe} и {eta_probe} найти градиент давления и обе составляющие скорости.
ref: §1.4
include: [polymer-rolls/parts/nip]
assumed: Исходные данные в пособии не заданы и приняты для примера.

given:
  R: {}
  h0: {}
  U: {}
  f: {}
  mu: {name: вязкость при нулевом сдвиге}
  X_out: {}
  X_probe: {}
  eta_probe: {}
  t_relax:
    name: моменты времени на кривой релаксации
    symbol: t
    unit: s
    default: [1, 2, 4]
    range: 0.5 .. 10
    length: 2 .. 3
    min: 0
  G_relax:
    name: модуль релаксации в эти моменты
    symbol: G
    unit: kPa
    default: [120, 60, 22]
    range: 10 .. 200
    length: t_relax
    above: 0
  L_char: {name: характерная длина, symbol: L, unit: mm, default: 2, range: 1 .. 20, above: 0}

require:
  - {that: count(t_relax) >= 2, else: на кривой релаксации нужны хотя бы две точки}
  - that: t_relax[-1] > t_relax[-2] and G_relax[-1] < G_relax[-2]
    when: count(t_relax) >= 2
    else: между двумя последними точками время должно расти, а модуль релаксации убывать
  - {that: X_probe <= X_out, else: расчётное сечение должно лежать до выхода из зазора}

steps:
  tau_relax:
    heading: Упругость материала
    text: >-
      Наибольшее время релаксации определяется наклоном конца кривой релаксации. Берём две последние точки и
      находим его
    name: наибольшее время релаксации
    formula: (t_relax[-1] - t_relax[-2]) / ln(G_relax[-2] / G_relax[-1])
    symbol: τ_р
    unit: s
    ref: (1.67)
  Wi:
    text: Число Вайссенберга сравнивает время релаксации со временем деформации. Находим его
    name: число Вайссенберга
    formula: U * tau_relax / L_char
    symbol: N_Wi
    ref: (1.66)
    note: Границы режимов вальцевания по этому числу в пособии не указаны.
  scheme: {heading: Поле скоростей}
  ell: {}
  U_m: {}
  h_out:
    text: Половину зазора в сечении выхода находим
    name: половина зазора на выходе
    formula: half_gap(X_out)
    symbol: h_к
    unit: mm
    ref: (1.21)
  h(X):
    text: В остальных сечениях половину зазора находим
    formula: half_gap(X)
    unit: mm
    ref: (1.21)
  slope(X):
    text: Наклон поверхности валка равен производной этой величины по длине
    formula: X * sqrt(2 * h0 / R)
    symbol: h′
  P1(X):
    text: Градиент давления получаем из условия, что расход во всех сечениях одинаков
    formula: 3 * mu * U_m * (h(X) - h_out) / h(X)^3
    symbol: P′
    unit: MPa/m
    ref: дополнение
  P2(X):
    text: Дифференцируя градиент по длине зазора, получаем вторую производную давления
    formula: 3 * mu * U_m * (3 * h_out - 2 * h(X)) * slope(X) / h(X)^4
    symbol: P″
    unit: MPa/m^2
    ref: дополнение
  u(X, y):
    text: Продольную скорость на расстоянии {y} от середины зазора находим
    args: {y: mm}
    formula: U_m + (f - 1) * U * y / (2 * h(X)) + P1(X) * (y^2 - h(X)^2) / (2 * mu)
    unit: m/s
    ref: (1.69)
  v(X, y):
    text: Поперечную скорость, которая следует из уравнения неразрывности, находим
    args: {y: mm}
    formula: >-
      -U * slope(X) + (f - 1) * U * slope(X) * (y^2 - h(X)^2) / (4 * h(X)^2)
      - P2(X) * (y^3 - 3 * h(X)^2 * y - 2 * h(X)^3) / (6 * mu) + P1(X) * h(X) * slope(X) * (y + h(X)) / mu
    unit: m/s
    ref: (1.68)
  h_probe:
    heading: Расчётная точка
    text: Половину зазора в расчётном сечении находим
    name: половина зазора в расчётном сечении
    formula: h(X_probe)
    symbol: h_A
    unit: mm
    ref: (1.21)
  y_probe:
    text: Находим расстояние от середины зазора до расчётной точки
    name: ордината расчётной точки
    formula: eta_probe * h_probe
    symbol: y_A
    unit: mm
  dP_dx:
    text: Вычисляем градиент давления в её сечении
    name: градиент давления
    formula: P1(X_probe)
    symbol: P′_A
    unit: MPa/m
    ref: дополнение
  slope_probe:
    text: Вычисляем наклон поверхности валка в этом сечении
    name: наклон поверхности валка
    formula: slope(X_probe)
    symbol: h′_A
    ref: дополнение
  d2P_dx2:
    text: Вычисляем вторую производную давления
    name: вторая производная давления
    formula: P2(X_probe)
    symbol: P″_A
    unit: MPa/m^2
    ref: дополнение
  v_x:
    text: Продольную скорость в расчётной точке находим
    name: продольная скорость
    formula: u(X_probe, y_probe)
    symbol: u_A
    unit: m/s
    ref: (1.69)
  v_y:
    text: Поперечную скорость находим
    name: поперечная скорость
    formula: v(X_probe, y_probe)
    symbol: v_A
    unit: m/s
    ref: (1.68)
  velocity:
    figure:
      caption: Скорости по высоте расчётного сечения
      over: {variable: eta, from: -1, to: 1}
      y: {label: скорость, unit: m/s}
      plot:
        - {curve: "u(X_probe, eta * h_probe)", label: продольная}
        - {curve: "v(X_probe, eta * h_probe)", label: поперечная}
        - {point: [eta_probe, v_x], label: "{v_x}"}
        - {point: [eta_probe, v_y], label: "{v_y}"}

find: [tau_relax, Wi, dP_dx, v_x, v_y]

conclusion:
  - when: Wi > 1
    text: >-
      Число Вайссенберга больше единицы: напряжения не успевают релаксировать, и упругость материала
      существенна.
  - when: Wi <= 1
    text: >-
      Число Вайссенберга не больше единицы: напряжения успевают релаксировать, и преобладает вязкое течение.

random:
  vary: [R, h0, U, f, mu, X_out, X_probe, eta_probe, L_char]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 0.8, X_probe: -0.7, eta_probe: 0.3, t_relax: [1, 2.5, 6]}
    expect:
      tau_relax: 3.4885 s
      Wi: 395.59
      dP_dx: 596.57 MPa/m
      d2P_dx2: -7.507e4 MPa/m^2
      v_x: 0.18652 m/s
      v_y: -0.010264 m/s
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), две точки
    set: {t_relax: [1, 3], G_relax: [90, 40]}
    expect: {tau_relax: 2.4663 s}
  - {name: модуль не убывает, set: {G_relax: [120, 60, 60]}, refused: true}
  - {name: сечение за выходом, set: {X_probe: 0.5}, refused: true}

invariants:
  - name: поле скоростей удовлетворяет уравнению неразрывности
    set: {t_relax: [1, 2, 4], G_relax: [120, 60, 22]}
    holds: >-
      abs((u(X_probe + 1e-5, y_probe) - u(X_probe - 1e-5, y_probe)) / ell
      + (v(X_probe, y_probe + 1e-5 * h0) - v(X_probe, y_probe - 1e-5 * h0)) / h0)
      < 1e-11 * U / ell
  - name: материал движется вместе с поверхностью каждого валка
    set: {t_relax: [1, 2, 4], G_relax: [120, 60, 22]}
    holds: >-
      u(X_probe, h_probe) == f * U and v(X_probe, h_probe) == f * U * slope_probe
      and u(X_probe, -h_probe) == U and v(X_probe, -h_probe) == -U * slope_probe

errata:
  - ref: (1.68), (1.69)
    printed: ω названа угловой скоростью
    right: ω — частота вращения в оборотах в секунду, так что πRω = U/2
    why: Иначе скорость материала у валка не равна скорости его поверхности.
  - ref: (1.68)
    printed: нет слагаемого, задающего скорость на поверхности валка
    right: добавлено слагаемое −U·dh/dx
    why: Материал прилипает к валку, а поверхность валка наклонена к оси зазора.
