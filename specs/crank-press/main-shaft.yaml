format: 1
title: Допускаемые усилия по прочности главного вала
section: разд. «Методика расчёта допускаемых усилий по прочности главных валов»
ref: разд. «Расчёт главных валов»
statement: >-
  Для одноколенчатого вала пресса найти усилие на ползуне, допускаемое выносливостью вала, построить его
  график и проверить, выдерживает ли вал усилие {P_nom} при угле {alpha_nom}.
include: [crank-press/parts/mechanism, crank-press/parts/fatigue, common/sections, common/strength, crank-press/parts/catalogue]

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {range: 250 .. 1000}
  f: {}
  r_A: {}
  r_B: {}
  r_0: {}
  l_A: {}
  l_0: {name: длина опорной шейки, unit: mm, default: 295, range: 145 .. 445, above: 0}
  l_k:
    name: расстояние между опорными шейками
    symbol: l_к
    unit: mm
    default: 400
    range: 200 .. 600
    above: 0
  n_sides: {}
  n_shaft: {name: запас прочности вала, symbol: n_в, default: 1.3, range: 1.3 .. 2, above: 0}
  K_load:
    name: коэффициент эквивалентной нагрузки вала
    symbol: K_э
    default: 0.8
    range: 0.6 .. 1
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  k_support:
    name: расстояние от края опоры до реакции в долях длины шейки
    symbol: k_оп
    default: 0.125
    range: 0.125 .. 0.34
    min: 0
    max: 1
  terms:
    name: расчёт опорной шейки
    choices: {full: полный, no-shear: без поперечной силы, no-bending: без изгиба}

functions:
  # u_b, u_t and u_Q are the bending moment, torque and shear per unit force on the slide.
  allowed_force(d, u_b, u_t, u_Q):
    formula: endured_force(d, u_b, 0.5 * u_t + 0.17 * d * u_Q)
  endured_force(d, bending, twisting):
    formula: shaft_W(d) * sigma_end / (n_shaft * K_load * sqrt(Phi_sigma * bending^2 + Phi_tau * twisting^2))

