;;; (rnrs sorting), of R6RS.

(export list-sort vector-sort vector-sort!)
