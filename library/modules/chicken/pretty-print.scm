;;; (chicken pretty-print), of CHICKEN.

(export pp pretty-print pretty-print-width)
