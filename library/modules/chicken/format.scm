;;; (chicken format), of CHICKEN.

(export format fprintf printf sprintf)

(define (sprintf template . arguments) (apply format #f template arguments))
