format: 1
title: Затяжка разъёмной станины
section: разд. «Расчёт закрытых станин»
ref: разд. «Закрытые станины»
statement: >-
  Траверса, две стойки и стол закрытого пресса усилием {P_nom} стянуты шпильками. Найти расчётный диаметр
  шпилек, напряжения от затяжки и угол поворота гаек. Затем принять стандартные размеры шпилек, проверить их
  прочность и уточнить угол.
include: [crank-press/parts/press, crank-press/parts/catalogue]

tables:
  presses:
    title: Коэффициент диаметра стяжных шпилек
    ref: разд. «Закрытые станины»
    table: |
      type         | label                      | c
      single-crank | однокривошипный            | 0,21
      multi-crank  | двух- или четырёхкривошипный | 0,24
      coining      | чеканочный                 | 0,19

series:
  tie_threads:
    title: диаметров резьбы
    editorial: Ряд записан моделью по памяти; сверьте его со стандартом.
    unit: mm
    decades: true
    values: [20, 24, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100, 110, 125, 140, 160, 180]

given:
  P_nom: {}
  press_type: {name: тип пресса, choices: presses}
  k_tight: {name: коэффициент затяжки, symbol: φ_з, default: 1.3, range: 1.07 .. 1.4, above: 0}
  n_ties: {name: число шпилек, symbol: z, default: 4, range: 4 .. 4, above: 0, integer: true}
  pitch_tie: {name: шаг резьбы шпилек, symbol: S, unit: mm, default: 6, range: 4 .. 8, above: 0}
  h_nut: {name: высота гайки, symbol: H, unit: mm, default: 75, range: 35 .. 150, min: 0}
  l_post:
    name: длины участков стойки
    symbol: l
    unit: mm
    default: [300, 1100, 300]
    range: 200 .. 2000
    above: 0
    length: 1 .. 4
  F_post:
    name: площади сечений участков одной стойки
    symbol: F
    unit: cm^2
    default: [600, 380, 520]
    range: 90 .. 2000
    above: 0
    length: l_post
  l_crown: {name: высота траверсы, symbol: l_тр, unit: mm, default: 700, range: 350 .. 1500, above: 0}
  F_crown:
    name: площадь сечения траверсы
    symbol: F_тр
    unit: cm^2
    default: 1800
    range: 400 .. 5000
    above: 0
  l_bed: {name: высота стола, symbol: l_стол, unit: mm, default: 600, range: 300 .. 950, above: 0}
  F_bed: {name: площадь сечения стола, symbol: F_стол, unit: cm^2, default: 2000, range: 450 .. 5500, above: 0}
  E_tie:
    name: модуль упругости материала шпилек
    symbol: E_шп
    unit: GPa
    default: 210
    range: 200 .. 210
    above: 0
  E_frame: {}
  sigma_tie_allow:
    name: допускаемое напряжение в шпильках
    symbol: "[σ_шп]"
    unit: MPa
    default: 140
    range: 120 .. 180
    above: 0
    editorial: в доступном тексте пособия не задано, принято для примера

