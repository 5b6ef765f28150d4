format: 1
title: Вальцевание как пластическая деформация
section: §1.1
aim: Найти давление, распорное усилие и момент на валках, считая вальцевание подобным прокатке металла.
statement: >-
  Валки радиусом {R} обжимают материал с пределом текучести {sigma_y} от толщины {H_in} до толщины {H_out}.
  Проверить захват и найти наибольшее давление, распорное усилие и момент сопротивления.
ref: §1.1
include: [polymer-rolls/parts/nip]
assumed: Исходные данные в пособии не заданы и приняты для примера.

given:
  R: {default: 0.33, range: 0.15 .. 0.4}
  L: {default: 2.13}
  H_in: {name: толщина материала на входе, symbol: h_н, unit: mm, default: 20, range: 10 .. 30, above: 0}
  H_out: {name: толщина материала на выходе, symbol: h_к, unit: mm, default: 4, range: 3 .. 8, above: 0}
  sigma_y: {name: предел текучести материала, symbol: σ_т, unit: MPa, default: 1, range: 0.3 .. 3, above: 0}
  chi: {name: коэффициент напряжённого состояния, default: 1.15, range: 1 .. 1.25, min: 1, max: 1.25}
  mu_fr: {}

require:
  - {that: H_out < H_in, else: толщина на выходе должна быть меньше толщины на входе}
  - {that: H_in - H_out < 2 * R, else: обжатие должно быть меньше диаметра валка}
  - that: delta > 1
    else: трение слишком мало для такого обжатия, и формулы (1.5)–(1.7) неприменимы

steps:
  scheme:
    heading: Область деформации
    figure:
      caption: Схема обжатия материала (без масштаба)
      task: true
      height: 60
      sketch:
        - {rect: [[-3.2, -0.9], [0, 0.9]], fill: grey}
        - {rect: [[0, -0.4], [2.8, 0.4]], fill: grey}
        - {circle: [0, 2.4], diameter: 4}
        - {circle: [0, -2.4], diameter: 4}
        - {axis: [[0, -2.4], [0, 2.4]]}
        - {arrow: [[0, 2.4], [1.414, 3.814]], style: thin, label: "{R}"}
        - {line: [[0, 2.4], [-1.323, 0.9]], style: thin}
        - {angle: [0, 2.4], from: 228.6, to: 270, label: "{alpha}"}
        - {arrow: [[-2.8, 0], [-1.6, 0]]}
        - {dimension: [[-3.2, -0.9], [-3.2, 0.9]], side: left, label: "{H_in}"}
        - {dimension: [[2.8, -0.4], [2.8, 0.4]], side: right, label: "{H_out}"}
  dH:
    text: Обжатие равно разности толщин
    name: обжатие
    formula: H_in - H_out
    symbol: Δh
    unit: mm
  l:
    text: Дугу захвата заменяем хордой. Находим длину области деформации
    name: длина области деформации
    formula: sqrt(R * dH)
    unit: mm
  alpha:
    text: Угол захвата находим по обжатию
    name: угол захвата
    formula: acos(1 - dH / (2 * R))
    unit: deg
  bite_ok:
    text: Валки затягивают материал, если угол захвата не больше угла трения
    name: захват материала
    check: tan(alpha) <= mu_fr
    pass: Валки захватывают материал.
    fail: Валки не захватывают материал, обжатие нужно уменьшить.
  k:
    heading: Давление на валки
    text: На входе и выходе давление равно сопротивлению деформации. Находим его
    name: сопротивление деформации
    formula: chi * sigma_y
    unit: MPa
    ref: (1.3)
  delta:
    text: Находим параметр, который выражает влияние трения на давление
    name: параметр трения
    formula: 2 * mu_fr * l / dH
  p_lag(h):
    text: В зоне отставания давление растёт по мере уменьшения толщины {h}. Находим его
    args: {h: mm}
    formula: k / delta * ((delta - 1) * (H_in / h)^delta + 1)
    symbol: P_от
    unit: MPa
    ref: (1.5)
  p_lead(h):
    text: В зоне опережения давление падает к выходу. Находим его
    args: {h: mm}
    formula: k / delta * ((delta + 1) * (h / H_out)^delta - 1)
    symbol: P_оп
    unit: MPa
    ref: (1.6)
  B:
    text: >-
      В нейтральном сечении оба давления равны. Это равенство сводится к квадратному уравнению; находим его
      положительный корень
    name: корень уравнения нейтрального сечения
    formula: (1 + sqrt(1 + (delta^2 - 1) * (H_in / H_out)^delta)) / (delta + 1)
    ref: дополнение
  H_neutral:
    text: Отсюда находим толщину материала в нейтральном сечении
    name: толщина в нейтральном сечении
    formula: H_out * B^(1 / delta)
    symbol: h_нс
    unit: mm
    ref: дополнение
  P_max:
    text: В этом сечении давление наибольшее. Находим его
    name: наибольшее давление
    formula: p_lead(H_neutral)
    unit: MPa
    ref: (1.6)
  y_neutral:
    text: Расстояние y отсчитываем от выхода. Находим положение нейтрального сечения
    name: координата нейтрального сечения
    formula: l * (H_neutral - H_out) / dH
    symbol: y_нс
    unit: mm
    ref: дополнение
  p(y):
    text: Толщина меняется вдоль хорды линейно, и в каждом сечении действует меньшее из двух давлений
    args: {y: mm}
    formula: min(p_lag(H_out + dH * y / l), p_lead(H_out + dH * y / l))
    symbol: P
    unit: MPa
  pressure:
    figure:
      caption: Давление по длине области деформации
      over: {variable: y, unit: mm, from: 0, to: l}
      plot: [{diagram: p(y), at: y_neutral}]
  F_sep:
    heading: Усилие и момент
    text: Суммируя давление по области деформации, находим распорное усилие
    name: распорное усилие
    formula: 2 * L * k * H_neutral / (delta - 1) * sqrt(R / dH) * (B - 1)
    symbol: F_п
    unit: kN
    ref: (1.7)
  y_c:
    text: Равнодействующая проходит через центр тяжести эпюры давления. Находим её плечо
    name: плечо распорного усилия
    formula: L / F_sep * integral(p(y) * y, y, 0, l, [y_neutral])
    unit: mm
    ref: дополнение
  beta:
    text: Находим угол между линией центров и радиусом, проведённым в точку приложения равнодействующей
    name: угол приложения равнодействующей
    formula: asin(y_c / R)
    unit: deg
    ref: дополнение
  M_rolls:
    text: Момент сопротивления на обоих валках находим
    name: момент на двух валках
    formula: F_sep * 2 * R * sin(beta)
    symbol: M
    unit: kN*m
    ref: (1.8)

