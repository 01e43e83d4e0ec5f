;;; (ice-9 syncase), whose names Guile now has from the start.

(export-all (rnrs syntax-case))
