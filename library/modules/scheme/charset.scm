;;; SRFI 14, under its name in R7RS-large.

(export-all (srfi 14))
