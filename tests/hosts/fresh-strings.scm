;; The strings of `number->string` and `symbol->string` can be changed.
(define (marked text) (string-set! text 0 #\x) text)
(write (let ((digits (number->string 12))) (string-set! digits 0 #\x) digits))
(write (list (marked (symbol->string 'abc)) (marked (string-append "a" "b")) (marked (substring "abc" 0 3)) 'abc))
