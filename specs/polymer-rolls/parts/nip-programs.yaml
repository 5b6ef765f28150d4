format: 1
part: true
title: Общие данные программ 1–4
include: [polymer-rolls/parts/nip]

given:
  K0:
    name: коэффициент консистенции при опорной температуре (напряжение при скорости сдвига 1 с⁻¹)
    symbol: k_0
    unit: kPa
    default: 116
    range: 50 .. 250
    above: 0
  beta_T: {name: температурный коэффициент, symbol: β, default: 2.7, range: 1 .. 27, min: 0}
  T0: {name: опорная температура, symbol: T_0, unit: degC, default: 60, range: 40 .. 80, above: -273}
  X_out: {name: координата сечения выхода, symbol: λ, default: 0.485, range: 0.3 .. 0.49}

steps:
  k(T):
    text: С нагревом материал размягчается. Коэффициент консистенции зависит от температуры валка
    args: {T: degC}
    formula: K0 * exp(-beta_T * (T - T0) / (T0 + 273))
    units: {K0: kPa, T: degC, T0: degC}
    unit: kPa
    ref: прил. А
    name: коэффициент консистенции при температуре T
    instruction: true
  n_slow:
    text: Находим частоту вращения тихоходного валка
    name: частота вращения тихоходного валка
    formula: U / (0.105 * R)
    units: {U: m/s, R: m}
    symbol: n_т
    unit: rpm
    ref: прил. А
    editorial: Множитель 0,105 вместо π/30 взят из программ пособия.
