;;; racket/string.

(export non-empty-string? string-append* string-contains? string-join string-normalize-spaces string-prefix? string-replace
        string-split string-suffix? string-trim)

(define (string-prefix? text part) (%shared-string-prefix? part text))
(define (string-suffix? text part) (%shared-string-suffix? part text))
(define string-trim string-trim-both)
