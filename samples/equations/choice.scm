;; Pythagorean triples, by backtracking.

(define (between low high)
  (if (> low high) (fail) (amb low (between (+ low 1) high))))

(define (triple most)
  (let* ((a (between 1 most))
         (b (between a most))
         (c (between b most)))
    (if (= (+ (* a a) (* b b)) (* c c)) (list a b c) (fail))))

(display (all (triple 15)))
(newline)
