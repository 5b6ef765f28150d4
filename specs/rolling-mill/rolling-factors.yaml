format: 1
title: Влияние условий прокатки на усилие и мощность
section: §2.3, лабораторная работа № 3
ref: §2.3
aim: Выяснить, как сопротивление деформации, ширина полосы, обжатие и смазка влияют на усилие и мощность прокатки.
statement: >-
  Полосу прокатывают с толщины {h0} до толщины {h_exit} (опыт 1). В опытах 2–5 меняют по одному условию: сопротивление
  деформации, ширину, конечную толщину и трение. Найти усилие и мощность в каждом опыте и сравнить их с исходными.
  Для опыта 1 найти расход энергии на тонну проката.
editorial: >-
  Пособие называет это исследование целью работы, но не даёт для него ни плана, ни данных. План опытов добавлен;
  формулы те же, что в задании rolling-load.
include: [rolling-mill/rolling-load]

given:
  h0: {name: толщина до прохода, symbol: h_0, unit: mm, default: 40, range: 20 .. 60, above: 0}
  h_exit: {name: толщина после прохода, symbol: h_1, unit: mm, default: 32, range: 14 .. 52, above: 0}
  b_strip: {name: ширина до прохода, symbol: b_0, unit: mm, default: 1100, range: 1000 .. 1250, above: 0}
  mu_dry: {name: коэффициент трения, symbol: μ, default: 0.4, range: 0.35 .. 0.5, above: 0}
  R_roll: {name: радиус валков, symbol: R, unit: mm, default: 400, range: 350 .. 475, above: 0}
  n_roll: {name: частота вращения валков, symbol: n, unit: rpm, default: 40, range: 25 .. 55, above: 0}
  sigma_base: {name: базовое сопротивление деформации, symbol: σ_0, unit: MPa, default: 88.69, range: 70 .. 95, above: 0}
  k_temp: {}
  k_strain: {}
  k_rate: {}
  k_lode: {}
  density: {}
  sigma_hard: {name: сопротивление в опыте 2, symbol: σ'_0, unit: MPa, default: 110, range: 80 .. 120, above: 0}
  b_wide: {name: ширина в опыте 3, symbol: b'_0, unit: mm, default: 1400, range: 1150 .. 1600, above: 0}
  h_thin: {name: конечная толщина в опыте 4, symbol: h'_1, unit: mm, default: 29, range: 11 .. 50, above: 0}
  mu_oiled: {name: коэффициент трения в опыте 5, symbol: μ', default: 0.22, range: 0.18 .. 0.28, above: 0}

require:
  - {that: b_mean > 4 * h_mean, else: формула (3.8) верна только для широкой полосы}

# The steps of rolling-load are worked on lists, with an element for each trial.
steps:
  zone:
    heading: Расчётная схема
    figure:
      caption: Схема прокатки (без масштаба)
      task: true
      height: 46
      sketch:
        - polygon: [[-7, 0], [-7, 1.9], [-2.87, 1.9], [-2, 1.42], [-1, 1.1], [0, 1], [6, 1], [6, 0]]
          mirror: true
          fill: grey
        - {arc: [0, 6], diameter: 10, from: 205, to: 335}
        - {arc: [0, -6], diameter: 10, from: 35, to: 145}
        - {line: [[-2.87, 1.9], [0, 6], [0, -1]], style: thin}
        - {line: [[-2.87, 1.9], [-2.87, -1.9]], style: thin}
        - {angle: [0, 6], from: 235, to: 270, offset: 11, label: α}
        - {arrow: [[0, 6], [3.83, 2.79]], style: thin}
        - {text: [4.2, 5.6], label: "{R_roll=}"}
        - {dimension: [[-7, -1.9], [-7, 1.9]], side: left, label: "{h0=}"}
        - {dimension: [[6, -1], [6, 1]], side: right, label: "{h_exit=}"}
        - {arrow: [[2.5, 0], [5, 0]], style: thin}
        - {force: [-1.3, -1.2], direction: down, style: pull, label: "{P}"}
        - {moment: [0, 6], offset: 4, style: counterclockwise, label: "{n_roll=}", side: above}

  sigma_0:
    name: базовое сопротивление деформации
    formula: "[sigma_base, sigma_hard, sigma_base, sigma_base, sigma_base]"
    symbol: σ_0
    unit: MPa
    hide: true
  b_mean:
    name: средняя ширина
    formula: "[b_strip, b_strip, b_wide, b_strip, b_strip]"
    symbol: b
    unit: mm
    hide: true
  h1:
    name: толщина после прохода
    formula: "[h_exit, h_exit, h_exit, h_thin, h_exit]"
    symbol: h_к
    unit: mm
    hide: true
  mu:
    name: коэффициент трения
    formula: "[mu_dry, mu_dry, mu_dry, mu_dry, mu_oiled]"
    symbol: μ
    hide: true
  plan:
    text: Уширением и натяжением полосы пренебрегаем. Все пять опытов считаем по одним и тем же формулам.
    table: {caption: Условия опытов, columns: [sigma_0, b_mean, h1, mu]}

  delta_h: {heading: Очаг деформации}
  reduction: {}
  h_mean: {}
  l_contact: {}
  l_to_h: {}
  geometry:
    table: {caption: Размеры очага деформации, columns: [delta_h, reduction, h_mean, l_contact, l_to_h]}

  n_width: {heading: Усилие прокатки}
  n_friction:
    formula: 1 + min(mu, 0.5) * l_to_h / 2
    ref: §2.3, (3.8)
    editorial: {change: "Формула (3.8) восстановлена, как в задании rolling-load."}
    instruction: true
  n_outer: {}
  n_stress:
    formula: n_width * n_friction * n_outer
    ref: §2.3, (3.3)
  sigma_s: {}
  p_mean: {}
  P: {name: усилие в каждом из пяти опытов}
  pressure:
    table: {caption: Давление и усилие, columns: [n_width, n_friction, n_outer, n_stress, sigma_s, p_mean, P]}

  m: {}
  psi: {}
  M_roll: {}
  omega: {}
  N_roll: {name: мощность в каждом из пяти опытов}

  force_ratio:
    heading: Сравнение опытов
    text: Делим усилие каждого опыта на исходное
    name: отношение усилий
    formula: P / P[1]
    symbol: k_P
  power_ratio:
    text: Так же сравниваем мощности
    name: отношение мощностей
    formula: N_roll / N_roll[1]
    symbol: k_N
  results:
    table: {caption: Результаты опытов, columns: [m, psi, M_roll, N_roll, force_ratio, power_ratio]}

  output:
    heading: Расход энергии
    text: >-
      Скорость полосы принимаем равной окружной скорости валков и находим массу металла, прокатанного за секунду
    name: секундная производительность
    formula: density * h_exit * b_strip * omega * R_roll
    symbol: G
    unit: kg/s
    editorial:
      change: Пособие берёт расход энергии из опытных кривых, но не приводит их. Здесь он вычислен по мощности.
    instruction: true
  energy:
    text: Находим расход энергии на тонну без потерь в приводе
    name: удельный расход энергии
    formula: N_roll[1] / output
    symbol: a
    unit: kW*h/t
    instruction: true

find: [P, N_roll, energy]

conclusion:
  - text: Усилие и мощность пропорциональны сопротивлению деформации и почти пропорциональны ширине полосы.
  - text: С ростом обжатия мощность растёт быстрее усилия, так как увеличивается и плечо силы.
    when: h_thin < h_exit and N_roll[4] / N_roll[1] > P[4] / P[1]
  - text: Смазка уменьшает подпирающее действие трения и снижает усилие и мощность.
    when: mu_oiled < mu_dry and P[5] < P[1]

instructions:
  - Уширением и натяжением полосы пренебрегите.

sheet:
  - heading: Измерение мощности
    text: >-
      Если опыты ставят и на лабораторном стане, запишите усилие по месдозам и показания ваттметра. Мощность
      прокатки равна разности показаний под нагрузкой и на холостом ходу.
    form:
      caption: Результаты измерений
      columns: ["Усилие, кН", "Холостой ход, Вт", "Под нагрузкой, Вт", "Мощность прокатки, Вт"]
      rows: 5
  - heading: Содержание отчёта
    text: Цель работы, результаты в виде таблиц и графиков, их анализ.

variants:
  editorial: "В пособии этих вариантов нет: данные составлены программой по разделу random."
  table: |
    variant | h0, mm | h_exit, mm | b_strip, mm | mu_dry | R_roll, mm | n_roll, rpm | sigma_base, MPa | sigma_hard, MPa | b_wide, mm | h_thin, mm | mu_oiled
    1       | 32     | 27         | 1190        | 0.39   | 350        | 45          | 79              | 102             | 1430       | 26         | 0.24
    2       | 36     | 30         | 1250        | 0.37   | 350        | 35          | 90              | 104             | 1570       | 27         | 0.23
    3       | 44     | 36         | 1120        | 0.36   | 475        | 40          | 84              | 107             | 1310       | 32         | 0.27
    4       | 60     | 45         | 1160        | 0.47   | 475        | 35          | 89              | 112             | 1340       | 40.5       | 0.21
    5       | 48     | 40         | 1030        | 0.44   | 350        | 25          | 85              | 104             | 1300       | 36.5       | 0.22
    6       | 56     | 46         | 1170        | 0.44   | 350        | 30          | 92              | 112             | 1390       | 44         | 0.28
    7       | 60     | 50         | 1110        | 0.41   | 400        | 30          | 89              | 104             | 1350       | 46.5       | 0.25
    8       | 30     | 23         | 1230        | 0.4    | 375        | 40          | 77              | 97              | 1470       | 20         | 0.2
    9       | 26     | 21         | 1210        | 0.47   | 450        | 45          | 89              | 112             | 1450       | 19         | 0.28
    10      | 32     | 24         | 1040        | 0.36   | 375        | 50          | 70              | 89              | 1250       | 22         | 0.23
    11      | 42     | 35         | 1110        | 0.42   | 400        | 30          | 89              | 113             | 1300       | 33.5       | 0.19
    12      | 46     | 35         | 1140        | 0.36   | 425        | 50          | 71              | 83              | 1410       | 31.5       | 0.26
    13      | 34     | 27         | 1230        | 0.48   | 400        | 45          | 76              | 89              | 1460       | 24         | 0.23
    14      | 50     | 38         | 1250        | 0.47   | 425        | 40          | 93              | 110             | 1550       | 33.5       | 0.26
    15      | 56     | 42         | 1120        | 0.38   | 425        | 50          | 93              | 108             | 1420       | 37.5       | 0.19
    16      | 54     | 42         | 1070        | 0.38   | 450        | 35          | 86              | 107             | 1270       | 39         | 0.22
    17      | 36     | 30         | 1160        | 0.43   | 475        | 45          | 79              | 91              | 1490       | 27.5       | 0.28
    18      | 26     | 20         | 1150        | 0.44   | 450        | 40          | 76              | 90              | 1470       | 17         | 0.24
    19      | 26     | 22         | 1130        | 0.43   | 400        | 50          | 74              | 90              | 1410       | 20         | 0.21
    20      | 36     | 29         | 1100        | 0.37   | 350        | 55          | 83              | 96              | 1310       | 27         | 0.2
    21      | 34     | 27         | 1190        | 0.41   | 475        | 25          | 75              | 88              | 1450       | 24         | 0.23
    22      | 42     | 35         | 1020        | 0.4    | 375        | 45          | 93              | 109             | 1300       | 33         | 0.22
    23      | 48     | 39         | 1130        | 0.41   | 375        | 55          | 77              | 96              | 1350       | 36         | 0.2
    24      | 52     | 43         | 1100        | 0.38   | 425        | 35          | 84              | 103             | 1360       | 40.5       | 0.28
    25      | 36     | 27         | 1220        | 0.48   | 450        | 50          | 75              | 95              | 1540       | 23         | 0.26
    26      | 48     | 37         | 1220        | 0.43   | 425        | 55          | 87              | 107             | 1520       | 34         | 0.22
    27      | 60     | 47         | 1190        | 0.44   | 450        | 50          | 90              | 105             | 1500       | 42         | 0.22
    28      | 44     | 37         | 1200        | 0.37   | 375        | 55          | 87              | 112             | 1500       | 33.5       | 0.19
    29      | 58     | 45         | 1210        | 0.39   | 450        | 45          | 95              | 117             | 1510       | 39         | 0.21
    30      | 54     | 43         | 1040        | 0.49   | 450        | 55          | 88              | 108             | 1250       | 38.5       | 0.22

random:
  draw:
    h0: {range: 24 .. 60, step: 2}
    h_exit: {range: 0.74 * h0 .. 0.85 * h0, step: 1}
    b_strip: {range: 1000 .. 1250, step: 10}
    mu_dry: {range: 0.35 .. 0.5, step: 0.01}
    R_roll: {range: 350 .. 475, step: 25}
    n_roll: {range: 25 .. 55, step: 5}
    sigma_base: {range: 70 .. 95, step: 1}
    sigma_hard: {range: 1.15 * sigma_base .. 1.3 * sigma_base, step: 1}
    b_wide: {range: 1.15 * b_strip .. 1.3 * b_strip, step: 10}
    h_thin: {range: h0 - 1.5 * (h0 - h_exit) .. h0 - 1.2 * (h0 - h_exit), step: 0.5}
    mu_oiled: {range: 0.18 .. 0.28, step: 0.01}
  require:
    - {that: h0 - h_thin <= R_roll * atan(mu_dry)^2 and h0 - h_exit <= R_roll * atan(mu_oiled)^2}
  failing: 0

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      P: "[6183.6, 7669.4, 7877.0, 7627.2, 5527.0] kN"
      N_roll: "[1414.3, 1754.1, 1801.6, 1998.3, 1264.1] kW"
      force_ratio: "[1.0000, 1.2403, 1.2738, 1.2335, 0.8938]"
      power_ratio: "[1.0000, 1.2403, 1.2738, 1.4130, 0.8938]"
      output: 163.96 kg/s
      energy: 2.3960 kW*h/t

invariants:
  - name: усилие и мощность пропорциональны сопротивлению деформации
    over: variants
    holds: force_ratio[2] == sigma_hard / sigma_base and power_ratio[2] == sigma_hard / sigma_base
  - name: обжатие повышает усилие, а смазка снижает его
    over: variants
    holds: P[5] < P[1] < P[4]
