;; R6RS records, fixnum operators and assp. Oracle: chezscheme 9.5
(define-record-type span (fields from to))
(display (fx+ (span-from (make-span 1 4)) (cdr (assp even? '((1 . 10) (2 . 20))))))
(newline)
