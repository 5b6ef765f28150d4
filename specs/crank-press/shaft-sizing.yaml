format: 1
title: Размеры главного вала
section: разд. «Порядок проектирования главных валов»
ref: разд. «Проектирование валов»
statement: >-
  По номинальному усилию {P_nom} назначить диаметр опорных шеек и остальные размеры главного вала. Из
  рекомендуемых пределов брать середину; диаметры и длины округлять до 5 мм.
include: [crank-press/parts/press]

tables:
  proportions:
    title: Размеры вала в долях диаметра опорной шейки
    ref: разд. «Проектирование валов»
    table: |
      scheme          | d_A_min | d_A_max | l_A_min | l_A_max | l_0_min | l_0_max | l_k_min | l_k_max
      single-throw    | 1,2     | 1,5     | 1,3     | 2,1     | 1,7     | 2,5     | 2,84    | 2,84
      two-throw       | 1,27    | 1,5     | 1,2     | 1,4     | 1,68    | 2,1     | 2,24    | 2,6
      eccentric-heavy | 1,59    | 1,91    | 0,7     | 0,92    | 1,04    | 2,42    | -       | -
      eccentric-light | 1,54    | 1,76    | 0,71    | 1,04    | 1,42    | 1,89    | 1,075   | 1,64
      gear-eccentric  | 1,57    | 1,57    | 1,27    | 1,27    | -       | -       | -       | -
    columns:
      d_A_min: {symbol: k_d.min}
      d_A_max: {symbol: k_d.max}
      l_A_min: {symbol: k_A.min}
      l_A_max: {symbol: k_A.max}
      l_0_min: {symbol: k_0.min}
      l_0_max: {symbol: k_0.max}
      l_k_min: {symbol: k_к.min}
      l_k_max: {symbol: k_к.max}
  details:
    title: Галтель и щека в долях диаметра опорной шейки
    ref: разд. «Проектирование валов»
    table: |
      scheme          | fillet_min | fillet_max | web
      single-throw    | 0,08       | 0,08       | 0,67
      two-throw       | 0,07       | 0,07       | 0,6
      eccentric-heavy | 0,11       | 0,11       | -
      eccentric-light | 0,09       | 0,14       | -
    columns:
      fillet_min: {symbol: k_г.min}
      fillet_max: {symbol: k_г.max}
      web: {symbol: k_щ}

given:
  P_nom: {range: 0.25 .. 4}
  scheme:
    name: тип вала
    ref: рис. 26
    choices:
      single-throw: одноколенчатый
      two-throw: двухколенчатый
      eccentric-heavy: эксцентриковый тяжёлый
      eccentric-light: эксцентриковый лёгкий
      gear-eccentric: шестерне-эксцентриковый

functions:
  middle(low, high):
    formula: (low + high) / 2 * d_0
  standard(size):
    formula: round_nearest(size, 5 mm)

