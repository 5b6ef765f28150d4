format: 1
title: Болтовое соединение
section: задача 2
statement: >-
  Болт опирается головкой на плиту и растянут вдоль оси силой {F}. Подобрать размеры болта из условий
  прочности на разрыв, срез и смятие.
include: [joints/parts/manual]

given:
  F: {default: 3}
  material: {default: St5}
  n_safety: {default: 2}

functions:
  shank_tension(d): {formula: 4 * F / (pi * d^2)}
  head_shear(d, h): {formula: F / (pi * d * h)}
  bearing(D, d): {formula: 4 * F / (pi * (D^2 - d^2))}

steps:
  sketch:
    heading: Расчётная схема
    text: Сила {F} растягивает стержень и прижимает головку к плите. Искомые размеры показаны на эскизе.
    figure:
      caption: Болт в плите (без масштаба)
      task: true
      height: 36
      sketch:
        - {rect: [[-4.5, -1.6], [-1, 0]], fill: hatch}
        - {rect: [[1, -1.6], [4.5, 0]], fill: hatch}
        - {rect: [[-1, -4.4], [1, 0]]}
        - {rect: [[-2, 0], [2, 1.4]]}
        - {line: [[-1, 0], [-1, 1.4]], style: dashed}
        - {line: [[1, 0], [1, 1.4]], style: dashed}
        - {axis: [[0, -2.4], [0, 1.4]]}
        - {force: [0, -4.4], style: pull, label: "{F=}"}
        - {dimension: [[-2, 1.4], [2, 1.4]], side: above, label: "{d_head=}"}
        - {dimension: [[2, 0], [2, 1.4]], side: right, label: "{h_head=}"}
        - {dimension: [[-1, -3.4], [1, -3.4]], side: inside, label: "{d_shank=}"}

  failures:
    heading: Виды разрушения
    text: Соединение выйдет из строя, если произойдёт хотя бы одно из трёх разрушений
    items:
      - разрыв стержня болта
      - срез головки по цилиндру диаметром {d_shank} и высотой {h_head}
      - смятие под головкой по кольцу с диаметрами {d_shank} и {d_head}

  sigma_y: {heading: Расчёт на прочность}
  sigma_allow: {}
  tension_condition:
    text: Круглое сечение стержня передаёт всю силу. Условие прочности на разрыв
    states: d_shank_min
    ref: п. 3.1
  tau_allow:
    text: Допускаемое напряжение среза принимаем как долю допускаемого напряжения при растяжении
    name: допускаемое напряжение среза
    formula: shear_from_tension(sigma_allow)
    symbol: "[τ_ср]"
    unit: MPa
    ref: п. 3.2
  shear_condition:
    text: Площадь среза равна боковой поверхности цилиндра. Условие прочности головки на срез
    states: h_head_min
    ref: п. 3.2
  sigma_bearing_allow:
    text: Допускаемое напряжение смятия принимаем вдвое большим, чем при растяжении
    name: допускаемое напряжение смятия
    formula: bearing_from_tension(sigma_allow)
    symbol: "[σ_см]"
    unit: MPa
    ref: п. 3.3
  bearing_condition:
    text: Площадь смятия равна площади кольца под головкой. Условие прочности на смятие
    states: d_head_min
    ref: п. 3.3

  d_shank_min:
    heading: Размеры соединения
    text: Диаметр стержня находим из условия прочности на разрыв
    name: наименьший диаметр стержня
    solve: shank_tension(d_shank_min) <= sigma_allow
    unknown: d_1
    symbol: d_1min
    unit: mm
    ref: п. 4.1
  h_head_min:
    text: Высоту головки находим из условия прочности на срез
    name: наименьшая высота головки
    solve: head_shear(d_shank_min, h_head_min) <= tau_allow
    unknown: h
    symbol: h_min
    unit: mm
    ref: п. 4.2
  d_head_min:
    text: Диаметр головки находим из условия прочности на смятие
    name: наименьший диаметр головки
    solve: bearing(d_head_min, d_shank_min) <= sigma_bearing_allow
    unknown: d_2
    symbol: d_2min
    unit: mm
    ref: п. 4.3
  d_shank:
    text: Найденные размеры приводим к стандартным по ГОСТ 6636–69. Назначаем диаметр стержня
    name: диаметр стержня
    formula: round_up(d_shank_min, Ra40)
    symbol: d_1
    unit: mm
    ref: п. 4.4
  h_head:
    text: Назначаем высоту головки
    name: высота головки
    formula: round_up(h_head_min, Ra40)
    symbol: h
    unit: mm
    ref: п. 4.4
  d_head:
    text: Назначаем диаметр головки
    name: диаметр головки
    formula: round_up(d_head_min, Ra40)
    symbol: d_2
    unit: mm
    ref: п. 4.4

  recheck:
    heading: Проверка принятых размеров (дополнение)
    text: >-
      В пособии этой проверки нет. Она нужна потому, что размеры округлены независимо друг от друга,
      а утолщённый стержень сужает опорное кольцо под головкой.
  sigma_tension:
    text: Напряжение растяжения в стержне
    formula: shank_tension(d_shank)
    symbol: σ_р
    unit: MPa
    ref: п. 3.1
  ok_tension:
    text: Сравниваем его с допускаемым
    name: прочность стержня на разрыв
    check: sigma_tension <= sigma_allow
    pass: Стержень выдерживает растяжение.
    fail: Стержень перегружен на растяжение.
    ref: п. 3.1
  tau_head:
    text: Напряжение среза в головке
    formula: head_shear(d_shank, h_head)
    symbol: τ_ср
    unit: MPa
    ref: п. 3.2
  ok_head_shear:
    text: Сравниваем его с допускаемым
    name: прочность головки на срез
    check: tau_head <= tau_allow
    pass: Головка выдерживает срез.
    fail: Головка перегружена на срез.
    ref: п. 3.2
  sigma_bearing:
    text: Напряжение смятия под головкой
    formula: bearing(d_head, d_shank)
    symbol: σ_см
    unit: MPa
    ref: п. 3.3
  ok_bearing:
    text: Сравниваем его с допускаемым
    name: прочность на смятие
    check: sigma_bearing <= sigma_bearing_allow
    pass: Опорное кольцо выдерживает смятие.
    fail: После округления размеров опорное кольцо перегружено на смятие.
    ref: п. 3.3
  ok_all:
    name: прочность соединения
    check: ok_tension and ok_head_shear and ok_bearing
    pass: При принятых размерах выполнены все условия прочности.
    fail: При принятых размерах выполнены не все условия прочности.
    hide: true
  d_head_safe:
    text: Уточняем диаметр головки
    name: диаметр головки после проверки
    cases:
      - when: sigma_bearing <= sigma_bearing_allow
        text: оставляем его прежним
        formula: d_head
      - text: находим его заново по принятому диаметру {d_shank}
        formula: round_up(sqrt(d_shank^2 + 4 * F / (pi * sigma_bearing_allow)), Ra40)
    symbol: d_2ут
    unit: mm
    ref: дополнение

