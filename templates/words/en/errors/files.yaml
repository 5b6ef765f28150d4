missing:
  cause: "there is no such file"
  fix: "check its name and folder"
folder:
  cause: "this is a folder, not a file"
  fix: "name a file inside it"
unreadable:
  cause: "cannot read the file: {reason}"
  fix: "close it in other programs and check that you may read it"
denied: "Permission denied"
busy: "another program is using it"
disk_full: "the disk is full"
read_only: "the disk is read-only"
long_name: "the name is too long"
bad_name: "the name holds a sign that is not allowed"
system_error: "system error {code}"
too_large:
  cause: "the file is larger than {limit} MB"
  fix: "check that it is the right file, or split it"
not_text:
  cause: "this is not a text file"
  fix: "save it as plain text in the UTF-8 encoding"
east_asian:
  cause: "the file seems to be in a Chinese, Japanese or Korean code page"
  fix: "save it as plain text in the UTF-8 encoding; in Excel, as CSV UTF-8 or XLSX"
mixed_encodings:
  cause: "the file is damaged here, or mixes {encoding} with another encoding"
  fix: "retype this line and save it as plain text in the UTF-8 encoding"
empty:
  cause: "the table is empty"
  fix: "put the column names in one row above the data, and check their spelling"
no_header:
  cause: "no row holds the expected column names"
  fix: "put the column names in one row above the data, and check their spelling"
too_many_cells:
  cause: "the table has more than {limit} cells"
  fix: "copy only the rows and columns in use to a new file"
decimals_or_thousands:
  cause: "in cell {cell} the {mark!r} of {number} may mark decimals or thousands"
  fix: "write {decimal} or {whole}"
long_cell:
  cause: "a cell is too long, or its opening quote is never closed"
  fix: "close the quote or remove it"
open_quote:
  cause: "a quote is opened in this row and never closed"
  fix: "close the quote or remove it"
extra_cell:
  cause: "this row has {count} cells, and the header names {named}"
  fix: "remove the extra cell, or name its column"
comma_splits_cell: "a decimal comma splits a cell here: use points, or save the table as XLSX"
empty_grid:
  cause: "the table is empty"
  fix: "write a line of column names, then a line for each row, with | between the cells"
unnamed_column:
  cause: "this column has no name"
  fix: "name it or remove it"
uneven_row:
  cause: "this row has {count} cells, and the header has {named}"
  fix: "give every row one cell for each column, with | between the cells"
old_workbook:
  cause: "this is an old .xls workbook, or one with a password"
  fix: "open it in Excel and save it as .xlsx with no password"
damaged_workbook:
  cause: "this is not an XLSX workbook, or it is damaged"
  fix: "open it in Excel or LibreOffice and save it as .xlsx or .csv"
large_workbook:
  cause: "the workbook unpacks to more than {limit} MB"
  fix: "copy only the table to a new workbook"
wide_worksheet:
  cause: "the worksheet spreads over more than {limit} cells"
  fix: "copy only the table to a new workbook"
error_in_cell:
  cause: "cell {cell} holds the error {error}"
  fix: "correct its formula, or type the value"
uncomputed_cell:
  cause: "cell {cell} holds a formula that was never calculated"
  fix: "open the workbook in Excel or LibreOffice and save it again"
