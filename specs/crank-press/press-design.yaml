format: 1
title: Проект кривошипного пресса
layout: project
statement: >-
  Спроектировать открытый однокривошипный пресс усилием {P_nom} с ходом ползуна {stroke}. Привод
  одноступенчатый; муфта, тормоз и маховик стоят на валу шестерни. Назначить размеры главного вала по
  серединам рекомендуемых пределов, округляя до 5 мм. Проверить вал, передачу, муфту, тормоз, шатун и станину,
  построить график усилий, выбрать двигатель, маховик и уравновешиватель. Шатун, ползун, станину и маховик
  принять подобными деталям прототипа в масштабе {s}, равном отношению диаметра опорной шейки {d_0} к 140 мм.
  Радиус малой головки шатуна у прототипа равен 65 мм.
assumed: >-
  Этого проекта и его вариантов в пособии нет: он составлен из расчётов отдельных узлов. Данные, которых нет в
  варианте, взяты от пресса-прототипа усилием 1 МН, также подобранного для этого задания.
include: [crank-press/parts/friction]

given:
  P_nom: {unit: kN, default: 1000, range: 250 .. 2500}
  stroke: {name: ход ползуна, symbol: H, unit: mm, range: 65 .. 180, above: 0}
  n_strokes: {}
  lam: {name: коэффициент шатуна, symbol: λ, range: 0.08 .. 0.12, above: 0, below: 1}
  p_use: {}
  z_wheel: {}
  z_pinion: {}
  module: {}
  B_gear: {}
  R_clutch: {}
  F_insert: {}
  J_driven: {}
  C_press: {range: 200 .. 800}

