format: 1
part: true
title: Общие данные станин

functions:
  bar_stress(M, W, N, A): {formula: M / W + N / A}

given:
  P: {name: распорное усилие на одну станину, unit: kN, min: 0}
  h1: {name: высота стойки, symbol: h_1, unit: m, above: 0}
  c: {name: смещение оси траверсы от шарниров, unit: m, min: 0}
  E: {name: модуль упругости, unit: MPa, range: 90000 .. 210000, above: 0}
  f_allow: {name: допускаемое перемещение, symbol: "[f]", unit: mm, default: 0.25, range: 0.1 .. 0.5, above: 0}
