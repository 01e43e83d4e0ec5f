;; A tag is never taken for one of the library's marks, whatever it is. Oracle: Guile 3.0.
(define tags (list '%handler '%winder (string->symbol "%handler") (list 'winder) (cons list list) #f '()))

(for-each
 (lambda (tag)
   (write (list (catch #t
                  (lambda () (call-with-prompt tag (lambda () (throw 'up)) (lambda ignored 'wrong)))
                  (lambda ignored 'caught))
                (call-with-prompt tag
                  (lambda () (dynamic-wind list (lambda () (abort-to-prompt tag 1)) (lambda () (display "out "))))
                  (lambda (k v) v))
                (call/cc (lambda (out) (call-with-prompt tag (lambda () (out 2)) list)))))
   (newline))
 tags)
