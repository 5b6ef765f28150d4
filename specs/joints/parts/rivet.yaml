format: 1
part: true
title: Расчёт заклёпочного соединения
include: [joints/parts/manual]

# The including spec defines the counts n_rivets, n_section, n_planes and n_edge.
given:
  allowable_rule:
    name: основа допускаемых напряжений среза и смятия
    choices: {from-yield: предел текучести, from-tension: допускаемое напряжение при растяжении}

functions:
  plate_tension(b, d, t): {formula: F / ((b - n_section * d) * t)}
  rivet_shear(d): {formula: 4 * F / (pi * n_rivets * n_planes * d^2)}
  plate_shear(t, a): {formula: F / (n_edge * t * a)}
  bearing(d, t): {formula: F / (n_rivets * d * t)}

steps:
  # The sketch has no scale, so that it gives no size away. Its unit is the pitch of the rivets.
  rivet: {formula: "range(0, n_rivets - 1, 1)", hide: true}
  rivet_row: {formula: floor(rivet / n_section), hide: true}
  rivet_y:
    formula: rivet - rivet_row * n_section - (min(n_section, n_rivets - rivet_row * n_section) - 1) / 2
    hide: true
  last_row: {formula: max(rivet_row), hide: true}
  layer: {formula: "range(0, n_planes, 1)", hide: true}
  is_odd: {formula: layer > 2 * floor(layer / 2), hide: true}
  sketch:
    text: Считаем, что заклёпки нагружены одинаково. Искомые размеры показаны на эскизе.
    when: n_rivets <= 50 and n_planes <= 10
    figure:
      caption: Заклёпочное соединение (без масштаба)
      task: true
      width: 125
      panels:
        - height: 45
          sketch:
            - rect: [[-0.8, -n_section/2 - 0.1], [last_row + 2.8, n_section/2 + 0.1]]
            - rect: [[-2.8, -n_section/2 - 0.1], [last_row + 0.8, n_section/2 + 0.1]]
            - {line: [[-0.8, -n_section/2 - 0.1], [-0.8, n_section/2 + 0.1]], style: dashed}
            - {circle: [rivet_row, rivet_y], diameter: 0.44, fill: grey}
            - {axis: [[rivet_row - 0.25, rivet_y], [rivet_row + 0.25, rivet_y]]}
            - {axis: [[rivet_row, rivet_y - 0.25], [rivet_row, rivet_y + 0.25]]}
            - {force: [-2.8, 0], direction: left, style: pull, label: "{F}"}
            - {force: [last_row + 2.8, 0], direction: right, style: pull, label: "{F=}"}
            - dimension: [[-2.3, -n_section/2 - 0.1], [-2.3, n_section/2 + 0.1]]
              side: inside
              label: "{b=}"
            - dimension: [[last_row, max(rivet_y)], [last_row + 0.8, n_section/2 + 0.1]]
              side: above
              label: "{a=}"
        - sketch:
            - rect: [[-2.8, -0.3 * layer], [last_row + 0.8, -0.3 * layer - 0.3]]
              when: not is_odd
              fill: hatch
            - rect: [[-0.8, -0.3 * layer], [last_row + 2.8, -0.3 * layer - 0.3]]
              when: is_odd
              fill: backhatch
            - {rect: [[rivet_row - 0.22, 0], [rivet_row + 0.22, -0.3 * n_planes - 0.3]], fill: grey}
            - {rect: [[rivet_row - 0.36, 0], [rivet_row + 0.36, 0.15]], fill: grey}
            - rect: [[rivet_row - 0.36, -0.3 * n_planes - 0.3], [rivet_row + 0.36, -0.3 * n_planes - 0.45]]
              fill: grey
            - {force: [-2.8, -0.15], direction: left, style: pull, label: "{F}", when: n_planes == 1}
            - force: [last_row + 2.8, -0.45]
              direction: right
              style: pull
              label: "{F}"
              when: n_planes <= 2
            - force: [-2.8, -0.3 * layer - 0.15]
              when: n_planes == 2 and not is_odd
              direction: left
              style: pull
              label: "{F}/2"
            - dimension: [[-0.22, -0.3 * n_planes - 0.3], [0.22, -0.3 * n_planes - 0.3]]
              side: below
              label: "{d=}"
            - {leader: [last_row + 2, -0.3], label: "{t=}", when: n_planes <= 2}
  covers:
    text: >-
      Заклёпки многосрезные, поэтому {t} — общая толщина пластин, которые тянут в одну сторону.
      При двух накладках это толщина средней пластины, а каждая накладка должна быть не тоньше её половины.
    when: n_planes > 1

  failures:
    heading: Виды разрушения
    text: Соединение выйдет из строя, если произойдёт хотя бы одно из четырёх разрушений
    items:
      - разрыв пластины по сечению, ослабленному отверстиями
      - срез заклёпок в плоскости соприкосновения пластин
      - срез пластины от отверстий к её краю
      - смятие стенок отверстий, при котором отверстия вытягиваются

  sigma_y: {heading: Расчёт на прочность}
  sigma_allow: {}
  tension_condition:
    text: >-
      В опасном сечении пластина передаёт всю силу, а отверстия уменьшают её ширину.
      Условие прочности на разрыв
    states: b_min
    ref: п. 3.1
  tau_allow:
    text: Назначаем допускаемое напряжение среза
    name: допускаемое напряжение среза
    cases:
      - when: allowable_rule == "from-yield"
        text: принимаем
        formula: 0.3 * sigma_y
        ref: задача 1, п. 3.2
      - text: принимаем
        formula: shear_from_tension(sigma_allow)
        ref: задача 2, п. 3.2
    symbol: "[τ_ср]"
    unit: MPa
  rivet_condition:
    text: Сила делится поровну между круглыми сечениями всех заклёпок. Условие их прочности на срез
    states: d_min
    ref: п. 3.2
  edge_condition:
    text: >-
      Край пластины срезается по прямоугольным площадкам, идущим от отверстий к торцу.
      Условие прочности пластины на срез
    states: a_min
    ref: п. 3.3
  sigma_bearing_allow:
    text: Назначаем допускаемое напряжение смятия
    name: допускаемое напряжение смятия
    cases:
      - when: allowable_rule == "from-yield"
        text: принимаем
        formula: 0.9 * sigma_y
        ref: задача 1, п. 3.4
      - text: принимаем
        formula: bearing_from_tension(sigma_allow)
        ref: задача 2, п. 3.3
    symbol: "[σ_см]"
    unit: MPa
  bearing_condition:
    text: За площадь смятия принимаем диаметральное сечение отверстий. Условие прочности на смятие
    states: t_min
    ref: п. 3.4

  d_min:
    heading: Размеры соединения
    text: Диаметр заклёпок находим из условия их прочности на срез
    name: наименьший диаметр заклёпки
    solve: rivet_shear(d_min) <= tau_allow
    unknown: d
    unit: mm
    ref: п. 4.1
  t_min:
    text: Толщину пластин находим из условия прочности на смятие
    name: наименьшая толщина пластины
    solve: bearing(d_min, t_min) <= sigma_bearing_allow
    unknown: t
    unit: mm
    ref: п. 4.2
  b_min:
    text: Ширину пластин находим из условия прочности на разрыв
    name: наименьшая ширина пластины
    solve: plate_tension(b_min, d_min, t_min) <= sigma_allow
    unknown: b
    unit: mm
    ref: п. 4.3
  a_min:
    text: Расстояние от центра отверстия до края находим из условия прочности пластины на срез
    name: наименьшее расстояние до края
    solve: plate_shear(t_min, a_min) <= tau_allow
    unknown: a
    unit: mm
    ref: п. 4.4
  d:
    text: Найденные размеры приводим к стандартным по ГОСТ 6636–69. Назначаем диаметр заклёпки
    name: диаметр заклёпки
    formula: round_up(d_min, Ra40)
    unit: mm
    ref: п. 4.5
  t:
    text: Назначаем толщину пластины
    name: толщина пластины
    formula: round_up(t_min, Ra40)
    unit: mm
    ref: п. 4.5
  b:
    text: Назначаем ширину пластины
    name: ширина пластины
    formula: round_up(b_min, Ra40)
    unit: mm
    ref: п. 4.5
  a:
    text: Назначаем расстояние до края пластины
    name: расстояние от центра отверстия до края пластины
    formula: round_up(a_min, Ra40)
    unit: mm
    ref: п. 4.5

  recheck:
    heading: Проверка принятых размеров (дополнение)
    text: >-
      В пособии этой проверки нет. Она нужна потому, что размеры округлены независимо друг от друга,
      а увеличенные отверстия сильнее ослабляют пластину.
  sigma_tension:
    text: Напряжение растяжения в ослабленном сечении пластины
    formula: plate_tension(b, d, t)
    symbol: σ_р
    unit: MPa
    ref: дополнение
  ok_tension:
    name: прочность пластины на разрыв
    check: sigma_tension <= sigma_allow
    pass: Пластина выдерживает растяжение.
    fail: После округления размеров пластина перегружена на растяжение.
    ref: п. 3.1
  tau_rivet:
    text: Напряжение среза в заклёпках
    formula: rivet_shear(d)
    symbol: τ_з
    unit: MPa
    ref: дополнение
  ok_rivet_shear:
    name: прочность заклёпок на срез
    check: tau_rivet <= tau_allow
    pass: Заклёпки выдерживают срез.
    fail: Заклёпки перегружены на срез.
    ref: п. 3.2
  tau_plate:
    text: Напряжение среза у края пластины
    formula: plate_shear(t, a)
    symbol: τ_п
    unit: MPa
    ref: дополнение
  ok_plate_shear:
    name: прочность пластины на срез
    check: tau_plate <= tau_allow
    pass: Край пластины выдерживает срез.
    fail: Край пластины перегружен на срез.
    ref: п. 3.3
  sigma_bearing:
    text: Напряжение смятия стенок отверстий
    formula: bearing(d, t)
    symbol: σ_см
    unit: MPa
    ref: дополнение
  ok_bearing:
    name: прочность на смятие
    check: sigma_bearing <= sigma_bearing_allow
    pass: Стенки отверстий выдерживают смятие.
    fail: Стенки отверстий перегружены на смятие.
    ref: п. 3.4
  ok_all:
    name: прочность соединения
    check: ok_tension and ok_rivet_shear and ok_plate_shear and ok_bearing
    pass: При принятых размерах выполнены все условия прочности.
    fail: При принятых размерах выполнены не все условия прочности.
    hide: true
  b_safe:
    text: Уточняем ширину пластины
    name: ширина пластины после проверки
    cases:
      - when: sigma_tension <= sigma_allow
        text: оставляем её прежней
        formula: b
      - text: находим её заново по принятым размерам {d} и {t}
        formula: round_up(n_section * d + F / (t * sigma_allow), Ra40)
    symbol: b_ут
    unit: mm
    ref: дополнение
