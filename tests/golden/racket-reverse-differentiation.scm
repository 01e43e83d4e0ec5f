#lang racket
(require racket/control)
;; Reverse-mode differentiation: each operation runs the rest forwards, then adds its share backwards.
(struct dual (value [slope #:mutable]) #:transparent)
(define (nudge! x amount) (set-dual-slope! x (+ (dual-slope x) amount)))
(define-syntax-rule (define-operation (name a b) value da db)
  (define (name x y)
    (shift k
      (let* ([a (dual-value x)] [b (dual-value y)] [result (dual value 0)])
        (k result)
        (nudge! x (* da (dual-slope result)))
        (nudge! y (* db (dual-slope result)))))))
(define-operation (plus a b) (+ a b) 1 1)
(define-operation (times a b) (* a b) b a)
(define-operation (over a b) (/ a b) (/ b) (- (/ a b b)))

(define (gradient f . point)
  (define inputs (for/list ([x point]) (dual x 0)))
  (reset (set-dual-slope! (apply f inputs) 1))
  inputs)

(gradient (λ (x) (plus (times x x) (times x (times x x)))) 3)
(gradient (λ (x y) (over (plus x y) (times x y))) 2 5)
(gradient (λ (x) (for/fold ([power x]) ([i 70]) (times power x))) 2)
(map dual-slope (gradient times 0.5 -1.25))
