# The English of the rolling-mill assignments. The translation is model-derived.
phrases:
  "Запас не ниже допустимого {n_allow=}: прочность болтов достаточна.":
    "The safety factor is at least the required {n_allow=}: the bolts are strong enough."
  "Запас ниже допустимого {n_allow=}: прочность болтов недостаточна.":
    "The safety factor is below the required {n_allow=}: the bolts are not strong enough."
  "Слабым звеном служат проточки болтов. Коробка защитит клеть, только если запасы всех остальных её деталей больше, чем у них.":
    "The weak link is the waist of the bolts. The box protects the stand only if all its other parts have larger safety factors."
  "наибольшая реакция на шейку валка": "greatest reaction on a roll neck"
  "угол наклона клина к горизонтали": "wedge angle from the horizontal"
  "коэффициент трения на клиньях": "friction coefficient on the wedges"
  "диаметр проточки болта": "waist diameter of a bolt"
  "число болтов": "number of bolts"
  "предел прочности": "ultimate strength"
  "самотормозящиеся клинья": "self-locking wedges"
  "контрольный расчёт (выполнен моделью независимо от спецификации)":
    "control calculation (model-derived, independently of the spec)"
  "сила в болтах растёт с углом клина": "the bolt force rises with the wedge angle"
  "сила в болтах растёт при уменьшении трения": "the bolt force rises as friction falls"
  "формула (5.3) превышает точное равновесие клина не более чем на 25 %":
    "equation (5.3) exceeds the exact balance of the wedge by at most 25 %"
  "без трения формула (5.3) точна": "without friction equation (5.3) is exact"
  "напряжение обратно пропорционально числу болтов": "the stress is inverse to the number of bolts"
  "Проверить прочность стяжных болтов клиновой предохранительной коробки.":
    "To check the strength of the tie bolts of a wedge-type breaker box."
  "Сила {R_max} раздвигает клинья предохранительной коробки. Их удерживают стяжные болты с проточкой. Найти напряжение в болтах и сравнить его с допускаемым.":
    "The force {R_max} pushes the wedges of a breaker box apart. Waisted tie bolts hold them together. Find the stress in the bolts and compare it with the allowable stress."
  "В пособии для коробки нет ни примера, ни вариантов. Из него взяты коэффициенты трения и затяжки и допустимый запас; остальные значения по умолчанию приняты для примера.":
    "The manual has no example or variants for the box. It gives the friction and preload coefficients and the required safety factor; the other defaults are illustrative."
  "коэффициент затяжки болтов": "preload factor of the bolts"
  "допустимый запас прочности": "required safety factor"
  "Расчётная схема": "Loading scheme"
  "Верхний клин распирает два нижних. Трение на наклонных и опорных гранях разгружает болты.":
    "The upper wedge spreads the two lower ones. Friction on the sloping and supporting faces relieves the bolts."
  "Предохранительная коробка (без масштаба)": "The breaker box (not to scale)"
  "сила в болтах": "force in the bolts"
  "Силу, растягивающую болты, с учётом их затяжки находим":
    "We find the tension in the bolts, allowing for their preload,"
  "напряжение в болтах": "stress in the bolts"
  "Проверка прочности болтов": "Strength check of the bolts"
  "Сила делится между болтами поровну. Напряжение растяжения в проточке находим":
    "The bolts share the force equally. We find the tensile stress in the waist"
  "Числитель формулы (5.4) не сохранился; напряжение принято равным силе, делённой на площадь болтов.":
    "The numerator of equation (5.4) is lost; the stress is taken as the force over the area of the bolts."
  "допускаемое нормальное напряжение": "allowable normal stress"
  "Допускаемое нормальное напряжение находим": "We find the allowable normal stress"
  "прочность болтов": "strength of the bolts"
  "Сравниваем напряжение с допускаемым": "We compare the stress with the allowable stress"
  "Болты выдерживают рабочую нагрузку.": "The bolts withstand the working load."
  "Прочность болтов при рабочей нагрузке недостаточна.":
    "The bolts are not strong enough for the working load."
  "запас прочности болтов": "safety factor of the bolts"
  "Запас показывает, при какой перегрузке болты разорвутся. Находим его":
    "The safety factor shows what overload will break the bolts. We find it"
  "клинья самотормозятся, и коробка не сработает": "the wedges are self-locking, and the box will not release"
  "Расчёт предохранительной коробки на прочность": "Strength of a breaker box"
  "§1.5, практическая работа № 5": "§1.5, Practical 5"
  "диаметр пяты винта": "diameter of the screw's pivot"
  "диаметр выточки стакана": "diameter of the cup's recess"
  "толщина мембраны": "membrane thickness"
  "табл. 5.1": "Table 5.1"
  "Оба запаса не ниже допустимого {n_allow=}: прочность стакана достаточна.":
    "Both safety factors are at least the required {n_allow=}: the cup is strong enough."
  "Меньший запас ниже допустимого {n_allow=}: прочность стакана недостаточна.":
    "The smaller safety factor is below the required {n_allow=}: the cup is not strong enough."
  "Слабее всего мембрана сопротивляется срезу.": "The membrane is weakest in shear."
  "Слабее всего мембрана сопротивляется изгибу.": "The membrane is weakest in bending."
  "Стакан защитит клеть, только если запасы всех остальных её деталей больше, чем у него.":
    "The cup protects the stand only if all its other parts have larger safety factors."
  "пример из пособия": "the manual's example"
  "пята не уже выточки": "the pivot is no narrower than the recess"
  "место среза": "place of shear"
  "край пяты": "edge of the pivot"
  "стенка выточки": "wall of the recess"
  "отношение пределов прочности при сдвиге и изгибе": "ratio of shear strength to bending strength"
  "удвоение толщины снижает изгиб вчетверо, а срез вдвое":
    "doubling the thickness quarters the bending stress and halves the shear stress"
  "напряжение среза обратно пропорционально диаметру поверхности среза":
    "the shear stress is inverse to the diameter of the sheared surface"
  "в знаменателе стоит диаметр выточки (для варианта 1 это даёт 104,0 МПа)":
    "the denominator has the recess diameter (104.0 MPa in variant 1)"
  "В примере подставлен диаметр пяты 0,170 м. На наименьшей окружности напряжение среза наибольшее, и только с ним запас попадает в пределы 2–2,5. Напечатанную формулу даёт shear_at = wall.":
    "The example substitutes the pivot diameter, 0.170 m. The shear stress peaks on the smallest circle, and only there does the safety factor fall within 2–2.5. shear_at = wall gives the printed formula."
  "диаметр пяты (154,2 МПа)": "the pivot diameter (154.2 MPa)"
  "Проверить, выдержит ли предохранительный стакан рабочую нагрузку и от чего он разрушится при перегрузке.":
    "To check whether a breaker cup withstands the working load, and how it will fail under an overload."
  "Чугунный стакан стоит между нажимным винтом и подушкой. Пята винта давит на его мембрану с силой {R_max}. Найти напряжения изгиба и среза в мембране и сравнить их с допускаемыми.":
    "A cast-iron cup stands between the screw-down and the chock. The screw's pivot presses on its membrane with the force {R_max}. Find the bending and shear stresses in the membrane and compare them with the allowable stresses."
  "Мембрану рассматриваем как круглую пластину, которую держит стенка стакана, а продавливает пята.":
    "We treat the membrane as a circular plate, held by the cup's wall and punched by the pivot."
  "Предохранительный стакан": "The breaker cup"
  "напряжение изгиба": "bending stress"
  "Напряжения в мембране": "Stresses in the membrane"
  "Напряжение изгиба в месте перехода мембраны в стенку находим":
    "We find the bending stress where the membrane meets the wall"
  "напряжение среза": "shear stress"
  "Мембрана срезается по цилиндрической поверхности": "The membrane shears on a cylindrical surface"
  "берём диаметр пяты, как в примере пособия, и находим напряжение":
    "we take the pivot diameter, as the manual's example does, and find the stress"
  "берём диаметр выточки и находим напряжение": "we take the recess diameter and find the stress"
  "Так напечатана формула (5.2), но у края пяты площадь среза меньше, а напряжение выше.":
    "This is equation (5.2) as printed, but at the edge of the pivot the shear area is smaller and the stress is higher."
  "Проверка прочности": "Strength check"
  "предел прочности при сдвиге": "ultimate shear strength"
  "Предел прочности при сдвиге принимаем как долю от {sigma_u}":
    "We take the ultimate shear strength as a fraction of {sigma_u}"
  "допускаемое касательное напряжение": "allowable shear stress"
  "Допускаемое касательное напряжение находим": "We find the allowable shear stress"
  "прочность стакана": "strength of the cup"
  "Каждое напряжение сравниваем со своим допускаемым": "We compare each stress with its allowable value"
  "Стакан выдерживает рабочую нагрузку.": "The cup withstands the working load."
  "Прочность стакана при рабочей нагрузке недостаточна.": "The cup is not strong enough for the working load."
  "запас прочности по изгибу": "safety factor in bending"
  "Запасы показывают, при какой перегрузке стакан разрушится. Запас по изгибу находим":
    "The safety factors show what overload will break the cup. We find the factor in bending"
  "запас прочности по срезу": "safety factor in shear"
  "Запас по срезу находим": "We find the factor in shear"
  "пята должна быть уже выточки": "the pivot must be narrower than the recess"
  "Расчёт предохранительного стакана на прочность": "Strength of a breaker cup"
  "жидкостного трения": "oil film"
  "качения": "rolling"
  "скольжения текстолитовый": "plain, textolite"
  "скольжения бронзовый": "plain, bronze"
  "Коэффициенты трения в подшипниках": "Friction coefficients of bearings"
  "табл. 3.1": "Table 3.1"
  "высота подушки": "chock height"
  "ширина подушки": "chock width"
  "расстояние от нижнего края подушки до опасного сечения":
    "distance from the chock's lower edge to the critical section"
  "высота опасного сечения": "depth of the critical section"
  "площадь опоры нажимного винта": "contact area under the screw-down"
  "диаметр шейки": "neck diameter"
  "Значения {b_chock} и {y_section} в табл. 3.2 читаются ненадёжно.":
    "The values of {b_chock} and {y_section} in Table 3.2 are doubtful readings."
  "У значений {b_chock} и {h_section} в табл. 3.2 могла потеряться последняя цифра.":
    "The values of {b_chock} and {h_section} in Table 3.2 may have lost their last digit."
  "У значения {b_chock} в табл. 3.2 могла потеряться последняя цифра.":
    "The value of {b_chock} in Table 3.2 may have lost its last digit."
  "табл. 3.2": "Table 3.2"
  "Запас не ниже допустимого {n_allow=}: прочность подушки достаточна.":
    "The safety factor is at least the required {n_allow=}: the chock is strong enough."
  "Запас ниже допустимого {n_allow=}: прочность подушки недостаточна.":
    "The safety factor is below the required {n_allow=}: the chock is not strong enough."
  "Основную часть напряжения даёт сжатие под нажимным винтом.":
    "Most of the stress comes from compression under the screw-down."
  "Основную часть напряжения даёт изгиб от трения в подшипнике.":
    "Most of the stress comes from the bending that bearing friction causes."
  "опасное сечение должно целиком лежать в подушке": "the critical section must lie wholly within the chock"
  "сечение выше подушки": "the section is above the chock"
  "подшипник": "bearing"
  "коэффициент трения в подшипнике": "friction coefficient of the bearing"
  "пара сил защемления уравновешивает момент трения": "the clamping couple balances the friction torque"
  "запас обратно пропорционален нагрузке": "the safety factor is inverse to the load"
  "с ростом трения запас падает": "the safety factor falls as friction rises"
  "Проверить прочность подушки опорного валка.": "To check the strength of a backup roll's chock."
  "Подушка опорного валка клети кварто передаёт на нажимной винт силу {R_max}. Трение в подшипнике стремится повернуть её в окне станины. Найти запас прочности подушки и сравнить его с допустимым.":
    "The backup roll's chock of a four-high stand passes the force {R_max} to the screw-down. Bearing friction tends to turn it in the housing window. Find the chock's safety factor and compare it with the required one."
  "По табл. 3.1 коэффициент трения в таком подшипнике лежит между {f_low=} и {f_high=}. В расчёт вводим заданное значение {f_bearing=}.":
    "Table 3.1 puts the friction coefficient of such a bearing between {f_low=} and {f_high=}. We use the given value, {f_bearing=}."
  "Заданный коэффициент трения выходит за табличные пределы для этого подшипника.":
    "The given friction coefficient is outside the table's range for this bearing."
  "сила защемления": "clamping force"
  "Момент трения уравновешивается парой сил, с которыми станина защемляет подушку. Эти силы находим":
    "The friction torque is balanced by a pair of forces with which the housing clamps the chock. We find them"
  "Схема нагружения подушки (без масштаба)": "Loads on the chock (not to scale)"
  "Напряжения в опасном сечении": "Stresses in the critical section"
  "Сила защемления изгибает подушку. Напряжение изгиба находим":
    "The clamping force bends the chock. We find the bending stress"
  "напряжение сжатия": "compressive stress"
  "Нажимной винт сжимает подушку. Напряжение сжатия находим":
    "The screw-down compresses the chock. We find the compressive stress"
  "суммарное напряжение": "combined stress"
  "Оба напряжения нормальные, поэтому складываем их": "Both are normal stresses, so we add them"
  "запас прочности подушки": "safety factor of the chock"
  "Запас прочности": "Safety factor"
  "Запас прочности подушки находим": "We find the chock's safety factor"
  "прочность подушки": "strength of the chock"
  "Сравниваем его с допустимым": "We compare it with the required value"
  "Прочность подушки достаточна.": "The chock is strong enough."
  "Прочность подушки недостаточна.": "The chock is not strong enough."
  "опасное сечение должно лежать в пределах высоты подушки":
    "the critical section must lie within the chock's height"
  "Расчёт подушки валка на прочность": "Strength of a roll chock"
  "§1.3, практическая работа № 3": "§1.3, Practical 3"
  "ширина нижней поперечины": "width of the lower crossbeam"
  "высота нижней поперечины": "depth of the lower crossbeam"
  "размер стойки в плоскости рамы": "size of a post in the frame's plane"
  "размер стойки поперёк рамы": "size of a post across the frame"
  "высота верхней поперечины": "depth of the upper crossbeam"
  "ширина верхней поперечины": "width of the upper crossbeam"
  "высота расточки под гайку": "depth of the bore for the nut"
  "диаметр расточки под гайку": "diameter of the bore for the nut"
  "диаметр отверстия под винт": "diameter of the hole for the screw"
  "ширина углового сечения": "width of the corner section"
  "высота углового сечения": "depth of the corner section"
  "ширина окна": "window width"
  "высота окна": "window height"
  "радиус закругления углов": "corner radius"
  "У значений {b_post}, {h_upper}, {h_nut}, {D_nut}, {d_hole} и {b_corner} в табл. 6.1 могла потеряться последняя цифра.":
    "The values of {b_post}, {h_upper}, {h_nut}, {D_nut}, {d_hole} and {b_corner} in Table 6.1 may have lost their last digit."
  "У значения {B_window} в табл. 6.1 могла потеряться последняя цифра.":
    "The value of {B_window} in Table 6.1 may have lost its last digit."
  "У значений {b_lower} и {b_corner} в табл. 6.1 могла потеряться последняя цифра.":
    "The values of {b_lower} and {b_corner} in Table 6.1 may have lost their last digit."
  "У значений {b_post}, {h_nut}, {D_nut}, {d_hole} и {h_corner} в табл. 6.1 могла потеряться последняя цифра.":
    "The values of {b_post}, {h_nut}, {D_nut}, {d_hole} and {h_corner} in Table 6.1 may have lost their last digit."
  "табл. 6.1": "Table 6.1"
  "Все запасы не ниже допустимого {n_allow=}: прочность станины достаточна.":
    "Every safety factor is at least the required {n_allow=}: the housing is strong enough."
  "Наименьший запас ниже допустимого {n_allow=}: прочность станины недостаточна.":
    "The least safety factor is below the required {n_allow=}: the housing is not strong enough."
  "Самое слабое место — нижняя поперечина.": "The weakest part is the lower crossbeam."
  "Самое слабое место — стойки.": "The weakest parts are the posts."
  "Самое слабое место — верхняя поперечина.": "The weakest part is the upper crossbeam."
  "Однако этот вывод получен по правилу пособия. Расчёт по полному пролёту даёт запас {n_full=}, то есть ниже допустимого.":
    "However, this conclusion rests on the manual's rule. The full span gives a safety factor of {n_full=}, which is below the required one."
  "В формулу подставлен округлённый момент инерции 0,19 м⁴.":
    "The rounded second moment 0.19 m⁴ was substituted."
  "Ошибка счёта: даже округлённые числа самого примера дают 0,475 МН·м.":
    "An arithmetic slip: even the example's own rounded figures give 0.475 MN·m."
  "Следствие ошибки в моменте M₀.": "This follows from the slip in the moment M₀."
  "Подставлен момент сопротивления 0,246 м³, хотя выше найдено 0,275 м³.":
    "A section modulus of 0.246 m³ was substituted, although 0.275 m³ had just been found."
  "Следствие ошибки в напряжении σ₃.": "This follows from the slip in the stress σ₃."
  "расточка шире нижней поперечины": "the bore is wider than the lower crossbeam"
  "сечение нижней поперечины": "section of the lower crossbeam"
  "сплошное": "solid"
  "с расточкой": "bored"
  "закругления не помещаются между стойками": "the rounded corners do not fit between the posts"
  "расчётный пролёт поперечины": "design span of a crossbeam"
  "прямой участок (как в пособии)": "the straight part (as in the manual)"
  "расстояние между осями стоек": "the distance between the axes of the posts"
  "форма поперечин": "shape of the crossbeams"
  "закруглённая": "rounded"
  "прямоугольная": "rectangular"
  "полукруглая": "semicircular"
  "при полном пролёте моменты удовлетворяют условию равновесия":
    "with the full span the moments are in equilibrium"
  "в раме с закруглениями углы поворота на четверти контура в сумме равны нулю":
    "in a rounded frame the rotations over a quarter of the contour sum to zero"
  "в прямоугольной раме углы поворота на четверти контура в сумме равны нулю":
    "in a rectangular frame the rotations over a quarter of the contour sum to zero"
  "при наибольшем закруглении момент тот же, что у полукруглой поперечины":
    "with the largest corner radius the moment is that of a semicircular crossbeam"
  "чем жёстче стойки, тем больший момент они воспринимают": "stiffer posts take a larger moment"
  "§1.6, (6.6) и (6.14)": "§1.6, (6.6) and (6.14)"
  "Hг·Dг²": "Hn·Dn²"
  "Это удвоенный статический момент расточки. Ошибка не видна, так как во всех вариантах Hг = Dг.":
    "This is twice the first moment of the bore. The error is hidden because Hn = Dn in every variant."
  "Dг·Hг²": "Dn·Hn²"
  "§1.6, момент M₀ при полукруглой поперечине": "§1.6, the moment M₀ for a semicircular crossbeam"
  "в знаменателе стоит сумма l₂/J₂ + J₄/r": "the denominator has the sum l₂/J₂ + J₄/r"
  "Слагаемые имеют разную размерность, а произведение получается из формулы (6.23) при l₁ = 0.":
    "The terms differ in dimension, and equation (6.23) with l₁ = 0 gives the product."
  "произведение (l₂/J₂)·(J₄/r)": "the product (l₂/J₂)·(J₄/r)"
  "§1.6, (6.27) и (6.29), полукруглая поперечина": "§1.6, (6.27) and (6.29), semicircular crossbeam"
  "пролёт l₁ при любой форме станины": "the span l₁ for every shape of housing"
  "У полукруглой поперечины l₁ = 0, и момент получился бы отрицательным.":
    "A semicircular crossbeam has l₁ = 0, which would make the moment negative."
  "§1.6, (6.27) и (6.29), закруглённые углы": "§1.6, (6.27) and (6.29), rounded corners"
  "пролётом служит только прямой участок l₁": "only the straight part l₁ counts as the span"
  "Равновесие требует всего расстояния между осями стоек. В варианте 1 получается 38,5 МПа вместо 56,2 МПа, а варианты 3–7 и 9 проходят проверку только по правилу пособия. Оно сохранено с предупреждением; верный расчёт даёт span_rule = full.":
    "Equilibrium needs the whole distance between the axes of the posts. Variant 1 gets 38.5 MPa in place of 56.2 MPa, and variants 3–7 and 9 pass only by the manual's rule. The rule is kept, with a warning; span_rule = full gives the sound calculation."
  "§1.6, пример": "§1.6, example"
  "H₃ = 1,9 м; F₂ = 0,8·0,8; произведение 1,8·0,9 в F₃": "H₃ = 1.9 m; F₂ = 0.8·0.8; the product 1.8·0.9 in F₃"
  "Только так получаются напечатанные площади 0,68 и 1,29 м².":
    "Only these give the printed areas of 0.68 and 1.29 m²."
  "H₃ = 1,3 м; 0,85·0,8; 0,9·0,9": "H₃ = 1.3 m; 0.85·0.8; 0.9·0.9"
  "предел прочности стали 35Л равен 600 МПа": "the ultimate strength of steel 35L is 600 MPa"
  "В §1.3 для этой стали дано 500–550 МПа. Значение примера сохранено.":
    "§1.3 gives 500–550 MPa for this steel. The example's value is kept."
  "Проверить прочность станины закрытого типа и найти её самое слабое место.":
    "To check the strength of a closed-top housing and find its weakest part."
  "Поперечины станины закрытого типа нагружены посередине силами {R_max}. Построить эпюру изгибающих моментов, найти запасы прочности поперечин и стоек и сравнить их с допустимым.":
    "The crossbeams of a closed-top housing carry the forces {R_max} at midspan. Draw the bending moment diagram, find the safety factors of the crossbeams and posts, and compare them with the required one."
  "Станину рассматриваем как замкнутую жёсткую раму. Проверяем нижнюю поперечину (сечение I–I), стойку (II–II) и верхнюю поперечину (III–III). Угловое сечение IV–IV влияет только на жёсткость рамы.":
    "We treat the housing as a closed rigid frame. We check the lower crossbeam (section I–I), a post (II–II) and the upper crossbeam (III–III). The corner section IV–IV affects only the frame's stiffness."
  "Сечение нижней поперечины I–I": "Section I–I of the lower crossbeam"
  "Находим площадь сечения": "We find the area of the section"
  "считаем": "we calculate it"
  "Статический момент относительно грани со стороны гайки находим":
    "We find the first moment about the face that holds the nut"
  "Находим координату центра тяжести": "We locate the centroid"
  "Находим момент инерции": "We find the second moment of area"
  "Находим момент сопротивления изгибу": "We find the section modulus"
  "Сечение стойки II–II": "Section II–II of a post"
  "Площадь прямоугольного сечения находим": "We find the area of the rectangular section"
  "Центр тяжести лежит посередине сечения": "The centroid lies in the middle of the section"
  "Момент инерции находим": "We find the second moment of area"
  "Момент сопротивления изгибу находим": "We find the section modulus"
  "Сечение верхней поперечины III–III": "Section III–III of the upper crossbeam"
  "Сечение ослаблено расточкой под гайку и отверстием под винт. Его площадь находим":
    "The section is weakened by the bore for the nut and the hole for the screw. We find its area"
  "Расстояние от этой грани до центра тяжести находим": "We find the distance from this face to the centroid"
  "Из момента инерции целого прямоугольника вычитаем моменты инерции отверстия и расточки":
    "From the second moment of the whole rectangle we subtract those of the hole and the bore"
  "Угловое сечение IV–IV": "Corner section IV–IV"
  "Координату центра тяжести находим": "We locate the centroid"
  "Изгибающие моменты": "Bending moments"
  "Размеры рамы берём по нейтральной линии. Расстояние между осями стоек":
    "We measure the frame along its neutral line. The distance between the axes of the posts is"
  "Определяем радиус нейтральной линии в углах рамы":
    "We determine the radius of the neutral line at the corners"
  "он равен заданному": "it is the given radius"
  "закруглений нет": "there is no rounding"
  "он равен половине пролёта": "it is half the span"
  "Длину прямого участка поперечины находим": "We find the straight length of a crossbeam"
  "Длину прямого участка стойки находим": "We find the straight length of a post"
  "статически неопределимый момент": "redundant moment"
  "В углах замкнутой рамы возникает статически неопределимый момент, который изгибает стойки внутрь окна":
    "A statically indeterminate moment acts at the corners of the closed frame and bends the posts into the window"
  "находим его": "we find it"
  "Индекс момента инерции поперечины в формуле (6.22) не читается; взята нижняя поперечина.":
    "The subscript of the crossbeam's second moment in equation (6.22) is illegible; the lower crossbeam is taken."
  "Выбираем пролёт, на котором сила изгибает поперечину":
    "We choose the span over which the force bends a crossbeam"
  "берём": "we take"
  "берём весь пролёт": "we take the whole span"
  "момент посередине поперечины": "moment at the middle of a crossbeam"
  "Момент посередине поперечины равен моменту в балке на двух опорах за вычетом {M_0}. Находим его":
    "The moment at the middle of a crossbeam is that of a simply supported beam less {M_0}. We find it"
  "Правило пособия занижает напряжения в поперечинах. По условиям равновесия сила изгибает поперечину на всём пролёте между осями стоек, и момент равен {M_full=}. Надёжнее выбрать в исходных данных этот пролёт.":
    "The manual's rule understates the stresses in the crossbeams. For equilibrium the force must bend a crossbeam over the whole distance between the axes of the posts, and the moment is then {M_full=}. It is safer to choose that span in the data."
  "Эпюра изгибающих моментов в станине": "Bending moments in the housing"
  "напряжение в нижней поперечине": "stress in the lower crossbeam"
  "Напряжения и запасы прочности": "Stresses and safety factors"
  "Напряжение изгиба в нижней поперечине находим": "We find the bending stress in the lower crossbeam"
  "напряжение в стойке": "stress in a post"
  "Каждая стойка растянута половиной силы и изогнута моментом {M_0}. Напряжение в ней находим":
    "Each post is stretched by half the force and bent by the moment {M_0}. We find its stress"
  "напряжение в верхней поперечине": "stress in the upper crossbeam"
  "Напряжение изгиба в верхней поперечине находим": "We find the bending stress in the upper crossbeam"
  "запас прочности нижней поперечины": "safety factor of the lower crossbeam"
  "Запас прочности нижней поперечины находим": "We find the safety factor of the lower crossbeam"
  "запас прочности стойки": "safety factor of a post"
  "Запас прочности стойки находим": "We find the safety factor of a post"
  "запас прочности верхней поперечины": "safety factor of the upper crossbeam"
  "Запас прочности верхней поперечины находим": "We find the safety factor of the upper crossbeam"
  "наименьший запас прочности": "least safety factor"
  "Прочность станины определяет наименьший из запасов":
    "The least of the factors governs the strength of the housing"
  "прочность станины": "strength of the housing"
  "Прочность станины достаточна.": "The housing is strong enough."
  "Прочность станины недостаточна.": "The housing is not strong enough."
  "расточка должна помещаться в верхней поперечине и быть не уже отверстия под винт":
    "the bore must fit in the upper crossbeam and be at least as wide as the hole for the screw"
  "расточка не помещается в нижней поперечине": "the bore does not fit in the lower crossbeam"
  "закругления углов не помещаются между стойками": "the rounded corners do not fit between the posts"
  "окно так низко, что у стоек нет прямого участка":
    "the window is so low that the posts have no straight part"
  "момент посередине поперечины получился отрицательным; возьмите полный пролёт (span_rule = full)":
    "the moment at the middle of a crossbeam is negative; take the full span (span_rule = full)"
  "Расчёт станины закрытого типа на прочность": "Strength of a closed-top housing"
  "§1.6, практическая работа № 6": "§1.6, Practical 6"
  "У15ХНМ литая": "U15KhNM, cast"
  "50Х литая": "50Kh, cast"
  "55Х литая": "55Kh, cast"
  "55ХН литая": "55KhN, cast"
  "60ХН литая": "60KhN, cast"
  "50–70 литая": "50–70, cast"
  "50–60 кованая": "50–60, forged"
  "55Х, 55ХН или 60ХН кованая": "55Kh, 55KhN or 60KhN, forged"
  "9Х, 9Х2, 9ХФ, 9ХМ или 9Х2М кованая": "9Kh, 9Kh2, 9KhF, 9KhM or 9Kh2M, forged"
  "Предел прочности валковых сталей": "Ultimate strength of roll steels"
  "табл. 1.1": "Table 1.1"
  "Коэффициенты концентрации напряжений": "Stress concentration factors"
  "диаметры валка в ручьях": "roll diameters at the grooves"
  "расстояния от приводной опоры до ручьёв": "distances from the drive-side support to the grooves"
  "длина шейки": "neck length"
  "расстояние между опорами": "distance between the supports"
  "диаметр хвостовика": "diameter of the drive end"
  "ширина шпоночного паза": "keyway width"
  "глубина шпоночного паза": "keyway depth"
  "усилия в ручьях": "forces in the grooves"
  "крутящий момент": "torque"
  "Положение четвёртого ручья (0,9 м) в табл. 2.1 читается ненадёжно.":
    "The position of the fourth groove (0.9 m) in Table 2.1 is a doubtful reading."
  "табл. 2.1": "Table 2.1"
  "В табл. 2.1 вариантам 1–6 отвечает чугун СПХН-65, вариантам 7–11 — чугун ЛПХН или ЛШХН.":
    "Table 2.1 gives cast iron SPKhN-65 for variants 1–6, and LPKhN or LShKhN for variants 7–11."
  "Все запасы прочности не ниже допустимого {n_allow=}: прочность валка достаточна.":
    "Every static safety factor is at least the required {n_allow=}: the roll is strong enough."
  "Наименьший запас прочности ниже допустимого {n_allow=}: прочность валка недостаточна.":
    "The least static safety factor is below the required {n_allow=}: the roll is not strong enough."
  "Самый слабый элемент — бочка.": "The weakest element is the barrel."
  "Самый слабый элемент — приводная шейка.": "The weakest element is the drive-side neck."
  "Самый слабый элемент — хвостовик.": "The weakest element is the drive end."
  "Запасы выносливости не ниже допустимого {n_fatigue_allow=}.":
    "The fatigue safety factors are at least the required {n_fatigue_allow=}."
  "Выносливость валка недостаточна: нужен запас {n_fatigue_allow=}.":
    "The roll's fatigue strength is insufficient: a factor of {n_fatigue_allow=} is required."
  "Усталость опаснее всего для бочки.": "Fatigue is most dangerous in the barrel."
  "Усталость опаснее всего для шейки.": "Fatigue is most dangerous in the neck."
  "Усталость опаснее всего для хвостовика.": "Fatigue is most dangerous in the drive end."
  "Во втором и четвёртом ручьях последняя цифра отброшена, а не округлена.":
    "For the second and fourth grooves the last digit was cut off and not rounded."
  "В формулу подставлены округлённые напряжения.": "Rounded stresses were substituted."
  "Так даёт формула (2.10) при данных примера.": "This is what equation (2.10) gives for the example's data."
  "500/139,56 = 3,58: последняя цифра отброшена, а не округлена.":
    "500/139.56 = 3.58: the last digit was cut off and not rounded."
  "ручей за опорой": "a groove beyond the support"
  "доля предела прочности в формулах выносливости": "fraction of the ultimate strength in the fatigue formulas"
  "формулы (2.2) и (2.3) восстановлены с пределом прочности в числителе; чтобы считать по пределу выносливости, как принято в учебниках, задайте 0,4–0,5":
    "equations (2.2) and (2.3) are restored with the ultimate strength in the numerator; to use the endurance limit, as textbooks do, set 0.4–0.5"
  "материал валка": "roll material"
  "сталь": "steel"
  "чугун": "cast iron"
  "форма хвостовика": "shape of the drive end"
  "треф": "wobbler"
  "цилиндр со шпоночным пазом": "cylinder with a keyway"
  "лопасть": "blade"
  "расстояние от силы на ветви до сечения I–I": "distance from the force on a prong to section I–I"
  "в пособии не задано, принято для примера": "not given in the manual; an illustrative value"
  "расстояние от силы до середины ветви": "distance from the force to the middle of a prong"
  "моменты, взятые от неприводной опоры, совпадают с найденными":
    "moments taken from the far support agree with those found"
  "зеркальное отражение ручьёв меняет реакции местами и сохраняет моменты":
    "mirroring the grooves swaps the reactions and keeps the moments"
  "один ручей посередине даёт момент PA/4": "one central groove gives the moment PA/4"
  "запас выносливости каждого элемента ниже статического":
    "each element's fatigue safety factor is below its static one"
  "§1.2, пример": "§1.2, example"
  "диаметр бочки 0,5 м": "a barrel diameter of 0.5 m"
  "Так он задан для варианта 1 в табл. 2.1. В расчёт он не входит.":
    "Table 2.1 gives this for variant 1. It enters no calculation."
  "0,45 м": "0.45 m"
  "запас в первом ручье записан как 500/79,6": "the safety factor of the first groove is written as 500/79.6"
  "Выше в примере найдено напряжение 79,4 МПа.": "The example has just found a stress of 79.4 MPa."
  "§1.2, задание и пример": "§1.2, task and example"
  "один масштабный фактор 0,6 для всего валка": "one size factor, 0.6, for the whole roll"
  "Эти три значения даны в общих сведениях, поэтому 0,6 отнесено к шейке. Проверку на выносливость задание требует, но в примере её нет.":
    "The theory section gives these three values, so 0.6 is read as the neck's. The task demands a fatigue check, but the example omits it."
  "0,4 для бочки, 0,6 для шейки и 0,8 для хвостовика":
    "0.4 for the barrel, 0.6 for the neck and 0.8 for the drive end"
  "Проверить статическую и усталостную прочность сортового валка и найти его самый слабый элемент.":
    "To check the static and fatigue strength of a grooved roll and find its weakest element."
  "Валок сортовой клети нагружен в ручьях силами {P_groove}. К его хвостовику приложен крутящий момент {M_torque}. Найти запасы статической и усталостной прочности и сравнить их с допустимыми.":
    "The roll of a section mill carries the forces {P_groove} in its grooves. The torque {M_torque} acts on its drive end. Find the static and fatigue safety factors and compare them with the required ones."
  "ширина лопасти": "blade width"
  "ширина прорези лопасти": "width of the blade's slot"
  "толщина лопасти": "blade thickness"
  "расстояние от силы на ветви до оси валка": "distance from the force on a prong to the roll's axis"
  "коэффициент формы сечения лопасти": "shape factor of the blade's section"
  "марка стали": "steel grade"
  "масштабный фактор бочки": "size factor of the barrel"
  "масштабный фактор шейки": "size factor of the neck"
  "масштабный фактор хвостовика": "size factor of the drive end"
  "коэффициент для чугуна": "factor for cast iron"
  "взят нижний из пределов 0,85–1, данных в пособии": "the lower end of the manual's range of 0.85–1 is taken"
  "допустимый запас выносливости": "required fatigue safety factor"
  "реакция неприводной опоры": "reaction of the far support"
  "Реакции и изгибающие моменты": "Reactions and bending moments"
  "Валок рассматриваем как балку на двух опорах, усилия в ручьях — как сосредоточенные силы. Реакцию неприводной опоры находим из равновесия моментов":
    "We treat the roll as a simply supported beam, and the forces in the grooves as point loads. The balance of moments gives the reaction of the far support"
  "реакция приводной опоры": "reaction of the drive-side support"
  "Реакцию приводной опоры находим из равновесия сил":
    "The balance of forces gives the reaction of the drive-side support"
  "изгибающие моменты в ручьях": "bending moments at the grooves"
  "Вычисляем изгибающий момент в каждом ручье": "We calculate the bending moment at each groove"
  "Схема нагружения валка и эпюра изгибающих моментов": "Loads on the roll and the bending moment diagram"
  "Схема нагружения валка": "Loads on the roll"
  "напряжения изгиба в ручьях": "bending stresses at the grooves"
  "Бочка": "Barrel"
  "Напряжение изгиба в каждом ручье находим": "We find the bending stress at each groove"
  "наибольшее напряжение в бочке": "greatest stress in the barrel"
  "Опасен тот ручей, в котором напряжение наибольшее":
    "The critical groove is the one with the greatest stress"
  "напряжение изгиба в шейке": "bending stress in the neck"
  "Шейка": "Neck"
  "Проверяем приводную шейку. Напряжение изгиба в её галтели находим":
    "We check the drive-side neck. We find the bending stress at its fillet"
  "Неприводная шейка изгибается сильнее приводной, но методика пособия её не проверяет.":
    "The far neck is bent more than the drive-side one, but the manual's method does not check it."
  "напряжение кручения в шейке": "torsional stress in the neck"
  "Приводная шейка передаёт ещё и крутящий момент. Напряжение кручения в ней находим":
    "The drive-side neck also carries the torque. We find its torsional stress"
  "суммарное напряжение в шейке": "combined stress in the neck"
  "Изгиб и кручение заменяем одним суммарным напряжением":
    "We replace bending and torsion with one combined stress"
  "применяем четвёртую теорию прочности и считаем": "we apply the von Mises criterion and calculate it"
  "применяем теорию Мора и считаем": "we apply Mohr's theory and calculate it"
  "Хвостовик": "Drive end"
  "Момент передаётся парой сил, приложенных к ветвям лопасти. Силу на одной ветви находим":
    "The torque is carried by a pair of forces on the prongs of the blade. We find the force on one prong"
  "Ширина одной ветви": "The width of one prong is"
  "Напряжение изгиба у основания ветви, в сечении I–I, находим":
    "We find the bending stress at the root of a prong, in section I–I,"
  "Сила смещена от середины ветви и закручивает её. Напряжение кручения в том же сечении находим":
    "The force is offset from the middle of the prong and twists it. We find the torsional stress in the same section"
  "Находим суммарное напряжение в сечении I–I": "We find the combined stress in section I–I"
  "напряжение кручения в хвостовике": "torsional stress in the drive end"
  "Хвостовик работает на кручение": "The drive end works in torsion"
  "напряжение в нём находим": "we find its stress"
  "напряжение в ослабленном сечении находим": "we find the stress in the weakened section"
  "напряжение в сплошном сечении II–II находим": "we find the stress in the solid section II–II"
  "Запасы прочности": "Safety factors"
  "По табл. 1.1 предел прочности этого материала лежит между {sigma_u_low=} и {sigma_u_high=}. В расчёт вводим заданное значение {sigma_u=}.":
    "Table 1.1 puts the ultimate strength of this material between {sigma_u_low=} and {sigma_u_high=}. We use the given value, {sigma_u=}."
  "Заданный предел прочности выходит за табличные пределы для этого материала.":
    "The given ultimate strength is outside the table's range for this material."
  "запас прочности бочки": "safety factor of the barrel"
  "Запас прочности равен отношению предела прочности к напряжению. Для бочки находим его":
    "A safety factor is the ratio of the ultimate strength to the stress. We find that of the barrel"
  "запас прочности шейки": "safety factor of the neck"
  "Для шейки берём суммарное напряжение и находим запас":
    "For the neck we take the combined stress and find the factor"
  "запас прочности хвостовика": "safety factor of the drive end"
  "Находим запас прочности хвостовика": "We find the safety factor of the drive end"
  "в двух её сечениях берём меньший из запасов, найденных":
    "we take the lesser of the factors in its two sections, found"
  "учитываем только кручение и считаем": "we consider torsion alone and calculate it"
  "Прочность валка определяет наименьший из запасов":
    "The least of the factors governs the strength of the roll"
  "статическая прочность валка": "static strength of the roll"
  "Сравниваем его с допустимым по условию": "We compare it with the required value, using condition"
  "Статическая прочность всех элементов валка достаточна.":
    "Every element of the roll has enough static strength."
  "Статическая прочность валка недостаточна.": "The roll's static strength is insufficient."
  "Запасы выносливости": "Fatigue safety factors"
  "При вращении валка напряжения в нём меняются циклически. Для его материала коэффициенты концентрации напряжений в бочке, шейке и хвостовике равны {k_barrel=}, {k_neck=} и {k_tail=}":
    "The stresses in a turning roll are cyclic. For its material the stress concentration factors of the barrel, the neck and the drive end are {k_barrel=}, {k_neck=} and {k_tail=}"
  "Определяем поправку на материал": "We determine the correction for the material"
  "она равна единице": "it equals one"
  "принимаем": "we take"
  "запас выносливости бочки": "fatigue safety factor of the barrel"
  "Бочка работает только на изгиб. Её запас выносливости находим":
    "The barrel works in bending alone. We find its fatigue safety factor"
  "Запас шейки по нормальным напряжениям находим": "We find the neck's factor for normal stress"
  "Запас шейки по касательным напряжениям находим": "We find the neck's factor for shear stress"
  "запас выносливости шейки": "fatigue safety factor of the neck"
  "Общий запас выносливости шейки находим": "We find the neck's overall fatigue safety factor"
  "Запас хвостовика по касательным напряжениям находим": "We find the drive end's factor for shear stress"
  "Запас ветви лопасти по нормальным напряжениям находим": "We find a prong's factor for normal stress"
  "Запас ветви лопасти по касательным напряжениям находим": "We find a prong's factor for shear stress"
  "запас выносливости хвостовика": "fatigue safety factor of the drive end"
  "Находим запас выносливости хвостовика": "We find the fatigue safety factor of the drive end"
  "берём меньший из запасов в двух её сечениях": "we take the lesser of the factors in its two sections"
  "учитываем только кручение": "we consider torsion alone"
  "наименьший запас выносливости": "least fatigue safety factor"
  "Выносливость валка определяет наименьший из запасов":
    "The least of the factors governs the fatigue strength of the roll"
  "усталостная прочность валка": "fatigue strength of the roll"
  "Усталостная прочность валка достаточна.": "The roll's fatigue strength is sufficient."
  "Усталостная прочность валка недостаточна.": "The roll's fatigue strength is insufficient."
  "хвостовик не может быть толще шейки": "the drive end cannot be thicker than the neck"
  "шпоночный паз не помещается в хвостовике": "the keyway does not fit in the drive end"
  "прорезь должна быть уже лопасти": "the slot must be narrower than the blade"
  "все ручьи должны лежать между опорами": "every groove must lie between the supports"
  "Расчёт сортового валка на прочность и выносливость": "Static and fatigue strength of a grooved roll"
  "§1.2, практическая работа № 2": "§1.2, Practical 2"
  "Паспортные данные привода согласуются между собой.": "The rated data of the drive agree with one another."
  "Редукторы дают {i_stages=}, а в паспорте указано {i_total=}.":
    "The gearboxes give {i_stages=}, while the rated ratio is {i_total=}."
  "Скорость прокатки лежит вне пределов от {v_min=} до {v_max=}.":
    "The rolling speed is outside the range from {v_min=} to {v_max=}."
  "Данные противоречат друг другу; их следует сверить с табличками на стане.":
    "The data contradict one another and should be compared with the mill's nameplates."
  "диаметр валков": "roll diameter"
  "частота вращения двигателя": "motor speed"
  "мощность одного двигателя": "power of one motor"
  "КПД больше единицы": "the efficiency exceeds one"
  "КПД привода": "efficiency of the drive"
  "в пособии не задан, потери не учитываем": "not given in the manual; losses are neglected"
  "паспортное передаточное число привода": "rated ratio of the drive"
  "прочитано ненадёжно, в числе могла потеряться запятая":
    "a doubtful reading; the number may have lost its decimal sign"
  "передаточное число первого редуктора": "ratio of the first gearbox"
  "передаточное число второго редуктора": "ratio of the second gearbox"
  "мощность на валке равна мощности двигателя за вычетом потерь":
    "the power at a roll is the motor's power less the losses"
  "скорость обратно пропорциональна передаточному числу": "the speed is inverse to the ratio"
  "§2.1, характеристики стана и рис. 2.2": "§2.1, the mill's data and Figure 2.2"
  "общее передаточное число 225 при редукторах 15 и 45": "an overall ratio of 225 with gearboxes of 15 and 45"
  "15·45 = 675, а число 225 даёт скорость 0,038 м/с вместо 0,1–0,5 м/с. Всё согласовалось бы при 5·4,5 = 22,5 (0,384 м/с), но это лишь догадка. Числа сохранены, расхождение отмечено в решении.":
    "15·45 = 675, and 225 gives a speed of 0.038 m/s in place of 0.1–0.5 m/s. Everything would agree with 5·4.5 = 22.5 (0.384 m/s), but that is only a guess. The figures are kept, and the solution flags the conflict."
  "Изучить состав привода лабораторного стана и проверить, согласуются ли его паспортные данные.":
    "To study the drive of a laboratory mill and check whether its rated data agree."
  "Каждый валок двухвалкового стана приводится своим двигателем через два редуктора. Найти скорость прокатки и момент на валке. Сверить передаточное число и скорость с паспортными.":
    "Each roll of a two-high mill is driven by its own motor through two gearboxes. Find the rolling speed and the torque on a roll. Compare the ratio and the speed with their rated values."
  "В пособии даны только характеристики стана. Расчёт по ним добавлен и опирается на обычную кинематику.":
    "The manual gives only the mill's data. The calculation is an addition and uses elementary kinematics."
  "наименьшая паспортная скорость": "lowest rated speed"
  "наибольшая паспортная скорость": "highest rated speed"
  "Состав привода": "Parts of the drive"
  "Редукторы снижают частоту вращения и повышают момент, муфта защищает привод от перегрузки, а шпиндель передаёт вращение валку при любом зазоре между валками.":
    "The gearboxes reduce the speed and raise the torque, the coupling protects the drive from overload, and the spindle turns the roll at any roll gap."
  "Рисунок 2.2 пособия не сохранился; порядок звеньев принят по подписи к нему.":
    "The manual's Figure 2.2 is lost; the order of the parts is assumed from its caption."
  "Двигатель": "Motor"
  "Первый редуктор": "First gearbox"
  "Второй редуктор": "Second gearbox"
  "Защитная муфта": "Safety coupling"
  "Шпиндель": "Spindle"
  "Валок": "Roll"
  "Структурная схема привода одного валка": "Block diagram of the drive of one roll"
  "частота вращения валков": "roll speed"
  "Скорость и момент": "Speed and torque"
  "Частоту вращения валков находим по паспортному передаточному числу":
    "We find the roll speed from the rated ratio"
  "дополнение": "an addition"
  "скорость прокатки": "rolling speed"
  "Скорость прокатки принимаем равной окружной скорости валков":
    "We take the rolling speed as the surface speed of the rolls"
  "момент двигателя": "motor torque"
  "Момент двигателя равен его мощности, делённой на угловую скорость":
    "The motor torque is its power divided by its angular speed"
  "момент на одном валке": "torque on one roll"
  "Редукторы увеличивают этот момент. На одном валке получаем":
    "The gearboxes multiply this torque. On one roll we get"
  "передаточное число двух редукторов": "ratio of the two gearboxes"
  "Проверка паспортных данных": "Check of the rated data"
  "Передаточные числа последовательных редукторов перемножаются": "The ratios of gearboxes in series multiply"
  "согласие передаточных чисел": "the ratios agree"
  "Произведение должно совпасть с паспортным числом с точностью до одного процента":
    "The product must match the rated ratio to within one per cent"
  "Передаточные числа редукторов согласуются с паспортным.": "The gearbox ratios agree with the rated ratio."
  "Передаточные числа редукторов не согласуются с паспортным.":
    "The gearbox ratios do not agree with the rated ratio."
  "согласие скорости": "the speed agrees"
  "Скорость прокатки должна лежать в паспортных пределах": "The rolling speed must lie within the rated range"
  "Скорость прокатки лежит в паспортных пределах.": "The rolling speed is within the rated range."
  "Скорость прокатки выходит за паспортные пределы.": "The rolling speed is outside the rated range."
  "Привод лабораторного прокатного стана": "Drive of a laboratory rolling mill"
  "§2.1, лабораторная работа № 1": "§2.1, Lab 1"
  "толщина до прохода": "entry thickness"
  "толщина после прохода": "exit thickness"
  "ширина до прохода": "entry width"
  "коэффициент трения": "friction coefficient"
  "радиус валков": "roll radius"
  "В таблице пособия начальная толщина равна 1510 мм. Она исправлена на 1,51 мм по предыдущему проходу.":
    "The manual's table has an entry thickness of 1510 mm. It is corrected to 1.51 mm from the previous pass."
  "В таблице пособия конечная толщина равна 212 мм. Она исправлена на 213 мм по следующему проходу.":
    "The manual's table has an exit thickness of 212 mm. It is corrected to 213 mm from the next pass."
  "В таблице пособия начальная толщина равна 196 мм. Она исправлена на 190 мм по предыдущему проходу.":
    "The manual's table has an entry thickness of 196 mm. It is corrected to 190 mm from the previous pass."
  "табл. 2.1 (§2.2) и 3.1 (§2.3)": "Tables 2.1 (§2.2) and 3.1 (§2.3)"
  "Угол захвата не больше угла трения, поэтому валки сами захватывают полосу.":
    "The bite angle does not exceed the friction angle, so the rolls draw the strip in unaided."
  "Угол захвата больше угла трения, поэтому полосу нужно задать в валки принудительно. После этого прокатка идёт устойчиво, так как нейтральный угол положителен.":
    "The bite angle exceeds the friction angle, so the strip must be pushed into the rolls. Rolling is then steady, since the neutral angle is positive."
  "Опыт с кернами дал опережение {slip_measured=}.":
    "The punch-mark test gave a forward slip of {slip_measured=}."
  "длина до прохода": "entry length"
  "обжатие в таблице вариантов": "the reduction in the table of variants"
  "§2.2, табл. 2.1": "§2.2, Table 2.1"
  "полоса не обжимается": "the strip is not reduced"
  "валки буксуют": "the rolls skid"
  "измеренное уширение": "measured spread"
  "в вариантах не задано, полосу считаем не уширяющейся":
    "not given in the variants; the strip is taken not to spread"
  "опыт с кернами": "punch-mark test"
  "не проводился": "not made"
  "проведён": "made"
  "расстояние между кернами на валке": "distance between the punch marks on the roll"
  "значение условное, замените его измеренным": "a placeholder; replace it with the measured value"
  "расстояние между отпечатками на полосе": "distance between the imprints on the strip"
  "объём полосы сохраняется": "the strip keeps its volume"
  "длина очага равна дуге захвата": "the contact length equals the arc of bite"
  "нейтральное сечение лежит в выходной половине очага":
    "the neutral section lies in the exit half of the roll gap"
  "опережение растёт с трением": "forward slip rises with friction"
  "§2.2, (2.2) и (2.3)": "§2.2, (2.2) and (2.3)"
  "из размера до прохода вычитается размер после прохода": "the size before the pass less the size after it"
  "Уширение и удлинение — это приращения размеров.": "Spread and extension are gains in size."
  "из размера после прохода вычитается размер до прохода": "the size after the pass less the size before it"
  "§2.2, табл. 2.1 и §2.3, табл. 3.1; калибровка 2, проход 2":
    "§2.2, Table 2.1 and §2.3, Table 3.1; schedule 2, pass 2"
  "начальная толщина 1510 мм": "an entry thickness of 1510 mm"
  "Такова толщина после первого прохода.": "This is the thickness after the first pass."
  "1,510 мм": "1.510 mm"
  "§2.2, табл. 2.1 и §2.3, табл. 3.1; калибровка 3, проходы 2 и 4":
    "§2.2, Table 2.1 and §2.3, Table 3.1; schedule 3, passes 2 and 4"
  "конечная толщина 212 мм; начальная толщина 196 мм":
    "an exit thickness of 212 mm; an entry thickness of 196 mm"
  "Между проходами полоса не может стать толще, а напечатанные обжатия равны 15 и 25 мм.":
    "A strip cannot thicken between passes, and the printed drafts are 15 and 25 mm."
  "213 мм; 190 мм": "213 mm; 190 mm"
  "§2.2, табл. 2.1 и §2.3, табл. 3.1; калибровка 3, проходы 2–7":
    "§2.2, Table 2.1 and §2.3, Table 3.1; schedule 3, passes 2–7"
  "в столбце относительного обжатия стоят 15, 23, 25, 25, 20, 20":
    "the column of relative reductions has 15, 23, 25, 25, 20, 20"
  "Напечатаны абсолютные обжатия в миллиметрах.": "The printed figures are drafts in millimetres."
  "относительное обжатие вычисляется по толщинам": "the reduction is computed from the thicknesses"
  "§2.2, табл. 2.1 и §2.3, табл. 3.1": "§2.2, Table 2.1 and §2.3, Table 3.1"
  "все калибровки названы горячей прокаткой; в калибровке 3 радиус валков равен 900 мм":
    "every schedule is called hot rolling; schedule 3 has a roll radius of 900 mm"
  "По толщинам и трению калибровки 1 и 2 похожи на холодную прокатку, а 900 мм может быть диаметром. Данные сохранены.":
    "The thicknesses and friction of schedules 1 and 2 suggest cold rolling, and 900 mm may be a diameter. The data are kept."
  "Найти деформации полосы и размеры очага деформации, выяснить, как трение влияет на захват и опережение.":
    "To find the strains of a strip and the size of the deformation zone, and to see how friction affects bite and forward slip."
  "Полосу прокатывают за один проход с толщины {h0} до толщины {h1}. Найти её деформации, размеры очага деформации, опережение и отставание. Проверить условие захвата.":
    "A strip is rolled in one pass from the thickness {h0} to {h1}. Find its strains, the size of the deformation zone, and the forward and backward slip. Check the bite condition."
  "абсолютное обжатие": "draft"
  "Деформации полосы": "Strains of the strip"
  "Абсолютное обжатие находим": "We find the draft"
  "относительное обжатие": "reduction"
  "Относительное обжатие находим": "We find the reduction"
  "ширина после прохода": "exit width"
  "Ширину после прохода находим": "We find the exit width"
  "относительное уширение": "relative spread"
  "Относительное уширение находим": "We find the relative spread"
  "коэффициент вытяжки": "elongation ratio"
  "Объём металла не меняется, поэтому вытяжка равна отношению площадей сечения до и после прохода":
    "The metal keeps its volume, so the elongation ratio is the entry area over the exit area"
  "длина после прохода": "exit length"
  "Длину полосы после прохода находим": "We find the length of the strip after the pass"
  "абсолютное удлинение": "increase in length"
  "Абсолютное удлинение находим": "We find the increase in length"
  "относительное удлинение": "relative extension"
  "Относительное удлинение находим": "We find the relative extension"
  "Очаг деформации": "Deformation zone"
  "Очаг деформации — это объём металла между валками от плоскости входа до плоскости выхода.":
    "The deformation zone is the metal between the rolls, from the entry plane to the exit plane."
  "Очаг деформации (без масштаба)": "The deformation zone (not to scale)"
  "средняя толщина": "mean thickness"
  "Средняя толщина полосы в очаге деформации": "The mean thickness of the strip in the zone is"
  "средняя ширина": "mean width"
  "Средняя ширина полосы в очаге деформации": "The mean width of the strip in the zone is"
  "длина очага деформации": "contact length"
  "Длину очага деформации без учёта сплющивания валков находим":
    "Neglecting roll flattening, we find the contact length"
  "отношение длины очага к ширине": "ratio of contact length to width"
  "Форму очага в плане описывает отношение его длины к ширине":
    "The ratio of the zone's length to its width describes its shape in plan"
  "угол захвата": "bite angle"
  "Угол захвата находим": "We find the bite angle"
  "условие захвата": "bite condition"
  "Валки сами захватывают полосу, если угол захвата не больше угла трения":
    "The rolls draw the strip in unaided if the bite angle does not exceed the friction angle"
  "Валки захватывают полосу.": "The rolls bite the strip."
  "Валки сами не захватят полосу, но заданную в них полосу прокатают.":
    "The rolls will not bite unaided, but they will roll the strip once it has entered."
  "нейтральный угол": "neutral angle"
  "Опережение и отставание": "Forward and backward slip"
  "В нейтральном сечении скорости металла и валков равны. Угол трения принимаем равным коэффициенту трения и находим нейтральный угол":
    "At the neutral section the metal moves as fast as the rolls. We take the friction angle as equal to the friction coefficient and find the neutral angle"
  "опережение": "forward slip"
  "На выходе металл движется быстрее валков. Опережение находим":
    "At the exit the metal moves faster than the rolls. We find the forward slip"
  "отставание": "backward slip"
  "На входе металл отстаёт от валков. Его скорость выражаем из постоянства объёма и находим отставание":
    "At the entry the metal lags behind the rolls. We take its speed from the constancy of volume and find the backward slip"
  "опережение по опыту": "measured forward slip"
  "Опытное значение опережения находим": "We find the measured forward slip"
  "Повторяем расчёт при других коэффициентах трения. Чем больше трение, тем больше опережение.":
    "We repeat the calculation for other friction coefficients. More friction gives more forward slip."
  "заданный проход": "the given pass"
  "Зависимость опережения от коэффициента трения": "Forward slip against the friction coefficient"
  "Таблица результатов": "Table of results"
  "Деформации полосы и размеры очага": "Strains of the strip and size of the zone"
  "Кинематика прокатки": "Kinematics of rolling"
  "после прохода полоса должна стать тоньше": "the strip must be thinner after the pass"
  "обжатие слишком велико для такого трения, и валки буксуют":
    "the draft is too large for this friction, and the rolls skid"
  "Деформация и кинематика прокатки": "Deformation and kinematics in rolling"
  "§2.2, лабораторная работа № 2": "§2.2, Lab 2"
  "Двигатель с номинальным моментом {M_nom=} проходит по нагреву.":
    "A motor with the rated torque {M_nom=} does not overheat."
  "Двигатель с номинальным моментом {M_nom=} перегревается.":
    "A motor with the rated torque {M_nom=} overheats."
  "Однако по обычному правилу, без множителя {k_heat}, он оказался бы перегружен.":
    "By the usual rule, without the factor {k_heat}, it would however be overloaded."
  "масса слитка": "ingot mass"
  "валки не успевают разогнаться": "the rolls have no time to reach full speed"
  "угловое ускорение валков": "angular acceleration of the rolls"
  "полоса уже длины очага": "the strip is narrower than the contact length"
  "очаг слишком короток": "the deformation zone is too short"
  "коэффициент натяжения": "tension factor"
  "степенной коэффициент": "strain factor"
  "передаточное отношение": "gear ratio"
  "КПД передачи": "efficiency of the transmission"
  "коэффициент трения в подшипниках": "friction coefficient of the bearings"
  "маховой момент на валу двигателя": "flywheel moment at the motor shaft"
  "прочитано как 0,016 т·м², хотя для такого двигателя это слишком мало":
    "read as 0.016 t·m², although that is far too small for such a motor"
  "номинальный момент двигателя": "rated motor torque"
  "признак выбора формулы трения": "criterion for the friction formula"
  "ширина полосы": "strip width"
  "длина очага": "contact length"
  "скорость нажимного устройства": "screw-down speed"
  "за три этапа с полосой в валках прокатывается вся её длина":
    "the whole strip is rolled in the three stages with metal in the rolls"
  "усилие и статический момент пропорциональны сопротивлению деформации":
    "the force and the static torque are proportional to the flow stress"
  "базовое сопротивление деформации": "base flow stress"
  "усилие растёт с трением": "the force rises with friction"
  "равнодействующая лежит в выходной половине очага": "the resultant lies in the exit half of the roll gap"
  "Для широкой полосы коэффициент должен стремиться к единице; то же даёт интеграл эпюры давления.":
    "The factor must tend to one for a wide strip; integrating the friction hill gives the same."
  "формулу выбирают по отношению ширины полосы к толщине":
    "the formula is chosen by the ratio of the strip's width to its thickness"
  "У Целикова её выбирают по отношению длины очага к толщине (regime_by = length). Это снижает усилие на 3–8 % и только в калибровке 3. Правило пособия сохранено.":
    "Tselikov chooses it by the ratio of contact length to thickness (regime_by = length). That lowers the force by 3–8 %, in schedule 3 only. The manual's rule is kept."
  "hн названа начальной толщиной": "hn is called the entry thickness"
  "Только тогда формула совпадает с решением уравнения равновесия полосы.":
    "Only then does the formula match the solution of the slab equation."
  "толщина в нейтральном сечении": "the thickness at the neutral section"
  "§2.3, (3.18) и (3.22)": "§2.3, (3.18) and (3.22)"
  "моменты складываются без передаточного отношения": "the torques are added without the gear ratio"
  "Момент потерь по формуле (3.21) уже приведён к нему. При отношении, равном единице, разницы нет.":
    "The loss torque of equation (3.21) is already referred to it. With a ratio of one there is no difference."
  "все моменты приведены к валу двигателя": "every torque is referred to the motor shaft"
  "§2.3, исходные данные": "§2.3, data"
  "маховой момент 0,016 т·м²": "a flywheel moment of 0.016 t·m²"
  "Для двигателя с моментом 1000 кН·м это слишком мало. Значение сохранено.":
    "This is far too small for a motor of 1000 kN·m. The value is kept."
  "Найти усилие, момент и мощность прокатки, построить нагрузочную диаграмму и проверить двигатель по нагреву.":
    "To find the rolling force, torque and power, draw the load diagram and check the motor for heating."
  "плотность металла": "density of the metal"
  "температурный коэффициент": "temperature factor"
  "скоростной коэффициент": "strain-rate factor"
  "коэффициент вида деформации": "Lode factor"
  "доля частоты вращения при захвате": "fraction of the speed at bite"
  "множитель в формуле (3.23) не читается, принято 2/3":
    "the factor in equation (3.23) is illegible; 2/3 is taken"
  "ускорение нажимного устройства": "screw-down acceleration"
  "множитель в условии нагрева": "factor in the heating condition"
  "так прочитана повреждённая формула (3.41); обычно принимают 1":
    "this is a reading of the damaged equation (3.41); the usual value is 1"
  "отношение длины очага к толщине": "ratio of contact length to thickness"
  "Форму очага описывает отношение его длины к средней толщине полосы":
    "The ratio of the zone's length to the mean thickness of the strip describes its shape"
  "коэффициент ширины": "width factor"
  "Усилие прокатки": "Rolling force"
  "Коэффициент, учитывающий ширину полосы, находим": "We find the factor for the strip's width"
  "Влияние трения зависит от того, насколько тонка полоса":
    "The effect of friction depends on how thin the strip is"
  "делим ширину на толщину, как в пособии": "we divide the width by the thickness, as the manual does"
  "берём отношение длины очага к толщине, как у Целикова":
    "we take the ratio of contact length to thickness, as Tselikov does"
  "Вспомогательный коэффициент находим": "We find an auxiliary coefficient"
  "Толщину полосы в нейтральном сечении даёт решение Целикова":
    "Tselikov's solution gives the thickness at the neutral section"
  "коэффициент влияния трения": "friction factor"
  "Находим коэффициент, учитывающий трение": "We find the factor for friction"
  "Формула (3.5) не сохранилась; взята формула Целикова в её обычной записи.":
    "Equation (3.5) is lost; Tselikov's formula is taken as it is usually quoted."
  "Формула (3.8) не читается; взято среднее давление при плоской деформации, причём коэффициент трения ограничен значением 0,5, при котором металл прилипает к валкам.":
    "Equation (3.8) is illegible; the mean pressure in plane strain is taken, with the friction coefficient capped at 0.5, where the metal sticks to the rolls."
  "коэффициент внешних зон": "factor for the outer zones"
  "Учитываем внешние зоны полосы": "We allow for the outer zones of the strip"
  "их влияние находим": "we find their effect"
  "они на давление не влияют": "they do not affect the pressure"
  "Показатель степени в формуле (3.9) не читается; взято принятое в учебниках значение.":
    "The exponent in equation (3.9) is illegible; the textbook value is taken."
  "коэффициент напряжённого состояния": "stress-state factor"
  "Общий коэффициент напряжённого состояния находим": "We find the overall stress-state factor"
  "сопротивление деформации": "flow stress"
  "Сопротивление деформации с учётом температуры, степени и скорости деформации находим":
    "We find the flow stress, allowing for temperature, strain and strain rate,"
  "среднее давление": "mean pressure"
  "Среднее давление металла на валки находим": "We find the mean pressure of the metal on the rolls"
  "усилие прокатки": "rolling force"
  "Умножаем давление на площадь контакта и получаем усилие прокатки":
    "We multiply the pressure by the contact area and get the rolling force"
  "Момент и мощность прокатки": "Rolling torque and power"
  "коэффициент плеча": "lever-arm factor"
  "Плечо усилия в долях длины очага находим":
    "We find the force's lever arm, as a fraction of the contact length,"
  "Формулы (3.15) и (3.16) читаются не полностью; множитель 0,58 может оказаться равным 0,5.":
    "Equations (3.15) and (3.16) are only partly legible; the factor 0.58 may be 0.5."
  "момент прокатки": "rolling torque"
  "Момент прокатки на двух валках находим": "We find the rolling torque on both rolls"
  "мощность прокатки": "rolling power"
  "Мощность прокатки равна произведению момента на угловую скорость валков":
    "The rolling power is the torque times the angular speed of the rolls"
  "Момент привода": "Drive torque"
  "Диаметр валков": "The roll diameter is"
  "Диаметр шейки принимаем равным двум третям диаметра валка":
    "We take the neck diameter as two thirds of the roll diameter"
  "момент трения в подшипниках": "friction torque of the bearings"
  "Момент трения в подшипниках валков находим": "We find the friction torque of the roll bearings"
  "момент потерь в передаче": "loss torque of the transmission"
  "Момент потерь в передаче находим": "We find the loss torque of the transmission"
  "статический момент": "static torque"
  "Статический момент на валу двигателя находим": "We find the static torque at the motor shaft"
  "динамический момент": "dynamic torque"
  "Динамический момент разгоняет привод и слиток. В единицах СИ делитель 375 заменяется на 4. Находим момент":
    "The dynamic torque accelerates the drive and the ingot. In SI units the divisor 375 becomes 4. We find the torque"
  "момент холостого хода": "idle torque"
  "Момент холостого хода находим": "We find the idle torque"
  "Циклограмма": "Speed cycle"
  "Длину полосы до прохода находим по массе слитка":
    "We find the strip's entry length from the mass of the ingot"
  "частота вращения при захвате": "roll speed at bite"
  "Полосу захватывают на пониженной частоте вращения. Находим её":
    "The strip is bitten at a reduced roll speed. We find it"
  "Длину, прокатанную за время разгона или торможения, находим":
    "We find the length rolled while accelerating or braking"
  "Остальная часть полосы прокатывается с постоянной скоростью. Её длину находим":
    "The rest of the strip is rolled at constant speed. We find its length"
  "Время прокатки с постоянной скоростью находим": "We find the time of rolling at constant speed"
  "Во время паузы нажимное устройство смещает валок на величину обжатия":
    "During the pause the screw-down moves the roll by the draft"
  "оно не успевает набрать полную скорость, и паузу находим":
    "it does not reach full speed, and we find the pause"
  "оно набирает полную скорость, и паузу находим": "it reaches full speed, and we find the pause"
  "Множитель в формуле (3.31) не читается; он восстановлен для разгона и торможения с равным ускорением.":
    "The factor in equation (3.31) is illegible; it is restored for equal acceleration and braking."
  "длительность этапа": "duration of a stage"
  "время цикла": "cycle time"
  "Цикл состоит из шести этапов: разгон без полосы и с полосой, прокатка с постоянной скоростью, торможение с полосой и без неё, пауза. Его время находим":
    "The cycle has six stages: accelerating without and with the strip, rolling at constant speed, braking with and without the strip, and a pause. We find its time"
  "момент двигателя на этапе": "motor torque in a stage"
  "Нагрузочная диаграмма и нагрев двигателя": "Load diagram and motor heating"
  "При разгоне динамический момент прибавляется, при торможении вычитается. Моменты на этапах находим":
    "The dynamic torque is added while accelerating and subtracted while braking. We find the torque in each stage"
  "Этапы цикла": "Stages of the cycle"
  "Циклограмма и диаграмма моментов двигателя": "Speed and torque of the motor over a cycle"
  "время": "time"
  "Циклограмма и диаграмма моментов двигателя (третий этап, {t3=}, показан укороченным)":
    "Speed and torque of the motor over a cycle (the third stage, {t3=}, is drawn shortened)"
  "условное время": "schematic time"
  "среднеквадратичный момент": "root-mean-square torque"
  "Нагрев двигателя определяет среднеквадратичный момент за цикл. Находим его":
    "The root-mean-square torque over the cycle governs the motor's heating. We find it"
  "нагрев двигателя допустим": "the motor's heating is acceptable"
  "Сравниваем его с наибольшим моментом, допустимым по нагреву":
    "We compare it with the greatest torque that heating allows"
  "Двигатель проходит по нагреву.": "The motor does not overheat."
  "Двигатель перегревается.": "The motor overheats."
  "Энергосиловые параметры прокатки": "Force, torque and power in rolling"
  "очаг деформации слишком короток для формулы (3.9)": "the deformation zone is too short for equation (3.9)"
  "формула (3.4) верна, только если ширина полосы не меньше длины очага":
    "equation (3.4) holds only if the strip's width is at least the contact length"
  "полоса слишком коротка для разгона и торможения валков; увеличьте ускорение или массу слитка":
    "the strip is too short for the rolls to accelerate and brake; raise the acceleration or the ingot mass"
  "Давление металла на валки и мощность прокатки": "Roll pressure and rolling power"
  "§2.3, лабораторная работа № 3": "§2.3, Lab 3"
  "40Х": "40Kh"
  "40ХН": "40KhN"
  "50Х": "50Kh"
  "50ХН": "50KhN"
  "Предел прочности сталей для нажимных винтов": "Ultimate strength of steels for screw-downs"
  "табл. 4.1": "Table 4.1"
  "наружный диаметр резьбы": "major diameter of the thread"
  "внутренний диаметр резьбы": "root diameter of the thread"
  "диаметр пяты": "pivot diameter"
  "шаг резьбы": "thread pitch"
  "средний диаметр резьбы": "mean diameter of the thread"
  "В табл. 4.2 наружный диаметр равен 0,98 м. Он исправлен на 0,58 м по двум другим диаметрам резьбы.":
    "Table 4.2 has a major diameter of 0.98 m. It is corrected to 0.58 m from the thread's other two diameters."
  "Наружный диаметр 0,55 м сомнителен, так как он слишком велик для заданного шага и внутреннего диаметра.":
    "The major diameter of 0.55 m is doubtful, as it is too large for the given pitch and root diameter."
  "В табл. 4.2 средний диаметр равен наружному (0,5 м). Он заменён оценкой по формуле (4.2).":
    "In Table 4.2 the mean diameter equals the major one (0.5 m). It is replaced with the estimate of equation (4.2)."
  "В табл. 4.2 средний диаметр равен внутреннему (0,40 м). Он заменён оценкой по формуле (4.2).":
    "In Table 4.2 the mean diameter equals the root one (0.40 m). It is replaced with the estimate of equation (4.2)."
  "табл. 4.2": "Table 4.2"
  "Запас не ниже допустимого {n_allow=}: прочность винта достаточна.":
    "The safety factor is at least the required {n_allow=}: the screw is strong enough."
  "Запас ниже допустимого {n_allow=}: прочность винта недостаточна.":
    "The safety factor is below the required {n_allow=}: the screw is not strong enough."
  "Самое слабое место винта — сечение по впадинам резьбы.":
    "The weakest part of the screw is the section at the root of the thread."
  "коэффициент трения в пяте": "friction coefficient at the pivot"
  "коэффициент трения в резьбе": "friction coefficient in the thread"
  "В формулу подставлен округлённый момент 1,14 МН·м.": "The rounded torque 1.14 MN·m was substituted."
  "Уже деление 1000/99,2 из примера даёт 10,08.": "Even the example's own division 1000/99.2 gives 10.08."
  "средний диаметр равен наружному": "the mean diameter equals the major one"
  "режим настройки зазора": "mode of gap adjustment"
  "под нагрузкой": "under load"
  "без нагрузки": "unloaded"
  "без трения работа момента за оборот равна работе силы":
    "without friction the torque's work per turn equals the force's work"
  "момент растёт с трением в пяте": "the torque rises with friction at the pivot"
  "момент растёт с трением в резьбе": "the torque rises with friction in the thread"
  "при настройке без нагрузки винт только сжат": "when adjusted unloaded, the screw is only compressed"
  "табл. 4.2, вариант 3": "Table 4.2, variant 3"
  "наружный диаметр 0,98 м": "a major diameter of 0.98 m"
  "Внутренний диаметр равен 0,56 м, средний — 0,575 м.":
    "The root diameter is 0.56 m and the mean diameter 0.575 m."
  "0,58 м": "0.58 m"
  "табл. 4.2, варианты 8 и 10": "Table 4.2, variants 8 and 10"
  "средний диаметр 0,5 и 0,40 м": "mean diameters of 0.5 and 0.40 m"
  "Напечатанные значения совпадают с наружным и с внутренним диаметром; они заменены по формуле (4.2).":
    "The printed values equal the major and the root diameter; they are replaced using equation (4.2)."
  "0,49175 и 0,41325 м": "0.49175 and 0.41325 m"
  "§1.4, пример": "§1.4, example"
  "в формулу (4.5) подставлен диаметр 0,532 м": "a diameter of 0.532 m is substituted in equation (4.5)"
  "Таков внутренний диаметр резьбы, и напечатанные 36,4 МПа получены именно из него.":
    "This is the thread's root diameter, and the printed 36.4 MPa comes from it."
  "0,5392 м": "0.5392 m"
  "Проверить прочность нажимного винта рабочей клети.": "To check the strength of a stand's screw-down screw."
  "Нажимной винт с упорной резьбой воспринимает силу {R_max}. Найти момент, нужный для его вращения под этой силой, и запас прочности винта. Сравнить запас с допустимым.":
    "A screw-down screw with a buttress thread carries the force {R_max}. Find the torque needed to turn it under this force, and its safety factor. Compare the factor with the required one."
  "Сила {R_max} сжимает винт между пятой и гайкой. Его вращению мешает трение в пяте и в резьбе.":
    "The force {R_max} compresses the screw between its pivot and the nut. Friction at the pivot and in the thread resists its turning."
  "гайка": "nut"
  "привод, {M_screw=}": "drive, {M_screw=}"
  "Нажимной винт в гайке (без масштаба)": "The screw in its nut (not to scale)"
  "оценка среднего диаметра": "estimate of the mean diameter"
  "Момент для вращения винта": "Torque to turn the screw"
  "Средний диаметр резьбы задан, и дальше берём именно его. Для сравнения оценим его":
    "The thread's mean diameter is given, and we use that value below. For comparison we estimate it"
  "угол подъёма резьбы": "lead angle"
  "Угол подъёма резьбы находим": "We find the lead angle of the thread"
  "угол трения в резьбе": "friction angle of the thread"
  "Угол трения в резьбе находим": "We find the friction angle of the thread"
  "момент для вращения винта": "torque to turn the screw"
  "Момент для вращения нагруженного винта складывается из моментов в пяте и в резьбе. Находим его":
    "The torque to turn the loaded screw is the sum of the torques at the pivot and in the thread. We find it"
  "напряжение кручения": "torsional stress"
  "Напряжения в теле винта": "Stresses in the screw"
  "Находим напряжение кручения": "We find the torsional stress"
  "берём сечение по впадинам резьбы и считаем":
    "we take the section at the root of the thread and calculate it"
  "во время прокатки винт не закручивается": "the screw is not twisted during rolling"
  "Напряжение сжатия в сечении по впадинам резьбы находим":
    "We find the compressive stress at the root of the thread"
  "Применяем четвёртую теорию прочности и находим суммарное напряжение":
    "We apply the von Mises criterion and find the combined stress"
  "По табл. 4.1 предел прочности этой стали лежит между {sigma_u_low=} и {sigma_u_high=}. В расчёт вводим заданное значение {sigma_u=}.":
    "Table 4.1 puts the ultimate strength of this steel between {sigma_u_low=} and {sigma_u_high=}. We use the given value, {sigma_u=}."
  "запас прочности винта": "safety factor of the screw"
  "Запас прочности винта находим": "We find the screw's safety factor"
  "прочность винта": "strength of the screw"
  "Прочность винта достаточна.": "The screw is strong enough."
  "Прочность винта недостаточна.": "The screw is not strong enough."
  "средний диаметр резьбы должен лежать между внутренним и наружным":
    "the thread's mean diameter must lie between its root and major diameters"
  "при таких шаге и трении винт заклинивает в гайке": "with this pitch and friction the screw jams in the nut"
  "Расчёт нажимного винта на прочность": "Strength of a screw-down screw"
  "§1.4, практическая работа № 4": "§1.4, Practical 4"
  "диаметр бочки": "barrel diameter"
  "длина бочки": "barrel length"
  "табл. 1.2": "Table 1.2"
  "опора должна приходиться на среднюю часть шейки": "a support must lie in the middle part of its neck"
  "полоса шире бочки": "the strip is wider than the barrel"
  "паз доходит до оси хвостовика": "the keyway reaches the axis of the drive end"
  "двойная нагрузка вдвое снижает наименьший запас": "doubling the loads halves the least safety factor"
  "чем шире полоса, тем меньше изгибающий момент": "a wider strip gives a smaller bending moment"
  "суммарное напряжение не меньше напряжения изгиба": "the combined stress is at least the bending stress"
  "эпюра моментов симметрична и согласуется с формулой (1.4)":
    "the moment diagram is symmetric and agrees with equation (1.4)"
  "§1.1, пример": "§1.1, example"
  "запас бочки записан как 700/57,73": "the barrel's safety factor is written as 700/57.73"
  "Напряжение в бочке равно 53,73 МПа, и напечатанный запас 13,03 получен именно из него.":
    "The stress in the barrel is 53.73 MPa, and the printed factor of 13.03 comes from it."
  "ссылки на формулы (1.2), (1.1), (1.3), (1.4)": "references to equations (1.2), (1.1), (1.3), (1.4)"
  "В примере применены именно эти формулы.": "These are the equations that the example uses."
  "Проверить статическую прочность листового валка и найти его самый слабый элемент.":
    "To check the static strength of a sheet-mill roll and find its weakest element."
  "Валок клети дуо прокатывает полосу шириной {B_strip} с усилием {P}. К его хвостовику приложен крутящий момент {M_torque}. Найти запасы прочности бочки, шейки и хвостовика и сравнить их с допустимым.":
    "The roll of a two-high stand rolls a strip of width {B_strip} with the force {P}. The torque {M_torque} acts on its drive end. Find the safety factors of the barrel, the neck and the drive end, and compare them with the required one."
  "погонная нагрузка": "load per unit length"
  "Валок рассматриваем как балку на двух опорах. Усилие прокатки равномерно распределено по ширине полосы":
    "We treat the roll as a simply supported beam. The rolling force is spread evenly over the width of the strip"
  "реакция опоры": "support reaction"
  "Полоса идёт посередине бочки, поэтому реакции опор одинаковы":
    "The strip runs in the middle of the barrel, so the two reactions are equal"
  "наибольший изгибающий момент": "greatest bending moment"
  "Изгибающий момент достигает наибольшего значения посередине бочки. Находим его":
    "The bending moment is greatest at the middle of the barrel. We find it"
  "напряжение изгиба в бочке": "bending stress in the barrel"
  "Бочка намного толще шейки, и кручением в ней пренебрегаем. Напряжение изгиба находим":
    "The barrel is much thicker than the neck, so we neglect its torsion. We find the bending stress"
  "Опасное сечение шейки лежит в галтели, у торца бочки. Напряжение изгиба в нём находим":
    "The neck's critical section is at the fillet, next to the barrel. We find the bending stress there"
  "полоса не может быть шире бочки": "the strip cannot be wider than the barrel"
  "бочка должна помещаться между опорами": "the barrel must fit between the supports"
  "шейка должна быть тоньше бочки": "the neck must be thinner than the barrel"
  "Расчёт листового валка на прочность": "Strength of a sheet-mill roll"
  "§1.1, практическая работа № 1": "§1.1, Practical 1"
  "площадь сечения I–I": "area of section I–I"
  "площадь сечения II–II": "area of section II–II"
  "площадь сечения III–III": "area of section III–III"
  "площадь сечения IV–IV": "area of section IV–IV"
  "статический момент сечения I–I": "first moment of section I–I"
  "статический момент сечения III–III": "first moment of section III–III"
  "координата центра тяжести сечения I–I": "centroid of section I–I"
  "координата центра тяжести сечения II–II": "centroid of section II–II"
  "координата центра тяжести сечения III–III": "centroid of section III–III"
  "координата центра тяжести сечения IV–IV": "centroid of section IV–IV"
  "момент инерции сечения I–I": "second moment of section I–I"
  "момент инерции сечения II–II": "second moment of section II–II"
  "момент инерции сечения III–III": "second moment of section III–III"
  "момент инерции сечения IV–IV": "second moment of section IV–IV"
  "момент сопротивления сечения I–I": "modulus of section I–I"
  "момент сопротивления сечения II–II": "modulus of section II–II"
  "момент сопротивления сечения III–III": "modulus of section III–III"
  "момент сопротивления сечения IV–IV": "modulus of section IV–IV"
  "длина прямого участка поперечины": "straight length of a crossbeam"
  "длина прямого участка стойки": "straight length of a post"
  "Станина и её сечение III–III (без масштаба и закруглений)":
    "The housing and its section III–III (not to scale, corners drawn square)"
  "Момент на расстоянии {z} от приводной опоры создают её реакция и только те силы, что лежат левее сечения. Находим его":
    "The moment at a distance {z} from the drive-side support comes from its reaction and from only those forces that lie to the left of the section. We find it"
  "Переводим её в угловую скорость": "We convert it to an angular speed"
  "Угловая скорость двигателя": "The angular speed of the motor"
  "Металл прокатывают на реверсивном стане с толщины {h0} до толщины {h1}. Найти усилие, момент и мощность прокатки. Построить циклограмму и диаграмму моментов двигателя и проверить его по нагреву.":
    "Metal is rolled on a reversing mill from the thickness {h0} to {h1}. Find the rolling force, torque and power. Draw the motor's speed and torque diagrams and check it for heating."
  "Частоту вращения валков переводим в угловую скорость":
    "We convert the speed of the rolls to an angular speed"
  "Угловая скорость валков при захвате": "The angular speed of the rolls at the bite"
  "Время разгона валков до захвата находим": "We find the time to accelerate the rolls before the bite"
  "Время разгона с полосой в валках находим": "We find the time to accelerate with the strip in the rolls"
  "Валки тормозят с тем же ускорением. Время торможения с полосой находим":
    "The rolls brake at the same rate. We find the time to brake with the strip in the rolls"
  "Время торможения после выброса полосы находим": "We find the time to brake after the strip has left"
  "Металлургические машины и оборудование": "Metallurgical Machines and Equipment"
  "Лопасть хвостовика с торца и в плане (без масштаба)":
    "The blade end, from the end and in plan (not to scale)"
  "Рисунок 1.2 пособия не сохранился; плечи сил показаны так, как они входят в формулы.":
    "Figure 1.2 of the manual is lost; the arms of the forces are drawn as they enter the formulas."

  "В общих сведениях даны 0,4 для бочки, 0,6 для шейки и 0,8 для хвостовика. Принято значение из задания. Проверку на выносливость задание требует, но в примере её нет.":
    "The theory gives 0.4 for the barrel, 0.6 for the neck and 0.8 for the tail. The task's value is taken. The task asks for a fatigue check, but the example has none."
