format: 1
title: Расчёт на прочность и жёсткость валка вальцев
section: §3.4–3.4.9
aim: Проверить прочность и жёсткость ведущего валка вальцев.
statement: >-
  Ведущий валок вальцев нагружен распорным усилием {P_roll}. Он получает от привода крутящий момент {Mt_drive}
  и часть его передаёт через фрикционные шестерни второму валку. Построить эпюры моментов и проверить прочность
  и жёсткость валка.
include: [polymer-rolls/parts/manual, common/sections]

given:
  P_roll: {name: распорное усилие на валок, symbol: P, unit: kN, default: 80, range: 40 .. 300, min: 0}
  Mt_drive: {name: крутящий момент привода, symbol: M_кр, unit: N*m, default: 1580, range: 800 .. 12000, min: 0}
  D_barrel: {default: 0.16, range: 0.14 .. 0.32}
  D_neck: {default: 0.095, range: 0.09 .. 0.2}
  D_end: {default: 0.08, range: 0.07 .. 0.17}
  d_bore: {default: 0.04, range: 0.02 .. 0.09}
  l_barrel: {default: 0.32, range: 0.25 .. 0.65}
  l_neck: {default: 0.11, range: 0.08 .. 0.22, above: 0}
  l_end: {default: 0.115, range: 0.08 .. 0.23}
  b_key: {default: 0, range: 0 .. 40}
  t_key: {default: 0, range: 0 .. 13}
  D_gear_fric: {name: диаметр фрикционной шестерни, symbol: D_1, unit: mm, default: 150, range: 140 .. 360, above: 0}
  D_gear_mate:
    name: диаметр шестерни второго валка
    symbol: D_3
    unit: mm
    default: 130
    range: 110 .. 320
    above: 0
  D_gear_drive: {name: диаметр приводной шестерни, symbol: D_2, unit: mm, default: 500, range: 350 .. 1100, above: 0}
  alpha_gear: {}
  gamma: {name: удельный вес материала, unit: kN/m^3, default: 78.5, range: 70 .. 79, min: 0}
  weight: {name: схема нагружения, choices: {neglect: без веса валка, include: с весом валка}}
  E: {default: 200000}
  sigma_allow: {default: 150, range: 60 .. 180}

steps:
  Mt_pass:
    heading: Нагрузки на валок
    text: Момент привода делится между валками пропорционально диаметрам их шестерён. Момент второго валка находим
    name: момент, передаваемый второму валку
    formula: Mt_drive * D_gear_mate / (D_gear_fric + D_gear_mate)
    symbol: M_кр2
    unit: N*m
    ref: (3.23)
    instruction: true
  Ft_fric:
    text: Этот момент создаёт окружную силу на фрикционной шестерне
    name: окружная сила на фрикционной шестерне
    formula: 2 * Mt_pass / D_gear_fric
    symbol: P_1
    unit: kN
    ref: §3.4
  Fr_fric:
    text: Находим радиальную силу на ней
    name: радиальная сила на фрикционной шестерне
    formula: Ft_fric * tan(alpha_gear)
    symbol: R_1
    unit: kN
    ref: §3.4
  Ft_drive:
    text: Приводная шестерня передаёт весь момент. Находим окружную силу на ней
    name: окружная сила на приводной шестерне
    formula: 2 * Mt_drive / D_gear_drive
    symbol: P_2
    unit: kN
    ref: §3.4
  Fr_drive:
    text: Находим радиальную силу на ней
    name: радиальная сила на приводной шестерне
    formula: Ft_drive * tan(alpha_gear)
    symbol: R_2
    unit: kN
    ref: §3.4
  q_h:
    text: В горизонтальной плоскости действуют окружные силы и распорное усилие, распределённое по длине бочки
    name: погонная нагрузка от распорного усилия
    formula: P_roll / l_barrel
    symbol: q_P
    unit: kN/m
    ref: §3.4.9
  G_barrel:
    text: В вертикальной плоскости действуют радиальные силы и вес валка. Находим вес бочки
    name: вес бочки
    formula: gamma * ring_A(D_barrel, d_bore) * l_barrel
    symbol: G_1
    unit: N
    ref: §3.4.9
  G_neck:
    text: Находим вес одной шейки
    name: вес шейки
    formula: gamma * ring_A(D_neck, d_bore) * l_neck
    symbol: G_2
    unit: N
    ref: §3.4.9
  q_weight:
    text: Погонные веса бочки и обеих шеек складываем и относим к бочке, что идёт в запас прочности
    name: погонная нагрузка от веса
    formula: G_barrel / l_barrel + 2 * G_neck / l_neck
    symbol: q_вес
    unit: kN/m
    ref: §3.4.9
  q_v:
    text: Назначаем вертикальную нагрузку на бочку
    name: вертикальная погонная нагрузка
    cases:
      - when: weight == "neglect"
        text: Без учёта веса валка
        formula: 0
      - text: С учётом веса валка
        formula: q_weight
    symbol: q_G
    unit: kN/m
    ref: §3.4.9
  F1_v: {formula: Fr_fric, symbol: R_1, unit: kN, hide: true}
  F2_v: {formula: Fr_drive, symbol: R_2, unit: kN, hide: true}
  F1_h: {formula: Ft_fric, symbol: P_1, unit: kN, hide: true}
  F2_h: {formula: Ft_drive, symbol: P_2, unit: kN, hide: true}

  beam: {include: polymer-rolls/parts/roll-beam}

