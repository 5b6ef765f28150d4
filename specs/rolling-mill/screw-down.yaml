format: 1
title: Расчёт нажимного винта на прочность
section: §1.4, практическая работа № 4
aim: Проверить прочность нажимного винта рабочей клети.
statement: >-
  Нажимной винт с упорной резьбой воспринимает силу {R_max}. Найти момент, нужный для его вращения под этой
  силой, и запас прочности винта. Сравнить запас с допустимым.
include: [rolling-mill/parts/manual, rolling-mill/parts/report, rolling-mill/parts/marks]

tables:
  screw_steels:
    title: Предел прочности сталей для нажимных винтов
    ref: табл. 4.1
    table: |
      grade | label | low, MPa | high, MPa
      50    | 50    | 600      | 650
      40Kh  | 40Х   | 750      | 1000
      40KhN | 40ХН  | 750      | 1000
      50Kh  | 50Х   | 850      | 1100
      50KhN | 50ХН  | 850      | 1100

given:
  d_outer: {name: наружный диаметр резьбы, symbol: d, unit: m, range: 0.42 .. 0.67, above: 0}
  d_mean: {name: средний диаметр резьбы, symbol: d_ср, unit: m, range: 0.41 .. 0.66, above: 0}
  d_root: {name: внутренний диаметр резьбы, symbol: d_1, unit: m, range: 0.4 .. 0.65, above: 0}
  pitch: {name: шаг резьбы, symbol: S, unit: m, range: 0.009 .. 0.015, above: 0}
  d_pivot: {name: диаметр пяты, symbol: d_п, unit: m, range: 0.4 .. 0.64, above: 0}
  R_max: {range: 16 .. 35}
  f_pivot: {name: коэффициент трения в пяте, symbol: f_п, default: 0.2, range: 0.15 .. 0.30, min: 0}
  f_thread: {name: коэффициент трения в резьбе, symbol: f_р, default: 0.1, range: 0.05 .. 0.15, min: 0}
  adjustment: {name: режим настройки зазора, choices: {under_load: под нагрузкой, unloaded: без нагрузки}}
  grade: {name: марка стали, choices: screw_steels, default: 40KhN}
  sigma_u: {default: 1000, range: 600 .. 1100}
  n_allow: {}

require:
  - that: d_root < d_mean < d_outer
    else: средний диаметр резьбы должен лежать между внутренним и наружным
  - that: alpha_lead + phi_friction < 90 deg
    else: при таких шаге и трении винт заклинивает в гайке

