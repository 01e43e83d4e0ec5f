;;; The loops and sequences of racket/base that are not shared.

(import (racket base))

(define-syntax-rule (for*/lists names clauses body1 body ...) (%nested (for/lists names) () clauses body1 body ...))
(define-syntax-rule (for*/foldr states clauses body1 body ...) (%nested (for/foldr states) () clauses body1 body ...))

;; The clauses run from the left, and then the bodies from the right.
(define-syntax for/foldr
  (syntax-rules ()
    ((_ ((x start) ... #:result result) . loop) (%receive (x ...) (for/foldr ((x start) ...) . loop) result))
    ((_ ((x start) ...) clauses body1 body ...)
     (let ((steps (for/list clauses (lambda (x ...) body1 body ...))))
       (fold-right (lambda (step states) (apply step (%values->list states))) (values start ...) steps)))))

(define (sequence? x)
  (or (and (%indexed x) #t) (stream? x) (%record? x %sequence-type) (hash? x) (set? x)))

(define (sequence->stream sequence)
  (let from ((start (lambda () (%start sequence))))
    (%lazy (delay (let ((position (start)))
                    (%step-at position (lambda (item) (stream-cons item (from (lambda () (%advance position))))) list))))))

(define (sequence-generate sequence)
  (let ((rest (sequence->stream sequence)))
    (values (lambda () (not (stream-empty? rest)))
            (lambda () (begin0 (stream-first rest) (set! rest (%lazy (%record-ref (%stream-now rest) 1))))))))

(define (in-sequences . sequences)
  (%sequence (let next ((rest sequences))
               (if (null? rest) '() (%chained (%start (car rest)) (lambda () (next (cdr rest))))))))

(define (in-parallel . sequences)
  (%sequence (let from ((positions (map %start sequences)))
               (if (memq '() positions)
                   '()
                   (%node (lambda ()
                            (let ((items (map (lambda (position) (%current #f position)) positions)))
                              (if (memq %end items) %end (apply values items))))
                          (lambda () (from (map %advance positions))))))))

;; `f` may give %end.
(define (%mapped f sequence)
  (%sequence (let from ((position (%start sequence)))
               (if (null? position)
                   '()
                   (%node (lambda () (%step-at position f (lambda () %end))) (lambda () (from (%advance position))))))))

(define (in-values-sequence sequence) (%mapped (lambda (item) (%values->list item)) sequence))
(define (stop-before sequence stop?) (%mapped (lambda (item) (if (apply stop? (%values->list item)) %end item)) sequence))

(define (stop-after sequence stop?)
  (%sequence (let from ((position (%start sequence)))
               (%step-at position
                         (lambda (item)
                           (%node (lambda () item)
                                  (lambda () (if (apply stop? (%values->list item)) '() (from (%advance position))))))
                         list))))

(define (in-lines [port (current-input-port)] [mode 'any]) (in-producer read-line eof port mode))
(define (in-input-port-chars port) (in-port read-char port))
(define in-mlist in-list)
