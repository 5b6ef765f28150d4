format: 1
title: Расчёт приводного вала
section: разд. «Приводные валы и подшипники»
ref: разд. «Приводные валы»
statement: >-
  Приводной вал передаёт момент {M_torque} и нагружен силами в двух плоскостях; стрелки на схеме показывают их
  положительное направление. Построить эпюры моментов и проверить вал на статическую прочность и на
  выносливость.
include:
  - crank-press/parts/press
  - crank-press/parts/fatigue
  - common/beams
  - common/sections
  - common/strength
  - crank-press/parts/catalogue

tables:
  duties:
    title: Требуемый запас выносливости
    ref: разд. «Приводные валы»
    table: |
      duty      | label               | n
      universal | универсальный пресс | 1,1
      automatic | пресс-автомат       | 1,4

given:
  M_torque: {range: 1 .. 25}
  span: {name: расстояние между опорами, symbol: l, unit: mm, default: 700, range: 300 .. 1500, above: 0}
  x_load:
    name: координаты сил от левой опоры
    symbol: a
    unit: mm
    default: [-130, 900]
    range: -200 .. 1500
    length: 1 .. 4
  F_y:
    name: силы в вертикальной плоскости
    symbol: F_y
    unit: kN
    default: [23, 8]
    range: -70 .. 70
    length: x_load
  F_z:
    name: силы в горизонтальной плоскости
    symbol: F_z
    unit: kN
    default: [63, -2]
    range: -70 .. 150
    length: x_load
  d_shaft: {name: диаметр вала, symbol: d, unit: mm, default: 110, range: 55 .. 200, above: 0}
  tau_allow:
    name: пониженное допускаемое напряжение кручения
    symbol: "[τ_кр]"
    unit: MPa
    default: 35
    range: 30 .. 40
    above: 0
  sigma_yield: {name: предел текучести, symbol: σ_т, unit: MPa, default: 440, range: 340 .. 650, above: 0}
  duty: {name: тип машины, choices: duties}

require:
  - {that: M_max > 0, else: "силы не изгибают вал: задайте хотя бы одну силу вне опор"}

functions:
  bending(left, right, F, x):
    formula: left * max(x, 0) + right * max(x - span, 0) - loads_moment(F, x_load, x)

