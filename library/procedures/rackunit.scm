;;; The checks of rackunit. One that fails says so on the error port, and the program goes on.

(define (%report-check name passed? details message)
  (unless passed?
    (eprintf "FAILURE: ~a~a~n" name (if (pair? message) (~a ": " (car message)) ""))
    (for-each (lambda (label value) (eprintf "  ~a ~v~n" label value)) '("actual:  " "expected:") details)))

(define (%compare name same? actual expected message)
  (%report-check name (same? actual expected) (list actual expected) message))

(define (%check-binary same? actual expected . message) (%compare 'check same? actual expected message))
(define (%check-equal? actual expected . message) (%compare 'check-equal? equal? actual expected message))
(define (%check-eqv? actual expected . message) (%compare 'check-eqv? eqv? actual expected message))
(define (%check-eq? actual expected . message) (%compare 'check-eq? eq? actual expected message))
(define (%check-true actual . message) (%compare 'check-true eq? actual #t message))
(define (%check-false actual . message) (%compare 'check-false eq? actual #f message))
(define (%check-not-false actual . message) (%report-check 'check-not-false actual (list actual) message))
(define (%check-pred test actual . message) (%report-check 'check-pred (test actual) (list actual) message))

(define (%check-not-equal? actual other . message)
  (%report-check 'check-not-equal? (not (equal? actual other)) (list actual) message))

(define (%check-= actual expected tolerance . message)
  (%compare 'check-= (lambda (a b) (<= (magnitude (- a b)) tolerance)) actual expected message))

(define (%check-exn test thunk . message)
  (%report-check 'check-exn (guard (x (else (test x))) (thunk) #f) '() message))

(define (%check-not-exn thunk . message)
  (%report-check 'check-not-exn (guard (x (else #f)) (thunk) #t) '() message))

(define-syntax-rule (%test-case name body ...)
  (let () name body ... (void)))