steps:
  sketch:
    figure:
      caption: Размеры главного вала (без масштаба)
      task: true
      panels:
        - when: scheme in ["single-throw", "two-throw"]
          height: 36
          sketch:
            - {shaft: [[-2.1, 2.9], [0, 5]], diameter: 1, fill: grey}
            - {rect: [[[0, 2.3], -0.65], [[0.6, 2.9], 1.35]]}
            - {rect: [[0.6, -0.15], [2.3, 1.15]], fill: grey}
            - {axis: [[-2.1, 0], [5, 0]]}
            - {force: [1.45, 1.15], label: "{P_nom}", side: right}
            - {dimension: [[-2.1, -0.5], [-2.1, 0.5]], side: left, label: "{d_0}"}
            - {dimension: [[1.9, -0.15], [1.9, 1.15]], side: inside, label: "{d_A}"}
            - {dimension: [[0.6, -0.65], [2.3, -0.65]], side: below, label: "{l_A}"}
            - {dimension: [[0, -0.65], [2.9, -0.65]], side: below, label: "{l_k}"}
            - {dimension: [[2.9, -0.5], [5, -0.5]], side: below, label: "{l_0}"}
        - when: not (scheme in ["single-throw", "two-throw"])
          height: 36
          sketch:
            - {shaft: [-2, 3.4], diameter: 1, fill: grey}
            - {shaft: [0, 1.4], diameter: 1.15}
            - {rect: [[0.2, -0.6], [1.2, 1.15]], fill: grey}
            - {axis: [[-2, 0], [3.4, 0]]}
            - {force: [0.5, 1.15], label: "{P_nom}", side: left}
            - {dimension: [[-2, -0.5], [-2, 0.5]], side: left, label: "{d_0}"}
            - {dimension: [[1.2, -0.6], [1.2, 1.15]], side: right, label: "{d_A}"}
            - {dimension: [[0.2, -0.6], [1.2, -0.6]], side: below, label: "{l_A}"}
            - {dimension: [[0, -0.6], [1.4, -0.6]], side: below, label: "{l_k}", when: scheme == "eccentric-light"}
            - {dimension: [[1.4, -0.5], [3.4, -0.5]], side: below, label: "{l_0}", when: scheme != "gear-eccentric"}
  d_0_calc:
    text: Диаметр опорных шеек назначаем по статистике построенных прессов
    name: расчётный диаметр опорной шейки
    cases:
      - when: scheme == "gear-eccentric"
        text: Для шестерне-эксцентрикового вала
        formula: 2.5 * P_nom + 11
        units: {P_nom: MN}
      - when: scheme == "eccentric-heavy"
        text: Для тяжёлого эксцентрикового вала
        formula: 10.3 * sqrt(P_nom + 1)
        units: {P_nom: MN}
      - when: (scheme == "single-throw" and P_nom <= 2 MN) or (scheme != "single-throw" and P_nom <= 1.8 MN)
        formula: 14 * sqrt(P_nom)
        units: {P_nom: MN}
      - when: scheme == "single-throw"
        formula: 12 * sqrt(P_nom + 0.6)
        units: {P_nom: MN}
      - formula: 9 * sqrt(P_nom + 3)
        units: {P_nom: MN}
    symbol: d_0р
    unit: cm
    editorial:
      change: >-
        Формула для малых усилий и формулы для лёгкого эксцентрикового вала читаются в доступном тексте
        неуверенно. Принято прочтение, при котором ветви для малых и больших усилий почти сходятся.
    instruction: true
  d_0:
    text: Принимаем стандартный диаметр
    name: диаметр опорной шейки
    formula: standard(d_0_calc)
    unit: mm
    integer: true
    editorial:
      change: >-
        Пособие требует стандартных размеров, а остальные размеры вала задаёт пределами в долях {d_0}. Здесь
        берётся середина пределов, и результат округляется до 5 мм.
  d_A:
    text: Остальные размеры выражаем через {d_0}. Находим диаметр шатунной шейки
    name: диаметр шатунной шейки
    unit: mm
    integer: true
    cases:
      - when: scheme == "gear-eccentric"
        text: Для шестерне-эксцентрикового вала этот размер задан одним числом
        formula: standard(proportions.d_A_min(scheme) * d_0)
      - text: Для заданного типа вала берём середину пределов
        formula: standard(middle(proportions.d_A_min(scheme), proportions.d_A_max(scheme)))
  l_A:
    text: Так же находим длину шатунной шейки
    name: длина шатунной шейки
    unit: mm
    integer: true
    cases:
      - when: scheme == "gear-eccentric"
        text: Для шестерне-эксцентрикового вала этот размер задан одним числом
        formula: standard(proportions.l_A_min(scheme) * d_0)
      - text: Для заданного типа вала берём середину пределов
        formula: standard(middle(proportions.l_A_min(scheme), proportions.l_A_max(scheme)))
  l_0:
    text: Находим длину опорной шейки
    name: длина опорной шейки
    when: scheme != "gear-eccentric"
    formula: standard(middle(proportions.l_0_min(scheme), proportions.l_0_max(scheme)))
    unit: mm
    integer: true
  l_k:
    text: Находим расстояние между опорными шейками
    name: расстояние между опорными шейками
    when: scheme in ["single-throw", "two-throw", "eccentric-light"]
    symbol: l_к
    unit: mm
    integer: true
    cases:
      - when: scheme == "single-throw"
        text: Для одноколенчатого вала этот размер задан одним числом
        formula: standard(proportions.l_k_min(scheme) * d_0)
      - text: Для заданного типа вала берём середину пределов
        formula: standard(middle(proportions.l_k_min(scheme), proportions.l_k_max(scheme)))
  r_fillet:
    text: Находим радиус галтелей между шейками
    name: радиус галтели
    when: scheme != "gear-eccentric"
    symbol: r_г
    unit: mm
    cases:
      - when: scheme == "eccentric-light"
        text: Для заданного типа вала берём середину пределов
        formula: middle(details.fillet_min(scheme), details.fillet_max(scheme))
      - text: Для заданного типа вала
        formula: details.fillet_min(scheme) * d_0
  B_web:
    text: Назначаем ширину щеки колена
    name: ширина щеки
    when: scheme in ["single-throw", "two-throw"]
    formula: details.web(scheme) * d_0
    symbol: B_щ
    unit: mm
  usual_radius:
    when: scheme in ["single-throw", "two-throw", "eccentric-heavy"]
    text: >-
      Радиус кривошипа у одноколенчатых валов обычно меньше {d_0}, у двухколенчатых составляет 0,3–0,38, а у
      тяжёлых эксцентриковых 0,27–0,37 этого диаметра.
    editorial: "Эти пределы отнесены к типам валов предположительно: столбцы таблицы в доступном тексте сдвинуты."

