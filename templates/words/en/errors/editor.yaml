too_slow:
  cause: "the work was stopped after {seconds} s"
  fix: look for a very long list, or for roots and integrals nested in each other
crashed:
  cause: the program has failed on this text
  fix: undo the last change; the details are in the window of calcgraph serve
lone_part: this is a shared part, and no assignment here includes it, so only its keys are checked
unreadable_section:
  cause: "the brackets of `{key}` cannot be read"
  fix: correct that section first
not_a_table:
  cause: this is not a table
  fix: copy at least two columns of cells from Excel or Word
no_rows:
  cause: the table has a header and no rows
  fix: copy the rows too
no_input_columns:
  cause: no header of the table names an input
  fix: "copy the header too, with such names as {names}"
