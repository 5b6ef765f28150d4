format: 1
title: Распорные усилия, действующие на валки
section: Приложение А, программы 1 и 2
aim: Найти распорные усилия по алгоритму программ 1 и 2 и оценить погрешность этого алгоритма.
statement: >-
  Вальцы с фрикцией {f} перерабатывают материал с индексом течения {n}. Найти распорные усилия на тихоходном
  и быстроходном валках суммированием с шагом {dX}, как в программе, и точным интегрированием.
ref: прил. А
editorial: >-
  Данные по умолчанию повторяют программу 1, где счёт обрывается в заданных сечениях. В вариантах он идёт до
  нулевого давления, как требует описание алгоритма.
include: [polymer-rolls/parts/nip-programs, polymer-rolls/parts/machines]

given:
  R: {}
  L: {}
  h0: {}
  U: {}
  f: {}
  K0: {}
  n: {}
  beta_T: {}
  T0: {}
  T_slow: {name: температура тихоходного валка, symbol: T_т, unit: degC, default: 63, range: 60 .. 100}
  T_fast: {name: температура быстроходного валка, symbol: T_б, unit: degC, default: 63, range: 60 .. 100}
  X_out: {}
  stop:
    name: конец интегрирования
    choices: {fixed: заданная координата, zero-pressure: нулевое давление}
    default: fixed
  X_stop_slow:
    name: заданный предел для тихоходного валка
    symbol: Z_т0
    default: 0.3
    range: 0.2 .. 1
    above: 0
  X_stop_fast:
    name: заданный предел для быстроходного валка
    symbol: Z_б0
    default: 0.5
    range: 0.2 .. 1
    above: 0
  dX: {name: шаг суммирования, symbol: Δρ, default: 0.05, range: 0.01 .. 0.05, above: 0}

# d is f - 1 for the fast roll and 1 - f for the slow one.
functions:
  entry(d, pole):
    formula: pole + root(H(t, d, 0) == -H(X_out - pole, d, 0), t, X_out - pole, 50 - pole)
  steps_to(Z): {formula: floor((Z + X_out) / dX) + 1}
  exact(d, pole, Z):
    formula: Z * (H(Z - pole, d, 0) + H(X_out - pole, d, 0)) - H(Z - pole, d, 1) + H(X_out - pole, d, 1)

