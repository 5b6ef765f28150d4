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

tables:
  duties:
    title: Требуемый запас выносливости
    ref: разд. «Приводные валы»
    table: |
      duty      | label               | n
      universal | универсальный пресс | 1,1
      automatic | пресс-автомат       | 1,4

given:
  M_torque: {}
  span: {name: расстояние между опорами, symbol: l, unit: mm, default: 700, range: 500 .. 900, above: 0}
  x_load:
    name: координаты сил от левой опоры
    symbol: a
    unit: mm
    default: [-130, 900]
    range: -200 .. 1100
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
    range: -70 .. 70
    length: x_load
  d_shaft: {name: диаметр вала, symbol: d, unit: mm, default: 110, range: 90 .. 140, above: 0}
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
    assumed: В запас прочности принято, что крутящий момент действует по всей длине вала.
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

find: [d_min, R_left, R_right, M_max, n_yield, n_fatigue]

random:
  vary: [M_torque, span, d_shaft, shaft_steel, duty]
  require:
    - {that: ok_static and ok_fatigue, else: вал должен быть прочным}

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
  - name: запасы пропорциональны кубу диаметра
    change: {d_shaft: 2 * d_shaft}
    holds: new(n_yield) == 8 * n_yield and new(n_fatigue) == 8 * n_fatigue
  - name: эпюры замыкаются на концах вала
    holds: M_total[1] + M_total[-1] <= 1e-9 * M_max
