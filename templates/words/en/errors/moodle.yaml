seed:
  cause: "--random and --seed go together"
  fix: "write --random --seed 2025; the same seed gives the same data again"
not_xml:
  cause: "{name!r} is not an XML file's name"
  fix: "end it in .xml"
nothing_to_ask:
  cause: "`find` has nothing that a gap can ask for"
  fix: "add a number, a verdict or a choice to `find`"
no_gap: "{name} has over {most} values or nothing to choose from, so it gets no gap; the feedback shows it"
no_figures: "the worked solutions go without their figures, to keep each file under 2 MB"
too_large:
  cause: "one question alone takes more than 2 MB, so Moodle may refuse its file"
  fix: "use smaller pictures on the task sheet, or ask for a higher upload limit"
own_file:
  cause: "the quiz needs several files, and {path} is your own"
  fix: "give -o another name, or move that file away"
one_written: "{path}: 1 question"
written: "{path}: {count} questions"
parts_written: "{paths}: {count} questions in parts under 2 MB; import every part"
