format: 1
part: true
title: Шейка, хвостовик и запасы прочности валка
include: [rolling-mill/parts/manual]

# The including spec finds sigma_barrel and sigma_neck, and gives the inputs their defaults and ranges.
tables:
  roll_steels:
    title: Предел прочности валковых сталей
    ref: табл. 1.1
    table: |
      grade         | label                              | low, MPa | high, MPa
      U15KhNM       | У15ХНМ литая                       | 680      | 700
      50Kh          | 50Х литая                          | 580      | 650
      55Kh          | 55Х литая                          | 580      | 650
      55KhN         | 55ХН литая                         | 580      | 650
      60KhN         | 60ХН литая                         | 580      | 650
      carbon        | 50–70 литая                        | 500      | 600
      forged_carbon | 50–60 кованая                      | 600      | 650
      forged_alloy  | 55Х, 55ХН или 60ХН кованая         | 620      | 680
      forged_9Kh    | 9Х, 9Х2, 9ХФ, 9ХМ или 9Х2М кованая | 800      | 1000

given:
  A_span: {name: расстояние между опорами, symbol: A, unit: m, above: 0}
  d_neck: {name: диаметр шейки, symbol: d, unit: m, above: 0}
  l_neck: {name: длина шейки, symbol: l, unit: m, above: 0}
  tail:
    name: форма хвостовика
    choices: {wobbler: треф, keyed: цилиндр со шпоночным пазом, blade: лопасть}
  d_tail: {name: диаметр хвостовика, symbol: d_1, unit: m, above: 0}
  b_key: {name: ширина шпоночного паза, symbol: b_п, unit: m, above: 0}
  h_key: {name: глубина шпоночного паза, symbol: h_п, unit: m, above: 0}
  b_blade:
    name: ширина лопасти
    symbol: b
    unit: m
    above: 0
    editorial: &ours "В пособии не задано, принято для примера."
  c_blade:
    name: ширина прорези лопасти
    symbol: c
    unit: m
    above: 0
    editorial: *ours
  s_blade:
    name: толщина лопасти
    symbol: S
    unit: m
    above: 0
    editorial: *ours
  f_blade:
    name: расстояние от силы на ветви до оси валка
    symbol: f
    unit: m
    above: 0
    editorial: *ours
  x_blade:
    name: расстояние от силы на ветви до сечения I–I
    symbol: x_л
    unit: m
    above: 0
    editorial: *ours
  e_blade:
    name: расстояние от силы до середины ветви
    symbol: e
    unit: m
    above: 0
    editorial: *ours
  eta_blade:
    name: коэффициент формы сечения лопасти
    symbol: η
    default: 0.25
    range: 0.25 .. 0.30
    above: 0
  M_torque: {name: крутящий момент, symbol: M_кр, unit: kN*m, above: 0}
  material: {name: материал валка, choices: {steel: сталь, cast_iron: чугун}}
  grade: {name: марка стали, choices: roll_steels}

require:
  - {when: tail != "blade", that: d_tail <= d_neck, else: хвостовик не может быть толще шейки}
  - when: tail == "keyed"
    that: h_key < d_tail / 2 and b_key < d_tail
    else: шпоночный паз не помещается в хвостовике
  - {when: tail == "blade", that: c_blade < b_blade, else: прорезь должна быть уже лопасти}

functions:
  combined(sigma, tau):
    cases:
      - when: material == "steel"
        text: Для стального валка применяем четвёртую теорию прочности
        formula: von_mises(sigma, tau)
        ref: (1.7)
      - text: Для чугунного валка применяем теорию Мора
        formula: mohr_iron(sigma, tau)
        ref: (1.8)

