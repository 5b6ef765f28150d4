not_a_folder:
  cause: "{path} is a file"
  fix: "give -o the name of a folder"
changed: "has been changed"
not_ours: "was not written by calcgraph"
key_in_the_way:
  cause: "{path} {why}, and a new key would replace it, so nothing is built"
  fix: "rename it and build again; if it is this class's key, add --key and its new name"
other_class:
  cause: "{path} may record who got which data, but cannot be used: {reason}"
  fix: "build in another folder, or add --redeal to forget that class"
kept:
  cause: "{path} {why}, so it is kept"
  fix: "for a fresh one, rename or delete it and build again"
kept_outdated:
  cause: "{path} {why}, so it is kept, and may not match this build"
  fix: "for a fresh one, rename or delete it and build again"
tasks_replaced: "task sheets of the earlier build were replaced by different ones: {names}"
tasks_removed: "task sheets of the earlier build were removed: {names}"
left_over:
  cause: "{path} is from an earlier build, but has been changed"
  fix: "delete it if it is not needed"
untouched: "nothing in the folder was replaced"
open:
  cause: "cannot write {path}: it is open in another program"
  fix: "close it and build again; if it is not open, delete the hidden file {mark} beside it"
no_format:
  cause: "there is no document format {name!r}"
  fix: "use one of {names}"
variants_and_roster:
  cause: "--variants and --roster do not go together"
  fix: "leave one out; a roster may have a `variant` column"
nothing_to_merge:
  cause: "--key-only leaves nothing to merge"
  fix: "leave one of them out"
clash:
  cause: "{one} and {other} do not go together"
  fix: "leave one of them out"
bad_rename:
  cause: "{text!r} does not pair one old name with one new name"
  fix: "write \"Old Name=New Name\", once for each student"
random_and_seed:
  cause: "--random and --seed go together"
  fix: "write --random --seed 2025; the same seed gives the same data again"
too_many_merged:
  cause: "one PDF takes at most {most} sheets, and these are {count}"
  fix: "build each group apart, or leave --merge out"
other_key:
  cause: "the other files in {path} were built with another key"
  fix: "leave --key-only out"
stage_data: "random data"
stage_sheets: "sheets"
stage_variants: "variants"
stage_file: "{name}"
progress: "{stage}: {done} of {total}"
done: "{path}: {parts} for {whom}"
table_done: "{path}: {whom}"
student: "1 student"
variant: "1 variant"
students: "{count} students"
variants: "{count} variants"
read_notes: "Before you hand the sheets out, read {path}: it says where this assignment departs from the manual."
