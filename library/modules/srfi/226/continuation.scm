;;; (srfi 226 continuation).

(export-all (srfi 226 private violation))

(export call-in call-in-continuation call-with-composable-continuation call-with-continuation-barrier
        call-with-current-continuation call-with-non-composable-continuation call/cc continuation-prompt-available? dynamic-wind
        return-to unwind-protect)

(import (srfi 226 inspection))

(define call-with-non-composable-continuation
  (case-lambda
    ((receiver) (%call/cc receiver))
    ((receiver tag)
     (%check-tag 'call-with-non-composable-continuation tag)
     (%call/cc receiver tag))))

(define (call-in k procedure . arguments)
  (%check 'call-in non-composable-continuation? "a continuation that is not composable" k)
  (apply call-in-continuation k procedure arguments))

(define (return-to k . results) (apply call-in k values results))

(define-syntax-rule (unwind-protect protected cleanup ...)
  (dynamic-wind %void (lambda () (call-with-continuation-barrier (lambda () protected))) (lambda () cleanup ... (%void))))
