;;; (rnrs programs), of R6RS.

(export command-line exit)
