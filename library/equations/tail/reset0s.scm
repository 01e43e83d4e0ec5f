;;; The untagged forms, in a program of the general family that has an untagged 0-operator.

(extends tail/bare)

override (define-inline usual go)

[(reset0 E)]     = (λ (c) (λ (mc) (λ (lc) ((([E] send-propagate) #f) (cons (compose c mc) lc)))))
[(shift0 f E)]   = (capture0 #t default #t f [E])
[(control0 f E)] = (capture0 #t default #f f [E])
