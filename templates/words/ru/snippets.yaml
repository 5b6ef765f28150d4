input: Исходная величина
choice: Выбор из списка
formula: Формула
cases: Формула по случаям
check: Проверка условия
solve: Размер из условия
function: Функция
lookup: Значение из таблицы
pick: Подбор по каталогу
iterate: Последовательные приближения
equations: Система уравнений
ode: Дифференциальное уравнение
march: Поле в канале
use: Другое задание целиком
include: Общая часть из файла
text: Заголовок и текст
table: Таблица результатов
figure: График или эпюра
require: Ограничение на данные
example: Контрольный пример
invariant: Свойство решения

text_width: ширина
text_material: материал
text_steel: сталь
text_iron: чугун
text_area: площадь сечения
text_factor: коэффициент
text_strength: прочность
text_pass: Прочность обеспечена.
text_fail: Прочность не обеспечена.
text_least_diameter: наименьший диаметр
text_moment: изгибающий момент
text_factors: Масштабный коэффициент
text_motors: Электродвигатели
text_motor: электродвигатель
text_root: корень из двух
text_balance: Реакции находим из уравнений равновесия
text_motion: Скорость находим из уравнения движения
text_field: Поле температуры находим из уравнения энергии
text_heading: Новый раздел
text_text: Здесь будет пояснение.
text_length: длина
text_results: Результаты расчёта
text_diagram: Эпюра изгибающих моментов
text_refusal: отверстие должно быть меньше детали
text_example: ответ известен заранее
text_expect: впишите вместо 0 ответ, найденный вручную
text_invariant: результат положителен при любых данных
