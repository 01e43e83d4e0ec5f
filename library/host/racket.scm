;;; For direct style, which runs on racket/base and on unshift. These come before any other
;;; definition of the same name.

(define (%void . ignored) (void))
(define (%return v) v)
(define (%identity-hash x) 0)
(define (%uninterned name) (gensym name))
(define (eof-object) (read (open-input-string "")))
(define (flush-output-port . port) (apply flush-output port))
(define (write-simple x . port) (apply write x port))
(define (textual-port? x) (port? x))
(define (get-environment-variable name) (getenv name))

(define (close-port port)
  (if (input-port? port) (close-input-port port) (close-output-port port)))
