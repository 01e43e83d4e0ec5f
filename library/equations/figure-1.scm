;;; Shan, "A static simulation of dynamic delimited control", Figures 1 and 2.
;;;
;;; [E] is the translation of E. Every family extends Figure 1 and leaves it unchanged:
;;;
;;;   [x]             = (λ (c) (c x))
;;;   [(λ (x) E)]     = (λ (c) (c (λ (x) [E])))
;;;   [(E1 E2)]       = (λ (c) ([E1] (λ (f) ([E2] (λ (x) ((f x) c))))))
;;;   [(if E1 E2 E3)] = (λ (c) ([E1] (λ (x) (if x ([E2] c) ([E3] c)))))
;;;
;;; Those four are written in Rust. All others are read from this folder, in the notation that
;;; docs/equations.md describes.

(sorts (expression E) (continuation c) (received v) (values x) (computation body) (procedure f thunk))

(define (identity v) v)

[empty]      = identity
[(result E)] = ([E] (λ (v) v))

[call/cc] = (λ (c) (c (λ (f) (λ (c1) ((f (λ (x) (λ (c2) (c1 x)))) c1)))))
