;;; racket/hash.

(import (racket base))

(export hash-intersect hash-union hash-union!)

(define (%no-combiner who)
  (lambda (one other) (error who "duplicate values for a key: ~v and ~v" one other)))

(define (%merged table others combine)
  (fold (lambda (entry table)
          (let* ((key (car entry))
                 (known (%table-entry 'hash-union table key)))
            (%with-entries table %table-type (list (cons key (if known (combine key (cdr known) (cdr entry)) (cdr entry)))))))
        table
        (append-map hash->list others)))

(define (hash-union table #:combine [combine (%no-combiner 'hash-union)]
                    #:combine/key [combine/key (lambda (key one other) (combine one other))] . others)
  (%check-immutable 'hash-union table)
  (%merged table others combine/key))

(define (hash-union! table #:combine [combine (%no-combiner 'hash-union!)]
                     #:combine/key [combine/key (lambda (key one other) (combine one other))] . others)
  (%check-mutable 'hash-union! table)
  (void (%merged table others combine/key)))

(define (hash-intersect table #:combine [combine (%no-combiner 'hash-intersect)]
                        #:combine/key [combine/key (lambda (key one other) (combine one other))] . others)
  (for/fold ((common (hash-clear table))) (((key value) table) #:when (every (cut hash-has-key? <> key) others))
    (hash-set common key (fold (lambda (other value) (combine/key key value (hash-ref other key))) value others))))
