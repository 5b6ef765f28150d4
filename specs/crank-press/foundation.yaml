format: 1
title: Расчёт фундамента пресса
section: разд. «Фундаменты»
ref: разд. «Фундаменты»
statement: >-
  Проверить давление фундамента с прессом на грунт, амплитуду его вертикальных колебаний и прочность
  фундаментных болтов. Найти наименьший внутренний диаметр их резьбы и назначить резьбу.
include: [crank-press/parts/press, crank-press/parts/catalogue]

given:
  m_press: {name: масса пресса, symbol: m_пр, unit: kg, default: 9000, range: 1000 .. 35000, above: 0}
  m_foundation: {name: масса фундамента, symbol: m_ф, unit: kg, default: 11000, range: 1000 .. 40000, min: 0}
  F_base: {name: площадь основания фундамента, symbol: S, unit: m^2, default: 4.5, range: 1 .. 15, above: 0}
  p_soil_allow:
    name: допускаемое давление на грунт
    symbol: "[σ_гр]"
    unit: MPa
    default: 0.15
    range: 0.15 .. 0.6
    above: 0
    note: от 0,15 МПа для слабого грунта до 0,6 МПа для самого прочного
  P_anchor: {name: усилие на один болт, symbol: P_б, unit: kN, default: 25, range: 5.5 .. 60, above: 0}
  d1_anchor:
    name: внутренний диаметр резьбы болта
    symbol: d_1
    unit: mm
    default: 26.2
    range: 10 .. 38
    above: 0
  sigma_anchor_allow:
    name: допускаемое напряжение в болтах
    symbol: "[σ_р]"
    unit: MPa
    default: 100
    range: 80 .. 150
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  m_moving:
    name: масса ползуна с шатуном и штампом
    symbol: m_п
    unit: kg
    default: 830
    range: 100 .. 3000
    min: 0
  R: {}
  L: {range: 250 .. 1000}
  n_strokes: {}
  C_soil:
    name: коэффициент упругого сжатия грунта
    symbol: C_z
    unit: MN/m^3
    default: 30
    range: 20 .. 70
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

functions:
  # 1.3 allows for the torsion of tightening.
  bolt_stress(d):
    formula: 1.3 * 4 * P_anchor / (pi * d^2)

