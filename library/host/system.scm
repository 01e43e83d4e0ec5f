;;; Ending a program, and the other primitives of unshift's own.

(define (%standard-input) (current-input-port))
(define (%standard-output) (current-output-port))
(define (%standard-error) (current-error-port))

(define (%exit . status)
  (exit (cond ((null? status) 0)
              ((eqv? (car status) 0) 0)
              ((exact-integer? (car status)) (max (modulo (car status) 256) 1))
              ((car status) 0)
              (else 1))))

(define (%emergency-exit . status)
  (apply %exit status))

(define (%stop words culprits)
  (let ((port (current-error-port)))
    (do ((words (cons "error: " words) (cdr words))) ((null? words)) (display (car words) port))
    (do ((rest culprits (cdr rest))) ((null? rest)) (display " " port) (write (car rest) port))
    (newline port)
    (exit 70)))

(define (%wrong-type who expected x)
  (%stop (list who ": expected " expected ", got") (list x)))

(define (%wrong-arity who arguments)
  (%stop (list who ": cannot be called with these arguments:") arguments))

(define (%missing-delimiter tag)
  (%stop '("the continuation has no delimiter with the tag") (list tag)))

(define (%uncaught x)
  (if (%error-object? x)
      (%stop (list (%error-object-message x)) (%error-object-irritants x))
      (%stop '("uncaught exception:") (list x))))

(define %gensym
  (let ((count 0))
    (lambda prefix
      (set! count (+ count 1))
      (let* ((prefix (if (pair? prefix) (car prefix) "g"))
             (text (if (symbol? prefix) (symbol->string prefix) prefix)))
        (%uninterned (string-append text (number->string count)))))))

;; The generator of Park and Miller, 30 bits at a time.
(define %random
  (let ((state 20260101))
    (define (below limit)
      (set! state (modulo (* state 48271) 2147483647))
      (if (< limit 1) state (+ (modulo state 1073741824) (* 1073741824 (below (quotient limit 1073741824))))))
    (lambda limit
      (if (pair? limit)
          (modulo (below (car limit)) (car limit))
          (/ (below 0) 2147483647.0)))))

(define (%arithmetic-shift n count)
  (floor (* n (expt 2 count))))

(define (%bitwise keep? unit numbers)
  (let next ((a unit) (numbers numbers))
    (if (null? numbers)
        a
        (next (let bits ((a a) (b (car numbers)))
                (let ((low (if (keep? (odd? a) (odd? b)) 1 0)))
                  (if (and (<= -1 a 0) (<= -1 b 0))
                      (- low)
                      (+ low (* 2 (bits (floor-quotient a 2) (floor-quotient b 2)))))))
              (cdr numbers)))))

(define (%bitwise-and . numbers)
  (%bitwise (lambda (a b) (and a b)) -1 numbers))

(define (%bitwise-ior . numbers)
  (%bitwise (lambda (a b) (or a b)) 0 numbers))

(define (%bitwise-xor . numbers)
  (%bitwise (lambda (a b) (not (eq? a b))) 0 numbers))

(define (%mix hash n)
  (modulo (+ (* hash 31) n) 33554393))

(define (%eqv-hash x)
  (cond ((exact-integer? x) (%mix 0 x))
        ((char? x) (char->integer x))
        ((symbol? x) (%equal-hash (symbol->string x)))
        ((number? x) (%equal-hash (number->string x)))
        (else (%identity-hash x))))

;; It looks at so many nodes at most, so it ends on a cycle.
(define (%equal-hash x)
  (define (shallow x) (if (or (number? x) (char? x) (symbol? x)) (+ (%eqv-hash x) 1) 1))
  (let next ((pending (list x)) (hash 0) (fuel 20000))
    (if (or (null? pending) (= fuel 0))
        hash
        (let ((x (car pending)))
          (define (atom own) (next (cdr pending) (%mix hash own) (- fuel 1)))
          (define (compound parts) (next (append parts (cdr pending)) (%mix hash 3) (- fuel 1)))
          (cond ((string? x)
                 (do ((i 0 (+ i 1)) (sum 1 (%mix sum (char->integer (string-ref x i)))))
                     ((= i (string-length x)) (atom sum))))
                ((pair? x) (compound (list (car x) (cdr x))))
                ((%vector? x) (compound (vector->list x)))
                ((or (number? x) (char? x) (symbol? x)) (atom (%eqv-hash x)))
                ((not (vector? x)) (atom 2))
                ((and (memq (caddr (vector-ref x 1)) '(table set)) (%record-ref x 2))
                 (atom (let sum ((tree (%record-ref x 0)))
                         (if (vector? tree)
                             (apply + (map sum (vector->list tree)))
                             (apply + (map (lambda (entry) (* (shallow (car entry)) (shallow (cdr entry)))) tree))))))
                ((vector-ref x 2) (atom (%identity-hash x)))
                (else (compound (%record-fields x))))))))