steps:
  scheme:
    heading: Расчётная схема
    text: Сила {R_max} сжимает винт между пятой и гайкой. Его вращению мешает трение в пяте и в резьбе.
    figure:
      caption: Нажимной винт в гайке (без масштаба)
      task: true
      height: 54
      sketch:
        - {rect: [[-3.6, 2.6], [3.6, 5.4]], fill: hatch}
        - {rect: [[-1, 6.4], [1, 7.6]]}
        - {rect: [[-1.5, 0], [1.5, 1]]}
        - {rect: [[-2, 1], [2, 6.4]]}
        - {line: [[-1.7, 1], [-1.7, 6.4]], style: thin}
        - {line: [[1.7, 1], [1.7, 6.4]], style: thin}
        - line:
            x: [-2, -1.7, -2, -1.7, -2, -1.7, -2, -1.7, -2]
            y: [6.4, 5.8, 5.7, 5.1, 5, 4.4, 4.3, 3.7, 3.6]
          style: thin
        - {axis: [[0, 5.6], [0, 7.6]]}
        - {dimension: [[-2, 5.7], [-2, 6.4]], side: left, offset: 14, label: "{pitch}"}
        - {dimension: [[-1.85, 4.5], [1.85, 4.5]], side: inside, label: "{d_mean=}"}
        - {force: [0, 0], direction: up, label: "{R_max}"}
        - {dimension: [[-2, 1.7], [2, 1.7]], side: inside, label: "{d_outer=}"}
        - {dimension: [[-1.7, 3.1], [1.7, 3.1]], side: inside, label: "{d_root=}"}
        - {dimension: [[-1.5, 0], [1.5, 0]], side: below, label: "{d_pivot=}"}
        - {leader: [3, 5], label: гайка}
        - {leader: [0.6, 7.1], label: "привод, {M_screw=}"}

  d_mean_approx:
    heading: Момент для вращения винта
    text: Средний диаметр резьбы задан, и дальше берём именно его. Для сравнения оценим его
    name: оценка среднего диаметра
    formula: d_outer - 0.75 * pitch
    symbol: d'_ср
    unit: m
    ref: (4.2)
  alpha_lead:
    text: Угол подъёма резьбы находим
    name: угол подъёма резьбы
    formula: atan(pitch / (pi * d_outer))
    symbol: α
    unit: deg
    ref: (4.3)
  phi_friction:
    text: Угол трения в резьбе находим
    name: угол трения в резьбе
    formula: atan(f_thread)
    symbol: φ
    unit: deg
    ref: (4.4)
  M_screw:
    text: Момент для вращения нагруженного винта складывается из моментов в пяте и в резьбе. Находим его
    name: момент для вращения винта
    formula: R_max * (f_pivot * d_pivot / 3 + d_mean / 2 * tan(alpha_lead + phi_friction))
    symbol: M_в
    unit: MN*m
    ref: (4.1)

  tau_screw:
    heading: Напряжения в теле винта
    text: Находим напряжение кручения
    name: напряжение кручения
    cases:
      - when: adjustment == "under_load"
        text: При настройке под нагрузкой берём сечение по впадинам резьбы
        formula: M_screw / shaft_Wp(d_root)
        ref: (4.5)
      - text: При настройке без нагрузки винт во время прокатки не закручивается
        formula: 0 MPa
        ref: §1.4
    symbol: τ_кр
    unit: MPa
  sigma_comp:
    text: Напряжение сжатия в сечении по впадинам резьбы находим
    name: напряжение сжатия
    formula: 4 * R_max / (pi * d_root^2)
    symbol: σ_сж
    unit: MPa
    ref: (4.6)
  sigma_eq:
    text: Применяем четвёртую теорию прочности и находим суммарное напряжение
    name: суммарное напряжение
    formula: von_mises(sigma_comp, tau_screw)
    symbol: σ_Σ
    unit: MPa
    ref: (4.7)

  sigma_u_low: {formula: screw_steels.low(grade), symbol: σ_в.min, unit: MPa, hide: true}
  sigma_u_high: {formula: screw_steels.high(grade), symbol: σ_в.max, unit: MPa, hide: true}
  usual_strength:
    heading: Запас прочности
    text: >-
      По табл. 4.1 предел прочности этой стали лежит между {sigma_u_low=} и {sigma_u_high=}.
      В расчёт вводим заданное значение {sigma_u=}.
  unusual_strength:
    when: not sigma_u_low <= sigma_u <= sigma_u_high
    warning: Заданный предел прочности выходит за табличные пределы для этого материала.
  n_screw:
    text: Запас прочности винта находим
    name: запас прочности винта
    formula: sigma_u / sigma_eq
    symbol: n
    ref: (1.2)
  strength_ok:
    text: Сравниваем его с допустимым
    name: прочность винта
    check: n_screw >= n_allow
    pass: Прочность винта достаточна.
    fail: Прочность винта недостаточна.
    ref: §1.4

find: [M_screw, sigma_eq, n_screw]

conclusion:
  - {text: "Запас не ниже допустимого {n_allow=}: прочность винта достаточна.", when: strength_ok}
  - {text: "Запас ниже допустимого {n_allow=}: прочность винта недостаточна.", when: not strength_ok}
  - {text: Самое слабое место винта — сечение по впадинам резьбы.}

instructions:
  - Диаметры резьбы, в том числе средний {d_mean}, берите из таблицы этого задания.

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что называют прочностью детали и какие её виды различают?
      - Как записать условие прочности через коэффициент запаса?
      - Как устроено и как работает нажимное устройство клети?
      - Для чего служат нажимные устройства и какими они бывают?
      - Зачем нужны теории прочности и в чём состоит четвёртая из них?

