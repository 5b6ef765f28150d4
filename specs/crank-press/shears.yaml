format: 1
title: Расчёт ножевой балки кривошипных ножниц
section: разд. «Ножницы кривошипные», «Расчёт ножевой балки кривошипных ножниц»
ref: разд. «Ножевая балка»
statement: >-
  Ножницы с наклонным ножом режут лист толщиной {t_sheet}. Найти усилие резки и проверить на прочность и
  жёсткость ножевую балку, сечение которой составлено из прямоугольников. Подобрать высоту стола — стальной
  плиты, поставленной на ребро, с тем же пролётом.
include: [crank-press/parts/press, crank-press/parts/catalogue, common/strength]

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
    editorial: в доступном тексте пособия не задано, принято для примера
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
    range: 0 .. 700
    length: b_beam
  e_twist:
    name: плечо усилия относительно центра изгиба
    symbol: e
    unit: mm
    default: 25
    range: 0 .. 100
    min: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  sigma_beam_allow:
    name: допускаемое напряжение в балке и столе
    symbol: "[σ]"
    unit: MPa
    default: 100
    range: 80 .. 130
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  E_beam:
    name: модуль упругости стали
    symbol: E
    unit: GPa
    default: 210
    range: 200 .. 210
    above: 0
  t_table:
    name: толщина плиты стола
    symbol: t_ст
    unit: mm
    default: 60
    range: 40 .. 100
    above: 0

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
    editorial:
      change: >-
        Предел прочности подставлен в МПа, как указано в пособии. Множитель 10, вероятно, относится к кгс/мм²;
        тогда усилие было бы заметно меньше.
    instruction: true
  P_cut:
    text: По формуле Носаля усилие складывается из собственно резки, изгиба в зазоре и отгиба полосы
    name: усилие резки
    formula: >-
      K_blunt * 0.6 * sigma_sheet * elongation * t_sheet^2 / tan(rake) * (1 + side + z_bend * tan(rake) / (0.6
      * elongation))
    symbol: P_р
    unit: kN
    ref: разд. «Ножницы»
    instruction: Усилие резки; с напряжением в МПа и толщиной в мм оно получается в ньютонах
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
        - {force: ["x_beam[1]", 0], direction: up, label: "{P_cut}", side: right}
        - {force: [0, "0.05 * h_beam[1]"], direction: right, label: "{T_side}"}
        - dimension: [[x_beam - b_beam/2, y_beam + h_beam/2], [x_beam + b_beam/2, y_beam + h_beam/2]]
          side: above
          label: "{b_beam}"
        - dimension: [[x_beam + b_beam/2, y_beam - h_beam/2], [x_beam + b_beam/2, y_beam + h_beam/2]]
          side: right
          label: "{h_beam}"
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
    instruction: true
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
    editorial:
      change: Формулы крутящего момента в пособии нет; принято, что концы балки делят его поровну.
    instruction: Крутящий момент делится поровну между концами балки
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
  tee:
    when: is_tee
    assumed: >-
      Полка примыкает к стенке не у края, так что сечение является тавром. Принимаем для него в запас прочности
      коэффициент формы уголка.
    editorial: >-
      Для тавра пособие коэффициента не даёт. Тавр задан только в данных по умолчанию; во всех вариантах сечение
      — уголок.
  is_tee:
    formula: >-
      profile == "angle" and count(b_beam) == 2 and 2 * abs(y_beam[2] - y_beam[1]) < abs(h_beam[1] - h_beam[2])
      and 2 * abs(x_beam[2] - x_beam[1]) > abs(b_beam[1] - b_beam[2])
    hide: true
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
  slope_x:
    heading: Прочность и жёсткость балки
    text: >-
      Напряжения {sigma_P} и {sigma_T} наибольшие в разных точках, поэтому складываем их эпюры. Вдоль оси x
      суммарное напряжение растёт на единицу длины на
    name: прирост напряжения вдоль оси x
    formula: l_beam / 4 * (T_0 * cos(psi) / I_y0 - P_0 * sin(psi) / I_x0)
    symbol: g_x
    unit: MPa/m
  slope_y:
    text: Вдоль оси y оно растёт на
    name: прирост напряжения вдоль оси y
    formula: l_beam / 4 * (T_0 * sin(psi) / I_y0 + P_0 * cos(psi) / I_x0)
    symbol: g_y
    unit: MPa/m
  sigma_corner:
    text: Находим напряжение в самой нагруженной вершине каждого элемента
    name: напряжение в вершине
    formula: abs(slope_x * dx + slope_y * dy) + (abs(slope_x) * b_beam + abs(slope_y) * h_beam) / 2
    symbol: σ
    unit: MPa
  sigma_max:
    text: Наибольшее напряжение косого изгиба равно
    name: наибольшее напряжение изгиба
    formula: max(sigma_corner)
    symbol: σ_max
    unit: MPa
    editorial:
      change: Пособие не складывает два напряжения изгиба и не даёт формулы прогиба и допускаемых значений.
  sigma_eq:
    text: Вместе с кручением оно даёт эквивалентное напряжение
    name: эквивалентное напряжение
    formula: von_mises(sigma_max, tau_twist)
    symbol: σ_экв
    unit: MPa
    instruction: true
  f_beam:
    text: Прогибы посередине пролёта в двух главных плоскостях складываем геометрически
    name: прогиб балки
    formula: l_beam^3 / (48 * E_beam) * sqrt((P_0 / I_x0)^2 + (T_0 / I_y0)^2)
    symbol: f
    unit: mm
    instruction: true
  f_allow:
    text: Допускаемый прогиб принимаем равным
    name: допускаемый прогиб
    formula: l_beam / 2000
    symbol: "[f]"
    unit: mm
    instruction: true
  ok_beam:
    text: Проверяем оба условия
    name: прочность и жёсткость балки
    check: sigma_eq <= sigma_beam_allow and f_beam <= f_allow
    pass: Прочность и жёсткость ножевой балки обеспечены.
    fail: Балка заданного сечения недостаточно прочна или жёстка.
  k_larger:
    text: Все размеры сечения нужно увеличить в отношении
    name: коэффициент увеличения сечения
    when: not ok_beam
    formula: round_up(max(cbrt(sigma_eq / sigma_beam_allow), (f_beam / f_allow)^0.25), 0.05)
    symbol: k_ув
  h_strong:
    heading: Стол
    text: >-
      Стол рассматриваем как балку на двух опорах с усилием резки посередине. По прочности ему нужна высота
    name: высота стола по прочности
    formula: sqrt(1.5 * P_cut * l_beam / (t_table * sigma_beam_allow))
    symbol: h_ст.р
    unit: mm
    ref: разд. «Ножницы»
    instruction: true
  h_table:
    text: Принимаем нормальный размер, при котором стол достаточно жёсток
    name: принятая высота стола
    pick: Ra40
    from: h_strong
    where: f_table <= f_allow
    symbol: h_ст
    unit: mm
    ref: разд. «Ножницы»
    editorial:
      change: >-
        О столе пособие говорит только, что нагрузку прикладывают посередине; сечение принято для этого задания.
    instruction: true
  f_table:
    text: Прогиб стола равен
    name: прогиб стола
    formula: P_cut * l_beam^3 / (4 * E_beam * t_table * h_table^3)
    symbol: f_ст
    unit: mm
    ref: разд. «Ножницы»
    instruction: true

