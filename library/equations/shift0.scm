;;; shift0 and reset0. lc lists the contexts outside each delimiter, innermost first.

(extends figure-1)

(define (propagate v) (λ (lc) (if (null? lc) v (((car lc) v) (cdr lc)))))

;; With lc empty, an operator has met the top level: its body runs with the empty context.
(define (or-top-level lc) (if (null? lc) (cons propagate lc) lc))

[empty]      = propagate
[(result E)] = (([E] propagate) '())

[(reset0 E)]   = (λ (c) (λ (lc) (([E] propagate) (cons c lc))))
[(shift0 f E)] = (λ (c1) (λ (lc)
                   (let ((f (λ (x) (λ (c2) (λ (lc) ((c1 x) (cons c2 lc))))))
                         (lc (or-top-level lc)))
                     (([E] (car lc)) (cdr lc)))))
