;;; Coroutines, among every other kind of control.

(define events '())
(define (note! event) (set! events (cons event events)))
(define (take-events) (let ((all (reverse events))) (set! events '()) all))

(define (wound name thunk)
  (dynamic-wind (lambda () (note! (list 'in name))) thunk (lambda () (note! (list 'out name)))))

(define (sum-of-two) (+ (suspend "first?") (suspend "second?")))
(define (walk tree) (cond ((pair? tree) (for-each walk tree)) (else (suspend tree))))
(define (asker question) (lambda (scale) (* scale (suspend question))))

(define unit (make-parameter 1))

;; Each delimiter and mark must be there again after a suspension.
(define (through-everything)
  (let ((tag (make-continuation-prompt-tag)))
    (wound 'a
      (lambda ()
        (parameterize ((unit 100))
          (reset-at tag
            (+ 1 (prompt
                  (* 2 (control k (+ 10 (k (let ((reply (suspend "inside")))
                                             (shift-at tag rest (rest (rest (* reply (unit))))))))))))))))))

(define (caught) (guard (e ((string? e) e) (#t (error-object-message e))) (suspend "anything?")))
(define (nested thunk) (wound 'a (lambda () (reset (wound 'b thunk)))))
(define (wait-nested) (nested (lambda () (suspend "held"))))
(define (fail-nested) (nested (lambda () (error "failed:" 1 "two"))))
(define (raise-nested x) (nested (lambda () (raise x))))
(define (spin-nested) (nested (lambda () (let spin () (spin)))))

(define (with-cleanup thunk cleanup) (wound 'a (lambda () (dynamic-wind (lambda () #f) thunk cleanup))))
(define (bad-cleanup) (with-cleanup (lambda () (suspend "held")) (lambda () (error "cleanup failed"))))
(define (slow-cleanup) (with-cleanup (lambda () (suspend "work")) (lambda () (suspend "release"))))

(define (stubborn cleanup)
  (guard (e (#t (stubborn cleanup)))
    (dynamic-wind (lambda () #f) (lambda () (suspend "again")) cleanup)))
(define (stubborn-and-slow) (stubborn (lambda () (suspend "release"))))
(define (stubborn-and-failing) (stubborn (lambda () (error "no"))))

(define (cleanup-sees-its-parameters)
  (parameterize ((unit 7))
    (with-cleanup (lambda () (parameterize ((unit 8)) (suspend "held"))) (lambda () (note! (list 'unit (unit)))))))

;; Many arguments, so that some are in the machine when it pauses.
(define (long-sum n)
  (define (step n a b c d e) (if (= n 0) (+ a b c d e) (+ 1 (turn (- n 1) b c d e (+ a n)))))
  (define (turn n a b c d e) (if (odd? n) (+ 0 (step n a b c d e)) (step n e a b c d)))
  (nested (lambda () (step n 0 0 0 0 0))))

(define (churn n) (do ((n n (- n 1)) (kept '() (if (zero? (modulo n 50000)) '() (cons n kept)))) ((zero? n))))
