format: 1
title: Проект кривошипного пресса
ref: разд. «Проектирование валов»
layout: project
statement: >-
  Спроектировать открытый однокривошипный пресс по данным таблицы 1. Привод одноступенчатый; муфта, тормоз и
  маховик стоят на валу шестерни. Назначить размеры главного вала; подобрать модуль передачи, муфту, тормоз,
  двигатель, маховик, уравновешиватель, резьбы винта и болтов шатуна, подшипники и предохранитель; построить
  график усилий; проверить валы, шатун, ползун, станину и фундамент. Остальные таблицы данных одинаковы для всех
  вариантов: это постоянные расчёта и размеры пресса-прототипа, которые пересчитывают в масштабе {s}.
editorial: >-
  Этого проекта и его вариантов в пособии нет: он составлен из расчётов отдельных узлов. Данные, которых нет в
  варианте, взяты от пресса-прототипа усилием 1 МН, также подобранного для этого задания.
include: [crank-press/parts/friction, crank-press/parts/catalogue, crank-press/parts/drive-scheme]

given:
  P_nom: {unit: kN, default: 1000, range: 250 .. 2500}
  stroke: {name: ход ползуна, symbol: H, unit: mm, default: 130, range: 65 .. 180, above: 0}
  n_strokes: {}
  lam: {name: коэффициент шатуна, symbol: λ, default: 0.1, range: 0.08 .. 0.12, above: 0, below: 1}
  p_use: {}
  z_wheel: {}
  z_pinion: {}
  module: {name: наименьший модуль передачи, symbol: m_0}
  B_gear: {}
  R_clutch: {name: радиус расположения 16 вставок муфты, symbol: R_16}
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
  drive_scheme:
    heading: Компоновка пресса
    text: Двигатель вращает маховик через клиновые ремни; муфта соединяет маховик с валом шестерни.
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
  r_A:
    text: Так же находим радиус шатунной шейки
    name: радиус шатунной шейки
    formula: d_A / 2
    unit: mm
  i_clutch:
    text: Муфта, тормоз и маховик стоят на валу шестерни, и передаточное число к главному валу у них общее
    name: передаточное число
    formula: z_wheel / z_pinion
    symbol: i_м
    ref: разд. «Зубчатые передачи»
  s:
    text: >-
      Шатун, ползун, станину и маховик принимаем подобными деталям прототипа, у которого опорная шейка имеет
      диаметр 140 мм. Масштаб подобия равен
    name: масштаб подобия
    formula: d_0 / 140 mm
    editorial:
      change: Подобие деталей прототипу принято для этого задания.
    instruction: true
  r_B:
    text: В этом масштабе радиус малой головки шатуна равен
    name: радиус малой головки шатуна
    formula: 65 mm * s
    unit: mm
    instruction: true

  shaft:
    use: crank-press/main-shaft
    text: Проверяем, выдерживает ли вал выбранных размеров номинальное усилие.
    same: [P_nom, R, L, r_A, r_B, r_0, l_A, l_0, l_k]
    results: [P_shaft_nom]
  gear:
    use: crank-press/gear-drive
    text: Колесо сидит на главном валу и передаёт ему весь крутящий момент.
    same: [P_nom, R, L, r_A, r_B, r_0, z_wheel, z_pinion, B_gear]
    with: {module: module_design}
    results: [M_gear]
  module_design:
    text: Начиная с наименьшего, перебираем стандартные модули, пока зубья не окажутся прочными
    name: принятый модуль
    pick: modules
    from: module
    where: M_gear >= gear.M_wheel
    symbol: m_n
    unit: mm
    ref: разд. «Зубчатые передачи»
  clutch:
    use: crank-press/clutch
    text: Муфта соединяет маховик с валом шестерни на время рабочего хода.
    same: [P_nom, R, L, r_A, r_B, r_0, n_strokes, p_use, i_clutch, F_insert, J_driven]
    with: {n_inserts: n_inserts, R_clutch: R_inserts}
    results: [M_nom, M_clutch]
  n_inserts:
    text: Подбираем число вставок по моменту и по износу
    name: принятое число вставок муфты
    pick: counts
    from: 16
    where: M_clutch >= clutch.M_req and clutch.K_wear <= clutch.K_wear_allow
    symbol: n_вс
    ref: разд. «Муфты»
  R_inserts:
    text: Шаг вставок сохраняем, поэтому располагаем их на радиусе
    name: средний радиус расположения вставок муфты
    formula: R_clutch * n_inserts / 16
    symbol: R_ср
    unit: mm
    ref: разд. «Муфты»
    instruction: true
  brake:
    use: crank-press/brake
    text: >-
      После выключения муфты тормоз останавливает ползун в верхнем положении. Вставки в нём те же, что в
      муфте, но стоят на меньшем радиусе.
    same: [n_strokes, p_use, J_driven, F_insert]
    with: {i_brake: i_clutch, n_pads: n_pads, R_brake: R_pads}
    results: [M_brake]
  n_pads:
    text: Подбираем число вставок по давлению и по износу
    name: принятое число вставок тормоза
    pick: counts
    from: 10
    where: brake.q_brake <= brake.q_allow and brake.K_wear <= brake.K_wear_allow
    symbol: n_вс.т
    ref: разд. «Тормоза»
  R_pads:
    text: Шаг вставок сохраняем, поэтому располагаем их на радиусе
    name: средний радиус расположения вставок тормоза
    formula: 0.75 * R_clutch * n_pads / 10
    symbol: R_т
    unit: mm
    ref: разд. «Тормоза»
    instruction: true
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
    results: [N_motor, J_flywheel, N_rated]
  balance:
    use: crank-press/counterbalance
    text: >-
      Уравновешиватель выбирает зазоры в механизме и удерживает ползун при отказе тормоза. Массы подвижных
      частей пропорциональны кубу масштаба.
    same: [R, L, n_strokes]
    with: {m_slide: default * s^3, m_rod: default * s^3, m_die: default * s^3, d_stem: default * s}
    results: [D_cyl, D_bore]
  rod:
    use: crank-press/connecting-rod
    text: Размеры шатуна пересчитываем с прототипа в масштабе {s=}, а резьбу винта берём стандартную.
    same: [P_nom, L, r_A, r_B]
    with:
      z_section: default * s
      F_rod: default * s^2
      W_rod: default * s^3
      I_swing: default * s^4
      I_cross: default * s^4
      d_screw: screw.d
      d1_screw: screw.d1
      pitch_screw: screw.S
      thread: screw_profile
    results: [sigma_rod]
  screw:
    text: Подбираем наименьшую резьбу винта, которая не меньше диаметра опорной шейки и достаточно прочна
    name: резьба винта шатуна
    pick: screws
    where: >-
      screw.d >= d_0 and rod.tau_thread <= rod.tau_thread_allow and max(rod.sigma_crush, rod.sigma_thread) <=
      rod.sigma_thread_allow
    ref: разд. «Регулировочные винты»
    editorial:
      change: "Резьба выбирается из стандартных: метрическая при диаметре до 120 мм и упорная при большем."
    instruction: true
  screw_profile:
    cases:
      - {when: screw.d < 120 mm, formula: '"triangular"'}
      - {formula: '"buttress"'}
    hide: true
  pin:
    use: crank-press/rod-bolts-and-pin
    text: Болты крышки рассчитываем на вырубку с номинальным усилием.
    same: [P_nom, R, L, n_strokes, p_use, r_A, r_B, l_A]
    with:
      P_blank: P_nom
      m_slide: balance.m_slide
      m_rod: balance.m_rod
      m_die: balance.m_die
      l_B: default * s
      b_seat: default * s
      d_bolt: bolt.d
      pitch_bolt: bolt.S
    results: [sigma_pin]
  bolt:
    text: Подбираем наименьшие прочные болты
    name: резьба болтов шатуна
    pick: bolts
    where: pin.sigma_bolt <= pin.sigma_bolt_allow
    ref: разд. «Болты и пальцы шатунов»
  slide:
    use: crank-press/slide
    text: Размеры ползуна пересчитываем с прототипа.
    same: [P_nom, R, L, r_A, r_B]
    with:
      L_guide: default * s
      a_guide: default * s
      b_joint: default * s
      B_slide: default * s
      F_slide: default * s^2
      W_slide: default * s^3
      I_slide: default * s^4
      S_static: default * s^3
      t_slide: default * s
      H_slide: default * s
    results: [p_max]
  cup:
    use: crank-press/overload-protection
    heading: Предохранитель
    text: От перегрузки по усилию пресс защищает срезная чашка в ползуне.
    take: needed
    same: [P_nom]
    with: {D_cup: 2 * r_B}
    results: [h_cup_final]
  pinion:
    use: crank-press/pinion-shaft
    text: Массу маховика с муфтой принимаем в 1,6 раза большей массы обода.
    same: [z_pinion, N_rated]
    with:
      M_torque: M_nom / (0.98 * i_clutch)
      module: module_design
      n_shaft_speed: energy.n_flywheel
      D_flywheel: energy.D_flywheel
      m_flywheel: 1.6 * energy.m_rim
      span: default * s
      a_pinion: default * s
      a_flywheel: default * s
    results: [bearing]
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
  base:
    use: crank-press/foundation
    text: Массы пресса и фундамента пропорциональны кубу масштаба.
    same: [R, L, n_strokes]
    with:
      m_press: default * s^3
      m_foundation: default * s^3
      m_moving: pin.m_moving
      F_base: default * s^2
      P_anchor: default * s^2
      d1_anchor: anchor.d1
    results: [p_soil]
  anchor:
    text: Подбираем наименьшие прочные болты
    name: резьба фундаментных болтов
    pick: bolts
    where: base.sigma_anchor <= base.sigma_anchor_allow
    ref: разд. «Фундаменты»

  ok_fit:
    heading: Характеристика пресса
    text: Муфта и тормоз не должны выходить за обод маховика
    name: размещение муфты и тормоза
    check: 2 * max(R_inserts, R_pads) <= energy.D_inner
    pass: Муфта и тормоз помещаются в габарите маховика.
    fail: "Муфта или тормоз слишком велики: их нужно перенести на другой вал или сделать многодисковыми."
    ref: разд. «Муфты»
  passport:
    text: Собираем основные параметры и размеры спроектированного пресса.
    table:
      caption: Техническая характеристика пресса
      columns: [P_nom, stroke, n_strokes, R, L, d_0, d_A, l_A, l_0, l_k, i_clutch, module_design, M_nom,
                M_clutch, n_inserts, clutch.D_bore, M_brake, n_pads, N_rated, energy.n_sync, J_flywheel,
                energy.D_flywheel, energy.B_rim, D_bore, screw, bolt, h_cup_final, pinion.d_seat, bearing,
                frame.throat, anchor]
  ok_design:
    text: Пресс работоспособен, если выполнены проверки всех его узлов
    name: работоспособность пресса
    pass: Все узлы пресса проходят проверки.
    check: >-
      passed(shaft) and passed(gear) and passed(clutch) and passed(brake) and passed(forces) and energy.ok_slip
      and energy.ok_rim and passed(rod) and passed(pin) and passed(slide) and passed(frame) and passed(base) and
      ok_fit
    fail: "Не все узлы проходят проверки: расчёт нужно повторить с размерами, принятыми в их разделах."

