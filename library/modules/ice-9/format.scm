;;; (ice-9 format), of Guile.

(export format)