steps:
  d_min:
    heading: Ориентировочный расчёт
    text: Сначала оцениваем диаметр только по кручению, с пониженным допускаемым напряжением
    name: ориентировочный диаметр
    symbol: d_min
    unit: mm
    solve: M_torque / shaft_Wp(d_min) <= tau_allow
  R_right_y:
    heading: Реакции и изгибающие моменты
    text: >-
      Вал рассматриваем как балку на двух опорах; положительные реакции направлены навстречу положительным
      силам. В вертикальной плоскости реакцию правой опоры находим из уравнения моментов
    name: вертикальная реакция правой опоры
    formula: far_reaction(F_y, x_load, span)
    symbol: R_By
    unit: kN
  R_left_y:
    text: Реакцию левой опоры находим из уравнения сил
    name: вертикальная реакция левой опоры
    formula: sum(F_y) - R_right_y
    symbol: R_Ay
    unit: kN
  R_right_z:
    text: Так же поступаем в горизонтальной плоскости. Для правой опоры получаем
    name: горизонтальная реакция правой опоры
    formula: far_reaction(F_z, x_load, span)
    symbol: R_Bz
    unit: kN
  R_left_z:
    text: Для левой опоры получаем
    name: горизонтальная реакция левой опоры
    formula: sum(F_z) - R_right_z
    symbol: R_Az
    unit: kN
  R_left:
    text: Полная нагрузка на левый подшипник равна
    name: реакция левой опоры
    formula: sqrt(R_left_y^2 + R_left_z^2)
    symbol: R_A
    unit: kN
  R_right:
    text: Полная нагрузка на правый подшипник равна
    name: реакция правой опоры
    formula: sqrt(R_right_y^2 + R_right_z^2)
    symbol: R_B
    unit: kN
  M_y(x):
    text: Изгибающий момент в сечении {x} создают силы, лежащие левее него. В вертикальной плоскости он равен
    name: момент в вертикальной плоскости
    args: {x: mm}
    formula: bending(R_left_y, R_right_y, F_y, x)
    symbol: M_в
    unit: kN*m
  M_z(x):
    text: В горизонтальной плоскости он равен
    name: момент в горизонтальной плоскости
    args: {x: mm}
    formula: bending(R_left_z, R_right_z, F_z, x)
    symbol: M_г
    unit: kN*m
  sections:
    text: Между силами эпюры прямолинейны, поэтому достаточно проверить сечения под силами и на опорах
    name: сечение
    formula: sort(join(0 mm, span, x_load))
    symbol: x
    unit: mm
  M_y:
    text: Вычисляем в этих сечениях моменты в вертикальной плоскости
    name: вертикальная плоскость
    formula: M_y(sections)
    symbol: M_в
    unit: kN*m
  M_z:
    text: Затем вычисляем моменты в горизонтальной плоскости
    name: горизонтальная плоскость
    formula: M_z(sections)
    symbol: M_г
    unit: kN*m
  M_total:
    text: Моменты двух плоскостей складываем геометрически
    name: суммарный момент
    formula: sqrt(M_y^2 + M_z^2)
    symbol: M
    unit: kN*m
  moments:
    table: {caption: Изгибающие моменты, columns: [sections, M_y, M_z, M_total]}
  scheme:
    figure:
      caption: Схемы нагружения вала и эпюры моментов
      task: true
      task_caption: Схемы нагружения вала
      panels:
        - title: Вертикальная плоскость
          sketch:
            - {line: [[min(sections), 0], [max(sections), 0]], style: bold}
            - {support: [0, 0], label: A}
            - {support: [span, 0], style: roller, label: B}
            - {force: [x_load, 0], when: F_y != 0, label: "{F_y=}"}
            - {dimension: [[0, 0], [span, 0]], side: below, label: "{span=}"}
        - {plot: [{diagram: M_y, x: sections}], y: {symbol: M_в}, height: 22}
        - title: Горизонтальная плоскость
          sketch:
            - {line: [[min(sections), 0], [max(sections), 0]], style: bold}
            - {support: [0, 0], label: A}
            - {support: [span, 0], style: roller, label: B}
            - {force: [x_load, 0], when: F_z != 0, label: "{F_z=}"}
            - {dimension: [[0, 0], [x_load, 0]], side: below, label: "{x_load=}", when: x_load != 0}
        - {plot: [{diagram: M_z, x: sections}], y: {symbol: M_г}, height: 22}
        - plot: [{steps: [M_torque], x: [min(sections), max(sections)]}]
          y: {symbol: M_кр, unit: kN*m}
          height: 14
    assumed: Принимаем в запас прочности, что крутящий момент действует по всей длине вала.
  M_max:
    text: Опасным является сечение с наибольшим суммарным моментом
    name: наибольший изгибающий момент
    formula: max(M_total)
    symbol: M_и
    unit: kN*m
  sigma:
    heading: Статическая прочность
    text: В опасном сечении напряжение изгиба равно
    name: напряжение изгиба
    formula: M_max / shaft_W(d_shaft)
    unit: MPa
  tau:
    text: Напряжение кручения в нём равно
    name: напряжение кручения
    formula: M_torque / shaft_Wp(d_shaft)
    unit: MPa
  sigma_eq:
    text: По энергетической теории прочности находим эквивалентное напряжение
    name: эквивалентное напряжение
    formula: von_mises(sigma, tau)
    symbol: σ_экв
    unit: MPa
  n_yield:
    text: Запас по пределу текучести равен
    name: запас по текучести
    formula: sigma_yield / sigma_eq
    symbol: n_т
  ok_static:
    text: Сравниваем его с наименьшим допустимым
    name: статическая прочность вала
    check: n_yield >= 1.4
    pass: Статическая прочность вала обеспечена.
    fail: Статическая прочность вала не обеспечена.
  sigma_end: {heading: Выносливость}
  K_bend: {}
  K_twist: {}
  n_s:
    text: У вращающегося вала напряжения изгиба меняются по симметричному циклу. Запас по ним равен
    name: запас по изгибу
    formula: sigma_end / (sigma * K_bend)
    symbol: n_σ
  n_t:
    text: >-
      Кручение считаем пульсирующим: его амплитуда и среднее значение равны половине наибольшего. Запас по
      нему равен
    name: запас по кручению
    formula: tau_ratio * sigma_end / (tau / 2 * (K_twist + psi_tau))
    symbol: n_τ
  n_fatigue:
    text: При совместном действии изгиба и кручения запас выносливости равен
    name: запас выносливости
    formula: gough_pollard(n_s, n_t)
    symbol: n
  n_allow:
    text: Требуемый запас зависит от типа машины; берём наименьший из рекомендуемых
    name: требуемый запас
    formula: duties.n(duty)
    symbol: "[n]"
  ok_fatigue:
    text: Проверяем условие выносливости
    name: выносливость вала
    check: n_fatigue >= n_allow
    pass: Выносливость вала обеспечена.
    fail: Выносливость вала не обеспечена.
  d_next:
    text: Оба запаса пропорциональны кубу диаметра, поэтому увеличиваем диаметр
    name: увеличенный диаметр вала
    when: not (ok_static and ok_fatigue)
    pick: Ra40
    from: d_shaft
    where: n_yield * (d_next / d_shaft)^3 >= 1.4 and n_fatigue * (d_next / d_shaft)^3 >= n_allow
    symbol: d′
    unit: mm
  d_final:
    name: принятый диаметр приводного вала
    cases:
      - {when: ok_static and ok_fatigue, formula: d_shaft}
      - {formula: d_next}
    symbol: d_пр
    unit: mm
    hide: true

