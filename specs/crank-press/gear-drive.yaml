format: 1
title: Расчёт зубчатой передачи
section: разд. «Зубчатые передачи кривошипных прессов и их расчёт»
ref: разд. «Зубчатые передачи»
statement: >-
  Найти крутящий момент, допускаемый прочностью зубьев колеса, проверить передачу при усилии {P_nom} и угле
  {alpha_nom} и построить график допускаемого ею усилия на ползуне.
include: [crank-press/parts/mechanism, crank-press/parts/catalogue]

tables:
  pairs:
    title: Коэффициент материалов зубчатой пары
    ref: разд. «Зубчатые передачи»
    table: |
      pair        | label           | C, MPa^0.5
      steel-steel | сталь по стали  | 670
      steel-iron  | сталь по чугуну | 523
  spectra:
    title: Режимы нагружения передач (относительная нагрузка / доля времени)
    ref: разд. «Зубчатые передачи»
    table: |
      group                                    | first     | second      | third       | idle
      I, переналаживаемые автоматы             | 1 / 0,09  | 0,8 / 0,045 | 0,6 / 0,015 | 0,035 / 0,85
      II, автоматизированные машины            | 1 / 0,06  | 0,7 / 0,06  | 0,5 / 0,08  | 0,035 / 0,8
      III, вырубка, холодная объёмная штамповка | 1 / 0,015 | 0,7 / 0,045 | 0,6 / 0,09  | 0,035 / 0,85
      IV, горячая штамповка                    | 1 / 0,007 | 0,8 / 0,03  | 0,4 / 0,063 | 0,035 / 0,9
    columns:
      group: {name: группа машин, text: true}
      first: {name: ступень 1, text: true}
      second: {name: ступень 2, text: true}
      third: {name: ступень 3, text: true}
      idle: {name: ступень 4, text: true}

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {range: 250 .. 1000}
  f: {above: 0}
  r_A: {}
  r_B: {}
  r_0: {}
  n_sides: {}
  z_wheel: {}
  z_pinion: {}
  module: {}
  B_gear: {}
  helix: {name: угол наклона зубьев, symbol: β_з, unit: deg, default: 0, range: 0 .. 30, min: 0, below: 90}
  gear_pair: {name: материалы пары, choices: pairs}
  housing: {name: передача, choices: {open: открытая, closed: закрытая}}
  i_wheel:
    name: передаточное число от колеса к главному валу
    symbol: u_0
    default: 1
    range: 1 .. 5
    above: 0
  eta_wheel:
    name: КПД передач от колеса к главному валу
    symbol: η_0
    default: 1
    range: 0.94 .. 1
    above: 0
    max: 1
  sigma_H_max:
    name: допускаемое контактное напряжение при перегрузке
    symbol: "[σ_к.max]"
    unit: MPa
    default: 1000
    range: 600 .. 1500
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  sigma_H_allow:
    name: допускаемое контактное напряжение по выносливости
    symbol: "[σ_к]"
    unit: MPa
    default: 550
    range: 400 .. 800
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  sigma_end_gear:
    name: предел выносливости зубьев при изгибе
    symbol: σ_−1з
    unit: MPa
    default: 220
    range: 100 .. 350
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  n_gear: {name: запас прочности зубьев, symbol: "[n_з]", default: 2, range: 1.8 .. 2.2, above: 0}
  C_1:
    name: коэффициент угла зацепления
    default: 1
    range: 0.8 .. 1
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  K_face:
    name: коэффициент концентрации нагрузки
    symbol: K_2
    default: 1.1
    range: 1 .. 1.4
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  K_dyn:
    name: коэффициент динамичности
    symbol: K_4
    default: 1.1
    range: 1 .. 1.4
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  K_eq_bend:
    name: коэффициент эквивалентной нагрузки при изгибе
    symbol: K_3и
    default: 0.8
    range: 0.6 .. 1
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  K_eq_contact:
    name: коэффициент эквивалентной контактной нагрузки
    symbol: K_3к
    default: 0.5
    range: 0.3 .. 1
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  y_form:
    name: коэффициент формы зуба
    symbol: y_к
    default: 0.144
    range: 0.1 .. 0.16
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  k_overlap:
    name: коэффициент перекрытия зубьев
    symbol: k_ε
    default: 1
    range: 1 .. 1.4
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  phi_reverse:
    name: коэффициент обратной нагрузки
    symbol: φ′
    default: 0.2
    range: 0 .. 0.3
    min: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  K_root:
    name: коэффициент концентрации напряжений у корня зуба
    symbol: K_σз
    default: 1.5
    range: 1 .. 2
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

