;;; A plain program: each of its definitions is an export.

(define (same x) x)
(define (add a b) (+ a b))
(define (written x) (format "~s" x))
(define (parsed text) (read (open-input-string text)))
(define (both) (values 1 "two"))
(define (gather first . rest) (cons rest first))
(define alias add)
(define limit 10)
(define next! (let ((count 0)) (lambda () (set! count (+ count 1)) count)))

(define (head x) (car x))
(define (quit status) (exit status))
(define (spin) (spin))
(define (hoard) (let loop ((all '())) (loop (cons all all))))
(define (churn n) (do ((n n (- n 1)) (kept '() (if (zero? (modulo n 50000)) '() (cons n kept)))) ((zero? n))))
(define (nest depth) (if (zero? depth) '() (list (nest (- depth 1)))))
(define (doubled depth) (if (zero? depth) '() (let ((half (doubled (- depth 1)))) (vector half half))))
(define (say x) (display x))
(define (echo) (read-line))

(define-record-type point (make-point x y) point? (x point-x) (y point-y))

(define (map-with f items) (map f items))
(define (message-of thunk) (guard (e ((error-object? e) (error-object-message e))) (thunk)))

(define (dialogue)
  (define (ask question) (shift k (cons question k)))
  (reset (let* ((a (ask "first?")) (b (ask "second?"))) (cons (number->string (+ a b)) #f))))

(define (generator items)
  (define (yield item) (shift k (set! resume (lambda () (k #f))) item))
  (define (resume) (reset (for-each yield items) (eof-object)))
  (lambda () (resume)))
