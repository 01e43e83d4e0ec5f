;;; (scheme case-lambda), of R7RS.

(export case-lambda)
