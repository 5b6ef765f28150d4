missing: "{name} is missing"
bad_value: "the value of {name} does not fit"
no_option: "there is no option {name}"
option_value: "the option {name} lacks its value, or takes none"
no_command: "there is no command {name!r}"
unreadable:
  cause: the command has extra words, or cannot be read
  fix: put a name with spaces in double quotes
see_help: "see `{command} --help`"
