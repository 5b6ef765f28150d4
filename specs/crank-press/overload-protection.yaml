format: 1
title: Расчёт предохранителей
section: разд. «Средства защиты машин от перегрузок»
ref: разд. «Защита от перегрузок»
statement: >-
  Рассчитать фрикционный предохранитель приводного вала, срезную чашку в ползуне и три разрушающихся
  предохранителя для вспомогательного механизма с рабочей нагрузкой {P_link}.
include: [crank-press/parts/friction]

tables:
  slip_types:
    title: Коэффициент конструкции предохранителя
    ref: разд. «Защита от перегрузок»
    table: |
      type | label   | K
      dry  | сухой   | 0,7
      oil  | в масле | 0,8

given:
  M_torque: {range: 1 .. 25}
  slip_type: {name: фрикционный предохранитель, choices: slip_types}
  f_lining: {range: 0.08 .. 0.4}
  R_out: {range: 100 .. 450}
  R_in: {range: 95 .. 300}
  P_nom: {}
  D_cup: {name: диаметр среза чашки, symbol: D_ч, unit: mm, default: 130, range: 60 .. 250, above: 0}
  P_link:
    name: рабочая нагрузка вспомогательного механизма
    symbol: P
    unit: kN
    default: 60
    range: 10 .. 200
    above: 0
  l_plate: {name: пролёт пластины, symbol: l, unit: mm, default: 120, range: 80 .. 160, above: 0}
  b_plate: {name: ширина пластины, symbol: b, unit: mm, default: 50, range: 30 .. 70, above: 0}
  sigma_ult:
    name: предел прочности при растяжении
    symbol: σ_в
    unit: MPa
    default: 1000
    range: 800 .. 1200
    above: 0
  tau_ult: {name: предел прочности при срезе, symbol: τ_в, unit: MPa, default: 700, range: 550 .. 850, above: 0}
  sigma_ult_bend:
    name: предел прочности при изгибе
    symbol: σ_в.и
    unit: MPa
    default: 1200
    range: 1000 .. 1400
    above: 0

require:
  - {that: R_in < R_out, else: внутренний радиус дисков должен быть меньше наружного}

functions:
  breaking(load):
    formula: 1.3 * load

