format: 1
title: Расчёт станины открытого пресса
section: разд. «Станины прессов, их конструкции и расчёт»
ref: разд. «Станины»
statement: >-
  Усилие {P_nom} действует на расстоянии {throat} от передней грани стойки открытой станины. Сечение стойки
  составлено из прямоугольников. Проверить его прочность и найти угол раскрытия станины.
include: [crank-press/parts/press, common/sections]

tables:
  frame_materials:
    title: Допускаемое напряжение в долях предела прочности
    ref: разд. «Станины»
    table: |
      material     | label           | share
      cast-iron    | чугунное литьё  | 0,1
      cast-steel   | стальное литьё  | 0,15
      rolled-steel | стальной прокат | 0,2

given:
  P_nom: {}
  throat: {name: вылет, symbol: x_в, unit: mm, default: 340, range: 170 .. 510, above: 0}
  b_parts:
    name: ширина элементов сечения
    symbol: b_э
    unit: mm
    default: [600, 100, 300]
    range: 50 .. 900
    above: 0
    length: 1 .. 4
  h_parts:
    name: высота элементов сечения
    symbol: h_э
    unit: mm
    default: [120, 700, 80]
    range: 40 .. 1050
    above: 0
    length: b_parts
  x_parts:
    name: расстояния от передней грани до центров элементов
    symbol: x_э
    unit: mm
    default: [60, 470, 860]
    range: 30 .. 1300
    above: 0
    length: b_parts
  h_frame:
    name: длина стойки между столом и головкой
    symbol: l_2
    unit: mm
    default: 1500
    range: 750 .. 2250
    above: 0
  I_head:
    name: момент инерции сечения головки
    symbol: I_гол
    unit: m^4
    default: 0.012
    range: 0.0007 .. 0.07
    above: 0
  I_table:
    name: момент инерции сечения стола
    symbol: I_стол
    unit: m^4
    default: 0.015
    range: 0.0009 .. 0.08
    above: 0
  frame_material: {name: материал станины, choices: frame_materials}
  sigma_ult_frame:
    name: предел прочности материала станины
    symbol: σ_в
    unit: MPa
    default: 250
    range: 200 .. 500
    above: 0
  E_frame: {}

