;;; R7RS in a module for Racket. These come before any other definition of the same name.

;; Racket's own needs both branches.
(define-syntax if
  (syntax-rules ()
    ((_ test then) (when test then))
    ((_ test then otherwise) (cond (test then) (else otherwise)))))

;; Only for pairs that the program never sees: see %set-own-car! in library/procedures/lists.scm.
(define (set-car! pair x) (local-require racket/unsafe/ops) (unsafe-set-immutable-car! pair x))
(define (set-cdr! pair x) (local-require racket/unsafe/ops) (unsafe-set-immutable-cdr! pair x))

(define (%byte-count x) (if (bytes? x) (bytes-length x) 0))
(define bytevector? bytes?)
(define bytevector bytes)
(define make-bytevector make-bytes)
(define bytevector-length bytes-length)
(define bytevector-u8-ref bytes-ref)
(define bytevector-u8-set! bytes-set!)
(define (utf8->string bytes . range) (apply bytes->string/utf-8 bytes #f range))
(define (string->utf8 text . range) (apply string->bytes/utf-8 text #f range))

(define binary-port? port?)
(define (input-port-open? port) (not (port-closed? port)))
(define (output-port-open? port) (not (port-closed? port)))
(define open-input-bytevector open-input-bytes)
(define open-output-bytevector open-output-bytes)
(define get-output-bytevector get-output-bytes)
(define (open-binary-input-file name) (open-input-file name))
(define (open-binary-output-file name) (%open-output-file name))
(define (%open-output-file name) (open-output-file name #:exists 'truncate))
(define read-u8 read-byte)
(define peek-u8 peek-byte)
(define u8-ready? byte-ready?)
(define write-u8 write-byte)
(define read-bytevector read-bytes)
(define read-bytevector! read-bytes!)
(define write-bytevector write-bytes)

(define (command-line)
  (cons (path->string (find-system-path 'run-file)) (vector->list (current-command-line-arguments))))

(define (current-second) (/ (current-inexact-milliseconds) 1000.0))
(define (current-jiffy) (inexact->exact (round (* (current-inexact-monotonic-milliseconds) 1000))))
(define (%identity-hash x) (modulo (eq-hash-code x) 33554393))
(define (%uninterned name) (string->uninterned-symbol name))
