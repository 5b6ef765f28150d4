format: 1
title: Расчёт ножевой балки кривошипных ножниц
section: разд. «Ножницы кривошипные», «Расчёт ножевой балки кривошипных ножниц»
ref: разд. «Ножевая балка»
statement: >-
  Ножницы с наклонным ножом режут лист толщиной {t_sheet}. Найти усилие резки и напряжения изгиба и кручения в
  ножевой балке, сечение которой составлено из прямоугольников. Считать, что концы балки делят крутящий момент
  поровну.
include: [crank-press/parts/press]

tables:
  profiles:
    title: Коэффициент формы сечения при кручении
    ref: разд. «Ножевая балка»
    table: |
      profile | label   | xi
      angle   | уголок  | 1
      i-beam  | двутавр | 1,2
      channel | швеллер | 1,12

given:
  t_sheet: {name: толщина листа, symbol: a, unit: mm, default: 6.3, range: 3 .. 12, above: 0}
  sigma_sheet: {name: предел прочности листа, symbol: σ_в, unit: MPa, default: 500, range: 350 .. 600, above: 0}
  elongation:
    name: относительное удлинение металла
    symbol: δ_5
    default: 0.25
    range: 0.15 .. 0.35
    above: 0
    max: 1
  rake: {name: угол наклона ножа, symbol: φ, unit: deg, default: 1.5, range: 0.5 .. 5, above: 0, below: 90}
  gap_blade: {name: зазор между ножами, symbol: Δ, unit: mm, default: 0.45, range: 0.2 .. 0.9, above: 0}
  l_clamp:
    name: расстояние от линии реза до прижима
    symbol: H
    unit: mm
    default: 65
    range: 50 .. 90
    above: 0
  K_blunt: {name: коэффициент затупления ножей, symbol: K, default: 1.2, range: 1.2 .. 2, above: 0}
  z_bend:
    name: коэффициент изгиба отрезаемой полосы
    symbol: z
    default: 0.95
    range: 0.5 .. 1
    min: 0
    assumed: в доступном тексте пособия не задано, принято для примера
  l_beam: {name: пролёт балки, symbol: L, unit: mm, default: 2200, range: 1600 .. 3200, above: 0}
  profile: {name: форма сечения балки, choices: profiles}
  b_beam:
    name: ширина элементов сечения
    symbol: b
    unit: mm
    default: [50, 400]
    range: 30 .. 500
    above: 0
    length: 2 .. 4
  h_beam:
    name: высота элементов сечения
    symbol: h
    unit: mm
    default: [600, 30]
    range: 20 .. 700
    above: 0
    length: b_beam
  x_beam:
    name: абсциссы центров элементов
    symbol: x
    unit: mm
    default: [25, 250]
    range: 0 .. 400
    length: b_beam
  y_beam:
    name: ординаты центров элементов
    symbol: y
    unit: mm
    default: [300, 215]
    range: 0 .. 600
    length: b_beam
  e_twist:
    name: плечо усилия относительно центра изгиба
    symbol: e
    unit: mm
    default: 25
    range: 0 .. 100
    min: 0
    assumed: в доступном тексте пособия не задано, принято для примера