steps:
  outline:
    figure:
      caption: Открытая станина (без масштаба)
      task: true
      height: 40
      sketch:
        - {polygon: [[-2.6, 0], [2, 0], [2, 6], [-2.6, 6], [-2.6, 4.7], [0, 4.7], [0, 1.3], [-2.6, 1.3]], fill: grey}
        - {force: [-1.7, 4.7], direction: up, label: "{P_nom}", side: left}
        - {force: [-1.7, 1.3], label: "{P_nom}", side: left}
        - {text: [-0.5, 5.35], label: "{I_head}"}
        - {text: [-0.5, 0.65], label: "{I_table}"}
        - {dimension: [[-1.7, 0], [0, 0]], side: below, label: "{throat}"}
        - {dimension: [[2, 0.65], [2, 5.35]], side: right, label: "{h_frame}"}
  scheme:
    heading: Сечение стойки
    figure:
      caption: Сечение стойки и линия действия усилия
      task: true
      height: 50
      sketch:
        - rect: [[x_parts - h_parts/2, -b_parts/2], [x_parts + h_parts/2, b_parts/2]]
          fill: hatch
        - {axis: [[-throat, 0], [depth, 0]]}
        - {point: [-throat, 0], label: "{P_nom}"}
        - {point: [x_c, 0], label: C, only: solution}
        - {dimension: [[-throat, 0], [0, 0]], side: below, label: "{throat=}"}
        - {dimension: [[0, 0], [x_c, 0]], side: below, label: "{x_c=}", only: solution}
        - dimension: [[x_parts - h_parts/2, b_parts/2], [x_parts + h_parts/2, b_parts/2]]
          side: above
          label: "{h_parts}"
        - {dimension: [[x_parts, -b_parts/2], [x_parts, b_parts/2]], side: right, label: "{b_parts}"}
        - {dimension: [[0, 0], [depth, 0]], side: above, label: "{depth=}"}
  F_parts:
    text: Находим площади элементов сечения
    name: площадь элемента
    formula: b_parts * h_parts
    symbol: F_э
    unit: cm^2
  F_section:
    text: Площадь всего сечения равна их сумме
    name: площадь сечения
    formula: sum(F_parts)
    symbol: F_ст
    unit: cm^2
  x_c:
    text: Центр тяжести сечения удалён от передней грани на расстояние
    name: координата центра тяжести
    formula: sum(F_parts * x_parts) / F_section
    unit: mm
    instruction: true
  depth:
    text: Высота сечения равна расстоянию до задней грани
    name: высота сечения
    formula: max(x_parts + h_parts / 2)
    symbol: H_ст
    unit: mm
  I_parts:
    text: Момент инерции каждого элемента переносим на центральную ось
    name: момент инерции элемента
    formula: rectangle_J(b_parts, h_parts) + F_parts * (x_parts - x_c)^2
    symbol: I_э
    unit: m^4
  I_section:
    text: Момент инерции сечения равен их сумме
    name: момент инерции сечения
    formula: sum(I_parts)
    symbol: I_ст
    unit: m^4
  l1:
    heading: Прочность стойки
    text: Стойка растянута внецентренно. Плечо усилия относительно центра тяжести равно
    name: плечо усилия
    formula: throat + x_c
    symbol: l_1
    unit: mm
  M_bend:
    text: На этом плече усилие создаёт изгибающий момент
    name: изгибающий момент в стойке
    formula: P_nom * l1
    symbol: M_и.ст
    unit: kN*m
  sigma_tens:
    text: У передней грани напряжения от изгиба и от растяжения складываются
    name: напряжение растяжения в стойке
    formula: M_bend * x_c / I_section + P_nom / F_section
    symbol: σ_р.ст
    unit: MPa
  sigma_comp:
    text: У задней грани растяжение уменьшает сжатие от изгиба
    name: напряжение сжатия в стойке
    formula: M_bend * (depth - x_c) / I_section - P_nom / F_section
    symbol: σ_сж.ст
    unit: MPa
  k_frame:
    text: Допускаемое напряжение составляет долю предела прочности; берём наименьшую из рекомендуемых
    name: доля предела прочности
    formula: frame_materials.share(frame_material)
    symbol: k_ст
    note: Для стального литья эта доля может доходить до 0,2, а для проката до 0,3.
  sigma_allow:
    text: Допускаемое напряжение равно
    name: допускаемое напряжение
    formula: k_frame * sigma_ult_frame
    symbol: "[σ_ст]"
    unit: MPa
  ok_frame:
    text: Проверяем большее из двух напряжений
    name: прочность станины
    check: max(sigma_tens, sigma_comp) <= sigma_allow
    pass: Прочность станины обеспечена.
    fail: "Прочность станины не обеспечена: нужно усилить сечение стойки."
  k_wider:
    text: Напряжения обратно пропорциональны ширине элементов, поэтому все их расширяем в отношении
    name: коэффициент уширения
    when: not ok_frame
    formula: max(sigma_tens, sigma_comp) / sigma_allow
    symbol: k_уш
  b_next:
    text: Назначаем новую ширину элементов
    name: увеличенная ширина элементов
    when: not ok_frame
    formula: round_up(k_wider * b_parts, 5 mm)
    symbol: b′_э
    unit: mm
  phi_frame:
    heading: Жёсткость станины
    text: Изгиб головки, стола и стойки раскрывает станину и перекашивает штамп на угол
    name: угол раскрытия станины
    formula: P_nom / E_frame * (l1^2 / (2 * I_head) + l1^2 / (2 * I_table) + l1 * h_frame / I_section)
    symbol: θ_ст
    unit: rad
    instruction: true
  b_final:
    name: принятая ширина элементов
    cases:
      - {when: ok_frame, formula: b_parts}
      - {formula: b_next}
    symbol: b_пр
    unit: mm
    hide: true

