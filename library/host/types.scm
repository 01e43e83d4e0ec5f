;;; The types of the table of primitives. A type takes an argument, those before it (nearest first)
;;; and those after it. It returns #f if all is well, and otherwise the kind of the error,
;;; its message and its irritants.

(define (%type expected test)
  (lambda (x before after) (and (not (test x)) (%expected expected x))))

(define (%list-of test)
  (lambda (x)
    (and (list? x)
         (let next ((x x)) (or (null? x) (and (test (car x)) (next (cdr x))))))))

(define (%between low high)
  (lambda (x) (and (exact-integer? x) (<= low x) (or (not high) (<= x high)))))

(define (%any-type x before after) #f)
(define %boolean-type (%type "a boolean" boolean?))
(define %pair-type (%type "a pair" pair?))
(define %list-type (%type "a list" list?))
(define %alist-type (%type "a list of pairs" (%list-of pair?)))
(define %character-list-type (%type "a list of characters" (%list-of char?)))
(define %number-type (%type "a number" number?))
(define %real-type (%type "a real number" real?))
(define %rational-type (%type "a rational number" rational?))
(define %finite-type (%type "a finite number" (lambda (x) (and (number? x) (finite? x)))))
(define %integer-type (%type "an integer" integer?))
(define %exact-integer-type (%type "an exact integer" exact-integer?))
(define %natural-type (%type "a non-negative exact integer" (%between 0 #f)))
(define %radix-type (%type "a radix from 2 to 36" (%between 2 36)))
(define %byte-type (%type "a byte" (%between 0 255)))
(define %character-type (%type "a character" char?))
(define %string-type (%type "a string" string?))
(define %symbol-type (%type "a symbol" symbol?))
(define %vector-type (%type "a vector" %vector?))
(define %bytevector-type (%type "a bytevector" bytevector?))
(define %error-object-type (%type "an error object" %error-object?))

(define %scalar-type
  (%type "a Unicode scalar value" (lambda (x) (or ((%between 0 55295) x) ((%between 57344 1114111) x)))))

(define (%list-or-last-type x before after)
  (and (pair? after) (%list-type x before after)))

(define (%by-zero x before)
  (append '(divide-by-zero "division by zero:") (reverse (cons x before))))

(define (%divisor-type x before after)
  (or (%integer-type x before after) (and (zero? x) (%by-zero x before))))

(define (%invertible-type x before after)
  (or (%number-type x before after) (and (eqv? x 0) (%by-zero x before))))

(define (%dividend-type x before after)
  (if (null? after) (%invertible-type x '(1) after) (%number-type x before after)))

;; The letters of `cadr` and its kin, in the order in which they are taken.
(define (%path-type letters)
  (lambda (start before after)
    (let next ((x start) (taken '()) (letters (string->list letters)))
      (cond ((null? letters) #f)
            ((pair? x)
             (next (if (char=? (car letters) #\a) (car x) (cdr x)) (cons (car letters) taken) (cdr letters)))
            ((null? taken) (%expected "a pair" start))
            (else (%expected (string-append "a pair whose c" (list->string taken) "r is a pair") start))))))

(define (%byte-count x)
  (if (bytevector? x) (bytevector-length x) 0))

;; How many items a string, a vector, a bytevector or a list has; for a list, `enough` at most.
(define (%size x enough)
  (cond ((string? x) (string-length x))
        ((vector? x) (vector-length x))
        ((pair? x)
         (do ((x x (cdr x)) (size 0 (+ size 1))) ((or (not (pair? x)) (= size enough)) size)))
        (else (%byte-count x))))

(define (%check-place x sequence least short)
  (let ((most (- (%size sequence (if (exact-integer? x) (+ (abs x) 1) 0)) short))
        (kind (if (exact-integer? x) 'range 'type)))
    (cond (((%between least most) x) #f)
          ((< most least) (list kind "it is empty, so it has no index" x))
          (else (list kind (string-append "expected an index from " (number->string least) " to " (number->string most) ", got") x)))))

(define (%index-type position)
  (lambda (x before after) (%check-place x (list-ref (reverse before) position) 0 1)))

(define (%start-type position)
  (lambda (x before after) (%check-place x (list-ref (reverse before) position) 0 0)))

(define (%end-type position)
  (lambda (x before after) (%check-place x (list-ref (reverse before) position) (car before) 0)))

(define (%pairs-of x) (if (pair? x) x '()))
(define (%list-index-type x before after) (%check-place x (%pairs-of (car before)) 0 1))
(define (%list-start-type x before after) (%check-place x (%pairs-of (car before)) 0 0))

;; A bad source or range is left to its own type.
(define (%destination-type x before after)
  (let* ((size (if (pair? after) (%size (car after) 0) 0))
         (range (if (pair? after) (cdr after) '()))
         (count (if ((%list-of (%between 0 size)) range) (length (%indices size range)) 0)))
    (or (%check-place x (car before) 0 0)
        (and (> (+ x count) (%size (car before) 0)) (list 'range "there is no room for the items at index" x)))))

(define %port-type (%type "a port" port?))
(define %input-port-type (%type "an input port" input-port?))
(define %output-port-type (%type "an output port" output-port?))

(define (%readable? x) (and (input-port? x) (input-port-open? x)))
(define (%writable? x) (and (output-port? x) (output-port-open? x)))

(define %text-in-type (%type "an open textual input port" %readable?))
(define %text-out-type (%type "an open textual output port" %writable?))
(define %bytes-in-type (%type "an open binary input port" %readable?))
(define %bytes-out-type (%type "an open binary output port" %writable?))
(define %any-out-type (%type "an open output port" %writable?))
(define %string-out-type (%type "a string output port" output-port?))
(define %bytevector-out-type (%type "a bytevector output port" output-port?))
