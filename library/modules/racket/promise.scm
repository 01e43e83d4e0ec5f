;;; racket/promise.

(export delay delay/idle delay/name delay/strict delay/sync delay/thread for*/list/concurrent for/list/concurrent force lazy
        promise-forced? promise-running? promise/name? promise?)
