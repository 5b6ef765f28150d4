format: 1
title: Расчёт листового валка на прочность
section: §1.1, практическая работа № 1
aim: Проверить статическую прочность листового валка и найти его самый слабый элемент.
statement: >-
  Валок клети дуо прокатывает полосу шириной {B_strip} с усилием {P}. К его хвостовику приложен крутящий момент
  {M_torque}. Построить эпюру изгибающих моментов. Найти запасы прочности бочки, шейки и хвостовика и сравнить их
  с допустимым.
include: [rolling-mill/parts/report, rolling-mill/parts/marks]

given:
  D_barrel: {name: диаметр бочки, symbol: D, unit: m, range: 0.5 .. 0.9, above: 0}
  L_barrel: {name: длина бочки, symbol: L, unit: m, range: 1.3 .. 2.0, above: 0}
  A_span: {range: 1.9 .. 2.5}
  d_neck: {range: 0.3 .. 0.7}
  l_neck: {range: 0.4 .. 0.8}
  tail: {default: wobbler}
  d_tail: {range: 0.25 .. 0.5}
  b_key: {default: 0.09, range: 0.05 .. 0.12, editorial: "В пособии не задано, принято для примера."}
  h_key: {default: 0.028, range: 0.015 .. 0.04, editorial: "В пособии не задано, принято для примера."}
  b_blade: {default: 0.54, range: 0.5 .. 0.6}
  c_blade: {default: 0.12, range: 0.1 .. 0.14}
  s_blade: {default: 0.2, range: 0.15 .. 0.25}
  f_blade: {default: 0.2, range: 0.18 .. 0.22}
  x_blade: {default: 0.1, range: 0.06 .. 0.25}
  e_blade: {default: 0.035, range: 0.03 .. 0.04}
  eta_blade: {}
  B_strip: {name: ширина полосы, symbol: B, unit: m, range: 0.9 .. 1.8, above: 0}
  P: {name: усилие прокатки, unit: kN, range: 3000 .. 9000, above: 0}
  M_torque: {range: 100 .. 500}
  material: {default: steel}
  grade: {}
  sigma_u: {range: 400 .. 1000}
  k_shear: {}
  n_allow: {}

require:
  - {that: B_strip <= L_barrel, else: полоса не может быть шире бочки}
  - {that: L_barrel < A_span, else: бочка должна помещаться между опорами}
  - {that: d_neck < D_barrel, else: шейка должна быть тоньше бочки}

steps:
  q:
    heading: Расчётная схема
    text: Валок рассматриваем как балку на двух опорах. Усилие прокатки равномерно распределено по ширине полосы
    name: погонная нагрузка
    formula: P / B_strip
    unit: kN/m
    ref: §1.1
  R:
    text: Полоса идёт посередине бочки, поэтому реакции опор одинаковы
    name: реакция опоры
    formula: P / 2
    unit: kN
    ref: §1.1
  # Distances from the drive-side support, for the figure.
  x_barrel: {formula: (A_span - L_barrel) / 2, unit: m, hide: true}
  x_strip: {formula: (A_span - B_strip) / 2, unit: m, hide: true}
  M(x):
    args: {x: m}
    formula: R * x - q / 2 * (max(x - x_strip, 0)^2 - max(x - x_strip - B_strip, 0)^2)
    unit: MN*m
    hide: true
  scheme:
    figure:
      caption: Схема нагружения валка и эпюра изгибающих моментов
      task: true
      task_caption: Схема нагружения валка
      over: {variable: x, unit: m, from: 0, to: A_span}
      panels:
        - height: 24
          sketch:
            - {shaft: [x_barrel - 1.5 * l_neck, x_barrel], diameter: d_tail, when: tail != "blade"}
            - {shaft: [x_barrel - 1.5 * l_neck, x_barrel], diameter: s_blade, when: tail == "blade"}
            - {shaft: [x_barrel - l_neck, A_span - x_barrel + l_neck], diameter: d_neck}
            - {shaft: [x_barrel, A_span - x_barrel], diameter: D_barrel, fill: grey}
            - {axis: [[x_barrel - 1.5 * l_neck, 0], [0.36 * A_span, 0]]}
            - {axis: [[0.56 * A_span, 0], [A_span - x_barrel + l_neck, 0]]}
            - {load: [[x_strip, D_barrel/2], [A_span - x_strip, D_barrel/2]], label: "{q=}"}
            - {force: [0, -d_neck/2], direction: up, label: "{R=}", side: left}
            - {force: [A_span, -d_neck/2], direction: up, label: "{R=}", side: right}
            - {torque: [x_barrel - 1.25 * l_neck, 0], label: "{M_torque=}"}
            - dimension: [[x_strip, D_barrel/2], [A_span - x_strip, D_barrel/2]]
              side: above
              label: "{B_strip=}"
            - dimension: [[A_span - x_barrel, d_neck/2], [A_span - x_barrel + l_neck, d_neck/2]]
              side: above
              label: "{l_neck=}"
            - dimension: [[x_barrel, -D_barrel/2], [A_span - x_barrel, -D_barrel/2]]
              side: below
              label: "{L_barrel=}"
            - {dimension: [[0, -d_neck/2], [A_span, -d_neck/2]], side: below, label: "{A_span=}"}
            - dimension: [[A_span/2, -D_barrel/2], [A_span/2, D_barrel/2]]
              side: inside
              label: "{D_barrel=}"
            - dimension: [[A_span - x_barrel + l_neck, -d_neck/2], [A_span - x_barrel + l_neck, d_neck/2]]
              side: right
              label: "{d_neck=}"
            - dimension: [[x_barrel - 1.5 * l_neck, -d_tail/2], [x_barrel - 1.5 * l_neck, d_tail/2]]
              when: tail != "blade"
              side: left
              label: "{d_tail}"
        - height: 24
          plot: [{diagram: M(x), at: [x_strip, A_span/2, A_span - x_strip]}]

  M_bend:
    heading: Бочка
    text: Изгибающий момент достигает наибольшего значения посередине бочки. Находим его
    name: наибольший изгибающий момент
    formula: P / 4 * (A_span - B_strip / 2)
    symbol: M_из
    unit: MN*m
    ref: (1.4)
  sigma_barrel:
    text: Бочка намного толще шейки, и кручением в ней пренебрегаем. Напряжение изгиба находим
    name: напряжение изгиба в бочке
    formula: M_bend / shaft_W(D_barrel)
    symbol: σ_б
    unit: MPa
    ref: (1.3)
  sigma_neck:
    heading: Шейка
    text: Опасное сечение шейки лежит в галтели, у торца бочки. Напряжение изгиба в нём находим
    name: напряжение изгиба в шейке
    formula: P * l_neck / (0.4 * d_neck^3)
    symbol: σ_ш
    unit: MPa
    ref: (1.5)
  roll: {include: rolling-mill/parts/roll}

