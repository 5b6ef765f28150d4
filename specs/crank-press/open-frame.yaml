format: 1
title: Расчёт станины открытого пресса
section: разд. «Станины прессов, их конструкции и расчёт»
ref: разд. «Станины»
statement: >-
  Усилие {P_nom} действует на расстоянии {throat} от передней грани стойки открытой станины. Сечение стойки
  составлено из прямоугольников. Проверить его прочность и найти угол раскрытия станины.
include: [crank-press/parts/press, common/sections]

tables:
  frame_materials:
    title: Допускаемое напряжение в долях предела прочности
    ref: разд. «Станины»
    table: |
      material     | label           | share
      cast-iron    | чугунное литьё  | 0,1
      cast-steel   | стальное литьё  | 0,15
      rolled-steel | стальной прокат | 0,2

given:
  P_nom: {}
  throat: {name: вылет, symbol: x_в, unit: mm, default: 340, range: 170 .. 510, above: 0}
  b_parts:
    name: ширина элементов сечения
    symbol: b_э
    unit: mm
    default: [600, 100, 300]
    range: 50 .. 900
    above: 0
    length: 1 .. 4
  h_parts:
    name: высота элементов сечения
    symbol: h_э
    unit: mm
    default: [120, 700, 80]
    range: 40 .. 1050
    above: 0
    length: b_parts
  x_parts:
    name: расстояния от передней грани до центров элементов
    symbol: x_э
    unit: mm
    default: [60, 470, 860]
    range: 30 .. 1300
    above: 0
    length: b_parts
  h_frame:
    name: длина стойки между столом и головкой
    symbol: l_2
    unit: mm
    default: 1500
    range: 750 .. 2250
    above: 0
  I_head:
    name: момент инерции сечения головки
    symbol: I_гол
    unit: m^4
    default: 0.012
    range: 0.0007 .. 0.07
    above: 0
  I_table:
    name: момент инерции сечения стола
    symbol: I_стол
    unit: m^4
    default: 0.015
    range: 0.0009 .. 0.08
    above: 0
  frame_material: {name: материал станины, choices: frame_materials}
  sigma_ult_frame:
    name: предел прочности материала станины
    symbol: σ_в
    unit: MPa
    default: 250
    range: 200 .. 500
    above: 0
  E_frame: {}

