;;; racket/mpair.

(export-all (compatibility mlist))
