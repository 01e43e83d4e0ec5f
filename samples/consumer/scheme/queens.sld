;;; The n queens, by backtracking: a choice resumes its continuation once for each alternative.

(define-library (queens)
  (import (scheme base) (unshift control))
  (export count-queens first-solution)
  (begin
    (define (choose-below n)
      (shift k (do ((choice 0 (+ choice 1))) ((= choice n)) (k choice))))

    (define (fail) (shift k #f))

    (define (safe? column placed)
      (let check ((placed placed) (distance 1))
        (or (null? placed)
            (and (not (memv (abs (- column (car placed))) (list 0 distance)))
                 (check (cdr placed) (+ distance 1))))))

    (define (solve n)
      (let place ((row 0) (placed '()))
        (if (= row n)
            (reverse placed)
            (let ((column (choose-below n)))
              (if (safe? column placed)
                  (place (+ row 1) (cons column placed))
                  (fail))))))

    ;; How many ways there are to place `n` queens on a board of that size.
    (define (count-queens n)
      (let ((count 0))
        (reset (solve n) (set! count (+ count 1)))
        count))

    ;; The column of the queen in each row, for the first solution that `accept?` takes; or `#f`.
    (define (first-solution n accept?)
      (let/ec return
        (reset (let ((solution (solve n)))
                 (when (accept? solution) (return solution))))
        #f))))