find: [P_cut, psi, sigma_P, sigma_T, tau_twist, sigma_max, f_beam, h_table]

conclusion:
  - when: ok_beam
    text: Прочность и жёсткость ножевой балки обеспечены.
  - when: not ok_beam
    text: Заданное сечение балки мало; все его размеры увеличиваем в отношении {k_larger=}.

instructions:
  - >-
    Угол {psi} берите в пределах ±45°. Наибольшее напряжение изгиба {sigma_max} найдите, сложив с учётом знаков
    напряжения от обеих сил в каждой вершине сечения.

sheet:
  - heading: Контрольные вопросы
    items:
      - Какие бывают кривошипные ножницы и что режут сортовыми, аллигаторными, комбинированными и высечными?
      - Как наклон ножа влияет на усилие и на качество реза?
      - Почему ножевая балка испытывает косой изгиб и кручение?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Это отдельная машина, не связанная с прессом
    того же варианта.
  table: |
    N  | t_sheet | sigma_sheet | elongation | rake | gap_blade | l_clamp | K_blunt | l_beam | b_beam    | h_beam    | x_beam    | y_beam     | e_twist | t_table
    1  | 6,3     | 420         | 0,2        | 2    | 0,44      | 65      | 1,2     | 3000   | [40; 360] | [490; 20] | [20; 220] | [245; 480] | 30      | 80
    2  | 5       | 550         | 0,21       | 1,5  | 0,35      | 55      | 1,3     | 2900   | [60; 410] | [430; 30] | [30; 265] | [215; 415] | 35      | 50
    3  | 10      | 500         | 0,25       | 2,6  | 0,7       | 75      | 1,4     | 2600   | [50; 360] | [560; 20] | [25; 230] | [280; 550] | 15      | 50
    4  | 8       | 550         | 0,27       | 2,4  | 0,56      | 70      | 1,2     | 2700   | [40; 300] | [630; 40] | [20; 190] | [315; 610] | 30      | 70
    5  | 6,3     | 420         | 0,26       | 1,9  | 0,44      | 50      | 1,2     | 2600   | [50; 420] | [420; 40] | [25; 260] | [210; 400] | 35      | 60
    6  | 10      | 510         | 0,26       | 2,6  | 0,7       | 55      | 1,3     | 2000   | [60; 290] | [560; 20] | [30; 205] | [280; 550] | 25      | 80
    7  | 10      | 460         | 0,24       | 2,7  | 0,7       | 65      | 1,2     | 2800   | [60; 400] | [490; 20] | [30; 260] | [245; 480] | 25      | 50
    8  | 6,3     | 520         | 0,27       | 1,9  | 0,44      | 70      | 1,3     | 1800   | [50; 340] | [490; 40] | [25; 220] | [245; 470] | 25      | 50
    9  | 8       | 520         | 0,27       | 2,4  | 0,56      | 65      | 1,2     | 2400   | [50; 310] | [560; 20] | [25; 205] | [280; 550] | 20      | 70
    10 | 5       | 440         | 0,25       | 1,5  | 0,35      | 50      | 1,4     | 2100   | [40; 350] | [430; 30] | [20; 215] | [215; 415] | 40      | 80
    11 | 8       | 460         | 0,29       | 2,6  | 0,56      | 75      | 1,4     | 3200   | [70; 260] | [580; 40] | [35; 200] | [290; 560] | 20      | 50
    12 | 10      | 420         | 0,3        | 2,5  | 0,7       | 80      | 1,2     | 2300   | [70; 370] | [490; 20] | [35; 255] | [245; 480] | 20      | 50
    13 | 8       | 490         | 0,28       | 2,4  | 0,56      | 65      | 1,2     | 2000   | [60; 350] | [420; 40] | [30; 235] | [210; 400] | 20      | 80
    14 | 8       | 550         | 0,28       | 2,3  | 0,56      | 75      | 1,3     | 3100   | [60; 310] | [690; 20] | [30; 215] | [345; 680] | 35      | 50
    15 | 8       | 470         | 0,22       | 2,4  | 0,56      | 75      | 1,4     | 3100   | [40; 270] | [630; 30] | [20; 175] | [315; 615] | 35      | 50
    16 | 6,3     | 510         | 0,22       | 2    | 0,44      | 55      | 1,2     | 3200   | [70; 270] | [550; 20] | [35; 205] | [275; 540] | 35      | 50
    17 | 6       | 490         | 0,24       | 2,2  | 0,42      | 55      | 1,4     | 3100   | [60; 430] | [430; 40] | [30; 275] | [215; 410] | 15      | 70
    18 | 10      | 500         | 0,26       | 2,8  | 0,7       | 75      | 1,4     | 2900   | [60; 250] | [580; 40] | [30; 185] | [290; 560] | 30      | 50
    19 | 10      | 460         | 0,24       | 2,7  | 0,7       | 50      | 1,3     | 2600   | [60; 430] | [490; 40] | [30; 275] | [245; 470] | 40      | 50
    20 | 6       | 550         | 0,28       | 2,1  | 0,42      | 55      | 1,2     | 2200   | [40; 370] | [440; 40] | [20; 225] | [220; 420] | 20      | 60
    21 | 6,3     | 530         | 0,27       | 2,1  | 0,44      | 60      | 1,2     | 2500   | [40; 260] | [470; 20] | [20; 170] | [235; 460] | 30      | 50
    22 | 6,3     | 450         | 0,24       | 2    | 0,44      | 55      | 1,3     | 3000   | [60; 300] | [410; 40] | [30; 210] | [205; 390] | 15      | 80
    23 | 6,3     | 480         | 0,24       | 2    | 0,44      | 55      | 1,4     | 2100   | [40; 390] | [500; 40] | [20; 235] | [250; 480] | 20      | 70
    24 | 8       | 540         | 0,21       | 2,3  | 0,56      | 50      | 1,2     | 2800   | [70; 260] | [490; 30] | [35; 200] | [245; 475] | 40      | 50
    25 | 6       | 470         | 0,28       | 1,8  | 0,42      | 85      | 1,4     | 2200   | [40; 390] | [540; 40] | [20; 235] | [270; 520] | 25      | 60
    26 | 10      | 430         | 0,28       | 3    | 0,7       | 90      | 1,3     | 2400   | [60; 310] | [550; 30] | [30; 215] | [275; 535] | 40      | 70
    27 | 10      | 520         | 0,24       | 2,7  | 0,7       | 60      | 1,2     | 2300   | [60; 270] | [470; 20] | [30; 195] | [235; 460] | 15      | 70
    28 | 6       | 520         | 0,21       | 1,7  | 0,42      | 55      | 1,4     | 2700   | [40; 430] | [500; 20] | [20; 255] | [250; 490] | 30      | 80
    29 | 6       | 480         | 0,27       | 1,8  | 0,42      | 70      | 1,4     | 3100   | [60; 380] | [440; 20] | [30; 250] | [220; 430] | 40      | 50
    30 | 8       | 540         | 0,26       | 2,2  | 0,56      | 55      | 1,4     | 2300   | [50; 260] | [700; 30] | [25; 180] | [350; 685] | 20      | 70

