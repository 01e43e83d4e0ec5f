;; What every random program can call.
(define (note x) (display x) (display " ") x)
(define (total items) (if (null? items) 0 (- (car items) (total (cdr items)))))
