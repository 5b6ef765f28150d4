format: 1
title: Расчёт шатуна
section: разд. «Шатуны. Конструкция и расчёт»
ref: разд. «Шатуны»
statement: >-
  Проверить шатун пресса усилием {P_nom} на прочность, устойчивость и выносливость при вырубке. Проверить резьбу
  его регулировочного винта.
include: [crank-press/parts/press, crank-press/parts/catalogue]

tables:
  shares:
    title: Доля номинального усилия на один шатун
    ref: разд. «Шатуны»
    table: |
      n_cranks | share
      1        | 1
      2        | 0,63
      4        | 0,35
  rod_materials:
    title: Допускаемые напряжения в шатунах
    ref: разд. «Шатуны»
    table: |
      material   | label       | sigma, MPa
      cast-iron  | чугун СЧ25  | 70
      cast-steel | сталь 35Л   | 100
  threads:
    title: Коэффициент толщины витка
    ref: разд. «Регулировочные винты»
    table: |
      thread      | label           | b
      triangular  | треугольная     | 0,75
      trapezoidal | трапецеидальная | 0,65
      buttress    | упорная         | 0,73
    editorial:
      change: Коэффициента для упорной резьбы в пособии нет; он найден по её профилю.

given:
  P_nom: {}
  n_cranks: {name: число кривошипов, symbol: n_кр, default: 1, choices: [1, 2, 4], integer: true}
  L: {range: 250 .. 1000}
  f: {}
  r_A: {}
  r_B: {}
  z_section:
    name: расстояние от малой головки до сечения
    symbol: z
    unit: mm
    default: 400
    range: 200 .. 600
    min: 0
  F_rod: {name: площадь сечения шатуна, symbol: F_ш, unit: cm^2, default: 200, range: 50 .. 450, above: 0}
  W_rod:
    name: момент сопротивления сечения шатуна
    symbol: W_ш
    unit: cm^3
    default: 600
    range: 75 .. 2100
    above: 0
  I_swing:
    name: момент инерции для изгиба в плоскости качания
    symbol: I_x
    unit: cm^4
    default: 5400
    range: 330 .. 28000
    above: 0
  I_cross:
    name: момент инерции для изгиба из плоскости качания
    symbol: I_y
    unit: cm^4
    default: 3600
    range: 220 .. 19000
    above: 0
  rod_material: {name: материал шатуна, default: cast-steel, choices: rod_materials}
  E_rod:
    name: модуль упругости материала шатуна
    symbol: E_ш
    unit: GPa
    default: 200
    range: 100 .. 210
    above: 0
  sigma_end_rod:
    name: предел выносливости при растяжении и сжатии
    symbol: σ_−1р
    unit: MPa
    default: 160
    range: 70 .. 250
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  d_screw: {name: наружный диаметр резьбы винта, symbol: d, unit: mm, default: 140, range: 70 .. 250, above: 0}
  d1_screw:
    name: внутренний диаметр резьбы винта
    symbol: d_1
    unit: mm
    default: 124
    range: 60 .. 190
    above: 0
  pitch_screw: {name: шаг резьбы винта, symbol: S_р, unit: mm, default: 14, range: 5.5 .. 21, above: 0}
  n_turns: {name: число несущих витков, symbol: n_вит, default: 7, range: 6 .. 7, above: 0}
  thread: {name: резьба, default: trapezoidal, choices: threads}
  tau_thread_allow:
    name: допускаемое напряжение среза витков
    symbol: "[τ_ср]"
    unit: MPa
    default: 150
    range: 120 .. 180
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера
  sigma_thread_allow:
    name: допускаемое напряжение смятия и изгиба витков
    symbol: "[σ_вит]"
    unit: MPa
    default: 200
    range: 160 .. 240
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

require:
  - {that: z_section <= L, else: сечение должно лежать между головками шатуна}
  - {that: d1_screw < d_screw, else: внутренний диаметр резьбы должен быть меньше наружного}

