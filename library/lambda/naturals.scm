;;; A natural number is the list of its bits, lowest first, and does not end with a false one.

(define (twice n) (if (is-link n) (link false n) n))
(define (twice-plus-one n) (link true n))
(define (push-bit bit) (bit twice-plus-one twice))
(define lowest-bit (head-or false))

;; The test is built once for its first argument, so that those for kinds are quick.
(define same-natural
  (fold-right (lambda (bit higher n) (n (lambda (other) (other (bit higher refuse) (bit refuse higher))) refuse))
              (lambda (n) (negate (is-link n)))))

(define (successor n)
  (if (lowest-bit n) (link false (successor (tail-of n))) (link true (tail-of n))))

;; One of less, same and more, as a is to b.
(define (order a b less same more)
  (match a
    (() (if (is-link b) less same))
    ((x . a) (match b (() more) ((y . b) (order a b less (x (y same more) (y less same)) more))))))

(define (is-less a b) (order a b true false false))
(define (is-between least most n) (negate (or (is-less n least) (is-less most n))))

(define (add carry a b)
  (match a
    (() (if carry (successor b) b))
    ((x . a)
     (let ((y (lowest-bit b)))
       (push-bit (differ carry (differ x y)) (add (differ x y carry x) a (tail-of b)))))))

(define plus (add false))

;; For b no greater than a.
(define (subtract borrow a b)
  (match a
    (() empty)
    ((x . a)
     (let ((y (lowest-bit b)))
       (push-bit (differ borrow (differ x y)) (subtract (differ x y y borrow) a (tail-of b)))))))

(define minus (subtract false))

(define (times a b)
  (fold-right (lambda (bit total) (if bit (plus b (twice total)) (twice total))) 0 a))

;; The pair of the quotient and the remainder, by long division.
(define (divide a b)
  (fold-right (lambda (bit so-far)
                (let ((rest (push-bit bit (second so-far))))
                  (if (is-less rest b)
                      (both (twice (first so-far)) rest)
                      (both (twice-plus-one (first so-far)) (minus rest b)))))
              (both 0 0)
              a))

(define (power base n)
  (fold-right (lambda (bit root) (if bit (times base (times root root)) (times root root))) 1 n))

(define (greatest-divisor a b)
  (if (is-link b) (greatest-divisor b (second (divide a b))) a))

(define (church n)
  (fold-right (lambda (bit half f x) (half f (half f (if bit (f x) x)))) false n))

;;; Lists by position.

(define (count items) (fold-left (lambda (_) successor) 0 items))
(define (drop n items) (church n tail-of items))
(define (item n items) (head-or false (drop n items)))
(define (repeat n x) (church n (link x) empty))

(define (take n items)
  (if (is-link n) (link (head-or false items) (take (minus n 1) (tail-of items))) empty))

;; The items, with those from `start` on replaced by `others`, as far as these go.
(define (overwrite items start others)
  (join (take start items) (join others (drop (plus start (count others)) items))))

;;; Digits, as character codes.

(define (digits radix n tail)
  (divide n radix
          (lambda (higher digit)
            (let ((tail (link (plus digit (if (is-less digit 10) #\0 87)) tail)))
              (if (is-link higher) (digits radix higher tail) tail)))))

;; What a character is worth as a digit; if it is none, more than any radix allows.
(define (worth code)
  (cond ((is-between #\0 #\9 code) (minus code #\0))
        ((is-between #\a #\z code) (minus code 87))
        ((is-between #\A #\Z code) (minus code 55))
        (else 36)))
