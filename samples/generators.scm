;; A generator is a procedure that returns the next value each time, and then `done` for ever.

(define (make-generator produce)
  (define (yield value)
    (shift k
      (set! resume (lambda () (k #f)))
      value))
  (define (resume)
    (reset (produce yield)
           (set! resume (lambda () 'done))
           'done))
  (lambda () (resume)))

(define (collect count generator)
  (if (= count 0)
      '()
      (let ((value (generator)))
        (cons value (collect (- count 1) generator)))))

;; It never ends, and computes only what is asked for.
(define fibonacci
  (make-generator
   (lambda (yield)
     (let loop ((a 0) (b 1))
       (yield a)
       (loop b (+ a b))))))

;; A yield works from inside any procedure, here for-each.
(define colours
  (make-generator (lambda (yield) (for-each yield '(red green blue)))))

(write (collect 10 fibonacci))
(newline)
(write (collect 5 colours))
(newline)