steps:
  scheme: {heading: Исходные зависимости}
  ell: {}
  k(T): {}
  b:
    text: Индекс течения и фрикция входят в расчёт через множитель
    name: множитель градиента давления
    formula: (1 + 2 * n) * (1 + f) / n
    ref: прил. А, блок 5
    instruction: true
  A:
    text: Находим общую для обоих валков часть коэффициента перед интегралом
    name: коэффициент перед интегралом
    formula: 2 * R * L * b * (U / (2 * h0) * 1 [s])^n
    unit: m^2
    ref: прил. А, блок 5
    instruction: true
  phi(rho, d):
    text: >-
      Координату {rho} = −X отсчитываем навстречу потоку. Градиент давления пропорционален функции,
      в которой {d} = 1 − {f} для тихоходного валка и {d} = {f} − 1 для быстроходного
    cases:
      - {when: abs(rho) == X_out, formula: 0}
      - formula: >-
          (rho^2 - X_out^2) * abs(b * (rho^2 - X_out^2) + d * (1 + rho^2))^(n - 1) / (1 + rho^2)^(1 + 2 * n)
    ref: прил. А, блоки 6 и 11
    instruction: true
  rho_0(d):
    text: Выражение под знаком модуля обращается в нуль в особой точке, где функция φ может быть неограниченной
    formula: sqrt(max(0, (b * X_out^2 - d) / (b + d)))
    instruction: Особые точки функции φ лежат при ρ = ±ρ₀; в них разбивайте отрезок интегрирования
  # Measured from the pole, the distance to it loses no digits.
  psi(t, d):
    text: Для точного интегрирования переписываем ту же функцию через расстояние {t} от особой точки
    formula: >-
      ((t + rho_0(d))^2 - X_out^2) / (1 + (t + rho_0(d))^2)^(1 + 2 * n)
      * abs((b + d) * t * (t + 2 * rho_0(d)) + max(0, d - b * X_out^2))^(n - 1)
  H(z, d, j):
    text: >-
      Функция φ чётна, поэтому давление и усилие выражаются через интегралы от наименьшего зазора до точки t =
      {z}: при {j} = 0 это площадь под кривой, при {j} = 1 — её статический момент
    formula: integral((t + rho_0(d))^j * psi(t, d), t, -rho_0(d), z, [0])

  K_slow:
    heading: Тихоходный валок
    text: Находим коэффициент консистенции при температуре этого валка
    name: коэффициент консистенции у тихоходного валка
    formula: k(T_slow)
    symbol: k_т
    unit: kPa
    ref: прил. А
  pole_slow:
    text: Находим особую точку
    name: особая точка для тихоходного валка
    formula: rho_0(1 - f)
    symbol: ρ_0т
  X_lim_slow:
    text: Находим предел интегрирования
    name: предел интегрирования для тихоходного валка
    cases:
      - {when: stop == "fixed", formula: X_stop_slow, text: При заданном пределе}
      - formula: entry(1 - f, pole_slow)
        text: Для сечения, где давление возвращается к нулю
    else: давление на тихоходном валке не возвращается к нулю; уменьшите координату выхода или фрикцию
    symbol: Z_т
    ref: прил. А, блок 8
  m_slow:
    text: Программа идёт от выхода, пока не перешагнёт предел. Находим число её шагов
    name: число шагов для тихоходного валка
    formula: steps_to(X_lim_slow)
    symbol: m_т
    integer: true
    ref: прил. А, блок 9
    instruction: true
  rho_slow: {name: узел, formula: "-X_out + dX * range(0, m_slow, 1)", symbol: ρ_т, hide: true}
  phi_slow: {name: значение функции, formula: "phi(rho_slow, 1 - f)", symbol: φ_т, hide: true}
  I_slow: {name: накопленная сумма, formula: running_sum(phi_slow), symbol: I_т, hide: true}
  S_slow_prog:
    text: >-
      Узлы идут от −{X_out} с шагом {dX}. Накопленная сумма {I_slow} значений φ в узлах пропорциональна
      давлению. Складывая эти суммы, получаем площадь его эпюры
    name: сумма программы для тихоходного валка
    formula: sum(I_slow) * dX^2
    symbol: S_т
    ref: прил. А, блок 7
  nodes_slow:
    when: m_slow <= 40
    table: {caption: Суммирование для тихоходного валка, columns: [rho_slow, phi_slow, I_slow]}
  some_slow: {formula: "floor(points(1, m_slow + 1, 12))", integer: true, hide: true}
  rho_some_slow: {name: узел, formula: "rho_slow[some_slow]", symbol: ρ_т, hide: true}
  phi_some_slow: {name: значение функции, formula: "phi_slow[some_slow]", symbol: φ_т, hide: true}
  I_some_slow: {name: накопленная сумма, formula: "I_slow[some_slow]", symbol: I_т, hide: true}
  excerpt_slow:
    when: m_slow > 40
    table:
      caption: Суммирование для тихоходного валка (часть узлов)
      columns: [rho_some_slow, phi_some_slow, I_some_slow]
  F_slow_prog:
    text: Получаем усилие, которое печатает программа
    name: усилие на тихоходном валке по программе
    formula: A * K_slow * abs(S_slow_prog)
    symbol: F_т.пр
    unit: kN
    digits: 4
    ref: прил. А, блок 10
    instruction: true
  p_slow_prog:
    text: Относим его к длине валка
    name: удельное усилие на тихоходном валке по программе
    formula: F_slow_prog / L
    symbol: p_т.пр
    unit: kN/m
    digits: 4
    ref: прил. А
  J_slow:
    text: При уменьшении шага сумма стремится к двойному интегралу. Берём его по частям
    name: интеграл для тихоходного валка
    formula: exact(1 - f, pole_slow, X_lim_slow)
    symbol: J_т
    editorial:
      change: Точного интегрирования в пособии нет; оно добавлено, чтобы оценить погрешность сумм.
  F_slow:
    text: Получаем точное значение усилия при том же пределе
    name: точное усилие на тихоходном валке
    formula: A * K_slow * abs(J_slow)
    symbol: F_т
    unit: kN
    digits: 4
    instruction: true
    editorial: >-
      При счёте до нулевого давления и данных вариантов это усилие меньше точного решения (§1.3) не более чем на
      20 %, а усилие на быстроходном валке больше него в разы.

  K_fast:
    heading: Быстроходный валок
    text: Находим коэффициент консистенции при температуре этого валка
    name: коэффициент консистенции у быстроходного валка
    formula: k(T_fast)
    symbol: k_б
    unit: kPa
    ref: прил. А
  pole_fast:
    text: Находим особую точку
    name: особая точка для быстроходного валка
    formula: rho_0(f - 1)
    symbol: ρ_0б
  X_lim_fast:
    text: Находим предел интегрирования
    name: предел интегрирования для быстроходного валка
    cases:
      - {when: stop == "fixed", formula: X_stop_fast, text: При заданном пределе}
      - formula: entry(f - 1, pole_fast)
        text: Для сечения, где давление возвращается к нулю
    else: давление на быстроходном валке не возвращается к нулю; уменьшите координату выхода или фрикцию
    symbol: Z_б
    ref: прил. А, блок 13
  m_fast:
    text: Находим число шагов программы
    name: число шагов для быстроходного валка
    formula: steps_to(X_lim_fast)
    symbol: m_б
    integer: true
    ref: прил. А, блок 14
  rho_fast: {name: узел, formula: "-X_out + dX * range(0, m_fast, 1)", symbol: ρ_б, hide: true}
  phi_fast: {name: значение функции, formula: "phi(rho_fast, f - 1)", symbol: φ_б, hide: true}
  I_fast: {name: накопленная сумма, formula: running_sum(phi_fast), symbol: I_б, hide: true}
  S_fast_prog:
    text: Складываем накопленные суммы {I_fast} значений φ в узлах
    name: сумма программы для быстроходного валка
    formula: sum(I_fast) * dX^2
    symbol: S_б
    ref: прил. А, блок 12
  nodes_fast:
    when: m_fast <= 40
    table: {caption: Суммирование для быстроходного валка, columns: [rho_fast, phi_fast, I_fast]}
  some_fast: {formula: "floor(points(1, m_fast + 1, 12))", integer: true, hide: true}
  rho_some_fast: {name: узел, formula: "rho_fast[some_fast]", symbol: ρ_б, hide: true}
  phi_some_fast: {name: значение функции, formula: "phi_fast[some_fast]", symbol: φ_б, hide: true}
  I_some_fast: {name: накопленная сумма, formula: "I_fast[some_fast]", symbol: I_б, hide: true}
  excerpt_fast:
    when: m_fast > 40
    table:
      caption: Суммирование для быстроходного валка (часть узлов)
      columns: [rho_some_fast, phi_some_fast, I_some_fast]
  F_fast_prog:
    text: Получаем усилие, которое печатает программа
    name: усилие на быстроходном валке по программе
    formula: A * K_fast * abs(S_fast_prog)
    symbol: F_б.пр
    unit: kN
    digits: 4
    ref: прил. А, блок 15
  p_fast_prog:
    text: Относим его к длине валка
    name: удельное усилие на быстроходном валке по программе
    formula: F_fast_prog / L
    symbol: p_б.пр
    unit: kN/m
    digits: 4
    ref: прил. А
  J_fast:
    text: Вычисляем интеграл, к которому стремится сумма
    name: интеграл для быстроходного валка
    formula: exact(f - 1, pole_fast, X_lim_fast)
    symbol: J_б
  F_fast:
    text: Получаем точное значение усилия при том же пределе
    name: точное усилие на быстроходном валке
    formula: A * K_fast * abs(J_fast)
    symbol: F_б
    unit: kN
    digits: 4

  error_slow:
    heading: Погрешность программы
    text: >-
      Программа суммирует с конечным шагом и перешагивает предел. Кроме того, при {n} < 1 функция φ
      неограниченно растёт у особых точек, поэтому результат зависит от того, насколько близко к ним попал
      узел. Находим погрешность для тихоходного валка
    name: погрешность программы для тихоходного валка
    formula: F_slow_prog / F_slow - 1
    symbol: δ_т
    unit: "%"
  error_fast:
    text: Для быстроходного валка она равна
    name: погрешность программы для быстроходного валка
    formula: F_fast_prog / F_fast - 1
    symbol: δ_б
    unit: "%"
  n_slow: {heading: Влияние скорости и температуры}
  speed:
    figure:
      caption: Распорные усилия в зависимости от частоты вращения тихоходного валка (программа 1)
      over: {variable: omega, unit: rpm, from: 1, to: "max(27 rpm, n_slow)"}
      x: {symbol: n_т}
      y: {symbol: F, unit: kN}
      plot:
        - {curve: F_fast * (omega / n_slow)^n, label: "{F_fast}"}
        - {curve: F_fast_prog * (omega / n_slow)^n, label: "{F_fast_prog}"}
        - {curve: F_slow * (omega / n_slow)^n, label: "{F_slow}"}
        - {curve: F_slow_prog * (omega / n_slow)^n, label: "{F_slow_prog}"}
  temperature:
    figure:
      caption: Распорные усилия в зависимости от температуры валка (программа 2)
      over: {variable: T, unit: degC, from: 60, to: 100}
      y: {symbol: F, unit: kN}
      plot:
        - {curve: F_fast * k(T) / K_fast, label: "{F_fast}"}
        - {curve: F_fast_prog * k(T) / K_fast, label: "{F_fast_prog}"}
        - {curve: F_slow * k(T) / K_slow, label: "{F_slow}"}
        - {curve: F_slow_prog * k(T) / K_slow, label: "{F_slow_prog}"}

