;; Do two trees have the same leaves, in the same order? Each walk stops at every leaf, so the
;; comparison ends at the first difference. A fringe is '(), or a leaf and a thunk for the rest.

(define (depth-first tree)
  (define (visit tree)
    (if (pair? tree)
        (begin (visit (car tree)) (visit (cdr tree)))
        (shift k (cons tree (lambda () (k #f))))))
  (reset (visit tree) '()))

;; There is no queue but the continuation: a node lets all that is waiting go first, by (k #f).
(define (breadth-first tree)
  (define (visit tree)
    (if (pair? tree)
        (control k (k #f) (visit (car tree)) (visit (cdr tree)) '())
        (control k (cons tree (lambda () (prompt (k #f)))))))
  (prompt (visit tree) '()))

(define (same-fringe? one other)
  (if (or (null? one) (null? other))
      (and (null? one) (null? other))
      (and (eqv? (car one) (car other))
           (same-fringe? ((cdr one)) ((cdr other))))))

(define (leaves fringe)
  (if (null? fringe) '() (cons (car fringe) (leaves ((cdr fringe))))))

(define (compare name walk one other)
  (write (list name (leaves (walk one)) (leaves (walk other)) (same-fringe? (walk one) (walk other))))
  (newline))

(compare 'depth-first depth-first '((1 . 2) . 3) '(1 . (2 . 3)))
(compare 'breadth-first breadth-first '((1 . 2) . 3) '(1 . (2 . 3)))
(compare 'breadth-first breadth-first '((1 . 2) . 3) '(3 . (1 . 2)))
