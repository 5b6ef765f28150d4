# The English of the crank-press assignments. The translation is model-derived.
phrases:
  "однодисковый со вставками": "single-disc with inserts"
  "многодисковый": "multi-disc"
  "ленточный": "band"
  "Допускаемые давления и показатели износа тормозов": "Allowable pressures and wear indices of brakes"
  "разд. «Тормоза»": "section “Brakes”"
  "тип тормоза": "brake type"
  "частота ходов ползуна": "stroke rate"
  "коэффициент использования числа ходов": "stroke utilization factor"
  "момент инерции ведомых частей": "moment of inertia of the driven parts"
  "угол торможения главного вала": "braking angle of the main shaft"
  "контрольный расчёт (выполнен моделью независимо от спецификации)":
    "check calculation (model-derived, independently of the spec)"
  "внутренний радиус дисков больше наружного": "the inner radius of the discs exceeds the outer"
  "внутренний радиус дисков тормоза": "inner radius of the brake discs"
  "тормозной момент пропорционален квадрату частоты ходов":
    "the braking torque is proportional to the square of the stroke rate"
  "разность натяжений ленты создаёт тормозной момент":
    "the difference of the band tensions gives the braking torque"
  "угол обхвата α = 4,6 рад (270°)": "wrap angle α = 4.6 rad (270°)"
  "Угол 270° равен 4,71 рад.": "An angle of 270° is 4.71 rad."
  "4,71 рад": "4.71 rad"
  "Числовых примеров в пособии нет. Значения по умолчанию взяты не из него, а подобраны для этого задания.":
    "The manual has no numerical examples. The default values are not taken from it but chosen for this assignment."
  "передаточное число от вала тормоза к главному валу": "ratio from the brake shaft to the main shaft"
  "средний радиус расположения вставок тормоза": "mean radius of the brake inserts"
  "число вставок тормоза": "number of brake inserts"
  "наружный радиус дисков тормоза": "outer radius of the brake discs"
  "число поверхностей трения тормоза": "number of friction faces of the brake"
  "диаметр барабана": "drum diameter"
  "ширина ленты": "band width"
  "угол обхвата": "wrap angle"
  "коэффициент трения ленты": "friction coefficient of the band"
  "угловая скорость вала тормоза": "angular speed of the brake shaft"
  "Тормозной момент": "Braking torque"
  "Перед торможением вал тормоза вращается с угловой скоростью":
    "Before braking, the brake shaft turns at the angular speed"
  "работа торможения": "braking work"
  "Тормоз должен поглотить всю кинетическую энергию ведомых частей":
    "The brake must absorb all the kinetic energy of the driven parts"
  "тормозной момент": "braking torque"
  "Разделив эту работу на угол поворота вала тормоза в радианах, получаем тормозной момент":
    "Dividing this work by the angle that the brake shaft turns, in radians, gives the braking torque"
  "Угол торможения принимают 8–12° для листоштамповочных прессов и 20–30° для ГКМ, КГШП и автоматов.":
    "The braking angle is 8–12° for sheet-metal presses and 20–30° for forging machines, hot-forging presses and automatic presses."
  "натяжение сбегающей ветви": "slack-side tension"
  "Давление на поверхностях трения": "Pressure on the friction faces"
  "Момент создаётся разностью натяжений ветвей ленты. По формуле Эйлера в сбегающей ветви действует сила":
    "The torque comes from the difference of the band tensions. By Euler's formula the slack side carries"
  "натяжение набегающей ветви": "tight-side tension"
  "Набегающая ветвь натянута сильнее": "The tight side carries a larger force"
  "Ширину ленты принимают равной 0,3–0,4 диаметра барабана.":
    "The band width is taken as 0.3–0.4 of the drum diameter."
  "площадь трения тормоза": "friction area of the brake"
  "Находим общую площадь поверхностей трения": "We find the total area of the friction faces"
  "давление в тормозе": "brake pressure"
  "Находим давление, при котором тормоз развивает нужный момент":
    "We find the pressure at which the brake develops the required torque"
  "частота вращения вала тормоза": "speed of the brake shaft"
  "допускаемое давление": "allowable pressure"
  "вал считаем тихоходным": "the shaft counts as slow"
  "вал считаем быстроходным": "the shaft counts as fast"
  "Проверяем давление": "We check the pressure"
  "Давление в тормозе допустимо.": "The brake pressure is acceptable."
  "Давление в тормозе недопустимо: нужно увеличить его размеры.":
    "The brake pressure is too high: the brake must be larger."
  "показатель износа тормоза": "wear index of the brake"
  "Износ тормоза": "Brake wear"
  "Показатель износа находим так же, как для муфты; на трение в тормозе относят 0,8 работы торможения":
    "The wear index is found as for a clutch, with 0.8 of the braking work assigned to friction in the brake"
  "допускаемый показатель износа": "allowable wear index"
  "Для ленточного тормоза пособие не даёт допускаемого износа; взято значение для многодискового.":
    "The manual gives no allowable wear for a band brake; that of a multi-disc brake is used."
  "износ тормоза": "brake wear"
  "Проверяем тормоз на износ": "We check the brake for wear"
  "Износ тормоза допустим.": "The brake wear is acceptable."
  "Износ тормоза недопустим: нужно увеличить площадь трения или снизить скорость его вала.":
    "The brake wear is too high: enlarge the friction area or slow the brake shaft."
  "угловая скорость главного вала": "angular speed of the main shaft"
  "разд. «Кинематика»": "section “Kinematics”"
  "площадь рабочей поверхности вставки": "working area of an insert"
  "коэффициент трения фрикционного материала": "friction coefficient of the lining"
  "время между включениями": "time between engagements"
  "разд. «Муфты»": "section “Clutches”"
  "внутренний радиус дисков должен быть меньше наружного":
    "the inner radius of the discs must be less than the outer"
  "Расчёт тормоза": "Brake design"
  "Буренков В. Ф. Теория, расчёты и конструкции кузнечно-штамповочного оборудования. Ч. 1":
    "V. F. Burenkov. Theory, Calculation and Design of Forging and Stamping Equipment. Part 1"
  "разд. «Тормоза, их конструкции и расчёт»": "section “Brakes, their design and calculation”"
  "Допускаемый показатель износа муфт": "Allowable wear index of clutches"
  "машины": "machines"
  "ходов в минуту": "strokes per minute"
  "коэффициент p": "factor p"
  "Листоштамповочные, вытяжные, гибочные, обрезные прессы, мощные":
    "Large sheet-metal, drawing, bending and trimming presses"
  "до 15": "up to 15"
  "То же, средней мощности": "The same, medium-sized"
  "ГКМ, листовые ножницы, универсальные прессы средней мощности":
    "Forging machines, sheet shears, medium universal presses"
  "КГШП, чеканочные прессы, сортовые ножницы, мощные":
    "Large hot-forging presses, coining presses and bar shears"
  "КГШП, чеканочные прессы, сортовые ножницы средней мощности":
    "Medium hot-forging presses, coining presses and bar shears"
  "Быстроходные универсальные прессы": "Fast universal presses"
  "Коэффициент использования числа ходов": "Stroke utilization factor"
  "номинальное усилие пресса": "nominal force of the press"
  "радиус кривошипа": "crank radius"
  "давление на поверхностях трения муфты": "pressure on the friction faces of the clutch"
  "для вставок принимают 0,6–1,2 МПа, для дисков 0,4–0,6 МПа, а при частоте выше 180 об/мин 0,3 МПа":
    "0.6–1.2 MPa is usual for inserts and 0.4–0.6 MPa for discs, or 0.3 MPa above 180 rpm"
  "средний радиус расположения вставок муфты": "mean radius of the clutch inserts"
  "число вставок муфты": "number of clutch inserts"
  "длина шатуна": "connecting-rod length"
  "коэффициент трения в шарнирах": "friction coefficient in the joints"
  "радиус шатунной шейки": "crank-pin radius"
  "радиус малой головки шатуна": "small-end radius"
  "радиус опорной шейки": "main-journal radius"
  "номинальный угол": "nominal angle"
  "давление воздуха": "air pressure"
  "однодисковая со вставками": "single-disc with inserts"
  "многодисковая": "multi-disc"
  "с поворотной шпонкой": "rolling-key"
  "передаточное число от вала муфты к главному валу": "ratio from the clutch shaft to the main shaft"
  "КПД передач от вала муфты к главному валу": "efficiency from the clutch shaft to the main shaft"
  "внутренний радиус дисков": "inner radius of the discs"
  "допускаемое усилие пропорционально давлению": "the allowable force is proportional to the pressure"
  "показатель износа пропорционален кубу частоты ходов":
    "the wear index is proportional to the cube of the stroke rate"
  "момент дисков равен интегралу сил трения по кольцам":
    "the disc torque equals the integral of friction over the rings"
  "Проверить, передаёт ли муфта момент, нужный для усилия {P_nom} при угле {alpha_nom}, и построить график допускаемого ею усилия на ползуне. Фрикционную муфту проверить на износ и найти диаметр её поршня.":
    "Check that the clutch transmits the torque needed for the force {P_nom} at the angle {alpha_nom}, and plot the slide force that it allows. For a friction clutch, check the wear and find the piston diameter."
  "коэффициент запаса муфты": "safety factor of the clutch"
  "число поверхностей трения муфты": "number of friction faces of the clutch"
  "коэффициент работы трения при включении": "factor of friction work at engagement"
  "номинальный крутящий момент": "nominal torque"
  "Передаваемый момент": "Transmitted torque"
  "Номинальное усилие создаёт на главном валу крутящий момент":
    "The nominal force loads the main shaft with the torque"
  "разд. «Силовой расчёт»": "section “Forces”"
  "требуемый момент муфты": "required clutch torque"
  "Номинальный момент приводим к валу муфты и вводим запас на инерцию и на непостоянство трения":
    "We reduce the nominal torque to the clutch shaft and allow for inertia and for varying friction"
  "диаметр шпонки": "key diameter"
  "Диаметр поворотной шпонки назначаем по диаметру вала":
    "The diameter of the rolling key follows from that of the shaft"
  "Муфты с поворотной шпонкой ставят на прессы усилием до 160 кН; для этого пресса нужна фрикционная муфта.":
    "Rolling-key clutches are fitted to presses of up to 160 kN; this press needs a friction clutch."
  "площадь одной поверхности трения": "area of one friction face"
  "Находим площадь, на которую давит нажимной диск": "We find the area on which the pressure plate acts"
  "момент муфты": "clutch torque"
  "Находим момент, который способна передать муфта": "We find the torque that the clutch can transmit"
  "Момент муфты должен быть не меньше требуемого": "The clutch torque must not be less than that required"
  "Муфта передаёт требуемый момент.": "The clutch transmits the required torque."
  "Муфта не передаёт требуемого момента: нужно увеличить её размеры.":
    "The clutch does not transmit the required torque: it must be larger."
  "усилие по муфте": "force allowed by the clutch"
  "Усилие, допускаемое муфтой": "Force allowed by the clutch"
  "Приведя момент муфты к главному валу и разделив на плечо, получаем усилие на ползуне":
    "Reducing the clutch torque to the main shaft and dividing by the arm gives the slide force"
  "Формула усилия по муфте в доступном тексте утрачена; она получена обращением формулы требуемого момента.":
    "The formula for the force allowed by the clutch is lost in the available text; it is obtained by inverting that for the required torque."
  "приведённое плечо": "torque arm"
  "разд. «График усилий»": "section “Force graph”"
  "Вычисляем допускаемое усилие для каждого угла": "We compute the allowable force at each angle"
  "Допускаемое усилие по моменту муфты": "Force allowed by the clutch torque"
  "Усилие на ползуне, допускаемое муфтой": "Slide force allowed by the clutch"
  "площадь трения муфты": "friction area of the clutch"
  "Износ и размер поршня": "Wear and piston size"
  "работа трения в муфте": "friction work in the clutch"
  "Работа трения за одно включение пропорциональна кинетической энергии ведомых частей":
    "The friction work of one engagement is proportional to the kinetic energy of the driven parts"
  "Для муфты на главном валу {a_slip} принимают от 1,05 до 1,16, на промежуточном валу от 1,25 до 1,35.":
    "{a_slip} is 1.05 to 1.16 for a clutch on the main shaft, and 1.25 to 1.35 on an intermediate shaft."
  "Износ растёт с числом включений. Принятый коэффициент {p_use=} можно сравнить с обычными значениями.":
    "Wear grows with the number of engagements. The adopted factor {p_use=} can be compared with the usual values."
  "показатель износа муфты": "wear index of the clutch"
  "Показатель износа есть работа трения на единицу площади в единицу времени":
    "The wear index is the friction work per unit area and unit time"
  "износ муфты": "clutch wear"
  "Проверяем муфту на износ": "We check the clutch for wear"
  "Износ муфты допустим.": "The clutch wear is acceptable."
  "Износ муфты недопустим: нужно увеличить площадь трения или снизить скорость её вала.":
    "The clutch wear is too high: enlarge the friction area or slow the clutch shaft."
  "Давление воздуха на поршень должно создавать заданное давление на дисках, откуда диаметр поршня":
    "The air acting on the piston must produce the given pressure on the discs, which sets the piston diameter"
  "Формулы для диаметра поршня в пособии нет; усилие возвратных пружин не учтено.":
    "The manual has no formula for the piston diameter; the return springs are ignored."
  "наружный радиус дисков": "outer radius of the discs"
  "плечо при номинальном угле": "arm at the nominal angle"
  "Прибавив плечо трения, получаем приведённое плечо при номинальном угле":
    "Adding the friction arm gives the torque arm at the nominal angle"
  "Приведённое плечо реального механизма складывается из идеального плеча и плеча трения":
    "The torque arm of the real mechanism is the ideal arm plus the friction arm"
  "угол кривошипа": "crank angle"
  "Графики строим по точкам для ряда положений кривошипа":
    "The graphs are plotted from a series of crank positions"
  "угловая скорость вала муфты": "angular speed of the clutch shaft"
  "Вал муфты вращается с угловой скоростью": "The clutch shaft turns at the angular speed"
  "идеальное плечо при номинальном угле": "ideal arm at the nominal angle"
  "При номинальном угле идеальное плечо равно": "At the nominal angle the ideal arm is"
  "плечо трения": "friction arm"
  "Трение в головках шатуна и в опорах вала добавляет плечо, не зависящее от угла":
    "Friction in the rod ends and the main bearings adds an arm that does not depend on the angle"
  "Коэффициент трения равен 0,06 при густой смазке и 0,04 при жидкой.":
    "The friction coefficient is 0.06 with grease and 0.04 with oil."
  "идеальное плечо": "ideal arm"
  "Момент на главном валу равен усилию на ползуне, умноженному на приведённое плечо. Без трения это плечо равно":
    "The torque on the main shaft is the slide force times the torque arm. Without friction this arm is"
  "коэффициент шатуна": "rod ratio"
  "Характер движения ползуна определяется коэффициентом шатуна":
    "The motion of the slide is governed by the rod ratio"
  "шатун должен быть длиннее кривошипа": "the connecting rod must be longer than the crank"
  "Расчёт муфты включения": "Clutch design"
  "разд. «Муфты включения прессов»": "section “Press clutches”"
  "Доля номинального усилия на один шатун": "Share of the nominal force on one rod"
  "разд. «Шатуны»": "section “Connecting rods”"
  "чугун СЧ25": "cast iron SCh25"
  "сталь 35Л": "cast steel 35L"
  "Допускаемые напряжения в шатунах": "Allowable stresses in connecting rods"
  "треугольная": "triangular"
  "трапецеидальная": "trapezoidal"
  "Коэффициент толщины витка": "Thread thickness factor"
  "разд. «Регулировочные винты»": "section “Adjusting screws”"
  "число кривошипов": "number of cranks"
  "расстояние от малой головки до сечения": "distance from the small end to the section"
  "материал шатуна": "rod material"
  "шаг резьбы винта": "screw pitch"
  "резьба": "thread"
  "момент инерции для изгиба из плоскости качания": "second moment for bending out of the plane of swing"
  "момент инерции для изгиба в плоскости качания": "second moment for bending in the plane of swing"
  "сечение лежит за головкой": "the section lies beyond the rod end"
  "внутренний диаметр резьбы больше наружного": "the root diameter of the thread exceeds the outer"
  "внутренний диаметр резьбы винта": "root diameter of the screw"
  "у малой головки момент равен моменту трения в ней": "at the small end the moment equals its friction moment"
  "у большой головки момент равен моменту трения в ней": "at the big end the moment equals its friction moment"
  "двойное усилие удваивает напряжение и вдвое снижает запасы":
    "twice the force doubles the stress and halves the safety factors"
  "σ_m = (σ_сж + 0,3·σ_сж)/2 = −0,35·σ_сж": "σ_m = (σ_c + 0.3·σ_c)/2 = −0.35·σ_c"
  "Напечатанный результат получается, только если сжатие взято со знаком минус. Возможно, знак потерян лишь в доступной копии.":
    "The printed result follows only if compression is negative. The sign may be lost only in the available copy."
  "σ_m = (−σ_сж + 0,3·σ_сж)/2": "σ_m = (−σ_c + 0.3·σ_c)/2"
  "формула Ясинского 335 − 0,62·λ при гибкости до 100 и формула Эйлера при большей":
    "Yasinsky's formula 335 − 0.62·λ up to a slenderness of 100, and Euler's above it"
  "При гибкости 100 формулы не сходятся: первая даёт 273 МПа, а вторая для стали около 200 МПа. Обе оставлены как напечатаны.":
    "At a slenderness of 100 the formulas do not meet: the first gives 273 MPa and the second about 200 MPa for steel. Both are kept as printed."
  "площадь сечения шатуна": "section area of the rod"
  "момент сопротивления сечения шатуна": "section modulus of the rod"
  "модуль упругости материала шатуна": "elastic modulus of the rod"
  "предел выносливости при растяжении и сжатии": "push-pull endurance limit"
  "в доступном тексте пособия не задано, принято для примера":
    "not given in the available text of the manual; chosen as an example"
  "наружный диаметр резьбы винта": "outer diameter of the screw"
  "число несущих витков": "number of loaded turns"
  "Прочность стержня": "Strength of the shank"
  "Расчётная схема шатуна": "Loading of the connecting rod"
  "усилие на шатун": "force on the rod"
  "напряжение сжатия": "compressive stress"
  "изгибающий момент в шатуне": "bending moment in the rod"
  "Из-за трения в головках сила не проходит по оси шатуна и изгибает его моментом":
    "Friction in the ends moves the force off the rod's axis, so that it bends the rod with the moment"
  "напряжение в шатуне": "stress in the rod"
  "В крайнем волокне напряжения сжатия и изгиба складываются":
    "In the outer fibre the compressive and bending stresses add up"
  "допускаемое напряжение": "allowable stress"
  "Допускаемое напряжение выбираем по материалу шатуна": "The allowable stress depends on the rod material"
  "прочность шатуна": "strength of the rod"
  "Проверяем условие прочности": "We check the strength condition"
  "Прочность шатуна обеспечена.": "The rod is strong enough."
  "Прочность шатуна не обеспечена: нужно увеличить его сечение.":
    "The rod is not strong enough: its section must be larger."
  "коэффициент неравномерности": "load distribution factor"
  "Резьба регулировочного винта": "Thread of the adjusting screw"
  "Витки нагружены неравномерно, что учитываем коэффициентом":
    "The turns are loaded unevenly, which we allow for by the factor"
  "коэффициент толщины витка": "thread thickness factor"
  "Толщина витка у основания составляет долю шага, зависящую от профиля резьбы":
    "The root thickness of a turn is a share of the pitch that depends on the thread profile"
  "напряжение среза витков": "shear stress in the thread"
  "Витки срезаются по внутреннему диаметру резьбы": "The turns shear along the root diameter"
  "напряжение смятия витков": "bearing stress in the thread"
  "Рабочие поверхности витков испытывают смятие": "The working flanks of the turns are crushed"
  "напряжение изгиба витков": "bending stress in the thread"
  "Кроме того, каждый виток изгибается как короткая консоль": "Each turn also bends as a short cantilever"
  "гибкость в плоскости качания": "slenderness in the plane of swing"
  "Устойчивость": "Buckling"
  "В плоскости качания концы шатуна закреплены шарнирно, и его гибкость равна":
    "In the plane of swing the rod is pinned at both ends, and its slenderness is"
  "гибкость из плоскости качания": "slenderness out of the plane of swing"
  "В поперечной плоскости концы защемлены, и приведённая длина вдвое меньше":
    "Across that plane the ends are fixed, and the effective length is halved"
  "гибкость шатуна": "slenderness of the rod"
  "Шатун теряет устойчивость в той плоскости, где гибкость больше":
    "The rod buckles in the plane of greater slenderness"
  "критическое напряжение": "critical stress"
  "Находим критическое напряжение": "We find the critical stress"
  "применяем формулу Ясинского": "we use Yasinsky's formula"
  "применяем формулу Эйлера": "we use Euler's formula"
  "запас устойчивости": "safety factor against buckling"
  "Запас устойчивости равен": "The safety factor against buckling is"
  "устойчивость шатуна": "buckling of the rod"
  "Сравниваем его с требуемым": "We compare it with the required value"
  "Устойчивость шатуна обеспечена.": "The rod is safe against buckling."
  "Устойчивость шатуна не обеспечена.": "The rod is not safe against buckling."
  "амплитуда напряжений": "stress amplitude"
  "Выносливость при вырубке": "Fatigue in blanking"
  "После скола металла шатун растягивается силой, равной 0,3 сжимающей. Амплитуда такого цикла равна":
    "When the metal breaks through, the rod is pulled with 0.3 of the compressive force. The amplitude of this cycle is"
  "среднее напряжение": "mean stress"
  "Среднее напряжение цикла получается сжимающим": "The mean stress of the cycle is compressive"
  "запас выносливости": "fatigue safety factor"
  "Приняв коэффициент снижения выносливости равным 2, а чувствительность к асимметрии 0,05, находим запас":
    "With a fatigue reduction factor of 2 and a mean-stress sensitivity of 0.05, the safety factor is"
  "выносливость шатуна": "fatigue of the rod"
  "Выносливость шатуна обеспечена.": "The rod is safe in fatigue."
  "Выносливость шатуна не обеспечена.": "The rod is not safe in fatigue."
  "сечение должно лежать между головками шатуна": "the section must lie between the rod ends"
  "внутренний диаметр резьбы должен быть меньше наружного":
    "the root diameter of the thread must be less than the outer"
  "Расчёт шатуна": "Connecting-rod design"
  "разд. «Шатуны. Конструкция и расчёт»": "section “Connecting rods. Design and calculation”"
  "масса ползуна": "mass of the slide"
  "масса верхней части штампа": "mass of the upper die"
  "число цилиндров": "number of cylinders"
  "число пружин": "number of springs"
  "шатун короче кривошипа": "the rod is shorter than the crank"
  "цилиндры вместе несут расчётную нагрузку": "the cylinders together carry the design load"
  "сила инерции равна массе, умноженной на ускорение в нижнем положении":
    "the inertia force is the mass times the acceleration at bottom dead centre"
  "диаметр штока": "piston-rod diameter"
  "отношение объёмов ресивера и цилиндров": "ratio of receiver volume to cylinder volume"
  "масса подвижных частей": "mass of the moving parts"
  "Нагрузка на уравновешиватель": "Load on the counterbalance"
  "Уравновешиватель несёт ползун, верхнюю часть штампа и треть шатуна":
    "The counterbalance carries the slide, the upper die and a third of the connecting rod"
  "разд. «Уравновешиватели»": "section “Counterbalances”"
  "Доля массы шатуна в доступном тексте читается неуверенно; принята одна треть.":
    "The share of the rod's mass is hard to read in the available text; one third is taken."
  "расчётная нагрузка": "design load"
  "Расчётная нагрузка складывается из веса и силы инерции":
    "The design load is the weight plus the inertia force"
  "Пневматический уравновешиватель": "Air counterbalance"
  "Воздух давит на поршни со стороны штоков. Из равновесия поршней находим диаметр цилиндра":
    "The air acts on the rod side of the pistons. Their equilibrium gives the cylinder bore"
  "длина цилиндра": "cylinder length"
  "Цилиндр делаем на 15 % длиннее хода ползуна": "The cylinder is made 15 % longer than the stroke"
  "При опускании ползуна воздух вытесняется в ресивер. Чтобы давление почти не менялось, нужен объём":
    "As the slide descends, air is pushed into the receiver. To keep the pressure nearly constant, its volume must be"
  "усилие на штоке": "force on the piston rod"
  "Шток и его крепление рассчитывают на усилие одного цилиндра":
    "The piston rod and its fastening are designed for the force of one cylinder"
  "усилие пружины": "spring force"
  "Пружинный уравновешиватель": "Spring counterbalance"
  "Если вместо цилиндров поставить пружины, каждую подбирают с запасом 20 % на усилие":
    "If springs replace the cylinders, each is chosen, with a 20 % margin, for the force"
  "сила инерции": "inertia force"
  "масса шатуна": "mass of the connecting rod"
  "вес подвижных частей": "weight of the moving parts"
  "Вес подвижных частей равен": "The moving parts weigh"
  "Расчёт уравновешивателя ползуна": "Design of the slide counterbalance"
  "разд. «Уравновешиватели ползунов»": "section “Slide counterbalances”"
  "угол кривошипа от нижнего положения": "crank angle from bottom dead centre"
  "дезаксиал (смещение оси ползуна)": "offset of the slide axis"
  "кривошип не делает полного оборота": "the crank cannot make a full turn"
  "механизм заклинивает в любом положении": "the mechanism jams in every position"
  "идеальное плечо равно скорости ползуна, делённой на угловую скорость":
    "the ideal arm is the slide velocity over the angular speed"
  "плечо трения и угол заклинивания пропорциональны коэффициенту трения":
    "the friction arm and the jamming angle are proportional to the friction coefficient"
  "приближённый угол заклинивания меньше точного": "the approximate jamming angle is less than the exact one"
  "до 9° приближённый угол заклинивания верен с точностью 1 %":
    "up to 9° the approximate jamming angle is within 1 %"
  "На ползун действует усилие {P_nom}. Найти силы в механизме и крутящий момент на главном валу при угле {alpha}, построить график приведённого плеча и определить угол заклинивания.":
    "The force {P_nom} acts on the slide. Find the forces in the mechanism and the torque on the main shaft at the angle {alpha}, plot the torque arm and find the jamming angle."
  "Силы в механизме": "Forces in the mechanism"
  "Схема кривошипно-ползунного механизма (без масштаба)": "The slider-crank mechanism (not to scale)"
  "угол наклона шатуна": "rod angle"
  "сила в шатуне без трения": "rod force without friction"
  "Усилие на ползуне раскладываем на две составляющие. Без трения вдоль шатуна действует сила":
    "We resolve the slide force into two components. Without friction the force along the rod is"
  "сила на направляющих без трения": "guide force without friction"
  "Вторая составляющая прижимает ползун к направляющим":
    "The second component presses the slide against its guides"
  "угол трения": "friction angle"
  "В реальном механизме реакция направляющих отклонена на угол трения":
    "In the real mechanism the guide reaction is tilted by the friction angle"
  "угол отклонения силы": "deviation of the force"
  "Из-за трения сила в шатуне касается кругов трения шарниров и отклоняется от его оси на угол":
    "With friction, the rod force is tangent to the friction circles of the joints and leaves the rod's axis by the angle"
  "сила в шатуне": "rod force"
  "Силу в шатуне с учётом трения находим из силового треугольника по теореме синусов":
    "The rod force with friction follows from the force triangle by the sine rule"
  "коэффициент дезаксиала": "offset ratio"
  "Крутящий момент": "Torque"
  "Смещение оси ползуна учитываем коэффициентом дезаксиала":
    "The offset of the slide axis enters through the offset ratio"
  "При заданном угле получаем": "At the given angle we obtain"
  "крутящий момент": "torque"
  "Чтобы преодолеть усилие на ползуне, к главному валу нужно приложить момент":
    "To overcome the slide force, the main shaft needs the torque"
  "Приведённое плечо": "Torque arm"
  "с трением": "with friction"
  "без трения": "without friction"
  "График приведённого плеча": "Graph of the torque arm"
  "угол заклинивания": "jamming angle"
  "Заклинивание": "Jamming"
  "Механизм заклинивает, если идеальное плечо меньше плеча трения. Приравняв их и заменив синусы малых углов самими углами, находим угол заклинивания":
    "The mechanism jams where the ideal arm is less than the friction arm. Equating them and replacing the sines of small angles by the angles gives the jamming angle"
  "разд. «Заклинивание»": "section “Jamming”"
  "Заклинивание рассчитано, как и в пособии, для центрального механизма.":
    "As in the manual, jamming is computed for a mechanism with no offset."
  "уточнённый угол заклинивания": "refined jamming angle"
  "Для проверки решаем то же уравнение численно, без упрощения":
    "As a check we solve the same equation numerically, with no simplification"
  "плечо трения больше идеального плеча при любом угле, и механизм заклинивает в любом положении":
    "the friction arm exceeds the ideal arm at every angle, so the mechanism jams in every position"
  "момент расклинивания": "release torque"
  "Труднее всего расклинить пресс в нижнем положении, где идеальное плечо равно нулю. Для этого нужен момент":
    "A jam is hardest to release at bottom dead centre, where the ideal arm is zero. This takes the torque"
  "шатун слишком короток: кривошип не сделает полного оборота":
    "the rod is too short: the crank cannot make a full turn"
  "Силовой расчёт кривошипно-ползунного механизма": "Forces in the slider-crank mechanism"
  "разд. «Силовой расчёт кривошипно-ползунного механизма», «Заклинивание механизма»":
    "sections “Forces in the slider-crank mechanism” and “Jamming of the mechanism”"
  "число поршней": "number of pistons"
  "нужен хотя бы один поршень": "at least one piston is needed"
  "давление на площадь поршней даёт усилие подушки": "pressure times piston area gives the cushion force"
  "объём ресивера пропорционален радиусу кривошипа": "the receiver volume is proportional to the crank radius"
  "усилие подушки в долях номинального": "cushion force as a share of the nominal force"
  "усилие подушки": "cushion force"
  "Подушка прижимает заготовку и выталкивает изделие. Её усилие назначаем как долю номинального":
    "The cushion holds the blank and ejects the part. We set its force as a share of the nominal force"
  "разд. «Подушки»": "section “Cushions”"
  "Поршни сидят на общем штоке, и их усилия складываются. Отсюда находим диаметр цилиндра":
    "The pistons share one rod, so their forces add up. This gives the cylinder bore"
  "Своих формул для подушки пособие не даёт и отсылает к расчёту уравновешивателя.":
    "The manual gives no formulas for the cushion and refers to those of the counterbalance."
  "Ход подушки равен половине хода ползуна, то есть радиусу кривошипа. Цилиндр делаем на 15 % длиннее":
    "The cushion travels half the stroke, that is, one crank radius. The cylinder is made 15 % longer"
  "Чтобы при ходе подушки не возникали пики давления, нужен ресивер объёмом":
    "To avoid pressure peaks as the cushion moves, the receiver needs the volume"
  "Расчёт пневматической подушки": "Design of an air cushion"
  "универсальный пресс": "universal press"
  "пресс-автомат": "automatic press"
  "Требуемый запас выносливости": "Required fatigue safety factor"
  "разд. «Приводные валы»": "section “Drive shafts”"
  "крутящий момент на приводном валу": "torque on the drive shaft"
  "расстояние между опорами": "distance between the supports"
  "диаметр вала": "shaft diameter"
  "материал вала": "shaft material"
  "сталь 45, нормализация": "steel 45, normalized"
  "сталь 45, улучшение": "steel 45, quenched and tempered"
  "сталь 40Х, улучшение": "steel 40Kh, quenched and tempered"
  "Пределы выносливости сталей для валов": "Endurance limits of shaft steels"
  "разд. «Расчёт главных валов»": "section “Main shafts”"
  "тип машины": "machine type"
  "коэффициент состояния поверхности": "surface factor"
  "координаты сил от левой опоры": "positions of the forces from the left support"
  "силы в вертикальной плоскости": "forces in the vertical plane"
  "силы в горизонтальной плоскости": "forces in the horizontal plane"
  "предел текучести": "yield strength"
  "силы приложены к опорам": "the forces act at the supports"
  "сила посередине пролёта даёт момент, равный четверти её произведения на пролёт":
    "a force at mid-span gives a moment of a quarter of the force times the span"
  "запасы пропорциональны кубу диаметра": "the safety factors are proportional to the cube of the diameter"
  "эпюры замыкаются на концах вала": "the diagrams close at the ends of the shaft"
  "пониженное допускаемое напряжение кручения": "reduced allowable torsional stress"
  "ориентировочный диаметр": "preliminary diameter"
  "Ориентировочный расчёт": "Preliminary sizing"
  "вертикальная реакция правой опоры": "vertical reaction of the right support"
  "Реакции и изгибающие моменты": "Reactions and bending moments"
  "вертикальная реакция левой опоры": "vertical reaction of the left support"
  "Реакцию левой опоры находим из уравнения сил": "The balance of forces gives the left reaction"
  "горизонтальная реакция правой опоры": "horizontal reaction of the right support"
  "Так же поступаем в горизонтальной плоскости. Для правой опоры получаем":
    "We do the same in the horizontal plane. For the right support we obtain"
  "горизонтальная реакция левой опоры": "horizontal reaction of the left support"
  "Для левой опоры получаем": "For the left support we obtain"
  "реакция левой опоры": "reaction of the left support"
  "Полная нагрузка на левый подшипник равна": "The total load on the left bearing is"
  "реакция правой опоры": "reaction of the right support"
  "Полная нагрузка на правый подшипник равна": "The total load on the right bearing is"
  "момент в вертикальной плоскости": "moment in the vertical plane"
  "момент в горизонтальной плоскости": "moment in the horizontal plane"
  "В горизонтальной плоскости он равен": "In the horizontal plane it is"
  "сечение": "section"
  "Между силами эпюры прямолинейны, поэтому достаточно проверить сечения под силами и на опорах":
    "The diagrams are straight between the forces, so only the sections under the forces and at the supports need checking"
  "вертикальная плоскость": "vertical plane"
  "Вычисляем в этих сечениях моменты в вертикальной плоскости":
    "At these sections we compute the moments in the vertical plane"
  "горизонтальная плоскость": "horizontal plane"
  "Затем вычисляем моменты в горизонтальной плоскости": "We then compute the moments in the horizontal plane"
  "суммарный момент": "resultant moment"
  "Моменты двух плоскостей складываем геометрически": "The moments in the two planes add as vectors"
  "Изгибающие моменты": "Bending moments"
  "Вертикальная плоскость": "Vertical plane"
  "Горизонтальная плоскость": "Horizontal plane"
  "Схемы нагружения вала и эпюры моментов": "Loading of the shaft and moment diagrams"
  "Схемы нагружения вала": "Loading of the shaft"
  "наибольший изгибающий момент": "largest bending moment"
  "Опасным является сечение с наибольшим суммарным моментом":
    "The critical section is the one with the largest resultant moment"
  "напряжение изгиба": "bending stress"
  "Статическая прочность": "Static strength"
  "В опасном сечении напряжение изгиба равно": "The bending stress at the critical section is"
  "напряжение кручения": "torsional stress"
  "Напряжение кручения в нём равно": "The torsional stress there is"
  "эквивалентное напряжение": "equivalent stress"
  "По энергетической теории прочности находим эквивалентное напряжение":
    "The distortion-energy theory gives the equivalent stress"
  "запас по текучести": "safety factor against yield"
  "Запас по пределу текучести равен": "The safety factor against yield is"
  "статическая прочность вала": "static strength of the shaft"
  "Статическая прочность вала обеспечена.": "The static strength of the shaft is sufficient."
  "Статическая прочность вала не обеспечена.": "The static strength of the shaft is not sufficient."
  "предел выносливости": "endurance limit"
  "Выносливость": "Fatigue"
  "Предел выносливости при симметричном изгибе выбираем по материалу вала":
    "The endurance limit in reversed bending depends on the shaft material"
  "снижение выносливости при изгибе": "fatigue reduction factor in bending"
  "Концентрацию напряжений, размер вала и состояние поверхности при изгибе учитываем одним коэффициентом":
    "One factor covers stress concentration, size and surface finish in bending"
  "снижение выносливости при кручении": "fatigue reduction factor in torsion"
  "запас по изгибу": "safety factor in bending"
  "У вращающегося вала напряжения изгиба меняются по симметричному циклу. Запас по ним равен":
    "In a rotating shaft the bending stress is fully reversed. Its safety factor is"
  "запас по кручению": "safety factor in torsion"
  "Кручение считаем пульсирующим: его амплитуда и среднее значение равны половине наибольшего. Запас по нему равен":
    "We take the torsion as pulsating, with amplitude and mean both half the peak. Its safety factor is"
  "При совместном действии изгиба и кручения запас выносливости равен":
    "Under bending and torsion together the fatigue safety factor is"
  "требуемый запас": "required safety factor"
  "выносливость вала": "fatigue of the shaft"
  "Проверяем условие выносливости": "We check the fatigue condition"
  "Выносливость вала обеспечена.": "The shaft is safe in fatigue."
  "Выносливость вала не обеспечена.": "The shaft is not safe in fatigue."
  "коэффициент концентрации напряжений при изгибе": "stress concentration factor in bending"
  "масштабный фактор": "size factor"
  "коэффициент концентрации напряжений при кручении": "stress concentration factor in torsion"
  "отношение пределов выносливости при кручении и изгибе":
    "ratio of the endurance limits in torsion and bending"
  "чувствительность к асимметрии цикла при кручении": "mean-stress sensitivity in torsion"
  "силы не изгибают вал: задайте хотя бы одну силу вне опор":
    "the forces do not bend the shaft: give at least one force away from the supports"
  "Расчёт приводного вала": "Drive-shaft design"
  "разд. «Приводные валы и подшипники»": "section “Drive shafts and bearings”"
  "с нормальным скольжением": "normal-slip"
  "с повышенным скольжением": "high-slip"
  "Допускаемое время разгона маховика": "Allowable run-up time of the flywheel"
  "разд. «Выбор двигателя и маховика»": "section “Motor and flywheel”"
  "сталь": "steel"
  "чугун": "cast iron"
  "Допускаемая скорость обода маховика": "Allowable rim speed of the flywheel"
  "режим работы": "operating mode"
  "одиночные ходы": "single strokes"
  "непрерывные ходы": "continuous strokes"
  "операция": "operation"
  "вырубка": "blanking"
  "работа в упор": "pressing to a dead stop"
  "коэффициент полноты графика нагрузки": "fullness factor of the load graph"
  "число зубчатых ступеней привода": "number of gear stages"
  "коэффициент расхода энергии на подачу (0 без подачи)": "energy factor of the feed (0 with no feed)"
  "передаточное число от маховика к главному валу": "ratio from the flywheel to the main shaft"
  "коэффициент запаса мощности": "power reserve factor"
  "материал маховика": "flywheel material"
  "номинальное скольжение двигателя": "rated slip of the motor"
  "диаметр маховика": "flywheel diameter"
  "двигатель": "motor"
  "коэффициент неравномерности вращения": "coefficient of speed fluctuation"
  "в пособии даны только пределы, значение принято для примера":
    "the manual gives only a range; the value is chosen as an example"
  "доля используемых ходов больше единицы": "the share of strokes used exceeds one"
  "момент инерции маховика обратно пропорционален квадрату его скорости и неравномерности":
    "the flywheel inertia is inversely proportional to the square of its speed and to the fluctuation"
  "мощность двигателя не зависит от неравномерности": "the motor power does not depend on the speed fluctuation"
  "время разгона не зависит от передаточного числа маховика":
    "the run-up time does not depend on the flywheel ratio"
  "разд. «Энергетика»": "section “Energy”"
  "в формуле работы холостого хода не указана единица усилия":
    "the formula for the idle work gives no unit for the force"
  "Для пресса усилием 1 МН килоньютоны дают 2,5 кДж, меганьютоны 0,08 Дж, а ньютоны 79 МДж.":
    "For a 1 MN press, kilonewtons give 2.5 kJ, meganewtons 0.08 J and newtons 79 MJ."
  "усилие в килоньютонах": "force in kilonewtons"
  "рабочий угол": "working angle"
  "жёсткость пресса": "stiffness of the press"
  "коэффициент сопротивления ведомых частей": "resistance factor of the driven parts"
  "КПД передач от двигателя к муфте": "efficiency from the motor to the clutch"
  "доля маховика в моменте инерции привода": "flywheel's share of the drive inertia"
  "коэффициент допускаемого нагрева двигателя": "factor of allowable motor heating"
  "полезная работа": "useful work"
  "Расход энергии за цикл": "Energy per cycle"
  "Полезную работу оцениваем как долю произведения номинального усилия на ход ползуна":
    "We estimate the useful work as a share of the nominal force times the stroke"
  "потери на упругую деформацию": "loss in elastic deformation"
  "Часть энергии уходит на упругую деформацию пресса": "Some energy goes into elastic deformation of the press"
  "Жёсткость открытых прессов составляет 200–800 МН/м, закрытых 500–2400, КГШП 4000–12000, ГКМ 2200–7000 МН/м.":
    "The stiffness is 200–800 MN/m for open presses, 500–2400 for closed ones, 4000–12000 for hot-forging presses and 2200–7000 MN/m for forging machines."
  "КПД привода": "drive efficiency"
  "КПД привода равен произведению КПД клиноремённой передачи и зубчатых ступеней":
    "The drive efficiency is the product of those of the V-belt and the gear stages"
  "работа рабочего хода": "work of the working stroke"
  "С учётом потерь в приводе и в кривошипном механизме, КПД которого равен 0,6, рабочий ход требует энергии":
    "With the losses in the drive and in the crank mechanism, whose efficiency is 0.6, the working stroke takes the energy"
  "работа включения муфты": "work of engaging the clutch"
  "Находим расход энергии на включение муфты": "We find the energy spent on engaging the clutch"
  "работа операции": "work of the operation"
  "Единица усилия в этой формуле в пособии не указана; правдоподобный результат дают только килоньютоны.":
    "The manual gives no unit for the force in this formula; only kilonewtons give a plausible result."
  "работа подачи": "work of the feed"
  "работа холостого хода": "idle work"
  "доля используемых ходов": "share of strokes used"
  "Мощность двигателя": "Motor power"
  "Определяем долю используемых ходов": "We find the share of strokes used"
  "время цикла": "cycle time"
  "расчётная мощность двигателя": "design power of the motor"
  "Пики нагрузки покрывает маховик, поэтому мощность двигателя выбираем по средней работе за цикл":
    "The flywheel covers the load peaks, so the motor power follows from the mean work per cycle"
  "коэффициент избыточной работы": "excess-work factor"
  "Маховик": "Flywheel"
  "Во время операции часть энергии даёт двигатель. На маховик остаётся доля":
    "During the operation the motor supplies some of the energy. The flywheel's share is"
  "Для одиночных ходов в формуле коэффициента {K_excess} есть ещё одно слагаемое. В доступном тексте оно неразборчиво и здесь опущено.":
    "For single strokes the formula for {K_excess} has one more term. It is illegible in the available text and is left out here."
  "угловая скорость маховика": "angular speed of the flywheel"
  "Маховик вращается с угловой скоростью": "The flywheel turns at the angular speed"
  "Частота вращения маховика обычно не превышает 800 об/мин (84 рад/с).":
    "The flywheel speed does not usually exceed 800 rpm (84 rad/s)."
  "момент инерции привода": "moment of inertia of the drive"
  "Чтобы скорость падала не больше, чем допускает неравномерность {delta_speed}, приводу нужен момент инерции":
    "To keep the drop in speed within the fluctuation {delta_speed}, the drive needs the moment of inertia"
  "момент инерции маховика": "moment of inertia of the flywheel"
  "Основную его часть должен дать маховик": "Most of it must come from the flywheel"
  "Доля {k_flywheel} у большинства машин равна 0,97–0,99, у КГШП 0,65–0,75, у ГКМ 0,85–0,9. Моменты инерции других деталей приводят к валу маховика делением на квадрат передаточного числа.":
    "The share {k_flywheel} is 0.97–0.99 in most machines, 0.65–0.75 in hot-forging presses and 0.85–0.9 in forging machines. The inertia of any other part is reduced to the flywheel shaft by dividing by the square of the ratio."
  "допускаемая неравномерность": "allowable speed fluctuation"
  "Проверки привода": "Checks of the drive"
  "Неравномерность ограничена нагревом двигателя. С учётом скольжения ремня 0,02 её предел равен":
    "Motor heating limits the fluctuation. With a belt slip of 0.02 the limit is"
  "нагрев двигателя": "motor heating"
  "Проверяем принятую неравномерность": "We check the adopted fluctuation"
  "Нагрев двигателя допустим.": "The motor heating is acceptable."
  "Двигатель перегреется: нужен более тяжёлый маховик или двигатель с большим скольжением.":
    "The motor will overheat: use a heavier flywheel or a motor with more slip."
  "допускаемое время разгона": "allowable run-up time"
  "Допускаемое время разгона зависит от типа двигателя": "The allowable run-up time depends on the motor type"
  "время разгона маховика": "run-up time of the flywheel"
  "скорость обода": "rim speed"
  "Прочность маховика определяется окружной скоростью обода":
    "The strength of the flywheel is governed by its rim speed"
  "допускаемая скорость обода": "allowable rim speed"
  "Допускаемая скорость зависит от материала маховика": "The allowable speed depends on the flywheel material"
  "скорость обода маховика": "rim speed of the flywheel"
  "Проверяем скорость обода": "We check the rim speed"
  "Скорость обода допустима.": "The rim speed is acceptable."
  "Скорость обода недопустима: нужно уменьшить диаметр маховика.":
    "The rim speed is too high: the flywheel diameter must be smaller."
  "Выбор электродвигателя и маховика": "Choice of the motor and flywheel"
  "разд. «Энергетика и КПД кривошипных прессов»": "section “Energy and efficiency of crank presses”"
  "ширина колеса": "face width of the wheel"
  "путь ползуна в точках графика нагрузки, в долях хода":
    "slide travel at the points of the load graph, as a share of the stroke"
  "от типового графика вырубки известны только основания трапеции, 0,05 и 0,01, а её положение принято":
    "only the bases of the trapezoid, 0.05 and 0.01, are known of the typical blanking graph; its position is assumed"
  "усилие в этих точках, в долях номинального": "force at those points, as a share of the nominal force"
  "точки графика идут не по порядку": "the points of the graph are out of order"
  "график из одной точки": "a graph of one point"
  "допускаемое усилие равно наименьшему из усилий по трём узлам":
    "the allowable force is the least of those of the three units"
  "загрузка пропорциональна нагрузке": "the utilization is proportional to the load"
  "график по умолчанию даёт работу вырубки из пособия": "the default graph gives the manual's blanking work"
  "Построить график усилий на ползуне, допускаемых главным валом, зубчатой передачей и муфтой. Нанести на него нагрузку заданной операции и установить, можно ли выполнять её на этом прессе.":
    "Plot the slide forces allowed by the main shaft, the gear pair and the clutch. Add the load of the given operation and decide whether the press can perform it."
  "Допускаемые усилия по прочности главного вала": "Forces allowed by the main shaft"
  "длина шатунной шейки": "crank-pin length"
  "длина опорной шейки": "main-journal length"
  "расстояние между опорными шейками": "distance between the main journals"
  "число сторон привода главного вала": "number of driven ends of the main shaft"
  "запас прочности вала": "safety factor of the shaft"
  "коэффициент эквивалентной нагрузки вала": "equivalent load factor of the shaft"
  "расстояние от края опоры до реакции в долях длины шейки":
    "distance from the bearing edge to the reaction, as a share of the journal length"
  "расчёт опорной шейки": "analysis of the main journal"
  "полный": "full"
  "без поперечной силы": "without shear"
  "без изгиба": "without bending"
  "смещение реакции": "offset of the reaction"
  "Расчётная схема вала": "Model of the shaft"
  "Вал рассматриваем как балку на шарнирных опорах. Реакция смещена от внутреннего края опоры на расстояние":
    "We treat the shaft as a beam on hinged supports. The distance from the inner edge of a bearing to its reaction is"
  "Для коленчатого вала принимают {k_support} = 1/8, для эксцентрикового от 1/4 до 1/3.":
    "{k_support} is 1/8 for a crankshaft, and 1/4 to 1/3 for an eccentric shaft."
  "Расчётная схема главного вала": "Loading of the main shaft"
  "диаметр опорной шейки": "main-journal diameter"
  "Проверяем два сечения. Первое лежит в опорной шейке у щеки и имеет диаметр":
    "We check two sections. The first lies in the main journal at the web and has the diameter"
  "диаметр шатунной шейки": "crank-pin diameter"
  "Второе лежит посередине шатунной шейки и имеет диаметр":
    "The second lies at the middle of the crank pin and has the diameter"
  "Константы прочности": "Strength constants"
  "константа прочности при изгибе": "strength constant in bending"
  "Нагрузка за каждый ход растёт от нуля и снова падает до нуля. Для такого цикла константа прочности при изгибе равна":
    "In each stroke the load rises from zero and falls back to zero. For this cycle the strength constant in bending is"
  "константа прочности при кручении": "strength constant in torsion"
  "Константу прочности при кручении приводим к пределу выносливости при изгибе":
    "The strength constant in torsion is referred to the endurance limit in bending"
  "Константы прочности вычислены по их определениям, а не взяты из графиков, на которые ссылается пособие.":
    "The strength constants are computed from their definitions, not read from the charts to which the manual refers."
  "плечо изгиба опорной шейки": "bending arm of the main journal"
  "Опорная шейка": "Main journal"
  "Коэффициенты пропорциональности u в пособии не раскрыты. Они выведены для одноколенчатого вала на двух шарнирных опорах с нагрузкой, распределённой по шатунной шейке.":
    "The manual does not work out the coefficients u. They are derived for a single-throw shaft on two hinged supports, with the load spread over the crank pin."
  "доля поперечной силы": "share of shear force"
  "Поперечная сила в шейке равна реакции опоры": "The shear force in the journal equals the support reaction"
  "плечо кручения опорной шейки": "torsion arm of the main journal"
  "усилие по опорной шейке": "force allowed by the main journal"
  "Из условия выносливости при совместном действии этих нагрузок получаем допускаемое усилие на ползуне":
    "The fatigue condition under these loads together gives the allowable slide force"
  "Запас {n_shaft} принимают 1,3–1,4 для универсальных прессов и 1,5–2 для автоматов.":
    "The factor {n_shaft} is 1.3–1.4 for universal presses and 1.5–2 for automatic ones."
  "плечо изгиба шатунной шейки": "bending arm of the crank pin"
  "Шатунная шейка": "Crank pin"
  "Изгибающий момент достигает наибольшего значения посередине шейки. Его плечо равно":
    "The bending moment peaks at the middle of the pin. Its arm is"
  "плечо кручения шатунной шейки": "torsion arm of the crank pin"
  "усилие по шатунной шейке": "force allowed by the crank pin"
  "Поперечная сила посередине шейки равна нулю, и допускаемое усилие составляет":
    "There is no shear force at the middle of the pin, and the allowable force is"
  "усилие по валу при номинальном угле": "force allowed by the shaft at the nominal angle"
  "Допускаемое усилие": "Allowable force"
  "Прочность вала определяется более слабым сечением": "The weaker section governs the strength of the shaft"
  "выносливость главного вала": "fatigue of the main shaft"
  "При номинальном угле вал должен выдерживать номинальное усилие":
    "At the nominal angle the shaft must carry the nominal force"
  "Номинальный угол принимают 15–20° при одностороннем приводе и 25–40° при двустороннем.":
    "The nominal angle is 15–20° with one end driven and 25–40° with both."
  "Выносливость главного вала обеспечена.": "The main shaft is safe in fatigue."
  "усилие по валу": "force allowed by the shaft"
  "При любом другом угле также берём меньшее из двух усилий":
    "At any other angle we likewise take the smaller of the two forces"
  "График допускаемых усилий": "Graph of the allowable forces"
  "Вычисляем усилие по опорной шейке для каждого угла":
    "We compute the force allowed by the main journal at each angle"
  "То же делаем для шатунной шейки": "We do the same for the crank pin"
  "Допускаемое усилие по прочности вала": "Force allowed by the strength of the shaft"
  "опорная шейка": "main journal"
  "шатунная шейка": "crank pin"
  "Усилия на ползуне, допускаемые прочностью вала": "Slide forces allowed by the strength of the shaft"
  "Расчёт зубчатой передачи": "Gear design"
  "число зубьев колеса": "number of wheel teeth"
  "число зубьев шестерни": "number of pinion teeth"
  "нормальный модуль": "normal module"
  "угол наклона зубьев": "helix angle"
  "материалы пары": "materials of the pair"
  "сталь по стали": "steel on steel"
  "сталь по чугуну": "steel on cast iron"
  "Коэффициент материалов зубчатой пары": "Material factor of a gear pair"
  "разд. «Зубчатые передачи»": "section “Gears”"
  "открытая": "open"
  "закрытая": "enclosed"
  "передаточное число от колеса к главному валу": "ratio from the wheel to the main shaft"
  "КПД передач от колеса к главному валу": "efficiency from the wheel to the main shaft"
  "допускаемое контактное напряжение при перегрузке": "allowable contact stress at overload"
  "допускаемое контактное напряжение по выносливости": "allowable contact stress in fatigue"
  "предел выносливости зубьев при изгибе": "endurance limit of the teeth in bending"
  "запас прочности зубьев": "safety factor of the teeth"
  "коэффициент угла зацепления": "pressure-angle factor"
  "коэффициент концентрации нагрузки": "face load factor"
  "коэффициент динамичности": "dynamic factor"
  "коэффициент эквивалентной нагрузки при изгибе": "equivalent load factor in bending"
  "коэффициент эквивалентной контактной нагрузки": "equivalent load factor in contact"
  "коэффициент формы зуба": "tooth form factor"
  "коэффициент перекрытия зубьев": "overlap factor"
  "коэффициент обратной нагрузки": "reverse load factor"
  "коэффициент концентрации напряжений у корня зуба": "stress concentration factor at the tooth root"
  "момент на колесе": "torque on the wheel"
  "Нагрузка на колесо": "Load on the wheel"
  "передаточное число": "gear ratio"
  "Передаточное число пары равно": "The ratio of the pair is"
  "коэффициент нагрузки": "load factor"
  "Неравномерность нагрузки по ширине зуба и удары в зацеплении учитываем общим коэффициентом":
    "One factor covers the uneven load across the face and the shocks in the mesh"
  "коэффициент материалов": "material factor"
  "Прочность зубьев": "Strength of the teeth"
  "Упругие свойства материалов пары учитываем коэффициентом":
    "The elasticity of the two materials enters through the factor"
  "В пособии этот коэффициент дан для напряжений в кгс/мм² (214 и 167); здесь он пересчитан на МПа.":
    "The manual gives this factor for stresses in kgf/mm² (214 and 167); here it is converted to MPa."
  "момент по пластической деформации": "torque allowed by plastic deformation"
  "Поверхность зубьев не должна сминаться при перегрузке на 30 %, которую допускает предохранитель. Отсюда допускаемый момент":
    "The tooth flanks must not yield at the 30 % overload that the safety device permits. This allows the torque"
  "Нагрузка на зубья переменна. Коэффициенты эквивалентной нагрузки выбирают по режиму нагружения своей группы машин.":
    "The load on the teeth varies. The equivalent load factors are chosen from the load spectrum of the machine's group."
  "группа машин": "machine group"
  "ступень 1": "level 1"
  "ступень 2": "level 2"
  "ступень 3": "level 3"
  "ступень 4": "level 4"
  "I, переналаживаемые автоматы": "I, resettable automatic presses"
  "II, автоматизированные машины": "II, automated machines"
  "III, вырубка, холодная объёмная штамповка": "III, blanking, cold forging"
  "IV, горячая штамповка": "IV, hot forging"
  "Режимы нагружения передач (относительная нагрузка / доля времени)":
    "Load spectra of gears (relative load / share of time)"
  "коэффициент нагрузки при изгибе": "load factor in bending"
  "Для расчёта на изгиб учитываем также режим нагружения": "For bending we also allow for the load spectrum"
  "момент по изгибу зубьев": "torque allowed by tooth bending"
  "Выносливость зубьев при изгибе допускает момент":
    "The bending fatigue strength of the teeth allows the torque"
  "Если муфта стоит на главном валу, обратной нагрузки нет и {phi_reverse} = 0.":
    "With the clutch on the main shaft there is no reverse load, and {phi_reverse} = 0."
  "Множитель {K_root} в доступном тексте неразборчив и прочитан как коэффициент концентрации напряжений.":
    "The factor {K_root} is illegible in the available text and is read as a stress concentration factor."
  "момент по контактной выносливости": "torque allowed by contact fatigue"
  "Усталостное выкрашивание опасно только для закрытых передач. По контактной выносливости допускается момент":
    "Pitting threatens only enclosed gears. Contact fatigue allows the torque"
  "допускаемый момент на колесе": "allowable torque on the wheel"
  "Допускаемым считаем наименьший из моментов": "The allowable torque is the least of these"
  "прочность зубьев": "strength of the teeth"
  "Сравниваем его с моментом на колесе": "We compare it with the torque on the wheel"
  "Прочность зубьев обеспечена.": "The teeth are strong enough."
  "усилие по передаче": "force allowed by the gears"
  "Усилие, допускаемое передачей": "Force allowed by the gears"
  "Приведя допускаемый момент к главному валу и разделив на плечо, получаем усилие на ползуне":
    "Reducing the allowable torque to the main shaft and dividing by the arm gives the slide force"
  "Допускаемое усилие по прочности зубьев": "Force allowed by the strength of the teeth"
  "Усилие на ползуне, допускаемое зубчатой передачей": "Slide force allowed by the gears"
  "допускаемое усилие": "allowable force"
  "Допускаемые усилия": "Allowable forces"
  "При каждом угле усилие ограничено самым слабым из трёх узлов":
    "At each angle the weakest of the three units limits the force"
  "усилие пресса": "capacity of the press"
  "Остальные детали пресса рассчитаны на номинальное усилие, поэтому сверху график ограничен им":
    "The other parts of the press are designed for the nominal force, which therefore caps the graph"
  "Допускаемые усилия на ползуне": "Allowable slide forces"
  "Нагрузка операции": "Load of the operation"
  "Нагрузка задана ломаной в относительных координатах; путь отсчитан от нижнего положения ползуна.":
    "The load is a broken line in relative coordinates; travel is measured from the lowest position of the slide."
  "График рабочей нагрузки": "Graph of the working load"
  "путь в долях хода": "travel as a share of the stroke"
  "работа деформирования": "work of deformation"
  "Площадь под этим графиком даёт работу операции": "The area under this graph gives the work of the operation"
  "относительный путь": "relative travel"
  "усилие операции": "force of the operation"
  "Усилие операции снимаем с её графика; за его пределами нагрузки нет":
    "We read the force of the operation from its graph; outside the graph there is no load"
  "загрузка": "utilization"
  "Делим его на допускаемое усилие": "We divide it by the allowable force"
  "Усилие операции": "Force of the operation"
  "угол вершины": "angle of a corner"
  "Пик нагрузки может попасть между расчётными углами, поэтому находим также углы в вершинах её графика":
    "The load may peak between the grid angles, so we also find the angles at the corners of its graph"
  "усилие в вершине": "force at a corner"
  "Усилия операции в вершинах равны": "The forces of the operation at the corners are"
  "допускаемое усилие в вершине": "allowable force at a corner"
  "загрузка в вершине": "utilization at a corner"
  "Находим загрузку в вершинах": "We find the utilization at the corners"
  "коэффициент загрузки": "utilization factor"
  "Проверка операции": "Check of the operation"
  "Наибольшее отношение нагрузки к допускаемому усилию показывает, насколько загружен пресс":
    "The largest ratio of load to allowable force shows how heavily the press is used"
  "В пособии графики сравнивают на глаз. Коэффициент загрузки введён здесь; он вычисляется через каждые 10° и в вершинах графика нагрузки.":
    "The manual compares the graphs by eye. The utilization factor is introduced here; it is computed every 10° and at the corners of the load graph."
  "допустимость операции": "feasibility of the operation"
  "График операции не должен пересекать ни графики допускаемых усилий, ни линию номинального усилия":
    "The graph of the operation must cross neither those of the allowable forces nor the line of the nominal force"
  "Операцию можно выполнять на этом прессе.": "The press can perform the operation."
  "Операция перегружает пресс.": "The operation overloads the press."
  "главный вал": "main shaft"
  "зубчатая передача": "gear pair"
  "муфта": "clutch"
  "График усилий на ползуне": "Slide force graph"
  "чувствительность к асимметрии цикла при изгибе": "mean-stress sensitivity in bending"
  "путь ползуна": "slide travel"
  "Путь ползуна отсчитываем вверх от нижнего положения. Его зависимость от угла кривошипа":
    "Slide travel is measured upwards from the lowest position. As a function of the crank angle it is"
  "для графика нагрузки нужны хотя бы две точки": "the load graph needs at least two points"
  "точки графика нагрузки должны идти по возрастанию пути":
    "the points of the load graph must be in order of increasing travel"
  "разд. «Построение графика усилий на ползуне»": "section “Plotting the slide force graph”"
  "масса пресса": "mass of the press"
  "площадь основания фундамента": "base area of the foundation"
  "усилие на один болт": "force on one bolt"
  "площадь основания должна быть положительной": "the base area must be positive"
  "давление обратно пропорционально площади основания":
    "the pressure is inversely proportional to the base area"
  "при наименьшем диаметре напряжение равно допускаемому":
    "at the smallest diameter the stress equals the allowable one"
  "внутренний диаметр резьбы болта": "root diameter of the bolt"
  "масса фундамента": "mass of the foundation"
  "допускаемое давление на грунт": "allowable soil pressure"
  "от 0,15 МПа для слабого грунта до 0,6 МПа для самого прочного":
    "from 0.15 MPa for weak soil to 0.6 MPa for the strongest"
  "допускаемое напряжение в болтах": "allowable stress in the bolts"
  "давление на грунт": "soil pressure"
  "Давление на грунт": "Soil pressure"
  "Вес пресса и фундамента распределяется по основанию и создаёт среднее давление":
    "The weight of the press and foundation spreads over the base and gives the mean pressure"
  "разд. «Фундаменты»": "section “Foundations”"
  "Сравниваем его с допускаемым для этого грунта": "We compare it with that allowed for this soil"
  "Давление на грунт допустимо.": "The soil pressure is acceptable."
  "Давление на грунт недопустимо: нужно увеличить основание фундамента.":
    "The soil pressure is too high: the base must be larger."
  "напряжение в болте": "stress in a bolt"
  "Фундаментные болты": "Anchor bolts"
  "Кручение при затяжке учитываем, увеличивая усилие на 30 %. Напряжение в болте равно":
    "We allow for the torsion of tightening by raising the force by 30 %. The stress in a bolt is"
  "прочность болтов": "strength of the bolts"
  "Прочность болтов обеспечена.": "The bolts are strong enough."
  "Прочность болтов не обеспечена: нужно увеличить их диаметр или число.":
    "The bolts are not strong enough: increase their diameter or number."
  "наименьший внутренний диаметр": "smallest root diameter"
  "Из того же условия находим наименьший внутренний диаметр резьбы":
    "The same condition gives the smallest root diameter of the thread"
  "Расчёт фундамента пресса": "Design of the press foundation"
  "допускаемый момент пропорционален квадрату модуля и ширине колеса":
    "the allowable torque is proportional to the square of the module and to the face width"
  "у стальных прямозубых колёс напряжение по Герцу отличается от допускаемого не более чем на 1 %":
    "for steel spur gears the Hertz stress is within 1 % of the allowable one"
  "C = 214 (сталь по стали) и 167 (сталь по чугуну) в единицах √Н/мм":
    "C = 214 (steel on steel) and 167 (steel on cast iron), in √N/mm"
  "Формула Герца даёт для стали 676 √МПа. Напечатанные числа относятся к напряжениям в кгс/мм² и должны быть умножены на √9,81.":
    "Hertz's formula gives 676 √MPa for steel. The printed numbers are for stresses in kgf/mm² and must be multiplied by √9.81."
  "670 и 523 √МПа": "670 and 523 √MPa"
  "Найти крутящий момент, допускаемый прочностью зубьев колеса, проверить передачу при усилии {P_nom} и угле {alpha_nom} и построить график допускаемого ею усилия на ползуне.":
    "Find the torque allowed by the strength of the wheel teeth, check the gears at the force {P_nom} and the angle {alpha_nom}, and plot the slide force that they allow."
  "разд. «Зубчатые передачи кривошипных прессов и их расчёт»":
    "section “Gears of crank presses and their calculation”"
  "производные совпадают с формулами скорости и ускорения из пособия":
    "the derivatives agree with the manual's formulas for velocity and acceleration"
  "точная скорость есть производная точного пути": "the exact velocity is the derivative of the exact travel"
  "точное ускорение есть производная точной скорости":
    "the exact acceleration is the derivative of the exact velocity"
  "ход центрального механизма равен двум радиусам кривошипа":
    "with no offset the stroke is twice the crank radius"
  "погрешность ряда не превышает 0,15·λ³·R": "the error of the series does not exceed 0.15·λ³·R"
  "Кривошип радиусом {R} делает {n_strokes} оборотов в минуту и движет ползун через шатун длиной {L}. Найти путь, скорость и ускорение ползуна при угле {alpha} и построить их графики за половину оборота. Угол отсчитывают от нижнего положения кривошипа против вращения.":
    "A crank of radius {R} makes {n_strokes} turns a minute and drives the slide through a rod of length {L}. Find the travel, velocity and acceleration of the slide at the angle {alpha}, and plot them over half a turn. The angle is measured from bottom dead centre, against the rotation."
  "Параметры механизма": "Parameters of the mechanism"
  "Законы движения ползуна": "Laws of motion of the slide"
  "скорость ползуна": "slide velocity"
  "Скорость есть производная пути по времени. Положительной считаем скорость, направленную к штампу":
    "Velocity is the time derivative of travel. We count it positive towards the die"
  "ускорение ползуна": "slide acceleration"
  "Ускорение есть производная скорости. При ходе вниз угол убывает, отсюда знак минус":
    "Acceleration is the derivative of velocity. The angle decreases on the downstroke, hence the minus sign"
  "Заданное положение кривошипа": "The given crank position"
  "Скорость ползуна в этот момент равна": "The slide velocity at this instant is"
  "Находим ускорение; отрицательное ускорение направлено от штампа":
    "We find the acceleration; a negative one points away from the die"
  "Проверка по точным формулам": "Check by the exact formulas"
  "точный путь": "exact travel"
  "Точное значение пути получаем, проецируя кривошип и шатун на ось ползуна":
    "Projecting the crank and rod on the slide axis gives the exact travel"
  "В пособии точная формула дана только для пути центрального механизма; остальные выведены так же.":
    "The manual gives an exact formula only for the travel with no offset; the others are derived in the same way."
  "точная скорость": "exact velocity"
  "Дифференцируя его по времени, находим точную скорость":
    "Differentiating it with respect to time gives the exact velocity"
  "точное ускорение": "exact acceleration"
  "Второе дифференцирование даёт точное ускорение": "A second differentiation gives the exact acceleration"
  "полный ход ползуна": "full stroke"
  "В крайних положениях кривошип и шатун лежат на одной прямой. Расстояние между ними есть полный ход":
    "At the dead centres the crank and rod are in line. The distance between these positions is the full stroke"
  "Графики движения": "Graphs of the motion"
  "Для графиков разбиваем половину оборота на равные части":
    "For the graphs we divide half a turn into equal parts"
  "путь": "travel"
  "Для каждого угла вычисляем путь": "We compute the travel at each angle"
  "скорость": "velocity"
  "Затем вычисляем скорость": "We then compute the velocity"
  "ускорение": "acceleration"
  "Наконец, вычисляем ускорение": "Finally we compute the acceleration"
  "Путь, скорость и ускорение ползуна": "Travel, velocity and acceleration of the slide"
  "Графики пути, скорости и ускорения ползуна": "Graphs of the slide's travel, velocity and acceleration"
  "Кинематика кривошипно-ползунного механизма": "Kinematics of the slider-crank mechanism"
  "разд. «Кинематика кривошипно-ползунного механизма»": "section “Kinematics of the slider-crank mechanism”"
  "длина нижнего звена": "length of the lower link"
  "радиус шарниров колена": "radius of the knuckle joints"
  "звено короче хода колена": "a link is shorter than the travel of the knee"
  "за половину оборота ползун проходит полный ход": "in half a turn the slide makes its full stroke"
  "без трения момент равен усилию, умноженному на производную пути":
    "without friction the torque is the force times the derivative of the travel"
  "длина верхнего звена": "length of the upper link"
  "Кинематика": "Kinematics"
  "Схема кривошипно-коленного механизма (без масштаба)": "The knuckle-joint mechanism (not to scale)"
  "У чеканочных прессов коэффициент шатуна обычно равен 0,12–0,17.":
    "In coining presses the rod ratio is usually 0.12–0.17."
  "Шатун отводит колено от оси ползуна так же, как он двигал бы обычный ползун":
    "The rod draws the knee away from the slide axis just as it would move an ordinary slide"
  "Связь кривошипа с коленом в доступном тексте утрачена. Принято, что колено движется по горизонтали и при нулевом угле звенья спрямлены.":
    "The link between the crank and the knee is lost in the available text. The knee is taken to move horizontally, with the links straight at zero angle."
  "подъём ползуна": "lift of the slide"
  "разд. «Чеканочные прессы»": "section “Coining presses”"
  "Полный ход отвечает наибольшему отходу колена, равному двум радиусам кривошипа":
    "The full stroke corresponds to the largest knee travel, twice the crank radius"
  "отход колена": "knee travel"
  "При заданном угле колено отведено на расстояние": "At the given angle the knee is drawn aside by"
  "угол наклона верхнего звена": "tilt of the upper link"
  "Верхнее звено при этом наклонено на угол": "The upper link is then tilted by the angle"
  "Ползуну остаётся пройти путь": "The travel left to the slide is"
  "Рабочий ход чеканочных прессов составляет 1–5 мм, а наибольший наклон звеньев 30–45°.":
    "Coining presses have a working travel of 1–5 mm and a largest link tilt of 30–45°."
  "Для каждого угла вычисляем отход колена": "We compute the knee travel at each angle"
  "По нему находим путь ползуна": "From it we find the slide travel"
  "Отход колена и путь ползуна": "Knee travel and slide travel"
  "Вблизи нижнего положения ползун почти неподвижен, что даёт выдержку под нагрузкой.":
    "Near its lowest position the slide hardly moves, which gives a dwell under load."
  "График пути ползуна": "Graph of the slide travel"
  "коэффициент приведения": "force reduction factor"
  "Силовой расчёт": "Forces"
  "Колено даёт выигрыш в силе. Отношение силы в шатуне к усилию на ползуне с учётом трения в шарнирах равно":
    "The knuckle multiplies force. With friction in its joints, the ratio of the rod force to the slide force is"
  "Пособие даёт этот коэффициент для равных звеньев, и слагаемое трения в нём неразборчиво. Здесь он выведен заново для звеньев любой длины.":
    "The manual gives this factor for equal links, and its friction term is illegible. Here it is derived afresh for links of any length."
  "В шатуне действует сила": "The force in the rod is"
  "Находим приведённое плечо кривошипного механизма с учётом трения":
    "We find the torque arm of the crank mechanism with friction"
  "К главному валу нужно приложить момент": "The main shaft needs the torque"
  "ход колена, равный двум радиусам кривошипа, должен быть меньше длины каждого звена":
    "the knee travel, twice the crank radius, must be less than the length of each link"
  "Механизм чеканочного пресса": "Mechanism of a coining press"
  "разд. «Чеканочные кривошипно-коленные прессы»": "section “Knuckle-joint coining presses”"
  "допускаемое усилие убывает с ростом угла от 0 до 80°":
    "the allowable force falls as the angle goes from 0 to 80°"
  "без поперечной силы допускаемое усилие выше": "without shear the allowable force is higher"
  "без изгиба допускаемое усилие выше": "without bending the allowable force is higher"
  "при допускаемом усилии запас по формуле Гафа и Полларда равен заданному":
    "at the allowable force the Gough–Pollard safety factor equals the given one"
  "в формуле для короткого вала стоит 0,25·u_к + 0,17·d·u_Q":
    "the formula for a short shaft has 0.25·u_t + 0.17·d·u_Q"
  "Эта формула получается из полной при u_и = 0, а в полной стоит множитель 0,5.":
    "This formula follows from the full one with u_b = 0, and the full one has the factor 0.5."
  "0,5·u_к + 0,17·d·u_Q": "0.5·u_t + 0.17·d·u_Q"
  "Для одноколенчатого вала пресса найти усилие на ползуне, допускаемое выносливостью вала, построить его график и проверить, выдерживает ли вал усилие {P_nom} при угле {alpha_nom}.":
    "For the single-throw shaft of a press, find and plot the slide force allowed by its fatigue strength, and check that it carries the force {P_nom} at the angle {alpha_nom}."
  "разд. «Методика расчёта допускаемых усилий по прочности главных валов»":
    "section “Forces allowed by the strength of main shafts”"
  "чугунное литьё": "cast iron"
  "стальное литьё": "cast steel"
  "стальной прокат": "rolled steel"
  "Допускаемое напряжение в долях предела прочности": "Allowable stress as a share of the ultimate strength"
  "разд. «Станины»": "section “Frames”"
  "вылет": "throat depth"
  "длина стойки между столом и головкой": "column length between the table and the head"
  "предел прочности материала станины": "ultimate strength of the frame material"
  "материал станины": "frame material"
  "ширина элементов сечения": "widths of the section's elements"
  "высота элементов сечения": "heights of the section's elements"
  "расстояния от передней грани до центров элементов": "distances from the front face to the element centres"
  "списки размеров разной длины": "lists of sizes of different lengths"
  "линейная эпюра напряжений уравновешивает усилие": "the linear stress distribution balances the force"
  "напряжение и угол раскрытия пропорциональны усилию":
    "the stress and the opening angle are proportional to the force"
  "Без деления на площадь не сходится размерность. Возможно, знаменатель потерян лишь в доступной копии.":
    "Without division by the area the dimensions disagree. The denominator may be lost only in the available copy."
  "Усилие {P_nom} действует на расстоянии {throat} от передней грани стойки открытой станины. Сечение стойки составлено из прямоугольников. Проверить его прочность и найти угол раскрытия станины.":
    "The force {P_nom} acts at the distance {throat} from the front face of the column of an open frame. The column section is made of rectangles. Check its strength and find the angle by which the frame opens."
  "момент инерции сечения головки": "second moment of the head section"
  "момент инерции сечения стола": "second moment of the bed section"
  "модуль упругости материала станины": "elastic modulus of the frame"
  "Сечение стойки": "Column section"
  "Сечение стойки и линия действия усилия": "Column section and the line of the force"
  "площадь элемента": "area of an element"
  "Находим площади элементов сечения": "We find the areas of the section's elements"
  "площадь сечения": "section area"
  "Площадь всего сечения равна их сумме": "The area of the whole section is their sum"
  "координата центра тяжести": "position of the centroid"
  "Центр тяжести сечения удалён от передней грани на расстояние":
    "The distance from the front face to the centroid is"
  "высота сечения": "section depth"
  "Высота сечения равна расстоянию до задней грани": "The depth of the section is the distance to its back face"
  "момент инерции элемента": "second moment of an element"
  "Момент инерции каждого элемента переносим на центральную ось":
    "We transfer the second moment of each element to the centroidal axis"
  "момент инерции сечения": "second moment of the section"
  "Момент инерции сечения равен их сумме": "The second moment of the section is their sum"
  "плечо усилия": "arm of the force"
  "Прочность стойки": "Strength of the column"
  "Стойка растянута внецентренно. Плечо усилия относительно центра тяжести равно":
    "The column is in eccentric tension. The arm of the force about the centroid is"
  "изгибающий момент в стойке": "bending moment in the column"
  "На этом плече усилие создаёт изгибающий момент": "On this arm the force produces the bending moment"
  "напряжение растяжения в стойке": "tensile stress in the column"
  "У передней грани напряжения от изгиба и от растяжения складываются":
    "At the front face the bending and tensile stresses add up"
  "напряжение сжатия в стойке": "compressive stress in the column"
  "У задней грани растяжение уменьшает сжатие от изгиба":
    "At the back face the tension reduces the compression from bending"
  "прочность станины": "strength of the frame"
  "Проверяем большее из двух напряжений": "We check the larger of the two stresses"
  "Прочность станины обеспечена.": "The frame is strong enough."
  "Прочность станины не обеспечена: нужно усилить сечение стойки.":
    "The frame is not strong enough: the column section must be stronger."
  "угол раскрытия станины": "opening angle of the frame"
  "Жёсткость станины": "Stiffness of the frame"
  "Изгиб головки, стола и стойки раскрывает станину и перекашивает штамп на угол":
    "Bending of the head, table and column opens the frame and tilts the die by the angle"
  "Расчёт станины открытого пресса": "Design of an open press frame"
  "разд. «Станины прессов, их конструкции и расчёт»": "section “Press frames, their design and calculation”"
  "сухой": "dry"
  "в масле": "in oil"
  "Коэффициент конструкции предохранителя": "Design factor of the slip clutch"
  "разд. «Защита от перегрузок»": "section “Overload protection”"
  "диаметр среза чашки": "shear diameter of the cup"
  "рабочая нагрузка вспомогательного механизма": "working load of the auxiliary mechanism"
  "пролёт пластины": "span of the plate"
  "ширина пластины": "width of the plate"
  "фрикционный предохранитель": "slip clutch"
  "размеры пластины, штифта и стержня пропорциональны корню из нагрузки":
    "the sizes of the plate, pin and rod are proportional to the square root of the load"
  "при перегрузке на 30 % напряжение в пластине равно пределу прочности":
    "at a 30 % overload the stress in the plate equals the ultimate strength"
  "Рассчитать фрикционный предохранитель приводного вала, срезную чашку в ползуне и три разрушающихся предохранителя для вспомогательного механизма с рабочей нагрузкой {P_link}.":
    "Size a slip clutch for the drive shaft, a shear cup in the slide, and three breaking parts for an auxiliary mechanism with the working load {P_link}."
  "предел прочности при растяжении": "ultimate tensile strength"
  "предел прочности при срезе": "ultimate shear strength"
  "предел прочности при изгибе": "ultimate bending strength"
  "коэффициент конструкции": "design factor"
  "Фрикционный предохранитель": "Slip clutch"
  "Коэффициент конструкции выбираем по условиям трения": "The design factor depends on the friction conditions"
  "расчётный момент": "design torque"
  "Предохранитель не должен проскальзывать при рабочем моменте, поэтому рассчитываем его с запасом 1,2":
    "The clutch must not slip at the working torque, so we design it with a margin of 1.2"
  "давление на дисках": "pressure on the discs"
  "Этот момент передают две поверхности трения, если сжать их давлением":
    "Two friction faces transmit this torque when clamped with the pressure"
  "толщина чашки": "cup thickness"
  "Срезная чашка": "Shear cup"
  "В пособии есть и сокращённая запись этой формулы с множителем 0,5. В доступном тексте она неразборчива и здесь не применяется.":
    "The manual also has a short form of this formula with the factor 0.5. It is illegible in the available text and is not used here."
  "разрушающая нагрузка": "breaking load"
  "Предохранители вспомогательного механизма": "Breaking parts of the auxiliary mechanism"
  "С тем же запасом эти предохранители должны разрушаться при нагрузке":
    "With the same margin, these parts must fail at the load"
  "толщина пластины": "plate thickness"
  "Пластина ломается от изгиба силой, приложенной посередине пролёта, если её толщина равна":
    "The plate breaks in bending under a force at mid-span if its thickness is"
  "диаметр срезного штифта": "diameter of the shear pin"
  "Штифт срезается по одному сечению, если его диаметр равен":
    "The pin fails in single shear if its diameter is"
  "диаметр разрывного стержня": "diameter of the breaking rod"
  "Стержень разрывается, если диаметр его шейки равен":
    "The rod breaks in tension if the diameter of its neck is"
  "Формулы для штифта и стержня в доступном тексте утрачены; они выведены из того же правила 30 %.":
    "The formulas for the pin and the rod are lost in the available text; they are derived from the same 30 % rule."
  "Расчёт предохранителей": "Design of overload protection"
  "разд. «Средства защиты машин от перегрузок»": "section “Protecting machines against overload”"
  "ход ползуна": "stroke"
  "Варианты взяты не из пособия, а подобраны так, чтобы пресс проходил все проверки.":
    "The variants are not taken from the manual but chosen so that the press passes every check."
  "шатун не длиннее кривошипа": "the rod is no longer than the crank"
  "пресс каждого варианта проходит все проверки": "the press of every variant passes every check"
  "первый вариант повторяет расчёт вала, передачи, муфты и графика усилий":
    "the first variant repeats the shaft, gear, clutch and force-graph assignments"
  "первый вариант повторяет расчёт тормоза": "the first variant repeats the brake assignment"
  "первый вариант повторяет расчёт привода": "the first variant repeats the drive assignment"
  "первый вариант повторяет расчёт уравновешивателя": "the first variant repeats the counterbalance assignment"
  "первый вариант повторяет расчёт шатуна": "the first variant repeats the connecting-rod assignment"
  "первый вариант повторяет расчёт станины": "the first variant repeats the frame assignment"
  "Этого проекта и его вариантов в пособии нет: он составлен из расчётов отдельных узлов. Данные, которых нет в варианте, взяты от пресса-прототипа усилием 1 МН, также подобранного для этого задания.":
    "This project and its variants are not in the manual: it is put together from the calculations of the separate units. Data that a variant does not give come from a 1 MN prototype press, which is also chosen for this assignment."
  "Проектирование начинаем с главного вала: от его размеров зависят размеры остальных узлов.":
    "The design starts with the main shaft, since the sizes of the other units depend on it."
  "Размеры главного вала": "Sizes of the main shaft"
  "тип вала": "shaft type"
  "одноколенчатый": "single-throw"
  "двухколенчатый": "two-throw"
  "эксцентриковый тяжёлый": "heavy eccentric"
  "эксцентриковый лёгкий": "light eccentric"
  "шестерне-эксцентриковый": "gear-eccentric"
  "рис. 26": "Fig. 26"
  "расчётный диаметр опорной шейки": "calculated main-journal diameter"
  "Диаметр опорных шеек назначаем по статистике построенных прессов":
    "The main-journal diameter comes from the statistics of existing presses"
  "разд. «Проектирование валов»": "section “Shaft design”"
  "Формула для малых усилий и формулы для лёгкого эксцентрикового вала читаются в доступном тексте неуверенно. Принято прочтение, при котором ветви для малых и больших усилий почти сходятся.":
    "The formula for small forces and those for the light eccentric shaft are hard to read in the available text. The reading adopted makes the branches for small and large forces nearly meet."
  "Принимаем стандартный диаметр": "We adopt a standard diameter"
  "Пособие требует стандартных размеров, а остальные размеры вала задаёт пределами в долях {d_0}. Здесь берётся середина пределов, и результат округляется до 5 мм.":
    "The manual asks for standard sizes, and gives the other sizes of the shaft as ranges in multiples of {d_0}. Here the middle of each range is taken and the result is rounded to 5 mm."
  "Остальные размеры выражаем через {d_0}. Находим диаметр шатунной шейки":
    "The other sizes are multiples of {d_0}. We find the crank-pin diameter"
  "Размеры вала в долях диаметра опорной шейки": "Shaft sizes as multiples of the main-journal diameter"
  "Так же находим длину шатунной шейки": "We find the crank-pin length in the same way"
  "Находим длину опорной шейки": "We find the main-journal length"
  "Находим расстояние между опорными шейками": "We find the distance between the main journals"
  "радиус галтели": "fillet radius"
  "Галтель и щека в долях диаметра опорной шейки": "Fillet and web as multiples of the main-journal diameter"
  "ширина щеки": "web width"
  "Радиус кривошипа у одноколенчатых валов обычно меньше {d_0}, у двухколенчатых составляет 0,3–0,38, а у тяжёлых эксцентриковых 0,27–0,37 этого диаметра.":
    "The crank radius is usually less than {d_0} in single-throw shafts, 0.3–0.38 of that diameter in two-throw shafts and 0.27–0.37 of it in heavy eccentric ones."
  "Эти пределы отнесены к типам валов предположительно: столбцы таблицы в доступном тексте сдвинуты.":
    "These ranges are matched to the shaft types by conjecture: the columns of the table are shifted in the available text."
  "Компоновка пресса": "Layout of the press"
  "Зубчатая передача": "The gear pair"
  "Радиус кривошипа равен половине хода ползуна": "The crank radius is half the stroke"
  "Длину шатуна находим по заданному коэффициенту шатуна": "The rod length follows from the given rod ratio"
  "Муфта, тормоз и маховик стоят на валу шестерни, и передаточное число к главному валу у них общее":
    "The clutch, brake and flywheel sit on the pinion shaft and share one ratio to the main shaft"
  "масштаб подобия": "scale factor"
  "Шатун, ползун, станину и маховик принимаем подобными деталям прототипа, у которого опорная шейка имеет диаметр 140 мм. Масштаб подобия равен":
    "We make the rod, slide, frame and flywheel similar to those of the prototype, whose main journal is 140 mm in diameter. The scale factor is"
  "В этом масштабе радиус малой головки шатуна равен": "At this scale the small-end radius is"
  "Проверяем, выдерживает ли вал выбранных размеров номинальное усилие.":
    "We check that a shaft of these sizes carries the nominal force."
  "Колесо сидит на главном валу и передаёт ему весь крутящий момент.":
    "The wheel sits on the main shaft and gives it the whole torque."
  "Муфта соединяет маховик с валом шестерни на время рабочего хода.":
    "The clutch couples the flywheel to the pinion shaft for the working stroke."
  "После выключения муфты тормоз останавливает ползун в верхнем положении. Вставки в нём те же, что в муфте, но стоят на меньшем радиусе.":
    "Once the clutch is released, the brake stops the slide at the top. It has the same inserts as the clutch, on a smaller radius."
  "Сводим усилия, допускаемые валом, передачей и муфтой, в один график и наносим на него нагрузку при вырубке.":
    "We bring the forces allowed by the shaft, gears and clutch into one graph and add the blanking load."
  "Привод рассчитываем на вырубку одиночными ходами.": "The drive is designed for blanking in single strokes."
  "Уравновешиватель выбирает зазоры в механизме и удерживает ползун при отказе тормоза. Массы подвижных частей пропорциональны кубу масштаба.":
    "The counterbalance takes up the clearances of the mechanism and holds the slide if the brake fails. The moving masses go as the cube of the scale."
  "Станина замыкает усилие штамповки. Её размеры также пересчитываем с прототипа.":
    "The frame closes the stamping force. Its sizes are also scaled from the prototype."
  "Характеристика пресса": "Specification of the press"
  "Собираем основные параметры и размеры спроектированного пресса.":
    "We gather the main parameters and sizes of the designed press."
  "Техническая характеристика пресса": "Technical data of the press"
  "работоспособность пресса": "fitness of the press"
  "Пресс работоспособен, если выполнены проверки всех его узлов":
    "The press is fit for service if all its units pass their checks"
  "Все узлы пресса проходят проверки.": "All the units of the press pass their checks."
  "Проект кривошипного пресса": "Design project of a crank press"
  "усилие вырубки (0, если вырубки нет)": "blanking force (0 with no blanking)"
  "длина опоры малой головки": "bearing length of the small end"
  "ширина гнезда пальца": "width of a pin seat"
  "малая головка": "small end"
  "цилиндрическая": "cylindrical"
  "шаровая": "ball"
  "число болтов": "number of bolts"
  "наружный диаметр резьбы болта": "outer diameter of the bolt"
  "шаг резьбы болта": "bolt pitch"
  "резьба срезает весь болт": "the thread cuts away the whole bolt"
  "без вырубки болты несут только вес и силу инерции":
    "with no blanking the bolts carry only weight and inertia"
  "напряжение обратно пропорционально числу болтов":
    "the stress is inversely proportional to the number of bolts"
  "момент в пальце равен моменту реакции и распределённой нагрузки":
    "the moment in the pin equals that of the reaction and the distributed load"
  "Болты крышки": "Cap bolts"
  "На болтах крышки висят ползун, верхняя часть штампа и весь шатун":
    "The slide, the upper die and the whole rod hang on the cap bolts"
  "разд. «Болты и пальцы шатунов»": "section “Rod bolts and pins”"
  "нагрузка на болты": "load on the bolts"
  "внутренний диаметр резьбы": "root diameter of the thread"
  "Опасное сечение болта проходит по внутреннему диаметру резьбы":
    "The critical section of a bolt is at the root of its thread"
  "напряжение в болтах": "stress in the bolts"
  "С учётом затяжки, которая увеличивает нагрузку на 25 %, напряжение в болтах равно":
    "With tightening, which adds 25 % to the load, the stress in the bolts is"
  "диаметр пальца": "pin diameter"
  "Палец": "Pin"
  "Диаметр пальца равен диаметру малой головки": "The pin has the diameter of the small end"
  "пролёт пальца": "span of the pin"
  "Палец рассматриваем как балку на двух опорах, отстоящих от краёв гнёзд на треть их ширины. Её пролёт равен":
    "We treat the pin as a beam on two supports, each a third of the way into its seat. The span is"
  "Формула пролёта в доступном тексте читается неуверенно.":
    "The formula for the span is hard to read in the available text."
  "Расчётная схема пальца": "Loading of the pin"
  "изгибающий момент в пальце": "bending moment in the pin"
  "Нагрузка распределена по длине головки, и посередине пальца действует момент":
    "The load is spread along the small end, and the moment at the middle of the pin is"
  "напряжение изгиба в пальце": "bending stress in the pin"
  "Он вызывает напряжение изгиба": "It causes the bending stress"
  "напряжение смятия гнёзд": "bearing stress in the seats"
  "Два гнезда пальца работают на смятие": "The two pin seats work in bearing"
  "доля оборота под нагрузкой": "share of a turn under load"
  "Давления в головках": "Pressures in the rod ends"
  "Нагрузка действует кратковременно, поэтому давления умножают на долю оборота, пройденную под нагрузкой":
    "The load is brief, so the pressures are multiplied by the share of a turn made under load"
  "разд. «Давления в головках»": "section “Pressures in the rod ends”"
  "давление в большой головке": "pressure in the big end"
  "В большой головке давление равно": "The pressure in the big end is"
  "давление в малой головке": "pressure in the small end"
  "Находим давление в малой головке": "We find the pressure in the small end"
  "Опорная площадь шаровой головки в доступном тексте читается неуверенно.":
    "The bearing area of a ball end is hard to read in the available text."
  "эквивалентная скорость": "equivalent speed"
  "Для оценки нагрева находим скорость скольжения в большой головке с учётом пауз между ходами":
    "To judge heating we find the sliding speed in the big end, allowing for the pauses between strokes"
  "показатель нагрева": "heating index"
  "Нагрев характеризует произведение давления на эту скорость":
    "Heating is measured by the pressure times this speed"
  "шаг резьбы слишком велик для этого диаметра болта": "the pitch is too large for this bolt diameter"
  "Расчёт болтов, пальца и головок шатуна": "Bolts, pin and ends of the connecting rod"
  "разд. «Расчёт болтов и пальцев шатунов», «Расчёт давлений в опорных головках шатуна»":
    "sections “Rod bolts and pins” and “Pressures in the rod ends”"
  "усилие должно быть положительным": "the force must be positive"
  "при малых усилиях диаметр пропорционален корню из усилия":
    "at small forces the diameter is proportional to the square root of the force"
  "у одноколенчатого вала ветви формулы на границе расходятся менее чем на 6 %":
    "for a single-throw shaft the branches differ by under 6 % where they switch"
  "у двухколенчатого вала ветви формулы на границе расходятся менее чем на 6 %":
    "for a two-throw shaft the branches differ by under 6 % where they switch"
  "разд. «Порядок проектирования главных валов»": "section “Design procedure for main shafts”"
  "уголок": "angle"
  "двутавр": "I-beam"
  "швеллер": "channel"
  "Коэффициент формы сечения при кручении": "Shape factor of a section in torsion"
  "разд. «Ножевая балка»": "section “Blade beam”"
  "толщина листа": "sheet thickness"
  "предел прочности листа": "ultimate strength of the sheet"
  "относительное удлинение металла": "elongation of the metal"
  "угол наклона ножа": "rake angle of the blade"
  "коэффициент затупления ножей": "blade bluntness factor"
  "пролёт балки": "span of the beam"
  "форма сечения балки": "shape of the beam section"
  "ординаты центров элементов": "y coordinates of the element centres"
  "абсциссы центров элементов": "x coordinates of the element centres"
  "нож без наклона": "a blade with no rake"
  "главные моменты являются собственными значениями тензора инерции":
    "the principal moments are the eigenvalues of the inertia tensor"
  "усилие резки убывает с ростом угла наклона ножа": "the cutting force falls as the rake grows"
  "удвоение толщины, зазора и расстояния до прижима учетверяет усилие":
    "doubling the thickness, the gap and the clamp distance quadruples the force"
  "зазор между ножами": "gap between the blades"
  "расстояние от линии реза до прижима": "distance from the cut line to the clamp"
  "разд. «Ножницы»": "section “Shears”"
  "усилие резки получается в МН при напряжении в МПа и толщине в мм":
    "the cutting force comes out in MN for a stress in MPa and a thickness in mm"
  "Произведение МПа·мм² есть ньютон.": "The product MPa·mm² is a newton."
  "в ньютонах": "in newtons"
  "в формуле I_y0 перед I_xy·sin 2ψ стоит минус": "the formula for I_y0 has a minus before I_xy·sin 2ψ"
  "Сумма главных моментов инерции должна равняться I_x + I_y.":
    "The principal second moments must add up to I_x + I_y."
  "плюс": "plus"
  "коэффициент изгиба отрезаемой полосы": "bending factor of the offcut"
  "плечо усилия относительно центра изгиба": "arm of the force about the shear centre"
  "относительный зазор": "relative gap"
  "Усилие резки": "Cutting force"
  "Боковой зазор между ножами относим к толщине листа":
    "We relate the gap between the blades to the sheet thickness"
  "коэффициент прижима": "clamp factor"
  "Так же учитываем положение прижима": "The position of the clamp enters in the same way"
  "добавка от изгиба в зазоре": "addition for bending in the gap"
  "Предел прочности подставлен в МПа, как указано в пособии. Множитель 10, вероятно, относится к кгс/мм²; тогда усилие было бы заметно меньше.":
    "The ultimate strength is taken in MPa, as the manual says. The factor 10 probably belongs to kgf/mm², which would give a markedly smaller force."
  "усилие резки": "cutting force"
  "По формуле Носаля усилие складывается из собственно резки, изгиба в зазоре и отгиба полосы":
    "By Nosal's formula the force is made up of the cut itself, bending in the gap and bending of the offcut"
  "распорное усилие": "side thrust"
  "Кроме того, лист отжимает нож в сторону распорным усилием":
    "The sheet also pushes the blade aside with the thrust"
  "Сечение балки": "Beam section"
  "Сечение ножевой балки; усилие резки действует вдоль оси y, распорное вдоль оси x":
    "Section of the blade beam; the cutting force acts along y and the side thrust along x"
  "абсцисса центра тяжести": "x coordinate of the centroid"
  "Находим абсциссу центра тяжести сечения": "We find the x coordinate of the centroid"
  "ордината центра тяжести": "y coordinate of the centroid"
  "Так же находим его ординату": "We find its y coordinate in the same way"
  "смещение по x": "offset along x"
  "Центры элементов смещены от центра тяжести по оси x на расстояния":
    "Along x, the element centres are offset from the centroid by"
  "смещение по y": "offset along y"
  "По оси y они смещены на расстояния": "Along y they are offset by"
  "момент инерции относительно оси x": "second moment about the x axis"
  "Момент инерции относительно горизонтальной центральной оси равен":
    "The second moment about the horizontal centroidal axis is"
  "момент инерции относительно оси y": "second moment about the y axis"
  "Относительно вертикальной центральной оси он равен": "About the vertical centroidal axis it is"
  "центробежный момент инерции": "product of inertia"
  "У несимметричного сечения есть и центробежный момент инерции":
    "An unsymmetrical section also has a product of inertia"
  "угол главных осей": "angle of the principal axes"
  "Находим угол поворота главных осей": "We find the angle of the principal axes"
  "главный момент инерции относительно оси x₀": "principal second moment about x₀"
  "Первый главный момент инерции равен": "The first principal second moment is"
  "главный момент инерции относительно оси y₀": "principal second moment about y₀"
  "Второй главный момент инерции равен": "The other principal second moment is"
  "расстояние до оси y₀": "distance to the y₀ axis"
  "У каждого элемента находим вершину, наиболее удалённую от главной оси y₀":
    "In each element we find the corner farthest from the principal axis y₀"
  "расстояние до оси x₀": "distance to the x₀ axis"
  "То же делаем для главной оси x₀": "We do the same for the principal axis x₀"
  "наибольшее расстояние до оси y₀": "largest distance to the y₀ axis"
  "Крайнее волокно сечения удалено от оси y₀ на расстояние":
    "The distance from the y₀ axis to the outer fibre is"
  "наибольшее расстояние до оси x₀": "largest distance to the x₀ axis"
  "От оси x₀ крайнее волокно удалено на расстояние": "The distance from the x₀ axis to the outer fibre is"
  "сила вдоль оси y₀": "force along y₀"
  "Напряжения в балке": "Stresses in the beam"
  "Проецируем обе силы на главную ось y₀": "We project both forces on the principal axis y₀"
  "сила вдоль оси x₀": "force along x₀"
  "Затем проецируем их на главную ось x₀": "We then project them on the principal axis x₀"
  "напряжение от вертикального изгиба": "stress from vertical bending"
  "Опаснее всего рез посередине пролёта. Сила {P_0} вызывает там напряжение изгиба":
    "The worst cut is at mid-span. There the force {P_0} causes the bending stress"
  "напряжение от бокового изгиба": "stress from lateral bending"
  "Сила {T_0} изгибает балку в другой главной плоскости":
    "The force {T_0} bends the beam in the other principal plane"
  "Усилие резки не проходит через центр изгиба и скручивает балку. Каждый её конец воспринимает момент":
    "The cutting force misses the shear centre and twists the beam. Each end takes the torque"
  "Формулы крутящего момента в пособии нет; принято, что концы балки делят его поровну.":
    "The manual has no formula for the torque; the ends of the beam are taken to share it equally."
  "толщина элемента": "thickness of an element"
  "При кручении элементы рассматриваем как тонкие полосы. Толщиной служит меньшая сторона":
    "In torsion we treat the elements as thin strips. The shorter side is the thickness"
  "длина элемента": "length of an element"
  "Большая сторона служит длиной полосы": "The longer side is the length of the strip"
  "коэффициент формы": "shape factor"
  "Соединение полос в один профиль учитываем коэффициентом":
    "The joining of the strips into one profile enters through the factor"
  "Наибольшее напряжение кручения возникает в самой толстой полосе":
    "The torsional stress peaks in the thickest strip"
  "Расчёт ножевой балки кривошипных ножниц": "Blade beam of crank shears"
  "разд. «Ножницы кривошипные», «Расчёт ножевой балки кривошипных ножниц»":
    "sections “Crank shears” and “Blade beam of crank shears”"
  "бронза": "bronze"
  "текстолит": "fabric laminate"
  "Допускаемое давление на направляющие": "Allowable pressure on the guides"
  "разд. «Расчёт ползунов»": "section “Slides”"
  "обычные": "plain"
  "Допускаемое приведённое давление от момента": "Allowable reduced pressure from the moment"
  "опора шатуна в ползуне": "seat of the rod in the slide"
  "головка": "rod end"
  "палец": "pin"
  "длина направляющих": "length of the guides"
  "ширина направляющих": "width of the guides"
  "расстояние от верха направляющих до центра шарнира":
    "distance from the top of the guides to the joint centre"
  "расстояние между направляющими": "distance between the guides"
  "направляющие": "guides"
  "материал направляющих": "guide material"
  "давление и напряжение изгиба пропорциональны усилию":
    "the pressure and the bending stress are proportional to the force"
  "перекос обратно пропорционален длине направляющих": "the skew is inversely proportional to the guide length"
  "палец и головка дают почти одинаковый момент": "a pin and a rod end give nearly the same moment"
  "Для ползуна однокривошипного пресса усилием {P_nom} найти перекос, проверить давление на направляющие при угле {alpha_nom}, определить напряжения в теле ползуна и его сжатие.":
    "For the slide of a single-crank press of force {P_nom}, find the skew, check the guide pressure at the angle {alpha_nom}, and find the stresses in the slide and its shortening."
  "суммарный зазор в направляющих": "total clearance in the guides"
  "площадь сечения ползуна": "section area of the slide"
  "момент сопротивления сечения": "section modulus"
  "статический момент части сечения": "first moment of part of the section"
  "ширина сечения": "section width"
  "высота сжатой части ползуна": "height of the compressed part of the slide"
  "модуль упругости материала ползуна": "elastic modulus of the slide"
  "Перекос ползуна": "Skew of the slide"
  "шатун": "rod"
  "Ползун в направляющих": "The slide in its guides"
  "относительная длина направляющих": "relative guide length"
  "Качество направления ползуна характеризует отношение длины направляющих к расстоянию между ними":
    "How well the slide is guided depends on the guide length over the distance between the guides"
  "Обычно это отношение равно 1,4–2,5 у однокривошипных прессов, 0,4–0,5 у двухкривошипных и 2,5–3 у КГШП.":
    "This ratio is usually 1.4–2.5 in single-crank presses, 0.4–0.5 in two-crank ones and 2.5–3 in hot-forging presses."
  "перекос ползуна": "skew of the slide"
  "Зазор в направляющих позволяет ползуну перекоситься на величину":
    "The clearance in the guides lets the slide skew by"
  "Давление на направляющие": "Pressure on the guides"
  "При номинальном угле шатун наклонён к оси ползуна на угол":
    "At the nominal angle the rod makes with the slide axis the angle"
  "наклон силы": "tilt of the force"
  "Полный наклон силы, действующей по шатуну, равен": "The total tilt of the force along the rod is"
  "сила на направляющих": "force on the guides"
  "Из равновесия ползуна находим силу, прижимающую его к направляющим":
    "The equilibrium of the slide gives the force that presses it against the guides"
  "смещение точки контакта": "offset of the contact point"
  "Шатун давит на ползун в точке C, смещённой от оси ползуна":
    "The rod bears on the slide at a point C that lies off the slide axis"
  "высота точки контакта": "height of the contact point"
  "По высоте эта точка отстоит от центра шарнира на расстояние":
    "Vertically, the distance from the joint centre to this point is"
  "момент на направляющих": "moment on the guides"
  "Перенося силы в центр направляющих, получаем момент, который опрокидывает ползун":
    "Moving the forces to the centre of the guides gives the moment that tilts the slide"
  "Формула момента в доступном тексте повреждена; она восстановлена из уравнения моментов.":
    "The formula for the moment is damaged in the available text; it is restored from the balance of moments."
  "давление от силы": "pressure from the force"
  "Сила распределяется по направляющим равномерно": "The force spreads evenly over the guides"
  "давление от момента": "pressure from the moment"
  "Давление от момента меняется по линейному закону и на концах направляющих равно":
    "The pressure from the moment varies linearly, and at the ends of the guides it is"
  "наибольшее давление": "largest pressure"
  "На одном из концов эти давления складываются": "At one end these pressures add up"
  "Допускаемое давление выбираем по материалу направляющих":
    "The allowable pressure depends on the guide material"
  "давление на направляющие": "pressure on the guides"
  "Проверяем наибольшее давление": "We check the largest pressure"
  "Давление на направляющие допустимо.": "The guide pressure is acceptable."
  "Давление на направляющие недопустимо: нужно увеличить их площадь.":
    "The guide pressure is too high: the guide area must be larger."
  "допускаемое приведённое давление": "allowable reduced pressure"
  "Давление от момента ограничивают отдельно, в зависимости от конструкции направляющих":
    "The pressure from the moment has its own limit, which depends on the design of the guides"
  "Этот предел дан в пособии для бронзы; здесь он применяется для любого материала.":
    "The manual gives this limit for bronze; here it is used for every material."
  "Сравниваем с этим пределом давление от момента, отнесённое к {n_guide}":
    "We compare with this limit the pressure from the moment, divided by {n_guide}"
  "Давление от момента допустимо.": "The pressure from the moment is acceptable."
  "Давление от момента недопустимо: нужны более длинные или дополнительные направляющие.":
    "The pressure from the moment is too high: longer or additional guides are needed."
  "Прочность и жёсткость ползуна": "Strength and stiffness of the slide"
  "Нагрузку от штампа считаем распределённой по двум третям ширины ползуна. Она изгибает ползун с напряжением":
    "We spread the die load over two thirds of the slide's width. It bends the slide with the stress"
  "Под шатуном ползун сжат с напряжением": "Under the rod the slide is compressed with the stress"
  "касательное напряжение": "shear stress"
  "Поперечная сила равна половине усилия. По формуле Журавского она даёт касательное напряжение":
    "The shear force is half the press force. By Zhuravsky's formula it gives the shear stress"
  "сжатие ползуна": "shortening of the slide"
  "По закону Гука ползун укорачивается на величину": "By Hooke's law the slide shortens by"
  "Расчёт ползуна и его направляющих": "Design of the slide and its guides"
  "эксцентриситет вала": "eccentricity of the shaft"
  "угол поворота втулки": "angle of the bush"
  "ход больше наибольшего": "the stroke is above the largest"
  "требуемый ход": "required stroke"
  "ход меньше наименьшего": "the stroke is below the smallest"
  "без поворота втулки ход наибольший": "with the bush unturned the stroke is largest"
  "при повороте на 180° ход наименьший": "with the bush turned by 180° the stroke is smallest"
  "найденный угол даёт требуемый ход": "the angle found gives the required stroke"
  "Ход ползуна меняют поворотом эксцентриковой втулки на эксцентрике вала. Найти пределы регулировки, ход при повороте втулки на угол {theta} и угол, при котором ход равен {stroke_req}.":
    "The stroke is changed by turning an eccentric bush on the eccentric of the shaft. Find the limits of adjustment, the stroke with the bush turned by {theta}, and the angle at which the stroke is {stroke_req}."
  "эксцентриситет втулки": "eccentricity of the bush"
  "Сложение эксцентриситетов вала и втулки (без масштаба)":
    "Adding the eccentricities of the shaft and the bush (not to scale)"
  "наибольший ход": "largest stroke"
  "Ход равен двум радиусам кривошипа. Он достигает наибольшего значения, когда эксцентриситеты направлены в одну сторону":
    "The stroke is twice the crank radius. It is largest when the eccentricities point the same way"
  "разд. «Регулировка хода»": "section “Stroke adjustment”"
  "наименьший ход": "smallest stroke"
  "Наименьший ход получается, когда они направлены противоположно":
    "It is smallest when they point opposite ways"
  "В промежуточном положении радиус кривошипа находим по теореме косинусов":
    "In between, the cosine rule gives the crank radius"
  "ход при заданном угле": "stroke at the given angle"
  "Этому радиусу отвечает ход": "This radius gives the stroke"
  "угол для требуемого хода": "angle for the required stroke"
  "Решая то же уравнение относительно угла, находим, на сколько повернуть втулку для требуемого хода":
    "Solving the same equation for the angle shows how far to turn the bush for the required stroke"
  "Ход ползуна в зависимости от угла поворота втулки": "Stroke against the angle of the bush"
  "требуемый ход лежит вне пределов регулировки": "the required stroke lies outside the range of adjustment"
  "Регулировка хода ползуна": "Adjustment of the stroke"
  "разд. «Регулировка хода ползуна и величины штампового пространства»":
    "section “Adjustment of the stroke and the die space”"
  "однокривошипный": "single-crank"
  "двух- или четырёхкривошипный": "two- or four-crank"
  "чеканочный": "coining"
  "Коэффициент диаметра стяжных шпилек": "Diameter factor of tie rods"
  "разд. «Закрытые станины»": "section “Closed frames”"
  "тип пресса": "press type"
  "коэффициент затяжки": "preload factor"
  "высота траверсы": "height of the crown"
  "высота стола": "height of the bed"
  "площади сечений участков одной стойки": "section areas of the segments of one upright"
  "напряжение в шпильках не зависит от номинального усилия":
    "the tie-rod stress does not depend on the nominal force"
  "угол поворота гайки пропорционален коэффициенту затяжки":
    "the nut angle is proportional to the preload factor"
  "приведённая площадь лежит между наименьшей и наибольшей":
    "the reduced area lies between the smallest and the largest"
  "d = 0,21·√P_н, усилие в МН, диаметр в см": "d = 0.21·√P_nom, force in MN, diameter in cm"
  "Для пресса усилием 1 МН напечатанные единицы дают шпильки диаметром 2,1 мм. Килоньютоны дают 66 мм и напряжение 72 МПа от номинального усилия.":
    "For a 1 MN press the printed units give tie rods of 2.1 mm. Kilonewtons give 66 mm, and a stress of 72 MPa under the nominal force."
  "усилие в кН, диаметр в см": "force in kN, diameter in cm"
  "напряжение в стойках P_зат/F_ст.min": "stress in the uprights P_pre/F_min"
  "Усилие затяжки несут две стойки, как и в формуле их укорочения. Возможно, двойка потеряна лишь в доступной копии.":
    "Two uprights carry the preload, as in the formula for their shortening. The 2 may be lost only in the available copy."
  "P_зат/(2·F_ст.min)": "P_pre/(2·F_min)"
  "число шпилек": "number of tie rods"
  "шаг резьбы шпилек": "thread pitch of the tie rods"
  "высота гайки": "height of a nut"
  "длины участков стойки": "lengths of the segments of an upright"
  "площадь сечения траверсы": "section area of the crown"
  "площадь сечения стола": "section area of the bed"
  "модуль упругости материала шпилек": "elastic modulus of the tie rods"
  "коэффициент диаметра": "diameter factor"
  "Шпильки и усилие затяжки": "Tie rods and preload"
  "Коэффициент для диаметра шпилек выбираем по типу пресса":
    "The factor for the tie-rod diameter depends on the press type"
  "Диаметр шпильки в проточке назначаем по номинальному усилию":
    "The diameter at the relief of a tie rod follows from the nominal force"
  "В пособии усилие в этой формуле указано в меганьютонах, что даёт шпильки толщиной в несколько миллиметров. Здесь оно взято в килоньютонах.":
    "The manual states the force in this formula in meganewtons, which gives rods a few millimetres thick. Here it is taken in kilonewtons."
  "усилие затяжки": "preload"
  "Чтобы стыки не раскрывались под нагрузкой, усилие затяжки берём больше номинального":
    "So that the joints do not open under load, the preload exceeds the nominal force"
  "Оно растягивает шпильки с напряжением": "It stretches the tie rods with the stress"
  "напряжение в стойках": "stress in the uprights"
  "Две стойки сжаты тем же усилием. В самом слабом их сечении напряжение равно":
    "The same force compresses the two uprights. The stress in their weakest section is"
  "высота стойки": "height of an upright"
  "Угол поворота гайки": "Turning angle of a nut"
  "Высота стойки складывается из длин её участков": "The height of an upright is the sum of its segments"
  "приведённая площадь стойки": "reduced area of an upright"
  "Ступенчатую стойку заменяем стойкой постоянного сечения с той же жёсткостью":
    "We replace the stepped upright by a uniform one of the same stiffness"
  "расчётная длина шпильки": "design length of a tie rod"
  "Шпилька проходит через стол, стойку, траверсу и гайку":
    "A tie rod passes through the bed, an upright, the crown and the nut"
  "удлинение шпильки": "elongation of a tie rod"
  "При затяжке она удлиняется на величину": "Under the preload it lengthens by"
  "укорочение станины": "shortening of the frame"
  "Стойки, траверса и стол при этом укорачиваются": "Meanwhile the uprights, crown and bed shorten"
  "За один оборот гайка проходит шаг резьбы. Чтобы выбрать обе деформации, её нужно повернуть на угол":
    "In one turn the nut advances by the pitch. To take up both deformations it must be turned by"
  "Затяжка разъёмной станины": "Preloading a tie-rod frame"
  "разд. «Расчёт закрытых станин»": "section “Calculation of closed frames”"
  "коэффициент приведения момента": "torque reduction factor"
  "Номинальный момент приводим к валу колеса": "We refer the nominal torque to the shaft of the wheel"
  "передача": "gear drive"
  "Нижнее звено наклонено на угол": "The lower link is inclined at the angle"
  "угол наклона нижнего звена": "inclination of the lower link"
  "Когда колено отведено на расстояние {h}, звенья наклоняются и поднимают ползун на высоту":
    "When the knee is drawn aside by {h}, the links tilt and raise the slide by"
  "угол кривошипа от мёртвого положения": "crank angle from dead centre"
  "Шатун чеканочного пресса спрямляет колено из двух звеньев, и ползун развивает усилие {P_nom}. Считать, что колено движется по горизонтали и при {alpha} = 0 звенья спрямлены. Найти ход ползуна, а при заданном угле {alpha} его путь, силу в шатуне и крутящий момент. Построить график пути.":
    "The rod of a coining press straightens a two-link knuckle, and the slide exerts the force {P_nom}. Take the knee to move horizontally and the links to be straight at {alpha} = 0. Find the stroke of the slide and, at the given angle {alpha}, its travel, the force in the rod and the torque. Plot the travel."
  "Шатунная шейка не помещается между опорными; проверьте размеры {l_A} и {l_k}.":
    "The crank pin does not fit between the main journals; check {l_A} and {l_k}."
  "Для каждого угла вычисляем идеальное плечо": "We compute the ideal arm for each angle"
  "Прибавляем к нему плечо трения": "We add the friction arm to it"
  "С этим плечом шейка допускает усилие на ползуне": "With this arm the journal allows a slide force of"
  "С этим плечом шатунная шейка допускает усилие на ползуне":
    "With this arm the crank pin allows a slide force of"
  "Чтобы перенести нагрузку на график усилий, находим для каждого угла путь ползуна":
    "To carry the load over to the force graph, we find the travel of the slide for each angle"
  "Выражаем его в долях хода": "We express it as a share of the stroke"
  "Для этих углов по тем же формулам вычисляем усилия по валу, передаче и муфте и берём наименьшее":
    "For these angles the same formulas give the forces allowed by the shaft, gears and clutch, and we take the least"
  "доля усилия на шатун": "share of the force on one rod"
  "Допускаемое напряжение составляет долю предела прочности; берём наименьшую из рекомендуемых":
    "The allowable stress is a share of the ultimate strength; we take the least that is recommended"
  "доля предела прочности": "share of the ultimate strength"
  "Для стального литья эта доля может доходить до 0,2, а для проката до 0,3.":
    "This share may reach 0.2 for cast steel and 0.3 for rolled steel."
  "Допускаемое напряжение равно": "The allowable stress is"
  "По номинальному усилию {P_nom} назначить диаметр опорных шеек и остальные размеры главного вала. Из рекомендуемых пределов брать середину; диаметры и длины округлять до 5 мм.":
    "From the nominal force {P_nom}, choose the diameter of the main journals and the other sizes of the main shaft. Take the middle of each recommended range, and round diameters and lengths to 5 mm."
  "Назначаем ширину щеки колена": "We choose the width of the crank web"
  "Вращение главного вала считаем равномерным и находим его угловую скорость":
    "We take the main shaft to turn uniformly and find its angular speed"
  "Пресс использует только часть своих ходов. С учётом этого находим время между включениями":
    "The press uses only some of its strokes. Allowing for this, we find the time between engagements"
  "Находим силу инерции в нижнем положении ползуна, где она максимальна":
    "We find the inertia force at the lowest position of the slide, where it is greatest"
  "Аналогичный коэффициент находим для кручения": "We find the like factor for torsion"
  "Находим время от одного рабочего хода до следующего": "We find the time from one working stroke to the next"
  "Находим расход энергии на подачу с приводом от главного вала":
    "We find the energy taken by a feed driven from the main shaft"
  "Работа операции складывается из затрат на рабочий ход и на включение муфты":
    "The work of the operation is the sum of that for the working stroke and that for engaging the clutch"
  "Потери на трение при холостом ходе оцениваем по опытной зависимости":
    "We estimate the friction losses of the idle stroke from an empirical relation"
  "потери на трение при холостом ходе": "friction losses of the idle stroke"
  "Находим, на какую долю увеличивает усилие изгиб металла в зазоре между ножами":
    "We find the share that bending of the metal in the gap between the blades adds to the force"
  "При включении муфта буксует и нагревается. Находим общую площадь поверхностей трения, на которых выделяется тепло":
    "The clutch slips and heats up as it engages. We find the total area of the rubbing faces, where the heat arises"
  "Допускаемый показатель износа берём по нижней границе рекомендуемого интервала":
    "We take the allowable wear index at the lower end of the recommended range"
  "Для вставок допускают 0,7–0,8, а для дисков 0,4–0,5 МДж/(м²·мин).":
    "The range is 0.7–0.8 MJ/(m²·min) for inserts and 0.4–0.5 for discs."
  "Для вставок допускают 0,6–0,7, а для дисков 0,22–0,3 МДж/(м²·мин).":
    "The range is 0.6–0.7 MJ/(m²·min) for inserts and 0.22–0.3 for discs."
  "Чтобы выбрать допускаемое давление, находим частоту вращения вала тормоза":
    "To choose the allowable pressure, we find the speed of the brake shaft"
  "Допускаемое давление берём по верхней границе рекомендуемого интервала":
    "We take the allowable pressure at the upper end of the recommended range"
  "До 180 об/мин допускают 1–1,2 МПа для вставок и 0,4–0,5 МПа для дисков, а при большей частоте соответственно 0,4–0,8 и 0,1–0,2 МПа.":
    "Up to 180 rpm the range is 1–1.2 MPa for inserts and 0.4–0.5 MPa for discs; at higher speeds it is 0.4–0.8 and 0.1–0.2 MPa."
  "Сравниваем его с наименьшим допустимым": "We compare it with the least that is allowed"
  "Сначала оцениваем диаметр только по кручению, с пониженным допускаемым напряжением":
    "First we estimate the diameter from torsion alone, with a reduced allowable stress"
  "Вал рассматриваем как балку на двух опорах; положительные реакции направлены навстречу положительным силам. В вертикальной плоскости реакцию правой опоры находим из уравнения моментов":
    "We treat the shaft as a beam on two supports; positive reactions oppose positive forces. In the vertical plane the moment equation gives the reaction of the right support"
  "Изгибающий момент в сечении {x} создают силы, лежащие левее него. В вертикальной плоскости он равен":
    "The bending moment at the section {x} comes from the forces to its left. In the vertical plane it is"
  "Требуемый запас зависит от типа машины; берём наименьший из рекомендуемых":
    "The required safety factor depends on the type of machine; we take the least that is recommended"
  "Приводной вал передаёт момент {M_torque} и нагружен силами в двух плоскостях; стрелки на схеме показывают их положительное направление. Построить эпюры моментов и проверить вал на статическую прочность и на выносливость.":
    "A drive shaft transmits the torque {M_torque} and carries forces in two planes; the arrows in the scheme show their positive direction. Draw the moment diagrams and check the shaft for static strength and for fatigue."
  "При сколе металла шатун растягивается силой, равной 0,3 усилия вырубки. Болты рассчитываем на большую из двух нагрузок":
    "When the metal breaks through, the rod is stretched by 0.3 of the blanking force. We design the bolts for the larger of the two loads"
  "Чтобы предохранитель не ломался от усталости, его рассчитывают на нагрузку на 30 % выше рабочей. Из условия среза по цилиндрической поверхности находим толщину чашки":
    "So that it does not fail by fatigue, the device is designed for a load 30 % above the working one. Shear over a cylindrical surface gives the thickness of the cup"
  "Для расчёта трения нужен радиус опорной шейки": "The friction depends on the radius of the main journal"
  "Так же находим радиус шатунной шейки": "We find the radius of the crank pin in the same way"
  "основные и дополнительные": "main and additional"
  "Находим плечо кручения при номинальном угле": "We find the torsion arm at the nominal angle"
  "Силовые факторы относим к единице усилия на ползуне. Каждая опора несёт половину усилия; по её реакции находим плечо изгиба":
    "We refer the internal forces to a unit force on the slide. Each support carries half the force, and its reaction gives the bending arm"
  "Треугольник сил на ползуне (без масштаба); N — реакция направляющих":
    "Triangle of the forces on the slide (not to scale); N is the reaction of the guides"
  "упорная": "buttress"
  "модулей": "of modules"
  "Ряд записан моделью по памяти; сверьте его со стандартом.":
    "The series is model-derived, from memory; check it against the standard."
  "диаметров цилиндров": "of cylinder bores"
  "мощностей двигателей": "of motor ratings"
  "чисел вставок": "of insert counts"
  "чётных чисел": "of even numbers"
  "Метрические резьбы болтов": "Metric bolt threads"
  "Таблица записана моделью по памяти; сверьте её со стандартом.":
    "The table is model-derived, from memory; check it against the standard."
  "Резьбы регулировочных винтов: метрические M и упорные S":
    "Threads of adjusting screws: metric M and buttress S"
  "Подшипники роликовые сферические двухрядные": "Double-row spherical roller bearings"
  "подшипник": "bearing"
  "Кинематическая схема пресса (без масштаба)": "Kinematic scheme of the press (not to scale)"
  "маховик": "flywheel"
  "ремень": "belt"
  "тормоз": "brake"
  "ползун": "slide"
  "Находим наклон шатуна к оси ползуна при заданном положении кривошипа":
    "We find the slope of the rod to the slide’s axis at the given position of the crank"
  "Путь ползуна отсчитываем вверх от нижнего положения и находим разложением в ряд":
    "The travel of the slide is counted up from its lowest position and found by a series expansion"
  "Момент на главном валу равен усилию на ползуне, умноженному на приведённое плечо. Сначала находим это плечо без трения":
    "The torque on the main shaft is the slide force times the reduced arm. We first find this arm with no friction"
  "Находим путь, который ползуну остаётся пройти до нижнего положения":
    "We find the travel left to the lowest position"
  "Полный ход дезаксиального механизма в пособии не выведен.":
    "The manual does not derive the full stroke of an offset mechanism."
  "Путь, скорость и ускорение находите по приближённым формулам пособия. Положительными считайте скорость и ускорение, направленные к штампу.":
    "Find the travel, velocity and acceleration from the manual’s approximate formulas. A velocity or an acceleration towards the die is positive."
  "Контрольные вопросы": "Review questions"
  "Из каких узлов состоит кривошипный пресс и для чего служит каждый?":
    "What units does a crank press consist of, and what is each for?"
  "Какими основными параметрами характеризуют пресс?": "Which main parameters describe a press?"
  "Как коэффициент шатуна и дезаксиал меняют графики пути, скорости и ускорения?":
    "How do the rod ratio and the offset change the graphs of travel, velocity and acceleration?"
  "Вариантов в пособии нет; эти данные составлены для задания. Один номер варианта во всех заданиях отвечает одному прессу из проекта пресса; его размеры здесь округлены.":
    "The manual has no variants; these data are the project’s own. One variant number is one press in every assignment, that of the press design; its sizes are rounded here."
  "Угол заклинивания находим без учёта дезаксиала": "The jamming angle is found with no offset"
  "Чем силы в реальном механизме отличаются от сил в идеальном и как строят круги трения?":
    "How do the forces in a real mechanism differ from those in an ideal one, and how are friction circles drawn?"
  "Из каких частей складывается приведённое плечо и какая из них не зависит от угла?":
    "What parts make up the reduced arm, and which of them does not depend on the angle?"
  "Когда пресс заклинивает и как его расклинить?": "When does a press jam, and how is it freed?"
  "При передаче усилия через головку": "With the load passing through the rod end"
  "При передаче усилия через палец": "With the load passing through the pin"
  "Оба давления обратно пропорциональны ширине направляющих, поэтому увеличиваем её":
    "Both pressures are inversely proportional to the width of the guides, so we increase it"
  "увеличенная ширина направляющих": "increased width of the guides"
  "принятая ширина направляющих": "accepted width of the guides"
  "Давления на направляющие допустимы; их ширину оставляем прежней.":
    "The pressures on the guides are acceptable; their width stays as it is."
  "Заданные направляющие узки; давления допустимы при ширине {a_final=}.":
    "The given guides are too narrow; the pressures are acceptable at a width of {a_final=}."
  "Предел давления от момента {p_tilt_allow}, данный для бронзы, принимайте для направляющих из любого материала.":
    "Take the limit {p_tilt_allow} on the pressure from the moment, given for bronze, for guides of any material."
  "Если давления на направляющие недопустимы, увеличьте их ширину до ближайшего подходящего размера {a_final} из ряда Ra40; иначе оставьте заданную.":
    "If the pressures on the guides are too high, increase their width to the nearest size {a_final} of the Ra40 series that will do; otherwise keep the given one."
  "Какие бывают ползуны и из чего делают их и их направляющие?":
    "What kinds of slide are there, and what are they and their guides made of?"
  "От чего зависит перекос ползуна и как его уменьшить?":
    "What does the skew of the slide depend on, and how is it reduced?"
  "Почему давление на направляющие распределено неравномерно?": "Why is the pressure on the guides uneven?"
  "Найти размеры цилиндров пневматического уравновешивателя, который удерживает ползун со штампом, принять стандартный диаметр цилиндра и найти объём ресивера. Найти также усилие пружины для пружинного исполнения.":
    "Size the cylinders of the pneumatic counterbalance that holds the slide with its die, take a standard bore and find the volume of the receiver. Also find the spring force for a spring counterbalance."
  "Пневматический уравновешиватель (без масштаба, показан один цилиндр)":
    "Pneumatic counterbalance (not to scale, one cylinder shown)"
  "ресивер": "receiver"
  "расчётный диаметр цилиндра": "design bore of the cylinder"
  "объём ресивера при расчётном диаметре": "receiver volume at the design bore"
  "Объём ресивера находим для всех цилиндров вместе":
    "The receiver volume is found for all the cylinders together"
  "принятый диаметр цилиндра": "accepted bore"
  "Пособие оставляет диаметр цилиндра неокруглённым.": "The manual leaves the bore unrounded."
  "С ним объём ресивера возрастает до": "With it the receiver volume rises to"
  "принятый объём ресивера": "accepted receiver volume"
  "Чтобы усилие цилиндров осталось прежним, редукционный клапан настраиваем на давление":
    "To keep the force of the cylinders, the reducing valve is set to"
  "давление настройки": "set pressure"
  "Зачем нужен уравновешиватель и на каких прессах он обязателен?":
    "What is a counterbalance for, and on which presses is it required?"
  "Почему ресивер делают во много раз больше цилиндров?":
    "Why is the receiver many times larger than the cylinders?"
  "стандартный цилиндр несёт нагрузку при давлении не выше заданного":
    "the standard cylinder carries the load at no more than the given pressure"
  "Для пресса усилием {P_nom} найти усилие пневматической подушки и размеры её цилиндра, принять стандартный диаметр цилиндра и найти объём ресивера.":
    "For a press of force {P_nom}, find the force of the pneumatic cushion and the sizes of its cylinder, take a standard bore and find the volume of the receiver."
  "Пневматическая подушка (без масштаба, показана одна секция)":
    "Pneumatic cushion (not to scale, one section shown)"
  "Для каких операций нужна подушка и какие бывают подушки?":
    "Which operations need a cushion, and what kinds of cushion are there?"
  "Как увеличить усилие подушки, если размеры стола не позволяют увеличить поршень?":
    "How is the force of a cushion raised when the bed leaves no room for a larger piston?"
  "В пособии этой формулы нет.": "The manual does not have this formula."
  "Как эксцентриковая втулка меняет ход ползуна?": "How does an eccentric bush change the stroke?"
  "Чем регулировка хода отличается от регулировки закрытой высоты и какими механизмами выполняют вторую?":
    "How does stroke adjustment differ from shut-height adjustment, and which mechanisms do the latter?"
  "Проверить шатун пресса усилием {P_nom} на прочность, устойчивость и выносливость при вырубке. Проверить резьбу его регулировочного винта.":
    "Check the connecting rod of a press of force {P_nom} for strength, buckling and fatigue in blanking. Check the thread of its adjusting screw."
  "Коэффициента для упорной резьбы в пособии нет; он найден по её профилю.":
    "The manual has no factor for a buttress thread; it is found from the profile."
  "допускаемое напряжение среза витков": "allowable shear stress of the thread"
  "допускаемое напряжение смятия и изгиба витков": "allowable bearing and bending stress of the thread"
  "Находим расчётное усилие на шатун": "We find the design force on the rod"
  "шатун несёт всё усилие": "the rod carries the whole force"
  "шатун несёт долю усилия": "a rod carries a share of the force"
  "Усилие сжимает стержень шатуна с напряжением": "The force compresses the shank of the rod with the stress"
  "Множитель {b_thread} в доступном тексте неразборчив; он восстановлен по расчётной схеме витка.":
    "The factor {b_thread} is illegible in the available text; it is restored from the model of a turn."
  "Множитель 3 в доступном тексте неразборчив; он восстановлен по расчётной схеме витка.":
    "The factor 3 is illegible in the available text; it is restored from the model of a turn."
  "Сравниваем напряжения в резьбе с допускаемыми":
    "We compare the stresses in the thread with the allowable ones"
  "прочность резьбы": "strength of the thread"
  "Прочность резьбы обеспечена.": "The thread is strong enough."
  "Прочность заданной резьбы не обеспечена.": "The given thread is not strong enough."
  "Берём следующую стандартную резьбу, для которой выполнены все три условия":
    "We take the next standard thread that meets all three conditions"
  "усиленная резьба": "stronger thread"
  "Увеличиваем сечение, сохраняя его форму. Напряжения убывают не медленнее, чем растёт площадь":
    "We enlarge the section and keep its shape. The stresses fall at least as fast as the area grows"
  "увеличенная площадь сечения": "increased area of the section"
  "принятая площадь сечения шатуна": "accepted area of the rod section"
  "принятый диаметр винта": "accepted diameter of the screw"
  "Прочность, устойчивость и выносливость шатуна обеспечены.":
    "The rod is safe in strength, buckling and fatigue."
  "Заданное сечение шатуна мало; принимаем {F_final=}.":
    "The given section of the rod is too small; we take {F_final=}."
  "Заданная резьба слаба; принимаем резьбу {screw_next}.":
    "The given thread is too weak; we take the thread {screw_next}."
  "Заданная резьба слаба, и ни одна из табличных не подходит: нужен шатун без винта.":
    "The given thread is too weak, and none in the table will do: the rod must have no screw."
  "Для упорной резьбы коэффициент толщины витка {b_thread} равен 0,73.":
    "For a buttress thread the thickness factor {b_thread} is 0.73."
  "Требуемый запас выносливости шатуна равен 1,1.": "The rod needs a fatigue safety factor of 1.1."
  "Если шатун не проходит проверок, увеличьте площадь сечения во столько раз, во сколько нарушено худшее из условий, и округлите {F_final} вверх до 5 см².":
    "If it fails a check, increase the area of its section by the factor by which the worst condition is missed, and round {F_final} up to 5 cm²."
  "Если резьба слаба, примите ближайшую подходящую диаметром {d_screw_final} не меньше заданного: метрическую с шагом 6 мм (72, 80, 90, 100, 110 мм) или упорную (120×14, 140×14, 160×16, 180×18, 200×18, 220×20, 250×22, 280×24). Внутренний диаметр метрической резьбы меньше наружного на 1,0825 шага, упорной — на 1,7355 шага.":
    "If the thread is too weak, take the nearest that will do with a diameter {d_screw_final} no less than the given one: metric with a 6 mm pitch (72, 80, 90, 100, 110 mm) or buttress (120×14, 140×14, 160×16, 180×18, 200×18, 220×20, 250×22, 280×24). The root diameter is less than the outer by 1.0825 pitches in a metric thread and by 1.7355 in a buttress one."
  "Какие бывают шатуны и из каких материалов делают их и их винты?":
    "What kinds of rod are there, and what are they and their screws made of?"
  "Почему шатун не только сжат, но и изогнут?": "Why is the rod bent as well as compressed?"
  "Как распределена нагрузка между витками резьбы?": "How is the load shared between the turns of a thread?"
  "Чем расчёт на устойчивость различается в двух плоскостях и почему при вырубке шатун проверяют на выносливость?":
    "How does the buckling check differ between the two planes, and why is the rod checked for fatigue in blanking?"
  "с принятым сечением шатун проходит все проверки": "with the accepted section the rod passes every check"
  "Проверить болты крышки шатуна, его палец с гнёздами и давления в головках. Диаметр пальца равен {d_pin} = 2·{r_B}.":
    "Check the bolts of the rod cap, the pin with its seats, and the pressures in the rod ends. The diameter of the pin is {d_pin} = 2·{r_B}."
  "допускаемое напряжение изгиба пальца": "allowable bending stress of the pin"
  "допускаемое напряжение смятия гнёзд": "allowable bearing stress of the seats"
  "допускаемое давление в головках": "allowable pressure in the rod ends"
  "допускаемый показатель нагрева": "allowable heating index"
  "Подбираем болты большего диаметра": "We choose larger bolts"
  "резьба болтов": "thread of the bolts"
  "Проверяем палец и его гнёзда": "We check the pin and its seats"
  "прочность пальца и гнёзд": "strength of the pin and its seats"
  "Прочность пальца и гнёзд обеспечена.": "The pin and its seats are strong enough."
  "Прочность пальца или гнёзд не обеспечена.": "The pin or its seats are not strong enough."
  "Увеличиваем диаметр пальца": "We increase the diameter of the pin"
  "увеличенный диаметр пальца": "increased diameter of the pin"
  "Для цилиндрической головки": "For a cylindrical end"
  "Для шаровой головки": "For a ball end"
  "Проверяем головки по давлению и по нагреву": "We check the rod ends for pressure and heating"
  "работоспособность головок": "fitness of the rod ends"
  "Давления в головках и их нагрев допустимы.":
    "The pressures in the rod ends and their heating are acceptable."
  "Давление в головках или их нагрев недопустимы.": "The pressure in the rod ends or their heating is too high."
  "Опорные площади головок нужно увеличить в отношении":
    "The bearing areas of the rod ends must grow by the factor"
  "увеличение опорных площадей": "growth of the bearing areas"
  "принятый диаметр болтов": "accepted diameter of the bolts"
  "принятый диаметр пальца": "accepted diameter of the pin"
  "Заданные болты слабы; принимаем болты {bolt_next}.":
    "The given bolts are too weak; we take {bolt_next} bolts."
  "Заданные болты слабы; нужно увеличить их число.": "The given bolts are too weak; there must be more of them."
  "Заданный палец тонок; принимаем {d_pin_final=}.": "The given pin is too thin; we take {d_pin_final=}."
  "Опорные площади головок увеличиваем в отношении {k_heads=}.":
    "We enlarge the bearing areas of the rod ends by {k_heads=}."
  "Если болты слабы, примите ближайший подходящий диаметр {d_bolt_final} из резьб M12×1,75, M16×2, M20×2,5, M24×3, M30×3,5, M36×4, M42×4,5, M48×5, M56×5,5, M64×6. Если слаб палец или его гнёзда, увеличьте диаметр до подходящего размера {d_pin_final} из ряда Ra40. Иначе оставьте заданные размеры.":
    "If the bolts are too weak, take the nearest diameter {d_bolt_final} that will do from the threads M12×1.75, M16×2, M20×2.5, M24×3, M30×3.5, M36×4, M42×4.5, M48×5, M56×5.5, M64×6. If the pin or its seats are too weak, increase the diameter to a size {d_pin_final} of the Ra40 series that will do. Otherwise keep the given sizes."
  "Какие силы растягивают болты крышки шатуна?": "Which forces stretch the bolts of the rod cap?"
  "По какой схеме рассчитывают палец?": "What model is used for the pin?"
  "Как кратковременность нагрузки учитывают в расчёте давлений и нагрева головок?":
    "How is the short duration of the load allowed for in the pressures and the heating of the rod ends?"
  "палец принятого диаметра прочен": "a pin of the accepted diameter is strong enough"
  "Размеры главного вала (без масштаба)": "Sizes of the main shaft (not to scale)"
  "Для шестерне-эксцентрикового вала": "For a gear-eccentric shaft"
  "Для тяжёлого эксцентрикового вала": "For a heavy eccentric shaft"
  "Для шестерне-эксцентрикового вала этот размер задан одним числом":
    "For a gear-eccentric shaft this size is a single figure"
  "Для заданного типа вала берём середину пределов":
    "For the given type of shaft we take the middle of the range"
  "Для одноколенчатого вала этот размер задан одним числом":
    "For a single-throw shaft this size is a single figure"
  "Находим радиус галтелей между шейками": "We find the radius of the fillets between the journals"
  "Для заданного типа вала": "For the given type of shaft"
  "Диаметр {d_0} округлите до ближайшего кратного 5 мм и по нему найдите остальные размеры, округляя так же; половину округляйте вверх.":
    "Round the diameter {d_0} to the nearest multiple of 5 mm and find the other sizes from it, rounding likewise; round a half up."
  "Какие бывают главные валы и в каких прессах применяют каждый?":
    "What kinds of main shaft are there, and in which presses is each used?"
  "Из каких сталей делают главные валы и как их упрочняют?":
    "Which steels are main shafts made of, and how are they strengthened?"
  "В каком порядке проектируют главный вал?": "In what order is a main shaft designed?"
  "Для короткого вала": "For a short shaft"
  "При учёте изгиба": "With bending allowed for"
  "При расчёте без поперечной силы": "With shear neglected"
  "При её учёте": "With it allowed for"
  "Опорную шейку скручивает момент привода": "The drive torque twists the journal"
  "Шейку может скручивать только реакция неприводной опоры":
    "Only the reaction of an undriven support can twist the crankpin"
  "привод односторонний": "the drive is one-sided"
  "привод двусторонний": "the drive is two-sided"
  "Выносливость вала заданных размеров не обеспечена.": "A shaft of the given sizes is not safe in fatigue."
  "Подбираем диаметр шатунной шейки": "We choose the diameter of the crankpin"
  "новый диаметр шатунной шейки": "new diameter of the crankpin"
  "Подбираем диаметр опорной шейки, учитывая рост плеча трения":
    "We choose the diameter of the journal, allowing for the longer friction arm"
  "новый диаметр опорной шейки": "new diameter of the journal"
  "С новыми диаметрами плечо кручения равно": "With the new diameters the torsion arm is"
  "принятый диаметр опорной шейки": "accepted diameter of the journal"
  "принятый диаметр шатунной шейки": "accepted diameter of the crankpin"
  "Вал заданных размеров слаб; принимаем {d_journal_final=} и {d_pin_final=}.":
    "A shaft of the given sizes is too weak; we take {d_journal_final=} and {d_pin_final=}."
  "Проверьте два сечения главного вала: опорную шейку у щеки и середину шатунной шейки.":
    "Check two sections of the main shaft: the journal at the web and the middle of the crankpin."
  "Если вал слаб, подберите по ряду Ra40 сначала диаметр {d_pin_final}, затем {d_journal_final}, не уменьшая заданных и пересчитывая плечо трения; иначе оставьте заданные.":
    "If the shaft is too weak, choose from the Ra40 series first the diameter {d_pin_final} and then {d_journal_final}, no less than the given ones, recomputing the friction arm; otherwise keep the given ones."
  "Почему главный вал рассчитывают на выносливость и по какому циклу меняются его напряжения?":
    "Why is the main shaft checked for fatigue, and what cycle do its stresses follow?"
  "Чем балка на шарнирных опорах отличается от балки на упругом основании?":
    "How does a beam on hinged supports differ from one on an elastic bed?"
  "Почему допускаемое усилие падает с ростом угла кривошипа?":
    "Why does the allowable force fall as the crank angle grows?"
  "вал принятых размеров проходит проверку": "a shaft of the accepted sizes passes the check"
  "Однодисковая муфта со вставками (без масштаба)": "Single-disc clutch with inserts (not to scale)"
  "Многодисковая муфта (без масштаба)": "Multi-disc clutch (not to scale)"
  "Муфта с поворотной шпонкой (без масштаба)": "Rolling-key clutch (not to scale)"
  "Для вставок": "For inserts"
  "Для дисков": "For discs"
  "Для вставок, трущихся обоими торцами,": "For inserts, which rub on both faces,"
  "Для поворотной шпонки по условию смятия": "For a rolling key, from its bearing strength,"
  "Диаметр поршня находим без учёта возвратных пружин":
    "The piston diameter is found with the return springs neglected"
  "расчётный диаметр поршня муфты": "design diameter of the clutch piston"
  "Усилием возвратных пружин пренебрегаем.": "The force of the return springs is neglected."
  "Добавляем вставки, сохраняя их шаг, так что радиус растёт вместе с их числом":
    "We add inserts at the same pitch, so that the radius grows with their number"
  "увеличенное число вставок": "increased number of inserts"
  "Находим новый радиус расположения вставок": "We find the new radius of the inserts"
  "увеличенный радиус": "increased radius"
  "Добавляем диски": "We add discs"
  "увеличенное число поверхностей трения": "increased number of friction faces"
  "принятое число вставок муфты": "accepted number of clutch inserts"
  "принятое число поверхностей трения": "accepted number of friction faces"
  "Площадь поршня растёт вместе с площадью вставок": "The area of the piston grows with that of the inserts"
  "увеличенный диаметр поршня": "increased diameter of the piston"
  "принятый диаметр поршня муфты": "accepted diameter of the clutch piston"
  "Поверхность трения пришлось увеличить более чем вдвое; лучше пересмотреть схему привода.":
    "The friction surface has had to be more than doubled; it is better to reconsider the drive."
  "Муфта передаёт требуемый момент, и её износ допустим.":
    "The clutch carries the required torque, and its wear is acceptable."
  "Заданная муфта мала; принимаем {n_inserts_next=} и {R_clutch_next=}.":
    "The given clutch is too small; we take {n_inserts_next=} and {R_clutch_next=}."
  "Заданная муфта мала; принимаем {n_faces_next=}.": "The given clutch is too small; we take {n_faces_next=}."
  "Шпонка не передаёт требуемого момента; нужна фрикционная муфта.":
    "The key does not carry the required torque; a friction clutch is needed."
  "Допускаемый показатель износа муфты берите по нижней границе рекомендуемого интервала.":
    "Take the allowable wear index of the clutch at the bottom of the recommended range."
  "Если муфта не проходит по моменту или по износу, увеличьте число вставок по ряду 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, а радиус их расположения — пропорционально их числу; поршень подберите для принятого числа вставок.":
    "If the clutch fails in torque or wear, increase the number of inserts along the series 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, and their radius in proportion to their number; choose the piston for the accepted number."
  "Если муфта не проходит по моменту или по износу, примите ближайшее подходящее чётное число поверхностей трения.":
    "If the clutch fails in torque or wear, take the nearest even number of friction faces that will do."
  "Стандартные диаметры поршней: 100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500, 560, 630, 710, 800, 900 мм и в десять раз меньшие или большие. Диаметр поршня округляйте вверх.":
    "Standard piston diameters are 100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500, 560, 630, 710, 800, 900 mm, and ten times less or more. Round a piston diameter up."
  "Какие муфты ставят на прессы и почему на крупных прессах нет жёстких муфт?":
    "Which clutches are used on presses, and why do large presses have no rigid ones?"
  "От чего зависит момент, который передаёт фрикционная муфта?":
    "What does the torque of a friction clutch depend on?"
  "Что выражает показатель износа и как на него влияет место муфты в приводе?":
    "What does the wear index express, and how does the place of the clutch in the drive affect it?"
  "муфта с принятым числом вставок проходит обе проверки":
    "with the accepted number of inserts the clutch passes both checks"
  "Тормоз должен остановить ведомые части пресса за угол поворота главного вала {alpha_brake}. Найти тормозной момент и проверить тормоз по давлению и по износу. Для дискового тормоза найти также усилие пружин и диаметр поршня, который его растормаживает.":
    "The brake must stop the driven parts of the press while the main shaft turns through {alpha_brake}. Find the braking torque and check the brake for pressure and wear. For a disc brake, also find the spring force and the diameter of the release piston."
  "число пружин тормоза": "number of brake springs"
  "Однодисковый тормоз со вставками (без масштаба)": "Single-disc brake with inserts (not to scale)"
  "Многодисковый тормоз (без масштаба)": "Multi-disc brake (not to scale)"
  "Ленточный тормоз (без масштаба)": "Band brake (not to scale)"
  "Для ленты": "For a band"
  "Для набегающего конца ленты": "For the tight end of the band"
  "Увеличиваем ширину ленты": "We widen the band"
  "увеличенная ширина ленты": "increased width of the band"
  "Тормоз перегружен более чем вдвое; лучше пересмотреть схему привода.":
    "The brake is overloaded more than twofold; it is better to reconsider the drive."
  "принятое число вставок тормоза": "accepted number of brake inserts"
  "принятая ширина ленты": "accepted width of the band"
  "Пружины и поршень": "Springs and piston"
  "Тормоз замыкают пружины. Находим силу, с которой они должны сжимать диски при принятых размерах":
    "Springs apply the brake. We find the force with which they must press the discs at the accepted sizes"
  "сила сжатия дисков": "clamping force of the discs"
  "На одну пружину приходится усилие": "One spring takes the force"
  "усилие пружины тормоза": "force of a brake spring"
  "При отводе диска пружины дожимаются, и их усилие возрастает; принимаем, что на 30 %. Отсюда диаметр поршня":
    "As the disc is drawn back the springs are compressed further, and their force rises; we take by 30 %. Hence the piston diameter"
  "расчётный диаметр поршня тормоза": "design diameter of the brake piston"
  "Пособие называет расчёт пружин и поршня, но формул не даёт; запас 30 % принят для этого задания.":
    "The manual names the calculation of the springs and the piston but gives no formulas; the 30 % margin is the project’s own."
  "принятый диаметр поршня тормоза": "accepted diameter of the brake piston"
  "Давление в тормозе и его износ допустимы.": "The pressure in the brake and its wear are acceptable."
  "Заданный тормоз мал; принимаем {n_pads_next=} и {R_brake_next=}.":
    "The given brake is too small; we take {n_pads_next=} and {R_brake_next=}."
  "Заданный тормоз мал; принимаем {n_faces_next=}.": "The given brake is too small; we take {n_faces_next=}."
  "Заданная лента узка; принимаем {B_band_next=}.": "The given band is too narrow; we take {B_band_next=}."
  "Допускаемое давление в тормозе берите по верхней границе рекомендуемого интервала, а показатель износа {K_wear_allow} — по нижней; для ленточного тормоза он тот же, что для многодискового.":
    "Take the allowable pressure in the brake at the top of the recommended range and the wear index {K_wear_allow} at the bottom; for a band brake it is that of a multi-disc one."
  "Сила сжатия дисков тормоза равна давлению в тормозе принятых размеров, умноженному на площадь одной поверхности трения.":
    "The clamping force of the brake discs is the pressure in the brake of the accepted sizes times the area of one friction face."
  "Если тормоз не проходит по давлению или по износу, увеличьте число вставок по ряду 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, а радиус их расположения — пропорционально их числу.":
    "If the brake fails in pressure or wear, increase the number of inserts along the series 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, and their radius in proportion to their number."
  "Если тормоз не проходит по давлению или по износу, примите ближайшее подходящее чётное число поверхностей трения.":
    "If the brake fails in pressure or wear, take the nearest even number of friction faces that will do."
  "Если тормоз не проходит по давлению или по износу, увеличьте ширину ленты по ряду Ra40.":
    "If the brake fails in pressure or wear, widen the band along the Ra40 series."
  "Чем тормоз периодического действия лучше тормоза непрерывного действия?":
    "Why is an intermittent brake better than a continuous one?"
  "Почему тормоз замыкают пружинами, а размыкают воздухом?":
    "Why is a brake applied by springs and released by air?"
  "Как угол торможения влияет на момент, давление и износ?":
    "How does the braking angle affect the torque, the pressure and the wear?"
  "пружины создают в тормозе найденное давление": "the springs give the pressure found in the brake"
  "колесо передаёт весь момент главного вала": "the wheel carries the whole torque of the main shaft"
  "учитываем число приводных колёс и промежуточные передачи":
    "we allow for the number of driving wheels and the gears in between"
  "Коэффициент материалов дан для напряжений в МПа и размеров в мм; момент получается в Н·мм":
    "The material factor is for stresses in MPa and sizes in mm; the torque comes out in N·mm"
  "Для открытой передачи": "For an open gear pair"
  "Для закрытой передачи": "For an enclosed gear pair"
  "С заданным модулем прочность зубьев не обеспечена.": "With the given module the teeth are not strong enough."
  "Допускаемый момент пропорционален квадрату модуля, поэтому увеличиваем модуль":
    "The allowable torque is proportional to the square of the module, so we increase the module"
  "увеличенный модуль": "increased module"
  "принятый модуль": "accepted module"
  "Заданный модуль мал; прочность зубьев обеспечена при {module_final=}.":
    "The given module is too small; the teeth are strong enough at {module_final=}."
  "Если зубья слабы, увеличьте модуль до ближайшего подходящего из ряда 4; 4,5; 5; 5,5; 6; 7; 8; 9; 10; 11; 12; 14; 16; 18; 20; 22; 25; 28; 32; 36 мм; иначе оставьте заданный.":
    "If the teeth are too weak, increase the module to the nearest that will do of the series 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36 mm; otherwise keep the given one."
  "Как разрушаются зубья открытых и закрытых передач прессов?":
    "How do the teeth of open and enclosed press gears fail?"
  "Какие три проверки проходит передача и когда нужна третья?":
    "Which three checks does a gear pair undergo, and when is the third needed?"
  "Почему в расчёте на пластическую деформацию нагрузку увеличивают на 30 %?":
    "Why is the load raised by 30 % in the check for plastic deformation?"
  "с принятым модулем зубья прочны": "with the accepted module the teeth are strong enough"
  "Работа деформирования равна площади под графиком нагрузки":
    "The work of deformation is the area under the load graph"
  "Чтобы операция той же формы не перегружала пресс, её наибольшее усилие нужно снизить до":
    "For an operation of the same shape not to overload the press, its peak force must be lowered to"
  "допускаемое усилие операции": "allowable force of the operation"
  "Операция перегружает пресс: её усилие нужно снизить до {P_peak_allow=} или взять более мощный пресс.":
    "The operation overloads the press: its force must be lowered to {P_peak_allow=}, or a larger press be taken."
  "Коэффициент загрузки {usage} — наибольшее отношение усилия операции к наименьшему из трёх допускаемых усилий. Вычислите это отношение через каждые 10° от 0 до 90° и при углах, отвечающих вершинам графика нагрузки.":
    "The load factor {usage} is the greatest ratio of the force of the operation to the least of the three allowable forces. Work this ratio out at every 10° from 0 to 90° and at the angles of the corners of the load graph."
  "Какие узлы ограничивают усилие на ползуне и при каких углах каждый?":
    "Which units limit the force on the slide, and at what angles does each?"
  "Почему вытяжка может перегрузить пресс при усилии меньше номинального?":
    "Why can drawing overload a press at less than its nominal force?"
  "Как выглядят типовые графики нагрузки при вырубке, вытяжке и горячей штамповке?":
    "What do the typical load graphs of blanking, drawing and hot forging look like?"
  "Принимаем в запас прочности, что крутящий момент действует по всей длине вала.":
    "To be on the safe side, we take the torque to act along the whole shaft."
  "Оба запаса пропорциональны кубу диаметра, поэтому увеличиваем диаметр":
    "Both safety factors are proportional to the cube of the diameter, so we increase it"
  "увеличенный диаметр вала": "increased diameter of the shaft"
  "принятый диаметр приводного вала": "accepted diameter of the drive shaft"
  "Статическая прочность и выносливость вала обеспечены.":
    "The shaft is safe in static strength and in fatigue."
  "Заданный вал тонок; принимаем {d_final=}.": "The given shaft is too thin; we take {d_final=}."
  "Считайте, что крутящий момент действует по всей длине приводного вала, а предел выносливости при кручении равен {tau_ratio}·{sigma_end}. Требуемые запасы берите наименьшими из рекомендуемых.":
    "Take the torque to act along the whole drive shaft, and the endurance limit in torsion to be {tau_ratio}·{sigma_end}. Take the least of the recommended safety factors."
  "Если вал слаб, увеличьте диаметр до подходящего размера {d_final} из ряда Ra40; иначе оставьте прежний.":
    "If the shaft is too weak, increase its diameter to a size {d_final} of the Ra40 series that will do; otherwise keep it."
  "В каком порядке рассчитывают приводной вал?": "In what order is a drive shaft calculated?"
  "Почему напряжения изгиба и кручения меняются в нём по разным циклам?":
    "Why do its bending and torsional stresses follow different cycles?"
  "вал принятого диаметра проходит обе проверки": "a shaft of the accepted diameter passes both checks"
  "Предохранители (без масштаба): а — фрикционный; б — срезная чашка; в — пластина; г — штифт; д — стержень":
    "Safety devices (not to scale): a, friction; b, shear cup; c, plate; d, pin; e, rod"
  "а": "a"
  "б": "b"
  "в": "c"
  "г": "d"
  "д": "e"
  "Назначаем размер для чертежа": "We assign the size for the drawing"
  "принятая толщина чашки": "accepted thickness of the cup"
  "принятая толщина пластины": "accepted thickness of the plate"
  "принятый диаметр штифта": "accepted diameter of the shear pin"
  "принятый диаметр стержня": "accepted diameter of the breaking rod"
  "Размеры разрушающихся предохранителей округлите вверх до 0,1 мм.":
    "Round the sizes of the breaking devices up to 0.1 mm."
  "Чем предохранитель на приводном валу отличается по действию от предохранителя в ползуне?":
    "How does a safety device on the drive shaft differ in effect from one in the slide?"
  "Какие предохранители восстанавливаются сами?": "Which safety devices reset themselves?"
  "Почему разрушающийся предохранитель рассчитывают на нагрузку больше рабочей?":
    "Why is a breaking device designed for more than the working load?"
  "Открытая станина (без масштаба)": "Open frame (not to scale)"
  "Напряжения обратно пропорциональны ширине элементов, поэтому все их расширяем в отношении":
    "The stresses are inversely proportional to the widths of the elements, so we widen them all by the factor"
  "коэффициент уширения": "widening factor"
  "Назначаем новую ширину элементов": "We assign the new widths of the elements"
  "увеличенная ширина элементов": "increased widths of the elements"
  "принятая ширина элементов": "accepted widths of the elements"
  "Заданное сечение стойки слабо; его элементы расширяем до принятых размеров.":
    "The given section of the column is too weak; its elements are widened to the accepted sizes."
  "Допускаемое напряжение в станине берите наименьшим из рекомендуемых.":
    "Take the least of the recommended allowable stresses for the frame."
  "Если стойка слаба, увеличьте ширину всех элементов в отношении наибольшего напряжения к допускаемому и округлите вверх до 5 мм; иначе оставьте заданную.":
    "If the column is too weak, increase the widths of all its elements in the ratio of the greatest stress to the allowable one and round up to 5 mm; otherwise keep the given ones."
  "Какие бывают станины и из каких материалов их делают?":
    "What kinds of frame are there, and what are they made of?"
  "Почему у чугунной стойки больше металла у передней грани?":
    "Why does a cast-iron column have more metal at its front face?"
  "Чем вредно раскрытие станины и как его уменьшают?":
    "Why is the opening of the frame harmful, and how is it reduced?"
  "Траверса, две стойки и стол закрытого пресса усилием {P_nom} стянуты шпильками. Найти расчётный диаметр шпилек, напряжения от затяжки и угол поворота гаек. Затем принять стандартные размеры шпилек, проверить их прочность и уточнить угол.":
    "The crown, two uprights and bed of a closed press of force {P_nom} are held by tie rods. Find the design diameter of the rods, the preload stresses and the angle through which the nuts are turned. Then take standard sizes for the rods, check their strength and correct the angle."
  "диаметров резьбы": "of thread diameters"
  "допускаемое напряжение в шпильках": "allowable stress in the tie rods"
  "Разъёмная станина (ширина частей условна)": "Split frame (the widths are schematic)"
  "расчётный диаметр шпильки": "design diameter of a tie rod"
  "напряжение в шпильках расчётного диаметра": "stress in tie rods of the design diameter"
  "Усилие затяжки делится между двумя стойками": "The preload is shared by two uprights"
  "угол поворота гайки при расчётном диаметре": "turn of the nut at the design diameter"
  "Принятые размеры шпилек": "Accepted sizes of the tie rods"
  "Диаметр проточки берём из ряда нормальных размеров так, чтобы шпильки были прочны":
    "The neck diameter is taken from the preferred sizes so that the rods are strong enough"
  "принятый диаметр проточки": "accepted diameter of the neck"
  "Пособие не округляет диаметр шпилек и не проверяет их прочность.":
    "The manual neither rounds the diameter of the tie rods nor checks their strength."
  "Напряжение в принятых шпильках равно": "The stress in the accepted rods is"
  "напряжение в принятых шпильках": "stress in the accepted tie rods"
  "Внутренний диаметр резьбы должен быть не меньше диаметра проточки. Назначаем наружный диаметр метрической резьбы":
    "The root of the thread must be no smaller than the neck. We assign the outer diameter of a metric thread"
  "диаметр резьбы шпилек": "thread diameter of the tie rods"
  "Принятые шпильки удлиняются меньше, и гайки нужно повернуть на угол":
    "The accepted rods stretch less, and the nuts must be turned through"
  "угол поворота гайки для принятых шпилек": "turn of the nut for the accepted rods"
  "Принимаем шпильки с проточкой {d_neck=} и резьбой {d_thread=}. Их прочность обеспечена: {sigma_neck=} при {sigma_tie_allow=}.":
    "We take tie rods with a neck of {d_neck=} and a thread of {d_thread=}. They are strong enough: {sigma_neck=} against {sigma_tie_allow=}."
  "Когда закрытую станину делают разъёмной?": "When is a closed frame made in parts?"
  "Почему усилие затяжки должно быть больше номинального усилия?":
    "Why must the preload exceed the nominal force?"
  "Какие деформации выбирает поворот гайки?": "Which deformations does the turn of the nut take up?"
  "Вариантов в пособии нет; эти данные составлены для задания. Это закрытая станина для пресса того же усилия, что и в других заданиях варианта.":
    "The manual has no variants; these data are the project’s own. This is a closed frame for a press of the same force as in the variant’s other assignments."
  "принятые шпильки не тоньше расчётных": "the accepted tie rods are no thinner than the design ones"
  "Проверить давление фундамента с прессом на грунт, амплитуду его вертикальных колебаний и прочность фундаментных болтов. Найти наименьший внутренний диаметр их резьбы и назначить резьбу.":
    "Check the pressure of the foundation and the press on the soil, the amplitude of its vertical vibration and the strength of the anchor bolts. Find the least root diameter of their thread and assign the thread."
  "масса ползуна с шатуном и штампом": "mass of the slide with the rod and the die"
  "коэффициент упругого сжатия грунта": "coefficient of elastic compression of the soil"
  "Пресс на фундаменте (без масштаба)": "The press on its foundation (not to scale)"
  "Колебания фундамента": "Vibration of the foundation"
  "При непрерывных ходах фундамент раскачивает сила инерции ползуна с амплитудой":
    "In continuous running the foundation is shaken by the inertia force of the slide, whose amplitude is"
  "возмущающая сила": "exciting force"
  "Пресс с фундаментом рассматриваем как одну массу на упругом грунте без затухания. Амплитуда её колебаний равна":
    "The press and its foundation are taken as one mass on elastic soil with no damping. Its amplitude is"
  "амплитуда колебаний": "amplitude of vibration"
  "фундамент попадает в резонанс": "the foundation is in resonance"
  "Пособие даёт только предел амплитуды, 0,1–0,25 мм. Формула взята из теории колебаний; удары при включении, операции и торможении она не учитывает.":
    "The manual gives only the limit of the amplitude, 0.1–0.25 mm. The formula comes from vibration theory; it ignores the shocks of engagement, working and braking."
  "Сравниваем её с наименьшим из рекомендуемых пределов":
    "We compare it with the least of the recommended limits"
  "колебания фундамента": "vibration of the foundation"
  "Колебания фундамента допустимы.": "The vibration of the foundation is acceptable."
  "Колебания фундамента недопустимы.": "The vibration of the foundation is too strong."
  "Увеличиваем основание так, чтобы выполнялись оба условия": "We enlarge the base so that both conditions hold"
  "увеличенная площадь основания": "increased area of the base"
  "резьба фундаментных болтов": "thread of the anchor bolts"
  "Принимаем резьбу {anchor}: это наименьшая из стандартных, у которой внутренний диаметр не меньше {d1_anchor} и {d1_min}.":
    "We take the thread {anchor}: it is the smallest standard one whose root diameter is at least {d1_anchor} and {d1_min}."
  "Пособие оставляет диаметр болтов неокруглённым.": "The manual leaves the diameter of the bolts unrounded."
  "принятая площадь основания": "accepted area of the base"
  "Давление на грунт и колебания фундамента допустимы.":
    "The pressure on the soil and the vibration of the foundation are acceptable."
  "Заданное основание мало; принимаем {F_base_final=}.": "The given base is too small; we take {F_base_final=}."
  "Прочность болтов {anchor} обеспечена.": "The {anchor} bolts are strong enough."
  "Табличные резьбы для такой нагрузки малы; нужно увеличить число болтов.":
    "The threads in the table are too small for this load; there must be more bolts."
  "Для фундаментных болтов назначьте наименьшую резьбу, внутренний диаметр которой не меньше расчётного и, если он задан, заданного: M12 — 10,1; M16 — 13,8; M20 — 17,3; M24 — 20,8; M30 — 26,2; M36 — 31,7; M42 — 37,1; M48 — 42,6; M56 — 50 мм.":
    "For the anchor bolts assign the smallest thread whose root diameter is no less than the computed one and any given one: M12, 10.1; M16, 13.8; M20, 17.3; M24, 20.8; M30, 26.2; M36, 31.7; M42, 37.1; M48, 42.6; M56, 50 mm."
  "Если давление на грунт или колебания недопустимы, примите наименьшую подходящую площадь основания {F_base_final}, кратную 0,1 м², не меняя масс; иначе оставьте заданную.":
    "If the pressure on the soil or the vibration is too high, take the least base area {F_base_final} that will do, a multiple of 0.1 m², with the same masses; otherwise keep the given one."
  "Какие бывают фундаменты и какие прессы можно ставить на виброопоры?":
    "What kinds of foundation are there, and which presses may stand on vibration mounts?"
  "Какие нагрузки вызывают колебания фундамента?": "Which loads make a foundation vibrate?"
  "принятое основание проходит обе проверки": "the accepted base passes both checks"
  "Найти расход энергии за цикл работы пресса, выбрать электродвигатель, найти момент инерции маховика и размеры его обода. Проверить нагрев двигателя, время разгона маховика и скорость обода.":
    "Find the energy used in one cycle of the press, choose the motor, and find the moment of inertia of the flywheel and the sizes of its rim. Check the heating of the motor, the run-up time of the flywheel and the speed of its rim."
  "Двигатель и маховик (без масштаба)": "The motor and the flywheel (not to scale)"
  "При вырубке она теряется в момент скола": "In blanking it is lost as the metal breaks"
  "При работе в упор она возвращается маховику": "In work against a stop it returns to the flywheel"
  "При одиночных ходах ведомые части разгоняются каждый раз":
    "With single strokes the driven parts are run up each time"
  "При непрерывных ходах муфта остаётся включённой": "With continuous strokes the clutch stays engaged"
  "подачи нет": "there is no feed"
  "Находим полную работу холостого хода": "We find the whole work of the idle stroke"
  "При одиночных ходах": "With single strokes"
  "При непрерывных ходах": "With continuous strokes"
  "Коэффициент избыточной работы при любом режиме находим так":
    "In either mode the excess-work factor is found thus"
  "Считаем, что весь момент инерции даёт обод. Его внутренний диаметр принимаем равным":
    "We take the rim to give the whole moment of inertia. Its inner diameter is taken as"
  "внутренний диаметр обода": "inner diameter of the rim"
  "Назначаем плотность материала": "We take the density of the material"
  "плотность материала маховика": "density of the flywheel’s material"
  "Для стального маховика": "For a steel flywheel"
  "Для чугунного маховика": "For a cast-iron flywheel"
  "Из момента инерции кольца находим ширину обода":
    "From the moment of inertia of a ring we find the width of the rim"
  "расчётная ширина обода": "design width of the rim"
  "Принимаем ширину обода": "We take the width of the rim"
  "принятая ширина обода": "accepted width of the rim"
  "Размеров обода пособие не находит; отношение диаметров 0,75 принято для этого задания.":
    "The manual does not size the rim; the diameter ratio of 0.75 is the project’s own."
  "Масса обода равна": "The mass of the rim is"
  "масса обода": "mass of the rim"
  "Чтобы неравномерность не превысила предела, момент инерции маховика нужно увеличить до":
    "For the speed fluctuation to stay within its limit, the flywheel’s moment of inertia must be raised to"
  "увеличенный момент инерции маховика": "increased moment of inertia of the flywheel"
  "Двигатель расчётной мощности разогнал бы маховик за время":
    "A motor of the design power would run the flywheel up in"
  "время разгона при расчётной мощности": "run-up time at the design power"
  "Выбираем стандартный двигатель, который не слабее расчётного и успевает разогнать маховик":
    "We choose a standard motor of at least the design power that runs the flywheel up in time"
  "мощность выбранного двигателя": "rating of the chosen motor"
  "Пособие останавливается на расчётной мощности; стандартный двигатель выбран здесь.":
    "The manual stops at the design power; a standard motor is chosen here."
  "Выбранный двигатель разгоняет маховик за время": "The chosen motor runs the flywheel up in"
  "время разгона выбранным двигателем": "run-up time with the chosen motor"
  "Частота вращения маховика равна": "The speed of the flywheel is"
  "частота вращения маховика": "speed of the flywheel"
  "Синхронную частоту двигателя выбираем так, чтобы передаточное число ремня не было велико":
    "The synchronous speed of the motor is chosen to keep the belt ratio moderate"
  "синхронная частота двигателя": "synchronous speed of the motor"
  "С учётом скольжения двигателя и ремня передаточное число клиноремённой передачи равно":
    "Allowing for the slip of the motor and the belt, the ratio of the V-belt drive is"
  "передаточное число ремённой передачи": "ratio of the belt drive"
  "Наибольший допустимый диаметр маховика равен": "The largest allowable diameter of the flywheel is"
  "уменьшенный диаметр маховика": "reduced diameter of the flywheel"
  "Принимаем двигатель {motor}: {N_rated=}, {n_sync=}. Время разгона допустимо.":
    "We take a motor ({motor}) of {N_rated=} and {n_sync=}. The run-up time is acceptable."
  "Нужен двигатель мощнее 1000 кВт; его выбирают по особому каталогу.":
    "A motor of over 1000 kW is needed; it is chosen from a special catalogue."
  "Двигатель перегреется: расчёт нужно повторить при {delta_max=}, что даст {J_heavier=}.":
    "The motor will overheat: repeat the calculation at {delta_max=}, which gives {J_heavier=}."
  "Скорость обода недопустима: расчёт обода нужно повторить при {D_smaller=}.":
    "The rim is too fast: size it again at {D_smaller=}."
  "Мощность двигателя {N_rated} выберите из ряда 1,1; 1,5; 2,2; 3; 4; 5,5; 7,5; 11; 15; 18,5; 22; 30; 37; 45; 55; 75 кВт: наименьшую, которая не ниже расчётной и даёт допустимое время разгона. Это время берите по верхней границе рекомендуемого интервала.":
    "Choose the rating {N_rated} of the motor from the series 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75 kW: the least that is no lower than the design power and gives an acceptable run-up time. Take that time at the top of the recommended range."
  "На что расходуется энергия за цикл и какая её часть полезна?":
    "What is the energy of a cycle spent on, and what part of it is useful?"
  "Почему при вырубке теряется энергия упругой деформации пресса, а при работе в упор нет?":
    "Why is the elastic energy of the press lost in blanking but not in work against a stop?"
  "Как маховик позволяет уменьшить мощность двигателя и что ограничивает его размеры?":
    "How does a flywheel allow a smaller motor, and what limits its size?"
  "обод принятой ширины даёт нужный момент инерции":
    "a rim of the accepted width gives the required moment of inertia"
  "Ножницы с наклонным ножом режут лист толщиной {t_sheet}. Найти усилие резки и проверить на прочность и жёсткость ножевую балку, сечение которой составлено из прямоугольников. Подобрать высоту стола — стальной плиты, поставленной на ребро, с тем же пролётом.":
    "Shears with a raked blade cut a sheet of thickness {t_sheet}. Find the cutting force and check the strength and stiffness of the blade beam, whose section is made of rectangles. Choose the height of the table, a steel plate on edge with the same span."
  "допускаемое напряжение в балке и столе": "allowable stress in the beam and the table"
  "модуль упругости стали": "elastic modulus of steel"
  "толщина плиты стола": "thickness of the table plate"
  "Усилие резки; с напряжением в МПа и толщиной в мм оно получается в ньютонах":
    "The cutting force; with the stress in MPa and the thickness in mm it comes out in newtons"
  "Крутящий момент делится поровну между концами балки": "The torque is shared equally by the ends of the beam"
  "Полка примыкает к стенке не у края, так что сечение является тавром. Принимаем для него в запас прочности коэффициент формы уголка.":
    "The flange meets the web away from its edge, so the section is a tee. To be on the safe side, we take the shape factor of an angle for it."
  "Для тавра пособие коэффициента не даёт. Тавр задан только в данных по умолчанию; во всех вариантах сечение — уголок.":
    "The manual gives no factor for a tee. Only the default data are a tee; in every variant the section is an angle."
  "Прочность и жёсткость балки": "Strength and stiffness of the beam"
  "Напряжения {sigma_P} и {sigma_T} наибольшие в разных точках, поэтому складываем их эпюры. Вдоль оси x суммарное напряжение растёт на единицу длины на":
    "The stresses {sigma_P} and {sigma_T} peak at different points, so we add their diagrams. Along the x axis the total stress grows per unit length by"
  "прирост напряжения вдоль оси x": "stress gradient along x"
  "Вдоль оси y оно растёт на": "Along the y axis it grows by"
  "прирост напряжения вдоль оси y": "stress gradient along y"
  "Находим напряжение в самой нагруженной вершине каждого элемента":
    "We find the stress at the most loaded corner of each element"
  "напряжение в вершине": "stress at a corner"
  "Наибольшее напряжение косого изгиба равно": "The greatest stress of the skew bending is"
  "наибольшее напряжение изгиба": "greatest bending stress"
  "Пособие не складывает два напряжения изгиба и не даёт формулы прогиба и допускаемых значений.":
    "The manual does not add the two bending stresses, and gives no deflection formula or allowable values."
  "Вместе с кручением оно даёт эквивалентное напряжение": "With the torsion it gives the equivalent stress"
  "Прогибы посередине пролёта в двух главных плоскостях складываем геометрически":
    "The mid-span deflections in the two principal planes add as vectors"
  "прогиб балки": "deflection of the beam"
  "Допускаемый прогиб принимаем равным": "The allowable deflection is taken as"
  "допускаемый прогиб": "allowable deflection"
  "Проверяем оба условия": "We check both conditions"
  "прочность и жёсткость балки": "strength and stiffness of the beam"
  "Прочность и жёсткость ножевой балки обеспечены.": "The blade beam is strong and stiff enough."
  "Балка заданного сечения недостаточно прочна или жёстка.":
    "A beam of the given section is not strong or stiff enough."
  "Все размеры сечения нужно увеличить в отношении": "All the sizes of the section must grow by the factor"
  "коэффициент увеличения сечения": "enlargement factor of the section"
  "Стол": "The table"
  "Стол рассматриваем как балку на двух опорах с усилием резки посередине. По прочности ему нужна высота":
    "The table is taken as a simply supported beam with the cutting force at mid-span. For strength it needs the height"
  "высота стола по прочности": "height of the table for strength"
  "Принимаем нормальный размер, при котором стол достаточно жёсток":
    "We take a preferred size at which the table is stiff enough"
  "принятая высота стола": "accepted height of the table"
  "О столе пособие говорит только, что нагрузку прикладывают посередине; сечение принято для этого задания.":
    "Of the table the manual says only that the load acts at mid-span; the section is the project’s own."
  "Прогиб стола равен": "The deflection of the table is"
  "прогиб стола": "deflection of the table"
  "Заданное сечение балки мало; все его размеры увеличиваем в отношении {k_larger=}.":
    "The given section of the beam is too small; all its sizes are increased by {k_larger=}."
  "Угол {psi} берите в пределах ±45°. Наибольшее напряжение изгиба {sigma_max} найдите, сложив с учётом знаков напряжения от обеих сил в каждой вершине сечения.":
    "Take the angle {psi} within ±45°. Find the greatest bending stress {sigma_max} by adding the stresses from both forces, with their signs, at each corner of the section."
  "Какие бывают кривошипные ножницы и что режут сортовыми, аллигаторными, комбинированными и высечными?":
    "What kinds of crank shears are there, and what do bar, alligator, combination and nibbling shears cut?"
  "Как наклон ножа влияет на усилие и на качество реза?":
    "How does the rake of the blade affect the force and the quality of the cut?"
  "Почему ножевая балка испытывает косой изгиб и кручение?":
    "Why is the blade beam in skew bending and torsion?"
  "Вариантов в пособии нет; эти данные составлены для задания. Это отдельная машина, не связанная с прессом того же варианта.":
    "The manual has no variants; these data are the project’s own. This is a machine of its own, unrelated to the press of the same variant."
  "наибольшее напряжение не больше суммы двух наибольших и не меньше их разности":
    "the greatest stress lies between the difference and the sum of the two peak stresses"
  "Отход колена от оси ползуна": "The distance of the knuckle from the slide’s axis"
  "Отношение силы в шатуне к усилию на ползуне": "The ratio of the rod force to the slide force"
  "Почему коленный механизм развивает большое усилие при малом моменте на валу?":
    "Why does a knuckle mechanism develop a large force from a small shaft torque?"
  "Для каких операций он пригоден и почему не годится для вытяжки?":
    "Which operations does it suit, and why not drawing?"
  "Как регулируют штамповое пространство чеканочного пресса?":
    "How is the die space of a coining press adjusted?"
  "Схема привода и его момент инерции": "Layout of the drive and its moment of inertia"
  "разд. «Зубчатые передачи кривошипных прессов и их расчёт», «Выбор мощности электродвигателя и момента инерции маховика»":
    "sections “Gears of crank presses” and “Choosing the motor and the flywheel”"
  "Обосновать схему привода пресса, разбить его передаточное число между клиноремённой и зубчатой передачами, назначить число зубьев колеса и диаметр шкива. Привести момент инерции привода к валу маховика.":
    "Justify the layout of the press drive, split its ratio between the V-belt and the gear pair, and assign the teeth of the wheel and the diameter of the pulley. Reduce the moment of inertia of the drive to the flywheel shaft."
  "частота вращения двигателя": "speed of the motor"
  "предварительное передаточное число ремённой передачи": "preliminary ratio of the belt drive"
  "момент инерции ротора со шкивом": "moment of inertia of the rotor and pulley"
  "момент инерции вала шестерни с дисками муфты и тормоза":
    "moment of inertia of the pinion shaft with the clutch and brake discs"
  "момент инерции главного вала с колесом": "moment of inertia of the main shaft and wheel"
  "привод с одной зубчатой ступенью применяют при 30–120 ходах в минуту":
    "a drive with one gear stage serves for 30–120 strokes a minute"
  "Схема привода (без масштаба)": "Layout of the drive (not to scale)"
  "Разбивка передаточного числа": "Splitting the ratio"
  "Общее передаточное число привода равно": "The overall ratio of the drive is"
  "общее передаточное число": "overall ratio"
  "Одним ремнём обходятся при 150–200 ходах в минуту, а две зубчатые ступени нужны тихоходным прессам. При {n_strokes=} принимаем клиноремённую передачу и одну зубчатую ступень.":
    "A belt alone serves at 150–200 strokes a minute, and slow presses need two gear stages. At {n_strokes=} we take a V-belt and one gear stage."
  "Остаток передаточного числа отдаём зубчатой паре и находим число зубьев колеса":
    "The rest of the ratio goes to the gear pair, which gives the teeth of the wheel"
  "Пособие даёт только пределы передаточных чисел; порядок разбивки и округления принят для этого задания.":
    "The manual gives only the ranges of the ratios; the order of splitting and rounding is the project’s own."
  "передаточное число зубчатой пары": "ratio of the gear pair"
  "Сравниваем его с пределами для одной ступени": "We compare it with the limits for one stage"
  "Одной зубчатой ступени достаточно.": "One gear stage is right for this drive."
  "Передаточное число зубчатой пары выходит за пределы: нужно изменить долю ремённой передачи.":
    "The ratio of the gear pair is out of range: the share of the belt drive must change."
  "Ведомым шкивом служит маховик. Диаметр шкива двигателя находим с учётом скольжения ремня":
    "The flywheel is the driven pulley. The diameter of the motor pulley allows for belt slip"
  "диаметр шкива двигателя": "diameter of the motor pulley"
  "С этим шкивом передаточное число ремённой передачи равно": "With this pulley the ratio of the belt drive is"
  "Действительная частота ходов равна": "The actual stroke rate is"
  "действительная частота ходов": "actual stroke rate"
  "Окружная скорость в зацеплении определяет вид зубьев": "The pitch-line speed decides the kind of teeth"
  "окружная скорость в зацеплении": "pitch-line speed"
  "Момент инерции привода": "Moment of inertia of the drive"
  "Из равенства кинетических энергий момент инерции каждой детали умножаем на квадрат отношения её скорости к скорости маховика":
    "By equal kinetic energies, each part’s moment of inertia is multiplied by the square of its speed over the flywheel’s"
  "На маховик приходится доля": "The flywheel’s share is"
  "Скорость в зацеплении не выше 4 м/с, и колёса делаем прямозубыми.":
    "The pitch-line speed is at most 4 m/s, so the gears are spur gears."
  "Скорость в зацеплении выше 4 м/с, и колёса делаем косозубыми.":
    "The pitch-line speed is above 4 m/s, so the gears are helical."
  "От чего зависит структура главного привода?": "What does the layout of the main drive depend on?"
  "Почему маховик выгодно ставить на быстроходный вал?": "Why is it better to put the flywheel on a fast shaft?"
  "слишком тихоходный пресс": "too slow a press"
  "приведённый момент инерции сохраняет кинетическую энергию":
    "the reduced moment of inertia keeps the kinetic energy"
  "в сумме J_i/U_i² число U_i меньше 1 для деталей за маховиком и больше 1 для деталей перед ним":
    "in the sum of J_i/U_i², U_i is below 1 for parts after the flywheel and above 1 for parts before it"
  "наоборот": "the other way round"
  "Детали за маховиком вращаются медленнее его, и их вклад должен уменьшаться.":
    "Parts after the flywheel turn more slowly than it does, so their share must shrink."
  "Нагрузки, жёсткость и подшипники вала шестерни": "Loads, stiffness and bearings of the pinion shaft"
  "На одной консоли приводного вала сидит прямозубая шестерня, на другой — маховик. Найти силы от зацепления, ремня и веса маховика, рассчитать вал на прочность и жёсткость и подобрать подшипники. Диаметр вала считать постоянным и равным диаметру отверстия подшипника.":
    "A spur pinion sits on one overhang of the drive shaft and the flywheel on the other. Find the forces from the mesh, the belt and the flywheel’s weight, size the shaft for strength and stiffness, and choose its bearings. Take the shaft’s diameter as constant and equal to the bore of the bearing."
  "частота вращения вала": "speed of the shaft"
  "мощность двигателя": "rating of the motor"
  "масса маховика с муфтой": "mass of the flywheel and clutch"
  "вылет шестерни": "overhang of the pinion"
  "вылет маховика": "overhang of the flywheel"
  "требуемый ресурс подшипников": "required life of the bearings"
  "коэффициент безопасности подшипников": "service factor of the bearings"
  "Вал шестерни; окружная сила {F_tangent} и натяжение ремня {F_belt} горизонтальны и направлены противоположно":
    "The pinion shaft; the tangential force {F_tangent} and the belt pull {F_belt} are horizontal and opposed"
  "Силы на валу": "Forces on the shaft"
  "Крутящий момент создаёт в зацеплении окружную силу": "The torque gives a tangential force in the mesh"
  "окружная сила": "tangential force"
  "Пособие называет нагрузки на вал, расчёт на жёсткость и подбор подшипников, но формул не даёт; они взяты из курса деталей машин.":
    "The manual names the shaft loads, the stiffness check and the choice of bearings but gives no formulas; they come from machine design."
  "При угле зацепления 20° радиальная сила равна": "At a pressure angle of 20° the radial force is"
  "радиальная сила": "radial force"
  "Ремень охватывает обод маховика и движется со скоростью": "The belt runs on the flywheel’s rim at the speed"
  "скорость ремня": "speed of the belt"
  "Натяжение обеих ветвей принимаем втрое большим полезной силы ремня":
    "The pull of both strands is taken as three times the useful force of the belt"
  "сила от ремня": "force from the belt"
  "Вес маховика с муфтой равен": "The weight of the flywheel and clutch is"
  "вес маховика": "weight of the flywheel"
  "Прочность вала": "Strength of the shaft"
  "диаметр вала по прочности": "diameter of the shaft for strength"
  "Назначаем диаметр для проверки на прочность": "We assign a diameter for the strength check"
  "предварительный диаметр вала": "preliminary diameter of the shaft"
  "Жёсткость вала и подшипники": "Stiffness of the shaft, and the bearings"
  "Полная нагрузка действует малую часть времени. По режиму нагружения вырубных прессов находим коэффициент эквивалентной нагрузки":
    "The full load acts for a small share of the time. The load spectrum of blanking presses gives the equivalent-load factor"
  "коэффициент эквивалентной нагрузки подшипников": "equivalent-load factor of the bearings"
  "Ресурс выражаем в миллионах оборотов": "We express the life in millions of revolutions"
  "ресурс в миллионах оборотов": "life in millions of revolutions"
  "Роликовому подшипнику более нагруженной опоры нужна динамическая грузоподъёмность":
    "The roller bearing of the more heavily loaded support needs the dynamic load rating"
  "требуемая грузоподъёмность": "required load rating"
  "Прогиб вала под шестернёй ограничиваем долей модуля":
    "The deflection at the pinion is limited to a share of the module"
  "Находим прогиб под шестернёй в вертикальной плоскости, умноженный на жёсткость сечения":
    "We find the deflection at the pinion in the vertical plane, times the flexural rigidity"
  "приведённый вертикальный прогиб": "vertical deflection times the rigidity"
  "То же делаем для горизонтальной плоскости": "We do the same for the horizontal plane"
  "приведённый горизонтальный прогиб": "horizontal deflection times the rigidity"
  "Подбираем подшипник, при котором вал прочен и жёсток, а грузоподъёмность достаточна":
    "We choose a bearing with which the shaft is strong and stiff and the rating is enough"
  "Диаметр вала принимаем по отверстию подшипника": "The shaft takes the bore of the bearing"
  "окончательный диаметр вала": "final diameter of the shaft"
  "Полный прогиб под шестернёй равен": "The total deflection at the pinion is"
  "прогиб под шестернёй": "deflection at the pinion"
  "Принимаем вал диаметром {d_seat=} на подшипниках {bearing}. Его прочность и жёсткость и ресурс подшипников обеспечены.":
    "We take a shaft of {d_seat=} on {bearing} bearings. It is strong and stiff enough, and the bearings have the required life."
  "Какие силы нагружают приводной вал?": "Which forces load a drive shaft?"
  "Когда подшипник выбирают по динамической грузоподъёмности, а когда по статической?":
    "When is a bearing chosen by its dynamic rating, and when by its static one?"
  "нет подходящего подшипника": "no bearing will do"
  "больший ресурс не даёт меньшего подшипника": "a longer life gives no smaller bearing"
  "Расчёт цельной закрытой станины": "One-piece closed frame"
  "Цельную чугунную станину закрытого пресса усилием {P_nom} рассчитать сначала как растянутый брус, затем как замкнутую раму. Построить эпюру изгибающих моментов и проверить прочность траверсы, стола и стоек.":
    "Calculate the one-piece cast-iron frame of a closed press of force {P_nom} first as a bar in tension and then as a closed frame. Draw the bending-moment diagram and check the strength of the crown, the bed and the uprights."
  "расстояние между осями стоек": "distance between the axes of the uprights"
  "расстояние между осями стола и траверсы": "distance between the axes of the bed and the crown"
  "момент инерции сечения траверсы": "second moment of the crown section"
  "момент сопротивления сечения траверсы": "section modulus of the crown"
  "момент сопротивления сечения стола": "section modulus of the bed"
  "момент инерции сечения стойки": "second moment of the upright section"
  "момент сопротивления сечения стойки": "section modulus of the upright"
  "площадь сечения стойки": "area of the upright section"
  "опоры вала должны лежать между осями стоек": "the shaft bearings must lie between the axes of the uprights"
  "Станина как брус": "The frame as a bar"
  "В предварительном расчёте две стойки только растянуты усилием пресса":
    "In the preliminary calculation the two uprights are only stretched by the press force"
  "напряжение растяжения стоек": "tensile stress in the uprights"
  "Станина как рама": "The frame as a closed frame"
  "Силы от коленчатого вала приложены на 1/8 длины опоры от её внутреннего края, то есть на расстоянии от оси стойки":
    "The forces from the crankshaft act 1/8 of a bearing’s length from its inner edge, that is, at this distance from the upright’s axis"
  "плечо силы на траверсе": "arm of a force on the crown"
  "Расчётная схема рамы": "Model of the frame"
  "Рама симметрична. Моменты в её верхних и нижних углах находим из условия, что стойка поворачивается в углу так же, как траверса или стол":
    "The frame is symmetrical. The moments at its upper and lower corners follow from an upright turning at a corner just as the crown or the bed does"
  "момент в верхних углах": "moment at the upper corners"
  "момент в нижних углах": "moment at the lower corners"
  "Пособие описывает схему рамы словами; уравнения выведены по ней с учётом одного изгиба.":
    "The manual describes the model in words; the equations are derived from it, with bending alone."
  "Моменты в углах рамы находим из равенства углов поворота": "The corner moments follow from equal rotations"
  "Угловые моменты разгружают траверсу, и в её середине остаётся момент":
    "The corner moments relieve the crown, which leaves at its middle the moment"
  "момент в траверсе": "moment in the crown"
  "Нагрузка на стол распределена по двум третям пролёта. В его середине момент равен":
    "The load on the bed is spread over two thirds of the span. At its middle the moment is"
  "момент в столе": "moment in the bed"
  "Эпюра изгибающих моментов; в траверсе {M_crown=}": "Bending-moment diagram; in the crown {M_crown=}"
  "Прочность станины": "Strength of the frame"
  "Траверса изгибается с напряжением": "The crown is bent with the stress"
  "напряжение в траверсе": "stress in the crown"
  "В столе напряжение равно": "In the bed the stress is"
  "напряжение в столе": "stress in the bed"
  "В стойках к растяжению добавляется изгиб угловыми моментами":
    "In the uprights, bending by the corner moments adds to the tension"
  "Для чугунного литья допускаемое напряжение равно": "For an iron casting the allowable stress is"
  "Проверяем наибольшее из напряжений": "We check the greatest of the stresses"
  "С заданными сечениями прочность станины не обеспечена.":
    "With the given sections the frame is not strong enough."
  "Если расширить все сечения одинаково, моменты не изменятся. Нужное уширение равно":
    "If all the sections are widened alike, the moments stay the same. The widening needed is"
  "Заданные сечения слабы; все их расширяем в отношении {k_wider=}.":
    "The given sections are too weak; we widen them all by {k_wider=}."
  "Чем расчёт станины как рамы точнее расчёта как бруса?":
    "Why is the frame model more exact than the bar model?"
  "Как жёсткость стоек влияет на моменты в столе и траверсе?":
    "How does the stiffness of the uprights affect the moments in the bed and the crown?"
  "опоры вала лежат за стойками": "the shaft bearings lie beyond the uprights"
  "при очень гибких стойках стол работает как балка на двух опорах":
    "with very flexible uprights the bed acts as a simply supported beam"
  "Спроектировать открытый однокривошипный пресс по данным таблицы 1. Привод одноступенчатый; муфта, тормоз и маховик стоят на валу шестерни. Назначить размеры главного вала; подобрать модуль передачи, муфту, тормоз, двигатель, маховик, уравновешиватель, резьбы винта и болтов шатуна, подшипники и предохранитель; построить график усилий; проверить валы, шатун, ползун, станину и фундамент. Остальные таблицы данных одинаковы для всех вариантов: это постоянные расчёта и размеры пресса-прототипа, которые пересчитывают в масштабе {s}.":
    "Design an open single-crank press from the data of Table 1. The drive has one gear stage; the clutch, brake and flywheel sit on the pinion shaft. Assign the sizes of the main shaft; choose the module, the clutch, the brake, the motor, the flywheel, the counterbalance, the threads of the rod’s screw and bolts, the bearings and the safety device; draw the force graph; check the shafts, the rod, the slide, the frame and the foundation. The other tables of data are the same for every variant: they hold the constants and the sizes of a prototype press, which are scaled by {s}."
  "наименьший модуль передачи": "least module of the gear pair"
  "радиус расположения 16 вставок муфты": "radius for 16 clutch inserts"
  "Двигатель вращает маховик через клиновые ремни; муфта соединяет маховик с валом шестерни.":
    "The motor drives the flywheel through V-belts; the clutch joins the flywheel to the pinion shaft."
  "Подобие деталей прототипу принято для этого задания.":
    "The similarity of the parts to a prototype is the project’s own."
  "Начиная с наименьшего, перебираем стандартные модули, пока зубья не окажутся прочными":
    "From the least one, we go through the standard modules until the teeth are strong enough"
  "Подбираем число вставок по моменту и по износу": "We choose the number of inserts for torque and wear"
  "Шаг вставок сохраняем, поэтому располагаем их на радиусе":
    "The pitch of the inserts is kept, so they are set at the radius"
  "Подбираем число вставок по давлению и по износу": "We choose the number of inserts for pressure and wear"
  "Размеры шатуна пересчитываем с прототипа в масштабе {s=}, а резьбу винта берём стандартную.":
    "The rod is scaled from the prototype by {s=}, and its screw takes a standard thread."
  "Подбираем наименьшую резьбу винта, которая не меньше диаметра опорной шейки и достаточно прочна":
    "We choose the smallest thread of the screw that is no smaller than the journal and is strong enough"
  "резьба винта шатуна": "thread of the rod’s screw"
  "Резьба выбирается из стандартных: метрическая при диаметре до 120 мм и упорная при большем.":
    "The thread is a standard one: metric below 120 mm and buttress above."
  "Болты крышки рассчитываем на вырубку с номинальным усилием.":
    "The cap bolts are sized for blanking at the nominal force."
  "Подбираем наименьшие прочные болты": "We choose the smallest bolts that are strong enough"
  "резьба болтов шатуна": "thread of the rod bolts"
  "Размеры ползуна пересчитываем с прототипа.": "The slide is scaled from the prototype."
  "Предохранитель": "Safety device"
  "От перегрузки по усилию пресс защищает срезная чашка в ползуне.":
    "A shear cup in the slide guards the press against too great a force."
  "Массу маховика с муфтой принимаем в 1,6 раза большей массы обода.":
    "The mass of the flywheel and clutch is taken as 1.6 times that of the rim."
  "Массы пресса и фундамента пропорциональны кубу масштаба.":
    "The masses of the press and its foundation go as the cube of the scale."
  "Муфта и тормоз не должны выходить за обод маховика":
    "The clutch and the brake must stay within the flywheel’s rim"
  "размещение муфты и тормоза": "room for the clutch and the brake"
  "Муфта и тормоз помещаются в габарите маховика.": "The clutch and the brake fit within the flywheel."
  "Муфта или тормоз слишком велики: их нужно перенести на другой вал или сделать многодисковыми.":
    "The clutch or the brake is too large: move it to another shaft or give it more discs."
  "Не все узлы проходят проверки: расчёт нужно повторить с размерами, принятыми в их разделах.":
    "Not every unit passes its checks: repeat the calculation with the sizes accepted in their chapters."
  "Модуль, число вставок и болты принимайте наименьшими, при которых выполнены проверки. Моменты, давления и график усилий находите для принятых размеров.":
    "Take the least module, number of inserts and bolts with which the checks hold. Find the torques, the pressures and the force graph for the accepted sizes."
  "Модуль берите не меньше {module} из ряда 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25 мм. Число вставок берите из ряда 10, 12, 14, 16, 18, 20, 22, 24, 28, 32: для муфты не меньше 16, для тормоза не меньше 10. Резьбу болтов берите из ряда M12×1,75, M16×2, M20×2,5, M24×3, M30×3,5, M36×4, M42×4,5, M48×5, M56×5,5. Толщину срезной чашки округляйте вверх до 0,1 мм.":
    "Take a module of at least {module} from the series 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25 mm. Take the number of inserts from the series 10, 12, 14, 16, 18, 20, 22, 24, 28, 32: at least 16 for the clutch and 10 for the brake. Take the bolts from M12×1.75, M16×2, M20×2.5, M24×3, M30×3.5, M36×4, M42×4.5, M48×5, M56×5.5. Round the thickness of the shear cup up to 0.1 mm."
  "Остальные размеры главного вала берите по серединам рекомендуемых пределов.":
    "Take the other sizes of the main shaft at the middle of the recommended ranges."
  "Вопросы к защите": "Questions for the defence"
  "Как развивалось кузнечно-штамповочное оборудование и на какие классы его делят?":
    "How did forging and stamping machinery develop, and into which classes is it divided?"
  "Какие устройства входят в автоматизированный штамповочный комплекс?":
    "Which devices make up an automated stamping cell?"
  "Какие данные нужны, чтобы начать проектирование пресса?": "Which data are needed to begin designing a press?"
  "Как действует кривошипная машина и по каким признакам различают такие машины?":
    "How does a crank machine work, and by which features are such machines told apart?"
  "Что можно узнать о машине по её марке?": "What does the model code of a machine tell?"
  "Чем от спроектированного пресса отличаются горизонтально-ковочная машина, гибочный и правильный прессы?":
    "How do an upsetting machine, a bending press and a straightening press differ from the press designed?"
