format: 1
title: Деформация и кинематика прокатки
section: §2.2, лабораторная работа № 2
aim: Найти деформации полосы и размеры очага деформации, выяснить, как трение влияет на захват и опережение.
statement: >-
  Полосу прокатывают за один проход с толщины {h0} до толщины {h1}. Найти её деформации, размеры очага
  деформации, опережение и отставание. Проверить условие захвата.
include: [rolling-mill/parts/pass, rolling-mill/parts/samples, rolling-mill/parts/marks]

given:
  h0: {}
  h1: {}
  b0: {}
  delta_b: {}
  L0:
    name: длина до прохода
    symbol: L_0
    unit: m
    default: 1
    range: 0.2 .. 5
    above: 0
    editorial: В пособии не задано, принято для примера.
  mu: {}
  R_roll: {}
  marks: {name: опыт с кернами, choices: {none: не проводился, measured: проведён}}
  l_marks_roll:
    name: расстояние между кернами на валке
    symbol: l_в
    unit: mm
    default: 754
    range: 200 .. 800
    above: 0
    editorial: Значение условное, замените его измеренным.
  l_marks_strip:
    name: расстояние между отпечатками на полосе
    symbol: l_п
    unit: mm
    default: 754
    range: 200 .. 850
    above: 0
    editorial: Значение условное, замените его измеренным.

steps:
  delta_h: {heading: Деформации полосы}
  reduction: {}
  b1: {}
  spread:
    text: Относительное уширение находим
    name: относительное уширение
    formula: delta_b / b0
    symbol: β
    unit: "%"
    ref: §2.2, (2.5)
  elongation: {}
  L1: {}
  delta_L:
    text: Абсолютное удлинение находим
    name: абсолютное удлинение
    formula: L1 - L0
    symbol: ΔL
    unit: m
    ref: §2.2, (2.3)
    instruction: true
  extension:
    text: Относительное удлинение находим
    name: относительное удлинение
    formula: delta_L / L0
    symbol: ε_L
    unit: "%"
    ref: §2.2, (2.6)

  zone:
    heading: Очаг деформации
    text: Очаг деформации — это объём металла между валками от плоскости входа до плоскости выхода.
    figure:
      caption: Очаг деформации (без масштаба)
      task: true
      height: 48
      sketch:
        - polygon: [[-7, 0], [-7, 1.9], [-2.87, 1.9], [-2, 1.42], [-1, 1.1], [0, 1], [6, 1], [6, 0]]
          mirror: true
          fill: grey
        - {arc: [0, 6], diameter: 10, from: 205, to: 335}
        - {arc: [0, -6], diameter: 10, from: 35, to: 145}
        - {line: [[-2.87, 1.9], [0, 6], [0, -1]], style: thin}
        - {line: [[-2.87, 1.9], [-2.87, -1.9]], style: thin}
        - {angle: [0, 6], from: 235, to: 270, offset: 11, label: "{alpha_bite}"}
        - {arrow: [[0, 6], [3.83, 2.79]], style: thin}
        - {text: [4.2, 5.6], label: "{R_roll=}"}
        - {dimension: [[-2.87, -0.5], [0, -0.5]], side: inside, label: "{l_contact}"}
        - {dimension: [[-7, -1.9], [-7, 1.9]], side: left, label: "{h0=}"}
        - {dimension: [[6, -1], [6, 1]], side: right, label: "{h1=}"}
        - {arrow: [[2.5, 0], [5, 0]], style: thin}
  h_mean: {}
  b_mean: {}
  l_contact: {}
  l_to_b:
    text: Форму очага в плане описывает отношение его длины к ширине
    name: отношение длины очага к ширине
    formula: l_contact / b_mean
    symbol: k_ф
    ref: §2.2
  alpha_bite: {}
  bite_ok:
    text: Валки сами захватывают полосу, если угол захвата не больше угла трения
    name: условие захвата
    check: alpha_bite <= atan(mu)
    pass: Валки захватывают полосу.
    fail: Валки сами не захватят полосу, но заданную в них полосу прокатают.
    ref: §2.2
    editorial: {change: "Условия захвата в пособии нет, хотя о нём спрашивают контрольные вопросы."}
    instruction: true

  gamma_neutral:
    heading: Опережение и отставание
    text: >-
      В нейтральном сечении скорости металла и валков равны. Угол трения принимаем равным коэффициенту трения
      и находим нейтральный угол
    name: нейтральный угол
    formula: alpha_bite / 2 * (1 - alpha_bite / (2 * mu))
    symbol: γ
    unit: rad
    ref: §2.2, (2.17)
    instruction: Угол трения принимайте равным коэффициенту трения; углы берите в радианах
  slip_forward:
    text: На выходе металл движется быстрее валков. Опережение находим
    name: опережение
    formula: R_roll / h1 * gamma_neutral^2
    symbol: S
    unit: "%"
    ref: §2.2, (2.16)
  slip_backward:
    text: На входе металл отстаёт от валков. Его скорость выражаем из постоянства объёма и находим отставание
    name: отставание
    formula: 1 - (1 + slip_forward) / (elongation * cos(alpha_bite))
    symbol: S_вх
    unit: "%"
    ref: §2.2, (2.15)
    editorial: {change: В формуле (2.15) стоит скорость входа; она выражена из постоянства объёма.}
    instruction: true
  slip_measured:
    text: Опытное значение опережения находим
    name: опережение по опыту
    when: marks == "measured"
    formula: (l_marks_strip - l_marks_roll) / l_marks_roll
    symbol: S_эксп
    unit: "%"
    ref: §2.2, (2.18)
  friction_effect:
    text: Повторяем расчёт при других коэффициентах трения. Чем больше трение, тем больше опережение.
    figure:
      caption: Зависимость опережения от коэффициента трения
      over: {input: mu, from: 0.51 * alpha_bite, to: 1.5 * mu}
      height: 45
      plot:
        - {curve: slip_forward}
        - {point: [mu, slip_forward], label: заданный проход}

  results:
    heading: Таблица результатов
    table:
      caption: Деформации полосы и размеры очага
      columns: [delta_h, delta_L, reduction, spread, extension, elongation, b_mean, l_contact, l_to_b]
  kinematics:
    table:
      caption: Кинематика прокатки
      columns: [alpha_bite, gamma_neutral, slip_forward, slip_backward, bite_ok]

