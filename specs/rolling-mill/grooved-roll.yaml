format: 1
title: Расчёт сортового валка на прочность и выносливость
section: §1.2, практическая работа № 2
aim: Проверить статическую и усталостную прочность сортового валка и найти его самый слабый элемент.
statement: >-
  Валок сортовой клети нагружен в ручьях силами {P_groove}. К его хвостовику приложен крутящий момент {M_torque}.
  Найти запасы статической и усталостной прочности и сравнить их с допустимыми. Если запасов не хватает, увеличить
  размеры слабых элементов.
include: [common/beams, rolling-mill/parts/report, rolling-mill/parts/marks]

tables:
  concentration:
    title: Коэффициенты концентрации напряжений
    ref: §1.2
    table: |
      material  | barrel | neck | tail
      steel     | 1,6    | 1,4  | 1,2
      cast_iron | 1      | 1    | 1

given:
  x_groove:
    name: расстояния от приводной опоры до ручьёв
    symbol: x
    unit: m
    range: 0.2 .. 1.05
    length: 1 .. 6
    above: 0
  D_groove: {name: диаметры валка в ручьях, symbol: D, unit: m, range: 0.3 .. 0.55, length: x_groove, above: 0}
  P_groove: {name: усилия в ручьях, symbol: P, unit: kN, range: 250 .. 1200, length: x_groove, above: 0}
  A_span: {range: 1.2 .. 1.45}
  d_neck: {range: 0.2 .. 0.32}
  l_neck: {range: 0.2 .. 0.35}
  tail: {default: keyed}
  d_tail: {symbol: d_2, range: 0.17 .. 0.29}
  b_key: {range: 0.05 .. 0.06}
  h_key: {range: 0.02 .. 0.025}
  b_blade: {default: 0.21, range: 0.19 .. 0.25}
  c_blade: {default: 0.03, range: 0.025 .. 0.04}
  s_blade: {default: 0.08, range: 0.06 .. 0.1}
  f_blade: {default: 0.075, range: 0.065 .. 0.09}
  x_blade: {default: 0.04, range: 0.025 .. 0.09}
  e_blade: {default: 0.015, range: 0.012 .. 0.018}
  eta_blade: {}
  M_torque: {range: 30 .. 90}
  material: {default: cast_iron}
  grade: {default: 55Kh}
  sigma_u: {range: 400 .. 1000}
  k_shear: {}
  n_allow: {}
  eps_barrel: {name: масштабный фактор бочки, symbol: ε_б, default: 0.6, range: 0.3 .. 0.6, above: 0}
  eps_neck: {name: масштабный фактор шейки, symbol: ε_ш, default: 0.6, range: 0.5 .. 0.7, above: 0}
  eps_tail: {name: масштабный фактор хвостовика, symbol: ε_хв, default: 0.6, range: 0.6 .. 0.9, above: 0}
  k_iron:
    name: коэффициент для чугуна
    symbol: k_ч
    default: 0.85
    range: 0.85 .. 1
    above: 0
    editorial: Взят нижний из пределов 0,85–1, данных в пособии.
  k_endurance:
    name: доля предела прочности в формулах выносливости
    symbol: k_в
    default: 1
    range: 0.4 .. 1
    above: 0
    editorial: >-
      Формулы (2.2) и (2.3) восстановлены с пределом прочности в числителе. Чтобы считать по пределу выносливости,
      как принято в учебниках, задайте 0,4–0,5.
  n_fatigue_allow: {name: допустимый запас выносливости, symbol: "[n_у]", default: 2, range: 2 .. 3, above: 0}

require:
  - {that: x_groove < A_span, else: все ручьи должны лежать между опорами}

functions:
  endurance(limit, stress, eps, k): {formula: k_endurance * limit * eps / (k * stress)}

