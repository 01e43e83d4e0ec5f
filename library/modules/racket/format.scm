;;; racket/format.

(export ~.a ~.s ~.v ~a ~e ~r ~s ~v)
