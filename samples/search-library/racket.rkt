#lang racket/base
;; With the module in the same folder: racket racket.rkt
(require "search.rkt")

(define (increasing? items)
  (or (null? items) (apply < items)))

(writeln (collect (leaf (atoms '(1 (2 (3)) 4))) (* leaf leaf)))
(writeln (list (same-fringe? '(a (b c)) '((a b) c)) (same-fringe? '(a b) '(a c))))
(writeln (solutions increasing? '(1 2 3) '(1 2 3) '(3 4)))
(writeln (with-handlers ((exn:fail? (lambda (failure) 'caught))) (solutions 'no-test)))
