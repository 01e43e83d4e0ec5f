;;; The empty context adds nothing to a trail. Otherwise a loop over (control k (k x)) grows for ever.
;;; The test is by identity, so no pass may copy or η-expand the empty context.

(extends trail)

override
(define (compose c mc1)
  (cond ((not mc1) c)
        ((eq? c empty) mc1)
        ((eq? mc1 empty) c)
        (else (λ (v) (λ (mc2) ((c v) (compose mc1 mc2)))))))
