cell: "cell {cell} ({name})"
worksheet: "worksheet {title!r}"
date:
  cause: "cell {cell} holds a date, {date}"
  fix: "give the column the Text format and type the answer again"
no_option:
  cause: "{text!r} is not one of its answers"
  fix: "use one of: {options}"
as_thousands:
  cause: "in cell {cell} the comma of {text} is taken to part thousands, which makes the answer count"
  fix: "if it is a decimal comma, retype the number with a point"
is_given:
  cause: "cell {cell}: {title!r} is given, not computed, so its column is not marked"
  fix: "remove the column"
no_step: "cell {cell}: {title!r} is not a step, so its column is not marked"
guessed:
  cause: "cell {cell}: {title!r} is taken for the step {name}"
  fix: "if that is wrong, head the column with the name of its step"
second_column:
  cause: "cell {cell} starts a second column for {name}"
  fix: "keep one of them"
split:
  cause: "cell {cell} holds only the unit {unit}"
  fix: "write \"{title}, {unit}\" in one cell; in a CSV file it needs the quotes"
no_columns:
  cause: "no column of the table is a step of {assignment}"
  fix: "name the columns as the task sheet or the blank table of `build` does, such as `{example}`"
no_student_column:
  cause: "the table has no student column, and is not an answer form"
  fix: "put `student`, «ФИО» or «Студент» above the names"
nobody:
  cause: "the table lists nobody"
  fix: "put a row for each student below the header"
foreign_form:
  cause: "the form was made for {found}, not for {assignment}"
  fix: "check that the right assignment is being marked, and that the right file was handed in"
not_chosen:
  cause: "no file with answers is chosen"
  fix: "choose a table, the filled forms, or a ZIP of them"
no_files:
  cause: "there is no XLSX or CSV file here"
  fix: "name the folder or the ZIP that holds the filled forms"
not_tables:
  cause: "files that are not XLSX or CSV are not marked ({count}): {names}"
  fix: "if one of them is a form, save it as .xlsx"
many_files:
  cause: "there are more than {most} files here"
  fix: "keep only the answers of one class"
too_large:
  cause: "this unpacks to more than {megabytes} MB, which is too large for answers"
  fix: "keep only the forms and tables of one class"
unsafe_path:
  cause: "the archive holds a path that leads out of it: {path!r}"
  fix: "do not unpack it; download the answers again"
damaged_archive:
  cause: "the ZIP archive is damaged, has a password, or is packed by an unusual method"
  fix: "download it again, or unpack it and mark the folder"