steps:
  c:
    heading: Расчётная схема вала
    text: >-
      Вал рассматриваем как балку на шарнирных опорах. Реакция смещена от внутреннего края опоры на расстояние
    name: смещение реакции
    formula: k_support * l_0
    unit: mm
    note: Для коленчатого вала принимают {k_support} = 1/8, для эксцентрикового от 1/4 до 1/3.
    instruction: true
  scheme:
    figure:
      caption: Расчётная схема главного вала
      task: true
      height: 45
      sketch:
        - {shaft: [-l_0, 0], diameter: 2 * r_0, fill: grey}
        - {shaft: [l_k, l_k + l_0], diameter: 2 * r_0, fill: grey}
        - {rect: [[0, "-1.1 * max(r_0, r_A - R)"], [(l_k - l_A)/2, R + 1.2 * r_A]]}
        - {rect: [[(l_k + l_A)/2, "-1.1 * max(r_0, r_A - R)"], [l_k, R + 1.2 * r_A]]}
        - {rect: [[(l_k - l_A)/2, R - r_A], [(l_k + l_A)/2, R + r_A]], fill: grey}
        - {axis: [[-l_0, 0], [l_k + l_0, 0]]}
        - {force: [l_k/2, R + r_A], label: P}
        - {support: [-c, -r_0]}
        - {support: [l_k + c, -r_0], style: roller}
        - {dimension: [[(l_k - l_A)/2, R - r_A], [(l_k + l_A)/2, R - r_A]], side: below, label: "{l_A=}"}
        - {dimension: [[0, -r_0], [l_k, -r_0]], side: below, label: "{l_k=}"}
        - {dimension: [[l_k, r_0], [l_k + l_0, r_0]], side: above, label: "{l_0=}"}
        - {dimension: [[-l_0, -r_0], [-l_0, r_0]], side: left, label: "{d_journal}"}
        - {dimension: [[l_k/2 + l_A/4, R - r_A], [l_k/2 + l_A/4, R + r_A]], side: inside, label: "{d_pin}"}
        - {dimension: [[l_k + l_0, 0], [l_k, R]], side: right, label: "{R}"}
        - {dimension: [[-c, r_0], [0, r_0]], side: above, label: "{c}"}
  long_pin:
    when: l_A > l_k
    warning: Шатунная шейка не помещается между опорными; проверьте размеры {l_A} и {l_k}.
  d_journal:
    text: Проверяем два сечения. Первое лежит в опорной шейке у щеки и имеет диаметр
    name: диаметр опорной шейки
    formula: 2 * r_0
    symbol: d_0
    unit: mm
  d_pin:
    text: Второе лежит посередине шатунной шейки и имеет диаметр
    name: диаметр шатунной шейки
    formula: 2 * r_A
    symbol: d_A
    unit: mm
  m_k(alpha): {heading: Приведённое плечо}
  m_nom: {}
  sigma_end: {heading: Константы прочности}
  K_bend: {instruction: true}
  K_twist: {instruction: true}
  Phi_sigma:
    text: >-
      Нагрузка за каждый ход растёт от нуля и снова падает до нуля. Для такого цикла константа прочности при
      изгибе равна
    name: константа прочности при изгибе
    formula: 0.25 * (K_bend + psi_sigma)^2
    symbol: Φ_σ
    instruction: true
  Phi_tau:
    text: Константу прочности при кручении приводим к пределу выносливости при изгибе
    name: константа прочности при кручении
    formula: 0.25 * (K_twist + psi_tau)^2 / tau_ratio^2
    symbol: Φ_τ
    editorial:
      change: >-
        Константы прочности вычислены по их определениям, а не взяты из графиков, на которые ссылается пособие.
    instruction: true
  u_bend:
    heading: Опорная шейка
    text: >-
      Силовые факторы относим к единице усилия на ползуне. Каждая опора несёт половину усилия; по её реакции
      находим плечо изгиба
    name: плечо изгиба опорной шейки
    cases:
      - {when: terms == "no-bending", formula: 0 mm, text: Для короткого вала}
      - {formula: c / 2, text: При учёте изгиба}
    symbol: u_и0
    unit: mm
    editorial:
      change: >-
        Коэффициенты пропорциональности u в пособии не раскрыты. Они выведены для одноколенчатого вала на двух
        шарнирных опорах с нагрузкой, распределённой по шатунной шейке.
    instruction: true
  u_shear:
    text: Поперечная сила в шейке равна реакции опоры
    name: доля поперечной силы
    cases:
      - {when: terms == "no-shear", formula: 0, text: При расчёте без поперечной силы}
      - {formula: 0.5, text: При её учёте}
    symbol: u_Q
    instruction: true
  u_twist(alpha):
    text: Опорную шейку скручивает момент привода
    name: плечо кручения опорной шейки
    args: {alpha: deg}
    symbol: u_к0
    unit: mm
    cases:
      - {when: n_sides == 1, formula: m_k(alpha), text: привод односторонний}
      - {formula: m_k(alpha) / 2, text: привод двусторонний}
    instruction: true
  P_journal(alpha):
    text: Из условия выносливости при совместном действии этих нагрузок получаем допускаемое усилие на ползуне
    name: усилие по опорной шейке
    args: {alpha: deg}
    formula: allowed_force(d_journal, u_bend, u_twist(alpha), u_shear)
    symbol: P_D0
    unit: kN
    note: Запас {n_shaft} принимают 1,3–1,4 для универсальных прессов и 1,5–2 для автоматов.
    instruction: true
  u_twist_nom:
    text: Находим плечо кручения при номинальном угле
    name: плечо кручения опорной шейки
    formula: u_twist(alpha_nom)
    symbol: u_к0.н
    unit: mm
  P_journal_nom:
    text: С этим плечом шейка допускает усилие на ползуне
    name: усилие по опорной шейке
    formula: P_journal(alpha_nom)
    symbol: P_D0.н
    unit: kN
  u_bend_pin:
    heading: Шатунная шейка
    text: Изгибающий момент достигает наибольшего значения посередине шейки. Его плечо равно
    name: плечо изгиба шатунной шейки
    formula: (l_k + 2 * c) / 4 - l_A / 8
    symbol: u_иA
    unit: mm
    instruction: true
  u_twist_pin(alpha):
    text: Шейку может скручивать только реакция неприводной опоры
    name: плечо кручения шатунной шейки
    args: {alpha: deg}
    cases:
      - {when: n_sides == 1, formula: m_ideal(alpha) / 2, text: привод односторонний}
      - {formula: 0 mm, text: привод двусторонний}
    symbol: u_кA
    unit: mm
    instruction: true
  P_pin(alpha):
    text: Поперечная сила посередине шейки равна нулю, и допускаемое усилие составляет
    name: усилие по шатунной шейке
    args: {alpha: deg}
    formula: endured_force(d_pin, u_bend_pin, 0.5 * u_twist_pin(alpha))
    symbol: P_DA
    unit: kN
    instruction: true
  u_twist_pin_nom:
    text: Находим плечо кручения при номинальном угле
    name: плечо кручения шатунной шейки
    formula: u_twist_pin(alpha_nom)
    symbol: u_кA.н
    unit: mm
  P_pin_nom:
    text: С этим плечом шатунная шейка допускает усилие на ползуне
    name: усилие по шатунной шейке
    formula: P_pin(alpha_nom)
    symbol: P_DA.н
    unit: kN
  P_shaft_nom:
    heading: Допускаемое усилие
    text: Прочность вала определяется более слабым сечением
    name: усилие по валу при номинальном угле
    formula: min(P_journal_nom, P_pin_nom)
    symbol: P_Dв.н
    unit: kN
  ok_shaft:
    text: При номинальном угле вал должен выдерживать номинальное усилие
    name: выносливость главного вала
    check: P_shaft_nom >= P_nom
    pass: Выносливость главного вала обеспечена.
    note: Номинальный угол принимают 15–20° при одностороннем приводе и 25–40° при двустороннем.
    fail: Выносливость вала заданных размеров не обеспечена.
  d_pin_next:
    text: Подбираем диаметр шатунной шейки
    name: новый диаметр шатунной шейки
    when: not ok_shaft
    pick: Ra40
    from: d_pin
    where: P_pin_nom * (d_pin_next / d_pin)^3 >= P_nom
    symbol: d′_A
    unit: mm
  d_journal_next:
    text: Подбираем диаметр опорной шейки, учитывая рост плеча трения
    name: новый диаметр опорной шейки
    when: not ok_shaft
    pick: Ra40
    from: d_journal
    where: P_journal_next >= P_nom
    symbol: d′_0
    unit: mm
  u_twist_next:
    text: С новыми диаметрами плечо кручения равно
    name: плечо кручения опорной шейки
    when: not ok_shaft
    formula: (m_ideal_nom + f * ((1 + lam) * d_pin_next / 2 + lam * r_B + d_journal_next / 2)) / n_sides
    symbol: u′_к0
    unit: mm
  P_journal_next:
    text: С этим плечом шейка допускает усилие на ползуне
    name: усилие по опорной шейке
    when: not ok_shaft
    formula: allowed_force(d_journal_next, u_bend, u_twist_next, u_shear)
    symbol: P′_D0
    unit: kN
  P_shaft(alpha):
    text: При любом другом угле также берём меньшее из двух усилий
    name: усилие по валу
    args: {alpha: deg}
    formula: min(P_journal(alpha), P_pin(alpha))
    symbol: P_Dв
    unit: kN
  m_k_curve: {heading: График допускаемых усилий}
  P_journal:
    text: Вычисляем усилие по опорной шейке для каждого угла
    name: усилие по опорной шейке
    formula: P_journal(alphas)
    symbol: P_D0
    unit: kN
  P_pin:
    text: То же делаем для шатунной шейки
    name: усилие по шатунной шейке
    formula: P_pin(alphas)
    symbol: P_DA
    unit: kN
  P_shaft:
    text: Вычисляем допускаемое усилие для каждого угла
    name: усилие по валу
    formula: P_shaft(alphas)
    symbol: P_Dв
    unit: kN
  forces:
    table:
      caption: Допускаемое усилие по прочности вала
      columns: [alphas, m_ideal_curve, m_k_curve, P_journal, P_pin, P_shaft]
  graph:
    figure:
      caption: Усилия на ползуне, допускаемые прочностью вала
      over: {variable: a, unit: deg, from: 0, to: 90}
      x: {symbol: α}
      y: {symbol: P_D, unit: kN, from: 0, to: "2 * max(P_journal_nom, P_pin_nom, P_nom)"}
      plot:
        - {curve: P_journal(a), label: опорная шейка}
        - {curve: P_pin(a), label: шатунная шейка}
        - {level: P_nom}
        - {vertical: alpha_nom}
  d_journal_final:
    name: принятый диаметр опорной шейки
    cases:
      - {when: ok_shaft, formula: d_journal}
      - {formula: d_journal_next}
    symbol: d_0пр
    unit: mm
    hide: true
  d_pin_final:
    name: принятый диаметр шатунной шейки
    cases:
      - {when: ok_shaft, formula: d_pin}
      - {formula: d_pin_next}
    symbol: d_Aпр
    unit: mm
    hide: true

