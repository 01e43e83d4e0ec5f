;;; (ice-9 receive), of Guile.

(export receive)