find: [n_barrel, n_neck, n_tail]

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что такое прочность детали и зачем её проверяют расчётом?
      - В каком порядке ведут проверочный расчёт детали клети?
      - Как устроен валок листового стана дуо и из каких элементов он состоит?
      - Как записать условие прочности через напряжения и через коэффициент запаса?
      - Что понимают под статической прочностью?

variants:
  ref: табл. 1.2
  table: |
    N  | grade   | D_barrel, m | L_barrel, m | A_span, m | d_neck, m | l_neck, m | d_tail, m | P, kN | B_strip, m | sigma_u, MPa | M_torque, kN*m
    1  | U15KhNM | 0,85        | 1,4         | 2,15      | 0,6       | 0,75      | 0,42      | 8000  | 1,0        | 700          | 450
    2  | U15KhNM | 0,8         | 1,5         | 2,0       | 0,5       | 0,7       | 0,4       | 8000  | 1,1        | 700          | 400
    3  | U15KhNM | 0,9         | 1,6         | 2,2       | 0,7       | 0,8       | 0,45      | 8000  | 1,1        | 700          | 500
    4  | U15KhNM | 0,7         | 1,7         | 2,2       | 0,5       | 0,6       | 0,3       | 7000  | 1,2        | 680          | 180
    5  | U15KhNM | 0,75        | 1,5         | 2,1       | 0,55      | 0,65      | 0,35      | 7000  | 1,1        | 680          | 250
    6  | U15KhNM | 0,6         | 1,4         | 2,0       | 0,4       | 0,5       | 0,3       | 6000  | 1,0        | 680          | 150
    7  | 55Kh    | 0,65        | 1,4         | 2,0       | 0,45      | 0,55      | 0,35      | 6000  | 1,0        | 650          | 250
    8  | 55Kh    | 0,5         | 1,3         | 1,9       | 0,3       | 0,4       | 0,25      | 3200  | 0,9        | 650          | 100
    9  | 55Kh    | 0,55        | 1,3         | 1,9       | 0,35      | 0,45      | 0,3       | 4500  | 0,9        | 650          | 150
    10 | 60KhN   | 0,8         | 2,0         | 2,5       | 0,6       | 0,7       | 0,5       | 9000  | 1,8        | 580          | 500
    11 | 60KhN   | 0,9         | 1,7         | 2,1       | 0,7       | 0,7       | 0,4       | 8000  | 1,2        | 580          | 300

