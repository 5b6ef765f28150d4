format: 1
part: true
title: Дезаксиальный кривошипно-ползунный механизм
ref: разд. «Кинематика»
include: [crank-press/parts/mechanism]

given:
  e: {name: дезаксиал (смещение оси ползуна), unit: mm, default: 0, range: -15 .. 15}

require:
  - {that: R + abs(e) < L, else: "шатун слишком короток: кривошип не сделает полного оборота"}

steps:
  k:
    text: Смещение оси ползуна учитываем коэффициентом дезаксиала
    name: коэффициент дезаксиала
    formula: e / R
  beta:
    text: Находим наклон шатуна к оси ползуна при заданном положении кривошипа
    name: угол наклона шатуна
    cases:
      - {when: e == 0, formula: asin(lam * sin(alpha))}
      - formula: asin((R * sin(alpha) + e) / L)
    unit: deg
  S(alpha):
    text: Путь ползуна отсчитываем вверх от нижнего положения и находим разложением в ряд
    cases:
      - {when: e == 0, formula: R * travel(alpha)}
      - formula: R * (travel(alpha) + k * lam * sin(alpha) + (k * lam)^2 / (2 * (1 + lam)))
  m_ideal(alpha):
    text: >-
      Момент на главном валу равен усилию на ползуне, умноженному на приведённое плечо. Сначала находим это
      плечо без трения
    cases:
      - {when: e == 0, formula: R * arm(alpha)}
      - formula: R * (arm(alpha) + k * lam * cos(alpha))
    ref: разд. «Силовой расчёт»
  # Not to scale: the crank is drawn at 50°, whatever the data.
  scheme:
    figure:
      caption: Схема кривошипно-ползунного механизма (без масштаба)
      task: true
      height: 80
      sketch:
        - {circle: [0, 0], diameter: 2, style: dashed}
        - {axis: [[0, 1], [0, -3.9]]}
        - {axis: [[0.35 * sign(e), -2], [0.35 * sign(e), -3.9]], when: e != 0}
        - {rect: [[0.35 * sign(e) - 0.55, -3.7], [0.35 * sign(e) + 0.55, -2.95]], fill: grey}
        - {line: [[0, 0], [-0.766, -0.643]], style: bold, label: "{R}", side: above}
        - {line: [[-0.766, -0.643], [0.35 * sign(e), -3.2]], style: bold, label: "{L}", side: left}
        - {support: [0, 0], side: above, label: O}
        - {support: [-0.766, -0.643], style: hinge, label: A}
        - {support: [0.35 * sign(e), -3.2], style: hinge, label: B}
        - {angle: [0, 0], from: 220, to: 270, label: "{alpha}"}
        - angle: [0.35 * sign(e), -3.2]
          from: 90
          to: 90 deg + atan((0.766 + 0.35 * sign(e)) / 2.557)
          offset: 26
          label: β
        - {arrow: [[1.2, -0.35], [1.2, 0.35]], style: thin, label: ω, side: right}
        - {dimension: [[0, -3.7], [0.35 * sign(e), -3.7]], side: below, label: "{e}", when: e != 0}
