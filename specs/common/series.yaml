format: 1
part: true
title: Нормальные линейные размеры

series:
  # GOST 6636-69, the decade from 1 to 10 mm. The standard itself has 120 and 125 mm where this
  # scaling gives 115 and 120 mm, and goes on 1060, 1120, 1180 mm above one metre.
  Ra40:
    title: Ra40
    unit: mm
    decades: true
    values: [1.0, 1.05, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7,
             1.8, 1.9, 2.0, 2.1, 2.2, 2.4, 2.5, 2.6, 2.8, 3.0,
             3.2, 3.4, 3.6, 3.8, 4.0, 4.2, 4.5, 4.8, 5.0, 5.3,
             5.6, 6.0, 6.3, 6.7, 7.1, 7.5, 8.0, 8.5, 9.0, 9.5]
