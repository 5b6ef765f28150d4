format: 1
title: Расчёт на прочность и жёсткость валка каландра
section: §3.4.10
aim: Проверить прочность и жёсткость самого нагруженного, приводного валка Г-образного каландра.
statement: >-
  Приводной валок каландра вращается с частотой {n_roll} и работает в двух зазорах, горизонтальном и
  вертикальном, с распорным усилием {P_roll} в каждом. Найти мощность привода, построить эпюры моментов и
  проверить прочность и жёсткость валка.
ref: §3.4.10
include: [polymer-rolls/parts/manual]

given:
  P_roll: {name: распорное усилие в одном зазоре, symbol: P, unit: kN, default: 750, range: 400 .. 1000, min: 0}
  G_roll: {name: вес валка, symbol: G, unit: kN, default: 48.1, range: 30 .. 60, min: 0}
  n_roll: {name: частота вращения валка, symbol: n, unit: rpm, default: 35, range: 10 .. 50, above: 0}
  friction: {name: фрикция, symbol: f, default: 1.17, range: 1 .. 1.5, above: 0}
  gap: {name: зазор между валками, symbol: h_к, unit: mm, default: 2, range: 0.5 .. 4, above: 0}
  k_power:
    name: коэффициент формулы мощности
    symbol: D′
    default: 10750
    range: 9000 .. 12000
    above: 0
    note: берётся из справочной таблицы; в пособии приведено только значение 10750
  eta: {name: КПД привода, default: 0.85, range: 0.75 .. 0.95, above: 0, max: 1}
  R_gear_drive: {name: радиус приводной шестерни, symbol: R_шп, unit: m, default: 0.6, range: 0.45 .. 0.8, above: 0}
  alpha_gear: {}
  D_barrel: {default: 0.61, range: 0.55 .. 0.75}
  D_neck: {default: 0.43, range: 0.38 .. 0.5}
  D_end: {default: 0.36, range: 0.3 .. 0.38}
  d_bore: {default: 0.15, range: 0.1 .. 0.2}
  l_barrel: {default: 1.71, range: 1.2 .. 2}
  l_neck: {default: 0.27, range: 0.2 .. 0.35}
  l_end: {default: 0.445, range: 0.35 .. 0.55}
  b_key: {}
  t_key: {}
  E: {default: 130000}
  sigma_allow: {default: 40, range: 30 .. 60}

steps:
  R:
    heading: Мощность привода и крутящие моменты
    text: Находим радиус бочки
    formula: D_barrel / 2
    unit: m
  v_roll:
    text: Переводим частоту вращения в угловую скорость (1 об/мин = π/30 рад/с) и находим окружную скорость
    name: окружная скорость валка
    formula: n_roll * R
    symbol: v
    unit: m/min
  N_rolls:
    text: Мощность, нужную для вращения двух валков, находим по эмпирической формуле
    name: мощность на валках
    formula: P_roll / 10 * v_roll * (1 + friction) / (k_power * sqrt(R / gap))
    units: {P_roll: N, v_roll: m/min, R: mm, gap: mm}
    symbol: N_в
    unit: kW
    assumed: Усилие делим на 10, то есть берём в килограмм-силах; только так получается результат из пособия.
  N_drive:
    text: Учитываем потери в приводе
    name: мощность привода
    formula: N_rolls / eta
    symbol: N
    unit: kW
  Mt_drive:
    text: Момент привода равен мощности, делённой на угловую скорость
    name: крутящий момент привода
    formula: N_drive / n_roll
    symbol: M_п
    unit: kN*m
  Mt_roll:
    text: >-
      Моменты сил сопротивления на обоих валках считаем одинаковыми, а второй валок вращается в {friction} раз
      быстрее. Из баланса мощности находим момент на одном валке
    name: момент сил сопротивления на бочке
    formula: Mt_drive / (1 + friction)
    symbol: M_с
    unit: kN*m
  Mt_pass:
    text: Остальной момент уходит через фрикционную шестерню
    name: момент на фрикционной шестерне
    formula: Mt_drive - Mt_roll
    symbol: M_ф
    unit: kN*m

  F_drag:
    heading: Нагрузки на валок
    text: Находим окружную силу сопротивления материала
    name: окружная сила сопротивления
    formula: Mt_roll / R
    symbol: T
    unit: kN
  r_fric:
    text: Фрикционные шестерни делят межосевое расстояние в отношении фрикции. Находим радиус шестерни второго валка
    name: радиус шестерни второго валка
    formula: (D_barrel + gap) / (1 + friction)
    symbol: r_1
    unit: m
  Ft_fric:
    text: Находим окружную силу в зацеплении фрикционных шестерён
    name: окружная сила на фрикционной шестерне
    formula: Mt_roll / r_fric
    symbol: F_фt
    unit: kN
  Fr_fric:
    text: Находим радиальную силу в том же зацеплении
    name: радиальная сила на фрикционной шестерне
    formula: Ft_fric * tan(alpha_gear)
    symbol: F_фr
    unit: kN
  Ft_drive:
    text: Приводная шестерня передаёт весь момент. Находим окружную силу на ней
    name: окружная сила на приводной шестерне
    formula: Mt_drive / R_gear_drive
    symbol: F_пt
    unit: kN
  Fr_drive:
    text: Находим радиальную силу на ней
    name: радиальная сила на приводной шестерне
    formula: Ft_drive * tan(alpha_gear)
    symbol: F_пr
    unit: kN
  q_v:
    text: По вертикали на бочку действуют распорное усилие, сила сопротивления и, навстречу им, вес валка
    name: вертикальная погонная нагрузка
    formula: (P_roll + F_drag - G_roll) / l_barrel
    symbol: q_y
    unit: kN/m
  F1_v:
    text: Окружные силы на обеих шестернях направлены против этой нагрузки
    formula: -Ft_fric
    symbol: R_1
    unit: kN
  F2_v: {formula: -Ft_drive, symbol: R_2, unit: kN}
  q_h:
    text: По горизонтали сила сопротивления направлена против распорного усилия
    name: горизонтальная погонная нагрузка
    formula: (P_roll - F_drag) / l_barrel
    symbol: q_x
    unit: kN/m
  F1_h:
    text: Радиальная сила на фрикционной шестерне направлена по этой нагрузке, а на приводной — против неё
    formula: Fr_fric
    symbol: P_1
    unit: kN
  F2_h: {formula: -Fr_drive, symbol: P_2, unit: kN}

  beam: {include: polymer-rolls/parts/roll-beam}