find: [x_c, I_section, sigma_tens, sigma_comp, phi_frame, b_final]

conclusion:
  - when: ok_frame
    text: Прочность станины обеспечена.
  - when: not ok_frame
    text: Заданное сечение стойки слабо; его элементы расширяем до принятых размеров.

instructions:
  - Допускаемое напряжение в станине берите наименьшим из рекомендуемых.

sheet:
  - text: >-
      Если стойка слаба, увеличьте ширину всех элементов в отношении наибольшего напряжения к допускаемому и
      округлите вверх до 5 мм; иначе оставьте заданную.
  - heading: Контрольные вопросы
    items:
      - Какие бывают станины и из каких материалов их делают?
      - Почему у чугунной стойки больше металла у передней грани?
      - Чем вредно раскрытие станины и как его уменьшают?

variants:
  editorial: >-
    Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает
    одному прессу из проекта пресса; его размеры здесь округлены.
  table: |
    N  | P_nom | throat | h_frame | I_head   | I_table  | b_parts       | h_parts        | x_parts
    1  | 1     | 340    | 1500    | 0,012    | 0,015    | 600; 100; 300 | 120; 700; 80   | 60; 470; 860
    2  | 0,25  | 170    | 750     | 0,00075  | 0,000937 | 300; 50; 150  | 60; 350; 40    | 30; 235; 430
    3  | 0,315 | 194    | 857     | 0,00128  | 0,0016   | 343; 57; 171  | 68; 400; 46    | 34; 268; 491
    4  | 0,4   | 219    | 964     | 0,00205  | 0,00256  | 386; 64; 193  | 78; 450; 52    | 39; 303; 554
    5  | 0,5   | 243    | 1071    | 0,00312  | 0,0039   | 429; 71; 214  | 86; 500; 58    | 43; 336; 615
    6  | 0,63  | 267    | 1179    | 0,00457  | 0,00572  | 471; 79; 236  | 94; 550; 62    | 47; 369; 675
    7  | 0,8   | 304    | 1339    | 0,00763  | 0,00953  | 536; 89; 268  | 108; 626; 72   | 54; 421; 770
    8  | 1,25  | 376    | 1661    | 0,018    | 0,0225   | 664; 111; 332 | 132; 776; 88   | 66; 520; 952
    9  | 1,6   | 425    | 1875    | 0,0293   | 0,0366   | 750; 125; 375 | 150; 876; 100  | 75; 588; 1076
    10 | 2,5   | 510    | 2250    | 0,0607   | 0,0759   | 900; 150; 450 | 180; 1050; 120 | 90; 705; 1290
    11 | 0,28  | 182    | 804     | 0,000988 | 0,00124  | 321; 54; 161  | 64; 376; 42    | 32; 252; 461
    12 | 0,85  | 316    | 1393    | 0,00892  | 0,0112   | 557; 93; 279  | 112; 650; 74   | 56; 437; 799
    13 | 1,7   | 449    | 1982    | 0,0366   | 0,0457   | 793; 132; 396 | 158; 926; 106  | 79; 621; 1137
    14 | 0,3   | 182    | 804     | 0,000988 | 0,00124  | 321; 54; 161  | 64; 376; 42    | 32; 252; 461
    15 | 0,9   | 328    | 1446    | 0,0104   | 0,013    | 579; 96; 289  | 116; 676; 78   | 58; 454; 831
    16 | 1,8   | 461    | 2036    | 0,0407   | 0,0509   | 814; 136; 407 | 162; 950; 108  | 81; 637; 1166
    17 | 0,355 | 206    | 911     | 0,00163  | 0,00204  | 364; 61; 182  | 72; 426; 48    | 36; 285; 522
    18 | 1,06  | 352    | 1554    | 0,0138   | 0,0173   | 621; 104; 311 | 124; 726; 82   | 62; 487; 891
    19 | 1,9   | 474    | 2089    | 0,0452   | 0,0565   | 836; 139; 418 | 168; 976; 112  | 84; 656; 1200
    20 | 0,45  | 231    | 1018    | 0,00254  | 0,00318  | 407; 68; 204  | 82; 476; 54    | 41; 320; 585
    21 | 1,12  | 364    | 1607    | 0,0158   | 0,0198   | 643; 107; 321 | 128; 750; 86   | 64; 503; 921
    22 | 2     | 486    | 2143    | 0,05     | 0,0625   | 857; 143; 429 | 172; 1000; 114 | 86; 672; 1229
    23 | 0,56  | 255    | 1125    | 0,0038   | 0,00475  | 450; 75; 225  | 90; 526; 60    | 45; 353; 646
    24 | 1,32  | 389    | 1714    | 0,0205   | 0,0256   | 686; 114; 343 | 138; 800; 92   | 69; 538; 984
    25 | 2,24  | 486    | 2143    | 0,05     | 0,0625   | 857; 143; 429 | 172; 1000; 114 | 86; 672; 1229
    26 | 0,67  | 279    | 1232    | 0,00546  | 0,00683  | 493; 82; 246  | 98; 576; 66    | 49; 386; 707
    27 | 1,4   | 401    | 1768    | 0,0232   | 0,0289   | 707; 118; 354 | 142; 826; 94   | 71; 555; 1015
    28 | 2,36  | 498    | 2196    | 0,0552   | 0,069    | 879; 146; 439 | 176; 1026; 118 | 88; 689; 1261
    29 | 0,71  | 291    | 1286    | 0,00648  | 0,0081   | 514; 86; 257  | 102; 600; 68   | 51; 402; 736
    30 | 1,5   | 413    | 1821    | 0,0261   | 0,0326   | 729; 121; 364 | 146; 850; 98   | 73; 571; 1045

