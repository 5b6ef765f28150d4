format: 1
title: Проверочный расчёт радиальной жёсткости шпиндельного узла
section: формулы (6)–(9)
aim: Найти упругое перемещение переднего конца шпинделя с учётом изгиба шпинделя и податливости его опор.
statement: >-
  Шпиндель лежит на двух упругих опорах. На его передний конец действует сила резания {P_cut}, а на приводную
  шестерню — сила {Q_gear}. Найти перемещение переднего конца, сравнить его с допустимым и определить
  жёсткость узла.
include: [spindle-bearings/parts/manual]

given:
  P_cut: {name: сила резания, symbol: P, unit: kN, default: 5, range: 1 .. 15, min: 0}
  Q_gear: {name: сила в зацеплении приводной шестерни, symbol: Q, unit: kN, default: 3, range: 1 .. 10, min: 0}
  l_span: {}
  a_nose: {above: 0}
  b_gear:
    name: расстояние от передней опоры до шестерни
    symbol: b
    unit: mm
    default: 120
    range: 40 .. 300
    min: 0
  E: {name: модуль упругости, unit: GPa, default: 210, range: 200 .. 215, above: 0}
  J_span: {name: момент инерции сечения в пролёте, symbol: J_1, unit: mm^4, default: 2.9e6, range: 5e5 .. 2e7, above: 0}
  J_nose: {name: момент инерции сечения консоли, symbol: J_2, unit: mm^4, default: 4.6e6, range: 5e5 .. 2e7, above: 0}
  j_front: {name: жёсткость передней опоры, symbol: j_B, unit: kN/mm, default: 1000, range: 100 .. 3000, above: 0}
  j_rear: {name: жёсткость задней опоры, symbol: j_A, unit: kN/mm, default: 600, range: 100 .. 3000, above: 0}
  alpha_cut: {name: угол между вертикалью и силой резания, symbol: α, unit: deg, default: 25, range: -60 .. 60}
  alpha_mesh: {name: угол зацепления, symbol: α_з, unit: deg, default: 20, range: -25 .. 25}
  beta_shaft:
    name: координатный угол оси предпоследнего вала
    symbol: β
    unit: deg
    default: 15
    range: -180 .. 180
  y_allow:
    name: допустимое перемещение переднего конца
    symbol: "[y]"
    unit: µm
    default: 40
    range: 10 .. 200
    above: 0
    editorial: В пособии допустимого перемещения нет. В вариантах оно принято равным 0,0001 пролёта.

require:
  - {that: b_gear <= l_span, else: шестерня должна стоять между опорами}

