;;; (rnrs mutable-strings), of R6RS.

(export string-fill! string-set!)