steps:
  h_posts: {formula: sum(l_post), unit: mm, hide: true}
  h_all: {formula: l_bed + h_posts + l_crown + h_nut, unit: mm, hide: true}
  post_top: {formula: l_bed + running_sum(l_post), unit: mm, hide: true}
  post_width: {formula: 0.16 * h_posts * F_post / max(F_post), unit: mm, hide: true}
  scheme:
    figure:
      caption: Разъёмная станина (ширина частей условна)
      task: true
      height: 70
      sketch:
        - {rect: [[-0.45 * h_posts, 0], [0.45 * h_posts, l_bed]], fill: grey}
        - {rect: [[-0.45 * h_posts, l_bed + h_posts], [0.45 * h_posts, l_bed + h_posts + l_crown]], fill: grey}
        - rect: [[-0.35 * h_posts - post_width / 2, post_top - l_post], [-0.35 * h_posts + post_width / 2, post_top]]
        - rect: [[0.35 * h_posts - post_width / 2, post_top - l_post], [0.35 * h_posts + post_width / 2, post_top]]
        - {line: [[[-0.35 * h_posts, 0.35 * h_posts], 0], [[-0.35 * h_posts, 0.35 * h_posts], h_all]], style: bold}
        - {rect: [[[-0.4 * h_posts, 0.3 * h_posts], h_all - h_nut], [[-0.3 * h_posts, 0.4 * h_posts], h_all]], fill: black}
        - {text: [0, l_bed / 2], label: "{F_bed}"}
        - {text: [0, l_bed + h_posts + l_crown / 2], label: "{F_crown}"}
        - {text: [0.55 * h_posts, post_top - l_post / 2], label: "{F_post}"}
        - {force: [0, l_bed], label: "{P_nom}", side: right}
        - {force: [0, l_bed + h_posts], direction: up, label: "{P_nom}", side: right}
        - {leader: [0.4 * h_posts, h_all - h_nut / 2], label: "{h_nut=}"}
        - {dimension: [[-0.45 * h_posts, 0], [-0.45 * h_posts, l_bed]], side: left, label: "{l_bed}"}
        - {dimension: [[-0.45 * h_posts, post_top - l_post], [-0.45 * h_posts, post_top]], side: left, label: "{l_post}"}
        - dimension: [[-0.45 * h_posts, l_bed + h_posts], [-0.45 * h_posts, h_all - h_nut]]
          side: left
          label: "{l_crown}"
  c:
    heading: Шпильки и усилие затяжки
    text: Коэффициент для диаметра шпилек выбираем по типу пресса
    name: коэффициент диаметра
    formula: presses.c(press_type)
  d_tie:
    text: Диаметр шпильки в проточке назначаем по номинальному усилию
    formula: c * sqrt(P_nom)
    symbol: d_шп
    unit: cm
    units: {P_nom: kN}
    editorial:
      change: >-
        В пособии усилие в этой формуле указано в меганьютонах, что даёт шпильки толщиной в несколько
        миллиметров. Здесь оно взято в килоньютонах.
    instruction: true
    name: расчётный диаметр шпильки
  P_tight:
    text: Чтобы стыки не раскрывались под нагрузкой, усилие затяжки берём больше номинального
    name: усилие затяжки
    formula: k_tight * P_nom
    symbol: P_зат
    unit: kN
  sigma_tie:
    text: Оно растягивает шпильки с напряжением
    formula: 4 * P_tight / (n_ties * pi * d_tie^2)
    symbol: σ_шп
    unit: MPa
    name: напряжение в шпильках расчётного диаметра
  sigma_post:
    text: Две стойки сжаты тем же усилием. В самом слабом их сечении напряжение равно
    name: напряжение в стойках
    formula: P_tight / (2 * min(F_post))
    symbol: σ_ст
    unit: MPa
    instruction: Усилие затяжки делится между двумя стойками
  l_posts:
    heading: Угол поворота гайки
    text: Высота стойки складывается из длин её участков
    name: высота стойки
    formula: sum(l_post)
    symbol: l_ст
    unit: mm
  F_post_red:
    text: Ступенчатую стойку заменяем стойкой постоянного сечения с той же жёсткостью
    name: приведённая площадь стойки
    formula: l_posts / sum(l_post / F_post)
    symbol: F_ст
    unit: cm^2
    instruction: true
  l_tie:
    text: Шпилька проходит через стол, стойку, траверсу и гайку
    name: расчётная длина шпильки
    formula: l_posts + l_crown + l_bed + h_nut
    symbol: l_шп
    unit: mm
    digits: 4
  delta_tie:
    text: При затяжке она удлиняется на величину
    name: удлинение шпильки
    formula: sigma_tie * l_tie / E_tie
    symbol: δ_шп
    unit: mm
  delta_frame:
    text: Стойки, траверса и стол при этом укорачиваются
    name: укорочение станины
    formula: P_tight / E_frame * (l_posts / (2 * F_post_red) + l_crown / F_crown + l_bed / F_bed)
    symbol: δ_стан
    unit: mm
  angle_nut:
    text: За один оборот гайка проходит шаг резьбы. Чтобы выбрать обе деформации, её нужно повернуть на угол
    formula: 360 deg * (delta_tie + delta_frame) / pitch_tie
    symbol: α_г
    unit: deg
    name: угол поворота гайки при расчётном диаметре
  d_neck:
    heading: Принятые размеры шпилек
    text: Диаметр проточки берём из ряда нормальных размеров так, чтобы шпильки были прочны
    name: принятый диаметр проточки
    pick: Ra40
    from: d_tie
    where: sigma_neck <= sigma_tie_allow
    symbol: d_пр
    unit: mm
    editorial:
      change: Пособие не округляет диаметр шпилек и не проверяет их прочность.
    instruction: true
  sigma_neck:
    text: Напряжение в принятых шпильках равно
    name: напряжение в принятых шпильках
    formula: 4 * P_tight / (n_ties * pi * d_neck^2)
    symbol: σ_шп.пр
    unit: MPa
  d_thread:
    text: >-
      Внутренний диаметр резьбы должен быть не меньше диаметра проточки. Назначаем наружный диаметр метрической
      резьбы
    name: диаметр резьбы шпилек
    formula: round_up(d_neck + 1.08 * pitch_tie, tie_threads)
    symbol: d_рез
    unit: mm
    instruction: true
  angle_final:
    text: Принятые шпильки удлиняются меньше, и гайки нужно повернуть на угол
    name: угол поворота гайки для принятых шпилек
    formula: 360 deg * (sigma_neck * l_tie / E_tie + delta_frame) / pitch_tie
    symbol: α_г.пр
    unit: deg

