format: 1
part: true
title: Опоры шпинделя
manual: "Оборудование машиностроительного производства. Расчёт и подбор подшипников: методические указания"
layout: practical
assumed: В пособии нет числового примера. Данные по умолчанию подобраны для calcgraph и служат иллюстрацией.

given:
  d_bore: {name: диаметр отверстия подшипника, symbol: d, unit: mm, default: 100, range: 20 .. 200, above: 0}
  l_span: {name: расстояние между опорами, symbol: l, unit: mm, default: 400, range: 200 .. 1000, above: 0}
  a_nose: {name: вылет переднего конца шпинделя, symbol: a, unit: mm, default: 100, range: 30 .. 300, min: 0}
