#lang racket
(require racket/control)
;; A continuation captured in a callback returns again and again, and no return disturbs another.
(define (either a b) (shift k (append (k a) (k b))))
(define-syntax-rule (all e) (reset (list e)))
(all (map (λ (x y) (either x y)) '(1 2) '(a b)))
(all (filter (λ (x) (either #t #f)) '(1 2 3)))
(all (foldr (λ (x rest) (cons (either x (- x)) rest)) '() '(1 2)))
(all (foldl (λ (x sum) (+ sum (either x 0))) 0 '(1 2 4)))
(all (build-list 2 (λ (i) (either i 'x))))
(all (append-map (λ (x) (either '() (list x x))) '(1 2)))
(all (andmap (λ (x) (either x #f)) '(1 2)))
(all (call-with-values (λ () (partition (λ (x) (either #t #f)) '(1 2))) list))
;; A comparison that answers both ways sorts into every order.
(sort (remove-duplicates (map (λ (order) (apply ~a order)) (all (sort '(1 2 3) (λ (a b) (either #t #f)))))) string<?)
