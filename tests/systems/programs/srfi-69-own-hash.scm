;; A table's own hash function may take a bound. Oracle: guile
(use-modules (srfi srfi-69))
(define table (alist->hash-table '((1 . a) (12 . b)) = (lambda (key bound) (modulo key bound))))
(write (list (hash-table-ref table 12) (hash-table-ref/default table 2 'none)))