find: [V_A, V_B, H_A, H_B, M_E, sigma_max, f_mid]

conclusion:
  - when: strength_ok and stiffness_ok
    text: Прочность и жёсткость валка обеспечены.
  - when: not strength_ok
    text: "Прочность валка не обеспечена: нужно увеличить диаметр в сечении, где {sigma_max=}."
  - when: not stiffness_ok
    text: "Жёсткость валка не обеспечена: нужно увеличить диаметры бочки и шеек."
random:
  rows:
    - table: |
        D_barrel, m | l_barrel, m | D_end, m | b_key, mm | t_key, mm | l_neck, m | l_end, m
        0.16        | 0.32        | 0.08     | 22        | 9         | 0.11      | 0.115
        0.2         | 0.4         | 0.1      | 28        | 10        | 0.13      | 0.14
        0.225       | 0.45        | 0.11     | 28        | 10        | 0.15      | 0.16
        0.25        | 0.5         | 0.125    | 32        | 11        | 0.16      | 0.17
        0.315       | 0.63        | 0.15     | 36        | 12        | 0.2       | 0.21
    - table: |
        E, MPa | sigma_allow, MPa | gamma, kN/m^3
        200000 | 150              | 78.5
        210000 | 135              | 78
        210000 | 170              | 78.5
  draw:
    D_neck: {range: 0.57 * D_barrel .. 0.63 * D_barrel, step: 0.005}
    d_bore: {range: 0.2 * D_barrel .. 0.26 * D_barrel, step: 0.002}
    P_roll: {range: 250 kN/m * l_barrel .. 450 kN/m * l_barrel, step: 2}
    Mt_drive: {range: 0.09 * P_roll * D_barrel .. 0.13 * P_roll * D_barrel, step: 10}
    D_gear_fric: {range: 1.04 * D_barrel .. 1.12 * D_barrel, step: 1}
    D_gear_mate: 2 * D_barrel - D_gear_fric
    D_gear_drive: {range: 2.8 * D_barrel .. 3.4 * D_barrel, step: 10}

instructions:
  - >-
    Окружные силы на шестернях и распорное усилие действуют в горизонтальной плоскости, радиальные силы — в
    вертикальной; в каждой плоскости все силы направлены в одну сторону.
  - text: Вертикальную нагрузку на бочку примите равной сумме погонных весов бочки и двух шеек.
    when: weight == "include"

