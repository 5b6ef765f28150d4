format: 1
title: Расчёт болтов, пальца и головок шатуна
section: разд. «Расчёт болтов и пальцев шатунов», «Расчёт давлений в опорных головках шатуна»
ref: разд. «Болты и пальцы шатунов»
statement: >-
  Проверить болты крышки шатуна, его палец с гнёздами и давления в головках. Диаметр пальца равен {d_pin} =
  2·{r_B}.
include: [crank-press/parts/moving-parts, common/sections, crank-press/parts/catalogue]

given:
  P_nom: {}
  P_blank:
    name: усилие вырубки (0, если вырубки нет)
    symbol: P_в
    unit: MN
    default: 1
    range: 0 .. 3
    min: 0
  R: {}
  L: {range: 250 .. 1000}
  n_strokes: {}
  p_use: {}
  alpha_work: {}
  r_A: {}
  r_B: {}
  l_A: {}
  l_B: {name: длина опоры малой головки, unit: mm, default: 150, range: 70 .. 250, above: 0}
  b_seat: {name: ширина гнезда пальца, symbol: b, unit: mm, default: 80, range: 35 .. 120, above: 0}
  small_end: {name: малая головка, choices: {cylinder: цилиндрическая, ball: шаровая}}
  n_bolts: {name: число болтов, symbol: z, default: 4, range: 2 .. 4, above: 0, integer: true}
  d_bolt: {name: наружный диаметр резьбы болта, symbol: d_б, unit: mm, default: 36, range: 15 .. 60, above: 0}
  pitch_bolt: {name: шаг резьбы болта, symbol: S, unit: mm, default: 4, range: 2 .. 6, above: 0}
  sigma_bolt_allow:
    name: допускаемое напряжение в болтах
    symbol: "[σ_р]"
    unit: MPa
    default: 140
    range: 100 .. 250
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  sigma_pin_allow:
    name: допускаемое напряжение изгиба пальца
    symbol: "[σ_и]"
    unit: MPa
    default: 200
    range: 160 .. 250
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  sigma_seat_allow:
    name: допускаемое напряжение смятия гнёзд
    symbol: "[σ_см]"
    unit: MPa
    default: 100
    range: 80 .. 120
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  q_allow:
    name: допускаемое давление в головках
    symbol: "[q]"
    unit: MPa
    default: 8
    range: 6 .. 10
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  qV_allow:
    name: допускаемый показатель нагрева
    symbol: "[qV]"
    unit: MPa*m/s
    default: 1.5
    range: 1 .. 2
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

require:
  - {that: d1_bolt > 0, else: шаг резьбы слишком велик для этого диаметра болта}