steps:
  scheme:
    figure:
      caption: >-
        Предохранители (без масштаба): а — фрикционный; б — срезная чашка; в — пластина; г — штифт; д — стержень
      task: true
      height: 75
      sketch:
        - {rect: [[0, 6.7], [3, 7.3]], fill: grey}
        - {rect: [[1.3, 5], [1.7, 9]], fill: cross}
        - {rect: [[[0.9, 1.7, 0.9, 1.7], [8, 8, 4.8, 4.8]], [[1.3, 2.1, 1.3, 2.1], [9.2, 9.2, 6, 6]]], fill: hatch}
        - {axis: [[0, 7], [3, 7]]}
        - {dimension: [[0, 7], [0.9, 8]], side: left, offset: 4, label: "{R_in}"}
        - {dimension: [[0, 7], [1.3, 9]], side: left, offset: 11, label: "{R_out}"}
        - {moment: [3.6, 7], offset: 4, label: "{M_torque}"}
        - {text: [1.5, 4.2], label: а}
        - {rect: [[[8, 11.5], 5.8], [[9.5, 13], 6.8]], fill: hatch}
        - {rect: [[8.4, 6.8], [12.6, 7.2]], fill: grey}
        - {rect: [[9.5, 7.2], [11.5, 8]]}
        - {force: [10.5, 8], label: "{P_nom}", side: right}
        - {dimension: [[9.5, 5.8], [11.5, 5.8]], side: below, offset: 5, label: "{D_cup}"}
        - {leader: [12.6, 7], label: "{h_cup}"}
        - {text: [10.5, 4.2], label: б}
        - {rect: [[-1, 1], [3, 1.4]], fill: grey}
        - {support: [[-0.6, 2.6], 1]}
        - {force: [1, 1.4], label: "{P_link}", side: right}
        - {dimension: [[-0.6, 1], [2.6, 1]], side: below, offset: 10, label: "{l_plate}"}
        - {leader: [3, 1.3], label: "{h_plate} × {b_plate}"}
        - {text: [1, -1.2], label: в}
        - {rect: [[6.2, 1], [8.2, 1.7]], fill: hatch}
        - {rect: [[6.8, 0.3], [8.8, 1]], fill: backhatch}
        - {rect: [[7.3, 0.1], [7.7, 1.9]], fill: grey}
        - {force: [6.2, 1.35], direction: left, style: pull}
        - {force: [8.8, 0.65], direction: right, style: pull, label: "{P_link}"}
        - {leader: [7.5, 1.9], label: "{d_shear_pin}"}
        - {text: [7.5, -1.2], label: г}
        - {rect: [[12.1, [0, 1.5]], [12.9, [0.7, 2.2]]], fill: grey}
        - {rect: [[12.3, 0.7], [12.7, 1.5]], fill: grey}
        - {force: [12.5, 2.2], direction: up, style: pull, label: "{P_link}", side: right}
        - {leader: [12.7, 1.1], label: "{d_break_rod}"}
        - {text: [12.5, -1.2], label: д}
  K_0:
    heading: Фрикционный предохранитель
    text: Коэффициент конструкции выбираем по условиям трения
    name: коэффициент конструкции
    formula: slip_types.K(slip_type)
  M_slip:
    text: Предохранитель не должен проскальзывать при рабочем моменте, поэтому рассчитываем его с запасом 1,2
    name: расчётный момент
    formula: 1.2 * M_torque / K_0
    symbol: M_расч
    unit: kN*m
  q_slip:
    text: Этот момент передают две поверхности трения, если сжать их давлением
    name: давление на дисках
    formula: M_slip / disc_torque(R_out, R_in, 2)
    symbol: q
    unit: MPa
  h_cup:
    heading: Срезная чашка
    text: >-
      Чтобы предохранитель не ломался от усталости, его рассчитывают на нагрузку на 30 % выше рабочей. Из
      условия среза по цилиндрической поверхности находим толщину чашки
    name: толщина чашки
    formula: breaking(P_nom) / (pi * D_cup * tau_ult)
    symbol: h_ч
    unit: mm
    editorial:
      change: >-
        В пособии есть и сокращённая запись этой формулы с множителем 0,5. В доступном тексте она неразборчива и
        здесь не применяется.
    instruction: true
  h_cup_final:
    text: Назначаем размер для чертежа
    name: принятая толщина чашки
    formula: round_up(h_cup, 0.1 mm)
    symbol: h_ч.пр
    unit: mm
  P_break:
    heading: Предохранители вспомогательного механизма
    text: С тем же запасом эти предохранители должны разрушаться при нагрузке
    name: разрушающая нагрузка
    formula: breaking(P_link)
    symbol: P_разр
    unit: kN
    instruction: true
  h_plate:
    text: Пластина ломается от изгиба силой, приложенной посередине пролёта, если её толщина равна
    name: толщина пластины
    formula: sqrt(1.5 * P_break * l_plate / (b_plate * sigma_ult_bend))
    symbol: h
    unit: mm
    instruction: true
  h_plate_final:
    text: Назначаем размер для чертежа
    name: принятая толщина пластины
    formula: round_up(h_plate, 0.1 mm)
    symbol: h_пр
    unit: mm
  d_shear_pin:
    text: Штифт срезается по одному сечению, если его диаметр равен
    name: диаметр срезного штифта
    formula: sqrt(4 * P_break / (pi * tau_ult))
    symbol: d_ш
    unit: mm
    instruction: true
  d_pin_final:
    text: Назначаем размер для чертежа
    name: принятый диаметр штифта
    formula: round_up(d_shear_pin, 0.1 mm)
    symbol: d_ш.пр
    unit: mm
  d_break_rod:
    text: Стержень разрывается, если диаметр его шейки равен
    name: диаметр разрывного стержня
    formula: sqrt(4 * P_break / (pi * sigma_ult))
    symbol: d_с
    unit: mm
    editorial:
      change: Формулы для штифта и стержня в доступном тексте утрачены; они выведены из того же правила 30 %.
    instruction: true
  d_rod_final:
    text: Назначаем размер для чертежа
    name: принятый диаметр стержня
    formula: round_up(d_break_rod, 0.1 mm)
    symbol: d_с.пр
    unit: mm

find: [M_slip, q_slip, h_cup, h_cup_final, h_plate, h_plate_final, d_shear_pin, d_pin_final, d_break_rod,
       d_rod_final]

instructions:
  - Размеры разрушающихся предохранителей округлите вверх до 0,1 мм.