steps:
  y:
    heading: Усилие резки
    text: Боковой зазор между ножами относим к толщине листа
    name: относительный зазор
    formula: gap_blade / t_sheet
    symbol: y_з
    ref: разд. «Ножницы»
  x:
    text: Так же учитываем положение прижима
    name: коэффициент прижима
    formula: l_clamp / t_sheet
    symbol: x_п
    ref: разд. «Ножницы»
  side:
    text: Находим, на какую долю увеличивает усилие изгиб металла в зазоре между ножами
    name: добавка от изгиба в зазоре
    formula: 1 / (1 + 10 * elongation / (sigma_sheet * y^2 * x))
    symbol: k_з
    units: {sigma_sheet: MPa}
    ref: разд. «Ножницы»
    assumed: >-
      Предел прочности подставлен в МПа, как указано в пособии. Множитель 10, вероятно, относится к кгс/мм²;
      тогда усилие было бы заметно меньше.
  P_cut:
    text: По формуле Носаля усилие складывается из собственно резки, изгиба в зазоре и отгиба полосы
    name: усилие резки
    formula: >-
      K_blunt * 0.6 * sigma_sheet * elongation * t_sheet^2 / tan(rake) * (1 + side + z_bend * tan(rake) / (0.6
      * elongation))
    symbol: P_р
    unit: kN
    ref: разд. «Ножницы»
  T_side:
    text: Кроме того, лист отжимает нож в сторону распорным усилием
    name: распорное усилие
    formula: 0.25 * P_cut
    symbol: T
    unit: kN
  scheme:
    heading: Сечение балки
    figure:
      caption: Сечение ножевой балки; усилие резки действует вдоль оси y, распорное вдоль оси x
      task: true
      height: 60
      sketch:
        - rect: [[x_beam - b_beam/2, y_beam - h_beam/2], [x_beam + b_beam/2, y_beam + h_beam/2]]
          fill: hatch
        - {arrow: [[0, 0], [1.2 * max(x_beam + b_beam/2), 0]], style: thin}
        - {arrow: [[0, 0], [0, 1.2 * max(y_beam + h_beam/2)]], style: thin}
        - {text: [1.28 * max(x_beam + b_beam/2), 0], label: x}
        - {text: [0, 1.26 * max(y_beam + h_beam/2)], label: y}
        - axis: [[x_c - x_far * cos(psi), y_c - x_far * sin(psi)], [x_c + x_far * cos(psi), y_c + x_far * sin(psi)]]
          label: x₀
          only: solution
        - axis: [[x_c + y_far * sin(psi), y_c - y_far * cos(psi)], [x_c - y_far * sin(psi), y_c + y_far * cos(psi)]]
          label: y₀
          only: solution
        - {point: [x_c, y_c], label: C, only: solution}
  F_parts:
    text: Находим площади элементов сечения
    name: площадь элемента
    formula: b_beam * h_beam
    symbol: F
    unit: cm^2
  x_c:
    text: Находим абсциссу центра тяжести сечения
    name: абсцисса центра тяжести
    formula: sum(F_parts * x_beam) / sum(F_parts)
    unit: mm
  y_c:
    text: Так же находим его ординату
    name: ордината центра тяжести
    formula: sum(F_parts * y_beam) / sum(F_parts)
    unit: mm
  dx:
    text: Центры элементов смещены от центра тяжести по оси x на расстояния
    name: смещение по x
    formula: x_beam - x_c
    symbol: u
    unit: mm
  dy:
    text: По оси y они смещены на расстояния
    name: смещение по y
    formula: y_beam - y_c
    symbol: v
    unit: mm
  I_x:
    text: Момент инерции относительно горизонтальной центральной оси равен
    name: момент инерции относительно оси x
    formula: sum(F_parts * (h_beam^2 / 12 + dy^2))
    unit: cm^4
  I_y:
    text: Относительно вертикальной центральной оси он равен
    name: момент инерции относительно оси y
    formula: sum(F_parts * (b_beam^2 / 12 + dx^2))
    unit: cm^4
  I_xy:
    text: У несимметричного сечения есть и центробежный момент инерции
    name: центробежный момент инерции
    formula: sum(F_parts * dx * dy)
    unit: cm^4
  psi:
    text: Находим угол поворота главных осей
    name: угол главных осей
    cases:
      - {when: I_x != I_y, formula: atan(2 * I_xy / (I_y - I_x)) / 2}
      - {formula: 45 deg * sign(I_xy)}
    unit: deg
  I_x0:
    text: Первый главный момент инерции равен
    name: главный момент инерции относительно оси x₀
    formula: I_x * cos(psi)^2 + I_y * sin(psi)^2 - I_xy * sin(2 * psi)
    unit: cm^4
  I_y0:
    text: Второй главный момент инерции равен
    name: главный момент инерции относительно оси y₀
    formula: I_x * sin(psi)^2 + I_y * cos(psi)^2 + I_xy * sin(2 * psi)
    unit: cm^4
  x_corner:
    text: У каждого элемента находим вершину, наиболее удалённую от главной оси y₀
    name: расстояние до оси y₀
    formula: abs(dx * cos(psi) + dy * sin(psi)) + (b_beam * cos(psi) + h_beam * abs(sin(psi))) / 2
    symbol: x_0
    unit: mm
  y_corner:
    text: То же делаем для главной оси x₀
    name: расстояние до оси x₀
    formula: abs(dy * cos(psi) - dx * sin(psi)) + (h_beam * cos(psi) + b_beam * abs(sin(psi))) / 2
    symbol: y_0
    unit: mm
  x_far:
    text: Крайнее волокно сечения удалено от оси y₀ на расстояние
    name: наибольшее расстояние до оси y₀
    formula: max(x_corner)
    symbol: l_x
    unit: mm
  y_far:
    text: От оси x₀ крайнее волокно удалено на расстояние
    name: наибольшее расстояние до оси x₀
    formula: max(y_corner)
    symbol: l_y
    unit: mm
  P_0:
    heading: Напряжения в балке
    text: Проецируем обе силы на главную ось y₀
    name: сила вдоль оси y₀
    formula: P_cut * cos(psi) - T_side * sin(psi)
    unit: kN
  T_0:
    text: Затем проецируем их на главную ось x₀
    name: сила вдоль оси x₀
    formula: P_cut * sin(psi) + T_side * cos(psi)
    unit: kN
  sigma_P:
    text: Опаснее всего рез посередине пролёта. Сила {P_0} вызывает там напряжение изгиба
    name: напряжение от вертикального изгиба
    formula: abs(P_0) * l_beam * y_far / (4 * I_x0)
    symbol: σ_P
    unit: MPa
  sigma_T:
    text: Сила {T_0} изгибает балку в другой главной плоскости
    name: напряжение от бокового изгиба
    formula: abs(T_0) * l_beam * x_far / (4 * I_y0)
    symbol: σ_T
    unit: MPa
  M_twist:
    text: Усилие резки не проходит через центр изгиба и скручивает балку. Каждый её конец воспринимает момент
    name: крутящий момент
    formula: P_cut * e_twist / 2
    symbol: M_к
    unit: kN*m
    ref: дополнение
    assumed: Формулы крутящего момента в пособии нет; принято, что концы балки делят его поровну.
  t_parts:
    text: При кручении элементы рассматриваем как тонкие полосы. Толщиной служит меньшая сторона
    name: толщина элемента
    formula: min(b_beam, h_beam)
    symbol: t
    unit: mm
  l_parts:
    text: Большая сторона служит длиной полосы
    name: длина элемента
    formula: max(b_beam, h_beam)
    symbol: l
    unit: mm
  xi:
    text: Соединение полос в один профиль учитываем коэффициентом
    name: коэффициент формы
    formula: profiles.xi(profile)
  tau_twist:
    text: Наибольшее напряжение кручения возникает в самой толстой полосе
    name: напряжение кручения
    formula: 3 * M_twist * max(t_parts) / (xi * sum(l_parts * t_parts^3))
    symbol: τ_к
    unit: MPa

