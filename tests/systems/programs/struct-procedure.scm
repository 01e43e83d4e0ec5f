;; A structure that can be called, through #:property prop:procedure. Oracle: racket 8.7
#lang racket
(struct adder (n) #:property prop:procedure (lambda (self x) (+ x (adder-n self))))
((adder 2) 5)
