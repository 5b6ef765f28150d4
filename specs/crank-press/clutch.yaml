format: 1
title: Расчёт муфты включения
section: разд. «Муфты включения прессов»
ref: разд. «Муфты»
statement: >-
  Проверить, передаёт ли муфта момент, нужный для усилия {P_nom} при угле {alpha_nom}, и построить график
  допускаемого ею усилия на ползуне. Фрикционную муфту проверить на износ и найти диаметр её поршня.
include: [crank-press/parts/mechanism, crank-press/parts/friction, crank-press/parts/catalogue]

tables:
  wear:
    title: Допускаемый показатель износа муфт
    ref: разд. «Муфты»
    table: |
      clutch_type | K, MJ/(m^2*min)
      inserts     | 0,7
      discs       | 0,4
  stroke_use:
    title: Коэффициент использования числа ходов
    ref: разд. «Муфты»
    table: |
      machines                                                      | strokes | share
      Листоштамповочные, вытяжные, гибочные, обрезные прессы, мощные | до 15   | 0,70–0,85
      То же, средней мощности                                       | 20–40   | 0,50–0,65
      ГКМ, листовые ножницы, универсальные прессы средней мощности  | 25–60   | 0,55–0,70
      КГШП, чеканочные прессы, сортовые ножницы, мощные             | 40–70   | 0,45–0,55
      КГШП, чеканочные прессы, сортовые ножницы средней мощности    | 70–110  | 0,30–0,45
      Быстроходные универсальные прессы                             | 90–120  | 0,20–0,45
    columns:
      machines: {name: машины, text: true}
      strokes: {name: ходов в минуту, text: true}
      share: {name: коэффициент p, text: true}

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {range: 250 .. 1000}
  f: {above: 0}
  r_A: {}
  r_B: {}
  r_0: {}
  clutch_type:
    name: муфта
    choices: {inserts: однодисковая со вставками, discs: многодисковая, key: с поворотной шпонкой}
  k_clutch: {name: коэффициент запаса муфты, symbol: β_м, default: 1.2, range: 1.1 .. 1.3, above: 0}
  i_clutch: {}
  eta_clutch:
    name: КПД передач от вала муфты к главному валу
    symbol: η_м
    default: 0.98
    range: 0.94 .. 1
    above: 0
    max: 1
  q_clutch:
    name: давление на поверхностях трения муфты
    symbol: q_м
    unit: MPa
    default: 0.7
    range: 0.3 .. 1.2
    above: 0
    note: для вставок принимают 0,6–1,2 МПа, для дисков 0,4–0,6 МПа, а при частоте выше 180 об/мин 0,3 МПа
  R_clutch: {range: 140 .. 450}
  n_inserts: {name: число вставок муфты, symbol: n_вс, default: 16, range: 8 .. 20, above: 0, integer: true}
  n_faces:
    name: число поверхностей трения муфты
    symbol: m_м
    default: 4
    range: 2 .. 8
    above: 0
    integer: true
  a_slip:
    name: коэффициент работы трения при включении
    symbol: a_м
    default: 1.3
    range: 1.05 .. 1.35
    above: 0

require:
  - that: R_in < R_out
    else: внутренний радиус дисков должен быть меньше наружного
    when: clutch_type == "discs"

