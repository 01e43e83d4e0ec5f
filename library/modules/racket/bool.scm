;;; racket/bool.

(export boolean=? false false? implies nand nor symbol=? true xor)

(define-syntax-rule (nand test ...) (not (and test ...)))
(define-syntax-rule (nor test ...) (not (or test ...)))
(define-syntax-rule (implies test consequence) (if test consequence #t))
(define (xor one other) (if one (and (not other) one) other))
