format: 1
title: Расчёт предохранительного стакана на прочность
section: §1.5, практическая работа № 5
aim: Проверить, выдержит ли предохранительный стакан рабочую нагрузку и от чего он разрушится при перегрузке.
statement: >-
  Чугунный стакан стоит между нажимным винтом и подушкой. Пята винта давит на его мембрану с силой {R_max}. Найти
  напряжения изгиба и среза в мембране и сравнить их с допускаемыми. Назначить окончательную толщину мембраны.
include: [rolling-mill/parts/manual, rolling-mill/parts/report, rolling-mill/parts/marks]

given:
  d_pivot: {name: диаметр пяты винта, symbol: d_п, unit: m, range: 0.13 .. 0.2, above: 0}
  d_bore: {name: диаметр выточки стакана, symbol: d_0, unit: m, range: 0.185 .. 0.3, above: 0}
  s_membrane: {name: толщина мембраны, symbol: S, unit: m, range: 0.06 .. 0.1, above: 0}
  R_max: {range: 4 .. 10}
  sigma_u: {default: 450, range: 400 .. 500}
  k_shear: {}
  n_allow: {default: 2, range: 2 .. 2.5}
  shear_at: {name: место среза, choices: {pivot: край пяты, wall: стенка выточки}}

require:
  - {that: d_pivot < d_bore, else: пята должна быть уже выточки}

