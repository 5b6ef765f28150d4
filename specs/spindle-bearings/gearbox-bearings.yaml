format: 1
title: "Лабораторная работа: подшипники вала коробки скоростей и шарико-винтовая пара"
section: порядок выполнения работы, формулы (12)–(14)
aim: >-
  Познакомиться с подшипниками качения и шарико-винтовой парой станка с ЧПУ и научиться подбирать подшипники
  по долговечности.
statement: >-
  Вал коробки скоростей получает мощность {N} через косозубое колесо и передаёт её дальше через муфту. Обе опоры
  выполнены на одинаковых радиальных шарикоподшипниках; осевую силу воспринимает опора B, ближняя к колесу.
  Найти реакции опор и подобрать самый лёгкий подшипник достаточной долговечности.
editorial: >-
  Пособие велит рассчитать подшипники коробки скоростей из предыдущей работы, но данных не приводит. Вал и его
  нагрузки заданы здесь самим проектом; вместо них можно ввести данные студента.
include: [spindle-bearings/parts/manual, spindle-bearings/bearing-life]

tables:
  bearings:
    title: Шарикоподшипники радиальные однорядные
    editorial: {change: Каталога в пособии нет. Грузоподъёмности записаны моделью по памяти; сверьте их с ГОСТ 8338.}
    columns:
      number: {name: подшипник}
      C0: {symbol: C_0}
    table: |
      number | d, mm | C, kN | C0, kN
      206    | 30    | 19.5  | 10.0
      306    | 30    | 28.1  | 14.6
      406    | 30    | 47.0  | 26.7
      207    | 35    | 25.5  | 13.7
      307    | 35    | 33.2  | 18.0
      407    | 35    | 55.3  | 31.0
      208    | 40    | 32.0  | 17.8
      308    | 40    | 41.0  | 22.4
      408    | 40    | 63.7  | 36.5
      209    | 45    | 33.2  | 18.6
      309    | 45    | 52.7  | 30.0
      409    | 45    | 76.1  | 45.5
      210    | 50    | 35.1  | 19.8
      310    | 50    | 61.8  | 36.0
      410    | 50    | 87.1  | 52.0

given:
  N: {name: мощность на валу, unit: kW, default: 11, range: 3 .. 30, above: 0}
  n: {name: частота вращения вала, unit: rpm, default: 500, range: 200 .. 1600, above: 0}
  d_gear: {name: делительный диаметр колеса, symbol: d_к, unit: mm, default: 120, range: 70 .. 250, above: 0}
  beta: {name: угол наклона зубьев, unit: deg, default: 15, range: 8 .. 20, min: 0, max: 45}
  alpha_mesh: {name: угол зацепления, symbol: α_з, unit: deg, default: 20, above: 0, max: 30}
  l_span: {default: 300}
  b_gear: {name: расстояние от колеса до опоры B, symbol: b, unit: mm, default: 80, range: 40 .. 250, min: 0}
  d_bore: {name: диаметр шеек вала, default: 35, range: 30 .. 50}
  K_safety: {default: 1.3}
  contact_angle: {default: 0}

require:
  - {that: b_gear <= l_span / 2, else: колесо должно стоять ближе к опоре B}
  - {that: any(bearings.d == d_bore), else: "в таблице есть подшипники с отверстиями 30, 35, 40, 45 и 50 мм"}

