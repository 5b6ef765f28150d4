text: The assignment's text
preview: Preview
choices: Suggestions
shortcuts: Ctrl+Space offers what fits here, and Tab takes it. Ctrl+S saves. Esc, then Tab, leaves the text.
needs_script: The editor needs JavaScript.
close: Close
line: "line {line}"
variant: "variant {label}"
in_library: "That is in {file}, line {line}, which is not edited here. An entry of the same name in your file replaces an included one."
offline: "The workbench does not answer. Your text stays in this browser: start calcgraph serve again."
not_understood: "The workbench could not do that (error {status}). Your text stays in this browser."

save: Save
saved: Saved
unsaved: Not saved
restored: Your unsaved text has been restored.
discard: Go back to the file
reloaded: The file has changed on disk, and is shown as it is now.
changed_on_disk: The file has changed on disk, and your text is not saved.
gone_from_disk: The file is no longer on disk. Save to write it again.
take_disk: Take the file
keep_mine: Save mine
previous: Previous version
previous_hint: Shows the text as it was before the last save
previous_loaded: This is the text before the last save. Save to keep it, or press Ctrl+Z to go back.
save_first: That page shows the saved file, without your changes.
save_and_go: Save and go
go_unsaved: Go anyway

insert: Insert
from_excel: Variants from Excel
paste_hint: "Copy the cells with their header, and paste them here. A header is an input's name, symbol or words, with its unit after a comma: F, kN. Variants may run down or across."
add_variants: Add the variants
variants_made: The cells have become the table of variants.
variants_added: The new variants have been added to the table.
variants_replaced: The table of variants has been replaced. Ctrl+Z brings the old one back.

graph: Graph
graph_of: What leads to
zoom: Click to zoom
run_tests: Run tests
testing: Running the examples, variants and invariants…
tests_passed: All tests pass
tests_failed: Some tests fail
tests_not_run: The tests were not run to the end
tested: "Examples: {example}. Variants: {variant}. Invariants: {invariant}. Sets of drawn data: {draw}."
no_examples: Nothing here compares the answers with known ones. Insert a worked example.
tests_old: The text has changed since. Run the tests again.

part_of: "This is a shared part. It is shown within {file}."
open_host: Open that
