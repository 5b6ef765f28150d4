format: 1
title: Расчёт фундамента пресса
section: разд. «Фундаменты»
ref: разд. «Фундаменты»
statement: >-
  Проверить давление фундамента с прессом на грунт и прочность фундаментных болтов. Найти наименьший
  внутренний диаметр их резьбы.
include: [crank-press/parts/press]

given:
  m_press: {name: масса пресса, symbol: m_пр, unit: kg, default: 9000, range: 3000 .. 25000, above: 0}
  m_foundation: {name: масса фундамента, symbol: m_ф, unit: kg, default: 11000, range: 4000 .. 30000, min: 0}
  F_base: {name: площадь основания фундамента, symbol: S, unit: m^2, default: 4.5, range: 2 .. 8, above: 0}
  p_soil_allow:
    name: допускаемое давление на грунт
    symbol: "[σ_гр]"
    unit: MPa
    default: 0.15
    range: 0.15 .. 0.6
    above: 0
    note: от 0,15 МПа для слабого грунта до 0,6 МПа для самого прочного
  P_anchor: {name: усилие на один болт, symbol: P_б, unit: kN, default: 25, range: 10 .. 50, above: 0}
  d1_anchor:
    name: внутренний диаметр резьбы болта
    symbol: d_1
    unit: mm
    default: 26.2
    range: 17 .. 38
    above: 0
  sigma_anchor_allow:
    name: допускаемое напряжение в болтах
    symbol: "[σ_р]"
    unit: MPa
    default: 100
    range: 80 .. 150
    above: 0
    assumed: в доступном тексте пособия не задано, принято для примера

functions:
  # 1.3 allows for the torsion of tightening.
  bolt_stress(d):
    formula: 1.3 * 4 * P_anchor / (pi * d^2)

steps:
  p_soil:
    heading: Давление на грунт
    text: Вес пресса и фундамента распределяется по основанию и создаёт среднее давление
    name: давление на грунт
    formula: (m_press + m_foundation) * 9.81 m/s^2 / F_base
    symbol: σ_гр
    unit: MPa
  ok_soil:
    text: Сравниваем его с допускаемым для этого грунта
    name: давление на грунт
    check: p_soil <= p_soil_allow
    pass: Давление на грунт допустимо.
    fail: "Давление на грунт недопустимо: нужно увеличить основание фундамента."
  sigma_anchor:
    heading: Фундаментные болты
    text: Кручение при затяжке учитываем, увеличивая усилие на 30 %. Напряжение в болте равно
    name: напряжение в болте
    formula: bolt_stress(d1_anchor)
    symbol: σ_р
    unit: MPa
  ok_anchor:
    text: Проверяем условие прочности
    name: прочность болтов
    check: sigma_anchor <= sigma_anchor_allow
    pass: Прочность болтов обеспечена.
    fail: "Прочность болтов не обеспечена: нужно увеличить их диаметр или число."
  d1_min:
    text: Из того же условия находим наименьший внутренний диаметр резьбы
    name: наименьший внутренний диаметр
    symbol: d_1min
    unit: mm
    solve: bolt_stress(d1_min) <= sigma_anchor_allow

find: [p_soil, sigma_anchor, d1_min]

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {m_press: 9300}
    expect: {p_soil: 0.0442540, ok_soil: true, sigma_anchor: 60.2825, ok_anchor: true, d1_min: 20.3421}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {F_base: 1.28, P_anchor: 42}
    expect: {ok_soil: false, ok_anchor: false}
  - name: площадь основания должна быть положительной
    set: {F_base: 0}
    refused: true

invariants:
  - name: давление обратно пропорционально площади основания
    change: {F_base: 2 * F_base}
    holds: new(p_soil) == p_soil / 2
  - name: при наименьшем диаметре напряжение равно допускаемому
    change: {d1_anchor: d1_min}
    holds: new(sigma_anchor) == sigma_anchor_allow
