format: 1
title: Давление металла на валки и мощность прокатки
section: §2.3, лабораторная работа № 3
ref: §2.3
aim: Найти усилие, момент и мощность прокатки, построить нагрузочную диаграмму и проверить двигатель по нагреву.
statement: >-
  Полосу из алюминиевого сплава Д16, нагретую до 420 °C, прокатывают на реверсивном стане с толщины {h0} до
  толщины {h1}. Найти усилие, момент и мощность прокатки. Проверить двигатель по нагреву и, если он не подходит,
  выбрать другой. Построить циклограмму и диаграмму моментов принятого двигателя.
include: [rolling-mill/parts/pass, rolling-mill/parts/samples, rolling-mill/parts/marks]

series:
  motor_torques:
    title: R10
    unit: kN*m
    decades: true
    values: [1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8]
    editorial: Каталога двигателей в пособии нет; номинальные моменты взяты из ряда предпочтительных чисел.

given:
  h0: {}
  h1: {}
  b0: {}
  delta_b: {}
  mu: {}
  R_roll: {}
  m_ingot: {name: масса слитка, symbol: G_сл, unit: kg, default: 2100, range: 300 .. 6000, above: 0}
  density:
    name: плотность металла
    symbol: ρ
    unit: kg/m^3
    default: 2780
    range: 2700 .. 2850
    above: 0
    editorial: &ours "В пособии не задано, принято для примера."
  sigma_0: {name: базовое сопротивление деформации, unit: MPa, default: 88.69, range: 60 .. 120, above: 0}
  k_temp: {name: температурный коэффициент, symbol: k_t, default: 0.87, range: 0.7 .. 1.3, above: 0}
  k_strain: {name: степенной коэффициент, symbol: k_ε, default: 0.925, range: 0.8 .. 1.2, above: 0}
  k_rate: {name: скоростной коэффициент, symbol: k_u, default: 0.925, range: 0.8 .. 1.2, above: 0}
  k_lode: {name: коэффициент вида деформации, symbol: γ, default: 1.15, range: 1 .. 1.15, above: 0}
  n_tension:
    name: коэффициент натяжения
    symbol: n_н
    default: 1
    range: 0.7 .. 1
    above: 0
    editorial: *ours
  regime_by:
    name: признак выбора формулы трения
    choices: {width: ширина полосы, length: длина очага}
  f_bearing:
    name: коэффициент трения в подшипниках
    symbol: μ_п
    default: 0.0035
    range: 0.001 .. 0.08
    min: 0
    editorial: *ours
  n_roll: {name: частота вращения валков, symbol: n, unit: rpm, default: 50, range: 20 .. 60, above: 0}
  k_bite:
    name: доля частоты вращения при захвате
    symbol: k_з
    default: 0.667
    range: 0.2 .. 0.9
    above: 0
    max: 1
    editorial: Множитель в формуле (3.23) не читается, принято 2/3.
  accel:
    name: угловое ускорение валков
    symbol: a
    unit: rpm/s
    default: 80
    range: 20 .. 100
    above: 0
    editorial: *ours
  v_screw:
    name: скорость нажимного устройства
    symbol: v_ну
    unit: mm/s
    default: 20
    range: 1 .. 200
    above: 0
    editorial: *ours
  a_screw:
    name: ускорение нажимного устройства
    symbol: a_ну
    unit: mm/s^2
    default: 25
    range: 5 .. 400
    above: 0
    editorial: *ours
  i_drive: {name: передаточное отношение, symbol: u, default: 1, range: 1 .. 5, above: 0}
  efficiency: {name: КПД передачи, symbol: η, default: 0.99, range: 0.85 .. 1, above: 0, max: 1}
  GD2:
    name: маховой момент на валу двигателя
    symbol: GD^2
    unit: kg*m^2
    default: 16
    range: 10 .. 100000
    above: 0
    editorial: Прочитано как 0,016 т·м², хотя для такого двигателя это слишком мало.
  M_nom:
    name: номинальный момент двигателя
    symbol: M_н
    unit: kN*m
    default: 1000
    range: 2 .. 3200
    above: 0
  k_heat:
    name: множитель в условии нагрева
    symbol: k_н
    default: 2
    range: 1 .. 2
    above: 0
    editorial: >-
      Так прочитана повреждённая формула (3.41). Обычно принимают 1; тогда заданный двигатель не проходит ещё и в
      вариантах 3.2 и 3.6.

