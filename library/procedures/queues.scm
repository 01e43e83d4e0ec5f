;;; Queues, for schedulers: Racket's data/queue, and Guile's (ice-9 q).

;; Items leave from the front list, and join the back one, which is reversed.
(define %queue-type (%make-record-type 'queue '(front back length)))
(define-syntax-rule (%front queue) (%record-ref queue 0))
(define-syntax-rule (%back queue) (%record-ref queue 1))

(define-syntax-rule (%check-queue who queue)
  (%check who queue? "a queue" queue))

(define (make-queue) (%record %queue-type '() '() 0))
(define (queue? x) (%record? x %queue-type))

(define (queue-empty? queue)
  (%check-queue 'queue-empty? queue)
  (and (null? (%front queue)) (null? (%back queue))))

(define (non-empty-queue? x) (and (queue? x) (not (queue-empty? x))))

(define (queue->list queue)
  (%check-queue 'queue->list queue)
  (append (%front queue) (reverse (%back queue))))

(define (queue-length queue)
  (%check-queue 'queue-length queue)
  (%record-ref queue 2))

(define-syntax-rule (%lengthen! queue amount)
  (%record-set! queue 2 (+ (%record-ref queue 2) amount)))

(define (enqueue! queue item)
  (%check-queue 'enqueue! queue)
  (%lengthen! queue 1)
  (%record-set! queue 1 (cons item (%back queue))))

(define (enqueue-front! queue item)
  (%check-queue 'enqueue-front! queue)
  (%lengthen! queue 1)
  (%record-set! queue 0 (cons item (%front queue))))

(define (dequeue! queue)
  (%check 'dequeue! non-empty-queue? "a queue that is not empty" queue)
  (%lengthen! queue -1)
  (when (null? (%front queue))
    (%record-set! queue 0 (reverse (%back queue)))
    (%record-set! queue 1 '()))
  (let ((items (%front queue)))
    (%record-set! queue 0 (cdr items))
    (car items)))

(define make-q make-queue)
(define q? queue?)
(define q-empty? queue-empty?)
(define q-length queue-length)
(define enq! enqueue!)
(define q-push! enqueue-front!)
(define deq! dequeue!)
(define q-pop! dequeue!)
