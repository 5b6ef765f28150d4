format: 1
part: true
title: Сечения и податливости рамы каландра
ref: §3.3
include: [polymer-rolls/parts/frame-stand, common/sections]

functions:
  box_A(H, B, t): {formula: H * B - (H - 2 * t) * (B - 2 * t)}
  box_J(H, B, t): {formula: "rectangle_J(B, H) - rectangle_J(B - 2 * t, H - 2 * t)"}

given:
  P_h: {name: горизонтальное распорное усилие, symbol: P_1, unit: kN, default: 1000, range: 150 .. 1200}
  P_v: {name: вертикальное распорное усилие, symbol: P_2, unit: kN, default: 1000, range: 150 .. 1200}
  l: {name: базовый размер рамы, unit: m, default: 0.55, range: 0.4 .. 0.7, above: 0}
  E: {default: 130000}
  H_post: {name: высота сечения стойки, symbol: H_1, unit: m, default: 0.5, range: 0.25 .. 0.7, above: 0}
  B_post: {name: ширина сечения стойки, symbol: B_1, unit: m, default: 0.29, range: 0.18 .. 0.4, above: 0}
  t_post: {name: толщина стенки стойки, symbol: δ_1, unit: m, default: 0.055, range: 0.03 .. 0.08, above: 0}
  H_beam: {name: высота сечения ригеля, symbol: H_2, unit: m, default: 0.4, range: 0.25 .. 0.7, above: 0}
  B_beam: {name: ширина сечения ригеля, symbol: B_2, unit: m, default: 0.29, range: 0.18 .. 0.4, above: 0}
  t_beam: {name: толщина стенки ригеля, symbol: δ_2, unit: m, default: 0.055, range: 0.03 .. 0.08, above: 0}

require:
  - that: 2 * t_post <= min(H_post, B_post) and 2 * t_beam <= min(H_beam, B_beam)
    else: две стенки должны помещаться в сечении

