(use gauche.partcont)
(use util.match)

(define (scale x :optional (by 2)) (* x by))

(define (main arguments)
  (print (+ 1 (reset (scale (call/pc (^k (k (k 3))))))))
  (print (match '(1 2) ((a b) (scale a b))))
  0)
