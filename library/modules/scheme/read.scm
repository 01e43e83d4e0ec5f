;;; (scheme read), of R7RS.

(export read)
