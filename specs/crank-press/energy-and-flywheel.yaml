format: 1
title: Выбор электродвигателя и маховика
section: разд. «Энергетика и КПД кривошипных прессов»
ref: разд. «Выбор двигателя и маховика»
statement: >-
  Найти расход энергии за цикл работы пресса, мощность электродвигателя и момент инерции маховика. Проверить
  нагрев двигателя, время разгона маховика и скорость его обода.
include: [crank-press/parts/press]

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
    assumed: в пособии даны только пределы, значение принято для примера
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
    assumed: в пособии даны только пределы, значение принято для примера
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
        formula: 0.5 * P_nom^2 / C_press
        text: эта энергия теряется при сколе металла
      - {formula: 0 kJ, text: эта энергия при разгрузке возвращается маховику}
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
        formula: k_engage * J_driven * omega_clutch^2 / eta_motor_clutch
        text: ведомые части разгоняются при каждом ходе
      - {formula: 0 kJ, text: муфта остаётся включённой}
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
    assumed: >-
      Единица усилия в этой формуле в пособии не указана; правдоподобный результат дают только килоньютоны.
  A_feed:
    text: Находим расход энергии на подачу с приводом от главного вала
    name: работа подачи
    formula: B_feed * P_nom^1.5
    symbol: A_под
    unit: J
    units: {B_feed: J, P_nom: MN}
    ref: разд. «Энергетика»
  A_idle:
    text: Всего за холостой ход расходуется
    name: работа холостого хода
    formula: A_friction + A_feed
    symbol: A_х.х
    unit: kJ
    ref: разд. «Энергетика»
  p_cycle:
    heading: Мощность двигателя
    text: Определяем долю используемых ходов
    name: доля используемых ходов
    cases:
      - {when: mode == "single", formula: p_use}
      - {formula: 1}
    symbol: p_ц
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
  single_strokes:
    when: mode == "single"
    assumed: >-
      Для одиночных ходов в формуле коэффициента {K_excess} есть ещё одно слагаемое. В доступном тексте оно
      неразборчиво и здесь опущено.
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
  t_start:
    text: При пуске двигатель разгоняет маховик за время
    name: время разгона
    formula: 1.2 * J_drive * omega_f^2 / N_motor
    symbol: t_разг
    unit: s
  t_allow:
    text: Допускаемое время разгона зависит от типа двигателя
    name: допускаемое время разгона
    formula: motors.t(motor)
    symbol: "[t_разг]"
    unit: s
    integer: true
  ok_start:
    text: Проверяем время разгона
    name: время разгона маховика
    check: t_start <= t_allow
    pass: Время разгона допустимо.
    fail: "Разгон слишком долог: нужен более мощный двигатель."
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

find: [A_op, A_idle, N_motor, J_flywheel, t_start, v_rim]

random:
  vary: [P_nom, R, n_strokes, mode, p_use, operation, k_work]
  require:
    - {that: ok_start and ok_rim, else: привод должен проходить проверки}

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

invariants:
  - name: момент инерции маховика обратно пропорционален квадрату его скорости и неравномерности
    change: {i_flywheel: 2 * i_flywheel, delta_speed: 3 * delta_speed}
    holds: new(J_flywheel) == J_flywheel / 12
  - name: мощность двигателя не зависит от неравномерности
    change: {delta_speed: delta_speed / 2}
    holds: new(N_motor) == N_motor
  - name: время разгона не зависит от передаточного числа маховика
    change: {i_flywheel: 2 * i_flywheel}
    holds: new(t_start) == t_start

errata:
  - ref: разд. «Энергетика»
    printed: в формуле работы холостого хода не указана единица усилия
    right: усилие в килоньютонах
    why: Для пресса усилием 1 МН килоньютоны дают 2,5 кДж, меганьютоны 0,08 Дж, а ньютоны 79 МДж.