find: [H_neutral, P_max, F_sep, M_rolls]

conclusion:
  - text: Из-за трения давление растёт от {k=} на краях области деформации до {P_max=} в нейтральном сечении.
  - when: bite_ok
    text: "Условие захвата выполнено: валки сами затягивают материал."
  - when: not bite_ok
    text: "Условие захвата не выполнено: найденные усилие и момент относятся к принудительной подаче."

random:
  require:
    - {that: bite_ok, else: валки должны захватывать материал}

examples:
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    set: {sigma_y: 1.3, mu_fr: 0.226}
    expect:
      delta: 2.05275
      H_neutral: 7.2695 mm
      P_max: 6.8499 MPa
      F_sep: 481.04 kN
      beta: 5.1273 deg
      M_rolls: 28.374 kN*m
      alpha: 12.642 deg
      bite_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), захвата нет
    set: {mu_fr: 0.224}
    expect: {F_sep: 366.1 kN, bite_ok: false}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации), трение близко к наименьшему
    set: {mu_fr: 0.112}
    expect: {delta: 1.0173, F_sep: 181.08 kN}
  - {name: трение слишком мало, set: {mu_fr: 0.11}, refused: true}
  - {name: обжатие больше диаметра валка, set: {R: 0.0079, mu_fr: 0.9}, refused: true}
  - {name: нет обжатия, set: {H_out: 20}, refused: true}

invariants:
  - name: формула (1.7) равна интегралу давления
    holds: F_sep == L * integral(p(y), y, 0, l, [y_neutral])
    tolerance: 1e-6
  - name: нейтральное сечение лежит между входом и выходом, и давления зон в нём равны
    holds: H_out < H_neutral < H_in and p_lag(H_neutral) == P_max and p(y_neutral) == P_max
  - name: усилие растёт с трением
    change: {mu_fr: 1.1 * mu_fr}
    holds: new(F_sep) > F_sep

errata:
  - ref: §1.1, после формулы (1.4)
    printed: 1 < χ > 1,25
    right: 1 ≤ χ ≤ 1,25
    why: В тексте речь идёт о пределах изменения коэффициента.
  - ref: (1.7)
    printed: под корнем, по-видимому, стоит 2R
    right: R, если толщины полные
    why: Так получается при интегрировании давлений (1.5) и (1.6). Множитель 2R отвечает половинам толщин.
