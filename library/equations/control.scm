;;; control and prompt. Calling a captured continuation puts the caller's context on the trail.

(extends trail)

(define (send v) (λ (mc) (if mc ((mc v) #f) v)))

[empty]      = send
[(result E)] = (([E] send) #f)

[(prompt E)]    = (λ (c) (c (([E] send) #f)))
[(control f E)] = (λ (c1) (λ (mc1)
                    (let ((f (λ (x) (λ (c2) (λ (mc2) (((compose c1 mc1) x) (compose c2 mc2)))))))
                      (([E] send) #f))))