find: [d_0_calc, d_0, d_A, l_A, l_0, l_k]

instructions:
  - >-
    Диаметр {d_0} округлите до ближайшего кратного 5 мм и по нему найдите остальные размеры, округляя так же;
    половину округляйте вверх.

sheet:
  - heading: Контрольные вопросы
    items:
      - Какие бывают главные валы и в каких прессах применяют каждый?
      - Из каких сталей делают главные валы и как их упрочняют?
      - В каком порядке проектируют главный вал?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom
    1  | 1
    2  | 0,25
    3  | 0,315
    4  | 0,4
    5  | 0,5
    6  | 0,63
    7  | 0,8
    8  | 1,25
    9  | 1,6
    10 | 2,5
    11 | 0,28
    12 | 0,85
    13 | 1,7
    14 | 0,3
    15 | 0,9
    16 | 1,8
    17 | 0,355
    18 | 1,06
    19 | 1,9
    20 | 0,45
    21 | 1,12
    22 | 2
    23 | 0,56
    24 | 1,32
    25 | 2,24
    26 | 0,67
    27 | 1,4
    28 | 2,36
    29 | 0,71
    30 | 1,5

random:
  draw:
    P_nom: {range: 0.25 .. 4, step: 0.05}
    scheme: {}
  require:
    - that: scheme != "eccentric-heavy" or P_nom >= 3 MN
    - that: scheme != "gear-eccentric" or P_nom >= 2.5 MN

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.97}
    expect:
      d_0_calc: 19.6499
      d_0: 195.000
      d_A: 265.000
      l_A: 330.000
      l_0: 410.000
      l_k: 555.000
      r_fillet: 15.6000
      B_web: 130.650
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2.03}
    expect: {d_0_calc: 19.4607}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.78, scheme: two-throw}
    expect:
      d_0_calc: 18.6783
      d_0: 185.000
      d_A: 255.000
      l_A: 240.000
      l_0: 350.000
      l_k: 450.000
      r_fillet: 12.9500
      B_web: 111.000
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.83, scheme: eccentric-light}
    expect:
      d_0_calc: 19.7795
      d_0: 200.000
      d_A: 330.000
      l_A: 175.000
      l_0: 330.000
      l_k: 270.000
      r_fillet: 23.0000
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 3.7, scheme: eccentric-heavy}
    expect: {d_0_calc: 22.3299, d_0: 225.000, d_A: 395.000, l_A: 180.000, l_0: 390.000, r_fillet: 24.7500}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 3.3, scheme: gear-eccentric}
    expect: {d_0_calc: 19.2500, d_0: 195.000, d_A: 305.000, l_A: 250.000}
  - name: усилие должно быть положительным
    set: {P_nom: 0}
    refused: true

invariants:
  - name: при малых усилиях диаметр пропорционален корню из усилия
    when: P_nom <= 1.8 MN and scheme in ["single-throw", "two-throw", "eccentric-light"]
    ranges: {P_nom: 1 .. 1.8}
    change: {P_nom: P_nom / 4}
    holds: new(d_0_calc) == d_0_calc / 2
  - name: у одноколенчатого вала ветви формулы на границе расходятся менее чем на 6 %
    over: defaults
    set: {scheme: single-throw, P_nom: 2}
    change: {P_nom: 2.001}
    holds: abs(new(d_0_calc) / d_0_calc - 1) < 0.06
  - name: у двухколенчатого вала ветви формулы на границе расходятся менее чем на 6 %
    over: defaults
    set: {scheme: two-throw, P_nom: 1.8}
    change: {P_nom: 1.801}
    holds: abs(new(d_0_calc) / d_0_calc - 1) < 0.06
