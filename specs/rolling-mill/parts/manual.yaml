format: 1
part: true
title: Условия прочности деталей клети
manual: Металлургические машины и оборудование
layout: practical
include: [common/sections, common/strength]

given:
  R_max: {name: наибольшая реакция на шейку валка, unit: MN, above: 0}
  sigma_u: {name: предел прочности, symbol: σ_в, unit: MPa, above: 0}
  k_shear:
    name: отношение пределов прочности при сдвиге и изгибе
    symbol: k_сд
    default: 0.7
    range: 0.6 .. 0.7
    above: 0
  n_allow: {name: допустимый запас прочности, symbol: "[n]", default: 5, above: 0}

steps:
  tau_u:
    text: Предел прочности при сдвиге принимаем как долю от {sigma_u}
    name: предел прочности при сдвиге
    formula: k_shear * sigma_u
    symbol: τ_в
    unit: MPa
    ref: §1.1
  sigma_allow:
    text: Допускаемое нормальное напряжение находим
    name: допускаемое нормальное напряжение
    formula: sigma_u / n_allow
    symbol: "[σ]"
    unit: MPa
    ref: (1.1)
