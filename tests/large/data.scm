;;; Data a million long or deep, and cycles. It prints the name of each check that does not hold.

(define size 1000000)

(define-syntax check
  (syntax-rules ()
    ((_ name expression) (unless expression (display 'name) (newline)))))

(define (fails? thunk) (guard (condition ((error-object? condition) #t)) (thunk) #f))
(define (written value) (call-with-port (open-output-string) (lambda (port) (write value port) (get-output-string port))))
(define (reread value) (read (open-input-string (written value))))

(define (nest wrap core)
  (do ((depth 0 (+ depth 1)) (inner core (wrap inner))) ((= depth size) inner)))

(define long (iota size))
(define total (/ (* size (- size 1)) 2))

(check length (= (length long) size))
(check append (= (length (append long long)) (* 2 size)))
(check map (equal? (map - (map + long long) long) long))
(check apply (= (apply + long) total))
(check apply-closure (= (apply (lambda (first . rest) (length rest)) long) (- size 1)))
(check apply-append (equal? (apply append (map list long)) long))
(check values (equal? (call-with-values (lambda () (apply values long)) list) long))
(check reread (equal? (reread long) long))

(for-each (lambda (wrap)
            (let ((deep (nest wrap 'core)))
              (check deep-equal (equal? deep (nest wrap 'core)))
              (check deep-unequal (not (equal? deep (nest wrap 'other))))
              (check deep-reread (equal? (reread deep) deep))))
          (list list vector (lambda (inner) (cons inner 1))))

(define (ring items)
  (let ((copy (list-copy items)))
    (set-cdr! (last-pair copy) copy)
    copy))

(check ring-written (equal? (written (ring '(a b))) "#0=(a b . #0#)"))
(check ring-equal (equal? (ring long) (ring (append long long))))
(check ring-unequal (not (equal? (ring long) (ring (append long '(0))))))
(check ring-reread (equal? (reread (ring long)) (ring long)))
(check ring-list? (not (list? (ring long))))
(check ring-map (equal? (map + '(1 2 3) (ring '(10 20))) '(11 22 13)))
(check ring-length (fails? (lambda () (length (ring long)))))
(check ring-append (fails? (lambda () (append (ring long) '()))))
(check ring-apply (fails? (lambda () (apply + (ring long)))))
(check ring-memq (fails? (lambda () (memq 'absent (ring long)))))
(check ring-assoc (fails? (lambda () (assoc "absent" (ring '(("a" . 1) ("b" . 2)))))))

(display "checked")
