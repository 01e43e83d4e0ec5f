;; Guile's catch and throw, fluids and association lists.
(define (show x) (write x) (newline))
(define (key-of thunk) (catch #t thunk (lambda (key . arguments) key)))

(show (catch 'outer (lambda () (catch 'inner (lambda () (throw 'outer 1 2)) list)) list))
(show (map key-of (list (lambda () (car 1)) (lambda () (/ 1 0)) (lambda () (error "no" 1)) (lambda () 'fine))))
(show (false-if-exception (vector-ref (vector) 0)))
(show (with-exception-handler list (lambda () (+ 1 (raise-exception 'oops))) #:unwind? #t))

(define level (make-fluid 1))
(show (list (with-fluids ((level 2)) (fluid-ref level)) (fluid-ref level)))
(show (assoc-set! (assq-set! (list (cons 'a 1)) 'b 2) 'a 3))
