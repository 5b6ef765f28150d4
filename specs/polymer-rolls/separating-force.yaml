format: 1
title: Распорные усилия, действующие на валки
section: Приложение А, программы 1 и 2
aim: Найти распорные усилия по алгоритму программ 1 и 2 и оценить погрешность этого алгоритма.
statement: >-
  Вальцы с фрикцией {f} перерабатывают материал с индексом течения {n}. Найти распорные усилия на тихоходном
  и быстроходном валках суммированием с шагом {dX}, как в программе, и точным интегрированием.
include: [polymer-rolls/parts/nip-programs]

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
  A:
    text: Находим общую для обоих валков часть коэффициента перед интегралом
    name: коэффициент перед интегралом
    formula: 2 * R * L * b * (U / (2 * h0) * 1 [s])^n
    unit: m^2
    ref: прил. А, блок 5
  phi(rho, d):
    text: >-
      Координату {rho} = −X отсчитываем навстречу потоку. Градиент давления пропорционален функции,
      в которой {d} = 1 − {f} для тихоходного валка и {d} = {f} − 1 для быстроходного
    cases:
      - {when: abs(rho) == X_out, formula: 0}
      - formula: >-
          (rho^2 - X_out^2) * abs(b * (rho^2 - X_out^2) + d * (1 + rho^2))^(n - 1) / (1 + rho^2)^(1 + 2 * n)
    ref: прил. А, блоки 6 и 11
  rho_0(d):
    text: Выражение под знаком модуля обращается в нуль в особой точке, где функция φ может быть неограниченной
    formula: sqrt(max(0, (b * X_out^2 - d) / (b + d)))
    ref: дополнение
  # Measured from the pole, the distance to it loses no digits.
  psi(t, d):
    text: Для точного интегрирования переписываем ту же функцию через расстояние {t} от особой точки
    formula: >-
      ((t + rho_0(d))^2 - X_out^2) / (1 + (t + rho_0(d))^2)^(1 + 2 * n)
      * abs((b + d) * t * (t + 2 * rho_0(d)) + max(0, d - b * X_out^2))^(n - 1)
    ref: дополнение
  H(z, d, j):
    text: >-
      Функция φ чётна, поэтому давление и усилие выражаются через интегралы от наименьшего зазора до точки t =
      {z}: при {j} = 0 это площадь под кривой, при {j} = 1 — её статический момент
    formula: integral((t + rho_0(d))^j * psi(t, d), t, -rho_0(d), z, [0])
    ref: дополнение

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
    ref: дополнение
  X_lim_slow:
    text: Находим предел интегрирования
    name: предел интегрирования для тихоходного валка
    cases:
      - {when: stop == "fixed", formula: X_stop_slow, text: берём предел из исходных данных}
      - {formula: "entry(1 - f, pole_slow)", text: "ищем сечение, где давление возвращается к нулю"}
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
  F_slow_prog:
    text: Получаем усилие, которое печатает программа
    name: усилие на тихоходном валке по программе
    formula: A * K_slow * abs(S_slow_prog)
    symbol: F_т.пр
    unit: N
    digits: 5
    ref: прил. А, блок 10
  p_slow_prog:
    text: Относим его к длине валка
    name: удельное усилие на тихоходном валке по программе
    formula: F_slow_prog / L
    symbol: p_т.пр
    unit: N/m
    digits: 5
    ref: прил. А
  J_slow:
    text: При уменьшении шага сумма стремится к двойному интегралу. Берём его по частям
    name: интеграл для тихоходного валка
    formula: exact(1 - f, pole_slow, X_lim_slow)
    symbol: J_т
    ref: дополнение
  F_slow:
    text: Получаем точное значение усилия при том же пределе
    name: точное усилие на тихоходном валке
    formula: A * K_slow * abs(J_slow)
    symbol: F_т
    unit: N
    digits: 5
    ref: дополнение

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
    ref: дополнение
  X_lim_fast:
    text: Находим предел интегрирования
    name: предел интегрирования для быстроходного валка
    cases:
      - {when: stop == "fixed", formula: X_stop_fast, text: берём предел из исходных данных}
      - {formula: "entry(f - 1, pole_fast)", text: "ищем сечение, где давление возвращается к нулю"}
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
  F_fast_prog:
    text: Получаем усилие, которое печатает программа
    name: усилие на быстроходном валке по программе
    formula: A * K_fast * abs(S_fast_prog)
    symbol: F_б.пр
    unit: N
    digits: 5
    ref: прил. А, блок 15
  p_fast_prog:
    text: Относим его к длине валка
    name: удельное усилие на быстроходном валке по программе
    formula: F_fast_prog / L
    symbol: p_б.пр
    unit: N/m
    digits: 5
    ref: прил. А
  J_fast:
    text: Вычисляем интеграл, к которому стремится сумма
    name: интеграл для быстроходного валка
    formula: exact(f - 1, pole_fast, X_lim_fast)
    symbol: J_б
    ref: дополнение
  F_fast:
    text: Получаем точное значение усилия при том же пределе
    name: точное усилие на быстроходном валке
    formula: A * K_fast * abs(J_fast)
    symbol: F_б
    unit: N
    digits: 5
    ref: дополнение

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
    ref: дополнение
  error_fast:
    text: Для быстроходного валка она равна
    name: погрешность программы для быстроходного валка
    formula: F_fast_prog / F_fast - 1
    symbol: δ_б
    unit: "%"
    ref: дополнение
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
  - when: F_slow != F_fast
    text: >-
      В действительности усилия на двух валках равны; их различие вызвано допущениями метода. Полное усилие
      даёт расчёт несимметричного вальцевания (§1.3).

random:
  vary: [R, L, h0, U, f, K0, n, T_slow, T_fast]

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
