format: 1
title: Расчёт цельной закрытой станины
section: разд. «Расчёт закрытых станин»
ref: разд. «Закрытые станины»
statement: >-
  Цельную чугунную станину закрытого пресса усилием {P_nom} рассчитать сначала как растянутый брус, затем как
  замкнутую раму. Построить эпюру изгибающих моментов и проверить прочность траверсы, стола и стоек.
include: [crank-press/parts/press]

given:
  P_nom: {}
  l_frame:
    name: расстояние между осями стоек
    symbol: L
    unit: mm
    default: 900
    range: 420 .. 1450
    above: 0
  h_frame:
    name: расстояние между осями стола и траверсы
    symbol: H
    unit: mm
    default: 2000
    range: 900 .. 3300
    above: 0
  l_k:
    name: расстояние между опорными шейками
    symbol: l_к
    unit: mm
    default: 400
    range: 200 .. 600
    above: 0
  l_0:
    name: длина опорной шейки
    unit: mm
    default: 295
    range: 145 .. 445
    above: 0
  I_crown:
    name: момент инерции сечения траверсы
    symbol: I_тр
    unit: cm^4
    default: 150000
    range: 7500 .. 900000
    above: 0
  W_crown:
    name: момент сопротивления сечения траверсы
    symbol: W_тр
    unit: cm^3
    default: 6000
    range: 600 .. 24000
    above: 0
  I_bed:
    name: момент инерции сечения стола
    symbol: I_стол
    unit: cm^4
    default: 240000
    range: 12000 .. 1440000
    above: 0
  W_bed:
    name: момент сопротивления сечения стола
    symbol: W_стол
    unit: cm^3
    default: 8000
    range: 800 .. 32000
    above: 0
  I_post:
    name: момент инерции сечения стойки
    symbol: I_ст
    unit: cm^4
    default: 20000
    range: 1000 .. 120000
    above: 0
  W_post:
    name: момент сопротивления сечения стойки
    symbol: W_ст
    unit: cm^3
    default: 1500
    range: 150 .. 6000
    above: 0
  F_post:
    name: площадь сечения стойки
    symbol: F_ст
    unit: cm^2
    default: 400
    range: 90 .. 1000
    above: 0
  sigma_ult_frame:
    name: предел прочности материала станины
    symbol: σ_в
    unit: MPa
    default: 250
    range: 200 .. 350
    above: 0

require:
  - {that: a > 0, else: опоры вала должны лежать между осями стоек}

