format: 1
title: Расчёт на прочность и жёсткость станины Г-образного каландра
section: §3.3
aim: Проверить прочность и жёсткость замкнутой рамы каландра и оценить влияние перемычки.
statement: >-
  Станина каландра — замкнутая Г-образная рама коробчатого сечения: KB и AC — стойки, остальные участки — ригели.
  Валки раздвигают её горизонтальными силами {P_h} и вертикальными силами {P_v}. Раскрыть статическую
  неопределимость, разрезав раму в сечении D и разделив силу {P_h} между краями разреза поровну. Построить эпюру
  изгибающих моментов, проверить прочность и жёсткость рамы и сравнить расчёты с перемычкой FC и без неё.
include: [polymer-rolls/parts/manual, common/series]

functions:
  onward(m): {formula: "join(slice(m, 2, -1), m[1])"}
  # The Mohr product of two diagrams that are linear between the nodes.
  mohr(a, b, flex):
    formula: sum(flex * (a * (2 * b + onward(b)) + onward(a) * (b + 2 * onward(b)))) / 6

given:
  P_h: {}
  P_v: {}
  l: {}
  tie: {}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 35, range: 30 .. 70, above: 0}
  f_allow: {symbol: "[Δ]"}

steps:
  scheme:
    heading: Расчётная схема
    text: >-
      Замкнутая рама трижды статически неопределима. Разрезаем её в сечении D и к обоим краям разреза
      прикладываем продольную силу {X1}, поперечную силу {X2} и момент {X3}; силу {P_h} делим между краями
      поровну. Перемычка FC добавляет четвёртую неизвестную {X4}. Стойки имеют сечение 1, ригели — сечение 2.
      В перемещениях учитываем только изгиб.
    figure:
      caption: Схема нагружения рамы, основная система (неизвестные показаны на верхнем краю разреза) и сечение
      task: true
      height: 72
      sketch:
        - {polygon: {x: nodes.x, y: nodes.y}, style: bold, fill: none}
        - {line: [[1.2, 1], [1.2, -1]], style: dashed}
        - {point: [nodes.x, nodes.y], label: [D, E, F, G, K, T, B, R, A, C, S]}
        - {force: [0, 0], direction: left, label: "{P_h}"}
        - {force: [3.2, 0], direction: right, style: pull, label: "{P_h}"}
        - {force: [2.2, 1], direction: up, label: "{P_v}"}
        - {force: [2.2, -3.2], direction: down, style: pull, label: "{P_v}"}
        - {dimension: [[0, 1], [1.2, 1]], side: above, label: "1,2{l}"}
        - {dimension: [[[1.2, 2.2], 1], [[2.2, 3.2], 1]], side: above, label: "{l}"}
        - {dimension: [[0, [-1, 0]], [0, [0, 1]]], side: left, label: "{l}"}
        - {dimension: [[1.2, -3.2], [0, -1]], side: left, label: "2,2{l}"}
        - line: {x: [6, 6, 9.2, 9.2, 7.2, 7.2, 6, 6], y: [0.3, 1, 1, -3.2, -3.2, -1, -1, -0.8]}
          style: bold
        - {force: [6, 0.3], direction: down, style: pull, label: "{X1}"}
        - {force: [6, 0.3], direction: left, style: pull, label: "{X2}"}
        - {moment: [6, 0.3], style: counterclockwise, offset: 4, label: "{X3}"}
        - {force: [7.2, 1], direction: down, style: pull, label: "{X4}"}
        - {force: [7.2, -1], direction: up, style: pull}
        - {rect: [[10.6, -2.2], [12, 0]], fill: hatch}
        - {rect: [[10.9, -1.9], [11.7, -0.3]]}
        - {dimension: [[10.6, -2.2], [12, -2.2]], side: below, offset: 5, label: B}
        - {dimension: [[12, -2.2], [12, 0]], side: right, offset: 5, label: H}
        - {dimension: [[10.6, 0], [10.9, 0]], side: above, offset: 5, label: δ}
    editorial: >-
      Рис. 3.7–3.15 в нашей копии пособия утрачены. Очертание рамы восстановлено по уравнениям моментов на
      участках и подтверждается напечатанными коэффициентами. Сечение перемычки не задано, и она считается
      нерастяжимой.
    assumed: Перемычку считаем нерастяжимой.
  m3: {formula: 0 * nodes.x - 1, symbol: m_3, hide: true}
  unit_diagrams:
    text: >-
      Строим в основной системе эпюры от каждой единичной неизвестной и от единичных пар горизонтальных и
      вертикальных сил. Ординаты откладываем со стороны сжатых волокон; их значения во всех узлах сведены
      ниже в таблицу моментов.
    figure:
      caption: Единичные эпюры моментов (плечи в долях {l})
      panels:
        - sketch:
            - frame: {x: nodes.x, y: nodes.y}
              values: m1 / l
              closed: true
              mark: extremes
              label: "{m1}"
            - frame: {x: nodes.x + 6, y: nodes.y}
              values: m2 / l
              closed: true
              mark: extremes
              label: "{m2}"
            - frame: {x: nodes.x + 12, y: nodes.y}
              values: m3
              closed: true
              mark: extremes
              label: "{m3}"
        - sketch:
            - frame: {x: nodes.x, y: nodes.y}
              values: m4 / l
              closed: true
              mark: extremes
              label: "{m4}"
            - frame: {x: nodes.x + 6, y: nodes.y}
              values: mh / l
              closed: true
              mark: extremes
              label: "{mh}"
            - frame: {x: nodes.x + 12, y: nodes.y}
              values: mv / l
              closed: true
              mark: extremes
              label: "{mv}"

  ring: {include: polymer-rolls/parts/frame-ring}

  s_bar: {formula: abs(onward(x) - x) + abs(onward(y) - y), symbol: s, unit: m, hide: true}
  J_bar: {formula: nodes.post * J_post + (1 - nodes.post) * J_beam, symbol: J_уч, unit: m^4, hide: true}
  M_bar: {formula: (M_nodes + onward(M_nodes)) / 2, symbol: M_ср, unit: kN*m, hide: true}
  flex: {formula: s_bar / (E * J_bar), unit: 1/(N*m), hide: true}
  theta:
    heading: Проверка эпюры, прочности и жёсткости
    text: >-
      Контур замкнут, поэтому углы изгиба его участков в сумме равны нулю. Угол участка длиной {s_bar} находим
      по среднему моменту {M_bar}
    name: углы изгиба участков
    formula: M_bar * s_bar / (E * J_bar)
    labels: [DE, EF, FG, GK, KT, TB, BR, RA, AC, CS, SD]
    digits: 4
    ref: §3.3
  theta_plus:
    text: Складываем положительные углы
    name: сумма положительных углов
    formula: sum(max(theta, 0))
    symbol: θ_пол
    digits: 4
    ref: §3.3
  theta_minus:
    text: Складываем отрицательные углы
    name: сумма отрицательных углов
    formula: sum(min(theta, 0))
    symbol: θ_отр
    digits: 4
    ref: §3.3
  closing_ok:
    text: Суммы должны совпасть по модулю
    name: деформационная проверка эпюры
    check: theta_plus == abs(theta_minus)
    pass: Эпюра построена верно.
    fail: Эпюра построена неверно.
    ref: §3.3
  strength_ok:
    text: Наибольшее напряжение сравниваем с допускаемым
    name: прочность рамы
    check: max(sigma_post, sigma_beam) <= sigma_allow
    pass: Прочность рамы обеспечена.
    fail: Прочность рамы не обеспечена.
    ref: §3.3.1
  stiffness_ok:
    text: Наибольшее раскрытие рамы сравниваем с допускаемым
    name: жёсткость рамы
    check: max(abs(f_h), abs(f_v)) <= f_allow
    pass: Жёсткость рамы обеспечена.
    fail: Жёсткость рамы не обеспечена.
    ref: §3.3.2

  influence:
    heading: Влияние перемычки
    text: Чтобы оценить перемычку, повторяем расчёт для второй схемы. Коэффициенты уравнений остаются прежними.
  tied:
    when: tie == "none"
    use: polymer-rolls/parts/frame-ring
    same: [P_h, P_v, l]
    with: {tie: rigid, frame: frame}
    take: needed
    symbols: {m1: m_1, m2: m_2, m4: m_4, mh: m_г, mv: m_в}
    index: п
  free:
    when: tie == "rigid"
    use: polymer-rolls/parts/frame-ring
    same: [P_h, P_v, l]
    with: {tie: none, frame: frame}
    take: needed
    symbols: {m1: m_1, m2: m_2, m4: m_4, mh: m_г, mv: m_в}
    index: б
  M_max_both:
    cases:
      - {when: tie == "none", formula: "[M_max, tied.M_max]"}
      - {formula: "[free.M_max, M_max]"}
    symbol: M_max
    unit: kN*m
    labels: [б, п]
    hide: true
  f_h_both:
    cases:
      - {when: tie == "none", formula: "[f_h, tied.f_h]"}
      - {formula: "[free.f_h, f_h]"}
    symbol: Δ_гор
    unit: mm
    hide: true
  f_v_both:
    cases:
      - {when: tie == "none", formula: "[f_v, tied.f_v]"}
      - {formula: "[free.f_v, f_v]"}
    symbol: Δ_верт
    unit: mm
    labels: [б, п]
    hide: true
  comparison:
    table:
      caption: Рама без перемычки (б) и с перемычкой (п)
      columns: [M_max_both, f_h_both, f_v_both]
  M_drop:
    when: M_max > 0
    text: Находим, на какую долю перемычка снижает наибольший момент
    name: снижение наибольшего момента
    formula: 1 - M_max_both[2] / M_max_both[1]
    symbol: ε_M
    unit: "%"
    ref: §3.3.3
  f_drop:
    when: f_v_both[1] != 0
    text: То же находим для вертикального раскрытия рамы
    name: снижение вертикального раскрытия
    formula: 1 - abs(f_v_both[2] / f_v_both[1])
    symbol: ε_Δ
    unit: "%"
    ref: §3.3.3
  weak: {formula: "max(sigma_post, sigma_beam) > sigma_allow or max(abs(f_h), abs(f_v)) > f_allow", hide: true}
  H_try:
    when: weak
    heading: Усиление рамы
    text: Увеличиваем высоты обоих сечений в одном отношении. Подбираем высоту сечения ригеля
    name: подбираемая высота сечения
    pick: Ra40
    from: H_beam
    where: sigma_new <= sigma_allow and f_new <= f_allow
    symbol: H
    unit: mm
    ref: §3.3.1
    editorial:
      change: >-
        Пособие утолщает стенку ригеля, но в его примере мало даже сплошного сечения. Здесь увеличивается высота
        сечений.
    instruction: Высоту подбирайте по условию
  H_beam_new:
    text: Назначаем высоту сечения ригеля
    name: принятая высота сечения ригеля
    cases:
      - when: weak
        text: увеличиваем её
        formula: H_try
      - text: оставляем заданную
        formula: H_beam
    symbol: H_2у
    unit: mm
    ref: §3.3.1
  H_post_new:
    text: Находим высоту сечения стойки
    name: принятая высота сечения стойки
    cases:
      - when: weak
        text: увеличиваем её
        formula: round_up(H_post * H_try / H_beam, 10 mm)
      - text: оставляем заданную
        formula: H_post
    symbol: H_1у
    unit: mm
    ref: §3.3.1
  stronger:
    when: weak
    heading: Расчёт усиленной рамы
    use: polymer-rolls/parts/frame-ring
    same: [P_h, P_v, l, tie, E, B_post, t_post, B_beam, t_beam]
    with: {H_post: H_post_new, H_beam: H_beam_new}
    symbols: {m1: m_1, m2: m_2, m4: m_4, mh: m_г, mv: m_в}
    index: у
  sigma_new:
    when: weak
    text: Выбираем наибольшее напряжение
    name: наибольшее напряжение после усиления
    formula: max(stronger.sigma_post, stronger.sigma_beam)
    symbol: σ_у
    unit: MPa
    ref: §3.3.1
  f_new:
    when: weak
    text: Выбираем наибольшее раскрытие рамы
    name: наибольшее раскрытие после усиления
    formula: max(abs(stronger.f_h), abs(stronger.f_v))
    symbol: Δ_у
    unit: mm
    ref: §3.3.2

