;;; racket/stxparam.

(export define-rename-transformer-parameter define-syntax-parameter make-parameter-rename-transformer syntax-parameterize
        syntax-parameter-value)

(define syntax-parameter-value syntax-local-value)
