;;; racket/pretty.

(export make-tentative-pretty-print-output-port pretty-display pretty-format pretty-print pretty-print-.-symbol-without-bars
        pretty-print-abbreviate-read-macros pretty-print-columns pretty-print-current-style-table pretty-print-depth
        pretty-print-exact-as-decimal pretty-print-extend-style-table pretty-print-handler pretty-print-newline
        pretty-print-post-print-hook pretty-print-pre-print-hook pretty-print-print-hook pretty-print-print-line
        pretty-print-remap-stylable pretty-print-show-inexactness pretty-print-size-hook pretty-print-style-table? pretty-printing
        pretty-write tentative-pretty-print-port-cancel tentative-pretty-print-port-transfer)

(define pretty-print println)
