format: 1
title: Выбор электродвигателя и маховика
section: разд. «Энергетика и КПД кривошипных прессов»
ref: разд. «Выбор двигателя и маховика»
statement: >-
  Найти расход энергии за цикл работы пресса, выбрать электродвигатель, найти момент инерции маховика и размеры
  его обода. Проверить нагрев двигателя, время разгона маховика и скорость обода.
include: [crank-press/parts/press, crank-press/parts/catalogue]

tables:
  motors:
    title: Допускаемое время разгона маховика
    ref: разд. «Выбор двигателя и маховика»
    table: |
      motor     | label                    | t, s
      normal    | с нормальным скольжением | 10
      high-slip | с повышенным скольжением | 18
  rims:
    title: Допускаемая скорость обода маховика
    ref: разд. «Выбор двигателя и маховика»
    table: |
      material  | label | v, m/s
      steel     | сталь | 40
      cast-iron | чугун | 25

given:
  P_nom: {}
  R: {}
  n_strokes: {}
  mode: {name: режим работы, choices: {single: одиночные ходы, continuous: непрерывные ходы}}
  p_use: {}
  operation: {name: операция, choices: {blanking: вырубка, dead-stop: работа в упор}}
  alpha_work: {}
  k_work:
    name: коэффициент полноты графика нагрузки
    symbol: δ_А
    default: 0.03
    range: 0.03 .. 0.15
    above: 0
    max: 1
  C_press: {}
  n_stages:
    name: число зубчатых ступеней привода
    symbol: n_ст
    default: 1
    range: 0 .. 3
    min: 0
    integer: true
  k_engage:
    name: коэффициент сопротивления ведомых частей
    symbol: k_вкл
    default: 1.2
    range: 1.1 .. 1.3
    above: 0
  J_driven: {}
  i_clutch: {}
  eta_motor_clutch:
    name: КПД передач от двигателя к муфте
    symbol: η_дв
    default: 0.94
    range: 0.9 .. 0.97
    above: 0
    max: 1
  B_feed:
    name: коэффициент расхода энергии на подачу (0 без подачи)
    symbol: B_под
    unit: J
    default: 0
    range: 0 .. 6300
    min: 0
  K_power: {name: коэффициент запаса мощности, symbol: K_N, default: 1.2, range: 1.1 .. 1.3, above: 0}
  i_flywheel:
    name: передаточное число от маховика к главному валу
    symbol: i_мах
    default: 4.75
    range: 1 .. 8
    above: 0
  delta_speed:
    name: коэффициент неравномерности вращения
    symbol: δ
    default: 0.18
    range: 0.08 .. 0.3
    above: 0
    below: 1
    editorial: в пособии даны только пределы, значение принято для примера
  k_flywheel:
    name: доля маховика в моменте инерции привода
    symbol: X
    default: 0.98
    range: 0.65 .. 0.99
    above: 0
    max: 1
  eps_motor:
    name: коэффициент допускаемого нагрева двигателя
    symbol: ε_дв
    default: 0.9
    range: 0.6 .. 1.6
    above: 0
    editorial: в пособии даны только пределы, значение принято для примера
  s_motor:
    name: номинальное скольжение двигателя
    symbol: s_н
    default: 0.08
    range: 0.02 .. 0.15
    above: 0
    below: 1
  motor: {name: двигатель, default: high-slip, choices: motors}
  D_flywheel: {name: диаметр маховика, symbol: D_мах, unit: mm, default: 1100, range: 550 .. 1650, above: 0}
  flywheel_material: {name: материал маховика, default: cast-iron, choices: rims}