find: [X1, X2, X3, M_max, sigma_post, sigma_beam, f_h, f_v, H_post_new, H_beam_new]

conclusion:
  - when: strength_ok and stiffness_ok
    text: Прочность и жёсткость рамы обеспечены.
  - when: weak
    text: >-
      Заданные сечения недостаточны. Принимаем {H_post_new=} и {H_beam_new=}; тогда {sigma_new=} и {f_new=}, то
      есть прочность и жёсткость обеспечены.
  - {text: "Перемычка снижает наибольший момент на {M_drop=}.", when: "M_max > 0 and M_drop > 0"}
  - {text: Наибольший момент с перемычкой возрастает., when: "M_max_both[2] > M_max_both[1]"}
  - {text: Горизонтальное раскрытие рамы с перемычкой возрастает., when: "f_h_both[2] > f_h_both[1] > 0"}

random:
  rows:
    - table: |
        l, m
        0.45
        0.5
        0.55
        0.64
    - table: |
        E, MPa | sigma_allow, MPa
        130000 | 35
        130000 | 40
        140000 | 45
  draw:
    P_h: {range: 400 kN/m * l .. 750 kN/m * l, step: 5}
    P_v: P_h
    tie: [none, none, rigid]
    B_post: {range: 0.42 * l .. 0.52 * l, step: 0.01}
    B_beam: B_post
    t_post: {range: 0.07 * l .. 0.1 * l, step: 0.005}
    t_beam: t_post
    H_beam: {range: 0.56 * l .. 0.72 * l, step: 0.01}
    H_post: {range: H_beam .. H_beam * 1.2, step: 0.01}
  require:
    - {that: "0.6 * sigma_allow <= max(sigma_post, sigma_beam) <= 1.4 * sigma_allow"}
  failing: {share: 30 %, checks: [strength_ok, stiffness_ok]}