find: [N_drive, V_A, V_B, H_A, H_B, M_E, sigma_max, f_mid]

random:
  vary: [P_roll, n_roll, friction, gap, D_neck, l_barrel, l_neck, l_end]

examples:
  - name: валок промышленного каландра
    ref: §3.4.10
    printed:
      v_roll: {value: 63.9, right: 67.07, why: "Скорость занижена: принято π/30 = 0,1."}
      N_rolls: {value: 78.5, right: 82.2, why: "Скорость занижена: принято π/30 = 0,1."}
      N_drive: {value: 92.5, right: 96.7, why: "Скорость занижена: принято π/30 = 0,1."}
      Mt_drive: {value: 25.3, right: 26.4, why: Заниженная мощность разделена на точную угловую скорость.}
      Mt_roll: {value: 11.65, right: 12.16, why: Следствие заниженной мощности.}
      Mt_pass: {value: 13.65, right: 14.23, why: Следствие заниженной мощности.}
      F_drag: {value: 38, right: 39.9, why: Следствие заниженной мощности.}
      r_fric: 0.282
      Ft_fric: {value: 41.4, right: 43.1, why: Следствие заниженной мощности.}
      Fr_fric: {value: 15.1, right: 15.7, why: Следствие заниженной мощности.}
      Ft_drive: {value: 42, right: 44.0, why: Следствие заниженной мощности.}
      Fr_drive: {value: 15.4, right: 16.0, why: Следствие заниженной мощности.}
      q_v: {value: 432, right: 434, why: Занижена сила сопротивления.}
      q_h: {value: 412, right: 415, why: "Даже числа пособия дают (750 − 38)/1,71 = 416."}
      V_A: 328
      V_B: 327
      H_A: {value: 373, right: 377, why: Занижена горизонтальная нагрузка.}
      H_B: {value: 331, right: 333, why: Занижена горизонтальная нагрузка.}
      vertical.M_D:
        value: 118.16
        right: 119.7
        why: Занижены силы на шестернях; даже числа пособия дают 118,3.
      M_C: {value: 147, right: 149.8, why: "Занижены нагрузки; даже числа пособия дают 148,5."}
      M_E: {value: 368, right: 372.5, why: "Занижены нагрузки; даже числа пособия дают 369,4."}
      M_D: {value: 154, right: 156.8, why: "Занижены нагрузки; даже числа пособия дают 155,0."}
      J_barrel: {value: 65e-4, right: 67.7e-4, why: Формула пособия при его же размерах даёт другое число.}
      J_neck: {value: 16e-4, right: 16.5e-4, why: Формула пособия при его же размерах даёт другое число.}
      J_end: {value: 8.1e-4, right: 7.89e-4, why: Формула пособия при его же размерах даёт другое число.}
      W_barrel: {value: 10.7e-3, right: 22.2e-3, why: "Момент инерции разделён на диаметр, а не на радиус."}
      W_neck: {value: 3.72e-3, right: 7.69e-3, why: "Момент инерции разделён на диаметр, а не на радиус."}
      W_end: {value: 2.26e-3, right: 4.38e-3, why: "Момент инерции разделён на диаметр, а не на радиус."}
      sigma_B: {value: 14.2, right: 7.67, why: Момент сопротивления занижен вдвое.}
      sigma_D:
        value: 42.8
        right: 20.7
        why: Момент сопротивления занижен вдвое; перенапряжения на самом деле нет.
      sigma_E: {value: 34.4, right: 16.8, why: Момент сопротивления занижен вдвое.}
      f_mid_h: {value: 0.161, right: 0.155, why: Занижены моменты инерции.}
      f_mid_v:
        value: 0.152
        right: 0.178
        why: Ошибка в знаке в формуле (3.29); взято 445,62 вместо 455,62; занижены моменты инерции.
      f_mid: {value: 0.221, right: 0.236, why: Неверны обе составляющие прогиба.}
      f_edge_h:
        value: 0.0068
        right: 0.0625
        why: Ошибки в порядке чисел и в формуле (3.32); взято 3,71 вместо 3,31.
      f_edge_v: {value: 0.023, right: 0.0737, why: Ошибки в порядке чисел и в формуле (3.33).}
      f_edge: {value: 0.024, right: 0.0966, why: Неверны обе составляющие прогиба.}
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    expect:
      N_drive: 96.7401
      V_A: 327.932
      V_B: 326.729
      H_A: 377.029
      H_B: 332.778
      sigma_A: 5.67958
      sigma_C: 19.5740
      sigma_E: 16.8002
      sigma_D: 20.6753
      sigma_B: 7.67195
      sigma_max: 20.6753
      f_mid: 0.236079
      f_edge: 0.0966393
      f_gear: 0.186163
      strength_ok: true
      stiffness_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {P_roll: 940, friction: 1.35, gap: 3.2, l_barrel: 1.9, sigma_allow: 26}
    expect:
      N_drive: 166.089
      V_A: 403.958
      V_B: 401.740
      H_A: 475.204
      H_B: 400.981
      sigma_A: 9.95162
      sigma_C: 25.6110
      sigma_E: 22.9414
      sigma_D: 27.5282
      sigma_B: 13.1717
      sigma_max: 27.5282
      f_mid: 0.376420
      f_edge: 0.142307
      f_gear: 0.275512
      strength_ok: false
      stiffness_ok: false
  - {name: отверстие во весь конец валка, set: {d_bore: 0.36}, refused: true}
  - {name: КПД больше единицы, set: {eta: 1.05}, refused: true}

