#lang racket
;; Boxes, and mutable and immutable hash tables.
(define counter (box 0))
(set-box! counter (add1 (unbox counter)))
(list (unbox counter) (box? counter) (box? 1) (equal? (box 1) (box 1)) (eq? (box 1) (box 1)))

(define (sorted table) (sort (hash->list table) < #:key cdr))
(define words (make-hash))
(for-each (λ (word) (hash-update! words word add1 0)) (list "to" "be" (string #\t #\o) "or" "to" "be"))
(sorted words)
(list (hash-ref words "to") (hash-ref words "not" 0) (hash-ref words "not" (λ () 'called)) (hash-count words))
(define copy (hash-copy words))
(hash-remove! words "to")
(hash-remove! words "absent")
(list (hash-has-key? words "to") (hash-ref copy "to") (hash-ref! words "new" 7) (hash-ref! words "new" 8))
(sorted words)

;; Identity, through enough collections to move every key.
(define keys (build-list 500 (λ (i) (list 'same))))
(define by-identity (make-hasheq))
(for-each (λ (key i) (hash-set! by-identity key i)) keys (range 500))
(list (hash-count by-identity) (apply + (map (λ (key) (hash-ref by-identity key)) keys)) (hash-ref by-identity '(same) #f))

(define squares (foldl (λ (i table) (hash-set table i (* i i))) (hash) (range 300)))
(define odd-squares (foldl (λ (i table) (hash-remove table i)) squares (range 0 400 2)))
(list (hash-count squares) (hash-count odd-squares) (hash-ref squares 200) (hash-ref odd-squares 200 'gone))
(list (apply + (hash-keys odd-squares)) (apply + (hash-values odd-squares)) (apply + (hash-map odd-squares -)))
(sorted (hash-update (hash 'a 1 'b 2 'a 3) 'b -))
(with-handlers ([exn:fail? (λ (e) 'missing)]) (hash-ref words 'nothing))
(with-handlers ([exn:fail? (λ (e) 'immutable)]) (hash-set! squares 1 1))
