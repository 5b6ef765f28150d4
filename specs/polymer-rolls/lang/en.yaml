phrases:
  "Заданный режим осуществим на валках длиной {L=}.":
    "The required regime is feasible on rolls of length {L=}."
  "Для этого режима нужны валки длиной {L_work=}; имеющиеся валки коротки.":
    "This regime needs rolls of length {L_work=}; the available rolls are too short."
  "время вальцевания": "milling time"
  "контрольный расчёт (выполнен моделью независимо от спецификации), зазор близок к наибольшему":
    "control calculation (model-derived, independently of the spec), gap near its largest"
  "требуемая удельная мощность": "required specific power"
  "удельная мощность слишком мала": "specific power too low"
  "удельная мощность слишком велика": "specific power too high"
  "поверочный расчёт возвращает заданные удельную мощность и время":
    "the checking calculation returns the required specific power and time"
  "с уменьшением индекса течения максимум растёт и смещается к большим запасам (рис. 2.5)":
    "as the flow index falls, the maximum rises and moves to larger banks (Fig. 2.5)"
  "индекс течения": "flow index"
  "найден максимум, и с уменьшением зазора он снижается (рис. 2.6)":
    "the maximum is found, and it falls as the gap narrows (Fig. 2.6)"
  "рис. 2.5": "Fig. 2.5"
  "удельная мощность в кВт/кг": "specific power in kW/kg"
  "В формуле (2.29) мощность отнесена к объёму материала.":
    "Equation (2.29) gives the power per unit volume of stock."
  "в кВт/м³": "in kW/m³"
  "Подобрать запас материала и зазор вальцов непрерывного действия и найти их производительность.":
    "Choose the bank and the gap of a continuous mill and find its throughput."
  "Материал нужно обрабатывать в течение {t_mill} при удельной мощности {q_spec}. Для вальцов с валками радиусом {R} найти оптимальный запас, зазор, производительность, распорное усилие и мощность и проверить длину валков.":
    "The stock must be worked for a time {t_mill} at a specific power {q_spec}. For a mill with rolls of radius {R}, find the optimum bank, the gap, the throughput, the separating force and the power, and check the roll length."
  "Исходные данные в пособии не заданы и приняты для примера.":
    "The manual gives no data; these are chosen as an example."
  "радиус валка": "roll radius"
  "рабочая длина валка": "working length of the roll"
  "окружная скорость тихоходного валка": "surface speed of the slow roll"
  "коэффициент консистенции (напряжение при скорости сдвига 1 с⁻¹)":
    "consistency (the stress at a shear rate of 1 s⁻¹)"
  "Сечения валка": "Sections of the roll"
  "вход": "entry"
  "выход": "exit"
  "Схема межвалкового зазора (без масштаба)": "The nip (not to scale)"
  "средняя скорость валков": "mean roll speed"
  "Безразмерный градиент давления в зазоре с координатой выхода {a} задаём":
    "We define the dimensionless pressure gradient in a nip with exit coordinate {a}"
  "дополнение": "supplement"
  "Материал движется вдоль валка под действием перепада давления. В выражение для перепада входит функция":
    "A pressure fall drives the stock along the roll. The expression for that fall contains the function"
  "Осевой расход складываем из расходов через плоские щели. Первообразную этой суммы записываем":
    "The axial flow is a sum of flows through plane slits. We write the antiderivative of this sum"
  "Безразмерную осевую проводимость сечения находим":
    "We find the dimensionless axial conductance of a section"
  "Как и в пособии, осевой поток при любом индексе течения считаем ньютоновским.":
    "As in the manual, the axial flow is taken as Newtonian for every flow index."
  "Проводимость растёт не медленнее куба координаты входа. Чтобы интерполировать её точно, выделяем плавную часть":
    "The conductance grows at least as the cube of the entry coordinate. To interpolate it accurately, we separate its smooth part"
  "Длина участка валка, на котором координата входа меняется на единицу, пропорциональна весовой функции":
    "The length of roll over which the entry coordinate changes by one is proportional to the weight function"
  "Мощность в одном сечении пропорциональна интегралу, который находим":
    "The power in one section is proportional to an integral, which we find"
  "Материал заполняет зазор и покрывает один валок слоем («шубой»). Безразмерную площадь его сечения при отношении {r} радиуса валка к половине зазора находим":
    "The stock fills the nip and covers one roll as a blanket. With {r} the ratio of roll radius to half gap, we find the dimensionless area of its section"
  "Оптимальный запас и зазор": "Optimum bank and gap"
  "У выгрузки запас исчезает, и за нижний предел принимаем {c_low=}. Суммируем мощность по длине валка при координате входа {X} в месте загрузки":
    "The bank vanishes at the take-off, and we take {c_low=} as the lower limit. We sum the power along the roll for an entry coordinate {X} at the feed"
  "Так же суммируем объём материала": "We sum the volume of stock likewise"
  "Безразмерную удельную мощность находим": "We find the dimensionless specific power"
  "Удельная мощность в зависимости от запаса при разных индексах течения (r = 100)":
    "Specific power against the bank for several flow indices (r = 100)"
  "Удельная мощность в зависимости от запаса при разных зазорах ({n=})":
    "Specific power against the bank for several gaps ({n=})"
  "Средняя удельная мощность наибольшая тогда, когда она равна удельной мощности в месте загрузки. Для каждого запаса находим половину зазора, при которой в этом месте достигается нужное значение":
    "The mean specific power is greatest when it equals the specific power at the feed. For each bank we find the half gap at which the feed section reaches the required value"
  "оптимальная координата входа": "optimum entry coordinate"
  "заданная удельная мощность недостижима при отношении радиуса валка к половине зазора от 20 до 1000":
    "the required specific power cannot be reached with a ratio of roll radius to half gap between 20 and 1000"
  "половина рабочего зазора": "half the working gap"
  "Этому запасу отвечает половина рабочего зазора": "Half the working gap for this bank is"
  "относительный радиус валка": "relative roll radius"
  "Находим отношение радиуса валка к половине зазора": "We find the ratio of roll radius to half gap"
  "наибольшая безразмерная удельная мощность": "greatest dimensionless specific power"
  "Наибольшее значение безразмерной удельной мощности находим":
    "We find the greatest dimensionless specific power"
  "достижимое значение": "attainable"
  "требуемое значение": "required"
  "Выбор рабочего зазора": "Choosing the working gap"
  "масштаб длины": "length scale"
  "Производительность": "Throughput"
  "производительность": "throughput"
  "Производительность, при которой материал находится на валках заданное время, находим":
    "We find the throughput at which the stock stays on the rolls for the required time"
  "безразмерный комплекс Q*Z": "dimensionless group Q*Z"
  "Безразмерный комплекс Q*Z находим": "We find the dimensionless group Q*Z"
  "требуемая длина валка": "required roll length"
  "Длину, на которой запас при такой производительности исчезает, находим":
    "We find the length over which the bank vanishes at this throughput"
  "Время вальцевания и исчезающий у выгрузки запас уже определяют длину, поэтому её не задаём, а проверяем.":
    "The milling time and a bank that vanishes at the take-off already fix the length, so it is checked and not prescribed."
  "длина валка": "roll length"
  "Сравниваем её с длиной валка": "We compare it with the roll length"
  "Длина валка достаточна.": "The roll is long enough."
  "Длина валка недостаточна.": "The roll is too short."
  "приближённая производительность": "approximate throughput"
  "Считая запас по всей длине валка таким же, как у загрузки, оцениваем производительность":
    "Taking the bank along the whole roll to be as large as at the feed, we estimate the throughput"
  "Множитель в формуле (2.36), имеющий размерность длины, принят равным длине валка.":
    "The factor with the dimension of length in equation (2.36) is taken as the roll length."
  "характерная скорость сдвига": "characteristic shear rate"
  "Усилие и мощность": "Force and power"
  "Множитель с фрикцией в формулах (2.17) и (2.26) учтён заменой скорости валка средней скоростью.":
    "The friction-ratio factor in equations (2.17) and (2.26) is represented by using the mean roll speed."
  "характерное напряжение сдвига": "characteristic shear stress"
  "Материал подчиняется степенному закону. Напряжение при этой скорости сдвига находим":
    "The stock obeys a power law. We find the stress at this shear rate"
  "Распорное усилие в одном сечении пропорционально интегралу, который находим":
    "The separating force in one section is proportional to an integral, which we find"
  "интеграл усилия": "force integral"
  "Суммируем усилие по длине валка": "We sum the force along the roll"
  "распорное усилие": "separating force"
  "Распорное усилие на занятой материалом длине находим":
    "We find the separating force on the length that the stock occupies"
  "технологическая мощность": "process power"
  "Технологическую мощность находим": "We find the process power"
  "Расчёт основных параметров непрерывного процесса": "Main parameters of continuous milling"
  "цапфа должна быть тоньше бочки": "the journal must be thinner than the barrel"
  "половина наименьшего зазора": "half the minimum gap"
  "координата расчётного сечения": "coordinate of the chosen section"
  "относительная ордината расчётной точки": "relative ordinate of the chosen point"
  "контрольный расчёт (выполнен моделью независимо от спецификации), запас у выгрузки":
    "control calculation (model-derived, independently of the spec), a bank at the take-off"
  "координата входа в месте загрузки": "entry coordinate at the feed"
  "координата входа в месте выгрузки": "entry coordinate at the take-off"
  "запас не убывает": "the bank does not shrink"
  "производительность не зависит от консистенции и обратно пропорциональна длине валка":
    "the throughput does not depend on the consistency and is inversely proportional to the roll length"
  "при почти постоянном запасе усилие такое же, как при периодическом вальцевании":
    "with a nearly constant bank the force is that of batch milling"
  "комплекс Q*Z растёт с уменьшением индекса течения (рис. 2.4)":
    "the group Q*Z rises as the flow index falls (Fig. 2.4)"
  "осевые скорости в сумме дают производительность": "the axial velocities add up to the throughput"
  "3Xк² + 3": "3X_out² + 3"
  "Так получается при дифференцировании постоянной C; верная запись есть в формуле (2.14).":
    "This follows from differentiating the constant C; equation (2.14) has the right form."
  "3Xк² + 5": "3X_out² + 5"
  "(2.6) и следующие": "(2.6) and later"
  "коэффициенты 0,143; 3,4; 3,34; 0,86; 1,4": "coefficients 0.143; 3.4; 3.34; 0.86; 1.4"
  "Взяты точные значения. Четыре коэффициента лишь округлены, а 3,34 напечатано вместо 3,31.":
    "The exact values are used. Four coefficients are merely rounded, but 3.34 is printed for 3.31."
  "Найти производительность, распорное усилие и мощность вальцов непрерывного действия.":
    "Find the throughput, separating force and power of a continuous mill."
  "диаметр цапфы валка": "journal diameter"
  "коэффициент трения в подшипниках": "coefficient of friction in the bearings"
  "координата выхода в месте загрузки": "exit coordinate at the feed"
  "Координату выхода в месте загрузки находим": "We find the exit coordinate at the feed"
  "нижний предел интегрирования": "lower limit of integration"
  "Интегрировать будем по координате входа. Участок с исчезающе малым запасом ничего не добавляет к интегралам, поэтому нижний предел принимаем равным":
    "We integrate over the entry coordinate. The stretch with a vanishing bank adds nothing to the integrals, so we take the lower limit as"
  "Интегрируя от выгрузки до загрузки, находим безразмерный комплекс Q*Z":
    "Integrating from the take-off to the feed, we find the dimensionless group Q*Z"
  "Объёмную производительность находим": "We find the volume throughput"
  "Координата выхода вдоль валка, от загрузки к выгрузке, при разных индексах течения":
    "Exit coordinate along the roll, from feed to take-off, for several flow indices"
  "комплекс Q*Z": "group Q*Z"
  "Осевой перепад давления в месте загрузки пропорционален функции, которую находим":
    "The axial pressure fall at the feed is proportional to a function, which we find"
  "Ординату {eta} относим к половине зазора. Осевую скорость в любой точке сечения находим":
    "The ordinate {eta} is relative to the half gap. We find the axial velocity at any point of the section"
  "осевая скорость в расчётной точке": "axial velocity at the chosen point"
  "Осевую скорость в расчётной точке находим": "We find the axial velocity at the chosen point"
  "Сечение {X_probe=} лежит вне области деформации, поэтому величины в нём не определяем.":
    "The section {X_probe=} lies outside the deformation zone, so no values are found in it."
  "Осевая скорость материала в месте загрузки": "Axial velocity of the stock at the feed"
  "Распорное усилие находим": "We find the separating force"
  "интеграл мощности": "power integral"
  "Суммируем мощность по длине валка": "We sum the power along the roll"
  "потери в подшипниках": "bearing losses"
  "Потери на трение в подшипниках обоих валков находим":
    "We find the friction losses in the bearings of both rolls"
  "Множители формулы (2.27) восстановлены по трению цапф двух валков.":
    "The factors of equation (2.27) are restored from the journal friction of two rolls."
  "Мощность двигателя находим с учётом потерь в приводе":
    "We find the motor power, allowing for losses in the drive"
  "Интенсивность обработки": "Intensity of working"
  "интеграл объёма": "volume integral"
  "Суммируем площадь по длине валка": "We sum the area along the roll"
  "объём материала на валках": "volume of stock on the rolls"
  "Объём материала на валках находим": "We find the volume of stock on the rolls"
  "Среднее время вальцевания находим": "We find the mean milling time"
  "удельная мощность": "specific power"
  "Интенсивность обработки оцениваем мощностью на единицу объёма":
    "The power per unit volume measures the intensity of working"
  "запас материала должен убывать от загрузки к выгрузке":
    "the bank must shrink from the feed to the take-off"
  "Непрерывный процесс вальцевания": "Continuous milling"
  "распечатка программы 3": "printout of program 3"
  "прил. Б, программа 3": "App. B, program 3"
  "распечатка программы 4": "printout of program 4"
  "прил. Б, программа 4": "App. B, program 4"
  "коэффициент консистенции при опорной температуре (напряжение при скорости сдвига 1 с⁻¹)":
    "consistency at the reference temperature (the stress at a shear rate of 1 s⁻¹)"
  "температурный коэффициент": "temperature coefficient"
  "температура валков": "roll temperature"
  "Программа считает с одинарной точностью, и седьмая цифра неверна.":
    "The program works in single precision, and the seventh digit is wrong."
  "вход ближе выхода": "the entry is nearer than the exit"
  "координата сечения входа": "entry coordinate"
  "при n = 1 мощность диссипации равна мощности валков при несимметричном вальцевании":
    "at n = 1 the dissipated power equals the roll power in asymmetric milling"
  "координата сечения выхода": "exit coordinate"
  "мощности пропорциональны коэффициенту консистенции и скорости в степени n + 1":
    "the powers are proportional to the consistency and to the speed to the power n + 1"
  "прил. Б, программы 3 и 4, строки 54 и 55": "App. B, programs 3 and 4, lines 54 and 55"
  "переменная V, которой не присвоено значение": "a variable V that is never set"
  "По блоку 4 скорость сдвига зависит от координаты, а программа везде вычисляет её при ρ = 0.":
    "By block 4 the shear rate depends on the coordinate, but the program computes it at ρ = 0 everywhere."
  "аргумент R": "the argument R"
  "прил. Б, программы 3 и 4, строка 130": "App. B, programs 3 and 4, line 130"
  "N — индекс течения, а не число отрезков, поэтому вес последнего узла оказывается удвоенным.":
    "N is the flow index and not the number of intervals, so the weight of the last node is doubled."
  "прил. Б, программы 3 и 4, строка 240": "App. B, programs 3 and 4, line 240"
  "сумма не умножается на шаг HX": "the sum is not multiplied by the step HX"
  "Этого требует блок 22. Напечатанные мощности получаются только при всех трёх описках вместе.":
    "Block 22 requires it. The printed powers are reproduced only with all three slips together."
  "сумма умножается на HX": "the sum is multiplied by HX"
  "прил. Б, программы 3 и 4, строка 30": "App. B, programs 3 and 4, line 30"
  "допуск E = 100": "tolerance E = 100"
  "Допуск больше самого интеграла, поэтому сетка 3×3 ни разу не сгущается.":
    "The tolerance exceeds the integral itself, so the 3×3 grid is never refined."
  "малый допуск": "a small tolerance"
  "прил. Б, программы 3 и 4, строка 70": "App. B, programs 3 and 4, line 70"
  "При n = 1 напечатанный коэффициент даёт мощность, в 8 раз большую, чем формула (1.30).":
    "At n = 1 the printed prefactor gives 8 times the power of equation (1.30)."
  "β = 27, тогда как в остальных программах β = 2,7": "β = 27, where the other programs have β = 2.7"
  "Вероятно, это описка, но распечатка получена именно при β = 27, и в примере это значение сохранено.":
    "It is probably a slip, but the printout was made with β = 27, and the example keeps that value."
  "Найти мощность, рассеиваемую в зазоре, и сравнить её с результатом программ 3 и 4.":
    "Find the power dissipated in the nip and compare it with the result of programs 3 and 4."
  "Вальцы с фрикцией {f} перерабатывают материал с индексом течения {n} при температуре валков {T_roll}. Найти мощность диссипации между сечениями входа и выхода точным интегрированием и по алгоритму программы.":
    "A mill with friction ratio {f} works a stock of flow index {n} at a roll temperature {T_roll}. Find the power dissipated between the entry and the exit, by exact integration and by the program's algorithm."
  "опорная температура": "reference temperature"
  "Исходные зависимости": "Basic relations"
  "С нагревом материал размягчается. Коэффициент консистенции зависит от температуры валка":
    "The stock softens as it warms. Its consistency depends on the roll temperature"
  "прил. А": "App. A"
  "коэффициент консистенции": "consistency"
  "Находим его при заданной температуре": "We find it at the given temperature"
  "прил. Б": "App. B"
  "прил. Б, блок 4": "App. B, block 4"
  "интеграл диссипации": "dissipation integral"
  "Точное интегрирование": "Exact integration"
  "Мощность в единице объёма пропорциональна скорости сдвига в степени {n} + 1. Интегрируем её по зазору":
    "The power per unit volume is proportional to the shear rate to the power {n} + 1. We integrate it over the nip"
  "коэффициент перед интегралом": "prefactor of the integral"
  "Коэффициент перед интегралом находим так, как он записан в программе":
    "We find the prefactor of the integral as the program has it"
  "прил. Б, блок 3": "App. B, block 3"
  "мощность по формуле пособия": "power by the manual's formula"
  "прил. Б, блок 22": "App. B, block 22"
  "мощность диссипации": "dissipated power"
  "Коэффициент пособия завышен: скорость сдвига вдвое меньше принятой в нём, а множитель 2 лишний, так как интеграл уже взят по всей высоте зазора. Исправив его, находим действительную мощность":
    "The manual's prefactor is too large: the shear rate is half what it assumes, and the factor 2 is not needed, as the integral already covers the whole gap. Correcting it, we find the true power"
  "сумма по длине зазора": "sum along the nip"
  "Результат программы": "The program's result"
  "Программа берёт сетку 3×3 и не сгущает её. Из-за описки скорость сдвига во всех узлах вычисляется при ρ = 0, и двойная сумма распадается на два множителя. В первом из них вес последнего узла ошибочно удвоен":
    "The program takes a 3×3 grid and never refines it. Through a slip the shear rate at every node is computed at ρ = 0, and the double sum splits into two factors. In the first, the weight of the last node is wrongly doubled"
  "сумма по высоте зазора": "sum across the gap"
  "Второй множитель — сумма по высоте зазора": "The second factor is the sum across the gap"
  "мощность по программе": "power by the program"
  "На шаг по длине зазора сумма в программе не умножается. Получаем мощность, которую она печатает":
    "The program does not multiply the sum by the step along the nip. We obtain the power that it prints"
  "отношение результата программы к действительной мощности":
    "ratio of the program's result to the true power"
  "Сравниваем её с действительной мощностью": "We compare it with the true power"
  "частота вращения тихоходного валка": "speed of the slow roll"
  "Влияние скорости и температуры": "Effect of speed and temperature"
  "Частоту вращения тихоходного валка находим с тем же округлённым множителем, что и в программах":
    "We find the speed of the slow roll with the same rounded factor as the programs use"
  "Мощность в зависимости от частоты вращения тихоходного валка (программа 3)":
    "Power against the speed of the slow roll (program 3)"
  "Мощность в зависимости от температуры валков (программа 4)":
    "Power against roll temperature (program 4)"
  "координата входа должна быть больше координаты выхода":
    "the entry coordinate must exceed the exit coordinate"
  "Мощность диссипации при вальцевании": "Power dissipated in milling"
  "Приложение Б, программы 3 и 4": "Appendix B, programs 3 and 4"
  "Момент на тихоходном валке отрицателен: материал увлекает этот валок, а привод его тормозит.":
    "The torque on the slow roll is negative: the stock drags this roll along and the drive brakes it."
  "контрольный расчёт (выполнен моделью независимо от спецификации), валок тормозится":
    "control calculation (model-derived, independently of the spec), the roll is braked"
  "контрольный расчёт (выполнен моделью независимо от спецификации), фрикции нет":
    "control calculation (model-derived, independently of the spec), equal roll speeds"
  "сечения входа не существует": "there is no entry section"
  "без фрикции получается симметричное вальцевание": "equal roll speeds give symmetric milling"
  "при n = 1 давление такое же, как у ньютоновской жидкости при средней скорости валков":
    "at n = 1 the pressure is that of a Newtonian fluid at the mean roll speed"
  "мощность валков равна мощности, рассеянной в объёме материала":
    "the roll power equals the power dissipated in the volume of stock"
  "все слагаемые многочленов положительны; усилие в килоньютонах":
    "every term of the polynomials is positive; the force is in kilonewtons"
  "Без фрикции, при Xн = 3,74 и n от 0,125 до 1, формула (1.48) даёт в 1,9–13 раз больше, чем (1.39), а (1.49) — в 5–38 раз больше, чем (1.42). Вероятно, неверны знаки или множители, но обосновать исправление не удалось. Формулы оставлены для сравнения и считаются в единицах СИ.":
    "At equal roll speeds, an entry coordinate of 3.74 and n from 0.125 to 1, equation (1.48) gives 1.9 to 13 times (1.39), and (1.49) gives 5 to 38 times (1.42). Signs or factors are probably wrong, but no correction could be justified. The formulas are kept for comparison and evaluated in SI units."
  "Найти распорное усилие, моменты на валках и мощность привода при вальцевании с фрикцией.":
    "Find the separating force, roll torques and drive power in milling at unequal roll speeds."
  "Тихоходный валок движется со скоростью {U}, быстроходный — в {f} раза быстрее. Материал с индексом течения {n} отрывается от валков в сечении {X_out}. Найти распорное усилие, моменты на валках и мощность привода.":
    "The slow roll moves at a speed {U} and the fast roll {f} times as fast. A stock of flow index {n} leaves the rolls at the section {X_out}. Find the separating force, the roll torques and the drive power."
  "Примера в этом разделе пособия нет; исходные данные взяты близкими к данным программы 1.":
    "This section of the manual has no example; the data are chosen close to those of program 1."
  "Напряжения в сечении": "Stresses in a section"
  "Напряжения будем выражать в долях характерного напряжения, которое находим":
    "Stresses will be fractions of a characteristic stress, which we find"
  "показатель степени": "exponent"
  "Из условий прилипания (1.44) получаем безразмерный сдвиг, вызванный разностью скоростей валков":
    "The no-slip conditions (1.44) give the dimensionless shear due to the difference in roll speeds"
  "Из постоянства расхода получаем безразмерный поток, вызванный перепадом давления":
    "A constant flow rate gives the dimensionless flow due to the pressure gradient"
  "Напряжение меняется по высоте зазора линейно и равно нулю на относительном расстоянии {e} от его середины. Разность скоростей валков пропорциональна интегралу скорости сдвига":
    "The stress varies linearly across the gap and is zero at a relative distance {e} from its middle. The difference in roll speeds is proportional to the integral of the shear rate"
  "Поток от перепада давления пропорционален первому моменту скорости сдвига":
    "The pressure-driven flow is proportional to the first moment of the shear rate"
  "Вместо формул (1.45)–(1.47) та же задача, система (1.35) с условиями (1.44), решена точно.":
    "In place of equations (1.45)–(1.47), the same problem, system (1.35) with conditions (1.44), is solved exactly."
  "Находим расстояние от середины зазора до линии нулевых напряжений":
    "We find the distance from the middle of the gap to the line of zero stress"
  "течение симметрично": "the flow is symmetric"
  "эта линия смещена": "this line is off centre"
  "Находим часть напряжения на валке, вызванную перепадом давления. У вершины эпюры и у выхода, где течение близко к простому сдвигу, берём предельное выражение":
    "We find the part of the stress on a roll that is due to the pressure gradient. Near the pressure peak and the exit, where the flow is nearly simple shear, we use the limiting form"
  "Так же находим напряжение посередине зазора, вызванное фрикцией":
    "Likewise we find the stress in the middle of the gap, which is due to the difference in speeds"
  "Давление и распорное усилие": "Pressure and separating force"
  "Безразмерный градиент давления находим": "We find the dimensionless pressure gradient"
  "интеграл давления": "pressure integral"
  "Находим безразмерное падение давления от вершины эпюры до выхода":
    "We find the dimensionless fall in pressure from the peak to the exit"
  "наибольшее давление": "peak pressure"
  "Ему пропорционально наибольшее давление": "The peak pressure is proportional to it"
  "при такой координате выхода давление не возвращается к нулю; её нужно уменьшить":
    "with this exit coordinate the pressure does not return to zero; reduce it"
  "быстроходный валок": "fast roll"
  "тихоходный валок": "slow roll"
  "Давление и напряжения сдвига на валках вдоль зазора":
    "Pressure and shear stresses on the rolls along the nip"
  "Интеграл давления по зазору берём по частям": "We integrate the pressure over the nip by parts"
  "Распорное усилие одинаково для обоих валков": "The separating force is the same on both rolls"
  "интеграл напряжения от перепада давления": "integral of the stress due to the pressure gradient"
  "Моменты и мощность": "Torques and power"
  "Суммируем по поверхности валка напряжение от перепада давления":
    "We sum the stress due to the pressure gradient over the roll surface"
  "интеграл напряжения от фрикции": "integral of the stress due to the difference in speeds"
  "Так же суммируем напряжение от фрикции": "We sum the stress due to the difference in speeds likewise"
  "момент на быстроходном валке": "torque on the fast roll"
  "На быстроходном валке оба напряжения складываются": "On the fast roll the two stresses add"
  "момент на тихоходном валке": "torque on the slow roll"
  "Тихоходный валок увлекается материалом, поэтому на нём напряжения вычитаются":
    "The stock drags the slow roll along, so on it the stresses subtract"
  "Технологическая мощность равна сумме мощностей двух валков":
    "The process power is the sum of the powers of the two rolls"
  "Мощность привода находим с учётом потерь в нём": "We find the drive power, allowing for its losses"
  "распорное усилие по формуле (1.48)": "separating force by equation (1.48)"
  "Приближённые формулы пособия": "The manual's approximate formulas"
  "Для сравнения находим распорное усилие": "For comparison we find the separating force"
  "мощность привода по формуле (1.49)": "drive power by equation (1.49)"
  "Мощность привода находим": "We find the drive power"
  "Несимметричное вальцевание": "Asymmetric milling"
  "Избытка тепла нет, охлаждать валки не нужно.": "There is no excess heat, and the rolls need no cooling."
  "Чтобы сохранить заданную температуру, валки придётся обогревать.":
    "To keep the given temperature, the rolls will have to be heated."
  "Валки не успевают отводить тепло. Нужно увеличить скорость воды или понизить её температуру.":
    "The rolls cannot remove the heat fast enough. Raise the speed of the water or lower its temperature."
  "Вода нагревается более чем на рекомендуемые 7 К; её расход следует увеличить.":
    "The water warms by more than the recommended 7 K; its flow should be increased."
  "валки должны нуждаться в охлаждении": "the rolls must need cooling"
  "вода должна нагреваться не более чем на 7 К": "the water must warm by at most 7 K"
  "температура материала на валках": "temperature of the stock on the rolls"
  "число охлаждаемых валков": "number of cooled rolls"
  "контрольный расчёт (выполнен моделью независимо от спецификации), бочка коротка":
    "control calculation (model-derived, independently of the spec), barrel too short"
  "средняя потребляемая мощность": "mean power drawn"
  "коэффициент теплоотдачи к воде": "heat-transfer coefficient to the water"
  "контрольный расчёт (выполнен моделью независимо от спецификации), нужен обогрев":
    "control calculation (model-derived, independently of the spec), heating needed"
  "вода не нагревается": "the water does not warm"
  "температура воды на выходе": "water outlet temperature"
  "полость больше валка": "the bore is larger than the roll"
  "диаметр полости валка": "bore diameter of the roll"
  "баланс (1.58) сходится": "the balance (1.58) closes"
  "запас по длине равен запасу по разности температур":
    "the margin in length equals the margin in temperature difference"
  "теплопередача растёт с теплоотдачей к воде":
    "the overall heat transfer rises with the heat transfer to the water"
  "Найти расход охлаждающей воды и проверить, достаточна ли длина валков для отвода тепла.":
    "Find the flow of cooling water and check that the rolls are long enough to remove the heat."
  "Вальцы потребляют среднюю мощность {N_motor} и перерабатывают материал с расходом {G_mat}. Составить тепловой баланс, найти расход и скорость охлаждающей воды и проверить длину бочки валков.":
    "A mill draws a mean power {N_motor} and works stock at a rate {G_mat}. Draw up the heat balance, find the flow and speed of the cooling water, and check the barrel length."
  "Исходные данные, в том числе коэффициенты теплоотдачи, в пособии не заданы и приняты для примера.":
    "The manual gives no data, not even the heat-transfer coefficients; these are chosen as an example."
  "расход материала": "flow of stock"
  "удельная теплоёмкость материала": "specific heat of the stock"
  "начальная температура материала": "initial temperature of the stock"
  "конечная температура материала": "final temperature of the stock"
  "температура воздуха": "air temperature"
  "коэффициент теплоотдачи к воздуху": "heat-transfer coefficient to the air"
  "степень черноты валков": "emissivity of the rolls"
  "диаметр валка": "roll diameter"
  "теплопроводность валка": "thermal conductivity of the roll"
  "температура воды на входе": "water inlet temperature"
  "удельная теплоёмкость воды": "specific heat of water"
  "плотность воды": "density of water"
  "проходное сечение для воды в одном валке": "area of the water passage in one roll"
  "тепловыделение в материале": "heat released in the stock"
  "Тепловой баланс": "Heat balance"
  "Мощность, дошедшая до валков, превращается в тепло. Тепловыделение находим":
    "The power that reaches the rolls turns into heat. We find the heat released"
  "удельный поток тепла от конвекции": "convective heat flux"
  "Температуру поверхности валков принимаем равной температуре материала. Находим поток тепла от конвекции":
    "We take the roll surface to be at the temperature of the stock, and find the convective heat flux"
  "удельный поток тепла от излучения": "radiative heat flux"
  "Как и в пособии, встречное излучение стен не учитываем, что несколько завышает потери.":
    "As in the manual, radiation back from the walls is ignored, which somewhat overstates the losses."
  "поверхность валков": "surface area of the rolls"
  "потери тепла": "heat losses"
  "Потери в окружающую среду находим": "We find the losses to the surroundings"
  "тепло на нагрев материала": "heat taken up by the stock"
  "избыток тепла": "excess heat"
  "нужно ли охлаждение": "whether cooling is needed"
  "отводимое водой тепло": "heat removed by the water"
  "Охлаждающая вода": "Cooling water"
  "Находим тепло, которое должна отвести вода": "We find the heat that the water must remove"
  "валки нужно охлаждать": "the rolls must be cooled"
  "охлаждение не требуется": "no cooling is needed"
  "нагрев воды": "temperature rise of the water"
  "расход воды": "flow of water"
  "Расход воды находим": "We find the flow of water"
  "скорость воды": "speed of the water"
  "Вода делится между валками поровну. Находим её скорость":
    "The water is shared equally between the rolls. We find its speed"
  "коэффициент теплопередачи": "overall heat-transfer coefficient"
  "Теплопередача через стенку валка": "Heat transfer through the roll wall"
  "Коэффициент теплопередачи на единицу длины цилиндрической стенки находим":
    "We find the overall heat-transfer coefficient per unit length of the cylindrical wall"
  "средняя разность температур": "mean temperature difference"
  "Среднюю разность температур материала и воды находим":
    "We find the mean temperature difference between the stock and the water"
  "требуемая разность температур": "required temperature difference"
  "Разность температур, нужную для отвода тепла через все валки, находим":
    "We find the temperature difference needed to remove the heat through all the rolls"
  "требуемая длина бочки": "required barrel length"
  "Длину бочки, нужную при имеющейся разности температур, находим":
    "We find the barrel length needed at the available temperature difference"
  "Длина бочки достаточна для отвода тепла.": "The barrel is long enough to remove the heat."
  "Длина бочки недостаточна, теплообмен нужно усилить.":
    "The barrel is too short; the heat transfer must be improved."
  "полость должна быть меньше диаметра валка": "the bore must be smaller than the roll diameter"
  "охлаждающая вода должна нагреваться в валках": "the cooling water must warm up in the rolls"
  "вода должна быть холоднее материала на валках": "the water must be colder than the stock on the rolls"
  "Тепловой баланс вальцов": "Heat balance of a mill"
  "Упрощённая теория даёт {P_max_simple=} и {F_simple=}.":
    "The simple theory gives {P_max_simple=} and {F_simple=}."
  "контрольный расчёт (выполнен моделью независимо от спецификации), малый запас":
    "control calculation (model-derived, independently of the spec), small bank"
  "формула (1.26) равна интегралу давления": "equation (1.26) equals the integral of the pressure"
  "в наименьшем зазоре давление вдвое ниже наибольшего": "at the minimum gap the pressure is half its peak"
  "координата входа растёт с координатой выхода": "the entry coordinate rises with the exit coordinate"
  "формула (2.7) ошибается не более чем на 21 %": "equation (2.7) errs by at most 21 %"
  "(1 − X²)² в знаменателе и arctg Xк": "(1 − X²)² in the denominator, and arctan X_out"
  "Только тогда производная давления равна (1.22). Верная запись есть в формуле (2.1).":
    "Only then is the derivative of the pressure equal to (1.22). Equation (2.1) has the right form."
  "(1 + X²)² и arctg X": "(1 + X²)² and arctan X"
  "постоянная C заменена на 5Xк³": "the constant C is replaced by 5X_out³"
  "Приближение оговорено в тексте, но оно меняет распорное усилие на величину от −5 до +9 %.":
    "The text states this approximation, but it shifts the separating force by −5 to +9 %."
  "точное значение C": "the exact value of C"
  "множитель (1 + Xк²); множителя 1/2 не видно": "a factor (1 + X_out²); no factor 1/2 is visible"
  "Так получается при вычислении интеграла (1.29); ср. формулы (2.19) и (2.20).":
    "This follows from the integral (1.29); compare equations (2.19) and (2.20)."
  "(1 − Xк²) и множитель 1/2": "(1 − X_out²) and a factor 1/2"
  "§1.2, после формулы (1.33)": "§1.2, after equation (1.33)"
  "наибольшее давление по формуле (1.32) составляет около 0,75 давления по Гаскеллу":
    "the peak pressure by equation (1.32) is about 0.75 of Gaskell's"
  "Это отношение даёт расчёт по обеим формулам. При малом запасе оно больше единицы.":
    "Evaluating both formulas gives this ratio. For a small bank it exceeds one."
  "около 0,85 при наибольшем запасе материала": "about 0.85 for the largest bank"
  "Найти давление в зазоре, распорное усилие и мощность по решению Гаскелла и сравнить их с упрощённой теорией.":
    "Find the pressure in the nip, the separating force and the power by Gaskell's solution, and compare them with the simple theory."
  "окружная скорость валков": "surface speed of the rolls"
  "вязкость материала": "viscosity of the stock"
  "Область деформации": "Deformation zone"
  "толщина листа": "sheet thickness"
  "Материал выходит со скоростью валков, поэтому толщина листа равна зазору в сечении выхода. Находим её":
    "The stock leaves at the speed of the rolls, so the sheet is as thick as the gap at the exit. We find its thickness"
  "Интегрируя градиент давления (1.22) в зазоре с координатой выхода {a}, получаем функцию":
    "Integrating the pressure gradient (1.22) in a nip with exit coordinate {a} gives the function"
  "постоянная интегрирования": "constant of integration"
  "Постоянную интегрирования выбираем так, чтобы давление на выходе было равно нулю":
    "We choose the constant of integration so that the pressure at the exit is zero"
  "при такой координате выхода давление не возвращается к нулю; она должна быть меньше 0,475":
    "with this exit coordinate the pressure does not return to zero; it must be less than 0.475"
  "приближённая координата входа": "approximate entry coordinate"
  "Для сравнения находим ту же координату приближённо": "For comparison we estimate the same coordinate"
  "точное решение": "exact solution"
  "формула (2.7)": "equation (2.7)"
  "Зависимость координаты входа от координаты выхода": "Entry coordinate against exit coordinate"
  "масштаб давления": "pressure scale"
  "Давление": "Pressure"
  "Вычисляем множитель, который задаёт масштаб давления":
    "We compute the factor that sets the scale of the pressure"
  "Давление в любом сечении находим": "We find the pressure in any section"
  "Давление наибольшее там, где зазор равен зазору на выходе. Находим его":
    "The pressure peaks where the gap equals the gap at the exit. We find the peak"
  "давление в расчётном сечении": "pressure in the chosen section"
  "Давление в расчётном сечении находим": "We find the pressure in the chosen section"
  "Давление вдоль зазора": "Pressure along the nip"
  "Интегрируя давление от входа до выхода, находим распорное усилие":
    "Integrating the pressure from entry to exit, we find the separating force"
  "Формула (1.26) приведена к короткому виду с точным значением постоянной {C}.":
    "Equation (1.26) is reduced to a short form with the exact value of the constant {C}."
  "безразмерный момент": "dimensionless torque"
  "Интеграл напряжения сдвига по поверхности валка находим":
    "We find the integral of the shear stress over the roll surface"
  "момент на валке": "torque on a roll"
  "Крутящий момент на одном валке находим": "We find the torque on one roll"
  "Технологическую мощность двух валков находим": "We find the process power of the two rolls"
  "наименьший зазор": "minimum gap"
  "Упрощённая теория": "Simple theory"
  "зазор на входе": "gap at the entry"
  "Зазор в сечении входа находим": "We find the gap at the entry"
  "зазор в сечении наибольшего давления": "gap at the pressure peak"
  "наибольшее давление по упрощённой теории": "peak pressure by the simple theory"
  "Наибольшее давление находим": "We find the peak pressure"
  "распорное усилие по упрощённой теории": "separating force by the simple theory"
  "Симметричное вальцевание ньютоновской жидкости": "Symmetric milling of a Newtonian fluid"
  "Погрешность изотермического расчёта составляет {error_F=} по усилию и {error_N=} по мощности.":
    "The isothermal calculation errs by {error_F=} in force and {error_N=} in power."
  "у входа материал течёт назад": "the stock flows backwards at the entry"
  "если вязкость не зависит от температуры, решение совпадает с изотермическим":
    "if the viscosity does not depend on temperature, the solution is the isothermal one"
  "температурный коэффициент вязкости": "temperature coefficient of viscosity"
  "вся мощность уходит с листом и в валки, а разогрев снижает усилие":
    "all the power leaves with the sheet or passes to the rolls, and heating lowers the force"
  "температура материала на входе": "temperature of the stock at the entry"
  "в уравнении энергии учтён перенос тепла только вдоль зазора":
    "the energy equation has convection only along the nip"
  "Зазор сужается, и без этого слагаемого тепловой баланс не сходится.":
    "The gap narrows, and without this term the heat balance does not close."
  "добавлен перенос поперёк зазора, vy·∂T/∂y": "convection across the gap, vy·∂T/∂y, is added"
  "Найти разогрев материала в зазоре и оценить, насколько он снижает распорное усилие и мощность.":
    "Find how much the stock warms in the nip, and how much this lowers the separating force and the power."
  "Размеры валков взяты у каландра 610×1800 из пособия; остальные данные приняты для примера.":
    "The roll sizes are those of the manual's 610×1800 calender; the other data are chosen as an example."
  "коэффициент консистенции при температуре входа (напряжение при скорости сдвига 1 с⁻¹)":
    "consistency at the entry temperature (the stress at a shear rate of 1 s⁻¹)"
  "плотность материала": "density of the stock"
  "теплопроводность материала": "thermal conductivity of the stock"
  "Изотермический расчёт": "Isothermal calculation"
  "координата выхода без разогрева": "exit coordinate without heating"
  "Сначала считаем температуру постоянной. Координату выхода находим":
    "First we take the temperature as constant, and find the exit coordinate"
  "распорное усилие без разогрева": "separating force without heating"
  "мощность без разогрева": "power without heating"
  "Поле температуры": "Temperature field"
  "Способ решения в пособии не указан. Теплопроводностью вдоль зазора пренебрегаем, так как она много меньше переноса тепла потоком.":
    "The manual gives no method of solution. Conduction along the nip is neglected, as it is far smaller than the heat carried by the flow."
  "нижняя граница поиска": "lower bound of the search"
  "течение без обратного потока не найдено; уменьшите координату входа или разность температур валков и материала":
    "no flow without backflow was found; reduce the entry coordinate or the temperature difference between rolls and stock"
  "средний нагрев на выходе": "mean temperature rise at the exit"
  "Находим средний нагрев листа на выходе": "We find the mean temperature rise of the sheet at the exit"
  "наибольший нагрев на выходе": "greatest temperature rise at the exit"
  "Тепло выделяется в основном у валков, поэтому лист нагрет неравномерно. Наибольший нагрев на выходе равен":
    "Heat is released mainly near the rolls, so the sheet warms unevenly. The greatest rise at the exit is"
  "средний": "mean"
  "наибольший": "greatest"
  "Давление и нагрев материала вдоль зазора": "Pressure and temperature rise along the nip"
  "Давление наибольшее там, где зазор равен зазору на выходе":
    "The pressure peaks where the gap equals the gap at the exit"
  "Находим распорное усилие с учётом разогрева": "We find the separating force, allowing for the heating"
  "погрешность изотермического расчёта усилия": "error of the isothermal force"
  "Находим погрешность изотермического расчёта усилия": "We find the error of the isothermal force"
  "погрешность изотермического расчёта мощности": "error of the isothermal power"
  "Так же находим погрешность расчёта мощности": "Likewise we find the error of the power"
  "В пособии для каландра 610×1800 названы погрешности 17,5 и 21,5 %, но данные того расчёта не приведены.":
    "For a 610×1800 calender the manual quotes errors of 17.5 and 21.5 %, but gives no data for that calculation."
  "поток тепла в валок": "heat flux into the roll"
  "давление": "pressure"
  "распорное усилие на единицу длины валка": "separating force per unit length of roll"
  "сила трения на единицу длины валка": "friction force per unit length of roll"
  "средний по расходу нагрев": "flow-weighted mean temperature rise"
  "наибольший нагрев в сечении": "greatest temperature rise in a section"
  "запас так велик, что часть материала у входа течёт назад; для вращающегося запаса этот метод непригоден, уменьшите координату входа":
    "the bank is so large that some stock flows backwards at the entry; this method does not suit a rolling bank, so reduce the entry coordinate"
  "Неизотермическое вальцевание и каландрование": "Non-isothermal milling and calendering"
  "лист должен помещаться на валке": "the sheet must fit on the roll"
  "толщина листа на каландре": "thickness of the calendered sheet"
  "коэффициент использования машинного времени": "utilisation of machine time"
  "контрольный расчёт (выполнен моделью независимо от спецификации), угол близок к предельному":
    "control calculation (model-derived, independently of the spec), angle near its limit"
  "угол захвата": "bite angle"
  "валки буксуют": "the rolls slip"
  "лист не отстаёт от валка": "the sheet does not lag behind the roll"
  "угол опережения наибольший, когда угол захвата равен коэффициенту трения":
    "the neutral angle is greatest when the bite angle equals the coefficient of friction"
  "две теории различаются опережением, простоями и шириной листа":
    "the two theories differ by forward slip, idle time and sheet width"
  "q = (0,0065…0,0085)·D·L, дм³, где D и L в дециметрах":
    "q = (0.0065…0.0085)·D·L, dm³, with D and L in decimetres"
  "Иначе загрузка вальцов 660×2130 составила бы 1 дм³ вместо 105 дм³.":
    "Otherwise a 660×2130 mill would hold 1 dm³ and not 105 dm³."
  "D и L в сантиметрах, то есть q = (0,065…0,085 м)·D·L":
    "D and L in centimetres, that is, q = (0.065…0.085 m)·D·L"
  "860·N·η, Вт": "860·N·η, W"
  "Множитель 860 переводит киловатты в килокалории в час, а не в ватты.":
    "The factor 860 turns kilowatts into kilocalories per hour, not into watts."
  "производительность в кг/ч при скорости в м/с": "throughput in kg/h with the speed in m/s"
  "Для перевода в килограммы в час не хватает множителя 3600.":
    "The factor 3600 that would give kilograms per hour is missing."
  "производительность в кг/с": "throughput in kg/s"
  "Найти производительность валковой машины при периодической работе, непрерывной работе и каландровании.":
    "Find the throughput of a roll machine in batch work, continuous work and calendering."
  "Тихоходный валок диаметром {D} и длиной {L} вращается с частотой {n_roll}. Найти производительность вальцов периодического и непрерывного действия, тепловыделение в материале и производительность каландра.":
    "The slow roll, of diameter {D} and length {L}, turns at a speed {n_roll}. Find the throughput of a batch mill and of a continuous mill, the heat released in the stock, and the throughput of a calender."
  "объём загрузки, отнесённый к произведению диаметра валка на его длину":
    "batch volume divided by the product of roll diameter and length"
  "время цикла": "cycle time"
  "ширина срезаемой ленты": "width of the strip cut off"
  "толщина срезаемой ленты": "thickness of the strip cut off"
  "ширина листа на каландре": "width of the calendered sheet"
  "коэффициент трения материала о валок": "coefficient of friction between stock and roll"
  "мощность двигателя": "motor power"
  "объём загрузки": "batch volume"
  "Вальцы периодического действия": "Batch mill"
  "Объём единовременной загрузки пропорционален размерам валка":
    "The volume of one batch is proportional to the roll dimensions"
  "производительность при периодической работе": "throughput in batch work"
  "За один цикл обрабатывается одна загрузка. Производительность находим":
    "One batch is worked in each cycle. We find the throughput"
  "Вальцы непрерывного действия": "Continuous mill"
  "Лента сходит с тихоходного валка. Находим его окружную скорость":
    "The strip comes off the slow roll. We find its surface speed"
  "производительность при непрерывной работе": "throughput in continuous work"
  "Производительность находим": "We find the throughput"
  "угол опережения": "neutral angle"
  "Каландр": "Calender"
  "Лист выходит из зазора быстрее, чем движется поверхность валка. Угол опережения находим":
    "The sheet leaves the nip faster than the roll surface moves. We find the neutral angle"
  "Числовые множители формулы (1.56) взяты из обычной формулы нейтрального угла при прокатке.":
    "The numerical factors of equation (1.56) are taken from the usual formula for the neutral angle in rolling."
  "коэффициент опережения": "forward-slip factor"
  "Коэффициент опережения находим": "We find the forward-slip factor"
  "Как и в пособии, толщину листа считаем равной зазору.":
    "As in the manual, the sheet is taken to be as thick as the gap."
  "производительность каландра": "throughput of the calender"
  "Производительность каландра с учётом опережения и фрикции находим":
    "Allowing for forward slip and the friction ratio, we find the throughput of the calender"
  "производительность по гидромеханической теории": "throughput by the hydromechanical theory"
  "Множитель с фрикцией в формуле (1.57) восстановлен по расходу через зазор.":
    "The friction-ratio factor in equation (1.57) is restored from the flow through the nip."
  "угол захвата в радианах больше удвоенного коэффициента трения, и валки буксуют":
    "the bite angle in radians exceeds twice the coefficient of friction, and the rolls slip"
  "Производительность вальцов и каландра": "Throughput of a mill and a calender"
  "Валки захватывают материал.": "The rolls bite the stock."
  "Условие захвата не выполнено: найденные усилие и момент относятся к принудительной подаче.":
    "The bite condition is not met: the force and torque found apply to forced feeding."
  "валки должны захватывать материал": "the rolls must bite the stock"
  "предел текучести материала": "yield stress of the stock"
  "контрольный расчёт (выполнен моделью независимо от спецификации), захвата нет":
    "control calculation (model-derived, independently of the spec), no bite"
  "контрольный расчёт (выполнен моделью независимо от спецификации), трение близко к наименьшему":
    "control calculation (model-derived, independently of the spec), friction near its least"
  "трение слишком мало": "too little friction"
  "нет обжатия": "no draught"
  "толщина материала на выходе": "thickness of the stock at the exit"
  "формула (1.7) равна интегралу давления": "equation (1.7) equals the integral of the pressure"
  "нейтральное сечение лежит между входом и выходом, и давления зон в нём равны":
    "the neutral section lies between entry and exit, and the pressures of the two zones are equal there"
  "усилие растёт с трением": "the force rises with friction"
  "§1.1, после формулы (1.4)": "§1.1, after equation (1.4)"
  "В тексте речь идёт о пределах изменения коэффициента.":
    "The text speaks of the range of the coefficient."
  "под корнем, по-видимому, стоит 2R": "the radicand appears to have 2R"
  "Так получается при интегрировании давлений (1.5) и (1.6). Множитель 2R отвечает половинам толщин.":
    "This follows from integrating the pressures (1.5) and (1.6). The factor 2R fits half thicknesses."
  "R, если толщины полные": "R, with full thicknesses"
  "Найти давление, распорное усилие и момент на валках, считая вальцевание подобным прокатке металла.":
    "Find the pressure, separating force and roll torque, treating milling like the rolling of metal."
  "Валки радиусом {R} обжимают материал с пределом текучести {sigma_y} от толщины {H_in} до толщины {H_out}. Проверить захват и найти наибольшее давление, распорное усилие и момент сопротивления.":
    "Rolls of radius {R} reduce a stock of yield stress {sigma_y} from a thickness {H_in} to {H_out}. Check the bite and find the peak pressure, the separating force and the resisting torque."
  "толщина материала на входе": "thickness of the stock at the entry"
  "коэффициент напряжённого состояния": "stress-state factor"
  "Схема обжатия материала (без масштаба)": "Reduction of the stock (not to scale)"
  "обжатие": "draught"
  "Обжатие равно разности толщин": "The draught is the difference of the thicknesses"
  "длина области деформации": "length of the deformation zone"
  "Дугу захвата заменяем хордой. Находим длину области деформации":
    "We replace the arc of contact by its chord and find the length of the deformation zone"
  "Угол захвата находим по обжатию": "The draught gives the bite angle"
  "захват материала": "bite of the stock"
  "Валки затягивают материал, если угол захвата не больше угла трения":
    "The rolls draw the stock in if the bite angle does not exceed the angle of friction"
  "Валки не захватывают материал, обжатие нужно уменьшить.":
    "The rolls do not bite the stock; the draught must be reduced."
  "сопротивление деформации": "resistance to deformation"
  "Давление на валки": "Pressure on the rolls"
  "На входе и выходе давление равно сопротивлению деформации. Находим его":
    "At entry and exit the pressure equals the resistance to deformation, which we find"
  "параметр трения": "friction parameter"
  "В зоне отставания давление растёт по мере уменьшения толщины {h}. Находим его":
    "In the lag zone the pressure rises as the thickness {h} falls. We find it"
  "В зоне опережения давление падает к выходу. Находим его":
    "In the lead zone the pressure falls towards the exit. We find it"
  "корень уравнения нейтрального сечения": "root of the equation of the neutral section"
  "толщина в нейтральном сечении": "thickness at the neutral section"
  "Отсюда находим толщину материала в нейтральном сечении":
    "Hence we find the thickness of the stock at the neutral section"
  "В этом сечении давление наибольшее. Находим его": "The pressure peaks in this section. We find it"
  "координата нейтрального сечения": "coordinate of the neutral section"
  "Толщина меняется вдоль хорды линейно, и в каждом сечении действует меньшее из двух давлений":
    "The thickness varies linearly along the chord, and in each section the smaller of the two pressures acts"
  "Давление по длине области деформации": "Pressure along the deformation zone"
  "Усилие и момент": "Force and torque"
  "Суммируя давление по области деформации, находим распорное усилие":
    "Summing the pressure over the deformation zone, we find the separating force"
  "плечо распорного усилия": "arm of the separating force"
  "угол приложения равнодействующей": "angle at which the resultant acts"
  "момент на двух валках": "torque on the two rolls"
  "Момент сопротивления на обоих валках находим": "We find the resisting torque on both rolls"
  "толщина на выходе должна быть меньше толщины на входе":
    "the thickness at the exit must be less than at the entry"
  "трение слишком мало для такого обжатия, и формулы (1.5)–(1.7) неприменимы":
    "the friction is too low for this draught, and equations (1.5)–(1.7) do not apply"
  "Вальцевание как пластическая деформация": "Milling as plastic deformation"
  "расчётное сечение должно лежать в области деформации":
    "the chosen section must lie in the deformation zone"
  "контрольный расчёт (выполнен моделью независимо от спецификации), зона опережения":
    "control calculation (model-derived, independently of the spec), lead zone"
  "контрольный расчёт (выполнен моделью независимо от спецификации), сечение вне зазора":
    "control calculation (model-derived, independently of the spec), section outside the nip"
  "при n = 1 степенной закон даёт решение Гаскелла": "at n = 1 the power law gives Gaskell's solution"
  "усилие пропорционально скорости в степени n, а мощность — в степени n + 1":
    "the force is proportional to the speed to the power n, and the power to the speed to the power n + 1"
  "материал прилипает к валкам": "the stock sticks to the rolls"
  "Найти давление, скорости, распорное усилие и мощность при вальцевании материала со степенным законом течения.":
    "Find the pressure, velocities, separating force and power in milling a power-law stock."
  "Интегрируя градиент от выхода, где давление равно нулю, получаем давление вдоль зазора":
    "Integrating the gradient from the exit, where the pressure is zero, we obtain the pressure along the nip"
  "Расчётное сечение": "The chosen section"
  "напряжение сдвига на валке": "shear stress on the roll"
  "Напряжение сдвига на валке положительно в зоне отставания и отрицательно в зоне опережения. Находим его":
    "The shear stress on the roll is positive in the lag zone and negative in the lead zone. We find it"
  "Ординату {eta} относим к половине зазора. Скорость материала в любой точке находим":
    "The ordinate {eta} is relative to the half gap. We find the velocity of the stock at any point"
  "скорость в расчётной точке": "velocity at the chosen point"
  "Скорость в расчётной точке находим": "We find the velocity at the chosen point"
  "на входе": "at the entry"
  "в наименьшем зазоре": "at the minimum gap"
  "в расчётном сечении": "in the chosen section"
  "Скорость материала по высоте зазора": "Velocity of the stock across the gap"
  "Интеграл напряжения сдвига по поверхности валка вычисляем":
    "We evaluate the integral of the shear stress over the roll surface"
  "Симметричное вальцевание аномально-вязкой жидкости": "Symmetric milling of a power-law fluid"
  "производительность не задана": "zero throughput"
  "требуемая производительность": "required throughput"
  "вальцы найденных размеров дают требуемую производительность":
    "a mill of the size found gives the required throughput"
  "диаметр пропорционален корню из производительности":
    "the diameter is proportional to the square root of the throughput"
  "Подобрать диаметр и длину валков по заданной производительности.":
    "Choose the diameter and length of the rolls for a given throughput."
  "Вальцы должны давать производительность {G_target} при времени цикла {t_cycle}. Найти объём загрузки, диаметр и длину валков, если длина втрое больше диаметра.":
    "A mill must give a throughput {G_target} with a cycle time {t_cycle}. Find the batch volume and the diameter and length of the rolls, if the length is three diameters."
  "Объём единовременной загрузки выражаем из формулы производительности":
    "We rearrange the formula of the throughput for the volume of one batch"
  "Загрузка пропорциональна произведению диаметра валка на его длину, равную трём диаметрам. Находим диаметр":
    "The batch is proportional to the roll diameter times the length, which is three diameters. We find the diameter"
  "Находим рабочую длину валка": "We find the working length of the roll"
  "Размеры валков по производительности": "Roll size for a given throughput"
  "Интегрирование остановлено в заданных сечениях, а не там, где давление возвращается к нулю, поэтому оба результата относятся лишь к выбранной части зазора и не равны полному распорному усилию.":
    "The integration stops at given sections and not where the pressure returns to zero, so both results cover only the chosen part of the nip and are not the full separating force."
  "В действительности усилия на двух валках равны; их различие вызвано допущениями метода. Полное усилие даёт расчёт несимметричного вальцевания (§1.3).":
    "In reality the forces on the two rolls are equal; the difference comes from the method's assumptions. The calculation of asymmetric milling (§1.3) gives the full force."
  "температура тихоходного валка": "temperature of the slow roll"
  "температура быстроходного валка": "temperature of the fast roll"
  "распечатка программы 1": "printout of program 1"
  "прил. А, программа 1": "App. A, program 1"
  "распечатка программы 2": "printout of program 2"
  "прил. А, программа 2": "App. A, program 2"
  "контрольный расчёт (выполнен моделью независимо от спецификации), до нулевого давления":
    "control calculation (model-derived, independently of the spec), up to zero pressure"
  "конец интегрирования": "end of integration"
  "заданная координата": "a given coordinate"
  "нулевое давление": "zero pressure"
  "контрольный расчёт (выполнен моделью независимо от спецификации), узел в сечении наибольшего давления":
    "control calculation (model-derived, independently of the spec), a node at the pressure peak"
  "заданный предел для тихоходного валка": "given limit for the slow roll"
  "заданный предел для быстроходного валка": "given limit for the fast roll"
  "контрольный расчёт (выполнен моделью независимо от спецификации), особой точки нет":
    "control calculation (model-derived, independently of the spec), no singular point"
  "шаг суммирования": "summation step"
  "при данных программы 1 давление не возвращается к нулю":
    "with the data of program 1 the pressure does not return to zero"
  "обе записи подынтегральной функции совпадают": "the two forms of the integrand agree"
  "без фрикции оба усилия равны усилию при симметричном вальцевании":
    "at equal roll speeds both forces equal that of symmetric milling"
  "усилия пропорциональны коэффициенту консистенции и скорости в степени n":
    "the forces are proportional to the consistency and to the speed to the power n"
  "при мелком шаге суммы программы сходятся к интегралу":
    "with a fine step the program's sums converge to the integral"
  "прил. А и Б, таблицы идентификаторов": "App. A and B, tables of identifiers"
  "температурный коэффициент β в 1/°C": "the temperature coefficient β in 1/°C"
  "В программах он умножается на отношение температур.":
    "In the programs it multiplies a ratio of temperatures."
  "β безразмерен": "β is dimensionless"
  "прил. А, программы 1 и 2": "App. A, programs 1 and 2"
  "суммирование с шагом 0,05 кончается при ρ = 0,3 и ρ = 0,5":
    "the sums, with a step of 0.05, end at ρ = 0.3 and ρ = 0.5"
  "По блокам 8 и 13 счёт идёт, пока давление не вернётся к нулю, а программы останавливаются у вершины эпюры. При тех же пределах точные усилия равны 4650 и 10 658 Н вместо 5468 и 10 588 Н. Полное усилие по §1.3 равно 20,8 кН и одинаково для обоих валков.":
    "By blocks 8 and 13 the sums go on until the pressure returns to zero, but the programs stop near the pressure peak. With the same limits the exact forces are 4650 and 10 658 N, not 5468 and 10 588 N. The full force by §1.3 is 20.8 kN, the same on both rolls."
  "рядом с суммами программы даны точные интегралы; можно интегрировать до нулевого давления":
    "the exact integrals are given beside the program's sums, and may be taken up to zero pressure"
  "удельные усилия P2 и P4 в ньютонах": "the specific forces P2 and P4 in newtons"
  "Усилие делится на длину валка.": "The force is divided by the roll length."
  "в ньютонах на метр": "in newtons per metre"
  "t1 = TS − th2, то есть 90 °C в последней точке": "t1 = TS − th2, that is, 90 °C at the last point"
  "Напечатанное усилие 8838,159 Н получается при 99 °C; при 90 °C оно равно 9507,22 Н.":
    "The printed force of 8838.159 N is obtained at 99 °C; at 90 °C it is 9507.22 N."
  "Найти распорные усилия по алгоритму программ 1 и 2 и оценить погрешность этого алгоритма.":
    "Find the separating forces by the algorithm of programs 1 and 2, and estimate the error of that algorithm."
  "Вальцы с фрикцией {f} перерабатывают материал с индексом течения {n}. Найти распорные усилия на тихоходном и быстроходном валках суммированием с шагом {dX}, как в программе, и точным интегрированием.":
    "A mill with friction ratio {f} works a stock of flow index {n}. Find the separating forces on the slow and fast rolls by summing with a step {dX}, as the program does, and by exact integration."
  "множитель градиента давления": "factor of the pressure gradient"
  "Индекс течения и фрикция входят в расчёт через множитель":
    "The flow index and the friction ratio enter through the factor"
  "прил. А, блок 5": "App. A, block 5"
  "Находим общую для обоих валков часть коэффициента перед интегралом":
    "We find the part of the integral's prefactor that is common to both rolls"
  "Координату {rho} = −X отсчитываем навстречу потоку. Градиент давления пропорционален функции, в которой {d} = 1 − {f} для тихоходного валка и {d} = {f} − 1 для быстроходного":
    "The coordinate {rho} = −X runs upstream. The pressure gradient is proportional to a function in which {d} = 1 − {f} for the slow roll and {d} = {f} − 1 for the fast one"
  "прил. А, блоки 6 и 11": "App. A, blocks 6 and 11"
  "Выражение под знаком модуля обращается в нуль в особой точке, где функция φ может быть неограниченной":
    "The expression inside the modulus vanishes at a singular point, where the function φ may be unbounded"
  "коэффициент консистенции у тихоходного валка": "consistency at the slow roll"
  "Тихоходный валок": "Slow roll"
  "Находим коэффициент консистенции при температуре этого валка":
    "We find the consistency at the temperature of this roll"
  "особая точка для тихоходного валка": "singular point for the slow roll"
  "Находим особую точку": "We find the singular point"
  "предел интегрирования для тихоходного валка": "limit of integration for the slow roll"
  "Находим предел интегрирования": "We find the limit of integration"
  "прил. А, блок 8": "App. A, block 8"
  "давление на тихоходном валке не возвращается к нулю; уменьшите координату выхода или фрикцию":
    "the pressure on the slow roll does not return to zero; reduce the exit coordinate or the friction ratio"
  "ищем сечение, где давление возвращается к нулю":
    "we look for the section where the pressure returns to zero"
  "число шагов для тихоходного валка": "number of steps for the slow roll"
  "Программа идёт от выхода, пока не перешагнёт предел. Находим число её шагов":
    "The program goes from the exit until it steps past the limit. We find the number of its steps"
  "прил. А, блок 9": "App. A, block 9"
  "сумма программы для тихоходного валка": "the program's sum for the slow roll"
  "прил. А, блок 7": "App. A, block 7"
  "усилие на тихоходном валке по программе": "force on the slow roll by the program"
  "Получаем усилие, которое печатает программа": "We obtain the force that the program prints"
  "прил. А, блок 10": "App. A, block 10"
  "удельное усилие на тихоходном валке по программе": "specific force on the slow roll by the program"
  "Относим его к длине валка": "We divide it by the roll length"
  "интеграл для тихоходного валка": "integral for the slow roll"
  "При уменьшении шага сумма стремится к двойному интегралу. Берём его по частям":
    "As the step shrinks, the sum tends to a double integral. We integrate it by parts"
  "точное усилие на тихоходном валке": "exact force on the slow roll"
  "Получаем точное значение усилия при том же пределе": "We obtain the exact force for the same limit"
  "коэффициент консистенции у быстроходного валка": "consistency at the fast roll"
  "Быстроходный валок": "Fast roll"
  "особая точка для быстроходного валка": "singular point for the fast roll"
  "предел интегрирования для быстроходного валка": "limit of integration for the fast roll"
  "прил. А, блок 13": "App. A, block 13"
  "давление на быстроходном валке не возвращается к нулю; уменьшите координату выхода или фрикцию":
    "the pressure on the fast roll does not return to zero; reduce the exit coordinate or the friction ratio"
  "число шагов для быстроходного валка": "number of steps for the fast roll"
  "Находим число шагов программы": "We find the number of the program's steps"
  "прил. А, блок 14": "App. A, block 14"
  "сумма программы для быстроходного валка": "the program's sum for the fast roll"
  "прил. А, блок 12": "App. A, block 12"
  "усилие на быстроходном валке по программе": "force on the fast roll by the program"
  "прил. А, блок 15": "App. A, block 15"
  "удельное усилие на быстроходном валке по программе": "specific force on the fast roll by the program"
  "интеграл для быстроходного валка": "integral for the fast roll"
  "Вычисляем интеграл, к которому стремится сумма": "We evaluate the integral to which the sum tends"
  "точное усилие на быстроходном валке": "exact force on the fast roll"
  "погрешность программы для тихоходного валка": "error of the program for the slow roll"
  "Погрешность программы": "Error of the program"
  "погрешность программы для быстроходного валка": "error of the program for the fast roll"
  "Для быстроходного валка она равна": "For the fast roll it is"
  "Распорные усилия в зависимости от частоты вращения тихоходного валка (программа 1)":
    "Separating forces against the speed of the slow roll (program 1)"
  "Распорные усилия в зависимости от температуры валка (программа 2)":
    "Separating forces against roll temperature (program 2)"
  "Распорные усилия, действующие на валки": "Separating forces on the rolls"
  "Приложение А, программы 1 и 2": "Appendix A, programs 1 and 2"
  "Результат верен лишь для того материала и тех режимов, для которых найдены коэффициенты.":
    "The result holds only for the stock and the regimes for which the coefficients were found."
  "диаметр валка опытных вальцов": "roll diameter of the test mill"
  "толщина листа на выходе": "sheet thickness at the exit"
  "ширина листа": "sheet width"
  "физический параметр готовой массы": "physical parameter of the finished stock"
  "не хватает показателя степени": "an exponent is missing"
  "усилие и мощность пропорциональны плотности": "the force and the power are proportional to the density"
  "при удвоении всех размеров результаты растут как степень диаметра":
    "doubling all sizes scales the results by the power of the diameter"
  "Перенести результаты опытов на лабораторных вальцах на проектируемую машину.":
    "Scale the results of tests on a laboratory mill up to the machine being designed."
  "По опытам на вальцах с валками диаметром {d_model} получены коэффициенты критериальных уравнений. Найти распорное усилие и мощность привода вальцов с валками диаметром {D}.":
    "Tests on a mill with rolls of diameter {d_model} gave the coefficients of the similarity equations. Find the separating force and drive power of a mill with rolls of diameter {D}."
  "Исходные данные, коэффициенты и показатели степени в пособии не заданы и приняты для примера. Для расчёта настоящей машины их находят из опытов с тем же материалом.":
    "The manual gives no data, coefficients or exponents; these are chosen as an example. For a real machine they are found from tests with the same stock."
  "коэффициент уравнения усилия": "coefficient of the force equation"
  "коэффициент уравнения мощности": "coefficient of the power equation"
  "масштабный коэффициент": "scale factor"
  "Симплексы подобия": "Similarity ratios"
  "Масштаб перехода от опытных вальцов к проектируемым равен отношению диаметров валков":
    "The scale from the test mill to the new one is the ratio of their roll diameters"
  "симплекс толщины": "thickness ratio"
  "Толщину листа относим к диаметру валка": "We divide the sheet thickness by the roll diameter"
  "симплекс ширины": "width ratio"
  "Так же поступаем с шириной листа": "We do the same with the sheet width"
  "Вид уравнений (1.1) и (1.2) восстановлен по перечню входящих в них величин.":
    "The form of equations (1.1) and (1.2) is restored from the list of their quantities."
  "в каждом уравнении должно быть пять показателей степени": "each equation must have five exponents"
  "Распорное усилие и мощность по теории подобия": "Separating force and power by similarity theory"
  "вязкость при нулевом сдвиге": "zero-shear viscosity"
  "характерная длина": "characteristic length"
  "моменты времени на кривой релаксации": "times on the relaxation curve"
  "контрольный расчёт (выполнен моделью независимо от спецификации), две точки":
    "control calculation (model-derived, independently of the spec), two points"
  "модуль релаксации в эти моменты": "relaxation modulus at these times"
  "модуль не убывает": "the modulus does not fall"
  "сечение за выходом": "section beyond the exit"
  "поле скоростей удовлетворяет уравнению неразрывности": "the velocity field satisfies continuity"
  "материал движется вместе с поверхностью каждого валка": "the stock moves with the surface of each roll"
  "ω названа угловой скоростью": "ω is called an angular speed"
  "Иначе скорость материала у валка не равна скорости его поверхности.":
    "Otherwise the velocity of the stock at a roll is not that of its surface."
  "ω — частота вращения в оборотах в секунду, так что πRω = U/2":
    "ω is in revolutions per second, so that πRω = U/2"
  "нет слагаемого, задающего скорость на поверхности валка":
    "no term sets the velocity at the roll surface"
  "Материал прилипает к валку, а поверхность валка наклонена к оси зазора.":
    "The stock sticks to the roll, and the roll surface slopes towards the axis of the nip."
  "добавлено слагаемое −U·dh/dx": "the term −U·dh/dx is added"
  "Оценить упругость материала числом Вайссенберга и найти скорость его частиц в зазоре.":
    "Measure the elasticity of the stock by the Weissenberg number, and find its velocity in the nip."
  "По кривой релаксации материала найти наибольшее время релаксации и число Вайссенберга. В точке зазора с координатами {X_probe} и {eta_probe} найти градиент давления и обе составляющие скорости.":
    "From the relaxation curve of the stock, find the longest relaxation time and the Weissenberg number. At the point of the nip with coordinates {X_probe} and {eta_probe}, find the pressure gradient and both components of the velocity."
  "наибольшее время релаксации": "longest relaxation time"
  "Упругость материала": "Elasticity of the stock"
  "число Вайссенберга": "Weissenberg number"
  "Число Вайссенберга сравнивает время релаксации со временем деформации. Находим его":
    "The Weissenberg number compares the relaxation time with the time of deformation. We find it"
  "Границы режимов вальцевания по этому числу в пособии не указаны.":
    "The manual gives no limits of the milling regimes in terms of this number."
  "Поле скоростей": "Velocity field"
  "половина зазора на выходе": "half gap at the exit"
  "Половину зазора в сечении выхода находим": "We find the half gap at the exit"
  "В остальных сечениях половину зазора находим": "In the other sections we find the half gap"
  "Наклон поверхности валка равен производной этой величины по длине":
    "The slope of the roll surface is its derivative along the nip"
  "Градиент давления получаем из условия, что расход во всех сечениях одинаков":
    "The pressure gradient follows from the flow rate being the same in every section"
  "Продольную скорость на расстоянии {y} от середины зазора находим":
    "We find the longitudinal velocity at a distance {y} from the middle of the gap"
  "Поперечную скорость, которая следует из уравнения неразрывности, находим":
    "We find the transverse velocity, which follows from continuity,"
  "ордината расчётной точки": "ordinate of the chosen point"
  "Расчётная точка": "The chosen point"
  "Находим расстояние от середины зазора до расчётной точки":
    "We find the distance from the middle of the gap to the chosen point"
  "градиент давления": "pressure gradient"
  "Вычисляем градиент давления в её сечении": "We compute the pressure gradient in its section"
  "продольная скорость": "longitudinal velocity"
  "поперечная скорость": "transverse velocity"
  "Поперечную скорость находим": "We find the transverse velocity"
  "продольная": "longitudinal"
  "поперечная": "transverse"
  "скорость": "velocity"
  "Скорости по высоте расчётного сечения": "Velocities across the chosen section"
  "на кривой релаксации нужны хотя бы две точки": "the relaxation curve needs at least two points"
  "между двумя последними точками время должно расти, а модуль релаксации убывать":
    "between the last two points the time must rise and the relaxation modulus must fall"
  "расчётное сечение должно лежать до выхода из зазора":
    "the chosen section must lie before the exit of the nip"
  "Вальцевание вязкоэластических материалов": "Milling of viscoelastic materials"
  "в точке разбиения скорость сдвига равна нулю": "the shear rate is zero at the break point"
  "Расстояние x отсчитываем от наименьшего зазора по ходу материала и заменяем безразмерной координатой X = x/{ell}. Масштаб длины находим":
    "The distance x runs downstream from the narrowest gap and is replaced by the dimensionless coordinate X = x/{ell}. We find the length scale"
  "Расход через зазор зависит от средней скорости валков. Находим её":
    "The flow through the nip depends on the mean speed of the rolls. We find it"
  "Находим характерную скорость сдвига у поверхности валка":
    "We find the characteristic shear rate at the roll surface"
  "Находим характерную скорость сдвига. Чтобы учесть фрикцию, подставляем среднюю скорость валков":
    "We find the characteristic shear rate. To allow for the friction ratio, we use the mean speed of the rolls"
  "Запас материала убывает вдоль валка, и в каждом сечении своя координата входа {c}: материал входит в зазор при X = −{c}. Давление на входе равно нулю, поэтому координату выхода находим":
    "The bank shrinks along the roll, and each section has its own entry coordinate {c}: the stock enters the nip at X = −{c}. The pressure is zero there, so we find the exit coordinate"
  "Дифференцируя уравнение (2.9), получаем производную координаты выхода по координате входа":
    "Differentiating equation (2.9) gives the derivative of the exit coordinate with respect to the entry coordinate"
  "На входе, при X = −{X_in}, давление тоже равно нулю. Функция g нечётна, поэтому координату входа находим":
    "At the entry, X = −{X_in}, the pressure is zero too. The function g is odd, so we find the entry coordinate"
  "В формулы упрощённой теории входят полные зазоры. Находим наименьший из них":
    "The simple theory is written in full gaps. We find the smallest of them"
  "По этой теории давление наибольшее там, где зазор на треть шире наименьшего, а при малом запасе — на входе. Находим зазор в этом сечении":
    "In this theory the pressure peaks where the gap is a third wider than the smallest, or at the entry if the bank is small. We find the gap in that section"
  "Оба значения выше, чем по решению Гаскелла.": "Both values are higher than in Gaskell's solution."
  "Эта теория пригодна лишь при большом запасе материала ({X_out} от 0,45), а здесь он мал.":
    "This theory suits only a large bank ({X_out} of 0.45 or more), and here the bank is small."
  "От входа (X = −{X_in}) до вершины эпюры (X = −{X_out}) давление возрастает на столько же, на сколько затем падает к выходу. Функция s чётна, поэтому координату входа находим":
    "From the entry (X = −{X_in}) to the peak (X = −{X_out}) the pressure rises by as much as it then falls to the exit. The function s is even, so we find the entry coordinate"
  "Усилие выражается двойным интегралом градиента давления. Взяв его по частям, вычисляем однократный интеграл":
    "The force is a double integral of the pressure gradient. Integrating by parts, we evaluate a single integral"
  "Давление достигает наибольшего значения до наименьшего зазора, а в нём самом оно уже вдвое ниже.":
    "The pressure peaks before the narrowest gap, and has halved by the time it reaches it."
  "У входа материал посередине зазора движется назад, то есть запас вращается.":
    "Near the entry the stock in the middle of the gap moves backwards, so the bank rotates."
  "Обратного течения у входа нет: весь материал движется к выходу.":
    "There is no backflow at the entry: all the stock moves towards the exit."
  "обжатие должно быть меньше диаметра валка": "the reduction must be less than the roll diameter"
  "Находим параметр, который выражает влияние трения на давление":
    "We find the parameter that expresses the effect of friction on the pressure"
  "В нейтральном сечении оба давления равны. Это равенство сводится к квадратному уравнению; находим его положительный корень":
    "In the neutral section the two pressures are equal. This reduces to a quadratic equation; we find its positive root"
  "Расстояние y отсчитываем от выхода. Находим положение нейтрального сечения":
    "The distance y is measured from the exit. We find the position of the neutral section"
  "Равнодействующая проходит через центр тяжести эпюры давления. Находим её плечо":
    "The resultant passes through the centroid of the pressure diagram. We find its arm"
  "Находим угол между линией центров и радиусом, проведённым в точку приложения равнодействующей":
    "We find the angle between the line of centres and the radius to the point where the resultant acts"
  "Из-за трения давление растёт от {k=} на краях области деформации до {P_max=} в нейтральном сечении.":
    "Friction raises the pressure from {k=} at the ends of the deformation zone to {P_max=} in the neutral section."
  "Условие захвата выполнено: валки сами затягивают материал.":
    "The bite condition holds: the rolls draw the stock in by themselves."
  "Наибольшее время релаксации определяется наклоном конца кривой релаксации. Берём две последние точки и находим его":
    "The longest relaxation time follows from the slope at the end of the relaxation curve. We take the last two points and find it"
  "Дифференцируя градиент по длине зазора, получаем вторую производную давления":
    "Differentiating the gradient along the nip gives the second derivative of the pressure"
  "Половину зазора в расчётном сечении находим": "We find the half gap in the chosen section"
  "половина зазора в расчётном сечении": "half gap in the chosen section"
  "Вычисляем наклон поверхности валка в этом сечении":
    "We compute the slope of the roll surface in this section"
  "наклон поверхности валка": "slope of the roll surface"
  "Вычисляем вторую производную давления": "We compute the second derivative of the pressure"
  "вторая производная давления": "second derivative of the pressure"
  "Продольную скорость в расчётной точке находим": "We find the longitudinal velocity at the chosen point"
  "Число Вайссенберга больше единицы: напряжения не успевают релаксировать, и упругость материала существенна.":
    "The Weissenberg number exceeds one: the stresses have no time to relax, and the elasticity of the stock matters."
  "Число Вайссенберга не больше единицы: напряжения успевают релаксировать, и преобладает вязкое течение.":
    "The Weissenberg number does not exceed one: the stresses have time to relax, and viscous flow prevails."
  "Координату {rho} = −X отсчитываем навстречу потоку, ординату {eta} относим к половине зазора. Профиль скорости берём таким же, как у ньютоновской жидкости, и находим безразмерную скорость сдвига":
    "The coordinate {rho} = −X runs upstream, and the ordinate {eta} is relative to the half gap. We take the velocity profile of a Newtonian fluid and find the dimensionless shear rate"
  "Находим ординату, при которой скорость сдвига меняет знак; в этой точке разбиваем внутренний интеграл":
    "We find the ordinate at which the shear rate changes sign; the inner integral is split there"
  "С этим коэффициентом и точным интегралом получаем мощность, которую дала бы формула пособия":
    "With this coefficient and the exact integral we get the power that the manual's formula would give"
  "Формула пособия завышает мощность из-за неверного коэффициента перед интегралом. В программе к этому добавляются грубая сетка и три описки, и отношение её результата к исправленному составляет {excess=}. Для расчётов следует брать {N_diss=}.":
    "The manual's formula overstates the power because the coefficient before the integral is wrong. The program adds a coarse grid and three slips, and the ratio of its result to the corrected one is {excess=}. The value to use is {N_diss=}."
  "Это значение приближённое, так как профиль скорости принят ньютоновским; точнее расчёт по §1.3.":
    "This value is approximate, since the velocity profile is taken as Newtonian; the method of §1.3 is more exact."
  "берём предел из исходных данных": "we take the limit from the data"
  "Суммирование для тихоходного валка": "Summation for the slow roll"
  "Суммирование для быстроходного валка": "Summation for the fast roll"
  "узел": "node"
  "значение функции": "function value"
  "накопленная сумма": "running sum"
  "Узлы идут от −{X_out} с шагом {dX}. Накопленная сумма {I_slow} значений φ в узлах пропорциональна давлению. Складывая эти суммы, получаем площадь его эпюры":
    "The nodes run from −{X_out} in steps of {dX}. The running sum {I_slow} of φ at the nodes is proportional to the pressure. Adding these sums gives the area of its diagram"
  "Складываем накопленные суммы {I_fast} значений φ в узлах":
    "We add the running sums {I_fast} of φ at the nodes"
  "Программа суммирует с конечным шагом и перешагивает предел. Кроме того, при {n} < 1 функция φ неограниченно растёт у особых точек, поэтому результат зависит от того, насколько близко к ним попал узел. Находим погрешность для тихоходного валка":
    "The program sums with a finite step and oversteps the limit. Besides, for {n} < 1 the function φ grows without bound near the singular points, so the result depends on how close a node falls to them. We find the error for the slow roll"
  "Погрешность суммирования с конечным шагом составляет {error_slow=} для тихоходного валка и {error_fast=} для быстроходного.":
    "The error of summing with a finite step is {error_slow=} for the slow roll and {error_fast=} for the fast one."
  "Гидромеханическая теория предполагает работу всей длиной валка и без простоев. Производительность в этом случае находим":
    "The hydromechanical theory assumes that the whole roll length works, with no idle time. We find the output in that case"
  "При непрерывной работе вальцы производительнее, чем при периодической.":
    "The mill yields more in continuous operation than in batches."
  "Две оценки для каландра различаются тем, что {G_calender} учитывает опережение, ширину листа и простои, а {G_hydro} — нет.":
    "The two estimates for the calender differ because {G_calender} allows for forward slip, sheet width and idle time, and {G_hydro} does not."
  "Заданный лист шире рабочей части валка, поэтому производительность {G_calender} недостижима.":
    "The given sheet is wider than the working length of the roll, so the output {G_calender} cannot be reached."
  "Найденные размеры округляют вверх до стандартных по ГОСТ 14333-73; его таблиц в пособии нет.":
    "These sizes are to be rounded up to standard ones by GOST 14333-73, whose tables the manual does not give."
  "Выразив температуру в кельвинах, поток тепла от излучения находим":
    "With the temperature in kelvins, we find the radiant heat flux"
  "Находим площадь боковой поверхности валков, которая отдаёт тепло":
    "We find the area of the roll barrels that gives off heat"
  "Находим тепло, которое уносит нагретый материал": "We find the heat that the warmed stock carries away"
  "Из теплового баланса следует, что остаток тепла должна отвести вода. Находим этот избыток":
    "By the heat balance, the water must remove the rest of the heat. We find this surplus"
  "Находим, на сколько нагревается вода в валках": "We find how much the water warms in the rolls"
  "Валки нужно охлаждать водой. Для отвода тепла хватает имеющейся длины бочки {L=}.":
    "The rolls need water cooling. The available barrel length {L=} is enough to remove the heat."
  "Скорость сдвига — степенная функция напряжения. Находим её показатель":
    "The shear rate is a power function of the stress. We find its exponent"
  "Расстояние e до линии нулевых напряжений зависит только от отношения {q} = {m}·A/|B| и не превышает 2 + {q}. Находим его в долях этой границы":
    "The distance e to the line of zero stress depends only on the ratio {q} = {m}·A/|B| and does not exceed 2 + {q}. We find it as a fraction of that bound"
  "На столько же давление возрастает от входа (X = −{X_in}) до вершины. Отсюда находим координату входа":
    "The pressure rises by as much from the entry (X = −{X_in}) to the peak. From this we find the entry coordinate"
  "Значения по формулам (1.48) и (1.49) в несколько раз превышают точное решение. Вероятно, в этих формулах есть опечатка; для выбора оборудования они непригодны.":
    "The values from formulas (1.48) and (1.49) are several times the exact solution. These formulas probably hold a misprint; they are unfit for choosing equipment."
  "Фрикции нет, поэтому моменты на валках одинаковы.":
    "The rolls run at equal speed, so their torques are equal."
  "Материал с температурой {T_in} входит в зазор в сечении X = −{X_in}. Валки с температурой {T_roll} вращаются с одинаковой скоростью {U}. Найти разогрев материала, распорное усилие и мощность и сравнить их с результатами изотермического расчёта.":
    "Stock at temperature {T_in} enters the nip at X = −{X_in}. The rolls, at temperature {T_roll}, turn at the same speed {U}. Find the heating of the stock, the separating force and the power, and compare them with the isothermal results."
  "Обозначим через θ нагрев материала над температурой входа, через η — ординату, отнесённую к половине зазора h, через {a} — пробную координату выхода. Скорость сдвига γ, скорость u и напряжение на валке τ зависят от нагрева. Поле симметрично, поэтому для половины зазора решаем уравнение энергии":
    "Let θ be the rise of the stock above its entry temperature, η the ordinate relative to the half gap h, and {a} a trial exit coordinate. The shear rate γ, the velocity u and the wall stress τ depend on the heating. The field is symmetric, so for half of the gap we solve the energy equation"
  "Координату выхода ищем вблизи {a_0}, но только там, где нет обратного течения. Находим нижнюю границу поиска":
    "We seek the exit coordinate near {a_0}, but only where there is no backflow. We find the lower bound of the search"
  "Подбираем координату выхода так, чтобы давление в этом сечении было равно нулю":
    "We choose the exit coordinate so that the pressure in that section is zero"
  "Нагретый материал размягчается, поэтому расчёт без учёта разогрева даёт нагрузки с запасом.":
    "Warm stock is softer, so a calculation that ignores the heating errs on the safe side."
  "Безразмерную удельную мощность, которая нужна, чтобы получить заданную {q_spec} при половине зазора {h}, находим":
    "We find the dimensionless specific power needed to reach the given {q_spec} at the half gap {h}"
  "Оптимален тот запас, при котором нужного значения достигает и средняя по валку удельная мощность":
    "The optimum bank is the one at which the specific power averaged along the roll also reaches the needed value"
  "Производительность при заданном запасе не зависит от консистенции материала и обратно пропорциональна длине валков. Кроме технологической мощности, привод покрывает потери в подшипниках {N_bearing=} и в передачах.":
    "For a given bank, the output does not depend on the consistency of the stock and is inversely proportional to the roll length. Besides the process power, the drive covers the losses in the bearings, {N_bearing=}, and in the gearing."
  "Для точного интегрирования переписываем ту же функцию через расстояние {t} от особой точки":
    "For exact integration we rewrite the same function in terms of the distance {t} from the singular point"
  "Функция φ чётна, поэтому давление и усилие выражаются через интегралы от наименьшего зазора до точки t = {z}: при {j} = 0 это площадь под кривой, при {j} = 1 — её статический момент":
    "The function φ is even, so the pressure and the force follow from integrals from the narrowest gap to the point t = {z}: {j} = 0 gives the area under the curve, and {j} = 1 its first moment"
  "Из-за фрикции момент на быстроходном валке больше, чем на тихоходном.":
    "Because of the friction ratio, the fast roll carries a greater torque than the slow one."
  "Валки радиусом {R} вращаются с одинаковой окружной скоростью {U}. Материал с индексом течения {n} отрывается от них в сечении {X_out}. Найти координату входа, наибольшее давление, распорное усилие и мощность. В сечении {X_probe} найти давление, напряжение на валке и скорость в точке с ординатой {eta_probe}.":
    "Rolls of radius {R} turn at the same surface speed {U}. A stock of flow index {n} leaves them at the section {X_out}. Find the entry coordinate, the peak pressure, the separating force and the power. In the section {X_probe}, find the pressure, the wall stress and the velocity at the ordinate {eta_probe}."
  "Валки радиусом {R} вращаются с одинаковой окружной скоростью {U}. Материал с вязкостью {mu} отрывается от них в сечении {X_out}. Найти координату входа, толщину листа, наибольшее давление, давление в сечении {X_probe}, распорное усилие, момент на валке и мощность.":
    "Rolls of radius {R} turn at the same surface speed {U}. A stock of viscosity {mu} leaves them at the section {X_out}. Find the entry coordinate, the sheet thickness, the peak pressure, the pressure in the section {X_probe}, the separating force, the torque on a roll and the power."
  "Запас материала велик, поэтому эта теория пригодна для оценки.":
    "The bank is large, so this theory serves for an estimate."
  "Материал подают у одного конца валков и срезают у другого. Координата входа убывает вдоль валка от {X_feed} до {X_end}. Найти производительность, распорное усилие, мощность привода, время вальцевания и удельную мощность, а в месте загрузки — осевую скорость в точке с координатами {X_probe} и {eta_probe}.":
    "The stock is fed at one end of the rolls and cut off at the other. The entry coordinate falls along the roll from {X_feed} to {X_end}. Find the output, the separating force, the drive power, the milling time and the specific power, and, at the feed, the axial velocity at the point with coordinates {X_probe} and {eta_probe}."
  "показатели степени в уравнении усилия (по порядку x, y, z, u, v)":
    "exponents of the force equation (x, y, z, u, v in order)"
  "показатели степени в уравнении мощности (по порядку x, y, z, u, v)":
    "exponents of the power equation (x, y, z, u, v in order)"
  "обжатие больше диаметра валка": "reduction greater than the roll diameter"
