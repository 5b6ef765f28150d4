format: 1
part: true
title: Валок как балка на двух опорах
include: [polymer-rolls/parts/roll-section, common/sections]

# The including spec defines the torques Mt_drive and Mt_pass, and the loads of the two planes:
# q_v, F1_v, F2_v and q_h, F1_h, F2_h.
functions:
  resultant(u, v): {formula: sqrt(u^2 + v^2)}

given:
  D_barrel: {name: диаметр бочки, symbol: d_1, unit: m, above: 0}
  D_neck: {name: диаметр шейки, symbol: d_2, unit: m, above: 0}
  D_end: {name: диаметр конца валка, symbol: d_3, unit: m, above: 0}
  d_bore: {name: диаметр центрального отверстия, symbol: d_0, unit: m, min: 0}
  l_barrel: {name: длина бочки, symbol: l_1, unit: m, above: 0}
  l_neck: {name: расстояние от опоры до бочки, symbol: l_2, unit: m, min: 0}
  l_end: {name: вылет шестерни за опору, symbol: l_3, unit: m, min: 0}
  alpha_gear: {name: угол зацепления, symbol: α, unit: deg, default: 20, range: 15 .. 25, min: 0, below: 90}
  E: {name: модуль упругости, unit: MPa, range: 100000 .. 210000, above: 0}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, above: 0}
  f_allow: {name: допускаемый прогиб, symbol: "[f]", unit: mm, default: 0.25, range: 0.1 .. 0.5, above: 0}

require:
  - that: d_bore < min(D_barrel, D_neck, D_end)
    else: отверстие должно быть меньше диаметров бочки, шейки и конца валка
  - that: keyway_fits(D_end, d_bore, t_key) and J_end > 0
    else: шпоночный паз не помещается в стенке конца валка

