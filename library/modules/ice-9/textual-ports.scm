;;; (ice-9 textual-ports), of Guile.

(import (rnrs io ports))

(export get-char get-line get-string-all get-string-n get-string-n! lookahead-char put-char put-string unget-char unget-string)

(define (get-string-all port) (port->string port))
