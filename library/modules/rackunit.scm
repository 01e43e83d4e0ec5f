;;; rackunit, of Racket.

(import (racket base))

(export after around before check check-= check-actual? check-eq? check-equal? check-eqv? check-exn check-expected?
        check-expression? check-false check-info check-info-name check-info-value check-info? check-location? check-match
        check-message? check-name? check-not-eq? check-not-equal? check-not-eqv? check-not-exn check-not-false check-params?
        check-pred check-regexp-match check-true check-within current-check-around current-check-handler current-test-case-around
        current-test-name define-binary-check define-check define-shortcut define-simple-check define-test-suite
        define/provide-test-suite delay-test dynamic-info dynamic-info-proc dynamic-info? dynamic-require/expose exn:test
        exn:test:check exn:test:check-stack exn:test:check? exn:test? fail fail-check fold-test-results foldts-test-suite
        make-check-actual make-check-expected make-check-expression make-check-info make-check-location make-check-message
        make-check-name make-check-params make-exn:test make-exn:test:check make-rackunit-test-case make-rackunit-test-suite
        make-test-case make-test-error make-test-failure make-test-result make-test-success make-test-suite nested-info
        nested-info-values nested-info? rackunit-test-case rackunit-test-case-action rackunit-test-case-name rackunit-test-case?
        rackunit-test-suite rackunit-test-suite-after rackunit-test-suite-before rackunit-test-suite-name
        rackunit-test-suite-tests rackunit-test-suite? require/expose run-test run-test-case string-info string-info-value
        string-info? struct:check-info struct:dynamic-info struct:exn:test struct:exn:test:check struct:nested-info
        struct:rackunit-test-case struct:rackunit-test-suite struct:string-info struct:test-error struct:test-failure
        struct:test-result struct:test-success test-= test-begin test-case test-case? test-check test-eq? test-equal? test-eqv?
        test-error test-error-result test-error? test-exn test-failure test-failure-result test-failure? test-false test-not-exn
        test-not-false test-pred test-result test-result-test-case-name test-result? test-success test-success-result
        test-success? test-suite test-suite* test-suite-check-around test-suite-test-case-around test-suite? test-true test-within
        with-check-info with-check-info* with-default-check-info*)

;;; A check that fails says so on the error port. It ends the test case that it is in, and the program goes on.

(define %failure-tag (make-continuation-prompt-tag 'test-case))

(define (%report-check name passed? details message)
  (unless passed?
    (eprintf "FAILURE: ~a~a~n" name (if (pair? message) (~a ": " (car message)) ""))
    (for-each (lambda (label value) (eprintf "  ~a ~v~n" label value)) (take '("actual:  " "expected:") (length details)) details)
    (%if-linked %run-case (if (continuation-prompt-available? %failure-tag) (%leave %failure-tag void)) (void))))

(define (%compare name same? actual expected message)
  (%report-check name (same? actual expected) (list actual expected) message))

(define (check same? actual expected . message) (%compare 'check same? actual expected message))
(define (check-equal? actual expected . message) (%compare 'check-equal? equal? actual expected message))
(define (check-eqv? actual expected . message) (%compare 'check-eqv? eqv? actual expected message))
(define (check-eq? actual expected . message) (%compare 'check-eq? eq? actual expected message))
(define (check-not-equal? actual other . message) (%compare 'check-not-equal? (negate equal?) actual other message))
(define (check-not-eqv? actual other . message) (%compare 'check-not-eqv? (negate eqv?) actual other message))
(define (check-not-eq? actual other . message) (%compare 'check-not-eq? (negate eq?) actual other message))
(define (check-true actual . message) (%compare 'check-true eq? actual #t message))
(define (check-false actual . message) (%compare 'check-false eq? actual #f message))
(define (check-not-false actual . message) (%report-check 'check-not-false actual (list actual) message))
(define (check-pred test actual . message) (%report-check 'check-pred (test actual) (list actual) message))
(define (fail . message) (%report-check 'fail #f '() message))

(define (check-= actual expected tolerance . message)
  (%compare 'check-= (lambda (a b) (<= (magnitude (- a b)) tolerance)) actual expected message))

(define (check-within actual expected tolerance . message)
  (define (near? a b)
    (cond ((and (number? a) (number? b)) (<= (magnitude (- a b)) tolerance))
          ((and (pair? a) (pair? b)) (and (near? (car a) (car b)) (near? (cdr a) (cdr b))))
          ((and (%open-parts a) (%open-parts b)) (near? (%open-parts a) (%open-parts b)))
          (else (equal? a b))))
  (%compare 'check-within near? actual expected message))

(define (check-exn test thunk . message)
  (%report-check 'check-exn (guard (x (else (test x))) (thunk) #f) '() message))

(define (check-not-exn thunk . message)
  (%report-check 'check-not-exn (guard (x (else #f)) (thunk) #t) '() message))

(define-syntax check-match
  (syntax-rules ()
    ((_ actual pattern) (check-match actual pattern #t))
    ((_ actual pattern test)
     (let ((value actual)) (%report-check 'check-match (match value (pattern test) (_ #f)) (list value) '())))))

(define (%run-case name thunk)
  (reset0-at %failure-tag
    (guard (x (else (eprintf "ERROR: ~a~n  ~a~n" name (if (exn? x) (exn-message x) x))))
      (thunk)
      (void))))

(define-syntax-rule (test-case name body ...) (%run-case name (lambda () body ... (void))))
(define-syntax-rule (test-begin body ...) (test-case "test" body ...))
(define-syntax-rule (test-check name operand ...) (test-case name (check operand ...)))
(define-syntax-rule (test-equal? name operand ...) (test-case name (check-equal? operand ...)))
(define-syntax-rule (test-eqv? name operand ...) (test-case name (check-eqv? operand ...)))
(define-syntax-rule (test-eq? name operand ...) (test-case name (check-eq? operand ...)))
(define-syntax-rule (test-= name operand ...) (test-case name (check-= operand ...)))
(define-syntax-rule (test-within name operand ...) (test-case name (check-within operand ...)))
(define-syntax-rule (test-true name operand ...) (test-case name (check-true operand ...)))
(define-syntax-rule (test-false name operand ...) (test-case name (check-false operand ...)))
(define-syntax-rule (test-not-false name operand ...) (test-case name (check-not-false operand ...)))
(define-syntax-rule (test-pred name operand ...) (test-case name (check-pred operand ...)))
(define-syntax-rule (test-exn name operand ...) (test-case name (check-exn operand ...)))
(define-syntax-rule (test-not-exn name operand ...) (test-case name (check-not-exn operand ...)))
