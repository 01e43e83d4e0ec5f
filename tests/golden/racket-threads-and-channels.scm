#lang racket
(require racket/control)
;; Cooperative threads with rendezvous channels, and a sieve made of them.
(struct channel (senders receivers) #:mutable)
(define ready '())
(define (schedule! thunk) (set! ready (append ready (list thunk))))
(define (fork thunk) (schedule! (λ () (reset (thunk)))))
(define (run-all)
  (match ready
    ['() 'idle]
    [(cons next others) (set! ready others) (next) (run-all)]))

(define (put! ch value)
  (shift k
    (match (channel-receivers ch)
      ['() (set-channel-senders! ch `(,@(channel-senders ch) (,value . ,k)))]
      [(list receiver others ...)
       (set-channel-receivers! ch others)
       (schedule! (λ () (receiver value)))
       (schedule! (λ () (k (void))))])))

(define (get! ch)
  (shift k
    (match (channel-senders ch)
      ['() (set-channel-receivers! ch (append (channel-receivers ch) (list k)))]
      [`((,value . ,sender) . ,others)
       (set-channel-senders! ch others)
       (schedule! (λ () (sender (void))))
       (k value)])))

(define ((sieve in))
  (define prime (get! in))
  (define out (channel '() '()))
  (printf "~a " prime)
  (fork (sieve out))
  (let loop ()
    (define n (get! in))
    (unless (zero? (remainder n prime)) (put! out n))
    (loop)))

(define numbers (channel '() '()))
(fork (λ () (for ([n (in-range 2 40)]) (put! numbers n))))
(fork (sieve numbers))
(run-all)
