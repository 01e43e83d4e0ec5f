;;; For a host with no bytevectors, no full case mapping, and no way to ask whether a port is open.
;;; These come before any other definition of the same name.

(define (%byte-count x) 0)
(define (%readable? x) (input-port? x))
(define (%writable? x) (output-port? x))
(define (%spelt-out x) (list x))
