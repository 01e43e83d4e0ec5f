;; Keys that differ three lists deep have different hashes.
(define h (make-hash))
(for ((i 10000)) (hash-set! h (list (list (list 1 i)) 2) i))
(display (hash-count h))
(newline)
