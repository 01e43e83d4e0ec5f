;;; Procedures of R7RS in terms of R5RS, for the hosts that lack them.

(define (exact z) (inexact->exact z))
(define (inexact z) (exact->inexact z))
(define (square z) (* z z))
(define (exact-integer? x) (and (integer? x) (exact? x)))
(define (nan? z) (not (= z z)))
(define (infinite? z) (or (= (abs (real-part z)) +inf.0) (= (abs (imag-part z)) +inf.0)))
(define (finite? z) (not (or (nan? z) (infinite? z))))
(define (floor-quotient n d) (quotient (- n (modulo n d)) d))
(define (floor-remainder n d) (modulo n d))
(define (truncate-quotient n d) (quotient n d))
(define (truncate-remainder n d) (remainder n d))

(define (%all-eq? x others)
  (or (null? others) (and (eq? x (car others)) (%all-eq? x (cdr others)))))

(define (boolean=? x . others) (%all-eq? x others))
(define (symbol=? x . others) (%all-eq? x others))

(define (make-list count . fill)
  (vector->list (apply make-vector count fill)))

(define (list-copy x)
  (if (pair? x) (cons (car x) (list-copy (cdr x))) x))

(define (list-set! items index x)
  (set-car! (list-tail items index) x))

;; The indices from the start to the end that `range` gives, or else from 0 to `size`.
(define (%indices size range)
  (let ((start (if (pair? range) (car range) 0))
        (end (if (= (length range) 2) (cadr range) size)))
    (do ((i (- end 1) (- i 1)) (indices '() (cons i indices)))
        ((< i start) indices))))

(define (%string->list-range text . range)
  (map (lambda (i) (string-ref text i)) (%indices (string-length text) range)))

(define (%vector->list-range items . range)
  (map (lambda (i) (vector-ref items i)) (%indices (vector-length items) range)))

(define (%string-copy-range text . range)
  (list->string (apply %string->list-range text range)))

(define (%string-fill!-range text fill . range)
  (for-each (lambda (i) (string-set! text i fill)) (%indices (string-length text) range)))

(define (%vector-fill!-range items fill . range)
  (for-each (lambda (i) (vector-set! items i fill)) (%indices (vector-length items) range)))

(define (vector-copy items . range)
  (list->vector (apply %vector->list-range items range)))

(define (vector-append . vectors)
  (list->vector (apply append (map vector->list vectors))))

(define (string->vector text . range)
  (list->vector (apply %string->list-range text range)))

(define (vector->string items . range)
  (list->string (apply %vector->list-range items range)))