steps:
  R_2:
    heading: Реакции и изгибающие моменты
    text: >-
      Валок рассматриваем как балку на двух опорах, усилия в ручьях — как сосредоточенные силы.
      Реакцию неприводной опоры находим из равновесия моментов
    name: реакция неприводной опоры
    formula: far_reaction(P_groove, x_groove, A_span)
    unit: kN
    ref: (2.5)
  R_1:
    text: Реакцию приводной опоры находим из равновесия сил
    name: реакция приводной опоры
    formula: sum(P_groove) - R_2
    unit: kN
    ref: (2.5)
  M(z):
    text: >-
      Момент на расстоянии {z} от приводной опоры создают её реакция и только те силы, что лежат левее сечения.
      Находим его
    args: {z: m}
    formula: R_1 * z - loads_moment(P_groove, x_groove, z)
    unit: kN*m
    ref: (2.6)
  M_groove:
    text: Вычисляем изгибающий момент в каждом ручье
    name: изгибающие моменты в ручьях
    formula: M(x_groove)
    symbol: M_из
    unit: kN*m
    ref: (2.6)
  # The ends of the barrel, for the figure; its diameter enters no formula.
  x_left: {formula: "min(l_neck / 2, 0.7 * min(x_groove))", unit: m, hide: true}
  x_right: {formula: "A_span - min(l_neck / 2, 0.7 * (A_span - max(x_groove)))", unit: m, hide: true}
  scheme:
    figure:
      caption: Схема нагружения валка и эпюра изгибающих моментов
      task: true
      task_caption: Схема нагружения валка
      over: {variable: z, unit: m, from: 0, to: A_span}
      panels:
        - sketch:
            - {shaft: [x_left - 1.7 * l_neck, x_left], diameter: d_tail, when: tail != "blade"}
            - {shaft: [x_left - 1.7 * l_neck, x_left], diameter: s_blade, when: tail == "blade"}
            - {shaft: [x_left - l_neck, x_right + l_neck], diameter: d_neck}
            - {shaft: [x_left, x_right], diameter: max(D_groove) + 50 mm, fill: grey}
            - {shaft: [x_groove - 30 mm, x_groove + 30 mm], diameter: max(D_groove) + 50 mm}
            - {shaft: [x_groove - 30 mm, x_groove + 30 mm], diameter: D_groove, fill: grey}
            - {axis: [[x_left - 1.7 * l_neck, 0], [x_right + l_neck, 0]]}
            - {force: [x_groove, D_groove/2], label: "{P_groove}"}
            - {force: [0, -d_neck/2], direction: up, label: "{R_1=}", side: left}
            - {force: [A_span, -d_neck/2], direction: up, label: "{R_2=}", side: right}
            - {torque: [x_left - 1.35 * l_neck, 0], label: "{M_torque=}"}
            - {dimension: [[0, -d_neck/2], [x_groove, -D_groove/2]], side: below, label: "{x_groove=}"}
            - {dimension: [[0, -d_neck/2], [A_span, -d_neck/2]], side: below, label: "{A_span=}"}
            - {dimension: [[x_right, d_neck/2], [x_right + l_neck, d_neck/2]], side: above, label: "{l_neck=}"}
            - dimension: [[x_right + l_neck, -d_neck/2], [x_right + l_neck, d_neck/2]]
              side: right
              label: "{d_neck=}"
            - dimension: [[x_left - 1.7 * l_neck, -d_tail/2], [x_left - 1.7 * l_neck, d_tail/2]]
              when: tail != "blade"
              side: left
              label: "{d_tail}"
            - {dimension: [[x_groove, -D_groove/2], [x_groove, D_groove/2]], side: inside, label: "{D_groove}"}
        - height: 24
          plot: [{diagram: M(z), at: x_groove}]

  sigma_groove:
    heading: Бочка
    text: Напряжение изгиба в каждом ручье находим
    name: напряжения изгиба в ручьях
    formula: M_groove / shaft_W(D_groove)
    symbol: σ_из
    unit: MPa
    ref: (2.7)
  sigma_barrel:
    text: Опасен тот ручей, в котором напряжение наибольшее
    name: наибольшее напряжение в бочке
    formula: max(sigma_groove)
    symbol: σ_б
    unit: MPa
    ref: §1.2
  sigma_neck:
    heading: Шейка
    text: Проверяем приводную шейку. Напряжение изгиба в её галтели находим
    name: напряжение изгиба в шейке
    formula: R_1 * l_neck / (0.2 * d_neck^3)
    symbol: σ_ш
    unit: MPa
    ref: (2.8)
  far_neck:
    when: R_2 > R_1
    note: Неприводная шейка изгибается сильнее приводной; её следует проверить отдельно.
  roll: {include: rolling-mill/parts/roll}

  k_barrel:
    name: коэффициент концентрации в бочке
    formula: concentration.barrel(material)
    symbol: k_б
    hide: true
  k_neck:
    name: коэффициент концентрации в шейке
    formula: concentration.neck(material)
    symbol: k_ш
    hide: true
  k_tail:
    name: коэффициент концентрации в хвостовике
    formula: concentration.tail(material)
    symbol: k_хв
    hide: true
  fatigue:
    heading: Запасы выносливости
    text: >-
      При вращении валка напряжения в нём меняются циклически. Для его материала коэффициенты концентрации
      напряжений в бочке, шейке и хвостовике равны {k_barrel=}, {k_neck=} и {k_tail=}
    ref: §1.2
  k_material:
    text: Определяем поправку на материал
    name: поправка на материал
    cases:
      - {when: material == "steel", text: Для стального валка, formula: 1}
      - {text: Для чугунного валка, formula: k_iron}
    symbol: k_м
    ref: §1.2
  n_fatigue_barrel:
    text: Бочка работает только на изгиб. Её запас выносливости находим
    name: запас выносливости бочки
    formula: k_material * endurance(sigma_u, sigma_barrel, eps_barrel, k_barrel)
    symbol: n_у.б
    ref: (2.2)
    editorial: {change: Для элемента с одним видом напряжений пособие формулы не даёт.}
    instruction: true
  n_sigma_neck:
    text: Запас шейки по нормальным напряжениям находим
    formula: endurance(sigma_u, sigma_neck, eps_neck, k_neck)
    symbol: n_σ
    ref: (2.2)
    name: запас выносливости шейки по нормальным напряжениям
    instruction: true
  n_tau_neck:
    text: Запас шейки по касательным напряжениям находим
    formula: endurance(tau_u, tau_neck, eps_neck, k_neck)
    symbol: n_τ
    ref: (2.3)
    name: запас выносливости шейки по касательным напряжениям
    editorial: {change: Формула (2.3) утрачена и записана по образцу (2.2).}
    instruction: true
  n_fatigue_neck:
    text: Общий запас выносливости шейки находим
    name: запас выносливости шейки
    formula: k_material * gough_pollard(n_sigma_neck, n_tau_neck)
    symbol: n_у.ш
    ref: (2.4)
  n_tau_tail:
    text: Запас хвостовика по касательным напряжениям находим
    formula: endurance(tau_u, tau_tail, eps_tail, k_tail)
    symbol: n_τ.хв
    ref: (2.3)
    name: запас выносливости хвостовика по касательным напряжениям
    instruction: true
  n_sigma_blade:
    text: Запас ветви лопасти по нормальным напряжениям находим
    when: tail == "blade"
    formula: endurance(sigma_u, sigma_blade, eps_tail, k_tail)
    symbol: n_σ.л
    ref: (2.2)
  n_tau_blade:
    text: Запас ветви лопасти по касательным напряжениям находим
    when: tail == "blade"
    formula: endurance(tau_u, tau_blade, eps_tail, k_tail)
    symbol: n_τ.л
    ref: (2.3)
  n_fatigue_tail:
    text: Находим запас выносливости хвостовика
    name: запас выносливости хвостовика
    cases:
      - when: tail == "blade"
        text: Для лопасти берём меньший из запасов в двух её сечениях
        formula: k_material * min(n_tau_tail, gough_pollard(n_sigma_blade, n_tau_blade))
      - text: Учитываем только кручение
        formula: k_material * n_tau_tail
    symbol: n_у.хв
    ref: §1.2
    instruction: true
  n_fatigue_min:
    text: Выносливость валка определяет наименьший из запасов
    name: наименьший запас выносливости
    formula: min(n_fatigue_barrel, n_fatigue_neck, n_fatigue_tail)
    symbol: n_у.min
    ref: §1.2
  fatigue_ok:
    text: Сравниваем его с допустимым
    name: усталостная прочность валка
    check: n_fatigue_min >= n_fatigue_allow
    pass: Усталостная прочность валка достаточна.
    fail: Усталостная прочность валка недостаточна.
    ref: §1.2

  sizing:
    heading: Окончательные размеры
    text: >-
      Находим, во сколько раз допустимые запасы больше полученных. Напряжения обратно пропорциональны кубу
      диаметра, поэтому диаметр слабого элемента увеличиваем в корень кубический из этого числа раз.
    editorial: >-
      Пособие заканчивает работу проверкой, которую не проходит ни один его вариант. Подбор размеров добавлен;
      пролёт, длина шейки и шпоночный паз при нём не меняются.
  lack_barrel:
    text: Для бочки
    name: недостаток запаса бочки
    formula: max(n_allow / n_barrel, n_fatigue_allow / n_fatigue_barrel)
    symbol: u_б
    ref: §1.2
    editorial: {change: Подбора размеров в пособии нет.}
    instruction: Для бочки, а по её образцу для шейки и хвостовика найдите недостаток запаса
  lack_neck:
    text: Для шейки
    name: недостаток запаса шейки
    formula: max(n_allow / n_neck, n_fatigue_allow / n_fatigue_neck)
    symbol: u_ш
    ref: §1.2
  lack_tail:
    text: Для хвостовика
    name: недостаток запаса хвостовика
    formula: max(n_allow / n_tail, n_fatigue_allow / n_fatigue_tail)
    symbol: u_хв
    ref: §1.2
  D_final:
    text: Назначаем диаметры в ручьях
    name: принятые диаметры в ручьях
    cases:
      - {when: lack_barrel <= 1, text: оставляем заданный размер, formula: D_groove}
      - {text: увеличиваем их и округляем вверх до 10 мм, formula: "round_up(D_groove * cbrt(lack_barrel), 10 mm)"}
    symbol: D'
    unit: m
    ref: §1.2
  d_tail_final:
    text: Назначаем диаметр хвостовика
    name: принятый диаметр хвостовика
    when: tail != "blade"
    cases:
      - {when: lack_tail <= 1, text: оставляем заданный размер, formula: d_tail}
      - {text: увеличиваем его, formula: "round_up(d_tail * cbrt(lack_tail), 10 mm)"}
    symbol: d'_2
    unit: m
    ref: §1.2
  s_blade_final:
    text: Напряжения в лопасти обратно пропорциональны квадрату её толщины. Назначаем толщину
    name: принятая толщина лопасти
    when: tail == "blade"
    cases:
      - {when: lack_tail <= 1, text: оставляем заданный размер, formula: s_blade}
      - {text: увеличиваем её, formula: "round_up(s_blade * sqrt(lack_tail), 10 mm)"}
    symbol: S'
    unit: m
    ref: §1.2
    instruction: true
  d_neck_strong:
    text: Находим диаметр шейки, достаточный по прочности
    name: диаметр шейки по прочности
    cases:
      - {when: lack_neck <= 1, text: оставляем заданный размер, formula: d_neck}
      - {text: увеличиваем его, formula: "round_up(d_neck * cbrt(lack_neck), 10 mm)"}
    symbol: d_пр
    unit: m
    ref: §1.2
  d_neck_final:
    text: Шейка не должна быть тоньше хвостовика
    name: принятый диаметр шейки
    cases:
      - {when: tail == "blade", text: Для лопасти это условие не проверяем, formula: d_neck_strong}
      - {text: Принимаем больший из двух диаметров, formula: "max(d_neck_strong, d_tail_final)"}
    symbol: d'
    unit: m
    ref: §1.2