steps:
  inserts_scheme:
    when: clutch_type == "inserts"
    figure:
      caption: Однодисковая муфта со вставками (без масштаба)
      task: true
      height: 45
      sketch:
        - {circle: [0, 0], diameter: 5.2, fill: grey}
        - {circle: [0, 0], diameter: 1}
        - circle: ["1.9 * cos(range(0 deg, 315 deg, 45 deg))", "1.9 * sin(range(0 deg, 315 deg, 45 deg))"]
          diameter: 0.9
          fill: cross
        - {circle: [0, 0], diameter: 3.8, style: dashed}
        - {dimension: [[0, 0], [0, 1.9]], side: left, label: "{R_clutch=}"}
        - {leader: [1.5, 1.5], label: "{F_insert=}", offset: 12}
        - {shaft: [5.5, 9], diameter: 1, fill: grey}
        - {shaft: [7.05, 7.45], diameter: 5.2, fill: grey}
        - {rect: [[6.9, [1.45, -2.35]], [7.6, [2.35, -1.45]]], fill: cross}
        - {rect: [[[6.5, 7.6, 6.5, 7.6], [1, 1, -2.8, -2.8]], [[6.9, 8, 6.9, 8], [2.8, 2.8, -1, -1]]], fill: hatch}
        - {axis: [[5.5, 0], [9, 0]]}
        - {force: [8, [1.9, -1.9]], direction: left, label: "{q_clutch}"}
  discs_scheme:
    when: clutch_type == "discs"
    figure:
      caption: Многодисковая муфта (без масштаба)
      task: true
      height: 45
      sketch:
        - {shaft: [-1.5, 3.5], diameter: 1, fill: grey}
        - {shaft: [[0.4, 1.2], [0.8, 1.6]], diameter: 5, fill: cross}
        - {rect: [[[0, 0.8, 1.6], 1.4], [[0.4, 1.2, 2], 2.9]], fill: hatch}
        - {rect: [[[0, 0.8, 1.6], -2.9], [[0.4, 1.2, 2], -1.4]], fill: hatch}
        - {axis: [[-1.5, 0], [3.5, 0]]}
        - {force: [2, [2, -2]], direction: left, label: "{q_clutch}"}
        - {dimension: [[-1.5, 0], [0, 1.4]], side: left, label: "{R_in=}"}
        - {dimension: [[-1.5, 0], [0.4, 2.5]], side: left, label: "{R_out=}"}
  key_scheme:
    when: clutch_type == "key"
    figure:
      caption: Муфта с поворотной шпонкой (без масштаба)
      task: true
      height: 35
      sketch:
        - {circle: [0, 0], diameter: 4, fill: hatch}
        - {circle: [0, 0], diameter: 2.4, fill: grey}
        - {circle: [0, 1.2], diameter: 0.96}
        - {dimension: [[0, 0], [1.2, 0]], side: below, label: "{r_0=}"}
        - {dimension: [[-0.48, 1.2], [0.48, 1.2]], side: above, label: "{d_key}"}
  M_nom: {heading: Передаваемый момент}
  M_req:
    text: Номинальный момент приводим к валу муфты и вводим запас на инерцию и на непостоянство трения
    name: требуемый момент муфты
    formula: k_clutch * M_nom / (i_clutch * eta_clutch)
    symbol: M_м.тр
    unit: kN*m
  d_key:
    text: Диаметр поворотной шпонки назначаем по диаметру вала
    name: диаметр шпонки
    when: clutch_type == "key"
    formula: 0.4 * 2 * r_0
    symbol: d_шпон
    unit: cm
  key_limit:
    when: clutch_type == "key" and P_nom > 160 kN
    warning: >-
      Муфты с поворотной шпонкой ставят на прессы усилием до 160 кН; для этого пресса нужна фрикционная муфта.
  F_face:
    text: Находим площадь, на которую давит нажимной диск
    name: площадь одной поверхности трения
    when: clutch_type != "key"
    cases:
      - {when: clutch_type == "inserts", formula: n_inserts * F_insert, text: Для вставок}
      - {formula: "disc_area(R_out, R_in)", text: Для дисков}
    symbol: F_1
    unit: cm^2
  M_clutch:
    text: Находим момент, который способна передать муфта
    name: момент муфты
    cases:
      - when: clutch_type == "inserts"
        formula: 2 * f_lining * q_clutch * R_clutch * F_face
        text: Для вставок, трущихся обоими торцами,
      - when: clutch_type == "discs"
        formula: disc_torque(R_out, R_in, n_faces) * q_clutch
        text: Для дисков
      - formula: 0.2 * d_key^3
        units: {d_key: cm}
        text: Для поворотной шпонки по условию смятия
    symbol: M_м
    unit: kN*m
  ok_clutch:
    text: Момент муфты должен быть не меньше требуемого
    name: момент муфты
    check: M_clutch >= M_req
    pass: Муфта передаёт требуемый момент.
    fail: "Муфта не передаёт требуемого момента: нужно увеличить её размеры."
  P_clutch(alpha):
    heading: Усилие, допускаемое муфтой
    text: Приведя момент муфты к главному валу и разделив на плечо, получаем усилие на ползуне
    name: усилие по муфте
    args: {alpha: deg}
    formula: M_clutch * i_clutch * eta_clutch / m_k(alpha)
    symbol: P_Dм
    unit: kN
    editorial:
      change: >-
        Формула усилия по муфте в доступном тексте утрачена; она получена обращением формулы требуемого момента.
    instruction: true
  m_k_curve: {}
  P_clutch:
    text: Вычисляем допускаемое усилие для каждого угла
    name: усилие по муфте
    formula: P_clutch(alphas)
    symbol: P_Dм
    unit: kN
  forces:
    table: {caption: Допускаемое усилие по моменту муфты, columns: [alphas, m_ideal_curve, m_k_curve, P_clutch]}
  graph:
    figure:
      caption: Усилие на ползуне, допускаемое муфтой
      over: {variable: a, unit: deg, from: 0, to: 90}
      x: {symbol: α}
      y: {from: 0}
      height: 50
      plot: [{curve: P_clutch(a)}, {level: P_nom}, {vertical: alpha_nom}]
  F_rub:
    heading: Износ и размер поршня
    text: >-
      При включении муфта буксует и нагревается. Находим общую площадь поверхностей трения, на которых
      выделяется тепло
    name: площадь трения муфты
    when: clutch_type != "key"
    cases:
      - {when: clutch_type == "inserts", formula: 2 * F_face, text: Для вставок}
      - {formula: n_faces * F_face, text: Для дисков}
    symbol: F_м
    unit: m^2
    instruction: true
  A_slip:
    text: Работа трения за одно включение пропорциональна кинетической энергии ведомых частей
    name: работа трения в муфте
    when: clutch_type != "key"
    formula: a_slip * J_driven * omega_clutch^2 / 2
    symbol: A_тр
    unit: kJ
    note: Для муфты на главном валу {a_slip} принимают от 1,05 до 1,16, на промежуточном валу от 1,25 до 1,35.
  usual_use:
    when: clutch_type != "key"
    text: Износ растёт с числом включений. Принятый коэффициент {p_use=} можно сравнить с обычными значениями.
    table: {source: stroke_use}
  K_wear:
    text: Показатель износа есть работа трения на единицу площади в единицу времени
    name: показатель износа муфты
    when: clutch_type != "key"
    formula: A_slip / (F_rub * t_switch)
    symbol: K_изн.м
    unit: MJ/(m^2*min)
  K_wear_allow:
    text: Допускаемый показатель износа берём по нижней границе рекомендуемого интервала
    name: допускаемый показатель износа
    when: clutch_type != "key"
    formula: wear.K(clutch_type)
    symbol: "[K_изн.м]"
    unit: MJ/(m^2*min)
    note: Для вставок допускают 0,7–0,8, а для дисков 0,4–0,5 МДж/(м²·мин).
  ok_wear:
    text: Проверяем муфту на износ
    name: износ муфты
    when: clutch_type != "key"
    check: K_wear <= K_wear_allow
    pass: Износ муфты допустим.
    fail: "Износ муфты недопустим: нужно увеличить площадь трения или снизить скорость её вала."
  D_piston:
    text: Давление воздуха на поршень должно создавать заданное давление на дисках, откуда диаметр поршня
    when: clutch_type != "key"
    formula: sqrt(4 * q_clutch * F_face / (pi * p_air))
    symbol: D_п
    unit: mm
    editorial:
      change: Формулы для диаметра поршня в пособии нет; усилие возвратных пружин не учтено.
    instruction: Диаметр поршня находим без учёта возвратных пружин
    name: расчётный диаметр поршня муфты
    assumed: Усилием возвратных пружин пренебрегаем.
  clutch_holds:
    cases:
      - {when: clutch_type == "key", formula: ok_clutch}
      - {formula: ok_clutch and ok_wear}
    hide: true
  n_inserts_next:
    text: Добавляем вставки, сохраняя их шаг, так что радиус растёт вместе с их числом
    name: увеличенное число вставок
    when: clutch_type == "inserts" and not clutch_holds
    pick: counts
    from: max(n_inserts, 10)
    where: >-
      M_clutch * (n_inserts_next / n_inserts)^2 >= M_req and K_wear * n_inserts / n_inserts_next <= K_wear_allow
    symbol: n′_вс
  R_clutch_next:
    text: Находим новый радиус расположения вставок
    name: увеличенный радиус
    when: clutch_type == "inserts" and not clutch_holds
    formula: round_up(R_clutch * n_inserts_next / n_inserts, 5 mm)
    symbol: R′_ср
    unit: mm
  n_faces_next:
    text: Добавляем диски
    name: увеличенное число поверхностей трения
    when: clutch_type == "discs" and not clutch_holds
    pick: even_counts
    from: n_faces
    where: M_clutch * n_faces_next / n_faces >= M_req and K_wear * n_faces / n_faces_next <= K_wear_allow
    symbol: m′_м
  n_inserts_final:
    name: принятое число вставок муфты
    when: clutch_type == "inserts"
    cases:
      - {when: clutch_holds, formula: n_inserts}
      - {formula: n_inserts_next}
    symbol: n_вс.пр
    integer: true
    hide: true
  n_faces_final:
    name: принятое число поверхностей трения
    when: clutch_type == "discs"
    cases:
      - {when: clutch_holds, formula: n_faces}
      - {formula: n_faces_next}
    symbol: m_пр
    integer: true
    hide: true
  D_piston_next:
    text: Площадь поршня растёт вместе с площадью вставок
    name: увеличенный диаметр поршня
    when: clutch_type == "inserts" and not clutch_holds
    formula: D_piston * sqrt(n_inserts_next / n_inserts)
    symbol: D′_п
    unit: mm
  D_need:
    when: clutch_type != "key"
    cases:
      - {when: clutch_type == "inserts" and not clutch_holds, formula: D_piston_next}
      - {formula: D_piston}
    symbol: D_п
    unit: mm
    hide: true
  D_bore:
    text: Принимаем стандартный диаметр
    name: принятый диаметр поршня муфты
    when: clutch_type != "key"
    formula: round_up(D_need, bores)
    symbol: D_п.пр
    unit: mm
  too_large:
    when: clutch_type != "key" and (K_wear > 2 * K_wear_allow or M_req > 4 * M_clutch)
    warning: Поверхность трения пришлось увеличить более чем вдвое; лучше пересмотреть схему привода.