find: [d_min, R_left, R_right, M_max, n_yield, n_fatigue, d_final]

conclusion:
  - when: ok_static and ok_fatigue
    text: Статическая прочность и выносливость вала обеспечены.
  - when: not (ok_static and ok_fatigue)
    text: Заданный вал тонок; принимаем {d_final=}.

instructions:
  - >-
    Считайте, что крутящий момент действует по всей длине приводного вала, а предел выносливости при кручении
    равен {tau_ratio}·{sigma_end}. Требуемые запасы берите наименьшими из рекомендуемых.

sheet:
  - text: >-
      Если вал слаб, увеличьте диаметр до подходящего размера {d_final} из ряда Ra40; иначе оставьте прежний.
  - heading: Контрольные вопросы
    items:
      - В каком порядке рассчитывают приводной вал?
      - Почему напряжения изгиба и кручения меняются в нём по разным циклам?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | M_torque | span | d_shaft | x_load     | F_y        | F_z
    1  | 7,56     | 700  | 110     | -130; 900  | 22,9; 5,87 | 63; -2,74
    2  | 1,22     | 350  | 60      | -65; 450   | 6,37; 1,82 | 17,5; -0,434
    3  | 1,62     | 400  | 70      | -74; 514   | 8,44; 1,99 | 23,2; -0,586
    4  | 2,21     | 450  | 70      | -84; 579   | 10,1; 2,33 | 27,7; -0,715
    5  | 2,98     | 500  | 80      | -93; 643   | 12,1; 3,12 | 33,2; -0,926
    6  | 3,89     | 550  | 90      | -102; 707  | 14,2; 3,92 | 38,9; -1,16
    7  | 5,88     | 625  | 100     | -116; 804  | 19,5; 5,06 | 53,5; -2,19
    8  | 9,83     | 775  | 120     | -144; 996  | 29,8; 7,78 | 81,9; -2,82
    9  | 13,7     | 875  | 130     | -163; 1125 | 35,7; 9,54 | 98,1; -3,26
    10 | 22,6     | 1050 | 150     | -195; 1350 | 51,3; 14,8 | 141; -5,03
    11 | 1,41     | 375  | 60      | -70; 482   | 7,31; 1,89 | 20,1; -0,58
    12 | 5,9      | 650  | 100     | -121; 836  | 19,5; 5,06 | 53,6; -1,56
    13 | 14,4     | 925  | 130     | -172; 1189 | 37,6; 9,44 | 103; -3,26
    14 | 1,53     | 375  | 70      | -70; 482   | 7,93; 2,02 | 21,8; -0,556
    15 | 6,68     | 675  | 100     | -125; 868  | 22,1; 5,24 | 60,7; -2,15
    16 | 14,8     | 950  | 140     | -176; 1221 | 38,6; 9,52 | 106; -3,18
    17 | 2,04     | 425  | 70      | -79; 546   | 9,26; 2,42 | 25,5; -0,753
    18 | 7,8      | 725  | 110     | -135; 932  | 23,7; 6,05 | 65; -2,12
    19 | 15,7     | 975  | 140     | -181; 1254 | 40,9; 9,57 | 112; -3,56
    20 | 2,63     | 475  | 80      | -88; 611   | 12; 2,92   | 32,9; -0,985
    21 | 8,54     | 750  | 110     | -139; 964  | 25,9; 6,74 | 71,2; -2,14
    22 | 18,2     | 1000 | 140     | -186; 1286 | 41,4; 12   | 114; -3,88
    23 | 3,38     | 525  | 80      | -98; 675   | 13,7; 3,3  | 37,6; -1,13
    24 | 10,6     | 800  | 120     | -149; 1029 | 32,2; 7,36 | 88,5; -2,65
    25 | 19,3     | 1000 | 150     | -186; 1286 | 44; 11,5   | 121; -4,6
    26 | 4,31     | 575  | 90      | -107; 739  | 15,7; 4,12 | 43,1; -1,58
    27 | 10,9     | 825  | 120     | -153; 1061 | 28,3; 7,83 | 77,7; -2,69
    28 | 20,9     | 1025 | 150     | -190; 1318 | 47,5; 13,6 | 131; -4,93
    29 | 4,77     | 600  | 90      | -111; 771  | 17,3; 4,14 | 47,7; -1,48
    30 | 12,3     | 850  | 130     | -158; 1093 | 31,9; 9,35 | 87,7; -2,83