steps:
  m_moving:
    heading: Болты крышки
    text: На болтах крышки висят ползун, верхняя часть штампа и весь шатун
    name: масса подвижных частей
    formula: m_slide + m_rod + m_die
    symbol: m_п
    unit: kg
  P_bolts:
    text: >-
      При сколе металла шатун растягивается силой, равной 0,3 усилия вырубки. Болты рассчитываем на большую из
      двух нагрузок
    name: нагрузка на болты
    formula: max(G_design, 0.3 * P_blank)
    symbol: P_б
    unit: kN
  d1_bolt:
    text: Опасное сечение болта проходит по внутреннему диаметру резьбы
    name: внутренний диаметр резьбы
    formula: d_bolt - 0.9 * pitch_bolt
    symbol: d_1
    unit: mm
  sigma_bolt:
    text: С учётом затяжки, которая увеличивает нагрузку на 25 %, напряжение в болтах равно
    name: напряжение в болтах
    formula: 1.25 * 4 * P_bolts / (n_bolts * pi * d1_bolt^2)
    symbol: σ_р
    unit: MPa
  ok_bolts:
    text: Проверяем условие прочности
    name: прочность болтов
    check: sigma_bolt <= sigma_bolt_allow
    pass: Прочность болтов обеспечена.
    fail: "Прочность болтов не обеспечена: нужно увеличить их диаметр или число."
  d1_need:
    formula: d1_bolt * sqrt(sigma_bolt / sigma_bolt_allow)
    unit: mm
    hide: true
  has_bolt: {formula: d1_need <= max(bolts.d - 0.9 * bolts.S), hide: true}
  bolt_next:
    text: Подбираем болты большего диаметра
    name: резьба болтов
    when: not ok_bolts and has_bolt
    pick: bolts
    where: bolt_next.d - 0.9 * bolt_next.S >= d1_need
  d_pin:
    heading: Палец
    text: Диаметр пальца равен диаметру малой головки
    name: диаметр пальца
    formula: 2 * r_B
    symbol: d
    unit: mm
  L_pin:
    text: >-
      Палец рассматриваем как балку на двух опорах, отстоящих от краёв гнёзд на треть их ширины. Её пролёт
      равен
    name: пролёт пальца
    formula: l_B + 2 * b_seat / 3
    symbol: L_п
    unit: mm
    editorial:
      change: Формула пролёта в доступном тексте читается неуверенно.
    instruction: true
  scheme:
    figure:
      caption: Расчётная схема пальца
      task: true
      height: 35
      sketch:
        - {shaft: [-l_B/2 - b_seat, l_B/2 + b_seat], diameter: d_pin, fill: grey}
        - {axis: [[-l_B/2 - b_seat, 0], [l_B/2 + b_seat, 0]]}
        - {load: [[-l_B/2, r_B], [l_B/2, r_B]], label: "{P_nom}"}
        - {support: [-L_pin/2, -r_B]}
        - {support: [L_pin/2, -r_B], style: roller}
        - {dimension: [[-l_B/2, r_B], [l_B/2, r_B]], side: above, label: "{l_B=}"}
        - {dimension: [[l_B/2, r_B], [l_B/2 + b_seat, r_B]], side: above, label: "{b_seat=}"}
        - {dimension: [[-L_pin/2, -r_B], [L_pin/2, -r_B]], side: below, label: "{L_pin=}"}
        - {dimension: [[-l_B/2 - b_seat, -r_B], [-l_B/2 - b_seat, r_B]], side: left, label: "{d_pin=}"}
  M_pin:
    text: Нагрузка распределена по длине головки, и посередине пальца действует момент
    name: изгибающий момент в пальце
    formula: P_nom / 2 * (L_pin / 2 - l_B / 4)
    symbol: M_и
    unit: kN*m
  sigma_pin:
    text: Он вызывает напряжение изгиба
    name: напряжение изгиба в пальце
    formula: M_pin / shaft_W(d_pin)
    symbol: σ_и
    unit: MPa
  sigma_seat:
    text: Два гнезда пальца работают на смятие
    name: напряжение смятия гнёзд
    formula: P_nom / (2 * 0.75 * d_pin * b_seat)
    symbol: σ_см
    unit: MPa
  ok_pin:
    text: Проверяем палец и его гнёзда
    name: прочность пальца и гнёзд
    check: sigma_pin <= sigma_pin_allow and sigma_seat <= sigma_seat_allow
    pass: Прочность пальца и гнёзд обеспечена.
    fail: Прочность пальца или гнёзд не обеспечена.
  d_pin_next:
    text: Увеличиваем диаметр пальца
    name: увеличенный диаметр пальца
    when: not ok_pin
    pick: Ra40
    from: d_pin
    where: M_pin / shaft_W(d_pin_next) <= sigma_pin_allow and sigma_seat * d_pin / d_pin_next <= sigma_seat_allow
    symbol: d′
    unit: mm
  w:
    heading: Давления в головках
    text: Нагрузка действует кратковременно, поэтому давления умножают на долю оборота, пройденную под нагрузкой
    name: доля оборота под нагрузкой
    formula: alpha_work / 360 deg
    ref: разд. «Давления в головках»
  q_big:
    text: В большой головке давление равно
    name: давление в большой головке
    formula: w * P_nom / (2 * r_A * l_A)
    symbol: q_A
    unit: MPa
    ref: разд. «Давления в головках»
  q_small:
    text: Находим давление в малой головке
    name: давление в малой головке
    cases:
      - when: small_end == "cylinder"
        text: Для цилиндрической головки
        formula: w * P_nom / (d_pin * l_B)
      - text: Для шаровой головки
        formula: w * P_nom / (d_pin * r_B)
        editorial:
          change: Опорная площадь шаровой головки в доступном тексте читается неуверенно.
    symbol: q_B
    unit: MPa
    ref: разд. «Давления в головках»
    instruction: true
  V_slip:
    text: Для оценки нагрева находим скорость скольжения в большой головке с учётом пауз между ходами
    name: эквивалентная скорость
    formula: omega * r_A * p_use
    symbol: V_э
    unit: m/s
    ref: разд. «Давления в головках»
  qV:
    text: Нагрев характеризует произведение давления на эту скорость
    name: показатель нагрева
    formula: q_big * V_slip
    symbol: qV
    unit: MPa*m/s
    ref: разд. «Давления в головках»
  ok_heads:
    text: Проверяем головки по давлению и по нагреву
    name: работоспособность головок
    check: max(q_big, q_small) <= q_allow and qV <= qV_allow
    pass: Давления в головках и их нагрев допустимы.
    fail: Давление в головках или их нагрев недопустимы.
    ref: разд. «Давления в головках»
  k_heads:
    text: Опорные площади головок нужно увеличить в отношении
    name: увеличение опорных площадей
    when: not ok_heads
    formula: round_up(max(q_big / q_allow, q_small / q_allow, qV / qV_allow), 0.05)
    symbol: k_оп
  d_bolt_final:
    name: принятый диаметр болтов
    when: ok_bolts or has_bolt
    cases:
      - {when: ok_bolts, formula: d_bolt}
      - {formula: bolt_next.d}
    symbol: d_б.пр
    unit: mm
    hide: true
  d_pin_final:
    name: принятый диаметр пальца
    cases:
      - {when: ok_pin, formula: d_pin}
      - {formula: d_pin_next}
    symbol: d_пр
    unit: mm
    hide: true

