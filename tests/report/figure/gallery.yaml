format: 1
title: Все части рисунков
given:
  P: {unit: kN, default: 100}
  t: {unit: mm, default: 10}
  n: {default: 4, integer: true}
  k: {default: 0.5}
  l: {unit: m, default: 0.55}
  heat: {symbol: T, unit: °C, default: 80}
  tie: {choices: {none: без перемычки, rigid: с перемычкой}}
require:
  - {that: k < 0.6 or k > 0.7, else: резонанс}
steps:
  d: {formula: 2 * t, unit: mm}
  b: {formula: 5 * d, unit: mm}
  xs: {formula: "2 * d + 3 * d * range(0, n - 1, 1)", unit: mm}
  L: {formula: "xs[-1] + 2 * d", unit: mm}
  f:
    cases: [{when: tie == "rigid", formula: l * k^2 / 2000}, {formula: l * k^2 / 1000}]
    unit: mm
  N: {formula: P * exp(-(heat - 60 °C) / 30 K), unit: kN}
  rivets:
    figure:
      caption: Заклёпочное соединение
      task: true
      panels:
        - sketch:
            - {rect: [[-2*d, 0], [L, t]], fill: hatch}
            - {rect: [[0, -t], [L + 2*d, 0]], fill: backhatch}
            - {arc: [xs, t - 0.6*d], diameter: 2*d, from: 37, to: 143}
            - {arc: [xs, 0.6*d - t], diameter: 2*d, from: 217, to: 323}
            - {rect: [[xs - d/2, -t], [xs + d/2, t]]}
            - {axis: [[xs, -2*t], [xs, 2*t]]}
            - {force: [-2*d, t/2], direction: left, style: pull, label: "{P}"}
            - {force: [L + 2*d, -t/2], direction: right, style: pull, label: "{P=}"}
            - {dimension: [[3*d/2, t], [5*d/2, t]], side: above, label: "{d=}"}
            - {dimension: [[L, 0], [L, t]], offset: 6, label: "{t=}"}
        - sketch:
            - {rect: [[0, -b/2], [L + 2*d, b/2]]}
            - {rect: [[-2*d, -b/2], [L, b/2]]}
            - {line: [[0, -b/2], [0, b/2]], style: dashed}
            - {circle: [xs, 0], diameter: d, fill: cross}
            - {dimension: [[0, -b/2], [2*d, 0]], side: below, unit: mm}
            - {dimension: [[2*d, 0], [5*d, 0]], unit: mm}
            - {dimension: [[-2*d, -b/2], [-2*d, b/2]], side: left, label: "{b=}"}
  signs:
    figure:
      caption: Опоры и нагрузки
      sketch:
        - {line: [[0, 0], [6, 0], [8, 1]], style: bold}
        - {support: [0, 0], style: fixed, side: left, label: A}
        - {support: [4, 0], style: spring, label: c}
        - {support: [8, 1], style: roller, side: right, label: B}
        - {load: [[1, 0], [3, 0]], label: q}
        - {moment: [5, 0], label: M}
        - {force: [6, 0], direction: 60, label: "{P=}"}
        - {dimension: [[6, 0], [8, 1]], side: inside, offset: 7, label: l}
        - {polygon: {x: [0, 1, 1, 3], y: [-2, -2, -1.5, -2.5]}, fill: grey, label: клин}
        - {box: [[4, -2.5], [5.5, -1.5]], label: Главный двигатель стана}
        - {arrow: [[5.5, -2], [7, -2], [7, -1.5]], label: выход}
        - {point: [8, -2], label: K}
        - {text: [2, 1.5], label: Вид спереди}
  calender:
    figure:
      caption: Эпюра моментов
      sketch:
        - frame:
            x: l * [0, 0, 1.2, 2.2, 3.2, 3.2, 3.2, 2.2, 1.2, 1.2, 0]
            y: l * [0, 1, 1, 1, 1, 0, -3.2, -3.2, -3.2, -1, -1]
          values: [310, 60, -120, 280, -150, 190, -110, 350, -80, -20, 30]
          unit: kN*m
          closed: true
          label: M
        - {point: [0, 0], label: D}
  gaps:
    figure:
      caption: Прогиб
      over: {input: k, from: 0.1, to: 1}
      y: {log: true}
      plot: [{curve: f, with: {tie: [none, rigid]}}, {vertical: k}]
  warm:
    figure:
      caption: Усилие
      over: {input: heat, from: 60, to: 100, points: 9}
      panels:
        - plot: [{curve: N, mark: extremes}, {curve: [90, 55, 30], x: [62, 80, 98], style: points, label: опыт}]
        - {title: Полоса, y: {label: Прогиб, flip: true}, plot: [{curve: f}]}
  wave:
    figure:
      caption: Эпюра со скачком
      over: {variable: x, unit: m, from: 0, to: l}
      y: {symbol: M, unit: kN*m}
      plot: [{diagram: P * x * sin(7 * x / l) + 20 kN*m * sign(x - l/3)}]