find: [d_0, P_shaft_nom, M_nom, module_design, M_gear, n_inserts, M_clutch, n_pads, M_brake, usage, N_motor,
       N_rated, J_flywheel, D_cyl, D_bore, sigma_rod, screw, bolt, sigma_pin, p_max, h_cup_final, bearing,
       sigma_tens, p_soil, anchor]

instructions:
  - >-
    Модуль, число вставок и болты принимайте наименьшими, при которых выполнены проверки. Моменты, давления и
    график усилий находите для принятых размеров.
  - >-
    Модуль берите не меньше {module} из ряда 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25 мм. Число вставок
    берите из ряда 10, 12, 14, 16, 18, 20, 22, 24, 28, 32: для муфты не меньше 16, для тормоза не меньше 10.
    Резьбу болтов берите из ряда M12×1,75, M16×2, M20×2,5, M24×3, M30×3,5, M36×4, M42×4,5, M48×5, M56×5,5.
    Толщину срезной чашки округляйте вверх до 0,1 мм.
  - Остальные размеры главного вала берите по серединам рекомендуемых пределов.

sheet:
  - heading: Вопросы к защите
    items:
      - Как развивалось кузнечно-штамповочное оборудование и на какие классы его делят?
      - Какие устройства входят в автоматизированный штамповочный комплекс?
      - Какие данные нужны, чтобы начать проектирование пресса?
      - Как действует кривошипная машина и по каким признакам различают такие машины?
      - Что можно узнать о машине по её марке?
      - >-
        Чем от спроектированного пресса отличаются горизонтально-ковочная машина, гибочный и правильный прессы?

