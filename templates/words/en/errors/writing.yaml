folder:
  cause: "cannot write {path}: it is a folder"
  fix: "name a file in it"
locked:
  cause: "cannot write {path}: it is open in another program, or is read-only"
  fix: "close it in Word, Excel or the PDF viewer, or choose another name or folder"
bad_name: "the name holds a sign that the system forbids"
failed:
  cause: "cannot write {path}: {reason}"
  fix: "check the name, its folder and the free space on the disk"
own_file:
  cause: "{path} is your own file, and the result would replace it"
  fix: "give -o another name"
