;;; (rnrs mutable-pairs), of R6RS.

(export set-car! set-cdr!)