find: [d_shank, h_head, d_head]

conclusion:
  - text: Проверка подтверждает, что при этих размерах выполнены все условия прочности.
    when: ok_all
  - text: >-
      Это ответ по методике пособия. Проверка показала, что при нём опорное кольцо перегружено на смятие,
      поэтому диаметр головки следует увеличить до {d_head_safe=}.
    when: not ok_all

examples:
  - name: пример из пособия
    ref: задача 2
    printed:
      sigma_allow: 140 MPa
      tau_allow: 84 MPa
      sigma_bearing_allow: 280 MPa
      d_shank_min: 5.22 mm
      h_head_min: 2.18 mm
      d_head_min:
        value: 6.39 mm
        right: 6.40 mm
        why: В формулу подставлен укороченный диаметр 5,22 мм. На принятый размер это не влияет.
      d_shank:
        value: 5.6 mm
        right: 5.3 mm
        why: >-
          В ряду Ra40 за 5,22 мм следует 5,3 мм. При напечатанных 5,6 и 6,7 мм напряжение смятия равно
          282,3 МПа и превышает допускаемые 280 МПа.
      h_head: 2.2 mm
      d_head: 6.7 mm
  - {name: сила равна нулю, set: {F: 0}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {F: 37, material: 40Kh, n_safety: 2.3}
    expect:
      d_shank_min: 11.6379 mm
      h_head_min: 4.84913 mm
      d_head_min: 14.2535 mm
      d_shank: 12.00 mm
      h_head: 5.000 mm
      d_head: 15.00 mm
      d_head_safe: 15.00 mm
      sigma_tension: 327.152 MPa
      tau_head: 196.291 MPa
      sigma_bearing: 581.603 MPa
      ok_bearing: true
      ok_all: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {F: 18.8, material: St4, n_safety: 1.7}
    expect:
      d_shank_min: 13.0213 mm
      h_head_min: 5.42552 mm
      d_head_min: 15.9477 mm
      d_shank: 14.00 mm
      h_head: 5.600 mm
      d_head: 16.00 mm
      d_head_safe: 17.00 mm
      sigma_tension: 122.127 MPa
      tau_head: 76.3294 MPa
      sigma_bearing: 398.948 MPa
      ok_bearing: false
      ok_all: false

invariants:
  - name: при наименьших размерах все три напряжения равны допускаемым
    holds: >-
      F == sigma_allow * circle_A(d_shank_min) and F == tau_allow * pi * d_shank_min * h_head_min
      and F == sigma_bearing_allow * ring_A(d_head_min, d_shank_min)
  - name: пропорции наименьшего болта не зависят от силы и стали
    holds: h_head_min == d_shank_min / 2.4 and d_head_min == sqrt(1.5) * d_shank_min
  - name: округление не нарушает условий разрыва и среза, а головка остаётся шире стержня
    holds: ok_tension and ok_head_shear and d_head > d_shank
  - name: головку увеличивают тогда и только тогда, когда кольцо перегружено
    holds: (ok_bearing and d_head_safe == d_head) or (not ok_bearing and d_head_safe > d_head)

errata:
  - ref: задача 2, п. 4.4
    printed: округлённые размеры не проверяются
    why: >-
      Утолщённый стержень сужает опорное кольцо, и условие прочности на смятие может нарушиться, как в
      напечатанном ответе. Методика сохранена, проверка дана как дополнение.
