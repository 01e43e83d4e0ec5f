;;; (rnrs hashtables), of R6RS.

(export equal-hash hashtable-clear! hashtable-contains? hashtable-copy hashtable-delete! hashtable-entries
        hashtable-equivalence-function hashtable-hash-function hashtable-keys hashtable-mutable? hashtable-ref hashtable-set!
        hashtable-size hashtable-update! hashtable? make-eq-hashtable make-eqv-hashtable make-hashtable string-ci-hash string-hash
        symbol-hash)

(define (make-eq-hashtable [size 0]) (%make-table 'mutable %eqv-hash eq?))
(define (make-eqv-hashtable [size 0]) (%make-table 'mutable %eqv-hash eqv?))
(define (make-hashtable hash same? [size 0]) (%make-table 'mutable (lambda (key) (abs (hash key))) same?))
(define (hashtable-clear! table [size 0]) (hash-clear! table))
(define (hashtable-entries table) (values (hashtable-keys table) (list->vector (hash-values table))))
(define (hashtable-mutable? table) (%check-table 'hashtable-mutable? table) (not (eq? (%table-kind table) 'immutable)))
(define (hashtable-equivalence-function table) (%check-table 'hashtable-equivalence-function table) (%table-same? table))

(define (hashtable-copy table [mutable? #f])
  (%with-entries (%empty-like table %table-type (if mutable? 'mutable 'immutable)) %table-type (%table-entries 'hashtable-copy table)))
