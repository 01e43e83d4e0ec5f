;;; SRFI 132, under its name in R7RS-large.

(export-all (srfi 132))
