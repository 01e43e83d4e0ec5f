;; A submodule in the language racket prints its top-level values. Oracle: racket 8.7
#lang racket
(module inner racket (+ 1 2))
(require 'inner)
'outer
