#lang racket
;; continuation?, call-in-continuation and barriers.
(require racket/control)
(define-syntax-rule (refused? body) (with-handlers ([exn:fail:contract:continuation? (lambda (x) 'refused)]) (prompt body)))

(map continuation? (list (let/cc k k) (let/ec k k) (prompt (call/comp values)) (prompt (control k k)) (lambda (x) x) 1))
(let ([k (prompt (+ 1 (control k k)))]) (list (procedure? k) (map k '(1 2)) (apply k '(3)) ((compose k k) 4)))
(prompt (call-with-values (lambda () (let/cc k (k 1 2))) list))

(define p (make-parameter 'outside))
(prompt (parameterize ([p 'inside]) (let/cc k (parameterize ([p 'deeper]) (call-in-continuation k p)))))
(let/ec k (dynamic-wind void (lambda () (call-in-continuation k (lambda () (display "second\n")))) (lambda () (display "first\n"))))
(let ([k (prompt (* 2 (control k k)))]) (+ 1 (call-in-continuation k (lambda () 10))))
(with-continuation-mark 'x 1
  (let/cc k (list (with-continuation-mark 'x 2 (call-in-continuation k (lambda () (continuation-mark-set-first #f 'x)))))))

(refused? (call-with-continuation-barrier (lambda () (shift k 1))))
(refused? (call-with-continuation-barrier (lambda () (reset (+ 1 (shift k (k 1)))))))
(refused? ((call-with-continuation-barrier (lambda () (let/cc k k))) void))
(refused? (call-with-continuation-barrier (lambda () (+ 1 (let/cc k (k 1))))))
(with-handlers ([symbol? values]) (call-with-continuation-barrier (lambda () (raise 'through))))
