;;; (rnrs lists), of R6RS.

(export assoc assp assq assv cons* exists filter find fold-left fold-right for-all member memp memq memv partition remove remp
        remq remv)

(define (remove x items) (delete x items))
(define (remq x items) (delete x items eq?))
(define (remv x items) (delete x items eqv?))
(define memp find-tail)
(define assp assf)
