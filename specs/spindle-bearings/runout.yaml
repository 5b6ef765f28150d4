format: 1
title: Подбор подшипников по точности
section: формулы (10), (11)
aim: Выбрать классы точности подшипников шпинделя и проверить биение его переднего конца.
statement: >-
  Шпиндель установлен на двух опорах качения. Выбрать классы точности подшипников так, чтобы радиальное биение
  его переднего конца не превышало допустимого.
include: [spindle-bearings/parts/manual]

tables:
  classes:
    title: Рекомендуемые классы точности подшипников
    ref: табл. 2
    table: |
      machine | label | front_fine | front | rear | thrust
      N       | Н     | 4          | 5     | 5    | 5
      P       | П     | 4          | 4     | 5    | 5
      V       | В     | 4          | 4     | 4    | 4
      A       | А     | 2          | 2     | 2    | 4
      S       | С     | 2          | 2     | 2    | 2
  tolerances:
    title: Допуск радиального биения внутреннего кольца
    keys: {grade: {match: exact}, d: {match: up_to}}
    columns: {grade: {name: класс подшипника, symbol: К}, d: {name: диаметр отверстия не более}, runout: {symbol: Δ_доп}}
    editorial:
      change: >-
        За допусками пособие отсылает к справочнику. Они записаны моделью по памяти, по ГОСТ 520; сверьте их
        со стандартом.
    table: |
      grade | d, mm | runout, µm
      5     | 80    | 5
      5     | 120   | 6
      5     | 150   | 8
      4     | 80    | 4
      4     | 120   | 5
      4     | 150   | 6
      2     | 150   | 2.5
  limits:
    title: Допустимое биение переднего конца шпинделя
    columns: {machine: {name: класс станка}, runout: {symbol: "[Δ]"}}
    editorial:
      change: Таблицы допустимых биений в пособии нет. Эти значения учебные, они назначены для calcgraph.
    table: |
      machine | label | runout, µm
      N       | Н     | 8
      P       | П     | 6
      V       | В     | 5
      A       | А     | 4
      S       | С     | 3
  sets:
    title: Сочетания классов подшипников в порядке повышения точности
    columns:
      set: {name: сочетание}
      front: {name: класс в передней опоре, symbol: К_1}
      rear: {name: класс в задней опоре, symbol: К_2}
    table: |
      set | label | front | rear
      55  | 5 и 5 | 5     | 5
      45  | 4 и 5 | 4     | 5
      44  | 4 и 4 | 4     | 4
      24  | 2 и 4 | 2     | 4
      22  | 2 и 2 | 2     | 2

given:
  machine_class:
    name: класс точности станка
    choices: classes
    default: P
    note: Н — нормальный, П — повышенный, В — высокий, А — особо высокий, С — особо точный
  source:
    name: биения подшипников
    choices: {given: заданы, class: по допускам класса точности}
    default: given
    editorial: Заданные биения от класса станка не зависят. В вариантах они берутся по допускам класса.
  d_bore: {name: диаметр отверстия передних подшипников, symbol: d_1, range: 50 .. 150}
  d_rear: {name: диаметр отверстия задних подшипников, symbol: d_2, unit: mm, default: 80, range: 50 .. 150, above: 0}
  l_span: {}
  a_nose: {}
  runout_front: {name: биение подшипника передней опоры, symbol: Δ_1, unit: µm, default: 5, range: 1 .. 20, min: 0}
  runout_rear: {name: биение подшипника задней опоры, symbol: Δ_2, unit: µm, default: 8, range: 1 .. 20, min: 0}
  m_front: {name: число подшипников передней опоры, symbol: m_1, default: 2, range: 1 .. 4, min: 1, integer: true}
  m_rear: {name: число подшипников задней опоры, symbol: m_2, default: 1, range: 1 .. 3, min: 1, integer: true}
  k_runout: {name: коэффициент запаса по биению, symbol: k, default: 1, range: 1 .. 1.5, min: 1, max: 1.5}
  runout_allow:
    name: допустимое биение переднего конца
    symbol: "[Δ]"
    unit: µm
    default: 7
    range: 1 .. 30
    above: 0
    editorial: В пособии не задано; берётся из норм точности станка.

