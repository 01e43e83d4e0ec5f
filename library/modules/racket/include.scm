;;; racket/include.

(export include include-at/relative-to include-at/relative-to/reader include/reader)
