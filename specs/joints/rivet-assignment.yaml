format: 1
title: "Практическое задание: заклёпочное соединение"
section: задача 17
statement: >-
  Заклёпочное соединение растянуто вдоль оси силами {F}. Пластины и заклёпки сделаны из одной стали.
  Подобрать размеры соединения из условий прочности на разрыв, срез и смятие.
editorial:
  change: >-
    Рис. 3 пособия со схемами 17.1 и 17.2 не сохранился. Схемы приняты предположительно, и лист задания
    отсылает к своему эскизу. Если на рис. 3 есть накладки, ключ с ним не совпадёт. Допускаемые напряжения
    в задаче 17 не названы и взяты из задачи 1.
include: [joints/parts/manual]

tables:
  # Every cell is an assumed reading of the lost figure 3. Scheme 17.2 may instead have two cover
  # plates, and then its n_planes is 2.
  schemes:
    title: Схемы соединений
    editorial: >-
      Формула среза края F/(2ta) из задачи 1 сохранена для обеих схем. При трёх отверстиях у края она даёт
      расстояние a с запасом: по одной площадке на отверстие вышло бы в полтора раза меньше.
    table: |
      scheme | label                            | n_rivets | n_section | n_planes | n_edge
      17.1   | 17.1 (три заклёпки поперёк силы) | 3        | 3         | 1        | 2
      17.2   | 17.2 (две заклёпки вдоль силы)   | 2        | 1         | 1        | 2

given:
  F: {}
  material: {}
  n_safety: {}
  scheme: {name: схема соединения, choices: schemes}

steps:
  n_rivets: {name: число заклёпок, formula: schemes.n_rivets(scheme), symbol: z, integer: true, hide: true}
  n_section: {name: число отверстий в опасном сечении, formula: schemes.n_section(scheme), symbol: z_0, integer: true, hide: true}
  n_planes: {name: число плоскостей среза одной заклёпки, formula: schemes.n_planes(scheme), symbol: i, integer: true, hide: true}
  n_edge: {name: число площадок среза у края пластины, formula: schemes.n_edge(scheme), symbol: k, integer: true, hide: true}
  counts:
    heading: Расчётная схема
    text: Решаем по образцу задачи 1 и ссылаемся на её пункты. Пластины соединены внахлёст
    items:
      - число заклёпок {n_rivets=}
      - число отверстий в опасном сечении {n_section=}
      - число плоскостей среза одной заклёпки {n_planes=}
      - число площадок среза у края пластины {n_edge=}
  joint: {include: joints/parts/rivet}

find: [d, t, b_safe, a]

marks:
  b_safe: {accept: b}
  b: {accept: b_safe}

instructions:
  - Схему соединения берите по эскизу на этом листе, а не по рис. 3 пособия.
  - text: >-
      Пластины соединены внахлёст. Заклёпок три, все они односрезные и стоят в опасном сечении. В запас
      прочности считайте, что у края пластины всю силу воспринимают две площадки среза: {n_edge} = 2.
    when: scheme == "17.1"
  - text: >-
      Пластины соединены внахлёст. Заклёпок две, они односрезные; в опасном сечении одно отверстие. У края
      пластины всю силу воспринимают две площадки среза: {n_edge} = 2.
    when: scheme == "17.2"

variants:
  ref: табл. 2
  code: [n_safety, F, material, scheme]
  table: |
    digit | n_safety | F, kN | material | scheme
    0     | 1,8      | 1     | 40Kh     | 17.1
    1     | 1,9      | 2     | 40KhN    | 17.2
    2     | 2,0      | 5     | St3      | 17.1
    3     | 2,1      | 10    | St4      | 17.2
    4     | 2,2      | 20    | St5      | 17.1
    5     | 2,3      | 50    | 20       | 17.2
    6     | 2,4      | 100   | 35       | 17.1
    7     | 2,5      | 200   | 45       | 17.2
    8     | 2,6      | 500   | 20KhN    | 17.1
    9     | 2,8      | 1000  | 40N      | 17.2