steps:
  span:
    heading: Расчётная схема
    text: >-
      Валок рассматриваем как ступенчатую балку с двумя консолями: на левой сидит фрикционная шестерня, на правой —
      приводная. Находим расстояние между опорами
    name: расстояние между опорами
    formula: l_barrel + 2 * l_neck
    symbol: l
    unit: m
    ref: §3.4.1
  x_D: {formula: l_neck + l_barrel, unit: m, hide: true}
  x_K: {formula: span + l_end, unit: m, hide: true}
  scheme:
    figure:
      caption: Расчётная схема валка
      task: true
      sketch:
        - {shaft: [-l_end, x_K], diameter: D_end}
        - {shaft: [0, span], diameter: D_neck}
        - {shaft: [l_neck, x_D], diameter: D_barrel, fill: grey}
        - {shaft: [-l_end, x_K], diameter: d_bore, style: dashed, when: d_bore > 0}
        - {axis: [[-l_end, 0], [x_K, 0]]}
        - {support: [0, -D_neck / 2], label: A}
        - {support: [span, -D_neck / 2], style: roller, label: B}
        - {text: [[l_neck, span / 2, x_D], -D_barrel / 2], side: below, label: [C, E, D]}
        - {load: [[l_neck, D_barrel / 2], [x_D, D_barrel / 2]], label: "{q_v}; {q_h}"}
        - {force: [-l_end, D_end / 2], label: "{F1_v}; {F1_h}"}
        - {force: [x_K, D_end / 2], label: "{F2_v}; {F2_h}"}
        - {dimension: [[-l_end, -D_end / 2], [0, -D_neck / 2]], side: below, label: "{l_end=}"}
        - {dimension: [[0, -D_neck / 2], [l_neck, -D_barrel / 2]], side: below, label: "{l_neck}"}
        - {dimension: [[l_neck, -D_barrel / 2], [x_D, -D_barrel / 2]], side: below, label: "{l_barrel=}"}
        - {dimension: [[x_D, -D_barrel / 2], [span, -D_neck / 2]], side: below, label: "{l_neck}"}
        - {dimension: [[span, -D_neck / 2], [x_K, -D_end / 2]], side: below, label: "{l_end}"}
        - {dimension: [[-l_end, -d_bore / 2], [-l_end, d_bore / 2]], side: left, label: "{d_bore}", when: d_bore > 0}
        - {dimension: [[x_K, -D_end / 2], [x_K, D_end / 2]], side: right, label: "{D_end}"}
        - {dimension: [[l_neck / 2, -D_neck / 2], [l_neck / 2, D_neck / 2]], side: inside, label: "{D_neck}"}
        - {dimension: [[span / 2, -D_barrel / 2], [span / 2, D_barrel / 2]], side: inside, label: "{D_barrel}"}
    note: Стрелки показывают положительное направление нагрузок в каждой из двух плоскостей.

  J_barrel:
    heading: Характеристики сечений
    text: Бочка имеет кольцевое сечение. Находим его момент инерции
    name: момент инерции бочки
    formula: ring_J(D_barrel, d_bore)
    symbol: J_1
    unit: m^4
    ref: §3.4
  W_barrel:
    text: Находим момент сопротивления бочки
    name: момент сопротивления бочки
    formula: section_W(J_barrel, D_barrel)
    symbol: W_1
    unit: m^3
    ref: §3.4
    instruction: true
  EJ_barrel:
    text: Находим жёсткость бочки при изгибе
    formula: E * J_barrel
    symbol: EJ_1
    unit: MN*m^2
    ref: §3.4.8
  J_neck:
    text: Так же находим момент инерции шейки
    name: момент инерции шейки
    formula: ring_J(D_neck, d_bore)
    symbol: J_2
    unit: m^4
    ref: §3.4
  W_neck:
    text: Находим момент сопротивления шейки
    name: момент сопротивления шейки
    formula: section_W(J_neck, D_neck)
    symbol: W_2
    unit: m^3
    ref: §3.4
  EJ_neck:
    text: Находим жёсткость шейки при изгибе
    formula: E * J_neck
    symbol: EJ_2
    unit: MN*m^2
    ref: §3.4.8
  J_end:
    text: Находим момент инерции конца валка
    name: момент инерции конца валка
    symbol: J_3
    unit: m^4
    ref: §3.4
    instruction: true
    cases:
      - when: b_key == 0 or t_key == 0
        text: шпоночного паза нет
        formula: ring_J(D_end, d_bore)
      - text: из кольца вычитаем шпоночный паз
        formula: ring_J(D_end, d_bore) - keyway_J(D_end, b_key, t_key)
  W_end:
    text: Находим момент сопротивления конца валка
    name: момент сопротивления конца валка
    formula: section_W(J_end, D_end)
    symbol: W_3
    unit: m^3
    ref: §3.4
  EJ_end:
    text: Находим жёсткость конца валка при изгибе
    formula: E * J_end
    symbol: EJ_3
    unit: MN*m^2
    ref: §3.4.8

  unit_diagrams:
    heading: Единичные эпюры
    text: >-
      Прогибы будем находить по правилу Верещагина. Единичную силу прикладываем посередине бочки, затем поровну
      к её краям и поровну к шестерням.
    figure:
      caption: Единичные эпюры моментов для середины бочки, её краёв и шестерён
      x: {unit: m}
      panels:
        - sketch:
            - {line: [[-l_end, 0], [x_K, 0]], style: bold}
            - {support: [0, 0], label: A}
            - {support: [span, 0], style: roller, label: B}
            - {point: [[-l_end, l_neck, x_D, x_K], 0], label: [K, C, D, K], side: above}
        - height: 14
          y: {symbol: m_E, unit: m}
          plot: [{diagram: [0, 0, span / 4, 0, 0], x: [-l_end, 0, span / 2, span, x_K]}]
        - height: 12
          y: {symbol: m_C, unit: m}
          plot: [{diagram: [0, 0, l_neck / 2, l_neck / 2, 0, 0], x: [-l_end, 0, l_neck, x_D, span, x_K]}]
        - height: 12
          y: {symbol: m_K, unit: m}
          plot: [{diagram: [0, -l_end / 2, -l_end / 2, 0], x: [-l_end, 0, span, x_K]}]
    editorial: В формулах (3.28)–(3.33) исправлены знаки и множители; они заново выведены по интегралу Мора.
  a:
    text: Площадь первой эпюры на половине бочки одинакова для обеих плоскостей
    formula: l_barrel / 2 * (l_neck / 2 + l_barrel / 8)
    unit: m^2
    ref: §3.4.8
  b:
    text: Находим статический момент этой площади относительно края бочки
    formula: l_barrel^2 / 8 * (l_neck / 2 + l_barrel / 6)
    symbol: S
    unit: m^3
    ref: §3.4.8

  vertical:
    heading: Изгиб в вертикальной плоскости
    use: polymer-rolls/parts/roll-plane
    same: [l_barrel, l_neck, l_end, span, EJ_barrel, EJ_neck, EJ_end, a, b]
    with: {q: q_v, F1: F1_v, F2: F2_v}
    results: {V_A: R_A, V_B: R_B, f_mid_v: f_mid, f_edge_v: f_edge, f_gear_v: f_gear}
    symbols:
      R_A: V_A
      R_B: V_B
      R_sum: ΣV
      F_sum: ΣR
      M_A: M_xA
      M_C: M_xC
      M_E: M_xE
      M_D: M_xD
      M_B: M_xB
      f_mid: f_yE
      f_edge: f_yC
      f_gear: f_yK
    index: в
    names: {R_A: вертикальная реакция левой опоры, R_B: вертикальная реакция правой опоры}
  horizontal:
    heading: Изгиб в горизонтальной плоскости
    use: polymer-rolls/parts/roll-plane
    same: [l_barrel, l_neck, l_end, span, EJ_barrel, EJ_neck, EJ_end, a, b]
    with: {q: q_h, F1: F1_h, F2: F2_h}
    results: {H_A: R_A, H_B: R_B, f_mid_h: f_mid, f_edge_h: f_edge, f_gear_h: f_gear}
    symbols:
      R_A: H_A
      R_B: H_B
      R_sum: ΣH
      F_sum: ΣP
      M_A: M_yA
      M_C: M_yC
      M_E: M_yE
      M_D: M_yD
      M_B: M_yB
      f_mid: f_xE
      f_edge: f_xC
      f_gear: f_xK
    index: г
    names: {R_A: горизонтальная реакция левой опоры, R_B: горизонтальная реакция правой опоры}

  M_A:
    heading: Суммарные моменты
    text: Моменты двух плоскостей складываем геометрически. Момент над опорой A находим
    name: изгибающий момент над опорой A
    formula: resultant(vertical.M_A, horizontal.M_A)
    symbol: M_иA
    unit: kN*m
    ref: (3.24)
  M_C:
    text: Момент у левого края бочки находим
    name: изгибающий момент у левого края бочки
    formula: resultant(vertical.M_C, horizontal.M_C)
    symbol: M_иC
    unit: kN*m
    ref: (3.24)
  M_E:
    text: Экстремумы двух плоскостей относим к одному сечению E и складываем
    name: суммарный изгибающий момент в средней части бочки
    formula: resultant(vertical.M_E, horizontal.M_E)
    symbol: M_иE
    unit: kN*m
    ref: (3.24)
  M_D:
    text: Момент у правого края бочки находим
    name: изгибающий момент у правого края бочки
    formula: resultant(vertical.M_D, horizontal.M_D)
    symbol: M_иD
    unit: kN*m
    ref: (3.24)
  M_B:
    text: Момент над опорой B находим
    name: изгибающий момент над опорой B
    formula: resultant(vertical.M_B, horizontal.M_B)
    symbol: M_иB
    unit: kN*m
    ref: (3.24)
  Mt_mid:
    text: Вдоль бочки крутящий момент растёт линейно от {Mt_pass} до {Mt_drive}. Посередине он равен их полусумме
    name: крутящий момент в сечении E
    formula: (Mt_pass + Mt_drive) / 2
    symbol: M_крE
    unit: kN*m
    ref: §3.4.6
  diagrams:
    figure:
      caption: Эпюры изгибающих моментов в вертикальной и горизонтальной плоскостях, суммарного и крутящего моментов
      over: {variable: x, unit: m, from: -l_end, to: x_K}
      panels:
        - sketch:
            - {line: [[-l_end, 0], [x_K, 0]], style: bold}
            - {support: [0, 0], label: A}
            - {support: [span, 0], style: roller, label: B}
            - {point: [[l_neck, x_D], 0], label: [C, D], side: above}
        - height: 24
          y: {symbol: M_x, unit: kN*m}
          plot: [{diagram: vertical.M(x), at: [0, l_neck, x_D, span]}]
        - height: 24
          y: {symbol: M_y, unit: kN*m}
          plot: [{diagram: horizontal.M(x), at: [0, l_neck, x_D, span]}]
        - height: 24
          y: {symbol: M_и, unit: kN*m}
          plot: [{diagram: "resultant(vertical.M(x), horizontal.M(x))", at: [0, l_neck, x_D, span]}]
        - height: 16
          y: {symbol: M_кр, unit: kN*m}
          plot: [{diagram: [Mt_pass, Mt_pass, Mt_drive, Mt_drive], x: [-l_end, l_neck, x_D, x_K]}]

  sigma_A:
    heading: Проверка прочности
    text: Валок испытывает изгиб с кручением; применяем третью теорию прочности. Напряжение над опорой A находим
    name: эквивалентное напряжение над опорой A
    formula: resultant(M_A, Mt_pass) / W_end
    unit: MPa
    ref: (3.25)
  sigma_C:
    text: Напряжение в шейке у левого края бочки находим
    name: эквивалентное напряжение у левого края бочки
    formula: resultant(M_C, Mt_pass) / W_neck
    unit: MPa
    ref: (3.25)
  sigma_E:
    text: Напряжение в средней части бочки находим
    name: эквивалентное напряжение в сечении E
    formula: resultant(M_E, Mt_mid) / W_barrel
    unit: MPa
    ref: (3.25)
  sigma_D:
    text: Напряжение в шейке у правого края бочки находим
    name: эквивалентное напряжение у правого края бочки
    formula: resultant(M_D, Mt_drive) / W_neck
    unit: MPa
    ref: (3.25)
  sigma_B:
    text: Напряжение над опорой B находим
    name: эквивалентное напряжение над опорой B
    formula: resultant(M_B, Mt_drive) / W_end
    unit: MPa
    ref: (3.25)
  sigma_max:
    text: Выбираем наибольшее из напряжений
    name: наибольшее эквивалентное напряжение
    formula: max(sigma_A, sigma_C, sigma_E, sigma_D, sigma_B)
    unit: MPa
    ref: §3.4.7
  strength_ok:
    text: Сравниваем его с допускаемым
    name: прочность валка
    check: sigma_max <= sigma_allow
    pass: Прочность валка обеспечена.
    fail: Прочность валка не обеспечена.
    ref: §3.4.7

  f_mid:
    heading: Проверка жёсткости
    text: Прогибы двух плоскостей складываем геометрически. Прогиб середины бочки находим
    name: прогиб середины бочки
    formula: resultant(f_mid_h, f_mid_v)
    symbol: f_E
    unit: mm
    ref: (3.27)
  f_edge:
    text: Прогиб краёв бочки находим
    name: прогиб краёв бочки
    formula: resultant(f_edge_h, f_edge_v)
    symbol: f_C
    unit: mm
    ref: (3.27)
  f_gear:
    text: Прогиб под шестернями находим
    name: прогиб под шестернями
    formula: resultant(f_gear_h, f_gear_v)
    symbol: f_K
    unit: mm
    ref: (3.27)
  stiffness_ok:
    text: На толщину листа влияет прогиб бочки. Сравниваем его с допускаемым
    name: жёсткость валка
    check: max(f_mid, f_edge) <= f_allow
    pass: Жёсткость валка обеспечена.
    fail: Жёсткость валка не обеспечена.
    ref: §3.4.8