find: [reduction, spread, elongation, b_mean, l_contact, l_to_b, alpha_bite, gamma_neutral, slip_forward,
       slip_backward]

instructions:
  - Толщины {h0} и {h1} берите из таблицы этого задания, а относительное обжатие вычисляйте по ним.

conclusion:
  - {text: "Угол захвата не больше угла трения, поэтому валки сами захватывают полосу.", when: bite_ok}
  - text: >-
      Угол захвата больше угла трения, поэтому полосу нужно задать в валки принудительно. После этого прокатка
      идёт устойчиво, так как нейтральный угол положителен.
    when: not bite_ok
  - {text: "Опыт с кернами дал опережение {slip_measured=}.", when: marks == "measured"}

sheet:
  - heading: Контрольные вопросы
    items:
      - Чему равны сумма истинных деформаций и произведение коэффициентов деформации?
      - Почему плоские торцы заготовки после прокатки выпуклы?
      - В чём состоит закон наименьшего сопротивления?
      - От каких размеров очага зависит уширение и почему у тонкого листа им пренебрегают?
      - Отчего деформация бывает неравномерной?
      - Когда у листа появляются волнистость, коробоватость, серповидность, разрывы кромок или середины?
      - При каком условии валки захватывают металл? Какие силы действуют при захвате и какие ему помогают?
      - Как повысить наибольшее обжатие за проход и почему после захвата оно может быть больше?
      - Как обжатие за проход сказывается на производительности стана?
      - Что такое опережение, отчего оно возникает и как его измеряют?
      - Куда смещается нейтральное сечение с ростом обжатия?
      - Когда нейтральный угол равен нулю? Каково тогда опережение и что происходит на поверхности контакта?

# A pass of the table is varied, and is given a spread after Siebel.
random:
  rows:
    - {from: variants, spread: 5 %}
  draw:
    delta_b: {range: 0.25 * reduction * l_contact .. 0.45 * reduction * l_contact, step: 0.1}
    L0: {range: 0.5 .. 3, step: 0.1}
  require:
    - {that: reduction >= 4 % and alpha_bite <= 1.8 * mu}
  ignore: [bite_ok]

