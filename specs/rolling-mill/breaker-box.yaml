format: 1
title: Расчёт предохранительной коробки на прочность
section: §1.5, практическая работа № 5
aim: Проверить прочность стяжных болтов клиновой предохранительной коробки.
statement: >-
  Сила {R_max} раздвигает клинья предохранительной коробки. Их удерживают стяжные болты с проточкой. Найти
  напряжение в болтах и сравнить его с допускаемым. Назначить окончательный диаметр проточки.
editorial: >-
  В пособии для коробки нет ни примера, ни вариантов. Из него взяты коэффициенты трения и затяжки
  и допустимый запас; остальные значения по умолчанию приняты для примера.
include: [rolling-mill/parts/manual, rolling-mill/parts/report, rolling-mill/parts/marks]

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
  d_bolt: {name: диаметр проточки болта, symbol: d_0, unit: m, default: 0.042, range: 0.025 .. 0.06, above: 0}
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
    editorial:
      change: Числитель формулы (5.4) не сохранился; напряжение принято равным силе, делённой на площадь болтов.
    instruction: true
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

  n_high:
    heading: Диаметр проточки
    text: Слишком прочный предохранитель не защитит клеть. Ограничиваем запас сверху
    name: наибольший запас предохранителя
    formula: n_allow + 0.5
    symbol: n_max
    ref: §1.5
    editorial:
      change: Верхний предел запаса и подбор размера добавлены. Ширина интервала 0,5 взята из пособия.
    instruction: true
  fuse_ok:
    text: Сравниваем с ним запас
    name: защита клети
    check: n_bolt <= n_high
    pass: Запас не завышен.
    fail: "Запас завышен: при перегрузке предохранитель сработает слишком поздно."
    ref: §1.5
  d_needed:
    text: Находим диаметр, при котором напряжение равно допускаемому
    name: наименьший диаметр проточки
    formula: sqrt(4 * Q / (pi * z_bolts * sigma_allow))
    symbol: d_min
    unit: mm
    ref: §1.5
    instruction: true
  d_final:
    text: Назначаем диаметр проточки
    name: принятый диаметр проточки
    cases:
      - {when: n_allow <= n_bolt <= n_high, text: оставляем заданный размер, formula: d_bolt}
      - {text: принимаем новый размер, formula: "round_up(d_needed, 0.5 mm)"}
    symbol: d'_0
    unit: mm
    ref: §1.5
  n_final:
    text: Находим запас болтов с новой проточкой
    name: запас при новом размере
    when: not (strength_ok and fuse_ok)
    formula: n_bolt * (d_final / d_bolt)^2
    symbol: n'
    ref: §1.5

find: [Q, sigma_bolt, n_bolt, d_final]

instructions:
  - >-
    Если запас лежит между {n_allow} и {n_high}, диаметр {d_final} равен заданному. Иначе получите его, округлив
    {d_needed} вверх до 0,5 мм.

conclusion:
  - text: Болты выдерживают рабочую нагрузку, и их запас не завышен.
    when: strength_ok and fuse_ok
  - text: Заданная проточка слишком тонка. С диаметром {d_final=} запас болтов равен {n_final=}.
    when: not strength_ok
  - text: Заданная проточка слишком толста. С диаметром {d_final=} запас болтов равен {n_final=}.
    when: not fuse_ok
  - text: >-
      Слабым звеном служат проточки болтов. Коробка защитит клеть, только если запасы всех остальных
      её деталей больше, чем у них.

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что называют прочностью детали и какие её виды различают?
      - Как устроены и как срабатывают предохранительные устройства клети?
      - Для чего они служат и какими бывают?
      - Где лежат их опасные сечения и как они нагружены?

variants:
  editorial: "В пособии этих вариантов нет: данные составлены программой по разделу random."
  table: |
    variant | R_max, MN | alpha_wedge, deg | f_wedge | d_bolt, m | z_bolts | sigma_u, MPa
    1       | 3.9       | 29               | 0.11    | 0.032     | 4       | 700
    2       | 2.7       | 31               | 0.1     | 0.04      | 2       | 800
    3       | 4.7       | 34               | 0.1     | 0.044     | 4       | 500
    4       | 5         | 33               | 0.14    | 0.044     | 4       | 600
    5       | 4.8       | 33               | 0.14    | 0.059     | 2       | 600
    6       | 4.8       | 24               | 0.14    | 0.041     | 2       | 500
    7       | 4.4       | 24               | 0.12    | 0.026     | 4       | 700
    8       | 2.2       | 37               | 0.12    | 0.043     | 2       | 600
    9       | 1.7       | 36               | 0.14    | 0.027     | 4       | 700
    10      | 3.3       | 36               | 0.14    | 0.056     | 2       | 500
    11      | 3.2       | 30               | 0.12    | 0.052     | 2       | 500
    12      | 3.7       | 32               | 0.1     | 0.029     | 4       | 800
    13      | 4.1       | 34               | 0.14    | 0.05      | 2       | 700
    14      | 4.4       | 37               | 0.1     | 0.042     | 4       | 800
    15      | 3.3       | 38               | 0.14    | 0.033     | 4       | 800
    16      | 5         | 36               | 0.1     | 0.055     | 4       | 500
    17      | 1.6       | 36               | 0.1     | 0.025     | 4       | 800
    18      | 3.7       | 27               | 0.15    | 0.043     | 2       | 500
    19      | 4.7       | 25               | 0.11    | 0.03      | 4       | 700
    20      | 3.1       | 29               | 0.11    | 0.046     | 2       | 500
    21      | 2.5       | 35               | 0.12    | 0.033     | 4       | 500
    22      | 3.4       | 31               | 0.12    | 0.037     | 4       | 500
    23      | 2.3       | 34               | 0.11    | 0.028     | 4       | 700
    24      | 4.3       | 29               | 0.11    | 0.036     | 4       | 600
    25      | 3.1       | 35               | 0.13    | 0.048     | 2       | 600
    26      | 4.1       | 35               | 0.12    | 0.035     | 4       | 800
    27      | 2.7       | 30               | 0.11    | 0.051     | 2       | 500
    28      | 3.9       | 30               | 0.12    | 0.036     | 4       | 700
    29      | 2.2       | 38               | 0.1     | 0.045     | 2       | 700
    30      | 2.1       | 37               | 0.14    | 0.027     | 4       | 700

# The waist gives a factor of about 2.1 to 3.5.
random:
  draw:
    R_max: {range: 1.5 .. 5, step: 0.1}
    alpha_wedge: {range: 24 .. 38, step: 1}
    f_wedge: {range: 0.10 .. 0.15, step: 0.01}
    z_bolts: [2, 4]
    sigma_u: [500, 600, 700, 800]
    d_bolt: {range: 0.92 * d_needed .. 1.18 * d_needed, step: 0.001}
  failing: {share: 30 %, checks: [strength_ok, fuse_ok]}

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
      d_needed: 47.44 mm
      d_final: 47.50 mm
      n_final: 2.506
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {alpha_wedge: 13.6}
    expect:
      Q: 3.61024 kN
      sigma_bolt: 1.30292 MPa
      sigma_allow: 240.0 MPa
      n_bolt: 460.504
      n_high: 3.000
      fuse_ok: false
      d_final: 3.50 mm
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
  - name: болты с принятой проточкой прочны, и их запас не завышен
    over: variants
    change: {d_bolt: d_final}
    holds: new(strength_ok) and new(fuse_ok)