find: [F_slow_prog, F_fast_prog, F_slow, F_fast]

conclusion:
  - text: >-
      Погрешность суммирования с конечным шагом составляет {error_slow=} для тихоходного валка и {error_fast=}
      для быстроходного.
  - when: stop == "fixed"
    text: >-
      Интегрирование остановлено в заданных сечениях, а не там, где давление возвращается к нулю, поэтому
      оба результата относятся лишь к выбранной части зазора и не равны полному распорному усилию.
  - when: stop == "fixed" and F_slow != F_fast
    text: >-
      В действительности усилия на двух валках равны; их различие вызвано допущениями метода. Полное усилие
      даёт расчёт несимметричного вальцевания (§1.3).
  - when: stop == "zero-pressure"
    text: >-
      На оба валка действует одна и та же сила, а метод даёт для неё две оценки. Оценка по быстроходному валку
      растёт с фрикцией и завышена, поэтому за распорное усилие принимаем {F_slow=}. Точнее расчёт по §1.3.

random:
  rows:
    - {from: machines, take: [R, L, U]}
    - {from: compounds, take: {K0: K, n: n}}
  draw:
    U: {spread: 15 %}
    h0: {range: R / 200 .. R / 110, step: 0.05}
    f: [1.08, 1.11, 1.14, 1.17, 1.22, 1.27]
    T_slow: {range: 60 .. 72, step: 1}
    T_fast: T_slow
    stop: [zero-pressure]
    X_out: {range: 0.41 - 0.3 * (f - 1) .. 0.445 - 0.3 * (f - 1), step: 0.001}
    dX: [0.01, 0.02]
  require:
    - {that: X_lim_fast <= 5}
    - {that: abs(error_slow) <= 20 % and abs(error_fast) <= 20 %}
    - {that: F_slow / L <= 600 kN/m}

