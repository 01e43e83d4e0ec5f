;;; The lists and vectors of racket/base.

(import (racket base))

(define map (%with-equal-lengths map %shared-map f))
(define for-each (%with-equal-lengths for-each %shared-for-each f))
(define andmap (%with-equal-lengths andmap %shared-andmap test))
(define ormap (%with-equal-lengths ormap %shared-ormap test))
(define foldl (%with-equal-lengths foldl %shared-foldl f result))
(define foldr (%with-equal-lengths foldr %shared-foldr f result))

;; Only such a value can be `equal?` to another by what some table in it holds.
(define-syntax-rule (%by-contents x inside plain)
  (%if-tables (if (or (pair? x) (vector? x) (%record->list x)) inside plain) plain))

(define member
  (case-lambda
    ((x items) (%by-contents x (member x items equal?) (%primitive-member x items)))
    ((x items same?) (memf (lambda (item) (same? x item)) items))))

(define assoc
  (case-lambda
    ((key entries) (%by-contents key (assoc key entries equal?) (%primitive-assoc key entries)))
    ((key entries same?) (findf (lambda (entry) (same? key (car entry))) entries))))

(define remove
  (case-lambda
    ((x items) (%shared-remove x items equal?))
    ((x items same?) (%shared-remove x items same?))))

(define (remove* unwanted items [same? equal?])
  (filter-not (lambda (item) (any (lambda (x) (same? x item)) unwanted)) items))

(define (remq* unwanted items) (remove* unwanted items eq?))
(define (remv* unwanted items) (remove* unwanted items eqv?))

(define (sort items less? #:key [key #f] #:cache-keys? [cache? #f])
  (%check 'sort list? "a list" items)
  (cond ((not key) (%sort-list items less?))
        (cache? (map cdr (%sort-list (map (lambda (x) (cons (key x) x)) items) (lambda (a b) (less? (car a) (car b))))))
        (else (%sort-list items (lambda (a b) (less? (key a) (key b)))))))

(define vector->immutable-vector vector-copy)
(define (vector->values items . range) (apply values (apply vector->list items range)))
