# The English of the joints assignments. The translation is model-derived.
phrases:
  "пример из пособия": "the manual's example"
  "задача 2": "Problem 2"
  "В формулу подставлен укороченный диаметр 5,22 мм. На принятый размер это не влияет.":
    "The shortened diameter 5.22 mm was substituted. The adopted size is not affected."
  "В ряду Ra40 за 5,22 мм следует 5,3 мм. При напечатанных 5,6 и 6,7 мм напряжение смятия равно 282,3 МПа и превышает допускаемые 280 МПа.":
    "In the Ra40 series, 5.22 mm is followed by 5.3 mm. With the printed 5.6 and 6.7 mm the bearing stress is 282.3 MPa, above the allowable 280 MPa."
  "сила равна нулю": "the force is zero"
  "сила": "force"
  "контрольный расчёт (выполнен моделью независимо от спецификации)":
    "control calculation (model-derived, independently of the spec)"
  "марка стали": "steel grade"
  "Ст.3": "St3"
  "Ст.4": "St4"
  "Ст.5": "St5"
  "20ХН": "20KhN"
  "40Н": "40N"
  "40Х": "40Kh"
  "40ХН": "40KhN"
  "Механические свойства сталей": "Mechanical properties of steels"
  "табл. 3": "Table 3"
  "требуемый запас по текучести": "required safety factor against yield"
  "при наименьших размерах все три напряжения равны допускаемым":
    "at the minimum sizes all three stresses equal their allowables"
  "пропорции наименьшего болта не зависят от силы и стали":
    "the proportions of the smallest bolt depend on neither the force nor the steel"
  "округление не нарушает условий разрыва и среза, а головка остаётся шире стержня":
    "rounding keeps the tension and shear conditions, and the head stays wider than the shank"
  "задача 2, п. 4.4": "Problem 2, item 4.4"
  "округлённые размеры не проверяются": "the rounded sizes are not checked"
  "Болт опирается головкой на плиту и растянут вдоль оси силой {F}. Подобрать размеры болта из условий прочности на разрыв, срез и смятие.":
    "A bolt hangs by its head from a plate and is pulled along its axis by the force {F}. Size the bolt for tension, shear and bearing."
  "Расчётная схема": "Loading scheme"
  "Сила {F} растягивает стержень и прижимает головку к плите. Искомые размеры показаны на эскизе.":
    "The force {F} stretches the shank and presses the head against the plate. The sketch shows the sizes to be found."
  "Болт в плите (без масштаба)": "The bolt in its plate (not to scale)"
  "Виды разрушения": "Modes of failure"
  "Соединение выйдет из строя, если произойдёт хотя бы одно из трёх разрушений":
    "The joint fails in any one of three ways"
  "разрыв стержня болта": "the shank breaks in tension"
  "срез головки по цилиндру диаметром {d_shank} и высотой {h_head}":
    "the head shears on a cylinder of diameter {d_shank} and height {h_head}"
  "Расчёт на прочность": "Strength conditions"
  "допускаемое напряжение при растяжении": "allowable tensile stress"
  "Допускаемое напряжение при растяжении получаем, разделив предел текучести на требуемый запас":
    "The allowable tensile stress is the yield strength divided by the required safety factor"
  "п. 3.1": "item 3.1"
  "Круглое сечение стержня передаёт всю силу. Условие прочности на разрыв":
    "The round section of the shank carries the whole force. The condition for tension is"
  "допускаемое напряжение среза": "allowable shear stress"
  "Допускаемое напряжение среза принимаем как долю допускаемого напряжения при растяжении":
    "We take the allowable shear stress as a fraction of the allowable tensile stress"
  "п. 3.2": "item 3.2"
  "Площадь среза равна боковой поверхности цилиндра. Условие прочности головки на срез":
    "The shear area is the side of a cylinder. The condition for shear of the head is"
  "допускаемое напряжение смятия": "allowable bearing stress"
  "Допускаемое напряжение смятия принимаем вдвое большим, чем при растяжении":
    "We take the allowable bearing stress as twice that in tension"
  "п. 3.3": "item 3.3"
  "Площадь смятия равна площади кольца под головкой. Условие прочности на смятие":
    "The bearing area is the ring under the head. The condition for bearing is"
  "наименьший диаметр стержня": "minimum shank diameter"
  "Размеры соединения": "Sizes of the joint"
  "Диаметр стержня находим из условия прочности на разрыв":
    "The shank diameter follows from the condition for tension"
  "п. 4.1": "item 4.1"
  "наименьшая высота головки": "minimum head height"
  "Высоту головки находим из условия прочности на срез":
    "The head height follows from the condition for shear"
  "п. 4.2": "item 4.2"
  "наименьший диаметр головки": "minimum head diameter"
  "п. 4.3": "item 4.3"
  "диаметр стержня": "shank diameter"
  "Найденные размеры приводим к стандартным по ГОСТ 6636–69. Назначаем диаметр стержня":
    "We bring the sizes to the standard ones of GOST 6636–69. We choose the shank diameter"
  "п. 4.4": "item 4.4"
  "высота головки": "head height"
  "Назначаем высоту головки": "We choose the head height"
  "диаметр головки": "head diameter"
  "Назначаем диаметр головки": "We choose the head diameter"
  "Напряжение растяжения в стержне": "The tensile stress in the shank"
  "прочность стержня на разрыв": "strength of the shank in tension"
  "Стержень выдерживает растяжение.": "The shank withstands the tension."
  "Стержень перегружен на растяжение.": "The shank is overloaded in tension."
  "Напряжение среза в головке": "The shear stress in the head"
  "прочность головки на срез": "strength of the head in shear"
  "Головка выдерживает срез.": "The head withstands the shear."
  "Головка перегружена на срез.": "The head is overloaded in shear."
  "Напряжение смятия под головкой": "The bearing stress under the head"
  "прочность на смятие": "strength in bearing"
  "Опорное кольцо выдерживает смятие.": "The ring under the head withstands the bearing stress."
  "Болтовое соединение": "Bolted joint"
  "Тема 15. Условные расчёты на прочность": "Topic 15. Conventional strength calculations"
  "17.1 (три заклёпки поперёк силы)": "17.1 (three rivets across the force)"
  "17.2 (две заклёпки вдоль силы)": "17.2 (two rivets along the force)"
  "Схемы соединений": "Joint schemes"
  "схема соединения": "joint scheme"
  "табл. 2": "Table 2"
  "запас меньше единицы": "the safety factor is below one"
  "основа допускаемых напряжений среза и смятия": "basis of the allowable shear and bearing stresses"
  "предел текучести": "yield strength"
  "размеры те же, что в задаче 1 при том же числе заклёпок":
    "the sizes are those of Problem 1 with the same rivets"
  "при наименьших размерах все четыре напряжения равны допускаемым":
    "at the minimum sizes all four stresses equal their allowables"
  "округление не нарушает условий среза и смятия": "rounding keeps the shear and bearing conditions"
  "округление увеличивает размер не более чем на 9,1 %": "rounding increases a size by at most 9.1 %"
  "стократная сила увеличивает все размеры в десять раз":
    "a hundredfold force makes every size ten times as large"
  "задача 17, рис. 3": "Problem 17, Figure 3"
  "схемы 3.1 и 3.2": "schemes 3.1 and 3.2"
  "Так схемы названы в табл. 2; они сопоставлены по порядку.":
    "Table 2 gives the schemes these names; they are matched in order."
  "схемы 17.1 и 17.2": "schemes 17.1 and 17.2"
  "Заклёпочное соединение растянуто вдоль оси силами {F}. Пластины и заклёпки сделаны из одной стали. Подобрать размеры соединения из условий прочности на разрыв, срез и смятие.":
    "A riveted joint is pulled along its axis by the forces {F}. The plates and rivets are of one steel. Size the joint for tension, shear and bearing."
  "число заклёпок {n_rivets=}": "the number of rivets is {n_rivets=}"
  "число отверстий в опасном сечении {n_section=}":
    "the number of holes in the critical section is {n_section=}"
  "число плоскостей среза одной заклёпки {n_planes=}": "the number of shear planes per rivet is {n_planes=}"
  "число площадок среза у края пластины {n_edge=}":
    "the number of shear planes at the plate's end is {n_edge=}"
  "Заклёпочное соединение (без масштаба)": "The riveted joint (not to scale)"
  "Заклёпки многосрезные, поэтому {t} — общая толщина пластин, которые тянут в одну сторону. При двух накладках это толщина средней пластины, а каждая накладка должна быть не тоньше её половины.":
    "The rivets are in multiple shear, so {t} is the total thickness of the plates pulled one way. With two covers it is the thickness of the middle plate, and each cover must be at least half as thick."
  "Соединение выйдет из строя, если произойдёт хотя бы одно из четырёх разрушений":
    "The joint fails in any one of four ways"
  "разрыв пластины по сечению, ослабленному отверстиями":
    "a plate breaks at the section weakened by the holes"
  "срез заклёпок в плоскости соприкосновения пластин": "the rivets shear in the plane where the plates touch"
  "срез пластины от отверстий к её краю": "a plate shears from the holes to its end"
  "смятие стенок отверстий, при котором отверстия вытягиваются":
    "the walls of the holes are crushed, and the holes become oval"
  "В опасном сечении пластина передаёт всю силу, а отверстия уменьшают её ширину. Условие прочности на разрыв":
    "At the critical section the plate carries the whole force, and the holes reduce its width. The condition for tension is"
  "Назначаем допускаемое напряжение среза": "We set the allowable shear stress"
  "задача 1, п. 3.2": "Problem 1, item 3.2"
  "задача 2, п. 3.2": "Problem 2, item 3.2"
  "Край пластины срезается по прямоугольным площадкам, идущим от отверстий к торцу. Условие прочности пластины на срез":
    "The plate's end shears along rectangles that run from the holes to the edge. The condition for shear of the plate is"
  "Назначаем допускаемое напряжение смятия": "We set the allowable bearing stress"
  "задача 1, п. 3.4": "Problem 1, item 3.4"
  "задача 2, п. 3.3": "Problem 2, item 3.3"
  "За площадь смятия принимаем диаметральное сечение отверстий. Условие прочности на смятие":
    "The bearing area is taken as the projected area of the holes. The condition for bearing is"
  "п. 3.4": "item 3.4"
  "наименьший диаметр заклёпки": "minimum rivet diameter"
  "Диаметр заклёпок находим из условия их прочности на срез":
    "The rivet diameter follows from the condition for shear of the rivets"
  "наименьшая толщина пластины": "minimum plate thickness"
  "Толщину пластин находим из условия прочности на смятие":
    "The plate thickness follows from the condition for bearing"
  "наименьшая ширина пластины": "minimum plate width"
  "Ширину пластин находим из условия прочности на разрыв":
    "The plate width follows from the condition for tension"
  "наименьшее расстояние до края": "minimum end distance"
  "Расстояние от центра отверстия до края находим из условия прочности пластины на срез":
    "The distance from a hole's centre to the end follows from the condition for shear of the plate"
  "диаметр заклёпки": "rivet diameter"
  "Найденные размеры приводим к стандартным по ГОСТ 6636–69. Назначаем диаметр заклёпки":
    "We bring the sizes to the standard ones of GOST 6636–69. We choose the rivet diameter"
  "п. 4.5": "item 4.5"
  "толщина пластины": "plate thickness"
  "Назначаем толщину пластины": "We choose the plate thickness"
  "ширина пластины": "plate width"
  "Назначаем ширину пластины": "We choose the plate width"
  "расстояние от центра отверстия до края пластины": "distance from a hole's centre to the plate's end"
  "Назначаем расстояние до края пластины": "We choose the distance to the plate's end"
  "Напряжение растяжения в ослабленном сечении пластины": "The tensile stress in the net section of the plate"
  "прочность пластины на разрыв": "strength of the plate in tension"
  "Пластина выдерживает растяжение.": "The plate withstands the tension."
  "Напряжение среза в заклёпках": "The shear stress in the rivets"
  "прочность заклёпок на срез": "strength of the rivets in shear"
  "Заклёпки выдерживают срез.": "The rivets withstand the shear."
  "Заклёпки перегружены на срез.": "The rivets are overloaded in shear."
  "Напряжение среза у края пластины": "The shear stress at the plate's end"
  "прочность пластины на срез": "strength of the plate in shear"
  "Край пластины выдерживает срез.": "The plate's end withstands the shear."
  "Край пластины перегружен на срез.": "The plate's end is overloaded in shear."
  "Напряжение смятия стенок отверстий": "The bearing stress on the walls of the holes"
  "Стенки отверстий выдерживают смятие.": "The walls of the holes withstand the bearing stress."
  "Стенки отверстий перегружены на смятие.": "The walls of the holes are overloaded in bearing."
  "Практическое задание: заклёпочное соединение": "Practical assignment: a riveted joint"
  "задача 17": "Problem 17"
  "задача 1": "Problem 1"
  "отверстий в сечении больше числа заклёпок": "more holes in a section than rivets"
  "число отверстий в опасном сечении": "number of holes in the critical section"
  "число заклёпок": "number of rivets"
  "число плоскостей среза одной заклёпки": "number of shear planes per rivet"
  "число площадок среза у края пластины": "number of shear planes at the plate's end"
  "задача 1, п. 1": "Problem 1, item 1"
  "ссылка на рис. 21": "a reference to Figure 21"
  "Рисунка 21 в пособии нет.": "The manual has no Figure 21."
  "рис. 1": "Figure 1"
  "задача 1, п. 3.3 и 4.4": "Problem 1, items 3.3 and 4.4"
  "напряжение среза пластины F/(2ta)": "the plate's shear stress F/(2ta)"
  "За каждым из двух отверстий лежат две площадки среза, что дало бы F/(4ta). Формула сохранена: она согласуется с примером и ошибается в запас. Другое прочтение даёт n_edge = 4.":
    "Two shear planes lie behind each of the two holes, which would give F/(4ta). The formula is kept: it agrees with the example and errs on the safe side. n_edge = 4 gives the other reading."
  "задача 1, расчёт на смятие": "Problem 1, the bearing calculation"
  "второй пункт с номером 3.3": "a second item numbered 3.3"
  "Номер 3.3 уже занят расчётом пластин на срез.":
    "The number 3.3 already belongs to the shear of the plates."
  "задача 1, п. 4.5": "Problem 1, item 4.5"
  "Пластины соединены заклёпками и растянуты вдоль оси силами {F}. Пластины и заклёпки сделаны из одной стали. Подобрать размеры соединения из условий прочности на разрыв, срез и смятие.":
    "Plates are riveted together and pulled along their axis by the forces {F}. The plates and rivets are of one steel. Size the joint for tension, shear and bearing."
  "отверстий в одном сечении не может быть больше, чем заклёпок":
    "one section cannot have more holes than there are rivets"
  "Заклёпочное соединение внахлёст": "Riveted lap joint"
  "Сравниваем его с допускаемым": "We compare it with the allowable stress"
  "Считаем, что сила распределяется между заклёпками поровну, а трением пластин пренебрегаем.":
    "We assume that the rivets share the force equally, and neglect friction between the plates."
  "Заклёпки срезаются по круглым поперечным сечениям. Условие их прочности на срез":
    "The rivets shear across their round sections. The condition for their shear is"
  "В пособии этих вариантов нет; они составлены для calcgraph.":
    "The manual has no such variants; they are calcgraph's own."
  "При этих размерах выполнены все условия прочности.": "These sizes meet every strength condition."
  "болт должен быть обычного размера": "the bolt must be of a usual size"
  "расчётный размер не должен лежать на границе между размерами ряда":
    "a computed size must not lie on the border between two standard sizes"
  "принятая головка выдерживает смятие и отличается от головки по пособию, только если та мала":
    "the adopted head withstands bearing, and differs from the manual's only where that is too small"
  "Промежуточные результаты не округляйте.": "Do not round intermediate results."
  "Содержание решения": "Contents of the solution"
  "Эскиз соединения с размерами и внешними силами.":
    "A sketch of the joint with its sizes and external forces."
  "Перечень возможных разрушений.": "A list of the possible failures."
  "Условие прочности для каждого из них.": "A strength condition for each of them."
  "Размеры, найденные из этих условий, и проверка принятых размеров.":
    "The sizes found from these conditions, and a check of the adopted sizes."
  "Выкладки ведите в буквах. Числа вместе с единицами подставляйте только в окончательную формулу; результат записывайте с тремя значащими цифрами.":
    "Work in symbols. Put numbers, with their units, only into the final formula, and give the result to three significant figures."
  "смятие под головкой по кольцу с диаметрами {d_shank} и {d_head_safe}":
    "crushing under the head, on a ring of diameters {d_shank} and {d_head_safe}"
  "Выписываем предел текучести стали": "We look up the yield strength of the steel"
  "В примере пособия диаметр 5,22 мм округлён до 5,6 мм. В полном ряду Ra40 есть 5,3 мм; таблица 1 пособия не сохранилась, поэтому ряд напечатан на листе задания.":
    "The manual's example rounds 5.22 mm up to 5.6 mm. The full Ra40 series has 5.3 mm; the manual's Table 1 is lost, so the task sheet prints the series."
  "Диаметр стержня, а также высоту головки округляем по ГОСТ 6636–69":
    "We round the shank diameter, and the head height too, to GOST 6636–69"
  "Утолщённый стержень сужает опорное кольцо, поэтому диаметр головки находим из условия прочности на смятие по принятому диаметру {d_shank}":
    "A thicker shank narrows the bearing ring, so we find the head diameter from the bearing condition with the adopted {d_shank}"
  "Пособие находит диаметр головки по неокруглённому диаметру стержня, и опорное кольцо часто выходит перегруженным. Здесь взят принятый диаметр стержня. При проверке работ засчитывается и диаметр по пособию.":
    "The manual finds the head diameter from the unrounded shank diameter, which often overloads the ring. The adopted shank diameter is used here. Marking accepts the manual's diameter too."
  "Диаметр головки находим по уже округлённому {d_shank} и округляем по тому же ряду":
    "We find the head diameter from the rounded {d_shank}, and round it to the same series"
  "Проверка принятых размеров": "Check of the adopted sizes"
  "Подставляем принятые размеры в каждое из трёх условий прочности.":
    "We put the adopted sizes into each of the three strength conditions."
  "напряжение растяжения в стержне": "tensile stress in the shank"
  "напряжение среза в головке": "shear stress in the head"
  "напряжение смятия под головкой": "bearing stress under the head"
  "Опорное кольцо перегружено на смятие.": "The ring is overloaded in bearing."
  "наименьший диаметр головки без уточнения": "least head diameter before refinement"
  "диаметр головки без уточнения": "head diameter before refinement"
  "напряжение смятия под головкой без уточнения": "bearing stress under the head before refinement"
  "прочность на смятие без уточнения": "bearing strength before refinement"
  "прочность соединения без уточнения": "strength of the joint before refinement"
  "Утолщённый стержень сужает опорное кольцо, и условие прочности на смятие может нарушиться, как в напечатанном ответе.":
    "A thicker shank narrows the bearing ring, and the bearing condition may fail, as it does in the printed answer."
  "диаметр головки находится по округлённому диаметру стержня":
    "the head diameter is found from the rounded shank diameter"
  "Формула среза края F/(2ta) из задачи 1 сохранена для обеих схем. При трёх отверстиях у края она даёт расстояние a с запасом: по одной площадке на отверстие вышло бы в полтора раза меньше.":
    "The edge shear formula F/(2ta) of Problem 1 is kept for both schemes. With three holes at the edge it gives a safe distance a: one plane for each hole would give two thirds of it."
  "заклёпки и пластины должны быть обычных размеров": "the rivets and plates must be of usual sizes"
  "принятая ширина выдерживает растяжение и отличается от ширины по пособию, только если та мала":
    "the adopted width withstands tension, and differs from the manual's only where that is too small"
  "Рис. 3 пособия со схемами 17.1 и 17.2 не сохранился. Схемы приняты предположительно, и лист задания отсылает к своему эскизу. Если на рис. 3 есть накладки, ключ с ним не совпадёт. Допускаемые напряжения в задаче 17 не названы и взяты из задачи 1.":
    "The manual's Fig. 3, with schemes 17.1 and 17.2, is lost. The schemes are assumed, and the task sheet refers to its own sketch. If Fig. 3 has cover plates, the key does not fit it. Problem 17 names no allowable stresses, so they are those of Problem 1."
  "Схему соединения берите по эскизу на этом листе, а не по рис. 3 пособия.":
    "Take the joint from the sketch on this sheet, not from Fig. 3 of the manual."
  "Пластины соединены внахлёст. Заклёпок три, все они односрезные и стоят в опасном сечении. В запас прочности считайте, что у края пластины всю силу воспринимают две площадки среза: {n_edge} = 2.":
    "The plates overlap. There are three rivets, all in single shear and in the critical section. To be safe, assume that two shear planes at the plate's end carry the whole force: {n_edge} = 2."
  "Пластины соединены внахлёст. Заклёпок две, они односрезные; в опасном сечении одно отверстие. У края пластины всю силу воспринимают две площадки среза: {n_edge} = 2.":
    "The plates overlap. There are two rivets in single shear, and one hole in the critical section. Two shear planes at the plate's end carry the whole force: {n_edge} = 2."
  "Решаем по образцу задачи 1 и ссылаемся на её пункты. Пластины соединены внахлёст":
    "We follow Problem 1 and cite its steps. The plates overlap"
  "Для заклёпок и пластин принимаем его как долю предела текучести":
    "For the rivets and plates we take it as a fraction of the yield strength"
  "Для заклёпок и пластин принимаем его как долю допускаемого напряжения при растяжении":
    "For the rivets and plates we take it as a fraction of the allowable tensile stress"
  "Для стенок отверстий принимаем": "For the walls of the holes we take"
  "Расстояние до края находим из условия прочности пластины на срез по {n_edge} площадкам":
    "We find the end distance from the plate's shear condition on {n_edge} planes"
  "Диаметр заклёпки, а также размеры {t} и {a} округляем по ГОСТ 6636–69":
    "We round the rivet diameter, and {t} and {a} too, to GOST 6636–69"
  "необходимая ширина пластины": "required plate width"
  "Увеличенные отверстия сильнее ослабляют пластину, поэтому её ширину находим ещё раз, по принятым размерам {d} и {t}, и из двух значений берём большее":
    "Larger holes weaken the plate further, so we find its width again from the adopted {d} and {t}, and take the greater of the two values"
  "Пособие округляет ширину независимо от диаметра, и пластина бывает перегружена, по шифрам табл. 2 — до 2,9 %. Здесь ширина уточняется по принятым d и t. При проверке работ засчитывается и ширина по пособию.":
    "The manual rounds the width apart from the diameter, which may overload the plate, by up to 2.9 % over the codes of Table 2. Here the width is refined from the adopted d and t. Marking accepts the manual's width too."
  "Ширину уточняем по принятым {d} и {t} и лишь затем округляем по тому же ряду":
    "We refine the width from the adopted {d} and {t}, and only then round it to the same series"
  "Подставляем принятые размеры в каждое из четырёх условий прочности.":
    "We put the adopted sizes into each of the four strength conditions."
  "напряжение растяжения в пластине": "tensile stress in the plate"
  "Пластина перегружена на растяжение.": "The plate is overloaded in tension."
  "напряжение среза в заклёпках": "shear stress in the rivets"
  "напряжение среза у края пластины": "shear stress at the plate's end"
  "напряжение смятия стенок отверстий": "bearing stress on the walls of the holes"
  "ширина пластины без уточнения": "plate width before refinement"
  "напряжение растяжения при ширине без уточнения": "tensile stress at the width before refinement"
  "прочность пластины при ширине без уточнения": "strength of the plate at the width before refinement"
  "прочность соединения при ширине без уточнения": "strength of the joint at the width before refinement"
  "Увеличенные отверстия ослабляют пластину, и условие прочности на разрыв может нарушиться. Поэтому ширина уточняется по принятым d и t.":
    "Larger holes weaken the plate, and the tension condition may fail. So the width is refined from the adopted d and t."
  "ширина уточняется после округления d и t": "the width is refined after d and t are rounded"
symbols:
  "[n_т]": "[n_y]"
  "σ_т": "σ_y"
  "[τ_ср]": "[τ]"
  "[σ_см]": "[σ_br]"
  "σ_р": "σ_t"
  "τ_ср": "τ"
  "σ_см": "σ_br"
  "τ_з": "τ_r"
  "τ_п": "τ_p"
  "b_тр": "b_req"
  "σ_р0": "σ_t0"
  "σ_см0": "σ_br0"
