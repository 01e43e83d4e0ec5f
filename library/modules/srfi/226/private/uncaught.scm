;;; Initial continuations, which promises have too.

(export &uncaught-exception make-uncaught-exception-condition uncaught-exception-condition? uncaught-exception-condition-reason)

(import (rnrs conditions) (srfi 226 parameter) (srfi 226 exception))

(define &uncaught-exception (%condition-type '&uncaught-exception &error '#((immutable reason))))
(define make-uncaught-exception-condition (%default-constructor &uncaught-exception))
(define uncaught-exception-condition? (condition-predicate &uncaught-exception))
(define uncaught-exception-condition-reason (%condition-field &uncaught-exception 0))

(define %initial-tag (list 'initial))

;; Gives a thunk that returns what this one has returned, or raises what it has raised.
(define (%outcome parameterization thunk)
  (reset0-at %initial-tag
    (let ((results (%with-handlers-of (list %initial-handler)
                                      %leave-initial-continuation
                                      (lambda () (call-with-parameterization parameterization (lambda () (reset (thunk))))))))
      (lambda () results))))

(define (%leave-initial-continuation x)
  (if (or (not (condition? x)) (serious-condition? x))
      (%leave %initial-tag (lambda () (lambda () (raise-continuable (make-uncaught-exception-condition x)))))))
