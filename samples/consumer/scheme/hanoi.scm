;;; A recursive procedure turned into a generator: `shift` hands the rest of it to the caller.

;; The first move that takes a tower of so many disks from the left to the right, and a
;; continuation that gives the next move in the same way. After the last comes `#f`.
(define (first-move disks)
  (define (move disks from to spare)
    (when (> disks 0)
      (move (- disks 1) from spare to)
      (shift k (list (list disks from to) k))
      (move (- disks 1) spare to from)))
  (reset (move disks 'left 'right 'middle) #f))