functions:
  thread_shear(d, d1, S, b):
    formula: P_rod / (n_turns * pi * d1 * b * S * (5 * S / d))
  thread_crush(d, d1, S):
    formula: 4 * P_rod / (n_turns * pi * (d^2 - d1^2) * (5 * S / d))
  thread_bend(d, d1, S, b):
    formula: 3 * P_rod * (d - d1) / (2 * pi * S^2 * b^2 * d1 * n_turns)
  thread_holds(d, d1, S, b):
    formula: >-
      thread_shear(d, d1, S, b) <= tau_thread_allow and max(thread_crush(d, d1, S), thread_bend(d, d1, S, b)) <=
      sigma_thread_allow

steps:
  scheme:
    heading: Прочность стержня
    figure:
      caption: Расчётная схема шатуна
      task: true
      height: 32
      sketch:
        - {shaft: [0, L], diameter: 1.4 * r_B, fill: grey}
        - {circle: [0, 0], diameter: 2.8 * r_B, fill: grey}
        - {circle: [0, 0], diameter: 2 * r_B}
        - {circle: [L, 0], diameter: 2.8 * r_A, fill: grey}
        - {circle: [L, 0], diameter: 2 * r_A}
        - {axis: [[-r_B, 0], [L + r_A, 0]]}
        - {line: [[z_section, -r_B], [z_section, r_B]], style: dashed}
        - {point: [0, 0], label: B}
        - {point: [L, 0], label: A}
        - {force: [-1.4 * r_B, 0], direction: right, label: "{P_rod}"}
        - {force: [L + 1.4 * r_A, 0], direction: left, label: "{P_rod}"}
        - {dimension: [[0, 0], [z_section, -r_B]], side: below, label: "{z_section=}", when: z_section > 0}
        - {dimension: [[0, 0], [L, 0]], side: below, label: "{L=}"}
  k_rod:
    name: доля усилия на шатун
    formula: shares.share(n_cranks)
    symbol: k_ш
    hide: true
  P_rod:
    text: Находим расчётное усилие на шатун
    name: усилие на шатун
    symbol: P_ш
    unit: kN
    cases:
      - {when: n_cranks == 1, formula: P_nom, text: шатун несёт всё усилие}
      - {formula: k_rod * P_nom, text: шатун несёт долю усилия}
  sigma_comp:
    text: Усилие сжимает стержень шатуна с напряжением
    name: напряжение сжатия
    formula: P_rod / F_rod
    symbol: σ_сж
    unit: MPa
  M_bend:
    text: Из-за трения в головках сила не проходит по оси шатуна и изгибает его моментом
    name: изгибающий момент в шатуне
    formula: P_rod * f * (r_B - z_section * (r_A + r_B) / L)
    symbol: M_и.ш
    unit: kN*m
  sigma_rod:
    text: В крайнем волокне напряжения сжатия и изгиба складываются
    name: напряжение в шатуне
    formula: sigma_comp + abs(M_bend) / W_rod
    symbol: σ_рез
    unit: MPa
  sigma_allow:
    text: Допускаемое напряжение выбираем по материалу шатуна
    name: допускаемое напряжение
    formula: rod_materials.sigma(rod_material)
    symbol: "[σ_сж]"
    unit: MPa
    integer: true
  ok_rod:
    text: Проверяем условие прочности
    name: прочность шатуна
    check: sigma_rod <= sigma_allow
    pass: Прочность шатуна обеспечена.
    fail: "Прочность шатуна не обеспечена: нужно увеличить его сечение."
  K_H:
    heading: Резьба регулировочного винта
    text: Витки нагружены неравномерно, что учитываем коэффициентом
    name: коэффициент неравномерности
    formula: 5 * pitch_screw / d_screw
    symbol: K_н
    ref: разд. «Регулировочные винты»
  b_thread:
    text: Толщина витка у основания составляет долю шага, зависящую от профиля резьбы
    name: коэффициент толщины витка
    formula: threads.b(thread)
    symbol: β_р
    ref: разд. «Регулировочные винты»
  tau_thread:
    text: Витки срезаются по внутреннему диаметру резьбы
    name: напряжение среза витков
    formula: P_rod / (n_turns * pi * d1_screw * b_thread * pitch_screw * K_H)
    symbol: τ_ср
    unit: MPa
    ref: разд. «Регулировочные винты»
    editorial:
      change: Множитель {b_thread} в доступном тексте неразборчив; он восстановлен по расчётной схеме витка.
    instruction: true
  sigma_crush:
    text: Рабочие поверхности витков испытывают смятие
    name: напряжение смятия витков
    formula: 4 * P_rod / (n_turns * pi * (d_screw^2 - d1_screw^2) * K_H)
    symbol: σ_см
    unit: MPa
    ref: разд. «Регулировочные винты»
  sigma_thread:
    text: Кроме того, каждый виток изгибается как короткая консоль
    name: напряжение изгиба витков
    symbol: σ_и.в
    unit: MPa
    ref: разд. «Регулировочные винты»
    formula: thread_bend(d_screw, d1_screw, pitch_screw, b_thread)
    editorial:
      change: Множитель 3 в доступном тексте неразборчив; он восстановлен по расчётной схеме витка.
    instruction: true
  ok_thread:
    text: Сравниваем напряжения в резьбе с допускаемыми
    name: прочность резьбы
    check: tau_thread <= tau_thread_allow and max(sigma_crush, sigma_thread) <= sigma_thread_allow
    pass: Прочность резьбы обеспечена.
    fail: Прочность заданной резьбы не обеспечена.
    ref: разд. «Регулировочные винты»
  has_screw:
    formula: >-
      d_screw <= max(screws.d) and thread_holds(max(screws.d), max(screws.d1), max(screws.S), min(screws.b))
    hide: true
  screw_next:
    text: Берём следующую стандартную резьбу, для которой выполнены все три условия
    name: усиленная резьба
    when: not ok_thread and has_screw
    pick: screws
    where: screw_next.d >= d_screw and thread_holds(screw_next.d, screw_next.d1, screw_next.S, screw_next.b)
    ref: разд. «Регулировочные винты»
  slender_swing:
    heading: Устойчивость
    text: В плоскости качания концы шатуна закреплены шарнирно, и его гибкость равна
    name: гибкость в плоскости качания
    formula: L / sqrt(I_swing / F_rod)
    symbol: λ_x
  slender_cross:
    text: В поперечной плоскости концы защемлены, и приведённая длина вдвое меньше
    name: гибкость из плоскости качания
    formula: 0.5 * L / sqrt(I_cross / F_rod)
    symbol: λ_y
  slenderness:
    text: Шатун теряет устойчивость в той плоскости, где гибкость больше
    name: гибкость шатуна
    formula: max(slender_swing, slender_cross)
    symbol: λ_ш
  sigma_crit:
    text: Находим критическое напряжение
    name: критическое напряжение
    cases:
      - {when: slenderness <= 100, formula: 335 MPa - 0.62 MPa * slenderness, text: применяем формулу Ясинского}
      - {formula: pi^2 * E_rod / slenderness^2, text: применяем формулу Эйлера}
    symbol: σ_кр
    unit: MPa
  n_buckling:
    text: Запас устойчивости равен
    name: запас устойчивости
    formula: sigma_crit / sigma_comp
    symbol: n_у
  ok_buckling:
    text: Сравниваем его с требуемым
    name: устойчивость шатуна
    check: n_buckling >= 4
    pass: Устойчивость шатуна обеспечена.
    fail: Устойчивость шатуна не обеспечена.
  sigma_a:
    heading: Выносливость при вырубке
    text: После скола металла шатун растягивается силой, равной 0,3 сжимающей. Амплитуда такого цикла равна
    name: амплитуда напряжений
    formula: 0.65 * sigma_comp
    symbol: σ_a
    unit: MPa
  sigma_m:
    text: Среднее напряжение цикла получается сжимающим
    name: среднее напряжение
    formula: -0.35 * sigma_comp
    symbol: σ_m
    unit: MPa
    instruction: true
  n_fatigue:
    text: Приняв коэффициент снижения выносливости равным 2, а чувствительность к асимметрии 0,05, находим запас
    name: запас выносливости
    formula: sigma_end_rod / (2 * sigma_a + 0.05 * sigma_m)
    symbol: n_σ
    instruction: true
  ok_fatigue:
    text: Сравниваем его с наименьшим допустимым
    name: выносливость шатуна
    check: n_fatigue >= 1.1
    pass: Выносливость шатуна обеспечена.
    fail: Выносливость шатуна не обеспечена.
  rod_holds: {formula: ok_rod and ok_buckling and ok_fatigue, hide: true}
  F_next:
    text: Увеличиваем сечение, сохраняя его форму. Напряжения убывают не медленнее, чем растёт площадь
    name: увеличенная площадь сечения
    when: not rod_holds
    formula: round_up(F_rod * max(sigma_rod / sigma_allow, 4 / n_buckling, 1.1 / n_fatigue), 5 cm^2)
    symbol: F′
    unit: cm^2
  F_final:
    name: принятая площадь сечения шатуна
    cases:
      - {when: rod_holds, formula: F_rod}
      - {formula: F_next}
    symbol: F_пр
    unit: cm^2
    hide: true
  d_screw_final:
    name: принятый диаметр винта
    when: ok_thread or has_screw
    cases:
      - {when: ok_thread, formula: d_screw}
      - {formula: screw_next.d}
    symbol: d_пр
    unit: mm
    hide: true