instructions:
  - >-
    Направления неизвестных примите по рисунку. В перемещениях учитывайте только изгиб, перемычку считайте
    нерастяжимой.
  - >-
    Коэффициенты уравнений и раскрытия {f_h} и {f_v} находите перемножением своих эпюр, сохраняя пять значащих
    цифр. Числа примера из §3.3 для сверки непригодны: он даёт другие перемещения.
  - >-
    Напряжения по формуле (3.19) проверяйте на всех участках рамы, а не только в сечениях B и E. Перенапряжение
    не допускается.
  - >-
    Если прочность или жёсткость недостаточна, подберите высоту сечения ригеля {H_try}, а высоту {H_post_new}
    увеличивайте в том же отношении, округляя вверх до 10 мм. Иначе оставьте заданные высоты.

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главе 3 и
    приложению В один номер варианта означает одни и те же вальцы и один каландр.
  table: |
    variant | P_h, kN | P_v, kN | l, m | tie   | sigma_allow, MPa | E, MPa | H_post, m | B_post, m | t_post, m | H_beam, m | B_beam, m | t_beam, m
    1       | 340     | 340     | 0.55 | rigid | 35               | 130000 | 0.43      | 0.26      | 0.05      | 0.39      | 0.26      | 0.05
    2       | 375     | 375     | 0.5  | none  | 35               | 130000 | 0.37      | 0.26      | 0.05      | 0.36      | 0.26      | 0.05
    3       | 330     | 330     | 0.64 | none  | 35               | 130000 | 0.45      | 0.27      | 0.06      | 0.41      | 0.27      | 0.06
    4       | 280     | 280     | 0.55 | none  | 35               | 130000 | 0.36      | 0.28      | 0.05      | 0.36      | 0.28      | 0.05
    5       | 265     | 265     | 0.5  | none  | 35               | 130000 | 0.42      | 0.22      | 0.035     | 0.35      | 0.22      | 0.035
    6       | 200     | 200     | 0.45 | none  | 35               | 130000 | 0.29      | 0.22      | 0.04      | 0.29      | 0.22      | 0.04
    7       | 325     | 325     | 0.64 | none  | 35               | 130000 | 0.44      | 0.3       | 0.05      | 0.41      | 0.3       | 0.05
    8       | 210     | 210     | 0.45 | rigid | 35               | 130000 | 0.27      | 0.2       | 0.045     | 0.26      | 0.2       | 0.045
    9       | 340     | 340     | 0.5  | none  | 35               | 130000 | 0.37      | 0.26      | 0.05      | 0.33      | 0.26      | 0.05
    10      | 385     | 385     | 0.64 | none  | 40               | 130000 | 0.49      | 0.3       | 0.045     | 0.45      | 0.3       | 0.045
    11      | 365     | 365     | 0.64 | none  | 35               | 130000 | 0.46      | 0.33      | 0.05      | 0.39      | 0.33      | 0.05
    12      | 275     | 275     | 0.64 | none  | 35               | 130000 | 0.43      | 0.28      | 0.045     | 0.4       | 0.28      | 0.045
    13      | 340     | 340     | 0.64 | none  | 35               | 130000 | 0.48      | 0.29      | 0.045     | 0.45      | 0.29      | 0.045
    14      | 280     | 280     | 0.45 | none  | 35               | 130000 | 0.37      | 0.22      | 0.045     | 0.32      | 0.22      | 0.045
    15      | 330     | 330     | 0.5  | rigid | 45               | 140000 | 0.32      | 0.26      | 0.035     | 0.29      | 0.26      | 0.035
    16      | 325     | 325     | 0.64 | rigid | 35               | 130000 | 0.41      | 0.3       | 0.045     | 0.4       | 0.3       | 0.045
    17      | 290     | 290     | 0.45 | none  | 45               | 140000 | 0.38      | 0.19      | 0.035     | 0.32      | 0.19      | 0.035
    18      | 210     | 210     | 0.45 | none  | 35               | 130000 | 0.36      | 0.19      | 0.04      | 0.31      | 0.19      | 0.04
    19      | 320     | 320     | 0.5  | none  | 45               | 140000 | 0.38      | 0.24      | 0.045     | 0.35      | 0.24      | 0.045
    20      | 285     | 285     | 0.55 | none  | 40               | 130000 | 0.31      | 0.28      | 0.055     | 0.31      | 0.28      | 0.055
    21      | 240     | 240     | 0.45 | none  | 40               | 130000 | 0.32      | 0.21      | 0.04      | 0.29      | 0.21      | 0.04
    22      | 260     | 260     | 0.5  | none  | 40               | 130000 | 0.35      | 0.23      | 0.04      | 0.31      | 0.23      | 0.04
    23      | 235     | 235     | 0.45 | none  | 40               | 130000 | 0.32      | 0.21      | 0.045     | 0.29      | 0.21      | 0.045
    24      | 375     | 375     | 0.5  | none  | 35               | 130000 | 0.35      | 0.26      | 0.05      | 0.35      | 0.26      | 0.05
    25      | 270     | 270     | 0.45 | none  | 40               | 130000 | 0.37      | 0.2       | 0.035     | 0.32      | 0.2       | 0.035
    26      | 290     | 290     | 0.55 | none  | 35               | 130000 | 0.39      | 0.28      | 0.04      | 0.38      | 0.28      | 0.04
    27      | 235     | 235     | 0.45 | rigid | 35               | 130000 | 0.3       | 0.19      | 0.035     | 0.27      | 0.19      | 0.035
    28      | 380     | 380     | 0.64 | none  | 35               | 130000 | 0.43      | 0.29      | 0.055     | 0.39      | 0.29      | 0.055
    29      | 245     | 245     | 0.45 | none  | 35               | 130000 | 0.32      | 0.19      | 0.04      | 0.29      | 0.19      | 0.04
    30      | 450     | 450     | 0.64 | none  | 40               | 130000 | 0.41      | 0.31      | 0.06      | 0.36      | 0.31      | 0.06

