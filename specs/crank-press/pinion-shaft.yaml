format: 1
title: Нагрузки, жёсткость и подшипники вала шестерни
section: разд. «Приводные валы и подшипники»
ref: разд. «Приводные валы»
statement: >-
  На одной консоли приводного вала сидит прямозубая шестерня, на другой — маховик. Найти силы от зацепления,
  ремня и веса маховика, рассчитать вал на прочность и жёсткость и подобрать подшипники. Диаметр вала считать
  постоянным и равным диаметру отверстия подшипника.
include: [crank-press/parts/press, crank-press/parts/catalogue]

given:
  M_torque: {range: 1 .. 25}
  module: {}
  z_pinion: {}
  n_shaft_speed:
    name: частота вращения вала
    symbol: n_в
    unit: rpm
    default: 285
    range: 180 .. 400
    above: 0
  N_rated:
    name: мощность двигателя
    symbol: N_ном
    unit: kW
    default: 15
    range: 1 .. 45
    above: 0
  D_flywheel:
    name: диаметр маховика
    symbol: D_мах
    unit: mm
    default: 1100
    range: 550 .. 1650
    above: 0
  m_flywheel:
    name: масса маховика с муфтой
    symbol: m_мах
    unit: kg
    default: 600
    range: 80 .. 2000
    above: 0
  span:
    name: расстояние между опорами
    symbol: l
    unit: mm
    default: 700
    range: 350 .. 1100
    above: 0
  a_pinion:
    name: вылет шестерни
    symbol: l_ш
    unit: mm
    default: 130
    range: 60 .. 220
    above: 0
  a_flywheel:
    name: вылет маховика
    symbol: l_м
    unit: mm
    default: 200
    range: 90 .. 320
    above: 0
  E_shaft:
    name: модуль упругости стали
    symbol: E
    unit: GPa
    default: 210
    range: 200 .. 210
    above: 0
  life:
    name: требуемый ресурс подшипников
    symbol: L_h
    unit: h
    default: 20000
    range: 10000 .. 30000
    above: 0
  K_shock:
    name: коэффициент безопасности подшипников
    symbol: K_б
    default: 1.8
    range: 1.5 .. 2.5
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

functions:
  # The deflection of an overhang under its own load and that of the other overhang, times E·I.
  tip(near, far):
    formula: near * a_pinion^2 * (span + a_pinion) / 3 + far * a_flywheel * a_pinion * span / 6

