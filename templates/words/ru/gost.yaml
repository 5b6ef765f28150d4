problem: РЕШЕНИЕ ЗАДАЧИ
practical: ОТЧЁТ
project: ПОЯСНИТЕЛЬНАЯ ЗАПИСКА
task: ЗАДАНИЕ
university_hint: (наименование учебного заведения)
faculty: "Факультет {text}"
department: "Кафедра {text}"
discipline: "по дисциплине «{text}»"
student: Студент
student_of_group: "Студент группы {text}"
teacher: Преподаватель
signature: "__________ {text}"

where: где
legend: "{symbol} — {text}"
given_value: заданная величина
degrees: град

sources: СПИСОК ИСПОЛЬЗОВАННЫХ ИСТОЧНИКОВ
method: "Расчёт ведём по методике {at}."
task_method: "Расчёт выполнить по методике {at}."
by_formula: "по формуле {number}"

table_continued: "Продолжение таблицы {number}"
table_aside: "(таблица {number})"
table_untitled: "Значения сведены в таблицу {number}."
table_masculine: "В таблице {number} приведён {text}."
table_feminine: "В таблице {number} приведена {text}."
table_neuter: "В таблице {number} приведено {text}."
table_plural: "В таблице {number} приведены {text}."
table_unknown: "{text} — в таблице {number}."
figure_aside: "(рисунок {number})"
figure_untitled: "Расчёт поясняет рисунок {number}."
figure_masculine: "На рисунке {number} показан {text}."
figure_feminine: "На рисунке {number} показана {text}."
figure_neuter: "На рисунке {number} показано {text}."
figure_plural: "На рисунке {number} показаны {text}."
figure_unknown: "{text} — на рисунке {number}."

# Lists of words that are looked for in a text; * stands for any letters.
# With one of these, a name on the title page needs no word before it.
faculty_words: факультет институт школа отделение
department_words: кафедра каф. отделение школа комиссия
# These cite the manual.
formula_words: формул* уравнени* услови* выражени* соотношени* зависимост*
place_words: § п. пп. разд. раздел* гл. глав* табл. таблиц* рис. рисун* прил. приложени* задач* программ*
# These tell a step's sentence from the name of its value.
sentence_words: "*аем *яем *уем *ём *дим *сим *зим *лим *чим *вим *шем *жем *ется *ится *ются *ятся *ает *яет *ует зависит равен равна равно равны тогда отсюда затем теперь"
# The first word of a caption chooses the form of the sentence that cites it.
unknown_words: в во к ко о об от до из на по под над при про с со у за для без как что где когда три четыре
neuter_words: "*ое *ее *ение *ание *ятие *ытие *илие *овие *твие *рстие *о поле время"
plural_words: "*ые *ие *ы *и *ения *ания *илия *овия *твия *рстия числа места свойства колёса поля веса номера"
feminine_words: "*ая *яя *а *ия *ость ось модель деталь цепь связь ступень лопасть часть площадь"
masculine_words: "*ый *ий *ой *б *в *г *д *ж *з *к *л *м *н *п *р *с *т *ф *х *ц *ч *ш"
and_words: и
articles: ""
