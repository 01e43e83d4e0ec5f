;;; (rnrs control), of R6RS.

(export case-lambda do unless when)
