;;; Racket's streams, whose first item is delayed too. A stream is a list, a node, or a stream that
;;; is not known yet. The fields of the last two are promises, or else thunks, which keep nothing.

(define %node-type (%make-record-type 'stream '(first rest)))
(define %lazy-type (%make-record-type 'stream '(start)))

(define-syntax-rule (%node first rest) (%record %node-type first rest))
(define-syntax-rule (%lazy start) (%record %lazy-type start))
(define (%node? x) (%record? x %node-type))
(define (%demand delayed) (if (procedure? delayed) (delayed) (force delayed)))

(define-syntax-rule (stream-cons first rest)
  (%node (delay first) (delay rest)))

(define-syntax stream
  (syntax-rules ()
    ((_) '())
    ((_ first rest ...) (stream-cons first (stream rest ...)))))

(define empty-stream '())
(define stream-empty? stream-null?)
(define (stream? x) (or (%node? x) (%record? x %lazy-type) (list? x)))

;; A list or a node.
(define (%stream-now stream)
  (if (%record? stream %lazy-type) (%stream-now (%demand (%record-ref stream 0))) stream))

(define (stream-first given)
  (let ((stream (%stream-now given)))
    (cond ((%node? stream) (%demand (%record-ref stream 0)))
          ((pair? stream) (car stream))
          (else (%wrong-type 'stream-first "a stream that is not empty" stream)))))

(define (stream-rest given)
  (let ((stream (%stream-now given)))
    (cond ((%node? stream) (%stream-now (%demand (%record-ref stream 1))))
          ((pair? stream) (force (cdr stream)))
          (else (%wrong-type 'stream-rest "a stream that is not empty" stream)))))

(define (stream-tail stream count)
  (%check-natural 'stream-tail count)
  (if (= count 0) stream (stream-tail (stream-rest stream) (- count 1))))

(define (stream-ref stream index) (stream-first (stream-tail stream index)))

(define (stream-take stream count)
  (%check-natural 'stream-take count)
  (cond ((= count 0) '())
        ((= count 1) (stream-cons (stream-first stream) '()))
        (else (stream-cons (stream-first stream) (stream-take (stream-rest stream) (- count 1))))))

(define (stream->list stream)
  (if (stream-empty? stream) '() (cons (stream-first stream) (stream->list (stream-rest stream)))))

(define (stream-map f stream)
  (if (stream-empty? stream) '() (stream-cons (f (stream-first stream)) (stream-map f (stream-rest stream)))))

(define (stream-filter keep? stream)
  (cond ((stream-empty? stream) '())
        ((keep? (stream-first stream))
         (stream-cons (stream-first stream) (stream-filter keep? (stream-rest stream))))
        (else (stream-filter keep? (stream-rest stream)))))

(define (stream-for-each f stream)
  (unless (stream-empty? stream)
    (f (stream-first stream))
    (stream-for-each f (stream-rest stream))))

(define (stream-length stream)
  (do ((stream stream (stream-rest stream)) (count 0 (+ count 1))) ((stream-empty? stream) count)))

(define (stream-append . streams)
  (cond ((null? streams) '())
        ((null? (cdr streams)) (car streams))
        ((stream-empty? (car streams)) (apply stream-append (cdr streams)))
        (else (stream-cons (stream-first (car streams)) (apply stream-append (stream-rest (car streams)) (cdr streams))))))
