;;; The contexts outside each delimiter: none, or a link.

(extends church/data)

(define (link c lc) (λ (s n) (s c lc)))

;; Hands over the first context and the rest. At the top level, those are the empty context and none.
(define (pop lc)
  (lc (λ (c rest) (λ (next) (next c rest))) (λ (next) (next empty none))))