find: [sigma_bolt, sigma_pin, sigma_seat, q_big, q_small, qV, d_bolt_final, d_pin_final]

conclusion:
  - when: ok_bolts
    text: Прочность болтов обеспечена.
  - when: not ok_bolts and has_bolt
    text: Заданные болты слабы; принимаем болты {bolt_next}.
  - when: not ok_bolts and not has_bolt
    text: Заданные болты слабы; нужно увеличить их число.
  - when: ok_pin
    text: Прочность пальца и гнёзд обеспечена.
  - when: not ok_pin
    text: Заданный палец тонок; принимаем {d_pin_final=}.
  - when: ok_heads
    text: Давления в головках и их нагрев допустимы.
  - when: not ok_heads
    text: Опорные площади головок увеличиваем в отношении {k_heads=}.

sheet:
  - text: >-
      Если болты слабы, примите ближайший подходящий диаметр {d_bolt_final} из резьб M12×1,75, M16×2, M20×2,5,
      M24×3, M30×3,5, M36×4, M42×4,5, M48×5, M56×5,5, M64×6. Если слаб палец или его гнёзда, увеличьте диаметр
      до подходящего размера {d_pin_final} из ряда Ra40. Иначе оставьте заданные размеры.
  - heading: Контрольные вопросы
    items:
      - Какие силы растягивают болты крышки шатуна?
      - По какой схеме рассчитывают палец?
      - Как кратковременность нагрузки учитывают в расчёте давлений и нагрева головок?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | P_blank | R    | L   | n_strokes | p_use | r_A   | r_B  | l_A | l_B | b_seat | m_slide | m_rod | m_die | d_bolt | pitch_bolt
    1  | 1     | 1       | 65   | 650 | 60        | 0,55  | 95    | 65   | 240 | 150 | 80     | 450     | 180   | 200   | 36     | 4
    2  | 0,25  | 0,25    | 32,5 | 406 | 100       | 0,35  | 47,5  | 32,5 | 120 | 75  | 40     | 56      | 23    | 25    | 20     | 2,5
    3  | 0,315 | 0,315   | 35   | 389 | 90        | 0,4   | 55    | 37   | 135 | 86  | 46     | 84      | 34    | 37    | 20     | 2,5
    4  | 0,4   | 0,4     | 40   | 444 | 85        | 0,4   | 60    | 42   | 155 | 96  | 51     | 120     | 48    | 53    | 24     | 3
    5  | 0,5   | 0,5     | 45   | 450 | 75        | 0,45  | 67,5  | 46,5 | 170 | 107 | 57     | 164     | 66    | 73    | 24     | 3
    6  | 0,63  | 0,63    | 50   | 500 | 70        | 0,45  | 75    | 51   | 185 | 118 | 63     | 218     | 87    | 97    | 30     | 3,5
    7  | 0,8   | 0,8     | 60   | 545 | 65        | 0,5   | 85    | 58   | 215 | 134 | 71     | 320     | 128   | 142   | 30     | 3,5
    8  | 1,25  | 1,25    | 70   | 636 | 50        | 0,55  | 105   | 72   | 265 | 166 | 89     | 611     | 244   | 271   | 42     | 4,5
    9  | 1,6   | 1,6     | 80   | 667 | 45        | 0,6   | 117,5 | 81,5 | 300 | 188 | 100    | 879     | 352   | 391   | 42     | 4,5
    10 | 2,5   | 2,5     | 90   | 750 | 36        | 0,6   | 142,5 | 97,5 | 355 | 225 | 120    | 1519    | 608   | 675   | 56     | 5,5
    11 | 0,28  | 0,28    | 35   | 389 | 97        | 0,35  | 50    | 35   | 130 | 80  | 43     | 69      | 28    | 31    | 20     | 2,5
    12 | 0,85  | 0,85    | 55   | 550 | 60        | 0,5   | 87,5  | 60,5 | 220 | 139 | 74     | 360     | 144   | 160   | 36     | 4
    13 | 1,7   | 1,7     | 77,5 | 775 | 43        | 0,6   | 125   | 86   | 315 | 198 | 106    | 1038    | 415   | 461   | 48     | 5
    14 | 0,3   | 0,3     | 35   | 292 | 100       | 0,35  | 50    | 35   | 130 | 80  | 43     | 69      | 28    | 31    | 20     | 2,5
    15 | 0,9   | 0,9     | 62,5 | 694 | 60        | 0,5   | 90    | 62,5 | 230 | 145 | 77     | 403     | 161   | 179   | 36     | 4
    16 | 1,8   | 1,8     | 77,5 | 705 | 41        | 0,6   | 127,5 | 88   | 325 | 204 | 109    | 1125    | 450   | 500   | 48     | 5
    17 | 0,355 | 0,355   | 40   | 444 | 90        | 0,4   | 57,5  | 39,5 | 145 | 91  | 49     | 101     | 40    | 45    | 20     | 2,5
    18 | 1,06  | 1,06    | 62,5 | 694 | 55        | 0,55  | 97,5  | 67,5 | 245 | 155 | 83     | 500     | 200   | 222   | 36     | 4
    19 | 1,9   | 1,9     | 80   | 889 | 42        | 0,6   | 132,5 | 90,5 | 330 | 209 | 111    | 1216    | 486   | 540   | 48     | 5
    20 | 0,45  | 0,45    | 42,5 | 386 | 76        | 0,45  | 65    | 44   | 160 | 102 | 54     | 141     | 56    | 62    | 24     | 3
    21 | 1,12  | 1,12    | 65   | 542 | 51        | 0,55  | 102,5 | 69,5 | 255 | 161 | 86     | 553     | 221   | 246   | 36     | 4
    22 | 2     | 2       | 85   | 850 | 39        | 0,6   | 135   | 93   | 340 | 214 | 114    | 1312    | 525   | 583   | 48     | 5
    23 | 0,56  | 0,56    | 47,5 | 432 | 77        | 0,45  | 70    | 49   | 180 | 113 | 60     | 190     | 76    | 84    | 30     | 3,5
    24 | 1,32  | 1,32    | 72,5 | 659 | 51        | 0,55  | 107,5 | 74,5 | 270 | 171 | 91     | 672     | 269   | 299   | 42     | 4,5
    25 | 2,24  | 2,24    | 87,5 | 729 | 41        | 0,6   | 135   | 93   | 340 | 214 | 114    | 1312    | 525   | 583   | 56     | 5,5
    26 | 0,67  | 0,67    | 50   | 625 | 70        | 0,45  | 77,5  | 53,5 | 195 | 123 | 66     | 249     | 100   | 111   | 30     | 3,5
    27 | 1,4   | 1,4     | 72,5 | 725 | 47        | 0,55  | 112,5 | 76,5 | 280 | 177 | 94     | 737     | 295   | 327   | 42     | 4,5
    28 | 2,36  | 2,36    | 90   | 900 | 38        | 0,6   | 137,5 | 95   | 350 | 220 | 117    | 1413    | 565   | 628   | 56     | 5,5
    29 | 0,71  | 0,71    | 55   | 688 | 69        | 0,5   | 80    | 55,5 | 205 | 129 | 69     | 283     | 113   | 126   | 30     | 3,5
    30 | 1,5   | 1,5     | 75   | 938 | 45        | 0,6   | 115   | 79   | 290 | 182 | 97     | 806     | 322   | 358   | 42     | 4,5

