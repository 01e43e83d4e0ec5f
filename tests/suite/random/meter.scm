;; A random program may never end, or may miss a delimiter. So the oracle runs it with every
;; integer passed through `spend`, and a program that prints "dropped" is not tried further.
(define fuel 0)
(define outside (make-continuation-prompt-tag))

;; It says so at once, since an after thunk may keep it from getting out.
(define (give-up)
  (display "dropped")
  (set! fuel 0)
  (abort/cc outside list))

(define (spend x)
  (when (= fuel 0) (give-up))
  (set! fuel (- fuel 1))
  x)

(define-syntax-rule (attempt expression)
  (reset0-at outside
    (set! fuel 600)
    (with-exception-handler (lambda (failure) (give-up)) (lambda () (reset expression)))))
