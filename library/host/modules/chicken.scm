;;; R7RS in a module for CHICKEN. These come before any other definition of the same name.

;; The primitives beyond R5RS that (chicken base) has, with the same meaning.
(define has
  '(get-output-string input-port-open? open-input-string open-output-string output-port-open? port?))

;; What else a module takes from there.
(define imported
  '(case-lambda current-error-port error exit flush-output let*-values let-values letrec* string->uninterned-symbol
    unless when))

(define (eof-object) (read (open-input-string "")))
(define (textual-port? x) (port? x))

(define (close-port port)
  (if (input-port? port) (close-input-port port) (close-output-port port)))

(define (file-exists? name) (let () (import (rename (chicken file) (file-exists? exists?))) (and (exists? name) #t)))
(define (delete-file name) (let () (import (rename (chicken file) (delete-file delete))) (delete name)))
(define (command-line) (let () (import (chicken process-context)) (cons (program-name) (command-line-arguments))))

(define (get-environment-variable name)
  (let () (import (rename (chicken process-context) (get-environment-variable look-up))) (look-up name)))

(define (current-second) (let () (import (chicken time)) (* 1.0 (current-seconds))))
(define (current-jiffy) (let () (import (chicken time)) (* 1000 (current-process-milliseconds))))

;; Its strings hold bytes, so only ASCII has a case.
(define (string-upcase text) (list->string (map char-upcase (string->list text))))
(define (string-downcase text) (list->string (map char-downcase (string->list text))))
(define (char-foldcase x) (char-downcase x))

(define (%identity-hash x) 0)
(define (%uninterned name) (string->uninterned-symbol name))
