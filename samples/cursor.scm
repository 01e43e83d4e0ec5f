;; A collection that offers only a for-each is turned inside out: its client asks for one item at
;; a time. A cursor is #f at the end, or else an item and the rest of the traversal.

(define (open-cursor for-each collection)
  (reset (for-each (lambda (item) (shift k (cons item k))) collection)
         #f))

(define (item cursor) (car cursor))
(define (advance cursor) ((cdr cursor) #f))

;; No for-each can walk two collections in step. Two cursors can.
(define (merge one other)
  (cond ((not (or one other)) '())
        ((or (not other) (and one (< (item one) (item other))))
         (cons (item one) (merge (advance one) other)))
        (else (cons (item other) (merge one (advance other))))))

(define (tree-for-each visit tree)
  (cond ((pair? tree) (tree-for-each visit (car tree)) (tree-for-each visit (cdr tree)))
        ((not (null? tree)) (visit tree))))

(define start (open-cursor tree-for-each '((1 (4)) 6 (9))))

(write (merge start (open-cursor for-each '(2 3 7))))
(newline)

;; Advancing a cursor does not use it up.
(write (list (item start) (item (advance start)) (item (advance start))))
(newline)
