;;; SRFI 151: bitwise operations.

(export any-bit-set? arithmetic-shift bit-count bit-field bit-field-any? bit-field-clear bit-field-every? bit-field-replace
        bit-field-replace-same bit-field-reverse bit-field-rotate bit-field-set bit-set? bit-swap bits bits->list bits->vector
        bitwise-and bitwise-andc1 bitwise-andc2 bitwise-eqv bitwise-fold bitwise-for-each bitwise-if bitwise-ior bitwise-nand
        bitwise-nor bitwise-not bitwise-orc1 bitwise-orc2 bitwise-unfold bitwise-xor copy-bit every-bit-set? first-set-bit
        integer-length list->bits make-bitwise-generator vector->bits)

(define (bitwise-eqv . numbers) (fold (lambda (x y) (bitwise-not (bitwise-xor x y))) -1 numbers))
(define (bitwise-nand x y) (bitwise-not (bitwise-and x y)))
(define (bitwise-nor x y) (bitwise-not (bitwise-ior x y)))
(define (bitwise-andc1 x y) (bitwise-and (bitwise-not x) y))
(define (bitwise-andc2 x y) (bitwise-and x (bitwise-not y)))
(define (bitwise-orc1 x y) (bitwise-ior (bitwise-not x) y))
(define (bitwise-orc2 x y) (bitwise-ior x (bitwise-not y)))
(define (bitwise-if mask x y) (bitwise-ior (bitwise-and mask x) (bitwise-andc1 mask y)))
(define (bit-count x) (string-count (number->string (if (< x 0) (bitwise-not x) x) 2) #\1))

;;; Single bits.

(define bit-set? logbit?)
(define (copy-bit index x set?) (bit-field-replace x (if set? 1 0) index (+ index 1)))
(define (bit-swap one other x) (copy-bit other (copy-bit one x (bit-set? other x)) (bit-set? one x)))
(define (any-bit-set? mask x) (not (= (bitwise-and mask x) 0)))
(define (every-bit-set? mask x) (= (bitwise-and mask x) mask))
(define (first-set-bit x) (if (= x 0) -1 (integer-length (bitwise-andc2 (- x 1) x))))

;;; Fields.

(define (%mask start end) (arithmetic-shift (- (expt 2 (- end start)) 1) start))
(define (bit-field x start end) (arithmetic-shift (bitwise-and x (%mask start end)) (- start)))
(define (bit-field-any? x start end) (any-bit-set? (%mask start end) x))
(define (bit-field-every? x start end) (every-bit-set? (%mask start end) x))
(define (bit-field-clear x start end) (bitwise-andc2 x (%mask start end)))
(define (bit-field-set x start end) (bitwise-ior x (%mask start end)))
(define (bit-field-replace-same to from start end) (bitwise-if (%mask start end) from to))
(define (bit-field-replace to from start end) (bit-field-replace-same to (arithmetic-shift from start) start end))

(define (bit-field-reverse x start end)
  (bit-field-replace x (list->bits (reverse (bits->list (bit-field x start end) (- end start)))) start end))

(define (bit-field-rotate x count start end)
  (if (= start end)
      x
      (let ((field (bit-field x start end)) (count (modulo count (- end start))))
        (bit-field-replace x (bitwise-ior (arithmetic-shift field count) (arithmetic-shift field (- count (- end start)))) start end))))

;;; As booleans, the lowest first.

(define (bits->list x [size (integer-length x)]) (build-list size (lambda (index) (bit-set? index x))))
(define (list->bits booleans) (fold-right (lambda (set? higher) (+ higher higher (if set? 1 0))) 0 booleans))
(define (bits->vector x . size) (list->vector (apply bits->list x size)))
(define (vector->bits booleans) (list->bits (vector->list booleans)))
(define (bits . booleans) (list->bits booleans))
(define (bitwise-fold f result x) (fold f result (bits->list x)))
(define (bitwise-for-each f x) (for-each f (bits->list x)))
(define (bitwise-unfold stop? bit next seed) (list->bits (unfold stop? bit next seed)))

(define (make-bitwise-generator x)
  (lambda () (begin0 (odd? x) (set! x (arithmetic-shift x -1)))))
