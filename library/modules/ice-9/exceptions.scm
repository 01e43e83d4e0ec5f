;;; (ice-9 exceptions), of Guile.

(import (rnrs conditions) (guile))

(export &assertion-failure &error &exception &external-error &implementation-restriction &irritants &lexical &message
        &non-continuable &origin &programming-error &quit-exception &syntax &undefined-variable &warning assertion-failure?
        define-exception-type error? exception-accessor exception-args exception-irritants exception-kind exception-message
        exception-origin exception-predicate exception-type? exception-with-irritants? exception-with-message?
        exception-with-origin? exception? external-error? guard implementation-restriction-error? lexical-error?
        make-assertion-failure make-error make-exception make-exception-type make-exception-with-irritants
        make-exception-with-message make-exception-with-origin make-external-error make-implementation-restriction-error
        make-lexical-error make-non-continuable-error make-programming-error make-quit-exception make-syntax-error
        make-undefined-variable-error make-warning non-continuable-error? programming-error? quit-exception? raise-continuable
        raise-exception simple-exceptions syntax-error-form syntax-error-subform syntax-error? undefined-variable-error? warning?
        with-exception-handler)

;;; They are the conditions of R6RS, under other names.

(define &exception &condition)
(define exception? condition?)
(define make-exception condition)
(define simple-exceptions simple-conditions)
(define exception-predicate condition-predicate)
(define exception-accessor condition-accessor)
(define define-exception-type define-condition-type)
(define make-exception-with-message make-message-condition)
(define exception-with-message? message-condition?)
(define exception-message condition-message)
(define make-exception-with-irritants make-irritants-condition)
(define exception-with-irritants? irritants-condition?)
(define exception-irritants condition-irritants)
(define &origin &who)
(define make-exception-with-origin make-who-condition)
(define exception-with-origin? who-condition?)
(define exception-origin condition-who)
(define &error &serious)
(define make-error make-serious-condition)
(define error? serious-condition?)
(define &programming-error &violation)
(define make-programming-error make-violation)
(define programming-error? violation?)
(define &assertion-failure &assertion)
(define make-assertion-failure make-assertion-violation)
(define assertion-failure? assertion-violation?)
(define make-non-continuable-error make-non-continuable-violation)
(define non-continuable-error? non-continuable-violation?)
