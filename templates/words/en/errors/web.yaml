no_path:
  cause: "there is no file or folder {path!r}"
  fix: check the path
port_in_use:
  cause: "port {port} is in use, or is not allowed"
  fix: stop the program that uses it, or take a free one with --port 0
running: Open this address in a browser. Ctrl+C stops the workbench.
offered_folder: "Your own assignments will be kept in {path}. For another folder: calcgraph serve FOLDER."
foreign_host: Open the workbench at 127.0.0.1 or localhost.
foreign_site: Another site may not use the workbench.
link_out:
  cause: "{path} is a link out of the folder"
  fix: copy the file here
outside_folder:
  cause: "{name!r} is not a place for a spec in the workbench's folder"
  fix: give a name such as rod or term-1/rod
bad_name:
  cause: "{name!r} cannot be a file's name"
  fix: "use up to {longest} letters, digits, spaces and hyphens"
changed_on_disk:
  cause: "{name} has changed on disk since it was opened"
  fix: choose which text to keep
no_previous: "this file has no previous version: one is kept each time that it is saved here"
changed_since:
  cause: the spec has just changed
  fix: refresh the page and download again
busy:
  cause: this assignment is still being solved for an earlier request
  fix: wait a little and refresh the page
