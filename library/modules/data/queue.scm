;;; data/queue, of Racket.

(export dequeue! enqueue! enqueue-front! in-queue make-queue non-empty-queue? nonempty-queue/c queue->list queue-empty?
        queue-filter! queue-length queue/c queue?)
