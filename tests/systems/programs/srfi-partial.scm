;; An accepted (srfi 1) has all of its names, such as lset= and lset-xor. Oracle: guile 3.0
(import (scheme base) (scheme write) (srfi 1))
(display (list (lset= eqv? '(1 2) '(2 1)) (lset-xor eqv? '(1) '(1))))
(newline)
