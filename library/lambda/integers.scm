;;; The primitives on integers. An integer's kind is its sign, and its key is its magnitude.

(define (signed is-below-zero n) (if (and is-below-zero (is-link n)) (negative n) (natural n)))
(define (opposite x) (signed (is-natural x) (key-of x)))
(define (signs-differ x y) (differ (is-negative x) (is-negative y)))
(define (is-nonzero x) (and (is-integer x) (is-link (key-of x))))

(define (sum x y)
  (let ((a (key-of x)) (b (key-of y)))
    (cond ((negate (signs-differ x y)) (signed (is-negative x) (plus a b)))
          ((is-less a b) (signed (is-negative y) (minus b a)))
          (else (signed (is-negative x) (minus a b))))))

(define (product x y) (signed (signs-differ x y) (times (key-of x) (key-of y))))

(define (is-smaller x y)
  (cond ((signs-differ x y) (is-negative x))
        ((is-negative x) (is-less (key-of y) (key-of x)))
        (else (is-less (key-of x) (key-of y)))))

(define (is-larger x y) (is-smaller y x))

;; Each gives the pair of a quotient and a remainder.
(define (truncated x y)
  (divide (key-of x) (key-of y)
          (lambda (quotient rest) (both (signed (signs-differ x y) quotient) (signed (is-negative x) rest)))))

(define (floored x y)
  (truncated x y
             (lambda (quotient rest)
               (if (and (is-nonzero rest) (signs-differ x y))
                   (both (sum quotient (negative 1)) (sum rest y))
                   (both quotient rest)))))

(define integer? (predicate is-integer))
(define number? integer?)
(define complex? integer?)
(define real? integer?)
(define rational? integer?)
(define exact-integer? integer?)
(define (exact? (is-integer x) s k) (k yes s))
(define (inexact? (is-integer x) s k) (k no s))
(define (zero? (is-integer x) s k) (k (boolean (negate (is-nonzero x))) s))
(define (positive? (is-integer x) s k) (k (boolean (is-smaller (natural 0) x)) s))
(define (negative? (is-integer x) s k) (k (boolean (is-negative x)) s))
(define (odd? (is-integer x) s k) (k (boolean (lowest-bit (key-of x))) s))
(define (even? (is-integer x) s k) (k (boolean (negate (lowest-bit (key-of x)))) s))

(define (ordered is-before x others) (predicate (in-order is-before) (link x others)))
(define (never is-before x y) (negate (is-before x y)))

(define (= (is-integer x) (each is-integer others) s k) (ordered is-same x others s k))
(define (< (is-integer x) (each is-integer others) s k) (ordered is-smaller x others s k))
(define (> (is-integer x) (each is-integer others) s k) (ordered is-larger x others s k))
(define (<= (is-integer x) (each is-integer others) s k) (ordered (never is-larger) x others s k))
(define (>= (is-integer x) (each is-integer others) s k) (ordered (never is-smaller) x others s k))

(define (max (is-integer x) (each is-integer others) s k) (k (fold-left (lambda (x y) (is-larger x y x y)) x others) s))
(define (min (is-integer x) (each is-integer others) s k)
  (k (fold-left (lambda (x y) (is-smaller x y x y)) x others) s))

(define (+ (each is-integer terms) s k) (k (fold-left sum (natural 0) terms) s))
(define (* (each is-integer factors) s k) (k (fold-left product (natural 1) factors) s))

(define (- (is-integer x) (each is-integer others) s k)
  (k (if (is-link others) (fold-left sum x (each opposite others)) (opposite x)) s))

(define (abs (is-integer x) s k) (k (natural (key-of x)) s))
(define (square (is-integer x) s k) (k (product x x) s))
(define (exact (is-integer x) s k) (k x s))
(define inexact->exact exact)
(define floor exact)
(define ceiling exact)
(define truncate exact)
(define round exact)

(define (expt (is-integer x) (is-natural n) s k)
  (k (signed (and (is-negative x) (lowest-bit (key-of n))) (power (key-of x) (key-of n))) s))

(define (quotient (is-integer x) (is-nonzero y) s k) (k (first (truncated x y)) s))
(define (remainder (is-integer x) (is-nonzero y) s k) (k (second (truncated x y)) s))
(define (floor-quotient (is-integer x) (is-nonzero y) s k) (k (first (floored x y)) s))
(define (modulo (is-integer x) (is-nonzero y) s k) (k (second (floored x y)) s))
(define truncate-quotient quotient)
(define truncate-remainder remainder)
(define floor-remainder modulo)

(define (two-values x y) (values (list-of x y)))
(define (truncate/ (is-integer x) (is-nonzero y) s k) (truncated x y two-values s k))
(define (floor/ (is-integer x) (is-nonzero y) s k) (floored x y two-values s k))

(define (least-multiple a b)
  (if (is-link a) (first (divide (times a b) (greatest-divisor a b))) 0))

(define (gcd (each is-integer numbers) s k) (k (natural (fold-left greatest-divisor 0 (each key-of numbers))) s))
(define (lcm (each is-integer numbers) s k) (k (natural (fold-left least-multiple 1 (each key-of numbers))) s))

(define (is-radix x) (and (is-natural x) (is-between 2 36 (key-of x))))
(define (radix-of given) (key-of (head-or (natural 10) given)))

(define (numeral radix x)
  (let ((magnitude (digits radix (key-of x) empty)))
    (if (is-negative x) (link #\- magnitude) magnitude)))

(define (number->string (is-integer x) (each is-radix radix) s k)
  (allocate string-kind (numeral (radix-of radix) x) s k))