functions:
  contact_torque(sigma, factor):
    formula: (sigma / (C * C_1 * cos(helix)))^2 * z_wheel^2 * module^2 * B_gear / (factor * (u + 1))

steps:
  scheme:
    figure:
      caption: Зубчатая передача
      task: true
      height: 42
      sketch:
        - {circle: [0, 0], diameter: module * z_wheel, fill: grey}
        - {circle: [-module * (z_wheel + z_pinion) / 2, 0], diameter: module * z_pinion, fill: grey}
        - {axis: [[-module * (z_wheel / 2 + z_pinion), 0], [module * z_wheel / 2, 0]]}
        - {moment: [0, 0], label: "{M_wheel}"}
        - {leader: [0.35 * module * z_wheel, -0.35 * module * z_wheel], label: "{z_wheel=}"}
        - {leader: [-module * (z_wheel + z_pinion) / 2, module * z_pinion / 2], label: "{z_pinion=}"}
        - {shaft: [module * z_wheel, module * z_wheel + B_gear], diameter: module * z_wheel, fill: hatch}
        - dimension: [[module * z_wheel, module * z_wheel / 2], [module * z_wheel + B_gear, module * z_wheel / 2]]
          side: above
          label: "{B_gear=}"
  M_nom: {heading: Нагрузка на колесо}
  t:
    name: коэффициент приведения момента
    formula: n_sides * i_wheel * eta_wheel
    hide: true
  M_wheel:
    text: Номинальный момент приводим к валу колеса
    name: момент на колесе
    symbol: M_кол
    unit: kN*m
    cases:
      - {when: t == 1, formula: M_nom, text: колесо передаёт весь момент главного вала}
      - {formula: M_nom / t, text: учитываем число приводных колёс и промежуточные передачи}
  u:
    text: Передаточное число пары равно
    name: передаточное число
    formula: z_wheel / z_pinion
  K:
    text: Неравномерность нагрузки по ширине зуба и удары в зацеплении учитываем общим коэффициентом
    name: коэффициент нагрузки
    formula: K_face * K_dyn
    instruction: true
  C:
    heading: Прочность зубьев
    text: Упругие свойства материалов пары учитываем коэффициентом
    name: коэффициент материалов
    formula: pairs.C(gear_pair)
    unit: MPa^0.5
    integer: true
    editorial:
      change: В пособии этот коэффициент дан для напряжений в кгс/мм² (214 и 167); здесь он пересчитан на МПа.
    instruction: Коэффициент материалов дан для напряжений в МПа и размеров в мм; момент получается в Н·мм
  M_plastic:
    text: >-
      Поверхность зубьев не должна сминаться при перегрузке на 30 %, которую допускает предохранитель. Отсюда
      допускаемый момент
    name: момент по пластической деформации
    formula: contact_torque(sigma_H_max, 1.3 * K)
    symbol: M_пл
    unit: kN*m
    instruction: true
  load_spectra:
    text: >-
      Нагрузка на зубья переменна. Коэффициенты эквивалентной нагрузки выбирают по режиму нагружения своей
      группы машин.
    table: {source: spectra}
  K_tooth:
    text: Для расчёта на изгиб учитываем также режим нагружения
    name: коэффициент нагрузки при изгибе
    formula: K * K_eq_bend
    symbol: K_и
    instruction: true
  M_tooth:
    text: Выносливость зубьев при изгибе допускает момент
    name: момент по изгибу зубьев
    formula: >-
      y_form * module^2 * z_wheel * B_gear * sigma_end_gear * k_overlap / (0.34 * K_tooth * (1 + phi_reverse)
      * K_root * n_gear * cos(helix))
    symbol: M_из
    unit: kN*m
    note: Если муфта стоит на главном валу, обратной нагрузки нет и {phi_reverse} = 0.
    editorial:
      change: >-
        Множитель {K_root} в доступном тексте неразборчив и прочитан как коэффициент концентрации напряжений.
    instruction: true
  M_pitting:
    text: >-
      Усталостное выкрашивание опасно только для закрытых передач. По контактной выносливости допускается
      момент
    name: момент по контактной выносливости
    formula: contact_torque(sigma_H_allow, K * K_eq_contact)
    symbol: M_кв
    unit: kN*m
    instruction: true
  M_gear:
    text: Допускаемым считаем наименьший из моментов
    name: допускаемый момент на колесе
    cases:
      - when: housing == "open"
        text: Для открытой передачи
        formula: min(M_plastic, M_tooth)
      - text: Для закрытой передачи
        formula: min(M_plastic, M_tooth, M_pitting)
    symbol: "[M_кол]"
    unit: kN*m
    instruction: true
  ok_gear:
    text: Сравниваем его с моментом на колесе
    name: прочность зубьев
    check: M_gear >= M_wheel
    pass: Прочность зубьев обеспечена.
    fail: С заданным модулем прочность зубьев не обеспечена.
  module_next:
    text: Допускаемый момент пропорционален квадрату модуля, поэтому увеличиваем модуль
    name: увеличенный модуль
    when: not ok_gear
    pick: modules
    from: module
    where: M_gear * (module_next / module)^2 >= M_wheel
    symbol: m′_n
    unit: mm
  P_gear(alpha):
    heading: Усилие, допускаемое передачей
    text: Приведя допускаемый момент к главному валу и разделив на плечо, получаем усилие на ползуне
    name: усилие по передаче
    args: {alpha: deg}
    symbol: P_Dз
    unit: kN
    ref: разд. «График усилий»
    cases:
      - {when: t == 1, formula: M_gear / m_k(alpha)}
      - {formula: M_gear * t / m_k(alpha)}
  m_k_curve: {}
  P_gear:
    text: Вычисляем допускаемое усилие для каждого угла
    name: усилие по передаче
    formula: P_gear(alphas)
    symbol: P_Dз
    unit: kN
    ref: разд. «График усилий»
  forces:
    table: {caption: Допускаемое усилие по прочности зубьев, columns: [alphas, m_ideal_curve, m_k_curve, P_gear]}
  graph:
    figure:
      caption: Усилие на ползуне, допускаемое зубчатой передачей
      over: {variable: a, unit: deg, from: 0, to: 90}
      x: {symbol: α}
      y: {from: 0}
      height: 50
      plot: [{curve: P_gear(a)}, {level: P_nom}, {vertical: alpha_nom}]
  module_final:
    name: принятый модуль
    cases:
      - {when: ok_gear, formula: module}
      - {formula: module_next}
    symbol: m_пр
    unit: mm
    hide: true

