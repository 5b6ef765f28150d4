format: 1
title: Допускаемые усилия по прочности главного вала
section: разд. «Методика расчёта допускаемых усилий по прочности главных валов»
ref: разд. «Расчёт главных валов»
statement: >-
  Для одноколенчатого вала пресса найти усилие на ползуне, допускаемое выносливостью вала, построить его
  график и проверить, выдерживает ли вал усилие {P_nom} при угле {alpha_nom}.
include: [crank-press/parts/mechanism, crank-press/parts/fatigue, common/sections, common/strength]

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {}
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
    assumed: в доступном тексте пособия не задано, принято для примера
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
    formula: >-
      shaft_W(d) * sigma_end / (n_shaft * K_load * sqrt(Phi_sigma * u_b^2 + Phi_tau * (0.5 * u_t + 0.17 * d *
      u_Q)^2))

steps:
  c:
    heading: Расчётная схема вала
    text: >-
      Вал рассматриваем как балку на шарнирных опорах. Реакция смещена от внутреннего края опоры на расстояние
    name: смещение реакции
    formula: k_support * l_0
    unit: mm
    note: Для коленчатого вала принимают {k_support} = 1/8, для эксцентрикового от 1/4 до 1/3.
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
  K_bend: {}
  K_twist: {}
  Phi_sigma:
    text: >-
      Нагрузка за каждый ход растёт от нуля и снова падает до нуля. Для такого цикла константа прочности при
      изгибе равна
    name: константа прочности при изгибе
    formula: 0.25 * (K_bend + psi_sigma)^2
    symbol: Φ_σ
  Phi_tau:
    text: Константу прочности при кручении приводим к пределу выносливости при изгибе
    name: константа прочности при кручении
    formula: 0.25 * (K_twist + psi_tau)^2 / tau_ratio^2
    symbol: Φ_τ
    assumed: >-
      Константы прочности вычислены по их определениям, а не взяты из графиков, на которые ссылается пособие.
  u_bend:
    heading: Опорная шейка
    text: >-
      Силовые факторы относим к единице усилия на ползуне. Каждая опора несёт половину усилия; по её реакции
      находим плечо изгиба
    name: плечо изгиба опорной шейки
    cases:
      - {when: terms == "no-bending", formula: 0 mm, text: вал считаем коротким}
      - {formula: c / 2}
    symbol: u_и0
    unit: mm
    ref: дополнение
    assumed: >-
      Коэффициенты пропорциональности u в пособии не раскрыты. Они выведены для одноколенчатого вала на двух
      шарнирных опорах с нагрузкой, распределённой по шатунной шейке.
  u_shear:
    text: Поперечная сила в шейке равна реакции опоры
    name: доля поперечной силы
    cases:
      - {when: terms == "no-shear", formula: 0, text: ею пренебрегаем}
      - {formula: 0.5}
    symbol: u_Q
    ref: дополнение
  u_twist(alpha):
    text: Крутящий момент делится между приводными концами вала
    name: плечо кручения опорной шейки
    args: {alpha: deg}
    formula: m_k(alpha) / n_sides
    symbol: u_к0
    unit: mm
    ref: дополнение
  P_journal(alpha):
    text: Из условия выносливости при совместном действии этих нагрузок получаем допускаемое усилие на ползуне
    name: усилие по опорной шейке
    args: {alpha: deg}
    formula: allowed_force(d_journal, u_bend, u_twist(alpha), u_shear)
    symbol: P_D0
    unit: kN
    note: Запас {n_shaft} принимают 1,3–1,4 для универсальных прессов и 1,5–2 для автоматов.
  u_twist_nom:
    text: Находим плечо кручения при номинальном угле
    name: плечо кручения опорной шейки
    formula: u_twist(alpha_nom)
    symbol: u_к0.н
    unit: mm
    ref: дополнение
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
    ref: дополнение
  u_twist_pin(alpha):
    text: Шейку скручивает реакция неприводной опоры; при двустороннем приводе кручения нет
    name: плечо кручения шатунной шейки
    args: {alpha: deg}
    cases:
      - {when: n_sides == 1, formula: m_ideal(alpha) / 2}
      - {formula: 0 mm}
    symbol: u_кA
    unit: mm
    ref: дополнение
  P_pin(alpha):
    text: Поперечная сила посередине шейки равна нулю, и допускаемое усилие составляет
    name: усилие по шатунной шейке
    args: {alpha: deg}
    formula: allowed_force(d_pin, u_bend_pin, u_twist_pin(alpha), 0)
    symbol: P_DA
    unit: kN
  u_twist_pin_nom:
    text: Находим плечо кручения при номинальном угле
    name: плечо кручения шатунной шейки
    formula: u_twist_pin(alpha_nom)
    symbol: u_кA.н
    unit: mm
    ref: дополнение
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
    fail: >-
      Выносливость главного вала не обеспечена: нужно увеличить диаметры шеек или взять более прочную сталь.
    note: Номинальный угол принимают 15–20° при одностороннем приводе и 25–40° при двустороннем.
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

find: [P_journal_nom, P_pin_nom, P_shaft_nom]

random:
  vary: [P_nom, R, L, alpha_nom, shaft_steel]
  require:
    - {that: P_shaft_nom / 2 <= P_nom <= P_shaft_nom, else: усилие должно соответствовать размерам вала}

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

invariants:
  - name: допускаемое усилие убывает с ростом угла от 0 до 80°
    over: defaults
    holds: all(differences(slice(P_shaft, 1, -2)) < 0)
  - name: без поперечной силы допускаемое усилие выше
    set: {terms: full}
    change: {terms: no-shear}
    holds: new(P_journal_nom) > P_journal_nom
  - name: без изгиба допускаемое усилие выше
    set: {terms: full}
    change: {terms: no-bending}
    holds: new(P_journal_nom) > P_journal_nom
  - name: при допускаемом усилии запас по формуле Гафа и Полларда равен заданному
    set: {terms: full}
    holds: >-
      gough_pollard(sigma_end / ((K_bend + psi_sigma) / 2 * P_journal_nom * c / 2 / shaft_W(d_journal)),
      tau_ratio * sigma_end / ((K_twist + psi_tau) / 2 * P_journal_nom * (m_k(alpha_nom) / n_sides /
      shaft_Wp(d_journal) + 1.7 / 2 / d_journal^2))) == n_shaft * K_load

errata:
  - ref: разд. «Расчёт главных валов»
    printed: в формуле для короткого вала стоит 0,25·u_к + 0,17·d·u_Q
    right: 0,5·u_к + 0,17·d·u_Q
    why: Эта формула получается из полной при u_и = 0, а в полной стоит множитель 0,5.
