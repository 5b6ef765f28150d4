format: 1
title: Неизотермическое вальцевание и каландрование
section: §1.5
aim: Найти разогрев материала в зазоре и оценить, насколько он снижает распорное усилие и мощность.
statement: >-
  Материал с температурой {T_in} входит в зазор в сечении X = −{X_in}. Валки с температурой {T_roll} вращаются
  с одинаковой скоростью {U}. Найти разогрев материала, распорное усилие и мощность и сравнить их с
  результатами изотермического расчёта.
ref: §1.5
include: [polymer-rolls/parts/nip-power-law]
assumed: Размеры валков взяты у каландра 610×1800 из пособия; остальные данные приняты для примера.

given:
  R: {default: 0.305, range: 0.15 .. 0.4}
  L: {default: 1.8}
  h0: {default: 0.5, range: 0.4 .. 1.5}
  U: {name: окружная скорость валков, default: 0.5, range: 0.2 .. 0.6}
  K:
    name: коэффициент консистенции при температуре входа (напряжение при скорости сдвига 1 с⁻¹)
    range: 40 .. 130
  n: {range: 0.2 .. 0.4}
  b_T:
    name: температурный коэффициент вязкости
    symbol: b
    unit: 1/K
    default: 0.02
    range: 0.005 .. 0.03
    min: 0
  rho: {}
  c_mat: {}
  lambda_mat:
    name: теплопроводность материала
    symbol: λ
    unit: W/(m*K)
    default: 0.2
    range: 0.12 .. 0.3
    above: 0
  T_in: {name: температура материала на входе, symbol: T_0, unit: degC, default: 60, range: 55 .. 70}
  T_roll: {name: температура валков, symbol: T_вал, unit: degC, default: 60, range: 55 .. 70}
  X_in: {name: координата сечения входа, symbol: X_н, default: 2, range: 1 .. 2, above: 0}

require:
  - that: 1 + X_in^2 < (2 * n + 1) / n * (1 + a_0^2)
    else: >-
      запас так велик, что часть материала у входа течёт назад; для вращающегося запаса этот метод непригоден,
      уменьшите координату входа