random:
  rows: [{from: variants}]
  draw:
    M_torque: {spread: 5 %}
    x_load: {spread: 10 %}
    span: {range: "0.72 * x_load[2] .. 0.82 * x_load[2]", step: 10}
    F_y: {spread: 5 %}
    F_z: {spread: 5 %}
    tau_allow: {step: 1}
    sigma_yield: {range: 380 .. 520, step: 10}
    duty: {}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {beta_surf: 1.1}
    expect:
      d_min: 102.779
      R_left: 79.3100
      R_right: 15.4869
      M_max: 8.71873
      sigma_eq: 82.0745
      n_yield: 5.36099
      ok_static: true
      n_s: 1.74643
      n_t: 5.68318
      n_fatigue: 1.66939
      n_allow: 1.10000
      ok_fatigue: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      x_load: [-90, 320, 850]
      F_y: [12, 55, -9]
      F_z: [7, -41, 16]
      duty: automatic
      shaft_steel: steel45-normalized
    expect:
      R_left: 48.6930
      R_right: 12.6732
      M_max: 12.8520
      n_fatigue: 0.922673
      n_allow: 1.40000
      ok_fatigue: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {sigma_yield: 114}
    expect: {ok_static: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {sigma_yield: 116}
    expect: {ok_static: true}
  - name: силы приложены к опорам
    set: {x_load: [0, 700]}
    refused: true

invariants:
  - name: сила посередине пролёта даёт момент, равный четверти её произведения на пролёт
    set: {span: 700, x_load: [350]}
    holds: M_max == sqrt(F_y[1]^2 + F_z[1]^2) * span / 4
    draws: 30
  - name: запасы пропорциональны кубу диаметра
    change: {d_shaft: 2 * d_shaft}
    holds: new(n_yield) == 8 * n_yield and new(n_fatigue) == 8 * n_fatigue
    draws: 30
  - name: эпюры замыкаются на концах вала
    holds: M_total[1] + M_total[-1] <= 1e-9 * M_max
    draws: 30
  - name: вал принятого диаметра проходит обе проверки
    change: {d_shaft: d_final}
    holds: new(ok_static) and new(ok_fatigue)
    draws: 15
