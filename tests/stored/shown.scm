;; Its equations are all that `show equations` printed for it.
(define p (make-parameter 1))
(define tag (make-continuation-prompt-tag))

(define (wound thunk)
  (dynamic-wind (lambda () (display "in ")) thunk (lambda () (display "out "))))

(display (prompt-at tag (+ 1 (wound (lambda () (control-at tag k (k (k 1))))))))
(display (parameterize ((p 4)) (reset/n 2 (+ (p) (reset (shift/n 2 k (k 1)))))))
(display (guard (e (#t e)) (call/cc (lambda (k) (raise 6)))))
