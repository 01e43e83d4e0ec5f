;;; (scheme lazy), of R7RS.

(export delay delay-force force make-promise promise?)
