format: 1
title: Подбор подшипников по точности
section: формулы (10), (11)
aim: Выбрать классы точности подшипников шпинделя и проверить биение его переднего конца.
statement: >-
  Подшипники передней и задней опор шпинделя имеют радиальные биения {runout_front} и {runout_rear}. Выбрать
  классы точности подшипников, найти биение переднего конца шпинделя и сравнить его с допустимым.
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

given:
  machine_class:
    name: класс точности станка
    choices: classes
    default: P
    note: Н — нормальный, П — повышенный, В — высокий, А — особо высокий, С — особо точный
  l_span: {}
  a_nose: {}
  runout_front: {name: биение подшипника передней опоры, symbol: Δ_1, unit: µm, default: 5, range: 1 .. 20, min: 0}
  runout_rear: {name: биение подшипника задней опоры, symbol: Δ_2, unit: µm, default: 8, range: 1 .. 20, min: 0}
  m_front: {name: число подшипников передней опоры, symbol: m_1, default: 2, range: 1 .. 4, min: 1, integer: true}
  m_rear: {name: число подшипников задней опоры, symbol: m_2, default: 1, range: 1 .. 3, min: 1, integer: true}
  k_runout: {name: множитель в формуле (11), symbol: k, default: 1, range: 1 .. 1.5, min: 1, max: 1.5}
  runout_allow:
    name: допустимое биение переднего конца
    symbol: "[Δ]"
    unit: µm
    default: 7
    range: 1 .. 30
    above: 0
    note: в пособии не задано; берётся из норм точности станка

steps:
  class_front:
    heading: Классы точности подшипников
    text: Чем меньше номер класса, тем точнее подшипник. Выбираем самый грубый класс, допустимый в передней опоре
    name: класс подшипников передней опоры
    formula: classes.front(machine_class)
    symbol: К_пер
    integer: true
  class_front_fine:
    text: Отмечаем и самый точный из рекомендуемых для неё классов
    name: самый точный из рекомендуемых классов передней опоры
    formula: classes.front_fine(machine_class)
    symbol: К_пер.т
    integer: true
  class_rear:
    text: Выбираем класс подшипников задней опоры
    name: класс подшипников задней опоры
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
        - {dimension: [[0, -0.9], [0, 0]], side: left, label: "{runout_rear}"}
        - {dimension: [[7.5, 0], [7.5, 0.7875]], side: inside, label: "{runout_front}"}
        - {dimension: [[10, 0], [10, 1.35]], side: right, label: "{runout_simple}"}
        - {dimension: [[0, -0.9], [7.5, 0]], side: below, label: "{l_span=}"}
        - {dimension: [[7.5, 0], [10, 0]], side: below, label: "{a_nose=}"}
  r:
    text: Перекос сказывается тем сильнее, чем больше отношение вылета к пролёту
    name: отношение вылета к пролёту
    formula: a_nose / l_span
    ref: часть формулы 10
  runout_simple:
    text: Если каждую опору считать одним подшипником, биение переднего конца находим из подобия треугольников
    name: биение без учёта числа подшипников
    formula: (1 + r) * runout_front + r * runout_rear
    symbol: Δ_0
    unit: µm
    ref: (10)
  f:
    text: Биения подшипников одной опоры случайны и отчасти гасят друг друга. Находим биение передней опоры
    name: биение передней опоры
    formula: runout_front / sqrt(m_front)
    symbol: Δ_B
    unit: µm
    ref: часть формулы 11
  g:
    text: Так же находим биение задней опоры
    name: биение задней опоры
    formula: runout_rear / sqrt(m_rear)
    symbol: Δ_A
    unit: µm
    ref: часть формулы 11
  runout_nose:
    text: Расчётное биение переднего конца находим
    name: биение переднего конца
    formula: k_runout * (f + r * (f + g))
    symbol: Δ
    unit: µm
    ref: (11)
    assumed: >-
      Формула (11) в нашей копии пособия почти утрачена. Она восстановлена по формуле (10) и правилу сложения
      случайных эксцентриситетов. Множитель перед скобкой неизвестен, поэтому {k_runout} задаётся в исходных
      данных, от 1 до 1,5.
  runout_aligned:
    text: Если при сборке направить эксцентриситеты обеих опор в одну сторону, биение составит
    name: биение при одинаково направленных эксцентриситетах
    formula: k_runout * abs(f + r * (f - g))
    symbol: Δ_min
    unit: µm
    ref: дополнение
  ok_runout:
    text: Сравниваем расчётное биение с допустимым
    name: точность вращения
    check: runout_nose <= runout_allow
    pass: Точность вращения обеспечена.
    fail: Точность вращения не обеспечена.
    ref: разд. «Подбор подшипников по точности»

find: [class_front, class_rear, class_thrust, runout_simple, runout_nose]

conclusion:
  - {text: "Биение {runout_nose=} не превышает допустимого {runout_allow=}: подшипники подходят.", when: ok_runout}
  - text: >-
      Биение {runout_nose=} больше допустимого {runout_allow=}. Нужны подшипники более точного класса или
      другая конструкция узла.
    when: not ok_runout

random:
  vary: [machine_class, l_span, a_nose, runout_front, runout_rear, m_front, m_rear, runout_allow]
  require:
    - {that: l_span > 2.5 * a_nose, else: пролёт должен быть заметно длиннее консоли}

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

errata:
  - ref: разд. «Подбор подшипников по точности»
    printed: ссылки на рис. 7 и уравнение (5)
    right: рис. 8 и уравнение (11)
    why: Рис. 7 и формула (5) относятся к жёсткости опор, а не к биению.
  - ref: разд. «Подбор подшипников по точности»
    printed: допустимое биение предлагается взять из табл. 1
    right: допустимое биение задаётся в исходных данных
    why: В табл. 1 приведены коэффициенты податливости; таблицы допустимых биений в пособии нет.