examples:
  - name: рама без перемычки
    ref: §3.3–3.3.2
    printed:
      A_post: 74.8e-3
      J_post: 2.13e-3
      W_post: 0.852e-2
      A_beam: 63.8e-3
      J_beam: {value: 1.183e-3, right: 1.181e-3, why: Неточность в последнем знаке.}
      W_beam: {value: 0.592e-2, right: 0.590e-2, why: Неточность перешла из момента инерции.}
      X1: {value: -368, right: 365.5, why: В коэффициенте δ₂₂ участок KT отнесён к ригелям; знак напечатан обратный.}
      X2: {value: -233, right: 235.4, why: В коэффициенте δ₂₂ участок KT отнесён к ригелям; знак напечатан обратный.}
      X3: {value: -129, right: 130.1, why: "Напечатано −0,235·P·l: сказалась ошибка в δ₂₂, а знак обратный."}
      M_E: 274
      M_G:
        value: -177
        right: -168
        why: Участок 2 кончается на −0,321·P·l, а участок 3 начинается с −0,311·P·l; остальное дала ошибка в δ₂₂.
      M_T: {value: 227, right: -223, why: "В начале участка 5 потерян знак: в конце участка 4 стоит −0,412·P·l."}
      M_B: {value: 243, right: 242, why: Сказалась ошибка в коэффициенте δ₂₂.}
      sigma_post: {value: 36.98, right: 36.93, why: "Сказалась ошибка в δ₂₂. Напряжение на 5,5 % выше допускаемого."}
      sigma_beam: {value: 57.9, right: 58.0, why: Сказалась ошибка в коэффициенте δ₂₂.}
      f_h:
        value: 0.111
        right: 0.407
        why: Слагаемые самого пособия дают в сумме 0,43 мм; метод перемещений даёт 0,407 мм.
      f_v: {value: 0.189, right: 0.199, why: Лишние неизвестные взяты неточными и округлёнными.}
      stiffness_ok: {value: true, right: false, why: "Горизонтальное раскрытие 0,407 мм больше допускаемых 0,25 мм."}
  - name: рама с «утолщённым» ригелем
    ref: §3.3.1
    set: {t_beam: 0.055}
    printed:
      A_beam: {value: 75e-3, right: 63.8e-3, why: "Стенка уже имела толщину 0,055 м, и сечение не изменилось."}
      J_beam:
        value: 0.269e-2
        right: 0.118e-2
        why: Сечение не изменилось; подставленные в пособии размеры полости дали бы 0,027·10⁻² м⁴.
      sigma_beam:
        value: 30.2
        right: 58.0
        why: Сечение не изменилось; даже в сплошном ригеле 0,29 × 0,4 м те же усилия дают 42,6 МПа.
      strength_ok: {value: true, right: false, why: "Напряжения 58,0 и 36,9 МПа больше допускаемых 35 МПа."}
  - name: рама с перемычкой
    ref: §3.3.3
    set: {tie: rigid}
    printed:
      X1: {value: 247, right: 211.3, why: "Система решена неверно: даже напечатанные коэффициенты дают 0,232·P."}
      X2: 245
      X3: {value: 161, right: 171.6, why: "Система решена неверно: напечатано 0,292·P·l вместо 0,312·P·l."}
      X4: {value: 176, right: 226.5, why: "Система решена неверно: даже напечатанные коэффициенты дают 0,199·P."}
      M_max: {value: 239, right: 243, why: "Напечатано 0,434·P·l вместо 0,441·P·l из-за неверных лишних неизвестных."}
      f_v: {value: 0.163, right: 0.061, why: Перемещение найдено по неверным лишним неизвестным.}
      M_drop: {value: 13, right: 12, why: Момент найден по неверным лишним неизвестным.}
      f_drop: {value: 14, right: 70, why: Перемещение найдено по неверным лишним неизвестным.}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_h: 370, P_v: 1150, l: 0.48, H_beam: 0.52, B_post: 0.33}
    expect:
      X1: 401.838
      X2: 67.0946
      X3: -46.4613
      M_nodes: [46.4613, 167.467, -63.9919, -256.874, 102.244, -18.7618, 162.341, -196.777, -3.89471, -128.403, 103.056]
      M_D: 46.4613
      M_F: -63.9919
      M_A: -3.89471
      theta_plus: 8.073e-4
      sigma_KB: 26.7169
      sigma_AC: 18.7337
      sigma_EK: 31.5232
      sigma_BA: 23.1714
      sigma_SE: 23.6355
      f_h: -0.0606878
      f_v: 0.214170
      M_drop: 25.0084
      f_drop: 65.5390
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {tie: rigid, P_h: 830, P_v: 420, H_post: 0.62}
    expect:
      X1: 239.808
      X2: 196.501
      X3: 137.138
      X4: -73.9657
      M_nodes: [-137.138, 199.188, 40.9146, -50.2984, 89.4885, -246.837, 137.722, -2.06461, 89.1484, -175.236, -16.9630]
      sigma_KB: 23.1860
      sigma_AC: 16.2945
      sigma_EK: 43.3215
      sigma_BA: 33.1049
      sigma_SE: 37.4956
      f_h: 0.392069
      f_v: -0.0242745
      M_drop: 3.53223
      f_drop: 60.9145
      strength_ok: false
      stiffness_ok: false
  - {name: ненагруженная рама, set: {P_h: 0, P_v: 0}, expect: {M_max: 0, strength_ok: true}}
  - {name: стенки не помещаются в сечении, set: {t_beam: 0.146}, refused: true}
  - {name: стенки не помещаются в сечении, set: {t_post: 0.146}, refused: true}

