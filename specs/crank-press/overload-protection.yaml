format: 1
title: Расчёт предохранителей
section: разд. «Средства защиты машин от перегрузок»
ref: разд. «Защита от перегрузок»
statement: >-
  Рассчитать фрикционный предохранитель приводного вала, срезную чашку в ползуне и три разрушающихся
  предохранителя для вспомогательного механизма с рабочей нагрузкой {P_link}.
include: [crank-press/parts/friction]

tables:
  slip_types:
    title: Коэффициент конструкции предохранителя
    ref: разд. «Защита от перегрузок»
    table: |
      type | label   | K
      dry  | сухой   | 0,7
      oil  | в масле | 0,8

given:
  M_torque: {}
  slip_type: {name: фрикционный предохранитель, choices: slip_types}
  f_lining: {range: 0.08 .. 0.4}
  R_out: {}
  R_in: {}
  P_nom: {}
  D_cup: {name: диаметр среза чашки, symbol: D_ч, unit: mm, default: 130, range: 90 .. 180, above: 0}
  P_link:
    name: рабочая нагрузка вспомогательного механизма
    symbol: P
    unit: kN
    default: 60
    range: 20 .. 120
    above: 0
  l_plate: {name: пролёт пластины, symbol: l, unit: mm, default: 120, range: 80 .. 160, above: 0}
  b_plate: {name: ширина пластины, symbol: b, unit: mm, default: 50, range: 30 .. 70, above: 0}
  sigma_ult:
    name: предел прочности при растяжении
    symbol: σ_в
    unit: MPa
    default: 1000
    range: 800 .. 1200
    above: 0
  tau_ult: {name: предел прочности при срезе, symbol: τ_в, unit: MPa, default: 700, range: 550 .. 850, above: 0}
  sigma_ult_bend:
    name: предел прочности при изгибе
    symbol: σ_в.и
    unit: MPa
    default: 1200
    range: 1000 .. 1400
    above: 0

require:
  - {that: R_in < R_out, else: внутренний радиус дисков должен быть меньше наружного}

functions:
  breaking(load):
    formula: 1.3 * load

steps:
  K_0:
    heading: Фрикционный предохранитель
    text: Коэффициент конструкции выбираем по условиям трения
    name: коэффициент конструкции
    formula: slip_types.K(slip_type)
  M_slip:
    text: Предохранитель не должен проскальзывать при рабочем моменте, поэтому рассчитываем его с запасом 1,2
    name: расчётный момент
    formula: 1.2 * M_torque / K_0
    symbol: M_расч
    unit: kN*m
  q_slip:
    text: Этот момент передают две поверхности трения, если сжать их давлением
    name: давление на дисках
    formula: M_slip / disc_torque(R_out, R_in, 2)
    symbol: q
    unit: MPa
  h_cup:
    heading: Срезная чашка
    text: >-
      Чтобы предохранитель не ломался от усталости, его рассчитывают на нагрузку на 30 % выше рабочей. Из
      условия среза по цилиндрической поверхности находим толщину чашки
    name: толщина чашки
    formula: breaking(P_nom) / (pi * D_cup * tau_ult)
    symbol: h_ч
    unit: mm
    assumed: >-
      В пособии есть и сокращённая запись этой формулы с множителем 0,5. В доступном тексте она неразборчива и
      здесь не применяется.
  P_break:
    heading: Предохранители вспомогательного механизма
    text: С тем же запасом эти предохранители должны разрушаться при нагрузке
    name: разрушающая нагрузка
    formula: breaking(P_link)
    symbol: P_разр
    unit: kN
  h_plate:
    text: Пластина ломается от изгиба силой, приложенной посередине пролёта, если её толщина равна
    name: толщина пластины
    formula: sqrt(1.5 * P_break * l_plate / (b_plate * sigma_ult_bend))
    symbol: h
    unit: mm
  d_shear_pin:
    text: Штифт срезается по одному сечению, если его диаметр равен
    name: диаметр срезного штифта
    formula: sqrt(4 * P_break / (pi * tau_ult))
    symbol: d_ш
    unit: mm
  d_break_rod:
    text: Стержень разрывается, если диаметр его шейки равен
    name: диаметр разрывного стержня
    formula: sqrt(4 * P_break / (pi * sigma_ult))
    symbol: d_с
    unit: mm
    assumed: Формулы для штифта и стержня в доступном тексте утрачены; они выведены из того же правила 30 %.

find: [M_slip, q_slip, h_cup, h_plate, d_shear_pin, d_break_rod]

random:
  vary: [M_torque, P_nom, D_cup, P_link, l_plate, b_plate]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_nom: 1.15}
    expect:
      M_slip: 13.0286
      q_slip: 0.551284
      h_cup: 5.22938
      h_plate: 15.2971
      d_shear_pin: 11.9111
      d_break_rod: 9.96557
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {slip_type: oil}
    expect: {M_slip: 11.4000}
  - name: внутренний радиус дисков больше наружного
    set: {R_in: 290}
    refused: true

invariants:
  - name: размеры пластины, штифта и стержня пропорциональны корню из нагрузки
    change: {P_link: 4 * P_link}
    holds: >-
      new(h_plate) == 2 * h_plate and new(d_shear_pin) == 2 * d_shear_pin and new(d_break_rod) == 2 *
      d_break_rod
  - name: при перегрузке на 30 % напряжение в пластине равно пределу прочности
    holds: 1.3 * P_link * l_plate / 4 / (b_plate * h_plate^2 / 6) == sigma_ult_bend
