format: 1
title: Расчёт напряжённо-деформационного состояния валка вальцев
section: приложение В, программа 5
aim: Найти напряжения и прогибы по длине ступенчатого обогреваемого валка и проверить его прочность.
statement: >-
  Ступенчатый валок лежит на двух концевых опорах и несёт на части длины равномерную нагрузку {q}. Привод
  мощностью {N_drive} вращает его за правый конец, а через отверстие валок обогревается. Построить графики
  моментов, напряжений и прогибов и проверить прочность валка.
include: [polymer-rolls/parts/manual, polymer-rolls/parts/roll-section, common/strength, common/sections]

given:
  x_step:
    name: координаты правых концов ступеней
    symbol: x
    unit: m
    default: [0.04, 0.11, 0.19, 0.35, 0.43, 0.5, 0.54]
    above: 0
    assumed: размеры шестой ступени в программе 5 искажены и восстановлены по симметрии валка
  D_step:
    name: диаметры ступеней
    symbol: D
    unit: m
    default: [0.08, 0.095, 0.16, 0.16, 0.16, 0.095, 0.08]
    length: x_step
    above: 0
    assumed: размеры шестой ступени в программе 5 искажены и восстановлены по симметрии валка
  d_step:
    name: диаметры отверстия в ступенях
    symbol: d
    unit: m
    default: [0, 0, 0.04, 0.04, 0.04, 0.04, 0.04]
    length: x_step
    min: 0
  type_step:
    name: типы сечений
    symbol: тип
    default: [1, 1, 1, 4, 1, 1, 1]
    length: x_step
    min: 1
    max: 4
    integer: true
    note: 1 — кольцо, 2 — с одним шпоночным пазом, 3 — с двумя пазами, 4 — с периферийными каналами
  b_key: {default: 24}
  t_key: {default: 9}
  n_holes: {assumed: число принято для примера; 42 канала из программы 5 в сечении не помещаются}
  r_holes: {symbol: r_кан, default: 52.5, range: 45 .. 65}
  d_hole: {symbol: d_кан}
  q: {name: погонная нагрузка, unit: kN/m, default: 36, range: 20 .. 250, min: 0}
  x_load_start: {name: начало нагруженного участка, symbol: a, unit: m, default: 0.12, range: 0.11 .. 0.2, min: 0}
  x_load_end: {name: конец нагруженного участка, symbol: e, unit: m, default: 0.42, range: 0.34 .. 0.43, above: 0}
  N_drive: {name: мощность привода, symbol: N, unit: kW, default: 5.5, range: 3 .. 11, min: 0}
  v_roll: {name: окружная скорость бочки, symbol: v, unit: m/s, default: 0.284, range: 0.15 .. 0.5, above: 0}
  T_in: {name: температура в отверстии, symbol: T_в, unit: degC, default: 75, range: 60 .. 100, above: -273.15}
  T_out: {name: температура поверхности, symbol: T_н, unit: degC, default: 63, range: 50 .. 80, above: -273.15}
  E: {name: модуль упругости, unit: MPa, default: 210000, range: 100000 .. 215000, above: 0}
  mu: {name: коэффициент Пуассона, default: 0.3, range: 0.23 .. 0.33, min: 0, max: 0.5}
  alpha_T:
    name: коэффициент линейного расширения
    symbol: α
    unit: 1/K
    default: 10.5e-6
    range: 10e-6 .. 13e-6
    min: 0
  k_bend: {name: коэффициент при напряжении изгиба, symbol: k, default: 1.5, range: 1 .. 2, min: 0}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 135, range: 60 .. 160, above: 0}
  thermal_law: {name: закон изменения температуры в стенке, choices: {log: логарифмический, linear: линейный}}
  theory: {name: теория прочности, choices: {max-strain: вторая, max-shear: третья}}
  torque_law: {name: рост крутящего момента, choices: {ramp: равномерный, step: скачкообразный}}