find: [d_tie, sigma_tie, sigma_post, angle_nut, d_neck, d_thread, angle_final]

conclusion:
  - text: >-
      Принимаем шпильки с проточкой {d_neck=} и резьбой {d_thread=}. Их прочность обеспечена: {sigma_neck=} при
      {sigma_tie_allow=}.

sheet:
  - heading: Контрольные вопросы
    items:
      - Когда закрытую станину делают разъёмной?
      - Почему усилие затяжки должно быть больше номинального усилия?
      - Какие деформации выбирает поворот гайки?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Это закрытая станина для пресса того же усилия,
    что и в других заданиях варианта.
  table: |
    N  | P_nom | pitch_tie | h_nut | l_crown | F_crown | l_bed | F_bed | l_post         | F_post          | k_tight
    1  | 1     | 6         | 75    | 700     | 1800    | 600   | 2000  | 300; 1100; 300 | 600; 380; 520   | 1,3
    2  | 0,25  | 4         | 40    | 400     | 450     | 340   | 500   | 200; 730; 200  | 150; 95; 130    | 1,4
    3  | 0,315 | 4         | 40    | 440     | 567     | 380   | 630   | 210; 780; 210  | 190; 120; 165   | 1,27
    4  | 0,4   | 4         | 45    | 490     | 720     | 420   | 800   | 230; 840; 230  | 240; 150; 210   | 1,29
    5  | 0,5   | 4         | 55    | 530     | 900     | 450   | 1000  | 240; 890; 240  | 300; 190; 260   | 1,24
    6  | 0,63  | 6         | 60    | 580     | 1130    | 500   | 1260  | 260; 960; 260  | 380; 240; 330   | 1,3
    7  | 0,8   | 6         | 65    | 640     | 1440    | 550   | 1600  | 280; 1030; 280 | 480; 305; 415   | 1,22
    8  | 1,25  | 6         | 85    | 770     | 2250    | 660   | 2500  | 320; 1180; 320 | 750; 475; 650   | 1,37
    9  | 1,6   | 6         | 95    | 840     | 2880    | 720   | 3200  | 350; 1270; 350 | 960; 610; 830   | 1,3
    10 | 2,5   | 6         | 120   | 1010    | 4500    | 870   | 5000  | 390; 1450; 390 | 1500; 950; 1300 | 1,39
    11 | 0,28  | 4         | 40    | 420     | 504     | 360   | 560   | 200; 750; 200  | 170; 105; 145   | 1,23
    12 | 0,85  | 6         | 70    | 660     | 1530    | 560   | 1700  | 290; 1050; 290 | 510; 325; 440   | 1,14
    13 | 1,7   | 6         | 100   | 870     | 3060    | 740   | 3400  | 350; 1290; 350 | 1020; 645; 885  | 1,38
    14 | 0,3   | 4         | 40    | 430     | 540     | 370   | 600   | 210; 770; 210  | 180; 115; 155   | 1,24
    15 | 0,9   | 6         | 70    | 670     | 1620    | 580   | 1800  | 290; 1070; 290 | 540; 340; 470   | 1,25
    16 | 1,8   | 6         | 100   | 890     | 3240    | 760   | 3600  | 360; 1310; 360 | 1080; 685; 935  | 1,32
    17 | 0,355 | 4         | 45    | 460     | 639     | 400   | 710   | 220; 810; 220  | 215; 135; 185   | 1,11
    18 | 1,06  | 6         | 75    | 720     | 1910    | 610   | 2120  | 310; 1120; 310 | 635; 405; 550   | 1,33
    19 | 1,9   | 6         | 105   | 900     | 3420    | 780   | 3800  | 360; 1330; 360 | 1140; 720; 990  | 1,34
    20 | 0,45  | 4         | 50    | 510     | 810     | 440   | 900   | 240; 870; 240  | 270; 170; 235   | 1,2
    21 | 1,12  | 6         | 80    | 730     | 2020    | 630   | 2240  | 310; 1140; 310 | 670; 425; 580   | 1,17
    22 | 2     | 6         | 105   | 920     | 3600    | 790   | 4000  | 370; 1350; 370 | 1200; 760; 1040 | 1,19
    23 | 0,56  | 4         | 55    | 560     | 1010    | 480   | 1120  | 250; 920; 250  | 335; 215; 290   | 1,15
    24 | 1,32  | 6         | 85    | 780     | 2380    | 670   | 2640  | 330; 1200; 330 | 790; 500; 685   | 1,16
    25 | 2,24  | 6         | 110   | 970     | 4030    | 830   | 4480  | 380; 1400; 380 | 1345; 850; 1165 | 1,36
    26 | 0,67  | 6         | 60    | 600     | 1210    | 510   | 1340  | 270; 980; 270  | 400; 255; 350   | 1,13
    27 | 1,4   | 6         | 90    | 800     | 2520    | 690   | 2800  | 330; 1220; 330 | 840; 530; 730   | 1,18
    28 | 2,36  | 6         | 115   | 990     | 4250    | 850   | 4720  | 390; 1420; 390 | 1415; 895; 1225 | 1,26
    29 | 0,71  | 6         | 65    | 610     | 1280    | 520   | 1420  | 270; 990; 270  | 425; 270; 370   | 1,35
    30 | 1,5   | 6         | 90    | 820     | 2700    | 710   | 3000  | 340; 1240; 340 | 900; 570; 780   | 1,28