steps:
  class_front:
    heading: Классы точности подшипников
    text: Чем меньше номер класса, тем точнее подшипник. Выписываем самый грубый класс, допустимый в передней опоре
    name: рекомендуемый класс передних подшипников
    formula: classes.front(machine_class)
    symbol: К_пер
    integer: true
  class_front_fine:
    name: самый точный из рекомендуемых классов передней опоры
    formula: classes.front_fine(machine_class)
    symbol: К_пер.т
    integer: true
    hide: true
  class_rear:
    text: Выписываем класс, рекомендуемый для задней опоры
    name: рекомендуемый класс задних подшипников
    formula: classes.rear(machine_class)
    symbol: К_зад
    integer: true
  class_thrust:
    text: Выбираем класс упорных подшипников
    name: класс упорных подшипников
    formula: classes.thrust(machine_class)
    symbol: К_уп
    integer: true

  scheme:
    heading: Биение переднего конца
    text: В худшем случае эксцентриситеты опор направлены в разные стороны, и ось шпинделя перекашивается.
    figure:
      caption: Перекос оси шпинделя от биения опор (без масштаба)
      task: true
      width: 130
      sketch:
        - {axis: [[0, 0], [10, 0]]}
        - {line: [[0, -0.9], [10, 1.35]], style: bold}
        - {support: [0, -0.9], label: A}
        - {support: [7.5, 0.7875], style: roller, side: above, label: B}
        - {dimension: [[0, -0.9], [0, 0]], side: left, label: Δ₂}
        - {dimension: [[7.5, 0], [7.5, 0.7875]], side: inside, label: Δ₁}
        - {dimension: [[10, 0], [10, 1.35]], side: right, label: Δ}
        - {dimension: [[0, -0.9], [7.5, 0]], side: below, label: "{l_span=}"}
        - {dimension: [[7.5, 0], [10, 0]], side: below, label: "{a_nose=}"}
  r:
    text: Перекос сказывается тем сильнее, чем больше отношение вылета к пролёту
    name: отношение вылета к пролёту
    formula: a_nose / l_span
    ref: часть формулы 10 пособия
  runout_limit:
    when: source == "class"
    text: Допустимое биение переднего конца назначаем по классу станка
    name: допустимое биение переднего конца
    formula: limits.runout(machine_class)
    symbol: "[Δ]"
    unit: µm
    editorial: {change: Допустимое биение берётся из учебной таблицы.}
    instruction: true
  chosen:
    when: source == "class"
    text: Начинаем с рекомендуемых классов и повышаем их, пока биение не станет допустимым
    name: классы подшипников в передней и задней опорах
    pick: sets
    where: chosen.front <= class_front and chosen.rear <= class_rear and runout_nose <= runout_limit
    ref: разд. «Подбор подшипников по точности»
    instruction: Классы подшипников берём не грубее рекомендуемых в табл. 2 пособия и повышаем, пока биение не станет допустимым
  runout_1:
    when: source == "class"
    text: Биение переднего подшипника принимаем равным допуску его класса
    name: биение подшипника передней опоры
    formula: tolerances.runout(chosen.front, d_bore)
    symbol: Δ_1
    unit: µm
    editorial: {change: Биение принято равным допуску.}
    instruction: Допуск биения переднего подшипника (заднего — так же, по его классу и диаметру)
  runout_2:
    when: source == "class"
    text: Так же принимаем биение заднего подшипника
    name: биение подшипника задней опоры
    formula: tolerances.runout(chosen.rear, d_rear)
    symbol: Δ_2
    unit: µm
    editorial: {change: Биение принято равным допуску.}
  f:
    text: Биения подшипников одной опоры случайны и отчасти гасят друг друга
    name: биение передней опоры
    cases:
      - {when: source == "given", text: Для передней опоры, formula: runout_front / sqrt(m_front)}
      - {text: Для передней опоры, formula: runout_1 / sqrt(m_front)}
    symbol: Δ_B
    unit: µm
    ref: часть формулы 11 пособия
    instruction: true
  g:
    text: Так же поступаем со второй опорой
    name: биение задней опоры
    cases:
      - {when: source == "given", text: Для задней опоры, formula: runout_rear / sqrt(m_rear)}
      - {text: Для задней опоры, formula: runout_2 / sqrt(m_rear)}
    symbol: Δ_A
    unit: µm
    ref: часть формулы 11 пособия
    instruction: true
  runout_nose:
    text: Находим расчётное биение переднего конца
    name: биение переднего конца
    formula: k_runout * (f + r * (f + g))
    symbol: Δ
    unit: µm
    ref: (11)
    editorial:
      change: >-
        Формула (11) в нашей копии пособия почти утрачена. Она восстановлена по формуле (10) и правилу сложения
        случайных эксцентриситетов. Множитель перед скобкой неизвестен, поэтому {k_runout} задаётся в исходных
        данных, от 1 до 1,5.
    instruction: true
  runout_simple:
    text: Для сравнения находим биение, считая каждую опору одним подшипником
    name: биение без учёта числа подшипников
    cases:
      - when: source == "given"
        text: При заданных биениях подшипников
        formula: (1 + r) * runout_front + r * runout_rear
      - {text: Для принятых классов, formula: (1 + r) * runout_1 + r * runout_2}
    symbol: Δ_0
    unit: µm
    ref: (10)
  runout_aligned:
    text: Если при сборке направить эксцентриситеты обеих опор в одну сторону, биение составит
    name: биение при одинаково направленных эксцентриситетах
    formula: k_runout * abs(f + r * (f - g))
    symbol: Δ_min
    unit: µm
    ref: пояснение к формуле 10 пособия
    editorial: В пособии этот случай описан только словами; в ответ он не входит.
  ok_runout:
    text: Сравниваем расчётное биение с допустимым
    name: точность вращения
    check: runout_nose <= allowed
    pass: Точность вращения обеспечена.
    fail: Точность вращения не обеспечена.
    ref: разд. «Подбор подшипников по точности»
  allowed:
    name: допустимое биение переднего конца
    cases:
      - {when: source == "given", formula: runout_allow}
      - {formula: runout_limit}
    symbol: "[Δ]"
    unit: µm
    hide: true

