;; Monadic reflection: any monad, in direct style. `reflect` performs a monadic value as an effect,
;; by binding it to the rest of the computation; `reify` turns effects back into a monadic value.

(define (make-monad unit bind) (cons unit bind))
(define (reflect monad value) (shift k ((cdr monad) value k)))
(define (reify monad thunk) (reset ((car monad) (thunk))))

(define (show x) (write x) (newline))

;; Lists: many results.
(define many (make-monad list (lambda (items k) (apply append (map k items)))))

(show (reify many (lambda () (* (reflect many '(1 2 3)) (reflect many '(10 100))))))

;; Maybe: (just value), or nothing.
(define maybe
  (make-monad (lambda (value) (list 'just value))
              (lambda (option k) (if (pair? option) (k (cadr option)) 'nothing))))

(define (divide n d)
  (if (= d 0) (reflect maybe 'nothing) (quotient n d)))

(show (reify maybe (lambda () (+ 1 (divide 12 4)))))
(show (reify maybe (lambda () (+ 1 (divide 12 0)))))

;; State: a procedure from a state to a value and a new state.
(define state
  (make-monad (lambda (value) (lambda (s) (cons value s)))
              (lambda (action k)
                (lambda (s)
                  (let ((outcome (action s)))
                    ((k (car outcome)) (cdr outcome)))))))

(define (tick) (reflect state (lambda (s) (cons s (+ s 1)))))

(show ((reify state (lambda () (list (tick) (tick) (tick)))) 7))
