;;; What a module has to do with Rust. (%request what argument) returns to Rust with its whole continuation,
;;; and Rust can reply at once, later, or many times. That crosses no delimiter, and so runs no winder.

(define %request (%rust))

;; A program with `eval` counts as linked with everything, but is no module.
(define-syntax-rule (%if-embedded then otherwise)
  (%if-linked %compile otherwise (%if-linked %embedding then otherwise)))

(define-syntax-rule (%call-host name number argument ...)
  (%if-embedded (%request number (list argument ...))
                (error "this program runs with no host to supply the procedure" 'name)))

(define (suspend value)
  (%if-embedded (%request #f value)
                (error "suspend: only a coroutine that Rust has started can suspend")))

;; Rust calls this in a context that it gives up. One that has not begun, or has ended, has no entries.
(define (%unwind)
  (if (null? (%entries #f))
      (%request #t #f)
      (shift/n 4294967295 k (%request #t #f))))

;; Every module exports this, for the hooks of runtime/src/embed/module.rs.
(define %embedding
  (vector (%if-linked dynamic-wind %unwind #f)
          (%if-linked %table-type (make-hash) #f)))