random:
  draw:
    F: {range: 10 .. 250, step: 1}
    material: {}
    n_safety: {range: 1.8 .. 2.8, step: 0.1}
    scheme: {}
  require:
    - {that: 5 mm <= d <= 30 mm and t >= 2 mm, else: заклёпки и пластины должны быть обычных размеров}
    - that: >-
        all(round_up(0.997 * [d_min, t_min, b_required, a_min], Ra40)
        == round_up(1.003 * [d_min, t_min, b_required, a_min], Ra40))
      else: расчётный размер не должен лежать на границе между размерами ряда

examples:
  - {name: запас меньше единицы, set: {n_safety: 0.9}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "5671"
    set: {allowable_rule: from-tension}
    expect:
      d_min: 27.6155 mm
      t_min: 6.50676 mm
      b_min: 138.078 mm
      a_min: 92.0518 mm
      d: 28.00 mm
      t: 6.700 mm
      b: 140.0 mm
      a: 95.00 mm
      b_safe: 140.0 mm
      sigma_tension: 133.262 MPa
      tau_rivet: 81.2015 MPa
      tau_plate: 78.5546 MPa
      sigma_bearing: 266.525 MPa
      ok_tension: true
      ok_all: true
      rivet_y: [0.000, 0.000]
      last_row: 1.000
      layer: [0.000, 1.000]
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3280"
    expect:
      d_min: 3.43355 mm
      t_min: 0.898901 mm
      b_min: 29.7689 mm
      a_min: 15.451 mm
      d: 3.600 mm
      t: 0.9000 mm
      b: 30.00 mm
      a: 16.00 mm
      b_required: 30.2444 mm
      b_safe: 32.00 mm
      sigma_tension_safe: 262.055 MPa
      sigma_tension: 289.352 MPa
      tau_rivet: 163.74 MPa
      tau_plate: 173.611 MPa
      sigma_bearing: 514.403 MPa
      ok_tension: false
      ok_all: false
      rivet_y: [-1.000, 0.000, 1.000]
      last_row: 0.000
      layer: [0.000, 1.000]

invariants:
  - name: размеры те же, что в задаче 1 при том же числе заклёпок
    other:
      use: joints/rivet-lap
      same: [F, material, n_safety, allowable_rule, n_rivets, n_section, n_planes, n_edge]
    holds: d == other(d) and t == other(t) and b == other(b) and a == other(a)
  - name: при наименьших размерах все четыре напряжения равны допускаемым
    holds: >-
      plate_tension(b_min, d_min, t_min) == sigma_allow and rivet_shear(d_min) == tau_allow
      and plate_shear(t_min, a_min) == tau_allow and bearing(d_min, t_min) == sigma_bearing_allow
  - name: округление не нарушает условий среза и смятия
    holds: ok_rivet_shear and ok_plate_shear and ok_bearing
  - name: принятая ширина выдерживает растяжение и отличается от ширины по пособию, только если та мала
    holds: ok_tension_safe and ((ok_tension and b_safe == b) or (not ok_tension and b_safe > b))
  - name: округление увеличивает размер не более чем на 9,1 %
    holds: all(1 <= [d / d_min, t / t_min, b / b_min, a / a_min] <= 1.091)
  - name: стократная сила увеличивает все размеры в десять раз
    change: {F: 100 * F}
    holds: >-
      all([new(d_min), new(t_min), new(b_min), new(a_min)] == 10 * [d_min, t_min, b_min, a_min])
      and all([new(d), new(t), new(b), new(a)] == 10 * [d, t, b, a])

errata:
  - ref: задача 17, рис. 3
    printed: схемы 3.1 и 3.2
    right: схемы 17.1 и 17.2
    steps: []
    why: Так схемы названы в табл. 2; они сопоставлены по порядку.
