;; Linear: no operator and no look-up walks the entries that it does not leave. Each part goes n/40 deep.
(define depth (make-parameter 0))
(define other (make-parameter 1))
(define yielding (make-continuation-prompt-tag))

;; Calls `step` at each level, inside all that `around` has added so far, and sums the results.
(define (nest n around step)
  (if (= n 0) 0 (around n (lambda () (+ (step) (nest (- n 1) around step))))))

(define (bind n thunk) (parameterize ((depth n)) (thunk)))
(define (handle n thunk) (with-exception-handler (lambda (x) (+ 1 (raise-continuable x))) thunk))
(define (protect n thunk) (guard (x ((string? x) 0)) (thunk)))
(define (escape n thunk) (let/ec k (thunk)))
(define (delimit n thunk) (+ 0 (reset (thunk))))

(define (raised-through n around)
  (let deeper ((n n))
    (if (= n 0) (raise-continuable 0) (around n (lambda () (deeper (- n 1)))))))

(define (yielded n around)
  (let next ((k (reset0-at yielding (nest n around (lambda () (shift0-at yielding k k))))))
    (if (procedure? k) (next (k 1)) k)))

(define (parts n)
  (list (nest n bind other)
        (nest n delimit other)
        (with-exception-handler values (lambda () (raised-through n handle)))
        (with-exception-handler (lambda (x) n) (lambda () (raised-through n protect)))
        (nest n handle (lambda () (call/cc (lambda (k) (escape 0 (lambda () (k 1)))))))
        (yielded n protect)
        (yielded n escape)))

(define (run n)
  (let ((results (parts (quotient n 40))))
    (if (apply = (quotient n 40) results) n results)))

(display (run (read)))
(newline)
