;;; (chicken syntax).

(export begin-for-syntax define-for-syntax er-macro-transformer expand get-line-number ir-macro-transformer strip-syntax
        syntax-error)
