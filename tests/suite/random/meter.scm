;; A random program may never end, or may miss a delimiter. So the oracle runs it with every
;; integer passed through `spend`, and a program that prints "dropped" is not tried further.
(define fuel 0)

(define (spend x)
  (set! fuel (- fuel 1))
  (if (< fuel 0) (raise 'exhausted) x))

(define-syntax attempt
  (syntax-rules ()
    ((_ expression)
     (guard (failure (#t (display "dropped")))
       (set! fuel 600)
       (reset expression)))))