steps:
  scheme:
    heading: Силы в зацеплении
    text: Вал рассматриваем как балку на двух опорах; муфта поперечной силы не создаёт.
    figure:
      caption: Вал коробки скоростей (окружная сила перпендикулярна чертежу)
      task: true
      width: 125
      height: 42
      sketch:
        - {line: [[0, 0], [l_span, 0]], style: bold}
        - {rect: [[l_span - b_gear - 10 mm, -d_gear / 2], [l_span - b_gear + 10 mm, d_gear / 2]], fill: grey}
        - {support: [0, 0], style: roller, label: A}
        - {support: [l_span, 0], label: B}
        - {force: [l_span - b_gear, d_gear / 2], label: "{F_radial}"}
        - {force: [l_span - b_gear, d_gear / 2], direction: right, style: pull, label: "{F_a}"}
        - {point: [l_span - b_gear, d_gear / 2], side: left, label: "{F_t}"}
        - dimension: [[l_span - b_gear - 10 mm, -d_gear / 2], [l_span - b_gear - 10 mm, d_gear / 2]]
          side: left
          offset: 18
          label: "{d_gear=}"
        - {dimension: [[l_span - b_gear, -d_gear / 2], [l_span, 0]], when: b_gear > 0, side: below, label: "{b_gear=}"}
        - {dimension: [[0, 0], [l_span, 0]], side: below, label: "{l_span=}"}
  T:
    text: Крутящий момент равен мощности, делённой на угловую скорость
    name: крутящий момент
    formula: N / n
    unit: N*m
    editorial: &statics {change: Расчёт сил и реакций пособие считает известным из предыдущей работы.}
    instruction: Крутящий момент (частоту вращения переводим в рад/с)
  F_t:
    text: Находим окружную силу
    name: окружная сила
    formula: 2 * T / d_gear
    unit: kN
    editorial: *statics
    instruction: true
  F_radial:
    text: Находим радиальную силу
    name: радиальная сила в зацеплении
    formula: F_t * tan(alpha_mesh) / cos(beta)
    symbol: F_р
    unit: kN
    editorial: *statics
    instruction: true
  F_a:
    text: Находим осевую силу
    name: осевая сила
    formula: F_t * tan(beta)
    symbol: F_a
    unit: kN
    editorial: *statics
    instruction: true

  R_Bx:
    heading: Реакции опор
    text: Из уравнения моментов относительно опоры A находим реакцию в плоскости окружной силы
    name: реакция опоры B в плоскости окружной силы
    formula: F_t * (l_span - b_gear) / l_span
    unit: kN
    ref: &life разд. «Расчёт долговечности подшипников»
  R_By:
    text: В плоскости чертежа к моменту радиальной силы добавляется момент осевой
    name: реакция опоры B в плоскости чертежа
    formula: (F_radial * (l_span - b_gear) + F_a * d_gear / 2) / l_span
    unit: kN
    ref: *life
  F_r:
    text: Складываем их как векторы
    name: радиальная реакция ближней опоры
    symbol: R_B
    formula: sqrt(R_Bx^2 + R_By^2)
    unit: kN
    ref: *life
  R_A:
    text: Реакцию другой опоры находим из уравнений проекций
    name: радиальная реакция дальней опоры
    formula: sqrt((F_t - R_Bx)^2 + (F_radial - R_By)^2)
    unit: kN
    ref: *life

  lightest:
    name: подшипника лёгкой серии с заданным отверстием
    cases:
      - {when: d_bore == 30 mm, formula: '"206"'}
      - {when: d_bore == 35 mm, formula: '"207"'}
      - {when: d_bore == 40 mm, formula: '"208"'}
      - {when: d_bore == 45 mm, formula: '"209"'}
      - {formula: '"210"'}
    symbol: №_л
    hide: true
  L_h_required: {heading: Подбор подшипника}
  bearing:
    text: Опора B нагружена сильнее, поэтому подшипник подбираем по ней, начиная с лёгкой серии
    name: подшипник
    pick: bearings
    from: lightest
    where: L_h >= L_h_required
    ref: *life
    instruction: Подшипник подбираем по более нагруженной опоре
  C:
    text: Выписываем его динамическую грузоподъёмность
    name: динамическая грузоподъёмность
    formula: bearing.C
    unit: kN
    ref: *life
  C0:
    text: Выписываем статическую грузоподъёмность
    name: статическая грузоподъёмность
    formula: bearing.C0
    symbol: C_0
    unit: kN
    ref: *life
  rel_axial: {}
  e_limit: {}
  F_limit: {unit: kN}
  X: {}
  Y: {}
  P_eq: {unit: kN}
  L_mrev: {}
  L_h: {}
  ok_life: {}

find: [R_A, F_r, bearing, P_eq, L_h]

instructions:
  - >-
    Между строками табл. 3 пособия значения {e_limit} и {Y} интерполируйте линейно; за краем таблицы берите крайнюю
    строку. При {F_a} ≤ {e_limit}·{V}·{F_r} принимайте {X} = 1 и {Y} = 0.
  - При температуре до 100 °C принимайте {K_T} = 1.

sheet:
  - heading: Порядок выполнения работы
    items:
      - Рассмотрите подшипники из лабораторного набора и определите тип каждого.
      - С разрешения лаборанта разберите шарико-винтовую пару, выполните эскизы её деталей и соберите её снова.
      - Рассчитайте подшипники вала по данным своего варианта.
  - form:
      caption: Подшипники из набора
      columns: [Обозначение, Тип, "d, мм", "D, мм", "Ширина, мм", Какие нагрузки воспринимает]
      rows: 3
  - form:
      caption: Детали шарико-винтовой пары
      columns: [Деталь, Число, Назначение, Номер эскиза]
      rows: 5
  - heading: Содержание отчёта
    items:
      - Название и цель работы.
      - Расчёт подшипников с расчётной схемой и выводом.
      - Эскизы деталей шарико-винтовой пары.

