;; The #hash literal and hash-set*. Oracle: racket 8.7
#lang racket
(define stock '#hash((nails . 3)))
(hash-ref stock 'nails)
(hash-ref (hash-set* stock 'bolts 1 'nuts 2) 'nuts)
