;;; data/queue, of Racket.

(export dequeue! enqueue! enqueue-front! in-queue make-queue non-empty-queue? nonempty-queue/c queue->list queue-empty?
        queue-filter! queue-length queue/c queue?)

(define in-queue queue->list)

(define (queue-filter! queue keep?)
  (let ((kept (filter keep? (queue->list queue))))
    (do () ((queue-empty? queue)) (dequeue! queue))
    (for-each (lambda (item) (enqueue! queue item)) kept)))