find: [n_barrel, n_neck, n_tail, n_fatigue_barrel, n_fatigue_neck, n_fatigue_tail,
       D_final, d_neck_final, d_tail_final, s_blade_final]

instructions:
  - >-
    Если недостаток запаса элемента (см. ниже) больше единицы, умножьте его диаметр на корень кубический из этого
    числа и округлите вверх до 10 мм. У бочки так увеличьте диаметры всех ручьёв {D_final}. Прочие размеры
    сохраните. Диаметр шейки {d_neck_final} не должен быть меньше диаметра хвостовика.

conclusion:
  - {text: "Запасы выносливости не ниже допустимого {n_fatigue_allow=}.", when: fatigue_ok}
  - {text: "Выносливость валка недостаточна: нужен запас {n_fatigue_allow=}.", when: not fatigue_ok}
  - {text: Усталость опаснее всего для бочки., when: n_fatigue_min == n_fatigue_barrel}
  - {text: Усталость опаснее всего для шейки., when: n_fatigue_min == n_fatigue_neck}
  - {text: Усталость опаснее всего для хвостовика., when: n_fatigue_min == n_fatigue_tail}
  - text: С принятыми размерами валок выдерживает обе проверки.
    when: not (strength_ok and fatigue_ok)

sheet:
  - heading: Вопросы для подготовки
    items:
      - Что такое прочность детали и зачем её проверяют расчётом?
      - В каком порядке ведут проверочный расчёт детали клети?
      - Как устроен и нагружен средний валок сортовой клети трио?
      - Как записать условие прочности через напряжения и через коэффициент запаса?
      - Чем усталостная прочность отличается от статической?
      - Что такое запас выносливости и как его находят?
      - Что такое моменты сопротивления сечения и чему они равны для круга?