invariants:
  - name: в каждой плоскости реакции уравновешивают нагрузку
    holds: >-
      V_A + V_B + Ft_fric + Ft_drive + G_roll == P_roll + F_drag
      and H_A + H_B + Fr_drive + F_drag == P_roll + Fr_fric
  - name: мощность пропорциональна частоте вращения, а напряжения и прогибы от неё не зависят
    change: {n_roll: 2 * n_roll}
    holds: new(N_drive) == 2 * N_drive and new(sigma_max) == sigma_max and new(f_mid) == f_mid
  - name: сила в зацеплении фрикционных шестерён уравновешивает передаваемый момент
    holds: Ft_fric * friction * r_fric == Mt_pass

errata:
  - ref: §3.4.10, формула мощности
    printed: усилие подставлено в ньютонах
    right: усилие в десятках ньютонов (килограмм-силах)
    why: Напечатанные числа дают 783 кВт, а не 78,5 кВт. Множитель установлен по результату.
  - ref: §3.4.10, моменты и силы на шестернях
    printed: ω = 3,5; tg 20° = 0,065; R₂ = −4,2·10³ Н
    right: 3,66; 0,364; −42·10³ Н
    why: Только с этими числами получаются напечатанные результаты.
  - ref: §3.4.10, пробные нагрузки
    printed: нагрузка от веса 28600 Н/м; −28000 + 22000 = 6 кН/м
    right: 28100 Н/м; −6 кН/м
    why: Ошибки в вычислениях; дальше эти числа не используются.
  - ref: §3.4.10, горизонтальные реакции
    printed: слагаемое +15,4·10³·445 в реакции опоры B; делитель 2·l₂ + l₃ в реакции опоры A
    right: −15,1·10³·445; 2·l₂ + l₁
    why: Только так получаются напечатанные 331 и 373 кН.
  - ref: §3.4.10, погонный крутящий момент
    printed: 6810 кН/м
    right: 6810 Н·м/м
    why: Это частное от деления 11650 Н·м на 1,71 м.
  - ref: §3.4.10, сечение D
    printed: приведённый момент 158,5 кН·м; напряжение на 6,55 % выше допускаемого отмечено как допустимое
    right: по числам пособия момент равен 156,1 кН·м; перенапряжения нет
    why: Осевые моменты сопротивления занижены вдвое; их верные значения напечатаны как полярные.
  - ref: §3.4.10, допускаемое напряжение
    printed: 35 МПа в исходных данных и 40 МПа в проверке
    right: принято 40 МПа
    why: Валок проходит проверку при любом из двух значений.
