format: 1
title: Расчёт ползуна и его направляющих
section: разд. «Расчёт ползунов»
ref: разд. «Расчёт ползунов»
statement: >-
  Для ползуна однокривошипного пресса усилием {P_nom} найти перекос, проверить давление на направляющие при
  угле {alpha_nom}, определить напряжения в теле ползуна и его сжатие.
include: [crank-press/parts/mechanism]

tables:
  linings:
    title: Допускаемое давление на направляющие
    ref: разд. «Расчёт ползунов»
    table: |
      material  | label     | p, MPa
      bronze    | бронза    | 3,5
      cast-iron | чугун     | 2
      textolite | текстолит | 2
  guide_types:
    title: Допускаемое приведённое давление от момента
    ref: разд. «Расчёт ползунов»
    table: |
      guides   | label                     | p, MPa
      plain    | обычные                   | 0,4
      extended | основные и дополнительные | 1,5

given:
  P_nom: {}
  alpha_nom: {}
  R: {}
  L: {}
  f: {}
  r_A: {}
  r_B: {}
  load_path: {name: опора шатуна в ползуне, default: pin, choices: {head: головка, pin: палец}}
  guides: {name: направляющие, choices: guide_types}
  guide_material: {name: материал направляющих, choices: linings}
  L_guide: {name: длина направляющих, symbol: L_н, unit: mm, default: 750, range: 600 .. 1100, above: 0}
  a_guide: {name: ширина направляющих, symbol: a, unit: mm, default: 140, range: 100 .. 200, above: 0}
  b_joint:
    name: расстояние от верха направляющих до центра шарнира
    symbol: b
    unit: mm
    default: 350
    range: 250 .. 500
  B_slide:
    name: расстояние между направляющими
    symbol: B
    unit: mm
    default: 420
    range: 350 .. 550
    above: 0
  gap_guide:
    name: суммарный зазор в направляющих
    symbol: δ_Σ
    unit: mm
    default: 0.1
    range: 0.05 .. 0.2
    min: 0
  F_slide: {name: площадь сечения ползуна, symbol: F, unit: cm^2, default: 600, range: 400 .. 900, above: 0}
  W_slide:
    name: момент сопротивления сечения
    symbol: W
    unit: cm^3
    default: 3500
    range: 2500 .. 5000
    above: 0
  I_slide:
    name: момент инерции сечения
    symbol: I
    unit: cm^4
    default: 70000
    range: 50000 .. 100000
    above: 0
  S_static:
    name: статический момент части сечения
    symbol: S
    unit: cm^3
    default: 2600
    range: 1800 .. 3600
    above: 0
  t_slide: {name: ширина сечения, symbol: t, unit: mm, default: 120, range: 80 .. 160, above: 0}
  H_slide: {name: высота сжатой части ползуна, symbol: H, unit: mm, default: 350, range: 250 .. 500, above: 0}
  E_slide:
    name: модуль упругости материала ползуна
    symbol: E
    unit: GPa
    default: 120
    range: 100 .. 210
    above: 0

