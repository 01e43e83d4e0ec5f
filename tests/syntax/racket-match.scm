#lang racket
(struct point (x y) #:transparent)
(struct app (f a))
(define (describe v)
  (match v
    [0 'zero]
    ["s" 'string]
    [#\c 'character]
    ['() 'empty]
    [(? symbol? s) #:when (eq? s 'guarded) 'guard]
    [(or 'a 'b) 'letter]
    [(list 'same x x) x]
    [(list 'same _ _) 'different]
    [(list 'ends first middle ... last) (list last middle first)]
    [(list 'pairs (cons k v) ...) (list k v)]
    [(list 'rows (list x ..1) ...) x]
    [(list-rest 'rest a b) (list a b)]
    [(or (list 'left x y) (list 'right y x)) (- x y)]
    [`(let ([,names ,values] ...) ,@body) (list names values body)]
    [`(dot . ,tail) tail]
    [(vector 1 x) x]
    [(vector 2 xs ...) xs]
    [(point x (and y (not 0))) (/ x y)]
    [(struct point (x _)) x]
    [(app f _) f]
    [(box b) b]
    [(== (+ 20 1)) 'computed]
    [(? number?) (=> next) (if (odd? v) (next) 'even)]
    [_ 'other]))
(for ([v (list 0 "s" #\c '() 'guarded 'b '(same 1 1) '(same 1 2) '(ends 1 2 3 4) '(ends 1 2) '(pairs (a . 1) (b . 2))
               '(rows (1) (2 3)) '(rows (1) ()) '(rest 1 2 3) '(left 3 1) '(right 3 1) '(let ([a 1] [b 2]) x y) '(dot . 5)
               #(1 9) #(2 7 8) (point 6 3) (point 6 0) (app 'f 'a) (box 4) 21 4 5)])
  (writeln (describe v)))
(match-define (list a (point b c)) (list 1 (point 2 3)))
(list a b c)
(match* (1 '(2)) [(x '()) 'no] [(x (list y)) (+ x y)])
(match-let ([(cons h t) '(1 2)] [n 5]) (list h t n))
(define/match (size tree) [('()) 0] [((cons l r)) (+ (size l) (size r))] [(_) 1])
(size '((a b) c))
(map (match-lambda [(list k v) v] [x x]) '((a 1) 2))
(let ([x 'outer]) (match '(1 2) [(list x 3) x] [_ x]))
(with-handlers ([exn:fail? (λ (e) 'no-clause)]) (match 1 [2 3]))
(match '(1 2 x 3 x 4) [(list a ... 'x b ...) (list a b)])
(match '(+ 1 2 (f) 3 (g)) [`(,op ,(? number? done) ... ,next ,rest ...) (list op done next rest)])
(match '(1 2 . 3) [(list a ...) 'proper] [(list-rest a ... z) (list a z)])
