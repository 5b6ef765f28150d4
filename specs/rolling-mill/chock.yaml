format: 1
title: Расчёт подушки валка на прочность
section: §1.3, практическая работа № 3
aim: Проверить прочность подушки опорного валка.
statement: >-
  Подушка опорного валка клети кварто передаёт на нажимной винт силу {R_max}. Трение в подшипнике стремится
  повернуть её в окне станины. Найти запас прочности подушки и сравнить его с допустимым.
include: [rolling-mill/parts/manual, rolling-mill/parts/report, rolling-mill/parts/marks]

tables:
  bearings:
    title: Коэффициенты трения в подшипниках
    ref: табл. 3.1
    table: |
      bearing   | label                      | low   | high
      oil_film  | жидкостного трения         | 0,002 | 0,005
      rolling   | качения                    | 0,001 | 0,005
      textolite | скольжения текстолитовый   | 0,004 | 0,008
      bronze    | скольжения бронзовый       | 0,01  | 0,08

given:
  H_chock: {name: высота подушки, symbol: a_п, unit: m, range: 2.0 .. 3.2, above: 0}
  b_chock: {name: ширина подушки, symbol: b_п, unit: m, range: 0.6 .. 0.95, above: 0}
  y_section:
    name: расстояние от нижнего края подушки до опасного сечения
    symbol: y
    unit: m
    range: 1.45 .. 2.35
    above: 0
  h_section: {name: высота опасного сечения, symbol: h_1, unit: m, range: 0.5 .. 0.8, above: 0}
  F_contact: {name: площадь опоры нажимного винта, symbol: S_ст, unit: m^2, range: 0.25 .. 0.4, above: 0}
  d_neck: {name: диаметр шейки, symbol: d, unit: m, range: 0.45 .. 0.75, above: 0}
  R_max: {range: 10 .. 23}
  bearing: {name: подшипник, choices: bearings}
  f_bearing: {name: коэффициент трения в подшипнике, symbol: f, default: 0.0035, range: 0.001 .. 0.08, min: 0}
  sigma_u: {default: 550, range: 500 .. 550}
  n_allow: {}

require:
  - {that: y_section < H_chock, else: опасное сечение должно лежать в пределах высоты подушки}

steps:
  f_low: {formula: bearings.low(bearing), symbol: f_min, hide: true}
  f_high: {formula: bearings.high(bearing), symbol: f_max, hide: true}
  usual_friction:
    heading: Расчётная схема
    text: >-
      По табл. 3.1 коэффициент трения в таком подшипнике лежит между {f_low=} и {f_high=}.
      В расчёт вводим заданное значение {f_bearing=}.
  unusual_friction:
    when: not f_low <= f_bearing <= f_high
    warning: Заданный коэффициент трения выходит за табличные пределы для этого подшипника.
  Q:
    text: Момент трения уравновешивается парой сил, с которыми станина защемляет подушку. Эти силы находим
    name: сила защемления
    formula: R_max * f_bearing * d_neck / (2 * H_chock)
    unit: kN
    ref: (3.1)
  scheme:
    figure:
      caption: Схема нагружения подушки (без масштаба)
      task: true
      height: 46
      sketch:
        - {rect: [[-2, 0], [2, 5.4]], fill: grey}
        - {circle: [0, 2.4], diameter: 3}
        - {line: [[0, 3.9], [0, 5.4]], style: dashed}
        - {rect: [[-0.9, 5.4], [0.9, 5.7]]}
        - {leader: [-0.7, 5.6], label: "{F_contact}"}
        - {force: [0, 5.7], label: "{R_max=}"}
        - {force: [-2, 0.1], direction: right, label: "{Q}"}
        - {force: [2, 5.3], direction: left, label: "{Q}"}
        - {moment: [0, 2.4], offset: 14, style: clockwise}
        - {dimension: [[-1.5, 2.4], [1.5, 2.4]], side: inside, label: "{d_neck=}"}
        - {dimension: [[-2, 0], [-2, 5.4]], side: left, label: "{H_chock=}"}
        - {rect: [[6, 0], [7.7, 5.4]]}
        - {rect: [[6, 0], [7.7, 0.9]], fill: hatch}
        - {rect: [[6, 3.9], [7.7, 5.4]], fill: hatch}
        - {axis: [[6, 2.4], [7.7, 2.4]]}
        - {leader: [6.5, 5], label: опасное сечение}
        - {dimension: [[6, 0], [7.7, 0]], side: below, label: "{b_chock=}"}
        - {dimension: [[7.7, 0], [7.7, 3.9]], side: right, offset: 8, label: "{y_section=}"}
        - {dimension: [[7.7, 3.9], [7.7, 5.4]], side: right, offset: 8, label: "{h_section}"}
    editorial: >-
      Рисунок 3.1 не сохранился. Сечение показано над расточкой, так как в табл. 3.2 сумма {y_section} и
      {h_section} близка к высоте подушки.

  sigma_bend:
    heading: Напряжения в опасном сечении
    text: Сила защемления изгибает подушку. Напряжение изгиба находим
    name: напряжение изгиба
    formula: 6 * Q * y_section / (b_chock * h_section^2)
    symbol: σ_из
    unit: MPa
    ref: (3.3)
  sigma_comp:
    text: Нажимной винт сжимает подушку. Напряжение сжатия находим
    name: напряжение сжатия
    formula: R_max / F_contact
    symbol: σ_сж
    unit: MPa
    ref: (3.4)
  sigma_sum:
    text: Оба напряжения нормальные, поэтому складываем их
    name: суммарное напряжение
    formula: sigma_bend + sigma_comp
    symbol: σ_Σ
    unit: MPa
    ref: (3.2)
  n_chock:
    heading: Запас прочности
    text: Запас прочности подушки находим
    name: запас прочности подушки
    formula: sigma_u / sigma_sum
    symbol: n
    ref: (1.2)
  strength_ok:
    text: Сравниваем его с допустимым
    name: прочность подушки
    check: n_chock >= n_allow
    pass: Прочность подушки достаточна.
    fail: Прочность подушки недостаточна.
    ref: §1.3

