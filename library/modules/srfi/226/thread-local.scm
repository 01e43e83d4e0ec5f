;;; (srfi 226 thread-local), for the one thread that there is.

(export make-thread-local thread-local? tlref tlset!)

(define %thread-local-type (%make-record-type 'thread-local '(value)))
(define (thread-local? x) (%record? x %thread-local-type))
(define (make-thread-local value . inherited?) (%record %thread-local-type value))

(define (tlref local)
  (%check 'tlref thread-local? "a thread local" local)
  (%record-ref local 0))

(define (tlset! local value)
  (%check 'tlset! thread-local? "a thread local" local)
  (%record-set! local 0 value))
