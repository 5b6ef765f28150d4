nobody:
  cause: "the roster lists nobody"
  fix: "put a name in each row below"
no_student_column:
  cause: "the table has no student column"
  fix: "put `student`, «ФИО» or «Студент» above the names"
other_worksheets:
  cause: "only the worksheet {used!r} is read; there are lists on {names!r} too"
  fix: "put each group in a file of its own, or all on one worksheet"
variant_of_nobody:
  cause: "cell {cell} gives a variant to nobody, so its row is left out"
  fix: "fill in the name"
left_out:
  cause: "cell {cell} holds {text!r}, which does not look like a student, so it is left out"
  fix: "if this is a student, give the row a number in a column headed №"
doubtful:
  cause: "cell {cell} holds {text!r}, which may not be a student, but gets a sheet"
  fix: "if it is not one, delete the row"
variant_title:
  cause: "cell {cell} holds {text!r}, which may mean the variant"
  fix: "name the column `variant` or «Вариант», or remove it"
