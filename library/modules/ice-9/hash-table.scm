;;; (ice-9 hash-table), of Guile.

(export alist->hash-table alist->hashq-table alist->hashv-table alist->hashx-table)

(define (%filled store! entries)
  (fold-right (lambda (entry table) (store! table (car entry) (cdr entry)) table) (make-hash-table) entries))

(define (alist->hashq-table entries) (%filled hashq-set! entries))
(define alist->hashv-table alist->hashq-table)