find: [sigma_rod, tau_thread, sigma_crush, sigma_thread, n_buckling, n_fatigue, F_final, d_screw_final]

conclusion:
  - when: rod_holds
    text: Прочность, устойчивость и выносливость шатуна обеспечены.
  - when: not rod_holds
    text: Заданное сечение шатуна мало; принимаем {F_final=}.
  - when: ok_thread
    text: Прочность резьбы обеспечена.
  - when: not ok_thread and has_screw
    text: Заданная резьба слаба; принимаем резьбу {screw_next}.
  - when: not ok_thread and not has_screw
    text: "Заданная резьба слаба, и ни одна из табличных не подходит: нужен шатун без винта."

instructions:
  - Для упорной резьбы коэффициент толщины витка {b_thread} равен 0,73.
  - Требуемый запас выносливости шатуна равен 1,1.

sheet:
  - text: >-
      Если шатун не проходит проверок, увеличьте площадь сечения во столько раз, во сколько нарушено худшее из
      условий, и округлите {F_final} вверх до 5 см².
  - text: >-
      Если резьба слаба, примите ближайшую подходящую диаметром {d_screw_final} не меньше заданного: метрическую
      с шагом 6 мм (72, 80, 90, 100, 110 мм) или упорную (120×14, 140×14, 160×16, 180×18, 200×18, 220×20,
      250×22, 280×24). Внутренний диаметр метрической резьбы меньше наружного на 1,0825 шага, упорной — на
      1,7355 шага.
  - heading: Контрольные вопросы
    items:
      - Какие бывают шатуны и из каких материалов делают их и их винты?
      - Почему шатун не только сжат, но и изогнут?
      - Как распределена нагрузка между витками резьбы?
      - >-
        Чем расчёт на устойчивость различается в двух плоскостях и почему при вырубке шатун проверяют на
        выносливость?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | L   | r_A   | r_B  | z_section | F_rod | W_rod | I_swing | I_cross | thread     | d_screw | d1_screw | pitch_screw
    1  | 1     | 650 | 95    | 65   | 400       | 200   | 600   | 5400    | 3600    | buttress   | 140     | 115,7    | 14
    2  | 0,25  | 406 | 47,5  | 32,5 | 200       | 50    | 75    | 338     | 225     | triangular | 72      | 65,5     | 6
    3  | 0,315 | 389 | 55    | 37   | 229       | 65,3  | 112   | 576     | 384     | triangular | 80      | 73,5     | 6
    4  | 0,4   | 444 | 60    | 42   | 257       | 82,7  | 159   | 922     | 615     | triangular | 90      | 83,5     | 6
    5  | 0,5   | 450 | 67,5  | 46,5 | 286       | 102   | 219   | 1410    | 937     | buttress   | 120     | 95,7     | 14
    6  | 0,63  | 500 | 75    | 51   | 314       | 123   | 291   | 2060    | 1370    | buttress   | 120     | 95,7     | 14
    7  | 0,8   | 545 | 85    | 58   | 357       | 159   | 427   | 3430    | 2290    | buttress   | 140     | 115,7    | 14
    8  | 1,25  | 636 | 105   | 72   | 443       | 245   | 814   | 8110    | 5410    | buttress   | 160     | 132,2    | 16
    9  | 1,6   | 667 | 117,5 | 81,5 | 500       | 312   | 1170  | 13200   | 8790    | buttress   | 180     | 148,8    | 18
    10 | 2,5   | 750 | 142,5 | 97,5 | 600       | 450   | 2020  | 27300   | 18200   | buttress   | 220     | 185,3    | 20
    11 | 0,28  | 389 | 50    | 35   | 214       | 57,4  | 92,2  | 445     | 297     | triangular | 80      | 73,5     | 6
    12 | 0,85  | 550 | 87,5  | 60,5 | 371       | 172   | 480   | 4010    | 2680    | buttress   | 140     | 115,7    | 14
    13 | 1,7   | 775 | 125   | 86   | 529       | 349   | 1380  | 16500   | 11000   | buttress   | 200     | 168,8    | 18
    14 | 0,3   | 292 | 50    | 35   | 214       | 57,4  | 92,2  | 445     | 297     | triangular | 80      | 73,5     | 6
    15 | 0,9   | 694 | 90    | 62,5 | 386       | 186   | 538   | 4670    | 3110    | buttress   | 140     | 115,7    | 14
    16 | 1,8   | 705 | 127,5 | 88   | 543       | 368   | 1500  | 18300   | 12200   | buttress   | 200     | 168,8    | 18
    17 | 0,355 | 444 | 57,5  | 39,5 | 243       | 73,7  | 134   | 734     | 489     | triangular | 90      | 83,5     | 6
    18 | 1,06  | 694 | 97,5  | 67,5 | 414       | 215   | 667   | 6210    | 4140    | buttress   | 160     | 132,2    | 16
    19 | 1,9   | 889 | 132,5 | 90,5 | 557       | 388   | 1620  | 20300   | 13500   | buttress   | 200     | 168,8    | 18
    20 | 0,45  | 386 | 65    | 44   | 271       | 92,1  | 187   | 1140    | 763     | buttress   | 120     | 95,7     | 14
    21 | 1,12  | 542 | 102,5 | 69,5 | 429       | 230   | 738   | 7120    | 4740    | buttress   | 160     | 132,2    | 16
    22 | 2     | 850 | 135   | 93   | 571       | 408   | 1750  | 22500   | 15000   | buttress   | 200     | 168,8    | 18
    23 | 0,56  | 432 | 70    | 49   | 300       | 112   | 253   | 1710    | 1140    | buttress   | 120     | 95,7     | 14
    24 | 1,32  | 659 | 107,5 | 74,5 | 457       | 261   | 896   | 9210    | 6140    | buttress   | 160     | 132,2    | 16
    25 | 2,24  | 729 | 135   | 93   | 571       | 408   | 1750  | 22500   | 15000   | buttress   | 200     | 168,8    | 18
    26 | 0,67  | 625 | 77,5  | 53,5 | 329       | 135   | 333   | 2460    | 1640    | buttress   | 120     | 95,7     | 14
    27 | 1,4   | 725 | 112,5 | 76,5 | 471       | 278   | 982   | 10400   | 6950    | buttress   | 180     | 148,8    | 18
    28 | 2,36  | 900 | 137,5 | 95   | 586       | 429   | 1880  | 24800   | 16600   | buttress   | 220     | 185,3    | 20
    29 | 0,71  | 688 | 80    | 55,5 | 343       | 147   | 378   | 2910    | 1940    | buttress   | 120     | 95,7     | 14
    30 | 1,5   | 938 | 115   | 79   | 486       | 295   | 1070  | 11700   | 7830    | buttress   | 180     | 148,8    | 18

