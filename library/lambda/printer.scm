;;; Printing, and the ways in which a program's term can end. Text is gathered last character first.

(define (is-among codes code) (some (same-natural code) codes))
(define (is-invisible code) (or (is-less code 33) (is-between 127 160 code)))

(define (named table code otherwise)
  (match (search (lambda (entry) (same-natural code (first entry))) table)
    (() otherwise)
    ((entry . _) (second entry))))

(define character-names
  (list-of (both 0 "null") (both 7 "alarm") (both 8 "backspace") (both 9 "tab") (both 10 "newline")
         (both 13 "return") (both 27 "escape") (both 32 "space") (both 127 "delete")))

(define escapes (list-of (both 7 "a") (both 8 "b") (both 9 "t") (both 10 "n") (both 13 "r")))

(define (delimited mark codes)
  (link mark
        (fold-right (lambda (code tail)
                      (cond ((is-among (list-of mark #\\) code) (link #\\ (link code tail)))
                            ((or (same-natural code #\space) (negate (is-invisible code))) (link code tail))
                            (else (link #\\ (join (named escapes code (link #\x (digits 16 code ";"))) tail)))))
                    (list-of mark)
                    codes)))

(define (needs-bars name)
  (let ((rest (unsigned name)))
    (or (some (lambda (code) (or (is-invisible code) (is-among "\"#'(),;[\\]`{|}" code))) name)
        (same-natural (head-or #\@ name) #\@)
        (same-text rest ".")
        (is-digit (head-or 0 (if (same-natural (head-or 0 rest) #\.) (tail-of rest) rest))))))

;; A spelling gives the text of a character, a string or a symbol.
(define (displayed s x)
  (if (is-character x) (list-of (key-of x)) (contents x s)))

(define (written s x)
  (let ((code (key-of x)))
    (cond ((is-character x)
           (join "#\\" (named character-names code (if (is-invisible code) (link #\x (digits 16 code "")) (list-of code)))))
          ((is-string x) (delimited #\" (contents x s)))
          ((needs-bars (body-of x)) (delimited #\| (body-of x)))
          (else (body-of x)))))

;; <point> is named point.
(define (type-name record)
  (let ((name (body-of (first (body-of (type-of record))))))
    (if (and (same-natural (head-or 0 name) #\<) (same-natural (head-or 0 (join-reversed name "")) #\>))
        (tail-of (take (minus (count name) 1) name))
        name)))

(define (show spelling s x text)
  (let ((put (lambda (codes) (join-reversed codes text)))
        (row (lambda (opening parts)
               (let ((text (join-reversed opening text)))
                 (match parts
                   (() text)
                   ((part . parts)
                    (fold-left (lambda (part text) (show spelling s part (link #\space text)))
                               (show spelling s part text)
                               parts)))))))
    (cond ((is-integer x) (put (numeral 10 x)))
          ((is-between symbol-kind string-kind (kind-of x)) (put (spelling s x)))
          ((is-pair x)
           (unroll x s
                   (lambda (parts end)
                     (let ((text (row "(" parts)))
                       (link #\) (if (is-null end) text (show spelling s end (join " . " text))))))))
          ((is-null x) (put "()"))
          ((is-boolean x) (put (if (is-true x) "#t" "#f")))
          ((is-vector x) (link #\) (row "#(" (elements s x))))
          ((is-kind several-kind x) (row "" (body-of x)))
          ((is-box x) (row "#&" (fields s x)))
          ((is-error x)
           (link #\> (second (body-of x) (lambda (message more) (row "#<error " (link message (if (is-null more) empty (list-of more))))))))
          (else
           (let ((name (cond ((is-record x) (type-name x)) ((is-procedure x) "procedure") (else "void"))))
             (link #\> (put (join "#<" name))))))))

(define (print-with add s) (assign printed (add (contents printed s)) s))

;;; No value is a port, so any that is given is wrong.

(define is-port refuse)
(define (display x (each is-port port) s k) (print-with (show displayed s x) s k))
(define (write x (each is-port port) s k) (print-with (show written s x) s k))
(define write-simple write)
(define (newline (each is-port port) s k) (print-with (link #\newline) s k))
(define (write-char (is-character x) port s k) (display x port s k))
(define (write-string (is-string x) port s k) (display x port s k))
(define (flush-output-port (each is-port port) s k) (k void s))

(define (%print x (each is-port port) s k)
  (let ((is-quoted (or (is-pair x) (is-null x) (is-symbol x) (is-vector x) (is-box x))))
    (print-with (lambda (text) (show written s x (if is-quoted (link #\' text) text))) s k)))

;;; Endings.

;; The bytes of a character in UTF-8.
(define (utf-8 code)
  (if (is-less code 128)
      (list-of code)
      (let next ((code code) (room 64) (bytes empty))
        (if (is-less code room)
            (link (plus code (minus 256 (twice room))) bytes)
            (divide code 64 (lambda (higher low) (next higher (tail-of room) (link (plus 128 low) bytes))))))))

;; A right fold over the bytes of the text, each a Church numeral.
(define (bytes text f last)
  (fold-left (lambda (code rest) (fold-right (lambda (byte) (f (church byte))) rest (utf-8 code))) last text))

(define (output v s) (bytes (contents printed s)))

;; The value with what the store holds for it, and with a list as the body of a vector.
(define (result v s)
  (let ((settled (lambda (x) (result x s))))
    (value (kind-of v)
           (key-of v)
           (cond ((is-pair v) (contents v s (lambda (x y) (both (settled x) (settled y)))))
                 ((is-error v) (second (body-of v) (lambda (x y) (both (settled x) (settled y)))))
                 ((is-string v) (contents v s))
                 ((is-vector v) (each settled (elements s v)))
                 ((is-record v) (each settled (fields s v)))
                 ((is-kind several-kind v) (each settled (body-of v)))
                 ((is-kind failure-kind v) (settled (body-of v)))
                 (else (body-of v))))))

(define (complaint x s)
  (let ((add (fold-left (lambda (x text) (show written s x (link #\space text))))))
    (if (is-error x)
        (second (body-of x) (lambda (message irritants) (add (show displayed s message "") (items-of s irritants))))
        (add (join-reversed "uncaught exception:" "") (list-of x)))))

;; For `unshift run --via lambda`: the pair of the output and the complaint, which is empty if all went well.
(define (report v s)
  (both (output v s) (bytes (if (is-kind failure-kind v) (complaint (body-of v) s) ""))))

(define (report-with-value v s)
  (let ((is-silent (lambda (v) (or (is-kind void-kind v) (is-kind failure-kind v))))
        (add-line (lambda (v text) (if (is-silent v) text (link #\newline (show written s v text))))))
    (print-with (lambda (text) (fold-left add-line text (each-value v))) s (lambda (_) (report v)))))