variants:
  editorial: Варианты взяты не из пособия, а подобраны так, чтобы пресс проходил все проверки.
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
    11 | 280   | 70     | 97        | 0,09 | 0,35  | 76      | 7      | 85     | 145      | 20       | 0,5      | 270
    12 | 850   | 110    | 60        | 0,1  | 0,5   | 90      | 11     | 145    | 230      | 44       | 3,2      | 480
    13 | 1700  | 155    | 43        | 0,1  | 0,6   | 104     | 14     | 165    | 310      | 73       | 10,3     | 610
    14 | 300   | 70     | 100       | 0,12 | 0,35  | 77      | 7      | 90     | 150      | 21       | 0,6      | 300
    15 | 900   | 125    | 60        | 0,09 | 0,5   | 92      | 11     | 140    | 230      | 46       | 3,5      | 460
    16 | 1800  | 155    | 41        | 0,11 | 0,6   | 109     | 14     | 180    | 310      | 76       | 11,5     | 670
    17 | 355   | 80     | 90        | 0,09 | 0,4   | 76      | 8      | 105    | 165      | 24       | 0,8      | 300
    18 | 1060  | 125    | 55        | 0,09 | 0,55  | 95      | 12     | 160    | 260      | 52       | 4,9      | 530
    19 | 1900  | 160    | 42        | 0,09 | 0,6   | 110     | 14     | 175    | 305      | 79       | 13,2     | 670
    20 | 450   | 85     | 76        | 0,11 | 0,45  | 82      | 8      | 95     | 180      | 28       | 1,1      | 360
    21 | 1120  | 130    | 51        | 0,12 | 0,55  | 98      | 12     | 150    | 265      | 54       | 5,4      | 500
    22 | 2000  | 170    | 39        | 0,1  | 0,6   | 106     | 14     | 185    | 315      | 82       | 15       | 700
    23 | 560   | 95     | 77        | 0,11 | 0,45  | 88      | 9      | 120    | 200      | 33       | 1,8      | 370
    24 | 1320  | 145    | 51        | 0,11 | 0,55  | 101     | 12     | 160    | 270      | 61       | 7,2      | 550
    25 | 2240  | 175    | 41        | 0,12 | 0,6   | 116     | 16     | 195    | 335      | 89       | 17,7     | 750
    26 | 670   | 100    | 70        | 0,08 | 0,45  | 86      | 10     | 115    | 210      | 37       | 2,4      | 420
    27 | 1400  | 145    | 47        | 0,1  | 0,55  | 105     | 14     | 170    | 275      | 64       | 7,4      | 590
    28 | 2360  | 180    | 38        | 0,1  | 0,6   | 114     | 16     | 185    | 340      | 93       | 18,5     | 740
    29 | 710   | 110    | 69        | 0,08 | 0,5   | 89      | 10     | 130    | 215      | 39       | 2,7      | 450
    30 | 1500  | 150    | 45        | 0,08 | 0,6   | 101     | 14     | 180    | 290      | 67       | 8,6      | 620