sheet:
  - heading: Контрольные вопросы
    items:
      - Чем предохранитель на приводном валу отличается по действию от предохранителя в ползуне?
      - Какие предохранители восстанавливаются сами?
      - Почему разрушающийся предохранитель рассчитывают на нагрузку больше рабочей?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | M_torque | R_out | R_in | D_cup | P_link | l_plate | b_plate
    1  | 1     | 7,56     | 285   | 180  | 130   | 60     | 120     | 50
    2  | 0,25  | 1,22     | 155   | 100  | 65    | 20     | 90      | 35
    3  | 0,315 | 1,62     | 170   | 105  | 74    | 19     | 80      | 65
    4  | 0,4   | 2,21     | 190   | 120  | 84    | 26     | 140     | 65
    5  | 0,5   | 2,98     | 210   | 130  | 93    | 32     | 110     | 65
    6  | 0,63  | 3,89     | 230   | 145  | 102   | 36     | 160     | 35
    7  | 0,8   | 5,88     | 260   | 165  | 116   | 46     | 110     | 45
    8  | 1,25  | 9,83     | 310   | 195  | 144   | 95     | 110     | 40
    9  | 1,6   | 13,7     | 345   | 215  | 163   | 118    | 140     | 65
    10 | 2,5   | 22,6     | 410   | 260  | 195   | 116    | 80      | 40
    11 | 0,28  | 1,41     | 165   | 105  | 70    | 16     | 120     | 45
    12 | 0,85  | 5,9      | 260   | 165  | 121   | 53     | 80      | 50
    13 | 1,7   | 14,4     | 355   | 225  | 172   | 131    | 150     | 45
    14 | 0,3   | 1,53     | 165   | 105  | 70    | 24     | 150     | 55
    15 | 0,9   | 6,68     | 275   | 175  | 125   | 54     | 100     | 55
    16 | 1,8   | 14,8     | 355   | 225  | 176   | 92     | 100     | 60
    17 | 0,355 | 2,04     | 185   | 115  | 79    | 23     | 120     | 70
    18 | 1,06  | 7,8      | 285   | 180  | 135   | 67     | 130     | 60
    19 | 1,9   | 15,7     | 365   | 230  | 181   | 115    | 120     | 50
    20 | 0,45  | 2,63     | 200   | 125  | 88    | 28     | 160     | 70
    21 | 1,12  | 8,54     | 295   | 185  | 139   | 79     | 110     | 65
    22 | 2     | 18,2     | 380   | 240  | 186   | 86     | 110     | 40
    23 | 0,56  | 3,38     | 220   | 140  | 98    | 34     | 110     | 35
    24 | 1,32  | 10,6     | 320   | 200  | 149   | 74     | 90      | 55
    25 | 2,24  | 19,3     | 390   | 245  | 186   | 168    | 150     | 60
    26 | 0,67  | 4,31     | 235   | 150  | 107   | 47     | 160     | 45
    27 | 1,4   | 10,9     | 320   | 200  | 153   | 72     | 140     | 40
    28 | 2,36  | 20,9     | 400   | 250  | 190   | 158    | 80      | 70
    29 | 0,71  | 4,77     | 245   | 155  | 111   | 52     | 100     | 60
    30 | 1,5   | 12,3     | 335   | 210  | 158   | 63     | 150     | 55

random:
  rows: [{from: variants}]
  draw:
    M_torque: {spread: 5 %}
    R_out: {spread: 5 %}
    D_cup: {spread: 10 %}
    P_link: {range: 0.04 * P_nom .. 0.08 * P_nom, step: 1}
    l_plate: {step: 10}
    b_plate: {step: 5}
    sigma_ult: {step: 50}
    tau_ult: {formula: 0.7 * sigma_ult}
    sigma_ult_bend: {formula: 1.2 * sigma_ult, step: 10}
  require:
    - that: q_slip <= 0.6 MPa

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15}
    expect:
      M_slip: 13.0286
      q_slip: 0.551284
      h_cup: 5.22938
      h_plate: 15.2971
      d_shear_pin: 11.9111
      d_break_rod: 9.96557
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {slip_type: oil}
    expect: {M_slip: 11.4000}
  - name: внутренний радиус дисков больше наружного
    set: {R_in: 290}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {h_cup_final: 4.60, h_plate_final: 15.30, d_pin_final: 12.00, d_rod_final: 10.00}

invariants:
  - name: размеры пластины, штифта и стержня пропорциональны корню из нагрузки
    change: {P_link: 4 * P_link}
    holds: >-
      new(h_plate) == 2 * h_plate and new(d_shear_pin) == 2 * d_shear_pin and new(d_break_rod) == 2 *
      d_break_rod
    draws: 30
  - name: при перегрузке на 30 % напряжение в пластине равно пределу прочности
    holds: 1.3 * P_link * l_plate / 4 / (b_plate * h_plate^2 / 6) == sigma_ult_bend
    draws: 30