find: [sigma_sum, n_chock]

conclusion:
  - {text: "Запас не ниже допустимого {n_allow=}: прочность подушки достаточна.", when: strength_ok}
  - {text: "Запас ниже допустимого {n_allow=}: прочность подушки недостаточна.", when: not strength_ok}
  - {text: Основную часть напряжения даёт сжатие под нажимным винтом., when: sigma_comp >= sigma_bend}
  - {text: Основную часть напряжения даёт изгиб от трения в подшипнике., when: sigma_comp < sigma_bend}

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что называют прочностью детали и какие её виды различают?
      - Как записать условие прочности через коэффициент запаса?
      - Как устроены валки и их подшипниковые узлы? Для чего служат подушки?
      - Что такое подшипник и какие подшипники бывают?
      - В чём достоинства и недостатки подшипников качения и подшипников жидкостного трения в прокатных станах?
      - Как трение в подшипниках сказывается на работе стана?

variants:
  ref: табл. 3.2
  editorial: >-
    Ненадёжно читаются {b_chock} в вариантах 5–7, {y_section} в варианте 5 и {h_section} в варианте 6: могла
    потеряться последняя цифра.
  table: |
    N  | H_chock, m | b_chock, m | y_section, m | h_section, m | F_contact, m^2 | d_neck, m | R_max, MN
    1  | 2,645      | 0,8        | 1,955        | 0,69         | 0,337          | 0,62      | 15,5
    2  | 2,7        | 0,815      | 1,995        | 0,7          | 0,34           | 0,63      | 16
    3  | 2,75       | 0,84       | 2,05         | 0,725        | 0,35           | 0,65      | 16
    4  | 2,9        | 0,88       | 2,15         | 0,76         | 0,37           | 0,68      | 20
    5  | 3,05       | 0,92       | 2,25         | 0,8          | 0,39           | 0,71      | 23
    6  | 3,175      | 0,9        | 2,35         | 0,8          | 0,40           | 0,74      | 20
    7  | 2,5        | 0,7        | 1,86         | 0,65         | 0,32           | 0,6       | 13
    8  | 2,38       | 0,72       | 1,76         | 0,62         | 0,30           | 0,55      | 17,5
    9  | 2,12       | 0,64       | 1,56         | 0,55         | 0,27           | 0,5       | 10
    10 | 2,0        | 0,6        | 1,45         | 0,52         | 0,25           | 0,46      | 18,5

# The proportions are those of the variants.
random:
  draw:
    d_neck: {range: 0.48 .. 0.73, step: 0.01}
    H_chock: {range: 4.15 * d_neck .. 4.4 * d_neck, step: 0.01}
    b_chock: {range: 1.22 * d_neck .. 1.32 * d_neck, step: 0.01}
    h_section: {range: H_chock * 0.25 .. H_chock * 0.27, step: 0.01}
    y_section: H_chock - h_section
    F_contact: {range: 0.52 m * d_neck .. 0.56 m * d_neck, step: 0.005}
    R_max: {range: 38 MPa * F_contact .. 72 MPa * F_contact, step: 0.1}
    f_bearing: {range: 0.002 .. 0.005, step: 0.0005}
    sigma_u: {range: 500 .. 550, step: 10}

examples:
  - name: пример из пособия
    ref: §1.3
    variant: 1
    printed: {Q: 0.0064 MN, sigma_bend: 0.2 MPa, sigma_comp: 46.0 MPa, sigma_sum: 46.2 MPa, n_chock: 11.9}
  - {name: сечение выше подушки, set: {y_section: 2.645}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 4
    expect:
      Q: 8.2069 kN
      sigma_bend: 0.208285 MPa
      sigma_sum: 54.2623 MPa
      n_chock: 10.1359
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 10
    set: {bearing: bronze, f_bearing: 0.075, R_max: 23, sigma_u: 510}
    expect:
      Q: 198.375 kN
      sigma_bend: 10.6377 MPa
      sigma_sum: 102.638 MPa
      n_chock: 4.96893
      strength_ok: false

invariants:
  - name: пара сил защемления уравновешивает момент трения
    holds: Q * H_chock == f_bearing * R_max * d_neck / 2
  - name: запас обратно пропорционален нагрузке
    change: {R_max: 3 * R_max}
    holds: new(n_chock) == n_chock / 3
  - name: с ростом трения запас падает
    change: {f_bearing: 1.1 * f_bearing}
    holds: new(n_chock) < n_chock