invariants:
  - name: коэффициенты равны произведениям единичных эпюр
    holds: >-
      d11 == mohr(m1, m1, flex) and d22 == mohr(m2, m2, flex) and d33 == mohr(m3, m3, flex)
      and d44 == mohr(m4, m4, flex) and d12 == mohr(m1, m2, flex) and d13 == mohr(m1, m3, flex)
      and d14 == mohr(m1, m4, flex) and d23 == mohr(m2, m3, flex) and d24 == mohr(m2, m4, flex)
      and d34 == mohr(m3, m4, flex) and d1h == mohr(m1, mh, flex) and d2h == mohr(m2, mh, flex)
      and d3h == mohr(m3, mh, flex) and d4h == mohr(m4, mh, flex) and d1v == mohr(m1, mv, flex)
      and d2v == mohr(m2, mv, flex) and d3v == mohr(m3, mv, flex) and d4v == mohr(m4, mv, flex)
      and dhh == mohr(mh, mh, flex) and dhv == mohr(mh, mv, flex) and dvv == mohr(mv, mv, flex)
    draws: 8
  - name: углы изгиба замкнутого контура в сумме равны нулю
    holds: closing_ok
    draws: 15
  - name: перемещения взаимны
    set: {P_v: 0}
    change: {P_h: 0, P_v: P_h}
    holds: new(f_h) == f_v
    tolerance: 1e-7
    draws: 8
  - name: при тех же сечениях силы не зависят от размера рамы, моменты растут как он, а перемещения как его куб
    change: {l: 2 * l}
    holds: new(X1) == X1 and new(M_max) == 2 * M_max and new(f_h) == 8 * f_h and new(f_v) == 8 * f_v
    tolerance: 1e-7
    draws: 8
  - name: перемычка не увеличивает работу распорных усилий
    holds: P_h * f_h_both[2] + P_v * f_v_both[2] <= P_h * f_h_both[1] + P_v * f_v_both[1]
    draws: 15

