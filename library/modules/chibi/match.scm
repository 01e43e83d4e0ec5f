;;; Wright's `match`, as Chibi has it.

(export-all (ice-9 match))
