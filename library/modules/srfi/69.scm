;;; SRFI 69: hash tables.

(export alist->hash-table hash hash-by-identity hash-table->alist hash-table-copy hash-table-delete!
        hash-table-equivalence-function hash-table-exists? hash-table-fold hash-table-hash-function hash-table-keys
        hash-table-merge! hash-table-ref hash-table-ref/default hash-table-set! hash-table-size hash-table-update!
        hash-table-update!/default hash-table-values hash-table-walk hash-table? make-hash-table string-ci-hash string-hash)

(define (%bounded code bound) (if (pair? bound) (modulo code (car bound)) code))
(define (hash x . bound) (%bounded (%equal-hash x) bound))
(define (hash-by-identity x . bound) (%bounded (%eqv-hash x) bound))
(define (string-hash text . bound) (%bounded (%equal-hash text) bound))
(define (string-ci-hash text . bound) (%bounded (%shared-string-ci-hash text) bound))

;; With no hash function that suits the equivalence, all keys collide.
(define (make-hash-table [same? equal?] [own-hash #f] . ignored)
  (%make-table 'mutable
               (cond (own-hash (lambda (key) (abs (own-hash key))))
                     ((memq same? (list eq? eqv?)) %eqv-hash)
                     ((memq same? (list equal? string=? char=?)) %equal-hash)
                     ((eq? same? string-ci=?) %shared-string-ci-hash)
                     ((eq? same? =) (lambda (key) (%eqv-hash (if (finite? key) (exact key) 0))))
                     (else (lambda (key) 0)))
               same?))

(define (alist->hash-table entries . options)
  (%check-alist 'alist->hash-table entries)
  (%with-entries (apply make-hash-table options) %table-type (reverse entries)))

(define (hash-table-equivalence-function table) (%check-table 'hash-table-equivalence-function table) (%table-same? table))

(define (hash-table-hash-function table)
  (%check-table 'hash-table-hash-function table)
  (lambda (key . bound) (%bounded ((%table-hash table) key) bound)))

(define (hash-table-update! table key f . absent)
  (hash-table-set! table key (f (apply hash-table-ref table key absent))))

(define (hash-table-merge! table other) (%with-entries table %table-type (%table-entries 'hash-table-merge! other)))