conclusion:
  - text: В обе опоры ставим подшипники {bearing}; их долговечность не ниже требуемой {L_h_required=}.

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | N, kW | n, rpm | d_gear, mm | beta, deg | l_span, mm | b_gear, mm | d_bore, mm | K_safety
    1       | 11    | 315    | 142        | 18        | 420        | 160        | 45         | 1.4
    2       | 15    | 630    | 156        | 11        | 300        | 105        | 40         | 1.2
    3       | 22    | 315    | 192        | 16        | 450        | 150        | 50         | 1.3
    4       | 22    | 630    | 182        | 17        | 350        | 70         | 45         | 1.3
    5       | 18.5  | 630    | 188        | 12        | 410        | 130        | 45         | 1.4
    6       | 18.5  | 400    | 216        | 11        | 340        | 135        | 50         | 1.3
    7       | 11    | 315    | 168        | 12        | 300        | 75         | 40         | 1.2
    8       | 22    | 400    | 120        | 12        | 320        | 90         | 45         | 1.3
    9       | 7.5   | 630    | 128        | 12        | 210        | 75         | 30         | 1.3
    10      | 22    | 630    | 130        | 11        | 310        | 115        | 45         | 1.2
    11      | 5.5   | 630    | 120        | 18        | 250        | 100        | 30         | 1.2
    12      | 5.5   | 250    | 104        | 10        | 290        | 80         | 35         | 1.4
    13      | 15    | 315    | 150        | 10        | 450        | 135        | 45         | 1.2
    14      | 7.5   | 630    | 122        | 13        | 300        | 90         | 30         | 1.2
    15      | 5.5   | 400    | 130        | 12        | 260        | 70         | 30         | 1.3
    16      | 5.5   | 500    | 102        | 10        | 220        | 65         | 30         | 1.2
    17      | 22    | 1000   | 138        | 13        | 290        | 80         | 40         | 1.3
    18      | 22    | 500    | 176        | 14        | 350        | 110        | 50         | 1.4
    19      | 22    | 800    | 148        | 18        | 350        | 130        | 40         | 1.4
    20      | 15    | 315    | 176        | 12        | 370        | 85         | 45         | 1.2
    21      | 7.5   | 500    | 118        | 13        | 290        | 115        | 30         | 1.4
    22      | 15    | 1000   | 122        | 16        | 340        | 110        | 35         | 1.4
    23      | 15    | 630    | 136        | 13        | 340        | 135        | 35         | 1.2
    24      | 7.5   | 400    | 138        | 17        | 260        | 90         | 35         | 1.4
    25      | 18.5  | 800    | 124        | 11        | 290        | 100        | 35         | 1.3
    26      | 18.5  | 500    | 180        | 14        | 310        | 110        | 40         | 1.2
    27      | 15    | 500    | 122        | 16        | 340        | 135        | 40         | 1.3
    28      | 15    | 1000   | 100        | 13        | 290        | 70         | 30         | 1.2
    29      | 5.5   | 315    | 120        | 18        | 310        | 90         | 35         | 1.2
    30      | 11    | 250    | 162        | 15        | 470        | 180        | 50         | 1.3

random:
  draw:
    N: [5.5, 7.5, 11, 15, 18.5, 22]
    n: [250, 315, 400, 500, 630, 800, 1000]
    d_bore: [30, 35, 40, 45, 50]
    d_gear: {range: 2.6 * d_bore .. 4.5 * d_bore, step: 2}
    beta: {range: 10 .. 18, step: 1}
    l_span: {range: 6.8 * d_bore .. 10 * d_bore, step: 10}
    b_gear: {range: 0.2 * l_span .. 0.4 * l_span, step: 5}
    K_safety: [1.2, 1.3, 1.4]
  require:
    - {that: 15 MPa < T / (0.2 * d_bore^3) < 30 MPa, else: диаметр вала должен соответствовать моменту}
    - {that: 10700 h < L_h < 50000 h and bearing.d == d_bore, else: подшипник должен быть выбран без лишнего запаса}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {R_A: 0.94804, F_r: 2.81558, bearing: 307, P_eq: 4.18266 kN, L_h: 16670.0}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {N: 18.5, n: 400, d_gear: 170, beta: 9, d_bore: 45}
    expect: {R_A: 1.41309, F_r: 4.14724, bearing: 309, P_eq: 5.39141 kN, L_h: 38914.6}
  - {name: колесо у опоры A, set: {b_gear: 200}, refused: true}
  - {name: нет подшипника с таким отверстием, set: {d_bore: 33}, refused: true}

invariants:
  - name: моменты сил относительно опоры B уравновешены
    over: variants
    holds: (R_A * l_span)^2 == (F_t * b_gear)^2 + (F_radial * b_gear - F_a * d_gear / 2)^2
  - name: опора B нагружена сильнее
    over: variants
    holds: F_r >= R_A