random:
  draw:
    P_nom: [250, 280, 300, 315, 355, 400, 450, 500, 560, 630, 670, 710, 800, 850, 900, 1000, 1060, 1120, 1250, 1320,
            1400, 1500, 1600, 1700, 1800, 1900, 2000, 2240, 2360, 2500]
    stroke: {range: 118 mm * (P_nom / 1 MN)^0.46 .. 132 mm * (P_nom / 1 MN)^0.46, step: 5}
    n_strokes: {range: 53 rpm / (P_nom / 1 MN)^0.45 .. 60 rpm / (P_nom / 1 MN)^0.45, step: 1}
    lam: [0.08, 0.09, 0.1, 0.11, 0.12]
    p_use: {formula: 0.76 - n_strokes / 245 rpm, step: 0.05}
    z_wheel: {range: 92 * (P_nom / 1 MN)^0.2 .. 99 * (P_nom / 1 MN)^0.2, step: 1}
    module: {formula: 11.5 mm * (P_nom / 1 MN)^0.38, series: modules}
    B_gear: {range: 11.5 * module .. 13.5 * module, step: 5}
    R_clutch: {range: 235 mm * (P_nom / 1 MN)^0.4 .. 255 mm * (P_nom / 1 MN)^0.4, step: 5}
    F_insert: {formula: 50 cm^2 * (P_nom / 1 MN)^0.72, step: 1}
    J_driven: {range: 4 kg*m^2 * (P_nom / 1 MN)^1.7 .. 6 kg*m^2 * (P_nom / 1 MN)^1.7, step: 0.1}
    C_press: {range: 470 MN/m * (P_nom / 1 MN)^0.44 .. 530 MN/m * (P_nom / 1 MN)^0.44, step: 10}
  require:
    - that: n_inserts <= 18 and n_pads <= 14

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
      screw: S120×14
      rod.sigma_crush: 37.4783
      sigma_tens: 21.2076
      frame.phi_frame: 0.000842478
      ok_design: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 1
    set: {J_driven: 6.5}
    expect: {M_brake: 3.49188, n_inserts: 18, n_pads: 14, ok_design: true}
  - {name: шатун не длиннее кривошипа, set: {lam: 1}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 1
    set: {P_nom: 1600}
    expect: {d_0: 175, module_design: 14, n_inserts: 22, ok_design: true}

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
