;;; racket/promise.

(export delay delay/idle delay/name delay/strict delay/sync delay/thread for*/list/concurrent for/list/concurrent force lazy
        promise-forced? promise-running? promise/name? promise?)

(define (promise-forced? promise)
  (%check 'promise-forced? promise? "a promise" promise)
  (car (%record-ref promise 0)))

(define-syntax-rule (lazy body1 body ...) (delay-force (let () body1 body ...)))
(define-syntax-rule (delay/strict body1 body ...) (%promise #t (let () body1 body ...)))
