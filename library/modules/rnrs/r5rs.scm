;;; (rnrs r5rs), of R6RS.

(export delay exact->inexact force inexact->exact modulo null-environment quotient remainder scheme-report-environment)
