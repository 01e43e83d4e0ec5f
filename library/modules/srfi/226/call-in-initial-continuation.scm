;;; (srfi 226 call-in-initial-continuation).

(export-all (srfi 226 private uncaught))
(export call-in-initial-continuation)
(import (srfi 226 parameter))

(define (call-in-initial-continuation thunk)
  (%check 'call-in-initial-continuation procedure? "a procedure" thunk)
  ((%outcome (current-parameterization) thunk)))
