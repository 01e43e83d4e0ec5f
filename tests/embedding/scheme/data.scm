;;; Tables, records and trees, for conversions.

(define (same x) x)
(define (written x) (format "~s" x))
(define (parsed text) (read (open-input-string text)))
(define (lookup table key) (hash-ref table key #f))
(define (size table) (hash-count table))
(define (with table key value) (hash-set! table key value) table)
(define (persistent) (hash "a" 1 "b" 2))

(define-record-type <charge> (make-charge cents card) charge? (cents charge-cents) (card charge-card))

(define (evaluate expression)
  (match expression
    (`(number ,n) n)
    (`(add ,left ,right) (+ (evaluate left) (evaluate right)))))

(define (left-sum n) (if (= n 1) '(number 1) `(add ,(left-sum (- n 1)) (number ,n))))
(define (left-tree depth leaf) (if (= depth 0) leaf (list (left-tree (- depth 1) leaf) 1)))
(define (right-tree depth leaf) (if (= depth 0) leaf (list 1 (right-tree (- depth 1) leaf))))

(define kept #f)
(define (keep! x) (set! kept x))
