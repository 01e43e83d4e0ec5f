;;; (scheme load), of R7RS.

(export load)