variants:
  ref: табл. 4.2
  editorial: >-
    В вариантах 3, 8 и 10 исправлены диаметры резьбы (см. опечатки). В варианте 7 наружный диаметр 0,55 м
    сомнителен: он слишком велик для заданного шага и внутреннего диаметра.
  table: |
    N  | d_outer, m | d_root, m | d_pivot, m | pitch, m | d_mean, m | R_max, MN
    1  | 0,56       | 0,5392    | 0,535      | 0,012    | 0,549     | 17,5
    2  | 0,57       | 0,55      | 0,55       | 0,012    | 0,56      | 18
    3  | 0,58       | 0,56      | 0,56       | 0,0125   | 0,575     | 25
    4  | 0,62       | 0,59      | 0,58       | 0,013    | 0,6       | 20
    5  | 0,64       | 0,62      | 0,615      | 0,014    | 0,63      | 30
    6  | 0,67       | 0,65      | 0,64       | 0,0145   | 0,66      | 35
    7  | 0,55       | 0,51      | 0,51       | 0,0115   | 0,52      | 20
    8  | 0,5        | 0,48      | 0,48       | 0,011    | 0,49175   | 25
    9  | 0,45       | 0,43      | 0,428      | 0,0095   | 0,44      | 18
    10 | 0,42       | 0,40      | 0,40       | 0,009    | 0,41325   | 16

# A buttress thread is 0.868 of its pitch deep.
random:
  rows:
    - table: |
        grade | sigma_u, MPa
        40Kh  | 900
        40KhN | 1000
        50Kh  | 950
        50KhN | 1100
  draw:
    d_outer: {range: 0.44 .. 0.66, step: 0.02}
    pitch: [0.010, 0.012]
    d_mean: d_outer - 0.75 * pitch
    d_root: d_outer - 1.736 * pitch
    d_pivot: {range: d_root - 15 mm .. d_root, step: 0.005}
    R_max: {range: 70 MPa * circle_A(d_root) .. 130 MPa * circle_A(d_root), step: 0.5}
    f_pivot: {range: 0.15 .. 0.30, step: 0.01}
    f_thread: {range: 0.05 .. 0.15, step: 0.01}

examples:
  - name: пример из пособия
    ref: §1.4
    variant: 1
    printed:
      alpha_lead: 0.007 rad
      phi_friction: 0.0997 rad
      M_screw: 1.14 MN*m
      tau_screw: {value: 36.4 MPa, right: 36.3 MPa, why: "В формулу подставлен округлённый момент 1,14 МН·м."}
      sigma_comp: 76.6 MPa
      sigma_eq: {value: 99.2 MPa, right: 99.1 MPa, why: В формулу подставлены округлённые напряжения.}
      n_screw: {value: 10.01, right: 10.09, why: "Уже деление 1000/99,2 из примера даёт 10,08."}
  - {name: средний диаметр равен наружному, set: {d_mean: 0.56}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 5
    set: {f_pivot: 0.27, f_thread: 0.13, grade: 50, sigma_u: 620}
    expect:
      d_mean_approx: 0.6295 m
      alpha_lead: 0.00696292 rad
      M_screw: 2.95597 MN*m
      tau_screw: 62.0148 MPa
      sigma_eq: 146.327 MPa
      n_screw: 4.23709
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 9
    set: {adjustment: unloaded}
    expect:
      d_mean_approx: 0.442875 m
      alpha_lead: 0.00671977 rad
      M_screw: 0.936495 MN*m
      tau_screw: 0.000 MPa
      sigma_eq: 123.95 MPa
      n_screw: 8.06778
      strength_ok: true

invariants:
  - name: без трения работа момента за оборот равна работе силы
    set: {f_pivot: 0, f_thread: 0}
    holds: 2 * pi * M_screw == R_max * pitch * d_mean / d_outer
  - name: момент растёт с трением в пяте
    change: {f_pivot: 1.1 * f_pivot}
    holds: new(M_screw) > M_screw
  - name: момент растёт с трением в резьбе
    change: {f_thread: 1.1 * f_thread}
    holds: new(M_screw) > M_screw
  - name: при настройке без нагрузки винт только сжат
    set: {adjustment: unloaded}
    holds: sigma_eq == sigma_comp

errata:
  - ref: табл. 4.2, вариант 3
    printed: наружный диаметр 0,98 м
    right: 0,58 м
    why: Внутренний диаметр равен 0,56 м, средний — 0,575 м.
  - ref: табл. 4.2, варианты 8 и 10
    printed: средний диаметр 0,5 и 0,40 м
    right: 0,49175 и 0,41325 м
    why: Напечатанные значения совпадают с наружным и с внутренним диаметром; они заменены по формуле (4.2).
  - ref: §1.4, пример
    printed: в формулу (4.5) подставлен диаметр 0,532 м
    right: 0,5392 м
    steps: []
    why: Таков внутренний диаметр резьбы, и напечатанные 36,4 МПа получены именно из него.
