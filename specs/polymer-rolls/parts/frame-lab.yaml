format: 1
part: true
title: Усилия, напряжения и прогиб станины лабораторных вальцов
ref: §3.2
include: [polymer-rolls/parts/frame-stand, common/sections]

given:
  P: {default: 40, range: 15 .. 150}
  l: {name: расстояние между осями стоек, unit: m, default: 0.65, range: 0.4 .. 1.3, above: 0}
  h1: {default: 0.2, range: 0.15 .. 0.4}
  c: {default: 0.0275, range: 0.015 .. 0.06}
  E: {default: 100000}
  H_post: {name: высота сечения стойки, symbol: H_1, unit: mm, default: 125, range: 90 .. 260, above: 0}
  b_post: {name: ширина сечения стойки, symbol: b_1, unit: mm, default: 80, range: 70 .. 150, above: 0}
  d_post: {name: ширина выреза стойки, symbol: d_1, unit: mm, default: 60, range: 30 .. 110, min: 0}
  H_base: {name: высота сечения основания, symbol: H_2, unit: mm, default: 55, range: 40 .. 140, above: 0}
  b_base: {name: ширина сечения основания, symbol: b_2, unit: mm, default: 80, range: 70 .. 150, above: 0}
  d_base: {name: ширина выреза основания, symbol: d_2, unit: mm, default: 22, range: 15 .. 40, min: 0}
  H_trav: {name: высота сечения траверсы, symbol: H_3, unit: mm, default: 80, range: 50 .. 180, above: 0}
  b_trav: {name: ширина сечения траверсы, symbol: b_3, unit: mm, default: 80, range: 70 .. 150, above: 0}
  d_trav: {name: ширина выреза траверсы, symbol: d_3, unit: mm, default: 22, range: 15 .. 40, min: 0}
  traverse: {name: траверса, choices: {elastic: упругая, rigid: нерастяжимая}}
  sigma_allow_bend:
    name: допускаемое напряжение при изгибе
    symbol: "[σ]_и"
    unit: MPa
    default: 41
    range: 30 .. 60
    above: 0
  sigma_allow_tens:
    name: допускаемое напряжение при растяжении
    symbol: "[σ]_р"
    unit: MPa
    default: 25
    range: 18 .. 35
    above: 0
  f_allow: {}

require:
  - {that: d_post < b_post and d_base < b_base and d_trav < b_trav, else: вырез должен быть уже сечения}

