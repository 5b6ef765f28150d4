language: Language
pages: Pages of the assignment
assignments: Assignments
all_assignments: All assignments
search: Search by title, manual or id
nothing_found: Nothing was found.
own: Your assignments
own_empty: This folder has no assignments yet. A new YAML file will appear here by itself.
has_errors: has errors
solution: Solution
task: Task sheet
class_set: Class set
marks: Marking

variant: Variant
no_variant: default data
bad_variant: There is no such variant. Choose another.
code: Variant code
code_digits: "In order, its digits set:"
bad_code: "There is no such code. A code has {length} digits, counting leading zeros."
data: Data
reset: Undo my changes
how_to_type: "A number may have a decimal comma and its own unit: 0.85 m. Put semicolons between the values of a list."
recompute: Recompute
unused: Not used with these data
show_unused: Also show what these data do not use
unusual: "Usually {low} to {high}. Check the number and its unit."
expected_number: Give a number in a fitting unit
expected_integer: Give a whole number
expected_list: Give numbers with semicolons between them
expected_choice: Choose from the list.
at_least: "at least {limit}"
above: "greater than {limit}"
at_most: "at most {limit}"
below: "less than {limit}"
strangers: "The address sets names that are not inputs. They are left out: {names}."

to_sheet: To the document
download: Download
working: Working…
out_of_date: "Out of date: this is the last good result"
refused: These data are refused
broken: The spec has errors
save_to_refresh: "Correct the file and save it: the page will refresh by itself."
no_file: The document was not made
changed_since: The spec has just changed. Refresh the page and download again.
offline: The workbench does not answer. Start calcgraph serve again.

trace: Links of the value
trace_hint: Click a value to see what it came from and what depends on it.
in_manual: In the manual
comes_from: Comes from
is_given: the given data
used_in: Used in
close: Close

class_set_title: A set for the class
class_set_about: A ZIP of task sheets, solutions, the key and a blank table for the answers.
changes_left_out: The values that you changed on the solution's page do not apply here.
roster: Roster
roster_hint: An XLSX or CSV table with a “student” column. Without a “variant” column, variants are dealt.
or_variants: Or variants
variants_hint: "Such as {example}. With no roster, an empty field means all {count}."
codes_hint: "Codes with commas between them, or a range such as {example}."
numbers_hint: This assignment has no variants. For random data, number the sheets, as in 1-30.
seed: Random data
seed_hint: "Type any word as a seed, and everyone gets their own numbers. The same seed gives the same numbers. Empty: the variants' data."
format: Format
merge: Add merged PDFs for printing
build: Build the set
built: "The set is ready. Task sheets: {count}"
download_zip: Download ZIP
keep_key: "Keep key.xlsx until the work is marked: it records who got which data."
student: Student
roster_or_variants: Give a roster or variants, not both. A roster may have a “variant” column.
codes_needed: There are too many codes. Upload a roster, or list the codes that you need.
too_many: "This page builds at most {most} sheets. For more, use calcgraph build."

marks_title: Marking the answers
marks_about: An answer that follows correctly from a student's earlier slip gets its point.
answers: Answers
answers_hint: The set's answers.xlsx, filled in, or your own XLSX or CSV table.
key: Key
key_hint: The set's key.xlsx. It is needed for random data, or if the table names no variants.
tolerance: Tolerance
grade: Mark
no_answers: Choose the file with the answers.
download_xlsx: Download for Excel
verdict_right: right
verdict_follow_through: follows from an earlier slip, counted
verdict_wrong: wrong
verdict_missing: no answer

not_done: That did not work
partly_done: Some were left out
not_sent: Nothing was sent. If a file has changed since you chose it, choose it again. Check that calcgraph serve is running.
too_large: "The upload is too large: the limit is {size} MB."
not_found: There is no such page or file.
bad_request: The request was not understood.
failed: The program has failed. The details are in the window of calcgraph serve.

fix_key: Fill in the “variant” column, or upload the set's key.xlsx as the key.
fix_tolerance: Give a tolerance from 0 to 50%, such as 1%.
fix_roster: Upload a roster, or number the sheets, as in 1-30.
fix_random: To give each student other numbers, fill in “Random data”.
fix_seed: Type another seed in “Random data”, or vary more inputs in the spec.
fix_merge: Build each group apart, or leave the merged PDFs out.
fix_variants: Name fewer variants.

new: New assignment
new_about: A small working assignment, to change into your own.
make_copy: Copy this assignment
copy_title: "A copy of “{title}”"
copy_about: The copy is yours to change. Its parts, tables and pictures go into a folder beside it.
file_name: File name
kept_in: It will be kept in
create: Create and open
edit: Editor
own_start: Make a new assignment, or open any below and copy it. To keep them elsewhere, start calcgraph serve with that folder's name.
no_folder: The workbench has no folder for new assignments. Start calcgraph serve with a folder's name.
not_opened: The file cannot be opened

style: Style
style_plain: plain
style_gost: GOST, with a title page
cover_hint: The title page. An empty field is left to fill in by hand.
cover_university: University
cover_faculty: Faculty
cover_department: Department
cover_discipline: Course
cover_group: Group
cover_teacher: Teacher
cover_city: City
cover_year: Year
cover_student: Student

editorial: "Remarks for the lecturer: {count}"
editorial_hint: Students do not see these.