random:
  rows: [{from: variants}]
  draw:
    P_nom: {spread: 8 %}
    L: {spread: 10 %}
    z_section: {range: 0.3 * L .. 0.8 * L, step: 10}
    F_rod: {spread: 10 %}
    rod_material: {}
    sigma_end_rod: {range: 120 .. 200, step: 5}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15, pitch_screw: 12}
    expect:
      sigma_comp: 57.5000
      M_bend: -2.30885
      sigma_rod: 61.3481
      sigma_allow: 100.000
      ok_rod: true
      tau_thread: 126.157
      sigma_crush: 115.548
      sigma_thread: 166.361
      slenderness: 12.5093
      sigma_crit: 327.244
      n_buckling: 5.69120
      ok_buckling: true
      n_fatigue: 2.16968
      ok_fatigue: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2.4, n_cranks: 2, rod_material: cast-iron, thread: triangular, I_cross: 900}
    expect:
      sigma_rod: 80.6594
      sigma_allow: 70.0000
      ok_rod: false
      tau_thread: 105.614
      slenderness: 15.3206
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {n_cranks: 4, L: 1600, I_swing: 500}
    expect: {slenderness: 101.193, sigma_crit: 192.766, n_buckling: 11.0152}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {L: 1600, I_swing: 525}
    expect: {slenderness: 98.7541, sigma_crit: 273.772}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.62}
    expect: {ok_buckling: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.65}
    expect: {ok_buckling: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2.25}
    expect: {ok_fatigue: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2.29}
    expect: {ok_fatigue: false}
  - name: сечение лежит за головкой
    set: {z_section: 660}
    refused: true
  - name: внутренний диаметр резьбы больше наружного
    set: {d1_screw: 141}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2.4}
    expect: {ok_thread: false, F_final: 295, d_screw_final: 180}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {thread: buttress, d1_screw: 115.7}
    expect: {tau_thread: 76.913, ok_thread: true}

