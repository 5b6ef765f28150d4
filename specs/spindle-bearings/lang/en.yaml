# The English of the spindle-bearings assignments. The translation is model-derived.
phrases:
  "диаметр отверстия подшипника": "bearing bore"
  "сила предварительного натяга": "preload force"
  "число шариков в подшипнике": "number of balls in a bearing"
  "диаметр шарика": "ball diameter"
  "требуемая осевая жёсткость": "required axial stiffness"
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
  "В пособии нет числового примера. Данные по умолчанию подобраны для calcgraph и служат иллюстрацией.":
    "The manual has no worked example. The defaults were chosen for calcgraph and are illustrative."
  "удельный натяг": "preload per unit bore"
  "Предварительный натяг": "Preload"
  "рис. 7": "Fig. 7"
  "нагрузка на шарик": "ball load"
  "Натяг делится между шариками поровну. Находим силу, сжимающую один шарик":
    "The balls share the preload equally. We find the force on one ball"
  "осевое сближение колец от натяга": "axial approach of the rings under the preload"
  "Осевая жёсткость": "Axial stiffness"
  "Нагрузка на шарикоподшипник растёт как сближение колец в степени 1,5, поэтому его жёсткость в полтора раза больше отношения натяга к сближению. У пары подшипников с натягом она ещё вдвое выше":
    "The load on a ball bearing grows as the approach of its rings to the power 1.5, so its stiffness is 1.5 times the preload over the approach. A preloaded pair is twice as stiff again"
  "осевая жёсткость опоры": "axial stiffness of the support"
  "Назначаем расчётную жёсткость опоры": "We choose the design stiffness of the support"
  "осевая жёсткость": "axial stiffness"
  "Сравниваем её с требуемой": "We compare it with that required"
  "Осевая жёсткость достаточна.": "The axial stiffness is sufficient."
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
  "Температурный коэффициент": "Temperature factor"
  "табл. 7": "Table 7"
  "Табл. 7 начинается со 125 °C. До 100 °C коэффициент, как принято, считаем равным единице.":
    "Table 7 starts at 125 °C. Up to 100 °C we take the factor as one, as is customary."
  "эквивалентная нагрузка": "equivalent load"
  "показатель степени": "exponent"
  "Долговечность": "Life"
  "Показатель степени кривой усталости зависит от формы тел качения":
    "The exponent of the fatigue curve depends on the shape of the rolling elements"
  "долговечность в миллионах оборотов": "life in millions of revolutions"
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
  "угол между силами": "angle between the forces"
  "Полное перемещение": "Total deflection"
  "Силы лежат в разных плоскостях. Находим угол между ними":
    "The forces lie in different planes. We find the angle between them"
  "полное перемещение переднего конца": "total deflection of the nose"
  "Перемещения складываем как векторы": "We add the deflections as vectors"
  "перемещение при одинаково направленных силах": "deflection with the forces aligned"
  "шестерня должна стоять между опорами": "the gear must lie between the supports"
  "Проверочный расчёт радиальной жёсткости шпиндельного узла":
    "Checking the radial stiffness of a spindle unit"
  "формулы (6)–(9)": "equations (6)–(9)"
  "Рекомендуемые классы точности подшипников": "Recommended accuracy classes of bearings"
  "табл. 2": "Table 2"
  "класс точности станка": "accuracy class of the machine"
  "биение подшипника передней опоры": "runout of a front bearing"
  "биение подшипника задней опоры": "runout of a rear bearing"
  "число подшипников передней опоры": "number of front bearings"
  "число подшипников задней опоры": "number of rear bearings"
  "допустимое биение переднего конца": "allowed runout of the nose"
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
  "Выбрать классы точности подшипников шпинделя и проверить биение его переднего конца.":
    "To choose the accuracy classes of a spindle's bearings and check the runout of its nose."
  "Классы точности подшипников": "Accuracy classes of the bearings"
  "самый точный из рекомендуемых классов передней опоры": "finest recommended class of the front bearings"
  "класс упорных подшипников": "class of the thrust bearings"
  "Выбираем класс упорных подшипников": "We choose the class of the thrust bearings"
  "Биение переднего конца": "Runout of the nose"
  "В худшем случае эксцентриситеты опор направлены в разные стороны, и ось шпинделя перекашивается.":
    "At worst the eccentricities of the supports point opposite ways, and the axis of the spindle tilts."
  "Перекос оси шпинделя от биения опор (без масштаба)":
    "Tilt of the spindle axis from the runout of its supports (not to scale)"
  "биение без учёта числа подшипников": "runout ignoring the number of bearings"
  "биение передней опоры": "runout of the front support"
  "биение задней опоры": "runout of the rear support"
  "биение переднего конца": "runout of the nose"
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
  "табл. 1": "Table 1"
  "поправка на малую нагрузку": "correction for a light load"
  "сближение колец при нулевом зазоре": "approach of the rings at zero clearance"
  "рис. 4": "Fig. 4"
  "относительный зазор или натяг": "relative clearance or preload"
  "Влияние зазора или натяга": "Effect of clearance or preload"
  "смещение в подшипнике": "deflection of the bearing"
  "смещение в посадочных стыках": "deflection of the seats"
  "Жёсткость опоры": "Stiffness of the support"
  "Кольца обминают посадочные поверхности шпинделя и корпуса. Находим деформацию обоих стыков":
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
  "В пособии берётся подходящая строка табл. 3. Между строками интерполируем линейно, как в ISO 281: сначала по относительной осевой нагрузке, затем по углу. За краем таблицы берём крайнюю строку.":
    "The manual takes the matching row of Table 3. Between rows we interpolate linearly, as ISO 281 does: first in the relative axial load, then in the angle. Beyond the table we take its edge row."
  "пояснение к формуле 12 пособия": "legend of equation 12"
  "Требуемая долговечность тем выше, чем труднее добраться до опор":
    "The harder the bearings are to reach, the longer the required life"
  "Перемещение {y_Q} направлено против силы {Q_gear}, поэтому её выгодно направить по силе резания.":
    "The deflection {y_Q} opposes the force {Q_gear}, so that force is best directed along the cutting force."
  "Перемещение {y_Q} направлено по силе {Q_gear}, поэтому её выгодно направить против силы резания.":
    "The deflection {y_Q} follows the force {Q_gear}, so that force is best directed against the cutting force."
  "часть формулы 6 пособия": "part of equation 6"
  "Сила на шестерне вызывает осадку обеих опор. От единичной силы передний конец смещается на величину":
    "The force on the gear deflects both supports. A unit force moves the nose by"
  "часть формулы 7 пособия": "part of equation 7"
  "пояснение к формуле 8 пособия": "legend of equation 8"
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
  "часть формулы 10 пособия": "part of equation 10"
  "часть формулы 11 пособия": "part of equation 11"
  "сближение колец по формуле (1)": "approach of the rings by equation (1)"
  "Рис. 5 построен только для двухрядных роликоподшипников.": "Fig. 5 covers only double-row roller bearings."
  "Смещение и жёсткость ниже найдены без учёта зазора или натяга {clearance=}.":
    "The deflection and stiffness below ignore the clearance or preload {clearance=}."
  "Переводим нагрузку в ньютоны (1 кгс = 9,807 Н) и находим радиальную жёсткость опоры":
    "We convert the load to newtons (1 kgf = 9.807 N) and find the radial stiffness of the support"
  "В табл. 4 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.":
    "Table 4 lacks the factors that depend on the contact angle; they are restored from ISO 281."
  "В табл. 5 нет множителей, зависящих от угла контакта; они восстановлены по ISO 281.":
    "Table 5 lacks the factors that depend on the contact angle; they are restored from ISO 281."
  "Шарикоподшипники типов 8100 и 46100": "Ball bearings of types 8100 and 46100"
  "Число и диаметр шариков оценены моделью по габаритам подшипников; у изготовителя они могут быть иными.":
    "The number and diameter of the balls are model-derived estimates from the bearings' sizes; a maker's may differ."
  "обозначение подшипника": "bearing designation"
  "не указано": "not stated"
  "В пособии этих вариантов нет; они составлены для calcgraph.":
    "The manual has no such variants; they are calcgraph's own."
  "Жёсткость опоры {j_axial=} не ниже требуемой; натяг должен быть не меньше {A0_required=}.":
    "The stiffness {j_axial=} is not below that required; the preload must be at least {A0_required=}."
  "Жёсткость опоры {j_axial=} ниже требуемой; натяг нужно увеличить до {A0_required=}.":
    "The stiffness {j_axial=} is below that required; the preload must be raised to {A0_required=}."
  "осевые составляющие сил на шариках уравновешивают натяг":
    "the axial components of the ball forces balance the preload"
  "Два одинаковых шарикоподшипника установлены навстречу друг другу с предварительным натягом {A0}. Найти осевую жёсткость опоры и наименьший натяг, который обеспечивает жёсткость {j_required}.":
    "Two equal ball bearings are mounted against each other with a preload {A0}. Find the axial stiffness of the support, and the least preload that gives the stiffness {j_required}."
  "Пособие находит осевую жёсткость и натяг по рис. 7, который не сохранился. Вместо него дана оценка по теории Герца с коэффициентами Пальмгрена; её формулы напечатаны на листе задания.":
    "The manual reads the axial stiffness and the preload from Fig. 7, which is lost. An estimate by Hertz's theory with Palmgren's coefficients stands in for it; the task sheet prints its formulas."
  "Осевую жёсткость {j_axial} находите не по рис. 7, а по формулам ниже, принимая её равной {j_hertz}.":
    "Find the axial stiffness {j_axial} from the formulas below, not from Fig. 7, taking it equal to {j_hertz}."
  "Необходимый натяг находите по отсчёту с графика, принимая {j_axial} = {j_chart}.":
    "Find the required preload from the chart reading, taking {j_axial} = {j_chart}."
  "Содержание отчёта": "Contents of the report"
  "Название и цель работы.": "The title and aim of the work."
  "Исходные данные и расчётная схема.": "The data and the design scheme."
  "Расчёт: формулы, подстановка чисел и результаты с единицами.":
    "The calculation: formulas, substitutions and results with their units."
  "Вывод.": "The conclusion."
  "Подшипники стянуты силой {A0} и с двух сторон прижаты к буртику корпуса.":
    "The force {A0} draws the bearings together against the two sides of a shoulder in the housing."
  "Пара подшипников с предварительным натягом (без масштаба)": "A preloaded pair of bearings (not to scale)"
  "Заданные величины отличаются от каталожных данных подшипника {designation}; расчёт ведём по заданным.":
    "The given values differ from the catalogue data of bearing {designation}; we use those given."
  "Натяг подшипников разного размера сравнивают, относя его к диаметру отверстия":
    "Preloads of bearings of different sizes are compared per unit of bore"
  "Формула заменяет рис. 7.": "The formula stands in for Fig. 7."
  "Для упорного подшипника": "For a thrust bearing"
  "Для радиально-упорного подшипника": "For an angular-contact bearing"
  "осевая жёсткость опоры по теории Герца": "axial stiffness of the support by Hertz's theory"
  "Принимаем корпус и стыки жёсткими, а угол контакта постоянным; настоящая опора податливее.":
    "We take the housing and the joints as rigid and the contact angle as constant; a real support is softer."
  "разд. «Определение осевой жёсткости шпиндельного узла»": "section “Axial stiffness of a spindle unit”"
  "Принимаем найденное значение": "We take the value found"
  "Принимаем отсчёт по графику": "We take the chart reading"
  "При заданном натяге осевая жёсткость недостаточна.":
    "At the given preload the axial stiffness is not sufficient."
  "подшипник должен быть выбран без лишнего запаса": "the bearing must not be oversized"
  "осевая нагрузка должна влиять на долговечность": "the axial load must affect the life"
  "Радиально-упорные подшипники типов 36200, 46100 и 7200":
    "Angular-contact and tapered bearings of types 36200, 46100 and 7200"
  "Грузоподъёмности и углы контакта записаны моделью по памяти; сверьте их с каталогом.":
    "The load ratings and contact angles are model-derived, from memory; check them against a catalogue."
  "Между строками табл. 3 пособия значения {e_limit}, {X} и {Y} интерполируйте линейно: сначала по отношению {rows}·{F_a}/{C0}, затем по углу контакта. За краем таблицы берите крайнюю строку. При {F_a} ≤ {e_limit}·{V}·{F_r} принимайте {X} = 1, а для однорядного подшипника также {Y} = 0.":
    "Interpolate {e_limit}, {X} and {Y} linearly between the rows of the manual's Table 3: first in {rows}·{F_a}/{C0}, then in the contact angle. Beyond the table take its edge row. Where {F_a} ≤ {e_limit}·{V}·{F_r}, take {X} = 1, and for a single-row bearing also {Y} = 0."
  "В табл. 3 пособия при угле 5° для двухрядных подшипников читайте {X} = 0,78, а в строке 0,028 — {Y} = 3,23.":
    "In the manual's Table 3, for double-row bearings at 5°, read {X} = 0.78, and {Y} = 3.23 in the row 0.028."
  "В табл. 3 пособия при угле 10° в строке 0,014 для однорядных подшипников читайте {Y} = 1,88.":
    "In the manual's Table 3, for single-row bearings at 10°, read {Y} = 1.88 in the row 0.014."
  "В табл. 3 пособия при угле 35° для двухрядных подшипников вместо {Y} = 0,86 читайте 0,66.":
    "In the manual's Table 3, for double-row bearings at 35°, read 0.66 in place of {Y} = 0.86."
  "Между строками табл. 5 пособия значения {e_limit}, {X} и {Y} интерполируйте линейно по углу контакта.":
    "Interpolate {e_limit}, {X} and {Y} linearly in the contact angle between the rows of the manual's Table 5."
  "При {F_a} > {e_limit}·{F_r} принимайте {X} = tg {contact_angle} и {Y} = 1, иначе {X} = 1,5·tg {contact_angle} и {Y} = 0,67.":
    "Where {F_a} > {e_limit}·{F_r}, take {X} = tan {contact_angle} and {Y} = 1; otherwise {X} = 1.5·tan {contact_angle} and {Y} = 0.67."
  "Для упорного подшипника принимайте {e_limit} = 0, {X} = 0 и {Y} = 1.":
    "For a thrust bearing take {e_limit} = 0, {X} = 0 and {Y} = 1."
  "Для подшипника с цилиндрическими роликами принимайте {e_limit} = 0, {X} = 1 и {Y} = 0.":
    "For a cylindrical roller bearing take {e_limit} = 0, {X} = 1 and {Y} = 0."
  "При температуре до 100 °C принимайте {K_T} = 1.": "Up to 100 °C take {K_T} = 1."
  "Коэффициент {K_T} интерполируйте линейно по табл. 7 пособия, считая, что при 100 °C он равен единице.":
    "Interpolate {K_T} linearly in the manual's Table 7, taking it as one at 100 °C."
  "Требуемую долговечность {L_h_required} принимайте по нижней границе интервала, данного в пособии.":
    "Take the required life {L_h_required} as the lower end of the manual's range."
  "Нагрузка передаётся с кольца на кольцо по линии контакта, наклонённой к радиусу под углом {contact_angle}.":
    "The load passes from ring to ring along a contact line at the angle {contact_angle} to the radius."
  "Нагрузки на подшипник (условно показан один ряд тел качения)":
    "Loads on the bearing (one row of rolling elements is shown)"
  "Для роликоподшипника параметр осевого нагружения находим по углу контакта":
    "For a roller bearing we find the axial load parameter from the contact angle"
  "При {F_a} > {e_limit}·{V}·{F_r} коэффициент осевой нагрузки берём не из табл. 4 пособия, а по формуле":
    "Where {F_a} > {e_limit}·{V}·{F_r}, we take the axial load factor not from the manual's Table 4 but from the formula"
  "При меньшей осевой нагрузке": "Under a lighter axial load"
  "Отношение {rel_axial} больше 0,56, поэтому берём последнюю строку табл. 3.":
    "The ratio {rel_axial} is above 0.56, so we take the last row of Table 3."
  "Для шарикоподшипника он зависит от угла контакта и осевой нагрузки":
    "For a ball bearing it depends on the contact angle and the axial load"
  "Для роликоподшипника он зависит от угла контакта": "For a roller bearing it depends on the contact angle"
  "Для упорно-радиального шарикоподшипника он зависит от угла контакта":
    "For an angular-contact thrust ball bearing it depends on the contact angle"
  "При вращающемся внутреннем кольце": "With a rotating inner ring"
  "При неподвижном внутреннем кольце": "With a stationary inner ring"
  "для упорно-радиального шарикоподшипника берём значение для большой осевой нагрузки":
    "for an angular-contact thrust ball bearing we take the value for a heavy axial load"
  "для упорно-радиального роликоподшипника берём значение для большой осевой нагрузки":
    "for an angular-contact thrust roller bearing we take the value for a heavy axial load"
  "для однорядного шарикоподшипника берём значение для большой осевой нагрузки":
    "for a single-row ball bearing we take the value for a heavy axial load"
  "для двухрядного шарикоподшипника берём значение для большой осевой нагрузки":
    "for a double-row ball bearing we take the value for a heavy axial load"
  "для однорядного роликоподшипника берём значение для большой осевой нагрузки":
    "for a single-row roller bearing we take the value for a heavy axial load"
  "для двухрядного роликоподшипника берём значение для большой осевой нагрузки":
    "for a double-row roller bearing we take the value for a heavy axial load"
  "для упорного подшипника берём значение для большой осевой нагрузки":
    "for a thrust bearing we take the value for a heavy axial load"
  "Назначаем температурный коэффициент": "We choose the temperature factor"
  "Ниже 125 °C табл. 7 значений не даёт.": "Table 7 gives no values below 125 °C."
  "влиянием нагрева пренебрегаем": "we neglect the effect of heat"
  "интерполируем между единицей при 100 °C и первым значением табл. 7":
    "we interpolate between one at 100 °C and the first value of Table 7"
  "Находим эквивалентную динамическую нагрузку": "We find the equivalent dynamic load"
  "Для шариков": "For balls"
  "Для роликов": "For rollers"
  "Находим номинальную долговечность в миллионах оборотов":
    "We find the rating life in millions of revolutions"
  "Шарикоподшипники радиальные однорядные": "Single-row radial ball bearings"
  "Каталога в пособии нет. Грузоподъёмности записаны моделью по памяти; сверьте их с ГОСТ 8338.":
    "The manual has no catalogue. The load ratings are model-derived, from memory; check them against GOST 8338."
  "мощность на валу": "power on the shaft"
  "частота вращения вала": "speed of the shaft"
  "делительный диаметр колеса": "pitch diameter of the gear"
  "угол наклона зубьев": "helix angle"
  "расстояние от колеса до опоры B": "distance from the gear to support B"
  "диаметр шеек вала": "diameter of the journals"
  "В обе опоры ставим подшипники {bearing}; их долговечность не ниже требуемой {L_h_required=}.":
    "Both supports take bearings {bearing}; their life is not below the required {L_h_required=}."
  "диаметр вала должен соответствовать моменту": "the shaft diameter must suit the torque"
  "колесо у опоры A": "the gear is near support A"
  "нет подшипника с таким отверстием": "no bearing has this bore"
  "моменты сил относительно опоры B уравновешены": "the moments about support B balance"
  "опора B нагружена сильнее": "support B carries the greater load"
  "Познакомиться с подшипниками качения и шарико-винтовой парой станка с ЧПУ и научиться подбирать подшипники по долговечности.":
    "To learn about rolling bearings and the ball screw of a CNC machine, and to select bearings for life."
  "Вал коробки скоростей получает мощность {N} через косозубое колесо и передаёт её дальше через муфту. Обе опоры выполнены на одинаковых радиальных шарикоподшипниках; осевую силу воспринимает опора B, ближняя к колесу. Найти реакции опор и подобрать самый лёгкий подшипник достаточной долговечности.":
    "A gearbox shaft receives the power {N} through a helical gear and passes it on through a coupling. Both supports have the same radial ball bearings; support B, the nearer to the gear, takes the axial force. Find the reactions and select the lightest bearing whose life is sufficient."
  "Пособие велит рассчитать подшипники коробки скоростей из предыдущей работы, но данных не приводит. Вал и его нагрузки заданы здесь самим проектом; вместо них можно ввести данные студента.":
    "The manual asks for the bearings of a gearbox from an earlier work, and gives no data. The shaft and its loads are this project's own; a student's data may be entered in their place."
  "Между строками табл. 3 пособия значения {e_limit} и {Y} интерполируйте линейно; за краем таблицы берите крайнюю строку. При {F_a} ≤ {e_limit}·{V}·{F_r} принимайте {X} = 1 и {Y} = 0.":
    "Interpolate {e_limit} and {Y} linearly between the rows of the manual's Table 3; beyond the table take its edge row. Where {F_a} ≤ {e_limit}·{V}·{F_r}, take {X} = 1 and {Y} = 0."
  "Порядок выполнения работы": "Order of work"
  "Рассмотрите подшипники из лабораторного набора и определите тип каждого.":
    "Examine the bearings of the laboratory set and identify the type of each."
  "С разрешения лаборанта разберите шарико-винтовую пару, выполните эскизы её деталей и соберите её снова.":
    "With the technician's permission, take the ball screw apart, sketch its parts and assemble it again."
  "Рассчитайте подшипники вала по данным своего варианта.":
    "Calculate the shaft's bearings for the data of your variant."
  "Подшипники из набора": "Bearings of the set"
  "Обозначение": "Designation"
  "Тип": "Type"
  "d, мм": "d, mm"
  "D, мм": "D, mm"
  "Ширина, мм": "Width, mm"
  "Какие нагрузки воспринимает": "Loads that it takes"
  "Детали шарико-винтовой пары": "Parts of the ball screw"
  "Деталь": "Part"
  "Число": "Number"
  "Назначение": "Purpose"
  "Номер эскиза": "Sketch number"
  "Расчёт подшипников с расчётной схемой и выводом.":
    "The bearing calculation, with its scheme and conclusion."
  "Эскизы деталей шарико-винтовой пары.": "Sketches of the parts of the ball screw."
  "Силы в зацеплении": "Mesh forces"
  "Вал рассматриваем как балку на двух опорах; муфта поперечной силы не создаёт.":
    "We treat the shaft as a beam on two supports; the coupling adds no transverse force."
  "Вал коробки скоростей (окружная сила перпендикулярна чертежу)":
    "The gearbox shaft (the tangential force is normal to the drawing)"
  "крутящий момент": "torque"
  "Крутящий момент равен мощности, делённой на угловую скорость":
    "The torque is the power divided by the angular speed"
  "Расчёт сил и реакций пособие считает известным из предыдущей работы.":
    "The manual takes the forces and reactions as known from an earlier work."
  "Крутящий момент (частоту вращения переводим в рад/с)": "The torque (with the speed in rad/s)"
  "окружная сила": "tangential force"
  "Находим окружную силу": "We find the tangential force"
  "радиальная сила в зацеплении": "radial mesh force"
  "Находим радиальную силу": "We find the radial force"
  "осевая сила": "axial force"
  "Находим осевую силу": "We find the axial force"
  "реакция опоры B в плоскости окружной силы": "reaction at B in the plane of the tangential force"
  "Реакции опор": "Support reactions"
  "Из уравнения моментов относительно опоры A находим реакцию в плоскости окружной силы":
    "Moments about support A give the reaction in the plane of the tangential force"
  "реакция опоры B в плоскости чертежа": "reaction at B in the plane of the drawing"
  "В плоскости чертежа к моменту радиальной силы добавляется момент осевой":
    "In the plane of the drawing the moment of the axial force adds to that of the radial force"
  "радиальная реакция ближней опоры": "radial reaction of the near support"
  "Складываем их как векторы": "We add them as vectors"
  "радиальная реакция дальней опоры": "radial reaction of the far support"
  "Реакцию другой опоры находим из уравнений проекций":
    "The balance of forces gives the reaction of the other support"
  "подшипника лёгкой серии с заданным отверстием": "the light-series bearing of the given bore"
  "Подбор подшипника": "Selecting the bearing"
  "Опора B нагружена сильнее, поэтому подшипник подбираем по ней, начиная с лёгкой серии":
    "Support B carries the greater load, so we select the bearing for it, starting with the light series"
  "Подшипник подбираем по более нагруженной опоре":
    "We select the bearing for the more heavily loaded support"
  "Выписываем его динамическую грузоподъёмность": "We note its dynamic load rating"
  "Выписываем статическую грузоподъёмность": "We note its static load rating"
  "колесо должно стоять ближе к опоре B": "the gear must be nearer to support B"
  "в таблице есть подшипники с отверстиями 30, 35, 40, 45 и 50 мм":
    "the table has bearings with bores of 30, 35, 40, 45 and 50 mm"
  "Лабораторная работа: подшипники вала коробки скоростей и шарико-винтовая пара":
    "Laboratory work: bearings of a gearbox shaft, and a ball screw"
  "порядок выполнения работы, формулы (12)–(14)": "order of work, equations (12)–(14)"
  "допустимое перемещение переднего конца": "allowed deflection of the nose"
  "В пособии допустимого перемещения нет. В вариантах оно принято равным 0,0001 пролёта.":
    "The manual gives no allowed deflection. The variants take 0.0001 of the span."
  "Перемещение не превышает допустимого {y_allow=}: жёсткость узла достаточна.":
    "The deflection is within the allowed {y_allow=}: the unit is stiff enough."
  "Перемещение больше допустимого {y_allow=}: нужно увеличить диаметр шпинделя и жёсткость опор или уменьшить вылет.":
    "The deflection exceeds the allowed {y_allow=}: the spindle needs a larger diameter and stiffer supports, or a shorter overhang."
  "нагрузка должна соответствовать размеру шпинделя": "the load must suit the size of the spindle"
  "перемещение от силы в зацеплении должно быть заметным":
    "the deflection from the mesh force must be noticeable"
  "Шпиндель лежит на двух упругих опорах. На его передний конец действует сила резания {P_cut}, а на приводную шестерню — сила {Q_gear}. Найти перемещение переднего конца, сравнить его с допустимым и определить жёсткость узла.":
    "A spindle rests on two elastic supports. A cutting force {P_cut} acts on its nose and a force {Q_gear} on its drive gear. Find the deflection of the nose, compare it with that allowed, and find the stiffness of the unit."
  "Расстояние {b_gear} отсчитывайте от передней опоры B, как на схеме.":
    "Measure the distance {b_gear} from the front support B, as in the scheme."
  "Направления сил показаны на виде с торца шпинделя.":
    "The end view of the spindle shows the directions of the forces."
  "предпоследний вал": "preceding shaft"
  "шестерня шпинделя": "spindle gear"
  "Направления сил (вид с торца шпинделя)": "Directions of the forces (end view of the spindle)"
  "Умножив податливость на силу резания, получаем перемещение":
    "The compliance times the cutting force gives the deflection"
  "Жёсткость узла в пособии не вычисляется.": "The manual does not compute the stiffness of the unit."
  "Жёсткость узла равна отношению силы {P_cut} к перемещению {y_P}, то есть обратна податливости":
    "The stiffness of the unit is the force {P_cut} over the deflection {y_P}, the inverse of the compliance"
  "Находим перемещение, считая его положительным, если оно направлено по силе {Q_gear}":
    "We find the deflection, counting it positive along the force {Q_gear}"
  "Знаки в этой сумме в нашей копии пособия читаются плохо; углы сложены алгебраически.":
    "The signs in this sum are barely legible in our copy of the manual; the angles are added algebraically."
  "Углы складываем с их знаками; угол между силами":
    "We add the angles with their signs; the angle between the forces is"
  "Находим перемещение при одинаково направленных силах": "We find the deflection with the forces aligned"
  "Перемещение при одинаково направленных силах находим как сумму, с учётом знака {y_Q}":
    "With the forces aligned the deflection is the sum, with the sign of {y_Q}"
  "радиальная жёсткость узла": "radial stiffness of the unit"
  "Сравниваем полное перемещение с допустимым": "We compare the total deflection with that allowed"
  "В пособии перемещение ни с чем не сравнивается.": "The manual compares the deflection with nothing."
  "Условие жёсткости": "The stiffness condition"
  "Жёсткость узла достаточна.": "The unit is stiff enough."
  "Жёсткость узла недостаточна.": "The unit is not stiff enough."
  "класс подшипника": "bearing class"
  "диаметр отверстия не более": "bore up to"
  "Допуск радиального биения внутреннего кольца": "Tolerance on the radial runout of the inner ring"
  "За допусками пособие отсылает к справочнику. Они записаны моделью по памяти, по ГОСТ 520; сверьте их со стандартом.":
    "The manual refers to a handbook for the tolerances. They are model-derived, from memory of GOST 520; check them against the standard."
  "класс станка": "machine class"
  "Допустимое биение переднего конца шпинделя": "Allowed runout of the spindle nose"
  "Таблицы допустимых биений в пособии нет. Эти значения учебные, они назначены для calcgraph.":
    "The manual has no table of allowed runouts. These values are calcgraph's own, for teaching."
  "сочетание": "combination"
  "класс в передней опоре": "class in the front support"
  "класс в задней опоре": "class in the rear support"
  "5 и 5": "5 and 5"
  "4 и 5": "4 and 5"
  "4 и 4": "4 and 4"
  "2 и 4": "2 and 4"
  "2 и 2": "2 and 2"
  "Сочетания классов подшипников в порядке повышения точности":
    "Combinations of bearing classes, from coarse to fine"
  "биения подшипников": "runouts of the bearings"
  "заданы": "given"
  "по допускам класса точности": "from the tolerances of their class"
  "Заданные биения от класса станка не зависят. В вариантах они берутся по допускам класса.":
    "Given runouts do not depend on the machine's class. The variants take them from the tolerances of the class."
  "диаметр отверстия передних подшипников": "bore of the front bearings"
  "диаметр отверстия задних подшипников": "bore of the rear bearings"
  "Биение {runout_nose=} не превышает допустимого: подшипники подходят.":
    "The runout {runout_nose=} is within that allowed: the bearings are suitable."
  "Биение {runout_nose=} больше допустимого. Нужны подшипники с меньшим биением или другая конструкция узла.":
    "The runout {runout_nose=} exceeds that allowed. The unit needs bearings with less runout, or another design."
  "биение не должно лежать на границе допуска": "the runout must not lie at its limit"
  "коэффициент запаса по биению": "margin factor on the runout"
  "В пособии не задано; берётся из норм точности станка.":
    "The manual gives none; it comes from the machine's accuracy standard."
  "даже класс 2 не даёт нужной точности": "even class 2 is not accurate enough"
  "у особо точного станка биение не больше, чем у станка любого другого класса":
    "a machine of the highest class has no more runout than one of any other"
  "Шпиндель установлен на двух опорах качения. Выбрать классы точности подшипников так, чтобы радиальное биение его переднего конца не превышало допустимого.":
    "A spindle runs on two rolling supports. Choose the accuracy classes of the bearings so that the radial runout of its nose is within that allowed."
  "Биения {runout_1} и {runout_2} принимайте равными допускам для выбранных классов подшипников.":
    "Take the runouts {runout_1} and {runout_2} equal to the tolerances of the chosen classes."
  "рекомендуемый класс передних подшипников": "recommended class of the front bearings"
  "Чем меньше номер класса, тем точнее подшипник. Выписываем самый грубый класс, допустимый в передней опоре":
    "The lower its class number, the finer a bearing. We note the coarsest class allowed in the front support"
  "рекомендуемый класс задних подшипников": "recommended class of the rear bearings"
  "Выписываем класс, рекомендуемый для задней опоры": "We note the class recommended for the rear support"
  "Допустимое биение переднего конца назначаем по классу станка":
    "The machine's class sets the allowed runout of the nose"
  "Допустимое биение берётся из учебной таблицы.": "The allowed runout comes from a table made for teaching."
  "классы подшипников в передней и задней опорах": "bearing classes in the front and rear supports"
  "Начинаем с рекомендуемых классов и повышаем их, пока биение не станет допустимым":
    "We start with the recommended classes and refine them until the runout is acceptable"
  "Классы подшипников берём не грубее рекомендуемых в табл. 2 пособия и повышаем, пока биение не станет допустимым":
    "We take classes no coarser than the manual's Table 2 recommends, and refine them until the runout is acceptable"
  "Биение переднего подшипника принимаем равным допуску его класса":
    "We take the runout of a front bearing equal to the tolerance of its class"
  "Биение принято равным допуску.": "The runout is taken equal to the tolerance."
  "Допуск биения переднего подшипника (заднего — так же, по его классу и диаметру)":
    "The runout tolerance of a front bearing (of a rear one likewise, by its class and bore)"
  "Так же принимаем биение заднего подшипника": "We take the runout of a rear bearing likewise"
  "Биения подшипников одной опоры случайны и отчасти гасят друг друга":
    "The runouts of the bearings in one support are random, and partly cancel"
  "Для передней опоры": "For the front support"
  "Так же поступаем со второй опорой": "We treat the other support likewise"
  "Для задней опоры": "For the rear support"
  "Находим расчётное биение переднего конца": "We find the design runout of the nose"
  "Для сравнения находим биение, считая каждую опору одним подшипником":
    "For comparison we find the runout with each support taken as one bearing"
  "При заданных биениях подшипников": "With the given runouts"
  "Для принятых классов": "For the chosen classes"
  "пояснение к формуле 10 пособия": "remark on equation 10"
  "В пособии этот случай описан только словами; в ответ он не входит.":
    "The manual describes this case only in words; it is not part of the answer."
  "допустимое биение указано на листе задания": "the task sheet states the allowed runout"
  "передний подшипник": "front bearing"
  "Подшипники типа 3182100 и моменты инерции сечений шпинделя":
    "Bearings of type 3182100, and second moments of area of the spindle"
  "В пособии такой таблицы нет. Размеры подшипников записаны моделью по памяти. Диаметр пролёта равен среднему из диаметров шеек, диаметр консоли — 1,1 передней шейки, отверстие — половине задней.":
    "The manual has no such table. The bearing sizes are model-derived, from memory. The span's diameter is the mean of the journals, the overhang's is 1.1 of the front journal, and the bore is half the rear one."
  "коэффициент податливости подшипников": "compliance factor of the bearings"
  "В переднюю опору ставим подшипник {spindle} с натягом {preload=}. Перемещение переднего конца не превышает допустимого {y_allow=}.":
    "The front support takes bearing {spindle} with a preload {preload=}. The deflection of the nose is within the allowed {y_allow=}."
  "перемещение не должно лежать на границе допуска": "the deflection must not lie at its limit"
  "жёсткость передней опоры и коэффициент податливости те же, что в прямом расчёте опоры":
    "the front support's stiffness and the compliance factor are those of the direct calculation"
  "Подобрать подшипники шпинделя по жёсткости узла и назначить их предварительный натяг.":
    "To select a spindle's bearings for the stiffness of the unit, and to set their preload."
  "Полый шпиндель установлен на двух двухрядных роликоподшипниках типа 3182100. Сила резания {P_cut} и сила {Q_gear} на приводной шестерне направлены одинаково. Подобрать наименьшие подшипники, при которых перемещение переднего конца не превышает {y_allow}, и найти натяг переднего подшипника при выбранном коэффициенте {K_delta}.":
    "A hollow spindle runs on two double-row roller bearings of type 3182100. The cutting force {P_cut} and the force {Q_gear} on the drive gear point the same way. Select the smallest bearings that keep the deflection of the nose within {y_allow}, and find the preload of the front bearing for the chosen factor {K_delta}."
  "Задание связывает два раздела пособия: жёсткость опор по формуле (5) входит в расчёт узла, а натяг находится по выбранному коэффициенту податливости. Пары подшипников и размеры шпинделя назначены проектом. Вопросы составлены по разделу о конструировании опор; своих вопросов в пособии нет.":
    "The assignment joins two sections of the manual: the support stiffness of equation (5) enters the calculation of the unit, and the preload follows from a chosen compliance factor. The pairs of bearings and the spindle sizes are this project's own. The questions follow the section on the design of supports; the manual has none."
  "Вопросы для самопроверки": "Questions for revision"
  "Зачем подшипники шпинделя ставят с предварительным натягом?": "Why are spindle bearings preloaded?"
  "Как создают натяг в подшипнике с коническим отверстием и зачем между ним и гайкой ставят кольцо?":
    "How is a bearing with a tapered bore preloaded, and why is a ring put between it and the nut?"
  "Почему радиально-упорные подшипники ставят парами и как регулируют их натяг?":
    "Why are angular-contact bearings mounted in pairs, and how is their preload adjusted?"
  "Как добиться, чтобы в одной опоре радиальную и осевую нагрузки воспринимали разные подшипники?":
    "How can the radial and axial loads in one support be made to fall on different bearings?"
  "Почему натяг таких подшипников лучше регулировать отдельными гайками?":
    "Why is the preload of such bearings better adjusted with separate nuts?"
  "Расчётная схема шпинделя": "Design scheme of the spindle"
  "нагрузка на переднюю опору": "load on the front support"
  "Из уравнения моментов относительно задней опоры находим нагрузку на переднюю":
    "Moments about the rear support give the load on the front one"
  "Реакции опор пособие считает известными.": "The manual takes the reactions as known."
  "Сближение колец двухрядного роликоподшипника пропорционально отношению нагрузки к диаметру, с коэффициентом":
    "The approach of the rings of a double-row roller bearing is proportional to the load over the bore, with the coefficient"
  "Подбор подшипников": "Selecting the bearings"
  "Перебираем подшипники, начиная с наименьшего": "We try the bearings, starting with the smallest"
  "разд. «Проверочный расчёт радиальной жёсткости шпиндельного узла»":
    "section “Checking the radial stiffness of a spindle unit”"
  "Смещения в подшипнике и в стыках пропорциональны нагрузке, и она сокращается. Жёсткость передней опоры":
    "The deflections of the bearing and its seats are proportional to the load, which cancels. The stiffness of the front support is"
  "формулы 1–5 пособия": "equations 1–5"
  "Жёсткость передней опоры (задней — так же, по её размерам)":
    "The stiffness of the front support (of the rear one likewise, from its sizes)"
  "Так же находим жёсткость задней опоры": "We find the stiffness of the rear support likewise"
  "Находим сближение колец переднего подшипника при нулевом зазоре":
    "We find the approach of the rings of the front bearing at zero clearance"
  "относительный натяг": "relative preload"
  "Выбранному коэффициенту податливости отвечает относительный натяг":
    "The chosen compliance factor corresponds to a relative preload"
  "Натяг берётся из расчётной таблицы вместо рис. 5.":
    "The preload comes from a computed table in place of Fig. 5."
  "Относительный натяг находим не по рис. 5, а по таблице":
    "We take the relative preload from the table, not from Fig. 5"
  "Относительный натяг при выбранном коэффициенте податливости":
    "Relative preload for a chosen compliance factor"
  "Рис. 5 не сохранился. Таблица рассчитана для подшипника с линейным контактом и жёсткими кольцами: K = π/(2ψ − sin 2ψ), e/δ = 2K·cos ψ, где ψ — половина угла нагруженной зоны, e — диаметральный зазор. С графиком пособия она не сверена.":
    "Fig. 5 is lost. The table is computed for a bearing with line contact and rigid rings: K = π/(2ψ − sin 2ψ), e/δ = 2K·cos ψ, where ψ is half the angle of the loaded zone and e is the diametral clearance. It has not been compared with the manual's chart."
  "натяг переднего подшипника": "preload of the front bearing"
  "Отсюда находим величину натяга": "Hence we find the preload"
  "пояснение к формуле 2 пособия": "remark on equation 2"
  "Подбор опор шпинделя по жёсткости": "Selecting spindle supports for stiffness"
  "формулы (1)–(9)": "equations (1)–(9)"
  "способ определения коэффициента податливости": "source of the compliance factor"
  "по графику": "the chart"
  "по таблице": "the table"
  "натяг должен быть заметным и не чрезмерным": "the preload must be noticeable and not excessive"
  "Двухрядные роликоподшипники типа 3182100": "Double-row roller bearings of type 3182100"
  "Размеры подшипников записаны моделью по памяти; сверьте их с каталогом.":
    "The bearing sizes are model-derived, from memory; check them against a catalogue."
  "все случаи сводятся к формуле (1)": "every case reduces to equation (1)"
  "при табличном коэффициенте силы на роликах уравновешивают нагрузку":
    "with the table's factor the roller forces balance the load"
  "Под нагрузкой {P} упруго сближаются кольца подшипника и обминаются его посадочные места.":
    "Under the load {P} the rings of the bearing approach each other elastically and indent their seats."
  "Опора шпинделя (без масштаба)": "A spindle support (not to scale)"
  "Находим коэффициент контактной податливости": "We find the contact compliance coefficient"
  "Для радиального шарикоподшипника": "For a radial ball bearing"
  "Для конического роликоподшипника": "For a tapered roller bearing"
  "Для двухрядного роликоподшипника": "For a double-row roller bearing"
  "Для однорядного подшипника с цилиндрическими роликами": "For a single-row cylindrical roller bearing"
  "Находим сближение колец подшипника без зазора и натяга":
    "We find the approach of the rings with no clearance or preload"
  "Берём отсчёт по номограмме": "We take the nomogram reading"
  "Для шариков при средней нагрузке": "For balls under a medium load"
  "Для шариков при очень малой нагрузке": "For balls under a very light load"
  "Для роликов при средней нагрузке оно пропорционально силе":
    "For rollers under a medium load it is proportional to the force"
  "Для роликов при очень малой нагрузке": "For rollers under a very light load"
  "Относим зазор или натяг к найденному сближению": "We divide the clearance or preload by this approach"
  "коэффициент податливости": "compliance factor"
  "Натяг вводит в работу больше роликов, а зазор — меньше. Это учитывает коэффициент податливости":
    "A preload brings more rollers into play, and a clearance fewer. The compliance factor allows for this"
  "Коэффициент берётся из расчётной таблицы вместо рис. 5.":
    "The factor comes from a computed table in place of Fig. 5."
  "Коэффициент податливости находим не по рис. 5, а по таблице; при натяге больше табличного берём её первую строку":
    "We take the compliance factor from the table, not from Fig. 5; for a preload beyond the table we take its first row"
  "Коэффициент податливости при зазоре или натяге": "Compliance factor under a clearance or preload"
  "Единице коэффициент податливости равен только без зазора и натяга, поэтому уточняем его":
    "The compliance factor is one only with no clearance or preload, so we refine it"
  "Коэффициент податливости уточняем по таблице": "We refine the compliance factor from the table"
  "Заданные {clearance=} и {K_read=} не согласуются между собой.":
    "The given {clearance=} and {K_read=} disagree."
  "Смещение и жёсткость ниже найдены по заданному {K_read}; уточните его по рис. 5.":
    "The deflection and stiffness below use the given {K_read}; check it against Fig. 5."
  "Находим упругое сближение тел качения и колец с учётом зазора или натяга":
    "We find the elastic approach of the rolling elements and rings, allowing for the clearance or preload"
  "разд. «Определение радиальной жёсткости опор»": "section “Radial stiffness of spindle supports”"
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
  "e_отн": "e_rel"
  "δ_гр": "δ_chart"
  "d_к": "d_g"
  "F_р": "F_rg"
  "К_1": "K_1"
  "К_2": "K_2"
  "К": "K"
  "Δ_доп": "Δ_tol"
  "№_л": "No"
