problem: WORKED PROBLEM
practical: REPORT
project: DESIGN REPORT
task: ASSIGNMENT
university_hint: (name of the institution)
faculty: "Faculty of {text}"
department: "Department of {text}"
discipline: "Course: {text}"
student: Student
student_of_group: "Student of group {text}"
teacher: Instructor
signature: "__________ {text}"

where: where
legend: "{symbol} — {text}"
given_value: a given quantity
degrees: deg

sources: REFERENCES
method: "The calculation follows the method of {at}."
task_method: "Follow the method of {at}."
by_formula: "by formula {number}"

table_continued: "Table {number}, continued"
table_aside: "(Table {number})"
table_untitled: "Table {number} lists the values."
table_masculine: "Table {number} gives the {text}."
table_feminine: "Table {number} gives the {text}."
table_neuter: "Table {number} gives the {text}."
table_plural: "Table {number} gives the {text}."
table_unknown: "{text}: see Table {number}."
figure_aside: "(Figure {number})"
figure_untitled: "Figure {number} illustrates the calculation."
figure_masculine: "Figure {number} shows the {text}."
figure_feminine: "Figure {number} shows the {text}."
figure_neuter: "Figure {number} shows the {text}."
figure_plural: "Figure {number} shows the {text}."
figure_unknown: "{text}: see Figure {number}."

# Lists of words that are looked for in a text; * stands for any letters.
# With one of these, a name on the title page needs no word before it.
faculty_words: faculty school college institute факультет институт
department_words: department dept. chair division кафедра
# These cite the manual.
formula_words: formula* equation* eq. eqs. condition* relation*
place_words: § sec. sect. section* item para. ch. chapter* table* fig. figure* app. appendix problem program
# These tell a step's sentence from the name of its value.
sentence_words: we is are has have find take compute calculate determine follows gives equals then hence
# The first word of a caption chooses the form of the sentence that cites it.
unknown_words: how what why where when on to for
neuter_words: "*"
plural_words: ""
feminine_words: ""
masculine_words: ""
and_words: and
articles: the a an