find: [class_front, class_rear, chosen, class_thrust, runout_simple, runout_nose]

instructions:
  - text: Биения {runout_1} и {runout_2} принимайте равными допускам для выбранных классов подшипников.
    when: source == "class"

conclusion:
  - {text: "Биение {runout_nose=} не превышает допустимого: подшипники подходят.", when: ok_runout}
  - text: >-
      Биение {runout_nose=} больше допустимого. Нужны подшипники с меньшим биением или другая конструкция узла.
    when: not ok_runout

variants:
  editorial: В пособии этих вариантов нет; они составлены для calcgraph.
  table: |
    variant | machine_class | source | d_bore, mm | d_rear, mm | l_span, mm | a_nose, mm | m_front | m_rear
    1       | A             | class  | 90         | 70         | 340        | 110        | 2       | 2
    2       | S             | class  | 90         | 70         | 330        | 95         | 3       | 2
    3       | P             | class  | 120        | 95         | 580        | 140        | 2       | 2
    4       | N             | class  | 70         | 55         | 320        | 70         | 2       | 2
    5       | V             | class  | 140        | 110        | 540        | 120        | 3       | 2
    6       | P             | class  | 130        | 105        | 490        | 150        | 3       | 1
    7       | P             | class  | 150        | 120        | 620        | 150        | 3       | 2
    8       | P             | class  | 70         | 55         | 270        | 100        | 2       | 2
    9       | A             | class  | 70         | 55         | 330        | 90         | 3       | 2
    10      | N             | class  | 90         | 70         | 360        | 130        | 2       | 2
    11      | P             | class  | 110        | 90         | 450        | 100        | 3       | 1
    12      | V             | class  | 120        | 95         | 510        | 165        | 2       | 2
    13      | S             | class  | 90         | 70         | 380        | 120        | 2       | 2
    14      | V             | class  | 90         | 70         | 370        | 135        | 2       | 1
    15      | P             | class  | 140        | 110        | 610        | 185        | 3       | 1
    16      | N             | class  | 100        | 80         | 480        | 125        | 2       | 2
    17      | S             | class  | 140        | 110        | 580        | 145        | 2       | 2
    18      | V             | class  | 70         | 55         | 330        | 80         | 2       | 2
    19      | V             | class  | 140        | 110        | 540        | 160        | 3       | 1
    20      | P             | class  | 100        | 80         | 350        | 105        | 2       | 1
    21      | A             | class  | 90         | 70         | 440        | 80         | 2       | 1
    22      | N             | class  | 110        | 90         | 440        | 140        | 3       | 1
    23      | V             | class  | 120        | 95         | 450        | 175        | 2       | 1
    24      | P             | class  | 140        | 110        | 620        | 150        | 2       | 2
    25      | V             | class  | 110        | 90         | 550        | 120        | 2       | 2
    26      | A             | class  | 120        | 95         | 500        | 110        | 2       | 1
    27      | P             | class  | 70         | 55         | 280        | 75         | 3       | 1
    28      | A             | class  | 120        | 95         | 450        | 175        | 3       | 1
    29      | A             | class  | 150        | 120        | 690        | 190        | 3       | 1
    30      | N             | class  | 110        | 90         | 490        | 120        | 2       | 2