variants:
  ref: табл. 2.1
  editorial: >-
    Вариантам 1–6 отвечает чугун СПХН-65, вариантам 7–11 — ЛПХН или ЛШХН. В варианте 3 положение четвёртого ручья
    (0,9 м) читается ненадёжно.
  table: |
    N  | sigma_u, MPa | D_groove, m            | x_groove, m            | d_neck, m | l_neck, m | A_span, m | d_tail, m | b_key, m | h_key, m | P_groove, kN           | M_torque, kN*m
    1  | 500          | 0,4; 0,4; 0,4; 0,4     | 0,21; 0,46; 0,71; 0,96 | 0,23      | 0,25      | 1,3       | 0,2       | 0,06     | 0,02     | 1100; 1100; 1100; 1100 | 80
    2  | 500          | 0,45; 0,45; 0,45; 0,45 | 0,25; 0,5; 0,75; 0,95  | 0,25      | 0,28      | 1,35      | 0,22      | 0,06     | 0,025    | 1100; 1100; 1100; 1100 | 90
    3  | 500          | 0,5; 0,5; 0,5; 0,5     | 0,28; 0,56; 0,8; 0,9   | 0,3       | 0,3       | 1,4       | 0,27      | 0,06     | 0,025    | 1100; 1100; 1100; 1100 | 70
    4  | 500          | 0,55; 0,55; 0,55; 0,55 | 0,3; 0,6; 0,9; 1,05    | 0,32      | 0,35      | 1,45      | 0,29      | 0,06     | 0,025    | 1200; 1200; 1200; 1200 | 85
    5  | 500          | 0,35; 0,35; 0,35; 0,35 | 0,2; 0,4; 0,6; 0,8     | 0,2       | 0,22      | 1,25      | 0,17      | 0,05     | 0,02     | 1100; 1100; 1100; 1100 | 80
    6  | 500          | 0,3; 0,3; 0,3; 0,3     | 0,2; 0,4; 0,62; 0,8    | 0,25      | 0,2       | 1,2       | 0,22      | 0,05     | 0,02     | 500; 500; 500; 500     | 45
    7  | 400          | 0,45; 0,45; 0,45; 0,45 | 0,25; 0,5; 0,7; 0,95   | 0,22      | 0,22      | 1,3       | 0,19      | 0,05     | 0,025    | 1000; 1000; 1000; 1000 | 70
    8  | 400          | 0,55; 0,55; 0,55; 0,55 | 0,22; 0,44; 0,65; 0,9  | 0,2       | 0,28      | 1,45      | 0,17      | 0,05     | 0,025    | 700; 700; 700; 700     | 75
    9  | 400          | 0,35; 0,35; 0,35; 0,35 | 0,22; 0,44; 0,7; 0,95  | 0,25      | 0,25      | 1,25      | 0,22      | 0,05     | 0,02     | 900; 900; 900; 900     | 70
    10 | 400          | 0,45; 0,45; 0,45; 0,45 | 0,24; 0,48; 0,75; 1,0  | 0,27      | 0,28      | 1,35      | 0,24      | 0,05     | 0,02     | 900; 900; 900; 900     | 60
    11 | 400          | 0,3; 0,3; 0,3; 0,3     | 0,2; 0,4; 0,65; 0,85   | 0,2       | 0,22      | 1,2       | 0,17      | 0,05     | 0,02     | 400; 400; 400; 400     | 30

