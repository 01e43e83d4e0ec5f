;;; Procedures of R7RS that neither Chez Scheme, CHICKEN nor Racket has, in terms of those that they do.

(define (jiffies-per-second) 1000000)
(define (write-simple x . port) (apply write x port))

(define (digit-value x)
  (and (char<=? #\0 x) (char<=? x #\9) (- (char->integer x) 48)))

(define (write-string text . more)
  (if (null? more)
      (display text)
      (display (if (null? (cdr more)) text (apply %string-copy-range text (cdr more))) (car more))))

(define (read-string count . port)
  (let gather ((count count) (characters '()))
    (let ((next (and (> count 0) (apply read-char port))))
      (cond ((char? next) (gather (- count 1) (cons next characters)))
            ((and next (null? characters)) next)
            (else (list->string (reverse characters)))))))

;; The items are all read before any is written, so the two ranges may overlap.
(define (%copy-items! put! to at items)
  (do ((at at (+ at 1)) (items items (cdr items)))
      ((null? items))
    (put! to at (car items))))

(define (vector-copy! to at from . range)
  (%copy-items! vector-set! to at (apply %vector->list-range from range)))

(define (string-copy! to at from . range)
  (%copy-items! string-set! to at (apply %string->list-range from range)))

(define (%bytes->list-range bytes range)
  (map (lambda (i) (bytevector-u8-ref bytes i)) (%indices (bytevector-length bytes) range)))

(define (bytevector-copy bytes . range)
  (apply bytevector (%bytes->list-range bytes range)))

(define (bytevector-copy! to at from . range)
  (%copy-items! bytevector-u8-set! to at (%bytes->list-range from range)))

(define (bytevector-append . parts)
  (apply bytevector (apply append (map (lambda (bytes) (%bytes->list-range bytes '())) parts))))
