;;; racket/sequence.

(import (racket base) (racket stream))

(export empty-sequence in-slice in-syntax sequence->list sequence-add-between sequence-andmap sequence-append sequence-count
        sequence-filter sequence-fold sequence-for-each sequence-length sequence-map sequence-ormap sequence-ref sequence-tail
        sequence/c)

(define empty-sequence '())
(define sequence-append in-sequences)

(define-syntax-rule (%spreading f item argument ...) (apply f argument ... (%values->list item)))

(define (sequence-length sequence) (for/sum ((item sequence)) 1))
(define (sequence-for-each f sequence) (for ((item sequence)) (%spreading f item)))
(define (sequence-fold f result sequence) (for/fold ((result result)) ((item sequence)) (%spreading f item result)))
(define (sequence-count test sequence) (for/sum ((item sequence)) (if (%spreading test item) 1 0)))
(define (sequence-andmap test sequence) (for/and ((item sequence)) (%spreading test item)))
(define (sequence-ormap test sequence) (for/or ((item sequence)) (%spreading test item)))
(define (sequence-ref sequence index) (stream-ref (sequence->stream sequence) index))

;; The result is a stream if the sequence is one.
(define (%through-stream change sequence)
  (if (stream? sequence) (change sequence) (%sequence (change (sequence->stream sequence)))))

(define (sequence-tail sequence count) (%through-stream (lambda (stream) (stream-tail stream count)) sequence))
(define (sequence-map f sequence) (%through-stream (lambda (stream) (stream-map f stream)) sequence))
(define (sequence-add-between sequence x) (%through-stream (lambda (stream) (stream-add-between stream x)) sequence))

(define (sequence-filter keep? sequence)
  (%through-stream (lambda (stream) (stream-filter (lambda (item) (%spreading keep? item)) stream)) sequence))

(define (in-slice size sequence)
  (%check 'in-slice exact-positive-integer? "an exact integer from 1 up" size)
  (%sequence (receive (more? next) (sequence-generate sequence)
               (%producing (lambda () (if (more?) (for/list ((count (in-range size)) #:break (not (more?))) (next)) %end))))))