# The forces lie about the greatest that the neck bears, so half of the rolls need enlarging.
random:
  draw:
    sigma_u: [400, 450, 500]
    A_span: {range: 1.2 .. 1.45, step: 0.01}
    d_neck: {range: 0.22 .. 0.32, step: 0.01}
    l_neck: {range: 0.9 * d_neck .. 1.15 * d_neck, step: 0.01}
    d_tail: d_neck - 30 mm
    x_groove: {range: 0.21 m .. A_span - 0.3 m, step: 0.01, gap: 160 mm, order: rising}
    D_groove: {range: 1.6 * d_neck .. 1.75 * d_neck, step: 0.01, order: any}
    P_groove:
      range: 0.011 * sigma_u * d_neck^3 / l_neck .. 0.027 * sigma_u * d_neck^3 / l_neck
      step: 10
      order: any
    M_torque: {range: 12 mm * sum(P_groove) .. 25 mm * sum(P_groove), step: 1}
  require:
    - {that: R_1 >= R_2 and 3 <= n_min <= 7}
  failing: 50 %

examples:
  - name: пример из пособия
    ref: §1.2
    variant: 1
    printed:
      R_2: 1980 kN
      R_1: 2420 kN
      M_groove: "[508.2, 838.2, 893.2, 673.2] kN*m"
      sigma_groove:
        value: "[79.4, 130.96, 139.56, 105.18] MPa"
        right: "[79.4, 130.97, 139.56, 105.19] MPa"
        why: Во втором и четвёртом ручьях последняя цифра отброшена, а не округлена.
      sigma_neck: 248.6 MPa
      tau_neck: 32.9 MPa
      sigma_eq_neck:
        value: 253.95 MPa
        right: 253.97 MPa
        why: В формулу подставлены округлённые напряжения.
      tau_tail: {value: 51.6 MPa, right: 51.75 MPa, why: Так даёт формула (2.10) при данных примера.}
      tau_u: 350 MPa
      n_barrel: {value: 3.5, right: 3.58, why: "500/139,56 = 3,58: последняя цифра отброшена, а не округлена."}
      n_neck: 1.97
      n_tail: 6.8
  - {name: ручей за опорой, set: {x_groove: [0.21, 0.46, 0.71, 1.3]}, refused: true}
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 4
    set: {k_endurance: 0.45, eps_barrel: 0.4, eps_tail: 0.8}
    expect:
      R_1: 2441.38 kN
      M_groove: "[732.414, 1104.83, 1117.24, 943.448] kN*m"
      x_left: 0.1750 m
      x_right: 1.275 m
      sigma_barrel: 67.152 MPa
      sigma_eq_neck: 131.981 MPa
      tau_tail: 17.789 MPa
      sigma_u_low: 400.0 MPa
      sigma_u_high: 500.0 MPa
      n_barrel: 7.44579
      n_neck: 3.78843
      n_tail: 19.675
      n_min: 3.78843
      strength_ok: false
      n_fatigue_barrel: 1.13921
      n_fatigue_neck: 0.87134
      n_fatigue_tail: 6.02056
      n_fatigue_min: 0.87134
      fatigue_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 1
    set:
      material: steel
      sigma_u: 620
      tail: wobbler
      M_torque: 35
      eps_barrel: 0.4
      eps_tail: 0.8
      x_groove: [1.17, 0.14, 0.57]
      P_groove: [310, 240, 420]
      D_groove: [0.37, 0.42, 0.45]
    expect:
      R_1: 481.0 kN
      M_groove: "[63.57, 67.34, 170.97] kN*m"
      x_left: 0.09800 m
      x_right: 1.209 m
      sigma_barrel: 18.7621 MPa
      sigma_eq_neck: 55.3409 MPa
      tau_tail: 61.9688 MPa
      n_barrel: 33.0453
      n_neck: 11.2033
      n_tail: 7.00352
      n_min: 7.00352
      strength_ok: true
      n_fatigue_barrel: 8.26132
      n_fatigue_neck: 4.96495
      n_fatigue_tail: 4.66901
      n_fatigue_min: 4.66901
      fatigue_ok: true
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 2
    set: {tail: blade, material: steel, sigma_u: 640, eps_barrel: 0.4, eps_tail: 0.8}
    expect:
      sigma_barrel: 107.301 MPa
      sigma_eq_neck: 221.073 MPa
      tau_tail: 267.857 MPa
      sigma_eq_blade: 272.431 MPa
      n_barrel: 5.96455
      n_neck: 2.89497
      n_tail: 1.67253
      n_min: 1.67253
      strength_ok: false
      n_fatigue_barrel: 1.49114
      n_fatigue_neck: 1.25092
      n_fatigue_tail: 1.11502
      n_fatigue_min: 1.11502
      fatigue_ok: false
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 6
    set: {tail: blade, x_blade: 0.008, e_blade: 0.004, eps_barrel: 0.4, eps_tail: 0.8}
    expect:
      sigma_barrel: 147.469 MPa
      sigma_eq_neck: 77.5069 MPa
      tau_tail: 133.929 MPa
      sigma_eq_blade: 28.1539 MPa
      sigma_u_low: 400.0 MPa
      sigma_u_high: 500.0 MPa
      n_barrel: 3.39054
      n_neck: 6.45104
      n_tail: 2.61333
      n_min: 2.61333
      strength_ok: false
      n_fatigue_barrel: 1.15278
      n_fatigue_neck: 3.3145
      n_fatigue_tail: 1.77707
      n_fatigue_min: 1.15278
      fatigue_ok: false
      s_blade_final: 0.120 m
  - name: контрольный расчёт (выполнен моделью независимо от спецификации)
    variant: 5
    expect:
      lack_barrel: 2.155
      lack_neck: 3.71
      lack_tail: 1.209
      D_final: "[0.460, 0.460, 0.460, 0.460] m"
      d_neck_final: 0.310 m
      d_tail_final: 0.190 m

