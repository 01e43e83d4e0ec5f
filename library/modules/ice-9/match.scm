;;; (ice-9 match), of Guile.

(export match match-lambda match-lambda* match-let match-let* match-letrec)
