student: Студент
key: Ключ
data: Данные
answers: Ответы
steps: Шаги
steps_title: В таблицу ответов можно добавить столбец для любого из этих шагов
column: Заголовок столбца

marks: Оценки
feedback: Замечания
score: Балл
out_of: Из
score_of: "{score} из {most}"
first_error: Первая ошибка
legend_right: "верно (допуск {percent} %)"
legend_follow_through: "верно при собственных предыдущих значениях студента: засчитано"
legend_wrong: неверно
legend_missing: нет ответа
legend_unreadable: "не прочитано или не проверено: см. замечания"
points: Баллы за шаг
hardest: Трудные шаги
share_lost: Не засчитано
first_for: первая ошибка
absent: Не сдали работу
notices: Совпадения
notice: Что замечено (на балл не влияет)

feedback_title: Результаты проверки
your_answer: Ваш ответ
right_answer: Верный ответ
verdict: Итог
verdict_right: верно
verdict_other: тоже верно
verdict_follow_through: следует из предыдущих
verdict_wrong: неверно
verdict_missing: нет ответа
verdict_unreadable: не прочитано
first_gap: Первый шаг без ответа
working: Верное решение этого шага
other_remarks: Другие замечания

all_right: Все ответы верны.
nothing_answered: Ответов нет.
not_marked: "Работа не проверена: {problem}."
first_wrong: "Первая ошибка: {step}."
no_answer: "Нет ответа: {steps}."
unreadable: "запись «{text}» не удалось прочитать."
is_wrong: "ответ «{answer}» неверен."
follows: "ответ «{answer}» следует из ваших предыдущих значений и засчитан."
too_large: "Он в {times} раз больше нужного: проверьте единицы и степени десяти."
too_small: "Он в {times} раз меньше нужного: проверьте единицы и степени десяти."
wrong_sign: Проверьте знак.
follows_baseless: Он следует из предыдущего ответа, который нельзя объяснить ошибкой в расчёте, и не засчитан.
is_missing: ответа нет.
not_needed: При ваших данных эту величину не вычисляют.
expected: "Верный ответ: {value}."

moodle_hint: Вводите числа без единиц, с десятичной точкой (12.5), не менее трёх значащих цифр.
