;;; (srfi 226 condition).

(export &continuation-marks &exception-handler-stack &parameterization condition-continuation-marks
        condition-exception-handler-stack condition-parameterization continuation-marks-condition?
        exception-handler-stack-condition? make-continuation-marks-condition make-exception-handler-stack-condition
        make-parameterization-condition parameterization-condition?)

(import (rnrs conditions))

(define &parameterization (%condition-type '&parameterization &condition '#((immutable parameterization))))
(define make-parameterization-condition (%default-constructor &parameterization))
(define parameterization-condition? (condition-predicate &parameterization))
(define condition-parameterization (%condition-field &parameterization 0))

(define &continuation-marks (%condition-type '&continuation-marks &condition '#((immutable continuation-marks))))
(define make-continuation-marks-condition (%default-constructor &continuation-marks))
(define continuation-marks-condition? (condition-predicate &continuation-marks))
(define condition-continuation-marks (%condition-field &continuation-marks 0))

(define &exception-handler-stack (%condition-type '&exception-handler-stack &condition '#((immutable exception-handler-stack))))
(define make-exception-handler-stack-condition (%default-constructor &exception-handler-stack))
(define exception-handler-stack-condition? (condition-predicate &exception-handler-stack))
(define condition-exception-handler-stack (%condition-field &exception-handler-stack 0))
