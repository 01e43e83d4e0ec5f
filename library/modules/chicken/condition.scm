;;; (chicken condition), of CHICKEN.

(export abort condition condition->list condition-case condition-predicate condition-property-accessor condition?
        current-exception-handler get-condition-property handle-exceptions make-composite-condition make-property-condition
        print-error-message signal with-exception-handler)

(define abort raise)
(define signal raise-continuable)

(define-syntax-rule (handle-exceptions name handler body1 body ...)
  (guard (name (else handler)) body1 body ...))