random:
  rows:
    - table: |
        d_bore, mm | d_rear, mm
        70         | 55
        80         | 65
        90         | 70
        100        | 80
        110        | 90
        120        | 95
        130        | 105
        140        | 110
        150        | 120
  draw:
    source: [class]
    machine_class: [N, N, P, P, V, V, A, S]
    a_nose: {range: 0.8 * d_bore .. 1.5 * d_bore, step: 5}
    l_span: {range: 3.5 * d_bore .. 5 * d_bore, step: 10}
    m_front: [2, 2, 3]
    m_rear: [1, 2]
  require:
    - {that: runout_nose < 0.97 * runout_limit, else: биение не должно лежать на границе допуска}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect: {runout_simple: 8.25000, runout_nose: 6.41942, runout_aligned: 2.41942, ok_runout: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set:
      a_nose: 130
      runout_front: 2.5
      runout_rear: 17
      m_front: 3
      m_rear: 2
      k_runout: 1.3
      runout_allow: 7.5
    expect: {runout_simple: 8.83750, runout_nose: 7.56501, runout_aligned: 2.59258, ok_runout: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {machine_class: N}
    expect: {class_front_fine: 4, class_front: 5, class_rear: 5, class_thrust: 5}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {machine_class: P}
    expect: {class_front_fine: 4, class_front: 4, class_rear: 5, class_thrust: 5}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {machine_class: V}
    expect: {class_front_fine: 4, class_front: 4, class_rear: 4, class_thrust: 4}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {machine_class: A}
    expect: {class_front_fine: 2, class_front: 2, class_rear: 2, class_thrust: 4}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {machine_class: S}
    expect: {class_front_fine: 2, class_front: 2, class_rear: 2, class_thrust: 2}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {source: class}
    expect: {chosen: 4 и 5, runout_nose: 5.66942, runout_simple: 7.50000, ok_runout: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {source: class, machine_class: V}
    expect: {chosen: 2 и 4, runout_nose: 3.20971, ok_runout: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {source: class, machine_class: N, d_bore: 130, d_rear: 105}
    expect: {chosen: 4 и 5, runout_nose: 6.80330, ok_runout: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {source: class, machine_class: A, m_front: 1}
    expect: {chosen: 2 и 2, runout_nose: 3.75000, ok_runout: true}
  - {name: даже класс 2 не даёт нужной точности, set: {source: class, machine_class: S, m_front: 1}, refused: true}
  - {name: опора без подшипников, set: {m_front: 0}, refused: true}

invariants:
  - name: при одном подшипнике в каждой опоре формула (11) переходит в (10)
    set: {m_front: 1, m_rear: 1, k_runout: 1}
    holds: runout_nose == runout_simple
  - name: четыре подшипника в каждой опоре вдвое уменьшают биение
    set: {m_front: 4, m_rear: 4, k_runout: 1}
    holds: runout_nose == runout_simple / 2
  - name: одинаково направленные эксцентриситеты не увеличивают биения
    holds: runout_aligned <= runout_nose
  - name: у особо точного станка биение не больше, чем у станка любого другого класса
    set: {source: class}
    change: {machine_class: S}
    holds: new(runout_nose) <= runout_nose
    draws: 30

errata:
  - ref: разд. «Подбор подшипников по точности»
    printed: ссылки на рис. 7 и уравнение (5)
    right: рис. 8 и уравнение (11)
    steps: []
    why: Рис. 7 и формула (5) относятся к жёсткости опор, а не к биению.
  - ref: разд. «Подбор подшипников по точности»
    printed: допустимое биение предлагается взять из табл. 1
    right: допустимое биение указано на листе задания
    steps: []
    why: В табл. 1 приведены коэффициенты податливости; таблицы допустимых биений в пособии нет.
