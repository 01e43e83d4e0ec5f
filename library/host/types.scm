;;; The types of the table of primitives. A type takes an argument, those before it (nearest first)
;;; and those after it. It returns #f if all is well, and otherwise what was expected.

(define (%type expected test)
  (lambda (x before after) (and (not (test x)) expected)))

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
(define %natural-type (%type "an exact integer from 0 up" (%between 0 #f)))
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

(define (%divisor-type x before after)
  (or (%integer-type x before after) (and (zero? x) "a divisor other than zero")))

(define (%invertible-type x before after)
  (or (%number-type x before after) (and (eqv? x 0) "a divisor other than zero")))

(define (%dividend-type x before after)
  ((if (null? after) %invertible-type %number-type) x before after))

;; The steps are `car` and `cdr`, in the order in which they are taken.
(define (%path-type . steps)
  (%type "a pair"
         (lambda (x)
           (let next ((x x) (steps steps))
             (or (null? steps) (and (pair? x) (next ((car steps) x) (cdr steps))))))))

(define (%argument position before)
  (list-ref (reverse before) position))

;; Whether a string, a vector, a bytevector or a list has at least `count` items.
(define (%holds? x count)
  (cond ((string? x) (<= count (string-length x)))
        ((vector? x) (<= count (vector-length x)))
        ((pair? x) (%pairs? x count))
        (else (<= count (%byte-count x)))))

(define (%pairs? x count)
  (or (= count 0) (and (pair? x) (%pairs? (cdr x) (- count 1)))))

(define (%byte-count x)
  (if (bytevector? x) (bytevector-length x) 0))

(define (%position-type expected position lowest beyond)
  (lambda (x before after)
    (and (not (and (exact-integer? x)
                   (>= x (lowest before))
                   (%holds? (%argument position before) (+ x beyond))))
         expected)))

(define (%index-type position)
  (%position-type "an index in range" position (lambda (before) 0) 1))

(define (%start-type position)
  (%position-type "a start in range" position (lambda (before) 0) 0))

(define (%end-type position)
  (%position-type "an end in range" position car 0))

;; A bad source or range is left to its own type.
(define (%destination-type x before after)
  (let* ((source (and (pair? after) (car after)))
         (range (if (pair? after) (cdr after) '()))
         (size (cond ((string? source) (string-length source))
                     ((vector? source) (vector-length source))
                     (else (%byte-count source))))
         (fits? (and (<= (length range) 2) ((%list-of (%between 0 size)) range)))
         (count (if fits? (length (%indices size range)) 0)))
    ((%position-type "a place with room after it" 0 (lambda (before) 0) count) x before after)))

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
