;;; A file with no header takes a name that is not shared from the first of these that defines it.

(export-all (srfi 1) (srfi 13) (srfi 14) (srfi 133) (srfi 151) (srfi 69) (rnrs) (guile) (racket) (chezscheme))