symbols:
  τ_в: τ_m
  U_ср: U_m
  F_тр: F_req
  h_тр: h_req
  X_н0: X_in0
  L_р: L_req
  Q_прибл: Q_approx
  F_н: F_c
  N_н: N_c
  X_н1: X_in1
  f_п: f_b
  η_пр: η_d
  X_к0: X_out0
  N_тр: N_fr
  N_пр: N_d
  X_к: X_out
  ρ_н: ρ_in
  k_в: k_r
  N_ф: N_f
  N_д: N_dis
  n_т: n_s
  X_н: X_in
  F_п: F_b
  M_б: M_f
  M_т: M_s
  N_п: N_b
  F_прибл: F_approx
  N_прибл: N_approx
  G_м: G_m
  c_м: c_m
  t_н: t_in
  t_к: t_out
  t_см: t_m
  t_возд: t_a
  α_к: α_a
  d_в: d_b
  α_в: α_w
  t_вн: t_w.in
  t_вк: t_w.out
  c_в: c_w
  ρ_в: ρ_w
  S_в: S_w
  q_к: q_c
  q_л: q_r
  Q_п: Q_loss
  Q_м: Q_m
  Q_в: Q_w
  Q_охл: Q_cool
  Δt_в: Δt_w
  G_в: G_w
  v_в: v_w
  Δt_ср: Δt_m
  Δt_тр: Δt_req
  L_тр: L_req
  h_л: h_s
  X_н.пр: X_in.approx
  P_упр: P_simple
  F_упр: F_simple
  F_из: F_iso
  N_из: N_iso
  ΔT_ср: ΔT_m
  q_в: q_r
  θ_ср: θ_m
  τ_ц: τ_c
  k_и: k_u
  b_л: b_s
  f_т: f_r
  G_п: G_b
  G_н: G_c
  G_к: G_cal
  G_г: G_h
  h_н: h_in
  σ_т: σ_y
  P_от: P_lag
  P_оп: P_lead
  h_нс: h_n
  y_нс: y_n
  T_т: T_s
  T_б: T_f
  Z_т0: Z_s0
  Z_б0: Z_f0
  k_т: k_s
  ρ_0т: ρ_0s
  Z_т: Z_s
  m_т: m_s
  ρ_т: ρ_s
  S_т: S_s
  F_т.пр: F_s.prog
  p_т.пр: p_s.prog
  J_т: J_s
  F_т: F_s
  k_б: k_f
  ρ_0б: ρ_0f
  Z_б: Z_f
  m_б: m_f
  ρ_б: ρ_f
  S_б: S_f
  F_б.пр: F_f.prog
  p_б.пр: p_f.prog
  J_б: J_f
  F_б: F_f
  δ_т: δ_s
  δ_б: δ_f
  τ_р: τ_r
  T_вал: T_roll
  φ_т: φ_s
  I_т: I_s
  φ_б: φ_f
  I_б: I_f
