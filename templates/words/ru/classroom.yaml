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
legend_right: "верно (допуск {percent} %): 1 балл"
legend_follow_through: "верно при собственных предыдущих значениях студента: 1 балл"
legend_wrong: неверно
legend_missing: нет ответа
legend_unreadable: "не прочитано или не проверено: см. замечания"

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
not_needed: При ваших данных эту величину не вычисляют.
expected: "Верный ответ: {value}."

moodle_hint: Вводите числа без единиц, с десятичной точкой (12.5), не менее трёх значащих цифр.
