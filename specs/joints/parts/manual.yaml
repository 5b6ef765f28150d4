format: 1
part: true
title: Стали и допускаемые напряжения
manual: Тема 15. Условные расчёты на прочность
layout: problem
include: [common/series, common/sections]

tables:
  steels:
    title: Механические свойства сталей
    ref: табл. 3
    # Only sigma_y enters a calculation. The heading of tau_y is a doubtful reading.
    table: |
      steel | label | sigma_y, MPa | sigma_u_low, MPa | sigma_u_high, MPa | tau_y, MPa | E, GPa
      St3   | Ст.3  | 230          | 380              | 470               | 160        | 200
      St4   | Ст.4  | 240          | 430              | 550               | 170        | 200
      St5   | Ст.5  | 280          | 520              | 650               | 190        | 200
      20    | 20    | 220          | 400              | 500               | 160        | 200
      35    | 35    | 270          | 550              | 550               | 190        | 200
      45    | 45    | 320          | 600              | 600               | 220        | 200
      20KhN | 20ХН  | 600          | 800              | 800               | 350        | 210
      40N   | 40Н   | 400          | 700              | 700               | 260        | 210
      40Kh  | 40Х   | 800          | 1000             | 1000              | 440        | 210
      40KhN | 40ХН  | 750          | 900              | 900               | 390        | 210
    columns:
      sigma_y: {symbol: σ_т}

given:
  F: {name: сила, unit: kN, range: 0.1 .. 1000, above: 0}
  material: {name: марка стали, choices: steels}
  n_safety: {name: требуемый запас по текучести, symbol: "[n_т]", range: 1 .. 4, min: 1}

functions:
  shear_from_tension(sigma): {formula: 0.6 * sigma}
  bearing_from_tension(sigma): {formula: 2.0 * sigma}

steps:
  sigma_y:
    text: Выписываем предел текучести стали
    name: предел текучести
    formula: steels.sigma_y(material)
    symbol: σ_т
    unit: MPa
    ref: табл. 3
  sigma_allow:
    text: Допускаемое напряжение при растяжении получаем, разделив предел текучести на требуемый запас
    name: допускаемое напряжение при растяжении
    formula: sigma_y / n_safety
    symbol: "[σ]"
    unit: MPa
    ref: п. 3.1

instructions:
  - Промежуточные результаты не округляйте.

sheet:
  - heading: Содержание решения
    items:
      - Эскиз соединения с размерами и внешними силами.
      - Перечень возможных разрушений.
      - Условие прочности для каждого из них.
      - Размеры, найденные из этих условий, и проверка принятых размеров.
  - text: >-
      Выкладки ведите в буквах. Числа вместе с единицами подставляйте только в окончательную формулу;
      результат записывайте с тремя значащими цифрами.
