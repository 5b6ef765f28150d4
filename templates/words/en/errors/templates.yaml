no_folder:
  cause: "there is no templates folder {folder!r}"
  fix: check the path; name a folder laid out like the bundled one, with html/title.html for example
link_out:
  cause: the template is a link that leaves the templates folder
  fix: put the file itself into the folder
too_large:
  cause: "the template is larger than {limit} bytes"
  fix: shorten it
syntax:
  cause: "the template cannot be read: {detail}"
  fix: start again from a copy of the bundled template
missing:
  cause: "there is no template {name!r}"
  fix: name it by its path inside the templates folder, such as html/title.html
undefined:
  cause: "in the template, {detail}"
  fix: "check the spelling; the template receives {names}"
failed:
  cause: "the template failed: {detail}"
  fix: start again from a copy of the bundled template
refused:
  cause: "the template is refused: {reason}"
  fix: remove that part
outside: "{name!r} lies outside the templates folder"
call: "it calls what is closed to templates ({detail})"
endless: it nests too deeply, or calls itself without end
slow: "it takes more than {steps} steps or {seconds} seconds"
much_text: it makes too much text
namespace: a namespace cannot be printed or put inside another value
large_value: "it makes a value of more than {limit} characters or items"
any_arguments: "a macro cannot take {name}"
long_output: "it makes more than {limit} characters"
attribute: "the attribute {name!r} is closed to templates"
large_number: it makes a number that is too large
percent: "% works on numbers only"
