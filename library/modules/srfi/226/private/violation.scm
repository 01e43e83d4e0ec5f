;;; The condition that three parts of SRFI 226 share.

(export &continuation make-continuation-violation continuation-violation? continuation-violation-prompt-tag)

(import (rnrs conditions))

(define &continuation (%condition-type '&continuation &violation '#((immutable prompt-tag))))
(define make-continuation-violation (%default-constructor &continuation))

;; An operator that fails raises an error object, whose irritant is the tag.
(define (%failed-operator? x) (and (error-object? x) (eq? (%error-kind x) 'continuation)))
(define (continuation-violation? x) (or (%failed-operator? x) ((condition-predicate &continuation) x)))

(define (continuation-violation-prompt-tag x)
  (if (%failed-operator? x) (car (error-object-irritants x)) ((%condition-field &continuation 0) x)))
