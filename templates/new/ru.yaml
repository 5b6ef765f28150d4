format: 1
title: Растяжение стержня
statement: Стержень круглого сечения растянут силой {F}. Найти напряжение и проверить прочность.

# Исходные данные. Значение не больше `above` отклоняется,
# а вне `range` принимается с предупреждением.
given:
  F: {name: растягивающая сила, unit: kN, default: 20, range: 5 .. 80, above: 0}
  d: {name: диаметр стержня, unit: mm, default: 16, range: 8 .. 40, above: 0}
  sigma_allow: {name: допускаемое напряжение, symbol: "[σ]", unit: MPa, default: 160, above: 0}

# Решение. В формуле пишут десятичную точку и знак * между множителями.
# Единицы переводятся сами.
steps:
  A:
    name: площадь сечения
    text: Площадь поперечного сечения находим
    formula: pi * d^2 / 4
    unit: mm^2
    ref: (1)
  sigma:
    name: напряжение
    text: Нормальное напряжение находим
    formula: F / A
    unit: MPa
    ref: (2)
  strength_ok:
    name: прочность стержня
    text: Проверяем условие прочности
    check: sigma <= sigma_allow
    pass: Прочность стержня обеспечена.
    fail: Прочность стержня не обеспечена.
    ref: (3)

# Что должен найти студент.
find: [A, sigma]

# Первый столбец называет вариант.
variants:
  table: |
    variant | F, kN | d, mm
    1       | 20    | 16
    2       | 35    | 18
    3       | 42,5  | 18

# Ответы, найденные вручную. Каждый сверяется до последней записанной цифры.
examples:
  - variant: 1
    expect: {A: 201.06 mm^2, sigma: 99.47 MPa, strength_ok: true}
  - variant: 3
    expect: {sigma: 167.0 MPa, strength_ok: false}

# Что верно при любых данных. Проверяется на случайных значениях из `range`.
invariants:
  - name: вдвое больший диаметр снижает напряжение вчетверо
    change: {d: 2 * d}
    holds: new(sigma) == sigma / 4
