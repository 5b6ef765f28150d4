format: 1
title: Привод лабораторного прокатного стана
section: §2.1, лабораторная работа № 1
ref: дополнение
aim: Изучить состав привода лабораторного стана и проверить, согласуются ли его паспортные данные.
statement: >-
  Каждый валок двухвалкового стана приводится своим двигателем через два редуктора. Найти скорость прокатки
  и момент на валке. Сверить передаточное число и скорость с паспортными.
note: В пособии даны только характеристики стана. Расчёт по ним добавлен и опирается на обычную кинематику.
include: [rolling-mill/parts/manual]

given:
  D_roll: {name: диаметр валков, symbol: D, unit: mm, default: 150, range: 100 .. 250, above: 0}
  n_motor:
    name: частота вращения двигателя
    symbol: n_дв
    unit: rpm
    default: 1100
    range: 700 .. 1500
    above: 0
  N_motor: {name: мощность одного двигателя, symbol: N_дв, unit: kW, default: 3, range: 1 .. 10, above: 0}
  i_total:
    name: паспортное передаточное число привода
    symbol: i
    default: 225
    range: 10 .. 675
    above: 0
    assumed: прочитано ненадёжно, в числе могла потеряться запятая
  i_first:
    name: передаточное число первого редуктора
    symbol: i_1
    default: 15
    range: 3 .. 15
    above: 0
    assumed: прочитано ненадёжно, в числе могла потеряться запятая
  i_second:
    name: передаточное число второго редуктора
    symbol: i_2
    default: 45
    range: 3 .. 45
    above: 0
    assumed: прочитано ненадёжно, в числе могла потеряться запятая
  efficiency:
    name: КПД привода
    symbol: η
    default: 1
    range: 0.8 .. 1
    above: 0
    max: 1
    assumed: в пособии не задан, потери не учитываем
  v_min: {name: наименьшая паспортная скорость, unit: m/s, default: 0.1, range: 0.05 .. 0.2, above: 0}
  v_max: {name: наибольшая паспортная скорость, unit: m/s, default: 0.5, range: 0.3 .. 1, above: 0}

steps:
  scheme:
    heading: Состав привода
    text: >-
      Редукторы снижают частоту вращения и повышают момент, муфта защищает привод от перегрузки, а шпиндель
      передаёт вращение валку при любом зазоре между валками.
    figure:
      caption: Структурная схема привода одного валка
      task: true
      blocks: [Двигатель, Первый редуктор, Второй редуктор, Защитная муфта, Шпиндель, Валок]
    assumed: Рисунок 2.2 пособия не сохранился; порядок звеньев принят по подписи к нему.

  n_roll:
    heading: Скорость и момент
    text: Частоту вращения валков находим по паспортному передаточному числу
    name: частота вращения валков
    formula: n_motor / i_total
    symbol: n_в
    unit: rpm
  omega_roll:
    text: Переводим её в угловую скорость
    formula: pi * n_roll / 30
    units: {n_roll: rpm}
    symbol: ω_в
    unit: rad/s
  v_roll:
    text: Скорость прокатки принимаем равной окружной скорости валков
    name: скорость прокатки
    formula: omega_roll * D_roll / 2
    symbol: v
    unit: m/s
  omega_motor:
    text: Угловая скорость двигателя
    formula: pi * n_motor / 30
    units: {n_motor: rpm}
    symbol: ω_дв
    unit: rad/s
  M_motor:
    text: Момент двигателя равен его мощности, делённой на угловую скорость
    name: момент двигателя
    formula: N_motor / omega_motor
    symbol: M_дв
    unit: N*m
  M_roll:
    text: Редукторы увеличивают этот момент. На одном валке получаем
    name: момент на одном валке
    formula: M_motor * i_total * efficiency
    symbol: M_в
    unit: kN*m

  i_stages:
    heading: Проверка паспортных данных
    text: Передаточные числа последовательных редукторов перемножаются
    name: передаточное число двух редукторов
    formula: i_first * i_second
    symbol: i_р
  ratio_ok:
    text: Произведение должно совпасть с паспортным числом с точностью до одного процента
    name: согласие передаточных чисел
    check: abs(i_stages / i_total - 1) <= 0.01
    pass: Передаточные числа редукторов согласуются с паспортным.
    fail: Передаточные числа редукторов не согласуются с паспортным.
  speed_ok:
    text: Скорость прокатки должна лежать в паспортных пределах
    name: согласие скорости
    check: v_min <= v_roll <= v_max
    pass: Скорость прокатки лежит в паспортных пределах.
    fail: Скорость прокатки выходит за паспортные пределы.

find: [n_roll, v_roll, M_roll]

conclusion:
  - {text: Паспортные данные привода согласуются между собой., when: ratio_ok and speed_ok}
  - {text: "Редукторы дают {i_stages=}, а в паспорте указано {i_total=}.", when: not ratio_ok}
  - {text: "Скорость прокатки лежит вне пределов от {v_min=} до {v_max=}.", when: not speed_ok}
  - text: Данные противоречат друг другу; их следует сверить с табличками на стане.
    when: not (ratio_ok and speed_ok)

random:
  vary: [D_roll, n_motor, N_motor]

examples:
  - {name: КПД больше единицы, set: {efficiency: 1.1}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      n_roll: 4.88889 rpm
      v_roll: 0.0383972 m/s
      M_motor: 26.0435 N*m
      M_roll: 5.8598 kN*m
      i_stages: 675.0
      ratio_ok: false
      speed_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {i_total: 22.28, i_first: 5, i_second: 4.5, efficiency: 0.87}
    expect:
      n_roll: 49.3716 rpm
      v_roll: 0.387764 m/s
      M_motor: 26.0435 N*m
      M_roll: 0.504817 kN*m
      i_stages: 22.50
      ratio_ok: true
      speed_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {i_total: 13.638, i_first: 3, i_second: 4.5}
    expect:
      n_roll: 80.657 rpm
      v_roll: 0.633479 m/s
      M_motor: 26.0435 N*m
      M_roll: 0.355182 kN*m
      i_stages: 13.50
      ratio_ok: false
      speed_ok: false

invariants:
  - name: мощность на валке равна мощности двигателя за вычетом потерь
    holds: M_roll * n_roll == efficiency * N_motor
  - name: скорость обратно пропорциональна передаточному числу
    change: {i_total: 3 * i_total}
    holds: new(v_roll * i_total) == v_roll * i_total

errata:
  - ref: §2.1, характеристики стана и рис. 2.2
    printed: общее передаточное число 225 при редукторах 15 и 45
    why: >-
      15·45 = 675, а число 225 даёт скорость 0,038 м/с вместо 0,1–0,5 м/с. Всё согласовалось бы при
      5·4,5 = 22,5 (0,384 м/с), но это лишь догадка. Числа сохранены, расхождение отмечено в решении.