steps:
  scheme:
    figure:
      caption: Двигатель и маховик (без масштаба)
      task: true
      height: 42
      sketch:
        - {circle: [0, 0], diameter: 4, fill: grey}
        - {circle: [0, 0], diameter: 3}
        - {circle: [-5, 0], diameter: 1, fill: grey}
        - {line: [[-5.15, [0.477, -0.477]], [-0.6, [1.908, -1.908]]]}
        - {axis: [[-5.5, 0], [2, 0]]}
        - {leader: [-5.3, -0.4], label: двигатель}
        - {moment: [0, 0], offset: 6, label: "{omega_f}"}
        - {rect: [[4, [1.5, -2]], [4.8, [2, -1.5]]], fill: hatch}
        - {rect: [[4.33, -1.5], [4.47, 1.5]], fill: grey}
        - {dimension: [[4, 2], [4.8, 2]], side: above, label: "{B_rim}"}
        - {dimension: [[4.8, -1.5], [4.8, 1.5]], side: right, label: "{D_inner}"}
        - {dimension: [[4.8, -2], [4.8, 2]], side: right, label: "{D_flywheel=}"}
  A_useful:
    heading: Расход энергии за цикл
    text: Полезную работу оцениваем как долю произведения номинального усилия на ход ползуна
    name: полезная работа
    formula: k_work * P_nom * 2 * R
    symbol: A_пл
    unit: kJ
    ref: разд. «Энергетика»
  A_elastic:
    text: Часть энергии уходит на упругую деформацию пресса
    name: потери на упругую деформацию
    cases:
      - when: operation == "blanking"
        text: При вырубке она теряется в момент скола
        formula: 0.5 * P_nom^2 / C_press
      - text: При работе в упор она возвращается маховику
        formula: 0 kJ
    symbol: A_упр
    unit: kJ
    ref: разд. «Энергетика»
    note: >-
      Жёсткость открытых прессов составляет 200–800 МН/м, закрытых 500–2400, КГШП 4000–12000, ГКМ 2200–7000
      МН/м.
  eta_drive:
    text: КПД привода равен произведению КПД клиноремённой передачи и зубчатых ступеней
    name: КПД привода
    formula: 0.94 * 0.98^n_stages
    symbol: η_пр
    ref: разд. «Энергетика»
  A_work:
    text: >-
      С учётом потерь в приводе и в кривошипном механизме, КПД которого равен 0,6, рабочий ход требует энергии
    name: работа рабочего хода
    formula: (A_useful + A_elastic) / (0.6 * eta_drive)
    symbol: A_р.х
    unit: kJ
    ref: разд. «Энергетика»
  A_engage:
    text: Находим расход энергии на включение муфты
    name: работа включения муфты
    cases:
      - when: mode == "single"
        text: При одиночных ходах ведомые части разгоняются каждый раз
        formula: k_engage * J_driven * omega_clutch^2 / eta_motor_clutch
      - text: При непрерывных ходах муфта остаётся включённой
        formula: 0 kJ
    symbol: A_м
    unit: kJ
    ref: разд. «Энергетика»
  A_op:
    text: Работа операции складывается из затрат на рабочий ход и на включение муфты
    name: работа операции
    formula: A_work + A_engage
    symbol: A_о
    unit: kJ
    ref: разд. «Энергетика»
  A_friction:
    text: Потери на трение при холостом ходе оцениваем по опытной зависимости
    name: потери на трение при холостом ходе
    formula: 0.25 * P_nom * sqrt(0.1 * P_nom)
    symbol: A_х.тр
    unit: J
    units: {P_nom: kN}
    ref: разд. «Энергетика»
    editorial:
      change: >-
        Единица усилия в этой формуле в пособии не указана; правдоподобный результат дают только килоньютоны.
    instruction: true
  A_feed:
    text: Находим расход энергии на подачу с приводом от главного вала
    name: работа подачи
    symbol: A_под
    unit: J
    ref: разд. «Энергетика»
    cases:
      - {when: B_feed == 0, formula: 0 J, text: подачи нет}
      - formula: B_feed * P_nom^1.5
        units: {B_feed: J, P_nom: MN}
  A_idle:
    text: Находим полную работу холостого хода
    name: работа холостого хода
    symbol: A_х.х
    unit: kJ
    ref: разд. «Энергетика»
    cases:
      - {when: B_feed == 0, formula: A_friction}
      - {formula: A_friction + A_feed}
  p_cycle:
    heading: Мощность двигателя
    text: Определяем долю используемых ходов
    name: доля используемых ходов
    cases:
      - {when: mode == "single", formula: p_use, text: При одиночных ходах}
      - {formula: 1, text: При непрерывных ходах}
    symbol: p_ц
    instruction: true
  t_cycle:
    text: Находим время от одного рабочего хода до следующего
    name: время цикла
    formula: period(n_strokes, p_cycle)
    symbol: t_ц
    unit: s
  N_motor:
    text: Пики нагрузки покрывает маховик, поэтому мощность двигателя выбираем по средней работе за цикл
    name: расчётная мощность двигателя
    formula: K_power * (A_op + A_idle) / t_cycle
    symbol: N_дв
    unit: kW
  K_excess:
    heading: Маховик
    text: Во время операции часть энергии даёт двигатель. На маховик остаётся доля
    name: коэффициент избыточной работы
    formula: 1 - alpha_work * p_cycle / 360 deg
    symbol: K_ф
    editorial:
      change: >-
        Для одиночных ходов в формуле коэффициента {K_excess} есть ещё одно слагаемое. В доступном тексте оно
        неразборчиво и здесь опущено.
    instruction: Коэффициент избыточной работы при любом режиме находим так
  omega_f:
    text: Маховик вращается с угловой скоростью
    name: угловая скорость маховика
    formula: omega * i_flywheel
    symbol: ω_мах
    unit: rad/s
    note: Частота вращения маховика обычно не превышает 800 об/мин (84 рад/с).
  J_drive:
    text: >-
      Чтобы скорость падала не больше, чем допускает неравномерность {delta_speed}, приводу нужен момент
      инерции
    name: момент инерции привода
    formula: K_excess * A_op / (omega_f^2 * delta_speed)
    symbol: J_пр
    unit: kg*m^2
  J_flywheel:
    text: Основную его часть должен дать маховик
    name: момент инерции маховика
    formula: k_flywheel * J_drive
    symbol: J_мах
    unit: kg*m^2
    note: >-
      Доля {k_flywheel} у большинства машин равна 0,97–0,99, у КГШП 0,65–0,75, у ГКМ 0,85–0,9. Моменты инерции
      других деталей приводят к валу маховика делением на квадрат передаточного числа.
  D_inner:
    text: Считаем, что весь момент инерции даёт обод. Его внутренний диаметр принимаем равным
    name: внутренний диаметр обода
    formula: 0.75 * D_flywheel
    symbol: D_вн
    unit: mm
    instruction: true
  rho_rim:
    text: Назначаем плотность материала
    name: плотность материала маховика
    cases:
      - {when: flywheel_material == "steel", formula: 7850 kg/m^3, text: Для стального маховика}
      - {formula: 7200 kg/m^3, text: Для чугунного маховика}
    integer: true
    symbol: ρ
    unit: kg/m^3
    instruction: true
  B_rim_min:
    text: Из момента инерции кольца находим ширину обода
    name: расчётная ширина обода
    formula: 32 * J_flywheel / (pi * rho_rim * (D_flywheel^4 - D_inner^4))
    symbol: B_р
    unit: mm
    instruction: true
  B_rim:
    text: Принимаем ширину обода
    name: принятая ширина обода
    formula: round_up(B_rim_min, 5 mm)
    symbol: B_об
    unit: mm
    editorial:
      change: Размеров обода пособие не находит; отношение диаметров 0,75 принято для этого задания.
    instruction: true
  m_rim:
    text: Масса обода равна
    name: масса обода
    formula: rho_rim * pi * (D_flywheel^2 - D_inner^2) * B_rim / 4
    symbol: m_об
    unit: kg
  delta_max:
    heading: Проверки привода
    text: Неравномерность ограничена нагревом двигателя. С учётом скольжения ремня 0,02 её предел равен
    name: допускаемая неравномерность
    formula: 2 * eps_motor * K_power * (s_motor + 0.02)
    symbol: δ_max
  ok_slip:
    text: Проверяем принятую неравномерность
    name: нагрев двигателя
    check: delta_speed <= delta_max
    pass: Нагрев двигателя допустим.
    fail: "Двигатель перегреется: нужен более тяжёлый маховик или двигатель с большим скольжением."
  J_heavier:
    text: Чтобы неравномерность не превысила предела, момент инерции маховика нужно увеличить до
    name: увеличенный момент инерции маховика
    when: not ok_slip
    formula: J_flywheel * delta_speed / delta_max
    symbol: J′_мах
    unit: kg*m^2
  t_start:
    text: Двигатель расчётной мощности разогнал бы маховик за время
    formula: 1.2 * J_drive * omega_f^2 / N_motor
    symbol: t_разг
    unit: s
    name: время разгона при расчётной мощности
  t_allow:
    text: Допускаемое время разгона зависит от типа двигателя
    name: допускаемое время разгона
    formula: motors.t(motor)
    symbol: "[t_разг]"
    unit: s
    integer: true
  ok_start: {name: время разгона маховика, check: t_start <= t_allow, hide: true}
  has_motor: {formula: "N_motor * max(1, t_start / t_allow) <= 1000 kW", hide: true}
  N_rated:
    text: Выбираем стандартный двигатель, который не слабее расчётного и успевает разогнать маховик
    name: мощность выбранного двигателя
    when: has_motor
    pick: powers
    from: N_motor
    where: t_run <= t_allow
    symbol: N_ном
    unit: kW
    editorial:
      change: Пособие останавливается на расчётной мощности; стандартный двигатель выбран здесь.
  t_run:
    text: Выбранный двигатель разгоняет маховик за время
    name: время разгона выбранным двигателем
    when: has_motor
    formula: t_start * N_motor / N_rated
    symbol: t_разг.н
    unit: s
  n_flywheel:
    text: Частота вращения маховика равна
    name: частота вращения маховика
    formula: n_strokes * i_flywheel
    symbol: n_мах
    unit: rpm
  n_sync:
    text: Синхронную частоту двигателя выбираем так, чтобы передаточное число ремня не было велико
    name: синхронная частота двигателя
    cases:
      - {when: n_flywheel >= 270 rpm, formula: 1500 rpm}
      - {formula: 1000 rpm}
    symbol: n_с
    unit: rpm
    integer: true
    ref: разд. «Зубчатые передачи»
    instruction: true
  i_belt:
    text: С учётом скольжения двигателя и ремня передаточное число клиноремённой передачи равно
    name: передаточное число ремённой передачи
    formula: n_sync * (1 - s_motor) * (1 - 0.02) / n_flywheel
    symbol: i_рем
    instruction: true
  v_rim:
    text: Прочность маховика определяется окружной скоростью обода
    name: скорость обода
    formula: omega_f * D_flywheel / 2
    symbol: v_мах
    unit: m/s
  v_allow:
    text: Допускаемая скорость зависит от материала маховика
    name: допускаемая скорость обода
    formula: rims.v(flywheel_material)
    symbol: "[v_мах]"
    unit: m/s
    integer: true
  ok_rim:
    text: Проверяем скорость обода
    name: скорость обода маховика
    check: v_rim <= v_allow
    pass: Скорость обода допустима.
    fail: "Скорость обода недопустима: нужно уменьшить диаметр маховика."
  D_smaller:
    text: Наибольший допустимый диаметр маховика равен
    name: уменьшенный диаметр маховика
    when: not ok_rim
    formula: round_down(2 * v_allow / omega_f, 10 mm)
    symbol: D′_мах
    unit: mm

