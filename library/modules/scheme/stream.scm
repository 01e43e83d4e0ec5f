;;; SRFI 41, under its name in R7RS-large.

(export-all (srfi 41))