# The proportions are those of the variants, and the loads follow from the sizes.
random:
  rows:
    - table: |
        grade   | sigma_u, MPa
        U15KhNM | 700
        U15KhNM | 680
        55Kh    | 650
        55KhN   | 620
        60KhN   | 580
  draw:
    D_barrel: {range: 0.55 .. 0.9, step: 0.01}
    L_barrel: {range: 1.7 * D_barrel .. 2.6 * D_barrel, step: 0.05}
    d_neck: {range: 0.6 * D_barrel .. 0.78 * D_barrel, step: 0.01}
    l_neck: {range: d_neck .. 1.35 * d_neck, step: 0.01}
    A_span: L_barrel + l_neck
    d_tail: {range: 0.65 * d_neck .. 0.85 * d_neck, step: 0.01}
    B_strip: {range: 0.65 * L_barrel .. 0.85 * L_barrel, step: 0.05}
    P: {range: 0.035 * sigma_u * d_neck^3 / l_neck .. 0.075 * sigma_u * d_neck^3 / l_neck, step: 100}
    M_torque: {range: 0.006 * sigma_u * d_tail^3 .. 0.0098 * sigma_u * d_tail^3, step: 5}
  require:
    - {that: 25 mm <= M_torque / P <= 65 mm}

examples:
  - name: пример из пособия
    ref: §1.1
    variant: 1
    printed:
      M_bend: 3.3 MN*m
      sigma_barrel: 53.73 MPa
      sigma_neck: 69.44 MPa
      tau_neck: 10.42 MPa
      sigma_eq_neck: 71.75 MPa
      tau_tail: 86.03 MPa
      tau_u: 490 MPa
      n_barrel: 13.03
      n_neck: 9.76
      n_tail: 5.70
  - {name: полоса шире бочки, set: {B_strip: 1.41}, refused: true}
  - {name: паз доходит до оси хвостовика, set: {tail: keyed, h_key: 0.21}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 5
    expect:
      q: 6363.64 kN/m
      R: 3500 kN
      x_barrel: 0.3000 m
      x_strip: 0.5000 m
      M_bend: 2712.5 kN*m
      sigma_barrel: 64.2963 MPa
      sigma_eq_neck: 69.5971 MPa
      tau_tail: 82.5907 MPa
      n_barrel: 10.576
      n_neck: 9.77053
      n_tail: 5.76336
      n_min: 5.76336
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 4
    set: {tail: keyed, k_shear: 0.65, n_allow: 7}
    expect:
      sigma_barrel: 81.6327 MPa
      sigma_eq_neck: 84.9207 MPa
      tau_tail: 34.4285 MPa
      n_barrel: 8.330
      n_neck: 8.00747
      n_tail: 12.8382
      n_min: 8.00747
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 2
    set: {tail: blade, s_blade: 0.23, material: cast_iron, sigma_u: 450}
    expect:
      sigma_barrel: 56.6406 MPa
      sigma_eq_neck: 114.801 MPa
      tau_tail: 56.0106 MPa
      sigma_eq_blade: 57.5051 MPa
      sigma_u_low: 400.0 MPa
      sigma_u_high: 500.0 MPa
      n_barrel: 7.94483
      n_neck: 3.91982
      n_tail: 5.62393
      n_min: 3.91982
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 7
    set: {tail: blade, x_blade: 0.02, e_blade: 0.01}
    expect:
      sigma_barrel: 81.9299 MPa
      sigma_eq_neck: 93.6007 MPa
      tau_tail: 46.2963 MPa
      sigma_eq_blade: 10.3098 MPa
      n_barrel: 7.93361
      n_neck: 6.94439
      n_tail: 9.828
      n_min: 6.94439
      strength_ok: true

invariants:
  - name: двойная нагрузка вдвое снижает наименьший запас
    change: {P: 2 * P, M_torque: 2 * M_torque}
    holds: new(n_min) == n_min / 2
  - name: чем шире полоса, тем меньше изгибающий момент
    when: B_strip < L_barrel
    change: {B_strip: L_barrel}
    holds: new(M_bend) < M_bend
  - name: суммарное напряжение не меньше напряжения изгиба
    holds: sigma_eq_neck >= sigma_neck
  - name: эпюра моментов симметрична и согласуется с формулой (1.4)
    holds: M(A_span / 2) == M_bend and M(A_span - x_strip / 2) == R * x_strip / 2

errata:
  - ref: §1.1, пример
    printed: запас бочки записан как 700/57,73
    right: 700/53,73
    why: Напряжение в бочке равно 53,73 МПа, и напечатанный запас 13,03 получен именно из него.
  - ref: §1.1, пример
    printed: ссылки на формулы (1.2), (1.1), (1.3), (1.4)
    right: (1.4), (1.3), (1.5), (1.6)
    why: В примере применены именно эти формулы.
    steps: []