instructions:
  - >-
    Прогиб {f_mid} находите по интегралу Мора для ступенчатого валка в каждой из двух плоскостей и складывайте
    геометрически. Готовыми формулами (3.28)–(3.33) не пользуйтесь.
  - >-
    Момент {M_E} составляйте из экстремальных моментов на бочке в двух плоскостях. Крутящий момент в сечениях A
    и C равен {Mt_pass}, в сечениях D и B — {Mt_drive}, в сечении E — их полусумме.
  - >-
    Сечения A и B имеют диаметр конца валка, C и D — диаметр шейки. Моменты сопротивления везде находите с
    учётом отверстия, а напряжения — по третьей теории прочности.

errata:
  - ref: (3.28), (3.29)
    printed: в скобке при сумме сил на шестернях второе слагаемое вычитается
    right: оно прибавляется
    why: По §3.4.3 момент этих сил на бочке равен −F·(l₂ + l₃ + z). Метод перемещений подтверждает исправление.
    steps: [f_mid]
  - ref: (3.30)–(3.33)
    printed: >-
      та же ошибка в знаке; лишний множитель 0,5 при сумме реакций; l₂²·l₃/6 вместо l₂³/6; в формуле (3.33)
      силы P вместо R
    right: формулы заново выведены по интегралу Мора
    why: Исправленные формулы подтверждает метод перемещений. Часть искажений может относиться лишь к нашей копии.
    steps: [f_mid]
  - ref: §3.4.6
    printed: крутящий момент в сечениях A и C равен моменту ведущего валка
    right: он равен моменту, передаваемому на второй валок
    why: Так он взят в обоих примерах пособия.