random:
  rows: [{from: variants}]
  draw:
    k_tight: {range: 1.1 .. 1.4, step: 0.01}
    P_nom: {spread: 8 %}
    l_post: {spread: 10 %, order: any}
    F_post: {spread: 10 %, order: any}
    l_crown: {spread: 10 %}
    l_bed: {spread: 10 %}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15}
    expect:
      d_tie: 7.12145
      P_tight: 1495.00
      sigma_tie: 93.8328
      sigma_post: 19.6711
      F_post_red: 428.033
      delta_tie: 1.37398
      delta_frame: 0.333225
      angle_nut: 102.432
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {press_type: multi-crank}
    expect: {d_tie: 7.58947}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {press_type: coining}
    expect: {d_tie: 6.00833}
  - name: списки размеров разной длины
    set: {F_post: [600, 380]}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {d_neck: 67, d_thread: 80, sigma_neck: 92.182, angle_final: 98.374}

invariants:
  - name: напряжение в шпильках не зависит от номинального усилия
    change: {P_nom: 2 * P_nom}
    holds: new(sigma_tie) == sigma_tie
    draws: 30
  - name: угол поворота гайки пропорционален коэффициенту затяжки
    change: {k_tight: 2 * k_tight}
    holds: new(angle_nut) == 2 * angle_nut
    draws: 30
  - name: приведённая площадь лежит между наименьшей и наибольшей
    holds: min(F_post) <= F_post_red <= max(F_post)
    draws: 30
  - name: принятые шпильки не тоньше расчётных
    holds: d_thread > d_neck >= d_tie and angle_final <= angle_nut
    draws: 20

errata:
  - ref: разд. «Закрытые станины»
    steps: [d_tie]
    printed: d = 0,21·√P_н, усилие в МН, диаметр в см
    right: усилие в кН, диаметр в см
    why: >-
      Для пресса усилием 1 МН напечатанные единицы дают шпильки диаметром 2,1 мм. Килоньютоны дают 66 мм и
      напряжение 72 МПа от номинального усилия.
  - ref: разд. «Закрытые станины»
    steps: [sigma_post]
    printed: напряжение в стойках P_зат/F_ст.min
    right: P_зат/(2·F_ст.min)
    why: >-
      Усилие затяжки несут две стойки, как и в формуле их укорочения. Возможно, двойка потеряна лишь в
      доступной копии.
