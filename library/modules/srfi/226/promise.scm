;;; (srfi 226 promise). A promise holds a pair: #t and its outcome, or its parameterization and its body.

(export-all (srfi 226 private uncaught))
(export delay force make-promise promise?)
(import (srfi 226 parameter))

(define %delayed-type (%make-record-type 'promise '(state)))
(define (promise? x) (%record? x %delayed-type))
(define (make-promise . results) (%record %delayed-type (cons #t (lambda () (apply values results)))))

(define-syntax-rule (delay body1 body ...)
  (%record %delayed-type (cons (current-parameterization) (lambda () body1 body ...))))

;; In tail position of a body, force hands its promise to the force that runs that body.
(define (force promise)
  (%check 'force promise? "a promise" promise)
  (call-with-immediate-continuation-mark %delayed-type
    (lambda (is-in-body?)
      (if is-in-body? (%leave %initial-tag (lambda () promise)) (%deliver promise)))))

(define (%deliver promise)
  (let ((state (%record-ref promise 0)))
    (if (eq? (car state) #t)
        ((cdr state))
        (let* ((body (cdr state))
               (outcome (%outcome (car state) (lambda () (with-continuation-mark %delayed-type #t (body)))))
               (state (%record-ref promise 0)))
          (cond ((eq? (car state) #t))
                ((promise? outcome)
                 (%set-own-car! state (car (%record-ref outcome 0)))
                 (%set-own-cdr! state (cdr (%record-ref outcome 0)))
                 (%record-set! outcome 0 state))
                (else (%set-own-car! state #t) (%set-own-cdr! state outcome)))
          (%deliver promise)))))
