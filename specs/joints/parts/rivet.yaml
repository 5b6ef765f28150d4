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
  equal_shares:
    text: Считаем, что сила распределяется между заклёпками поровну, а трением пластин пренебрегаем.
  drawing: {include: joints/parts/rivet-sketch, when: n_rivets <= 50 and n_planes <= 10}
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
    text: Заклёпки срезаются по круглым поперечным сечениям. Условие их прочности на срез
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
    ref: п. 3.1
  ok_tension:
    text: Сравниваем его с допускаемым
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
    ref: п. 3.2
  ok_rivet_shear:
    text: Сравниваем его с допускаемым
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
    ref: п. 3.3
  ok_plate_shear:
    text: Сравниваем его с допускаемым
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
    ref: п. 3.4
  ok_bearing:
    text: Сравниваем его с допускаемым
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

conclusion:
  - text: Проверка подтверждает, что при этих размерах выполнены все условия прочности.
    when: ok_all
  - text: >-
      Это ответ по методике пособия. Проверка показала, что при нём пластина перегружена на растяжение,
      поэтому её ширину следует увеличить до {b_safe=}.
    when: not ok_all
