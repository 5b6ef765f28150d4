format: 1
title: Регулировка хода ползуна
section: разд. «Регулировка хода ползуна и величины штампового пространства»
ref: разд. «Регулировка хода»
statement: >-
  Ход ползуна меняют поворотом эксцентриковой втулки на эксцентрике вала. Найти пределы регулировки, ход при
  повороте втулки на угол {theta} и угол, при котором ход равен {stroke_req}.
include: [crank-press/parts/press]

given:
  e_shaft: {name: эксцентриситет вала, symbol: e_1, unit: mm, default: 39, range: 30 .. 50, above: 0}
  e_bush: {name: эксцентриситет втулки, symbol: e_2, unit: mm, default: 26, range: 20 .. 30, above: 0}
  theta: {name: угол поворота втулки, unit: deg, default: 60, range: 0 .. 180}
  stroke_req: {name: требуемый ход, symbol: S_тр, unit: mm, default: 80, range: 50 .. 110, min: 0}

require:
  - {that: stroke_min <= stroke_req <= stroke_max, else: требуемый ход лежит вне пределов регулировки}

steps:
  scheme:
    figure:
      caption: Сложение эксцентриситетов вала и втулки (без масштаба)
      task: true
      height: 32
      sketch:
        - {axis: [[0, 0], [5, 0]]}
        - {arrow: [[0, 0], [3, 0]], label: "{e_shaft}", side: below}
        - {arrow: [[3, 0], [4, 1.732]], label: "{e_bush}", side: left}
        - {line: [[0, 0], [4, 1.732]], style: dashed, label: "{R_set}", side: above}
        - {angle: [3, 0], from: 0, to: 60, label: "{theta}"}
        - {point: [0, 0], label: O}
  stroke_max:
    text: >-
      Ход равен двум радиусам кривошипа. Он достигает наибольшего значения, когда эксцентриситеты направлены в
      одну сторону
    name: наибольший ход
    formula: 2 * (e_shaft + e_bush)
    symbol: S_max
    unit: mm
  stroke_min:
    text: Наименьший ход получается, когда они направлены противоположно
    name: наименьший ход
    formula: 2 * abs(e_shaft - e_bush)
    symbol: S_min
    unit: mm
  R_set:
    text: В промежуточном положении радиус кривошипа находим по теореме косинусов
    name: радиус кривошипа
    formula: sqrt(e_shaft^2 + e_bush^2 + 2 * e_shaft * e_bush * cos(theta))
    symbol: R
    unit: mm
  stroke_set:
    text: Этому радиусу отвечает ход
    name: ход при заданном угле
    formula: 2 * R_set
    symbol: S
    unit: mm
  theta_req:
    text: Решая то же уравнение относительно угла, находим, на сколько повернуть втулку для требуемого хода
    name: угол для требуемого хода
    formula: acos(((stroke_req / 2)^2 - e_shaft^2 - e_bush^2) / (2 * e_shaft * e_bush))
    symbol: θ_тр
    unit: deg
    ref: дополнение
  graph:
    figure:
      caption: Ход ползуна в зависимости от угла поворота втулки
      over: {input: theta, from: 0, to: 180, points: 61}
      y: {from: 0}
      height: 50
      plot:
        - {curve: stroke_set}
        - {point: [theta_req, stroke_req], label: "{stroke_req=}"}

find: [stroke_max, stroke_min, stroke_set, theta_req]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {e_shaft: 41, theta: 72}
    expect:
      stroke_max: 134.000
      stroke_min: 30.0000
      R_set: 54.9165
      stroke_set: 109.833
      theta_req: 110.797
  - name: ход больше наибольшего
    set: {stroke_req: 131}
    refused: true
  - name: ход меньше наименьшего
    set: {stroke_req: 25}
    refused: true

invariants:
  - name: без поворота втулки ход наибольший
    set: {theta: 0}
    holds: stroke_set == stroke_max
  - name: при повороте на 180° ход наименьший
    when: stroke_min > 1 mm
    set: {theta: 180}
    holds: stroke_set == stroke_min
  - name: найденный угол даёт требуемый ход
    change: {theta: theta_req}
    holds: new(stroke_set) == stroke_req