require:
  - {that: x_left < x_step, else: координаты концов ступеней должны возрастать}
  - {that: x_load_start < x_load_end <= L, else: нагруженный участок должен иметь длину и лежать между опорами}
  - {that: d_step < D_step, else: отверстие должно быть меньше наружного диаметра}
  - that: type_step == 1 or type_step == 4 or keyway_fits(D_step, d_step, t_key)
    else: шпоночный паз не должен прорезать стенку
  - that: type_step != 4 or channels_apart(n_holes, r_holes, d_hole)
    else: каналов должно быть не меньше трёх, и они не должны пересекаться
  - that: type_step != 4 or channels_inside(D_step, d_step, r_holes, d_hole)
    else: каналы должны лежать внутри стенки
  - {that: J_step > 0, else: пазы слишком велики для этого сечения}

steps:
  L:
    heading: Реакции и моменты
    text: Опоры стоят на концах валка, поэтому пролёт равен координате конца последней ступени
    name: пролёт
    formula: max(x_step)
    symbol: l
    unit: m
    ref: прил. В
  x_left: {formula: "slice(join(0 m, x_step), 1, -2)", symbol: x_л, unit: m, hide: true}
  D_max: {text: Диаметр бочки — наибольший из диаметров ступеней, formula: max(D_step), unit: m, ref: прил. В}
  scheme:
    figure:
      caption: Расчётная схема ступенчатого валка
      task: true
      width: 140
      sketch:
        - {shaft: [x_left, x_step], diameter: D_step, fill: grey}
        - {shaft: [x_left, x_step], diameter: d_step, when: d_step > 0}
        - {shaft: [x_left, x_step], diameter: 2 * r_holes, style: dashed, when: type_step == 4}
        - {axis: [[0, 0], [L, 0]]}
        - {support: [0, "-D_step[1] / 2"], label: A}
        - {support: [L, "-D_step[-1] / 2"], style: roller, label: B}
        - {load: [[x_load_start, D_max / 2], [x_load_end, D_max / 2]], label: "{q=}"}
        - {torque: [L, 0], label: "{Mt_drive}"}
        - {dimension: [[0, 0], [x_load_start, D_max / 2]], side: above, label: "{x_load_start=}", when: x_load_start > 0}
        - {dimension: [[0, 0], [x_load_end, D_max / 2]], side: above, label: "{x_load_end=}"}
        - {dimension: [[0, 0], [L, 0]], side: below, label: "{L}"}
  Q:
    text: Находим равнодействующую нагрузки
    formula: q * (x_load_end - x_load_start)
    unit: kN
    ref: прил. В, блок 3
  R_B:
    text: Она приложена посередине нагруженного участка. Реакцию правой опоры находим из уравнения моментов
    name: реакция правой опоры
    formula: Q * (x_load_start + x_load_end) / (2 * L)
    unit: kN
    ref: прил. В, блок 3
  R_A:
    text: Остальную нагрузку несёт левая опора
    name: реакция левой опоры
    formula: Q - R_B
    unit: kN
    ref: прил. В, блок 3
  n_roll:
    text: Частоту вращения находим по окружной скорости бочки
    name: частота вращения валка
    formula: 2 * v_roll / D_max
    symbol: n
    unit: rpm
    ref: программа 5
  Mt_drive:
    text: Находим крутящий момент привода
    name: крутящий момент привода
    formula: 9740 * N_drive / n_roll
    units: {N_drive: kW, n_roll: rpm}
    symbol: M_кр
    unit: N*m
    ref: прил. В, блок 4
    note: Постоянная 9740 взята из программы 5; она завышает момент на 2 %.
  M(z):
    text: Записываем изгибающий момент в сечении на расстоянии {z} от левой опоры
    args: {z: m}
    formula: R_A * z - q / 2 * (max(z - x_load_start, 0)^2 - max(z - x_load_end, 0)^2)
    symbol: M_и
    unit: N*m
    ref: прил. В, блоки 13–15
  Mt(z):
    text: Крутящий момент расходуется на нагруженном участке, и левее него валок не закручен
    args: {z: m}
    cases:
      - {when: z < x_load_start, formula: 0}
      - when: torque_law == "ramp" and z < x_load_end
        formula: Mt_drive * (z - x_load_start) / (x_load_end - x_load_start)
      - {formula: Mt_drive}
    symbol: M_к
    unit: N*m
    ref: программа 5
  stations: {formula: "points(0 m, L, 101)", symbol: z, unit: m, hide: true}
  M_line: {formula: M(stations), symbol: M_и, unit: N*m, hide: true}
  moments:
    figure:
      caption: Изгибающий и крутящий моменты по длине валка
      over: {variable: z, unit: m, from: 0, to: L}
      panels:
        - {height: 28, plot: [{diagram: M(z), at: [x_load_start, x_load_end]}]}
        - {height: 22, plot: [{diagram: Mt(z), at: [x_load_start, x_load_end]}]}
  M_max:
    text: Делим пролёт на 100 равных частей; их границы — расчётные сечения. Находим в них наибольший момент
    name: наибольший изгибающий момент
    formula: max(M_line)
    unit: N*m
    ref: программа 5

  J_cut:
    heading: Сечения и температурные напряжения
    text: Для каждой ступени находим момент инерции пазов или каналов
    name: момент инерции пазов или каналов
    formula: cut_J(type_step, D_step, b_key, t_key, n_holes, r_holes, d_hole)
    symbol: ΔJ
    unit: m^4
    ref: §3.4
  J_step:
    text: Вычитаем его из момента инерции кольца
    name: моменты инерции ступеней
    formula: ring_J(D_step, d_step) - J_cut
    symbol: J
    unit: m^4
    ref: §3.4
  W_step:
    text: Находим моменты сопротивления ступеней
    name: моменты сопротивления ступеней
    formula: section_W(J_step, D_step)
    symbol: W
    unit: m^3
    ref: §3.4
  S:
    text: Слои стенки нагреты по-разному и мешают друг другу расширяться. Находим общий множитель напряжений
    formula: E * alpha_T * (T_in - T_out) / (1 - mu)
    unit: MPa
    ref: прил. В, блок 10
  sigma_T_step:
    text: Находим температурное напряжение на наружной поверхности каждой ступени
    name: температурные напряжения в ступенях
    cases:
      - {when: d_step == 0, text: сплошную ступень считаем нагретой равномерно, formula: 0}
      - when: thermal_law == "log"
        formula: S / (2 * ln(D_step / d_step)) * (1 - 2 * d_step^2 * ln(D_step / d_step) / (D_step^2 - d_step^2))
      - formula: S / (3 * (D_step - d_step)) * (3 * D_step - 2 * (D_step^3 - d_step^3) / (D_step^2 - d_step^2))
        assumed: Формула блока 10 в нашей копии пособия читается не полностью; взято известное решение для трубы.
    symbol: σ_T
    unit: MPa
    ref: прил. В, блок 10

  # The step that holds the section z; a shoulder belongs to the step on its right.
  step_at(z): {args: {z: m}, formula: "position(x_step > z or x_step == L)", symbol: i, integer: true, hide: true}
  J(z): {args: {z: m}, formula: "J_step[step_at(z)]", unit: m^4, hide: true}
  W(z): {args: {z: m}, formula: "W_step[step_at(z)]", unit: m^3, hide: true}
  sigma_T(z): {args: {z: m}, formula: "sigma_T_step[step_at(z)]", unit: MPa, hide: true}
  sigma_bend(z):
    heading: Напряжения по длине валка
    text: В каждом сечении берём характеристики его ступени. Записываем напряжение изгиба
    args: {z: m}
    formula: M(z) / W(z)
    symbol: σ_и
    unit: MPa
    ref: прил. В, блок 25
  tau(z):
    text: Записываем напряжение кручения
    args: {z: m}
    formula: Mt(z) / (2 * W(z))
    unit: MPa
    ref: прил. В, блок 25
  sigma_z(z):
    text: Температурное напряжение при нагреве и при охлаждении добавляем к напряжению изгиба по модулю
    args: {z: m}
    formula: k_bend * sigma_bend(z) + abs(sigma_T(z))
    unit: MPa
    ref: прил. В, блок 25
  sigma_eq(z):
    text: Эквивалентное напряжение находим по выбранной теории прочности
    args: {z: m}
    cases:
      - {when: theory == "max-strain", formula: "max_strain(sigma_z(z), tau(z), mu)"}
      - {formula: "max_shear(sigma_z(z), tau(z))"}
    symbol: σ_экв
    unit: MPa
    ref: прил. В, блок 25
  sigma_T_line: {formula: sigma_T(stations), symbol: σ_T, unit: MPa, hide: true}
  sigma_bend_line: {formula: sigma_bend(stations), symbol: σ_и, unit: MPa, hide: true}
  tau_line: {formula: tau(stations), symbol: τ, unit: MPa, hide: true}
  sigma_eq_line: {formula: sigma_eq(stations), symbol: σ_экв, unit: MPa, hide: true}
  stress_table:
    table:
      caption: Напряжения в расчётных сечениях
      columns: [stations, M_line, sigma_T_line, sigma_bend_line, tau_line, sigma_eq_line]
  stresses:
    figure:
      caption: Температурное, изгибное, касательное и эквивалентное напряжения по длине валка
      x: {values: stations}
      y: {symbol: σ, unit: MPa}
      plot:
        - {curve: sigma_eq_line, style: bold}
        - {curve: sigma_bend_line, style: solid}
        - {curve: tau_line, style: dashed}
        - {curve: sigma_T_line, style: dashdot}
        - {point: [x_crit, sigma_eq_max], label: "{sigma_eq_max=}"}
  sigma_bend_max:
    text: Среди всех расчётных сечений находим наибольшее напряжение изгиба
    name: наибольшее напряжение изгиба
    formula: max(sigma_bend_line)
    symbol: σ_и.max
    unit: MPa
    ref: программа 5
  tau_max:
    text: Находим наибольшее напряжение кручения
    name: наибольшее напряжение кручения
    formula: max(tau_line)
    unit: MPa
    ref: программа 5
  x_crit:
    name: координата опасного сечения
    formula: stations[position(sigma_eq_line == max(sigma_eq_line))]
    symbol: z_оп
    unit: m
    hide: true
  critical:
    text: Эквивалентное напряжение достигает наибольшего значения в сечении {x_crit=}.
    note: У самого уступа, между расчётными сечениями, напряжение может оказаться немного выше.
  sigma_bend_crit:
    text: Находим напряжение изгиба в этом сечении
    formula: sigma_bend(x_crit)
    symbol: σ_и.оп
    unit: MPa
    ref: прил. В, блок 25
  tau_crit:
    text: Находим напряжение кручения в нём
    formula: tau(x_crit)
    symbol: τ_оп
    unit: MPa
    ref: прил. В, блок 25
  sigma_z_crit:
    text: Находим полное нормальное напряжение
    formula: sigma_z(x_crit)
    symbol: σ_z.оп
    unit: MPa
    ref: прил. В, блок 25
  sigma_eq_max:
    text: Вычисляем эквивалентное напряжение в опасном сечении
    name: наибольшее эквивалентное напряжение
    formula: sigma_eq(x_crit)
    symbol: σ_max
    unit: MPa
    ref: прил. В, блок 25
  strength_ok:
    text: Сравниваем его с допускаемым
    name: прочность валка
    check: sigma_eq_max <= sigma_allow
    pass: Прочность валка обеспечена.
    fail: Прочность валка не обеспечена.
    ref: программа 5

  I(z):
    heading: Прогибы
    text: Дважды интегрируя кривизну оси, находим отклонение сечения от касательной, проведённой на левой опоре
    args: {z: m}
    formula: integral((z - s) * M(s) / (E * J(s)), s, 0 m, z, join(x_step, x_load_start, x_load_end))
    unit: µm
    ref: прил. В, блоки 37–54
    note: >-
      Между уступами и краями нагрузки под интегралом стоит многочлен не выше третьей степени, поэтому на каждом
      таком участке формула Симпсона даёт точное значение.
  theta_0:
    text: Прогиб на правой опоре равен нулю. Отсюда находим угол поворота на левой опоре
    name: угол поворота на левой опоре
    formula: I(L) / L
    unit: rad
    ref: прил. В, блок 55
  f(z):
    text: Записываем прогиб, считая его положительным в направлении нагрузки
    args: {z: m}
    formula: theta_0 * z - I(z)
    unit: µm
    ref: прил. В, блок 60
  x_line: {formula: "range(1, 9, 1) * L / 10", symbol: z, unit: m, hide: true}
  f_line:
    text: Вычисляем прогибы через каждую десятую часть пролёта
    name: прогибы по длине валка
    formula: f(x_line)
    symbol: f
    unit: µm
    ref: прил. В, блок 57
  deflections:
    figure:
      caption: Прогиб по длине валка
      over: {variable: z, unit: m, from: 0, to: L, points: 21}
      height: 45
      y: {flip: true}
      plot:
        - {curve: f(z), style: solid}
        - {point: ["x_line[position(f_line == f_max)]", f_max], label: "{f_max=}"}
  f_max:
    text: Выбираем наибольший из найденных прогибов
    name: наибольший прогиб
    formula: max(f_line)
    unit: µm
    ref: программа 5

