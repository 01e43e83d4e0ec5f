#lang racket
(require racket/control)
;; Normalisation by evaluation, with shift to split on a boolean and to insert a let.
(define fresh
  (let ([count 0])
    (λ () (set! count (add1 count)) (string->symbol (format "x~a" count)))))

(define (reify type value)
  (match type
    ['base value]
    ['bool value]
    [`(,left * ,right) `(cons ,(reify left (car value)) ,(reify right (cdr value)))]
    [`(,from -> ,to) (let ([x (fresh)]) `(lambda (,x) ,(reset (reify to (value (reflect from x))))))]))

(define (reflect type term)
  (match type
    ['base term]
    ['bool (shift k `(if ,term ,(k #t) ,(k #f)))]
    [`(,left * ,right) (cons (reflect left `(car ,term)) (reflect right `(cdr ,term)))]
    [`(,from -> ,to)
     (λ (value)
       (let ([x (fresh)] [argument (reify from value)])
         (reflect to (shift k `(let ([,x (,term ,argument)]) ,(k x))))))]))

(define ((twice f) x) (f (f x)))
(writeln (reify '((base -> base) -> (base -> base)) (twice twice)))
(writeln (reify '((bool * bool) -> bool) (λ (pair) (and (car pair) (not (cdr pair))))))
(writeln (reify '((base -> bool) -> (base -> base)) (λ (test) (λ (x) (if (test x) x 'other)))))
