;;; racket/stream.

(export empty-stream for*/stream for/stream gen:stream in-stream prop:stream stream stream* stream->list stream-add-between
        stream-andmap stream-append stream-cons stream-count stream-empty? stream-filter stream-first stream-fold stream-for-each
        stream-force stream-lazy stream-length stream-map stream-ormap stream-ref stream-rest stream-tail stream-take stream/c
        stream?)

;;; These run nothing until an item is asked for.

(define-syntax-rule (stream-lazy stream) (%lazy (delay stream)))
(define stream-force %stream-now)

(define-syntax stream*
  (syntax-rules ()
    ((_ rest) (stream-lazy rest))
    ((_ first rest ...) (stream-cons first (stream* rest ...)))))

(define (stream-rest given)
  (let ((stream (%stream-now given)))
    (if (and (%node? stream) (promise? (%record-ref stream 1))) (%lazy (%record-ref stream 1)) (%shared-stream-rest stream))))

(define (stream-tail stream count)
  (if (eqv? count 0) stream (stream-rest (%shared-stream-tail stream (- count 1)))))

(define (stream-map f stream) (stream-lazy (%shared-stream-map (lambda (item) (apply f (%values->list item))) stream)))
(define (stream-filter keep? stream) (stream-lazy (%shared-stream-filter keep? stream)))
(define (stream-append . streams) (stream-lazy (apply %shared-stream-append streams)))

(define (stream-fold f result stream) (for/fold ((result result)) ((item (in-stream stream))) (f result item)))
(define (stream-count test stream) (for/sum ((item (in-stream stream))) (if (test item) 1 0)))
(define (stream-andmap test stream) (for/and ((item (in-stream stream))) (test item)))
(define (stream-ormap test stream) (for/or ((item (in-stream stream))) (test item)))

(define (stream-add-between stream separator)
  (define (after stream)
    (if (stream-empty? stream) '() (stream* separator (stream-first stream) (after (stream-rest stream)))))
  (stream-lazy (if (stream-empty? stream) '() (stream-cons (stream-first stream) (after (stream-rest stream))))))

;; The loop waits in the promise of each rest.
(define-syntax-rule (%for-stream loop clauses body ...)
  (stream-lazy (let ((tag (make-continuation-prompt-tag 'stream)))
                 (reset0-at tag
                   (loop clauses (shift0-at tag k (stream-cons (let () body ...) (k #f))))
                   '()))))

(define-syntax-rule (for/stream clauses body1 body ...) (%for-stream for clauses body1 body ...))
(define-syntax-rule (for*/stream clauses body1 body ...) (%for-stream for* clauses body1 body ...))
