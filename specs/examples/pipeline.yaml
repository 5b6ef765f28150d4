format: 1
title: Расчёт трубопровода с параллельными ветвями
manual: Примеры заданий calcgraph
section: Гидравлика
statement: >-
  Вода с расходом {Q} течёт по магистрали, а затем по двум параллельным ветвям. Найти потери
  напора в магистрали, расходы в ветвях и общие потери напора. Местными потерями пренебречь.

given:
  Q: {name: расход воды, unit: L/s, range: 15 .. 50, above: 0}
  d: {name: диаметр магистрали, unit: mm, range: 150 .. 250, above: 0}
  l: {name: длина магистрали, unit: m, range: 200 .. 900, above: 0}
  d_1: {name: диаметр первой ветви, unit: mm, range: 80 .. 150, above: 0}
  l_1: {name: длина первой ветви, unit: m, range: 200 .. 600, above: 0}
  d_2: {name: диаметр второй ветви, unit: mm, range: 80 .. 150, above: 0}
  l_2: {name: длина второй ветви, unit: m, range: 200 .. 600, above: 0}
  k: {name: шероховатость труб, symbol: Δ, unit: mm, default: 0.1, min: 0}
  nu: {name: кинематическая вязкость воды, unit: mm^2/s, default: 1, above: 0}
  g: {name: ускорение свободного падения, unit: m/s^2, default: 9.81}

require:
  - {that: Re > 4000, else: "течение не турбулентное, и формулы для λ не годятся"}

steps:
  scheme:
    figure:
      caption: Схема трубопровода
      task: true
      width: 120
      sketch:
        - {arrow: [[-1, 0], [0, 0]], label: "{Q}"}
        - {line: [[0, 0], [3, 0]], style: bold, label: "{d}, {l}"}
        - {line: [[3, 0], [3.5, 0.7], [6.5, 0.7], [7, 0]], style: bold}
        - {line: [[3, 0], [3.5, -0.7], [6.5, -0.7], [7, 0]], style: bold}
        - {text: [5, 0.7], side: above, label: "{d_1}, {l_1}"}
        - {text: [5, -0.7], side: below, label: "{d_2}, {l_2}"}
        - {arrow: [[7, 0], [8, 0]], label: "{Q}"}
  v: {heading: Магистраль, name: скорость воды, formula: 4 * Q / (pi * d^2), unit: m/s, ref: (1)}
  Re: {name: число Рейнольдса, formula: v * d / nu, ref: (2)}
  lambda:
    name: коэффициент трения
    text: Коэффициент трения находим последовательными приближениями
    iterate: lambda_next
    start: 0.03
    until: abs(lambda_next - lambda) <= 0.00001
    digits: 4
    ref: (3)
  lambda_next:
    text: Следующее приближение даёт формула Колбрука
    instruction: Коэффициент трения в магистрали уточняйте по формуле Колбрука
    symbol: λ'
    formula: 1 / (2 * lg(k / (3.7 * d) + 2.51 / (Re * sqrt(lambda))))^2
    digits: 4
    ref: (4)
  h_0:
    name: потери напора в магистрали
    formula: lambda * l / d * v^2 / (2 * g)
    unit: m
    ref: (5)
  h(q, D, L):
    heading: Параллельные ветви
    text: Потери напора при расходе {q} в трубе диаметром {D} и длиной {L} даёт формула Альтшуля
    instruction: Потери напора в ветвях находите по формуле Альтшуля
    args: {q: L/s, D: mm, L: m}
    formula: 0.11 * (k / D + 17 * pi * D * nu / q)^0.25 * 8 * L * q^2 / (pi^2 * g * D^5)
    unit: m
    ref: (6)
  flows:
    text: Расходы в ветвях дают в сумме {Q}, а потери напора в них одинаковы
    equations: [Q_1 + Q_2 == Q, "h(Q_1, d_1, l_1) == h(Q_2, d_2, l_2)"]
    unknowns:
      Q_1: {name: расход в первой ветви, unit: L/s, start: Q / 2}
      Q_2: {name: расход во второй ветви, unit: L/s, start: Q / 2}
    ref: (7)
  H: {name: общие потери напора, formula: "h_0 + h(Q_1, d_1, l_1)", unit: m, ref: (8)}

find: [lambda, h_0, Q_1, Q_2, H]

variants:
  table: |
    variant | Q, L/s | d, mm | l, m | d_1, mm | l_1, m | d_2, mm | l_2, m
    1       | 30     | 150   | 400  | 100     | 300    | 125     | 500
    2       | 20     | 150   | 600  | 80      | 250    | 100     | 350
    3       | 45     | 200   | 800  | 125     | 400    | 150     | 600
    4       | 25     | 175   | 500  | 100     | 450    | 100     | 250
    5       | 38     | 200   | 350  | 150     | 550    | 100     | 200
    6       | 16     | 150   | 900  | 80      | 200    | 80      | 320
    7       | 50     | 250   | 700  | 150     | 300    | 125     | 280
    8       | 34     | 175   | 250  | 125     | 480    | 100     | 380
    9       | 28     | 150   | 300  | 80      | 220    | 125     | 420
    10      | 42     | 225   | 850  | 125     | 260    | 125     | 560

random:
  failing: 0
  require:
    - {that: H <= 60 m}

examples:
  - {variant: 1, expect: {Q_1: 12.579 L/s, Q_2: 17.421 L/s}}
  - {variant: 1, set: {Q: 20, d: 125}, expect: {lambda: 0.0202, h_0: 8.75 m}}

invariants:
  - name: две ветви теряют меньше напора, чем одна
    holds: "H - h_0 < min(h(Q, d_1, l_1), h(Q, d_2, l_2))"
    draws: 20