steps:
  scheme:
    heading: Расчётная схема
    text: Шпиндель рассматриваем как балку с консолью на упругих опорах A (задней) и B (передней).
    figure:
      caption: Расчётная схема шпинделя (силы условно совмещены в одной плоскости)
      task: true
      width: 130
      sketch:
        - {line: [[0, 0], [l_span + a_nose, 0]], style: bold}
        - {support: [0, 0], style: spring, label: "A, {j_rear}"}
        - {support: [l_span, 0], style: spring, label: "B, {j_front}"}
        - {force: [l_span - b_gear, 0], label: "{Q_gear=}"}
        - {force: [l_span + a_nose, 0], label: "{P_cut=}"}
        - {text: [(l_span - b_gear) / 2, 0], side: above, label: "{J_span}"}
        - {text: [l_span + a_nose / 2, 0], side: above, label: "{J_nose}"}
        - {dimension: [[l_span - b_gear, 0], [l_span, 0]], when: b_gear > 0, side: below, label: "{b_gear=}"}
        - {dimension: [[l_span, 0], [l_span + a_nose, 0]], side: below, label: "{a_nose=}"}
        - {dimension: [[0, 0], [l_span, 0]], side: below, label: "{l_span=}"}
    editorial: >-
      Рис. 6 в нашей копии пособия утрачен. Схема восстановлена по формулам (6) и (7): они точны, если
      расстояние {b_gear} отсчитывать от передней опоры.
  end_view:
    text: Направления сил показаны на виде с торца шпинделя.
    figure:
      caption: Направления сил (вид с торца шпинделя)
      task: true
      height: 48
      width: 110
      sketch:
        - {circle: [0, 0], diameter: 2, style: thin}
        - {circle: [-1.6 * cos(beta_shaft), -1.6 * sin(beta_shaft)], diameter: 1.2, style: thin}
        - {axis: [[0, -2.4], [0, 1.1]]}
        - {axis: [[-1.2, 0], [2.2, 0]]}
        - {axis: [[-1.6 * cos(beta_shaft), -1.6 * sin(beta_shaft)], [2.2 * cos(beta_shaft), 2.2 * sin(beta_shaft)]]}
        - {line: [[0, 0], [2.4 * sin(beta_shaft), -2.4 * cos(beta_shaft)]], style: dashed}
        - {arrow: [[0, 0], [-2.6 * sin(alpha_cut), -2.6 * cos(alpha_cut)]], style: bold}
        - {arrow: [[0, 0], [2.6 * sin(beta_shaft + alpha_mesh), -2.6 * cos(beta_shaft + alpha_mesh)]], style: bold}
        - {text: [-2.85 * sin(alpha_cut), -2.85 * cos(alpha_cut)], label: "{P_cut}"}
        - {text: [2.85 * sin(beta_shaft + alpha_mesh), -2.85 * cos(beta_shaft + alpha_mesh)], label: "{Q_gear}"}
        - angle: [0, 0]
          from: -90 deg - max(alpha_cut, 0)
          to: -90 deg - min(alpha_cut, 0)
          offset: 22
          label: "{alpha_cut}"
          when: alpha_cut != 0
        - angle: [0, 0]
          from: beta_shaft - 90 deg + min(alpha_mesh, 0)
          to: beta_shaft - 90 deg + max(alpha_mesh, 0)
          offset: 22
          label: "{alpha_mesh}"
          when: alpha_mesh != 0
        - angle: [0, 0]
          from: min(beta_shaft, 0)
          to: max(beta_shaft, 0)
          offset: 20
          label: "{beta_shaft}"
          when: beta_shaft != 0
        - {leader: [-1.6 * cos(beta_shaft) - 0.42, -1.6 * sin(beta_shaft) + 0.42], label: предпоследний вал}
        - {leader: [-0.5, 0.866], label: шестерня шпинделя}

  c_bend:
    heading: Перемещение от силы резания
    text: Податливость переднего конца складывается из двух частей. Первую даёт изгиб пролёта и консоли
    name: податливость от изгиба шпинделя
    formula: l_span * a_nose^2 / (3 * E * J_span) + a_nose^3 / (3 * E * J_nose)
    symbol: c_шп
    unit: µm/kN
    ref: часть формулы 6 пособия
  c_supports:
    text: Вторую даёт осадка упругих опор
    name: податливость от осадки опор
    formula: ((l_span + a_nose)^2 + j_front / j_rear * a_nose^2) / (j_front * l_span^2)
    symbol: c_оп
    unit: µm/kN
    ref: часть формулы 6 пособия
  c_nose:
    text: Их сумма — перемещение переднего конца от приложенной к нему единичной силы
    name: податливость узла
    formula: c_bend + c_supports
    symbol: c
    unit: µm/kN
    ref: часть формулы 6 пособия
  y_P:
    text: Умножив податливость на силу резания, получаем перемещение
    name: перемещение от силы резания
    formula: P_cut * c_nose
    symbol: y_P
    unit: µm
    ref: (6)
  j_spindle:
    text: Жёсткость узла в месте резания обратна его податливости
    name: жёсткость шпиндельного узла
    formula: 1 / c_nose
    symbol: j
    unit: kN/mm
    editorial: {change: Жёсткость узла в пособии не вычисляется.}
    instruction: Жёсткость узла равна отношению силы {P_cut} к перемещению {y_P}, то есть обратна податливости

  c_gear_supports:
    heading: Перемещение от силы в зацеплении
    text: Сила на шестерне вызывает осадку обеих опор. От единичной силы передний конец смещается на величину
    name: перемещение от осадки опор на единицу силы в зацеплении
    formula: ((l_span + a_nose) * (l_span - b_gear) - j_front / j_rear * a_nose * b_gear) / (j_front * l_span^2)
    symbol: c_Q.оп
    unit: µm/kN
    ref: часть формулы 7 пособия
  c_gear_bend:
    text: Та же сила изгибает пролёт, и консоль отклоняется ей навстречу
    name: перемещение от изгиба пролёта на единицу силы в зацеплении
    formula: a_nose * (b_gear^3 + 2 * l_span^2 * b_gear - 3 * l_span * b_gear^2) / (6 * E * J_span * l_span)
    symbol: c_Q.шп
    unit: µm/kN
    ref: часть формулы 7 пособия
  y_Q:
    text: Находим перемещение, считая его положительным, если оно направлено по силе {Q_gear}
    name: перемещение от силы в зацеплении
    formula: Q_gear * (c_gear_supports - c_gear_bend)
    symbol: y_Q
    unit: µm
    ref: (7)

  gamma:
    heading: Полное перемещение
    text: Силы лежат в разных плоскостях. Находим угол между ними
    name: угол между силами
    formula: alpha_cut + alpha_mesh + beta_shaft
    symbol: γ
    unit: deg
    ref: пояснение к формуле 8 пособия
    editorial:
      change: Знаки в этой сумме в нашей копии пособия читаются плохо; углы сложены алгебраически.
    instruction: Углы складываем с их знаками; угол между силами
  y_total:
    text: Перемещения складываем как векторы
    name: полное перемещение переднего конца
    formula: sqrt(y_P^2 + y_Q^2 + 2 * y_P * y_Q * cos(gamma))
    symbol: y_Σ
    unit: µm
    ref: (8)
  y_aligned:
    text: Находим перемещение при одинаково направленных силах
    name: перемещение при одинаково направленных силах
    formula: y_P + y_Q
    symbol: y_0
    unit: µm
    ref: (9)
    instruction: Перемещение при одинаково направленных силах находим как сумму, с учётом знака {y_Q}
  ok_deflection:
    text: Сравниваем полное перемещение с допустимым
    name: радиальная жёсткость узла
    check: y_total <= y_allow
    pass: Жёсткость узла достаточна.
    fail: Жёсткость узла недостаточна.
    editorial: {change: В пособии перемещение ни с чем не сравнивается.}
    instruction: Условие жёсткости

