;;; shift0 and reset0, in the pure λ-calculus.

(extends church/list)

(define (propagate v) (λ (lc) (lc (λ (c rest) ((c v) rest)) v)))

[empty]        = propagate
[(result E)]   = (([E] propagate) none)
[(reset0 E)]   = (λ (c) (λ (lc) (([E] propagate) (link c lc))))
[(shift0 f E)] = (λ (c1) (λ (lc)
                   (let ((f (λ (x) (λ (c2) (λ (lc) ((c1 x) (link c2 lc)))))))
                     ((pop lc) (λ (c rest) (([E] c) rest))))))
