;; Numbers the leaves of a tree, with no assignment: the count is an argument that follows the continuation.

(define (next)
  (let ((count (get)))
    (put (+ count 1))
    count))

(define (label tree)
  (if (pair? tree)
      (let* ((left (label (car tree)))
             (right (label (cdr tree))))
        (cons left right))
      (list (next) tree)))

(display (label '((a . b) . c)))
(newline)
