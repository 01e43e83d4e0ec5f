;; `amb` returns each of its choices in turn: it runs the rest of the search once for each, and
;; appends the solutions. With no choices, it fails.

(define (amb . choices)
  (shift k (apply append (map k choices))))

(define (insist condition)
  (unless condition (amb)))

(define (all-solutions search)
  (reset (list (search))))

;; `queens` has the column of the queen in each row so far, nearest row first.
(define (safe? column queens)
  (let check ((queens queens) (distance 1))
    (or (null? queens)
        (and (not (= (car queens) column))
             (not (= (abs (- (car queens) column)) distance))
             (check (cdr queens) (+ distance 1))))))

(define (four-queens)
  (let place ((queens '()))
    (if (= (length queens) 4)
        (reverse queens)
        (let ((column (amb 1 2 3 4)))
          (insist (safe? column queens))
          (place (cons column queens))))))

(write (all-solutions (lambda () (list (amb 1 2) (amb 'a 'b)))))
(newline)
(write (all-solutions four-queens))
(newline)
