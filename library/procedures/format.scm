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

(define (~a . items) (%each-to-string display items ""))
(define (~s . items) (%each-to-string write items " "))
(define (~v . items) (%each-to-string %print items " "))

(define object->string ~s)
(define write-to-string ~s)
(define x->string ~a)

(define (%each-to-string show items separator)
  (string-join (map (lambda (item) (call-with-output-string (lambda (port) (show item port)))) items) separator))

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
                     ((assv letter '((#\~ . #\~) (#\n . #\newline) (#\% . #\newline)))
                      => (lambda (entry) (write-char (cdr entry) port) (loop (cdr rest) arguments)))
                     ((not (memv letter '(#\a #\s #\v #\e #\c #\d #\b #\o #\x #\f)))
                      (%wrong-type who "a template with known directives" template))
                     ((null? arguments) (%wrong-type who "a template with an argument for each directive" template))
                     (else (%format-argument port letter width decimals (car arguments))
                           (loop (cdr rest) (cdr arguments))))))))))

;; A number is padded on its left, and anything else on its right.
(define (%format-argument port letter width decimals x)
  (let* ((text (case letter
                 ((#\a #\c #\d) (~a x))
                 ((#\s) (~s x))
                 ((#\v #\e) (~v x))
                 ((#\f) (if decimals (real->decimal-string x decimals) (~a (inexact x))))
                 (else (number->string x (case letter ((#\b) 2) ((#\o) 8) (else 16))))))
         (padding (make-string (max 0 (- width (string-length text))) #\space)))
    (display (if (memv letter '(#\a #\s #\v)) (string-append text padding) (string-append padding text)) port)))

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
