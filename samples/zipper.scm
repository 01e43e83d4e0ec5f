;; A zipper is a map that has stopped half way: a focus, and a continuation that takes the new
;; focus and moves on. So any data that has a map has a zipper, with no new data type for paths.

(define (tree-map change tree)
  (if (list? tree)
      (map (lambda (branch) (tree-map change branch)) tree)
      (change tree)))

;; Either (at focus k) or (done tree).
(define (unzip tree)
  (reset (list 'done (tree-map (lambda (leaf) (shift k (list 'at leaf k))) tree))))

(define (focus zipper) (cadr zipper))
(define (replace zipper leaf) ((caddr zipper) leaf))
(define (next zipper) (replace zipper (focus zipper)))

(define (zip-up zipper)
  (if (eq? (car zipper) 'done)
      (cadr zipper)
      (zip-up (next zipper))))

(define (show x) (write x) (newline))

(define third-leaf (next (next (unzip '(a (b c) (d (e)))))))

(show (focus third-leaf))

;; Two edits from one place do not disturb each other.
(show (zip-up (replace third-leaf 'x)))
(show (zip-up (replace (next (replace third-leaf 'y)) 'z)))
(show (zip-up third-leaf))