find: [R_A, R_B, Mt_drive, M_max, x_crit, sigma_eq_max, f_max]

random:
  vary: [q, x_load_start, x_load_end, N_drive, v_roll, T_in, T_out]

examples:
  - name: данные программы 5
    ref: приложение В
    printed: {strength_ok: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {type_step: [2, 1, 1, 4, 1, 3, 2], q: 170, x_load_start: 0.15, x_load_end: 0.38}
    expect:
      R_A: 19.9120
      Mt_drive: 1580.24
      M_max: 4152.41
      sigma_T_step: [0.00000, 0.00000, 11.1135, 11.1135, 11.1135, 13.7043, 14.6669]
      sigma_bend_max: 32.0240
      tau_max: 19.5969
      x_crit: 0.432000
      sigma_eq_max: 64.7654
      f_line: [12.7783, 21.1645, 25.6555, 28.7419, 29.9692, 29.2063, 26.6092, 22.6479, 13.9516]
      f_max: 29.9692
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      thermal_law: linear
      theory: max-shear
      torque_law: step
      T_in: 44
      x_load_start: 0.02
      sigma_allow: 45
    expect:
      R_A: 8.53333
      Mt_drive: 1580.24
      M_max: 1181.94
      sigma_T_step: [0.00000, 0.00000, -23.9400, -23.9400, -23.9400, -25.8611, -26.6000]
      sigma_bend_max: 9.29291
      tau_max: 16.7668
      x_crit: 0.502200
      sigma_eq_max: 47.5123
      f_line: [4.31843, 6.92652, 8.08367, 8.79462, 8.95955, 8.55791, 7.63408, 6.30837, 3.80330]
      f_max: 8.95955
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {x_load_start: 0.03, x_load_end: 0.53, N_drive: 9}
    expect:
      R_A: 8.66667
      Mt_drive: 2585.84
      M_max: 1303.20
      sigma_T_step: [0.00000, 0.00000, 11.1135, 11.1135, 11.1135, 13.7043, 14.6669]
      sigma_bend_max: 10.2436
      tau_max: 27.4366
      x_crit: 0.502200
      sigma_eq_max: 46.4374
      f_line: [4.71676, 7.65569, 9.06575, 9.99825, 10.3380, 10.0511, 9.17017, 7.80903, 4.85563]
      f_max: 10.3380
      strength_ok: true
  - {name: ступени идут не по порядку, set: {x_step: [0.04, 0.11, 0.19, 0.35, 0.43, 0.394, 0.54]}, refused: true}
  - {name: нагрузка выходит за опору, set: {x_load_end: 0.55}, refused: true}
  - {name: каналы пересекаются, set: {n_holes: 42}, refused: true}
  - {name: каналы выходят наружу, set: {r_holes: 72}, refused: true}
  - {name: паз прорезает стенку, set: {type_step: [1, 1, 1, 4, 1, 1, 2], t_key: 20}, refused: true}

invariants:
  - name: на правой опоре момент и прогиб равны нулю
    holds: abs(M(L)) <= 1e-9 * M_max and abs(f(L)) <= 1e-6 * f_max
    draws: 20
  - name: гладкий валок под сплошной нагрузкой прогибается как простая балка
    set: {x_step: [0.54], D_step: [0.16], d_step: [0.04], type_step: [1], x_load_start: 0, x_load_end: 0.54}
    holds: f_max == 5 * q * L^4 / (384 * E * J_step[1])
    tolerance: 1e-7
    draws: 20
  - name: в тонкой стенке оба закона дают половину общего множителя
    set: {x_step: [0.54], D_step: [0.16], d_step: [0.1599], type_step: [1]}
    holds: sigma_T_step[1] == S / 2
    tolerance: 1e-3
    draws: 20
  - name: вторая теория прочности не строже третьей
    set: {theory: max-strain}
    change: {theory: max-shear}
    holds: sigma_eq_max <= new(sigma_eq_max)
    draws: 20

errata:
  - ref: программа 5, строка 130
    printed: диаметр ступени 0,95 м, её конец 0,394 м
    right: 0,095 м и 0,50 м
    why: Валок симметричен; эта ступень начинается при 0,43 м, а следующая при 0,50 м.
  - ref: программа 5, строка 190
    printed: 42 канала
    right: принято 12; помещается от 3 до 20
    why: Сорок два канала по 16 мм не умещаются на окружности длиной 330 мм.
  - ref: программа 5, строки 310–330
    printed: вместо диаметра отверстия взята координата конца ступени
    right: диаметр отверстия
    why: Этого требует формула для полого цилиндра. Программа даёт в бочке около 24 МПа вместо 11,1 МПа.
  - ref: программа 5, строки 230, 500, 510
    printed: L2 означает конец нагрузки в реакции и её длину в моменте
    right: всюду конец нагрузки
    why: Иначе момент на правой опоре равен −259 Н·м, а не нулю.
  - ref: программа 5, строка 420
    printed: обе ветви ведут к строке 430, и строка 450 не выполняется
    right: момент равномерно растёт вдоль нагруженного участка
    why: Так он распределён в §3.4.6 и §3.4.10.
  - ref: приложение В, блок 4
    printed: постоянная 97400
    right: "9740"
    why: С постоянной 97400 момент получается в кгс·см, а не в Н·м.
  - ref: приложение В, блоки 14 и 15
    printed: q·b·z умножено на всю скобку; множитель (l + z)
    right: момент записан заново; множитель (l − z)
    why: Этого требуют размерность и равенство момента нулю на правой опоре.
  - ref: приложение В, блоки 6 и 57
    printed: шаг 0,1 м
    right: сотая и десятая части пролёта
    why: Такие шаги заданы в самой программе.
  - ref: программа 5, строки 1490–2020
    printed: >-
      j(0) вместо J0; один стык пропущен; поперечная сила во всех стыках равна левой реакции; нагрузка не
      кончается; у всех нагруженных ступеней одно отношение жёсткостей
    right: прогиб найден интегрированием кривизны
    why: Именно этот интеграл вычисляет метод начальных параметров; результат подтверждает метод перемещений.
