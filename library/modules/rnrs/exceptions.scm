;;; (rnrs exceptions), of R6RS.

(export => else guard raise raise-continuable with-exception-handler)