invariants:
  - name: у малой головки момент равен моменту трения в ней
    set: {z_section: 0}
    holds: M_bend == P_rod * f * r_B
    draws: 30
  - name: у большой головки момент равен моменту трения в ней
    change: {z_section: L}
    holds: new(M_bend) == -P_rod * f * r_A
    draws: 30
  - name: двойное усилие удваивает напряжение и вдвое снижает запасы
    change: {P_nom: 2 * P_nom}
    holds: >-
      new(sigma_rod) == 2 * sigma_rod and new(n_buckling) == n_buckling / 2 and new(n_fatigue) == n_fatigue /
      2
    draws: 30
  - name: с принятым сечением шатун проходит все проверки
    change:
      F_rod: F_final
      W_rod: W_rod * (F_final / F_rod)^1.5
      I_swing: I_swing * (F_final / F_rod)^2
      I_cross: I_cross * (F_final / F_rod)^2
    holds: new(rod_holds)
    draws: 20

errata:
  - ref: разд. «Шатуны»
    steps: [sigma_m]
    printed: σ_m = (σ_сж + 0,3·σ_сж)/2 = −0,35·σ_сж
    right: σ_m = (−σ_сж + 0,3·σ_сж)/2
    why: >-
      Напечатанный результат получается, только если сжатие взято со знаком минус. Возможно, знак потерян лишь
      в доступной копии.
  - ref: разд. «Шатуны»
    printed: формула Ясинского 335 − 0,62·λ при гибкости до 100 и формула Эйлера при большей
    why: >-
      При гибкости 100 формулы не сходятся: первая даёт 273 МПа, а вторая для стали около 200 МПа. Обе
      оставлены как напечатаны.
