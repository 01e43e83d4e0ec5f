;;; A reset or reset0 directly on a reset of the same tag is left out: no operator can tell. Otherwise
;;; a loop over (shift k (k x)) grows for ever. To be recognised, the handler of reset is written #f.

(extends general notes/trail)

override
(define-inline (stay t) #f)

(define (stays? entry) (not (cdr (car entry))))

override
(define (handler entry)
  (if (stays? entry)
      (λ (thunk) (λ (c) (λ (mc) (λ (lc) ((((thunk) send-propagate) #f) (cons entry lc))))))
      (cdr (car entry))))

(define (superfluous? t h c lc)
  (and (eq? c send-propagate) (stays? (car lc)) (stops? (car lc) t) (if h (eq? h go) #t)))

(define (delimit t h c lc)
  (if (superfluous? t h c lc) lc (cons (delimiter t h c) lc)))

override
(define (push t h body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (delimit t h (compose c mc) lc))))))