find: [P_journal_nom, P_pin_nom, P_shaft_nom, d_journal_final, d_pin_final]

conclusion:
  - when: ok_shaft
    text: Выносливость главного вала обеспечена.
  - when: not ok_shaft
    text: Вал заданных размеров слаб; принимаем {d_journal_final=} и {d_pin_final=}.

instructions:
  - "Проверьте два сечения главного вала: опорную шейку у щеки и середину шатунной шейки."

sheet:
  - text: >-
      Если вал слаб, подберите по ряду Ra40 сначала диаметр {d_pin_final}, затем {d_journal_final}, не уменьшая
      заданных и пересчитывая плечо трения; иначе оставьте заданные.
  - heading: Контрольные вопросы
    items:
      - Почему главный вал рассчитывают на выносливость и по какому циклу меняются его напряжения?
      - Чем балка на шарнирных опорах отличается от балки на упругом основании?
      - Почему допускаемое усилие падает с ростом угла кривошипа?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | L   | r_A   | r_B  | r_0   | l_A | l_0 | l_k
    1  | 1     | 65   | 650 | 95    | 65   | 70    | 240 | 295 | 400
    2  | 0,25  | 32,5 | 406 | 47,5  | 32,5 | 35    | 120 | 145 | 200
    3  | 0,315 | 35   | 389 | 55    | 37   | 40    | 135 | 170 | 225
    4  | 0,4   | 40   | 444 | 60    | 42   | 45    | 155 | 190 | 255
    5  | 0,5   | 45   | 450 | 67,5  | 46,5 | 50    | 170 | 210 | 285
    6  | 0,63  | 50   | 500 | 75    | 51   | 55    | 185 | 230 | 310
    7  | 0,8   | 60   | 545 | 85    | 58   | 62,5  | 215 | 265 | 355
    8  | 1,25  | 70   | 636 | 105   | 72   | 77,5  | 265 | 325 | 440
    9  | 1,6   | 80   | 667 | 117,5 | 81,5 | 87,5  | 300 | 370 | 495
    10 | 2,5   | 90   | 750 | 142,5 | 97,5 | 105   | 355 | 440 | 595
    11 | 0,28  | 35   | 389 | 50    | 35   | 37,5  | 130 | 160 | 215
    12 | 0,85  | 55   | 550 | 87,5  | 60,5 | 65    | 220 | 275 | 370
    13 | 1,7   | 77,5 | 775 | 125   | 86   | 92,5  | 315 | 390 | 525
    14 | 0,3   | 35   | 292 | 50    | 35   | 37,5  | 130 | 160 | 215
    15 | 0,9   | 62,5 | 694 | 90    | 62,5 | 67,5  | 230 | 285 | 385
    16 | 1,8   | 77,5 | 705 | 127,5 | 88   | 95    | 325 | 400 | 540
    17 | 0,355 | 40   | 444 | 57,5  | 39,5 | 42,5  | 145 | 180 | 240
    18 | 1,06  | 62,5 | 694 | 97,5  | 67,5 | 72,5  | 245 | 305 | 410
    19 | 1,9   | 80   | 889 | 132,5 | 90,5 | 97,5  | 330 | 410 | 555
    20 | 0,45  | 42,5 | 386 | 65    | 44   | 47,5  | 160 | 200 | 270
    21 | 1,12  | 65   | 542 | 102,5 | 69,5 | 75    | 255 | 315 | 425
    22 | 2     | 85   | 850 | 135   | 93   | 100   | 340 | 420 | 570
    23 | 0,56  | 47,5 | 432 | 70    | 49   | 52,5  | 180 | 220 | 300
    24 | 1,32  | 72,5 | 659 | 107,5 | 74,5 | 80    | 270 | 335 | 455
    25 | 2,24  | 87,5 | 729 | 135   | 93   | 100   | 340 | 420 | 570
    26 | 0,67  | 50   | 625 | 77,5  | 53,5 | 57,5  | 195 | 240 | 325
    27 | 1,4   | 72,5 | 725 | 112,5 | 76,5 | 82,5  | 280 | 345 | 470
    28 | 2,36  | 90   | 900 | 137,5 | 95   | 102,5 | 350 | 430 | 580
    29 | 0,71  | 55   | 688 | 80    | 55,5 | 60    | 205 | 250 | 340
    30 | 1,5   | 75   | 938 | 115   | 79   | 85    | 290 | 355 | 485