instructions:
  - >-
    Расчёт выполняйте на компьютере: корни уравнений находите делением отрезка пополам, интегралы — по формуле
    Симпсона, сгущая сетку, пока не установятся три значащие цифры.
  - text: >-
      Предел Z для каждого валка найдите из условия, что интеграл функции φ от −{X_out} до Z равен нулю (Z >
      {X_out}).
    when: stop == "zero-pressure"
  - >-
    Сумму {S_slow_prog} вычисляйте по узлам ρ = −{X_out} + i·{dX}, где i = 0, 1, …, m: накапливайте значения
    φ·{dX}, складывайте накопленные суммы и умножайте итог на {dX}.
  - >-
    Точное значение {J_slow} равно интегралу от (Z − ρ)·φ в пределах от −{X_out} до Z. У особых точек делайте
    замену ρ = ρ₀ ± t^(1/n). Для быстроходного валка формулы те же.

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главам 1 и 2 и
    приложениям А и Б один номер варианта означает одни и те же вальцы и одну резиновую смесь.
  table: |
    variant | R, m   | L, m | h0, mm | U, m/s | f    | K0, kPa | n    | T_slow, degC | T_fast, degC | X_out | stop          | dX
    1       | 0.275  | 1.5  | 1.9    | 0.52   | 1.08 | 50      | 0.35 | 63           | 63           | 0.416 | zero-pressure | 0.02
    2       | 0.1575 | 0.63 | 0.8    | 0.37   | 1.17 | 85      | 0.25 | 68           | 68           | 0.363 | zero-pressure | 0.02
    3       | 0.33   | 2.1  | 2.05   | 0.56   | 1.27 | 125     | 0.24 | 72           | 72           | 0.364 | zero-pressure | 0.01
    4       | 0.225  | 1.2  | 1.6    | 0.37   | 1.11 | 60      | 0.3  | 66           | 66           | 0.39  | zero-pressure | 0.02
    5       | 0.305  | 1.8  | 2.55   | 0.44   | 1.22 | 100     | 0.22 | 70           | 70           | 0.377 | zero-pressure | 0.01
    6       | 0.2    | 1    | 1.4    | 0.37   | 1.08 | 130     | 0.2  | 68           | 68           | 0.413 | zero-pressure | 0.02
    7       | 0.1575 | 0.63 | 1.25   | 0.35   | 1.08 | 72      | 0.27 | 66           | 66           | 0.401 | zero-pressure | 0.02
    8       | 0.33   | 2.1  | 2.35   | 0.51   | 1.22 | 116     | 0.23 | 64           | 64           | 0.353 | zero-pressure | 0.01
    9       | 0.225  | 1.2  | 2      | 0.38   | 1.27 | 60      | 0.3  | 68           | 68           | 0.333 | zero-pressure | 0.02
    10      | 0.305  | 1.8  | 2.65   | 0.53   | 1.11 | 100     | 0.22 | 63           | 63           | 0.404 | zero-pressure | 0.02
    11      | 0.2    | 1    | 1.3    | 0.38   | 1.11 | 130     | 0.2  | 62           | 62           | 0.406 | zero-pressure | 0.01
    12      | 0.275  | 1.5  | 1.5    | 0.51   | 1.17 | 72      | 0.27 | 68           | 68           | 0.379 | zero-pressure | 0.02
    13      | 0.33   | 2.1  | 1.7    | 0.51   | 1.22 | 116     | 0.23 | 72           | 72           | 0.362 | zero-pressure | 0.02
    14      | 0.225  | 1.2  | 1.4    | 0.39   | 1.14 | 50      | 0.35 | 69           | 69           | 0.378 | zero-pressure | 0.01
    15      | 0.305  | 1.8  | 1.7    | 0.42   | 1.08 | 85      | 0.25 | 64           | 64           | 0.413 | zero-pressure | 0.01
    16      | 0.2    | 1    | 1.25   | 0.36   | 1.22 | 125     | 0.24 | 68           | 68           | 0.344 | zero-pressure | 0.02
    17      | 0.275  | 1.5  | 2.45   | 0.42   | 1.17 | 72      | 0.27 | 66           | 66           | 0.387 | zero-pressure | 0.01
    18      | 0.1575 | 0.63 | 1.15   | 0.34   | 1.27 | 116     | 0.23 | 69           | 69           | 0.356 | zero-pressure | 0.01
    19      | 0.225  | 1.2  | 2      | 0.46   | 1.08 | 50      | 0.35 | 71           | 71           | 0.396 | zero-pressure | 0.02
    20      | 0.305  | 1.8  | 2.5    | 0.52   | 1.27 | 85      | 0.25 | 61           | 61           | 0.351 | zero-pressure | 0.01
    21      | 0.2    | 1    | 1.8    | 0.43   | 1.11 | 125     | 0.24 | 70           | 70           | 0.394 | zero-pressure | 0.02
    22      | 0.275  | 1.5  | 1.9    | 0.42   | 1.14 | 60      | 0.3  | 66           | 66           | 0.37  | zero-pressure | 0.02
    23      | 0.1575 | 0.63 | 0.85   | 0.33   | 1.17 | 100     | 0.22 | 62           | 62           | 0.388 | zero-pressure | 0.02
    24      | 0.33   | 2.1  | 1.95   | 0.47   | 1.17 | 130     | 0.2  | 65           | 65           | 0.379 | zero-pressure | 0.02
    25      | 0.305  | 1.8  | 1.7    | 0.42   | 1.22 | 85      | 0.25 | 65           | 65           | 0.344 | zero-pressure | 0.01
    26      | 0.2    | 1    | 1.15   | 0.35   | 1.11 | 125     | 0.24 | 69           | 69           | 0.389 | zero-pressure | 0.02
    27      | 0.275  | 1.5  | 2.5    | 0.44   | 1.27 | 60      | 0.3  | 64           | 64           | 0.333 | zero-pressure | 0.01
    28      | 0.1575 | 0.63 | 1.15   | 0.36   | 1.22 | 100     | 0.22 | 72           | 72           | 0.377 | zero-pressure | 0.01
    29      | 0.33   | 2.1  | 2.65   | 0.44   | 1.11 | 130     | 0.2  | 63           | 63           | 0.381 | zero-pressure | 0.01
    30      | 0.225  | 1.2  | 1.4    | 0.46   | 1.17 | 72      | 0.27 | 67           | 67           | 0.359 | zero-pressure | 0.02

