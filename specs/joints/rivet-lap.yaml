format: 1
title: Заклёпочное соединение внахлёст
section: задача 1
statement: >-
  Пластины соединены заклёпками и растянуты вдоль оси силами {F}. Пластины и заклёпки сделаны из одной
  стали. Подобрать размеры соединения из условий прочности на разрыв, срез и смятие.
include: [joints/parts/manual]

given:
  F: {default: 1}
  material: {default: St3}
  n_safety: {default: 2}
  n_rivets: {name: число заклёпок, symbol: z, default: 2, range: 1 .. 8, integer: true, min: 1}
  n_section:
    name: число отверстий в опасном сечении
    symbol: z_0
    default: 2
    range: 1 .. 3
    integer: true
    min: 1
  n_planes:
    name: число плоскостей среза одной заклёпки
    symbol: i
    default: 1
    range: 1 .. 2
    integer: true
    min: 1
  n_edge:
    name: число площадок среза у края пластины
    symbol: k
    default: 2
    range: 2 .. 4
    integer: true
    min: 1

require:
  - {that: n_section <= n_rivets, else: "отверстий в одном сечении не может быть больше, чем заклёпок"}

steps:
  joint: {heading: Расчётная схема, include: joints/parts/rivet}

find: [d, t, b_safe, a]

marks:
  b_safe: {accept: b}
  b: {accept: b_safe}

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | F, kN | material | n_safety | n_rivets | n_section | n_planes | n_edge
    1       | 37    | St3      | 2.3      | 2        | 2         | 1        | 2
    2       | 86    | St3      | 1.9      | 3        | 3         | 1        | 3
    3       | 8     | 45       | 2.5      | 2        | 2         | 1        | 2
    4       | 25    | 20       | 2        | 2        | 1         | 1        | 2
    5       | 110   | St5      | 2.7      | 2        | 2         | 1        | 2
    6       | 20    | St3      | 2.3      | 3        | 3         | 1        | 3
    7       | 30    | St5      | 2.1      | 3        | 3         | 1        | 3
    8       | 29    | 45       | 2.8      | 2        | 1         | 1        | 2
    9       | 157   | 35       | 2.7      | 4        | 2         | 1        | 4
    10      | 46    | St4      | 2.8      | 3        | 3         | 1        | 3
    11      | 74    | St5      | 2.2      | 3        | 3         | 1        | 3
    12      | 15    | 35       | 1.9      | 4        | 2         | 1        | 4
    13      | 70    | 45       | 2.6      | 2        | 1         | 1        | 2
    14      | 23    | St3      | 1.8      | 3        | 3         | 1        | 3
    15      | 39    | 45       | 2.3      | 4        | 2         | 1        | 4
    16      | 131   | 35       | 2.4      | 3        | 3         | 1        | 3
    17      | 104   | 20       | 2.8      | 3        | 3         | 1        | 3
    18      | 23    | 45       | 2.5      | 4        | 2         | 1        | 4
    19      | 59    | St5      | 2        | 4        | 2         | 1        | 4
    20      | 11    | 35       | 2.4      | 2        | 1         | 1        | 2
    21      | 61    | St3      | 1.9      | 4        | 2         | 1        | 4
    22      | 20    | St5      | 2.1      | 3        | 3         | 1        | 3
    23      | 97    | 45       | 1.8      | 4        | 2         | 1        | 4
    24      | 118   | St4      | 2.5      | 4        | 2         | 1        | 4
    25      | 124   | 20       | 1.9      | 3        | 3         | 1        | 3
    26      | 112   | St5      | 2.2      | 4        | 2         | 1        | 4
    27      | 71    | St4      | 1.8      | 3        | 3         | 1        | 3
    28      | 18    | 20       | 2.2      | 2        | 2         | 1        | 2
    29      | 134   | St4      | 2.5      | 4        | 2         | 1        | 4
    30      | 15    | 20       | 2.4      | 3        | 3         | 1        | 3