random:
  rows: [{from: variants}]
  draw:
    R: {spread: 10 %}
    L: {spread: 10 %}
    alpha_nom: {range: 15 .. 20, step: 1}
    shaft_steel: {}
    K_sigma: {range: 1.8 .. 2.2, step: 0.05}
    K_tau: {range: 1.4 .. 1.8, step: 0.05}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, R: 72, L: 560, f: 0.055, r_A: 98, r_B: 62, r_0: 74, alpha_nom: 23, beta_surf: 1.1}
    expect:
      Phi_sigma: 2.09845
      Phi_tau: 3.88961
      m_nom: 42.0536
      u_twist_nom: 42.0536
      u_twist_pin_nom: 15.7311
      P_journal_nom: 1395.88
      P_pin_nom: 1795.31
      P_shaft_nom: 1395.88
      P_journal: [2255.23, 1783.33, 1468.13, 1257.25, 1114.91, 1019.35, 957.483, 921.431, 906.568, 910.440]
      P_pin: [1808.42, 1805.77, 1798.30, 1787.36, 1774.77, 1762.48, 1752.175, 1745.09, 1741.90, 1742.75]
      P_shaft: [1808.42, 1783.33, 1468.13, 1257.25, 1114.91, 1019.35, 957.483, 921.431, 906.568, 910.440]
      ok_shaft: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_sides: 2, terms: no-shear, shaft_steel: steel40X-improved}
    expect: {P_journal_nom: 3021.11, P_pin_nom: 1877.91, P_shaft_nom: 1877.91}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.3, terms: no-bending, shaft_steel: steel45-normalized}
    expect: {P_journal_nom: 1157.04, ok_shaft: false}
  - name: шатун короче кривошипа
    set: {L: 60}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.8}
    expect: {d_pin_final: 210, d_journal_final: 170, P_journal_next: 1966.9}

