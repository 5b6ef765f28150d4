format: 1
part: true
title: Центральный кривошипно-ползунный механизм
ref: разд. «Силовой расчёт»
include: [crank-press/parts/press]

# The slide's travel and the ideal arm, each per unit crank radius.
functions:
  travel(alpha):
    formula: 1 - cos(alpha) + lam / 4 * (1 - cos(2 * alpha))
  arm(alpha):
    formula: sin(alpha) + lam / 2 * sin(2 * alpha)

steps:
  S(alpha):
    text: Путь ползуна отсчитываем вверх от нижнего положения. Его зависимость от угла кривошипа
    name: путь ползуна
    args: {alpha: deg}
    formula: R * travel(alpha)
    unit: mm
    ref: разд. «Кинематика»
  gamma:
    text: Из-за трения сила в шатуне касается кругов трения шарниров и отклоняется от его оси на угол
    name: угол отклонения силы
    formula: asin(f * (r_A + r_B) / L)
    unit: deg
  m_ideal(alpha):
    text: >-
      Момент на главном валу равен усилию на ползуне, умноженному на приведённое плечо. Без трения это плечо
      равно
    name: идеальное плечо
    args: {alpha: deg}
    formula: R * arm(alpha)
    symbol: m_к.и
    unit: mm
  m_fric:
    text: Трение в головках шатуна и в опорах вала добавляет плечо, не зависящее от угла
    name: плечо трения
    formula: f * ((1 + lam) * r_A + lam * r_B + r_0)
    symbol: m_к.f
    unit: mm
    note: Коэффициент трения равен 0,06 при густой смазке и 0,04 при жидкой.
  m_k(alpha):
    text: Приведённое плечо реального механизма складывается из идеального плеча и плеча трения
    name: приведённое плечо
    args: {alpha: deg}
    formula: m_ideal(alpha) + m_fric
    symbol: m_к
    unit: mm
  m_ideal_nom:
    text: При номинальном угле идеальное плечо равно
    name: идеальное плечо при номинальном угле
    formula: m_ideal(alpha_nom)
    symbol: m_к.и.н
    unit: mm
  m_nom:
    text: Прибавив плечо трения, получаем приведённое плечо при номинальном угле
    name: плечо при номинальном угле
    formula: m_ideal_nom + m_fric
    symbol: m_к.н
    unit: mm
  M_nom:
    text: Номинальное усилие создаёт на главном валу крутящий момент
    name: номинальный крутящий момент
    formula: P_nom * m_nom
    symbol: M_н
    unit: kN*m
  angles:
    text: Для графиков разбиваем половину оборота на равные части
    name: угол кривошипа
    formula: range(0 deg, 180 deg, 15 deg)
    symbol: α
    unit: deg
    integer: true
    ref: разд. «Кинематика»
  alphas:
    text: Графики строим по точкам для ряда положений кривошипа
    name: угол кривошипа
    formula: range(0 deg, 90 deg, 10 deg)
    symbol: α
    unit: deg
    integer: true
    ref: разд. «График усилий»
  m_ideal_curve:
    text: Для каждого угла вычисляем идеальное плечо
    name: идеальное плечо
    formula: m_ideal(alphas)
    symbol: m_к.и
    unit: mm
    ref: разд. «График усилий»
  m_k_curve:
    text: Прибавляем к нему плечо трения
    name: приведённое плечо
    formula: m_ideal_curve + m_fric
    symbol: m_к
    unit: mm
    ref: разд. «График усилий»