steps:
  scheme:
    heading: Сечение стойки
    figure:
      caption: Сечение стойки и линия действия усилия
      task: true
      height: 50
      sketch:
        - rect: [[x_parts - h_parts/2, -b_parts/2], [x_parts + h_parts/2, b_parts/2]]
          fill: hatch
        - {axis: [[-throat, 0], [depth, 0]]}
        - {point: [-throat, 0], label: "{P_nom}"}
        - {point: [x_c, 0], label: C, only: solution}
        - {dimension: [[-throat, 0], [0, 0]], side: below, label: "{throat=}"}
        - {dimension: [[0, 0], [x_c, 0]], side: below, label: "{x_c=}", only: solution}
        - {dimension: [[0, 0], [depth, 0]], side: above, label: "{depth=}"}
  F_parts:
    text: Находим площади элементов сечения
    name: площадь элемента
    formula: b_parts * h_parts
    symbol: F_э
    unit: cm^2
  F_section:
    text: Площадь всего сечения равна их сумме
    name: площадь сечения
    formula: sum(F_parts)
    symbol: F_ст
    unit: cm^2
  x_c:
    text: Центр тяжести сечения удалён от передней грани на расстояние
    name: координата центра тяжести
    formula: sum(F_parts * x_parts) / F_section
    unit: mm
  depth:
    text: Высота сечения равна расстоянию до задней грани
    name: высота сечения
    formula: max(x_parts + h_parts / 2)
    symbol: H_ст
    unit: mm
  I_parts:
    text: Момент инерции каждого элемента переносим на центральную ось
    name: момент инерции элемента
    formula: rectangle_J(b_parts, h_parts) + F_parts * (x_parts - x_c)^2
    symbol: I_э
    unit: m^4
  I_section:
    text: Момент инерции сечения равен их сумме
    name: момент инерции сечения
    formula: sum(I_parts)
    symbol: I_ст
    unit: m^4
  l1:
    heading: Прочность стойки
    text: Стойка растянута внецентренно. Плечо усилия относительно центра тяжести равно
    name: плечо усилия
    formula: throat + x_c
    symbol: l_1
    unit: mm
  M_bend:
    text: На этом плече усилие создаёт изгибающий момент
    name: изгибающий момент в стойке
    formula: P_nom * l1
    symbol: M_и.ст
    unit: kN*m
  sigma_tens:
    text: У передней грани напряжения от изгиба и от растяжения складываются
    name: напряжение растяжения в стойке
    formula: M_bend * x_c / I_section + P_nom / F_section
    symbol: σ_р.ст
    unit: MPa
  sigma_comp:
    text: У задней грани растяжение уменьшает сжатие от изгиба
    name: напряжение сжатия в стойке
    formula: M_bend * (depth - x_c) / I_section - P_nom / F_section
    symbol: σ_сж.ст
    unit: MPa
  k_frame:
    text: Допускаемое напряжение составляет долю предела прочности; берём наименьшую из рекомендуемых
    name: доля предела прочности
    formula: frame_materials.share(frame_material)
    symbol: k_ст
    note: Для стального литья эта доля может доходить до 0,2, а для проката до 0,3.
  sigma_allow:
    text: Допускаемое напряжение равно
    name: допускаемое напряжение
    formula: k_frame * sigma_ult_frame
    symbol: "[σ_ст]"
    unit: MPa
  ok_frame:
    text: Проверяем большее из двух напряжений
    name: прочность станины
    check: max(sigma_tens, sigma_comp) <= sigma_allow
    pass: Прочность станины обеспечена.
    fail: "Прочность станины не обеспечена: нужно усилить сечение стойки."
  phi_frame:
    heading: Жёсткость станины
    text: Изгиб головки, стола и стойки раскрывает станину и перекашивает штамп на угол
    name: угол раскрытия станины
    formula: P_nom / E_frame * (l1^2 / (2 * I_head) + l1^2 / (2 * I_table) + l1 * h_frame / I_section)
    symbol: θ_ст
    unit: rad

find: [x_c, I_section, sigma_tens, sigma_comp, phi_frame]

random:
  vary: [P_nom, throat, h_frame, sigma_ult_frame]
  require:
    - {that: ok_frame, else: станина должна быть прочной}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15}
    expect:
      F_section: 1660.00
      x_c: 348.554
      depth: 900.000
      I_section: 0.0162628
      M_bend: 791.837
      sigma_tens: 23.8989
      sigma_comp: 19.9223
      sigma_allow: 25.0000
      ok_frame: true
      phi_frame: 0.000949391
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2, frame_material: cast-steel}
    expect: {sigma_allow: 37.5000, ok_frame: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      P_nom: 1.3
      frame_material: rolled-steel
      b_parts: [900, 100]
      h_parts: [120, 700]
      x_parts: [60, 470]
    expect: {sigma_tens: 23.2417, sigma_comp: 35.8330, sigma_allow: 50.0000, ok_frame: true}
  - name: списки размеров разной длины
    set: {h_parts: [120, 700]}
    refused: true

invariants:
  - name: линейная эпюра напряжений уравновешивает усилие
    holds: sum(F_parts * (sigma_tens - (sigma_tens + sigma_comp) * x_parts / depth)) == P_nom
  - name: напряжение и угол раскрытия пропорциональны усилию
    change: {P_nom: 2 * P_nom}
    holds: new(sigma_tens) == 2 * sigma_tens and new(phi_frame) == 2 * phi_frame

errata:
  - ref: разд. «Станины»
    printed: x_c = ΣF_i·x_i
    right: x_c = ΣF_i·x_i / F
    why: Без деления на площадь не сходится размерность. Возможно, знаменатель потерян лишь в доступной копии.