examples:
  - name: обжатие в таблице вариантов
    ref: §2.2, табл. 2.1
    variant: "1.1"
    printed: {reduction: 25.4 %}
  - name: обжатие в таблице вариантов
    ref: §2.2, табл. 2.1
    variant: "2.5"
    printed:
      reduction: {value: 32.00 %, right: 32.05 %, why: "0,125/0,39 = 0,3205."}
  - {name: полоса не обжимается, set: {h1: 2.3}, refused: true}
  - {name: валки буксуют, set: {mu: 0.0246}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "3.4"
    set: {delta_b: 7, L0: 2.7, marks: measured, l_marks_roll: 742, l_marks_strip: 771}
    expect:
      L1: 3.09511 m
      delta_L: 0.395113 m
      h_mean: 177.5 mm
      l_contact: 150.0 mm
      gamma_neutral: 0.0734127 rad
      reduction: 13.1579 %
      spread: 0.451613 %
      extension: 14.6338 %
      slip_forward: 2.93969 %
      slip_backward: 8.93949 %
      slip_measured: 3.90836 %
      l_to_b: 0.0965562
      bite_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "2.3"
    expect:
      L1: 1.57025 m
      delta_L: 0.570248 m
      h_mean: 0.7775 mm
      l_contact: 8.30662 mm
      gamma_neutral: 0.00844513 rad
      reduction: 36.3158 %
      spread: 0.000 %
      extension: 57.0248 %
      slip_forward: 2.35769 %
      slip_backward: 34.758 %
      l_to_b: 0.00865273
      bite_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: "1.1"
    set: {mu: 0.0248}
    expect:
      L1: 1.34111 m
      delta_L: 0.341108 m
      h_mean: 2.0075 mm
      l_contact: 11.8491 mm
      gamma_neutral: 0.000113949 rad
      reduction: 25.4348 %
      spread: 0.000 %
      extension: 34.1108 %
      slip_forward: 0.000181707 %
      slip_backward: 25.3437 %
      l_to_b: 0.0112848
      bite_ok: false

invariants:
  - name: объём полосы сохраняется
    holds: h0 * b0 * L0 == h1 * b1 * L1
  - name: длина очага равна дуге захвата
    holds: l_contact == R_roll * alpha_bite
  - name: нейтральное сечение лежит в выходной половине очага
    holds: 0 < gamma_neutral < alpha_bite / 2
  - name: опережение растёт с трением
    over: variants
    change: {mu: 1.4 * mu}
    holds: new(slip_forward) > slip_forward

errata:
  - ref: §2.2, (2.2) и (2.3)
    printed: из размера до прохода вычитается размер после прохода
    right: из размера после прохода вычитается размер до прохода
    why: Уширение и удлинение — это приращения размеров.
  - ref: §2.2, табл. 2.1 и §2.3, табл. 3.1; калибровка 2, проход 2
    printed: начальная толщина 1510 мм
    right: 1,510 мм
    why: Такова толщина после первого прохода.
  - ref: §2.2, табл. 2.1 и §2.3, табл. 3.1; калибровка 3, проходы 2 и 4
    printed: конечная толщина 212 мм; начальная толщина 196 мм
    right: 213 мм; 190 мм
    why: Между проходами полоса не может стать толще, а напечатанные обжатия равны 15 и 25 мм.
  - ref: §2.2, табл. 2.1 и §2.3, табл. 3.1; калибровка 3, проходы 2–7
    printed: в столбце относительного обжатия стоят 15, 23, 25, 25, 20, 20
    right: относительное обжатие вычисляется по толщинам
    why: Напечатаны абсолютные обжатия в миллиметрах.
  - ref: §2.2, табл. 2.1 и §2.3, табл. 3.1
    printed: все калибровки названы горячей прокаткой; в калибровке 3 радиус валков равен 900 мм
    why: >-
      По толщинам и трению калибровки 1 и 2 похожи на холодную прокатку, а 900 мм может быть диаметром.
      Данные сохранены.
