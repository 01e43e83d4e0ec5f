;; A product that stops at the first zero.

(define (product numbers)
  (try (let multiply ((rest numbers))
         (cond ((null? rest) 1)
               ((zero? (car rest)) (throw (length rest)))
               (else (* (car rest) (multiply (cdr rest))))))
       left
       (list 'zero 'with left 'left)))

(display (map product '((1 2 3) (4 0 5 6))))
(newline)
