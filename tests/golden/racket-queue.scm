#lang racket
;; Round-robin tasks, in Racket's queue.
(require racket/control data/queue)
(define ready (make-queue))
(define (pause) (shift k (enqueue! ready k)))
(define (task name steps)
  (enqueue! ready (lambda (_) (for ([i steps]) (printf "~a ~a~n" (string-titlecase name) i) (pause)))))
(task "o'neil's WORK" 2)
(task "the rest" 3)
(enqueue-front! ready displayln)
(queue-length ready)
(let loop () (when (non-empty-queue? ready) (reset ((dequeue! ready) 'first)) (loop)))
(queue->list ready)