require:
  - {that: l_to_h > 0.05, else: очаг деформации слишком короток для формулы (3.9)}
  - {that: b_mean >= l_contact, else: "формула (3.4) верна, только если ширина полосы не меньше длины очага"}
  - that: l_steady >= 0
    else: полоса слишком коротка для разгона и торможения валков; увеличьте ускорение или массу слитка

steps:
  zone:
    heading: Очаг деформации
    figure:
      caption: Схема прокатки (без масштаба)
      task: true
      height: 46
      sketch:
        - polygon: [[-7, 0], [-7, 1.9], [-2.87, 1.9], [-2, 1.42], [-1, 1.1], [0, 1], [6, 1], [6, 0]]
          mirror: true
          fill: grey
        - {arc: [0, 6], diameter: 10, from: 205, to: 335}
        - {arc: [0, -6], diameter: 10, from: 35, to: 145}
        - {line: [[-2.87, 1.9], [0, 6], [0, -1]], style: thin}
        - {line: [[-2.87, 1.9], [-2.87, -1.9]], style: thin}
        - {angle: [0, 6], from: 235, to: 270, offset: 11, label: "{alpha_bite}"}
        - {arrow: [[0, 6], [3.83, 2.79]], style: thin}
        - {text: [4.2, 5.6], label: "{R_roll=}"}
        - {dimension: [[-2.87, -0.5], [0, -0.5]], side: inside, label: "{l_contact}"}
        - {dimension: [[-7, -1.9], [-7, 1.9]], side: left, label: "{h0=}"}
        - {dimension: [[6, -1], [6, 1]], side: right, label: "{h1=}"}
        - {arrow: [[2.5, 0], [5, 0]], style: thin}
        - {force: [-1.3, -1.2], direction: down, style: pull, label: "{P}"}
        - {moment: [0, 6], offset: 4, style: counterclockwise, label: "{n_roll=}", side: above}
  delta_h: {}
  reduction: {}
  b1: {}
  elongation: {}
  h_mean: {}
  b_mean: {}
  l_contact: {}
  alpha_bite: {}
  l_to_h:
    text: Форму очага описывает отношение его длины к средней толщине полосы
    name: отношение длины очага к толщине
    formula: l_contact / h_mean
    symbol: k_д
    instruction: true

  n_width:
    heading: Усилие прокатки
    text: Коэффициент, учитывающий ширину полосы, находим
    name: коэффициент ширины
    formula: (1 + (3 * b_mean - l_contact) / (6 * b_mean) * mu * l_to_h) / (1 + mu * l_to_h / 2)
    symbol: n_в
    digits: 4
    ref: §2.3, (3.4)
    instruction: true
  ratio:
    text: Влияние трения зависит от того, насколько тонка полоса
    name: показатель формы полосы
    cases:
      - {when: regime_by == "width", text: Делим ширину на толщину, formula: b_mean / h_mean}
      - {text: Берём отношение длины очага к толщине, formula: l_to_h}
    symbol: k_ф
    instruction: true
  delta:
    text: Вспомогательный коэффициент находим
    when: 2 < ratio <= 4
    formula: 2 * mu * l_contact / delta_h
    ref: §2.3, (3.7)
    name: вспомогательный коэффициент
  h_n:
    text: Толщину полосы в нейтральном сечении даёт решение Целикова
    when: 2 < ratio <= 4
    formula: h1 * ((1 + sqrt(1 + (delta^2 - 1) * (h0 / h1)^delta)) / (delta + 1))^(1 / delta)
    symbol: h_н
    unit: mm
    name: толщина в нейтральном сечении
    editorial: {change: Формулы для этой толщины в пособии нет.}
    instruction: true
  n_friction:
    text: Находим коэффициент, учитывающий трение
    name: коэффициент влияния трения
    cases:
      - when: ratio > 4
        text: считаем
        formula: 1 + min(mu, 0.5) * l_to_h / 2
        ref: §2.3, (3.8)
        editorial:
          change: >-
            Формула (3.8) не читается; взято среднее давление при плоской деформации, причём коэффициент трения
            ограничен значением 0,5, при котором металл прилипает к валкам.
      - when: ratio <= 2
        text: считаем
        formula: 1 + l_to_h / 6
        ref: §2.3, (3.5)
        editorial:
          change: Формула (3.5) не сохранилась; взята формула Целикова в её обычной записи.
      - text: считаем
        formula: 2 * h_n / (delta_h * (delta - 1)) * ((h_n / h1)^delta - 1)
        ref: §2.3, (3.6)
    symbol: n'_σ
    instruction: true
  n_outer:
    text: Учитываем внешние зоны полосы
    name: коэффициент внешних зон
    cases:
      - when: l_to_h < 1
        text: их влияние находим
        formula: l_to_h^(-0.4)
        ref: §2.3, (3.9)
        editorial:
          change: Показатель степени в формуле (3.9) не читается; взято принятое в учебниках значение.
      - {text: они на давление не влияют, formula: 1, ref: §2.3}
    symbol: n″_σ
    instruction: true
  n_stress:
    text: Общий коэффициент напряжённого состояния находим
    name: коэффициент напряжённого состояния
    formula: n_width * n_friction * n_outer * n_tension
    symbol: n_σ
    ref: §2.3, (3.3)
  sigma_s:
    text: Сопротивление деформации с учётом температуры, степени и скорости деформации находим
    name: сопротивление деформации
    formula: sigma_0 * k_temp * k_strain * k_rate
    unit: MPa
    ref: §2.3, (3.10)
  p_mean:
    text: Среднее давление металла на валки находим
    name: среднее давление
    formula: k_lode * n_stress * sigma_s
    symbol: p_ср
    unit: MPa
    ref: §2.3, (3.2)
  P:
    text: Умножаем давление на площадь контакта и получаем усилие прокатки
    name: усилие прокатки
    formula: p_mean * b_mean * l_contact
    unit: kN
    ref: §2.3, (3.1)

  m:
    heading: Момент и мощность прокатки
    text: Вспомогательный коэффициент находим
    formula: 0.58 * l_to_h
    ref: §2.3, (3.16)
    instruction: true
    name: вспомогательный коэффициент
  psi:
    text: Плечо усилия в долях длины очага находим
    name: коэффициент плеча
    formula: (1 - reduction * (1 + m) / (2 + m)) / (2 - reduction)
    ref: §2.3, (3.15)
    editorial:
      change: Формулы (3.15) и (3.16) читаются не полностью; множитель 0,58 может оказаться равным 0,5.
    instruction: true
  M_roll:
    text: Момент прокатки на двух валках находим
    name: момент прокатки
    formula: 2 * P * psi * l_contact
    symbol: M_пр
    unit: kN*m
    ref: §2.3, (3.14)
  omega:
    text: Частоту вращения валков переводим в угловую скорость
    formula: pi * n_roll / 30
    units: {n_roll: rpm}
    unit: rad/s
    name: угловая скорость валков
  N_roll:
    text: Мощность прокатки равна произведению момента на угловую скорость валков
    name: мощность прокатки
    formula: M_roll * omega
    symbol: N_пр
    unit: kW
    editorial: {change: Этой формулы в пособии нет.}
    instruction: true

  D:
    heading: Момент привода
    text: Диаметр валков
    formula: 2 * R_roll
    symbol: D_в
    unit: m
    name: диаметр валков
  d_neck:
    text: Диаметр шейки принимаем равным двум третям диаметра валка
    formula: 2 * D / 3
    symbol: d_п
    unit: m
  M_bearing:
    text: Момент трения в подшипниках валков находим
    name: момент трения в подшипниках
    formula: P * d_neck * f_bearing
    symbol: M_тр1
    unit: kN*m
    ref: §2.3, (3.20)
  M_gear:
    text: Момент потерь в передаче находим
    name: момент потерь в передаче
    formula: (1 / efficiency - 1) * (M_roll + M_bearing) / i_drive
    symbol: M_тр2
    unit: kN*m
    ref: §2.3, (3.21)
  M_static:
    text: Статический момент на валу двигателя находим
    name: статический момент
    formula: (M_roll + M_bearing) / i_drive + M_gear
    symbol: M_ст
    unit: kN*m
    ref: §2.3, (3.18), (3.19)
    instruction: true
  M_dyn:
    text: Для разгона привода и слитка нужен динамический момент. Находим его
    name: динамический момент
    formula: accel * (GD2 * i_drive + m_ingot * D^2 / i_drive) / 4
    symbol: M_дин
    unit: kN*m
    ref: §2.3, (3.22)
    instruction: Динамический момент считайте в единицах СИ (рад/с², кг, м), поэтому делитель равен 4, а не 375
  M_idle:
    text: Момент холостого хода находим
    name: момент холостого хода
    formula: 0.02 * M_nom
    symbol: M_хх
    unit: kN*m
    ref: §2.3, (3.35)

  L0:
    heading: Циклограмма
    text: Длину полосы до прохода находим по массе слитка
    name: длина до прохода
    formula: m_ingot / (density * h0 * b0)
    symbol: L_0
    unit: m
    editorial: {change: Этой формулы в пособии нет.}
    instruction: true
  L1: {}
  coil:
    when: L1 > 100 [m]
    note: Полосу такой длины прокатывают с рулона на рулон, и почти весь цикл она идёт с постоянной скоростью.
  n_bite:
    text: Полосу захватывают на пониженной частоте вращения. Находим её
    name: частота вращения при захвате
    formula: k_bite * n_roll
    symbol: n_з
    unit: rpm
    ref: §2.3, (3.23)
    instruction: true
  omega_bite:
    text: Угловая скорость валков при захвате
    formula: k_bite * omega
    symbol: ω_з
    unit: rad/s
  t1:
    text: Находим время разгона валков до захвата
    formula: n_bite / accel
    symbol: t_1
    unit: s
  t2:
    text: Время разгона с полосой в валках находим
    formula: (n_roll - n_bite) / accel
    symbol: t_2
    unit: s
    ref: §2.3, (3.24)
  l_ramp:
    text: Длину, прокатанную за время разгона или торможения, находим
    formula: R_roll * (omega_bite + omega) / 2 * t2
    symbol: l_2
    unit: m
    ref: §2.3, (3.27), (3.28)
  l_steady:
    text: Остальная часть полосы прокатывается с постоянной скоростью. Её длину находим
    formula: L1 - 2 * l_ramp
    symbol: l_3
    unit: m
    ref: §2.3, (3.26)
  t3:
    text: Время прокатки с постоянной скоростью находим
    formula: l_steady / (omega * R_roll)
    symbol: t_3
    unit: s
    ref: §2.3, (3.25)
  t4:
    text: Валки тормозят с тем же ускорением. Время торможения с полосой находим
    formula: t2
    symbol: t_4
    unit: s
    ref: §2.3, (3.29)
  t5:
    text: Время торможения после выброса полосы находим
    formula: t1
    symbol: t_5
    unit: s
    ref: §2.3, (3.30)
  t6:
    text: Во время паузы нажимное устройство смещает валок на величину обжатия
    cases:
      - when: delta_h <= v_screw^2 / a_screw
        text: оно не успевает набрать полную скорость, и паузу находим
        formula: 2 * sqrt(delta_h / a_screw)
        ref: §2.3, (3.31)
        editorial:
          change: >-
            Множитель в формуле (3.31) не читается; он восстановлен для разгона и торможения с равным ускорением.
      - text: оно набирает полную скорость, и паузу находим
        formula: delta_h / v_screw + v_screw / a_screw
        ref: §2.3, (3.32)
    symbol: t_6
    unit: s
    instruction: true
    name: время паузы
  t_stage:
    name: длительность этапа
    formula: "[t1, t2, t3, t4, t5, t6]"
    symbol: t
    unit: s
    hide: true
  t_cycle:
    text: >-
      Цикл состоит из шести этапов: разгон без полосы и с полосой, прокатка с постоянной скоростью, торможение
      с полосой и без неё, пауза. Его время находим
    name: время цикла
    formula: sum(t_stage)
    symbol: t_ц
    unit: s
    ref: §2.3, (3.33)

  M_stage:
    heading: Нагрев двигателя
    text: При разгоне динамический момент прибавляется, при торможении вычитается. Моменты на этапах находим
    name: момент двигателя на этапе
    formula: "[M_idle + M_dyn, M_static + M_dyn, M_static, M_static - M_dyn, M_idle - M_dyn, M_idle]"
    symbol: M
    unit: kN*m
    ref: §2.3, (3.34)–(3.40)
  stages:
    table: {caption: Этапы цикла, columns: [t_stage, M_stage]}
  M_rms:
    text: Нагрев двигателя определяет среднеквадратичный момент за цикл. Находим его
    name: среднеквадратичный момент
    formula: sqrt(sum(M_stage^2 * t_stage) / t_cycle)
    symbol: M_экв
    unit: kN*m
    ref: §2.3, (3.41)
    instruction: true
  heating_ok:
    text: Сравниваем его с наибольшим моментом, допустимым по нагреву
    name: нагрев двигателя допустим
    check: M_rms <= sqrt(k_heat) * M_nom
    pass: Заданный двигатель проходит по нагреву.
    fail: Заданный двигатель перегревается.
    instruction: true

  motor_suits: {formula: heating_ok and M_static > M_idle, hide: true}
  M_motor:
    heading: Выбор двигателя и нагрузочная диаграмма
    text: Назначаем номинальный момент двигателя
    name: номинальный момент принятого двигателя
    cases:
      - when: M_rms > sqrt(k_heat) * M_nom
        text: берём более мощный двигатель
        formula: round_up(M_rms, motor_torques)
      - when: M_static <= M_idle
        text: заданный двигатель слишком велик, и мы берём меньший
        formula: round_up(M_rms, motor_torques)
      - {text: оставляем заданный двигатель, formula: M_nom}
    symbol: M'_н
    unit: kN*m
    editorial:
      change: >-
        Выбор двигателя добавлен. Единственный двигатель пособия рассчитан на калибровку 3: в калибровках 1 и 2
        его холостой момент больше момента прокатки. Перегрузочная способность не проверяется.
    instruction: >-
      Если двигатель перегревается или статический момент не больше момента холостого хода, выберите новый,
      округлив {M_rms} вверх по ряду R10
  M_idle_new:
    text: Находим момент холостого хода нового двигателя
    name: момент холостого хода нового двигателя
    when: not motor_suits
    formula: 0.02 * M_motor
    symbol: M'_хх
    unit: kN*m
  M_stage_new:
    text: Его моменты на этапах без полосы изменятся, а маховой момент считаем прежним
    name: момент нового двигателя на этапе
    when: not motor_suits
    formula: >-
      [M_idle_new + M_dyn, M_static + M_dyn, M_static, M_static - M_dyn, M_idle_new - M_dyn, M_idle_new]
    symbol: M'
    unit: kN*m
  M_rms_new:
    text: Находим среднеквадратичный момент нового двигателя
    name: среднеквадратичный момент нового двигателя
    when: not motor_suits
    formula: sqrt(sum(M_stage_new^2 * t_stage) / t_cycle)
    symbol: M'_экв
    unit: kN*m
  new_motor_ok:
    text: Проверяем его по нагреву
    name: нагрев нового двигателя допустим
    when: not motor_suits
    check: M_rms_new <= sqrt(k_heat) * M_motor
    pass: Новый двигатель проходит по нагреву.
    fail: Новый двигатель перегревается.
  M_diagram:
    cases:
      - {when: motor_suits, formula: M_stage}
      - {formula: M_stage_new}
    symbol: M
    unit: kN*m
    hide: true
  # A thin strip is rolled for minutes, which would squeeze the other stages off the figure.
  t_longest: {formula: 2 * (t_cycle - t3), unit: s, hide: true}
  diagram:
    when: t3 <= t_longest
    figure:
      caption: Циклограмма и диаграмма моментов двигателя
      x: {label: время, symbol: t, unit: s, values: "join(0, running_sum(t_stage))"}
      panels:
        - height: 28
          y: {symbol: n, unit: rpm}
          plot: [{curve: [0, n_bite, n_roll, n_roll, n_bite, 0, 0]}]
        - height: 42
          y: {symbol: M, unit: kN*m}
          plot: [{steps: M_diagram}]
  shortened_diagram:
    when: t3 > t_longest
    figure:
      caption: Циклограмма и диаграмма моментов двигателя (третий этап, {t3=}, показан укороченным)
      x: {label: условное время, symbol: t', unit: s, values: "join(0, running_sum(min(t_stage, t_longest)))"}
      panels:
        - height: 28
          y: {symbol: n, unit: rpm}
          plot: [{curve: [0, n_bite, n_roll, n_roll, n_bite, 0, 0]}]
        - height: 42
          y: {symbol: M, unit: kN*m}
          plot: [{steps: M_diagram}]

  results:
    heading: Таблица результатов
    table:
      caption: Энергосиловые параметры прокатки
      columns: [reduction, b_mean, l_contact, p_mean, P, M_roll, N_roll, M_static, t_cycle, M_rms, M_motor]

find: [p_mean, P, M_roll, N_roll, t_cycle, M_rms, M_motor]

instructions:
  - Толщины {h0} и {h1} берите из таблицы этого задания, а относительное обжатие вычисляйте по ним.

conclusion:
  - text: Заданный двигатель подходит и проходит по нагреву.
    when: motor_suits
  - text: Заданный двигатель перегревается. Принимаем двигатель с моментом {M_motor=}.
    when: not heating_ok
  - text: Заданный двигатель слишком велик для этого прохода. Принимаем двигатель с моментом {M_motor=}.
    when: heating_ok and not motor_suits

sheet:
  - heading: Контрольные вопросы
    items:
      - От чего зависят усилие и момент прокатки?
      - Как и почему среднее давление меняется с сопротивлением деформации?
      - Как и почему оно меняется со степенью деформации?
      - Почему смазка меняет усилие и мощность прокатки?
      - От чего зависит предел текучести металла?
      - Что определяет напряжённое состояние в очаге деформации?

# A pass of the table is varied, and is given a motor to suit its static torque.
random:
  rows:
    - {from: variants, spread: 5 %}
  draw:
    # A thin strip is kept under 600 m long.
    m_ingot:
      range: min(2000 kg, 450 [m] * density * h1 * b0) .. min(3000 kg, 600 [m] * density * h1 * b0)
      step: 10
    n_roll: {range: 40 .. 55, step: 1}
    M_nom: {range: 0.25 * M_static .. 1.5 * M_static, series: motor_torques}
  require:
    - {that: reduction >= 4 % and alpha_bite <= 1.8 * mu}
    - {that: P <= 25 MN and M_nom >= 0.5 * M_rms}
  failing: {share: 30 %, checks: [heating_ok]}

examples:
  - {name: валки не успевают разогнаться, variant: "3.1", set: {accel: 60}, refused: true}
  - {name: полоса уже длины очага, set: {b0: 11.8}, refused: true}
  - {name: очаг слишком короток, variant: "3.1", set: {h1: 239.842, m_ingot: 9000}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.4"
    set:
      delta_b: 7
      n_tension: 0.83
      k_strain: 1.07
      i_drive: 2.3
      efficiency: 0.91
      f_bearing: 0.023
      GD2: 5400
      m_ingot: 3700
      M_nom: 1300
    expect:
      n_width: 0.992653
      n_friction: 1.21127
      psi: 0.493069
      P: 21846.3 kN
      N_roll: 16920.2 kW
      t_stage: "[0.416875, 0.208125, 0.752424, 0.208125, 0.416875, 2.050] s"
      t_cycle: 4.05242 s
      t_longest: 6.600 s
      M_stage: "[62.9287, 1868.98, 1832.05, 1795.12, -10.9287, 26.00] kN*m"
      M_rms: 984.304 kN*m
      heating_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "2.3"
    expect:
      n_width: 0.999546
      n_friction: 1.18697
      psi: 0.416136
      P: 718.31 kN
      N_roll: 26.0016 kW
      t_stage: "[0.416875, 0.208125, 1241.65, 0.208125, 0.416875, 0.234947] s"
      t_cycle: 1243.13 s
      t_longest: 2.96989 s
      M_stage: "[20.7372, 6.43052, 5.69329, 4.95607, 19.2628, 20.00] kN*m"
      M_rms: 5.72103 kN*m
      M_motor: 6.300 kN*m
      M_stage_new: "[0.863, 6.431, 5.693, 4.956, -0.611, 0.126] kN*m"
      M_rms_new: 5.691 kN*m
      new_motor_ok: true
      heating_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.4"
    set: {M_nom: 1090}
    expect: {M_rms: 1538.39 kN*m, heating_ok: true, M_motor: 1090 kN*m}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.4"
    set: {M_nom: 1085}
    expect: {M_rms: 1538.39 kN*m, heating_ok: false, M_motor: 1600 kN*m}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 52, h1: 37, b0: 640, mu: 0.31, regime_by: length, R_roll: 130.7}
    expect: {ratio: 0.995001, n_friction: 1.16583, n_outer: 1.00201, P: 2505.56 kN}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 52, h1: 37, b0: 640, mu: 0.31, regime_by: length, R_roll: 133.3}
    expect: {ratio: 1.00485, n_friction: 1.16747, n_outer: 1.000, P: 2528.71 kN}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 52, h1: 37, b0: 640, mu: 0.31, regime_by: length, R_roll: 522.8}
    expect: {ratio: 1.990, n_friction: 1.33167, n_outer: 1.000, P: 5667.82 kN}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 52, h1: 37, b0: 640, mu: 0.31, regime_by: length, R_roll: 533.4}
    expect: {ratio: 2.01007, n_friction: 1.36203, n_outer: 1.000, P: 5854.37 kN}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 52, h1: 37, b0: 640, mu: 0.31, regime_by: length, R_roll: 2101.7}
    expect: {ratio: 3.98998, n_friction: 1.96817, n_outer: 1.000, P: 16380.4 kN}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 52, h1: 37, b0: 640, mu: 0.31, regime_by: length, R_roll: 2122.8}
    expect: {ratio: 4.00996, n_friction: 1.62154, n_outer: 1.000, P: 13559.1 kN}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.5"
    set: {v_screw: 25.1}
    expect: {t6: 2.000 s}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.5"
    set: {v_screw: 24.9}
    expect: {t6: 2.00002 s}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.1"
    set: {h1: 239.838, m_ingot: 9000}
    expect: {ratio: 6.50219, n_friction: 1.01258, n_outer: 3.30578, P: 4787 kN}

