;;; (ice-9 pretty-print), of Guile.

(export pretty-print truncated-print)
