;;; Promises and streams. A promise holds a cell, (done? . value or thunk), which it comes to share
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
             (set-car! cell (car (%record-ref next 0)))
             (set-cdr! cell (cdr (%record-ref next 0)))
             (%record-set! next 0 cell))
           (force promise)))))

;;; The streams of "Structure and Interpretation of Computer Programs".

(define-syntax-rule (cons-stream first rest)
  (cons first (delay rest)))

(define the-empty-stream '())
(define stream-nil '())
(define (stream-pair? x) (and (pair? x) (promise? (cdr x))))
(define (stream-null? stream) (null? stream))
(define (stream-car stream) (%check 'stream-car stream-pair? "a stream" stream) (car stream))
(define (stream-cdr stream) (%check 'stream-cdr stream-pair? "a stream" stream) (force (cdr stream)))

;;; Racket's streams, whose first item is delayed too. A list is a stream.

(define %stream-type (%make-record-type 'stream '(first rest)))

(define-syntax-rule (stream-cons first rest)
  (%record %stream-type (delay first) (delay rest)))

(define-syntax stream
  (syntax-rules ()
    ((_) '())
    ((_ first rest ...) (stream-cons first (stream rest ...)))))

(define empty-stream '())
(define stream-empty? stream-null?)
(define (stream? x) (or (%record? x %stream-type) (list? x)))

(define (stream-first stream)
  (cond ((%record? stream %stream-type) (force (%record-ref stream 0)))
        ((pair? stream) (car stream))
        (else (%wrong-type 'stream-first "a stream that is not empty" stream))))

(define (stream-rest stream)
  (cond ((%record? stream %stream-type) (force (%record-ref stream 1)))
        ((pair? stream) (force (cdr stream)))
        (else (%wrong-type 'stream-rest "a stream that is not empty" stream))))

(define (stream-tail stream count)
  (if (= count 0) stream (stream-tail (stream-rest stream) (- count 1))))

(define (stream-ref stream index) (stream-first (stream-tail stream index)))

(define (stream-take stream count)
  (cond ((= count 0) '())
        ((= count 1) (stream-cons (stream-first stream) '()))
        (else (stream-cons (stream-first stream) (stream-take (stream-rest stream) (- count 1))))))

(define (stream->list stream)
  (if (null? stream) '() (cons (stream-first stream) (stream->list (stream-rest stream)))))

(define (stream-map f stream)
  (if (null? stream) '() (stream-cons (f (stream-first stream)) (stream-map f (stream-rest stream)))))

(define (stream-filter keep? stream)
  (cond ((null? stream) '())
        ((keep? (stream-first stream))
         (stream-cons (stream-first stream) (stream-filter keep? (stream-rest stream))))
        (else (stream-filter keep? (stream-rest stream)))))

(define (stream-for-each f stream)
  (unless (null? stream)
    (f (stream-first stream))
    (stream-for-each f (stream-rest stream))))

(define (stream-length stream) (length (stream->list stream)))
(define (stream-append . streams) (reduce-right (lambda (front back) (%stream-append front (const back))) '() streams))

(define (%stream-append front back)
  (if (null? front) (back) (stream-cons (stream-first front) (%stream-append (stream-rest front) back))))
