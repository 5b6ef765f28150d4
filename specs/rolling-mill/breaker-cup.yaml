format: 1
title: Расчёт предохранительного стакана на прочность
section: §1.5, практическая работа № 5
aim: Проверить, выдержит ли предохранительный стакан рабочую нагрузку и от чего он разрушится при перегрузке.
statement: >-
  Чугунный стакан стоит между нажимным винтом и подушкой. Пята винта давит на его мембрану с силой {R_max}.
  Найти напряжения изгиба и среза в мембране и сравнить их с допускаемыми.
include: [rolling-mill/parts/manual]

given:
  d_pivot: {name: диаметр пяты винта, symbol: d_п, unit: m, range: 0.13 .. 0.2, above: 0}
  d_bore: {name: диаметр выточки стакана, symbol: d_0, unit: m, range: 0.185 .. 0.3, above: 0}
  s_membrane: {name: толщина мембраны, symbol: S, unit: m, range: 0.06 .. 0.1, above: 0}
  R_max: {range: 5 .. 8.5}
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
        text: берём диаметр пяты, как в примере пособия, и находим напряжение
        formula: R_max / (pi * d_pivot * s_membrane)
      - text: берём диаметр выточки и находим напряжение
        formula: R_max / (pi * d_bore * s_membrane)
        warning: Так напечатана формула (5.2), но у края пяты площадь среза меньше, а напряжение выше.
    symbol: τ_ср
    unit: MPa
    ref: (5.2)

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

find: [sigma_bend, tau_shear, n_bend, n_shear]

conclusion:
  - {text: "Оба запаса не ниже допустимого {n_allow=}: прочность стакана достаточна.", when: strength_ok}
  - {text: "Меньший запас ниже допустимого {n_allow=}: прочность стакана недостаточна.", when: not strength_ok}
  - {text: Слабее всего мембрана сопротивляется срезу., when: n_shear <= n_bend}
  - {text: Слабее всего мембрана сопротивляется изгибу., when: n_shear > n_bend}
  - {text: "Стакан защитит клеть, только если запасы всех остальных её деталей больше, чем у него."}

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

random:
  vary: [d_pivot, d_bore, s_membrane, R_max]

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
      strength_ok: false

invariants:
  - name: удвоение толщины снижает изгиб вчетверо, а срез вдвое
    change: {s_membrane: 2 * s_membrane}
    holds: new(sigma_bend) == sigma_bend / 4 and new(tau_shear) == tau_shear / 2
  - name: напряжение среза обратно пропорционально диаметру поверхности среза
    set: {shear_at: pivot}
    change: {shear_at: wall}
    holds: new(tau_shear) == tau_shear * d_pivot / d_bore

errata:
  - ref: §1.5, (5.2)
    printed: в знаменателе стоит диаметр выточки (для варианта 1 это даёт 104,0 МПа)
    right: диаметр пяты (154,2 МПа)
    why: >-
      В примере подставлен диаметр пяты 0,170 м. На наименьшей окружности напряжение среза наибольшее,
      и только с ним запас попадает в пределы 2–2,5. Напечатанную формулу даёт shear_at = wall.