examples:
  - name: распечатка программы 1
    ref: прил. А, программа 1
    printed:
      n_slow: 27 rpm
      F_slow_prog: 5467.817 N
      p_slow_prog: 18226.06 N/m
      F_fast_prog: 10588.39 N
      p_fast_prog:
        value: 35294.63 N/m
        right: 35294.65 N/m
        why: Программа считает с одинарной точностью, и седьмая цифра неверна.
  - name: распечатка программы 2
    ref: прил. А, программа 2
    set: {U: 0.231, K0: 250, T_slow: 99, T_fast: 100}
    printed:
      n_slow: 27.5 rpm
      F_slow_prog: 8838.159 N
      p_slow_prog: 29460.53 N/m
      F_fast_prog:
        value: 16976.82 N
        right: 16976.83 N
        why: Программа считает с одинарной точностью, и седьмая цифра неверна.
      p_fast_prog:
        value: 56589.41 N/m
        right: 56589.43 N/m
        why: Программа считает с одинарной точностью, и седьмая цифра неверна.
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {h0: 0.8, T_fast: 75}
    expect:
      F_slow: 4895.2 N
      F_fast: 10179.4 N
      F_slow_prog: 5755.8 N
      F_fast_prog: 10113 N
      error_slow: 17.58 %
      error_fast: -0.65604 %
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), до нулевого давления
    set: {stop: zero-pressure, f: 1.1, n: 0.4, X_out: 0.41}
    expect:
      X_lim_slow: 1.51774
      X_lim_fast: 2.2029
      F_slow: 23037 N
      F_fast: 33983 N
      F_slow_prog: 23138 N
      F_fast_prog: 32416 N
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), узел в сечении наибольшего давления
    set: {f: 1, X_out: 0.4, X_stop_slow: 0.62, X_stop_fast: 0.83}
    expect: {F_slow: 7546.4 N, F_fast: 9384.05 N, F_slow_prog: 8107.6 N, F_fast_prog: 9638.2 N}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), особой точки нет
    set: {f: 1.4, n: 0.8, X_out: 0.15, dX: 0.04}
    expect: {F_slow: 2295.6 N, F_fast: 742.23 N, F_slow_prog: 1737.16 N, F_fast_prog: 1769.1 N}
  - {name: при данных программы 1 давление не возвращается к нулю, set: {stop: zero-pressure}, refused: true}

