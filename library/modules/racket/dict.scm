;;; racket/dict.

(import (racket base))

(export define-custom-hash-types dict->list dict-can-functional-set? dict-can-remove-keys? dict-clear dict-clear! dict-copy
        dict-count dict-empty? dict-for-each dict-has-key? dict-implements/c dict-implements? dict-iter-contract
        dict-iterate-first dict-iterate-key dict-iterate-next dict-iterate-value dict-key-contract dict-keys dict-map
        dict-map/copy dict-mutable? dict-ref dict-ref! dict-remove dict-remove! dict-set dict-set! dict-set* dict-set*!
        dict-update dict-update! dict-value-contract dict-values dict? gen:dict in-dict in-dict-keys in-dict-pairs in-dict-values
        keyword-apply/dict make-custom-hash make-custom-hash-types make-immutable-custom-hash make-weak-custom-hash prop:dict
        prop:dict/contract)

;;; A dictionary is a hash table, a vector, or a list of pairs.

(define (dict? x) (or (hash? x) (vector? x) (and (list? x) (every pair? x))))
(define (dict-mutable? dict) (or (vector? dict) (and (hash? dict) (eq? (%table-kind dict) 'mutable))))

(define (%dict-entry dict key)
  (cond ((hash? dict) (%find-entry dict key))
        ((vector? dict) (and (exact-integer? key) (< -1 key (vector-length dict)) (cons key (vector-ref dict key))))
        (else (assoc key dict))))

(define (dict-ref dict key [default (lambda () (%no-value 'dict-ref key))])
  (cond ((%dict-entry dict key) => cdr) ((procedure? default) (default)) (else default)))

(define (dict-set dict key value)
  (cond ((hash? dict) (hash-set dict key value))
        ((assoc key dict) => (lambda (old) (map (lambda (entry) (if (eq? entry old) (cons key value) entry)) dict)))
        (else (append dict (list (cons key value))))))

(define (dict->list dict)
  (cond ((hash? dict) (hash->list dict))
        ((vector? dict) (map cons (iota (vector-length dict)) (vector->list dict)))
        (else (%check-alist 'dict->list dict) dict)))

(define (dict-has-key? dict key) (and (%dict-entry dict key) #t))
(define (dict-set! dict key value) (if (vector? dict) (vector-set! dict key value) (hash-set! dict key value)))
(define (dict-set* dict . items) (fold (lambda (entry dict) (dict-set dict (car entry) (cdr entry))) dict (%paired 'dict-set* items)))
(define (dict-remove dict key) (if (hash? dict) (hash-remove dict key) (alist-delete key dict equal?)))
(define dict-remove! hash-remove!)
(define dict-ref! hash-ref!)
(define (dict-update dict key f . default) (dict-set dict key (f (apply dict-ref dict key default))))
(define (dict-update! dict key f . default) (dict-set! dict key (f (apply dict-ref dict key default))))
(define (dict-count dict) (if (hash? dict) (hash-count dict) (length (dict->list dict))))
(define (dict-empty? dict) (= (dict-count dict) 0))
(define (dict-keys dict) (map car (dict->list dict)))
(define (dict-values dict) (map cdr (dict->list dict)))
(define (dict-map dict f) (map (lambda (entry) (f (car entry) (cdr entry))) (dict->list dict)))
(define (dict-for-each dict f) (void (dict-map dict f)))
(define (in-dict dict) (dict-map dict values))
(define in-dict-keys dict-keys)
(define in-dict-values dict-values)
(define in-dict-pairs dict->list)
