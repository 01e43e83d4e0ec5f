;;; Wright's `match`, as Gauche has it.

(export-all (ice-9 match))

(export match-define match-let1)
