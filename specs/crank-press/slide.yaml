format: 1
title: Расчёт ползуна и его направляющих
section: разд. «Расчёт ползунов»
ref: разд. «Расчёт ползунов»
statement: >-
  Для ползуна однокривошипного пресса усилием {P_nom} найти перекос, проверить давление на направляющие при
  угле {alpha_nom}, определить напряжения в теле ползуна и его сжатие.
include: [crank-press/parts/mechanism, crank-press/parts/catalogue]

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
  L: {range: 250 .. 1000}
  f: {}
  r_A: {}
  r_B: {}
  load_path: {name: опора шатуна в ползуне, default: pin, choices: {head: головка, pin: палец}}
  guides: {name: направляющие, choices: guide_types}
  guide_material: {name: материал направляющих, choices: linings}
  L_guide: {name: длина направляющих, symbol: L_н, unit: mm, default: 750, range: 350 .. 1500, above: 0}
  a_guide: {name: ширина направляющих, symbol: a, unit: mm, default: 140, range: 65 .. 250, above: 0}
  b_joint:
    name: расстояние от верха направляющих до центра шарнира
    symbol: b
    unit: mm
    default: 350
    range: 150 .. 600
  B_slide:
    name: расстояние между направляющими
    symbol: B
    unit: mm
    default: 420
    range: 150 .. 700
    above: 0
  gap_guide:
    name: суммарный зазор в направляющих
    symbol: δ_Σ
    unit: mm
    default: 0.1
    range: 0.05 .. 0.2
    min: 0
  F_slide: {name: площадь сечения ползуна, symbol: F, unit: cm^2, default: 600, range: 100 .. 1500, above: 0}
  W_slide:
    name: момент сопротивления сечения
    symbol: W
    unit: cm^3
    default: 3500
    range: 400 .. 15000
    above: 0
  I_slide:
    name: момент инерции сечения
    symbol: I
    unit: cm^4
    default: 70000
    range: 4000 .. 400000
    above: 0
  S_static:
    name: статический момент части сечения
    symbol: S
    unit: cm^3
    default: 2600
    range: 300 .. 9500
    above: 0
  t_slide: {name: ширина сечения, symbol: t, unit: mm, default: 120, range: 55 .. 200, above: 0}
  H_slide: {name: высота сжатой части ползуна, symbol: H, unit: mm, default: 350, range: 150 .. 600, above: 0}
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
      - when: load_path == "head"
        text: При передаче усилия через головку
        formula: r_B * (sin(theta) + f)
      - text: При передаче усилия через палец
        formula: r_B * (sin(theta) - f)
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
        text: При передаче усилия через головку
        formula: P_guide * (L_guide / 2 - (b_joint + y_C)) + P_nom * x_C
      - text: При передаче усилия через палец
        formula: P_guide * (L_guide / 2 - (b_joint - y_C)) - P_nom * x_C
    symbol: M_п
    unit: kN*m
    editorial:
      change: Формула момента в доступном тексте повреждена; она восстановлена из уравнения моментов.
    instruction: true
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
    editorial:
      change: Этот предел дан в пособии для бронзы; здесь он применяется для любого материала.
  ok_tilt:
    text: Сравниваем с этим пределом давление от момента, отнесённое к {n_guide}
    name: давление от момента
    check: p_moment / n_guide <= p_tilt_allow
    pass: Давление от момента допустимо.
    fail: "Давление от момента недопустимо: нужны более длинные или дополнительные направляющие."
  a_next:
    text: Оба давления обратно пропорциональны ширине направляющих, поэтому увеличиваем её
    name: увеличенная ширина направляющих
    when: not (ok_pressure and ok_tilt)
    pick: Ra40
    from: a_guide
    where: p_max * a_guide / a_next <= p_allow and p_moment * a_guide / (n_guide * a_next) <= p_tilt_allow
    symbol: a′
    unit: mm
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
  a_final:
    name: принятая ширина направляющих
    cases:
      - {when: ok_pressure and ok_tilt, formula: a_guide}
      - {formula: a_next}
    symbol: a_пр
    unit: mm
    hide: true