symbols:
  "k_з": "k_0"
  "k_б": "k_b"
  "σ_в": "σ_u"
  "σ_б": "σ_b"
  "d_п": "d_p"
  "k_сд": "k_sh"
  "σ_из": "σ_bend"
  "τ_ср": "τ_sh"
  "τ_в": "τ_u"
  "n_из": "n_bend"
  "n_ср": "n_sh"
  "a_п": "a_c"
  "b_п": "b_c"
  "S_ст": "S_c"
  "σ_сж": "σ_c"
  "H_г": "H_n"
  "D_г": "D_n"
  "d_от": "d_h"
  "l_р": "l_d"
  "M_п": "M_c"
  "M'_п": "M'_c"
  "h_п": "h_c"
  "x_л": "x_p"
  "M_кр": "M_t"
  "ε_б": "ε_b"
  "ε_ш": "ε_n"
  "ε_хв": "ε_e"
  "k_ч": "k_ci"
  "k_в": "k_end"
  "[n_у]": "[n_f]"
  "M_из": "M_b"
  "σ_ш": "σ_n"
  "τ_ш": "τ_n"
  "P_л": "P_p"
  "σ_л": "σ_p"
  "τ_л": "τ_p"
  "σ_Σл": "σ_Σp"
  "τ_хв": "τ_e"
  "σ_в.min": "σ_u.min"
  "σ_в.max": "σ_u.max"
  "n_б": "n_b"
  "n_ш": "n_n"
  "n_хв": "n_e"
  "k_ш": "k_n"
  "k_хв": "k_e"
  "k_м": "k_m"
  "n_у.б": "n_f.b"
  "n_у.ш": "n_f.n"
  "n_τ.хв": "n_τ.e"
  "n_σ.л": "n_σ.p"
  "n_τ.л": "n_τ.p"
  "n_у.хв": "n_f.e"
  "n_у.min": "n_f.min"
  "n_дв": "n_mot"
  "N_дв": "N_mot"
  "n_в": "n_w"
  "M_дв": "M_mot"
  "M_в": "M_d"
  "i_р": "i_g"
  "l_в": "l_r"
  "l_п": "l_s"
  "h_ср": "h_m"
  "b_ср": "b_m"
  "l_д": "l_c"
  "k_ф": "k_f"
  "S_вх": "S_back"
  "S_эксп": "S_exp"
  "G_сл": "G_ing"
  "n_н": "n_t"
  "μ_п": "μ_b"
  "v_ну": "v_sd"
  "a_ну": "a_sd"
  "M_н": "M_nom"
  "k_н": "k_h"
  "k_д": "k_l"
  "h_н": "h_n"
  "p_ср": "p_m"
  "M_пр": "M_r"
  "N_пр": "N_r"
  "D_в": "D_r"
  "M_тр1": "M_f1"
  "M_тр2": "M_f2"
  "M_ст": "M_st"
  "M_дин": "M_dyn"
  "M_хх": "M_idle"
  "n_з": "n_bite"
  "t_ц": "t_c"
  "M_экв": "M_rms"
  "d_ср": "d_m"
  "f_п": "f_p"
  "f_р": "f_t"
  "d'_ср": "d'_m"
  "τ_кр": "τ_t"
  "ω_в": "ω_w"
  "ω_дв": "ω_mot"
  "ω_з": "ω_bite"
