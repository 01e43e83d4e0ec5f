;;; Promises. A promise holds a cell, (done? . value or thunk), which it comes to share
;;; with the promise that its thunk returns: so a chain of `delay-force` is forced in constant space.

(define %promise-type (%make-record-type 'promise '(cell)))

(define (%promise done? contents) (%record %promise-type (cons done? contents)))
(define (promise? x) (%record? x %promise-type))
(define (make-promise x) (if (promise? x) x (%promise #t x)))

(define-syntax-rule (delay-force expression)
  (%promise #f (lambda () expression)))

(define-syntax-rule (delay body1 body ...)
  (delay-force (%promise #t (let () body1 body ...))))

(define lazy delay-force)
(define eager make-promise)

(define (force promise)
  (cond ((not (promise? promise)) promise)
        ((car (%record-ref promise 0)) (cdr (%record-ref promise 0)))
        (else
         (let* ((next (make-promise ((cdr (%record-ref promise 0)))))
                (cell (%record-ref promise 0)))
           ;; The thunk may have forced this promise itself.
           (unless (car cell)
             (%set-own-car! cell (car (%record-ref next 0)))
             (%set-own-cdr! cell (cdr (%record-ref next 0)))
             (%record-set! next 0 cell))
           (force promise)))))

;;; The streams of "Structure and Interpretation of Computer Programs".

(define-syntax-rule (cons-stream first rest)
  (cons first (delay rest)))

(define the-empty-stream '())
(define stream-nil '())
(define (stream-pair? x) (and (pair? x) (promise? (cdr x))))
(define (stream-null? stream) (null? (%stream-now stream)))
(define (stream-car stream) (%check 'stream-car stream-pair? "a stream" stream) (car stream))
(define (stream-cdr stream) (%check 'stream-cdr stream-pair? "a stream" stream) (force (cdr stream)))