variants:
  editorial: >-
    Таблицы вариантов в пособии нет; эти данные составлены для calcgraph моделью. В заданиях по главе 3 и
    приложению В один номер варианта означает одни и те же вальцы и один каландр.
  table: |
    variant | P_roll, kN | Mt_drive, N*m | D_barrel, m | D_neck, m | D_end, m | d_bore, m | l_barrel, m | l_neck, m | l_end, m | b_key, mm | t_key, mm | D_gear_fric, mm | D_gear_mate, mm | D_gear_drive, mm | gamma, kN/m^3 | E, MPa | sigma_allow, MPa
    1       | 220        | 7520          | 0.315       | 0.18      | 0.15     | 0.07      | 0.63        | 0.2       | 0.21     | 36        | 12        | 342             | 288             | 1000             | 78.5          | 210000 | 170
    2       | 176        | 4580          | 0.25        | 0.15      | 0.125    | 0.054     | 0.5         | 0.16      | 0.17     | 32        | 11        | 267             | 233             | 740              | 78.5          | 200000 | 150
    3       | 124        | 2040          | 0.16        | 0.095     | 0.08     | 0.032     | 0.32        | 0.11      | 0.115    | 22        | 9         | 170             | 150             | 500              | 78.5          | 200000 | 150
    4       | 210        | 8580          | 0.315       | 0.195     | 0.15     | 0.076     | 0.63        | 0.2       | 0.21     | 36        | 12        | 328             | 302             | 980              | 78.5          | 210000 | 170
    5       | 146        | 3230          | 0.2         | 0.115     | 0.1      | 0.05      | 0.4         | 0.13      | 0.14     | 28        | 10        | 224             | 176             | 590              | 78.5          | 200000 | 150
    6       | 154        | 3850          | 0.25        | 0.155     | 0.125    | 0.06      | 0.5         | 0.16      | 0.17     | 32        | 11        | 278             | 222             | 730              | 78.5          | 210000 | 170
    7       | 188        | 5120          | 0.25        | 0.155     | 0.125    | 0.062     | 0.5         | 0.16      | 0.17     | 32        | 11        | 260             | 240             | 820              | 78.5          | 210000 | 170
    8       | 124        | 1900          | 0.16        | 0.1       | 0.08     | 0.04      | 0.32        | 0.11      | 0.115    | 22        | 9         | 177             | 143             | 500              | 78.5          | 210000 | 170
    9       | 238        | 8380          | 0.315       | 0.195     | 0.15     | 0.072     | 0.63        | 0.2       | 0.21     | 36        | 12        | 334             | 296             | 900              | 78.5          | 210000 | 170
    10      | 118        | 1750          | 0.16        | 0.1       | 0.08     | 0.032     | 0.32        | 0.11      | 0.115    | 22        | 9         | 173             | 147             | 490              | 78.5          | 200000 | 150
    11      | 160        | 5150          | 0.315       | 0.195     | 0.15     | 0.064     | 0.63        | 0.2       | 0.21     | 36        | 12        | 352             | 278             | 1010             | 78            | 210000 | 135
    12      | 198        | 7840          | 0.315       | 0.195     | 0.15     | 0.076     | 0.63        | 0.2       | 0.21     | 36        | 12        | 343             | 287             | 920              | 78.5          | 200000 | 150
    13      | 156        | 3260          | 0.225       | 0.135     | 0.11     | 0.054     | 0.45        | 0.15      | 0.16     | 28        | 10        | 240             | 210             | 690              | 78.5          | 210000 | 170
    14      | 122        | 2880          | 0.225       | 0.14      | 0.11     | 0.052     | 0.45        | 0.15      | 0.16     | 28        | 10        | 248             | 202             | 710              | 78            | 210000 | 135
    15      | 90         | 1340          | 0.16        | 0.095     | 0.08     | 0.036     | 0.32        | 0.11      | 0.115    | 22        | 9         | 171             | 149             | 490              | 78.5          | 200000 | 150
    16      | 144        | 4110          | 0.25        | 0.155     | 0.125    | 0.062     | 0.5         | 0.16      | 0.17     | 32        | 11        | 261             | 239             | 780              | 78.5          | 200000 | 150
    17      | 84         | 1480          | 0.16        | 0.1       | 0.08     | 0.034     | 0.32        | 0.11      | 0.115    | 22        | 9         | 172             | 148             | 470              | 78.5          | 200000 | 150
    18      | 102        | 1910          | 0.16        | 0.095     | 0.08     | 0.038     | 0.32        | 0.11      | 0.115    | 22        | 9         | 173             | 147             | 520              | 78.5          | 200000 | 150
    19      | 128        | 2460          | 0.16        | 0.095     | 0.08     | 0.038     | 0.32        | 0.11      | 0.115    | 22        | 9         | 177             | 143             | 530              | 78.5          | 200000 | 150
    20      | 156        | 3820          | 0.25        | 0.145     | 0.125    | 0.058     | 0.5         | 0.16      | 0.17     | 32        | 11        | 266             | 234             | 760              | 78.5          | 200000 | 150
    21      | 258        | 10060         | 0.315       | 0.18      | 0.15     | 0.076     | 0.63        | 0.2       | 0.21     | 36        | 12        | 347             | 283             | 890              | 78            | 210000 | 135
    22      | 200        | 5800          | 0.225       | 0.135     | 0.11     | 0.05      | 0.45        | 0.15      | 0.16     | 28        | 10        | 247             | 203             | 650              | 78            | 210000 | 135
    23      | 150        | 3620          | 0.225       | 0.135     | 0.11     | 0.052     | 0.45        | 0.15      | 0.16     | 28        | 10        | 249             | 201             | 760              | 78.5          | 210000 | 170
    24      | 118        | 3390          | 0.225       | 0.135     | 0.11     | 0.052     | 0.45        | 0.15      | 0.16     | 28        | 10        | 251             | 199             | 720              | 78.5          | 200000 | 150
    25      | 104        | 1800          | 0.16        | 0.095     | 0.08     | 0.038     | 0.32        | 0.11      | 0.115    | 22        | 9         | 178             | 142             | 480              | 78            | 210000 | 135
    26      | 152        | 3580          | 0.2         | 0.12      | 0.1      | 0.044     | 0.4         | 0.13      | 0.14     | 28        | 10        | 208             | 192             | 570              | 78.5          | 200000 | 150
    27      | 136        | 2920          | 0.2         | 0.115     | 0.1      | 0.048     | 0.4         | 0.13      | 0.14     | 28        | 10        | 222             | 178             | 570              | 78            | 210000 | 135
    28      | 126        | 3370          | 0.225       | 0.135     | 0.11     | 0.048     | 0.45        | 0.15      | 0.16     | 28        | 10        | 249             | 201             | 760              | 78.5          | 210000 | 170
    29      | 146        | 3840          | 0.225       | 0.13      | 0.11     | 0.052     | 0.45        | 0.15      | 0.16     | 28        | 10        | 251             | 199             | 740              | 78            | 210000 | 135
    30      | 278        | 10070         | 0.315       | 0.19      | 0.15     | 0.066     | 0.63        | 0.2       | 0.21     | 36        | 12        | 351             | 279             | 1060             | 78            | 210000 | 135