invariants:
  - name: обе записи подынтегральной функции совпадают
    set: {stop: fixed}
    holds: psi(0.1, f - 1) == phi(pole_fast + 0.1, f - 1) and psi(0.1, 1 - f) == phi(pole_slow + 0.1, 1 - f)
    draws: 10
  - name: без фрикции оба усилия равны усилию при симметричном вальцевании
    set: {f: 1, stop: zero-pressure, beta_T: 0}
    ranges: {X_out: 0.2 .. 0.47}
    other:
      use: polymer-rolls/power-law-nip
      same: [R, L, h0, U, n, X_out]
      with: {K: K0}
    holds: F_slow == other(F_sep) and F_fast == other(F_sep)
    tolerance: 1e-6
    draws: 10
  - name: усилия пропорциональны коэффициенту консистенции и скорости в степени n
    set: {stop: fixed}
    change: {U: 2 * U, T_slow: T0, T_fast: T0}
    holds: >-
      new(F_slow) == 2^n * F_slow * K0 / K_slow and new(F_slow_prog) == 2^n * F_slow_prog * K0 / K_slow
      and new(F_fast) == 2^n * F_fast * K0 / K_fast and new(F_fast_prog) == 2^n * F_fast_prog * K0 / K_fast
    draws: 10
  - name: при мелком шаге суммы программы сходятся к интегралу
    set: {stop: fixed, n: 0.8}
    ranges: {dX: 0.0003 .. 0.0005}
    holds: abs(error_slow) < 1 % and abs(error_fast) < 1 %
    draws: 5
  - name: оценка по тихоходному валку близка к точному решению, а по быстроходному завышена
    set: {stop: zero-pressure, beta_T: 0}
    ranges: {f: 1.08 .. 1.25, n: 0.2 .. 0.35, X_out: 0.33 .. 0.365}
    other: {use: polymer-rolls/friction-nip, same: [R, L, h0, U, f, n, X_out], with: {K: K0}}
    holds: 0.8 * other(F_sep) < F_slow < 1.05 * other(F_sep) < F_fast
    draws: 3

errata:
  - ref: прил. А и Б, таблицы идентификаторов
    printed: температурный коэффициент β в 1/°C
    right: β безразмерен
    why: В программах он умножается на отношение температур.
  - ref: прил. А, программы 1 и 2
    printed: суммирование с шагом 0,05 кончается при ρ = 0,3 и ρ = 0,5
    right: рядом с суммами программы даны точные интегралы; можно интегрировать до нулевого давления
    why: >-
      По блокам 8 и 13 счёт идёт, пока давление не вернётся к нулю, а программы останавливаются у вершины эпюры.
      При тех же пределах точные усилия равны 4650 и 10 658 Н вместо 5468 и 10 588 Н. Полное усилие по §1.3
      равно 20,8 кН и одинаково для обоих валков.
  - ref: прил. А, программы 1 и 2
    printed: удельные усилия P2 и P4 в ньютонах
    right: в ньютонах на метр
    why: Усилие делится на длину валка.
  - ref: прил. А, программа 2
    printed: t1 = TS − th2, то есть 90 °C в последней точке
    right: 99 °C
    why: Напечатанное усилие 8838,159 Н получается при 99 °C; при 90 °C оно равно 9507,22 Н.