invariants:
  - name: моменты, взятые от неприводной опоры, совпадают с найденными
    holds: >-
      M(min(x_groove))
      == R_2 * (A_span - min(x_groove)) - sum(P_groove * (x_groove - min(x_groove)))
      and M(max(x_groove)) == R_2 * (A_span - max(x_groove))
  - name: зеркальное отражение ручьёв меняет реакции местами и сохраняет моменты
    change: {x_groove: A_span - x_groove}
    holds: new(R_1) == R_2 and all(new(M_groove) == M_groove) and new(sigma_barrel) == sigma_barrel
  - name: один ручей посередине даёт момент PA/4
    set: {x_groove: [0.65], A_span: 1.3, P_groove: [730], D_groove: [0.4]}
    over: defaults
    holds: M_groove[1] == P_groove[1] * A_span / 4
  - name: запас выносливости каждого элемента ниже статического
    over: variants
    holds: n_fatigue_barrel < n_barrel and n_fatigue_neck < n_neck and n_fatigue_tail < n_tail
  - name: валок с принятыми размерами выдерживает обе проверки
    when: tail != "blade"
    change: {D_groove: D_final, d_neck: d_neck_final, d_tail: d_tail_final}
    holds: new(strength_ok) and new(fatigue_ok)
    draws: 30

errata:
  - ref: §1.2, пример
    printed: диаметр бочки 0,5 м
    right: 0,45 м
    why: Так он задан для варианта 1 в табл. 2.1. В расчёт он не входит.
  - ref: §1.2, пример
    printed: запас в первом ручье записан как 500/79,6
    right: 500/79,4
    why: Выше в примере найдено напряжение 79,4 МПа.
  - ref: §1.2, задание и пример
    printed: один масштабный фактор 0,6 для всего валка
    why: >-
      В общих сведениях даны 0,4 для бочки, 0,6 для шейки и 0,8 для хвостовика. Принято значение из задания.
      Проверку на выносливость задание требует, но в примере её нет.