steps:
  scheme:
    figure:
      caption: Пресс на фундаменте (без масштаба)
      task: true
      height: 48
      sketch:
        - {rect: [[-4, -2.2], [4, -0.4]], fill: hatch, style: none}
        - {rect: [[-2.6, -1.6], [2.6, 0]], fill: grey}
        - polygon: [[-2, 0], [2, 0], [2, 0.3], [1.3, 0.3], [1.3, 4], [-1.3, 4], [-1.3, 2.8], [0, 2.8], [0, 1.3],
                    [-1.3, 1.3], [-1.3, 0.3], [-2, 0.3]]
        - {line: [[[-1.7, 1.7], -1.1], [[-1.7, 1.7], 0.5]], style: bold}
        - {force: [1.7, 0.5], direction: up, style: pull, label: "{P_anchor}", side: right}
        - {leader: [-1.7, 0.5], label: "{d1_anchor}"}
        - {text: [0.3, 3.4], label: "{m_press}"}
        - {text: [0, -0.8], label: "{m_foundation}"}
        - {dimension: [[-2.6, -1.6], [2.6, -1.6]], side: below, label: "{F_base=}"}
  p_soil:
    heading: Давление на грунт
    text: Вес пресса и фундамента распределяется по основанию и создаёт среднее давление
    name: давление на грунт
    formula: (m_press + m_foundation) * 9.81 m/s^2 / F_base
    symbol: σ_гр
    unit: MPa
  ok_soil:
    text: Сравниваем его с допускаемым для этого грунта
    name: давление на грунт
    check: p_soil <= p_soil_allow
    pass: Давление на грунт допустимо.
    fail: "Давление на грунт недопустимо: нужно увеличить основание фундамента."
  F_inertia:
    heading: Колебания фундамента
    text: При непрерывных ходах фундамент раскачивает сила инерции ползуна с амплитудой
    name: возмущающая сила
    formula: m_moving * omega^2 * R * (1 + lam)
    symbol: P_и
    unit: kN
    instruction: true
  amplitude:
    text: >-
      Пресс с фундаментом рассматриваем как одну массу на упругом грунте без затухания. Амплитуда её колебаний
      равна
    name: амплитуда колебаний
    formula: F_inertia / abs(C_soil * F_base - (m_press + m_foundation) * omega^2)
    symbol: A_z
    unit: mm
    else: фундамент попадает в резонанс
    editorial:
      change: >-
        Пособие даёт только предел амплитуды, 0,1–0,25 мм. Формула взята из теории колебаний; удары при
        включении, операции и торможении она не учитывает.
    instruction: true
  ok_vibration:
    text: Сравниваем её с наименьшим из рекомендуемых пределов
    name: колебания фундамента
    check: amplitude <= 0.1 mm
    pass: Колебания фундамента допустимы.
    fail: Колебания фундамента недопустимы.
    instruction: true
  F_base_next:
    text: Увеличиваем основание так, чтобы выполнялись оба условия
    name: увеличенная площадь основания
    when: not (ok_soil and ok_vibration)
    formula: >-
      round_up(max(F_base * p_soil / p_soil_allow, (F_inertia / 0.1 mm + (m_press + m_foundation) * omega^2) /
      C_soil), 0.1 m^2)
    symbol: S′
    unit: m^2
  sigma_anchor:
    heading: Фундаментные болты
    text: Кручение при затяжке учитываем, увеличивая усилие на 30 %. Напряжение в болте равно
    name: напряжение в болте
    formula: bolt_stress(d1_anchor)
    symbol: σ_р
    unit: MPa
  ok_anchor:
    text: Проверяем условие прочности
    name: прочность болтов
    check: sigma_anchor <= sigma_anchor_allow
    pass: Прочность болтов обеспечена.
    fail: "Прочность болтов не обеспечена: нужно увеличить их диаметр или число."
  d1_min:
    text: Из того же условия находим наименьший внутренний диаметр резьбы
    name: наименьший внутренний диаметр
    symbol: d_1min
    unit: mm
    solve: bolt_stress(d1_min) <= sigma_anchor_allow
  has_anchor: {formula: "max(d1_anchor, d1_min) <= max(bolts.d1)", hide: true}
  anchor:
    name: резьба фундаментных болтов
    when: has_anchor
    pick: bolts
    where: anchor.d1 >= max(d1_anchor, d1_min)
    hide: true
  anchor_thread:
    when: has_anchor
    text: >-
      Принимаем резьбу {anchor}: это наименьшая из стандартных, у которой внутренний диаметр не меньше
      {d1_anchor} и {d1_min}.
    editorial: Пособие оставляет диаметр болтов неокруглённым.
  F_base_final:
    name: принятая площадь основания
    cases:
      - {when: ok_soil and ok_vibration, formula: F_base}
      - {formula: F_base_next}
    symbol: S_пр
    unit: m^2
    hide: true

find: [p_soil, sigma_anchor, d1_min, anchor, amplitude, F_base_final]

conclusion:
  - when: ok_soil and ok_vibration
    text: Давление на грунт и колебания фундамента допустимы.
  - when: not (ok_soil and ok_vibration)
    text: Заданное основание мало; принимаем {F_base_final=}.
  - when: has_anchor
    text: Прочность болтов {anchor} обеспечена.
  - when: not has_anchor
    text: Табличные резьбы для такой нагрузки малы; нужно увеличить число болтов.

instructions:
  - >-
    Для фундаментных болтов назначьте наименьшую резьбу, внутренний диаметр которой не меньше расчётного и, если
    он задан, заданного: M12 — 10,1; M16 — 13,8; M20 — 17,3; M24 — 20,8; M30 — 26,2; M36 — 31,7; M42 — 37,1; M48
    — 42,6; M56 — 50 мм.

