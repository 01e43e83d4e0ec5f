;; With the module in the same folder: chezscheme --script chez.ss
(import (search))

(define (show x) (write x) (newline))

(define (increasing? items)
  (or (null? items) (apply < items)))

(show (collect (leaf (atoms '(1 (2 (3)) 4))) (* leaf leaf)))
(show (list (same-fringe? '(a (b c)) '((a b) c)) (same-fringe? '(a b) '(a c))))
(show (solutions increasing? '(1 2 3) '(1 2 3) '(3 4)))
(show (guard (failure ((error? failure) 'caught)) (solutions 'no-test)))