steps:
  scheme:
    heading: Перекос ползуна
    figure:
      caption: Ползун в направляющих
      task: true
      height: 55
      sketch:
        - {rect: [[-B_slide/2, -L_guide], [B_slide/2, 0]], fill: grey}
        - {rect: [[-0.6 * B_slide, -L_guide], [-B_slide/2, 0]], fill: hatch}
        - {rect: [[B_slide/2, -L_guide], [0.6 * B_slide, 0]], fill: hatch}
        - {circle: [0, -b_joint], diameter: 2 * r_B}
        - {line: [[0, -b_joint], [-B_slide/8, L_guide/6]], style: bold}
        - {text: [-B_slide/3, L_guide/7], label: шатун}
        - {axis: [[0, 0], [0, -L_guide]]}
        - {force: [0, -L_guide], direction: up, label: "{P_nom}", side: right}
        - {dimension: [[-B_slide/2, -L_guide], [B_slide/2, -L_guide]], side: below, label: "{B_slide=}"}
        - {dimension: [[0.6 * B_slide, 0], [0, -b_joint]], side: right, label: "{b_joint=}"}
        - {dimension: [[-0.6 * B_slide, 0], [-0.6 * B_slide, -L_guide]], side: left, label: "{L_guide=}"}
  n_guide:
    text: Качество направления ползуна характеризует отношение длины направляющих к расстоянию между ними
    name: относительная длина направляющих
    formula: L_guide / B_slide
    symbol: n
    note: >-
      Обычно это отношение равно 1,4–2,5 у однокривошипных прессов, 0,4–0,5 у двухкривошипных и 2,5–3 у КГШП.
  skew:
    text: Зазор в направляющих позволяет ползуну перекоситься на величину
    name: перекос ползуна
    formula: gap_guide * B_slide / L_guide
    symbol: h
    unit: mm
  lam: {heading: Давление на направляющие}
  beta:
    text: При номинальном угле шатун наклонён к оси ползуна на угол
    name: угол наклона шатуна
    formula: asin(lam * sin(alpha_nom))
    unit: deg
  theta:
    text: Полный наклон силы, действующей по шатуну, равен
    name: наклон силы
    formula: beta + gamma
    unit: deg
  P_guide:
    text: Из равновесия ползуна находим силу, прижимающую его к направляющим
    name: сила на направляющих
    formula: P_nom / (cot(theta) - f)
    symbol: P_г
    unit: kN
  x_C:
    text: Шатун давит на ползун в точке C, смещённой от оси ползуна
    name: смещение точки контакта
    cases:
      - {when: load_path == "head", formula: r_B * (sin(theta) + f)}
      - {formula: r_B * (sin(theta) - f)}
    unit: mm
  y_C:
    text: По высоте эта точка отстоит от центра шарнира на расстояние
    name: высота точки контакта
    formula: r_B * cos(theta)
    unit: mm
  M_guide:
    text: Перенося силы в центр направляющих, получаем момент, который опрокидывает ползун
    name: момент на направляющих
    cases:
      - when: load_path == "head"
        formula: P_guide * (L_guide / 2 - (b_joint + y_C)) + P_nom * x_C
      - formula: P_guide * (L_guide / 2 - (b_joint - y_C)) - P_nom * x_C
    symbol: M_п
    unit: kN*m
    assumed: Формула момента в доступном тексте повреждена; она восстановлена из уравнения моментов.
  p_force:
    text: Сила распределяется по направляющим равномерно
    name: давление от силы
    formula: P_guide / (a_guide * L_guide)
    symbol: p_P
    unit: MPa
  p_moment:
    text: Давление от момента меняется по линейному закону и на концах направляющих равно
    name: давление от момента
    formula: 6 * abs(M_guide) / (a_guide * L_guide^2)
    symbol: p_M
    unit: MPa
  p_max:
    text: На одном из концов эти давления складываются
    name: наибольшее давление
    formula: p_force + p_moment
    symbol: p_max
    unit: MPa
  p_allow:
    text: Допускаемое давление выбираем по материалу направляющих
    name: допускаемое давление
    formula: linings.p(guide_material)
    symbol: "[p]"
    unit: MPa
  ok_pressure:
    text: Проверяем наибольшее давление
    name: давление на направляющие
    check: p_max <= p_allow
    pass: Давление на направляющие допустимо.
    fail: "Давление на направляющие недопустимо: нужно увеличить их площадь."
  p_tilt_allow:
    text: Давление от момента ограничивают отдельно, в зависимости от конструкции направляющих
    name: допускаемое приведённое давление
    formula: guide_types.p(guides)
    symbol: "[p_n]"
    unit: MPa
    assumed: Этот предел дан в пособии для бронзы; здесь он применяется для любого материала.
  ok_tilt:
    text: Сравниваем с этим пределом давление от момента, отнесённое к {n_guide}
    name: давление от момента
    check: p_moment / n_guide <= p_tilt_allow
    pass: Давление от момента допустимо.
    fail: "Давление от момента недопустимо: нужны более длинные или дополнительные направляющие."
  sigma_bend:
    heading: Прочность и жёсткость ползуна
    text: >-
      Нагрузку от штампа считаем распределённой по двум третям ширины ползуна. Она изгибает ползун с
      напряжением
    name: напряжение изгиба
    formula: P_nom * B_slide / (12 * W_slide)
    symbol: σ_и
    unit: MPa
  sigma_comp:
    text: Под шатуном ползун сжат с напряжением
    name: напряжение сжатия
    formula: P_nom / F_slide
    symbol: σ_сж
    unit: MPa
  tau:
    text: Поперечная сила равна половине усилия. По формуле Журавского она даёт касательное напряжение
    name: касательное напряжение
    formula: P_nom * S_static / (2 * I_slide * t_slide)
    unit: MPa
  y_slide:
    text: По закону Гука ползун укорачивается на величину
    name: сжатие ползуна
    formula: P_nom * H_slide / (E_slide * F_slide)
    symbol: y
    unit: mm

find: [skew, P_guide, p_max, sigma_bend, sigma_comp, tau, y_slide]

random:
  vary: [P_nom, alpha_nom, load_path, L_guide, a_guide, b_joint, B_slide]
  require:
    - {that: ok_pressure, else: давление должно быть допустимым}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, L: 560, alpha_nom: 23}
    expect:
      skew: 0.0560000
      x_C: 0.160633
      y_C: 64.8730
      P_guide: 72.2539
      M_guide: 6.30895
      p_max: 1.16881
      p_allow: 3.50000
      p_tilt_allow: 0.400000
      ok_pressure: true
      ok_tilt: true
      sigma_bend: 11.5000
      sigma_comp: 19.1667
      tau: 17.7976
      y_slide: 0.0559028
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, load_path: head, guides: extended, guide_material: cast-iron, b_joint: 480}
    expect: {x_C: 7.08233, M_guide: -1.46214, p_max: 0.649844, p_allow: 2.00000, p_tilt_allow: 1.50000}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {guide_material: textolite, a_guide: 50}
    expect: {p_allow: 2.00000, ok_pressure: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {a_guide: 76.1}
    expect: {ok_tilt: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {a_guide: 77.3}
    expect: {ok_tilt: true}
  - name: шатун короче кривошипа
    set: {L: 60}
    refused: true

invariants:
  - name: давление и напряжение изгиба пропорциональны усилию
    change: {P_nom: 2 * P_nom}
    holds: new(p_max) == 2 * p_max and new(sigma_bend) == 2 * sigma_bend
  - name: перекос обратно пропорционален длине направляющих
    change: {L_guide: 2 * L_guide}
    holds: new(skew) == skew / 2
  - name: палец и головка дают почти одинаковый момент
    over: defaults
    change: {load_path: head}
    tolerance: 0.01
    holds: new(M_guide) == M_guide
