;;; SRFI 95: sorting.

(export merge merge! sort sort! sorted?)

(define (%by key less?) (lambda (a b) (less? (key a) (key b))))
(define (merge lefts rights less? [key values]) (%shared-merge lefts rights (%by key less?)))
(define merge! merge)
(define (sort! items less? [key values]) (%shared-sort! items (%by key less?)))

(define (sorted? items less? [key values])
  (let ((items (if (vector? items) (vector->list items) items)))
    (or (null? items) (not (any (%by key less?) (cdr items) items)))))
