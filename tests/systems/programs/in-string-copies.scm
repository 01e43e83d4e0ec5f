;; `in-string` sees a change to the string, as `in-vector` does.
(define s (string-copy "abc"))
(for ((x (in-string s)) (i (in-naturals))) (when (< i 2) (string-set! s (+ i 1) #\z)) (display x))
(newline)
