format: 1
part: true
title: Усилия, напряжения и перемещения в раме каландра
include: [polymer-rolls/parts/frame-stand]

tables:
  # In order round the ring, in units of l. post is 1 where the bar to the next node has the post's section.
  nodes:
    ref: §3.3
    table: |
      node | x   | y    | post
      D    | 0   | 0    | 0
      E    | 0   | 1    | 0
      F    | 1.2 | 1    | 0
      G    | 2.2 | 1    | 0
      K    | 3.2 | 1    | 1
      T    | 3.2 | 0    | 1
      B    | 3.2 | -3.2 | 0
      R    | 2.2 | -3.2 | 0
      A    | 1.2 | -3.2 | 1
      C    | 1.2 | -1   | 0
      S    | 0   | -1   | 0

given:
  tie: {name: схема рамы, choices: {none: без перемычки, rigid: с перемычкой}, default: none}

steps:
  frame:
    heading: Сечения и коэффициенты канонических уравнений
    use: polymer-rolls/parts/frame-flexibility
    same: all
    results: [A_post, J_post, W_post, A_beam, J_beam, W_beam,
              d11, d22, d33, d44, d12, d13, d14, d23, d24, d34,
              d1h, d2h, d3h, d4h, d1v, d2v, d3v, d4v, dhh, dhv, dvv, d1P, d2P, d3P, d4P]

  redundants:
    heading: Лишние неизвестные
    text: Взаимные перемещения в разрезах равны нулю. Составляем канонические уравнения метода сил
    cases:
      - when: tie == "none"
        text: Для рамы без перемычки уравнений три, а сила в перемычке равна нулю
        equations:
          - d11 * X1 + d12 * X2 + d13 * X3 + d1P == 0
          - d12 * X1 + d22 * X2 + d23 * X3 + d2P == 0
          - d13 * X1 + d23 * X2 + d33 * X3 + d3P == 0
          - X4 == 0
        ref: (3.1)
      - text: Для рамы с перемычкой добавляем четвёртое уравнение
        equations:
          - d11 * X1 + d12 * X2 + d13 * X3 + d14 * X4 + d1P == 0
          - d12 * X1 + d22 * X2 + d23 * X3 + d24 * X4 + d2P == 0
          - d13 * X1 + d23 * X2 + d33 * X3 + d34 * X4 + d3P == 0
          - d14 * X1 + d24 * X2 + d34 * X3 + d44 * X4 + d4P == 0
        ref: (3.20)
    unknowns:
      X1: {name: продольная сила в разрезе, symbol: x_1, unit: kN, digits: 4}
      X2: {name: поперечная сила в разрезе, symbol: x_2, unit: kN, digits: 4}
      X3: {name: момент в разрезе, symbol: x_3, unit: kN*m, digits: 4}
      X4: {name: сила в перемычке, symbol: x_4, unit: kN, digits: 4}

  # The nodes, and the unit diagrams at them.
  x: {formula: nodes.x * l, unit: m, hide: true}
  y: {formula: nodes.y * l, unit: m, hide: true}
  m1: {formula: -x, symbol: m_1, unit: m, hide: true}
  m2: {formula: y, symbol: m_2, unit: m, hide: true}
  m4: {formula: "-max(x - 1.2 * l, 0)", symbol: m_4, unit: m, hide: true}
  mh: {formula: abs(y) / 2, symbol: m_г, unit: m, hide: true}
  mv: {formula: "max(x - 2.2 * l, 0)", symbol: m_в, unit: m, hide: true}
  M_nodes:
    heading: Эпюра изгибающих моментов
    text: >-
      В каждом узле ординаты единичных эпюр умножаем на их силы и складываем. Положительный момент растягивает
      внутренние волокна
    name: моменты в узлах
    formula: P_h * mh + P_v * mv + X1 * m1 + X2 * m2 - X3 + X4 * m4
    symbol: M
    unit: kN*m
    labels: [D, E, F, G, K, T, B, R, A, C, S]
    ref: §3.3
  M_D: {name: момент в узле D, formula: "M_nodes[1]", unit: kN*m, hide: true}
  M_E: {name: момент в узле E, formula: "M_nodes[2]", unit: kN*m, hide: true}
  M_F: {name: момент в узле F, formula: "M_nodes[3]", unit: kN*m, hide: true}
  M_G: {name: момент в узле G, formula: "M_nodes[4]", unit: kN*m, hide: true}
  M_K: {name: момент в узле K, formula: "M_nodes[5]", unit: kN*m, hide: true}
  M_T: {name: момент в узле T, formula: "M_nodes[6]", unit: kN*m, hide: true}
  M_B: {name: момент в узле B, formula: "M_nodes[7]", unit: kN*m, hide: true}
  M_R: {name: момент в узле R, formula: "M_nodes[8]", unit: kN*m, hide: true}
  M_A: {name: момент в узле A, formula: "M_nodes[9]", unit: kN*m, hide: true}
  M_C: {name: момент в узле C, formula: "M_nodes[10]", unit: kN*m, hide: true}
  M_S: {name: момент в узле S, formula: "M_nodes[11]", unit: kN*m, hide: true}
  diagram:
    figure:
      caption: Окончательная эпюра изгибающих моментов (на сжатых волокнах)
      height: 95
      sketch:
        - {frame: {x: x, y: y}, values: M_nodes, closed: true, unit: kN*m, label: M}
        - {line: [[1.2 * l, l], [1.2 * l, -l]], style: dashed, when: tie == "rigid"}
        - {point: [x, y], label: [D, E, F, G, K, T, B, R, A, C, S]}
  M_max:
    text: Между узлами эпюра линейна, поэтому наибольший момент действует в одном из узлов
    name: наибольший изгибающий момент
    formula: max(abs(M_nodes))
    unit: kN*m
    ref: §3.3

  N_KB:
    heading: Напряжения
    text: Продольные силы находим из равновесия отсечённых частей рамы. Начинаем с правой стойки KB
    formula: P_v - X1 - X4
    unit: kN
    ref: §3.3.1
  N_AC: {text: Находим силу в левой стойке AC, formula: X1 + X4, unit: kN, ref: §3.3.1}
  N_EK: {text: Находим силу в верхнем ригеле EK, formula: P_h / 2 + X2, unit: kN, ref: §3.3.1}
  N_BA: {text: Находим силу в нижних ригелях BA и CS, formula: P_h / 2 - X2, unit: kN, ref: §3.3.1}
  sigma_KB:
    text: На каждом участке берём наибольший по модулю момент. Напряжение в правой стойке находим
    formula: bar_stress(max(abs(M_K), abs(M_T), abs(M_B)), W_post, abs(N_KB), A_post)
    unit: MPa
    ref: (3.19)
  sigma_AC:
    text: Напряжение в левой стойке находим
    formula: bar_stress(max(abs(M_A), abs(M_C)), W_post, abs(N_AC), A_post)
    unit: MPa
    ref: (3.19)
  sigma_EK:
    text: Напряжение в верхнем ригеле находим
    formula: bar_stress(max(abs(M_E), abs(M_F), abs(M_G), abs(M_K)), W_beam, abs(N_EK), A_beam)
    unit: MPa
    ref: (3.19)
  sigma_BA:
    text: Напряжение в нижних ригелях находим
    formula: bar_stress(max(abs(M_B), abs(M_R), abs(M_A), abs(M_C), abs(M_S)), W_beam, abs(N_BA), A_beam)
    unit: MPa
    ref: (3.19)
  sigma_SE:
    text: Короткий участок SE имеет сечение ригеля и несёт продольную силу {X1}. Напряжение в нём находим
    formula: bar_stress(max(abs(M_S), abs(M_D), abs(M_E)), W_beam, abs(X1), A_beam)
    unit: MPa
    ref: (3.19)
  sigma_post:
    text: Выбираем наибольшее напряжение в стойках
    name: наибольшее напряжение в стойках
    formula: max(sigma_KB, sigma_AC)
    symbol: σ_1
    unit: MPa
    ref: §3.3.1
  sigma_beam:
    text: Выбираем наибольшее напряжение в ригелях
    name: наибольшее напряжение в ригелях
    formula: max(sigma_EK, sigma_BA, sigma_SE)
    symbol: σ_2
    unit: MPa
    ref: §3.3.1

  f_h:
    heading: Перемещения
    text: Окончательную эпюру умножаем на эпюру от единичных горизонтальных сил. Сечения D и T расходятся на величину
    name: горизонтальное раскрытие рамы
    formula: dhh * P_h + dhv * P_v + d1h * X1 + d2h * X2 + d3h * X3 + d4h * X4
    symbol: Δ_гор
    unit: mm
    ref: §3.3.2
  f_v:
    text: Так же находим, насколько расходятся по вертикали сечения G и R
    name: вертикальное раскрытие рамы
    formula: dhv * P_h + dvv * P_v + d1v * X1 + d2v * X2 + d3v * X3 + d4v * X4
    symbol: Δ_верт
    unit: mm
    ref: §3.3.2