sheet:
  - text: >-
      Если давление на грунт или колебания недопустимы, примите наименьшую подходящую площадь основания
      {F_base_final}, кратную 0,1 м², не меняя масс; иначе оставьте заданную.
  - heading: Контрольные вопросы
    items:
      - Какие бывают фундаменты и какие прессы можно ставить на виброопоры?
      - Какие нагрузки вызывают колебания фундамента?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | m_press | m_foundation | F_base | P_anchor | d1_anchor | m_moving | R    | L   | n_strokes
    1  | 9000    | 11000        | 4,5    | 25       | 20,8      | 830      | 65   | 650 | 60
    2  | 1120    | 1380         | 1,12   | 6,25     | 13,8      | 104      | 32,5 | 406 | 100
    3  | 1680    | 2050         | 1,47   | 8,16     | 13,8      | 155      | 35   | 389 | 90
    4  | 2390    | 2920         | 1,86   | 10,3     | 13,8      | 221      | 40   | 444 | 85
    5  | 3280    | 4010         | 2,3    | 12,8     | 17,3      | 302      | 45   | 450 | 75
    6  | 4370    | 5340         | 2,78   | 15,4     | 17,3      | 403      | 50   | 500 | 70
    7  | 6410    | 7830         | 3,59   | 19,9     | 20,8      | 591      | 60   | 545 | 65
    8  | 12200   | 14900        | 5,52   | 30,6     | 26,2      | 1126     | 70   | 636 | 50
    9  | 17600   | 21500        | 7,03   | 39,1     | 26,2      | 1621     | 80   | 667 | 45
    10 | 30400   | 37100        | 10,1   | 56,2     | 31,7      | 2801     | 90   | 750 | 36
    11 | 1380    | 1690         | 1,29   | 7,17     | 13,8      | 128      | 35   | 389 | 97
    12 | 7210    | 8810         | 3,88   | 21,6     | 20,8      | 665      | 55   | 550 | 60
    13 | 20800   | 25400        | 7,86   | 43,7     | 31,7      | 1915     | 77,5 | 775 | 43
    14 | 1380    | 1690         | 1,29   | 7,17     | 13,8      | 128      | 35   | 292 | 100
    15 | 8070    | 9860         | 4,18   | 23,2     | 20,8      | 744      | 62,5 | 694 | 60
    16 | 22500   | 27500        | 8,29   | 46       | 31,7      | 2075     | 77,5 | 705 | 41
    17 | 2010    | 2460         | 1,66   | 9,22     | 13,8      | 186      | 40   | 444 | 90
    18 | 10000   | 12200        | 4,83   | 26,8     | 26,2      | 922      | 62,5 | 694 | 55
    19 | 24300   | 29700        | 8,73   | 48,5     | 31,7      | 2243     | 80   | 889 | 42
    20 | 2810    | 3440         | 2,07   | 11,5     | 17,3      | 259      | 42,5 | 386 | 76
    21 | 11100   | 13500        | 5,17   | 28,7     | 26,2      | 1021     | 65   | 542 | 51
    22 | 26200   | 32100        | 9,18   | 51       | 31,7      | 2420     | 85   | 850 | 39
    23 | 3800    | 4640         | 2,53   | 14,1     | 17,3      | 350      | 47,5 | 432 | 77
    24 | 13400   | 16400        | 5,88   | 32,7     | 26,2      | 1239     | 72,5 | 659 | 51
    25 | 26200   | 32100        | 9,18   | 51       | 31,7      | 2420     | 87,5 | 729 | 41
    26 | 4990    | 6100         | 3,04   | 16,9     | 17,3      | 460      | 50   | 625 | 70
    27 | 14700   | 18000        | 6,25   | 34,7     | 26,2      | 1359     | 72,5 | 725 | 47
    28 | 28300   | 34500        | 9,65   | 53,6     | 31,7      | 2606     | 90   | 900 | 38
    29 | 5670    | 6930         | 3,31   | 18,4     | 20,8      | 523      | 55   | 688 | 69
    30 | 16100   | 19700        | 6,64   | 36,9     | 26,2      | 1486     | 75   | 938 | 45

random:
  rows: [{from: variants}]
  draw:
    m_moving: {spread: 10 %}
    m_press: {spread: 10 %}
    m_foundation: {spread: 15 %}
    F_base: {spread: 15 %}
    P_anchor: {spread: 20 %}
    sigma_anchor_allow: {range: 90 .. 130, step: 5}
    C_soil: {range: 20 .. 50, step: 2}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {m_press: 9300}
    expect: {p_soil: 0.0442540, ok_soil: true, sigma_anchor: 60.2825, ok_anchor: true, d1_min: 20.3421}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {F_base: 1.28, P_anchor: 42}
    expect: {ok_soil: false, ok_anchor: false}
  - name: площадь основания должна быть положительной
    set: {F_base: 0}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {amplitude: 0.017457, ok_vibration: true, anchor: M30}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {F_base: 1.28, P_anchor: 42}
    expect: {F_base_final: 1.40, anchor: M36}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {m_moving: 3000, F_base: 2}
    expect: {ok_vibration: false, F_base_final: 2.90}

invariants:
  - name: давление обратно пропорционально площади основания
    change: {F_base: 2 * F_base}
    holds: new(p_soil) == p_soil / 2
    draws: 30
  - name: при наименьшем диаметре напряжение равно допускаемому
    change: {d1_anchor: d1_min}
    holds: new(sigma_anchor) == sigma_anchor_allow
    draws: 30
  - name: принятое основание проходит обе проверки
    change: {F_base: F_base_final}
    holds: new(ok_soil) and new(ok_vibration)
    draws: 20
