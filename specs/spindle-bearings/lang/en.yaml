# The English of the spindle-bearings assignments. The translation is model-derived.
phrases:
  "По теории Герца осевая жёсткость опоры оценивается в {j_axial=}.":
    "Hertz theory puts the axial stiffness of the support at {j_axial=}."
  "По графику осевая жёсткость опоры {j_axial=}.":
    "By the chart, the axial stiffness of the support is {j_axial=}."
  "Она не ниже требуемой; достаточен натяг {A0_required=}.":
    "It is at least that required; a preload {A0_required=} is enough."
  "Она ниже требуемой; натяг нужно увеличить до {A0_required=}.":
    "It is below that required; the preload must rise to {A0_required=}."
  "диаметр отверстия подшипника": "bearing bore"
  "сила предварительного натяга": "preload force"
  "число шариков в подшипнике": "number of balls in a bearing"
  "диаметр шарика": "ball diameter"
  "требуемая осевая жёсткость": "required axial stiffness"
  "шарики должны заполнять дорожку качения и помещаться на ней":
    "the balls must fill the raceway and fit on it"
  "необходимый натяг должен быть сопоставим с заданным":
    "the required preload must be comparable with the given one"
  "контрольный расчёт (выполнен моделью независимо от спецификации)":
    "control calculation (model-derived, independently of the spec)"
  "тип подшипника": "bearing type"
  "упорный типа 8100": "thrust, type 8100"
  "радиально-упорный типа 46100": "angular contact, type 46100"
  "способ определения жёсткости": "source of the stiffness"
  "оценка по теории Герца": "an estimate by Hertz theory"
  "графический": "the chart"
  "жёсткость, снятая с графика": "stiffness read from the chart"
  "нет натяга": "no preload"
  "слишком малый угол контакта": "too small a contact angle"
  "угол контакта": "contact angle"
  "восьмикратный натяг удваивает жёсткость": "eight times the preload doubles the stiffness"
  "необходимый натяг даёт требуемую жёсткость": "the required preload gives the required stiffness"
  "жёсткость равна наклону силовой характеристики пары подшипников в нуле":
    "the stiffness is the slope of the pair's force curve at zero"
  "Оценить осевую жёсткость опоры с предварительным натягом и подобрать натяг под требуемую жёсткость.":
    "To estimate the axial stiffness of a preloaded support and choose the preload for a required stiffness."
  "Два одинаковых шарикоподшипника установлены навстречу друг другу с предварительным натягом {A0}. Найти осевую жёсткость опоры и натяг, при котором она равна {j_required}.":
    "Two equal ball bearings are mounted against each other with a preload {A0}. Find the axial stiffness of the support, and the preload at which it equals {j_required}."
  "В пособии нет числового примера. Данные по умолчанию подобраны для calcgraph и служат иллюстрацией.":
    "The manual has no worked example. The defaults were chosen for calcgraph and are illustrative."
  "удельный натяг": "preload per unit bore"
  "Предварительный натяг": "Preload"
  "Кривую на графике жёсткости выбирают по натягу, отнесённому к диаметру отверстия":
    "The curve on the stiffness chart is chosen by the preload divided by the bore"
  "рис. 7": "Fig. 7"
  "нагрузка на шарик": "ball load"
  "Натяг делится между шариками поровну. Находим силу, сжимающую один шарик":
    "The balls share the preload equally. We find the force on one ball"
  "дополнение": "an addition"
  "осевое сближение колец от натяга": "axial approach of the rings under the preload"
  "оценка жёсткости по теории Герца": "stiffness estimated by Hertz theory"
  "Осевая жёсткость": "Axial stiffness"
  "Нагрузка на шарикоподшипник растёт как сближение колец в степени 1,5, поэтому его жёсткость в полтора раза больше отношения натяга к сближению. У пары подшипников с натягом она ещё вдвое выше":
    "The load on a ball bearing grows as the approach of its rings to the power 1.5, so its stiffness is 1.5 times the preload over the approach. A preloaded pair is twice as stiff again"
  "Рис. 7 в нашей копии пособия утрачен, и эта оценка получена не по нему. Она не учитывает податливость корпуса и стыков и изменение угла контакта; настоящая опора податливее.":
    "Fig. 7 is lost from our copy of the manual, and this estimate does not come from it. It leaves out the housing, the joints and the change of contact angle; a real support is softer."
  "осевая жёсткость опоры": "axial stiffness of the support"
  "Назначаем расчётную жёсткость опоры": "We choose the design stiffness of the support"
  "принимаем найденное значение": "we take the value found"
  "принимаем отсчёт по графику": "we take the chart reading"
  "осевая жёсткость": "axial stiffness"
  "Сравниваем её с требуемой": "We compare it with that required"
  "Осевая жёсткость достаточна.": "The axial stiffness is sufficient."
  "Осевая жёсткость недостаточна.": "The axial stiffness is not sufficient."
  "необходимый натяг": "required preload"
  "Обратная задача": "The inverse problem"
  "Жёсткость растёт как кубический корень из натяга. Отсюда находим натяг, дающий требуемую жёсткость":
    "The stiffness grows as the cube root of the preload. This gives the preload for the required stiffness"
  "Определение осевой жёсткости шпиндельного узла": "Axial stiffness of a spindle unit"
  "Оборудование машиностроительного производства. Расчёт и подбор подшипников: методические указания":
    "Machine-building equipment. Calculation and selection of bearings: a laboratory manual"
  "Долговечность {L_h=} не ниже требуемой {L_h_required=}.":
    "The life {L_h=} is at least the required {L_h_required=}."
  "Долговечность {L_h=} ниже требуемой {L_h_required=}: нужен подшипник большей грузоподъёмности.":
    "The life {L_h=} is below the required {L_h_required=}: a bearing of greater capacity is needed."
  "Осевая нагрузка выходит за пределы таблицы, и результат ненадёжен.":
    "The axial load is beyond the table, and the result is unreliable."
  "Коэффициент безопасности не отвечает характеру нагрузки; его нужно уточнить.":
    "The safety factor does not match the kind of load and should be revised."
  "радиальная нагрузка": "radial load"
  "осевая нагрузка": "axial load"
  "динамическая грузоподъёмность": "dynamic load rating"
  "статическая грузоподъёмность": "static load rating"
  "частота вращения": "speed"
  "рабочая температура": "working temperature"
  "грузоподъёмности должны отвечать друг другу и нагрузке":
    "the load ratings must match each other and the load"
  "долговечность должна быть правдоподобной": "the life must be plausible"
  "внутреннее кольцо относительно нагрузки": "inner ring relative to the load"
  "вращается": "rotating"
  "неподвижно": "stationary"
  "условия эксплуатации": "kind of service"
  "узел часто разбирают": "frequent overhaul"
  "опоры доступны для ревизии": "easy inspection"
  "доступ к опорам затруднён": "difficult access"
  "Требуемая долговечность": "Required life"
  "разд. «Расчёт долговечности подшипников»": "section “Bearing life”"
  "подшипник": "bearing"
  "радиальный или радиально-упорный шариковый": "a radial or angular-contact ball bearing"
  "радиальный или радиально-упорный роликовый": "a radial or tapered roller bearing"
  "упорный или упорно-радиальный шариковый": "a thrust ball bearing"
  "упорный или упорно-радиальный роликовый": "a thrust roller bearing"
  "характер нагрузки": "kind of load"
  "спокойная": "steady"
  "лёгкие толчки, перегрузки до 125 %": "light shocks, overloads to 125 %"
  "умеренные толчки, перегрузки до 150 %": "moderate shocks, overloads to 150 %"
  "значительные толчки, перегрузки до 200 %": "marked shocks, overloads to 200 %"
  "сильные удары, перегрузки до 300 %": "hard blows, overloads to 300 %"
  "Коэффициент безопасности": "Safety factor"
  "табл. 6": "Table 6"
  "коэффициент безопасности": "safety factor"
  "нет нагрузки": "no load"
  "температура вне табл. 7": "a temperature outside Table 7"
  "угол вне табл. 3": "an angle outside Table 3"
  "угол вне табл. 4": "an angle outside Table 4"
  "угол вне табл. 5": "an angle outside Table 5"
  "осевая сила на цилиндрических роликах": "an axial force on cylindrical rollers"
  "радиальная сила при угле 90°": "a radial force at 90°"
  "одинарный упорный подшипник под большой радиальной силой":
    "a single-direction thrust bearing under a large radial force"
  "двойная грузоподъёмность увеличивает долговечность в 2^p раз":
    "twice the load rating multiplies the life by 2^p"
  "двойная частота вращения вдвое сокращает срок службы и не меняет числа оборотов":
    "twice the speed halves the hours and leaves the revolutions alone"
  "без осевой нагрузки эквивалентная нагрузка определяется радиальной":
    "with no axial load the radial load sets the equivalent load"
  "по табл. 3 нагрузка меняется на пороге не больше чем на 3 %":
    "by Table 3 the load changes by at most 3 % at the threshold"
  "у однорядного шарикоподшипника с углом до 10° скачок на пороге меньше 10 %":
    "for a one-row ball bearing below 10° the jump at the threshold is under 10 %"
  "по табл. 4 нагрузка меняется на пороге не больше чем на 1 %":
    "by Table 4 the load changes by at most 1 % at the threshold"
  "по табл. 5 нагрузка меняется на пороге не больше чем на 1 %":
    "by Table 5 the load changes by at most 1 % at the threshold"
  "табл. 3, угол 5°, X двухрядных подшипников": "Table 3, 5°, X for two rows"
  "Так в ISO 281. С напечатанным числом эквивалентная нагрузка на пороге e возрастала бы скачком на 61 %.":
    "As in ISO 281. With the printed figure the equivalent load would jump by 61 % at the threshold e."
  "табл. 3, угол 5°, строка 0,028, Y двухрядных подшипников": "Table 3, 5°, row 0.028, Y for two rows"
  "Так в ISO 281. Столбец должен убывать плавно, а с напечатанным числом скачок нагрузки равен −16 %.":
    "As in ISO 281. The column must fall steadily, and with the printed figure the load jumps by −16 %."
  "табл. 3, угол 10°, строка 0,014, Y однорядных подшипников": "Table 3, 10°, row 0.014, Y for one row"
  "Так в ISO 281. Столбец должен убывать плавно, а с напечатанным числом скачок нагрузки равен −5 %.":
    "As in ISO 281. The column must fall steadily, and with the printed figure the load jumps by −5 %."
  "табл. 3, угол 35°, Y двухрядных подшипников при малой осевой нагрузке":
    "Table 3, 35°, Y for two rows under a light axial load"
  "Число должно лежать между соседними 0,78 и 0,55; с напечатанным скачок нагрузки равен −11 %.":
    "The figure must lie between its neighbours 0.78 and 0.55; with the printed one the load jumps by −11 %."
  "табл. 4": "Table 4"
  "Y = 0,4; 0,45; 0,67; e = 1,5; графы «Однородные» и «Двухродные»":
    "Y = 0.4; 0.45; 0.67; e = 1.5; the headings for one and two rows are misspelt"
  "Так в ISO 281. Числа без множителей верны только при угле 45°.":
    "As in ISO 281. The bare numbers hold only at 45°."
  "Y = 0,4·ctg α; 0,45·ctg α; 0,67·ctg α; e = 1,5·tg α; графы «Однорядные» и «Двухрядные»":
    "Y = 0.4·cot α; 0.45·cot α; 0.67·cot α; e = 1.5·tan α; the headings mean one and two rows"
  "табл. 5, роликоподшипники": "Table 5, roller bearings"
  "α = 90°; X не указан или равен 1,5; e = 1,5": "α = 90°; X is blank or 1.5; e = 1.5"
  "Так в ISO 281. Подшипник с углом контакта 90° радиальной нагрузки не воспринимает.":
    "As in ISO 281. A bearing with a contact angle of 90° takes no radial load."
  "α < 90°; X = tg α или 1,5·tg α; e = 1,5·tg α": "α < 90°; X = tan α or 1.5·tan α; e = 1.5·tan α"
  "табл. 3, угол 5°, e": "Table 3, 5°, e"
  "один столбец e для однорядных и двухрядных подшипников": "one column of e for both one and two rows"
  "В ISO 281 однорядным подшипникам дано e из строк для 0°. Общий столбец вызывает скачок нагрузки на 7–9 %.":
    "ISO 281 gives one-row bearings the e of the 0° rows. The shared column makes the load jump by 7–9 %."
  "табл. 3, угол 10°, строка 0,43, e": "Table 3, 10°, row 0.43, e"
  "В ISO 281 стоит 0,54, но скачок нагрузки составляет лишь 1,5 %.":
    "ISO 281 has 0.54, but the load jumps by only 1.5 %."
  "табл. 5, угол 60°, Y двойных подшипников": "Table 5, 60°, Y for double-direction bearings"
  "В действующей редакции ISO 281 стоит 0,55.": "The current ISO 281 has 0.55."
  "Найти долговечность подшипника качения по усталости и сравнить её с требуемой.":
    "To find the fatigue life of a rolling bearing and compare it with the required life."
  "Подшипник с динамической грузоподъёмностью {C} вращается с частотой {n} под радиальной нагрузкой {F_r} и осевой нагрузкой {F_a}. Найти его долговечность и проверить, достаточна ли она.":
    "A bearing with a dynamic load rating {C} runs at a speed {n} under a radial load {F_r} and an axial load {F_a}. Find its life and check whether it is sufficient."
  "Коэффициенты нагрузки": "Load factors"
  "Радиальную и осевую нагрузки заменяем одной эквивалентной. Сначала находим коэффициенты при них.":
    "We replace the radial and axial loads by one equivalent load. First we find their factors."
  "относительная осевая нагрузка": "relative axial load"
  "табл. 3": "Table 3"
  "применимость таблицы коэффициентов": "validity of the table of factors"
  "Ограничение не нарушено.": "The limit is not exceeded."
  "параметр осевого нагружения": "limiting load ratio"
  "Находим параметр осевого нагружения": "We find the limiting ratio of axial to radial load"
  "Коэффициенты Y и e радиальных и радиально-упорных шарикоподшипников":
    "Factors Y and e of radial and angular-contact ball bearings"
  "Коэффициенты упорно-радиальных шарикоподшипников": "Factors of angular-contact thrust ball bearings"
  "табл. 5": "Table 5"
  "Между строками табл. 5 интерполируем линейно. Шаг по углу велик, и коэффициент X может выйти примерно на 10 % больше, чем по ISO 281.":
    "We interpolate linearly between the rows of Table 5. The angles are far apart, and X may come out about 10 % above that of ISO 281."
  "он в расчёте не участвует": "it takes no part in the calculation"
  "коэффициент вращения": "rotation factor"
  "Выбираем коэффициент вращения": "We choose the rotation factor"
  "табл. 3, 4": "Tables 3, 4"
  "пороговая осевая нагрузка": "threshold axial load"
  "Коэффициенты {X} и {Y} зависят от того, превышает ли осевая нагрузка пороговую":
    "The factors {X} and {Y} depend on whether the axial load exceeds a threshold"
  "табл. 3–5": "Tables 3–5"
  "коэффициент радиальной нагрузки": "radial load factor"
  "Находим коэффициент радиальной нагрузки": "We find the radial load factor"
  "Коэффициент X радиальных и радиально-упорных шарикоподшипников":
    "Factor X of radial and angular-contact ball bearings"
  "коэффициент осевой нагрузки": "axial load factor"
  "Находим коэффициент осевой нагрузки": "We find the axial load factor"
  "выбор коэффициента безопасности": "choice of the safety factor"
  "Эквивалентная нагрузка": "Equivalent load"
  "Проверяем, отвечает ли коэффициент безопасности характеру нагрузки":
    "We check that the safety factor matches the kind of load"
  "Коэффициент выбран в рекомендуемых пределах.": "The factor is within the recommended range."
  "Коэффициент выходит за рекомендуемые пределы.": "The factor is outside the recommended range."
  "температурный коэффициент": "temperature factor"
  "Нагрев снижает твёрдость колец и тел качения. Это учитывает температурный коэффициент":
    "Heat softens the rings and rolling elements. The temperature factor allows for this"
  "Температурный коэффициент": "Temperature factor"
  "табл. 7": "Table 7"
  "Табл. 7 начинается со 125 °C. До 100 °C коэффициент, как принято, считаем равным единице.":
    "Table 7 starts at 125 °C. Up to 100 °C we take the factor as one, as is customary."
  "эквивалентная нагрузка": "equivalent load"
  "Эквивалентную динамическую нагрузку находим": "We find the equivalent dynamic load"
  "показатель степени": "exponent"
  "Долговечность": "Life"
  "Показатель степени кривой усталости зависит от формы тел качения":
    "The exponent of the fatigue curve depends on the shape of the rolling elements"
  "долговечность в миллионах оборотов": "life in millions of revolutions"
  "Номинальную долговечность в миллионах оборотов находим":
    "We find the rating life in millions of revolutions"
  "долговечность в часах": "life in hours"
  "Переводим её в часы работы": "We convert it to hours of running"
  "требуемая долговечность": "required life"
  "долговечность подшипника": "bearing life"
  "Сравниваем расчётную долговечность с требуемой": "We compare the calculated life with that required"
  "Долговечность достаточна.": "The life is sufficient."
  "Долговечность недостаточна.": "The life is not sufficient."
  "подшипник должен быть нагружен": "the bearing must carry a load"
  "табл. 7 кончается на 250 °C": "Table 7 ends at 250 °C"
  "табл. 3 охватывает углы контакта от 0 до 40°": "Table 3 covers contact angles from 0 to 40°"
  "у радиально-упорного роликоподшипника угол контакта не больше 45°":
    "a radial roller bearing has a contact angle of at most 45°"
  "для упорных шарикоподшипников есть данные при углах контакта от 45 до 75° и при 90°":
    "thrust ball bearings have data for contact angles from 45 to 75° and at 90°"
  "у упорно-радиального роликоподшипника угол контакта не меньше 45°":
    "a thrust roller bearing has a contact angle of at least 45°"
  "подшипник с цилиндрическими роликами не воспринимает осевой нагрузки":
    "a cylindrical roller bearing takes no axial load"
  "подшипник с углом контакта 90° не воспринимает радиальной нагрузки":
    "a bearing with a contact angle of 90° takes no radial load"
  "одинарный упорно-радиальный подшипник не работает при такой доле радиальной нагрузки":
    "a single-direction thrust bearing cannot take so large a share of radial load"
  "Расчёт долговечности подшипников": "Bearing life"
  "формулы (12)–(14)": "equations (12)–(14)"
  "Передний конец шпинделя смещается на {y_total=}; жёсткость узла {j_spindle=}.":
    "The spindle nose moves by {y_total=}; the stiffness of the unit is {j_spindle=}."
  "сила резания": "cutting force"
  "сила в зацеплении приводной шестерни": "mesh force on the drive gear"
  "расстояние между опорами": "span between the supports"
  "вылет переднего конца шпинделя": "overhang of the spindle nose"
  "расстояние от передней опоры до шестерни": "distance from the front support to the gear"
  "момент инерции сечения в пролёте": "second moment of area of the span"
  "момент инерции сечения консоли": "second moment of area of the overhang"
  "жёсткость передней опоры": "stiffness of the front support"
  "жёсткость задней опоры": "stiffness of the rear support"
  "угол между вертикалью и силой резания": "angle from the vertical to the cutting force"
  "координатный угол оси предпоследнего вала": "angular position of the preceding shaft"
  "пролёт должен быть заметно длиннее консоли": "the span must be well longer than the overhang"
  "шестерня за задней опорой": "a gear behind the rear support"
  "перемещение от силы резания равно интегралу Мора для балки на двух пружинах":
    "the deflection from the cutting force equals Mohr's integral for a beam on two springs"
  "перемещение от силы в зацеплении равно интегралу Мора для балки на двух пружинах":
    "the deflection from the mesh force equals Mohr's integral for a beam on two springs"
  "шестерня над передней опорой осаживает только её":
    "a gear over the front support deflects only that support"
  "шестерня над задней опорой осаживает только её": "a gear over the rear support deflects only that support"
  "полное перемещение лежит между разностью и суммой составляющих":
    "the total deflection lies between the difference and the sum of its parts"
  "при нулевом угле между силами формула (8) переходит в (9)":
    "with no angle between the forces equation (8) becomes (9)"
  "Слагаемые должны иметь одну размерность; верная запись стоит в формуле (7).":
    "The terms must have one dimension; equation (7) has the right form."
  "вывод из формулы (8)": "the conclusion from equation (8)"
  "перемещение всегда наименьшее при γ = 0": "the deflection is always least at γ = 0"
  "Если перемещение по формуле (7) положительно, как при шестерне у податливой передней опоры, формула (8) при γ = 0 даёт наибольшее значение.":
    "If the deflection by equation (7) is positive, as with a gear near a soft front support, equation (8) is greatest at γ = 0."
  "только если сила Q отклоняет передний конец навстречу себе":
    "only if the force Q swings the nose against itself"
  "Найти упругое перемещение переднего конца шпинделя с учётом изгиба шпинделя и податливости его опор.":
    "To find the elastic deflection of a spindle nose, allowing for the bending of the spindle and the compliance of its supports."
  "Шпиндель лежит на двух упругих опорах. На его передний конец действует сила резания {P_cut}, а на приводную шестерню — сила {Q_gear}. Найти перемещение переднего конца и жёсткость узла.":
    "A spindle rests on two elastic supports. A cutting force {P_cut} acts on its nose and a force {Q_gear} on its drive gear. Find the deflection of the nose and the stiffness of the unit."
  "модуль упругости": "modulus of elasticity"
  "угол зацепления": "pressure angle"
  "Расчётная схема": "The model"
  "Шпиндель рассматриваем как балку с консолью на упругих опорах A (задней) и B (передней).":
    "We treat the spindle as an overhanging beam on elastic supports A (rear) and B (front)."
  "Рис. 6 в нашей копии пособия утрачен. Схема восстановлена по формулам (6) и (7): они точны, если расстояние {b_gear} отсчитывать от передней опоры.":
    "Fig. 6 is lost from our copy of the manual. The scheme is restored from equations (6) and (7), which are exact if {b_gear} is measured from the front support."
  "Расчётная схема шпинделя (силы условно совмещены в одной плоскости)":
    "Scheme of the spindle (both forces are drawn in one plane)"
  "податливость от изгиба шпинделя": "compliance from the bending of the spindle"
  "Перемещение от силы резания": "Deflection from the cutting force"
  "Податливость переднего конца складывается из двух частей. Первую даёт изгиб пролёта и консоли":
    "The compliance of the nose has two parts. The first comes from the bending of the span and the overhang"
  "податливость от осадки опор": "compliance from the supports"
  "Вторую даёт осадка упругих опор": "The second comes from the yielding of the supports"
  "податливость узла": "compliance of the unit"
  "Их сумма — перемещение переднего конца от приложенной к нему единичной силы":
    "Their sum is the deflection of the nose under a unit force applied to it"
  "перемещение от силы резания": "deflection from the cutting force"
  "Перемещение от силы резания находим": "We find the deflection from the cutting force"
  "жёсткость шпиндельного узла": "stiffness of the spindle unit"
  "Жёсткость узла в месте резания обратна его податливости":
    "The stiffness of the unit at the cut is the inverse of its compliance"
  "перемещение от осадки опор на единицу силы в зацеплении":
    "deflection from the supports per unit mesh force"
  "Перемещение от силы в зацеплении": "Deflection from the mesh force"
  "перемещение от изгиба пролёта на единицу силы в зацеплении":
    "deflection from the bending of the span per unit mesh force"
  "Та же сила изгибает пролёт, и консоль отклоняется ей навстречу":
    "The same force bends the span, and the overhang swings against it"
  "перемещение от силы в зацеплении": "deflection from the mesh force"
  "Перемещение считаем положительным, если оно направлено по силе {Q_gear}, и находим его":
    "We count the deflection as positive along the force {Q_gear}, and find it"
  "угол между силами": "angle between the forces"
  "Полное перемещение": "Total deflection"
  "Силы лежат в разных плоскостях. Находим угол между ними":
    "The forces lie in different planes. We find the angle between them"
  "Знаки в этой сумме в нашей копии пособия читаются плохо. Углы складываем алгебраически: угол, который по компоновке привода вычитается, задают отрицательным.":
    "The signs in this sum are barely legible in our copy of the manual. We add the angles algebraically: enter as negative an angle that the layout of the drive subtracts."
  "полное перемещение переднего конца": "total deflection of the nose"
  "Перемещения складываем как векторы": "We add the deflections as vectors"
  "перемещение при одинаково направленных силах": "deflection with the forces aligned"
  "Для сравнения находим перемещение при одинаково направленных силах":
    "For comparison we find the deflection with the forces aligned"
  "шестерня должна стоять между опорами": "the gear must lie between the supports"
  "Проверочный расчёт радиальной жёсткости шпиндельного узла":
    "Checking the radial stiffness of a spindle unit"
  "формулы (6)–(9)": "equations (6)–(9)"
  "Рекомендуемые классы точности подшипников": "Recommended accuracy classes of bearings"
  "табл. 2": "Table 2"
  "Биение {runout_nose=} не превышает допустимого {runout_allow=}: подшипники подходят.":
    "The runout {runout_nose=} is within the allowed {runout_allow=}: the bearings are suitable."
  "Биение {runout_nose=} больше допустимого {runout_allow=}. Нужны подшипники более точного класса или другая конструкция узла.":
    "The runout {runout_nose=} exceeds the allowed {runout_allow=}. Bearings of a finer class or another design are needed."
  "класс точности станка": "accuracy class of the machine"
  "биение подшипника передней опоры": "runout of a front bearing"
  "биение подшипника задней опоры": "runout of a rear bearing"
  "число подшипников передней опоры": "number of front bearings"
  "число подшипников задней опоры": "number of rear bearings"
  "допустимое биение переднего конца": "allowed runout of the nose"
  "в пособии не задано; берётся из норм точности станка":
    "not given in the manual; it comes from the machine's accuracy standard"
  "множитель в формуле (11)": "leading factor of equation (11)"
  "опора без подшипников": "a support with no bearings"
  "при одном подшипнике в каждой опоре формула (11) переходит в (10)":
    "with one bearing in each support equation (11) becomes (10)"
  "четыре подшипника в каждой опоре вдвое уменьшают биение": "four bearings in each support halve the runout"
  "одинаково направленные эксцентриситеты не увеличивают биения":
    "aligned eccentricities do not raise the runout"
  "разд. «Подбор подшипников по точности»": "section “Selecting bearings for accuracy”"
  "ссылки на рис. 7 и уравнение (5)": "references to Fig. 7 and equation (5)"
  "Рис. 7 и формула (5) относятся к жёсткости опор, а не к биению.":
    "Fig. 7 and equation (5) concern the stiffness of the supports, not runout."
  "рис. 8 и уравнение (11)": "Fig. 8 and equation (11)"
  "допустимое биение предлагается взять из табл. 1": "the allowed runout is to be taken from Table 1"
  "В табл. 1 приведены коэффициенты податливости; таблицы допустимых биений в пособии нет.":
    "Table 1 holds compliance coefficients; the manual has no table of allowed runouts."
  "допустимое биение задаётся в исходных данных": "the allowed runout is an input"
  "Выбрать классы точности подшипников шпинделя и проверить биение его переднего конца.":
    "To choose the accuracy classes of a spindle's bearings and check the runout of its nose."
  "Подшипники передней и задней опор шпинделя имеют радиальные биения {runout_front} и {runout_rear}. Выбрать классы точности подшипников, найти биение переднего конца шпинделя и сравнить его с допустимым.":
    "The front and rear bearings of a spindle have radial runouts {runout_front} and {runout_rear}. Choose the accuracy classes of the bearings, find the runout of the nose and compare it with that allowed."
  "класс подшипников передней опоры": "class of the front bearings"
  "Классы точности подшипников": "Accuracy classes of the bearings"
  "Чем меньше номер класса, тем точнее подшипник. Выбираем самый грубый класс, допустимый в передней опоре":
    "A smaller class number means a finer bearing. We choose the coarsest class allowed in the front support"
  "самый точный из рекомендуемых классов передней опоры": "finest recommended class of the front bearings"
  "Отмечаем и самый точный из рекомендуемых для неё классов":
    "We also note the finest class recommended for it"
  "класс подшипников задней опоры": "class of the rear bearings"
  "Выбираем класс подшипников задней опоры": "We choose the class of the rear bearings"
  "класс упорных подшипников": "class of the thrust bearings"
  "Выбираем класс упорных подшипников": "We choose the class of the thrust bearings"
  "Биение переднего конца": "Runout of the nose"
  "В худшем случае эксцентриситеты опор направлены в разные стороны, и ось шпинделя перекашивается.":
    "At worst the eccentricities of the supports point opposite ways, and the axis of the spindle tilts."
  "Перекос оси шпинделя от биения опор (без масштаба)":
    "Tilt of the spindle axis from the runout of its supports (not to scale)"
  "биение без учёта числа подшипников": "runout ignoring the number of bearings"
  "биение передней опоры": "runout of the front support"
  "Биения подшипников одной опоры случайны и отчасти гасят друг друга. Находим биение передней опоры":
    "The runouts of the bearings in one support are random and partly cancel. We find the runout of the front support"
  "биение задней опоры": "runout of the rear support"
  "Так же находим биение задней опоры": "Likewise we find the runout of the rear support"
  "биение переднего конца": "runout of the nose"
  "Расчётное биение переднего конца находим": "We find the design runout of the nose"
  "Формула (11) в нашей копии пособия почти утрачена. Она восстановлена по формуле (10) и правилу сложения случайных эксцентриситетов. Множитель перед скобкой неизвестен, поэтому {k_runout} задаётся в исходных данных, от 1 до 1,5.":
    "Equation (11) is almost lost from our copy of the manual. It is restored from equation (10) and the rule for adding random eccentricities. Its leading factor is unknown, so {k_runout} is an input, from 1 to 1.5."
  "биение при одинаково направленных эксцентриситетах": "runout with the eccentricities aligned"
  "Если при сборке направить эксцентриситеты обеих опор в одну сторону, биение составит":
    "If the eccentricities of both supports are aligned at assembly, the runout is"
  "точность вращения": "running accuracy"
  "Сравниваем расчётное биение с допустимым": "We compare the design runout with that allowed"
  "Точность вращения обеспечена.": "The running accuracy is sufficient."
  "Точность вращения не обеспечена.": "The running accuracy is not sufficient."
  "Подбор подшипников по точности": "Selecting bearings for accuracy"
  "формулы (10), (11)": "equations (10), (11)"
  "Опора смещается на {delta_r=}; её радиальная жёсткость {j_support=}.":
    "The support deflects by {delta_r=}; its radial stiffness is {j_support=}."
  "Большая часть смещения приходится на посадочные стыки.": "Most of the deflection arises in the seats."
  "Большая часть смещения приходится на сам подшипник.":
    "Most of the deflection arises in the bearing itself."
  "радиальная нагрузка на подшипник": "radial load on the bearing"
  "наружный диаметр подшипника": "outside diameter of the bearing"
  "ширина подшипника": "bearing width"
  "коэффициент податливости стыков": "compliance coefficient of the seats"
  "пропорции подшипника должны быть обычными": "the bearing must have usual proportions"
  "нагрузка должна соответствовать размеру подшипника": "the load must suit the size of the bearing"
  "зазор (+) или натяг (−)": "clearance (+) or preload (−)"
  "коэффициент податливости, снятый с графика": "compliance factor read from the chart"
  "рис. 5": "Fig. 5"
  "радиальный шариковый": "radial ball"
  "конический роликовый нормальной ширины": "tapered roller of normal width"
  "двухрядный с короткими цилиндрическими роликами": "double-row with short cylindrical rollers"
  "однорядный с короткими цилиндрическими роликами": "single-row with short cylindrical rollers"
  "уровень нагрузки": "load level"
  "средний": "medium"
  "очень малый": "very light"
  "способ определения сближения колец": "source of the approach of the rings"
  "расчётный": "the formula"
  "сближение колец, снятое с номограммы": "approach of the rings read from the nomogram"
  "наружный диаметр равен внутреннему": "an outside diameter equal to the bore"
  "номограмма для конического подшипника": "the nomogram for a tapered bearing"
  "график рис. 5 для шарикоподшипника": "the chart of Fig. 5 for a ball bearing"
  "шарикоподшипник вне табл. 1": "a ball bearing outside Table 1"
  "восьмикратная нагрузка увеличивает сближение колец роликоподшипника в 8 раз и не меняет жёсткости":
    "eight times the load gives a roller bearing eight times the approach and the same stiffness"
  "восьмикратная нагрузка увеличивает сближение колец шарикоподшипника в 4 раза и повышает жёсткость":
    "eight times the load gives a ball bearing four times the approach and a higher stiffness"
  "опора податливее и подшипника, и стыков по отдельности":
    "the support is softer than either the bearing or the seats alone"
  "табл. 1, шарикоподшипники": "Table 1, ball bearings"
  "Разность двух постоянных не имеет смысла, а в остальных строках коэффициент зависит от d. При d = 50 мм и нагрузке 500 кгс исправленная запись даёт 38 мкм, формула Пальмгрена — 34 мкм.":
    "A difference of two constants has no purpose, and in the other rows the coefficient depends on d. At d = 50 mm and 500 kgf the corrected form gives 38 µm, and Palmgren's formula 34 µm."
  "нагрузка P без показателя степени": "the load P has no exponent"
  "Показатель α назван в пояснении к формуле и задан в табл. 1. Возможно, он утрачен лишь в нашей копии.":
    "The exponent α is named under the equation and given in Table 1. It may be lost only from our copy."
  "P в степени α": "P to the power α"
  "знаменатель в нашей копии не читается": "the denominator is illegible in our copy"
  "Давление, распределённое по косинусу на половине посадочной поверхности, достигает 4P/(π·d·b); сумма деформаций двух стыков даёт формулу (3).":
    "A cosine pressure over half a seat peaks at 4P/(π·d·b); the deformations of the two seats add up to equation (3)."
  "разд. «Конструирование опор шпинделя»": "section “Design of spindle supports”"
  "ссылка на схемы 1, 3, 4 в табл. 2": "a reference to schemes 1, 3, 4 in Table 2"
  "В табл. 2 приведены классы точности, схем в ней нет. На расчёт ссылка не влияет.":
    "Table 2 holds accuracy classes and no schemes. The reference does not affect the calculation."
  "Найти радиальную жёсткость опоры шпинделя с учётом податливости подшипника и его посадочных мест.":
    "To find the radial stiffness of a spindle support, allowing for the compliance of the bearing and its seats."
  "Подшипник с размерами {d_bore}, {D_outer} и {width} воспринимает радиальную нагрузку {P}. Найти упругое смещение в опоре и её радиальную жёсткость.":
    "A bearing of sizes {d_bore}, {D_outer} and {width} carries a radial load {P}. Find the elastic deflection of the support and its radial stiffness."
  "коэффициент контактной податливости": "contact compliance coefficient"
  "Сближение колец при нулевом зазоре": "Approach of the rings at zero clearance"
  "Коэффициент контактной податливости зависит от типа и размера подшипника":
    "The contact compliance coefficient depends on the type and size of the bearing"
  "табл. 1": "Table 1"
  "Показатель степени при нагрузке определяется видом контакта":
    "The kind of contact sets the exponent of the load"
  "контакт точечный": "the contact is at a point"
  "контакт линейный": "the contact is along a line"
  "поправка на малую нагрузку": "correction for a light load"
  "Коэффициенты таблицы подобраны для средних нагрузок":
    "The coefficients of the table are fitted to medium loads"
  "поправка не нужна": "no correction is needed"
  "вводим поправку": "we apply a correction"
  "сближение колец при нулевом зазоре": "approach of the rings at zero clearance"
  "берём отсчёт по номограмме": "we take the nomogram reading"
  "рис. 4": "Fig. 4"
  "относительный зазор или натяг": "relative clearance or preload"
  "Влияние зазора или натяга": "Effect of clearance or preload"
  "Коэффициент {K_delta} снимают с графика по относительному зазору или натягу":
    "The factor {K_delta} is read from the chart at the relative clearance or preload"
  "Заданные {clearance=} и {K_delta=} не согласуются между собой.":
    "The given {clearance=} and {K_delta=} do not agree."
  "Смещение и жёсткость ниже найдены по заданному {K_delta}; уточните его по рис. 5.":
    "The deflection and stiffness below use the given {K_delta}; check it against Fig. 5."
  "смещение в подшипнике": "deflection of the bearing"
  "Упругое сближение тел качения и колец с учётом зазора или натяга находим":
    "We find the elastic approach of the rolling elements and rings with the clearance or preload"
  "смещение в посадочных стыках": "deflection of the seats"
  "Жёсткость опоры": "Stiffness of the support"
  "Кольца обминают посадочные поверхности шпинделя и корпуса. Деформацию обоих стыков находим":
    "The rings indent their seats on the spindle and in the housing. We find the deformation of both seats"
  "полное смещение в опоре": "total deflection of the support"
  "Подшипник и стыки нагружены последовательно, поэтому их смещения складываются":
    "The bearing and the seats are loaded in series, so their deflections add"
  "радиальная жёсткость опоры": "radial stiffness of the support"
  "наружный диаметр подшипника должен быть больше диаметра отверстия":
    "the outside diameter of the bearing must exceed its bore"
  "рис. 4 и 5 построены только для двухрядных роликоподшипников; для других типов сближение колец находят по формуле (1), а коэффициент податливости равен единице":
    "Figs 4 and 5 cover only double-row roller bearings; for other types the approach of the rings comes from equation (1), and the compliance factor is one"
  "для шарикоподшипника с отверстием от 350 мм табл. 1 не даёт положительного коэффициента":
    "Table 1 gives no positive coefficient for a ball bearing with a bore of 350 mm or more"
  "Определение радиальной жёсткости опор": "Radial stiffness of spindle supports"
  "формулы (1)–(5)": "equations (1)–(5)"
  "осевая доля силы на шарике": "axial fraction of the ball force"
  "коэффициент Пальмгрена": "Palmgren's coefficient"
  "Податливость контакта шарика с кольцами учитываем коэффициентом Пальмгрена":
    "Palmgren's coefficient accounts for the compliance of a ball's contacts with the rings"
  "Осевое сближение колец одного подшипника находим по теории Герца":
    "Hertz's theory gives the axial approach of the rings of one bearing"
  "Для часто разбираемых узлов пособие даёт 2000–3000 ч, для доступных опор — 3000–5000 ч; из таких интервалов берём нижнюю границу.":
    "The manual gives 2000–3000 h for units that are often dismantled and 3000–5000 h for accessible bearings; of such a range we take the lower end."
  "число рядов тел качения": "number of rows of rolling elements"
  "однорядный или одинарный": "single row or single direction"
  "двухрядный или двойной": "double row or double direction"
  "Осевую нагрузку относим к статической грузоподъёмности":
    "We divide the axial load by the static load rating"
  "Это отношение влияет на коэффициенты только у радиальных и радиально-упорных шарикоподшипников с углом контакта меньше 20°. У них оно не должно выходить за последнюю строку табл. 3":
    "This ratio affects the factors only for radial and angular-contact ball bearings with a contact angle below 20°. For them it must not pass the last row of Table 3"
  "В пособии берётся подходящая строка табл. 3. Между строками интерполируем линейно, как в ISO 281: сначала по относительной осевой нагрузке, затем по углу. За краем таблицы берём крайнюю строку.":
    "The manual takes the matching row of Table 3. Between rows we interpolate linearly, as ISO 281 does: first in the relative axial load, then in the angle. Beyond the table we take its edge row."
  "пояснение к формуле 12": "legend of equation 12"
  "Требуемая долговечность тем выше, чем труднее добраться до опор":
    "The harder the bearings are to reach, the longer the required life"
  "Перемещение {y_Q} направлено против силы {Q_gear}, поэтому её выгодно направить по силе резания.":
    "The deflection {y_Q} opposes the force {Q_gear}, so that force is best directed along the cutting force."
  "Перемещение {y_Q} направлено по силе {Q_gear}, поэтому её выгодно направить против силы резания.":
    "The deflection {y_Q} follows the force {Q_gear}, so that force is best directed against the cutting force."
  "часть формулы 6": "part of equation 6"
  "Сила на шестерне вызывает осадку обеих опор. От единичной силы передний конец смещается на величину":
    "The force on the gear deflects both supports. A unit force moves the nose by"
  "часть формулы 7": "part of equation 7"
  "пояснение к формуле 8": "legend of equation 8"
  "Н": "N"
  "П": "P"
  "В": "V"
  "А": "A"
  "С": "S"
  "Н — нормальный, П — повышенный, В — высокий, А — особо высокий, С — особо точный":
    "N is normal, P raised, V high, A very high and S the highest"
  "отношение вылета к пролёту": "ratio of overhang to span"
  "Перекос сказывается тем сильнее, чем больше отношение вылета к пролёту":
    "The larger the ratio of overhang to span, the more the tilt matters"
  "часть формулы 10": "part of equation 10"
  "Если каждую опору считать одним подшипником, биение переднего конца находим из подобия треугольников":
    "Taking each support as one bearing, we find the runout of the nose from similar triangles"
  "часть формулы 11": "part of equation 11"
  "сближение колец по формуле (1)": "approach of the rings by equation (1)"
  "Сближение колец подшипника без зазора и натяга находим":
    "We find the approach of the rings of a bearing with no clearance or preload"
  "Назначаем сближение колец для дальнейшего расчёта":
    "We choose the approach of the rings for the rest of the calculation"
  "Рис. 5 в нашей копии пособия утрачен, и {K_delta} задаётся в исходных данных: он равен единице при нулевом зазоре, меньше единицы при натяге и больше единицы при зазоре.":
    "Fig. 5 is lost from our copy of the manual, so {K_delta} is an input: it is one at zero clearance, less than one with preload and more than one with clearance."
  "Рис. 5 построен только для двухрядных роликоподшипников.":
    "Fig. 5 covers only double-row roller bearings."
  "Смещение и жёсткость ниже найдены без учёта зазора или натяга {clearance=}.":
    "The deflection and stiffness below ignore the clearance or preload {clearance=}."
  "пояснение к формуле 5": "legend of equation 5"
  "Переводим нагрузку в ньютоны (1 кгс = 9,807 Н) и находим радиальную жёсткость опоры":
    "We convert the load to newtons (1 kgf = 9.807 N) and find the radial stiffness of the support"
  "Находим, какая доля силы, сжимающей шарик, направлена вдоль оси":
    "We find what fraction of the force on a ball acts along the axis"
  "В табл. 4 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.":
    "Table 4 lacks the factors that depend on the contact angle; they are restored from ISO 281."
  "В табл. 5 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.":
    "Table 5 lacks the factors that depend on the contact angle; they are restored from ISO 281."
symbols:
  "d_ш": "d_b"
  "j_гр": "j_chart"
  "j_Г": "j_H"
  "A_0.тр": "A_0.req"
  "K_б": "K_s"
  "K_т": "K_T"
  "K_б.min": "K_s.min"
  "K_б.max": "K_s.max"
  "α_з": "α_m"
  "c_шп": "c_bend"
  "c_оп": "c_sup"
  "c_Q.оп": "c_Q.sup"
  "c_Q.шп": "c_Q.bend"
  "К_пер": "K_front"
  "К_пер.т": "K_fine"
  "К_зад": "K_rear"
  "К_уп": "K_thrust"
  "k_м": "k_light"
  "e_отн": "e_rel"
  "δ_гр": "δ_chart"
  "δ_ф": "δ_f"
