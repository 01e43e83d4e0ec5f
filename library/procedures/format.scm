;;; Formatted output, with the directives of Racket and the common ones of Guile and Gauche.

(define (printf template . arguments) (%format 'printf (current-output-port) template arguments))
(define (eprintf template . arguments) (%format 'eprintf (current-error-port) template arguments))
(define (fprintf port template . arguments) (%format 'fprintf port template arguments))

;; The destination may be left out. Then, or when it is #f, the result is a string.
(define (format destination . rest)
  (cond ((string? destination) (apply format #f destination rest))
        ((null? rest) (%wrong-type 'format "a string" destination))
        ((not destination) (call-with-output-string (lambda (port) (%format 'format port (car rest) (cdr rest)))))
        (else (%format 'format (if (eq? destination #t) (current-output-port) destination) (car rest) (cdr rest)))))

(define simple-format format)

(define (~a . arguments) (%each-to-string display arguments ""))
(define (~s . arguments) (%each-to-string write arguments " "))
(define (~v . arguments) (%each-to-string %print arguments " "))

(define (object->string x) (%shown write x))
(define write-to-string object->string)
(define (x->string x) (%shown display x))

(define (%shown show x)
  (call-with-output-string (lambda (port) (show x port))))

(define (%each-to-string show arguments separator)
  (receive (items named) (%split-keywords arguments '(#:separator #:min-width #:width #:align #:pad-string))
    (define (option keyword default) (cond ((assq keyword named) => cdr) (else default)))
    (let ((text (string-join (map (lambda (item) (%shown show item)) items) (option '#:separator separator)))
          (width (option '#:width #f)))
      (%padded (if (and width (< width (string-length text))) (substring text 0 width) text)
               (option '#:min-width (or width 0))
               (option '#:align 'left)
               (string-ref (option '#:pad-string " ") 0)))))

(define (%padded text width align fill)
  (let* ((room (max 0 (- width (string-length text))))
         (before (case align ((left) 0) ((right) room) (else (quotient room 2)))))
    (string-append (make-string before fill) text (make-string (- room before) fill))))

;; The precision is the most decimals, or (= n) for exactly so many.
(define (~r x #:precision [precision 6] #:min-width [width 0] #:pad-string [padding " "])
  (define (without character digits) (drop-while (lambda (digit) (char=? digit character)) digits))
  (let* ((text (real->decimal-string (abs x) (if (pair? precision) (cadr precision) precision)))
         (trimmed (list->string (reverse (without #\. (without #\0 (reverse (string->list text))))))))
    (string-append (if (negative? x) "-" "")
                   (%padded (if (pair? precision) text trimmed) width 'right (string-ref padding 0)))))

(define (%format who port template arguments)
  (%check-string who template)
  (let loop ((characters (string->list template)) (arguments arguments))
    (cond ((null? characters)
           (if (pair? arguments) (%wrong-type who "a template that uses every argument" template)))
          ((not (char=? (car characters) #\~))
           (write-char (car characters) port)
           (loop (cdr characters) arguments))
          ;; A directive is ~, a width, a comma and a number of decimals, and a letter.
          (else
           (let directive ((rest (cdr characters)) (width 0) (decimals #f))
             (let* ((letter (if (pair? rest) (char-downcase (car rest)) #\?))
                    (digit (- (char->integer letter) (char->integer #\0))))
               (cond ((and (<= 0 digit 9) decimals) (directive (cdr rest) width (+ (* decimals 10) digit)))
                     ((<= 0 digit 9) (directive (cdr rest) (+ (* width 10) digit) #f))
                     ((char=? letter #\,) (directive (cdr rest) width 0))
                     ((char=? letter #\.) (directive (cdr rest) width #f))
                     ((char-whitespace? letter) (loop (%after-one-line rest) arguments))
                     ((assv letter '((#\~ . #\~) (#\n . #\newline) (#\% . #\newline)))
                      => (lambda (entry) (write-char (cdr entry) port) (loop (cdr rest) arguments)))
                     ((not (memv letter '(#\a #\s #\v #\e #\c #\d #\b #\o #\x #\f)))
                      (%wrong-type who "a template with known directives" template))
                     ((null? arguments) (%wrong-type who "a template with an argument for each directive" template))
                     (else (%format-argument port letter width decimals (car arguments))
                           (loop (cdr rest) (cdr arguments))))))))))

;; What follows white space that has at most one line end in it.
(define (%after-one-line characters)
  (define (blank? character) (and (char-whitespace? character) (not (char=? character #\newline))))
  (let ((rest (drop-while blank? characters)))
    (if (and (pair? rest) (char=? (car rest) #\newline)) (drop-while blank? (cdr rest)) rest)))

;; A number is padded on its left, and anything else on its right.
(define (%format-argument port letter width decimals x)
  (let ((text (case letter
                ((#\a #\c #\d) (%shown display x))
                ((#\s) (%shown write x))
                ((#\v #\e) (%shown %print x))
                ((#\f) (if decimals (real->decimal-string x decimals) (number->string (inexact x))))
                (else (number->string x (case letter ((#\b) 2) ((#\o) 8) (else 16)))))))
    (display (%padded text width (if (memv letter '(#\a #\s #\v)) 'left 'right) #\space) port)))

(define real->decimal-string
  (case-lambda
    ((x) (real->decimal-string x 2))
    ((x decimals)
     (let* ((scale (expt 10 decimals))
            (scaled (round (* (abs (exact x)) scale)))
            (fraction (number->string (+ scale (remainder scaled scale)))))
       (string-append (if (negative? x) "-" "")
                      (number->string (quotient scaled scale))
                      "."
                      (substring fraction 1 (string-length fraction)))))))
