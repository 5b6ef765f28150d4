format: 1
title: Расчёт предохранительной коробки на прочность
section: §1.5, практическая работа № 5
aim: Проверить прочность стяжных болтов клиновой предохранительной коробки.
statement: >-
  Сила {R_max} раздвигает клинья предохранительной коробки. Их удерживают стяжные болты с проточкой.
  Найти напряжение в болтах и сравнить его с допускаемым.
assumed: >-
  В пособии для коробки нет ни примера, ни вариантов. Из него взяты коэффициенты трения и затяжки
  и допустимый запас; остальные значения по умолчанию приняты для примера.
include: [rolling-mill/parts/manual]

given:
  R_max: {default: 3, range: 1 .. 5}
  alpha_wedge:
    name: угол наклона клина к горизонтали
    symbol: α
    unit: deg
    default: 30
    range: 20 .. 45
    above: 0
    below: 90
  f_wedge: {name: коэффициент трения на клиньях, symbol: f, default: 0.12, range: 0.10 .. 0.15, min: 0}
  k_preload: {name: коэффициент затяжки болтов, symbol: k_з, default: 1.25, above: 0}
  d_bolt: {name: диаметр проточки болта, symbol: d_0, unit: m, default: 0.042, range: 0.03 .. 0.06, above: 0}
  z_bolts: {name: число болтов, symbol: k_б, default: 2, range: 2 .. 4, integer: true, min: 1}
  sigma_u: {default: 600, range: 400 .. 800}
  n_allow: {default: 2.5, range: 2.5 .. 3}

require:
  - that: tan(alpha_wedge) > 2 * f_wedge
    else: клинья самотормозятся, и коробка не сработает

steps:
  scheme:
    heading: Расчётная схема
    text: Верхний клин распирает два нижних. Трение на наклонных и опорных гранях разгружает болты.
    figure:
      caption: Предохранительная коробка (без масштаба)
      task: true
      height: 34
      sketch:
        - {rect: [[-5.6, -0.4], [5.6, 0]], fill: hatch}
        - {polygon: [[-4.5, 0], [-4.5, 3.5], [-1, 1.5], [-1, 0]]}
        - {polygon: [[4.5, 0], [4.5, 3.5], [1, 1.5], [1, 0]]}
        - {polygon: [[-3.8, 4], [3.8, 4], [3.8, 3.1], [1, 1.5], [-1, 1.5], [-3.8, 3.1]], fill: backhatch}
        - {rect: [[-0.6, 0.6], [0.6, 0.8]], fill: grey}
        - {rect: [[-4.5, 0.5], [-0.6, 0.9]], fill: grey}
        - {rect: [[0.6, 0.5], [4.5, 0.9]], fill: grey}
        - {rect: [[-4.9, 0.3], [-4.5, 1.1]], fill: grey}
        - {rect: [[4.5, 0.3], [4.9, 1.1]], fill: grey}
        - {line: [[1, 1.5], [4, 1.5]], style: thin}
        - {angle: [1, 1.5], from: 0, to: 29.7, offset: 14, label: "{alpha_wedge}"}
        - {force: [0, 4], label: "{R_max=}"}
        - {force: [-4.9, 0.7], direction: left, style: pull, label: "{Q}"}
        - {force: [4.9, 0.7], direction: right, style: pull, label: "{Q=}"}
        - {leader: [0, 0.7], offset: 12, label: "{d_bolt=}"}
  Q:
    text: Силу, растягивающую болты, с учётом их затяжки находим
    name: сила в болтах
    formula: 0.5 * R_max * (tan(alpha_wedge) - 2 * f_wedge) * k_preload
    unit: kN
    ref: (5.3)

  sigma_bolt:
    heading: Проверка прочности болтов
    text: Сила делится между болтами поровну. Напряжение растяжения в проточке находим
    name: напряжение в болтах
    formula: 4 * Q / (pi * d_bolt^2 * z_bolts)
    symbol: σ_б
    unit: MPa
    ref: (5.4)
    assumed: Числитель формулы (5.4) не сохранился; напряжение принято равным силе, делённой на площадь болтов.
  sigma_allow: {}
  strength_ok:
    text: Сравниваем напряжение с допускаемым
    name: прочность болтов
    check: sigma_bolt <= sigma_allow
    pass: Болты выдерживают рабочую нагрузку.
    fail: Прочность болтов при рабочей нагрузке недостаточна.
    ref: §1.5
  n_bolt:
    text: Запас показывает, при какой перегрузке болты разорвутся. Находим его
    name: запас прочности болтов
    formula: sigma_u / sigma_bolt
    symbol: n
    ref: (1.2)

find: [Q, sigma_bolt, n_bolt]

conclusion:
  - {text: "Запас не ниже допустимого {n_allow=}: прочность болтов достаточна.", when: strength_ok}
  - {text: "Запас ниже допустимого {n_allow=}: прочность болтов недостаточна.", when: not strength_ok}
  - text: >-
      Слабым звеном служат проточки болтов. Коробка защитит клеть, только если запасы всех остальных
      её деталей больше, чем у них.

random:
  vary: [R_max, alpha_wedge, f_wedge, d_bolt, z_bolts, sigma_u]

examples:
  - {name: самотормозящиеся клинья, set: {alpha_wedge: 13.4}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      Q: 632.532 kN
      sigma_bolt: 228.278 MPa
      sigma_allow: 240.0 MPa
      n_bolt: 2.62838
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {R_max: 4.3, alpha_wedge: 37, f_wedge: 0.14, z_bolts: 3}
    expect:
      Q: 1272.68 kN
      sigma_bolt: 306.202 MPa
      sigma_allow: 240.0 MPa
      n_bolt: 1.95949
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {alpha_wedge: 13.6}
    expect:
      Q: 3.61024 kN
      sigma_bolt: 1.30292 MPa
      sigma_allow: 240.0 MPa
      n_bolt: 460.504
      strength_ok: true

invariants:
  - name: сила в болтах растёт с углом клина
    change: {alpha_wedge: alpha_wedge + 1 deg}
    holds: new(Q) > Q
  - name: сила в болтах растёт при уменьшении трения
    change: {f_wedge: 0.9 * f_wedge}
    holds: new(Q) > Q
  - name: формула (5.3) превышает точное равновесие клина не более чем на 25 %
    holds: 1 <= Q / k_preload / (R_max / 2 * (tan(alpha_wedge - atan(f_wedge)) - f_wedge)) <= 1.25
  - name: без трения формула (5.3) точна
    set: {f_wedge: 0}
    holds: Q / k_preload == R_max / 2 * tan(alpha_wedge)
  - name: напряжение обратно пропорционально числу болтов
    change: {z_bolts: 2 * z_bolts}
    holds: new(sigma_bolt) == sigma_bolt / 2