steps:
  f: {formula: 1, hide: true}
  scheme: {heading: Изотермический расчёт}
  ell: {}
  gamma_0: {}
  tau_0: {}
  s(X, a): {}
  a_0:
    text: Сначала считаем температуру постоянной. Координату выхода находим
    name: координата выхода без разогрева
    formula: exit_of(X_in)
    ref: (2.9)
  F_iso:
    text: Распорное усилие находим
    name: распорное усилие без разогрева
    formula: 2 * R * L * tau_0 * force_integral(a_0, X_in)
    symbol: F_из
    unit: kN
    ref: (1.39)
  N_iso:
    text: Технологическую мощность находим
    name: мощность без разогрева
    formula: 2 * L * U * tau_0 * ell * power_integral(a_0, X_in)
    symbol: N_из
    unit: kW
    ref: (1.42)
  nip(a):
    heading: Поле температуры
    text: >-
      Обозначим через θ нагрев материала над температурой входа, через η — ординату, отнесённую к половине
      зазора h, через {a} — пробную координату выхода. Скорость сдвига γ, скорость u и напряжение на валке τ
      зависят от нагрева. Поле симметрично, поэтому для половины зазора решаем уравнение энергии
    march:
      field: {variable: theta, unit: K, initial: 0}
      along: {variable: X, from: -X_in, to: a, breaks: [-a]}
      across: {variable: eta, from: 0, to: 1}
      where:
        h: half_gap(X)
        S: (eta * exp(b_T * theta))^(1 / n)
        B: U * (h - half_gap(a)) / (h^2 * integral(eta * S, eta, 0, 1))
        gamma: B * S
        u: U - h * integral(gamma, eta, eta, 1)
        tau: K * spow(B * 1 [s], n)
      capacity: rho * c_mat
      flow: h * u / ell
      conduction: lambda_mat / h
      source: h * tau * eta * gamma
      lower: {gradient: 0}
      upper: {value: T_roll - T_in}
      results:
        P: {name: давление, running: ell * tau / h, unit: MPa}
        q_F: {name: распорное усилие на единицу длины валка, running: (a - X) * ell^2 * tau / h, unit: kN/m}
        q_T: {name: сила трения на единицу длины валка, running: ell * tau, unit: kN/m}
        theta_m:
          name: средний по расходу нагрев
          formula: integral(u * theta, eta, 0, 1) / integral(u, eta, 0, 1)
          symbol: θ_ср
          unit: K
        theta_max: {name: наибольший нагрев в сечении, formula: "maximum(theta, eta, 0, 1)", unit: K}
        q_roll: {name: поток тепла в валок, outflow: upper, symbol: q_в, unit: kW/m^2}
    ref: (1.70)
    assumed: >-
      Способ решения в пособии не указан. Теплопроводностью вдоль зазора пренебрегаем, так как она много меньше
      переноса тепла потоком.
  a_low:
    text: >-
      Координату выхода ищем вблизи {a_0}, но только там, где нет обратного течения. Находим нижнюю границу
      поиска
    name: нижняя граница поиска
    formula: max(0.9 * a_0, 1.001 * sqrt(max(0, n / (2 * n + 1) * (1 + X_in^2) - 1)))
    symbol: a_min
    ref: дополнение
  X_out:
    text: Подбираем координату выхода так, чтобы давление в этом сечении было равно нулю
    name: координата сечения выхода
    formula: root(P(a, a) == 0, a, a_low, 1.25 * a_0)
    else: >-
      течение без обратного потока не найдено; уменьшите координату входа или разность температур валков
      и материала
    symbol: X_к
  dT_exit:
    text: Находим средний нагрев листа на выходе
    name: средний нагрев на выходе
    formula: theta_m(X_out, X_out)
    symbol: ΔT_ср
    unit: K
  dT_peak:
    text: >-
      Тепло выделяется в основном у валков, поэтому лист нагрет неравномерно. Наибольший нагрев на выходе
      равен
    name: наибольший нагрев на выходе
    formula: theta_max(X_out, X_out)
    symbol: ΔT_max
    unit: K
  fields:
    figure:
      caption: Давление и нагрев материала вдоль зазора
      over: {variable: X, from: -X_in, to: X_out, points: 61}
      panels:
        - plot: [{curve: "P(X, X_out)", at: -X_out}]
        - y: {symbol: θ, unit: K}
          plot:
            - {curve: "theta_m(X, X_out)", label: средний}
            - {curve: "theta_max(X, X_out)", label: наибольший}
  P_max:
    heading: Усилие и мощность
    text: Давление наибольшее там, где зазор равен зазору на выходе
    name: наибольшее давление
    formula: P(-X_out, X_out)
    unit: MPa
  F_sep:
    text: Находим распорное усилие с учётом разогрева
    name: распорное усилие
    formula: L * q_F(X_out, X_out)
    symbol: F_п
    unit: kN
  N_tech:
    text: Технологическую мощность двух валков находим
    name: технологическая мощность
    formula: 2 * L * U * q_T(X_out, X_out)
    symbol: N_п
    unit: kW
    ref: (1.41)
  error_F:
    text: Находим погрешность изотермического расчёта усилия
    name: погрешность изотермического расчёта усилия
    formula: F_iso / F_sep - 1
    symbol: δ_F
    unit: "%"
  error_N:
    text: Так же находим погрешность расчёта мощности
    name: погрешность изотермического расчёта мощности
    formula: N_iso / N_tech - 1
    symbol: δ_N
    unit: "%"
    note: >-
      В пособии для каландра 610×1800 названы погрешности 17,5 и 21,5 %, но данные того расчёта не
      приведены.

find: [X_out, dT_exit, P_max, F_sep, N_tech]

conclusion:
  - text: Погрешность изотермического расчёта составляет {error_F=} по усилию и {error_N=} по мощности.
  - when: error_F > 0.5 % and error_N > 0.5 %
    text: Нагретый материал размягчается, поэтому расчёт без учёта разогрева даёт нагрузки с запасом.

# The marching method is good to 0.1 %, so these figures have few digits.
examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {T_roll: 66, X_in: 2.45}
    expect:
      a_low: 0.393
      X_out: 0.444
      P_max: 12.25 MPa
      F_sep: 470 kN
      N_tech: 19.0 kW
      dT_exit: 7.01 K
      dT_peak: 12.8 K
      F_iso: 551 kN
      N_iso: 21.6 kW
      error_F: 17.2 %
      error_N: 13.8 %
  - {name: у входа материал течёт назад, set: {X_in: 2.6}, refused: true}

invariants:
  - name: если вязкость не зависит от температуры, решение совпадает с изотермическим
    set: {b_T: 0}
    holds: X_out == a_0 and F_sep == F_iso and N_tech == N_iso
    tolerance: 1e-3
    draws: 1
  - name: вся мощность уходит с листом и в валки, а разогрев снижает усилие
    set: {T_in: 60, T_roll: 60}
    holds: >-
      N_tech == 2 * L * (rho * c_mat * U * half_gap(X_out) * dT_exit + ell * q_roll(X_out)) and F_sep < F_iso
    tolerance: 1e-3
    draws: 1

errata:
  - ref: (1.70)
    printed: в уравнении энергии учтён перенос тепла только вдоль зазора
    right: добавлен перенос поперёк зазора, vy·∂T/∂y
    why: Зазор сужается, и без этого слагаемого тепловой баланс не сходится.
