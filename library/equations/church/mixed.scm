;;; The four pairs together, without tags, in the pure λ-calculus. Each entry of lc says whether its
;;; delimiter stays or goes when a 0-operator meets it.

(extends church/trail)

(define (stay staying going) staying)
(define (go staying going) going)

(define (send-propagate v)
  (λ (mc) (mc (λ (c) ((c v) none))
              (λ (lc) (lc (λ (h c rest) (((c v) none) rest)) v)))))

;; Run body inside a new delimiter.
(define (push h body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) none) (λ (s n) (s h (compose c mc) lc)))))))

;; Hands over the context and the lc in which the body of a 0-operator runs.
(define (pop lc)
  (let ((inside (λ (next) (next send-propagate lc))))
    (lc (λ (h c rest) (h inside (λ (next) (next c rest)))) inside)))

;; What shift binds.
(define-inline (delimited h c1 mc1)
  (λ (x) (push h (λ (c) (λ (mc) (((compose c1 mc1) x) none))))))

[empty]      = send-propagate
[(result E)] = ((([E] send-propagate) none) none)
[(reset E)]  = (push stay [E])
[(reset0 E)] = (push go [E])

[(shift f E)]   = (λ (c1) (λ (mc1) (let ((f (delimited stay c1 mc1))) (([E] send-propagate) none))))
[(control f E)] = (λ (c1) (λ (mc1) (let ((f (composable c1 mc1))) (([E] send-propagate) none))))

[(shift0 f E)]   = (λ (c1) (λ (mc1) (λ (lc)
                     (let ((f (delimited go c1 mc1)))
                       ((pop lc) (λ (c rest) ((([E] c) none) rest)))))))
[(control0 f E)] = (λ (c1) (λ (mc1) (λ (lc)
                     (let ((f (composable c1 mc1)))
                       ((pop lc) (λ (c rest) ((([E] c) none) rest)))))))
