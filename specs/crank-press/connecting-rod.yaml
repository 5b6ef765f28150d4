format: 1
title: Расчёт шатуна
section: разд. «Шатуны. Конструкция и расчёт»
ref: разд. «Шатуны»
statement: >-
  Проверить шатун пресса усилием {P_nom} на прочность, устойчивость и выносливость при вырубке. Найти
  напряжения в резьбе его регулировочного винта.
include: [crank-press/parts/press]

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

given:
  P_nom: {}
  n_cranks: {name: число кривошипов, symbol: n_кр, default: 1, choices: [1, 2, 4], integer: true}
  L: {}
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
    assumed: в доступном тексте пособия не задано, принято для примера
  d_screw: {name: наружный диаметр резьбы винта, symbol: d, unit: mm, default: 140, range: 70 .. 210, above: 0}
  d1_screw:
    name: внутренний диаметр резьбы винта
    symbol: d_1
    unit: mm
    default: 124
    range: 60 .. 190
    above: 0
  pitch_screw: {name: шаг резьбы винта, symbol: S_р, unit: mm, default: 14, range: 7 .. 21, above: 0}
  n_turns: {name: число несущих витков, symbol: n_вит, default: 7, range: 6 .. 7, above: 0}
  thread: {name: резьба, default: trapezoidal, choices: threads}

require:
  - {that: z_section <= L, else: сечение должно лежать между головками шатуна}
  - {that: d1_screw < d_screw, else: внутренний диаметр резьбы должен быть меньше наружного}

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
    text: Доля усилия, приходящаяся на один шатун, зависит от числа кривошипов
    name: доля усилия на шатун
    formula: shares.share(n_cranks)
    symbol: k_ш
  P_rod:
    text: Расчётное усилие на шатун равно
    name: усилие на шатун
    formula: k_rod * P_nom
    symbol: P_ш
    unit: kN
  sigma_comp:
    text: Оно сжимает стержень шатуна с напряжением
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
    formula: 3 * P_rod * (d_screw - d1_screw) / (2 * pi * pitch_screw^2 * b_thread^2 * d1_screw * n_turns)
    symbol: σ_и.в
    unit: MPa
    ref: разд. «Регулировочные винты»
    note: Допускаемых напряжений для резьбы пособие не приводит, поэтому её прочность здесь не оценивается.
    assumed: >-
      Множитель {b_thread} в формуле среза и множитель 3 в формуле изгиба в доступном тексте неразборчивы; они
      восстановлены по расчётной схеме витка.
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
  n_fatigue:
    text: Приняв коэффициент снижения выносливости равным 2, а чувствительность к асимметрии 0,05, находим запас
    name: запас выносливости
    formula: sigma_end_rod / (2 * sigma_a + 0.05 * sigma_m)
    symbol: n_σ
  ok_fatigue:
    text: Сравниваем его с наименьшим допустимым
    name: выносливость шатуна
    check: n_fatigue >= 1.1
    pass: Выносливость шатуна обеспечена.
    fail: Выносливость шатуна не обеспечена.

find: [sigma_rod, tau_thread, sigma_crush, sigma_thread, n_buckling, n_fatigue]

random:
  vary: [P_nom, n_cranks, L, z_section, rod_material]
  require:
    - {that: ok_rod, else: шатун должен быть прочным}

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

invariants:
  - name: у малой головки момент равен моменту трения в ней
    set: {z_section: 0}
    holds: M_bend == P_rod * f * r_B
  - name: у большой головки момент равен моменту трения в ней
    change: {z_section: L}
    holds: new(M_bend) == -P_rod * f * r_A
  - name: двойное усилие удваивает напряжение и вдвое снижает запасы
    change: {P_nom: 2 * P_nom}
    holds: >-
      new(sigma_rod) == 2 * sigma_rod and new(n_buckling) == n_buckling / 2 and new(n_fatigue) == n_fatigue /
      2

errata:
  - ref: разд. «Шатуны»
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
