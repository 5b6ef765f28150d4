phrases:
  "Прочность рамы обеспечена.": "The frame is strong enough."
  "Напряжение превышает допускаемое {sigma_allow=}: прочность рамы не обеспечена.":
    "The stress exceeds the allowable {sigma_allow=}: the frame is not strong enough."
  "Жёсткость рамы обеспечена.": "The frame is stiff enough."
  "Раскрытие превышает допускаемое {f_allow=}: жёсткость рамы не обеспечена.":
    "The opening exceeds the allowable {f_allow=}: the frame is not stiff enough."
  "Перемычка снижает наибольший момент на {M_drop=}.": "The tie lowers the greatest moment by {M_drop=}."
  "Горизонтальное раскрытие рамы с перемычкой возрастает.":
    "The horizontal opening of the frame grows with the tie."
  "горизонтальное распорное усилие": "horizontal separating force"
  "вертикальное распорное усилие": "vertical separating force"
  "базовый размер рамы": "base length of the frame"
  "высота сечения стойки": "depth of the post section"
  "высота сечения ригеля": "depth of the beam section"
  "рама без перемычки": "the frame without the tie"
  "Неточность в последнем знаке.": "The last digit is inexact."
  "Неточность перешла из момента инерции.": "The slip comes from the second moment of area."
  "В коэффициенте δ₂₂ участок KT отнесён к ригелям; знак напечатан обратный.":
    "In the coefficient δ₂₂ bar KT is counted with the beams; the printed sign is reversed."
  "Напечатано −0,235·P·l: сказалась ошибка в δ₂₂, а знак обратный.":
    "The printed −0.235·P·l carries the error in δ₂₂, and its sign is reversed."
  "Участок 2 кончается на −0,321·P·l, а участок 3 начинается с −0,311·P·l; остальное дала ошибка в δ₂₂.":
    "Segment 2 is printed as ending at −0.321·P·l and segment 3 as starting at −0.311·P·l; the rest is the error in δ₂₂."
  "В начале участка 5 потерян знак: в конце участка 4 стоит −0,412·P·l.":
    "The sign is lost at the start of segment 5: segment 4 ends at −0.412·P·l."
  "Сказалась ошибка в коэффициенте δ₂₂.": "It carries the error in the coefficient δ₂₂."
  "Сказалась ошибка в δ₂₂. Напряжение на 5,5 % выше допускаемого.":
    "It carries the error in δ₂₂. The stress is 5.5 % above the allowable."
  "Слагаемые самого пособия дают в сумме 0,43 мм; метод перемещений даёт 0,407 мм.":
    "The manual's own terms add up to 0.43 mm; the stiffness method gives 0.407 mm."
  "Лишние неизвестные взяты неточными и округлёнными.": "The redundants used are inexact and rounded."
  "Горизонтальное раскрытие 0,407 мм больше допускаемых 0,25 мм.":
    "The horizontal opening of 0.407 mm exceeds the allowable 0.25 mm."
  "рама с «утолщённым» ригелем": "the frame with the “thickened” beam"
  "толщина стенки ригеля": "wall thickness of the beam"
  "Стенка уже имела толщину 0,055 м, и сечение не изменилось.":
    "The wall was already 0.055 m thick, so the section has not changed."
  "Сечение не изменилось; подставленные в пособии размеры полости дали бы 0,027·10⁻² м⁴.":
    "The section has not changed; the void that the manual substitutes would give 0.027·10⁻² m⁴."
  "Сечение не изменилось; даже в сплошном ригеле 0,29 × 0,4 м те же усилия дают 42,6 МПа.":
    "The section has not changed; even in a solid 0.29 × 0.4 m beam the same forces give 42.6 MPa."
  "Напряжения 58,0 и 36,9 МПа больше допускаемых 35 МПа.":
    "The stresses of 58.0 and 36.9 MPa exceed the allowable 35 MPa."
  "рама с перемычкой": "the frame with the tie"
  "схема рамы": "frame"
  "без перемычки": "without the tie"
  "с перемычкой": "with the tie"
  "Система решена неверно: даже напечатанные коэффициенты дают 0,232·P.":
    "The system is solved wrongly: even the printed coefficients give 0.232·P."
  "Система решена неверно: напечатано 0,292·P·l вместо 0,312·P·l.":
    "The system is solved wrongly: 0.292·P·l is printed for 0.312·P·l."
  "Система решена неверно: даже напечатанные коэффициенты дают 0,199·P.":
    "The system is solved wrongly: even the printed coefficients give 0.199·P."
  "Напечатано 0,434·P·l вместо 0,441·P·l из-за неверных лишних неизвестных.":
    "The wrong redundants give the printed 0.434·P·l in place of 0.441·P·l."
  "Перемещение найдено по неверным лишним неизвестным.": "The displacement comes from the wrong redundants."
  "Момент найден по неверным лишним неизвестным.": "The moment comes from the wrong redundants."
  "контрольный расчёт (выполнен моделью независимо от спецификации)":
    "control calculation (model-derived, independently of the spec)"
  "ширина сечения стойки": "width of the post section"
  "стенки не помещаются в сечении": "the walls do not fit in the section"
  "толщина стенки стойки": "wall thickness of the post"
  "коэффициенты равны произведениям единичных эпюр":
    "the coefficients equal the products of the unit diagrams"
  "углы изгиба замкнутого контура в сумме равны нулю":
    "the bending angles round the closed ring add up to zero"
  "перемещения взаимны": "the displacements are reciprocal"
  "при тех же сечениях силы не зависят от размера рамы, моменты растут как он, а перемещения как его куб":
    "at fixed sections the forces do not depend on the size of the frame, the moments grow as it and the displacements as its cube"
  "перемычка не увеличивает работу распорных усилий": "the tie never raises the work of the separating forces"
  "§3.3, коэффициент δ₂₂": "§3.3, coefficient δ₂₂"
  "25,9 и 21,5": "25.9 and 21.5"
  "Участок KT отнесён здесь к ригелям, а в остальных коэффициентах — к стойкам. Прочие читаемые коэффициенты сходятся с точностью 0,5 %.":
    "Bar KT is counted here with the beams, and in the other coefficients with the posts. Every other legible coefficient agrees within 0.5 %."
  "25,55 и 21,85": "25.55 and 21.85"
  "§3.3, лишние неизвестные": "§3.3, the redundants"
  "x₁, x₂ и x₃ отрицательны": "x₁, x₂ and x₃ are negative"
  "В уравнения моментов само пособие подставляет их положительными.":
    "The manual itself puts them into the moment equations as positive."
  "они положительны": "they are positive"
  "§3.3, моменты на участках 3 и 6": "§3.3, moments on segments 3 and 6"
  "нет слагаемых от нагрузки": "the load terms are missing"
  "Без них не получаются напечатанные значения на концах участков.":
    "The printed end values of the segments need them."
  "нужно добавить P·z₃ и P·z₆": "P·z₃ and P·z₆ must be added"
  "§3.3, участки 2, 5 и 8": "§3.3, segments 2, 5 and 8"
  "−0,321·P·l в конце участка 2; +0,412·P·l в начале участка 5; длина участка 8 равна l":
    "−0.321·P·l at the end of segment 2; +0.412·P·l at the start of segment 5; segment 8 has length l"
  "Момент в узлах должен быть непрерывен.": "The moment must be continuous at the nodes."
  "−0,311·P·l; −0,412·P·l; 2,2·l (в числах пособия)":
    "−0.311·P·l; −0.412·P·l; 2.2·l (in the manual's figures)"
  "табл. 3.1": "Table 3.1"
  "B₁ = 0,390 м": "B₁ = 0.390 m"
  "Только при этой ширине получаются напечатанные площадь, момент инерции и момент сопротивления.":
    "Only this width gives the printed area, second moment and section modulus."
  "0,29 м": "0.29 m"
  "толщина стенки сечения 2 равна 0,05 м": "the wall of section 2 is 0.05 m thick"
  "Только при этой толщине получаются напечатанные площадь, момент инерции и момент сопротивления.":
    "Only this thickness gives the printed area, second moment and section modulus."
  "0,055 м": "0.055 m"
  "§3.3.1, сечение B": "§3.3.1, section B"
  "напряжение 36,98 МПа принято при допускаемом 35 МПа":
    "a stress of 36.98 MPa is accepted against an allowable 35 MPa"
  "Перенапряжение составляет 5,5 %.": "The overstress is 5.5 %."
  "условие прочности не выполнено": "the strength condition is not met"
  "l = 0,555 м": "l = 0.555 m"
  "Число 0,555 — это отношение моментов инерции ригеля и стойки.":
    "The figure 0.555 is the ratio of the second moments of the beam and the post."
  "0,55 м, как в §3.3.1": "0.55 m, as in §3.3.1"
  "коэффициенты δ₄₂ и δ₄₃ отрицательны": "the coefficients δ₄₂ and δ₄₃ are negative"
  "К ним применимо то же правило знаков, что к δ₂₃ и δ₃₃.": "They follow the same sign rule as δ₂₃ and δ₃₃."
  "Проверить прочность и жёсткость замкнутой рамы каландра и оценить влияние перемычки.":
    "To check the strength and stiffness of a closed calender frame and assess the effect of its tie."
  "допускаемое напряжение": "allowable stress"
  "допускаемое перемещение": "allowable displacement"
  "Расчётная схема": "The model"
  "Рис. 3.7–3.15 в нашей копии пособия утрачены. Очертание рамы восстановлено по уравнениям моментов на участках и подтверждается напечатанными коэффициентами. Сечение перемычки не задано, и она считается нерастяжимой.":
    "Figs 3.7–3.15 are lost from our copy of the manual. The outline of the frame is restored from the moment equations of its segments and confirmed by the printed coefficients. The section of the tie is not given, and it is taken as inextensible."
  "Единичные эпюры моментов (плечи в долях {l})": "Unit moment diagrams (arms in units of {l})"
  "Сечения и коэффициенты канонических уравнений": "Sections and coefficients of the canonical equations"
  "модуль упругости": "modulus of elasticity"
  "ширина сечения ригеля": "width of the beam section"
  "площадь сечения стойки": "area of the post section"
  "Оба сечения коробчатые. Площадь сечения стойки находим как разность двух прямоугольников":
    "Both sections are boxes. We find the area of the post as the difference of two rectangles"
  "момент инерции стойки": "second moment of area of the post"
  "Находим момент инерции стойки": "We find the second moment of area of the post"
  "момент сопротивления стойки": "section modulus of the post"
  "Находим момент сопротивления стойки": "We find the section modulus of the post"
  "площадь сечения ригеля": "area of the beam section"
  "Так же находим площадь сечения ригеля": "Likewise we find the area of the beam"
  "момент инерции ригеля": "second moment of area of the beam"
  "Находим момент инерции ригеля": "We find the second moment of area of the beam"
  "момент сопротивления ригеля": "section modulus of the beam"
  "Находим момент сопротивления ригеля": "We find the section modulus of the beam"
  "Перемножаем эпюры по правилу Верещагина, собирая отдельно участки с сечениями 2 и 1. Числа не округляем: система к ним чувствительна. Главные коэффициенты — произведения каждой эпюры на саму себя":
    "We multiply the diagrams by Vereshchagin's rule, gathering the bars of sections 2 and 1 apart. We do not round the numbers, since the system is sensitive to them. The direct coefficients are the products of each diagram with itself"
  "Побочные коэффициенты — произведения двух разных единичных эпюр":
    "The cross coefficients are the products of two different unit diagrams"
  "Единичные эпюры умножаем на эпюру от единичных горизонтальных сил":
    "We multiply the unit diagrams by that of the unit horizontal forces"
  "Те же эпюры умножаем на эпюру от единичных вертикальных сил":
    "We multiply the same diagrams by that of the unit vertical forces"
  "Для расчёта перемещений перемножаем между собой и сами эпюры от горизонтальных и вертикальных сил":
    "For the displacements we also multiply the diagrams of the horizontal and vertical forces together"
  "Свободные члены складываем из перемещений от двух пар распорных усилий":
    "The load terms add the displacements from the two pairs of separating forces"
  "Лишние неизвестные": "The redundants"
  "Взаимные перемещения в разрезах равны нулю. Составляем канонические уравнения метода сил":
    "The relative displacements at the cuts are zero. We write the canonical equations of the force method"
  "уравнений три, а сила в перемычке равна нулю": "there are three equations and no force in the tie"
  "добавляем уравнение для нерастяжимой перемычки": "we add an equation for the inextensible tie"
  "моменты в узлах": "moments at the nodes"
  "Эпюра изгибающих моментов": "Bending moment diagram"
  "момент в узле D": "moment at node D"
  "момент в узле E": "moment at node E"
  "момент в узле F": "moment at node F"
  "момент в узле G": "moment at node G"
  "момент в узле K": "moment at node K"
  "момент в узле T": "moment at node T"
  "момент в узле B": "moment at node B"
  "момент в узле R": "moment at node R"
  "момент в узле A": "moment at node A"
  "момент в узле C": "moment at node C"
  "момент в узле S": "moment at node S"
  "Окончательная эпюра изгибающих моментов": "Final bending moment diagram"
  "наибольший изгибающий момент": "greatest bending moment"
  "Между узлами эпюра линейна, поэтому наибольший момент действует в одном из узлов":
    "The diagram is linear between the nodes, so the greatest moment is at one of them"
  "Напряжения": "Stresses"
  "Продольные силы находим из равновесия отсечённых частей рамы. Начинаем с правой стойки KB":
    "The axial forces follow from the equilibrium of parts of the frame. We begin with the right post KB"
  "Находим силу в левой стойке AC": "We find the force in the left post AC"
  "Находим силу в верхнем ригеле EK": "We find the force in the top beam EK"
  "Находим силу в нижних ригелях BA и CS": "We find the force in the lower beams BA and CS"
  "На каждом участке берём наибольший по модулю момент. Напряжение в правой стойке находим":
    "On each bar we take the moment of greatest magnitude. We find the stress in the right post"
  "Напряжение в левой стойке находим": "We find the stress in the left post"
  "Напряжение в верхнем ригеле находим": "We find the stress in the top beam"
  "Напряжение в нижних ригелях находим": "We find the stress in the lower beams"
  "наибольшее напряжение в стойках": "greatest stress in the posts"
  "Выбираем наибольшее напряжение в стойках": "We take the greatest stress in the posts"
  "наибольшее напряжение в ригелях": "greatest stress in the beams"
  "Выбираем наибольшее напряжение в ригелях": "We take the greatest stress in the beams"
  "горизонтальное раскрытие рамы": "horizontal opening of the frame"
  "Перемещения": "Displacements"
  "Окончательную эпюру умножаем на эпюру от единичных горизонтальных сил. Сечения D и T расходятся на величину":
    "We multiply the final diagram by that of the unit horizontal forces. Sections D and T move apart by"
  "вертикальное раскрытие рамы": "vertical opening of the frame"
  "Так же находим, насколько расходятся по вертикали сечения G и R":
    "Likewise we find how far sections G and R move apart vertically"
  "углы изгиба участков": "bending angles of the bars"
  "Проверка эпюры, прочности и жёсткости": "Checks of the diagram, strength and stiffness"
  "сумма положительных углов": "sum of the positive angles"
  "Складываем положительные углы": "We add the positive angles"
  "сумма отрицательных углов": "sum of the negative angles"
  "Складываем отрицательные углы": "We add the negative angles"
  "деформационная проверка эпюры": "closing check of the diagram"
  "Суммы должны совпасть по модулю": "The sums must be equal in magnitude"
  "Эпюра построена верно.": "The diagram is right."
  "Эпюра построена неверно.": "The diagram is wrong."
  "прочность рамы": "strength of the frame"
  "Наибольшее напряжение сравниваем с допускаемым": "We compare the greatest stress with the allowable"
  "Прочность рамы не обеспечена.": "The frame is not strong enough."
  "жёсткость рамы": "stiffness of the frame"
  "Наибольшее раскрытие рамы сравниваем с допускаемым":
    "We compare the greatest opening of the frame with the allowable"
  "Жёсткость рамы не обеспечена.": "The frame is not stiff enough."
  "Влияние перемычки": "Effect of the tie"
  "Чтобы оценить перемычку, повторяем расчёт для второй схемы. Коэффициенты уравнений остаются прежними.":
    "To assess the tie we repeat the calculation for the other scheme. The coefficients of the equations stay the same."
  "снижение наибольшего момента": "fall in the greatest moment"
  "Находим, на какую долю перемычка снижает наибольший момент":
    "We find the share by which the tie lowers the greatest moment"
  "снижение вертикального раскрытия": "fall in the vertical opening"
  "То же находим для вертикального раскрытия рамы": "We find the same for the vertical opening of the frame"
  "продольная сила в разрезе": "axial force at the cut"
  "поперечная сила в разрезе": "shear force at the cut"
  "момент в разрезе": "moment at the cut"
  "сила в перемычке": "force in the tie"
  "две стенки должны помещаться в сечении": "the two walls must fit in the section"
  "Расчёт на прочность и жёсткость станины Г-образного каландра":
    "Strength and stiffness of the frame of an inverted-L calender"
  "Валковые машины для переработки полимеров (вальцы и каландры). Учебное пособие":
    "Roll machines for polymer processing (mills and calenders): a textbook"
  "распорное усилие в одном зазоре": "separating force in one nip"
  "частота вращения валка": "roll speed"
  "фрикция": "friction ratio"
  "зазор между валками": "gap between the rolls"
  "диаметр шейки": "neck diameter"
  "длина бочки": "barrel length"
  "расстояние от опоры до бочки": "distance from a bearing to the barrel"
  "вылет шестерни за опору": "overhang of a gear beyond its bearing"
  "валок промышленного каландра": "the roll of an industrial calender"
  "Скорость занижена: принято π/30 = 0,1.": "The speed is too low: π/30 is taken as 0.1."
  "Заниженная мощность разделена на точную угловую скорость.":
    "Too low a power is divided by the exact angular speed."
  "Следствие заниженной мощности.": "It follows from too low a power."
  "Занижена сила сопротивления.": "The drag force is too low."
  "Даже числа пособия дают (750 − 38)/1,71 = 416.": "Even the manual's figures give (750 − 38)/1.71 = 416."
  "Занижена горизонтальная нагрузка.": "The horizontal load is too low."
  "Занижены силы на шестернях; даже числа пособия дают 118,3.":
    "The gear forces are too low; even the manual's figures give 118.3."
  "Занижены нагрузки; даже числа пособия дают 148,5.":
    "The loads are too low; even the manual's figures give 148.5."
  "Занижены нагрузки; даже числа пособия дают 369,4.":
    "The loads are too low; even the manual's figures give 369.4."
  "Занижены нагрузки; даже числа пособия дают 155,0.":
    "The loads are too low; even the manual's figures give 155.0."
  "Формула пособия при его же размерах даёт другое число.":
    "The manual's formula gives another figure with its own sizes."
  "Момент инерции разделён на диаметр, а не на радиус.":
    "The second moment of area is divided by the diameter, not the radius."
  "Момент сопротивления занижен вдвое.": "The section modulus is half what it should be."
  "Момент сопротивления занижен вдвое; перенапряжения на самом деле нет.":
    "The section modulus is half what it should be; there is in fact no overstress."
  "Занижены моменты инерции.": "The second moments of area are too low."
  "Ошибка в знаке в формуле (3.29); взято 445,62 вместо 455,62; занижены моменты инерции.":
    "Equation (3.29) has a wrong sign; 445.62 is taken for 455.62; the second moments of area are too low."
  "Неверны обе составляющие прогиба.": "Both components of the deflection are wrong."
  "Ошибки в порядке чисел и в формуле (3.32); взято 3,71 вместо 3,31.":
    "Decimal places and equation (3.32) are wrong; 3.71 is taken for 3.31."
  "Ошибки в порядке чисел и в формуле (3.33).": "Decimal places and equation (3.33) are wrong."
  "отверстие во весь конец валка": "a bore as wide as the roll end"
  "диаметр центрального отверстия": "diameter of the central bore"
  "КПД больше единицы": "an efficiency above one"
  "КПД привода": "drive efficiency"
  "в каждой плоскости реакции уравновешивают нагрузку": "in each plane the reactions balance the load"
  "мощность пропорциональна частоте вращения, а напряжения и прогибы от неё не зависят":
    "the power is proportional to the speed, and the stresses and deflections do not depend on it"
  "сила в зацеплении фрикционных шестерён уравновешивает передаваемый момент":
    "the mesh force of the connecting gears balances the torque passed on"
  "в скобке при сумме сил на шестернях второе слагаемое вычитается":
    "in the bracket of the summed gear forces the second term is subtracted"
  "По §3.4.3 момент этих сил на бочке равен −F·(l₂ + l₃ + z). Метод перемещений подтверждает исправление.":
    "By §3.4.3 the moment of these forces on the barrel is −F·(l₂ + l₃ + z). The stiffness method confirms the correction."
  "оно прибавляется": "it is added"
  "та же ошибка в знаке; лишний множитель 0,5 при сумме реакций; l₂²·l₃/6 вместо l₂³/6; в формуле (3.33) силы P вместо R":
    "the same wrong sign; an extra factor 0.5 on the summed reactions; l₂²·l₃/6 for l₂³/6; the forces P for R in equation (3.33)"
  "Исправленные формулы подтверждает метод перемещений. Часть искажений может относиться лишь к нашей копии.":
    "The stiffness method confirms the corrected equations. Some of the damage may belong only to our copy."
  "формулы заново выведены по интегралу Мора": "the equations are derived afresh by Mohr's integral"
  "крутящий момент в сечениях A и C равен моменту ведущего валка":
    "the torque at A and C is that of the driving roll"
  "Так он взят в обоих примерах пособия.": "Both examples of the manual take it so."
  "он равен моменту, передаваемому на второй валок": "it is the torque passed to the other roll"
  "§3.4.10, формула мощности": "§3.4.10, the power formula"
  "усилие подставлено в ньютонах": "the force is substituted in newtons"
  "Напечатанные числа дают 783 кВт, а не 78,5 кВт. Множитель установлен по результату.":
    "The printed numbers give 783 kW, not 78.5 kW. The factor is inferred from the result."
  "усилие в десятках ньютонов (килограмм-силах)": "the force in tens of newtons (kilograms-force)"
  "§3.4.10, моменты и силы на шестернях": "§3.4.10, torques and gear forces"
  "ω = 3,5; tg 20° = 0,065; R₂ = −4,2·10³ Н": "ω = 3.5; tan 20° = 0.065; R₂ = −4.2·10³ N"
  "Только с этими числами получаются напечатанные результаты.": "Only these numbers give the printed results."
  "3,66; 0,364; −42·10³ Н": "3.66; 0.364; −42·10³ N"
  "§3.4.10, пробные нагрузки": "§3.4.10, trial loads"
  "нагрузка от веса 28600 Н/м; −28000 + 22000 = 6 кН/м":
    "a load from the weight of 28600 N/m; −28000 + 22000 = 6 kN/m"
  "Ошибки в вычислениях; дальше эти числа не используются.":
    "These are slips of arithmetic; the figures are not used afterwards."
  "28100 Н/м; −6 кН/м": "28100 N/m; −6 kN/m"
  "§3.4.10, горизонтальные реакции": "§3.4.10, horizontal reactions"
  "слагаемое +15,4·10³·445 в реакции опоры B; делитель 2·l₂ + l₃ в реакции опоры A":
    "the term +15.4·10³·445 in the reaction at B; the divisor 2·l₂ + l₃ in the reaction at A"
  "Только так получаются напечатанные 331 и 373 кН.": "Only these give the printed 331 and 373 kN."
  "§3.4.10, погонный крутящий момент": "§3.4.10, torque per unit length"
  "6810 кН/м": "6810 kN/m"
  "Это частное от деления 11650 Н·м на 1,71 м.": "It is 11650 N·m divided by 1.71 m."
  "6810 Н·м/м": "6810 N·m/m"
  "§3.4.10, сечение D": "§3.4.10, section D"
  "приведённый момент 158,5 кН·м; напряжение на 6,55 % выше допускаемого отмечено как допустимое":
    "an equivalent moment of 158.5 kN·m; a stress 6.55 % above the allowable is marked as passing"
  "Осевые моменты сопротивления занижены вдвое; их верные значения напечатаны как полярные.":
    "The axial section moduli are half what they should be; their right values are printed as the polar ones."
  "по числам пособия момент равен 156,1 кН·м; перенапряжения нет":
    "the manual's figures give a moment of 156.1 kN·m; there is no overstress"
  "§3.4.10, допускаемое напряжение": "§3.4.10, allowable stress"
  "35 МПа в исходных данных и 40 МПа в проверке": "35 MPa in the data and 40 MPa in the check"
  "Валок проходит проверку при любом из двух значений.": "The roll passes with either value."
  "принято 40 МПа": "40 MPa is used"
  "Проверить прочность и жёсткость самого нагруженного, приводного валка Г-образного каландра.":
    "To check the strength and stiffness of the driven roll of an inverted-L calender, which carries the most load."
  "Приводной валок каландра вращается с частотой {n_roll} и работает в двух зазорах, горизонтальном и вертикальном, с распорным усилием {P_roll} в каждом. Найти мощность привода, построить эпюры моментов и проверить прочность и жёсткость валка.":
    "The driven roll of a calender turns at a speed {n_roll} and works in two nips, one horizontal and one vertical, each with a separating force {P_roll}. Find the drive power, draw the moment diagrams, and check the strength and stiffness of the roll."
  "вес валка": "weight of the roll"
  "коэффициент формулы мощности": "coefficient of the power formula"
  "берётся из справочной таблицы; в пособии приведено только значение 10750":
    "it comes from a handbook table; the manual gives only the value 10750"
  "радиус приводной шестерни": "radius of the drive gear"
  "угол зацепления": "pressure angle"
  "диаметр бочки": "barrel diameter"
  "диаметр конца валка": "diameter of the roll end"
  "ширина шпоночного паза": "keyway width"
  "глубина шпоночного паза": "keyway depth"
  "Мощность привода и крутящие моменты": "Drive power and torques"
  "Находим радиус бочки": "We find the radius of the barrel"
  "окружная скорость валка": "surface speed of the roll"
  "мощность на валках": "power at the rolls"
  "Мощность, нужную для вращения двух валков, находим по эмпирической формуле":
    "We find the power that turns two rolls by an empirical formula"
  "Усилие делим на 10, то есть берём в килограмм-силах; только так получается результат из пособия.":
    "We divide the force by 10, that is, take it in kilograms-force; only this gives the manual's result."
  "мощность привода": "drive power"
  "Учитываем потери в приводе": "We allow for the losses in the drive"
  "крутящий момент привода": "drive torque"
  "Момент привода равен мощности, делённой на угловую скорость":
    "The drive torque is the power divided by the angular speed"
  "момент сил сопротивления на бочке": "resisting torque on the barrel"
  "момент на фрикционной шестерне": "torque on the connecting gear"
  "Остальной момент уходит через фрикционную шестерню":
    "The rest of the torque leaves through the connecting gear"
  "окружная сила сопротивления": "tangential drag force"
  "Нагрузки на валок": "Loads on the roll"
  "Находим окружную силу сопротивления материала": "We find the tangential drag of the material"
  "радиус шестерни второго валка": "radius of the other roll's gear"
  "Фрикционные шестерни делят межосевое расстояние в отношении фрикции. Находим радиус шестерни второго валка":
    "The connecting gears divide the centre distance in the friction ratio. We find the radius of the other roll's gear"
  "окружная сила на фрикционной шестерне": "tangential force on the connecting gear"
  "Находим окружную силу в зацеплении фрикционных шестерён":
    "We find the tangential force in the mesh of the connecting gears"
  "радиальная сила на фрикционной шестерне": "radial force on the connecting gear"
  "Находим радиальную силу в том же зацеплении": "We find the radial force in the same mesh"
  "окружная сила на приводной шестерне": "tangential force on the drive gear"
  "Приводная шестерня передаёт весь момент. Находим окружную силу на ней":
    "The drive gear carries the whole torque. We find its tangential force"
  "радиальная сила на приводной шестерне": "radial force on the drive gear"
  "Находим радиальную силу на ней": "We find its radial force"
  "вертикальная погонная нагрузка": "vertical load per unit length"
  "По вертикали на бочку действуют распорное усилие, сила сопротивления и, навстречу им, вес валка":
    "Vertically the barrel carries the separating force, the drag and, against them, the weight of the roll"
  "Окружные силы на обеих шестернях направлены против этой нагрузки":
    "The tangential forces on both gears oppose this load"
  "горизонтальная погонная нагрузка": "horizontal load per unit length"
  "По горизонтали сила сопротивления направлена против распорного усилия":
    "Horizontally the drag opposes the separating force"
  "Радиальная сила на фрикционной шестерне направлена по этой нагрузке, а на приводной — против неё":
    "The radial force on the connecting gear acts with this load, and that on the drive gear against it"
  "допускаемый прогиб": "allowable deflection"
  "расстояние между опорами": "span between the bearings"
  "Валок рассматриваем как ступенчатую балку с двумя консолями: на левой сидит фрикционная шестерня, на правой — приводная. Находим расстояние между опорами":
    "We treat the roll as a stepped beam with two overhangs: the left carries the connecting gear and the right the drive gear. We find the span between the bearings"
  "Стрелки показывают положительное направление нагрузок в каждой из двух плоскостей.":
    "The arrows show the positive direction of the loads in each of the two planes."
  "Расчётная схема валка": "Scheme of the roll"
  "Прогибы будем находить по правилу Верещагина. Единичную силу прикладываем посередине бочки, затем поровну к её краям и поровну к шестерням.":
    "We shall find the deflections by Vereshchagin's rule. We apply a unit force at the middle of the barrel, then share it equally between its edges, then between the gears."
  "Единичные эпюры моментов для середины бочки, её краёв и шестерён":
    "Unit moment diagrams for the middle of the barrel, its edges and the gears"
  "Площадь первой эпюры на половине бочки одинакова для обеих плоскостей":
    "The area of the first diagram over half the barrel serves both planes"
  "Находим статический момент этой площади относительно края бочки":
    "We find the first moment of this area about the edge of the barrel"
  "момент инерции бочки": "second moment of area of the barrel"
  "Характеристики сечений": "Section properties"
  "Бочка имеет кольцевое сечение. Находим его момент инерции":
    "The barrel has a ring section. We find its second moment of area"
  "момент сопротивления бочки": "section modulus of the barrel"
  "Находим момент сопротивления бочки": "We find the section modulus of the barrel"
  "Находим жёсткость бочки при изгибе": "We find the bending stiffness of the barrel"
  "момент инерции шейки": "second moment of area of the neck"
  "Так же находим момент инерции шейки": "Likewise we find the second moment of area of the neck"
  "момент сопротивления шейки": "section modulus of the neck"
  "Находим момент сопротивления шейки": "We find the section modulus of the neck"
  "Находим жёсткость шейки при изгибе": "We find the bending stiffness of the neck"
  "момент инерции конца валка": "second moment of area of the roll end"
  "На конце валка из кольца вычитаем шпоночный паз": "At the roll end we deduct the keyway from the ring"
  "момент сопротивления конца валка": "section modulus of the roll end"
  "Находим момент сопротивления конца валка": "We find the section modulus of the roll end"
  "Находим жёсткость конца валка при изгибе": "We find the bending stiffness of the roll end"
  "Изгиб в вертикальной плоскости": "Bending in the vertical plane"
  "погонная нагрузка на бочку": "load per unit length of the barrel"
  "сила на левой шестерне": "force on the left gear"
  "сила на правой шестерне": "force on the right gear"
  "жёсткость бочки": "stiffness of the barrel"
  "жёсткость шейки": "stiffness of the neck"
  "жёсткость конца валка": "stiffness of the roll end"
  "площадь единичной эпюры на половине бочки": "area of the unit diagram over half the barrel"
  "статический момент этой площади": "first moment of that area"
  "реакция левой опоры": "left reaction"
  "реакция правой опоры": "right reaction"
  "Складываем реакции": "We add the reactions"
  "Складываем силы на шестернях": "We add the gear forces"
  "равновесие валка": "equilibrium of the roll"
  "Проверяем равновесие валка": "We check the equilibrium of the roll"
  "Реакции найдены верно.": "The reactions are right."
  "Реакции найдены неверно.": "The reactions are wrong."
  "момент над опорой A": "moment at bearing A"
  "Над левой опорой момент создаёт только сила на шестерне":
    "At the left bearing only the gear force gives a moment"
  "момент у левого края бочки": "moment at the left edge of the barrel"
  "Находим момент у левого края бочки": "We find the moment at the left edge of the barrel"
  "положение сечения E": "position of section E"
  "Сечение E ищем там, где поперечная сила на бочке равна нулю; расстояние отсчитываем от её левого края":
    "We seek section E where the shear force on the barrel is zero, measuring from its left edge"
  "оно лежит на бочке": "it lies on the barrel"
  "момент в сечении E": "moment at section E"
  "Находим момент в этом сечении": "We find the moment at this section"
  "момент у правого края бочки": "moment at the right edge of the barrel"
  "Момент у правого края бочки находим по силам справа от него":
    "We find the moment at the right edge of the barrel from the forces to its right"
  "момент над опорой B": "moment at bearing B"
  "Находим момент над правой опорой": "We find the moment at the right bearing"
  "прогиб от изгиба шеек": "deflection from the bending of the necks"
  "Переходим к прогибам. Изгиб шеек одинаково смещает и середину, и края бочки":
    "We turn to the deflections. The bending of the necks moves the middle and the edges of the barrel alike"
  "взаимный поворот торцов бочки": "relative rotation of the barrel ends"
  "прогиб середины бочки": "deflection of the middle of the barrel"
  "Прогиб посередине бочки находим": "We find the deflection at the middle of the barrel"
  "прогиб краёв бочки": "deflection of the barrel edges"
  "Средний прогиб двух краёв бочки находим": "We find the mean deflection of the two edges of the barrel"
  "прогиб под шестернями": "deflection at the gears"
  "Средний прогиб под двумя шестернями находим": "We find the mean deflection at the two gears"
  "Изгиб в горизонтальной плоскости": "Bending in the horizontal plane"
  "изгибающий момент над опорой A": "bending moment at bearing A"
  "Суммарные моменты": "Resultant moments"
  "Моменты двух плоскостей складываем геометрически. Момент над опорой A находим":
    "We add the moments of the two planes as vectors. We find the moment at bearing A"
  "изгибающий момент у левого края бочки": "bending moment at the left edge of the barrel"
  "Момент у левого края бочки находим": "We find the moment at the left edge of the barrel"
  "Экстремумы двух плоскостей относим к одному сечению E и складываем":
    "We refer the extremes of the two planes to one section E and add them"
  "изгибающий момент у правого края бочки": "bending moment at the right edge of the barrel"
  "Момент у правого края бочки находим": "We find the moment at the right edge of the barrel"
  "изгибающий момент над опорой B": "bending moment at bearing B"
  "Момент над опорой B находим": "We find the moment at bearing B"
  "крутящий момент в сечении E": "torque at section E"
  "Вдоль бочки крутящий момент растёт линейно от {Mt_pass} до {Mt_drive}. Посередине он равен их полусумме":
    "Along the barrel the torque grows linearly from {Mt_pass} to {Mt_drive}. At the middle it is their mean"
  "эквивалентное напряжение над опорой A": "equivalent stress at bearing A"
  "Проверка прочности": "Strength check"
  "Валок испытывает изгиб с кручением; применяем третью теорию прочности. Напряжение над опорой A находим":
    "The roll is bent and twisted; we use the maximum shear stress theory. We find the stress at bearing A"
  "эквивалентное напряжение у левого края бочки": "equivalent stress at the left edge of the barrel"
  "Напряжение в шейке у левого края бочки находим":
    "We find the stress in the neck at the left edge of the barrel"
  "эквивалентное напряжение в сечении E": "equivalent stress at section E"
  "Напряжение в средней части бочки находим": "We find the stress in the middle of the barrel"
  "эквивалентное напряжение у правого края бочки": "equivalent stress at the right edge of the barrel"
  "Напряжение в шейке у правого края бочки находим":
    "We find the stress in the neck at the right edge of the barrel"
  "эквивалентное напряжение над опорой B": "equivalent stress at bearing B"
  "Напряжение над опорой B находим": "We find the stress at bearing B"
  "наибольшее эквивалентное напряжение": "greatest equivalent stress"
  "Выбираем наибольшее из напряжений": "We take the greatest of the stresses"
  "прочность валка": "strength of the roll"
  "Сравниваем его с допускаемым": "We compare it with the allowable"
  "Прочность валка обеспечена.": "The roll is strong enough."
  "Прочность валка не обеспечена.": "The roll is not strong enough."
  "Проверка жёсткости": "Stiffness check"
  "Прогибы двух плоскостей складываем геометрически. Прогиб середины бочки находим":
    "We add the deflections of the two planes as vectors. We find that of the middle of the barrel"
  "В формулах (3.28)–(3.33) исправлены знаки и множители; они заново выведены по интегралу Мора.":
    "Signs and factors in equations (3.28)–(3.33) are corrected; they are derived afresh by Mohr's integral."
  "Прогиб краёв бочки находим": "We find the deflection of the barrel edges"
  "Прогиб под шестернями находим": "We find the deflection at the gears"
  "жёсткость валка": "stiffness of the roll"
  "На толщину листа влияет прогиб бочки. Сравниваем его с допускаемым":
    "The deflection of the barrel affects the thickness of the sheet. We compare it with the allowable"
  "Жёсткость валка обеспечена.": "The roll is stiff enough."
  "Жёсткость валка не обеспечена.": "The roll is not stiff enough."
  "отверстие должно быть меньше диаметров бочки, шейки и конца валка":
    "the bore must be smaller than the barrel, the neck and the roll end"
  "шпоночный паз не помещается в стенке конца валка": "the keyway does not fit in the wall of the roll end"
  "Расчёт на прочность и жёсткость валка каландра": "Strength and stiffness of a calender roll"
  "распорное усилие на одну станину": "separating force on one frame"
  "расстояние между осями стоек": "distance between the posts"
  "высота стойки": "height of a post"
  "смещение оси траверсы от шарниров": "offset of the traverse axis from the hinges"
  "высота сечения основания": "depth of the base section"
  "высота сечения траверсы": "depth of the traverse section"
  "пример из пособия": "the manual's example"
  "Число округлено в меньшую сторону.": "The figure is rounded down."
  "Из ширины основания не вычтен вырез.": "The cut-out is not deducted from the width of the base."
  "Число не получается ни с вырезом, ни без него.":
    "The figure follows neither with the cut-out nor without it."
  "Число не отвечает формуле пособия, в которой вырез вычитается.":
    "The figure does not follow from the manual's formula, which deducts the cut-out."
  "Напечатанное 0,485·P найдено с завышенным моментом инерции основания; верно 0,489·P.":
    "The printed 0.485·P uses too high a second moment for the base; 0.489·P is right."
  "Завышен момент сопротивления траверсы.": "The section modulus of the traverse is too high."
  "Занижена сила в траверсе.": "The force in the traverse is too low."
  "Завышены момент в основании и его момент сопротивления.":
    "Both the moment in the base and its section modulus are too high."
  "Формула (3.15) неверна, и в неё подставлен модуль упругости 2·10⁵ МПа вместо заданного 1·10⁵ МПа.":
    "Equation (3.15) is wrong, and a modulus of 2·10⁵ MPa is put into it in place of the given 1·10⁵ MPa."
  "траверса": "traverse"
  "упругая": "elastic"
  "нерастяжимая": "inextensible"
  "вырез во всю ширину стойки": "a cut-out as wide as the post"
  "ширина выреза стойки": "width of the cut-out in the post"
  "траверса растянута и несёт меньше половины усилия":
    "the traverse is in tension and carries less than half the force"
  "жёсткая траверса несёт больше упругой и больше 5/16 усилия":
    "a rigid traverse carries more than an elastic one, and more than 5/16 of the force"
  "сила в траверсе пропорциональна нагрузке, а прогиб — отношению нагрузки к модулю упругости":
    "the force in the traverse is proportional to the load, and the deflection to the load over the modulus"
  "делитель 24 в первом слагаемом и добавочное слагаемое x₁·l/(E·F₃)":
    "the divisor 24 in the first term, and an extra term x₁·l/(E·F₃)"
  "Первое слагаемое записано для двух стоек, а второе для одной; единичная сила разрезанную траверсу не нагружает. Исправленную формулу подтверждает расчёт методом перемещений.":
    "The first term is written for both posts and the second for one; the unit force does not load the cut traverse. The stiffness method confirms the corrected equation."
  "делитель 48, без добавочного слагаемого": "the divisor 48, and no extra term"
  "(3.11) и подстановка в неё": "(3.11) and its substitution"
  "сила P стоит лишь в одном слагаемом; в подстановке пропущен множитель 5, метры смешаны с миллиметрами":
    "the force P stands in one term only; the substitution lacks the factor 5 and mixes metres with millimetres"
  "Напечатанное 0,485·P получается по формуле (3.10); формула (3.11) с теми же числами дала бы 0,488·P.":
    "The printed 0.485·P comes from equation (3.10); with the same numbers equation (3.11) would give 0.488·P."
  "на P умножаются оба слагаемых": "P multiplies both terms"
  "Проверить прочность и жёсткость литой станины лабораторных вальцев.":
    "To check the strength and stiffness of the cast frame of a laboratory mill."
  "Литая станина из основания и двух стоек замкнута шарнирно присоединённой траверсой. Распорное усилие {P} приложено посередине высоты стоек. Найти силу в траверсе, напряжения в станине и прогиб стойки и сравнить их с допускаемыми.":
    "A cast frame of a base and two posts is closed by a hinged traverse. The separating force {P} acts at mid-height of the posts. Find the force in the traverse, the stresses in the frame and the deflection of a post, and compare them with the allowable values."
  "ширина сечения основания": "width of the base section"
  "ширина выреза основания": "width of the cut-out in the base"
  "ширина сечения траверсы": "width of the traverse section"
  "ширина выреза траверсы": "width of the cut-out in the traverse"
  "допускаемое напряжение при изгибе": "allowable bending stress"
  "допускаемое напряжение при растяжении": "allowable tensile stress"
  "Рама симметрична и один раз статически неопределима. За лишнюю неизвестную принимаем силу {X1}, растягивающую траверсу, и рассматриваем половину рамы.":
    "The frame is symmetric and has one redundant. We take the tension {X1} in the traverse as the unknown, and solve half the frame."
  "Рис. 3.4–3.6 в нашей копии пособия утрачены; схема восстановлена по выражениям моментов на участках.":
    "Figs 3.4–3.6 are lost from our copy of the manual; the scheme is restored from the moment equations of its segments."
  "Расчётная схема станины и основная система": "Scheme of the frame, and the released structure"
  "Расчётная схема станины": "Scheme of the frame"
  "Каждое сечение — прямоугольник за вычетом сквозного выреза. Находим момент инерции стойки":
    "Each section is a rectangle less a through cut-out. We find the second moment of area of the post"
  "Находим площадь сечения стойки": "We find the area of the post section"
  "момент инерции основания": "second moment of area of the base"
  "Находим момент инерции основания": "We find the second moment of area of the base"
  "момент сопротивления основания": "section modulus of the base"
  "Находим момент сопротивления основания": "We find the section modulus of the base"
  "площадь сечения основания": "area of the base section"
  "Находим площадь сечения основания": "We find the area of the base section"
  "момент инерции траверсы": "second moment of area of the traverse"
  "Находим момент инерции траверсы": "We find the second moment of area of the traverse"
  "момент сопротивления траверсы": "section modulus of the traverse"
  "Находим момент сопротивления траверсы": "We find the section modulus of the traverse"
  "площадь сечения траверсы": "area of the traverse section"
  "Находим площадь сечения траверсы": "We find the area of the traverse section"
  "Сила в траверсе": "Force in the traverse"
  "Строим в основной системе эпюры от единичной неизвестной и от нагрузки. Ординаты откладываем со стороны растянутых волокон.":
    "In the released structure we draw the diagrams for the unit redundant and for the load. The ordinates lie on the stretched side."
  "M от {X1} = 1": "M for {X1} = 1"
  "M от {P} = 1": "M for {P} = 1"
  "Единичная и грузовая эпюры моментов": "Unit and load moment diagrams"
  "единичное перемещение от изгиба": "unit displacement from bending"
  "Умножив единичную эпюру саму на себя, находим перемещение от изгиба стойки и основания":
    "Multiplying the unit diagram by itself gives the displacement from the bending of the post and the base"
  "единичное перемещение": "unit displacement"
  "Находим полное перемещение от единичной силы": "We find the whole displacement under the unit force"
  "добавляем удлинение её половины": "we add the stretch of half of it"
  "остаётся только изгиб": "only the bending remains"
  "грузовое перемещение": "load displacement"
  "Перемещение от нагрузки равно произведению грузовой эпюры на единичную":
    "The displacement under the load is the product of the load and unit diagrams"
  "Взаимное перемещение в разрезе равно нулю. Составляем каноническое уравнение метода сил":
    "The relative displacement at the cut is zero. We write the canonical equation of the force method"
  "момент в стойке": "moment in the post"
  "Момент считаем положительным, если растянуты внутренние волокна. В стойке под силой {P}":
    "A moment is positive if it stretches the inner fibres. In the post at the force {P}"
  "момент в основании": "moment in the base"
  "По длине основания момент постоянен": "The moment is constant along the base"
  "момент в траверсе": "moment in the traverse"
  "Траверсу изгибает сила, приложенная со смещением от её оси":
    "The traverse is bent by a force that is offset from its axis"
  "напряжение в траверсе": "stress in the traverse"
  "Траверса (сечение А–А) работает на изгиб с растяжением. Напряжение в ней находим":
    "The traverse (section A–A) is bent and stretched. We find its stress"
  "напряжение в стойке": "stress in the post"
  "Напряжение изгиба в стойке (сечение Б–Б) находим": "We find the bending stress in the post (section B–B)"
  "напряжение в основании": "stress in the base"
  "Напряжение изгиба в основании (сечение В–В) находим":
    "We find the bending stress in the base (section C–C)"
  "Растяжение основания в формуле (3.14) не учитывается, хотя напряжение от него может быть больше изгибного.":
    "Equation (3.14) leaves out the tension in the base, though its stress may exceed that of bending."
  "прочность станины": "strength of the frame"
  "Траверсу проверяем по допускаемому напряжению при растяжении, стойку и основание — при изгибе":
    "We check the traverse against the allowable tensile stress, and the post and base against that in bending"
  "Прочность станины обеспечена.": "The frame is strong enough."
  "Прочность станины не обеспечена.": "The frame is not strong enough."
  "прогиб стойки": "deflection of a post"
  "Окончательную эпюру умножаем на эпюру от единичной силы {P}. Прогиб стойки под силой находим":
    "We multiply the final diagram by that of a unit force {P}. We find the deflection of the post at the force"
  "Формула (3.15) исправлена: в первом слагаемом делитель 48, а удлинение траверсы в неё не входит. Зазор между валками увеличивается на два таких прогиба.":
    "Equation (3.15) is corrected: the first term has the divisor 48, and the stretch of the traverse does not enter. The roll gap opens by twice this deflection."
  "жёсткость станины": "stiffness of the frame"
  "Сравниваем прогиб с допускаемым": "We compare the deflection with the allowable"
  "Жёсткость станины обеспечена.": "The frame is stiff enough."
  "Жёсткость станины не обеспечена.": "The frame is not stiff enough."
  "растягивающая сила в траверсе": "tension in the traverse"
  "вырез должен быть уже сечения": "a cut-out must be narrower than its section"
  "Расчёт на прочность и жёсткость станины вальцев См 200 80/80 (лабораторная установка)":
    "Strength and stiffness of the frame of the Sm 200 80/80 laboratory mill"
  "высота стойки над поперечиной": "height of a post above the crossbar"
  "высота стойки под поперечиной": "height of a post below the crossbar"
  "поперечина лежит на основании": "the crossbar lies on the foundation"
  "момент в заделке вдвое меньше момента под поперечиной и противоположен ему":
    "the moment at the foot is half that below the crossbar, with the opposite sign"
  "лишние неизвестные пропорциональны нагрузке и не зависят от модуля упругости":
    "the redundants are proportional to the load and do not depend on the modulus"
  "при жёсткой траверсе и короткой ноге стойка работает как консоль с опорой на конце":
    "with a rigid traverse and a short leg the post acts as a propped cantilever"
  "§3.1, выбор основной системы": "§3.1, choice of the released structure"
  "x₂ названа растягивающей силой": "x₂ is called a tensile force"
  "Это следует из знаков коэффициентов δ₁₂, δ₂₃ и Δ₂P; расчёт методом перемещений это подтверждает.":
    "This follows from the signs of δ₁₂, δ₂₃ and Δ₂P; the stiffness method confirms it."
  "положительная x₂ сжимает поперечину": "a positive x₂ compresses the crossbar"
  "развёрнутые решения системы, в нашей копии нечитаемые":
    "the solutions of the system written out, illegible in our copy"
  "Эти формулы лишь записывают решение системы (3.1) через определители.":
    "These equations only write the solution of system (3.1) by determinants."
  "решается сама система (3.1)": "system (3.1) itself is solved"
  "§3.1, коэффициенты δ₃₃ и Δ₃P": "§3.1, coefficients δ₃₃ and Δ₃P"
  "индексы сечения траверсы и делитель среднего слагаемого в нашей копии не читаются":
    "the indices of the traverse section and the divisor of the middle term are illegible in our copy"
  "Оба коэффициента заново получены по интегралу Мора.":
    "Both coefficients are derived afresh by Mohr's integral."
  "сечение траверсы с индексом 3; делитель 4": "the traverse section has index 3; the divisor is 4"
  "Раскрыть статическую неопределимость станины вальцев методом сил и проверить её прочность.":
    "To solve the statically indeterminate frame of a mill by the force method and check its strength."
  "Станина состоит из двух защемлённых внизу стоек, поперечины и шарнирно присоединённой траверсы. Распорное усилие {P} раздвигает стойки посередине между поперечиной и траверсой. Построить эпюру изгибающих моментов и проверить прочность станины.":
    "The frame has two posts fixed at their feet, a crossbar and a hinged traverse. The separating force {P} pushes the posts apart midway between the crossbar and the traverse. Draw the bending moment diagram and check the strength of the frame."
  "В §3.1 нет числового примера. Данные по умолчанию подобраны для calcgraph и служат иллюстрацией.":
    "§3.1 has no worked example. The defaults were chosen for calcgraph and are illustrative."
  "момент инерции поперечины": "second moment of area of the crossbar"
  "момент сопротивления поперечины": "section modulus of the crossbar"
  "площадь сечения поперечины": "area of the crossbar section"
  "Рама и нагрузка симметричны, поэтому рассматриваем половину рамы. Разрезаем поперечину и траверсу по оси симметрии и прикладываем лишние неизвестные: момент {X1} и силу {X2} в поперечине, силу {X3} в траверсе. Растяжение учитываем только в траверсе.":
    "The frame and the load are symmetric, so we solve half the frame. We cut the crossbar and the traverse on the axis of symmetry and apply the redundants: a moment {X1} and a force {X2} in the crossbar, and a force {X3} in the traverse. Only the traverse is taken to stretch."
  "Рис. 3.1–3.3 в нашей копии пособия утрачены. Принята схема, для которой интегралы Мора дают все девять напечатанных коэффициентов.":
    "Figs 3.1–3.3 are lost from our copy of the manual. The scheme used is the one whose Mohr integrals give all nine printed coefficients."
  "Строим в основной системе эпюры от единичных неизвестных и от нагрузки. Ординаты откладываем со стороны растянутых волокон.":
    "In the released structure we draw the diagrams for the unit redundants and for the load. The ordinates lie on the stretched side."
  "от {X1} = 1": "for {X1} = 1"
  "от {X2} = 1": "for {X2} = 1"
  "от {X3} = 1": "for {X3} = 1"
  "от {P} = 1": "for {P} = 1"
  "Единичные и грузовая эпюры моментов (плечи в метрах)": "Unit and load moment diagrams (arms in metres)"
  "жёсткость стойки": "stiffness of a post"
  "Коэффициенты канонических уравнений": "Coefficients of the canonical equations"
  "Во все коэффициенты входит жёсткость стойки при изгибе":
    "The bending stiffness of a post enters the coefficients"
  "Умножаем каждую единичную эпюру саму на себя. Поворот от единичного момента находим":
    "We multiply each unit diagram by itself. We find the rotation under the unit moment"
  "Перемещение от единичной силы в поперечине находим":
    "We find the displacement under the unit force in the crossbar"
  "Единичная сила в траверсе изгибает стойку, изгибает и растягивает траверсу. Перемещение находим":
    "The unit force in the traverse bends the post, and bends and stretches the traverse. We find the displacement"
  "Побочные коэффициенты симметричны. Первую единичную эпюру умножаем на вторую":
    "The cross coefficients are symmetric. We multiply the first unit diagram by the second"
  "Первую эпюру умножаем на третью": "We multiply the first diagram by the third"
  "Вторую эпюру умножаем на третью": "We multiply the second diagram by the third"
  "Свободные члены — это перемещения от нагрузки. Грузовую эпюру умножаем на первую единичную":
    "The load terms are the displacements under the load. We multiply the load diagram by the first unit diagram"
  "Грузовую эпюру умножаем на вторую единичную": "We multiply the load diagram by the second unit diagram"
  "Грузовую эпюру умножаем на третью единичную": "We multiply the load diagram by the third unit diagram"
  "Положительная сила {X2} сжимает поперечину, отрицательная — растягивает.":
    "A positive {X2} compresses the crossbar, and a negative one stretches it."
  "момент в стойке под силой": "moment in the post at the force"
  "Момент считаем положительным, если растянута внутренняя сторона стойки. В сечении под силой {P}":
    "A moment is positive if it stretches the inner side of the post. At the force {P}"
  "момент в стойке над поперечиной": "moment in the post above the crossbar"
  "Над поперечиной добавляется момент распорного усилия":
    "Above the crossbar the moment of the separating force is added"
  "момент в стойке под поперечиной": "moment in the post below the crossbar"
  "Под поперечиной момент меняется скачком": "Below the crossbar the moment jumps"
  "момент в заделке": "moment at the foot"
  "Находим момент в заделке": "We find the moment at the foot"
  "наибольший момент в стойке": "greatest moment in the post"
  "Опасно то сечение стойки, где момент наибольший по модулю":
    "The critical section of the post has the moment of greatest magnitude"
  "Продольной силы в стойке нет. Напряжение изгиба в ней находим":
    "The post has no axial force. We find its bending stress"
  "напряжение в поперечине": "stress in the crossbar"
  "Наибольшее из напряжений сравниваем с допускаемым":
    "We compare the greatest of the stresses with the allowable"
  "момент в поперечине": "moment in the crossbar"
  "продольная сила в поперечине": "axial force in the crossbar"
  "Расчёт станины вальцев": "The frame of a two-roll mill"
  "распорное усилие на валок": "separating force on the roll"
  "диаметр приводной шестерни": "diameter of the drive gear"
  "валок лабораторных вальцев": "the roll of a laboratory mill"
  "Потерян множитель π/4.": "The factor π/4 is dropped."
  "Потерян множитель π/4, а квадрат диаметра шейки взят равным 70 см² вместо 90.":
    "The factor π/4 is dropped, and the square of the neck diameter is taken as 70 cm² for 90."
  "Веса найдены неверно; ниже та же нагрузка названа равной 1,56 Н/мм.":
    "The weights are wrong; further on the same load is given as 1.56 N/mm."
  "Доля момента округлена до 0,465.": "The share of the torque is rounded to 0.465."
  "Ошибка в вычислении 2·1580/0,5.": "It is a slip in computing 2·1580/0.5."
  "Реакция не отвечает формулам §3.4.1 и §3.4.2.":
    "The reaction does not follow from the equations of §3.4.1 and §3.4.2."
  "Опечатка: в следующей формуле пособие берёт 383 Н·м.":
    "It is a misprint: the manual's next equation uses 383 N·m."
  "Даже напечатанные составляющие дают 3422 Н·м.": "Even the printed components give 3422 N·m."
  "Использована округлённая реакция опоры A.": "A rounded reaction at A is used."
  "Ошибка в вычислении (1580 + 734)/2.": "It is a slip in computing (1580 + 734)/2."
  "Взято 0,1·d³, без учёта отверстия.": "It is taken as 0.1·d³, which ignores the bore."
  "Завышен момент сопротивления.": "The section modulus is too high."
  "Завышены изгибающий момент и момент сопротивления.":
    "Both the bending moment and the section modulus are too high."
  "схема нагружения": "loading"
  "без веса валка": "without the weight of the roll"
  "с весом валка": "with the weight of the roll"
  "паз прорезает стенку": "the keyway cuts through the wall"
  "двойная нагрузка удваивает напряжения и прогибы": "twice the load doubles the stresses and deflections"
  "без шеек и шестерён валок работает как простая балка под равномерной нагрузкой":
    "with no necks or gears the roll acts as a simple beam under a uniform load"
  "эпюра проходит через найденные моменты": "the diagram passes through the moments found"
  "прогиб середины бочки равен интегралу Мора":
    "the deflection of the middle of the barrel equals Mohr's integral"
  "самым опасным названо сечение E, а сечения D и B не проверены":
    "section E is called the worst, and sections D and B are not checked"
  "Шейка в сечении D передаёт весь крутящий момент и намного тоньше бочки, в которой напряжение 16,9 МПа.":
    "The neck at D carries the whole torque and is much thinner than the barrel, where the stress is 16.9 MPa."
  "опаснее всего сечение D, где напряжение равно 48,3 МПа":
    "section D is the worst, with a stress of 48.3 MPa"
  "Проверить прочность и жёсткость ведущего валка вальцев.":
    "To check the strength and stiffness of the driving roll of a mill."
  "Ведущий валок вальцев нагружен распорным усилием {P_roll}. Он получает от привода крутящий момент {Mt_drive} и часть его передаёт через фрикционные шестерни второму валку. Построить эпюры моментов и проверить прочность и жёсткость валка.":
    "The driving roll of a mill carries a separating force {P_roll}. It takes a torque {Mt_drive} from the drive and passes part of it through the connecting gears to the other roll. Draw the moment diagrams, and check the strength and stiffness of the roll."
  "диаметр фрикционной шестерни": "diameter of the connecting gear"
  "диаметр шестерни второго валка": "diameter of the other roll's gear"
  "удельный вес материала": "specific weight of the material"
  "момент, передаваемый второму валку": "torque passed to the other roll"
  "Момент привода делится между валками пропорционально диаметрам их шестерён. Момент второго валка находим":
    "The rolls share the drive torque in proportion to the diameters of their gears. We find that of the other roll"
  "Этот момент создаёт окружную силу на фрикционной шестерне":
    "This torque gives the tangential force on the connecting gear"
  "погонная нагрузка от распорного усилия": "separating load per unit length"
  "В горизонтальной плоскости действуют окружные силы и распорное усилие, распределённое по длине бочки":
    "The horizontal plane has the tangential forces and the separating force, spread along the barrel"
  "вес бочки": "weight of the barrel"
  "В вертикальной плоскости действуют радиальные силы и вес валка. Находим вес бочки":
    "The vertical plane has the radial forces and the weight of the roll. We find the weight of the barrel"
  "вес шейки": "weight of a neck"
  "Находим вес одной шейки": "We find the weight of one neck"
  "погонная нагрузка от веса": "weight per unit length"
  "Назначаем вертикальную нагрузку на бочку": "We choose the vertical load on the barrel"
  "считаем её нулевой": "we take it as zero"
  "принимаем найденное значение": "we take the value found"
  "Расчёт на прочность и жёсткость валка вальцев": "Strength and stiffness of a mill roll"
  "приводной конец валка каландра": "the drive end of the calender roll"
  "Формула пособия при его же размерах даёт меньшее число.":
    "The manual's formula gives a smaller figure with its own sizes."
  "Удвоен заниженный вдвое осевой момент сопротивления.":
    "It is twice an axial section modulus that is half what it should be."
  "тип сечения": "type of section"
  "кольцевое": "ring"
  "с одним шпоночным пазом": "with one keyway"
  "с двумя шпоночными пазами": "with two keyways"
  "с периферийными каналами": "with peripheral channels"
  "число периферийных каналов": "number of peripheral channels"
  "радиус окружности центров каналов": "radius of the channel circle"
  "диаметр канала": "channel diameter"
  "отверстие во весь диаметр": "a bore as wide as the section"
  "два канала": "two channels"
  "каналы пересекаются": "the channels overlap"
  "каналы выходят наружу": "the channels break out of the surface"
  "каналы выходят в отверстие": "the channels break into the bore"
  "два паза отнимают вдвое больше одного": "two keyways take twice what one does"
  "замкнутая формула для каналов равна сумме по всем каналам":
    "the closed form for the channels equals the sum over them all"
  "момент инерции растёт как четвёртая степень размеров":
    "the second moment of area grows as the fourth power of the sizes"
  "наружный диаметр": "outside diameter"
  "§3.4, формулы сечений": "§3.4, the section formulas"
  "множители π·d⁴/64 и π·d³/32": "the factors π·d⁴/64 and π·d³/32"
  "Перед скобкой должен стоять наружный диаметр, как в приложении В и программе 5.":
    "The outside diameter must stand before the bracket, as in Appendix V and program 5."
  "π·D⁴/64 и π·D³/32": "π·D⁴/64 and π·D³/32"
  "§3.4, пояснение к рис. 3.16": "§3.4, the text on Fig. 3.16"
  "сечения II и III отнесены к бочке с периферийными сверлениями":
    "sections II and III are said to be those of a drilled barrel"
  "Это следует из самих формул и из их применения в §3.4.10.":
    "This follows from the formulas themselves and from their use in §3.4.10."
  "это сечения со шпоночными пазами; сверления имеет сечение IV":
    "they are sections with keyways; section IV is the drilled one"
  "приложение В, блоки 18–21": "Appendix V, blocks 18–21"
  "в моменте сопротивления стоит 1 − (d/D)³": "the section modulus has 1 − (d/D)³"
  "Момент сопротивления равен 2J/D; так он вычисляется и в программе 5.":
    "The section modulus is 2J/D, and program 5 computes it so."
  "программа 5, строка 790": "program 5, line 790"
  "COS, и пропущена скобка": "COS, with a bracket missing"
  "При трёх и более равномерно расположенных каналах синус и косинус дают одну и ту же сумму.":
    "For three or more evenly spaced channels the sine and the cosine give the same sum."
  "синус или косинус всего угла": "the sine or cosine of the whole angle"
  "Найти геометрические характеристики сечения валка, нужные для расчёта на прочность и жёсткость.":
    "To find the properties of a roll section that the strength and stiffness calculations need."
  "Сечение валка диаметром {D} имеет центральное отверстие диаметром {d} и может быть ослаблено шпоночными пазами или периферийными каналами. Найти его момент инерции и моменты сопротивления.":
    "A roll section of diameter {D} has a central bore of diameter {d} and may be weakened by keyways or peripheral channels. Find its second moment of area and its section moduli."
  "Поперечное сечение валка": "Cross-section of the roll"
  "момент инерции кольца": "second moment of area of the ring"
  "Сначала находим момент инерции целого кольца относительно горизонтальной оси":
    "First we find the second moment of area of the whole ring about the horizontal axis"
  "Каждый канал отнимает собственный момент инерции и произведение своей площади на квадрат расстояния до оси. Каналы расположены равномерно, поэтому в среднем этот квадрат равен половине квадрата {r_holes}.":
    "Each channel takes away its own second moment and its area times the square of its distance from the axis. The channels are evenly spaced, so on average this square is half the square of {r_holes}."
  "момент инерции пазов или каналов": "second moment of area of the keyways or channels"
  "Находим момент инерции удалённого металла": "We find the second moment of area of the metal removed"
  "сечение не ослаблено": "the section is not weakened"
  "учитываем один паз": "we allow for one keyway"
  "учитываем два паза": "we allow for two keyways"
  "учитываем каналы": "we allow for the channels"
  "осевой момент инерции": "second moment of area"
  "осевой момент сопротивления": "section modulus in bending"
  "полярный момент сопротивления": "polar section modulus"
  "Момент сопротивления кручению принимаем, как у кольца, вдвое большим":
    "As for a ring, we take the section modulus in torsion as twice that"
  "отверстие должно быть меньше наружного диаметра": "the bore must be smaller than the outside diameter"
  "шпоночный паз не должен прорезать стенку": "a keyway must not cut through the wall"
  "каналов должно быть не меньше трёх, и они не должны пересекаться":
    "there must be at least three channels, and they must not overlap"
  "каналы должны лежать внутри стенки": "the channels must lie inside the wall"
  "пазы слишком велики для этого сечения": "the keyways are too large for this section"
  "Поперечные сечения валков": "Cross-sections of rolls"
  "§3.4, рис. 3.16": "§3.4, Fig. 3.16"
  "погонная нагрузка": "load per unit length"
  "начало нагруженного участка": "start of the loaded length"
  "конец нагруженного участка": "end of the loaded length"
  "окружная скорость бочки": "surface speed of the barrel"
  "температура в отверстии": "temperature in the bore"
  "температура поверхности": "surface temperature"
  "данные программы 5": "the data of program 5"
  "приложение В": "Appendix V"
  "закон изменения температуры в стенке": "temperature profile in the wall"
  "логарифмический": "logarithmic"
  "линейный": "linear"
  "теория прочности": "strength theory"
  "вторая": "maximum strain"
  "третья": "maximum shear stress"
  "рост крутящего момента": "rise of the torque"
  "равномерный": "uniform"
  "скачкообразный": "sudden"
  "ступени идут не по порядку": "the steps are out of order"
  "координаты правых концов ступеней": "positions of the right ends of the steps"
  "размеры шестой ступени в программе 5 искажены и восстановлены по симметрии валка":
    "the sizes of the sixth step are garbled in program 5 and restored from the symmetry of the roll"
  "нагрузка выходит за опору": "the load passes the support"
  "на правой опоре момент и прогиб равны нулю": "the moment and the deflection are zero at the right support"
  "гладкий валок под сплошной нагрузкой прогибается как простая балка":
    "a plain roll loaded all along deflects as a simple beam"
  "диаметры ступеней": "diameters of the steps"
  "диаметры отверстия в ступенях": "bores of the steps"
  "в тонкой стенке оба закона дают половину общего множителя":
    "in a thin wall both profiles give half the common factor"
  "вторая теория прочности не строже третьей":
    "the maximum strain theory is never stricter than the maximum shear stress theory"
  "программа 5, строка 130": "program 5, line 130"
  "диаметр ступени 0,95 м, её конец 0,394 м": "a step of diameter 0.95 m that ends at 0.394 m"
  "Валок симметричен; эта ступень начинается при 0,43 м, а следующая при 0,50 м.":
    "The roll is symmetric; this step starts at 0.43 m and the next at 0.50 m."
  "0,095 м и 0,50 м": "0.095 m and 0.50 m"
  "программа 5, строка 190": "program 5, line 190"
  "42 канала": "42 channels"
  "Сорок два канала по 16 мм не умещаются на окружности длиной 330 мм.":
    "Forty-two channels of 16 mm do not fit on a circle 330 mm long."
  "принято 12; помещается от 3 до 20": "12 are used; from 3 to 20 fit"
  "программа 5, строки 310–330": "program 5, lines 310–330"
  "вместо диаметра отверстия взята координата конца ступени":
    "the position of the step's end is used as its bore"
  "Этого требует формула для полого цилиндра. Программа даёт в бочке около 24 МПа вместо 11,1 МПа.":
    "The formula for a hollow cylinder needs it. The program gives about 24 MPa in the barrel in place of 11.1 MPa."
  "диаметр отверстия": "the diameter of the bore"
  "программа 5, строки 230, 500, 510": "program 5, lines 230, 500, 510"
  "L2 означает конец нагрузки в реакции и её длину в моменте":
    "L2 is the end of the load in the reaction, and its length in the moment"
  "Иначе момент на правой опоре равен −259 Н·м, а не нулю.":
    "Otherwise the moment at the right support is −259 N·m, not zero."
  "всюду конец нагрузки": "the end of the load throughout"
  "программа 5, строка 420": "program 5, line 420"
  "обе ветви ведут к строке 430, и строка 450 не выполняется":
    "both branches lead to line 430, and line 450 never runs"
  "Так он распределён в §3.4.6 и §3.4.10.": "It is distributed so in §3.4.6 and §3.4.10."
  "момент равномерно растёт вдоль нагруженного участка": "the torque rises uniformly along the loaded length"
  "приложение В, блок 4": "Appendix V, block 4"
  "постоянная 97400": "the constant 97400"
  "С постоянной 97400 момент получается в кгс·см, а не в Н·м.":
    "The constant 97400 gives the torque in kgf·cm, not N·m."
  "приложение В, блоки 14 и 15": "Appendix V, blocks 14 and 15"
  "q·b·z умножено на всю скобку; множитель (l + z)": "q·b·z multiplies the whole bracket; the factor (l + z)"
  "Этого требуют размерность и равенство момента нулю на правой опоре.":
    "The dimensions need it, and so does a zero moment at the right support."
  "момент записан заново; множитель (l − z)": "the moment is written afresh; the factor (l − z)"
  "приложение В, блоки 6 и 57": "Appendix V, blocks 6 and 57"
  "шаг 0,1 м": "a step of 0.1 m"
  "Такие шаги заданы в самой программе.": "The program itself uses these steps."
  "сотая и десятая части пролёта": "a hundredth and a tenth of the span"
  "программа 5, строки 1490–2020": "program 5, lines 1490–2020"
  "j(0) вместо J0; один стык пропущен; поперечная сила во всех стыках равна левой реакции; нагрузка не кончается; у всех нагруженных ступеней одно отношение жёсткостей":
    "j(0) for J0; one junction is skipped; the shear at every junction is the left reaction; the load never ends; all loaded steps share one stiffness ratio"
  "Именно этот интеграл вычисляет метод начальных параметров; результат подтверждает метод перемещений.":
    "This integral is what the method of initial parameters evaluates; the stiffness method confirms the result."
  "прогиб найден интегрированием кривизны": "the deflection is found by integrating the curvature"
  "Найти напряжения и прогибы по длине ступенчатого обогреваемого валка и проверить его прочность.":
    "To find the stresses and deflections along a stepped, heated roll and check its strength."
  "Ступенчатый валок лежит на двух концевых опорах и несёт на части длины равномерную нагрузку {q}. Привод мощностью {N_drive} вращает его за правый конец, а через отверстие валок обогревается. Построить графики моментов, напряжений и прогибов и проверить прочность валка.":
    "A stepped roll rests on two end supports and carries a uniform load {q} over part of its length. A drive of power {N_drive} turns it at the right end, and it is heated through its bore. Plot the moments, stresses and deflections, and check the strength of the roll."
  "коэффициент Пуассона": "Poisson's ratio"
  "коэффициент линейного расширения": "coefficient of linear expansion"
  "коэффициент при напряжении изгиба": "factor on the bending stress"
  "пролёт": "span"
  "Реакции и моменты": "Reactions and moments"
  "Опоры стоят на концах валка, поэтому пролёт равен координате конца последней ступени":
    "The supports are at the ends of the roll, so the span is the position of the end of the last step"
  "прил. В": "App. V"
  "Диаметр бочки — наибольший из диаметров ступеней":
    "The barrel diameter is the largest of the step diameters"
  "Расчётная схема ступенчатого валка": "Scheme of the stepped roll"
  "Находим равнодействующую нагрузки": "We find the resultant of the load"
  "прил. В, блок 3": "App. V, block 3"
  "Она приложена посередине нагруженного участка. Реакцию правой опоры находим из уравнения моментов":
    "It acts at the middle of the loaded length. We find the right reaction by taking moments"
  "Остальную нагрузку несёт левая опора": "The left support carries the rest of the load"
  "Частоту вращения находим по окружной скорости бочки":
    "We find the roll speed from the surface speed of the barrel"
  "программа 5": "program 5"
  "Находим крутящий момент привода": "We find the drive torque"
  "прил. В, блок 4": "App. V, block 4"
  "Постоянная 9740 взята из программы 5; она завышает момент на 2 %.":
    "The constant 9740 is that of program 5; it overstates the torque by 2 %."
  "прил. В, блоки 13–15": "App. V, blocks 13–15"
  "Крутящий момент расходуется на нагруженном участке, и левее него валок не закручен":
    "The torque is spent over the loaded length, and to its left the roll is not twisted"
  "Изгибающий и крутящий моменты по длине валка": "Bending moment and torque along the roll"
  "Сечения и температурные напряжения": "Sections and thermal stresses"
  "Для каждой ступени находим момент инерции пазов или каналов":
    "For each step we find the second moment of area of its keyways or channels"
  "моменты инерции ступеней": "second moments of area of the steps"
  "Вычитаем его из момента инерции кольца": "We subtract it from that of the ring"
  "моменты сопротивления ступеней": "section moduli of the steps"
  "Находим моменты сопротивления ступеней": "We find the section moduli of the steps"
  "Слои стенки нагреты по-разному и мешают друг другу расширяться. Находим общий множитель напряжений":
    "The layers of the wall are heated unequally and restrain each other's expansion. We find the common factor of the stresses"
  "прил. В, блок 10": "App. V, block 10"
  "температурные напряжения в ступенях": "thermal stresses in the steps"
  "Находим температурное напряжение на наружной поверхности каждой ступени":
    "We find the thermal stress at the outer surface of each step"
  "сплошную ступень считаем нагретой равномерно": "we take a solid step as evenly heated"
  "Формула блока 10 в нашей копии пособия читается не полностью; взято известное решение для трубы.":
    "The formula of block 10 is only partly legible in our copy of the manual; the known solution for a tube is used."
  "Напряжения по длине валка": "Stresses along the roll"
  "В каждом сечении берём характеристики его ступени. Записываем напряжение изгиба":
    "At each section we use the properties of its step. We write the bending stress"
  "прил. В, блок 25": "App. V, block 25"
  "Записываем напряжение кручения": "We write the torsional stress"
  "Температурное напряжение при нагреве и при охлаждении добавляем к напряжению изгиба по модулю":
    "Whether the roll is heated or cooled, we add the magnitude of the thermal stress to the bending stress"
  "Эквивалентное напряжение находим по выбранной теории прочности":
    "We find the equivalent stress by the chosen strength theory"
  "Напряжения в расчётных сечениях": "Stresses at the stations"
  "Температурное, изгибное, касательное и эквивалентное напряжения по длине валка":
    "Thermal, bending, shear and equivalent stresses along the roll"
  "наибольшее напряжение изгиба": "greatest bending stress"
  "Среди всех расчётных сечений находим наибольшее напряжение изгиба":
    "We find the greatest bending stress over all the stations"
  "наибольшее напряжение кручения": "greatest torsional stress"
  "Находим наибольшее напряжение кручения": "We find the greatest torsional stress"
  "координата опасного сечения": "position of the critical section"
  "Эквивалентное напряжение достигает наибольшего значения в сечении {x_crit=}.":
    "The equivalent stress is greatest at the section {x_crit=}."
  "У самого уступа, между расчётными сечениями, напряжение может оказаться немного выше.":
    "Right at a shoulder, between the stations, the stress may be slightly higher."
  "Находим напряжение изгиба в этом сечении": "We find the bending stress at this section"
  "Находим напряжение кручения в нём": "We find its torsional stress"
  "Находим полное нормальное напряжение": "We find the total normal stress"
  "Вычисляем эквивалентное напряжение в опасном сечении":
    "We compute the equivalent stress at the critical section"
  "Прогибы": "Deflections"
  "Дважды интегрируя кривизну оси, находим отклонение сечения от касательной, проведённой на левой опоре":
    "Integrating the curvature twice gives the offset of a section from the tangent at the left support"
  "прил. В, блоки 37–54": "App. V, blocks 37–54"
  "угол поворота на левой опоре": "slope at the left support"
  "Прогиб на правой опоре равен нулю. Отсюда находим угол поворота на левой опоре":
    "The deflection at the right support is zero. This gives the slope at the left support"
  "прил. В, блок 55": "App. V, block 55"
  "Записываем прогиб, считая его положительным в направлении нагрузки":
    "We write the deflection, positive along the load"
  "прил. В, блок 60": "App. V, block 60"
  "прогибы по длине валка": "deflections along the roll"
  "Вычисляем прогибы через каждую десятую часть пролёта":
    "We compute the deflections at every tenth of the span"
  "прил. В, блок 57": "App. V, block 57"
  "Прогиб по длине валка": "Deflection along the roll"
  "наибольший прогиб": "greatest deflection"
  "Выбираем наибольший из найденных прогибов": "We take the greatest of the deflections found"
  "координаты концов ступеней должны возрастать": "the positions of the step ends must increase"
  "нагруженный участок должен иметь длину и лежать между опорами":
    "the loaded length must not be empty and must lie between the supports"
  "Расчёт напряжённо-деформационного состояния валка вальцев":
    "Stresses and deflections of a stepped mill roll"
  "приложение В, программа 5": "Appendix V, program 5"
  "Наибольший момент с перемычкой возрастает.": "With the tie the largest moment rises."
  "Станина каландра — замкнутая Г-образная рама коробчатого сечения: KB и AC — стойки, остальные участки — ригели. Валки раздвигают её горизонтальными силами {P_h} и вертикальными силами {P_v}. Раскрыть статическую неопределимость, разрезав раму в сечении D и разделив силу {P_h} между краями разреза поровну. Построить эпюру изгибающих моментов, проверить прочность и жёсткость рамы и сравнить расчёты с перемычкой FC и без неё.":
    "The calender's housing is a closed inverted-L frame of box section: KB and AC are posts, and the other bars are beams. The rolls push it apart with horizontal forces {P_h} and vertical forces {P_v}. Find the redundants by cutting the frame at D and sharing the force {P_h} equally between the two faces of the cut. Draw the bending moment diagram, check the frame's strength and stiffness, and compare the results with and without the tie FC."
  "Замкнутая рама трижды статически неопределима. Разрезаем её в сечении D и к обоим краям разреза прикладываем продольную силу {X1}, поперечную силу {X2} и момент {X3}; силу {P_h} делим между краями поровну. Перемычка FC добавляет четвёртую неизвестную {X4}. Стойки имеют сечение 1, ригели — сечение 2. В перемещениях учитываем только изгиб.":
    "A closed frame has three redundants. We cut it at D and apply to both faces of the cut an axial force {X1}, a shear force {X2} and a moment {X3}; the force {P_h} is shared equally between the faces. The tie FC adds a fourth unknown {X4}. The posts have section 1 and the beams section 2. Only bending counts in the displacements."
  "Схема нагружения рамы и основная система (неизвестные показаны на верхнем краю разреза)":
    "The loads on the frame, and the released structure (the unknowns are shown on the upper face of the cut)"
  "Участок длиной s, на концах которого одна эпюра имеет ординаты a и b, а другая — c и d, даёт s·(2ac + ad + bc + 2bd)/6. Здесь, например, стойки KB и AC дают 4,2·3,2² + 2,2·1,2² = 46,176.":
    "A bar of length s, at whose ends one diagram has the ordinates a and b and the other c and d, contributes s·(2ac + ad + bc + 2bd)/6. Here, for example, the posts KB and AC give 4.2·3.2² + 2.2·1.2² = 46.176."
  "Короткий участок SE имеет сечение ригеля и несёт продольную силу {X1}. Напряжение в нём находим":
    "The short bar SE has the beam's section and carries the axial force {X1}. We find its stress"
  "Переводим частоту вращения в угловую скорость (1 об/мин = π/30 рад/с) и находим окружную скорость":
    "We convert the speed to an angular one (1 rpm = π/30 rad/s) and find the surface speed"
  "Моменты сил сопротивления на обоих валках считаем одинаковыми, а второй валок вращается в {friction} раз быстрее. Из баланса мощности находим момент на одном валке":
    "The resisting torques on the two rolls are taken as equal, and the second roll turns {friction} times as fast. The balance of power gives the torque on one roll"
  "Единичные эпюры": "Unit diagrams"
  "Из уравнения моментов относительно опоры B находим реакцию левой опоры":
    "Moments about bearing B give the reaction of the left bearing"
  "Из уравнения моментов относительно опоры A находим реакцию правой опоры":
    "Moments about bearing A give the reaction of the right bearing"
  "экстремума нет; берём середину бочки": "there is no extreme, and we take the middle of the barrel"
  "Эпюра моментов на бочке состоит из трапеции и параболы. Её площадь, делённая на жёсткость бочки, даёт взаимный поворот торцов бочки":
    "On the barrel the moment diagram is a trapezium and a parabola. Its area divided by the barrel's rigidity is the relative rotation of the barrel's ends"
  "поворот от изгиба шеек": "rotation from the bending of the necks"
  "Так же находим поворот от изгиба обеих шеек, на которых эпюры линейны":
    "Likewise we find the rotation from the bending of both necks, where the diagrams are linear"
  "прогиб от изгиба бочки сосредоточенными силами":
    "deflection from the bending of the barrel by the point forces"
  "Находим прогиб середины бочки от её изгиба реакциями и силами на шестернях":
    "We find the mid-barrel deflection from the bending of the barrel by the reactions and the gear forces"
  "прогиб от изгиба бочки распределённой нагрузкой":
    "deflection from the bending of the barrel by the distributed load"
  "Момент распределённой нагрузки имеет обратный знак. Находим его долю":
    "The moment of the distributed load has the opposite sign. We find its share"
  "вертикальная реакция левой опоры": "vertical reaction of the left bearing"
  "вертикальная реакция правой опоры": "vertical reaction of the right bearing"
  "горизонтальная реакция левой опоры": "horizontal reaction of the left bearing"
  "горизонтальная реакция правой опоры": "horizontal reaction of the right bearing"
  "суммарный изгибающий момент в средней части бочки":
    "resultant bending moment in the middle part of the barrel"
  "Эпюры изгибающих моментов в вертикальной и горизонтальной плоскостях, суммарного и крутящего моментов":
    "Bending moments in the vertical and horizontal planes, their resultant, and the torque"
  "А–А": "A–A"
  "Б–Б": "B–B"
  "В–В": "C–C"
  "Поперечина несёт момент и продольную силу. Напряжение в ней находим":
    "The crossbar carries a moment and an axial force. We find its stress"
  "Траверса работает на изгиб с растяжением. Напряжение в ней находим":
    "The traverse is in bending and tension. We find its stress"
  "Погонные веса бочки и обеих шеек складываем и относим к бочке, что идёт в запас прочности":
    "The weights per unit length of the barrel and both necks are added and applied to the barrel, which errs on the safe side"
  "типы сечений": "section types"
  "1 — кольцо, 2 — с одним шпоночным пазом, 3 — с двумя пазами, 4 — с периферийными каналами":
    "1 is a ring, 2 has one keyway, 3 has two keyways, 4 has peripheral channels"
  "число принято для примера; 42 канала из программы 5 в сечении не помещаются":
    "the number is chosen as an example; the 42 channels of program 5 do not fit in the section"
  "Записываем изгибающий момент в сечении на расстоянии {z} от левой опоры":
    "We write the bending moment at a distance {z} from the left support"
  "Делим пролёт на 100 равных частей; их границы — расчётные сечения. Находим в них наибольший момент":
    "We divide the span into 100 equal parts, whose ends are the stations, and find the largest moment at them"
  "Между уступами и краями нагрузки под интегралом стоит многочлен не выше третьей степени, поэтому на каждом таком участке формула Симпсона даёт точное значение.":
    "Between the shoulders and the ends of the load the integrand is a polynomial of degree three at most, so Simpson's rule is exact on each such piece."
  "ненагруженная рама": "an unloaded frame"
  "Строим в основной системе эпюры от каждой единичной неизвестной и от единичных пар горизонтальных и вертикальных сил. Ординаты откладываем со стороны сжатых волокон; их значения во всех узлах сведены ниже в таблицу моментов.":
    "In the released structure we draw the diagrams for each unit unknown and for unit pairs of horizontal and vertical forces. Ordinates are plotted on the compression side; their values at every node are in the table of moments below."
  "Окончательная эпюра изгибающих моментов (на сжатых волокнах)":
    "The final bending moment diagram (on the compression side)"
  "данные каналов приняты для примера": "the channel data are chosen as an example"
  "Разделив момент инерции сечения на наружный радиус, получаем момент сопротивления изгибу":
    "Dividing the second moment by the outer radius gives the section modulus in bending"
  "1,2{l}": "1.2{l}"
  "2,2{l}": "2.2{l}"
  "В каждом узле ординаты единичных эпюр умножаем на их силы и складываем. Положительный момент растягивает внутренние волокна":
    "At each node we multiply the ordinates of the unit diagrams by their forces and add them. A positive moment stretches the inner fibres"
  "Контур замкнут, поэтому углы изгиба его участков в сумме равны нулю. Угол участка длиной {s_bar} находим по среднему моменту {M_bar}":
    "The ring is closed, so the bending angles of its bars add up to zero. We find the angle of a bar of length {s_bar} from its mean moment {M_bar}"
  "б": "f"
  "п": "t"
  "Рама без перемычки (б) и с перемычкой (п)": "The frame free of the tie (f) and tied (t)"
