format: 1
title: Проверочный расчёт радиальной жёсткости шпиндельного узла
section: формулы (6)–(9)
aim: Найти упругое перемещение переднего конца шпинделя с учётом изгиба шпинделя и податливости его опор.
statement: >-
  Шпиндель лежит на двух упругих опорах. На его передний конец действует сила резания {P_cut}, а на приводную
  шестерню — сила {Q_gear}. Найти перемещение переднего конца и жёсткость узла.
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
  J_span: {name: момент инерции сечения в пролёте, symbol: J_1, unit: mm^4, default: 2.9e6, range: 1e6 .. 1e7, above: 0}
  J_nose: {name: момент инерции сечения консоли, symbol: J_2, unit: mm^4, default: 4.6e6, range: 1e6 .. 1e7, above: 0}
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
    assumed: >-
      Рис. 6 в нашей копии пособия утрачен. Схема восстановлена по формулам (6) и (7): они точны, если
      расстояние {b_gear} отсчитывать от передней опоры.

  c_bend:
    heading: Перемещение от силы резания
    text: Податливость переднего конца складывается из двух частей. Первую даёт изгиб пролёта и консоли
    name: податливость от изгиба шпинделя
    formula: l_span * a_nose^2 / (3 * E * J_span) + a_nose^3 / (3 * E * J_nose)
    symbol: c_шп
    unit: µm/kN
    ref: часть формулы 6
  c_supports:
    text: Вторую даёт осадка упругих опор
    name: податливость от осадки опор
    formula: ((l_span + a_nose)^2 + j_front / j_rear * a_nose^2) / (j_front * l_span^2)
    symbol: c_оп
    unit: µm/kN
    ref: часть формулы 6
  c_nose:
    text: Их сумма — перемещение переднего конца от приложенной к нему единичной силы
    name: податливость узла
    formula: c_bend + c_supports
    symbol: c
    unit: µm/kN
    ref: часть формулы 6
  y_P:
    text: Перемещение от силы резания находим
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
    ref: дополнение

  c_gear_supports:
    heading: Перемещение от силы в зацеплении
    text: Сила на шестерне вызывает осадку обеих опор. От единичной силы передний конец смещается на величину
    name: перемещение от осадки опор на единицу силы в зацеплении
    formula: ((l_span + a_nose) * (l_span - b_gear) - j_front / j_rear * a_nose * b_gear) / (j_front * l_span^2)
    symbol: c_Q.оп
    unit: µm/kN
    ref: часть формулы 7
  c_gear_bend:
    text: Та же сила изгибает пролёт, и консоль отклоняется ей навстречу
    name: перемещение от изгиба пролёта на единицу силы в зацеплении
    formula: a_nose * (b_gear^3 + 2 * l_span^2 * b_gear - 3 * l_span * b_gear^2) / (6 * E * J_span * l_span)
    symbol: c_Q.шп
    unit: µm/kN
    ref: часть формулы 7
  y_Q:
    text: Перемещение считаем положительным, если оно направлено по силе {Q_gear}, и находим его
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
    ref: пояснение к формуле 8
    assumed: >-
      Знаки в этой сумме в нашей копии пособия читаются плохо. Углы складываем алгебраически: угол, который
      по компоновке привода вычитается, задают отрицательным.
  y_total:
    text: Перемещения складываем как векторы
    name: полное перемещение переднего конца
    formula: sqrt(y_P^2 + y_Q^2 + 2 * y_P * y_Q * cos(gamma))
    symbol: y_Σ
    unit: µm
    ref: (8)
  y_aligned:
    text: Для сравнения находим перемещение при одинаково направленных силах
    name: перемещение при одинаково направленных силах
    formula: y_P + y_Q
    symbol: y_0
    unit: µm
    ref: (9)

find: [y_P, y_Q, y_total, y_aligned, j_spindle]

conclusion:
  - text: Передний конец шпинделя смещается на {y_total=}; жёсткость узла {j_spindle=}.
  - text: Перемещение {y_Q} направлено против силы {Q_gear}, поэтому её выгодно направить по силе резания.
    when: y_Q < 0
  - text: Перемещение {y_Q} направлено по силе {Q_gear}, поэтому её выгодно направить против силы резания.
    when: y_Q > 0

random:
  vary: [P_cut, Q_gear, l_span, a_nose, b_gear, J_span, J_nose, j_front, j_rear, alpha_cut, beta_shaft]
  require:
    - {that: l_span > 2.5 * a_nose, else: пролёт должен быть заметно длиннее консоли}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {y_P: 21.0056, y_Q: -2.43966, y_total: 19.8982, y_aligned: 18.5659, j_spindle: 238.032}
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
    why: >-
      Если перемещение по формуле (7) положительно, как при шестерне у податливой передней опоры, формула (8)
      при γ = 0 даёт наибольшее значение.