steps:
  sizing:
    use: crank-press/shaft-sizing
    text: "Проектирование начинаем с главного вала: от его размеров зависят размеры остальных узлов."
    same: [P_nom]
    with: {scheme: single-throw}
    results: [d_0, d_A, l_A, l_0, l_k]
  drive_line:
    heading: Компоновка пресса
    text: Энергия передаётся от двигателя к ползуну по следующей цепи.
    figure:
      caption: Структура привода пресса
      task: true
      blocks: [Двигатель, Клиноремённая передача, Маховик, Муфта и тормоз, Зубчатая передача, Главный вал, Шатун, Ползун]
  R:
    text: Радиус кривошипа равен половине хода ползуна
    name: радиус кривошипа
    formula: stroke / 2
    unit: mm
    ref: разд. «Кинематика»
  L:
    text: Длину шатуна находим по заданному коэффициенту шатуна
    name: длина шатуна
    formula: R / lam
    unit: mm
    ref: разд. «Кинематика»
  r_0:
    text: Для расчёта трения нужен радиус опорной шейки
    name: радиус опорной шейки
    formula: d_0 / 2
    unit: mm
    ref: дополнение
  r_A:
    text: Так же находим радиус шатунной шейки
    name: радиус шатунной шейки
    formula: d_A / 2
    unit: mm
    ref: дополнение
  i_clutch:
    text: Муфта, тормоз и маховик стоят на валу шестерни, и передаточное число к главному валу у них общее
    name: передаточное число
    formula: z_wheel / z_pinion
    symbol: i_м
    ref: дополнение
  s:
    text: >-
      Шатун, ползун, станину и маховик принимаем подобными деталям прототипа, у которого опорная шейка имеет
      диаметр 140 мм. Масштаб подобия равен
    name: масштаб подобия
    formula: d_0 / 140 mm
    ref: дополнение
  r_B:
    text: В этом масштабе радиус малой головки шатуна равен
    name: радиус малой головки шатуна
    formula: 65 mm * s
    unit: mm
    ref: дополнение

  shaft:
    use: crank-press/main-shaft
    text: Проверяем, выдерживает ли вал выбранных размеров номинальное усилие.
    same: [P_nom, R, L, r_A, r_B, r_0, l_A, l_0, l_k]
    results: [P_shaft_nom]
  gear:
    use: crank-press/gear-drive
    text: Колесо сидит на главном валу и передаёт ему весь крутящий момент.
    same: [P_nom, R, L, r_A, r_B, r_0, z_wheel, z_pinion, module, B_gear]
    results: [M_gear]
  clutch:
    use: crank-press/clutch
    text: Муфта соединяет маховик с валом шестерни на время рабочего хода.
    same: [P_nom, R, L, r_A, r_B, r_0, n_strokes, p_use, i_clutch, R_clutch, F_insert, J_driven]
    results: [M_nom, M_clutch]
  brake:
    use: crank-press/brake
    text: >-
      После выключения муфты тормоз останавливает ползун в верхнем положении. Вставки в нём те же, что в
      муфте, но стоят на меньшем радиусе.
    same: [n_strokes, p_use, J_driven, F_insert]
    with: {i_brake: i_clutch, R_brake: 0.75 * R_clutch}
    results: [M_brake]
  forces:
    use: crank-press/force-graph
    text: >-
      Сводим усилия, допускаемые валом, передачей и муфтой, в один график и наносим на него нагрузку при
      вырубке.
    same: [P_nom, R, L]
    with: {shaft: shaft, gear: gear, clutch: clutch}
    results: [usage]
  energy:
    use: crank-press/energy-and-flywheel
    text: Привод рассчитываем на вырубку одиночными ходами.
    same: [P_nom, R, n_strokes, p_use, J_driven, i_clutch, C_press]
    with: {i_flywheel: i_clutch, D_flywheel: default * s}
    results: [N_motor, J_flywheel]
  balance:
    use: crank-press/counterbalance
    text: >-
      Уравновешиватель выбирает зазоры в механизме и удерживает ползун при отказе тормоза. Массы подвижных
      частей пропорциональны кубу масштаба.
    same: [R, L, n_strokes]
    with: {m_slide: default * s^3, m_rod: default * s^3, m_die: default * s^3, d_stem: default * s}
    results: [D_cyl]
  rod:
    use: crank-press/connecting-rod
    text: Размеры шатуна и его винта пересчитываем с прототипа в масштабе {s=}.
    same: [P_nom, L, r_A, r_B]
    with:
      z_section: default * s
      F_rod: default * s^2
      W_rod: default * s^3
      I_swing: default * s^4
      I_cross: default * s^4
      d_screw: default * s
      d1_screw: default * s
      pitch_screw: default * s
    results: [sigma_rod]
  frame:
    use: crank-press/open-frame
    text: Станина замыкает усилие штамповки. Её размеры также пересчитываем с прототипа.
    same: [P_nom]
    with:
      throat: default * s
      b_parts: default * s
      h_parts: default * s
      x_parts: default * s
      h_frame: default * s
      I_head: default * s^4
      I_table: default * s^4
    results: [sigma_tens]

  passport:
    heading: Характеристика пресса
    text: Собираем основные параметры и размеры спроектированного пресса.
    table:
      caption: Техническая характеристика пресса
      columns: [P_nom, stroke, n_strokes, R, L, d_0, d_A, l_A, l_0, l_k, i_clutch, M_nom, M_clutch,
                clutch.D_piston, M_brake, N_motor, J_flywheel, energy.D_flywheel, D_cyl, frame.throat]
  ok_design:
    text: Пресс работоспособен, если выполнены проверки всех его узлов
    name: работоспособность пресса
    check: >-
      passed(shaft) and passed(gear) and passed(clutch) and passed(brake) and passed(forces) and
      passed(energy) and passed(rod) and passed(frame)
    pass: Все узлы пресса проходят проверки.
    fail: "Не все узлы пресса проходят проверки: проект нужно доработать."
    ref: дополнение

find: [d_0, P_shaft_nom, M_nom, M_gear, M_clutch, M_brake, usage, N_motor, J_flywheel, D_cyl, sigma_rod, sigma_tens]