find: [A_op, A_idle, N_motor, J_flywheel, B_rim, t_start, N_rated, t_run, i_belt, v_rim]

conclusion:
  - when: has_motor
    text: "Принимаем двигатель {motor}: {N_rated=}, {n_sync=}. Время разгона допустимо."
  - when: not has_motor
    text: Нужен двигатель мощнее 1000 кВт; его выбирают по особому каталогу.
  - when: ok_slip
    text: Нагрев двигателя допустим.
  - when: not ok_slip
    text: "Двигатель перегреется: расчёт нужно повторить при {delta_max=}, что даст {J_heavier=}."
  - when: ok_rim
    text: Скорость обода допустима.
  - when: not ok_rim
    text: "Скорость обода недопустима: расчёт обода нужно повторить при {D_smaller=}."

instructions:
  - >-
    Мощность двигателя {N_rated} выберите из ряда 1,1; 1,5; 2,2; 3; 4; 5,5; 7,5; 11; 15; 18,5; 22; 30; 37; 45;
    55; 75 кВт: наименьшую, которая не ниже расчётной и даёт допустимое время разгона. Это время берите по
    верхней границе рекомендуемого интервала.

sheet:
  - heading: Контрольные вопросы
    items:
      - На что расходуется энергия за цикл и какая её часть полезна?
      - Почему при вырубке теряется энергия упругой деформации пресса, а при работе в упор нет?
      - Как маховик позволяет уменьшить мощность двигателя и что ограничивает его размеры?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | n_strokes | p_use | C_press | J_driven | i_clutch | i_flywheel | D_flywheel
    1  | 1     | 65   | 60        | 0,55  | 500     | 5        | 4,75     | 4,75       | 1100
    2  | 0,25  | 32,5 | 100       | 0,35  | 280     | 0,4      | 3,6      | 3,6        | 550
    3  | 0,315 | 35   | 90        | 0,4   | 300     | 0,5      | 3,8      | 3,8        | 629
    4  | 0,4   | 40   | 85        | 0,4   | 330     | 0,8      | 4        | 4          | 707
    5  | 0,5   | 45   | 75        | 0,45  | 370     | 1,3      | 4,2      | 4,2        | 786
    6  | 0,63  | 50   | 70        | 0,45  | 410     | 2,2      | 4,5      | 4,5        | 864
    7  | 0,8   | 60   | 65        | 0,5   | 450     | 3,5      | 4,5      | 4,5        | 982
    8  | 1,25  | 70   | 50        | 0,55  | 550     | 7        | 5        | 5          | 1218
    9  | 1,6   | 80   | 45        | 0,6   | 620     | 10       | 5,25     | 5,25       | 1375
    10 | 2,5   | 90   | 36        | 0,6   | 760     | 20       | 5,75     | 5,75       | 1650
    11 | 0,28  | 35   | 97        | 0,35  | 270     | 0,5      | 3,8      | 3,8        | 589
    12 | 0,85  | 55   | 60        | 0,5   | 480     | 3,2      | 4,5      | 4,5        | 1021
    13 | 1,7   | 77,5 | 43        | 0,6   | 610     | 10,3     | 5,2      | 5,2        | 1454
    14 | 0,3   | 35   | 100       | 0,35  | 300     | 0,6      | 3,85     | 3,85       | 589
    15 | 0,9   | 62,5 | 60        | 0,5   | 460     | 3,5      | 4,6      | 4,6        | 1061
    16 | 1,8   | 77,5 | 41        | 0,6   | 670     | 11,5     | 5,45     | 5,45       | 1493
    17 | 0,355 | 40   | 90        | 0,4   | 300     | 0,8      | 3,8      | 3,8        | 668
    18 | 1,06  | 62,5 | 55        | 0,55  | 530     | 4,9      | 4,75     | 4,75       | 1139
    19 | 1,9   | 80   | 42        | 0,6   | 670     | 13,2     | 5,5      | 5,5        | 1532
    20 | 0,45  | 42,5 | 76        | 0,45  | 360     | 1,1      | 4,1      | 4,1        | 746
    21 | 1,12  | 65   | 51        | 0,55  | 500     | 5,4      | 4,9      | 4,9        | 1179
    22 | 2     | 85   | 39        | 0,6   | 700     | 15       | 5,3      | 5,3        | 1571
    23 | 0,56  | 47,5 | 77        | 0,45  | 370     | 1,8      | 4,4      | 4,4        | 825
    24 | 1,32  | 72,5 | 51        | 0,55  | 550     | 7,2      | 5,05     | 5,05       | 1257
    25 | 2,24  | 87,5 | 41        | 0,6   | 750     | 17,7     | 5,8      | 5,8        | 1571
    26 | 0,67  | 50   | 70        | 0,45  | 420     | 2,4      | 4,3      | 4,3        | 904
    27 | 1,4   | 72,5 | 47        | 0,55  | 590     | 7,4      | 5,25     | 5,25       | 1296
    28 | 2,36  | 90   | 38        | 0,6   | 740     | 18,5     | 5,7      | 5,7        | 1611
    29 | 0,71  | 55   | 69        | 0,5   | 450     | 2,7      | 4,45     | 4,45       | 943
    30 | 1,5   | 75   | 45        | 0,6   | 620     | 8,6      | 5,05     | 5,05       | 1336

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    n_strokes: {spread: 8 %}
    mode: [single, single, continuous]
    operation: {}
    k_work: {range: 0.03 .. 0.06, step: 0.005}
    alpha_work: {range: 18 .. 35, step: 1}
    B_feed: [0, 630, 800, 1000, 1250, 1600]
    delta_speed: {range: 0.14 .. 0.2, step: 0.01}
    D_flywheel: {spread: 8 %}
  require:
    - that: 0.06 * D_flywheel <= B_rim <= 0.3 * D_flywheel

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.35, n_strokes: 55, n_stages: 2, B_feed: 900, i_flywheel: 5.3, K_power: 1.25}
    expect:
      A_work: 13.0846
      A_op: 17.8621
      A_idle: 5.33310
      t_cycle: 1.98347
      N_motor: 14.6178
      K_excess: 0.961806
      J_flywheel: 100.378
      delta_max: 0.225000
      ok_slip: true
      t_start: 7.83513
      t_allow: 18.0000
      ok_start: true
      v_rim: 16.7892
      v_allow: 25.0000
      ok_rim: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      mode: continuous
      operation: dead-stop
      flywheel_material: steel
      s_motor: 0.03
      n_strokes: 110
      D_flywheel: 1500
    expect:
      A_op: 7.05601
      N_motor: 21.0232
      J_flywheel: 11.9406
      ok_slip: false
      v_allow: 40.0000
      ok_rim: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {motor: normal, delta_speed: 0.12}
    expect: {t_start: 12.4361, t_allow: 10.0000, ok_start: false}
  - name: доля используемых ходов больше единицы
    set: {p_use: 1.1}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {N_rated: 15, t_run: 6.2200, B_rim: 125, m_rim: 374.19, i_belt: 4.7453}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {motor: normal, delta_speed: 0.09, i_flywheel: 4}
    expect: {N_rated: 22.0, n_sync: 1000}

invariants:
  - name: момент инерции маховика обратно пропорционален квадрату его скорости и неравномерности
    change: {i_flywheel: 2 * i_flywheel, delta_speed: 3 * delta_speed}
    holds: new(J_flywheel) == J_flywheel / 12
    draws: 30
  - name: мощность двигателя не зависит от неравномерности
    change: {delta_speed: delta_speed / 2}
    holds: new(N_motor) == N_motor
    draws: 30
  - name: время разгона не зависит от передаточного числа маховика
    change: {i_flywheel: 2 * i_flywheel}
    holds: new(t_start) == t_start
    draws: 30
  - name: обод принятой ширины даёт нужный момент инерции
    holds: m_rim * (D_flywheel^2 + D_inner^2) / 8 >= J_flywheel
    draws: 20

errata:
  - ref: разд. «Энергетика»
    steps: [A_friction]
    printed: в формуле работы холостого хода не указана единица усилия
    right: усилие в килоньютонах
    why: Для пресса усилием 1 МН килоньютоны дают 2,5 кДж, меганьютоны 0,08 Дж, а ньютоны 79 МДж.