steps:
  tau_neck:
    text: Приводная шейка передаёт ещё и крутящий момент. Напряжение кручения в ней находим
    name: напряжение кручения в шейке
    formula: M_torque / shaft_Wp(d_neck)
    symbol: τ_ш
    unit: MPa
    ref: (1.6)
  sigma_eq_neck:
    text: Изгиб и кручение заменяем одним суммарным напряжением
    name: суммарное напряжение в шейке
    formula: combined(sigma_neck, tau_neck)
    symbol: σ_Σ
    unit: MPa

  tail_section: {heading: Хвостовик}
  blade:
    when: tail == "blade"
    figure:
      caption: Лопасть хвостовика с торца и в плане (без масштаба)
      task: true
      height: 36
      sketch:
        - {rect: [[-10, -3], [-8, 3]]}
        - {rect: [[-10, 0.7], [-8, 3]], fill: grey}
        - {rect: [[-10, -3], [-8, -0.7]], fill: grey}
        - {force: [-10, 2.6], direction: right, label: "{P_prong}"}
        - {force: [-8, -2.6], direction: left, label: "{P_prong}"}
        - {dimension: [[-10, -3], [-8, -3]], side: below, label: "{s_blade}"}
        - {polygon: [[9, 0], [9, 3], [0, 3], [0, 0.7], [5, 0.7], [5, 0]], mirror: true, fill: grey}
        - {axis: [[1.5, 0], [9, 0]]}
        - {line: [[0, -1.85], [5, -1.85]], style: thin}
        - {line: [[5, -3.5], [5, 3.5]], style: dashed}
        - {line: [[7.5, -3.5], [7.5, 3.5]], style: dashed}
        - {text: [5, -4.2], label: I–I}
        - {text: [7.5, -4.2], label: II–II}
        - {point: [1.5, [-2.6, 2.6]]}
        - {dimension: [[1.5, 2.6], [5, 3]], side: above, label: "{x_blade}"}
        - {dimension: [[0, -0.7], [0, 0.7]], side: left, offset: 6, label: "{c_blade}"}
        - {dimension: [[1.5, 0], [1.5, 2.6]], side: inside, label: "{f_blade}"}
        - {dimension: [[1.5, -2.6], [0, -1.85]], side: left, offset: 13, label: "{e_blade}"}
        - {dimension: [[9, -3], [9, 3]], side: right, label: "{b_blade}"}
    editorial: Рисунок 1.2 пособия не сохранился; плечи сил показаны так, как они входят в формулы.
  P_prong:
    text: Момент передаётся парой сил, приложенных к ветвям лопасти. Силу на одной ветви находим
    when: tail == "blade"
    formula: M_torque / (2 * f_blade)
    symbol: P_л
    unit: kN
    ref: (1.12)
    name: сила на ветви лопасти
    instruction: true
  w:
    text: Ширина одной ветви
    when: tail == "blade"
    formula: (b_blade - c_blade) / 2
    unit: m
    ref: §1.1
    name: ширина ветви лопасти
    instruction: true
  sigma_blade:
    text: Напряжение изгиба у основания ветви, в сечении I–I, находим
    when: tail == "blade"
    formula: 6 * P_prong * x_blade / (w * s_blade^2)
    symbol: σ_л
    unit: MPa
    ref: (1.11)
    name: напряжение изгиба в ветви
    instruction: true
  tau_blade:
    text: Сила смещена от середины ветви и закручивает её. Напряжение кручения в том же сечении находим
    when: tail == "blade"
    formula: P_prong * e_blade / (eta_blade * w * s_blade^2)
    symbol: τ_л
    unit: MPa
    ref: (1.11)
    name: напряжение кручения в ветви
    editorial: {change: Плечо силы в формуле (1.11) не читается и восстановлено.}
    instruction: true
  sigma_eq_blade:
    text: Находим суммарное напряжение в сечении I–I
    when: tail == "blade"
    formula: combined(sigma_blade, tau_blade)
    symbol: σ_Σл
    unit: MPa
    name: суммарное напряжение в ветви
  tau_tail:
    text: Хвостовик работает на кручение
    name: напряжение кручения в хвостовике
    cases:
      - when: tail == "wobbler"
        text: Для трефа находим напряжение
        formula: M_torque / (0.0706 * d_tail^3)
        ref: (1.9)
      - when: tail == "keyed"
        text: Для цилиндра со шпоночным пазом находим напряжение в ослабленном сечении
        formula: M_torque / (shaft_Wp(d_tail) - b_key * h_key * (2 * d_tail - h_key)^2 / (16 * d_tail))
        ref: (1.10)
      - text: Для лопасти находим напряжение в сплошном сечении II–II
        formula: M_torque / (eta_blade * b_blade * s_blade^2)
        ref: (1.13)
    symbol: τ_хв
    unit: MPa

  # Table 1.1 gives one range for all the cast irons.
  sigma_u_low:
    cases:
      - {when: material == "steel", formula: roll_steels.low(grade)}
      - {formula: 400 MPa}
    symbol: σ_в.min
    unit: MPa
    hide: true
  sigma_u_high:
    cases:
      - {when: material == "steel", formula: roll_steels.high(grade)}
      - {formula: 500 MPa}
    symbol: σ_в.max
    unit: MPa
    hide: true
  usual_strength:
    heading: Запасы прочности
    text: >-
      По табл. 1.1 предел прочности этого материала лежит между {sigma_u_low=} и {sigma_u_high=}.
      В расчёт вводим заданное значение {sigma_u=}.
  unusual_strength:
    when: not sigma_u_low <= sigma_u <= sigma_u_high
    warning: Заданный предел прочности выходит за табличные пределы для этого материала.
  tau_u: {}
  n_barrel:
    text: Запас прочности равен отношению предела прочности к напряжению. Для бочки находим его
    name: запас прочности бочки
    formula: sigma_u / sigma_barrel
    symbol: n_б
    ref: (1.2)
  n_neck:
    text: Для шейки берём суммарное напряжение и находим запас
    name: запас прочности шейки
    formula: sigma_u / sigma_eq_neck
    symbol: n_ш
    ref: (1.2)
  n_tail:
    text: Находим запас прочности хвостовика
    name: запас прочности хвостовика
    cases:
      - when: tail == "blade"
        text: Для лопасти берём меньший из запасов в двух её сечениях
        formula: min(tau_u / tau_tail, sigma_u / sigma_eq_blade)
      - text: Учитываем только кручение
        formula: tau_u / tau_tail
    symbol: n_хв
    ref: (1.2)
  n_min:
    text: Прочность валка определяет наименьший из запасов
    name: наименьший запас прочности
    formula: min(n_barrel, n_neck, n_tail)
    ref: §1.1
  strength_ok:
    text: Сравниваем его с допустимым по условию
    name: статическая прочность валка
    check: n_min >= n_allow
    pass: Статическая прочность всех элементов валка достаточна.
    fail: Статическая прочность валка недостаточна.
    ref: (1.2)

instructions:
  - text: Запасом прочности лопасти считайте меньший из запасов в сечениях I–I и II–II.
    when: tail == "blade"

conclusion:
  - {text: "Все запасы прочности не ниже допустимого {n_allow=}: прочность валка достаточна.", when: strength_ok}
  - text: "Наименьший запас прочности ниже допустимого {n_allow=}: прочность валка недостаточна."
    when: not strength_ok
  - {text: Самый слабый элемент — бочка., when: n_min == n_barrel}
  - {text: Самый слабый элемент — приводная шейка., when: n_min == n_neck}
  - {text: Самый слабый элемент — хвостовик., when: n_min == n_tail}
