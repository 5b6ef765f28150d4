format: 1
title: Регулировка хода ползуна
section: разд. «Регулировка хода ползуна и величины штампового пространства»
ref: разд. «Регулировка хода»
statement: >-
  Ход ползуна меняют поворотом эксцентриковой втулки на эксцентрике вала. Найти пределы регулировки, ход при
  повороте втулки на угол {theta} и угол, при котором ход равен {stroke_req}.
include: [crank-press/parts/press]

given:
  e_shaft: {name: эксцентриситет вала, symbol: e_1, unit: mm, default: 39, range: 15 .. 60, above: 0}
  e_bush: {name: эксцентриситет втулки, symbol: e_2, unit: mm, default: 26, range: 10 .. 40, above: 0}
  theta: {name: угол поворота втулки, unit: deg, default: 60, range: 0 .. 180}
  stroke_req: {name: требуемый ход, symbol: S_тр, unit: mm, default: 80, range: 20 .. 170, min: 0}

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
    editorial:
      change: В пособии этой формулы нет.
    instruction: true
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

sheet:
  - heading: Контрольные вопросы
    items:
      - Как эксцентриковая втулка меняет ход ползуна?
      - Чем регулировка хода отличается от регулировки закрытой высоты и какими механизмами выполняют вторую?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | e_shaft | e_bush | theta | stroke_req
    1  | 39      | 26     | 60    | 80
    2  | 19,5    | 13     | 150   | 30
    3  | 21      | 14     | 80    | 30
    4  | 24      | 16     | 105   | 57
    5  | 27      | 18     | 40    | 57
    6  | 30      | 20     | 75    | 81
    7  | 36      | 24     | 75    | 67
    8  | 42      | 28     | 80    | 71
    9  | 48      | 32     | 105   | 85
    10 | 54      | 36     | 130   | 73
    11 | 21      | 14     | 75    | 41
    12 | 33      | 22     | 90    | 47
    13 | 46,5    | 31     | 140   | 117
    14 | 21      | 14     | 145   | 50
    15 | 37,5    | 25     | 85    | 60
    16 | 46,5    | 31     | 55    | 77
    17 | 24      | 16     | 100   | 44
    18 | 37,5    | 25     | 95    | 80
    19 | 48      | 32     | 85    | 97
    20 | 25,5    | 17     | 90    | 67
    21 | 39      | 26     | 30    | 63
    22 | 51      | 34     | 30    | 91
    23 | 28,5    | 19     | 85    | 54
    24 | 43,5    | 29     | 120   | 91
    25 | 52,5    | 35     | 135   | 132
    26 | 30      | 20     | 40    | 45
    27 | 43,5    | 29     | 55    | 103
    28 | 54      | 36     | 120   | 80
    29 | 33      | 22     | 130   | 57
    30 | 45      | 30     | 25    | 110

random:
  rows: [{from: variants}]
  draw:
    e_shaft: {spread: 10 %}
    e_bush: {range: 0.5 * e_shaft .. 0.85 * e_shaft, step: 0.5}
    theta: {range: 20 .. 150, step: 5}
    stroke_req: {range: 1.3 * e_shaft .. 2.7 * e_shaft, step: 1}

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
    draws: 30
  - name: при повороте на 180° ход наименьший
    when: stroke_min > 1 mm
    set: {theta: 180}
    holds: stroke_set == stroke_min
  - name: найденный угол даёт требуемый ход
    change: {theta: theta_req}
    holds: new(stroke_set) == stroke_req
    draws: 30
