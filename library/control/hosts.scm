;;; Procedures that the program's host supplies.

(define-syntax-rule (%call-host name number argument ...)
  (error "this program runs with no host to supply the procedure" 'name))