random:
  draw:
    t_sheet: [3, 4, 5, 6, 6.3, 8, 10]
    sigma_sheet: {range: 400 .. 550, step: 10}
    elongation: {range: 0.2 .. 0.3, step: 0.01}
    rake: {range: 0.2 deg/mm * t_sheet + 0.5 deg .. 0.2 deg/mm * t_sheet + 1 deg, step: 0.1}
    gap_blade: {formula: 0.07 * t_sheet, step: 0.01}
    l_clamp: {step: 5}
    K_blunt: [1.2, 1.3, 1.4]
    l_beam: {step: 100}
    b_beam: {range: "[40 mm, 250 mm] .. [70 mm, 450 mm]", step: 10, order: any}
    h_beam: {range: "[400 mm, 20 mm] .. [700 mm, 40 mm]", step: 10, order: any}
    x_beam: running_sum(b_beam) - b_beam / 2
    y_beam: h_beam[1] - h_beam / 2
    e_twist: {range: 15 .. 40, step: 5}
    t_table: {range: 50 .. 80, step: 10}
  require:
    - that: sigma_eq >= 0.5 * sigma_beam_allow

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
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {sigma_max: 60.274, f_beam: 0.41224, ok_beam: true, h_table: 400}

invariants:
  - name: главные моменты являются собственными значениями тензора инерции
    holds: I_x0 + I_y0 == I_x + I_y and I_x0 * I_y0 + I_xy^2 == I_x * I_y
    draws: 30
  - name: усилие резки убывает с ростом угла наклона ножа
    over: defaults
    ranges: {rake: 0.5 .. 4.9}
    change: {rake: rake + 0.1 deg}
    holds: new(P_cut) < P_cut
  - name: удвоение толщины, зазора и расстояния до прижима учетверяет усилие
    change: {t_sheet: 2 * t_sheet, gap_blade: 2 * gap_blade, l_clamp: 2 * l_clamp}
    holds: new(P_cut) == 4 * P_cut
    draws: 30
  - name: наибольшее напряжение не больше суммы двух наибольших и не меньше их разности
    holds: abs(sigma_P - sigma_T) <= sigma_max <= sigma_P + sigma_T
    draws: 20

errata:
  - ref: разд. «Ножницы»
    steps: [P_cut]
    printed: усилие резки получается в МН при напряжении в МПа и толщине в мм
    right: в ньютонах
    why: Произведение МПа·мм² есть ньютон.
  - ref: разд. «Ножевая балка»
    steps: [I_y0]
    printed: в формуле I_y0 перед I_xy·sin 2ψ стоит минус
    right: плюс
    why: Сумма главных моментов инерции должна равняться I_x + I_y.
