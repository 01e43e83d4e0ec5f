;;; Wright's `match`, as CHICKEN has it.

(export-all (ice-9 match))
