format: 1
title: Расчёт станины закрытого типа на прочность
section: §1.6, практическая работа № 6
ref: §1.6
aim: Проверить прочность станины закрытого типа и найти её самое слабое место.
statement: >-
  Станина закрытого типа отлита из стали 35Л. Её поперечины нагружены посередине силами {R_max}. Построить эпюру
  изгибающих моментов, найти запасы прочности поперечин и стоек и сравнить их с допустимым.
include: [rolling-mill/parts/manual, rolling-mill/parts/report, rolling-mill/parts/marks]

# Each h_ size lies in the plane of the frame, and each b_ size across it.
given:
  R_max: {range: 7 .. 35}
  crossbeam:
    name: форма поперечин
    choices: {rounded: закруглённая, rectangular: прямоугольная, semicircular: полукруглая}
  B_window: {name: ширина окна, symbol: B_0, unit: m, range: 1.35 .. 2.15, above: 0}
  H_window: {name: высота окна, symbol: H_0, unit: m, range: 4.85 .. 7.8, above: 0}
  r_corner: {name: радиус закругления углов, symbol: r_0, unit: m, range: 0.3 .. 0.48, above: 0}
  lower_section: {name: сечение нижней поперечины, choices: {solid: сплошное, bored: с расточкой}}
  b_lower: {name: ширина нижней поперечины, symbol: A_1, unit: m, range: 0.6 .. 0.92, above: 0}
  h_lower: {name: высота нижней поперечины, symbol: B_1, unit: m, range: 0.9 .. 1.45, above: 0}
  h_post: {name: размер стойки в плоскости рамы, symbol: A_2, unit: m, range: 0.65 .. 1.02, above: 0}
  b_post: {name: размер стойки поперёк рамы, symbol: B_2, unit: m, range: 0.6 .. 0.95, above: 0}
  h_upper: {name: высота верхней поперечины, symbol: H_3, unit: m, range: 1.0 .. 1.55, above: 0}
  b_upper: {name: ширина верхней поперечины, symbol: B_3, unit: m, range: 1.35 .. 2.2, above: 0}
  h_nut: {name: высота расточки под гайку, symbol: H_г, unit: m, range: 0.7 .. 1.1, above: 0}
  D_nut: {name: диаметр расточки под гайку, symbol: D_г, unit: m, range: 0.7 .. 1.1, above: 0}
  d_hole: {name: диаметр отверстия под винт, symbol: d_от, unit: m, range: 0.45 .. 0.7, above: 0}
  b_corner: {name: ширина углового сечения, symbol: A_4, unit: m, range: 0.6 .. 0.9, above: 0}
  h_corner: {name: высота углового сечения, symbol: B_4, unit: m, range: 0.75 .. 1.2, above: 0}
  sigma_u: {default: 600, range: 500 .. 600}
  n_allow: {default: 10}
  span_rule:
    name: расчётный пролёт поперечины
    choices: {manual: прямой участок, full: расстояние между осями стоек}

require:
  - that: d_hole <= D_nut < b_upper and h_nut < h_upper
    else: расточка должна помещаться в верхней поперечине и быть не уже отверстия под винт
  - when: lower_section == "bored"
    that: D_nut < b_lower and h_nut < h_lower
    else: расточка не помещается в нижней поперечине
  - {when: crossbeam == "rounded", that: l_cross > 0, else: закругления углов не помещаются между стойками}
  - {that: l_post > 0, else: "окно так низко, что у стоек нет прямого участка"}
  - that: M_cross > 0
    else: момент посередине поперечины получился отрицательным; возьмите полный пролёт (span_rule = full)

# A crossbeam bored for the nut and the screw. Y is measured from the face that holds the nut.
functions:
  bored_F(b, h): {formula: b * h - D_nut * h_nut - d_hole * (h - h_nut)}
  bored_S(b, h): {formula: 0.5 * (b * h^2 - D_nut * h_nut^2 - d_hole * (h^2 - h_nut^2))}
  bored_J(b, h, Y):
    formula: >-
      rectangle_J(b, h) + b * h * (h / 2 - Y)^2
      - rectangle_J(d_hole, h - h_nut) - d_hole * (h - h_nut) * ((h + h_nut) / 2 - Y)^2
      - rectangle_J(D_nut, h_nut) - D_nut * h_nut * (h_nut / 2 - Y)^2