find: [P_cut, psi, sigma_P, sigma_T, tau_twist]

random:
  vary: [t_sheet, sigma_sheet, elongation, rake, K_blunt, l_beam]
  require:
    - {that: sigma_P + sigma_T <= 200 MPa, else: лист должен соответствовать размерам балки}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {profile: channel, rake: 2.2}
    expect:
      P_cut: 200.526
      T_side: 50.1315
      I_xy: -16392.9
      psi: 21.0577
      I_x0: 102594
      I_y0: 53706.3
      x_far: 320.200
      y_far: 334.711
      sigma_P: 30.3465
      sigma_T: 38.9674
      tau_twist: 3.91261
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {profile: i-beam, y_beam: [300, 480]}
    expect:
      psi: -25.1005
      x_far: 278.472
      y_far: 356.117
      sigma_P: 41.8985
      sigma_T: 19.6381
      tau_twist: 5.16492
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {b_beam: [40, 360], h_beam: [400, 40], x_beam: [20, 220], y_beam: [200, 20]}
    expect: {psi: -45.0000, sigma_P: 119.020, tau_twist: 8.74639}
  - name: нож без наклона
    set: {rake: 0}
    refused: true

invariants:
  - name: главные моменты являются собственными значениями тензора инерции
    holds: I_x0 + I_y0 == I_x + I_y and I_x0 * I_y0 + I_xy^2 == I_x * I_y
  - name: усилие резки убывает с ростом угла наклона ножа
    over: defaults
    ranges: {rake: 0.5 .. 4.9}
    change: {rake: rake + 0.1 deg}
    holds: new(P_cut) < P_cut
  - name: удвоение толщины, зазора и расстояния до прижима учетверяет усилие
    change: {t_sheet: 2 * t_sheet, gap_blade: 2 * gap_blade, l_clamp: 2 * l_clamp}
    holds: new(P_cut) == 4 * P_cut

errata:
  - ref: разд. «Ножницы»
    printed: усилие резки получается в МН при напряжении в МПа и толщине в мм
    right: в ньютонах
    why: Произведение МПа·мм² есть ньютон.
  - ref: разд. «Ножевая балка»
    printed: в формуле I_y0 перед I_xy·sin 2ψ стоит минус
    right: плюс
    why: Сумма главных моментов инерции должна равняться I_x + I_y.
