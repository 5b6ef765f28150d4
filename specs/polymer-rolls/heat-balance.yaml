format: 1
title: Тепловой баланс вальцов
section: §1.3
aim: Найти расход охлаждающей воды и проверить, достаточна ли длина валков для отвода тепла.
statement: >-
  Вальцы потребляют среднюю мощность {N_motor} и перерабатывают материал с расходом {G_mat}. Составить тепловой
  баланс, найти расход и скорость охлаждающей воды и проверить длину бочки валков.
ref: §1.3
include: [polymer-rolls/parts/nip, polymer-rolls/parts/machines]
editorial: Исходные данные, в том числе коэффициенты теплоотдачи, в пособии не заданы и приняты для примера.

functions:
  film(Nu): {formula: "Nu * 0.59 [W/(m*K)] / d_channel"}
  wall(alpha): {formula: pi / (ln(D / d_bore) / (2 * lambda_roll) + 1 / (alpha * d_bore))}

given:
  N_motor: {name: средняя потребляемая мощность, default: 80}
  eta_drive: {}
  G_mat: {name: расход материала, symbol: G_м, unit: kg/h, default: 500, range: 30 .. 1000, min: 0}
  c_mat: {}
  T_mat_in: {name: начальная температура материала, symbol: t_н, unit: degC, default: 30, range: 15 .. 70}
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
  D: {range: 0.3 .. 0.8}
  d_bore:
    name: диаметр полости валка или окружности центров каналов
    symbol: d_в
    unit: m
    default: 0.5
    range: 0.2 .. 0.6
    above: 0
  L: {default: 2.13, range: 0.6 .. 2.2}
  z_rolls: {name: число охлаждаемых валков, symbol: z, default: 2, range: 1 .. 4, min: 1, integer: true}
  lambda_roll: {name: теплопроводность валка, symbol: λ, unit: W/(m*K), default: 50, range: 35 .. 60, above: 0}
  cooling:
    name: теплоотдача к воде
    choices:
      known: задана
      channels: по скорости в каналах
    default: known
  d_channel: {name: диаметр канала, symbol: d_к, unit: mm, default: 25, range: 8 .. 40, above: 0}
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
  - {when: cooling == "channels", that: d_bore + d_channel < D, else: каналы должны лежать внутри стенки}