find: [skew, P_guide, p_max, sigma_bend, sigma_comp, tau, y_slide, a_final]

conclusion:
  - when: ok_pressure and ok_tilt
    text: Давления на направляющие допустимы; их ширину оставляем прежней.
  - when: not (ok_pressure and ok_tilt)
    text: Заданные направляющие узки; давления допустимы при ширине {a_final=}.

instructions:
  - >-
    Предел давления от момента {p_tilt_allow}, данный для бронзы, принимайте для направляющих из любого
    материала.

sheet:
  - text: >-
      Если давления на направляющие недопустимы, увеличьте их ширину до ближайшего подходящего размера {a_final}
      из ряда Ra40; иначе оставьте заданную.
  - heading: Контрольные вопросы
    items:
      - Какие бывают ползуны и из чего делают их и их направляющие?
      - От чего зависит перекос ползуна и как его уменьшить?
      - Почему давление на направляющие распределено неравномерно?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | R    | L   | r_A   | r_B  | L_guide | a_guide | b_joint | B_slide | F_slide | W_slide | I_slide | S_static | t_slide | H_slide
    1  | 1     | 65   | 650 | 95    | 65   | 750     | 140     | 350     | 420     | 600     | 3500    | 70000   | 2600     | 120     | 350
    2  | 0,25  | 32,5 | 406 | 47,5  | 32,5 | 375     | 70      | 175     | 210     | 150     | 438     | 4380    | 325      | 60      | 175
    3  | 0,315 | 35   | 389 | 55    | 37   | 429     | 80      | 200     | 240     | 196     | 653     | 7460    | 485      | 69      | 200
    4  | 0,4   | 40   | 444 | 60    | 42   | 482     | 90      | 225     | 270     | 248     | 930     | 12000   | 691      | 77      | 225
    5  | 0,5   | 45   | 450 | 67,5  | 46,5 | 536     | 100     | 250     | 300     | 306     | 1280    | 18200   | 948      | 86      | 250
    6  | 0,63  | 50   | 500 | 75    | 51   | 589     | 110     | 275     | 330     | 370     | 1700    | 26700   | 1260     | 94      | 275
    7  | 0,8   | 60   | 545 | 85    | 58   | 670     | 125     | 313     | 375     | 478     | 2490    | 44500   | 1850     | 107     | 313
    8  | 1,25  | 70   | 636 | 105   | 72   | 830     | 155     | 388     | 465     | 735     | 4750    | 105000  | 3530     | 133     | 388
    9  | 1,6   | 80   | 667 | 117,5 | 81,5 | 938     | 175     | 438     | 525     | 938     | 6840    | 171000  | 5080     | 150     | 438
    10 | 2,5   | 90   | 750 | 142,5 | 97,5 | 1125    | 210     | 525     | 630     | 1350    | 11800   | 354000  | 8780     | 180     | 525
    11 | 0,28  | 35   | 389 | 50    | 35   | 402     | 75      | 188     | 225     | 172     | 538     | 5770    | 400      | 64      | 188
    12 | 0,85  | 55   | 550 | 87,5  | 60,5 | 696     | 130     | 325     | 390     | 517     | 2800    | 52000   | 2080     | 111     | 325
    13 | 1,7   | 77,5 | 775 | 125   | 86   | 991     | 185     | 463     | 555     | 1050    | 8080    | 213000  | 6000     | 159     | 463
    14 | 0,3   | 35   | 292 | 50    | 35   | 402     | 75      | 188     | 225     | 172     | 538     | 5770    | 400      | 64      | 188
    15 | 0,9   | 62,5 | 694 | 90    | 62,5 | 723     | 135     | 338     | 405     | 558     | 3140    | 60500   | 2330     | 116     | 338
    16 | 1,8   | 77,5 | 705 | 127,5 | 88   | 1018    | 190     | 475     | 570     | 1110    | 8750    | 237000  | 6500     | 163     | 475
    17 | 0,355 | 40   | 444 | 57,5  | 39,5 | 455     | 85      | 213     | 255     | 221     | 783     | 9510    | 582      | 73      | 213
    18 | 1,06  | 62,5 | 694 | 97,5  | 67,5 | 777     | 145     | 363     | 435     | 644     | 3890    | 80500   | 2890     | 124     | 363
    19 | 1,9   | 80   | 889 | 132,5 | 90,5 | 1045    | 195     | 488     | 585     | 1160    | 9460    | 263000  | 7030     | 167     | 488
    20 | 0,45  | 42,5 | 386 | 65    | 44   | 509     | 95      | 238     | 285     | 276     | 1090    | 14800   | 812      | 81      | 238
    21 | 1,12  | 65   | 542 | 102,5 | 69,5 | 804     | 150     | 375     | 450     | 689     | 4300    | 92200   | 3200     | 129     | 375
    22 | 2     | 85   | 850 | 135   | 93   | 1071    | 200     | 500     | 600     | 1220    | 10200   | 292000  | 7580     | 171     | 500
    23 | 0,56  | 47,5 | 432 | 70    | 49   | 563     | 105     | 263     | 315     | 338     | 1480    | 22100   | 1100     | 90      | 263
    24 | 1,32  | 72,5 | 659 | 107,5 | 74,5 | 857     | 160     | 400     | 480     | 784     | 5220    | 119000  | 3880     | 137     | 400
    25 | 2,24  | 87,5 | 729 | 135   | 93   | 1071    | 200     | 500     | 600     | 1220    | 10200   | 292000  | 7580     | 171     | 500
    26 | 0,67  | 50   | 625 | 77,5  | 53,5 | 616     | 115     | 288     | 345     | 405     | 1940    | 31900   | 1440     | 99      | 288
    27 | 1,4   | 72,5 | 725 | 112,5 | 76,5 | 884     | 165     | 413     | 495     | 833     | 5730    | 135000  | 4260     | 141     | 413
    28 | 2,36  | 90   | 900 | 137,5 | 95   | 1098    | 205     | 513     | 615     | 1290    | 11000   | 322000  | 8160     | 176     | 513
    29 | 0,71  | 55   | 688 | 80    | 55,5 | 643     | 120     | 300     | 360     | 441     | 2200    | 37800   | 1640     | 103     | 300
    30 | 1,5   | 75   | 938 | 115   | 79   | 911     | 170     | 425     | 510     | 885     | 6270    | 152000  | 4660     | 146     | 425

random:
  rows: [{from: variants}]
  draw:
    alpha_nom: {range: 15 .. 25, step: 1}
    load_path: {}
    guide_material: {}
    L_guide: {spread: 10 %}
    a_guide: {spread: 15 %}
    b_joint: {range: 0.42 * L_guide .. 0.52 * L_guide, step: 5}
    B_slide: {spread: 10 %}
    gap_guide: {range: 0.06 .. 0.16, step: 0.01}
    F_slide: {spread: 10 %}
    t_slide: {spread: 10 %}
    H_slide: {spread: 10 %}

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
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {a_guide: 50}
    expect: {a_final: 80}

invariants:
  - name: давление и напряжение изгиба пропорциональны усилию
    change: {P_nom: 2 * P_nom}
    holds: new(p_max) == 2 * p_max and new(sigma_bend) == 2 * sigma_bend
    draws: 30
  - name: перекос обратно пропорционален длине направляющих
    change: {L_guide: 2 * L_guide}
    holds: new(skew) == skew / 2
    draws: 30
  - name: палец и головка дают почти одинаковый момент
    over: defaults
    change: {load_path: head}
    tolerance: 0.01
    holds: new(M_guide) == M_guide
