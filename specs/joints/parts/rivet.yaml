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
        text: Для заклёпок и пластин принимаем его как долю предела текучести
        formula: 0.3 * sigma_y
        ref: задача 1, п. 3.2
      - text: Для заклёпок и пластин принимаем его как долю допускаемого напряжения при растяжении
        formula: shear_from_tension(sigma_allow)
        ref: задача 2, п. 3.2
    instruction: true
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
        text: Для стенок отверстий принимаем
        formula: 0.9 * sigma_y
        ref: задача 1, п. 3.4
      - text: Для стенок отверстий принимаем
        formula: bearing_from_tension(sigma_allow)
        ref: задача 2, п. 3.3
    instruction: true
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
    instruction: Расстояние до края находим из условия прочности пластины на срез по {n_edge} площадкам
  d:
    text: Найденные размеры приводим к стандартным по ГОСТ 6636–69. Назначаем диаметр заклёпки
    name: диаметр заклёпки
    formula: round_up(d_min, Ra40)
    unit: mm
    ref: п. 4.5
    instruction: Диаметр заклёпки, а также размеры {t} и {a} округляем по ГОСТ 6636–69
  t:
    text: Назначаем толщину пластины
    name: толщина пластины
    formula: round_up(t_min, Ra40)
    unit: mm
    ref: п. 4.5
  a:
    text: Назначаем расстояние до края пластины
    name: расстояние от центра отверстия до края пластины
    formula: round_up(a_min, Ra40)
    unit: mm
    ref: п. 4.5
  b_required:
    text: >-
      Увеличенные отверстия сильнее ослабляют пластину, поэтому её ширину находим ещё раз, по принятым
      размерам {d} и {t}, и из двух значений берём большее
    name: необходимая ширина пластины
    formula: max(b_min, n_section * d + F / (t * sigma_allow))
    symbol: b_тр
    unit: mm
    editorial:
      change: >-
        Пособие округляет ширину независимо от диаметра, и пластина бывает перегружена, по шифрам табл. 2 —
        до 2,9 %. Здесь ширина уточняется по принятым d и t. При проверке работ засчитывается и ширина по пособию.
    instruction: Ширину уточняем по принятым {d} и {t} и лишь затем округляем по тому же ряду
  b_safe:
    text: Назначаем ширину пластины
    name: ширина пластины
    formula: round_up(b_required, Ra40)
    symbol: b
    unit: mm
    ref: п. 4.5

  recheck:
    heading: Проверка принятых размеров
    text: Подставляем принятые размеры в каждое из четырёх условий прочности.
  sigma_tension_safe:
    text: Напряжение растяжения в ослабленном сечении пластины
    name: напряжение растяжения в пластине
    formula: plate_tension(b_safe, d, t)
    symbol: σ_р
    unit: MPa
    ref: п. 3.1
  ok_tension_safe:
    text: Сравниваем его с допускаемым
    name: прочность пластины на разрыв
    check: sigma_tension_safe <= sigma_allow
    pass: Пластина выдерживает растяжение.
    fail: Пластина перегружена на растяжение.
    ref: п. 3.1
  tau_rivet:
    text: Напряжение среза в заклёпках
    name: напряжение среза в заклёпках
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
    name: напряжение среза у края пластины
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
    name: напряжение смятия стенок отверстий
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

  # The manual's own width and what follows from it: marking accepts it, and no page prints it.
  b:
    name: ширина пластины без уточнения
    formula: round_up(b_min, Ra40)
    symbol: b_0
    unit: mm
    ref: п. 4.5
    hide: true
  sigma_tension:
    name: напряжение растяжения при ширине без уточнения
    formula: plate_tension(b, d, t)
    symbol: σ_р0
    unit: MPa
    ref: п. 3.1
    hide: true
  ok_tension:
    name: прочность пластины при ширине без уточнения
    check: sigma_tension <= sigma_allow
    ref: п. 3.1
    hide: true
  ok_all:
    name: прочность соединения при ширине без уточнения
    check: ok_tension and ok_rivet_shear and ok_plate_shear and ok_bearing
    hide: true

conclusion:
  - text: При этих размерах выполнены все условия прочности.
    when: ok_tension_safe and ok_rivet_shear and ok_plate_shear and ok_bearing