errata:
  - ref: §3.3, коэффициент δ₂₂
    printed: 25,9 и 21,5
    right: 25,55 и 21,85
    why: >-
      Участок KT отнесён здесь к ригелям, а в остальных коэффициентах — к стойкам. Прочие читаемые коэффициенты
      сходятся с точностью 0,5 %.
  - ref: §3.3, лишние неизвестные
    printed: x₁, x₂ и x₃ отрицательны
    right: они положительны
    why: В уравнения моментов само пособие подставляет их положительными.
  - ref: §3.3, моменты на участках 3 и 6
    printed: нет слагаемых от нагрузки
    right: нужно добавить P·z₃ и P·z₆
    why: Без них не получаются напечатанные значения на концах участков.
  - ref: §3.3, участки 2, 5 и 8
    printed: −0,321·P·l в конце участка 2; +0,412·P·l в начале участка 5; длина участка 8 равна l
    right: −0,311·P·l; −0,412·P·l; 2,2·l (в числах пособия)
    why: Момент в узлах должен быть непрерывен.
  - ref: табл. 3.1
    printed: B₁ = 0,390 м
    right: 0,29 м
    why: Только при этой ширине получаются напечатанные площадь, момент инерции и момент сопротивления.
  - ref: табл. 3.1
    printed: толщина стенки сечения 2 равна 0,05 м
    right: 0,055 м
    why: Только при этой толщине получаются напечатанные площадь, момент инерции и момент сопротивления.
  - ref: §3.3.1, сечение B
    printed: напряжение 36,98 МПа принято при допускаемом 35 МПа
    right: условие прочности не выполнено
    why: Перенапряжение составляет 5,5 %.
  - ref: §3.3.2
    printed: l = 0,555 м
    right: 0,55 м, как в §3.3.1
    why: Число 0,555 — это отношение моментов инерции ригеля и стойки.
  - ref: §3.3.3
    printed: коэффициенты δ₄₂ и δ₄₃ отрицательны
    right: они положительны
    why: К ним применимо то же правило знаков, что к δ₂₃ и δ₃₃.