random:
  rows: [{from: variants}]
  draw:
    P_blank: {range: 0.6 * P_nom .. P_nom, step: 0.01}
    n_strokes: {spread: 10 %}
    alpha_work: {range: 18 .. 35, step: 1}
    l_B: {spread: 10 %}
    b_seat: {spread: 10 %}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, P_blank: 0.9, n_strokes: 75}
    expect:
      G_design: 11.8012
      P_bolts: 270.000
      sigma_bolt: 102.337
      ok_bolts: true
      L_pin: 203.333
      M_pin: 36.8958
      sigma_pin: 167.937
      sigma_seat: 73.7179
      q_big: 1.75134
      q_small: 4.09544
      qV: 0.718698
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_blank: 0, small_end: ball, n_bolts: 2, d_bolt: 10, pitch_bolt: 1.5}
    expect: {P_bolts: 10.4840, sigma_bolt: 111.503, q_small: 8.21828}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_bolts: 2}
    expect: {ok_bolts: false}
  - name: резьба срезает весь болт
    set: {d_bolt: 4, pitch_bolt: 5}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2.2, P_blank: 2, l_B: 190, b_seat: 120}
    expect: {ok_pin: false, d_pin_final: 170, d_bolt_final: 48, ok_heads: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {q_allow: 3}
    expect: {ok_heads: false, k_heads: 1.20}

invariants:
  - name: без вырубки болты несут только вес и силу инерции
    set: {P_blank: 0}
    holds: P_bolts == G_design
    draws: 30
  - name: напряжение обратно пропорционально числу болтов
    change: {n_bolts: 2 * n_bolts}
    holds: new(sigma_bolt) == sigma_bolt / 2
    draws: 30
  - name: момент в пальце равен моменту реакции и распределённой нагрузки
    holds: M_pin == P_nom / 2 * L_pin / 2 - integral(P_nom / l_B * x, x, 0 mm, l_B / 2)
    draws: 30
  - name: палец принятого диаметра прочен
    change: {r_B: d_pin_final / 2}
    holds: new(ok_pin)
    draws: 20
