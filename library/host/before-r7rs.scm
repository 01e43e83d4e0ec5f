;;; For a host with no bytevectors, and no way to ask whether a port is open. These come before any
;;; other definition of the same name.

(define (%byte-count x) 0)
(define (%readable? x) (input-port? x))
(define (%writable? x) (output-port? x))
