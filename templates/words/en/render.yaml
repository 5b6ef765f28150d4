table_continued: Table, continued