steps:
  scheme:
    heading: Расчётная схема
    text: >-
      Рама симметрична и один раз статически неопределима. За лишнюю неизвестную принимаем силу {X1},
      растягивающую траверсу, и рассматриваем половину рамы.
    figure:
      caption: Расчётная схема станины и основная система
      task: true
      task_caption: Расчётная схема станины и форма её сечений
      sketch:
        - {line: [[0, 0], [0, h1 + c], [l, h1 + c], [l, 0], [0, 0]], style: bold}
        - {support: [[0, l], h1], style: hinge}
        - {force: [0, h1 / 2], direction: left, label: "{P}"}
        - {force: [l, h1 / 2], direction: right, label: "{P}"}
        - {dimension: [[0, 0], [l, 0]], side: below, label: "{l=}"}
        - {dimension: [[0, 0], [0, h1]], side: left, label: "{h1=}"}
        - {dimension: [[0, h1], [0, h1 + c]], side: left, label: "{c}", when: c > 0}
        - {leader: [l / 2, h1 + c], label: А–А}
        - {leader: [l, 3 * h1 / 4], label: Б–Б}
        - {leader: [l / 2, 0], side: above, label: В–В}
        - {rect: [[1.3 * l, 0], [1.6 * l, 0.4 * l]], fill: hatch, only: task}
        - {rect: [[1.4 * l, 0], [1.5 * l, 0.4 * l]], only: task}
        - {dimension: [[1.4 * l, 0.4 * l], [1.5 * l, 0.4 * l]], side: above, label: d, only: task}
        - {dimension: [[1.3 * l, 0], [1.6 * l, 0]], side: below, label: b, only: task}
        - {dimension: [[1.6 * l, 0], [1.6 * l, 0.4 * l]], side: right, label: H, only: task}
        - {line: [[1.8 * l, 0], [1.3 * l, 0], [1.3 * l, h1]], style: bold, only: solution}
        - {support: [1.8 * l, 0], style: fixed, side: right, only: solution}
        - {force: [1.3 * l, h1 / 2], direction: left, label: "{P}", only: solution}
        - {force: [1.3 * l, h1], direction: right, style: pull, label: "{X1}", only: solution}
    editorial: >-
      Рис. 3.4–3.6 в нашей копии пособия утрачены; схема восстановлена по выражениям моментов на участках.

  J_post:
    heading: Характеристики сечений
    text: Каждое сечение — прямоугольник за вычетом сквозного выреза. Находим момент инерции стойки
    name: момент инерции стойки
    formula: rectangle_J(b_post - d_post, H_post)
    symbol: J_1
    unit: m^4
    digits: 4
  W_post:
    text: Находим момент сопротивления стойки
    name: момент сопротивления стойки
    formula: rectangle_W(b_post - d_post, H_post)
    symbol: W_1
    unit: m^3
  A_post:
    text: Находим площадь сечения стойки
    name: площадь сечения стойки
    formula: (b_post - d_post) * H_post
    symbol: F_1
    unit: m^2
  J_base:
    text: Находим момент инерции основания
    name: момент инерции основания
    formula: rectangle_J(b_base - d_base, H_base)
    symbol: J_2
    unit: m^4
    digits: 4
  W_base:
    text: Находим момент сопротивления основания
    name: момент сопротивления основания
    formula: rectangle_W(b_base - d_base, H_base)
    symbol: W_2
    unit: m^3
  A_base:
    text: Находим площадь сечения основания
    name: площадь сечения основания
    formula: (b_base - d_base) * H_base
    symbol: F_2
    unit: m^2
  J_trav:
    text: Находим момент инерции траверсы
    name: момент инерции траверсы
    formula: rectangle_J(b_trav - d_trav, H_trav)
    symbol: J_3
    unit: m^4
    digits: 4
  W_trav:
    text: Находим момент сопротивления траверсы
    name: момент сопротивления траверсы
    formula: rectangle_W(b_trav - d_trav, H_trav)
    symbol: W_3
    unit: m^3
  A_trav:
    text: Находим площадь сечения траверсы
    name: площадь сечения траверсы
    formula: (b_trav - d_trav) * H_trav
    symbol: F_3
    unit: m^2

  unit_diagrams:
    heading: Сила в траверсе
    text: >-
      Строим в основной системе эпюры от единичной неизвестной и от нагрузки. Ординаты откладываем со стороны
      растянутых волокон.
    figure:
      caption: Единичная и грузовая эпюры моментов
      height: 35
      sketch:
        - frame: [[l / 2, 0], [0, 0], [0, h1]]
          values: [-h1, -h1, 0]
          flip: true
          unit: m
          label: M от {X1} = 1
        - frame: [[1.5 * l, 0], [l, 0], [l, h1 / 2], [l, h1]]
          values: [h1 / 2, h1 / 2, 0, 0]
          flip: true
          unit: m
          label: M от {P} = 1
  d11_bend:
    text: Умножив единичную эпюру саму на себя, находим перемещение от изгиба стойки и основания
    name: единичное перемещение от изгиба
    formula: h1^3 / (3 * E * J_post) + h1^2 * l / (2 * E * J_base)
    symbol: δ_и
    unit: m/N
    digits: 5
  d11:
    text: Находим полное перемещение от единичной силы
    name: единичное перемещение
    cases:
      - when: traverse == "elastic"
        text: Для упругой траверсы добавляем удлинение её половины
        formula: d11_bend + l / (2 * E * A_trav)
      - {text: Для нерастяжимой траверсы остаётся только изгиб, formula: d11_bend}
    symbol: δ_11
    unit: m/N
    digits: 5
  d1P:
    text: Перемещение от нагрузки равно произведению грузовой эпюры на единичную
    name: грузовое перемещение
    formula: -P * (5 * h1^3 / (48 * E * J_post) + h1^2 * l / (4 * E * J_base))
    symbol: Δ_1P
    unit: m
    digits: 5
  redundant:
    text: Взаимное перемещение в разрезе равно нулю. Составляем каноническое уравнение метода сил
    equations: [d11 * X1 + d1P == 0]
    unknowns:
      X1: {name: растягивающая сила в траверсе, symbol: x_1, unit: kN, digits: 4}
    ref: (3.9)

  M_post:
    heading: Эпюра изгибающих моментов
    text: Момент считаем положительным, если растянуты внутренние волокна. В стойке под силой {P}
    name: момент в стойке
    formula: -X1 * h1 / 2
    symbol: M_ст
    unit: N*m
  M_base:
    text: По длине основания момент постоянен
    name: момент в основании
    formula: (P / 2 - X1) * h1
    symbol: M_осн
    unit: N*m
  M_trav:
    text: Траверсу изгибает сила, приложенная со смещением от её оси
    name: момент в траверсе
    formula: X1 * c
    symbol: M_тр
    unit: N*m
  diagram:
    figure:
      caption: Окончательная эпюра изгибающих моментов
      height: 45
      sketch:
        - frame: {x: [0, 0, 0, 0, l, l, l, l], y: [0, h1 / 2, h1, h1 + c, h1 + c, h1, h1 / 2, 0]}
          values: [M_base, M_post, 0, M_trav, M_trav, 0, M_post, M_base]
          closed: true
          flip: true
          unit: N*m
          label: M

  sigma_trav:
    heading: Проверка прочности
    text: Траверса (сечение А–А) работает на изгиб с растяжением. Напряжение в ней находим
    name: напряжение в траверсе
    formula: bar_stress(M_trav, W_trav, X1, A_trav)
    symbol: σ_3
    unit: MPa
    ref: (3.12)
  sigma_post:
    text: Напряжение изгиба в стойке (сечение Б–Б) находим
    name: напряжение в стойке
    formula: abs(M_post) / W_post
    symbol: σ_1
    unit: MPa
    ref: (3.13)
  sigma_base:
    text: Напряжение изгиба в основании (сечение В–В) находим
    name: напряжение в основании
    formula: abs(M_base) / W_base
    symbol: σ_2
    unit: MPa
    ref: (3.14)
    assumed: Растяжение основания не учитываем, хотя напряжение от него может быть больше изгибного.
  strength_ok:
    text: Траверсу проверяем по допускаемому напряжению при растяжении, стойку и основание — при изгибе
    name: прочность станины
    check: sigma_trav <= sigma_allow_tens and max(sigma_post, sigma_base) <= sigma_allow_bend
    pass: Прочность станины обеспечена.
    fail: Прочность станины не обеспечена.

  f_post:
    heading: Проверка жёсткости
    text: Окончательную эпюру умножаем на эпюру от единичной силы {P}. Прогиб стойки под силой находим
    name: прогиб стойки
    formula: (2 * P - 5 * X1) * h1^3 / (48 * E * J_post) + (P / 2 - X1) * h1^2 * l / (4 * E * J_base)
    symbol: f_P
    unit: mm
    ref: (3.15)
    note: Зазор между валками увеличивается на два таких прогиба.
  stiffness_ok:
    text: Сравниваем прогиб с допускаемым
    name: жёсткость станины
    check: abs(f_post) <= f_allow
    pass: Жёсткость станины обеспечена.
    fail: Жёсткость станины не обеспечена.
