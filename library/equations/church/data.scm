;;; The data of mc and lc as functions, after Shan's remark in section 3.2.1. Each takes what to do if it
;;; holds something, and what to give if it does not. The second is evaluated either way, so it is a value.

(extends figure-1)

;; In place of #f and of the empty list.
(define (none s n) n)
