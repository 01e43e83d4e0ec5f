;; Small Racket modules that programs require in passing. Oracle: racket 8.7
#lang racket
(require racket/hash math/base)
(hash-ref (hash-union (hash 'a 1) (hash 'a 2) #:combine +) 'a)
(sum '(1 2 3))