steps:
  scheme:
    figure:
      caption: >-
        Вал шестерни; окружная сила {F_tangent} и натяжение ремня {F_belt} горизонтальны и направлены
        противоположно
      task: true
      height: 45
      sketch:
        - {line: [[-a_pinion, 0], [span + a_flywheel, 0]], style: bold}
        - {shaft: [-a_pinion - 0.06 * span, -a_pinion + 0.06 * span], diameter: 0.2 * span, fill: grey}
        - {shaft: [0.95 * span + a_flywheel, 1.05 * span + a_flywheel], diameter: 0.55 * span, fill: grey}
        - {support: [0, 0], label: A}
        - {support: [span, 0], style: roller, label: B}
        - {force: [-a_pinion, 0.1 * span], label: "{F_radial}"}
        - {force: [span + a_flywheel, 0.275 * span], label: "{G_flywheel}"}
        - {torque: [span / 2, 0], label: "{M_torque}"}
        - {dimension: [[-a_pinion, 0], [0, 0]], side: below, label: "{a_pinion}"}
        - {dimension: [[0, 0], [span, 0]], side: below, label: "{span=}"}
        - {dimension: [[span, 0], [span + a_flywheel, 0]], side: below, label: "{a_flywheel}"}
  F_tangent:
    heading: Силы на валу
    text: Крутящий момент создаёт в зацеплении окружную силу
    name: окружная сила
    formula: 2 * M_torque / (module * z_pinion)
    symbol: F_t
    unit: kN
    editorial:
      change: >-
        Пособие называет нагрузки на вал, расчёт на жёсткость и подбор подшипников, но формул не даёт; они взяты
        из курса деталей машин.
    instruction: true
  F_radial:
    text: При угле зацепления 20° радиальная сила равна
    name: радиальная сила
    formula: F_tangent * tan(20 deg)
    symbol: F_r
    unit: kN
    instruction: true
  v_belt:
    text: Ремень охватывает обод маховика и движется со скоростью
    name: скорость ремня
    formula: pi * D_flywheel * n_shaft_speed / 60000
    units: {D_flywheel: mm, n_shaft_speed: rpm}
    symbol: v_рем
    unit: m/s
  F_belt:
    text: Натяжение обеих ветвей принимаем втрое большим полезной силы ремня
    name: сила от ремня
    formula: 3 * N_rated / v_belt
    symbol: F_рем
    unit: kN
    instruction: true
  G_flywheel:
    text: Вес маховика с муфтой равен
    name: вес маховика
    formula: m_flywheel * 9.81 m/s^2
    symbol: G_мах
    unit: kN
  strength:
    use: crank-press/drive-shaft
    heading: Прочность вала
    same: [M_torque, span]
    with:
      x_load: "[-a_pinion, span + a_flywheel]"
      F_y: "[F_radial, G_flywheel]"
      F_z: "[F_tangent, -F_belt]"
      d_shaft: d_first
    results: [d_min, R_left, R_right, d_final]
    names: {d_final: диаметр вала по прочности}
  d_first:
    text: Назначаем диаметр для проверки на прочность
    name: предварительный диаметр вала
    formula: round_up(d_min, 10 mm)
    symbol: d
    unit: mm
    instruction: true
  K_spectrum:
    heading: Жёсткость вала и подшипники
    text: >-
      Полная нагрузка действует малую часть времени. По режиму нагружения вырубных прессов находим коэффициент
      эквивалентной нагрузки
    name: коэффициент эквивалентной нагрузки подшипников
    formula: (0.015 + 0.045 * 0.7^(10 / 3) + 0.09 * 0.6^(10 / 3) + 0.85 * 0.035^(10 / 3))^0.3
    symbol: K_экв
    instruction: true
  revolutions:
    text: Ресурс выражаем в миллионах оборотов
    name: ресурс в миллионах оборотов
    formula: 60 * n_shaft_speed * life / 10^6
    units: {n_shaft_speed: rpm, life: h}
    symbol: L_об
  C_required:
    text: Роликовому подшипнику более нагруженной опоры нужна динамическая грузоподъёмность
    name: требуемая грузоподъёмность
    formula: K_shock * K_spectrum * max(R_left, R_right) * revolutions^0.3
    symbol: C_тр
    unit: kN
    instruction: true
  y_allow:
    text: Прогиб вала под шестернёй ограничиваем долей модуля
    name: допускаемый прогиб
    formula: 0.03 * module
    symbol: "[y]"
    unit: mm
    instruction: true
  tip_y:
    text: Находим прогиб под шестернёй в вертикальной плоскости, умноженный на жёсткость сечения
    name: приведённый вертикальный прогиб
    formula: tip(F_radial, G_flywheel)
    symbol: Y_в
    unit: N*m^3
    instruction: true
  tip_z:
    text: То же делаем для горизонтальной плоскости
    name: приведённый горизонтальный прогиб
    formula: tip(F_tangent, -F_belt)
    symbol: Y_г
    unit: N*m^3
    instruction: true
  bearing:
    text: Подбираем подшипник, при котором вал прочен и жёсток, а грузоподъёмность достаточна
    name: подшипник
    pick: bearings
    where: bearing.d >= d_final and y_pinion <= y_allow and bearing.C >= C_required
    instruction: true
  d_seat:
    text: Диаметр вала принимаем по отверстию подшипника
    name: окончательный диаметр вала
    formula: bearing.d
    symbol: d_в
    unit: mm
  y_pinion:
    text: Полный прогиб под шестернёй равен
    name: прогиб под шестернёй
    formula: 64 * sqrt(tip_y^2 + tip_z^2) / (pi * E_shaft * bearing.d^4)
    symbol: y
    unit: mm
    instruction: true

find: [F_tangent, F_belt, R_left, R_right, C_required, bearing, d_seat, y_pinion]

conclusion:
  - text: >-
      Принимаем вал диаметром {d_seat=} на подшипниках {bearing}. Его прочность и жёсткость и ресурс подшипников
      обеспечены.

