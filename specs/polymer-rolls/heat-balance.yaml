format: 1
title: Тепловой баланс вальцов
section: §1.3
aim: Найти расход охлаждающей воды и проверить, достаточна ли длина валков для отвода тепла.
statement: >-
  Вальцы потребляют среднюю мощность {N_motor} и перерабатывают материал с расходом {G_mat}. Составить тепловой
  баланс, найти расход и скорость охлаждающей воды и проверить длину бочки валков.
ref: §1.3
include: [polymer-rolls/parts/nip]
assumed: Исходные данные, в том числе коэффициенты теплоотдачи, в пособии не заданы и приняты для примера.

given:
  N_motor: {name: средняя потребляемая мощность, default: 80}
  eta_drive: {}
  G_mat: {name: расход материала, symbol: G_м, unit: kg/h, default: 500, range: 200 .. 800, min: 0}
  c_mat: {}
  T_mat_in: {name: начальная температура материала, symbol: t_н, unit: degC, default: 30, range: 15 .. 40}
  T_mat_out: {name: конечная температура материала, symbol: t_к, unit: degC, default: 70, range: 60 .. 100}
  T_mat: {name: температура материала на валках, symbol: t_см, unit: degC, default: 70, range: 50 .. 100}
  T_air: {name: температура воздуха, symbol: t_возд, unit: degC, default: 20, range: 15 .. 30}
  alpha_air:
    name: коэффициент теплоотдачи к воздуху
    symbol: α_к
    unit: W/(m^2*K)
    default: 8
    range: 5 .. 15
    min: 0
  emissivity: {name: степень черноты валков, symbol: ε, default: 0.8, range: 0.3 .. 0.95, min: 0, max: 1}
  D: {range: 0.55 .. 0.8}
  d_bore: {name: диаметр полости валка, symbol: d_в, unit: m, default: 0.5, range: 0.3 .. 0.52, above: 0}
  L: {default: 2.13, range: 1.2 .. 2.2}
  z_rolls: {name: число охлаждаемых валков, symbol: z, default: 2, range: 1 .. 4, min: 1, integer: true}
  lambda_roll: {name: теплопроводность валка, symbol: λ, unit: W/(m*K), default: 50, range: 35 .. 60, above: 0}
  alpha_water:
    name: коэффициент теплоотдачи к воде
    symbol: α_в
    unit: W/(m^2*K)
    default: 1500
    range: 300 .. 6000
    above: 0
  T_water_in: {name: температура воды на входе, symbol: t_вн, unit: degC, default: 12, range: 10 .. 14}
  T_water_out: {name: температура воды на выходе, symbol: t_вк, unit: degC, default: 18, range: 15 .. 20}
  c_water:
    name: удельная теплоёмкость воды
    symbol: c_в
    unit: J/(kg*K)
    default: 4190
    range: 4180 .. 4200
    above: 0
  rho_water: {name: плотность воды, symbol: ρ_в, unit: kg/m^3, default: 1000, range: 995 .. 1000, above: 0}
  A_flow:
    name: проходное сечение для воды в одном валке
    symbol: S_в
    unit: m^2
    default: 0.002
    range: 0.001 .. 0.01
    above: 0

require:
  - {that: d_bore < D, else: полость должна быть меньше диаметра валка}
  - {that: T_water_out > T_water_in, else: охлаждающая вода должна нагреваться в валках}
  - that: dT_mean > 0 or (dT_mean < 0 and not needs_cooling)
    else: вода должна быть холоднее материала на валках