find: [M_wheel, M_plastic, M_tooth, M_gear, module_final]

conclusion:
  - when: ok_gear
    text: Прочность зубьев обеспечена.
  - when: not ok_gear
    text: Заданный модуль мал; прочность зубьев обеспечена при {module_final=}.

sheet:
  - text: >-
      Если зубья слабы, увеличьте модуль до ближайшего подходящего из ряда 4; 4,5; 5; 5,5; 6; 7; 8; 9; 10; 11;
      12; 14; 16; 18; 20; 22; 25; 28; 32; 36 мм; иначе оставьте заданный.
  - heading: Контрольные вопросы
    items:
      - Как разрушаются зубья открытых и закрытых передач прессов?
      - Какие три проверки проходит передача и когда нужна третья?
      - Почему в расчёте на пластическую деформацию нагрузку увеличивают на 30 %?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | L   | r_A   | r_B  | r_0   | z_wheel | module | B_gear
    1  | 1     | 65   | 650 | 95    | 65   | 70    | 95      | 12     | 140
    2  | 0,25  | 32,5 | 406 | 47,5  | 32,5 | 35    | 72      | 7      | 85
    3  | 0,315 | 35   | 389 | 55    | 37   | 40    | 76      | 7      | 100
    4  | 0,4   | 40   | 444 | 60    | 42   | 45    | 80      | 8      | 100
    5  | 0,5   | 45   | 450 | 67,5  | 46,5 | 50    | 84      | 9      | 105
    6  | 0,63  | 50   | 500 | 75    | 51   | 55    | 90      | 10     | 110
    7  | 0,8   | 60   | 545 | 85    | 58   | 62,5  | 90      | 11     | 130
    8  | 1,25  | 70   | 636 | 105   | 72   | 77,5  | 100     | 12     | 170
    9  | 1,6   | 80   | 667 | 117,5 | 81,5 | 87,5  | 105     | 14     | 175
    10 | 2,5   | 90   | 750 | 142,5 | 97,5 | 105   | 115     | 16     | 200
    11 | 0,28  | 35   | 389 | 50    | 35   | 37,5  | 76      | 7      | 85
    12 | 0,85  | 55   | 550 | 87,5  | 60,5 | 65    | 90      | 11     | 145
    13 | 1,7   | 77,5 | 775 | 125   | 86   | 92,5  | 104     | 14     | 165
    14 | 0,3   | 35   | 292 | 50    | 35   | 37,5  | 77      | 7      | 90
    15 | 0,9   | 62,5 | 694 | 90    | 62,5 | 67,5  | 92      | 11     | 140
    16 | 1,8   | 77,5 | 705 | 127,5 | 88   | 95    | 109     | 14     | 180
    17 | 0,355 | 40   | 444 | 57,5  | 39,5 | 42,5  | 76      | 8      | 105
    18 | 1,06  | 62,5 | 694 | 97,5  | 67,5 | 72,5  | 95      | 12     | 160
    19 | 1,9   | 80   | 889 | 132,5 | 90,5 | 97,5  | 110     | 14     | 175
    20 | 0,45  | 42,5 | 386 | 65    | 44   | 47,5  | 82      | 8      | 95
    21 | 1,12  | 65   | 542 | 102,5 | 69,5 | 75    | 98      | 12     | 150
    22 | 2     | 85   | 850 | 135   | 93   | 100   | 106     | 16     | 185
    23 | 0,56  | 47,5 | 432 | 70    | 49   | 52,5  | 88      | 9      | 120
    24 | 1,32  | 72,5 | 659 | 107,5 | 74,5 | 80    | 101     | 12     | 160
    25 | 2,24  | 87,5 | 729 | 135   | 93   | 100   | 116     | 16     | 195
    26 | 0,67  | 50   | 625 | 77,5  | 53,5 | 57,5  | 86      | 10     | 115
    27 | 1,4   | 72,5 | 725 | 112,5 | 76,5 | 82,5  | 105     | 14     | 170
    28 | 2,36  | 90   | 900 | 137,5 | 95   | 102,5 | 114     | 16     | 185
    29 | 0,71  | 55   | 688 | 80    | 55,5 | 60    | 89      | 10     | 130
    30 | 1,5   | 75   | 938 | 115   | 79   | 85    | 101     | 14     | 180

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    alpha_nom: {range: 15 .. 20, step: 1}
    z_wheel: {spread: 6 %}
    B_gear: {spread: 10 %}
    housing: {}
    sigma_H_max: {range: 900 .. 1150, step: 10}
    sigma_end_gear: {range: 190 .. 260, step: 5}
  require:
    - that: M_gear <= 1.7 * M_wheel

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
      n_sides: 2
      i_wheel: 1.6
      eta_wheel: 0.96
      helix: 18
      C_1: 0.87
      K_dyn: 1.25
      k_overlap: 1.15
      gear_pair: steel-iron
    expect:
      M_wheel: 15.7427
      M_plastic: 94.5299
      M_tooth: 54.4900
      M_pitting: 74.3478
      M_gear: 54.4900
      ok_gear: true
      P_gear: [15804.6, 6783.33, 4382.93, 3308.17, 2724.93, 2380.96, 2175.25, 2060.87, 2014.83, 2026.76]
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {housing: closed, P_nom: 1.15}
    expect: {M_plastic: 44.8117, M_gear: 35.2444, ok_gear: false}
  - name: шатун короче кривошипа
    set: {L: 60}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.8}
    expect: {module_final: 16}

invariants:
  - name: допускаемый момент пропорционален квадрату модуля и ширине колеса
    change: {module: 2 * module, B_gear: 3 * B_gear}
    holds: new(M_gear) == 12 * M_gear
    draws: 30
  - name: у стальных прямозубых колёс напряжение по Герцу отличается от допускаемого не более чем на 1 %
    set: {gear_pair: steel-steel, helix: 0, C_1: 1}
    tolerance: 0.01
    holds: >-
      sqrt(2 * 1.3 * K * M_plastic / (module * z_wheel * cos(20 deg) * B_gear) * 2 * (u + 1) / (module *
      z_wheel * sin(20 deg)) * 210 GPa / (2 * pi * (1 - 0.3^2))) == sigma_H_max
    draws: 30
  - name: с принятым модулем зубья прочны
    change: {module: module_final}
    holds: new(ok_gear)
    draws: 15

errata:
  - ref: разд. «Зубчатые передачи»
    steps: [C]
    printed: C = 214 (сталь по стали) и 167 (сталь по чугуну) в единицах √Н/мм
    right: 670 и 523 √МПа
    why: >-
      Формула Герца даёт для стали 676 √МПа. Напечатанные числа относятся к напряжениям в кгс/мм² и должны
      быть умножены на √9,81.