sheet:
  - heading: Контрольные вопросы
    items:
      - Какие силы нагружают приводной вал?
      - Когда подшипник выбирают по динамической грузоподъёмности, а когда по статической?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | M_torque | module | n_shaft_speed | N_rated | D_flywheel | m_flywheel | span | a_pinion | a_flywheel
    1  | 7,56     | 12     | 285           | 15      | 1100       | 599        | 700  | 130      | 200
    2  | 1,22     | 7      | 360           | 1,5     | 550        | 186        | 350  | 65       | 100
    3  | 1,62     | 7      | 342           | 2,2     | 629        | 203        | 400  | 74       | 114
    4  | 2,21     | 8      | 340           | 3       | 707        | 238        | 450  | 84       | 129
    5  | 2,98     | 9      | 315           | 4       | 786        | 318        | 500  | 93       | 143
    6  | 3,89     | 10     | 315           | 5,5     | 864        | 399        | 550  | 102      | 157
    7  | 5,88     | 11     | 292,5         | 11      | 982        | 515        | 625  | 116      | 179
    8  | 9,83     | 12     | 250           | 15      | 1218       | 793        | 775  | 144      | 221
    9  | 13,7     | 14     | 236,25        | 18,5    | 1375       | 973        | 875  | 163      | 250
    10 | 22,6     | 16     | 207           | 30      | 1650       | 1510       | 1050 | 195      | 300
    11 | 1,41     | 7      | 368,6         | 2,2     | 589        | 192        | 375  | 70       | 107
    12 | 5,9      | 11     | 270           | 7,5     | 1021       | 516        | 650  | 121      | 186
    13 | 14,4     | 14     | 223,6         | 18,5    | 1454       | 962        | 925  | 172      | 264
    14 | 1,53     | 7      | 385           | 2,2     | 589        | 206        | 375  | 70       | 107
    15 | 6,68     | 11     | 276           | 11      | 1061       | 534        | 675  | 125      | 193
    16 | 14,8     | 14     | 223,45        | 18,5    | 1493       | 970        | 950  | 176      | 271
    17 | 2,04     | 8      | 342           | 3       | 668        | 247        | 425  | 79       | 121
    18 | 7,8      | 12     | 261,25        | 11      | 1139       | 617        | 725  | 135      | 207
    19 | 15,7     | 14     | 231           | 22      | 1532       | 976        | 975  | 181      | 279
    20 | 2,63     | 8      | 311,6         | 4       | 746        | 298        | 475  | 88       | 136
    21 | 8,54     | 12     | 249,9         | 11      | 1179       | 687        | 750  | 139      | 214
    22 | 18,2     | 16     | 206,7         | 22      | 1571       | 1220       | 1000 | 186      | 286
    23 | 3,38     | 9      | 338,8         | 5,5     | 825        | 337        | 525  | 98       | 150
    24 | 10,6     | 12     | 257,55        | 15      | 1257       | 751        | 800  | 149      | 229
    25 | 19,3     | 16     | 237,8         | 30      | 1571       | 1170       | 1000 | 186      | 286
    26 | 4,31     | 10     | 301           | 7,5     | 904        | 420        | 575  | 107      | 164
    27 | 10,9     | 14     | 246,75        | 15      | 1296       | 798        | 825  | 153      | 236
    28 | 20,9     | 16     | 216,6         | 30      | 1611       | 1390       | 1025 | 190      | 293
    29 | 4,77     | 10     | 307,05        | 7,5     | 943        | 422        | 600  | 111      | 171
    30 | 12,3     | 14     | 227,25        | 15      | 1336       | 953        | 850  | 158      | 243

random:
  rows: [{from: variants}]
  draw:
    M_torque: {spread: 8 %}
    n_shaft_speed: {spread: 8 %}
    m_flywheel: {spread: 15 %}
    span: {spread: 10 %}
    a_pinion: {spread: 10 %}
    a_flywheel: {spread: 10 %}
    life: {step: 1000}

examples:
  - {name: нет подходящего подшипника, set: {M_torque: 200}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      F_tangent: 63.333
      F_belt: 2.7414
      R_left: 80.097
      C_required: 327.63
      bearing: 3622
      y_pinion: 0.20807

invariants:
  - name: больший ресурс не даёт меньшего подшипника
    change: {life: 2 * life}
    holds: new(d_seat) >= d_seat and new(C_required) == 2^0.3 * C_required
    draws: 10