steps:
  Q_diss: {heading: Тепловой баланс, ref: (1.60)}
  q_conv:
    text: >-
      Температуру поверхности валков принимаем равной температуре материала. Находим поток тепла от
      конвекции
    name: удельный поток тепла от конвекции
    formula: alpha_air * (T_mat - T_air)
    symbol: q_к
    unit: W/m^2
  q_rad:
    text: Выразив температуру в кельвинах, поток тепла от излучения находим
    name: удельный поток тепла от излучения
    formula: emissivity * 5.67 W/m^2 * (kelvin(T_mat) / 100 [K])^4
    symbol: q_л
    unit: W/m^2
    ref: (1.62)
    note: Как и в пособии, встречное излучение стен не учитываем, что несколько завышает потери.
  A_rolls:
    text: Находим площадь боковой поверхности валков, которая отдаёт тепло
    name: поверхность валков
    formula: z_rolls * pi * D * L
    symbol: F
    unit: m^2
  Q_loss:
    text: Потери в окружающую среду находим
    name: потери тепла
    formula: (q_conv + q_rad) * A_rolls
    symbol: Q_п
    unit: kW
    ref: (1.61)
  Q_mat:
    text: Находим тепло, которое уносит нагретый материал
    name: тепло на нагрев материала
    formula: G_mat * c_mat * (T_mat_out - T_mat_in)
    symbol: Q_м
    unit: kW
  Q_water:
    text: Из теплового баланса следует, что остаток тепла должна отвести вода. Находим этот избыток
    name: избыток тепла
    formula: Q_diss - Q_loss - Q_mat
    symbol: Q_в
    unit: kW
    ref: (1.59)
  needs_cooling: {name: нужно ли охлаждение, formula: Q_water > 0, hide: true}
  Q_cool:
    heading: Охлаждающая вода
    text: Находим тепло, которое должна отвести вода
    name: отводимое водой тепло
    cases:
      - {when: Q_water > 0, formula: Q_water, text: валки нужно охлаждать}
      - {formula: 0, text: охлаждение не требуется}
    symbol: Q_охл
    unit: kW
  dT_water:
    text: Находим, на сколько нагревается вода в валках
    name: нагрев воды
    formula: T_water_out - T_water_in
    symbol: Δt_в
    unit: K
  G_water:
    text: Расход воды находим
    name: расход воды
    formula: Q_cool / (c_water * dT_water)
    symbol: G_в
    unit: kg/s
    ref: (1.59)
  v_water:
    text: Вода делится между валками поровну. Находим её скорость
    name: скорость воды
    formula: G_water / (z_rolls * rho_water * A_flow)
    symbol: v_в
    unit: m/s
  k_wall:
    heading: Теплопередача через стенку валка
    text: Коэффициент теплопередачи на единицу длины цилиндрической стенки находим
    name: коэффициент теплопередачи
    formula: pi / (ln(D / d_bore) / (2 * lambda_roll) + 1 / (alpha_water * d_bore))
    symbol: k
    unit: W/(m*K)
    ref: (1.64)
  dT_mean:
    text: Среднюю разность температур материала и воды находим
    name: средняя разность температур
    formula: T_mat - (T_water_in + T_water_out) / 2
    symbol: Δt_ср
    unit: K
    ref: (1.65)
  dT_req:
    text: Разность температур, нужную для отвода тепла через все валки, находим
    name: требуемая разность температур
    formula: Q_cool / (z_rolls * k_wall * L)
    symbol: Δt_тр
    unit: K
    ref: (1.63)
  L_req:
    text: Длину бочки, нужную при имеющейся разности температур, находим
    name: требуемая длина бочки
    formula: Q_cool / (z_rolls * k_wall * dT_mean)
    symbol: L_тр
    unit: m
    ref: (1.63)
  length_ok:
    text: Сравниваем её с длиной валка
    name: длина бочки
    check: L_req <= L
    pass: Длина бочки достаточна для отвода тепла.
    fail: Длина бочки недостаточна, теплообмен нужно усилить.

find: [Q_loss, Q_water, G_water, v_water, k_wall, L_req]

conclusion:
  - when: not needs_cooling
    text: Избытка тепла нет, охлаждать валки не нужно.
  - when: Q_water < 0
    text: Чтобы сохранить заданную температуру, валки придётся обогревать.
  - when: needs_cooling and length_ok
    text: Валки нужно охлаждать водой. Для отвода тепла хватает имеющейся длины бочки {L=}.
  - when: not length_ok
    text: Валки не успевают отводить тепло. Нужно увеличить скорость воды или понизить её температуру.
  - when: needs_cooling and dT_water > 7 [K]
    text: Вода нагревается более чем на рекомендуемые 7 К; её расход следует увеличить.

random:
  require:
    - {that: needs_cooling, else: валки должны нуждаться в охлаждении}
    - {that: "dT_water <= 7 [K]", else: вода должна нагреваться не более чем на 7 К}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {T_mat: 65, z_rolls: 3}
    expect:
      Q_loss: 12.628 kW
      Q_water: 45.928 kW
      needs_cooling: true
      G_water: 1.8269 kg/s
      v_water: 0.30448 m/s
      k_wall: 764.44 W/(m*K)
      dT_mean: 50.000 K
      dT_req: 9.4022 K
      L_req: 0.400535 m
      length_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), бочка коротка
    set: {N_motor: 180, alpha_water: 450}
    expect: {L_req: 2.8097 m, length_ok: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), нужен обогрев
    set: {N_motor: 21}
    expect: {Q_water: -0.68297 kW, needs_cooling: false, G_water: 0, L_req: 0, length_ok: true}
  - {name: вода не нагревается, set: {T_water_out: 12}, refused: true}
  - {name: полость больше валка, set: {d_bore: 0.7}, refused: true}

invariants:
  - name: баланс (1.58) сходится
    when: needs_cooling
    holds: >-
      N_motor * eta_drive
      == G_mat * c_mat * (T_mat_out - T_mat_in) + G_water * c_water * (T_water_out - T_water_in) + Q_loss
  - name: запас по длине равен запасу по разности температур
    when: needs_cooling
    holds: L_req / L == dT_req / dT_mean
  - name: теплопередача растёт с теплоотдачей к воде
    change: {alpha_water: 1.5 * alpha_water}
    holds: new(k_wall) > k_wall
