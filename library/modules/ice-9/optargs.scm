;;; (ice-9 optargs), of Guile.

(import (guile))

(export define* define*-public defmacro* defmacro*-public lambda* let-keywords let-keywords* let-optional let-optional*)

(define-syntax-rule (define*-public header body ...) (define-public header body ...))