symbols:
  "δ_1г": "δ_1h"
  "δ_2г": "δ_2h"
  "δ_3г": "δ_3h"
  "δ_4г": "δ_4h"
  "δ_1в": "δ_1v"
  "δ_2в": "δ_2v"
  "δ_3в": "δ_3v"
  "δ_4в": "δ_4v"
  "δ_гг": "δ_hh"
  "δ_гв": "δ_hv"
  "δ_вв": "δ_vv"
  "m_г": "m_h"
  "m_в": "m_v"
  "Δ_гор": "Δ_h"
  "Δ_верт": "Δ_v"
  "M_ср": "M_mean"
  "θ_пол": "θ_pos"
  "θ_отр": "θ_neg"
  "п": "t"
  "б": "f"
  "h_к": "h_k"
  "R_шп": "R_dg"
  "N_в": "N_r"
  "M_п": "M_d"
  "M_с": "M_res"
  "M_ф": "M_c"
  "F_фt": "F_ct"
  "F_фr": "F_cr"
  "F_пt": "F_dt"
  "F_пr": "F_dr"
  "M_иA": "M_bA"
  "M_иC": "M_bC"
  "M_иE": "M_bE"
  "M_иD": "M_bD"
  "M_иB": "M_bB"
  "M_крE": "M_tE"
  "f_ш": "f_n"
  "M_и": "M_b"
  "M_кр": "M_t"
  "[σ]_и": "[σ]_b"
  "[σ]_р": "[σ]_t"
  "δ_и": "δ_b"
  "M_в": "M_above"
  "M_н": "M_below"
  "M_з": "M_foot"
  "M_тр": "M_tr"
  "M_кр2": "M_t2"
  "q_вес": "q_w"
  "тип": "type"
  "J_к": "J_ring"
  "T_в": "T_in"
  "T_н": "T_out"
  "x_л": "x_left"
  "M_к": "M_tor"
  "σ_и": "σ_b"
  "σ_экв": "σ_eq"
  "σ_и.max": "σ_b.max"
  "z_оп": "z_cr"
  "σ_и.оп": "σ_b.cr"
  "τ_оп": "τ_cr"
  "σ_z.оп": "σ_z.cr"
  "M_ст": "M_post"
  "M_осн": "M_base"
  "J_уч": "J_bar"
  "θ_б": "θ_b"
  "θ_ш": "θ_n"
  "в": "v"
  "г": "h"
  "r_кан": "r_ch"
  "d_кан": "d_ch"
