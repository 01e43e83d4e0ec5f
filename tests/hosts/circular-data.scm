;; `equal?`, `member` and `assoc` end on circular data, as R7RS requires.
(define (ring . items) (set-cdr! (list-tail items (- (length items) 1)) items) items)
(define (knot x) (let ((v (vector 0 x 0))) (vector-set! v 0 v) (vector-set! v 2 (list v v)) v))
(write (list (equal? (ring 1) (ring 1)) (equal? (ring 1 2) (ring 1 2 1 2)) (equal? (ring 1 2) (ring 1 2 1))))
(write (list (equal? (knot "a") (knot "a")) (equal? (knot "a") (knot "b")) (equal? (ring 1) '(1 1))))
(write (list (length (member (ring 2) (list (ring 1) (ring 2)))) (cdr (assoc (knot 1) (list (cons (knot 1) 'found))))))
(write (list (equal? '(1 #(2 "x") . 3.5) '(1 #(2 "x") . 3.5)) (equal? '#(1) '#(1 2)) (equal? '#(1) '(1))))
