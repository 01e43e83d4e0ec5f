#lang racket
(require racket/control)
;; Exact inference by enumeration: a choice resumes once for each outcome.
(define (choose weighted)
  (shift k
    (for*/list ([choice weighted] [outcome (k (car choice))])
      (cons (car outcome) (* (cdr choice) (cdr outcome))))))
(define (flip p) (choose `((#t . ,p) (#f . ,(- 1 p)))))
(define (die) (choose (for/list ([face (in-range 1 7)]) (cons face 1/6))))
(define (observe fact) (unless fact (choose '())))

(define (infer model)
  (define outcomes (reset (list (cons (model) 1))))
  (define total (for/sum ([outcome outcomes]) (cdr outcome)))
  (define table
    (for/fold ([table (hash)]) ([outcome outcomes])
      (hash-update table (car outcome) (λ (p) (+ p (/ (cdr outcome) total))) 0)))
  (sort (hash->list table) string<? #:key (compose ~a car)))

(infer (λ ()
         (let* ([rain (flip 3/10)] [sprinkler (flip 1/2)])
           (observe (or (and rain (flip 9/10)) (and sprinkler (flip 4/5)) (flip 1/10)))
           rain)))
(infer (λ () (let ([a (die)] [b (die)]) (observe (> a b)) (- a b))))
