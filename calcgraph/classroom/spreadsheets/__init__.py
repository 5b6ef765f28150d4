"""What the key, the answers and the marks share as workbooks."""
