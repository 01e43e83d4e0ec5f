;;; (ice-9 optargs), of Guile.

(export define* define*-public defmacro* defmacro*-public lambda* let-keywords let-keywords* let-optional let-optional*)