steps:
  A_post:
    text: Оба сечения коробчатые. Площадь сечения стойки находим как разность двух прямоугольников
    name: площадь сечения стойки
    formula: box_A(H_post, B_post, t_post)
    symbol: F_1
    unit: m^2
    ref: табл. 3.1
  J_post:
    text: Находим момент инерции стойки
    name: момент инерции стойки
    formula: box_J(H_post, B_post, t_post)
    symbol: J_1
    unit: m^4
    digits: 5
    ref: табл. 3.1
  W_post:
    text: Находим момент сопротивления стойки
    name: момент сопротивления стойки
    formula: 2 * J_post / H_post
    symbol: W_1
    unit: m^3
    ref: табл. 3.1
  A_beam:
    text: Так же находим площадь сечения ригеля
    name: площадь сечения ригеля
    formula: box_A(H_beam, B_beam, t_beam)
    symbol: F_2
    unit: m^2
    ref: табл. 3.1
  J_beam:
    text: Находим момент инерции ригеля
    name: момент инерции ригеля
    formula: box_J(H_beam, B_beam, t_beam)
    symbol: J_2
    unit: m^4
    digits: 5
    ref: табл. 3.1
  W_beam:
    text: Находим момент сопротивления ригеля
    name: момент сопротивления ригеля
    formula: 2 * J_beam / H_beam
    symbol: W_2
    unit: m^3
    ref: табл. 3.1

  # Exact Mohr products of the unit diagrams; an invariant of calender-frame derives them from the nodes.
  d11:
    text: >-
      Перемножаем эпюры по правилу Верещагина, собирая отдельно участки с сечениями 2 и 1. Числа не округляем:
      система к ним чувствительна. Главные коэффициенты — произведения каждой эпюры на саму себя
    formula: l^3 / E * (65.536 / (3 * J_beam) + 46.176 / J_post)
    symbol: δ_11
    unit: m/N
    digits: 5
    note: >-
      Участок длиной s, на концах которого одна эпюра имеет ординаты a и b, а другая — c и d, даёт
      s·(2ac + ad + bc + 2bd)/6. Здесь, например, стойки KB и AC дают 4,2·3,2² + 2,2·1,2² = 46,176.
  d22: {formula: l^3 / E * (76.64 / (3 * J_beam) + 65.536 / (3 * J_post)), symbol: δ_22, unit: m/N, digits: 5}
  d33: {formula: l / E * (8.4 / J_beam + 6.4 / J_post), symbol: δ_33, unit: 1/(N*m), digits: 5}
  d44: {formula: l^3 / E * (16 / (3 * J_beam) + 16.8 / J_post), symbol: δ_44, unit: m/N, digits: 5}
  d12:
    text: Побочные коэффициенты — произведения двух разных единичных эпюр
    formula: l^3 / E * (9.68 / J_beam + 20.328 / J_post)
    symbol: δ_12
    unit: m/N
    digits: 5
  d13: {formula: l^2 / E * (10.24 / J_beam + 16.08 / J_post), symbol: δ_13, unit: 1/N, digits: 5}
  d14: {formula: l^3 / E * (30.4 / (3 * J_beam) + 26.88 / J_post), symbol: δ_14, unit: m/N, digits: 5}
  d23: {formula: l^2 / E * (4.4 / J_beam + 9.24 / J_post), symbol: δ_23, unit: 1/N, digits: 5}
  d24: {formula: l^3 / E * (4.4 / J_beam + 9.24 / J_post), symbol: δ_24, unit: m/N, digits: 5}
  d34: {formula: l^2 / E * (4 / J_beam + 8.4 / J_post), symbol: δ_34, unit: 1/N, digits: 5}
  d1h:
    text: Единичные эпюры умножаем на эпюру от единичных горизонтальных сил
    formula: -l^3 / E * (9.96 / J_beam + 11.764 / J_post)
    symbol: δ_1г
    unit: m/N
    digits: 5
  d2h: {formula: -l^3 / E * (9.24 / J_beam + 31.768 / (3 * J_post)), symbol: δ_2г, unit: m/N, digits: 5}
  d3h: {formula: -l^2 / E * (5.9 / J_beam + 5.12 / J_post), symbol: δ_3г, unit: 1/N, digits: 5}
  d4h: {formula: -l^3 / E * (4.2 / J_beam + 5.62 / J_post), symbol: δ_4г, unit: m/N, digits: 5}
  d1v:
    text: Те же эпюры умножаем на эпюру от единичных вертикальных сил
    formula: -l^3 / E * (8.6 / (3 * J_beam) + 13.44 / J_post)
    symbol: δ_1в
    unit: m/N
    digits: 5
  d2v: {formula: -l^3 / E * (1.1 / J_beam + 4.62 / J_post), symbol: δ_2в, unit: m/N, digits: 5}
  d3v: {formula: -l^2 / E * (1 / J_beam + 4.2 / J_post), symbol: δ_3в, unit: 1/N, digits: 5}
  d4v: {formula: -l^3 / E * (5 / (3 * J_beam) + 8.4 / J_post), symbol: δ_4в, unit: m/N, digits: 5}
  dhh:
    text: Для расчёта перемещений перемножаем между собой и сами эпюры от горизонтальных и вертикальных сил
    formula: l^3 / E * (19.16 / (3 * J_beam) + 16.384 / (3 * J_post))
    symbol: δ_гг
    unit: m/N
    digits: 5
  dhv: {formula: l^3 / E * (1.05 / J_beam + 2.81 / J_post), symbol: δ_гв, unit: m/N, digits: 5}
  dvv: {formula: l^3 / E * (2 / (3 * J_beam) + 4.2 / J_post), symbol: δ_вв, unit: m/N, digits: 5}
  d1P:
    text: Свободные члены складываем из перемещений от двух пар распорных усилий
    formula: d1h * P_h + d1v * P_v
    symbol: Δ_1P
    unit: m
    digits: 5
  d2P: {formula: d2h * P_h + d2v * P_v, symbol: Δ_2P, unit: m, digits: 5}
  d3P: {formula: d3h * P_h + d3v * P_v, symbol: Δ_3P, digits: 5}
  d4P: {formula: d4h * P_h + d4v * P_v, symbol: Δ_4P, unit: m, digits: 5}
