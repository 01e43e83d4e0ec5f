;; Guile's prompts: a handler gets the continuation first, and runs outside its prompt.
(use-modules (ice-9 control))
(define (show x) (write x) (newline))
(define state (make-prompt-tag "state"))
(define (get) (abort-to-prompt state 'get))
(define (put value) (abort-to-prompt state 'put value))
(define (with-state value thunk)
  (call-with-prompt state
    (lambda () (let ((result (thunk))) (list result (get))))
    (letrec ((handler (lambda (value)
                        (lambda (k operation . arguments)
                          (let ((next (if (eq? operation 'put) (car arguments) value)))
                            (call-with-prompt state (lambda () (k value)) (handler next)))))))
      (handler value))))
(show (with-state 1 (lambda () (put (+ (get) 10)) (put (* (get) 2)))))

(define depth (make-parameter 0))
(define resume
  (call-with-prompt 'pause
    (lambda ()
      (dynamic-wind (lambda () (display "[in]"))
                    (lambda () (parameterize ((depth (1+ (depth)))) (list (abort-to-prompt 'pause) (depth))))
                    (lambda () (display "[out]"))))
    (lambda (k) k)))
(show (parameterize ((depth 50)) (list (resume 'a) (resume 'b) (depth))))
(show (let/ec return (for-each (lambda (x) (if (negative? x) (return x))) '(1 -2 3)) 'none))
(show (reset (cons 1 (shift k (k (k '()))))))
(show (% (+ 1 (abort-to-prompt (default-prompt-tag) 5)) (lambda (k x) (k (k x)))))