invariants:
  - name: допускаемое усилие убывает с ростом угла от 0 до 80°
    over: defaults
    holds: all(differences(slice(P_shaft, 1, -2)) < 0)
  - name: без поперечной силы допускаемое усилие выше
    set: {terms: full}
    change: {terms: no-shear}
    holds: new(P_journal_nom) > P_journal_nom
    draws: 30
  - name: без изгиба допускаемое усилие выше
    set: {terms: full}
    change: {terms: no-bending}
    holds: new(P_journal_nom) > P_journal_nom
    draws: 30
  - name: при допускаемом усилии запас по формуле Гафа и Полларда равен заданному
    set: {terms: full}
    holds: >-
      gough_pollard(sigma_end / ((K_bend + psi_sigma) / 2 * P_journal_nom * c / 2 / shaft_W(d_journal)),
      tau_ratio * sigma_end / ((K_twist + psi_tau) / 2 * P_journal_nom * (m_k(alpha_nom) / n_sides /
      shaft_Wp(d_journal) + 1.7 / 2 / d_journal^2))) == n_shaft * K_load
    draws: 30
  - name: вал принятых размеров проходит проверку
    change: {r_0: d_journal_final / 2, r_A: d_pin_final / 2}
    holds: new(ok_shaft)
    draws: 15

errata:
  - ref: разд. «Расчёт главных валов»
    steps: [u_bend]
    printed: в формуле для короткого вала стоит 0,25·u_к + 0,17·d·u_Q
    right: 0,5·u_к + 0,17·d·u_Q
    why: Эта формула получается из полной при u_и = 0, а в полной стоит множитель 0,5.