find: [y_P, y_Q, y_total, y_aligned, j_spindle]

instructions:
  - Расстояние {b_gear} отсчитывайте от передней опоры B, как на схеме.

conclusion:
  - {text: "Перемещение не превышает допустимого {y_allow=}: жёсткость узла достаточна.", when: ok_deflection}
  - text: >-
      Перемещение больше допустимого {y_allow=}: нужно увеличить диаметр шпинделя и жёсткость опор или
      уменьшить вылет.
    when: not ok_deflection
  - text: Перемещение {y_Q} направлено против силы {Q_gear}, поэтому её выгодно направить по силе резания.
    when: y_Q < 0
  - text: Перемещение {y_Q} направлено по силе {Q_gear}, поэтому её выгодно направить против силы резания.
    when: y_Q > 0

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | P_cut, kN | Q_gear, kN | l_span, mm | a_nose, mm | b_gear, mm | J_span, mm^4 | J_nose, mm^4 | j_front, kN/mm | j_rear, kN/mm | alpha_cut, deg | beta_shaft, deg | y_allow, µm
    1       | 6.4       | 6.4        | 460        | 120        | 180        | 4710000      | 10300000     | 1450           | 1040          | 30             | 35              | 46
    2       | 6.1       | 3.5        | 440        | 105        | 155        | 3090000      | 7060000      | 1150           | 880           | 30             | 35              | 44
    3       | 8.8       | 5.9        | 350        | 80         | 120        | 1940000      | 4640000      | 1040           | 700           | 18             | 35              | 35
    4       | 9.8       | 6.5        | 600        | 150        | 125        | 6310000      | 14700000     | 1590           | 1100          | 23             | 45              | 60
    5       | 12.5      | 6.6        | 460        | 90         | 130        | 3090000      | 7060000      | 1150           | 880           | 29             | 35              | 46
    6       | 9.1       | 5.9        | 450        | 110        | 140        | 4710000      | 10300000     | 1450           | 1040          | 20             | 40              | 45
    7       | 10.9      | 7.9        | 380        | 75         | 105        | 1940000      | 4640000      | 1040           | 700           | 15             | 20              | 38
    8       | 7.6       | 7.9        | 430        | 100        | 185        | 1940000      | 4640000      | 1040           | 700           | 27             | 20              | 43
    9       | 10.1      | 9.2        | 370        | 65         | 150        | 1300000      | 2890000      | 880            | 590           | 19             | 40              | 37
    10      | 4.3       | 3.5        | 320        | 75         | 65         | 1300000      | 2890000      | 880            | 590           | 32             | 15              | 32
    11      | 7.5       | 4.2        | 400        | 90         | 175        | 1940000      | 4640000      | 1040           | 700           | 18             | 45              | 40
    12      | 8.8       | 8.2        | 400        | 105        | 95         | 3090000      | 7060000      | 1150           | 880           | 32             | 15              | 40
    13      | 3.2       | 3.1        | 350        | 70         | 95         | 721000       | 1700000      | 700            | 500           | 17             | 50              | 35
    14      | 14        | 9.8        | 540        | 110        | 225        | 4710000      | 10300000     | 1450           | 1040          | 16             | 50              | 54
    15      | 8.1       | 4.7        | 500        | 130        | 115        | 6310000      | 14700000     | 1590           | 1100          | 30             | 50              | 50
    16      | 3.4       | 2.1        | 370        | 85         | 125        | 721000       | 1700000      | 700            | 500           | 17             | 45              | 37
    17      | 13.7      | 7.1        | 560        | 120        | 170        | 6310000      | 14700000     | 1590           | 1100          | 25             | 30              | 56
    18      | 6         | 3          | 480        | 135        | 125        | 4710000      | 10300000     | 1450           | 1040          | 27             | 40              | 48
    19      | 10.4      | 5.4        | 450        | 120        | 175        | 4710000      | 10300000     | 1450           | 1040          | 19             | 50              | 45
    20      | 4.8       | 2.6        | 310        | 75         | 130        | 1300000      | 2890000      | 880            | 590           | 23             | 20              | 31
    21      | 3.5       | 2          | 370        | 105        | 140        | 1940000      | 4640000      | 1040           | 700           | 27             | 50              | 37
    22      | 8.7       | 9          | 590        | 145        | 135        | 6310000      | 14700000     | 1590           | 1100          | 33             | 35              | 59
    23      | 10.7      | 9.3        | 420        | 100        | 185        | 3090000      | 7060000      | 1150           | 880           | 21             | 40              | 42
    24      | 8.6       | 8.8        | 500        | 115        | 115        | 3090000      | 7060000      | 1150           | 880           | 34             | 45              | 50
    25      | 11.7      | 7.9        | 460        | 100        | 175        | 4710000      | 10300000     | 1450           | 1040          | 27             | 35              | 46
    26      | 8.6       | 5.5        | 500        | 115        | 200        | 4710000      | 10300000     | 1450           | 1040          | 18             | 50              | 50
    27      | 7.3       | 6.2        | 370        | 75         | 125        | 1940000      | 4640000      | 1040           | 700           | 19             | 50              | 37
    28      | 11.4      | 6.1        | 410        | 90         | 170        | 3090000      | 7060000      | 1150           | 880           | 33             | 40              | 41
    29      | 12.1      | 7.3        | 510        | 140        | 155        | 6310000      | 14700000     | 1590           | 1100          | 28             | 50              | 51
    30      | 9         | 4.7        | 490        | 145        | 135        | 6310000      | 14700000     | 1590           | 1100          | 24             | 30              | 49

