;;; racket/format.

(import (racket base))

(export ~.a ~.s ~.v ~a ~e ~r ~s ~v)

;; The options of `~a` and its kin. Their defaults differ only in the separator and the marker.
(define-syntax-rule (%formatter who show default-separator default-marker)
  (lambda (#:separator [separator default-separator] #:width [width #f] #:max-width [most (or width +inf.0)]
           #:min-width [least (or width 0)] #:limit-marker [marker default-marker] #:limit-prefix? [prefix? #f]
           #:align [align 'left] #:pad-string [padding " "] #:left-pad-string [left padding]
           #:right-pad-string [right padding] . items)
    (let ((text (%shared-string-join (map (lambda (item) (%shown show item)) items) separator)))
      (%aligned (%limited text most marker prefix?) least align left right))))

(define ~a (%formatter ~a display "" ""))
(define ~s (%formatter ~s write " " "..."))
(define ~v (%formatter ~v print " " "..."))
(define ~e ~v)
(define ~.a ~a)
(define ~.s ~s)
(define ~.v ~v)

(define (%limited text most marker prefix?)
  (let ((size (string-length text)) (kept (- most (string-length marker))))
    (cond ((<= size most) text)
          (prefix? (string-append marker (substring text (- size kept))))
          (else (string-append (substring text 0 kept) marker)))))

;; The padding on the left begins with the whole of its string, and that on the right ends so.
(define (%aligned text least align left right)
  (define (cycled padding count start)
    (build-string count (lambda (index) (string-ref padding (modulo (+ index start) (string-length padding))))))
  (let* ((room (max 0 (- least (string-length text))))
         (before (case align ((left) 0) ((right) room) ((center) (quotient room 2)) (else (%wrong-type '~a "an alignment" align)))))
    (string-append (cycled left before 0) text (cycled right (- room before) (- before room)))))

;; The precision is the most decimals, or (= n) for exactly so many.
(define (~r x #:sign [sign #f] #:base [base 10] #:precision [precision 6] #:notation [notation 'positional]
            #:min-width [least 1] #:pad-string [padding " "] #:groups [groups '(3)] #:group-sep [group-separator ""]
            #:decimal-sep [point "."])
  (%check '~r rational? "a rational number" x)
  (define radix (if (pair? base) (cadr base) base))
  (define decimals (if (pair? precision) (cadr precision) precision))
  (define (digits n) ((if (pair? base) string-upcase values) (number->string n radix)))
  (define (scaled x) (floor (+ (* x (expt radix decimals)) 1/2)))
  (define (grouped text groups)
    (let ((cut (- (string-length text) (car groups))))
      (if (<= cut 0)
          text
          (string-append (grouped (substring text 0 cut) (if (null? (cdr groups)) groups (cdr groups)))
                         group-separator
                         (substring text cut)))))
  (define (positional x)
    (receive (whole fraction) (truncate/ (scaled x) (expt radix decimals))
      (let* ((all (string->list (digits (+ (expt radix decimals) fraction)) 1))
             (shown (if (pair? precision) all (reverse (drop-while (cut char=? #\0 <>) (reverse all))))))
        (string-append (grouped (digits whole) (reverse groups))
                       (if (and (null? shown) (not (pair? precision))) "" point)
                       (list->string shown)))))
  (define (exponential x)
    (let next ((x x) (power 0))
      (cond ((>= (scaled x) (expt radix (+ decimals 1))) (next (/ x radix) (+ power 1)))
            ((< 0 (scaled (* x radix)) (expt radix (+ decimals 1))) (next (* x radix) (- power 1)))
            ((and (> x 0) (= (scaled (* x radix)) 0)) (next (* x radix) (- power 1)))
            (else (string-append (positional x) (if (= radix 10) "e" (format "×~a^" radix)) (if (< power 0) "-" "+")
                                 (~a (abs power) #:min-width 2 #:align 'right #:pad-string "0"))))))
  (let* ((signs (case sign ((#f) '("" "" "-")) ((+) '("+" "" "-")) ((++) '("+" "+" "-")) ((parens) '("" "" ("(" ")"))) (else sign)))
         (mark (list-ref signs (cond ((or (< x 0) (eqv? x -0.0)) 2) ((> x 0) 0) (else 1))))
         (show (if (eq? (if (procedure? notation) (notation x) notation) 'exponential) exponential positional))
         (text (%aligned (show (abs (exact x))) least 'right padding padding)))
    (if (pair? mark) (string-append (car mark) text (cadr mark)) (string-append mark text))))
