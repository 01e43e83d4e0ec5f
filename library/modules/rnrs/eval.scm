;;; (rnrs eval), of R6RS.

(export environment eval)