random:
  rows:
    # Each row is a spindle on the two bearings named. The supports' stiffness is that of formula (5)
    # with K_δ = 0.7 and K_2 = 0.01 mm³/kgf.
    - table: |
        label             | J_span, mm^4 | J_nose, mm^4 | j_front, kN/mm | j_rear, kN/mm | l_span, mm | a_nose, mm
        3182114 + 3182111 | 721000       | 1700000      | 700            | 500           | 310        | 70
        3182116 + 3182113 | 1300000      | 2890000      | 880            | 590           | 360        | 80
        3182118 + 3182114 | 1940000      | 4640000      | 1040           | 700           | 400        | 90
        3182120 + 3182116 | 3090000      | 7060000      | 1150           | 880           | 450        | 100
        3182122 + 3182118 | 4710000      | 10300000     | 1450           | 1040          | 490        | 110
        3182124 + 3182119 | 6310000      | 14700000     | 1590           | 1100          | 540        | 120
  draw:
    l_span: {range: 0.85 * l_span .. 1.2 * l_span, step: 10}
    a_nose: {range: 0.8 * a_nose .. 1.3 * a_nose, step: 5}
    b_gear: {range: 0.2 * l_span .. 0.45 * l_span, step: 5}
    P_cut: {range: 2.5 .. 14, step: 0.1}
    Q_gear: {range: 0.5 * P_cut .. 1.1 * P_cut, step: 0.1}
    alpha_cut: {range: 15 .. 35, step: 1}
    beta_shaft: {range: 15 .. 50, step: 5}
    y_allow: l_span / 10000
  require:
    - {that: y_total > 0.5 * y_allow, else: нагрузка должна соответствовать размеру шпинделя}
    - {that: abs(y_Q) > 1 µm, else: перемещение от силы в зацеплении должно быть заметным}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {y_P: 21.0056, y_Q: -2.43966, y_total: 19.8982, y_aligned: 18.5659, j_spindle: 238.032}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {y_allow: 19.95}
    expect: {ok_deflection: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {y_allow: 19.85}
    expect: {ok_deflection: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {l_span: 460, a_nose: 135, b_gear: 45, j_front: 170, j_rear: 380, beta_shaft: -160}
    expect: {y_P: 77.5300, y_Q: 16.4292, y_total: 72.1401, y_aligned: 93.9592, j_spindle: 64.4912}
  - {name: шестерня за задней опорой, set: {b_gear: 401}, refused: true}

invariants:
  - name: перемещение от силы резания равно интегралу Мора для балки на двух пружинах
    holds: >-
      y_P / P_cut == integral((a_nose * x / l_span)^2, x, 0 mm, l_span) / (E * J_span)
      + integral(x^2, x, 0 mm, a_nose) / (E * J_nose)
      + (1 + a_nose / l_span)^2 / j_front + (a_nose / l_span)^2 / j_rear
    tolerance: 1e-7
  - name: перемещение от силы в зацеплении равно интегралу Мора для балки на двух пружинах
    holds: >-
      y_Q / Q_gear + a_nose * b_gear / (l_span^2 * j_rear)
      + integral(a_nose * x / l_span * (b_gear * x / l_span - max(x - l_span + b_gear, 0)), x, 0 mm, l_span,
      [l_span - b_gear]) / (E * J_span) == (1 + a_nose / l_span) * (1 - b_gear / l_span) / j_front
    tolerance: 1e-7
  - name: шестерня над передней опорой осаживает только её
    set: {b_gear: 0}
    holds: y_Q == Q_gear * (l_span + a_nose) / (l_span * j_front)
  - name: шестерня над задней опорой осаживает только её
    change: {b_gear: l_span}
    holds: new(y_Q) == -Q_gear * a_nose / (l_span * j_rear)
  - name: полное перемещение лежит между разностью и суммой составляющих
    holds: abs(y_P - abs(y_Q)) <= y_total <= y_P + abs(y_Q)
  - name: при нулевом угле между силами формула (8) переходит в (9)
    change: {beta_shaft: -alpha_cut - alpha_mesh}
    holds: new(y_total) == abs(y_aligned)

errata:
  - ref: (9)
    printed: b³ + 2·l³·b − 3·l·b³
    right: b³ + 2·l²·b − 3·l·b²
    why: Слагаемые должны иметь одну размерность; верная запись стоит в формуле (7).
  - ref: вывод из формулы (8)
    printed: перемещение всегда наименьшее при γ = 0
    right: только если сила Q отклоняет передний конец навстречу себе
    steps: []
    why: >-
      Если перемещение по формуле (7) положительно, как при шестерне у податливой передней опоры, формула (8)
      при γ = 0 даёт наибольшее значение.
