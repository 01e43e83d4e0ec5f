;;; (srfi 226 inspection).

(export continuation? non-composable-continuation?)

(define (non-composable-continuation? x)
  (and (continuation? x) (memq (%continuation-kind x) '(whole escape)) #t))