random:
  rows: [{from: variants}]
  draw:
    throat: {spread: 10 %}
    b_parts: {spread: 10 %, order: any}
    h_parts: {spread: 10 %, order: any}
    x_parts: running_sum(h_parts) - h_parts / 2
    h_frame: {spread: 10 %}
    sigma_ult_frame: [250, 300]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15}
    expect:
      F_section: 1660.00
      x_c: 348.554
      depth: 900.000
      I_section: 0.0162628
      M_bend: 791.837
      sigma_tens: 23.8989
      sigma_comp: 19.9223
      sigma_allow: 25.0000
      ok_frame: true
      phi_frame: 0.000949391
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 2, frame_material: cast-steel}
    expect: {sigma_allow: 37.5000, ok_frame: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      P_nom: 1.3
      frame_material: rolled-steel
      b_parts: [900, 100]
      h_parts: [120, 700]
      x_parts: [60, 470]
    expect: {sigma_tens: 23.2417, sigma_comp: 35.8330, sigma_allow: 50.0000, ok_frame: true}
  - name: списки размеров разной длины
    set: {h_parts: [120, 700]}
    refused: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.5}
    expect: {b_final: [750, 125, 375]}

invariants:
  - name: линейная эпюра напряжений уравновешивает усилие
    holds: sum(F_parts * (sigma_tens - (sigma_tens + sigma_comp) * x_parts / depth)) == P_nom
    draws: 30
  - name: напряжение и угол раскрытия пропорциональны усилию
    change: {P_nom: 2 * P_nom}
    holds: new(sigma_tens) == 2 * sigma_tens and new(phi_frame) == 2 * phi_frame
    draws: 30

errata:
  - ref: разд. «Станины»
    steps: [x_c]
    printed: x_c = ΣF_i·x_i
    right: x_c = ΣF_i·x_i / F
    why: Без деления на площадь не сходится размерность. Возможно, знаменатель потерян лишь в доступной копии.