examples:
  - name: валок лабораторных вальцев
    ref: §3.4.9
    printed:
      q_h: 250
      G_barrel: {value: 600, right: 473.5, why: Потерян множитель π/4.}
      G_neck:
        value: 46
        right: 50.4
        why: Потерян множитель π/4, а квадрат диаметра шейки взят равным 70 см² вместо 90.
      q_weight:
        value: 2700 N/m
        right: 2395 N/m
        why: Веса найдены неверно; ниже та же нагрузка названа равной 1,56 Н/мм.
      Mt_pass: {value: 735, right: 734, why: "Доля момента округлена до 0,465."}
      Fr_fric: 3560 N
      Ft_drive: {value: 6346 N, right: 6320 N, why: "Ошибка в вычислении 2·1580/0,5."}
      Fr_drive: 2300 N
      V_A: {value: 3800 N, right: 3828 N, why: Реакция не отвечает формулам §3.4.1 и §3.4.2.}
      V_B: {value: 2060 N, right: 2032 N, why: Реакция не отвечает формулам §3.4.1 и §3.4.2.}
      H_A: {value: 51000 N, right: 50518 N, why: Реакция не отвечает формулам §3.4.1 и §3.4.2.}
      H_B: {value: 45200 N, right: 45583 N, why: Реакция не отвечает формулам §3.4.1 и §3.4.2.}
      vertical.M_C:
        value: -3283 N*m
        right: -380 N*m
        why: "Опечатка: в следующей формуле пособие берёт 383 Н·м."
      M_A: {value: 1.19, right: 1.20, why: Число округлено в меньшую сторону.}
      M_C: {value: 3620 N*m, right: 3378 N*m, why: Даже напечатанные составляющие дают 3422 Н·м.}
      M_E: {value: 6855 N*m, right: 6684 N*m, why: Использована округлённая реакция опоры A.}
      Mt_mid: {value: 1165 N*m, right: 1157 N*m, why: Ошибка в вычислении (1580 + 734)/2.}
      W_end: {value: 51.2e-6, right: 47.1e-6, why: "Взято 0,1·d³, без учёта отверстия."}
      W_neck: {value: 85e-6, right: 81.5e-6, why: "Взято 0,1·d³, без учёта отверстия."}
      W_barrel: 40e-5
      sigma_A: {value: 27.2, right: 29.8, why: Завышен момент сопротивления.}
      sigma_C: {value: 43.5, right: 42.4, why: Завышены изгибающий момент и момент сопротивления.}
      strength_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      V_A: 3.82824
      V_B: 2.03203
      H_A: 50.5180
      H_B: 45.5829
      sigma_A: 29.7916
      sigma_C: 42.3962
      sigma_E: 16.9345
      sigma_D: 48.2693
      sigma_B: 37.3304
      sigma_max: 48.2693
      f_mid: 0.0435518
      f_edge: 0.0312840
      f_gear: 0.0280859
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {weight: include, P_roll: 170, b_key: 22, t_key: 9, sigma_allow: 85, f_allow: 0.09}
    expect:
      V_A: 4.21148
      V_B: 2.41527
      H_A: 95.5180
      H_B: 90.5829
      sigma_A: 34.3372
      sigma_C: 102.364
      sigma_E: 38.1238
      sigma_D: 106.599
      sigma_B: 43.0261
      sigma_max: 106.599
      f_mid: 0.105251
      f_edge: 0.0771084
      f_gear: 0.0865968
      strength_ok: false
      stiffness_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {weight: include, P_roll: 1.3, D_gear_drive: 380}
    expect:
      V_A: 4.05678
      V_B: 3.29637
      H_A: 10.7430
      H_B: 8.65376
      sigma_A: 29.7916
      sigma_C: 16.0036
      sigma_E: 3.74421
      sigma_D: 22.7584
      sigma_B: 39.8818
      sigma_max: 39.8818
      f_mid: 0.0128844
      f_edge: 0.0109341
      f_gear: 0.0332003
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {weight: include, P_roll: 2.4, D_gear_drive: 140}
    expect:
      V_A: 2.95180
      V_B: 9.58999
      H_A: 8.25705
      H_B: 26.4953
      sigma_A: 29.7916
      sigma_C: 19.1418
      sigma_E: 5.21747
      sigma_D: 34.2773
      sigma_B: 67.5294
      sigma_max: 67.5294
      f_mid: 0.0231246
      f_edge: 0.0196148
      f_gear: 0.0594452
      strength_ok: true
      stiffness_ok: true
  - {name: отверстие во весь конец валка, set: {d_bore: 0.08}, refused: true}
  - {name: паз прорезает стенку, set: {b_key: 20, t_key: 20}, refused: true}