steps:
  scheme:
    heading: Расчётная схема
    text: >-
      Станину рассматриваем как замкнутую жёсткую раму. Проверяем нижнюю поперечину (сечение I–I), стойку
      (II–II) и верхнюю поперечину (III–III). Угловое сечение IV–IV влияет только на жёсткость рамы.
    figure:
      caption: Станина (без масштаба)
      task: true
      height: 60
      sketch:
        - {rect: [[-3, -5], [3, 5]], fill: grey, when: crossbeam == "rectangular"}
        - {rect: [[-1.8, -3.5], [1.8, 3.5]], when: crossbeam == "rectangular"}
        - polygon:
            x: join(3, 1.2 + 1.8 * cos(turn), -1.2 - 1.8 * sin(turn), -3)
            y: join(0, 3.2 + 1.8 * sin(turn), 3.2 + 1.8 * cos(turn), 0)
          mirror: true
          fill: grey
          when: crossbeam == "rounded"
        - polygon:
            x: join(1.8, 1.1 + 0.7 * cos(turn), -1.1 - 0.7 * sin(turn), -1.8)
            y: join(0, 2.8 + 0.7 * sin(turn), 2.8 + 0.7 * cos(turn), 0)
          mirror: true
          when: crossbeam == "rounded"
        - polygon:
            x: join(3.0, 3.0 * cos(turn), -3.0 * sin(turn), -3.0)
            y: join(0, 2.0 + 3.0 * sin(turn), 2.0 + 3.0 * cos(turn), 0)
          mirror: true
          fill: grey
          when: crossbeam == "semicircular"
        - polygon:
            x: join(1.8, 1.8 * cos(turn), -1.8 * sin(turn), -1.8)
            y: join(0, 1.7 + 1.8 * sin(turn), 1.7 + 1.8 * cos(turn), 0)
          mirror: true
          when: crossbeam == "semicircular"
        - {line: [[0, -5.4], [0, -3.5]], style: dashed}
        - {line: [[0, 3.5], [0, 5.4]], style: dashed}
        - {line: [[1.8, 0], [3.4, 0]], style: dashed}
        - {line: [[1.3, 3], [3.1, 4.8]], style: dashed}
        - {text: [0, -6], label: I–I}
        - {text: [4.6, 0], label: II–II}
        - {text: [0, 6], label: III–III}
        - {text: [4.4, 5.3], label: IV–IV}
        - {force: [0, 3.5], direction: up, label: "{R_max}"}
        - {force: [0, -3.5], label: "{R_max}"}
        - {arc: [1.2, -3], diameter: 2.4, from: 270, to: 360, style: dashed, when: crossbeam == "rounded"}
        - {leader: [2.05, -3.85], label: "{r_corner=}", side: right, offset: 10, when: crossbeam == "rounded"}
        - {dimension: [[-1.8, -2], [1.8, -2]], side: below, label: "{B_window=}"}
        - {dimension: [[0, -3.5], [0, 3.5]], side: left, label: "{H_window=}"}
  sections:
    figure:
      caption: Сечения станины (без масштаба)
      task: true
      height: 24
      sketch:
        - {rect: [[0, 0], [4, 5.5]], fill: hatch}
        - polygon: [[0.8, 5.5], [0.8, 2], [1.3, 2], [1.3, 0], [2.7, 0], [2.7, 2], [3.2, 2], [3.2, 5.5]]
          when: lower_section == "bored"
        - {dimension: [[0, 0], [4, 0]], side: below, offset: 7, label: "{b_lower}"}
        - {dimension: [[0, 0], [0, 5.5]], side: left, offset: 5, label: "{h_lower}"}
        - {rect: [[8, 0], [12, 3.7]], fill: hatch}
        - {dimension: [[8, 0], [12, 0]], side: below, offset: 7, label: "{h_post}"}
        - {dimension: [[8, 0], [8, 3.7]], side: left, offset: 5, label: "{b_post}"}
        - {rect: [[16, 0], [24, 6]], fill: hatch}
        - polygon: [[18, 0], [18, 4], [18.7, 4], [18.7, 6], [21.3, 6], [21.3, 4], [22, 4], [22, 0]]
        - {dimension: [[18.7, 6], [21.3, 6]], side: above, offset: 4, label: "{d_hole}"}
        - {dimension: [[18, 0], [22, 0]], side: below, offset: 7, label: "{D_nut}"}
        - {dimension: [[16, 0], [24, 0]], side: below, offset: 14, label: "{b_upper}"}
        - {dimension: [[16, 0], [16, 6]], side: left, offset: 5, label: "{h_upper}"}
        - {dimension: [[22, 0], [22, 4]], side: right, offset: 15, label: "{h_nut}"}
        - {rect: [[30, 0], [34, 4.7]], fill: hatch}
        - {dimension: [[30, 0], [34, 0]], side: below, offset: 7, label: "{b_corner}"}
        - {dimension: [[34, 0], [34, 4.7]], side: right, offset: 7, label: "{h_corner}"}
        - {text: [[2, 10, 20, 32], 9.5], label: [I–I, II–II, III–III, IV–IV]}

  F_lower:
    heading: Сечение нижней поперечины I–I
    text: Находим площадь сечения
    name: площадь сечения I–I
    cases:
      - {when: lower_section == "solid", text: Для сплошного сечения, formula: b_lower * h_lower, ref: (6.1)}
      - {text: Для сечения с расточкой, formula: "bored_F(b_lower, h_lower)", ref: (6.5)}
    symbol: F_1
    unit: m^2
  S_lower:
    text: Статический момент относительно грани со стороны гайки находим
    name: статический момент сечения I–I
    when: lower_section == "bored"
    formula: bored_S(b_lower, h_lower)
    symbol: S_1
    unit: m^3
    ref: (6.6)
    instruction: true
  Y_lower:
    text: Находим координату центра тяжести
    name: координата центра тяжести сечения I–I
    cases:
      - {when: lower_section == "solid", text: Для сплошного сечения, formula: h_lower / 2, ref: (6.3)}
      - {text: Для сечения с расточкой, formula: S_lower / F_lower, ref: (6.7)}
    symbol: Y_1
    unit: m
  J_lower:
    text: Находим момент инерции
    name: момент инерции сечения I–I
    cases:
      - {when: lower_section == "solid", text: Для сплошного сечения, formula: "rectangle_J(b_lower, h_lower)", ref: (6.2)}
      - {text: Для сечения с расточкой, formula: "bored_J(b_lower, h_lower, Y_lower)", ref: (6.8)}
    symbol: J_1
    unit: m^4
  W_lower:
    text: Находим момент сопротивления изгибу
    name: момент сопротивления сечения I–I
    cases:
      - {when: lower_section == "solid", text: Для сплошного сечения, formula: "rectangle_W(b_lower, h_lower)", ref: (6.4)}
      - {text: Для сечения с расточкой, formula: J_lower / Y_lower, ref: (6.9)}
    symbol: W_1
    unit: m^3

  F_post:
    heading: Сечение стойки II–II
    text: Площадь прямоугольного сечения находим
    name: площадь сечения II–II
    formula: h_post * b_post
    symbol: F_2
    unit: m^2
    ref: (6.10)
  Y_post:
    text: Центр тяжести лежит посередине сечения
    name: координата центра тяжести сечения II–II
    formula: h_post / 2
    symbol: Y_2
    unit: m
  J_post:
    text: Момент инерции находим
    name: момент инерции сечения II–II
    formula: rectangle_J(b_post, h_post)
    symbol: J_2
    unit: m^4
    ref: (6.11)
  W_post:
    text: Момент сопротивления изгибу находим
    name: момент сопротивления сечения II–II
    formula: rectangle_W(b_post, h_post)
    symbol: W_2
    unit: m^3
    ref: (6.12)

  F_upper:
    heading: Сечение верхней поперечины III–III
    text: Сечение ослаблено расточкой под гайку и отверстием под винт. Его площадь находим
    name: площадь сечения III–III
    formula: bored_F(b_upper, h_upper)
    symbol: F_3
    unit: m^2
    ref: (6.13)
  S_upper:
    text: Статический момент относительно грани со стороны гайки находим
    name: статический момент сечения III–III
    formula: bored_S(b_upper, h_upper)
    symbol: S_3
    unit: m^3
    ref: (6.14)
    instruction: true
  Y_upper:
    text: Расстояние от этой грани до центра тяжести находим
    name: координата центра тяжести сечения III–III
    formula: S_upper / F_upper
    symbol: Y_3
    unit: m
    ref: (6.15)
  J_upper:
    text: Из момента инерции целого прямоугольника вычитаем моменты инерции отверстия и расточки
    name: момент инерции сечения III–III
    formula: bored_J(b_upper, h_upper, Y_upper)
    symbol: J_3
    unit: m^4
    ref: (6.16)
    editorial: {change: Показатели степени в формуле (6.16) читаются плохо и восстановлены.}
    instruction: true
  W_upper:
    text: Момент сопротивления изгибу находим
    name: момент сопротивления сечения III–III
    formula: J_upper / Y_upper
    symbol: W_3
    unit: m^3
    ref: (6.17)

  F_corner:
    heading: Угловое сечение IV–IV
    text: Площадь прямоугольного сечения находим
    name: площадь сечения IV–IV
    formula: b_corner * h_corner
    symbol: F_4
    unit: m^2
    ref: (6.18)
  Y_corner:
    text: Координату центра тяжести находим
    name: координата центра тяжести сечения IV–IV
    formula: h_corner / 2
    symbol: Y_4
    unit: m
    ref: (6.20)
  J_corner:
    text: Момент инерции находим
    name: момент инерции сечения IV–IV
    formula: rectangle_J(b_corner, h_corner)
    symbol: J_4
    unit: m^4
    ref: (6.19)
  W_corner:
    text: Момент сопротивления изгибу находим
    name: момент сопротивления сечения IV–IV
    formula: rectangle_W(b_corner, h_corner)
    symbol: W_4
    unit: m^3
    ref: (6.21)

  span:
    heading: Изгибающие моменты
    text: Размеры рамы берём по нейтральной линии. Расстояние между осями стоек
    formula: B_window + h_post
    symbol: L
    unit: m
    name: расстояние между осями стоек
  r_axis:
    text: Определяем радиус нейтральной линии в углах рамы
    cases:
      - {when: crossbeam == "rounded", text: Для закруглённых углов он задан, formula: r_corner}
      - {when: crossbeam == "rectangular", text: У прямоугольной рамы закруглений нет, formula: 0 m}
      - {text: Для полукруглых поперечин он равен половине пролёта, formula: span / 2}
    symbol: r
    unit: m
    name: радиус нейтральной линии
  l_cross:
    text: Находим длину прямого участка поперечины
    name: длина прямого участка поперечины
    cases:
      - {when: crossbeam == "rounded", text: Для закруглённых углов, formula: span - 2 * r_axis, ref: (6.25)}
      - {when: crossbeam == "rectangular", text: Для прямоугольной рамы, formula: span, ref: (6.24)}
      - {text: Для полукруглых поперечин, formula: 0 m, ref: (6.26)}
    symbol: l_1
    unit: m
  l_post:
    text: Находим длину прямого участка стойки
    name: длина прямого участка стойки
    cases:
      - {when: crossbeam == "rectangular", text: Для прямоугольной рамы, formula: H_window + Y_upper + Y_lower}
      - {text: Вычитаем закругления, formula: H_window + Y_upper + Y_lower - 2 * r_axis}
    symbol: l_2
    unit: m
  M_0:
    text: В углах замкнутой рамы возникает статически неопределимый момент, который изгибает стойки внутрь окна
    name: статически неопределимый момент
    cases:
      - when: crossbeam == "rounded"
        text: Для закруглённых углов
        formula: >-
          R_max * (l_cross^2 / (8 * J_upper) + r_axis^2 / J_corner * (pi / 2 - 1)
          + l_cross * r_axis / (2 * J_upper))
          / (l_cross / J_upper + l_post / J_post + pi * r_axis / J_corner)
        ref: (6.23)
      - when: crossbeam == "rectangular"
        text: Для прямоугольной рамы
        formula: R_max * l_cross / (8 * (1 + l_post * J_lower / (l_cross * J_post)))
        ref: (6.22)
        editorial:
          change: Индекс момента инерции поперечины в формуле (6.22) не читается; взята нижняя поперечина.
      - text: Для полукруглых поперечин
        formula: R_max * r_axis * (pi / 2 - 1) / (pi + l_post * J_corner / (r_axis * J_post))
        ref: §1.6
    unit: MN*m
    instruction: true
  arm:
    text: Выбираем пролёт, на котором сила изгибает поперечину
    name: расчётный пролёт поперечины
    cases:
      - when: crossbeam == "rounded" and span_rule == "manual"
        text: Принимаем прямой участок поперечины
        formula: l_cross
      - {text: Принимаем расстояние между осями стоек, formula: span}
    symbol: l_р
    unit: m
    instruction: true
  M_cross:
    text: Момент посередине поперечины равен моменту в балке на двух опорах за вычетом {M_0}. Находим его
    name: момент посередине поперечины
    formula: R_max * arm / 4 - M_0
    symbol: M_п
    unit: MN*m
    instruction: true
  M_full: {formula: R_max * span / 4 - M_0, symbol: M'_п, unit: MN*m, hide: true}
  short_span:
    when: arm < span
    editorial: >-
      Правило пособия занижает напряжения в поперечинах. По условиям равновесия сила изгибает поперечину на всём
      пролёте между осями стоек; тогда момент равен {M_full=}, а наименьший запас {n_full=}. Такой расчёт даёт
      span_rule = full.

  # The neutral line, anticlockwise from the top of the right post. The corner's points are listed from
  # the post to the crossbeam (up) and back (down).
  turn: {formula: "points(0 deg, 90 deg, 7)", unit: deg, hide: true}
  x_up: {formula: l_cross / 2 + r_axis * cos(turn), unit: m, hide: true}
  y_up: {formula: l_post / 2 + r_axis * sin(turn), unit: m, hide: true}
  x_down: {formula: l_cross / 2 + r_axis * sin(turn), unit: m, hide: true}
  y_down: {formula: l_post / 2 + r_axis * cos(turn), unit: m, hide: true}
  diagram:
    figure:
      caption: Эпюра изгибающих моментов в станине
      height: 82
      sketch:
        - frame:
            x: join(x_up, 0, -x_down, -x_up, 0, x_down)
            y: join(y_up, max(y_up), y_down, -y_up, -max(y_up), -y_down)
          values: R_max / 2 * max(arm / 2 - abs(join(x_up, 0, x_down, x_up, 0, x_down)), 0) - M_0
          closed: true
          flip: true
          unit: MN*m
          label: M
        - {dimension: [[-span/2, -l_post/4], [span/2, -l_post/4]], side: inside, label: "{span=}"}

  sigma_lower:
    heading: Напряжения и запасы прочности
    text: Напряжение изгиба в нижней поперечине находим
    name: напряжение в нижней поперечине
    formula: M_cross / W_lower
    symbol: σ_1
    unit: MPa
    ref: (6.27)
  sigma_post:
    text: Каждая стойка растянута половиной силы и изогнута моментом {M_0}. Напряжение в ней находим
    name: напряжение в стойке
    formula: R_max / (2 * F_post) + M_0 / W_post
    symbol: σ_2
    unit: MPa
    ref: (6.28)
  sigma_upper:
    text: Напряжение изгиба в верхней поперечине находим
    name: напряжение в верхней поперечине
    formula: M_cross / W_upper
    symbol: σ_3
    unit: MPa
    ref: (6.29)
  n_lower:
    text: Запас прочности нижней поперечины находим
    name: запас прочности нижней поперечины
    formula: sigma_u / sigma_lower
    symbol: n_1
    ref: (1.2)
  n_post:
    text: Запас прочности стойки находим
    name: запас прочности стойки
    formula: sigma_u / sigma_post
    symbol: n_2
    ref: (1.2)
  n_upper:
    text: Запас прочности верхней поперечины находим
    name: запас прочности верхней поперечины
    formula: sigma_u / sigma_upper
    symbol: n_3
    ref: (1.2)
  n_min:
    text: Прочность станины определяет наименьший из запасов
    name: наименьший запас прочности
    formula: min(n_lower, n_post, n_upper)
  strength_ok:
    text: Сравниваем его с допустимым
    name: прочность станины
    check: n_min >= n_allow
    pass: Прочность станины достаточна.
    fail: Прочность станины недостаточна.
  n_full: {formula: "min(n_post, sigma_u * min(W_lower, W_upper) / M_full)", symbol: n'_min, hide: true}

find: [M_0, n_lower, n_post, n_upper]

conclusion:
  - {text: "Все запасы не ниже допустимого {n_allow=}: прочность станины достаточна.", when: strength_ok}
  - text: "Наименьший запас ниже допустимого {n_allow=}: прочность станины недостаточна."
    when: not strength_ok
  - {text: Самое слабое место — нижняя поперечина., when: n_min == n_lower}
  - {text: Самое слабое место — стойки., when: n_min == n_post}
  - {text: Самое слабое место — верхняя поперечина., when: n_min == n_upper}

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что называют прочностью детали и какие её виды различают?
      - Для чего служат станины рабочих клетей и какими они бывают?
      - В чём достоинства и недостатки станин открытого и закрытого типа?
      - Где лежат опасные сечения закрытой станины и как они нагружены?

variants:
  ref: табл. 6.1
  editorial: >-
    Последняя цифра могла потеряться: в варианте 3 у {b_post}, {h_upper}, {h_nut}, {D_nut}, {d_hole} и {b_corner};
    в вариантах 4 и 5 у {B_window}; в варианте 6 у {b_lower} и {b_corner}; в варианте 7 у {b_post}, {h_nut},
    {D_nut}, {d_hole} и {h_corner}.
  table: |
    N  | R_max, MN | b_lower, m | h_lower, m | h_post, m | b_post, m | h_upper, m | b_upper, m | h_nut, m | D_nut, m | d_hole, m | b_corner, m | h_corner, m | B_window, m | H_window, m | r_corner, m
    1  | 17        | 0,8        | 1,2        | 0,85      | 0,8       | 1,3        | 1,8        | 0,9      | 0,9      | 0,6       | 0,8         | 1,0         | 1,8         | 6,5         | 0,4
    2  | 15        | 0,82       | 1,22       | 0,875     | 0,82      | 1,35       | 1,85       | 0,9      | 0,9      | 0,6       | 0,8         | 1,05        | 1,85        | 6,65        | 0,4
    3  | 20        | 0,84       | 1,25       | 0,9       | 0,8       | 1,3        | 1,9        | 0,9      | 0,9      | 0,6       | 0,8         | 1,05        | 1,9         | 6,8         | 0,42
    4  | 30        | 0,88       | 1,3        | 0,95      | 0,85      | 1,45       | 2,0        | 1,0      | 1,0      | 0,65      | 0,88        | 1,1         | 1,9         | 7,15        | 0,45
    5  | 30        | 0,92       | 1,35       | 1,0       | 0,9       | 1,5        | 2,05       | 1,05     | 1,05     | 0,7       | 0,9         | 1,15        | 2,0         | 7,5         | 0,48
    6  | 35        | 0,9        | 1,45       | 1,02      | 0,95      | 1,55       | 2,2        | 1,1      | 1,1      | 0,7       | 0,9         | 1,2         | 2,15        | 7,8         | 0,48
    7  | 20        | 0,76       | 1,15       | 0,8       | 0,75      | 1,25       | 1,7        | 0,8      | 0,8      | 0,5       | 0,75        | 0,9         | 1,7         | 6,2         | 0,38
    8  | 13        | 0,72       | 1,05       | 0,75      | 0,72      | 1,15       | 1,6        | 0,8      | 0,8      | 0,5       | 0,7         | 0,9         | 1,65        | 5,85        | 0,35
    9  | 14,5      | 0,64       | 1,0        | 0,65      | 0,65      | 1,05       | 1,45       | 0,7      | 0,7      | 0,5       | 0,65        | 0,8         | 1,45        | 5,2         | 0,32
    10 | 10        | 0,6        | 0,9        | 0,65      | 0,6       | 1,0        | 1,35       | 0,7      | 0,7      | 0,45      | 0,6         | 0,75        | 1,35        | 4,85        | 0,3

# The proportions are those of the variants. A drawn housing is strong by either rule for the span.
random:
  draw:
    B_window: {range: 1.45 .. 2.1, step: 0.05}
    H_window: {range: B_window * 3.5 .. B_window * 3.7, step: 0.05}
    r_corner: {range: B_window * 0.21 .. B_window * 0.24, step: 0.01}
    b_lower: {range: B_window * 0.42 .. B_window * 0.47, step: 0.01}
    h_lower: {range: B_window * 0.64 .. B_window * 0.7, step: 0.01}
    h_post: {range: B_window * 0.45 .. B_window * 0.5, step: 0.01}
    b_post: {range: B_window * 0.42 .. B_window * 0.46, step: 0.01}
    h_upper: {range: B_window * 0.7 .. B_window * 0.76, step: 0.01}
    b_upper: {range: B_window * 0.97 .. B_window * 1.05, step: 0.01}
    D_nut: {range: B_window * 0.48 .. B_window * 0.53, step: 0.01}
    h_nut: {range: B_window * 0.48 .. B_window * 0.53, step: 0.01}
    d_hole: {range: B_window * 0.31 .. B_window * 0.35, step: 0.01}
    b_corner: {range: B_window * 0.42 .. B_window * 0.46, step: 0.01}
    h_corner: {range: B_window * 0.54 .. B_window * 0.58, step: 0.01}
    R_max: {range: B_window^2 * 3.8 MPa .. B_window^2 * 5.6 MPa, step: 0.1}
  require:
    - {that: n_full >= n_allow}

examples:
  - name: пример из пособия
    ref: §1.6
    variant: 1
    printed:
      F_lower: 0.96 m^2
      J_lower: 0.115 m^4
      Y_lower: 0.6 m
      W_lower: 0.192 m^3
      F_post: 0.68 m^2
      J_post: 0.041 m^4
      Y_post: 0.425 m
      W_post: 0.096 m^3
      F_upper: 1.29 m^2
      S_upper: 0.893 m^3
      Y_upper: 0.692 m
      J_upper: 0.19 m^4
      W_upper:
        value: 0.275 m^3
        right: 0.272 m^3
        why: В формулу подставлен округлённый момент инерции 0,19 м⁴.
      F_corner: 0.8 m^2
      J_corner: 0.067 m^4
      Y_corner: 0.5 m
      W_corner: 0.133 m^3
      l_cross: 1.85 m
      l_post: 6.992 m
      M_0:
        value: 0.464 MN*m
        right: 0.478 MN*m
        why: "Ошибка счёта: даже округлённые числа самого примера дают 0,475 МН·м."
      sigma_lower: 38.5 MPa
      sigma_post: {value: 17.3 MPa, right: 17.46 MPa, why: Следствие ошибки в моменте M₀.}
      sigma_upper:
        value: 30.1 MPa
        right: 27.1 MPa
        why: Подставлен момент сопротивления 0,246 м³, хотя выше найдено 0,275 м³.
      n_lower: 15.6
      n_post: {value: 34.7, right: 34.4, why: Следствие ошибки в моменте M₀.}
      n_upper: {value: 19.9, right: 22.1, why: Следствие ошибки в напряжении σ₃.}
  - {name: расточка шире нижней поперечины, set: {lower_section: bored}, refused: true}
  - {name: закругления не помещаются между стойками, set: {r_corner: 1.33}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 4
    set: {D_nut: 0.93, h_nut: 1.07}
    expect:
      F_corner: 0.9680 m^2
      Y_post: 0.4750 m
      Y_corner: 0.5500 m
      W_corner: 0.177467 m^3
      J_upper: 0.301616 m^4
      x_up: "[1.425, 1.40967, 1.36471, 1.2932, 1.200, 1.09147, 0.9750] m"
      y_up: "[3.82967, 3.94614, 4.05467, 4.14787, 4.21938, 4.26433, 4.27967] m"
      x_down: "[0.9750, 1.09147, 1.200, 1.2932, 1.36471, 1.40967, 1.425] m"
      y_down: "[4.27967, 4.26433, 4.21938, 4.14787, 4.05467, 3.94614, 3.82967] m"
      F_lower: 1.144 m^2
      J_lower: 0.161113 m^4
      l_post: 7.65934 m
      M_0: 0.859753 MN*m
      M_cross: 13.7652 MN*m
      n_lower: 10.804
      n_post: 23.7151
      n_upper: 17.3136
      n_min: 10.804
      n_full: 7.24924
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 4
    set: {span_rule: full}
    expect:
      F_lower: 1.144 m^2
      J_lower: 0.161113 m^4
      l_post: 7.67399 m
      M_0: 0.876938 MN*m
      M_cross: 20.4981 MN*m
      n_lower: 7.25532
      n_post: 23.5898
      n_upper: 11.0516
      n_min: 7.25532
      n_full: 7.25532
      strength_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 9
    set: {crossbeam: rectangular, lower_section: bored, b_lower: 1.37, h_lower: 1.13, D_nut: 0.76}
    expect:
      F_lower: 0.8011 m^2
      J_lower: 0.0868541 m^4
      l_post: 6.3779 m
      M_0: 0.203187 MN*m
      M_cross: 7.40931 MN*m
      n_lower: 11.4579
      n_post: 27.7791
      n_upper: 11.1114
      n_min: 11.1114
      n_full: 11.1114
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 2
    set: {crossbeam: semicircular}
    expect:
      F_lower: 1.0004 m^2
      J_lower: 0.124083 m^4
      l_post: 5.25286 m
      M_0: 1.20999 MN*m
      M_cross: 9.00876 MN*m
      n_lower: 13.5478
      n_post: 27.2518
      n_upper: 20.5776
      n_min: 13.5478
      n_full: 13.5478
      strength_ok: true

invariants:
  - name: при полном пролёте моменты удовлетворяют условию равновесия
    set: {span_rule: full}
    holds: M_cross + M_0 == R_max * span / 4
  - name: в раме с закруглениями углы поворота на четверти контура в сумме равны нулю
    when: crossbeam != "rectangular"
    holds: >-
      M_0 * l_post / (2 * J_post)
      == integral(R_max / 2 * r_axis * (1 - cos(a)) - M_0, a, 0, 90 deg) * r_axis / J_corner
      + integral(R_max / 2 * (r_axis + x) - M_0, x, 0, l_cross / 2) / J_upper
    tolerance: 1e-6
  - name: в прямоугольной раме углы поворота на четверти контура в сумме равны нулю
    set: {crossbeam: rectangular}
    holds: M_0 * l_post / (2 * J_post) == integral(R_max / 2 * x - M_0, x, 0, span / 2) / J_lower
    tolerance: 1e-6
  - name: при наибольшем закруглении момент тот же, что у полукруглой поперечины
    set: {crossbeam: semicircular, span_rule: full}
    change: {crossbeam: rounded, r_corner: 0.499999 * span}
    holds: new(M_0) == M_0
    tolerance: 1e-4
  - name: чем жёстче стойки, тем больший момент они воспринимают
    ranges: {b_post: 0.4 .. 1.5}
    change: {b_post: 1.1 * b_post}
    holds: new(M_0) > M_0

errata:
  - ref: §1.6, (6.6) и (6.14)
    printed: Hг·Dг²
    right: Dг·Hг²
    why: Это удвоенный статический момент расточки. Ошибка не видна, так как во всех вариантах Hг = Dг.
  - ref: §1.6, момент M₀ при полукруглой поперечине
    printed: в знаменателе стоит сумма l₂/J₂ + J₄/r
    right: произведение (l₂/J₂)·(J₄/r)
    why: Слагаемые имеют разную размерность, а произведение получается из формулы (6.23) при l₁ = 0.
  - ref: §1.6, (6.27) и (6.29), полукруглая поперечина
    printed: пролёт l₁ при любой форме станины
    right: расстояние между осями стоек
    why: У полукруглой поперечины l₁ = 0, и момент получился бы отрицательным.
    steps: [arm, M_cross]
  - ref: §1.6, (6.27) и (6.29), закруглённые углы
    printed: пролётом служит только прямой участок l₁
    why: >-
      Равновесие требует всего расстояния между осями стоек. В варианте 1 получается 38,5 МПа вместо 56,2 МПа, а
      варианты 3–7 и 9 проходят проверку только по правилу пособия. Оно сохранено; верный расчёт даёт span_rule =
      full.
  - ref: §1.6, пример
    printed: H₃ = 1,9 м; F₂ = 0,8·0,8; произведение 1,8·0,9 в F₃
    right: H₃ = 1,3 м; 0,85·0,8; 0,9·0,9
    why: Только так получаются напечатанные площади 0,68 и 1,29 м².
  - ref: §1.6, пример
    printed: предел прочности стали 35Л равен 600 МПа
    why: В §1.3 для этой стали дано 500–550 МПа. Значение примера сохранено.
