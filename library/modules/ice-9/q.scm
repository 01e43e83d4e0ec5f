;;; (ice-9 q), of Guile.

(export deq! enq! make-q q-empty-check q-empty? q-front q-length q-pop! q-push! q-rear q-remove! q? sync-q!)

(define (enq! queue item) (enqueue! queue item) queue)
(define (q-push! queue item) (enqueue-front! queue item) queue)
(define (q-empty-check queue) (if (q-empty? queue) (throw 'q-empty queue)))
(define (deq! queue) (q-empty-check queue) (dequeue! queue))
(define q-pop! deq!)
(define (q-front queue) (let ((item (deq! queue))) (q-push! queue item) item))
(define (q-rear queue) (q-empty-check queue) (last (queue->list queue)))

(define (q-remove! queue item)
  (for-each (lambda (kept) (dequeue! queue) (unless (eq? kept item) (enqueue! queue kept))) (queue->list queue))
  queue)