steps:
  sigma_bar:
    heading: Станина как брус
    text: В предварительном расчёте две стойки только растянуты усилием пресса
    name: напряжение растяжения стоек
    formula: P_nom / (2 * F_post)
    symbol: σ_р
    unit: MPa
  a:
    heading: Станина как рама
    text: >-
      Силы от коленчатого вала приложены на 1/8 длины опоры от её внутреннего края, то есть на расстоянии от оси
      стойки
    name: плечо силы на траверсе
    formula: (l_frame - l_k) / 2 - l_0 / 8
    unit: mm
    instruction: true
  scheme:
    figure:
      caption: Расчётная схема рамы
      task: true
      height: 55
      sketch:
        - {line: [[0, 0], [0, h_frame], [l_frame, h_frame], [l_frame, 0], [0, 0]], style: bold}
        - {force: [[a, l_frame - a], h_frame], direction: up, style: pull, label: "{P_nom}/2"}
        - {load: [[l_frame / 6, 0], [5 * l_frame / 6, 0]], label: "{P_nom}"}
        - {text: [l_frame / 2, 0.92 * h_frame], label: "{I_crown}"}
        - {text: [0.17 * l_frame, h_frame / 2], label: "{I_post}"}
        - {leader: [0.92 * l_frame, 0], label: "{I_bed}"}
        - {dimension: [[l_frame - a, h_frame], [l_frame, h_frame]], side: below, offset: 8, label: "{a}"}
        - {dimension: [[l_frame / 6, 0], [5 * l_frame / 6, 0]], side: below, label: "2{l_frame}/3"}
        - {dimension: [[0, 0], [l_frame, 0]], side: below, label: "{l_frame=}"}
        - {dimension: [[0, 0], [0, h_frame]], side: left, label: "{h_frame=}"}
  corners:
    text: >-
      Рама симметрична. Моменты в её верхних и нижних углах находим из условия, что стойка поворачивается в углу
      так же, как траверса или стол
    equations:
      - (P_nom * a * (l_frame - a) / 4 - M_top * l_frame / 2) / I_crown == h_frame * (2 * M_top + M_bottom) / (6 * I_post)
      - (23 * P_nom * l_frame^2 / 432 - M_bottom * l_frame / 2) / I_bed == h_frame * (M_top + 2 * M_bottom) / (6 * I_post)
    unknowns:
      M_top: {name: момент в верхних углах, symbol: M_1, unit: kN*m}
      M_bottom: {name: момент в нижних углах, symbol: M_2, unit: kN*m}
    editorial:
      change: Пособие описывает схему рамы словами; уравнения выведены по ней с учётом одного изгиба.
    instruction: Моменты в углах рамы находим из равенства углов поворота
  M_crown:
    text: Угловые моменты разгружают траверсу, и в её середине остаётся момент
    name: момент в траверсе
    formula: P_nom * a / 2 - M_top
    symbol: M_тр
    unit: kN*m
    instruction: true
  M_bed:
    text: Нагрузка на стол распределена по двум третям пролёта. В его середине момент равен
    name: момент в столе
    formula: P_nom * l_frame / 6 - M_bottom
    symbol: M_стол
    unit: kN*m
    instruction: true
  along: {formula: "points(l_frame / 6, 5 * l_frame / 6, 9)", unit: mm, hide: true}
  diagram:
    figure:
      caption: Эпюра изгибающих моментов; в траверсе {M_crown=}
      height: 70
      sketch:
        - frame:
            x: join(0 mm, 0 mm, a, l_frame - a, l_frame, l_frame, l_frame - along)
            y: join(0 mm, h_frame, h_frame, h_frame, h_frame, 0 mm, 0 * along)
          values: >-
            join(-M_bottom, -M_top, M_crown, M_crown, -M_top, -M_bottom, M_bed - 3 * P_nom * (along - l_frame /
            2)^2 / (4 * l_frame))
          closed: true
          mark: extremes
          unit: kN*m
          label: M
  sigma_crown:
    heading: Прочность станины
    text: Траверса изгибается с напряжением
    name: напряжение в траверсе
    formula: max(abs(M_crown), abs(M_top)) / W_crown
    symbol: σ_тр
    unit: MPa
  sigma_bed:
    text: В столе напряжение равно
    name: напряжение в столе
    formula: max(abs(M_bed), abs(M_bottom)) / W_bed
    symbol: σ_стол
    unit: MPa
  sigma_post:
    text: В стойках к растяжению добавляется изгиб угловыми моментами
    name: напряжение в стойках
    formula: sigma_bar + max(abs(M_top), abs(M_bottom)) / W_post
    symbol: σ_ст
    unit: MPa
    instruction: true
  sigma_allow:
    text: Для чугунного литья допускаемое напряжение равно
    name: допускаемое напряжение
    formula: 0.1 * sigma_ult_frame
    symbol: "[σ]"
    unit: MPa
    ref: разд. «Станины»
  ok_frame:
    text: Проверяем наибольшее из напряжений
    name: прочность станины
    check: max(sigma_crown, sigma_bed, sigma_post) <= sigma_allow
    pass: Прочность станины обеспечена.
    fail: С заданными сечениями прочность станины не обеспечена.
  k_wider:
    text: Если расширить все сечения одинаково, моменты не изменятся. Нужное уширение равно
    name: коэффициент уширения
    when: not ok_frame
    formula: round_up(max(sigma_crown, sigma_bed, sigma_post) / sigma_allow, 0.05)
    symbol: k_уш

find: [sigma_bar, M_top, M_bottom, sigma_crown, sigma_bed, sigma_post]

conclusion:
  - when: ok_frame
    text: Прочность станины обеспечена.
  - when: not ok_frame
    text: Заданные сечения слабы; все их расширяем в отношении {k_wider=}.

