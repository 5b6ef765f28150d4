"""Reading and writing the files that people bring: text, YAML, CSV and XLSX."""
