;;; The errors, parameters and numbers of racket/base.

(import (racket base))

(define (%raise-message kind message) (raise (%make-error kind message '())))
(define (error message . irritants) (%raise-message 'error (%racket-message message irritants)))
(define (raise-user-error message . irritants) (%raise-message 'user (%racket-message message irritants)))

(define raise
  (case-lambda
    ((x) (%shared-raise x))
    ((x barrier?) (%shared-raise x))))

;; What the handler returns goes to the next one.
(define (call-with-exception-handler handler thunk)
  (with-exception-handler (lambda (x) (%shared-raise (handler x))) thunk))

;; A division by zero names no operand.
(define (exn-message x)
  (if (eq? (%error-kind x) 'divide-by-zero)
      (let ((message (error-object-message x))) (substring message 0 (- (string-length message) 1)))
      (%shared-exn-message x)))

(define (%ordinal index)
  (let ((n (+ index 1)))
    (format "~a~a" n (case (if (<= 11 (modulo n 100) 13) 0 (modulo n 10)) ((1) "st") ((2) "nd") ((3) "rd") (else "th")))))

(define (%violation who expected word x more)
  (%raise-message
   'contract
   (format "~a: contract violation\n  expected: ~a\n  ~a: ~v~a" who expected word (if (null? more) x (list-ref more x))
           (if (< (length more) 2)
               ""
               (format "\n  argument position: ~a\n  other arguments...:~a" (%ordinal x)
                       (string-concatenate (map (cut format "\n   ~v" <>) (append (take more x) (drop more (+ x 1))))))))))

(define (raise-argument-error who expected x . more) (%violation who expected "given" x more))
(define (raise-result-error who expected x) (%violation who expected "result" x '()))

(define (raise-type-error who expected x)
  (%raise-message 'contract (format "~a: expected argument of type <~a>; given: ~v" who expected x)))

(define (raise-mismatch-error who . parts)
  (let describe ((text (format "~a: " who)) (parts parts))
    (if (null? parts) (%raise-message 'contract text) (describe (format "~a~a~v" text (car parts) (cadr parts)) (cddr parts)))))

;; It runs no after thunk.
(define (exit [status #t]) (%exit (if (and (exact-integer? status) (<= 1 status 255)) status 0)))

;; The guard does not see the first value.
(define make-parameter
  (case-lambda
    ((value) (%shared-make-parameter value))
    ((value guard . name) (%parameter value (or guard values)))))

(define box-immutable box)
(define (byte? x) (and (exact-integer? x) (<= 0 x 255)))
(define double-flonum? flonum?)
(define inexact-real? flonum?)
(define (real->double-flonum x) (%check 'real->double-flonum real? "a real number" x) (inexact x))
(define integer-sqrt/remainder exact-integer-sqrt)
(define (bitwise-bit-field x start end) (bitwise-and (arithmetic-shift x (- start)) (- (expt 2 (- end start)) 1)))

(define (integer-sqrt x)
  (let ((root (%shared-integer-sqrt (abs (exact x)))))
    (* (if (exact? x) root (inexact root)) (if (< x 0) (sqrt -1) 1))))

(define (time-apply procedure arguments)
  (let* ((start (current-milliseconds))
         (results (%values->list (apply procedure arguments)))
         (taken (- (current-milliseconds) start)))
    (values results taken taken 0)))

(define-syntax-rule (time body1 body ...)
  (receive (results cpu real collector) (time-apply (lambda () body1 body ...) '())
    (printf "cpu time: ~a real time: ~a gc time: ~a~n" cpu real collector)
    (apply values results)))

(define current-process-milliseconds current-milliseconds)