steps:
  scheme:
    heading: Расчётная схема
    text: Мембрану рассматриваем как круглую пластину, которую держит стенка стакана, а продавливает пята.
    figure:
      caption: Предохранительный стакан
      task: true
      height: 40
      sketch:
        - polygon:
            - [-0.75 * d_bore, 0]
            - [-0.75 * d_bore, 1.8 * s_membrane]
            - [0.75 * d_bore, 1.8 * s_membrane]
            - [0.75 * d_bore, 0]
            - [d_bore/2, 0]
            - [d_bore/2, 0.8 * s_membrane]
            - [-d_bore/2, 0.8 * s_membrane]
            - [-d_bore/2, 0]
          fill: hatch
        - {line: [[-d_bore/2, 0], [d_bore/2, 0]]}
        - {rect: [[-d_pivot/2, 1.8 * s_membrane], [d_pivot/2, 2.5 * s_membrane]], fill: grey}
        - {axis: [[0, 0], [0, 2.4 * s_membrane]]}
        - {force: [0, 2.5 * s_membrane], label: "{R_max}"}
        - dimension: [[-d_pivot/2, 2.5 * s_membrane], [d_pivot/2, 2.5 * s_membrane]]
          side: above
          label: "{d_pivot=}"
        - {dimension: [[-d_bore/2, 0], [d_bore/2, 0]], side: below, label: "{d_bore=}"}
        - dimension: [[d_bore/2, 0.8 * s_membrane], [0.75 * d_bore, 1.8 * s_membrane]]
          side: right
          label: "{s_membrane=}"

  sigma_bend:
    heading: Напряжения в мембране
    text: Напряжение изгиба в месте перехода мембраны в стенку находим
    name: напряжение изгиба
    formula: 0.43 * (R_max / s_membrane^2) * ln(d_bore / d_pivot)
    symbol: σ_из
    unit: MPa
    ref: (5.1)
  tau_shear:
    text: Мембрана срезается по цилиндрической поверхности
    name: напряжение среза
    cases:
      - when: shear_at == "pivot"
        text: Площадь среза наименьшая у края пяты, и там напряжение равно
        formula: R_max / (pi * d_pivot * s_membrane)
      - text: У стенки выточки напряжение равно
        formula: R_max / (pi * d_bore * s_membrane)
        editorial: Так напечатана формула (5.2), но у края пяты площадь среза меньше, а напряжение выше.
    symbol: τ_ср
    unit: MPa
    ref: (5.2)
    instruction: true

  sigma_allow: {heading: Проверка прочности}
  tau_u: {}
  tau_allow:
    text: Допускаемое касательное напряжение находим
    name: допускаемое касательное напряжение
    formula: tau_u / n_allow
    symbol: "[τ]"
    unit: MPa
    ref: (1.1)
  strength_ok:
    text: Каждое напряжение сравниваем со своим допускаемым
    name: прочность стакана
    check: sigma_bend <= sigma_allow and tau_shear <= tau_allow
    pass: Стакан выдерживает рабочую нагрузку.
    fail: Прочность стакана при рабочей нагрузке недостаточна.
    ref: §1.5
  n_bend:
    text: Запасы показывают, при какой перегрузке стакан разрушится. Запас по изгибу находим
    name: запас прочности по изгибу
    formula: sigma_u / sigma_bend
    symbol: n_из
    ref: (1.2)
  n_shear:
    text: Запас по срезу находим
    name: запас прочности по срезу
    formula: tau_u / tau_shear
    symbol: n_ср
    ref: (1.2)

  n_cup:
    heading: Толщина мембраны
    text: Стакан разрушится по меньшему из запасов
    name: запас прочности стакана
    formula: min(n_bend, n_shear)
    symbol: n
    ref: §1.5
  n_high:
    text: Слишком прочный предохранитель не защитит клеть. Ограничиваем запас сверху
    name: наибольший запас предохранителя
    formula: n_allow + 0.5
    symbol: n_max
    ref: §1.5
    editorial:
      change: Верхний предел запаса и подбор размера добавлены. Ширина интервала 0,5 взята из пособия.
    instruction: true
  fuse_ok:
    text: Сравниваем с ним запас
    name: защита клети
    check: n_cup <= n_high
    pass: Запас не завышен.
    fail: "Запас завышен: при перегрузке предохранитель сработает слишком поздно."
    ref: §1.5
  s_needed:
    text: >-
      Напряжение изгиба обратно пропорционально квадрату толщины, а напряжение среза — толщине. Находим толщину,
      при которой запас равен допустимому
    name: наименьшая толщина мембраны
    formula: s_membrane * max(sqrt(n_allow / n_bend), n_allow / n_shear)
    symbol: S_min
    unit: mm
    ref: §1.5
    instruction: true
  s_final:
    text: Назначаем толщину мембраны
    name: принятая толщина мембраны
    cases:
      - {when: n_allow <= n_cup <= n_high, text: оставляем заданный размер, formula: s_membrane}
      - {text: принимаем новый размер, formula: "round_up(s_needed, 1 mm)"}
    symbol: S'
    unit: mm
    ref: §1.5
  n_final:
    text: Находим запас стакана с новой мембраной
    name: запас при новом размере
    when: not (strength_ok and fuse_ok)
    formula: min(n_bend * (s_final / s_membrane)^2, n_shear * s_final / s_membrane)
    symbol: n'
    ref: §1.5

find: [sigma_bend, tau_shear, n_bend, n_shear, s_final]

instructions:
  - >-
    Если меньший из двух запасов лежит между {n_allow} и {n_high}, толщина {s_final} равна заданной. Иначе
    получите её, округлив {s_needed} вверх до целых миллиметров.

conclusion:
  - text: Стакан выдерживает рабочую нагрузку, и его запас не завышен.
    when: strength_ok and fuse_ok
  - text: Заданная мембрана слишком тонка. С толщиной {s_final=} запас стакана равен {n_final=}.
    when: not strength_ok
  - text: Заданная мембрана слишком толста. С толщиной {s_final=} запас стакана равен {n_final=}.
    when: not fuse_ok
  - {text: Слабее всего мембрана сопротивляется срезу., when: n_shear <= n_bend}
  - {text: Слабее всего мембрана сопротивляется изгибу., when: n_shear > n_bend}
  - {text: "Стакан защитит клеть, только если запасы всех остальных её деталей больше, чем у него."}

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что называют прочностью детали и какие её виды различают?
      - Как устроены и как срабатывают предохранительные устройства клети?
      - Для чего они служат и какими бывают?
      - Где лежат их опасные сечения и как они нагружены?

