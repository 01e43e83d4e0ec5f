;; A #rx literal in a submodule that never runs does not stop the file. Oracle: racket 8.7
#lang racket
(displayln "main part")
(module+ test (regexp-match? #rx"a+" "caat"))
