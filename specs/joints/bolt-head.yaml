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
        - {dimension: [[-2, 1.4], [2, 1.4]], side: above, label: "{d_head_safe=}"}
        - {dimension: [[2, 0], [2, 1.4]], side: right, label: "{h_head=}"}
        - {dimension: [[-1, -3.4], [1, -3.4]], side: inside, label: "{d_shank=}"}

  failures:
    heading: Виды разрушения
    text: Соединение выйдет из строя, если произойдёт хотя бы одно из трёх разрушений
    items:
      - разрыв стержня болта
      - срез головки по цилиндру диаметром {d_shank} и высотой {h_head}
      - смятие под головкой по кольцу с диаметрами {d_shank} и {d_head_safe}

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
    states: d_head_required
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
    editorial: >-
      В примере пособия диаметр 5,22 мм округлён до 5,6 мм. В полном ряду Ra40 есть 5,3 мм; таблица 1 пособия
      не сохранилась, поэтому ряд напечатан на листе задания.
  h_head_min:
    text: Высоту головки находим из условия прочности на срез
    name: наименьшая высота головки
    solve: head_shear(d_shank_min, h_head_min) <= tau_allow
    unknown: h
    symbol: h_min
    unit: mm
    ref: п. 4.2
  d_shank:
    text: Найденные размеры приводим к стандартным по ГОСТ 6636–69. Назначаем диаметр стержня
    name: диаметр стержня
    formula: round_up(d_shank_min, Ra40)
    symbol: d_1
    unit: mm
    ref: п. 4.4
    instruction: Диаметр стержня, а также высоту головки округляем по ГОСТ 6636–69
  h_head:
    text: Назначаем высоту головки
    name: высота головки
    formula: round_up(h_head_min, Ra40)
    symbol: h
    unit: mm
    ref: п. 4.4
  d_head_required:
    text: >-
      Утолщённый стержень сужает опорное кольцо, поэтому диаметр головки находим из условия прочности на
      смятие по принятому диаметру {d_shank}
    name: наименьший диаметр головки
    solve: bearing(d_head_required, d_shank) <= sigma_bearing_allow
    unknown: d_2
    symbol: d_2min
    unit: mm
    ref: п. 4.3
    editorial:
      change: >-
        Пособие находит диаметр головки по неокруглённому диаметру стержня, и опорное кольцо часто выходит
        перегруженным. Здесь взят принятый диаметр стержня. При проверке работ засчитывается и диаметр по пособию.
    instruction: Диаметр головки находим по уже округлённому {d_shank} и округляем по тому же ряду
  d_head_safe:
    text: Назначаем диаметр головки
    name: диаметр головки
    formula: round_up(d_head_required, Ra40)
    symbol: d_2
    unit: mm
    ref: п. 4.4

  recheck:
    heading: Проверка принятых размеров
    text: Подставляем принятые размеры в каждое из трёх условий прочности.
  sigma_tension:
    text: Напряжение растяжения в стержне
    name: напряжение растяжения в стержне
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
    name: напряжение среза в головке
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
  sigma_bearing_safe:
    text: Напряжение смятия под головкой
    name: напряжение смятия под головкой
    formula: bearing(d_head_safe, d_shank)
    symbol: σ_см
    unit: MPa
    ref: п. 3.3
  ok_bearing_safe:
    text: Сравниваем его с допускаемым
    name: прочность на смятие
    check: sigma_bearing_safe <= sigma_bearing_allow
    pass: Опорное кольцо выдерживает смятие.
    fail: Опорное кольцо перегружено на смятие.
    ref: п. 3.3

  # The manual's own head and what follows from it: marking accepts it, and no page prints it.
  d_head_min:
    name: наименьший диаметр головки без уточнения
    solve: bearing(d_head_min, d_shank_min) <= sigma_bearing_allow
    symbol: d_20min
    unit: mm
    ref: п. 4.3
    hide: true
  d_head:
    name: диаметр головки без уточнения
    formula: round_up(d_head_min, Ra40)
    symbol: d_20
    unit: mm
    ref: п. 4.4
    hide: true
  sigma_bearing:
    name: напряжение смятия под головкой без уточнения
    formula: bearing(d_head, d_shank)
    symbol: σ_см0
    unit: MPa
    ref: п. 3.3
    hide: true
  ok_bearing:
    name: прочность на смятие без уточнения
    check: sigma_bearing <= sigma_bearing_allow
    ref: п. 3.3
    hide: true
  ok_all:
    name: прочность соединения без уточнения
    check: ok_tension and ok_head_shear and ok_bearing
    hide: true

find: [d_shank, h_head, d_head_safe]

marks:
  d_head_safe: {accept: d_head}
  d_head: {accept: d_head_safe}
  d_head_required: {accept: d_head_min}

conclusion:
  - text: При этих размерах выполнены все условия прочности.
    when: ok_tension and ok_head_shear and ok_bearing_safe

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | F, kN | material | n_safety
    1       | 49    | 20KhN    | 2.4
    2       | 67    | 40KhN    | 1.9
    3       | 83    | St3      | 2.1
    4       | 155   | 20KhN    | 2
    5       | 20    | 40KhN    | 2
    6       | 14    | 40N      | 2
    7       | 33    | 35       | 2.1
    8       | 26    | 20KhN    | 2.5
    9       | 17    | 40Kh     | 2.6
    10      | 141   | 20       | 2.1
    11      | 99    | 35       | 2.3
    12      | 10    | St4      | 2.3
    13      | 152   | 20KhN    | 2.4
    14      | 131   | 20KhN    | 2.6
    15      | 171   | 35       | 2
    16      | 20    | 20KhN    | 2.5
    17      | 196   | 40N      | 1.9
    18      | 42    | St5      | 2.5
    19      | 70    | 40N      | 2.5
    20      | 183   | 45       | 2
    21      | 62    | 40N      | 2.2
    22      | 68    | 20KhN    | 2.7
    23      | 42    | 40KhN    | 2.1
    24      | 20    | 20KhN    | 1.8
    25      | 70    | 40Kh     | 2.7
    26      | 159   | 40KhN    | 2.2
    27      | 15    | St5      | 2.6
    28      | 190   | 40N      | 2.3
    29      | 142   | 20KhN    | 2.8
    30      | 58    | 20KhN    | 2.2

random:
  draw:
    F: {range: 5 .. 200, step: 1}
    material: {}
    n_safety: {range: 1.8 .. 2.8, step: 0.1}
  require:
    - {that: 8 mm <= d_shank <= 42 mm, else: болт должен быть обычного размера}
    - that: >-
        all(round_up(0.997 * [d_shank_min, h_head_min, d_head_required], Ra40)
        == round_up(1.003 * [d_shank_min, h_head_min, d_head_required], Ra40))
      else: расчётный размер не должен лежать на границе между размерами ряда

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
      d_head_required: 16.7564 mm
      d_head_safe: 17.00 mm
      sigma_bearing_safe: 257.386 MPa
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
  - name: принятая головка выдерживает смятие и отличается от головки по пособию, только если та мала
    holds: >-
      ok_bearing_safe and ((ok_bearing and d_head_safe == d_head) or (not ok_bearing and d_head_safe > d_head))

errata:
  - ref: задача 2, п. 4.4
    printed: округлённые размеры не проверяются
    why: >-
      Утолщённый стержень сужает опорное кольцо, и условие прочности на смятие может нарушиться, как в
      напечатанном ответе.
    right: диаметр головки находится по округлённому диаметру стержня
    steps: [d_head_required]