invariants:
  - name: в каждой плоскости реакции уравновешивают нагрузку
    holds: >-
      V_A + V_B == q_v * l_barrel + Fr_fric + Fr_drive and H_A + H_B == P_roll + Ft_fric + Ft_drive
      and passed(vertical) and passed(horizontal)
  - name: двойная нагрузка удваивает напряжения и прогибы
    set: {weight: neglect}
    change: {P_roll: 2 * P_roll, Mt_drive: 2 * Mt_drive}
    holds: new(sigma_max) == 2 * sigma_max and new(f_mid) == 2 * f_mid and new(f_gear) == 2 * f_gear
  - name: без шеек и шестерён валок работает как простая балка под равномерной нагрузкой
    set: {weight: neglect, Mt_drive: 0, l_neck: 1e-8}
    holds: M_E == P_roll * l_barrel / 8 and f_mid == 5 * P_roll * l_barrel^3 / (384 * E * J_barrel)
    tolerance: 1e-5
  - name: эпюра проходит через найденные моменты
    holds: >-
      horizontal.M(l_neck + horizontal.z) == horizontal.M_E and horizontal.M(x_D) == horizontal.M_D
      and horizontal.M(span + l_end / 2) == horizontal.M_B / 2 and horizontal.M(0 m) == horizontal.M_A
  - name: прогиб середины бочки равен интегралу Мора
    holds: >-
      2 * f_mid_h == integral(horizontal.M(x) * min(x, span - x), x, l_neck, x_D, [span / 2]) / EJ_barrel
      + integral((horizontal.M(x) + horizontal.M(span - x)) * x, x, 0 m, l_neck) / EJ_neck
    tolerance: 1e-6
    draws: 20

errata:
  - ref: §3.4.7, §3.4.9
    printed: самым опасным названо сечение E, а сечения D и B не проверены
    right: опаснее всего сечение D, где напряжение равно 48,3 МПа
    why: Шейка в сечении D передаёт весь крутящий момент и намного тоньше бочки, в которой напряжение 16,9 МПа.
