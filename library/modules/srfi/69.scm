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

(define make-hash-table
  (case-lambda
    (() (%make-table 'mutable %equal-hash equal?))
    ((same?) (%make-table 'mutable (%hash-for same?) same?))
    ((same? own-hash . ignored) (%make-table 'mutable (%unbounded own-hash) same?))))

;; With none that suits the equivalence, all keys collide.
(define (%hash-for same?)
  (cond ((memq same? (list eq? eqv?)) %eqv-hash)
        ((memq same? (list equal? string=? char=?)) %equal-hash)
        ((eq? same? string-ci=?) %shared-string-ci-hash)
        ((eq? same? =) (lambda (key) (%eqv-hash (if (finite? key) (exact key) 0))))
        (else (lambda (key) 0))))

;; The SRFI does not say whether a hash function must take a bound, so the first call finds out.
(define (%unbounded own-hash)
  (define (hash key)
    (guard (x ((eq? (%error-kind x) 'arity) (set! hash (lambda (key) (own-hash key 33554393))) (hash key)))
      (begin0 (own-hash key) (set! hash own-hash))))
  (lambda (key) (abs (hash key))))

(define alist->hash-table
  (case-lambda
    ((entries) (%filled (make-hash-table) entries))
    ((entries same?) (%filled (make-hash-table same?) entries))
    ((entries same? own-hash . ignored) (%filled (make-hash-table same? own-hash) entries))))

(define (%filled table entries)
  (%check-alist 'alist->hash-table entries)
  (%with-entries table %table-type (reverse entries)))

(define (hash-table-equivalence-function table) (%check-table 'hash-table-equivalence-function table) (%table-same? table))

(define (hash-table-hash-function table)
  (%check-table 'hash-table-hash-function table)
  (lambda (key . bound) (%bounded ((%table-hash table) key) bound)))

(define (hash-table-update! table key f . absent)
  (hash-table-set! table key (f (apply hash-table-ref table key absent))))

(define (hash-table-merge! table other) (%with-entries table %table-type (%table-entries 'hash-table-merge! other)))
