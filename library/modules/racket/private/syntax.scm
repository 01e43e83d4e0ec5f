;;; In Racket a template gives a syntax object even if it is a list.

(define-syntax-rule (syntax template) (%wrap (%template template)))
(define-syntax-rule (quasisyntax template) (%wrap (%shared-quasisyntax template)))

(define-syntax-rule (#%app operator operand ...) (operator operand ...))
(define-syntax-rule (#%datum . datum) 'datum)
