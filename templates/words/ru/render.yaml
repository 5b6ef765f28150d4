table_continued: Продолжение таблицы