variants:
  ref: табл. 5.1
  table: |
    N  | d_pivot, m | d_bore, m | s_membrane, m | R_max, MN
    1  | 0,170      | 0,252     | 0,085         | 7
    2  | 0,175      | 0,257     | 0,087         | 7,2
    3  | 0,18       | 0,265     | 0,089         | 7,4
    4  | 0,19       | 0,27      | 0,095         | 7,7
    5  | 0,2        | 0,29      | 0,097         | 8
    6  | 0,2        | 0,3       | 0,1           | 8,4
    7  | 0,16       | 0,24      | 0,08          | 6,65
    8  | 0,15       | 0,23      | 0,075         | 6,3
    9  | 0,14       | 0,2       | 0,065         | 5,6
    10 | 0,13       | 0,185     | 0,064         | 5,25

# The force gives a factor in shear of 1.7 to 2.5.
random:
  draw:
    sigma_u: {range: 400 .. 500, step: 10}
    d_pivot: {range: 0.13 .. 0.2, step: 0.005}
    d_bore: {range: 1.4 * d_pivot .. 1.55 * d_pivot, step: 0.005}
    s_membrane: {range: 0.46 * d_pivot .. 0.52 * d_pivot, step: 0.001}
    R_max: {range: pi * d_pivot * s_membrane * tau_u / 2.5 .. pi * d_pivot * s_membrane * tau_u / 1.7, step: 0.05}
  failing: {share: 30 %, checks: [strength_ok]}

examples:
  - name: пример из пособия
    ref: §1.5
    variant: 1
    printed:
      sigma_bend: 164.0 MPa
      tau_shear: 154.2 MPa
      tau_u: 315 MPa
      sigma_allow: 225 MPa
      tau_allow: 157.5 MPa
  - {name: пята не уже выточки, set: {d_pivot: 0.252}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 7
    expect:
      sigma_bend: 181.161 MPa
      tau_shear: 165.372 MPa
      sigma_allow: 225.0 MPa
      tau_allow: 157.5 MPa
      n_bend: 2.48398
      n_shear: 1.9048
      s_needed: 84.00 mm
      s_final: 84.0 mm
      n_final: 2.000
      fuse_ok: true
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 7
    set: {shear_at: wall, n_allow: 2.2, k_shear: 0.65}
    expect:
      sigma_bend: 181.161 MPa
      tau_shear: 110.248 MPa
      sigma_allow: 204.545 MPa
      tau_allow: 132.955 MPa
      n_bend: 2.48398
      n_shear: 2.65311
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 3
    set: {d_bore: 0.32}
    expect:
      sigma_bend: 231.134 MPa
      tau_shear: 147.035 MPa
      sigma_allow: 225.0 MPa
      tau_allow: 157.5 MPa
      n_bend: 1.94693
      n_shear: 2.14235
      s_needed: 90.20 mm
      s_final: 91.0 mm
      n_final: 2.035
      n_high: 2.500
      strength_ok: false

invariants:
  - name: удвоение толщины снижает изгиб вчетверо, а срез вдвое
    change: {s_membrane: 2 * s_membrane}
    holds: new(sigma_bend) == sigma_bend / 4 and new(tau_shear) == tau_shear / 2
  - name: напряжение среза обратно пропорционально диаметру поверхности среза
    set: {shear_at: pivot}
    change: {shear_at: wall}
    holds: new(tau_shear) == tau_shear * d_pivot / d_bore
  - name: стакан с принятой мембраной прочен, и его запас не завышен
    change: {s_membrane: s_final}
    holds: new(strength_ok) and new(fuse_ok)
    draws: 40

errata:
  - ref: §1.5, (5.2)
    printed: в знаменателе стоит диаметр выточки (для варианта 1 это даёт 104,0 МПа)
    right: диаметр пяты (154,2 МПа)
    why: >-
      В примере подставлен диаметр пяты 0,170 м. На наименьшей окружности напряжение среза наибольшее,
      и только с ним запас попадает в пределы 2–2,5. Напечатанную формулу даёт shear_at = wall.
