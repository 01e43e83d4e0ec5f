;; Numbers the nodes of a tree, depth first and breadth first. A tree is '() or (label left right).

;; The next label is threaded through the answer, which is a procedure that waits for it.
(define (depth-first tree)
  (define (next-label)
    (shift k (lambda (n) ((k n) (+ n 1)))))
  (define (visit tree)
    (if (null? tree)
        '()
        (let ((label (next-label)))
          (list label (visit (cadr tree)) (visit (caddr tree))))))
  ((reset (let ((labelled (visit tree))) (lambda (n) labelled))) 1))

;; `visit` passes the next label along. Under control, k holds every visit that is waiting, so a
;; node's children go to the back of the line. Each node is a vector that its children fill in.
(define (breadth-first tree)
  (define (visit tree parent slot n)
    (if (null? tree)
        n
        (let ((node (vector n '() '())))
          (vector-set! parent slot node)
          (control k
            (visit (caddr tree) node 2 (visit (cadr tree) node 1 (k (+ n 1))))))))
  (define (finish node)
    (if (null? node)
        '()
        (list (vector-ref node 0) (finish (vector-ref node 1)) (finish (vector-ref node 2)))))
  (let ((root (vector '())))
    (prompt (visit tree root 0 1))
    (finish (vector-ref root 0))))

(define tree '(a (b (c () ()) (d () ())) (e () (f () ()))))

(write (depth-first tree))
(newline)
(write (breadth-first tree))
(newline)