sheet:
  - heading: Контрольные вопросы
    items:
      - Чем расчёт станины как рамы точнее расчёта как бруса?
      - Как жёсткость стоек влияет на моменты в столе и траверсе?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Это закрытая станина для пресса того же усилия,
    что и в других заданиях варианта.
  table: |
    N  | P_nom | l_frame | h_frame | l_k | l_0 | I_crown | W_crown | I_bed    | W_bed | I_post | W_post | F_post
    1  | 1     | 900     | 2000    | 400 | 295 | 150000  | 6000    | 240000   | 8000  | 20000  | 1500   | 400
    2  | 0,25  | 450     | 1150    | 200 | 145 | 9380    | 750     | 15000    | 1000  | 1250   | 188    | 100
    3  | 0,315 | 510     | 1260    | 225 | 170 | 15400   | 1080    | 24700    | 1440  | 2060   | 270    | 126
    4  | 0,4   | 580     | 1390    | 255 | 190 | 24800   | 1540    | 39700    | 2060  | 3310   | 386    | 160
    5  | 0,5   | 640     | 1520    | 285 | 210 | 38300   | 2140    | 61200    | 2860  | 5100   | 536    | 200
    6  | 0,63  | 710     | 1660    | 310 | 230 | 58300   | 2970    | 93300    | 3960  | 7780   | 742    | 252
    7  | 0,8   | 800     | 1830    | 355 | 265 | 95700   | 4290    | 153000   | 5710  | 12800  | 1070   | 320
    8  | 1,25  | 1000    | 2190    | 440 | 325 | 230000  | 8300    | 368000   | 11100 | 30600  | 2080   | 500
    9  | 1,6   | 1130    | 2410    | 495 | 370 | 375000  | 12000   | 600000   | 16000 | 50000  | 3000   | 640
    10 | 2,5   | 1350    | 2890    | 595 | 440 | 844000  | 22500   | 1,35e+06 | 30000 | 112000 | 5620   | 1000
    11 | 0,28  | 480     | 1200    | 215 | 160 | 12100   | 900     | 19300    | 1200  | 1610   | 225    | 112
    12 | 0,85  | 840     | 1870    | 370 | 275 | 110000  | 4740    | 176000   | 6310  | 14700  | 1180   | 340
    13 | 1,7   | 1190    | 2470    | 525 | 390 | 445000  | 13500   | 712000   | 18000 | 59400  | 3370   | 680
    14 | 0,3   | 480     | 1240    | 215 | 160 | 12900   | 964     | 20700    | 1290  | 1720   | 241    | 120
    15 | 0,9   | 870     | 1920    | 385 | 285 | 126000  | 5210    | 201000   | 6940  | 16700  | 1300   | 360
    16 | 1,8   | 1220    | 2530    | 540 | 400 | 497000  | 14700   | 796000   | 19500 | 66300  | 3660   | 720
    17 | 0,355 | 550     | 1320    | 240 | 180 | 19600   | 1290    | 31400    | 1720  | 2620   | 323    | 142
    18 | 1,06  | 930     | 2050    | 410 | 305 | 171000  | 6590    | 273000   | 8780  | 22700  | 1650   | 424
    19 | 1,9   | 1250    | 2590    | 555 | 410 | 553000  | 15900   | 885000   | 21200 | 73700  | 3970   | 760
    20 | 0,45  | 610     | 1450    | 270 | 200 | 31100   | 1830    | 49700    | 2440  | 4140   | 458    | 180
    21 | 1,12  | 960     | 2090    | 425 | 315 | 193000  | 7200    | 309000   | 9600  | 25700  | 1800   | 448
    22 | 2     | 1290    | 2640    | 570 | 420 | 612000  | 17100   | 980000   | 22900 | 81600  | 4290   | 800
    23 | 0,56  | 670     | 1590    | 300 | 220 | 47200   | 2520    | 75600    | 3360  | 6300   | 630    | 224
    24 | 1,32  | 1030    | 2230    | 455 | 335 | 259000  | 9050    | 414000   | 12100 | 34500  | 2260   | 528
    25 | 2,24  | 1290    | 2760    | 570 | 420 | 686000  | 19200   | 1,1e+06  | 25600 | 91400  | 4800   | 896
    26 | 0,67  | 740     | 1700    | 325 | 240 | 67800   | 3300    | 108000   | 4400  | 9040   | 826    | 268
    27 | 1,4   | 1060    | 2290    | 470 | 345 | 292000  | 9900    | 467000   | 13200 | 38900  | 2480   | 560
    28 | 2,36  | 1320    | 2820    | 580 | 430 | 759000  | 20700   | 1,21e+06 | 27600 | 101000 | 5180   | 944
    29 | 0,71  | 770     | 1740    | 340 | 250 | 78200   | 3650    | 125000   | 4870  | 10400  | 913    | 284
    30 | 1,5   | 1090    | 2350    | 485 | 355 | 332000  | 10900   | 531000   | 14600 | 44200  | 2730   | 600

random:
  rows: [{from: variants}]
  draw:
    l_frame: {spread: 6 %}
    h_frame: {spread: 10 %}
    F_post: {spread: 10 %}
    sigma_ult_frame: [250, 300]

examples:
  - {name: опоры вала лежат за стойками, set: {l_frame: 450}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      M_top: 5.5873
      M_bottom: 2.4587
      sigma_crown: 16.829
      sigma_bed: 18.443
      sigma_post: 16.225
      ok_frame: true

invariants:
  - name: при очень гибких стойках стол работает как балка на двух опорах
    change: {I_post: I_post / 10^6}
    tolerance: 0.001
    holds: new(M_bed) == P_nom / 2 * l_frame / 2 - P_nom / 2 * l_frame / 6
    draws: 20