variants:
  assumed: Варианты взяты не из пособия, а подобраны так, чтобы пресс проходил все проверки.
  table: |
    N  | P_nom | stroke | n_strokes | lam  | p_use | z_wheel | module | B_gear | R_clutch | F_insert | J_driven | C_press
    1  | 1000  | 130    | 60        | 0,1  | 0,55  | 95      | 12     | 140    | 240      | 50       | 5        | 500
    2  | 250   | 65     | 100       | 0,08 | 0,35  | 72      | 7      | 85     | 140      | 20       | 0,4      | 280
    3  | 315   | 70     | 90        | 0,09 | 0,4   | 76      | 7      | 100    | 150      | 22       | 0,5      | 300
    4  | 400   | 80     | 85        | 0,09 | 0,4   | 80      | 8      | 100    | 170      | 26       | 0,8      | 330
    5  | 500   | 90     | 75        | 0,1  | 0,45  | 84      | 9      | 105    | 185      | 30       | 1,3      | 370
    6  | 630   | 100    | 70        | 0,1  | 0,45  | 90      | 10     | 110    | 200      | 35       | 2,2      | 410
    7  | 800   | 120    | 65        | 0,11 | 0,5   | 90      | 11     | 130    | 230      | 44       | 3,5      | 450
    8  | 1250  | 140    | 50        | 0,11 | 0,55  | 100     | 12     | 170    | 265      | 60       | 7        | 550
    9  | 1600  | 160    | 45        | 0,12 | 0,6   | 105     | 14     | 175    | 290      | 75       | 10       | 620
    10 | 2500  | 180    | 36        | 0,12 | 0,6   | 115     | 16     | 200    | 350      | 100      | 20       | 760

random:
  vary: [stroke, n_strokes, lam, p_use, B_gear, R_clutch]
  require:
    - {that: ok_design, else: пресс должен проходить все проверки}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 6
    expect:
      d_0: 110.000
      P_shaft_nom: 748.039
      M_gear: 22.9423
      M_nom: 17.1766
      M_clutch: 5.48800
      usage: 0.829223
      M_brake: 1.52399
      brake.q_brake: 0.414690
      N_motor: 5.41881
      J_flywheel: 35.6323
      energy.v_rim: 14.2550
      D_cyl: 92.4726
      sigma_rod: 54.6840
      rod.slender_swing: 12.2468
      rod.slender_cross: 7.49962
      rod.sigma_crush: 87.8880
      sigma_tens: 21.2076
      frame.phi_frame: 0.000842478
      ok_design: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 1
    set: {J_driven: 6.5}
    expect: {M_brake: 3.49188, ok_design: false}
  - {name: шатун не длиннее кривошипа, set: {lam: 1}, refused: true}

invariants:
  - name: пресс каждого варианта проходит все проверки
    over: variants
    holds: ok_design
  - name: первый вариант повторяет расчёт вала, передачи, муфты и графика усилий
    over: defaults
    other: {use: crank-press/force-graph}
    holds: >-
      usage == other(usage) and P_shaft_nom == other(shaft.P_shaft_nom) and M_gear == other(gear.M_gear) and
      M_clutch == other(clutch.M_clutch)
  - name: первый вариант повторяет расчёт тормоза
    over: defaults
    other: {use: crank-press/brake}
    holds: M_brake == other(M_brake)
  - name: первый вариант повторяет расчёт привода
    over: defaults
    other: {use: crank-press/energy-and-flywheel}
    holds: N_motor == other(N_motor) and J_flywheel == other(J_flywheel)
  - name: первый вариант повторяет расчёт уравновешивателя
    over: defaults
    other: {use: crank-press/counterbalance}
    holds: D_cyl == other(D_cyl)
  - name: первый вариант повторяет расчёт шатуна
    over: defaults
    other: {use: crank-press/connecting-rod}
    holds: sigma_rod == other(sigma_rod)
  - name: первый вариант повторяет расчёт станины
    over: defaults
    other: {use: crank-press/open-frame}
    holds: sigma_tens == other(sigma_tens)
