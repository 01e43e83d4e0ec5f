;;; The hash tables of racket/base, and its `equal?`, which looks into tables and sets.

(import (racket base))

(define-syntax-rule (%if-tables then otherwise)
  (%if-linked %empty-table then otherwise))

(define (equal? one other)
  (%if-tables (or (%primitive-equal? one other) (%equal-inside? one other)) (%primitive-equal? one other)))

;; What `equal?` compares of a vector or of a transparent structure, or #f.
(define (%open-parts x)
  (cond ((vector? x) (cons #t (vector->list x)))
        ((%record->list x) => (lambda (parts) (and (car parts) (cdr parts))))
        (else #f)))

;; After many steps it notes what it is comparing, so that it ends on a cycle.
(define (%equal-inside? one other)
  (define steps 0)
  (define assumed #f)
  (define (assumed? a b)
    (set! steps (+ steps 1))
    (and (> steps 1000)
         (begin (if (not assumed) (set! assumed (%make-table 'mutable %eqv-hash eqv?)))
                (let ((others (cond ((%find-entry assumed a) => cdr) (else '()))))
                  (or (memq b others) (begin (%store! assumed a (cons b others)) #f))))))
  (define (same-tables? a b)
    (and (eq? (%table-name a) (%table-name b))
         (eq? (%table-kind a) (%table-kind b))
         (= (%table-count a) (%table-count b))
         (every (lambda (entry) (cond ((%find-entry b (car entry)) => (lambda (twin) (same? (cdr entry) (cdr twin)))) (else #f)))
                (%all-entries a))))
  (define (same? a b)
    (cond ((eq? a b) #t)
          ((pair? a) (and (pair? b) (or (assumed? a b) (and (same? (car a) (car b)) (same? (cdr a) (cdr b))))))
          ((hash? a) (and (hash? b) (or (assumed? a b) (same-tables? a b))))
          ((set? a) (and (set? b) (same-tables? a b)))
          ((%open-parts a)
           => (lambda (ours)
                (let ((theirs (%open-parts b)))
                  (and theirs (eq? (car ours) (car theirs)) (or (assumed? a b) (same? (cdr ours) (cdr theirs)))))))
          (else (%primitive-equal? a b))))
  (and (not (or (symbol? one) (number? one) (string? one))) (same? one other) #t))

;; The equivalence goes by the last letters of the name.
(define (%racket-table type name kind)
  (if (memq name '(hash set mutable-set))
      (%empty-table type name #t kind %equal-hash equal?)
      (%empty-table type name #t kind %eqv-hash eqv?)))

(define (%table-from name kind entries)
  (%check-alist name entries)
  (%with-entries (%racket-table %table-type name kind) %table-type entries))

(define (make-hash [entries '()]) (%table-from 'hash 'mutable entries))
(define (make-hasheq [entries '()]) (%table-from 'hasheq 'mutable entries))
(define (make-hasheqv [entries '()]) (%table-from 'hasheqv 'mutable entries))
(define (make-immutable-hash [entries '()]) (%table-from 'hash 'immutable entries))
(define (make-immutable-hasheq [entries '()]) (%table-from 'hasheq 'immutable entries))
(define (make-immutable-hasheqv [entries '()]) (%table-from 'hasheqv 'immutable entries))
(define (hash . items) (make-immutable-hash (%paired 'hash items)))
(define (hasheq . items) (make-immutable-hasheq (%paired 'hasheq items)))
(define (hasheqv . items) (make-immutable-hasheqv (%paired 'hasheqv items)))
(define make-weak-hash make-hash)
(define make-weak-hasheq make-hasheq)
(define make-weak-hasheqv make-hasheqv)

(define (%named? table name) (%check-table 'hash-equal? table) (eq? (%table-name table) name))
(define (hash-equal? table) (%named? table 'hash))
(define (hash-eq? table) (%named? table 'hasheq))
(define (hash-eqv? table) (%named? table 'hasheqv))
(define eq-hash-code %eqv-hash)
(define eqv-hash-code %eqv-hash)

(define (%no-value who key)
  (raise-arguments-error who "no value found for key" "key" key))

(define hash-ref
  (case-lambda
    ((table key) (cond ((%table-entry 'hash-ref table key) => cdr) (else (%no-value 'hash-ref key))))
    ((table key default) (%table-value 'hash-ref table key default))))

(define (hash-ref-key table key [default (lambda () (%no-value 'hash-ref-key key))])
  (cond ((%table-entry 'hash-ref-key table key) => car) ((procedure? default) (default)) (else default)))

(define (hash-set! table key value) (%table-store! 'hash-set! table key value))
(define (hash-set*! table . items) (%check-mutable 'hash-set*! table) (void (%with-entries table %table-type (%paired 'hash-set*! items))))
(define (hash-count table) (%table-size 'hash-count table))
(define (hash-copy table) (%with-entries (%emptied table 'mutable) %table-type (%all-entries table)))
(define (hash-copy-clear table) (%check-table 'hash-copy-clear table) (%emptied table (%table-kind table)))
(define (hash-clear table) (%check-immutable 'hash-clear table) (%emptied table 'immutable))
(define (hash-keys-subset? small large) (every (lambda (key) (hash-has-key? large key)) (hash-keys small)))

(define (hash-set* table . items)
  (%check-immutable 'hash-set* table)
  (%with-entries table %table-type (%paired 'hash-set* items)))

(define (%emptied table kind)
  (%check-table 'hash-copy table)
  (%empty-like table %table-type kind))

;; The order that `try-order?` asks for: by type, and then within each type.
(define (%key<? a b)
  (define tests (list boolean? char? real? symbol? string? null?))
  (define (rank x) (or (list-index (lambda (test) (test x)) tests) 6))
  (if (= (rank a) (rank b))
      (case (rank a) ((0) (and b (not a))) ((1) (char<? a b)) ((2) (< a b)) ((3) (symbol<? a b)) ((4) (string<? a b)) (else #f))
      (< (rank a) (rank b))))

(define (%listed who table ordered?)
  (let ((entries (%table-entries who table)))
    (if ordered? (%sort-list entries (lambda (a b) (%key<? (car a) (car b)))) entries)))

(define (hash-map table f [ordered? #f])
  (map (lambda (entry) (f (car entry) (cdr entry))) (%listed 'hash-map table ordered?)))

(define (hash-for-each table f [ordered? #f])
  (for-each (lambda (entry) (f (car entry) (cdr entry))) (%listed 'hash-for-each table ordered?)))

(define (hash-keys table [ordered? #f]) (map car (%listed 'hash-keys table ordered?)))
(define (hash-values table [ordered? #f]) (map cdr (%listed 'hash-values table ordered?)))
(define (hash->list table [ordered? #f]) (hash-map table cons ordered?))

(define (hash-map/copy table f)
  (%with-entries (hash-copy-clear table) %table-type (hash-map table (lambda (key value) (receive (k v) (f key value) (cons k v))))))

(define (in-hash-pairs table) (hash->list table))
(define in-immutable-hash in-hash)
(define in-immutable-hash-keys in-hash-keys)
(define in-immutable-hash-values in-hash-values)
(define in-mutable-hash in-hash)
(define in-mutable-hash-keys in-hash-keys)
(define in-mutable-hash-values in-hash-values)

(define-syntax-rule (%for-table empty (clause ...) body1 body ...)
  (%fold ((table empty)) #f (%store-in table) (clause ...) body1 body ...))

(define-syntax-rule (for/hash clauses body1 body ...) (%for-table (hash) clauses body1 body ...))
(define-syntax-rule (for/hasheq clauses body1 body ...) (%for-table (hasheq) clauses body1 body ...))
(define-syntax-rule (for/hasheqv clauses body1 body ...) (%for-table (hasheqv) clauses body1 body ...))
(define-syntax-rule (for*/hash clauses body1 body ...) (%nested (for/hash) () clauses body1 body ...))
(define-syntax-rule (for*/hasheq clauses body1 body ...) (%nested (for/hasheq) () clauses body1 body ...))
(define-syntax-rule (for*/hasheqv clauses body1 body ...) (%nested (for/hasheqv) () clauses body1 body ...))