steps:
  turns: {formula: "range(15 deg, 345 deg, 30 deg)", unit: deg, hide: true}
  scheme:
    figure:
      caption: Охлаждаемый валок и потоки тепла (без масштаба)
      task: true
      height: 42
      sketch:
        - {circle: [0, 0], diameter: 4.5, fill: grey}
        - {circle: [0, 0], diameter: 4, fill: hatch}
        - {circle: [0, 0], diameter: 3, when: cooling == "known"}
        - {circle: [0, 0], diameter: 3, style: dashed, when: cooling == "channels"}
        - {circle: [1.5 * cos(turns), 1.5 * sin(turns)], diameter: 0.45, when: cooling == "channels"}
        - {leader: [1.06, 1.06], offset: 12, label: "{d_channel}", when: cooling == "channels"}
        - {dimension: [[0, -1.5], [0, 1.5]], side: left, label: "{d_bore}"}
        - {dimension: [[0, -2], [0, 2]], side: left, label: "{D}"}
        - {rect: [[6.3, -2.25], [13.7, 2.25]], fill: grey}
        - {rect: [[6, -2], [14, 2]], fill: hatch}
        - {rect: [[6, -1.5], [14, 1.5]], when: cooling == "known"}
        - {rect: [[6, [1.28, -1.72]], [14, [1.72, -1.28]]], when: cooling == "channels"}
        - {arrow: [[4, -1.4], [6, -1.4]], label: "{G_water}, {T_water_in}"}
        - {arrow: [[14, 1.4], [16, 1.4]], label: "{Q_water}, {T_water_out}"}
        - {force: [7, 2.25], label: "{Q_diss}"}
        - {force: [10, 2.25], direction: up, style: pull, label: "{Q_loss}"}
        - {force: [13, 2.25], direction: up, style: pull, label: "{Q_mat}"}
        - {dimension: [[6, -2], [14, -2]], side: below, label: "{L}"}
  Q_diss: {heading: Тепловой баланс, ref: (1.60), instruction: true}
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
    assumed: Встречное излучение стен не учитываем, что несколько завышает потери.
    instruction: true
  A_rolls:
    text: Находим площадь боковой поверхности валков, которая отдаёт тепло
    name: поверхность валков
    formula: z_rolls * pi * D * L
    symbol: F
    unit: m^2
    instruction: true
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
    instruction: true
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
    symbol: v_в
    unit: m/s
    cases:
      - when: cooling == "known"
        text: При заданном проходном сечении
        formula: G_water / (z_rolls * rho_water * A_flow)
      - text: Для каналов, соединённых последовательно
        formula: 4 * G_water / (z_rolls * rho_water * pi * d_channel^2)
    instruction: true
  Re:
    when: cooling == "channels"
    text: Режим течения воды определяем по числу Рейнольдса
    name: число Рейнольдса
    formula: v_water * d_channel / (1.14e-6 m^2/s)
    symbol: Re
    assumed: >-
      Свойства воды берём при 15 °C: вязкость 1,14·10⁻⁶ м²/с, теплопроводность 0,59 Вт/(м·К), число Прандтля
      8,1.
    instruction: true
  alpha_channel:
    when: cooling == "channels"
    text: Находим коэффициент теплоотдачи от стенки канала к воде
    name: коэффициент теплоотдачи к воде
    cases:
      - {when: Re >= 10000, text: течение турбулентное, formula: film(0.021 * Re^0.8 * 8.1^0.43)}
      - {when: Re >= 2300, text: режим переходный, formula: film(0.008 * Re^0.9 * 8.1^0.43)}
      - {text: течение ламинарное, formula: film(3.66)}
    symbol: α_в
    unit: W/(m^2*K)
    editorial:
      change: >-
        Пособие отсылает к уравнениям вынужденной конвекции, но не приводит их. Обычные формулы для труб и
        свойства воды записаны моделью по памяти.
    instruction: true
  k_wall:
    heading: Теплопередача через стенку валка
    text: Коэффициент теплопередачи на единицу длины цилиндрической стенки находим
    name: коэффициент теплопередачи
    symbol: k
    unit: W/(m*K)
    ref: (1.64)
    cases:
      - when: cooling == "known"
        text: При заданной теплоотдаче
        formula: wall(alpha_water)
      - text: Для валка с каналами
        formula: wall(alpha_channel)
    instruction: true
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
    editorial:
      change: В формуле (1.63) одна бочка; здесь тепло делится между всеми охлаждаемыми валками.
    instruction: true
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
  rows:
    - {from: machines, take: [D, L, d_channel]}
    - {from: compounds, take: [c_mat]}
  draw:
    eta_drive: {range: 0.8 .. 0.92, step: 0.01}
    cooling: [channels]
    d_bore: {range: 0.74 * D .. 0.82 * D, step: 0.005}
    N_motor: {range: 35 kW/m^2 * D * L .. 70 kW/m^2 * D * L, step: 0.1}
    G_mat: {range: 250 kg/(h*m^2) * D * L .. 500 kg/(h*m^2) * D * L, step: 1}
    T_mat_in: {range: 18 .. 35, step: 1}
    T_mat: {range: 60 .. 80, step: 1}
    T_mat_out: T_mat
    T_air: {range: 16 .. 26, step: 1}
    T_water_in: {range: 10 .. 13, step: 1}
    T_water_out: {range: "T_water_in + 5 [K] .. T_water_in + 7 [K]", step: 1}
  require:
    - {that: needs_cooling}
    - {that: 0.2 m/s <= v_water <= 3 m/s}

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главам 1 и 2 и
    приложениям А и Б один номер варианта означает одни и те же вальцы и одну резиновую смесь.
  table: |
    variant | N_motor, kW | eta_drive | G_mat, kg/h | c_mat, J/(kg*K) | T_mat_in, degC | T_mat_out, degC | T_mat, degC | T_air, degC | D, m  | d_bore, m | L, m | cooling  | d_channel, mm | T_water_in, degC | T_water_out, degC
    1       | 35.3        | 0.73      | 261         | 2000            | 21             | 60              | 60          | 18          | 0.55  | 0.44      | 1.5  | channels | 22            | 13               | 18
    2       | 7.9         | 0.85      | 41          | 1750            | 26             | 69              | 69          | 25          | 0.315 | 0.252     | 0.63 | channels | 12            | 12               | 18
    3       | 110.8       | 0.74      | 430         | 1500            | 31             | 77              | 77          | 17          | 0.66  | 0.528     | 2.1  | channels | 26            | 11               | 17
    4       | 12.8        | 0.8       | 123         | 1900            | 18             | 60              | 60          | 26          | 0.45  | 0.36      | 1.2  | channels | 18            | 11               | 18
    5       | 38          | 0.8       | 322         | 1650            | 30             | 76              | 76          | 21          | 0.61  | 0.488     | 1.8  | channels | 24            | 10               | 15
    6       | 16.8        | 0.76      | 108         | 1600            | 25             | 73              | 73          | 23          | 0.4   | 0.32      | 1    | channels | 16            | 13               | 19
    7       | 6.3         | 0.82      | 52          | 1800            | 18             | 64              | 64          | 21          | 0.315 | 0.252     | 0.63 | channels | 12            | 13               | 20
    8       | 108.8       | 0.74      | 336         | 1700            | 35             | 76              | 76          | 23          | 0.66  | 0.528     | 2.1  | channels | 26            | 13               | 19
    9       | 18.3        | 0.83      | 227         | 1900            | 32             | 76              | 76          | 22          | 0.45  | 0.36      | 1.2  | channels | 18            | 12               | 17
    10      | 52.4        | 0.84      | 301         | 1650            | 21             | 67              | 67          | 23          | 0.61  | 0.488     | 1.8  | channels | 24            | 12               | 17
    11      | 20.1        | 0.75      | 88          | 1600            | 28             | 63              | 63          | 18          | 0.4   | 0.32      | 1    | channels | 16            | 11               | 16
    12      | 47          | 0.72      | 201         | 1800            | 33             | 65              | 65          | 21          | 0.55  | 0.44      | 1.5  | channels | 22            | 11               | 16
    13      | 126.5       | 0.77      | 448         | 1700            | 31             | 80              | 80          | 24          | 0.66  | 0.528     | 2.1  | channels | 26            | 11               | 17
    14      | 19.3        | 0.7       | 237         | 2000            | 29             | 76              | 76          | 16          | 0.45  | 0.36      | 1.2  | channels | 18            | 11               | 16
    15      | 52.5        | 0.75      | 296         | 1750            | 20             | 79              | 79          | 18          | 0.61  | 0.488     | 1.8  | channels | 24            | 10               | 16
    16      | 20.3        | 0.85      | 157         | 1500            | 24             | 72              | 72          | 23          | 0.4   | 0.32      | 1    | channels | 16            | 13               | 18
    17      | 25.9        | 0.82      | 277         | 1800            | 26             | 75              | 75          | 25          | 0.55  | 0.44      | 1.5  | channels | 22            | 11               | 17
    18      | 8.5         | 0.78      | 49          | 1700            | 27             | 60              | 60          | 21          | 0.315 | 0.252     | 0.63 | channels | 12            | 11               | 17
    19      | 15.4        | 0.77      | 160         | 2000            | 18             | 78              | 78          | 25          | 0.45  | 0.36      | 1.2  | channels | 18            | 11               | 17
    20      | 57          | 0.85      | 421         | 1750            | 29             | 73              | 73          | 18          | 0.61  | 0.488     | 1.8  | channels | 24            | 10               | 15
    21      | 23.1        | 0.73      | 216         | 1500            | 25             | 71              | 71          | 20          | 0.4   | 0.32      | 1    | channels | 16            | 11               | 17
    22      | 33.9        | 0.74      | 181         | 1900            | 35             | 63              | 63          | 21          | 0.55  | 0.44      | 1.5  | channels | 22            | 11               | 18
    23      | 8.7         | 0.82      | 64          | 1650            | 19             | 75              | 75          | 22          | 0.315 | 0.252     | 0.63 | channels | 12            | 12               | 18
    24      | 97.5        | 0.76      | 337         | 1600            | 35             | 68              | 68          | 23          | 0.66  | 0.528     | 2.1  | channels | 26            | 11               | 18
    25      | 46          | 0.84      | 329         | 1750            | 23             | 78              | 78          | 20          | 0.61  | 0.488     | 1.8  | channels | 24            | 10               | 15
    26      | 27.5        | 0.7       | 89          | 1500            | 31             | 75              | 75          | 19          | 0.4   | 0.32      | 1    | channels | 16            | 13               | 20
    27      | 29.1        | 0.73      | 197         | 1900            | 18             | 77              | 77          | 18          | 0.55  | 0.44      | 1.5  | channels | 22            | 13               | 18
    28      | 7.5         | 0.72      | 88          | 1650            | 18             | 65              | 65          | 17          | 0.315 | 0.252     | 0.63 | channels | 12            | 12               | 19
    29      | 70.2        | 0.76      | 529         | 1600            | 18             | 62              | 62          | 17          | 0.66  | 0.528     | 2.1  | channels | 26            | 11               | 17
    30      | 28.9        | 0.71      | 109         | 1800            | 19             | 80              | 80          | 19          | 0.45  | 0.36      | 1.2  | channels | 18            | 13               | 19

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
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {cooling: channels, d_channel: 28}
    expect: {v_water: 1.598 m/s, alpha_channel: 5147, k_wall: 992.6}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {cooling: channels, d_channel: 120}
    expect: {v_water: 0.08699 m/s, alpha_channel: 355.6, k_wall: 374}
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
    set: {cooling: known}
    change: {alpha_water: 1.5 * alpha_water}
    holds: new(k_wall) > k_wall
  - name: в более узких каналах теплопередача не хуже
    set: {cooling: channels}
    change: {d_channel: 0.7 * d_channel}
    holds: new(k_wall) >= k_wall
    draws: 30
