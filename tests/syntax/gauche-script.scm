(use gauche.partcont)
(use util.match)

(define-record-type point #t #t x (y))
(define (scale x :optional (by 2)) (* x by))

(define (main arguments)
  (print (+ 1 (reset (scale (call/pc (^k (k (k 3))))))))
  (print (match '(1 2) ((a b) (scale a b))))
  (let1 p (make-point 1 2) (point-y-set! p 5) (print (point? p) (point-x p) (point-y p)))
  0)