symbols:
  "n_н": "n_nom"
  "I_вм": "I_dr"
  "u_т": "u_br"
  "α_т": "α_br"
  "R_т": "R_br"
  "n_вс.т": "n_ins.br"
  "R_1т": "R_1br"
  "R_2т": "R_2br"
  "m_т": "m_br"
  "D_б": "D_drum"
  "B_л": "B_band"
  "α_об": "α_wrap"
  "f_л": "f_band"
  "f_ф": "f_lin"
  "F_вс": "F_ins"
  "ω_т": "ω_br"
  "A_т": "A_br"
  "M_т": "M_br"
  "S_сб": "S_slack"
  "S_нб": "S_tight"
  "F_т": "F_br"
  "q_т": "q_br"
  "n_т": "n_br"
  "[q_т]": "[q_br]"
  "K_изн.т": "K_w.br"
  "[K_изн.т]": "[K_w.br]"
  "t_вкл": "t_eng"
  "P_н": "P_nom"
  "α_н": "α_nom"
  "β_м": "β_cl"
  "i_м": "i_cl"
  "η_м": "η_cl"
  "q_м": "q_cl"
  "R_ср": "R_m"
  "n_вс": "n_ins"
  "m_м": "m_cl"
  "a_м": "a_cl"
  "p_в": "p_air"
  "M_н": "M_nom"
  "M_м.тр": "M_req"
  "d_шпон": "d_key"
  "M_м": "M_cl"
  "P_Dм": "P_Dcl"
  "m_к": "m_t"
  "F_м": "F_cl"
  "A_тр": "A_fr"
  "K_изн.м": "K_w.cl"
  "[K_изн.м]": "[K_w.cl]"
  "D_п": "D_p"
  "m_к.н": "m_t.nom"
  "ω_м": "ω_cl"
  "m_к.и.н": "m_id.nom"
  "m_к.f": "m_f"
  "m_к.и": "m_id"
  "n_кр": "n_cr"
  "F_ш": "F_rod"
  "W_ш": "W_rod"
  "E_ш": "E_rod"
  "σ_−1р": "σ_−1t"
  "S_р": "S_th"
  "n_вит": "n_th"
  "P_ш": "P_rod"
  "σ_сж": "σ_c"
  "M_и.ш": "M_b.rod"
  "σ_рез": "σ_rod"
  "[σ_сж]": "[σ_c]"
  "K_н": "K_th"
  "β_р": "β_th"
  "τ_ср": "τ_sh"
  "σ_см": "σ_br"
  "σ_и.в": "σ_b.th"
  "λ_ш": "λ_rod"
  "σ_кр": "σ_cr"
  "n_у": "n_buck"
  "k_ш": "k_rod"
  "n_ц": "n_cyl"
  "d_шт": "d_st"
  "k_рес": "k_rec"
  "m_пр": "m_p"
  "m_полз": "m_sl"
  "m_шат": "m_rod"
  "m_шт": "m_die"
  "m_п": "m_mov"
  "G_р": "G_d"
  "D_ц": "D_cyl"
  "S_ц": "S_cyl"
  "V_р": "V_rec"
  "P_шт": "P_st"
  "P_пр": "P_spr"
  "G_и": "G_in"
  "G_п": "G_mov"
  "P_AB.и": "P_AB.id"
  "P_г.и": "P_g.id"
  "M_к": "M_t"
  "α_з": "α_jam"
  "α_з.т": "α_jam.ex"
  "M_к.з": "M_rel"
  "k_п": "k_c"
  "P_п": "P_c"
  "M_кр": "M_t"
  "[τ_кр]": "[τ_t]"
  "σ_т": "σ_y"
  "β_п": "β_s"
  "M_в": "M_v"
  "M_г": "M_h"
  "M_и": "M_b"
  "σ_экв": "σ_eq"
  "σ_−1и": "σ_−1b"
  "α_р": "α_w"
  "δ_А": "δ_A"
  "C_п": "C_p"
  "n_ст": "n_st"
  "k_вкл": "k_eng"
  "η_дв": "η_mot"
  "B_под": "B_feed"
  "i_мах": "i_fw"
  "ε_дв": "ε_mot"
  "s_н": "s_nom"
  "D_мах": "D_fw"
  "A_пл": "A_use"
  "A_упр": "A_el"
  "η_пр": "η_dr"
  "A_р.х": "A_w"
  "A_м": "A_cl"
  "A_о": "A_op"
  "A_под": "A_feed"
  "A_х.х": "A_idle"
  "p_ц": "p_c"
  "t_ц": "t_c"
  "N_дв": "N_mot"
  "K_ф": "K_ex"
  "ω_мах": "ω_fw"
  "J_пр": "J_dr"
  "J_мах": "J_fw"
  "t_разг": "t_run"
  "[t_разг]": "[t_run]"
  "v_мах": "v_rim"
  "[v_мах]": "[v_rim]"
  "s_отн": "s_rel"
  "P_отн": "P_rel"
  "n_пр": "n_dr"
  "l_к": "l_k"
  "n_в": "n_sh"
  "K_э": "K_eq"
  "k_оп": "k_sup"
  "z_к": "z_w"
  "z_ш": "z_p"
  "β_з": "β_g"
  "[σ_к.max]": "[σ_H.max]"
  "[σ_к]": "[σ_H]"
  "σ_−1з": "σ_−1g"
  "[n_з]": "[n_g]"
  "K_3и": "K_3b"
  "K_3к": "K_3H"
  "y_к": "y_w"
  "K_σз": "K_σg"
  "u_и0": "u_b0"
  "u_к0": "u_t0"
  "P_D0.н": "P_D0.nom"
  "u_иA": "u_bA"
  "u_кA": "u_tA"
  "P_DA.н": "P_DA.nom"
  "P_Dв.н": "P_Dsh.nom"
  "P_Dв": "P_Dsh"
  "M_кол": "M_w"
  "M_пл": "M_pl"
  "K_и": "K_b"
  "M_из": "M_F"
  "M_кв": "M_H"
  "[M_кол]": "[M_w]"
  "P_Dз": "P_Dg"
  "A_д": "A_def"
  "P_оп": "P_op"
  "α_в": "α_c"
  "P_вер": "P_c"
  "P_Dвер": "P_Dc"
  "k_вер": "k_c"
  "k_заг": "k_use"
  "P/P_н": "P/P_nom"
  "m_ф": "m_f"
  "[σ_гр]": "[σ_soil]"
  "P_б": "P_b"
  "[σ_р]": "[σ_t]"
  "σ_гр": "σ_soil"
  "σ_р": "σ_t"
  "S_т": "S_ex"
  "v_т": "v_ex"
  "j_т": "j_ex"
  "S_полн": "S_full"
  "x_в": "x_thr"
  "b_э": "b_e"
  "h_э": "h_e"
  "x_э": "x_e"
  "I_гол": "I_head"
  "I_стол": "I_tab"
  "σ_в": "σ_u"
  "E_ст": "E_fr"
  "F_э": "F_e"
  "F_ст": "F_col"
  "H_ст": "H_col"
  "I_э": "I_e"
  "I_ст": "I_col"
  "M_и.ст": "M_b.col"
  "σ_р.ст": "σ_t.col"
  "σ_сж.ст": "σ_c.col"
  "[σ_ст]": "[σ_col]"
  "θ_ст": "θ_fr"
  "k_ст": "k_fr"
  "D_ч": "D_cup"
  "τ_в": "τ_u"
  "σ_в.и": "σ_u.b"
  "M_расч": "M_d"
  "h_ч": "h_cup"
  "P_разр": "P_br"
  "d_ш": "d_pin"
  "d_с": "d_rod"
  "d_0р": "d_0calc"
  "r_г": "r_f"
  "B_щ": "B_web"
  "k_к.min": "k_k.min"
  "k_к.max": "k_k.max"
  "k_г.min": "k_f.min"
  "k_г.max": "k_f.max"
  "k_щ": "k_web"
  "P_в": "P_bl"
  "d_б": "d_b"
  "L_п": "L_pin"
  "σ_и": "σ_b"
  "V_э": "V_eq"
  "y_з": "y_gap"
  "x_п": "x_cl"
  "k_з": "k_gap"
  "P_р": "P_cut"
  "τ_к": "τ_t"
  "L_н": "L_g"
  "P_г": "P_g"
  "M_п": "M_g"
  "S_тр": "S_req"
  "θ_тр": "θ_req"
  "φ_з": "φ_pre"
  "l_тр": "l_cr"
  "F_тр": "F_cr"
  "l_стол": "l_bed"
  "F_стол": "F_bed"
  "E_шп": "E_tie"
  "P_зат": "P_pre"
  "σ_шп": "σ_tie"
  "σ_ст": "σ_col"
  "l_ст": "l_col"
  "l_шп": "l_tie"
  "δ_шп": "δ_tie"
  "δ_стан": "δ_fr"
  "α_г": "α_nut"
  "d_шп": "d_tie"
  "u_к0.н": "u_t0.nom"
  "u_кA.н": "u_tA.nom"
  "A_х.тр": "A_idle.f"
  "z_пр": "z_spr"
  "R′_ср": "R′_m"
  "C_тр": "C_req"
  "σ_тр": "σ_crown"
  "B′_л": "B′_band"
  "f_ст": "f_tab"
  "n′_вс.т": "n′_ins.br"
  "i_рем": "i_belt"
  "M_тр": "M_crown"
  "F_пр": "F_acc"
  "i_рем.0": "i_belt.0"
  "d_Aпр": "d_A.acc"
  "V_р.пр": "V_acc"
  "h_ст.р": "h_req"
  "W_тр": "W_crown"
  "J′_мах": "J′_fw"
  "G_мах": "G_fw"
  "[P_оп]": "[P_op]"
  "W_стол": "W_bed"
  "F_рем": "F_belt"
  "[τ_ср]": "[τ_sh]"
  "m_мах": "m_fw"
  "P_и": "P_in"
  "Q_т": "Q_br"
  "[σ_шп]": "[σ_tie]"
  "[σ_и]": "[σ_b]"
  "M_стол": "M_bed"
  "[σ_см]": "[σ_cr]"
  "I_тр": "I_crown"
  "Y_г": "Y_h"
  "l_м": "l_fw"
  "h_пр": "h_acc"
  "d_пр": "d_acc"
  "D_вн": "D_in"
  "t_разг.н": "t_run"
  "m′_т": "m′_br"
  "n_с": "n_s"
  "a_пр": "a_acc"
  "d_рез": "d_thr"
  "[σ_вит]": "[σ_thr]"
  "D′_мах": "D′_fw"
  "N_ном": "N_rated"
  "d_в": "d_sh"
  "D_п.т": "D_p.br"
  "n_мах": "n_fw"
  "d_ш.пр": "d_pin.acc"
  "P_пр.т": "P_spr"
  "d_б.пр": "d_b.acc"
  "D_ц.пр": "D_acc"
  "k_уш": "k_w"
  "h_ст": "h_tab"
  "u′_к0": "u′_t0"
  "Y_в": "Y_v"
  "D_п.пр": "D_p.acc"
  "m′_м": "m′_cl"
  "n_д": "n_act"
  "B_об": "B_rim"
  "t_ст": "t_tab"
  "z_пр.т": "z_spr"
  "d_0пр": "d_0.acc"
  "D_п.т.пр": "D_p.br.acc"
  "h_ч.пр": "h_cup.acc"
  "n_вс.пр": "n_ins.acc"
  "K_б": "K_s"
  "S_пр": "S_acc"
  "d_шк": "d_pul"
  "σ_шп.пр": "σ_tie.acc"
  "n_вс.т.пр": "n_br.acc"
  "σ_стол": "σ_bed"
  "n_дв": "n_mot"
  "b_пр": "b_acc"
  "l_ш": "l_pin"
  "R′_т": "R′_br"
  "v_рем": "v_belt"
  "m_об": "m_rim"
  "p_наст": "p_set"
  "W_ст": "W_post"
  "k_ув": "k_up"
  "L_об": "L_rev"
  "α_г.пр": "α_acc"
  "K_экв": "K_eq"
  "n′_вс": "n′_ins"
  "b′_э": "b′"
  "B_л.пр": "B_acc"
  "d_с.пр": "d_rod.acc"
  "d_п": "d_b"
  "B_р": "B_req"
  "D′_п": "D′_p"
  "d_вн": "d_root"
  "d_ст": "d_std"
