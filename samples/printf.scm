;; Typed printf. A format is an ordinary expression, and each directive in it changes the answer
;; from a string to a procedure that wants one more argument. So the format decides how many
;; arguments there are, and of what types, with no format string to parse.

(define (directive convert)
  (shift k (lambda (argument) (k (convert argument)))))

(define (a-number) (directive number->string))
(define (a-symbol) (directive symbol->string))
(define (a-string) (directive (lambda (text) text)))

(define-syntax sprintf
  (syntax-rules ()
    ((_ part ...) (reset (string-append part ...)))))

;; string
(display (sprintf "No directives." "\n"))

;; symbol -> number -> string
(define binding (sprintf "The value of " (a-symbol) " is " (a-number) ".\n"))
(display ((binding 'x) 3))

;; string -> string -> string, applied to its first argument once and to its second twice
(define greet ((sprintf (a-string) ", " (a-string) "!\n") "Hello"))
(display (greet "shift"))
(display (greet "reset"))
