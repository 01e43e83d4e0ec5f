;;; (ice-9 rdelim), of Guile.

(export read-delimited read-delimited! read-line read-line! read-string read-string! write-line)
