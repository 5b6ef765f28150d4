format: 1
part: true
title: Реакции опор и эпюры балки
ref: метод сечений
include: [beams]

# Loads that act downwards and couples that turn clockwise are positive, as is a sagging moment.
# Every position is measured from the left end. A kind of load that is not given is zero.
given:
  L: {name: длина балки, symbol: l, unit: m, above: 0}
  supports:
    name: закрепление балки
    choices: {two: две шарнирные опоры, fixed: заделка левого конца}
  x_A: {name: координата левой опоры, unit: m, default: 0, min: 0}
  F: {name: сосредоточенные силы, unit: kN, default: [0]}
  x_F: {name: координаты сил, symbol: a, unit: m, default: [0], length: F, min: 0}
  M_0: {name: моменты пар сил, symbol: m, unit: kN*m, default: [0]}
  x_M: {name: координаты пар сил, symbol: e, unit: m, default: [0], length: M_0, min: 0}
  q: {name: распределённые нагрузки, unit: kN/m, default: [0]}
  q_from: {name: начала нагруженных участков, symbol: b, unit: m, default: [0], length: q, min: 0}
  q_to: {name: концы нагруженных участков, symbol: c, unit: m, default: [0], length: q, min: 0}

require:
  - {that: "max(join(x_F, x_M, q_to)) <= L", else: нагрузка лежит за концом балки}
  - {that: q_from <= q_to, else: нагруженный участок кончается раньше своего начала}
  - {that: x_A < x_B <= L, when: supports == "two", else: "опоры должны стоять на балке, слева направо"}

steps:
  # For an overhang on the right, make x_B an input.
  x_B: {name: координата правой опоры, formula: L, unit: m, when: supports == "two"}
  R_B:
    name: реакция правой опоры
    text: Реакцию правой опоры находим из равновесия моментов относительно левой
    when: supports == "two"
    formula: >-
      (sum(F * (x_F - x_A)) + sum(q * (q_to - q_from) * ((q_from + q_to) / 2 - x_A)) + sum(M_0))
      / (x_B - x_A)
    unit: kN
  R_A:
    name: реакция левой опоры
    text: Реакцию левой опоры находим из равновесия сил
    unit: kN
    cases:
      - {when: supports == "two", formula: sum(F) + sum(q * (q_to - q_from)) - R_B}
      - {formula: sum(F) + sum(q * (q_to - q_from))}
  M_A:
    name: момент в заделке
    when: supports == "fixed"
    formula: -(sum(F * x_F) + sum(q * (q_to^2 - q_from^2) / 2) + sum(M_0))
    unit: kN*m
  Q(z):
    text: Поперечная сила в сечении {z} равна сумме сил слева от него
    args: {z: m}
    unit: kN
    cases:
      - when: supports == "two"
        formula: >-
          if_left(R_A, x_A, z) + if_left(R_B, x_B, z) - loads_left(F, x_F, z)
          - spread_left(q, q_from, q_to, z)
      - formula: R_A - loads_left(F, x_F, z) - spread_left(q, q_from, q_to, z)
  M(z):
    text: Изгибающий момент в сечении {z} равен сумме моментов слева от него
    args: {z: m}
    unit: kN*m
    cases:
      - when: supports == "two"
        formula: >-
          R_A * max(z - x_A, 0) + R_B * max(z - x_B, 0) - loads_moment(F, x_F, z)
          - spread_moment(q, q_from, q_to, z) + loads_left(M_0, x_M, z)
      - formula: >-
          M_A + R_A * z - loads_moment(F, x_F, z) - spread_moment(q, q_from, q_to, z)
          + loads_left(M_0, x_M, z)
  right_support:
    symbol: x_B
    hide: true
    unit: m
    cases: [{when: supports == "two", formula: x_B}, {formula: L}]
  diagrams:
    figure:
      caption: Расчётная схема балки и эпюры
      task: true
      task_caption: Расчётная схема балки
      over: {variable: z, unit: m, from: 0, to: L}
      panels:
        - sketch:
            - {line: [[0, 0], [L, 0]], style: bold}
            - {support: [x_A, 0], label: A, when: supports == "two"}
            - {support: [right_support, 0], style: roller, label: B, when: supports == "two"}
            - {support: [0, 0], style: fixed, side: left, label: A, when: supports == "fixed"}
            - {load: [[q_from, 0], [q_to, 0]], sign: q, label: "{q=}"}
            - {force: [x_F, 0], sign: F, label: "{F=}"}
            - {moment: [x_M, 0], sign: M_0, label: "{M_0=}"}
            - {dimension: [[0, 0], [x_F, 0]], when: F != 0 and 0 < x_F < L, label: "{x_F=}"}
            - {dimension: [[0, 0], [x_M, 0]], when: M_0 != 0 and 0 < x_M < L, label: "{x_M=}"}
            - {dimension: [[0, 0], [q_from, 0]], when: q != 0 and q_from > 0, label: "{q_from=}"}
            - {dimension: [[0, 0], [q_to, 0]], when: q != 0 and 0 < q_to < L, label: "{q_to=}"}
            - {dimension: [[0, 0], [x_A, 0]], when: supports == "two" and x_A > 0, label: "{x_A=}"}
            - {dimension: [[0, 0], [right_support, 0]], when: right_support < L, label: "{right_support=}"}
            - {dimension: [[0, 0], [L, 0]], label: "{L=}"}
        - plot: [{diagram: Q(z), at: [x_A, right_support, x_F, q_from, q_to]}]
        - plot: [{diagram: M(z), at: [x_A, right_support, x_F, x_M, q_from, q_to]}]
  M_max:
    name: наибольший изгибающий момент
    formula: maximum(abs(M(z)), z, 0, L)
    unit: kN*m
