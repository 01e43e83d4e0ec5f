;; rackunit's test-equal? and test-exn. Oracle: racket 8.7
#lang racket
(require rackunit)
(test-equal? "sum" (+ 1 1) 2)
(test-exn "raises" exn:fail? (lambda () (error "no")))
(displayln "checked")