find: [M_req, M_clutch, K_wear, D_piston, n_inserts_final, n_faces_final, D_bore]

conclusion:
  - when: clutch_holds and clutch_type != "key"
    text: Муфта передаёт требуемый момент, и её износ допустим.
  - when: clutch_holds and clutch_type == "key"
    text: Муфта передаёт требуемый момент.
  - when: clutch_type == "inserts" and not clutch_holds
    text: Заданная муфта мала; принимаем {n_inserts_next=} и {R_clutch_next=}.
  - when: clutch_type == "discs" and not clutch_holds
    text: Заданная муфта мала; принимаем {n_faces_next=}.
  - when: clutch_type == "key" and not clutch_holds
    text: Шпонка не передаёт требуемого момента; нужна фрикционная муфта.

instructions:
  - when: clutch_type != "key"
    text: Допускаемый показатель износа муфты берите по нижней границе рекомендуемого интервала.

sheet:
  - when: clutch_type == "inserts"
    text: >-
      Если муфта не проходит по моменту или по износу, увеличьте число вставок по ряду 10, 12, 14, 16, 18, 20,
      22, 24, 28, 32, 36, 40, а радиус их расположения — пропорционально их числу; поршень подберите для
      принятого числа вставок.
  - when: clutch_type == "discs"
    text: >-
      Если муфта не проходит по моменту или по износу, примите ближайшее подходящее чётное число поверхностей
      трения.
  - when: clutch_type != "key"
    text: >-
      Стандартные диаметры поршней: 100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500,
      560, 630, 710, 800, 900 мм и в десять раз меньшие или большие. Диаметр поршня округляйте вверх.
  - heading: Контрольные вопросы
    items:
      - Какие муфты ставят на прессы и почему на крупных прессах нет жёстких муфт?
      - От чего зависит момент, который передаёт фрикционная муфта?
      - Что выражает показатель износа и как на него влияет место муфты в приводе?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | L   | r_A   | r_B  | r_0   | n_strokes | p_use | i_clutch | R_clutch | n_inserts | F_insert | J_driven
    1  | 1     | 65   | 650 | 95    | 65   | 70    | 60        | 0,55  | 4,75     | 240      | 16        | 50       | 5
    2  | 0,25  | 32,5 | 406 | 47,5  | 32,5 | 35    | 100       | 0,35  | 3,6      | 140      | 16        | 20       | 0,4
    3  | 0,315 | 35   | 389 | 55    | 37   | 40    | 90        | 0,4   | 3,8      | 150      | 16        | 22       | 0,5
    4  | 0,4   | 40   | 444 | 60    | 42   | 45    | 85        | 0,4   | 4        | 170      | 16        | 26       | 0,8
    5  | 0,5   | 45   | 450 | 67,5  | 46,5 | 50    | 75        | 0,45  | 4,2      | 185      | 16        | 30       | 1,3
    6  | 0,63  | 50   | 500 | 75    | 51   | 55    | 70        | 0,45  | 4,5      | 200      | 16        | 35       | 2,2
    7  | 0,8   | 60   | 545 | 85    | 58   | 62,5  | 65        | 0,5   | 4,5      | 230      | 16        | 44       | 3,5
    8  | 1,25  | 70   | 636 | 105   | 72   | 77,5  | 50        | 0,55  | 5        | 265      | 16        | 60       | 7
    9  | 1,6   | 80   | 667 | 117,5 | 81,5 | 87,5  | 45        | 0,6   | 5,25     | 290      | 16        | 75       | 10
    10 | 2,5   | 90   | 750 | 142,5 | 97,5 | 105   | 36        | 0,6   | 5,75     | 350      | 16        | 100      | 20
    11 | 0,28  | 35   | 389 | 50    | 35   | 37,5  | 97        | 0,35  | 3,8      | 145      | 16        | 20       | 0,5
    12 | 0,85  | 55   | 550 | 87,5  | 60,5 | 65    | 60        | 0,5   | 4,5      | 230      | 16        | 44       | 3,2
    13 | 1,7   | 77,5 | 775 | 125   | 86   | 92,5  | 43        | 0,6   | 5,2      | 310      | 16        | 73       | 10,3
    14 | 0,3   | 35   | 292 | 50    | 35   | 37,5  | 100       | 0,35  | 3,85     | 150      | 16        | 21       | 0,6
    15 | 0,9   | 62,5 | 694 | 90    | 62,5 | 67,5  | 60        | 0,5   | 4,6      | 230      | 16        | 46       | 3,5
    16 | 1,8   | 77,5 | 705 | 127,5 | 88   | 95    | 41        | 0,6   | 5,45     | 310      | 16        | 76       | 11,5
    17 | 0,355 | 40   | 444 | 57,5  | 39,5 | 42,5  | 90        | 0,4   | 3,8      | 165      | 16        | 24       | 0,8
    18 | 1,06  | 62,5 | 694 | 97,5  | 67,5 | 72,5  | 55        | 0,55  | 4,75     | 260      | 16        | 52       | 4,9
    19 | 1,9   | 80   | 889 | 132,5 | 90,5 | 97,5  | 42        | 0,6   | 5,5      | 343      | 18        | 79       | 13,2
    20 | 0,45  | 42,5 | 386 | 65    | 44   | 47,5  | 76        | 0,45  | 4,1      | 180      | 16        | 28       | 1,1
    21 | 1,12  | 65   | 542 | 102,5 | 69,5 | 75    | 51        | 0,55  | 4,9      | 265      | 16        | 54       | 5,4
    22 | 2     | 85   | 850 | 135   | 93   | 100   | 39        | 0,6   | 5,3      | 354      | 18        | 82       | 15
    23 | 0,56  | 47,5 | 432 | 70    | 49   | 52,5  | 77        | 0,45  | 4,4      | 200      | 16        | 33       | 1,8
    24 | 1,32  | 72,5 | 659 | 107,5 | 74,5 | 80    | 51        | 0,55  | 5,05     | 270      | 16        | 61       | 7,2
    25 | 2,24  | 87,5 | 729 | 135   | 93   | 100   | 41        | 0,6   | 5,8      | 335      | 16        | 89       | 17,7
    26 | 0,67  | 50   | 625 | 77,5  | 53,5 | 57,5  | 70        | 0,45  | 4,3      | 210      | 16        | 37       | 2,4
    27 | 1,4   | 72,5 | 725 | 112,5 | 76,5 | 82,5  | 47        | 0,55  | 5,25     | 275      | 16        | 64       | 7,4
    28 | 2,36  | 90   | 900 | 137,5 | 95   | 102,5 | 38        | 0,6   | 5,7      | 383      | 18        | 93       | 18,5
    29 | 0,71  | 55   | 688 | 80    | 55,5 | 60    | 69        | 0,5   | 4,45     | 215      | 16        | 39       | 2,7
    30 | 1,5   | 75   | 938 | 115   | 79   | 85    | 45        | 0,6   | 5,05     | 290      | 16        | 67       | 8,6

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    alpha_nom: {range: 15 .. 20, step: 1}
    n_strokes: {spread: 8 %}
    J_driven: {spread: 15 %}
    q_clutch: {range: 0.6 .. 0.9, step: 0.05}
    R_clutch: {spread: 8 %}
    n_inserts: [14, 16, 18]
    p_air: {step: 0.01}
  require:
    - that: M_clutch <= 1.6 * M_req

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      P_nom: 1.15
      R: 72
      L: 560
      f: 0.055
      r_A: 98
      r_B: 62
      r_0: 74
      alpha_nom: 23
      n_strokes: 55
      q_clutch: 0.95
      p_air: 0.38
    expect:
      M_nom: 48.3616
      M_req: 12.4670
      M_clutch: 12.7680
      ok_clutch: true
      P_clutch: [5611.62, 2408.50, 1556.21, 1174.61, 967.519, 845.390, 772.348, 731.738, 715.390, 719.627]
      K_wear: 0.459895
      K_wear_allow: 0.700000
      ok_wear: true
      D_piston: 504.627
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {clutch_type: discs, q_clutch: 0.3, n_strokes: 85}
    expect: {M_clutch: 14.1799, K_wear: 0.469872, K_wear_allow: 0.400000, ok_wear: false, D_piston: 397.133}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      clutch_type: key
      P_nom: 0.16
      R: 25
      L: 300
      r_A: 37.5
      r_B: 25
      r_0: 27.5
      i_clutch: 1
      eta_clutch: 1
    expect: {M_req: 2.57905, M_clutch: 2.12960, ok_clutch: false}
  - name: внутренний радиус дисков больше наружного
    set: {clutch_type: discs, R_in: 290}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.6}
    expect: {n_inserts_final: 20, R_clutch_next: 300, D_bore: 560}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {clutch_type: discs, q_clutch: 0.3, n_strokes: 85}
    expect: {n_faces_final: 6, D_bore: 400}

invariants:
  - name: допускаемое усилие пропорционально давлению
    when: clutch_type != "key"
    change: {q_clutch: 2 * q_clutch}
    holds: all(new(P_clutch) == 2 * P_clutch)
  - name: показатель износа пропорционален кубу частоты ходов
    when: clutch_type != "key"
    change: {n_strokes: 2 * n_strokes}
    holds: new(K_wear) == 8 * K_wear
  - name: момент дисков равен интегралу сил трения по кольцам
    set: {clutch_type: discs}
    holds: M_clutch == n_faces * integral(f_lining * q_clutch * 2 * pi * rho^2, rho, R_in, R_out)
    draws: 30
  - name: муфта с принятым числом вставок проходит обе проверки
    set: {clutch_type: inserts}
    change: {n_inserts: n_inserts_final, R_clutch: R_clutch * n_inserts_final / n_inserts}
    holds: new(clutch_holds)
    draws: 15