invariants:
  - name: за три этапа с полосой в валках прокатывается вся её длина
    over: variants
    holds: R_roll * area(running_sum(slice(t_stage, 1, 4)), [n_bite, n_roll, n_roll, n_bite]) == L1
  - name: усилие и статический момент пропорциональны сопротивлению деформации
    over: variants
    change: {sigma_0: 2 * sigma_0}
    holds: new(P) == 2 * P and new(M_static) == 2 * M_static
  - name: усилие растёт с трением
    over: variants
    set: {mu: 0.1}
    change: {mu: 0.5}
    holds: new(P) > P
  - name: равнодействующая лежит в выходной половине очага
    holds: (1 - reduction) / (2 - reduction) < psi < 0.5
  - name: принятый двигатель подходит
    over: variants
    change: {M_nom: M_motor}
    holds: new(motor_suits)

errata:
  - ref: §2.3, (3.4)
    printed: 2b − l
    right: 3b − l
    why: Для широкой полосы коэффициент должен стремиться к единице; то же даёт интеграл эпюры давления.
  - ref: §2.3, (3.5)–(3.8)
    printed: формулу выбирают по отношению ширины полосы к толщине
    why: >-
      У Целикова её выбирают по отношению длины очага к толщине (regime_by = length). Это снижает усилие
      на 3–8 % и только в калибровке 3. Правило пособия сохранено.
  - ref: §2.3, (3.6)
    printed: hн названа начальной толщиной
    right: толщина в нейтральном сечении
    why: Только тогда формула совпадает с решением уравнения равновесия полосы.
  - ref: §2.3, (3.18) и (3.22)
    printed: моменты складываются без передаточного отношения
    right: все моменты приведены к валу двигателя
    why: Момент потерь по формуле (3.21) уже приведён к нему. При отношении, равном единице, разницы нет.
    steps: [M_static, M_dyn]
  - ref: §2.3, исходные данные
    printed: маховой момент 0,016 т·м²
    why: Для двигателя с моментом 1000 кН·м это слишком мало. Значение сохранено.