random:
  rows:
    - table: |
        n_rivets | n_section | n_planes | n_edge
        2        | 2         | 1        | 2
        3        | 3         | 1        | 3
        2        | 1         | 1        | 2
        4        | 2         | 1        | 4
  draw:
    F: {range: 8 .. 160, step: 1}
    material: [St3, St4, St5, 20, 35, 45]
    n_safety: {range: 1.8 .. 2.8, step: 0.1}
  require:
    - {that: 5 mm <= d <= 30 mm and t >= 2 mm, else: заклёпки и пластины должны быть обычных размеров}
    - that: >-
        all(round_up(0.997 * [d_min, t_min, b_required, a_min], Ra40)
        == round_up(1.003 * [d_min, t_min, b_required, a_min], Ra40))
      else: расчётный размер не должен лежать на границе между размерами ряда

examples:
  - name: пример из пособия
    ref: задача 1
    printed:
      sigma_allow: 115 MPa
      tau_allow: 69 MPa
      sigma_bearing_allow: 207 MPa
      d_min: 3.04 mm
      t_min: 0.795 mm
      b_min: 17.0 mm
      a_min: 9.11 mm
      d: 3.2 mm
      t: 0.8 mm
      b: 18 mm
      a: 9.5 mm
  - {name: отверстий в сечении больше числа заклёпок, set: {n_section: 3}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      F: 47
      material: 35
      n_safety: 1.7
      allowable_rule: from-tension
      n_rivets: 7
      n_section: 3
      n_planes: 2
      n_edge: 5
    expect:
      d_min: 6.69741 mm
      t_min: 3.15608 mm
      b_min: 113.856 mm
      a_min: 31.2546 mm
      d: 6.700 mm
      t: 3.200 mm
      b: 115.0 mm
      a: 32.00 mm
      b_safe: 115.0 mm
      sigma_tension: 154.768 MPa
      tau_rivet: 95.2205 MPa
      tau_plate: 91.7969 MPa
      sigma_bearing: 313.166 MPa
      ok_tension: true
      ok_all: true
      rivet_y: [-1.000, 0.000, 1.000, -1.000, 0.000, 1.000, 0.000]
      last_row: 2.000
      layer: [0.000, 1.000, 2.000]
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {F: 16, material: St4, n_safety: 1.6, n_rivets: 5, n_section: 4, n_edge: 3}
    expect:
      d_min: 7.52253 mm
      t_min: 1.96939 mm
      b_min: 84.2523 mm
      a_min: 37.6126 mm
      d: 8.000 mm
      t: 2.000 mm
      b: 85.00 mm
      a: 38.00 mm
      b_required: 85.3333 mm
      b_safe: 90.00 mm
      sigma_tension_safe: 137.931 MPa
      sigma_tension: 150.943 MPa
      tau_rivet: 63.662 MPa
      tau_plate: 70.1754 MPa
      sigma_bearing: 200.0 MPa
      ok_tension: false
      ok_all: false

invariants:
  - name: при наименьших размерах все четыре напряжения равны допускаемым
    holds: >-
      F == sigma_allow * (b_min - n_section * d_min) * t_min
      and F == tau_allow * n_rivets * n_planes * pi * d_min^2 / 4
      and F == tau_allow * n_edge * t_min * a_min
      and F == sigma_bearing_allow * n_rivets * d_min * t_min
  - name: округление не нарушает условий среза и смятия
    holds: ok_rivet_shear and ok_plate_shear and ok_bearing
  - name: принятая ширина выдерживает растяжение и отличается от ширины по пособию, только если та мала
    holds: ok_tension_safe and ((ok_tension and b_safe == b) or (not ok_tension and b_safe > b))

errata:
  - ref: задача 1, п. 1
    printed: ссылка на рис. 21
    right: рис. 1
    steps: []
    why: Рисунка 21 в пособии нет.
  - ref: задача 1, п. 3.3 и 4.4
    printed: напряжение среза пластины F/(2ta)
    why: >-
      За каждым из двух отверстий лежат две площадки среза, что дало бы F/(4ta). Формула сохранена: она
      согласуется с примером и ошибается в запас. Другое прочтение даёт n_edge = 4.
  - ref: задача 1, расчёт на смятие
    printed: второй пункт с номером 3.3
    right: п. 3.4
    steps: []
    why: Номер 3.3 уже занят расчётом пластин на срез.
  - ref: задача 1, п. 4.5
    printed: округлённые размеры не проверяются
    why: >-
      Увеличенные отверстия ослабляют пластину, и условие прочности на разрыв может нарушиться.
      Поэтому ширина уточняется по принятым d и t.
    right: ширина уточняется после округления d и t
    steps: [b_required]
